//! The forms that make a value a demand. These keys once had no meaning, so a value of any other
//! form is no error: each function here returns `None` for it, and changes nothing.
//!
//! The attribute `orthobendDemands` has the same forms.

use std::borrow::Cow;

use super::syntax::walk;
use super::values::as_number;
use crate::graph::attributes::json_string;
use crate::graph::settings::ValueType;
use crate::{Setting, SettingValue, Sides, limits};

/// The members of an object that have no meaning here.
pub(in crate::io) type Others<'a> = Vec<(Cow<'a, str>, &'a str)>;

pub(in crate::io) struct PortForm<'a> {
    pub(in crate::io) id: &'a str,
    pub(in crate::io) sides: Sides,
    pub(in crate::io) offset: Option<f64>,
    pub(in crate::io) place: Option<[f64; 2]>,
    pub(in crate::io) others: Others<'a>,
}

#[derive(Default)]
pub(in crate::io) struct LabelForm<'a> {
    pub(in crate::io) text: Cow<'a, str>,
    pub(in crate::io) size: [Option<f64>; 2],
    /// Whether it lies at the target, if it lies at an end.
    pub(in crate::io) at_target: Option<bool>,
    /// Whether a drawing listed it for its owner's plain `label`.
    pub(in crate::io) is_from_label: bool,
    pub(in crate::io) is_turned: bool,
    pub(in crate::io) place: Option<[f64; 2]>,
    pub(in crate::io) others: Others<'a>,
}

impl LabelForm<'_> {
    /// Takes the mark by which a drawing says that it exchanged the width and the height, and undoes
    /// that. Only on the title of a lane is it no data.
    pub(in crate::io) fn turn_back(&mut self) {
        let mark = self.others.iter().position(|(key, value)| key == "turned" && *value == "true");
        if let Some(mark) = mark {
            self.others.remove(mark);
            self.size.reverse();
            self.is_turned = true;
        }
    }
}

pub(in crate::io) struct GroupForm<'a> {
    pub(in crate::io) id: &'a str,
    pub(in crate::io) members: Vec<&'a str>,
    pub(in crate::io) groups: Vec<&'a str>,
    pub(in crate::io) frame: Option<[[f64; 2]; 2]>,
    pub(in crate::io) others: Others<'a>,
    /// Whether it says what it holds, or says nothing foreign and edges end at groups.
    is_plainly_one: bool,
}

/// What the value under the bare key of a setting is.
pub(in crate::io) enum BareValue {
    /// To be stored.
    Number(f64),
    /// It may have been meant as the setting.
    NearMiss,
    /// The user's own, or the default.
    Data,
}

pub(in crate::io) fn bare_setting(setting: Setting, json: &str) -> BareValue {
    let row = setting.row();
    let value = match row.value_type {
        _ if setting == Setting::PORT_ORDER => word(json, ["fixed"]).map(|_| true.into()),
        ValueType::Flag => (json == "true").then(|| true.into()),
        ValueType::Word(_) => json_string(json).map(|word| SettingValue::Word(word.trim().into())),
        _ => as_number(json).map(SettingValue::Number),
    };
    match value.map(|value| row.value_type.encode(&value)) {
        Some(None) => BareValue::NearMiss,
        Some(Some(number)) if Some(number) != row.default => BareValue::Number(number),
        _ => BareValue::Data,
    }
}

pub(in crate::io) fn port(value: &str) -> Option<PortForm<'_>> {
    let ([id, side, offset, x, y], others) = object(value, ["id", "side", "offset", "x", "y"])?;
    let sides = side.map_or(Some(Sides::ANY), sides)?;
    let offset = optional(offset, as_length)?;
    Some(PortForm { id: id.and_then(as_id)?, sides, offset, place: pair(x, y), others })
}

fn sides(value: &str) -> Option<Sides> {
    let side = |name| word(name, Sides::NAMES).map(|index| Sides(1 << index));
    side(value).or_else(|| list(value, side)?.into_iter().reduce(|a, b| a | b))
}

