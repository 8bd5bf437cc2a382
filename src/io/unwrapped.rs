//! What the command needs to split JSON Lines. It is no part of the library's API.

use std::borrow::Cow;

use super::Format;
use super::encoding::{decode_marked, fenced_code, lines};
use crate::base::messages::Warnings;

/// An input as UTF-8 without a Markdown fence.
pub struct Unwrapped<'a> {
    text: Cow<'a, [u8]>,
    /// What was left out.
    pub warnings: Vec<String>,
}

impl<'a> Unwrapped<'a> {
    /// What cannot be decoded stays as it is, for the reader to refuse.
    pub fn new(bytes: &'a [u8]) -> Self {
        let text = match decode_marked(bytes) {
            Ok(Some(Cow::Owned(text))) => text.into_bytes().into(),
            _ => Cow::from(without_mark(bytes)),
        };
        let mut warnings = Warnings::default();
        let code = fenced_code(&text, Format::detect(&text), &mut warnings);
        Self { text: code.map_or(text, Cow::from), warnings: warnings.into_lines("") }
    }

    /// The lines that are not blank, with their numbers. Files that were joined may each have
    /// brought a byte-order mark.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &[u8])> {
        let bare = lines(&self.text).map(|line| without_mark(line).trim_ascii_end());
        (1..).zip(bare).filter(|(_, line)| !line.is_empty())
    }
}

fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}
