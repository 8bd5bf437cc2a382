//! What takes large tables: the encodings of the WHATWG Encoding Standard, and normalization.

use encoding_rs::{DecoderResult, Encoding};
use unicode_normalization::UnicodeNormalization;

/// The characters of a text's form NFKC.
pub(in crate::io) fn normalized(text: &str) -> impl Iterator<Item = char> {
    text.nfkc()
}

/// The name of the encoding that has this label. That of UTF-16 is UTF-8.
pub(super) fn find(label: &str) -> Option<String> {
    Some(Encoding::for_label_no_replacement(label.as_bytes())?.output_encoding().name().into())
}

/// The text, or the part of it before a fault.
pub(super) fn decode(bytes: &[u8], name: &str) -> Result<String, String> {
    let encoding = Encoding::for_label(name.as_bytes()).expect("a name is also a label");
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let longest = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(longest.unwrap_or(0));
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::InputEmpty, _) => Ok(text),
        _ => Err(text),
    }
}
