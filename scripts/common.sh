# shellcheck shell=bash disable=SC2034 # The variables are for the scripts that source this.
# What the scripts share. Source it: it moves to the project's root and stops at the first failure.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

root=$PWD
work=$root/target/test
prefix=$work/prefix
venv=$root/target/venv
jar=$prefix/share/java/orthobend.jar
warnings=(-Wall -Wextra -Wpedantic -Werror)
version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)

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

install_debian() {
    local package missing=() as_root=()
    command -v dpkg-query >/dev/null || fail "this needs Debian or a system derived from it"
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        command -v sudo >/dev/null || fail "ask root to run: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends "${missing[@]}"
}

# Installs a requirements file into a virtual environment, and puts that first on the path.
install_python() {
    "$venv/bin/pip" --version >/dev/null 2>&1 || python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement "$1"
    [[ $PATH == "$venv/bin:"* ]] || PATH=$venv/bin:$PATH
}

install_tools() {
    command -v cargo >/dev/null || fail "cargo is missing: install Rust with rustup (Debian's is too old)"
    install_debian build-essential cmake pkg-config git unzip valgrind libboost-graph-dev \
        junit5 mono-devel graphviz librsvg2-bin python3-venv
    command -v javac >/dev/null || install_debian default-jdk-headless
    install_python scripts/requirements.txt
    dotnet=$(python -c 'import dotnetcore2; print(dotnetcore2.__path__[0])')/bin/dotnet
    # The wheel does not keep the mode.
    chmod +x "$dotnet"
}

# Builds and installs everything as a user would, and then moves it to $prefix.
install_package() {
    cmake -S . -B "$work/build" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_LIBDIR=lib \
        -DCMAKE_COMPILE_WARNING_AS_ERROR=ON -DORTHOBEND_JAVA=ON -DORTHOBEND_CSHARP=ON
    cmake --build "$work/build"
    rm -rf "$prefix" "$work/first-prefix"
    cmake --install "$work/build" --prefix "$work/first-prefix" >/dev/null
    mv "$work/first-prefix" "$prefix"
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

# compile_csharp FOLDER SOURCE: makes FOLDER/NAME.exe, for Mono and for .NET Core, from the NuGet
# package alone. The two libraries go beside the program, as the SDK would put them.
compile_csharp() {
    local program
    program=$1/$(basename "$2" .cs)
    unzip -qojd "$1" "$prefix/share/nuget/Orthobend.$version.nupkg" \
        'lib/netstandard2.0/*.dll' 'runtimes/linux-x64/native/*'
    mcs -warn:4 -warnaserror -optimize -sdk:4.6.1 -r:"$1/Orthobend.Net.dll" -out:"$program.exe" "$2"
    cp scripts/runtimeconfig.json "$program.runtimeconfig.json"
}
