//! JSON values of an expected type, or an error that says what was found.

use std::borrow::Cow;

use super::syntax::{self, items, members};
use crate::base::messages::{excerpt, quote};
use crate::graph::attributes::{Owner, Value, json_string};
use crate::graph::ids::Id;
use crate::io::builder::{Builder, whole_number};
use crate::{Error, Result, limits};

/// The values of `keys` in an object; `null` counts as absent. Other keys become attributes of
/// `owner`.
pub(super) fn fields<'a, const N: usize>(
    b: &mut Builder<'a>,
    object: &'a str,
    what: &str,
    keys: [&str; N],
    owner: Option<Owner>,
) -> Result<[Option<&'a str>; N]> {
    if !object.starts_with('{') {
        return Err(mismatch(b, object, what, "an object in { }"));
    }
    let mut values = [None; N];
    members(b, object, |b, quoted, value| {
        let key = string(b, quoted, "a key")?;
        match (keys.iter().position(|&known| known == key), owner) {
            (Some(index), _) if values[index].is_some() => {
                return Err(fault(b, quoted, &format!("{what} has {} twice", quote(&key))));
            }
            (Some(index), _) => values[index] = (value != "null").then_some(value),
            (None, Some(owner)) => {
                let json = compact(b, value)?;
                b.attributes.set(owner, &key, Value(&json));
            }
            (None, None) => b.warnings.add_name("keys of points and outer faces are dropped", &key),
        }
        Ok(())
    })?;
    Ok(values)
}

pub(super) fn array<'a>(
    b: &mut Builder<'a>,
    value: &'a str,
    what: &str,
    item: impl FnMut(&mut Builder<'a>, &'a str) -> Result<()>,
) -> Result<()> {
    if !value.starts_with('[') {
        return Err(mismatch(b, value, what, "an array in [ ]"));
    }
    items(b, value, item)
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
