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
