//! The values of a JSON text in one flat array, so that nesting costs no second pass, and a value can
//! be replaced where it stands.

use std::borrow::Cow;
use std::ops::Range;

use crate::base::index::index_type;
use crate::graph::attributes::json_string;

index_type! {
    /// The whole text is number 0.
    JsonValue
}

#[derive(Clone)]
struct Extents {
    /// With its quotes. Empty in an array.
    key: Range<u32>,
    value: Range<u32>,
    /// The first value after this one and all that it holds.
    after: JsonValue,
}

pub(super) struct JsonTree {
    pub(super) text: Box<str>,
    values: Vec<Extents>,
}

impl JsonTree {
    /// The syntax must have been checked.
    pub(super) fn new(text: &str) -> Self {
        let (bytes, mut at) = (text.as_bytes(), 0);
        let (mut values, mut open, mut key) = (Vec::<Extents>::new(), Vec::<usize>::new(), 0..0);
        while let Some(&first) = bytes.get(at) {
            let start = at as u32;
            at += 1;
            match first {
                b']' | b'}' => {
                    let after = JsonValue::new(values.len());
                    let closed = &mut values[open.pop().expect("brackets come in pairs")];
                    (closed.value.end, closed.after) = (at as u32, after);
                    continue;
                }
                // What looked like a string was a key.
                b':' => {
                    key = values.pop().expect("a key precedes a colon").value;
                    continue;
                }
                b',' | b' ' | b'\t' | b'\n' | b'\r' => continue,
                b'[' | b'{' => open.push(values.len()),
                b'"' => {
                    while bytes[at] != b'"' {
                        at += 1 + usize::from(bytes[at] == b'\\');
                    }
                    at += 1;
                }
                _ => at += bytes[at..].iter().take_while(|it| !b",]} \t\n\r".contains(it)).count(),
            }
            let after = JsonValue::new(values.len() + 1);
            values.push(Extents { key: std::mem::take(&mut key), value: start..at as u32, after });
        }
        Self { text: text.into(), values }
    }

    /// Where it stands in the text.
    pub(super) fn span(&self, value: JsonValue) -> Range<usize> {
        self.values[value].value.start as usize..self.values[value].value.end as usize
    }

    pub(super) fn json(&self, value: JsonValue) -> &str {
        &self.text[self.span(value)]
    }

    /// The text of a string, and the JSON of anything else.
    pub(super) fn word(&self, value: JsonValue) -> Cow<'_, str> {
        json_string(self.json(value)).unwrap_or(self.json(value).into())
    }

    pub(super) fn key(&self, value: JsonValue) -> Cow<'_, str> {
        let Range { start, end } = self.values[value].key;
        json_string(&self.text[start as usize..end as usize]).unwrap_or_default()
    }

    /// The items of an array, or the values of an object.
    pub(super) fn inside(&self, outer: JsonValue) -> impl Iterator<Item = JsonValue> {
        let within = move |value: JsonValue| (value < self.values[outer].after).then_some(value);
        std::iter::successors(within(JsonValue(outer.0 + 1)), move |&value| {
            within(self.values[value].after)
        })
    }

    /// Of two with one key the last counts, as in JavaScript.
    pub(super) fn member(&self, object: JsonValue, key: &str) -> Option<JsonValue> {
        let may_match = |&value: &JsonValue| self.values[value].key.len() >= key.len() + 2;
        self.inside(object).filter(may_match).filter(|&value| self.key(value) == key).last()
    }

    /// The same, where `null` counts as absent.
    pub(super) fn given(&self, object: JsonValue, key: &str) -> Option<JsonValue> {
        self.member(object, key).filter(|&value| self.json(value) != "null")
    }
}
