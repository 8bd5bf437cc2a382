# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The layout module and the shaper, inside the OGDF at $OGDF_PREFIX, or else the one that its makers put on PyPI.

step "OGDF"
ogdf=${OGDF_PREFIX:-$tools/ogdf}
[[ -n ${OGDF_PREFIX-} || -d $ogdf/share/ogdf ]] ||
    pip install --quiet --disable-pip-version-check --no-deps --only-binary :all: --prefix "$ogdf" ogdf-wheel==2025.10
cp -r examples/ogdf "$out"
cat >>"$out/ogdf/CMakeLists.txt" <<EOF
foreach(name layout shaper)
  add_executable(\${name} "$root/tests/bindings/ogdf/\${name}.cpp")
  target_link_libraries(\${name} PRIVATE orthobend::cpp OGDF)
endforeach()
EOF
CXXFLAGS=${warnings[*]} cmake -S "$out/ogdf" -B "$out/build" -DCMAKE_PREFIX_PATH="$prefix;$ogdf" \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE=-DNDEBUG >/dev/null
cmake --build "$out/build" --parallel >/dev/null
[[ $("$out/build/draw") == "1 crossing" ]] || fail "the OGDF example is wrong"
[[ $("$out/build/shape") == "4 bends" ]] || fail "the example of the shaper is wrong"
"$out/build/layout"
"$out/build/shaper"
if readelf -d "$prefix/lib/liborthobend.so" | grep OGDF; then fail "the library links OGDF"; fi
