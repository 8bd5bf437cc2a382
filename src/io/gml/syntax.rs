//! GML's nested lists of keys and values, as one flat array.

use std::borrow::Cow;

use hashbrown::HashMap;

use crate::base::messages::quote;
use crate::io::builder::Builder;
use crate::io::interchange::draft::{self, Census};
use crate::io::interchange::values::{json_number, json_string};
use crate::io::markup;
use crate::{Result, limits};

/// By this first value networkx tells a list of one item from the item.
pub(super) const LIST_START: &str = "\"_networkx_list_start\"";

/// A key with its value. The pairs of a list follow it.
struct Item<'a> {
    key: &'a str,
    /// A word, a string in its quotes, or `[`.
    value: &'a str,
    descendants: usize,
}

pub(super) struct Document<'a> {
    /// The first item stands for the whole file.
    items: Vec<Item<'a>>,
    /// A backslash is an ordinary character, except to OGDF and to scripts that guess at GML.
    has_backslash_escapes: bool,
    is_ogdf: bool,
}

impl<'a> Document<'a> {
    pub(super) fn parse(builder: &Builder<'a>) -> Result<Self> {
        let is_ogdf = builder.text.trim_start().starts_with("Creator \"ogdf");
        if Census::is_due(builder, b'[') {
            count(builder, is_ogdf)?;
        }
        let plain = Self::parse_with(builder, is_ogdf, is_ogdf);
        // Read without escapes, `"a \"b\" c"` has the key `b\`.
        let is_sound = plain
            .as_ref()
            .is_ok_and(|plain| !plain.items.iter().any(|item| item.key.ends_with('\\')));
        if is_sound || is_ogdf || !builder.text.contains("\\\"") {
            return plain;
        }
        Self::parse_with(builder, true, false).or(plain)
    }

    fn parse_with(
        builder: &Builder<'a>,
        has_backslash_escapes: bool,
        is_ogdf: bool,
    ) -> Result<Self> {
        let mut rest = builder.text;
        let mut next = || token(builder, &mut rest, has_backslash_escapes);
        let fault = |token: &str, cause: &str| builder.error(builder.offset(token), cause);
        let mut items = vec![Item { key: &builder.text[..0], value: "[", descendants: 0 }];
        let mut open = Vec::new();
        while let Some(key) = next()? {
            if key == "]" {
                let list: usize = open.pop().ok_or_else(|| fault(key, "this ] closes nothing"))?;
                items[list].descendants = items.len() - list - 1;
                continue;
            }
            if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') {
                let advice = "a value with spaces needs quotes, and a quote in it is &quot;";
                let found = quote(key.trim_matches('"'));
                return Err(fault(key, &format!("expected a key, not {found}; {advice}")));
            }
            let value = next()?.filter(|&value| value != "]");
            let value = value.ok_or_else(|| fault(key, &format!("{} has no value", quote(key))))?;
            if value == "[" {
                if open.len() == limits::NESTING as usize {
                    return Err(builder.too_deep(builder.offset(value)));
                }
                open.push(items.len());
            }
            items.push(Item { key, value, descendants: 0 });
        }
        if let Some(&list) = open.last() {
            return Err(fault(items[list].value, "this [ is not closed; the file is cut short"));
        }
        items[0].descendants = items.len() - 1;
        Ok(Self { items, has_backslash_escapes, is_ogdf })
    }

    pub(super) fn root(&self) -> Pair<'_> {
        Pair { document: self, index: 0 }
    }
}

/// Counts the items of the first graph without keeping anything.
fn count(builder: &Builder, has_escapes: bool) -> Result<()> {
    let (mut rest, mut previous, mut depth) = (builder.text, "", 0i64);
    let (mut census, mut is_in_graph, mut open) = (Census::default(), false, None);
    while let Ok(Some(next)) = token(builder, &mut rest, has_escapes) {
        let follows = |key: &str| previous.eq_ignore_ascii_case(key);
        match (next, depth, &mut open) {
            ("[", 0, _) => is_in_graph = follows("graph"),
            ("]", 1, _) if is_in_graph => break,
            ("[", 1, _) if is_in_graph && (follows("node") || follows("edge")) => {
                let item =
                    if follows("node") { draft::Counted::Vertex } else { draft::Counted::Edge };
                open = Some((builder.offset(previous), item));
            }
            ("]", 2, &mut Some((at, item))) => {
                census.count(builder, at, item)?;
                open = None;
            }
            (_, 2, Some((_, item @ draft::Counted::Vertex)))
                if previous == "isGroup" && is_true(next) =>
            {
                *item = draft::Counted::Group;
            }
            _ => {}
        }
        depth += i64::from(next == "[") - i64::from(next == "]");
        previous = next;
    }
    Ok(())
}

