//! Text from the caller, and text that the caller owns.

use std::ffi::c_char;

use super::error::{Outcome, invalid};
use super::pointers::free;

pub(super) fn utf8(bytes: &[u8], what: impl FnOnce() -> String) -> Outcome<&str> {
    str::from_utf8(bytes).map_err(|cause| invalid(format!("{} is not UTF-8: {cause}", what())))
}

/// UTF-8 text.
pub struct orthobend_text(Vec<u8>);

impl orthobend_text {
    pub(super) fn new(text: impl Into<Vec<u8>>) -> Self {
        let mut bytes = text.into();
        bytes.reserve_exact(1);
        bytes.push(0);
        Self(bytes)
    }

    /// Each message on one line that ends with a line feed, whatever ids it quotes.
    pub(super) fn from_lines(messages: &[impl AsRef<str>]) -> Self {
        let line = |message: &str| message.replace(['\0', '\n', '\r'], " ") + "\n";
        Self::new(messages.iter().map(AsRef::as_ref).map(line).collect::<String>())
    }

    pub(super) fn into_handle(self) -> *mut Self {
        Box::into_raw(Box::new(self))
    }

    pub(super) fn data(&self) -> *const c_char {
        self.0.as_ptr().cast()
    }
}

/// The bytes of a text and a closing NUL, borrowed until it is freed; NULL for NULL. Only an id or
/// a label can hold a NUL before its end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_text_data(text: *const orthobend_text) -> *const c_char {
    unsafe { text.as_ref() }.map_or(std::ptr::null(), orthobend_text::data)
}

/// The number of bytes in a text, without the closing NUL; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_text_length(text: *const orthobend_text) -> usize {
    unsafe { text.as_ref() }.map_or(0, |text| text.0.len() - 1)
}

/// Frees a text. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_text_free(text: *mut orthobend_text) {
    unsafe { free(text) }
}
