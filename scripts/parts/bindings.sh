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
