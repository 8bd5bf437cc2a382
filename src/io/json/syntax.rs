//! Walks JSON without building a tree.
//!
//! A value is handed on as its slice of the text, so it costs no memory and an error can point
//! at it.

use std::borrow::Cow;
use std::fmt;

use serde::Deserializer as _;
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use crate::io::builder::Builder;
use crate::{Error, Result};

/// Any text as a JSON string.
pub(in crate::io) fn json_string(text: &str) -> String {
    serde_json::to_string(text).expect("any string can be JSON")
}

/// Calls `member` with each key, still in its quotes, and value of an object.
pub(super) fn members<'a>(
    builder: &mut Builder<'a>,
    object: &'a str,
    mut member: impl FnMut(&mut Builder<'a>, &'a str, &'a str) -> Result<()>,
) -> Result<()> {
    walk(object, &mut |key, value| member(builder, key, value)).map_err(|stop| match stop {
        Stop::Asked(fault) => fault,
        Stop::Syntax(error) => explain(builder, object, &error),
    })
}

/// Calls `item` with each value of an array that [`members`] or this function handed out.
pub(super) fn items<'a>(
    builder: &mut Builder<'a>,
    array: &'a str,
    mut item: impl FnMut(&mut Builder<'a>, &'a str) -> Result<()>,
) -> Result<()> {
    // The text was checked when its parent was walked, so numbers need no second parser.
    let inside = array[1..array.len() - 1].trim_ascii();
    if !inside.bytes().any(|byte| matches!(byte, b'[' | b'{' | b'"')) {
        return inside
            .split_terminator(',')
            .try_for_each(|value| item(builder, value.trim_ascii()));
    }
    walk(array, &mut |_, value| item(builder, value)).map_err(Stop::checked)
}

/// A whole text as one value, once its syntax is checked.
pub(in crate::io) fn checked<'a>(builder: &Builder, text: &'a str) -> Result<&'a str> {
    serde_json::from_str(text).map(RawValue::get).map_err(|error| explain(builder, text, &error))
}

/// The text with Python's `NaN`, `Infinity` and `-Infinity` in quotes, if it has any.
pub(in crate::io) fn quote_non_finite(text: &str) -> Option<String> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return None;
    }
    let (mut quoted, mut copied, mut in_string, mut is_escaped) = (String::new(), 0, false, false);
    for (at, byte) in text.bytes().enumerate() {
        in_string ^= byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        let starts_here = |word: &&str| text.as_bytes()[at..].starts_with(word.as_bytes());
        if !in_string
            && at >= copied
            && let Some(word) = ["NaN", "Infinity", "-Infinity"].into_iter().find(starts_here)
        {
            quoted.extend([&text[copied..at], "\"", word, "\""]);
            copied = at + word.len();
        }
    }
    (copied > 0).then(|| quoted + &text[copied..])
}

/// Why a walk ended early.
pub(super) enum Stop<E> {
    Asked(E),
    Syntax(serde_json::Error),
}

impl<E> Stop<E> {
    /// For a value that was handed out, and so has been walked over before.
    pub(super) fn checked(self) -> E {
        match self {
            Self::Asked(fault) => fault,
            Self::Syntax(error) => unreachable!("the value was checked, and yet: {error}"),
        }
    }
}

/// Calls `visit` with each key and value of an object or an array. The keys of an array are empty.
pub(super) fn walk<'a, E>(
    value: &'a str,
    visit: &mut dyn FnMut(&'a str, &'a str) -> Result<(), E>,
) -> Result<(), Stop<E>> {
    let (mut walk, mut parser) = (Walk { visit, fault: None }, Deserializer::from_str(value));
    let outcome = parser.deserialize_any(&mut walk).and_then(|()| parser.end());
    outcome.map_err(|error| walk.fault.map_or(Stop::Syntax(error), Stop::Asked))
}

/// Carries our own error past serde, which knows only its own.
struct Walk<F, E> {
    visit: F,
    fault: Option<E>,
}

impl<'a, F: FnMut(&'a str, &'a str) -> Result<(), E>, E> Walk<F, E> {
    fn step<D: de::Error>(&mut self, key: &'a str, value: &'a RawValue) -> Result<(), D> {
        (self.visit)(key, value.get()).map_err(|fault| {
            self.fault = Some(fault);
            D::custom("")
        })
    }
}

impl<'a, F: FnMut(&'a str, &'a str) -> Result<(), E>, E> Visitor<'a> for &mut Walk<F, E> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<&RawValue, _>()? {
            self.step(key.get(), value)?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut sequence: A) -> Result<(), A::Error> {
        while let Some(value) = sequence.next_element()? {
            self.step("", value)?;
        }
        Ok(())
    }
}

/// Restates an error that serde_json found in a slice, with its place in the whole text.
fn explain(builder: &Builder, slice: &str, error: &serde_json::Error) -> Error {
    let lines_before = slice.split_inclusive('\n').take(error.line().saturating_sub(1));
    let within = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let advice = match slice.as_bytes().get(within..).unwrap_or_default() {
        _ if error.is_eof() => "; the file is cut short",
        [b'\'', ..] => "; strings take double quotes",
        [b'/' | b'#', ..] => "; JSON has no comments",
        [b'{', ..] if cause.starts_with("trailing") => "; give one graph at a time",
        _ => "",
    };
    builder.error(builder.offset(slice) + within, &format!("this is not JSON: {cause}{advice}"))
}

/// A valid value without the white space between its tokens. `None` if it is nested deeper than
/// `levels`.
pub(in crate::io) fn compact(value: &str, levels: u32) -> Option<Cow<'_, str>> {
    if !value.starts_with(['[', '{']) {
        return Some(value.into());
    }
    let mut compact = String::new();
    let (mut levels, mut in_string, mut is_escaped) = (levels, false, false);
    for character in value.chars() {
        match character {
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '"' => in_string = !in_string,
            _ if in_string => {}
            '[' | '{' => levels = levels.checked_sub(1)?,
            ']' | '}' => levels += 1,
            ' ' | '\t' | '\n' | '\r' => continue,
            _ => {}
        }
        compact.push(character);
    }
    Some(compact.into())
}
