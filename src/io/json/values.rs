//! JSON values of an expected type, or an error that says what was found.

use std::borrow::Cow;

use super::records::{Record, records};
use super::syntax::{self, items, members};
use crate::base::messages::{excerpt, quote};
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value, json_string};
use crate::graph::ids::{Id, IdIndex};
use crate::io::builder::{Builder, whole_number};
use crate::{Error, Result, limits};

/// The values of `keys` in an object; `null` counts as absent. `other` gets the other members.
pub(super) fn fields<'a, const N: usize>(
    b: &mut Builder<'a>,
    object: &'a str,
    what: &str,
    keys: [&str; N],
    mut other: impl FnMut(&mut Builder<'a>, &str, &'a str) -> Result<()>,
) -> Result<[Option<&'a str>; N]> {
    expect_object(b, object, what)?;
    let mut values = [None; N];
    members(b, object, |b, key, value| {
        sort(b, [key, value], what, &keys, &mut values, &mut other)
    })?;
    Ok(values)
}

/// The same for an item of a long array.
pub(super) fn record_fields<'a, const N: usize>(
    b: &mut Builder<'a>,
    record: Record<'a, '_>,
    what: &str,
    keys: [&str; N],
    mut other: impl FnMut(&mut Builder<'a>, &str, &'a str) -> Result<()>,
) -> Result<[Option<&'a str>; N]> {
    expect_object(b, record.text, what)?;
    let mut values = [None; N];
    for &member in record.members {
        sort(b, member, what, &keys, &mut values, &mut other)?;
    }
    Ok(values)
}

/// Puts a member among `values`, or gives it to `other`.
#[inline]
fn sort<'a, const N: usize>(
    b: &mut Builder<'a>,
    [quoted, value]: [&'a str; 2],
    what: &str,
    keys: &[&str; N],
    values: &mut [Option<&'a str>; N],
    other: &mut impl FnMut(&mut Builder<'a>, &str, &'a str) -> Result<()>,
) -> Result<()> {
    let key = string(b, quoted, "a key")?;
    let Some(index) = keys.iter().position(|&known| known == key) else {
        return other(b, &key, value);
    };
    if values[index].is_some() {
        return Err(fault(b, quoted, &format!("{what} has {} twice", quote(&key))));
    }
    values[index] = (value != "null").then_some(value);
    Ok(())
}

fn expect_object(b: &Builder, value: &str, what: &str) -> Result<()> {
    if value.starts_with('{') { Ok(()) } else { Err(mismatch(b, value, what, "an object in { }")) }
}

fn expect_array(b: &Builder, value: &str, what: &str) -> Result<()> {
    if value.starts_with('[') { Ok(()) } else { Err(mismatch(b, value, what, "an array in [ ]")) }
}

/// Makes a member an attribute.
pub(super) fn pass(b: &mut Builder, owner: Owner, key: &str, value: &str) -> Result<()> {
    let json = compact(b, value)?;
    b.attributes.set(owner, key, Value(&json));
    Ok(())
}

/// For the members of an object that has no attributes.
pub(super) fn dropped(b: &mut Builder, key: &str, _: &str) -> Result<()> {
    b.warnings.add_name("keys of points and outer faces are dropped", key);
    Ok(())
}

pub(super) fn array<'a>(
    b: &mut Builder<'a>,
    value: &'a str,
    what: &str,
    item: impl FnMut(&mut Builder<'a>, &'a str) -> Result<()>,
) -> Result<()> {
    expect_array(b, value, what)?;
    items(b, value, item)
}

/// The same for the nodes and the edges.
pub(super) fn long_array<'a>(
    b: &mut Builder<'a>,
    value: &'a str,
    what: &str,
    item: impl FnMut(&mut Builder<'a>, Record<'a, '_>) -> Result<()>,
) -> Result<()> {
    expect_array(b, value, what)?;
    records(b, value, item)
}

