# shellcheck shell=bash disable=SC2034,SC2154 # The variables are for the scripts that source this, and $out is theirs.
# The part of common.sh that scripts/test-native needs. It must work with macOS's bash 3.2 and BSD tools,
# and in Git's bash on Windows. scripts/parts/bindings.sh looks for what would not.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

root=$PWD
version=$(grep -m 1 '^version = ' Cargo.toml | cut -d '"' -f 2)
# A script that sets $workspace first can run beside the others. They share the release build of the crate.
work=$root/target/${workspace:-test}
release=$root/target/release-cmake
# Its profile: by default that of what is shipped.
profile=${ORTHOBEND_PROFILE:-${profile:-dist}}
prefix=$work/prefix
venv=$root/target/venv
tools=$root/target/tools
jar=$prefix/share/java/orthobend.jar
nupkg=$prefix/share/nuget/Orthobend.$version.nupkg
# Tools keep their caches in the checkout. Only cargo's downloads go to its usual place.
export XDG_CACHE_HOME=$tools/cache CONDA_PKGS_DIRS=$tools/cache/conda npm_config_cache=$tools/cache/npm \
    DOTNET_CLI_HOME=$tools/cache/dotnet XDG_DATA_HOME=$tools/cache/data PYTHONDONTWRITEBYTECODE=1

step() {
    printf '\n=== %s (at %d s)\n' "$1" "$SECONDS"
}

fail() {
    echo "error: $1" >&2
    exit 1
}

# Empties a folder, or makes it.
fresh() {
    rm -rf "$1"
    mkdir -p "$1"
}

# A path as programs take it where Git's bash does not translate it for them.
system_path() {
    if command -v cygpath >/dev/null; then cygpath --mixed "$1"; else echo "$1"; fi
}

# play TEST COMMAND...: runs one of the ignored tests of tests/bindings with a player.
play() {
    # Git's bash would take the command for a list of paths, and translate it.
    MSYS2_ENV_CONV_EXCL=ORTHOBEND_PLAYER ORTHOBEND_PLAYER=$(printf '%s\n' "${@:2}") \
        cargo test --locked --quiet --test bindings -- --ignored --exact "$1" | tee "$out/replay.log"
    grep -q ' 1 passed' "$out/replay.log" || fail "$1 did not run"
}

# Compares the output of a player, given as a command, with the snapshots.
replay() { play an_installed_binding_equals_the_snapshots "$@"; }

# Builds and installs everything as a user would, and then moves it to $prefix. The arguments are for CMake.
install_package() {
    cmake -S . -B "$work/build" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_LIBDIR=lib \
        -DCMAKE_COMPILE_WARNING_AS_ERROR=ON -DORTHOBEND_JAVA=ON -DORTHOBEND_CSHARP=ON \
        -DORTHOBEND_GRAPHVIZ=ON -DORTHOBEND_CARGO_DIR="$release" -DORTHOBEND_CARGO_PROFILE="$profile" "$@"
    cmake --build "$work/build" --config Release 2>&1 | tee "$work/build.log"
    (($(grep -c 'Compiling orthobend ' "$work/build.log") <= 1)) || fail "CMake compiled the crate twice"
    rm -rf "$prefix" "$work/first-prefix"
    cmake --install "$work/build" --config Release --prefix "$work/first-prefix" >/dev/null
    mv "$work/first-prefix" "$prefix"
}

# compile_java FOLDER CLASS_PATH SOURCES...
compile_java() {
    javac -Xlint:all,-path -Werror -encoding UTF-8 -d "$1" -cp "$2" "${@:3}"
}

# use_feed PACKAGE: lets projects restore from the folder $out alone, and puts the package there. Sets $own to
# the SDK's own .NET, the only one besides .NET Standard 2.0 and the Framework 4.7.2 for which they build offline.
use_feed() {
    RestoreSources=$(system_path "$out")
    CustomBeforeMicrosoftCommonTargets=$(system_path "$root/tests/bindings/csharp/Offline.targets")
    # A cache of its own, so that no earlier package of this version is taken for it.
    export RestoreSources CustomBeforeMicrosoftCommonTargets NUGET_PACKAGES=$RestoreSources/packages
    cp "$1" "$out"
    own=net$("$dotnet" --version | cut -d. -f1).0
    # The compiler stays loaded from one build to the next.
    trap '"$dotnet" build-server shutdown >/dev/null' EXIT
}

# run_sdk VERB ARGUMENTS...: builds, packs or publishes, in silence unless there is a warning, which is an error.
run_sdk() { "$dotnet" "$@" --nologo --verbosity quiet -warnaserror -clp:NoSummary; }

# build_project FRAMEWORK SOURCE OPTIONS...: builds into $out/FRAMEWORK/NAME, with the example's project file.
build_project() {
    local name project
    name=$(basename "$2" .cs)
    project=$(<examples/csharp/Draw.csproj)
    fresh "$out/project"
    cp "$2" "$out/project"
    echo "${project/net8.0/$1}" >"$out/project/$name.csproj"
    run_sdk build "$out/project" --output "$out/$1/$name" "${@:3}"
}