pub(in crate::io) fn label(label: &str, on_edge: bool) -> Option<LabelForm<'_>> {
    let keys = ["text", "width", "height", "x", "y"];
    let ([text, width, height, x, y], mut others) = object(label, keys)?;
    text.or(width.and(height))?;
    let at = others.iter().position(|(key, value)| on_edge && key == "at" && *value != "null");
    let at = optional(at.map(|at| others[at].1), |at| word(at, ["source", "target", "middle"]))?;
    let at_target = at.filter(|&at| at < 2).map(|at| at == 1);
    others.retain(|(key, _)| key != "at" || at_target.is_none());
    let mark = others.iter().position(|(key, value)| key == "from_label" && *value == "true");
    let is_from_label = mark.map(|mark| others.remove(mark)).is_some();
    let size = [optional(width, as_length)?, optional(height, as_length)?];
    let text = optional(text, as_text)?.unwrap_or_default();
    Some(LabelForm {
        text,
        size,
        at_target,
        is_from_label,
        is_turned: false,
        place: pair(x, y),
        others,
    })
}

pub(in crate::io) fn groups(value: &str, has_ends: bool) -> Option<Vec<GroupForm<'_>>> {
    let groups = list(value, |group| {
        let keys = ["id", "members", "groups", "x", "y", "width", "height"];
        let ([id, members, groups, x, y, width, height], others) = object(group, keys)?;
        let is_plainly_one = members.or(groups).is_some()
            || has_ends && others.iter().all(|(key, _)| key == "label" || key == "labels");
        let ids = |ids| {
            let is_id = |id: &&str| !id.starts_with('{');
            optional(ids, |ids| list(ids, |id| Some(id).filter(is_id)))
                .map(Option::unwrap_or_default)
        };
        let (members, groups) = (ids(members)?, ids(groups)?);
        let frame = pair(x, y).zip(pair(width, height)).map(Into::into);
        Some(GroupForm { id: id.and_then(as_id)?, members, groups, frame, others, is_plainly_one })
    })?;
    // A legend of colours or categories also has ids.
    groups.iter().any(|group| group.is_plainly_one).then_some(groups)
}

/// The index of a string among `words`, whatever its case.
pub(in crate::io) fn word<const N: usize>(value: &str, words: [&str; N]) -> Option<usize> {
    let text = json_string(value)?;
    words.iter().position(|word| word.eq_ignore_ascii_case(text.trim()))
}

/// A string, or a number as it is spelled.
pub(in crate::io) fn as_text(value: &str) -> Option<Cow<'_, str>> {
    json_string(value).or_else(|| as_number(value).map(|_| value.into()))
}

pub(in crate::io) fn as_length(value: &str) -> Option<f64> {
    as_number(value).filter(|length| (0.0..=limits::SIZE.into()).contains(length))
}

pub(in crate::io) fn as_id(value: &str) -> Option<&str> {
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
pub(in crate::io) fn list<'a, T>(
    value: &'a str,
    form: impl FnMut(&'a str) -> Option<T>,
) -> Option<Vec<T>> {
    items(value)?.into_iter().map(form).collect()
}

pub(in crate::io) fn items(array: &str) -> Option<Vec<&str>> {
    Some(entries(array, '[')?.into_iter().map(|(_, item)| item).collect())
}

pub(in crate::io) fn members(object: &str) -> Option<Others<'_>> {
    entries(object, '{')?.into_iter().map(|(key, value)| Some((json_string(key)?, value))).collect()
}

/// Unlike `values::fields` it never builds an error, whose line number costs a pass over the text.
fn entries(value: &str, bracket: char) -> Option<Vec<(&str, &str)>> {
    value.strip_prefix(bracket)?;
    let mut found = Vec::new();
    let mut push = |key, value| {
        found.push((key, value));
        Ok::<(), ()>(())
    };
    walk(value, &mut push).ok().and(Some(found))
}

/// The values of `keys`, where `null` counts as absent, and the other members.
fn object<'a, const N: usize>(
    value: &'a str,
    keys: [&str; N],
) -> Option<([Option<&'a str>; N], Others<'a>)> {
    let (mut known, mut others) = ([None; N], members(value)?);
    others.retain(|(key, value)| {
        let index = keys.iter().position(|known| known == key);
        index.inspect(|&index| known[index] = (*value != "null").then_some(*value)).is_none()
    });
    Some((known, others))
}
