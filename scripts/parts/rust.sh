# shellcheck shell=bash
# The library, the command and the C API.

step "Rust and C"
cargo test --locked --no-fail-fast --test '*'
cargo test --locked --doc
# The few unit tests need the crate compiled once more, and do not need it fast.
cargo test --locked --lib --config profile.test.package.orthobend.opt-level=0

step "The check of imports"
python tests/check_imports.py
