# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The NuGet package as the .NET SDK makes it, and projects that restore it from a local feed.

step "The package of the .NET SDK $("$dotnet" --version)"
# A cache of its own, so that no earlier package of this version is taken for it, and no other feed.
export NUGET_PACKAGES=$out/packages RestoreSources=$out
cp "$prefix/share/nuget/Orthobend.$version.nupkg" "$out"
listing=$(unzip -l "$out"/*.nupkg)
has_licences "$listing"
[[ $listing == *lib/netstandard2.0/Orthobend.Net.xml* ]] || fail "the package has no XML documentation"

# An SDK builds offline only for its own .NET.
own=net$("$dotnet" --version | cut -d. -f1).0

# build SOURCE OPTIONS...: makes $out/$own/NAME/NAME.dll with the example's project file.
build() {
    local name
    name=$(basename "$1" .cs)
    fresh "$out/project"
    cp "$1" "$out/project"
    sed "s/net8.0/$own/" examples/csharp/Draw.csproj >"$out/project/$name.csproj"
    "$dotnet" build "$out/project" --nologo --verbosity quiet -warnaserror -clp:NoSummary --output "$out/$own/$name" "${@:2}"
}
# The compiler stays loaded from one build to the next.
trap '"$dotnet" build-server shutdown >/dev/null' EXIT

step "C# on $own"
for source in examples/csharp/Draw.cs tests/bindings/csharp/{Player,WrapperTest}.cs; do build "$source"; done
build tests/bindings/csharp/ModernTest.cs -p:Nullable=enable
[[ $("$dotnet" "$out/$own/Draw/Draw.dll") == "4 bends"* ]] || fail "the example is wrong"
replay "$dotnet" "$out/$own/Player/Player.dll"
"$dotnet" "$out/$own/WrapperTest/WrapperTest.dll"
"$dotnet" "$out/$own/ModernTest/ModernTest.dll"

step "C# for the .NET Framework, on Mono"
own=net472
references=$(dirname "$(realpath "$(command -v mcs)")")/../lib/mono/4.7.2-api
# Mono's reference assemblies stand in for Microsoft's, but the SDK does not find their facade itself.
echo "<Project><ItemGroup><Reference Include='$references/Facades/netstandard.dll'/></ItemGroup></Project>" \
    >"$out/Directory.Build.props"
build tests/bindings/csharp/WrapperTest.cs -p:AutomaticallyUseReferenceAssemblyPackages=false \
    -p:FrameworkPathOverride="$references"
mono "$out/$own/WrapperTest/WrapperTest.exe"
