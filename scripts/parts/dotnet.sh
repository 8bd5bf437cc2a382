# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The NuGet package as the .NET SDK makes it, and projects that restore it from a local feed.

step "The package of the .NET SDK $("$dotnet" --version)"
listing=$(unzip -l "$nupkg")
has_licences "$listing"
[[ $listing == *lib/netstandard2.0/Orthobend.Net.xml* ]] || fail "the package has no XML documentation"
use_feed "$nupkg"

step "C# on $own"
for source in tests/bindings/csharp/{Player,WrapperTest}.cs; do build_project "$own" "$source"; done
build_project "$own" tests/bindings/csharp/ModernTest.cs -p:Nullable=enable
replay "$dotnet" "$out/$own/Player/Player.dll"
"$dotnet" "$out/$own/WrapperTest/WrapperTest.dll"
"$dotnet" "$out/$own/ModernTest/ModernTest.dll"

step "C# for the .NET Framework, on Mono"
build_project net472 tests/bindings/csharp/WrapperTest.cs
mono "$out/net472/WrapperTest/WrapperTest.exe"
