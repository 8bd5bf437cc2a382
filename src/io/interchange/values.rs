//! The values of attributes, between JSON and the texts of other formats.

use crate::graph::attributes::Owner;
pub(in crate::io) use crate::io::json::syntax::json_string;

/// How attributes hold the numbers that JSON lacks: as strings, in JavaScript's spelling.
const NOT_FINITE: [(&str, f64); 3] =
    [("NaN", f64::NAN), ("Infinity", f64::INFINITY), ("-Infinity", f64::NEG_INFINITY)];

/// The JSON for a number as any of the formats writes it.
pub(in crate::io) fn json_number(text: &str) -> Option<String> {
    let value = text.parse::<f64>().ok()?;
    Some(if !value.is_finite() {
        let index = if value.is_nan() { 0 } else { 1 + usize::from(value < 0.0) };
        json_string(NOT_FINITE[index].0)
    } else if serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok() {
        text.to_owned()
    } else {
        text.parse::<i128>().map_or_else(|_| format!("{value:?}"), |whole| whole.to_string())
    })
}

/// Whether a cell in a column of numbers says that there is none.
pub(in crate::io) fn is_missing(text: &str) -> bool {
    ["", "NA", "N/A", "None", "null"].iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// The number that an attribute stands for, if JSON has none for it.
pub(in crate::io) fn not_finite(json: &str) -> Option<f64> {
    let name = json.trim_matches('"');
    NOT_FINITE.into_iter().find(|&(known, _)| known == name).map(|(_, value)| value)
}

/// The types of GraphML.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::io) enum Type {
    Boolean,
    Long,
    Double,
    String,
    /// Of a column that only strings can hold.
    Mixed,
}

impl Type {
    pub(in crate::io) fn name(self) -> &'static str {
        ["boolean", "long", "double", "string", "string"][self as usize]
    }

    /// The narrowest type that holds a JSON value.
    pub(in crate::io) fn of(json: &str) -> Self {
        match json {
            "true" | "false" => Self::Boolean,
            _ if json.parse::<i64>().is_ok() => Self::Long,
            _ if json.contains(['.', 'e', 'E']) && json.parse::<f64>().is_ok() => Self::Double,
            _ if not_finite(json).is_some() => Self::Double,
            _ => Self::String,
        }
    }

    /// The narrowest type that holds the values of both.
    pub(in crate::io) fn join(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Long | Self::Double, Self::Long | Self::Double) => Self::Double,
            _ => Self::Mixed,
        }
    }
}

/// The kinds of owner whose attributes of one name form a column. Groups count as nodes.
pub(in crate::io) const DOMAINS: [&str; 3] = ["graph", "node", "edge"];

/// An index into [`DOMAINS`].
pub(in crate::io) fn domain(owner: Owner) -> usize {
    match owner {
        Owner::Graph => 0,
        Owner::Node(_) | Owner::Group(_) => 1,
        _ => 2,
    }
}
