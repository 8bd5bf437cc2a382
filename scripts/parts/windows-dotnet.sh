# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# C# on the .NET for Windows, under Wine. The end of platforms.sh, which has set up the feed.

step "The snapshots in C# on Windows, under Wine"
# Under Wine 8, .NET 8 overflows its stack when any exception passes a `finally`.
from_conda dotnet-windows --platform win-64 dotnet-runtime=10
for name in Player WrapperTest; do
    # With no runtime identifier, so that .NET itself must pick from the package's libraries.
    build_project "$own" tests/bindings/csharp/$name.cs -p:RollForward=Major
    cp "$out/win-x64/bcryptprimitives.dll" "$out/$own/$name/runtimes/win-x64/native"
done
# Wine loads no assembly without its mscoree. That was turned off only so that making the prefix would not fetch Mono.
windows_dotnet=(env WINEDLLOVERRIDES="${WINEDLLOVERRIDES#mscoree,}" wine "$tools/dotnet-windows/dotnet/dotnet.exe")
replay "${windows_dotnet[@]}" "$out/$own/Player/Player.dll"
"${windows_dotnet[@]}" "$out/$own/WrapperTest/WrapperTest.dll"