fn is_true(value: &str) -> bool {
    let text = value.trim_matches('"').trim();
    text.eq_ignore_ascii_case("true") || text.parse().is_ok_and(|value: f64| value != 0.0)
}

/// Takes a bracket, a string or a word from the front of `rest`.
fn token<'a>(builder: &Builder, rest: &mut &'a str, has_escapes: bool) -> Result<Option<&'a str>> {
    *rest = rest.trim_start();
    while rest.starts_with('#') {
        *rest = rest[rest.find('\n').unwrap_or(rest.len())..].trim_start();
    }
    let length = match rest.as_bytes() {
        [] => return Ok(None),
        [b'[' | b']', ..] => 1,
        [b'"', inside @ ..] => {
            let mut is_escaped = false;
            let end = inside.iter().position(|&byte| {
                let is_end = byte == b'"' && !is_escaped;
                is_escaped = has_escapes && byte == b'\\' && !is_escaped;
                is_end
            });
            2 + end
                .ok_or_else(|| builder.error(builder.offset(rest), "this string is not closed"))?
        }
        _ => rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c)).unwrap_or(rest.len()),
    };
    let token;
    (token, *rest) = rest.split_at(length);
    Ok(Some(token))
}

#[derive(Clone, Copy)]
pub(super) struct Pair<'d> {
    document: &'d Document<'d>,
    index: usize,
}

impl<'d> Pair<'d> {
    fn item(self) -> &'d Item<'d> {
        &self.document.items[self.index]
    }

    /// A slice of the file.
    pub(super) fn key(self) -> &'d str {
        self.item().key
    }

    pub(super) fn is_list(self) -> bool {
        self.item().value == "["
    }

    pub(super) fn is_string(self) -> bool {
        self.item().value.starts_with('"')
    }

    pub(super) fn children(self) -> impl Iterator<Item = Self> {
        let last = self.index + self.item().descendants;
        let at = move |index| (index <= last).then_some(Self { index, ..self });
        std::iter::successors(at(self.index + 1), move |child| {
            at(child.index + child.item().descendants + 1)
        })
    }

    /// The first child with this key.
    pub(super) fn get(self, key: &str) -> Option<Self> {
        self.children().find(|child| child.key() == key)
    }

    pub(super) fn is_true(self) -> bool {
        is_true(self.item().value)
    }

    /// The text of a value that is no list.
    pub(super) fn text(self) -> Cow<'d, str> {
        let value = self.item().value;
        let inside = if self.is_string() { &value[1..value.len() - 1] } else { value };
        if !self.document.has_backslash_escapes {
            return markup::unescape(inside);
        }
        let parts =
            inside.split("\\\\").map(|part| part.replace("\\\"", "\"").replace("\\n", "\n"));
        let text = parts.collect::<Vec<_>>().join("\\");
        if self.document.is_ogdf {
            text.into()
        } else {
            markup::unescape(&text).into_owned().into()
        }
    }

    /// The value as JSON. A list becomes an object, in which a repeated key has an array.
    pub(super) fn json(self) -> String {
        // Backwards, so that the values of a list's children lie on top of the stack, first first.
        let mut stack: Vec<String> = Vec::new();
        for index in (self.index..=self.index + self.item().descendants).rev() {
            let pair = Self { index, ..self };
            let json = if pair.is_list() {
                let children =
                    pair.children().map(|child| (child.key(), stack.pop().unwrap_or_default()));
                let members =
                    gather(children).map(|(key, json)| format!("{}:{json}", json_string(key)));
                format!("{{{}}}", members.collect::<Vec<_>>().join(","))
            } else {
                json_number(pair.item().value).unwrap_or_else(|| json_string(&pair.text()))
            };
            stack.push(json);
        }
        stack.pop().unwrap_or_default()
    }
}

/// Joins the JSON values of each repeated key into an array.
pub(super) fn gather<'k>(
    pairs: impl Iterator<Item = (&'k str, String)>,
) -> impl Iterator<Item = (&'k str, String)> {
    let mut places = HashMap::new();
    let mut groups: Vec<(&str, Vec<String>)> = Vec::new();
    for (key, json) in pairs {
        let place = *places.entry(key).or_insert_with(|| {
            groups.push((key, Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(json);
    }
    groups.into_iter().map(|(key, mut values)| match &values[..] {
        [_] => (key, values.remove(0)),
        [first, rest @ ..] if first == LIST_START => (key, format!("[{}]", rest.join(","))),
        _ => (key, format!("[{}]", values.join(","))),
    })
}
