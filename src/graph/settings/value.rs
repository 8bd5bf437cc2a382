//! The values of settings: as callers give them, as text, and as the one number that is stored.

use std::fmt;

use crate::base::limits;
use crate::base::messages::{edit_distance, quote};
use crate::graph::attributes::json_string;

/// The value of a [`Setting`](super::Setting).
///
/// A text converts to what it spells: `true`, `12.5`, `down`, or `null` or `none` for
/// [`SettingValue::None`]. `Display` writes that text.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum SettingValue {
    /// Not set. To give this restores the default.
    None,
    /// On or off.
    Flag(bool),
    /// A length, a count, a ratio, or the number of a port or a group.
    Number(f64),
    /// One of a few choices.
    Word(String),
}

impl From<bool> for SettingValue {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<f64> for SettingValue {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<i32> for SettingValue {
    fn from(number: i32) -> Self {
        Self::Number(number.into())
    }
}

impl From<u32> for SettingValue {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl From<&str> for SettingValue {
    fn from(text: &str) -> Self {
        let text = json_string(text.trim()).unwrap_or(text.into());
        match &*text.trim().to_ascii_lowercase() {
            "null" | "none" => Self::None,
            "true" => Self::Flag(true),
            "false" => Self::Flag(false),
            other => other.parse().map_or_else(|_| Self::Word(text.trim().into()), Self::Number),
        }
    }
}

impl<T: Into<Self>> From<Option<T>> for SettingValue {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::None, T::into)
    }
}

impl fmt::Display for SettingValue {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::None => out.write_str("null"),
            Self::Flag(flag) => flag.fmt(out),
            Self::Number(number) => number.fmt(out),
            Self::Word(word) => out.write_str(word),
        }
    }
}

impl SettingValue {
    /// As a message shows it.
    pub(crate) fn quoted(&self) -> String {
        match self {
            Self::Word(word) => quote(word),
            Self::Number(number) if number.abs() >= 1e15 => format!("{number:e}"),
            _ => self.to_string(),
        }
    }
}

/// What a setting takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    /// `true` or `false`, which may be given as 1 and 0.
    Flag,
    /// From the first to the second.
    Whole(u32, u32),
    /// From 0 to [`limits::SIZE`].
    Length,
    /// Above 0.
    Ratio,
    /// One of these, in any case. It is stored as its index.
    Word(&'static [&'static str]),
    /// The number of a port or a group.
    Reference,
}

impl ValueType {
    /// The number to store, if the value is of this type.
    pub(crate) fn encode(self, value: &SettingValue) -> Option<f64> {
        let number = match (self, value) {
            (Self::Flag, &SettingValue::Flag(flag)) => return Some(flag.into()),
            (Self::Word(words), SettingValue::Word(word)) => {
                let index = words.iter().position(|known| known.eq_ignore_ascii_case(word))?;
                return Some(index as f64);
            }
            (_, &SettingValue::Number(number)) => number,
            _ => return None,
        };
        let is_whole_in = |least: u32, most: u32| {
            number.fract() == 0.0 && (least.into()..=most.into()).contains(&number)
        };
        let fits = match self {
            Self::Flag => is_whole_in(0, 1),
            Self::Whole(least, most) => is_whole_in(least, most),
            Self::Length => (0.0..=limits::SIZE.into()).contains(&number),
            Self::Ratio => number > 0.0 && number.is_finite(),
            Self::Word(_) => false,
            Self::Reference => is_whole_in(0, u32::MAX),
        };
        fits.then_some(number)
    }

    /// The value that a stored number stands for.
    pub fn decode(self, number: f64) -> SettingValue {
        match self {
            Self::Flag => SettingValue::Flag(number != 0.0),
            Self::Word(words) => SettingValue::Word(words[number as usize].into()),
            _ => SettingValue::Number(number),
        }
    }

    /// Of a type of words, the one that is most like a wrong value.
    pub(crate) fn nearest_word(self, value: &SettingValue) -> Option<&'static str> {
        let (Self::Word(words), SettingValue::Word(wrong)) = (self, value) else { return None };
        let distance = |word: &&str| edit_distance(wrong, word);
        words.iter().copied().min_by_key(distance).filter(|word| 2 * distance(word) <= word.len())
    }
}

/// What must follow "it must be".
impl fmt::Display for ValueType {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Flag => write!(out, "true or false"),
            Self::Whole(least, most) => write!(out, "a whole number from {least} to {most}"),
            Self::Length => write!(out, "a number from 0 to {}", limits::SIZE),
            Self::Ratio => write!(out, "a number above 0"),
            Self::Word(words) => {
                let (last, others) = words.split_last().expect("a choice has words");
                write!(out, "{} or {last}", others.join(", "))
            }
            Self::Reference => write!(out, "the whole number of a port or a group"),
        }
    }
}
