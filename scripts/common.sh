# shellcheck shell=bash disable=SC2034 # The variables are for the scripts that source this.
# What the scripts share. Source it: it moves to the project's root and stops at the first failure.

# shellcheck source=scripts/portable.sh
source "$(dirname "${BASH_SOURCE[0]}")/portable.sh"

host=linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
# What programs and stored files may have been made with, as NAME:COMMIT.
releases=(0.1:12bfac9 0.2:a542cdf)
warnings=(-Wall -Wextra -Wpedantic -Werror)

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
    # For tests/bindings/csharp/Offline.targets.
    if command -v mcs >/dev/null; then
        MonoPrefix=$(dirname "$(realpath "$(command -v mcs)")")/..
        export MonoPrefix
    fi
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
        [[ $part != packages && $part != platforms ]] || sum=$(inputs_sum)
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

# needs_glibc_at_most VERSION FILE
needs_glibc_at_most() {
    local newest
    newest=$(readelf --version-info "$2" | grep -oP 'GLIBC_\K[0-9.]+' | sort -V | tail -1)
    sort -CV <<<"$newest"$'\n'"$1" || fail "$2 needs glibc $newest"
    echo "${2#"$root"/}: glibc $newest"
}

# has_licences LISTING: a package, of which LISTING names the files, has our licences and the notices.
has_licences() {
    local name
    for name in LICENSE-APACHE LICENSE-MIT THIRD-PARTY-NOTICES; do
        [[ $1 == *"$name"* ]] || fail "a package lacks $name: $1"
    done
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
