# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The ways to get the source: FetchContent, cargo install --git, cargo package and pip. They test what is
# shipped, not its speed, so they build without optimization.

cache=$work/packages-cargo

# cargo keeps its clone of a git URL in its home. This one shares the rest with the user's.
mkdir "$out/home"
for name in registry config.toml config; do
    file=${CARGO_HOME:-$HOME/.cargo}/$name
    [[ ! -e $file ]] || ln -s "$file" "$out/home"
done

unoptimized() {
    CARGO_HOME=$out/home CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 "$@"
}

draws_a_triangle() {
    "$1" draw <<<'graph { a -- b -- c -- a }' >"$out/triangle.json"
    "$1" verify "$out/triangle.json"
}

# A repository of the files as they are now, committed or not.
git init --quiet --bare --initial-branch=main "$out/orthobend.git"
scratch=(git --git-dir="$out/orthobend.git" --work-tree=. -c user.name=test -c user.email= -c commit.gpgsign=false)
"${scratch[@]}" add --all
"${scratch[@]}" commit --quiet --no-verify --message "Working tree"
url=file://$out/orthobend.git

step "With the tools in place, nothing asks for Debian"
(
    # shellcheck disable=SC2317 # install_tools calls it.
    install_debian() { fail "$* is installed, but not found"; }
    install_tools
)

step "C++ by FetchContent, without GraphML, GML and DOT"
cmake -S examples/cpp-fetch -B "$out/fetch" -DORTHOBEND_URL="$url" -DORTHOBEND_FORMATS=OFF \
    -DORTHOBEND_CARGO_PROFILE=dev -DORTHOBEND_CARGO_DIR="$cache" >/dev/null
unoptimized cmake --build "$out/fetch"
[[ $("$out/fetch/draw") == "4 bends"* ]] || fail "the FetchContent example is wrong"

step "cargo install --git, as the manual has it"
read -ra manual < <(grep -o 'cargo install --git URL[^`]*' docs/install.md | sed 's/--profile dist/--profile dev/')
unoptimized "${manual[@]/#URL/$url}" --quiet --root "$out/git" --target-dir "$cache/command"
draws_a_triangle "$out/git/bin/orthobend"

step "cargo package"
cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$out"
# -m: with the archive's fixed dates, cargo would take an older build for current.
tar -xmf "$out/package/orthobend-$version.crate" -C "$out"
unoptimized cargo install --quiet --locked --debug --path "$out/orthobend-$version" --root "$out/crate" \
    --target-dir "$cache/command"
draws_a_triangle "$out/crate/bin/orthobend"

step "pip install, from a git URL"
environment=$(mktemp -d)
python3 -m venv --without-pip "$environment"
pip --python "$environment/bin/python" install --quiet --no-compile --requirement scripts/requirements.txt
unoptimized pip --python "$environment/bin/python" install --quiet "git+$url#subdirectory=bindings/python" \
    --config-settings=cmake.define.ORTHOBEND_CARGO_{PROFILE=dev,DIR="$cache/command"}
"$environment/bin/python" -I -c 'import networkx, orthobend
layout = orthobend.draw(networkx.petersen_graph())
assert (layout.crossings, len(layout.positions)) == (2, 10)'
draws_a_triangle "$environment/bin/orthobend"
rm -r "$environment"
