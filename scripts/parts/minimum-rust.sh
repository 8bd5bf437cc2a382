# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The oldest Rust that Cargo.toml promises.

minimum=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
step "Rust $minimum compiles the library and the command"
is_minimum() { [[ $(rustc --version) == "rustc $minimum."* ]]; }
if ! is_minimum; then
    if toolchain=$(rustup toolchain list 2>/dev/null | grep -om1 "^${minimum}[^ ]*"); then
        PATH=$(dirname "$(rustup which --toolchain "$toolchain" rustc)"):$PATH
    else
        from_conda "rust-$minimum" "rust=$minimum"
        PATH=$tools/rust-$minimum/bin:$PATH
    fi
fi
is_minimum || fail "$(rustc --version) is not Rust $minimum"
cargo check --locked --quiet --target-dir "$work/minimum-rust-cargo"
