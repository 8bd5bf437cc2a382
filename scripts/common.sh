# shellcheck shell=bash disable=SC2034 # The variables are for the scripts that source this.
# What the scripts share. Source it: it moves to the project's root and stops at the first failure.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

root=$PWD
version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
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
host=linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
# What programs and stored files may have been made with, as NAME:COMMIT.
releases=(0.1:12bfac9 0.2:a542cdf)
warnings=(-Wall -Wextra -Wpedantic -Werror)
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

# Runs a command while no other script installs a tool.
alone() (
    mkdir -p "$tools"
    exec 9>"$tools/lock"
    if command -v flock >/dev/null; then flock 9; fi
    "$@" 9>&-
)

install_debian() {
    local package missing=() as_root=()
    command -v dpkg-query >/dev/null || fail "a tool is missing: install what Debian calls $*"
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        command -v sudo >/dev/null || fail "ask root to run: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    alone "${as_root[@]}" apt-get update -qq
    alone "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=600 install -qq --no-install-recommends \
        -o Dpkg::Options::=--force-unsafe-io "${missing[@]}" >/dev/null
}

# need PACKAGE CHECK...: notes a package of Debian's, unless the command CHECK finds it already there.
needed=()
need() {
    "${@:2}" >/dev/null 2>&1 || needed+=("$1")
}

