//! Text inside XML.

use std::fmt::{self, Display, Write};

/// Whether XML 1.0 can hold a character, even as a reference.
pub(super) fn is_allowed(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// The warning for a text that [`Escaped`] alters.
pub(super) const REPLACED: &str = "XML cannot hold control characters; symbols stand for them";

/// Text as the content of an element or the value of an attribute. A character that XML forbids
/// becomes its visible symbol, such as `␀`.
pub(super) struct Escaped<'a>(pub(super) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            // A parser would normalize these.
            '\t' | '\n' | '\r' => write!(out, "&#{};", u32::from(character)),
            _ if is_allowed(character) => out.write_char(character),
            '\0'..' ' => out.write_char(char::from_u32(0x2400 + character as u32).unwrap_or('?')),
            _ => out.write_char(char::REPLACEMENT_CHARACTER),
        })
    }
}
