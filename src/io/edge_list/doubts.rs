//! The other ways in which a table without a header could be meant.

use super::neighbours::has_third_end;
use super::rows::{Row, Rows};
use super::sample::{has_words, is_number, share_a_name};
use super::separator::Separator;
use crate::io::builder::Builder;

/// Warns of each, once the edges are read.
pub(super) fn without_header(builder: &mut Builder, rows: &Rows, sample: &[Row], ends: [usize; 2]) {
    let edges: Vec<Row> = sample.iter().filter(|row| row.fields.len() > 1).cloned().collect();
    let [first, second, ..] = &edges[..] else { return };
    let numbers = |row: &Row| Vec::from_iter(row.texts().map(is_number));
    let stands_out = !first.texts().any(is_number) || numbers(first) != numbers(second);
    if stands_out && builder.graph.rotations.degree.starts_with(&[1, 1]) {
        let text = "this row is read as an edge; if it is a header, name its columns source and \
                    target, and if it is a title, remove it";
        builder.warnings.add_at(first.at, text);
    }
    if ends != [0, 1] {
        return;
    }
    // A weight may be missing, but what else makes rows differ moves the cells or adds ends.
    let has_more = |row: &Row| row.fields.len() > 3;
    let is_suspect = share_a_name(&edges, [0, 2])
        || share_a_name(&edges, [1, 2])
        || rows.separator == Separator::Space
            && (has_words(&edges, 2) || edges.iter().any(has_more));
    match edges.iter().find(|row| row.fields.len() != first.fields.len()) {
        Some(row) if is_suspect => {
            let text = "the rows differ in length, and only the first two cells of each are read \
                        as nodes; give each edge a row, and put names with spaces in quotes";
            builder.warnings.add_at(row.at, text);
        }
        _ if has_third_end(&edges) => {
            let text = "the second column is read as the target; if the third is, add the header \
                        source, label, target";
            builder.warnings.add_at(first.at, text);
        }
        _ => {}
    }
}
