//! The forms that make a value a demand. These keys once had no meaning, so a value of any other
//! form is no error: each function here returns `None` for it, and changes nothing.

use std::borrow::Cow;

use super::syntax::members;
use super::values::{array, as_number};
use crate::graph::attributes::json_string;
use crate::io::builder::Builder;
use crate::{Sides, limits};

/// The members of an object that have no meaning here.
pub(super) type Others<'a> = Vec<(String, &'a str)>;

pub(super) struct Port<'a> {
    pub(super) id: &'a str,
    pub(super) sides: Sides,
    pub(super) offset: Option<f64>,
    pub(super) place: Option<[f64; 2]>,
    pub(super) others: Others<'a>,
}

#[derive(Default)]
pub(super) struct Label<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) size: [Option<f64>; 2],
    /// Whether it lies at the target, if it lies at an end.
    pub(super) at_target: Option<bool>,
    /// Whether a drawing listed it for its owner's plain `label`.
    pub(super) is_from_label: bool,
    pub(super) place: Option<[f64; 2]>,
    pub(super) others: Others<'a>,
}

pub(super) struct Group<'a> {
    pub(super) id: &'a str,
    pub(super) members: Vec<&'a str>,
    pub(super) groups: Vec<&'a str>,
    pub(super) frame: Option<[[f64; 2]; 2]>,
    pub(super) others: Others<'a>,
    /// Whether it says what it holds, or says nothing foreign and edges end at groups.
    is_plainly_one: bool,
}

pub(super) fn ports<'a>(b: &mut Builder<'a>, value: &'a str) -> Option<Vec<Port<'a>>> {
    list(b, value, |b, port| {
        let ([id, side, offset, x, y], others) =
            object(b, port, ["id", "side", "offset", "x", "y"])?;
        let sides = side.map_or(Some(Sides::ANY), |side| sides(b, side))?;
        let offset = optional(offset, as_length)?;
        Some(Port { id: id.and_then(as_id)?, sides, offset, place: pair(x, y), others })
    })
}

fn sides<'a>(b: &mut Builder<'a>, value: &'a str) -> Option<Sides> {
    let side = |name| word(name, Sides::NAMES).map(|index| Sides(1 << index));
    side(value).or_else(|| list(b, value, |_, name| side(name))?.into_iter().reduce(|a, b| a | b))
}

pub(super) fn labels<'a>(
    b: &mut Builder<'a>,
    value: &'a str,
    on_edge: bool,
) -> Option<Vec<Label<'a>>> {
    list(b, value, |b, label| {
        let keys = ["text", "width", "height", "x", "y"];
        let ([text, width, height, x, y], mut others) = object(b, label, keys)?;
        text.or(width.and(height))?;
        let at = others.iter().position(|(key, value)| on_edge && key == "at" && *value != "null");
        let at =
            optional(at.map(|at| others[at].1), |at| word(at, ["source", "target", "middle"]))?;
        let at_target = at.filter(|&at| at < 2).map(|at| at == 1);
        others.retain(|(key, _)| key != "at" || at_target.is_none());
        let mark = others.iter().position(|(key, value)| key == "from_label" && *value == "true");
        let is_from_label = mark.map(|mark| others.remove(mark)).is_some();
        let size = [optional(width, as_length)?, optional(height, as_length)?];
        let text = optional(text, as_text)?.unwrap_or_default();
        Some(Label { text, size, at_target, is_from_label, place: pair(x, y), others })
    })
}

pub(super) fn groups<'a>(
    b: &mut Builder<'a>,
    value: &'a str,
    has_ends: bool,
) -> Option<Vec<Group<'a>>> {
    let groups = list(b, value, |b, group| {
        let keys = ["id", "members", "groups", "x", "y", "width", "height"];
        let ([id, members, groups, x, y, width, height], others) = object(b, group, keys)?;
        let is_plainly_one = members.or(groups).is_some()
            || has_ends && others.iter().all(|(key, _)| key == "label" || key == "labels");
        let mut ids = |ids| {
            let is_id = |id: &&str| !id.starts_with('{');
            optional(ids, |ids| list(b, ids, |_, id| Some(id).filter(is_id)))
                .map(Option::unwrap_or_default)
        };
        let (members, groups) = (ids(members)?, ids(groups)?);
        let frame = pair(x, y).zip(pair(width, height)).map(Into::into);
        Some(Group { id: id.and_then(as_id)?, members, groups, frame, others, is_plainly_one })
    })?;
    // A legend of colours or categories also has ids.
    groups.iter().any(|group| group.is_plainly_one).then_some(groups)
}

/// The index of a string among `words`, whatever its case.
pub(super) fn word<const N: usize>(value: &str, words: [&str; N]) -> Option<usize> {
    let text = json_string(value)?;
    words.iter().position(|word| word.eq_ignore_ascii_case(text.trim()))
}

/// A string, or a number as it is spelled.
pub(super) fn as_text(value: &str) -> Option<Cow<'_, str>> {
    json_string(value).or_else(|| as_number(value).map(|_| value.into()))
}

pub(super) fn as_length(value: &str) -> Option<f64> {
    as_number(value).filter(|length| (0.0..=limits::SIZE.into()).contains(length))
}

pub(super) fn as_id(value: &str) -> Option<&str> {
    as_text(value).map(|_| value)
}

fn pair(first: Option<&str>, second: Option<&str>) -> Option<[f64; 2]> {
    Some([as_number(first?)?, as_number(second?)?])
}

/// A value that may be absent, but must have its form if it is there.
fn optional<'a, T>(
    value: Option<&'a str>,
    form: impl FnOnce(&'a str) -> Option<T>,
) -> Option<Option<T>> {
    value.map_or(Some(None), |value| form(value).map(Some))
}

/// An array whose items all have one form.
pub(super) fn list<'a, T>(
    b: &mut Builder<'a>,
    value: &'a str,
    mut form: impl FnMut(&mut Builder<'a>, &'a str) -> Option<T>,
) -> Option<Vec<T>> {
    value.strip_prefix('[')?;
    let mut found = Some(Vec::new());
    let walk = array(b, value, "", |b, item| {
        found = found.take().and_then(|mut found| {
            found.push(form(b, item)?);
            Some(found)
        });
        Ok(())
    });
    walk.ok().and(found)
}

/// Unlike `values::fields` it never builds an error, whose line number costs a pass over the text.
pub(super) fn object<'a, const N: usize>(
    b: &mut Builder<'a>,
    value: &'a str,
    keys: [&str; N],
) -> Option<([Option<&'a str>; N], Others<'a>)> {
    value.strip_prefix('{')?;
    let (mut known, mut others, mut is_sound) = ([None; N], Vec::new(), true);
    let walk = members(b, value, |_, key, value| {
        match json_string(key) {
            Some(key) => match keys.iter().position(|&known| known == key) {
                Some(index) => known[index] = (value != "null").then_some(value),
                None => others.push((key.into_owned(), value)),
            },
            None => is_sound = false,
        }
        Ok(())
    });
    (walk.is_ok() && is_sound).then_some((known, others))
}