install_needed() {
    ((${#needed[@]} == 0)) || install_debian "${needed[@]}"
    needed=()
}

# from_conda NAME SPECS...: makes $tools/NAME hold some packages of conda-forge.
from_conda() { alone fetch_from_conda "$@"; }

fetch_from_conda() {
    [[ $(cat "$tools/$1/.complete" 2>/dev/null) != "${*:2}" ]] || return 0
    command -v micromamba >/dev/null || fail "put ${*:2} on the path, or micromamba to fetch it from conda-forge"
    rm -rf "${tools:?}/$1"
    mkdir -p "$tools/cache"
    # With a home of its own, where it lists its environments, but with the user's settings.
    [[ ! -f $HOME/.condarc ]] || cp "$HOME/.condarc" "$tools/cache"
    local settings=${XDG_CONFIG_HOME:-$HOME/.config}
    XDG_CONFIG_HOME=$settings HOME=$tools/cache MAMBA_ROOT_PREFIX=$tools/cache/mamba \
        micromamba create --yes --prefix "$tools/$1" --override-channels --channel conda-forge "${@:2}" \
        >"$tools/$1.log" 2>&1 || fail "micromamba could not fetch ${*:2}: $(tail "$tools/$1.log")"
    echo "${*:2}" >"$tools/$1/.complete"
}

# Installs a requirements file into a virtual environment, and puts that first on the path.
install_python() {
    "$venv/bin/pip" --version >/dev/null 2>&1 || python3 -m venv --clear "$venv"
    alone "$venv/bin/pip" install --quiet --disable-pip-version-check --no-compile --requirement "$1"
    [[ $PATH == "$venv/bin:"* ]] || PATH=$venv/bin:$PATH
}

install_tools() {
    command -v cargo >/dev/null || fail "cargo is missing: install Rust with rustup (Debian's is too old)"
    need build-essential c++ --version
    local tool
    for tool in make cmake pkg-config git unzip valgrind; do need "$tool" command -v "$tool"; done
    need libboost-graph-dev c++ -E -x c++ -include boost/graph/graph_traits.hpp /dev/null
    need mono-devel command -v mcs
    need graphviz command -v dot
    need libgraphviz-dev pkg-config --exists libgvc
    need librsvg2-bin command -v rsvg-convert
    need default-jdk-headless command -v javac
    need maven command -v mvn
    need python3-venv python3 -c 'import ensurepip'
    install_needed
    install_python scripts/requirements.txt
}

# Sets $dotnet to the command of a .NET SDK, version 8 or later.
install_dotnet() {
    if ! dotnet --list-sdks 2>/dev/null | grep -E '^([89]|[1-9][0-9])\.' >/dev/null; then
        from_conda dotnet dotnet-sdk=8
        export DOTNET_ROOT=$tools/dotnet/lib/dotnet
        PATH=$DOTNET_ROOT:$PATH
    fi
    dotnet=$(command -v dotnet)
    export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 \
        DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1 DOTNET_GENERATE_ASPNET_CERTIFICATE=false
}

# choose_parts "ALL PARTS" CHOSEN...: sets $parts to the chosen files of scripts/parts, or else to all.
choose_parts() {
    local part
    read -ra parts <<<"${*:2}"
    ((${#parts[@]})) || read -ra parts <<<"$1"
    for part in "${parts[@]}"; do
        [[ " $1 " == *" $part "* ]] || fail "no such part: $part; there are: $1"
    done
    # A snapshot that differs is a failure, and the JVM must not announce options on standard error.
    export INSTA_UPDATE=no
    unset JAVA_TOOL_OPTIONS
}

# Runs each of $parts in a shell of its own, with an empty folder $out.
run_parts() {
    local part skipped=""
    for part in "${parts[@]}"; do
        local record=$root/target/passed/$part sum=""
        [[ $part != @(packages|platforms) ]] || sum=$(inputs_sum)
        if [[ $sum && -f $record && $(<"$record") == "$sum" ]]; then
            step "Skipped: $part, whose inputs have passed unchanged here. Remove target/passed to run it"
            skipped+=" $part"
            continue
        fi
        out=$work/$part
        fresh "$out"
        # shellcheck source=/dev/null
        (source "scripts/parts/$part.sh")
        [[ -z $sum ]] || { mkdir -p "${record%/*}" && echo "$sum" >"$record"; }
    done
    step "Passed: ${parts[*]}${skipped:+ (skipped:$skipped)}"
}

# A checksum of all that goes into a package and its checks, or nothing outside a git checkout.
inputs_sum() {
    git rev-parse --git-dir >/dev/null 2>&1 || return 0
    {
        git ls-files -z --cached --others --exclude-standard -- . ':!docs' ':!benches' ':!tests' ':!.ci'
        git ls-files -z --cached --others --exclude-standard -- docs/install.md tests/bindings
    } | { xargs -0 sha256sum 2>&1 || true; rustc --version; echo "${ORTHOBEND_OPTIMIZE-}"; } | sha256sum
}

# beside LOG COMMAND...: most steps keep only one core busy, so this runs a command beside what follows,
# as a job that ends with the script. `rejoin` waits for it, and shows its log.
beside() {
    log=$1
    mkdir -p "${log%/*}"
    set -m
    "${@:2}" </dev/null >"$log" 2>&1 &
    job=$!
    set +m
    trap 'kill -- "-$job" 2>/dev/null || true' EXIT
}

rejoin() {
    step "What ran beside all this"
    tail --lines +1 --follow --pid "$job" "$log"
    wait "$job"
}

# play TEST COMMAND...: runs one of the ignored tests of tests/bindings with a player.
play() {
    ORTHOBEND_PLAYER=$(printf '%s\n' "${@:2}") \
        cargo test --locked --quiet --test bindings -- --ignored --exact "$1" | tee "$out/replay.log"
    grep -q ' 1 passed' "$out/replay.log" || fail "$1 did not run"
}

# Compares the output of a player, given as a command, with the snapshots.
replay() { play an_installed_binding_equals_the_snapshots "$@"; }

# unpack_release NAME: puts the files of one of $releases in a new folder $old.
unpack_release() {
    local release
    old=$out/release-$1
    fresh "$old"
    for release in "${releases[@]}"; do
        [[ $release != "$1":* ]] || git archive "${release#*:}" | tar -x -C "$old" || fail "this needs the whole git history"
    done
}

# Holds a player of the release in $old to that release's fixtures.
replay_release() {
    ORTHOBEND_FIXTURES=$old/tests/bindings/fixtures play a_released_player_gets_what_its_fixtures_expect "$@"
}

# check_plugin FOLDER: registers the plugin in FOLDER with the dot on the path, privately, and tries it
# on our own files and on those that $ORTHOBEND_DOT_FILES, a folder, may hold.
check_plugin() {
    local files=(tests/bindings/graphviz/*.gv)
    [[ -z ${ORTHOBEND_DOT_FILES-} ]] || files+=("$ORTHOBEND_DOT_FILES"/*.gv)
    export GVBINDIR=$out/plugins
    fresh "$GVBINDIR"
    ln -s "$(pkg-config --variable=libdir libgvc)"/graphviz/libgvplugin_{core,pango}.so* "$1"/libgvplugin_orthobend.so* "$GVBINDIR"
    dot -c
    dot -V
    python tests/bindings/graphviz/check.py "${files[@]}"
    [[ $(dot -Korthobend -Tpdf "${files[0]}" | tr -d '\0') == %PDF* ]] || fail "dot wrote no PDF"
    [[ $(! dot -Korthobend <<<'graph { "süß" [width=20000] }' 2>&1) == *'orthobend: '*'node "süß"'*'the limit'* ]] ||
        fail "a refusal does not reach dot's user with the name of its node"
    [[ $(dot -Korthobend <<<'digraph { splines=true; a -> { b c } [sametail=x] }' 2>&1 >/dev/null) == \
        'Warning: orthobend: these layout hints are ignored: sametail' ]] || fail "the plugin does not warn once"

    # Without Pango, which leaks by itself. dot never cleans up after its last graph, so that one is empty.
    rm "$GVBINDIR"/{*pango*,config*}
    dot -c
    echo 'graph {}' >"$out/empty.gv"
    valgrind --quiet --leak-check=full --keep-debuginfo=yes --error-exitcode=1 --num-callers=40 \
        --suppressions=tests/bindings/{,graphviz/}valgrind.supp dot -Korthobend -Tsvg "${files[@]}" "$out/empty.gv" >"$out/all.svg"
}

# has_licences LISTING: a package, of which LISTING names the files, has our licences and the notices.
has_licences() {
    local name
    for name in LICENSE-APACHE LICENSE-MIT THIRD-PARTY-NOTICES; do
        [[ $1 == *"$name"* ]] || fail "a package lacks $name: $1"
    done
}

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

# build_wheel FOLDER: in cargo's folder of install_package, so that the crate is compiled once for both.
build_wheel() {
    pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir "$1" ./bindings/python \
        --config-settings=cmake.define.ORTHOBEND_CARGO_{PROFILE="$profile",DIR="$release"}
}

# compile_native COMPILER PROGRAM FLAGS_AND_SOURCES...
compile_native() {
    "$1" -o "$2" "${warnings[@]}" "${@:3}" -pthread \
        -I"$prefix/include" -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lorthobend
}

# compile_java FOLDER CLASS_PATH SOURCES...
compile_java() {
    javac -Xlint:all,-path -Werror -encoding UTF-8 -d "$1" -cp "$2" "${@:3}"
}

# compile_csharp FOLDER SOURCE: makes FOLDER/NAME.exe, for Mono and for .NET, from the NuGet
# package alone. The two libraries go beside the program, as the SDK would put them.
compile_csharp() {
    local program
    program=$1/$(basename "$2" .cs)
    unzip -qojd "$1" "$nupkg" 'lib/netstandard2.0/*.dll' "runtimes/$host/native/*"
    mcs -warn:4 -warnaserror -optimize -sdk:4.7.2 -r:Facades/netstandard.dll -r:"$1/Orthobend.Net.dll" \
        -out:"$program.exe" "$2"
    cp scripts/runtimeconfig.json "$program.runtimeconfig.json"
}

# use_feed PACKAGE: lets build_project restore that package alone, and sets $own to the SDK's own .NET,
# the only one for which it builds offline.
use_feed() {
    # A cache of its own, so that no earlier package of this version is taken for it.
    RestoreSources=$(system_path "$out")
    export RestoreSources NUGET_PACKAGES=$RestoreSources/packages
    cp "$1" "$out"
    own=net$("$dotnet" --version | cut -d. -f1).0
    # The compiler stays loaded from one build to the next.
    trap '"$dotnet" build-server shutdown >/dev/null' EXIT
}

# build_project FRAMEWORK SOURCE OPTIONS...: builds into $out/FRAMEWORK/NAME, with the example's project file.
build_project() {
    local name references options=(--nologo --verbosity quiet -warnaserror -clp:NoSummary "${@:3}")
    name=$(basename "$2" .cs)
    fresh "$out/project"
    cp "$2" "$out/project"
    sed "s/net8.0/$1/" examples/csharp/Draw.csproj >"$out/project/$name.csproj"
    if [[ $1 == net472 ]]; then
        # Mono's reference assemblies stand in for Microsoft's, but the SDK does not find their facade itself.
        references=$(dirname "$(realpath "$(command -v mcs)")")/../lib/mono/4.7.2-api
        echo "<Project><ItemGroup><Reference Include='$references/Facades/netstandard.dll'/></ItemGroup></Project>" \
            >"$out/project/Directory.Build.props"
        options+=(-p:AutomaticallyUseReferenceAssemblyPackages=false -p:FrameworkPathOverride="$references")
    fi
    "$dotnet" build "$out/project" --output "$out/$1/$name" "${options[@]}"
}
