# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# Programs compiled against the headers and bindings of release 0.1 run, unchanged, with today's packages.

step "C, C++, Java and C# programs of release 0.1"
git archive 12bfac9 bindings include tests/bindings | tar -x -C "$out" || fail "this needs the whole git history"
mkdir "$out"/{library,program}
compile_native cc "$out/program/c" -I"$out/include" "$out/tests/bindings/c/player.c"
compile_native c++ "$out/program/cpp" -std=c++17 -I"$out/include" "$out/tests/bindings/cpp/player.cpp"
javac -encoding UTF-8 -d "$out/library" "$out"/bindings/java/src/orthobend/*.java
compile_java "$out/program" "$out/library" "$out/tests/bindings/java/Player.java"
echo '[assembly: System.Reflection.AssemblyVersion("0.1.0")]' >"$out/Version.cs"
mcs -target:library -unsafe -out:"$out/library/Orthobend.Net.dll" "$out"/bindings/csharp/src/*.cs "$out/Version.cs"
for name in Player WrapperTest; do
    mcs -r:"$out/library/Orthobend.Net.dll" -out:"$out/program/$name.exe" "$out/tests/bindings/csharp/$name.cs"
done
unzip -qojd "$out/program" "$nupkg" 'lib/netstandard2.0/*.dll' 'runtimes/*/native/*'

commands=$(printf '%s|\n' 'arrays 3 3 0 1 1 2 2 0' show shape explain draw verify 'write 1' 'edge 0 7')
java=$(java -cp "$jar:$out/program" Player <<<"$commands")
[[ $java == *$'\nminimum 1\n'*"error InvalidArgument vertex 7"* ]] || fail "the Java program printed: $java"
[[ $(mono "$out/program/Player.exe" <<<"$commands") == "$java" ]] || fail "the C# program differs from the Java one"
for language in c cpp; do
    [[ $("$out/program/$language" <<<"$commands") == "$java" ]] || fail "the $language program differs from the Java one"
done
mono "$out/program/WrapperTest.exe"
