# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# C++, Java and C#, against the installed package: the snapshots, and the wrappers' own tests.
# Java's are in maven.sh.

step "C++, under the address and undefined-behaviour sanitizers"
for name in player wrapper; do
    compile_native c++ "$out/$name" -std=c++17 -g1 -fsanitize=address,undefined \
        -fno-sanitize-recover=all "tests/bindings/cpp/$name.cpp"
done
replay "$out/player"
"$out/wrapper"

step "Java"
compile_java "$out" "$jar" tests/bindings/java/Player.java
replay java -Xcheck:jni -cp "$jar:$out" Player

step "C# on Mono"
compile_csharp "$out" tests/bindings/csharp/Player.cs
compile_csharp "$out" tests/bindings/csharp/WrapperTest.cs
replay mono "$out/Player.exe"
mono "$out/WrapperTest.exe"

step "scripts/test-native has nothing that macOS is known to lack"
# Debian and conda-forge have neither bash 3.2 nor BSD's tools, so this can only read it.
unportable=(
    # Commands that are missing there, or whose dialects differ, and GNU's options of the rest.
    '\<(sed|awk|stat|date|readlink|realpath|sha256sum|flock|nproc|timeout|tac|xargs)\>'
    '\<(basename|cat|cp|cut|dirname|head|ln|mkdir|mktemp|mv|rm|sort|tail|tee|tr)\>[^|;)]* --[a-z]' '\<grep -\w*P'
    # Bash 4 and later.
    '\<(mapfile|readarray|coproc|shopt)\>' '\<(declare|local) -\w*[Aglnu]' '\[\[ -v' '\$\{\w+(,|\^|@|\[-)' '[@!?*+]\(' '\|&|&>>|;&'
    # With `set -u`, bash 3.2 takes an empty array for unset.
    '=\(\)'
)
if grep -vh '^ *#' scripts/{portable.sh,test-native} | grep -E "${unportable[@]/#/--regexp=}"; then fail "these lines are not portable"; fi
