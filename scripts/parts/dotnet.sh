# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The NuGet package as each compiler makes it, and projects that restore it from a local feed.

# Outside the checkout, so that nothing of ours reaches a project except by the package.
scratch=$(mktemp -d)
tests=tests/bindings/csharp

# find_sdk VERSION FOLDER: prints the command of that SDK, from the path or else from $tools/FOLDER.
find_sdk() {
    if [[ $(dotnet --version) == "$1".* ]]; then
        command -v dotnet
    else
        from_conda "$2" "dotnet-sdk=$1"
        echo "$tools/$2/lib/dotnet/dotnet"
    fi
}

# enter NAME SDK PACKAGE: what follows builds with that SDK, in a folder and with a feed of its own.
enter() {
    out=$scratch/$1 dotnet=$2
    mkdir "$out"
    use_feed "$3"
}

# make_package NAME DOTNET: makes $package, from the library that cargo has built already.
make_package() {
    local build=$scratch/build-$1
    cmake -S . -B "$build" --log-level=WARNING -DCMAKE_COMPILE_WARNING_AS_ERROR=ON -DORTHOBEND_CSHARP=ON \
        -DORTHOBEND_DOTNET="$2" -DORTHOBEND_CARGO_DIR="$release" -DORTHOBEND_CARGO_PROFILE="$profile" >/dev/null
    cmake --build "$build" --target orthobend_csharp >"$build/log" 2>&1 || fail "$(<"$build/log")"
    package=$build/bindings/csharp/${nupkg##*/}
}

# The files of a package, with the checksums of those that no compiler wrote.
layout() { unzip -v "$1" | awk '$7 ~ /^[0-9a-f]+$/ && NF == 8 { print $8, $8 ~ /^lib\// ? "" : $7 }' | sort; }

has_one_bend() {
    [[ $("$@") == "1 bend" ]] || fail "the native library has not reached: $*"
}

sdk8=$(find_sdk 8 dotnet)
sdk10=$(find_sdk 10 dotnet-10)

step "One package, whether the SDK 8, the SDK 10 or Mono compiles it"
listing=$(layout "$nupkg")
has_licences "$listing"
[[ $listing == *lib/netstandard2.0/Orthobend.Net.xml* ]] || fail "the package has no XML documentation"
for maker in "sdk8:$sdk8" "sdk10:$sdk10" mono:OFF; do
    name=${maker%%:*}
    make_package "$name" "${maker#*:}"
    diff <(echo "$listing") <(layout "$package") || fail "the package of $name differs"
    # The older .NET is the harder case.
    enter "$name" "$sdk8" "$package"
    build_project "$own" $tests/JsonTest.cs
    "$dotnet" "$out/$own/JsonTest/JsonTest.dll"
    nupkg=$package compile_csharp "$out" $tests/WrapperTest.cs
    mono "$out/WrapperTest.exe"
    cp -r $tests/chains/Standard "$out"
    run_sdk build "$out/Standard"
done

step "C# on .NET 8"
enter tests "$sdk8" "$nupkg"
for name in Player WrapperTest MemoryTest; do build_project "$own" $tests/$name.cs; done
build_project "$own" $tests/NullableTest.cs -p:Nullable=enable
replay "$dotnet" "$out/$own/Player/Player.dll"
for name in WrapperTest MemoryTest NullableTest; do "$dotnet" "$out/$own/$name/$name.dll"; done

step "C# for the .NET Framework, on Mono"
for name in WrapperTest MemoryTest; do
    build_project net472 $tests/$name.cs
    mono "$out/net472/$name/$name.exe"
done
"$dotnet" build-server shutdown >/dev/null

step "The native library reaches programs through projects and packages, with the SDK 10"
enter chains "$sdk10" "$nupkg"
cp -r $tests/chains/* "$out"
run_sdk pack "$out/Standard" --output "$out"
for name in ByProject ByPackage; do
    run_sdk publish "$out/$name" --framework net472 --configuration Debug
    run_sdk publish "$out/$name" --framework "$own" --configuration Debug
    for folder in . publish; do
        has_one_bend mono "$out/$name/bin/Debug/net472/$folder/$name.exe"
        has_one_bend "$dotnet" "$out/$name/bin/Debug/$own/$folder/$name.dll"
    done
done
run_sdk build "$out/OldStyle"
has_one_bend mono "$out/OldStyle/bin/OldStyle.exe"

step "Published as one file"
# The analyzer would be a download.
run_sdk publish "$out/ByPackage" --framework "$own" --runtime "$host" --no-self-contained --output "$out/published" \
    -p:{PublishSingleFile=true,IncludeNativeLibrariesForSelfExtract=true,EnableSingleFileAnalyzer=false}
mv "$out/published/ByPackage" "$scratch/alone"
DOTNET_ROOT=$(dirname "$(realpath "$dotnet")") DOTNET_BUNDLE_EXTRACT_BASE_DIR=$out/unpacked has_one_bend "$scratch/alone"

rm -r "$scratch"
