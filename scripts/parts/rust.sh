# shellcheck shell=bash
# The library, the command and the C API.

step "Rust and C"
cargo test --locked --no-fail-fast

step "The check of imports"
python tests/check_imports.py
