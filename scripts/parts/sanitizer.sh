# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The C boundary under AddressSanitizer, which then watches Rust's own reads and writes too.

step "Build the library and the C API's fuzz target with AddressSanitizer"
triple=$(rustc --print host-tuple)
built=$work/sanitizer-cargo/$triple/debug
runtime=$(compgen -G "$(rustc --print target-libdir)/librustc-*_rt.asan.a") ||
    fail "this Rust has no AddressSanitizer: install one with rustup"
# Stable Rust ships the sanitizer, but guards its flag.
RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 \
    cargo build --quiet --manifest-path tests/fuzz/Cargo.toml --bin c_api \
    --target "$triple" --target-dir "$work/sanitizer-cargo"

step "The C programs"
for name in boundary misuse player; do
    cc -std=c99 "${warnings[@]}" -Iinclude -o "$out/$name" "tests/bindings/c/$name.c" "$built/deps/liborthobend.a" \
        -Wl,--whole-archive "$runtime" -Wl,--no-whole-archive -pthread -ldl -lm
done
[[ $("$out/boundary") == sound && $("$out/misuse") == refused ]] || fail "a C program is wrong"
replay "$out/player"

step "Seeded sequences of calls"
python - "$out" <<'END'
import pathlib, random, sys

for seed in range(1000):
    pathlib.Path(sys.argv[1], f"calls-{seed}").write_bytes(random.Random(seed).randbytes(600))
END
"$built/c_api" "$out"/calls-* 2>"$out/calls.log" || fail "$(tail -40 "$out/calls.log")"
(($(grep -c ^Executed "$out/calls.log") == 1000)) || fail "not all sequences ran"
