#![no_main]

use orthobend::io::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| orthobend_fuzz::check_text(bytes, Format::EdgeList));
