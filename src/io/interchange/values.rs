//! The values of attributes, between JSON and the texts of other formats.

/// How attributes hold the numbers that JSON lacks: as strings, in JavaScript's spelling.
const NOT_FINITE: [(&str, f64); 3] =
    [("NaN", f64::NAN), ("Infinity", f64::INFINITY), ("-Infinity", f64::NEG_INFINITY)];

pub(in crate::io) fn json_string(text: &str) -> String {
    serde_json::to_string(text).expect("any string can be JSON")
}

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
