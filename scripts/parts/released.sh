# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# Programs compiled against the headers and bindings of each release run, unchanged, with today's packages.
# cargo test has the Rust API and the stored files, and test-web has Python and JavaScript.

# keeps WHAT OLD NEW: fails unless every line of the listing OLD is in the listing NEW.
keeps() {
    [[ -n $2 ]] || fail "the listing of $1 is empty"
    if grep -vxF -f <(echo "$3") <<<"$2"; then fail "these are gone from $1"; fi
}

# The members of the public classes on a class path, each after its class.
java_members() {
    local classes
    mapfile -t classes < <(cd "$old/library" && find orthobend -name '*.class' | sed 's/\.class$//')
    javap -protected -constants -cp "$1" "${classes[@]}" |
        awk '/^[^ ].*\{$/ { owner = /^public/ ? $0 : ""; sub(/ (extends|implements) .*| \{$/, "", owner) }
             owner && /^ / { print owner ":" $0 }'
}

# Without attributes, which the SDK moves from a property to its getter, and mcs does not.
csharp_members() {
    local name
    for name in $(monop -r:"$old/library/Orthobend.Net.dll" | grep '^Orthobend\.'); do
        monop --declared-only -r:"$1/Orthobend.Net.dll" "$name" | grep -E '^\s+[^[:space:][]' | sed "s/^/$name:/; s/,$//"
    done
}

features() { sed -n '/^\[features\]/,/^\[/s/^\([a-z-]*\) = .*/\1/p' "$1"; }

for name in "${releases[@]%:*}"; do
    unpack_release "$name"
    tests=$old/tests/bindings program=$old/program
    mkdir "$old/library" "$program"

    step "Release $name: the symbols, constants and structs of C, and the features of Cargo"
    scripts/pin-c-api "$old/include/orthobend.h" >"$program/pins.c"
    compile_native cc "$program/pins" -std=c11 "$program/pins.c"
    keeps "the features" "$(features "$old/Cargo.toml")" "$(features Cargo.toml)"

    step "Release $name: C and C++"
    compile_native cc "$program/c" -I"$old/include" "$tests/c/player.c"
    replay_release "$program/c"
    compile_native c++ "$program/cpp" -std=c++17 -I"$old/include" "$tests/cpp/player.cpp"
    replay_release "$program/cpp"
    # The wrapper is a header, so it is these that meet today's.
    c++ -std=c++17 -fsyntax-only -I"$prefix/include" "$tests"/cpp/*.cpp
    cmake -S "$old/examples/c" -B "$program/example" -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
    cmake --build "$program/example" >/dev/null
    [[ $("$program/example/draw_static") == "4 bends"* ]] || fail "the CMake project of $name is wrong"

    step "Release $name: Java"
    javac -encoding UTF-8 -d "$old/library" "$old"/bindings/java/src/orthobend/*.java
    keeps "the jar" "$(java_members "$old/library")" "$(java_members "$jar")"
    compile_java "$program" "$old/library" "$tests/java/Player.java"
    replay_release java -cp "$jar:$program" Player

    step "Release $name: C#"
    echo "[assembly: System.Reflection.AssemblyVersion(\"$name.0\")]" >"$old/Version.cs"
    mcs -target:library -unsafe -out:"$old/library/Orthobend.Net.dll" "$old"/bindings/csharp/src/*.cs "$old/Version.cs"
    for source in Player WrapperTest; do
        mcs -r:"$old/library/Orthobend.Net.dll" -out:"$program/$source.exe" "$tests/csharp/$source.cs"
    done
    unzip -qojd "$program" "$nupkg" 'lib/netstandard2.0/*.dll' "runtimes/$host/native/*"
    keeps "the assembly" "$(csharp_members "$old/library")" "$(csharp_members "$program")"
    replay_release mono "$program/Player.exe"
    mono "$program/WrapperTest.exe"
done
