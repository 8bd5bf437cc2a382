# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The projects in examples/, copied out of the source tree and built against the moved prefix.

cp -r examples/{c,c-product,cpp,java,csharp,csharp-editor} "$out"

# Every example draws K4, and must print what the first one does.
drawn=""
same_drawing() {
    local output
    output=$("$@")
    [[ $output == "4 bends"$'\n'* && $output == "${drawn:=$output}" ]] || fail "$* printed: $output"
    echo "ok: ${*//$root\//}"
}

# Two boxes that share no row and no column are joined with one bend.
same_drag() {
    [[ $("$@") == "edge 0 has 3 points" ]] || fail "$* does not reroute its edge"
}

step "Installed files"
for file in man/man1/orthobend.1 bash-completion/completions/orthobend zsh/site-functions/_orthobend \
    fish/vendor_completions.d/orthobend.fish; do
    grep -q verify "$prefix/share/$file" || fail "share/$file does not describe the command"
done
if grep -rF "$root" "$prefix"/lib/{cmake,pkgconfig}; then fail "a package file holds an absolute path"; fi
[[ $("$prefix/bin/orthobend" --version) == "orthobend $version" ]] || fail "the command does not run"
has_licences "$(ls "$prefix/share/doc/orthobend")"
has_licences "$(unzip -l "$jar")"
has_licences "$(unzip -l "$nupkg")"
grep -q 'Copyright © WHATWG' "$prefix/share/doc/orthobend/THIRD-PARTY-NOTICES" || fail "the notice of encoding_rs is missing"

step "C and C++ by find_package"
for language in c cpp; do
    CFLAGS=${warnings[*]} CXXFLAGS=${warnings[*]} \
        cmake -S "$out/$language" -B "$out/$language/build" -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
    cmake --build "$out/$language/build" >/dev/null
    same_drawing "$out/$language/build/draw"
done
same_drawing "$out/c/build/draw_static"
[[ $("$out/cpp/build/draw_boost") == "4 bends" ]] || fail "the Boost example is wrong"
[[ $("$out/cpp/build/edit") == "4 boxes, 0 crossings" ]] || fail "the editor's example is wrong"
same_drag "$out/cpp/build/drag"
[[ $(readelf -d "$out/c/build/draw") == *"[liborthobend.so.0]"* ]] || fail "draw does not link by SONAME"
[[ $(readelf -d "$out/c/build/draw_static") != *liborthobend* ]] || fail "draw_static is not static"
sed -i 's/orthobend 0.2 /orthobend 0.1 /' "$out/c/CMakeLists.txt"
cmake "$out/c/build" >/dev/null || fail "the package refuses a project that asks for an earlier version"

step "A product that ships the library, and runs without our prefix"
product=$(mktemp -d)
cp -a "$prefix" "$product/ours"
cmake -S "$out/c-product" -B "$product/build" -DCMAKE_PREFIX_PATH="$product/ours" >/dev/null
cmake --build "$product/build" >/dev/null
cmake --install "$product/build" --prefix "$product/installed" >/dev/null
rm -r "$product"/{ours,build}
mv "$product"/{installed,moved}
same_drawing "$product/moved/bin/draw"
has_licences "$(ls "$product/moved/share/doc/draw/orthobend")"
rm -r "$product"

step "C by pkg-config"
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
make --silent -C "$out/c" CFLAGS="${warnings[*]}"
same_drawing env LD_LIBRARY_PATH="$prefix/lib" "$out/c/draw"
read -ra flags < <(pkg-config --static --cflags --libs orthobend)
cc "$out/c/draw.c" -o "$out/c/draw_static" "${flags[@]/#-lorthobend/-l:liborthobend.a}"
same_drawing "$out/c/draw_static"

step "Java from the jar"
cp "$jar" "$out/java"
compile_java "$out/java" "$out/java/orthobend.jar" "$out"/java/{Draw,Drag}.java
same_drag java -cp "$out/java:$out/java/orthobend.jar" Drag
same_drawing java -cp "$out/java:$out/java/orthobend.jar" Draw
[[ $(jar --describe-module --file "$jar") == "orthobend@$version "* ]] || fail "the jar is not the module orthobend"
[[ $(unzip -p "$jar" META-INF/maven/orthobend/orthobend/pom.xml) == *"<version>$version<"* ]] || fail "the jar has no POM"
same_drawing java -p "$out/java/orthobend.jar" --add-modules orthobend -cp "$out/java" Draw
# With no folder to unpack into, only the library that the property names can be loaded.
unzip -qjd "$out/java" "$jar" 'orthobend/native/*.so'
same_drawing java -Djava.io.tmpdir="$out/absent" -Dorthobend.library="$out/java/liborthobend_jni.so" \
    -cp "$out/java:$jar" Draw

step "C# from the NuGet package"
compile_csharp "$out/csharp" "$out/csharp/Draw.cs"
same_drawing mono "$out/csharp/Draw.exe"
compile_csharp "$out/csharp-editor" "$out/csharp-editor/Drag.cs"
same_drag mono "$out/csharp-editor/Drag.exe"
