# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh and test-web.
# The wheel. packages.sh installs it from a git URL.

step "The wheel, in a new virtual environment"
need python3-venv python3 -c 'import ensurepip'
install_needed
install_python tests/bindings/python/requirements.txt
build_wheel "$out"
python3 -m venv --without-pip "$outside/venv"
python=$outside/venv/bin/python
pip --python "$python" install --quiet --no-index "$out"/orthobend-*.whl

step "Python: the snapshots, with no other package installed"
replay "$python" -I -X dev -X utf8 tests/bindings/python/player.py

step "Python: the player of release 0.2"
unpack_release 0.2
replay_release "$python" -I -X dev -X utf8 "$old/tests/bindings/python/player.py"

step "Python: the package's own tests"
pip --python "$python" install --quiet --no-compile --requirement tests/bindings/python/requirements.txt
cp tests/bindings/python/test_*.py "$outside"
(cd "$outside" && "$python" -m pytest --quiet -p no:cacheprovider -W error test_*.py)
