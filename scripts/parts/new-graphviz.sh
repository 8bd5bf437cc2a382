# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The plugin, built alone against the installed package, inside a recent Graphviz.

step "A recent Graphviz"
if ! pkg-config --atleast-version=12 libgvc; then
    from_conda graphviz 'graphviz>=12'
    PATH=$tools/graphviz/bin:$PATH
    export PKG_CONFIG_PATH=$tools/graphviz/lib/pkgconfig
fi
cmake -S bindings/graphviz -B "$out/build" -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_COMPILE_WARNING_AS_ERROR=ON >/dev/null
cmake --build "$out/build" >/dev/null
check_plugin "$out/build"

step "The plugin in a Graphviz that it was not built for"
stranger=$out/stranger
fresh "$stranger"
cat >"$stranger/version.c" <<<'const char* gvcVersion(void* context) { return "99.0.0"; }'
cc -shared -fPIC -o "$stranger/version.so" "$stranger/version.c"
status=0
refusal=$(LD_PRELOAD=$stranger/version.so dot -Korthobend <<<'digraph { a -> b }' 2>&1) || status=$?
[[ $status == 1 && $refusal == *"built for Graphviz"*"this is 99.0.0"* ]] || fail "it ended with $status: $refusal"
