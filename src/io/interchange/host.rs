//! Stands in for `tables.rs` in the npm package. Every JavaScript host has the same tables,
//! which would be a fifth of the download.

#![allow(unsafe_code)]

// Each takes UTF-8 or bytes, and keeps its answer for `take_answer`. It returns that answer's length.
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    fn normalize(text: *const u8, length: usize) -> usize;
    fn find_encoding(label: *const u8, length: usize) -> usize;
    fn decode_bytes(name: *const u8, name_length: usize, bytes: *const u8, length: usize) -> usize;
    fn take_answer(room: *mut u8);
}

/// `length` is what the last call to the host returned.
unsafe fn answer(length: usize) -> String {
    let mut room = vec![0; length];
    unsafe { take_answer(room.as_mut_ptr()) };
    String::from_utf8(room).expect("the host answers in UTF-8")
}

pub(in crate::io) fn normalized(text: &str) -> impl Iterator<Item = char> {
    let form = unsafe { answer(normalize(text.as_ptr(), text.len())) };
    form.chars().collect::<Vec<_>>().into_iter()
}

pub(super) fn find(label: &str) -> Option<String> {
    let name = unsafe { answer(find_encoding(label.as_ptr(), label.len())) };
    (!name.is_empty()).then_some(name)
}

pub(super) fn decode(bytes: &[u8], name: &str) -> Result<String, String> {
    let text =
        unsafe { answer(decode_bytes(name.as_ptr(), name.len(), bytes.as_ptr(), bytes.len())) };
    match text.split_once(char::REPLACEMENT_CHARACTER) {
        Some((before, _)) => Err(before.into()),
        None => Ok(text),
    }
}
