#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| orthobend_fuzz::elk::check(bytes));
