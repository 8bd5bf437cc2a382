//! Questions about the first rows of a table, from which its layout is told.

use hashbrown::HashSet;

use super::rows::{Row, SAMPLE};
use crate::io::interchange::values::{is_missing, json_number};

pub(super) fn is_number(text: &str) -> bool {
    text.parse::<f64>().is_ok()
}

pub(super) fn is_word(text: &str) -> bool {
    !is_missing(text) && !is_number(text)
}

/// Whether a text is a number that loses nothing as one. A postcode such as `01234` is not.
pub(super) fn is_quantity(text: &str) -> bool {
    !matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..]) && json_number(text).is_some()
}

/// The cells of a column that are not empty.
pub(super) fn column<'r>(rows: &'r [Row], index: usize) -> impl Iterator<Item = &'r str> {
    rows.iter().map(move |row| row.field(index)).filter(|text| !text.is_empty())
}

pub(super) fn has_words(rows: &[Row], index: usize) -> bool {
    column(rows, index).any(is_word)
}

pub(super) fn is_numeric(rows: &[Row], index: usize) -> bool {
    !has_words(rows, index) && column(rows, index).any(|text| !is_missing(text))
}

pub(super) fn is_whole(rows: &[Row], index: usize) -> bool {
    rows.iter().all(|row| row.field(index).parse::<i64>().is_ok())
}

/// Whether two columns have a name in common, as the two ends mostly do.
pub(super) fn share_a_name(rows: &[Row], [one, other]: [usize; 2]) -> bool {
    let names: HashSet<&str> = column(rows, one).collect();
    column(rows, other).any(|name| names.contains(name))
}

/// Whether each row has a first cell of its own.
pub(super) fn starts_differ(rows: &[Row]) -> bool {
    column(rows, 0).collect::<HashSet<_>>().len() == rows.len()
}

/// Whether the first column counts the rows, from 0 or from 1.
pub(super) fn counts_rows(rows: &[Row]) -> bool {
    let counts_from =
        |start: usize| rows.iter().zip(start..).all(|(row, n)| row.field(0).parse() == Ok(n));
    !rows.is_empty() && (counts_from(0) || counts_from(1))
}

/// How many of the first two cells of a row occur where other rows have their ends.
pub(super) fn known_names(row: &Row, others: &[Row]) -> usize {
    let is_known =
        |text: &&str| (0..3).flat_map(|index| column(others, index)).any(|name| name == *text);
    row.texts().take(2).filter(is_known).count()
}

pub(super) fn is_matrix(rows: &[Row]) -> bool {
    let Some(width) = rows.first().map(|row| row.fields.len()).filter(|&width| width > 2) else {
        return false;
    };
    let is_square = rows.len() == width.min(SAMPLE);
    let is_bit = |text: &str| matches!(text.parse(), Ok(0.0 | 1.0));
    let has_names = (1..rows.len()).all(|index| rows[index].field(0) == rows[0].field(index));
    let mut entries = rows[1..].iter().flat_map(|row| row.texts().skip(1));
    let has_bits = || width > 3 && rows.iter().flat_map(Row::texts).all(is_bit);
    is_square
        && (has_names
            && !is_number(rows[0].field(0))
            && entries.all(|text| text.is_empty() || is_quantity(text))
            || has_bits())
}