pub(super) fn with_id<T>(
    b: &mut Builder,
    value: &str,
    then: impl FnOnce(&mut Builder, Id) -> Result<T>,
) -> Result<T> {
    if value.starts_with('"') {
        let text = string(b, value, "an id")?;
        return then(b, Id::Text(&text));
    }
    if let Some(number) = whole_number(value) {
        return then(b, Id::Number(number));
    }
    if value.starts_with('{') {
        return Err(mismatch(b, value, "an id", "a string or an integer"));
    }
    let json = compact(b, value)?;
    then(b, Id::Literal(json.strip_suffix(".0").unwrap_or(&json)))
}

pub(super) fn string<'v>(b: &Builder, value: &'v str, what: &str) -> Result<Cow<'v, str>> {
    json_string(value).ok_or_else(|| mismatch(b, value, what, "a string of valid Unicode"))
}

fn unquoted(value: &str) -> &str {
    value.strip_prefix('"').map_or(value, |rest| rest.trim_end_matches('"').trim_ascii())
}

pub(super) fn number(b: &Builder, value: &str, what: &str) -> Result<f64> {
    unquoted(value).parse().map_err(|_| mismatch(b, value, what, "a number"))
}

/// A finite number, in any spelling.
pub(super) fn as_number(value: &str) -> Option<f64> {
    unquoted(value).parse().ok().filter(|number: &f64| number.is_finite())
}

pub(super) fn edge_index(b: &Builder, value: &str, what: &str) -> Result<u32> {
    let index = whole_number(unquoted(value)).and_then(|index| index.try_into().ok());
    index.ok_or_else(|| mismatch(b, value, what, "an index into \"edges\""))
}

pub(super) fn boolean(b: &Builder, value: &str, what: &str) -> Result<bool> {
    match &*unquoted(value).to_ascii_lowercase() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(mismatch(b, value, what, "true or false")),
    }
}

pub(super) fn compact<'v>(b: &Builder, value: &'v str) -> Result<Cow<'v, str>> {
    syntax::compact(value, limits::NESTING).ok_or_else(|| b.too_deep(b.offset(value)))
}

pub(super) fn mismatch(b: &Builder, value: &str, what: &str, expected: &str) -> Error {
    fault(b, value, &format!("{what} must be {expected}, not {}", excerpt(value.trim_ascii_end())))
}

pub(super) fn fault(b: &Builder, value: &str, cause: &str) -> Error {
    b.error(b.offset(value), cause)
}

pub(super) fn point<'a>(b: &mut Builder<'a>, value: &'a str) -> Result<[f64; 2]> {
    let (mut coordinates, mut count) = ([None; 2], 0);
    if value.starts_with('{') {
        coordinates = fields(b, value, "a point", ["x", "y"], dropped)?;
    } else {
        array(b, value, "a point", |_, value| {
            coordinates[count % 2] = Some(value);
            count += 1;
            Ok(())
        })?;
    }
    match coordinates {
        [Some(x), Some(y)] if count <= 2 => Ok([number(b, x, "x")?, number(b, y, "y")?]),
        _ => Err(mismatch(b, value, "a point", "[x, y]")),
    }
}

/// Finds a node by its id, and failing that takes `12` for `"12"` and the reverse.
pub(super) fn find_node(ids: &IdIndex, id: Id) -> Option<Vertex> {
    ids.find(id).or_else(|| match id {
        Id::Text(text) => ids.find(whole_number(text).map_or(Id::Literal(text), Id::Number)),
        _ => ids.find(Id::Text(&id.into_text())),
    })
}

/// The node that the JSON of an id names, or else the id as a message shows it.
pub(super) fn node_with_id(ids: &IdIndex, json: &str) -> Result<Vertex, String> {
    let text = json_string(json);
    let other = || whole_number(json).map_or(Id::Literal(json), Id::Number);
    let id = text.as_deref().map_or_else(other, Id::Text);
    find_node(ids, id).ok_or_else(|| id.quoted())
}
