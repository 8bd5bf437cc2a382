//! The tuples and dictionaries that networkx prints as Python does.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::base::limits;
use crate::io::interchange::values::{json_number, json_string};
use crate::io::json::syntax::compact;

/// The length of the tuple that a text starts with, such as `(0, 1)`.
pub(super) fn tuple_length(text: &str) -> Option<usize> {
    /// Keeps a line of open brackets from taking quadratic time.
    const LONGEST: usize = 256;
    let start = &text.as_bytes()[..text.len().min(LONGEST)];
    // `(,)` is an edge between two brackets.
    let has_item = matches!(start, [b'(', first, ..] if !b", \t".contains(first));
    has_item.then(|| literal_length(start))?.filter(|&length| start[..length].contains(&b','))
}

/// The length up to the bracket that closes the first byte, if that is on the same line.
pub(super) fn literal_length(text: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (0, 0usize);
    loop {
        match text.get(at)? {
            b'\n' => return None,
            b'\'' | b'"' => at += string_length(&text[at..])? - 1,
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' if depth <= 1 => return Some(at + 1),
            b')' | b']' | b'}' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
}

/// With both its quotes.
fn string_length(text: &[u8]) -> Option<usize> {
    let mut is_escaped = false;
    let inside = text[1..].iter().take_while(|&&byte| byte != b'\n').position(|&byte| {
        let is_end = byte == text[0] && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        is_end
    });
    Some(inside? + 2)
}

/// The members of a dictionary of strings, numbers, lists and the like. JSON will do as well.
/// The values are JSON, whose numbers have all their digits.
pub(super) fn members(dictionary: &str) -> Option<Vec<(String, String)>> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || "._+-".contains(c);
    let (mut json, mut rest) = (String::new(), dictionary);
    // What each open parenthesis is closed with.
    let mut closers = Vec::new();
    while let Some(first) = rest.chars().next() {
        let mut length = match first {
            '\'' | '"' => string_length(rest.as_bytes())?,
            _ => rest.find(|c| !is_word(c)).unwrap_or(rest.len()).max(first.len_utf8()),
        };
        match &rest[..length] {
            "True" => json += "true",
            "False" => json += "false",
            "None" => json += "null",
            "(" => {
                json += "[";
                closers.push("]");
            }
            ")" => json += closers.pop()?,
            word @ ("nan" | "inf" | "-inf") => json += &json_number(word)?,
            // NumPy prints its numbers as `np.float64(1.5)`.
            word if word.starts_with("np.") && rest[length..].starts_with('(') => {
                closers.push("");
                length += 1;
            }
            text if first == '\'' => json += &json_string(&unescaped(&text[1..length - 1])?),
            text => json += text,
        }
        rest = &rest[length..];
    }
    let members: BTreeMap<String, &RawValue> = serde_json::from_str(&json).ok()?;
    let compacted = |value: &RawValue| Some(compact(value.get(), limits::NESTING)?.into_owned());
    members.into_iter().map(|(key, value)| Some((key, compacted(value)?))).collect()
}

/// The inside of a string in single quotes, whose escapes are those of JSON but for the quotes.
fn unescaped(inside: &str) -> Option<String> {
    serde_json::from_str(&format!("\"{}\"", inside.replace("\\'", "'").replace('"', "\\\""))).ok()
}
