//! Tells an edge list from prose and code.

use super::cytoscape;
use super::header::{TablePlan, named_ends};
use super::neighbours::ListForm;
use super::rows::{Row, Rows};
use super::sample::is_number;
use super::separator::Separator;
use crate::base::messages::Warnings;
use crate::io::encoding::{is_binary, start};

/// Whether a text that is nothing else can be taken for an edge list.
pub(in crate::io) fn is_likely(bytes: &[u8]) -> bool {
    let start = start(bytes);
    let rows = Rows::new(&start);
    let (sample, separator) = (rows.sample(), rows.separator);
    if is_binary(bytes) || sample.is_empty() {
        return false;
    }
    // A multiline adjacency list has braces, and gets its own refusal.
    let list = ListForm::of(&rows, &sample, usize::MAX);
    if list == Some((ListForm::Adjacency, None)) {
        return true;
    }
    let is_table = || {
        let has_index =
            TablePlan::of(&sample, separator, &mut Warnings::default()).index_columns > 0;
        sample.len() > 1 && (has_index || sample.iter().all(|row| row.fields.len() == 3))
    };
    !sample.iter().any(|row| is_code(row, separator))
        && (2 * sample.iter().filter(|row| is_edge(row, separator)).count() >= sample.len()
            || is_table()
            || sample.iter().any(|row| named_ends(row).is_some() || cytoscape::is_table(row))
            || list.is_some())
}

/// Whether a text has rows, and none of them a separator that is known.
pub(in crate::io) fn has_one_column(bytes: &[u8]) -> bool {
    let start = start(bytes);
    let sample = Rows::new(&start).sample();
    sample.len() > 1 && sample.iter().all(|row| row.fields.len() == 1)
}

fn is_open(row: &Row, [open, close]: [char; 2]) -> bool {
    row.texts().take(2).any(|name| name.contains(open) != name.contains(close))
}

/// JSON or DOT with something before it, or the statements of DOT alone.
fn is_code(row: &Row, separator: Separator) -> bool {
    is_open(row, ['{', '}'])
        || separator.makes_chains()
            && row.texts().any(|name| name.contains('[') && name.contains('='))
}

fn is_edge(row: &Row, separator: Separator) -> bool {
    match &row.fields[..] {
        _ if is_open(row, ['[', ']']) || is_open(row, ['<', '>']) => false,
        [first, _, data @ ..] if separator == Separator::Space => {
            !first.ends_with(':')
                && (row.dictionary.is_some() || data.iter().all(|text| is_number(text)))
        }
        fields => fields.len() > 1,
    }
}
