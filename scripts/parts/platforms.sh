# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# scripts/build-platforms: what can be run here must equal the snapshots, and the rest must link.

need qemu-user command -v qemu-aarch64
need libc6-arm64-cross test -e "${QEMU_LD_PREFIX:=/usr/aarch64-linux-gnu}/lib/libc.so.6"
need wine command -v wine
need wine64 wine --version
install_needed

# Optimizing would take a few minutes for each platform. ORTHOBEND_OPTIMIZE=3 tests what is shipped.
built=$work/platforms-build
platforms=(linux-arm64 win-x64 osx-arm64 linux-x64)
CARGO_PROFILE_DIST_OPT_LEVEL=${ORTHOBEND_OPTIMIZE:-0} scripts/build-platforms "$built" "${platforms[@]}"
jar=$built/orthobend.jar
nupkg=$built/Orthobend.$version.nupkg

step "The C player links on each platform"
for platform in "${platforms[@]}"; do
    cmake -S tests/bindings/c -B "$out/$platform" -DCMAKE_TOOLCHAIN_FILE="$built/$platform/toolchain.cmake" \
        -DCMAKE_BUILD_TYPE=Release -DCMAKE_PREFIX_PATH="$built/$platform/prefix" >/dev/null
    cmake --build "$out/$platform" >/dev/null
done

step "Linux needs glibc 2.17 at most"
for library in "$built"/native/{java/linux-*,runtimes/linux-*/native}/*.so; do
    needs_glibc_at_most 2.17 "$library"
    if readelf -d "$library" | grep -E 'R(UN)?PATH|libgcc'; then fail "$library needs more than glibc"; fi
done

step "The snapshots on aarch64, under qemu"
replay qemu-aarch64 -L "$QEMU_LD_PREFIX" "$out/linux-arm64/player"

step "The snapshots on Windows, under Wine"
cp "$built/win-x64/prefix/bin/orthobend.dll" "$out/win-x64"
"$built/win-x64/cc" -shared tests/bindings/c/wine_random.c -ladvapi32 -o "$out/win-x64/bcryptprimitives.dll"
export WINEPREFIX=$tools/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
# The first run makes the prefix, and says so on standard error.
wine "$out/win-x64/player.exe" </dev/null >"$out/wine.log" 2>&1 || fail "Wine printed: $(<"$out/wine.log")"
replay wine "$out/win-x64/player.exe"

step "One jar and one NuGet package for them all"
for platform in "${platforms[@]}"; do
    [[ $(unzip -Z1 "$jar") =~ orthobend/native/$platform/(lib)?orthobend_jni\. ]] || fail "the jar lacks $platform"
    [[ $(unzip -Z1 "$nupkg") =~ runtimes/$platform/native/(lib)?orthobend\. ]] || fail "the NuGet package lacks $platform"
done
compile_java "$out" "$jar" tests/bindings/java/Player.java examples/java/Draw.java
replay java -cp "$jar:$out" Player
[[ $(! java -Dos.arch=sparc -cp "$jar:$out" Draw 2>&1) == *"no orthobend library for linux-sparc"* ]] ||
    fail "Java does not say that it lacks a library"
compile_csharp "$out" tests/bindings/csharp/Player.cs
replay mono "$out/Player.exe"
rm "$out/liborthobend.so"
[[ $(! mono "$out/Player.exe" 2>&1 </dev/null) == *"no orthobend library that loads on 64-bit Unix"* ]] ||
    fail "C# does not say that it lacks a library"

step ".NET picks its library from that package"
install_dotnet
use_feed "$nupkg"
build_project "$own" examples/csharp/Draw.cs
[[ $("$dotnet" "$out/$own/Draw/Draw.dll") == "4 bends"* ]] || fail "the example is wrong on .NET"
rm -r "$out/$own/Draw/runtimes/linux-x64"
[[ $(! "$dotnet" "$out/$own/Draw/Draw.dll" 2>&1) == *"no orthobend library that loads on "*-x64* ]] ||
    fail ".NET does not say that it lacks a library"
build_project net472 examples/csharp/Draw.cs
[[ $(mono "$out/net472/Draw/Draw.exe") == "4 bends"* ]] || fail "the example is wrong for the .NET Framework"
[[ $(! build_project net472 examples/csharp/Draw.cs -p:OrthobendRuntime=win-x86) == *"no orthobend library for win-x86"* ]] ||
    fail "a project for the .NET Framework is not told that it lacks a library"

step "A program's choice of library wins over that of a project that it refers to"
cp -r tests/bindings/csharp/chains "$out"
run_sdk publish "$out/chains/ByFramework" --runtime linux-arm64 --configuration Debug
for folder in "$out"/chains/ByFramework/bin/Debug/net472/linux-arm64/{,publish}; do
    cmp "$folder/liborthobend.so" "$built/native/runtimes/linux-arm64/native/liborthobend.so"
done

# Both use $jar, $nupkg, $built and Wine as they are set above.
# shellcheck source=scripts/parts/windows-java.sh
source scripts/parts/windows-java.sh
# shellcheck source=scripts/parts/windows-dotnet.sh
source scripts/parts/windows-dotnet.sh
