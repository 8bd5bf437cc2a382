# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# C++, Java and C#, against the installed package: the snapshots, and each wrapper's own tests.

out=$work/bindings
fresh "$out"

# Compares the output of a player, given as a command, with the snapshots.
replay() {
    ORTHOBEND_PLAYER=$(printf '%s\n' "$@") \
        cargo test --locked --quiet --test bindings -- --ignored --exact \
        an_installed_binding_equals_the_snapshots | tee "$out/replay.log"
    grep -q ' 1 passed' "$out/replay.log" || fail "the snapshot test did not run"
}

step "C++, under the address and undefined-behaviour sanitizers"
for name in player wrapper; do
    compile_native c++ "$out/$name" -std=c++17 -g1 -fsanitize=address,undefined \
        -fno-sanitize-recover=all "tests/bindings/cpp/$name.cpp"
done
replay "$out/player"
"$out/wrapper"

step "Java"
junit=$(printf '/usr/share/java/%s.jar:' junit-jupiter-{api,engine} apiguardian-api opentest4j{,-reporting-{events,schema}} \
    junit-platform-{commons,console,engine,launcher,reporting} picocli)
compile_java "$out" "$junit$jar" tests/bindings/java/*.java
replay java -Xcheck:jni -cp "$jar:$out" Player
java -Xcheck:jni -cp "$junit$jar:$out" org.junit.platform.console.ConsoleLauncher \
    --select-class WrapperTest --fail-if-no-tests --disable-banner --disable-ansi-colors | tee "$out/junit.log"
if grep WARNING "$out/junit.log"; then fail "the JVM found a misuse of JNI"; fi

compile_csharp "$out" tests/bindings/csharp/Player.cs
compile_csharp "$out" tests/bindings/csharp/WrapperTest.cs
for runtime in mono "$dotnet"; do
    step "C# on $(basename "$runtime")"
    replay "$runtime" "$out/Player.exe"
    "$runtime" "$out/WrapperTest.exe"
done
