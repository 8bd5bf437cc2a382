//! Edge lists: an edge a line, as plain text or CSV.
//!
//! No edge list says what it is. The first rows tell the separator, then whether a row is a path, a
//! node with its neighbours or one edge, and then the header and the columns of the ends.

mod aligned;
mod cells;
mod columns;
mod cytoscape;
mod doubts;
mod header;
mod likely;
mod names;
mod neighbours;
mod python;
mod rows;
mod sample;
mod separator;
mod table;

pub(super) use likely::{has_one_column, is_likely};
use neighbours::ListForm;
use rows::{Row, Rows};
use separator::Separator;

use super::builder::Builder;
use crate::{Graph, Result};

pub(super) fn read(mut builder: Builder) -> Result<Graph> {
    let rows = Rows::new(builder.text);
    let (sample, most_nodes) = (rows.sample(), builder.graph.limits().vertices as usize);
    // An open quote would explain whatever else is odd about these rows.
    sample.iter().try_for_each(|row| check_quotes(&builder, row))?;
    if rows.separator.makes_chains() {
        builder.graph.set_directed(rows.separator == Separator::Arrow);
        rows.iter().try_for_each(|row| chain(&mut builder, &row))?;
    } else if let Some((list, guess)) = ListForm::of(&rows, &sample, most_nodes) {
        guess.into_iter().for_each(|guess| builder.warnings.add(guess));
        list.read(&mut builder, &rows)?;
    } else {
        table::read(&mut builder, &rows, &sample)?;
    }
    names::check(&mut builder);
    Ok(builder.finish())
}

fn check_quotes(builder: &Builder, row: &Row) -> Result<()> {
    let cause = "this quote is not closed; a quote within a name is written twice, inside quotes";
    row.open_quote.map_or(Ok(()), |at| Err(builder.error(at, cause)))
}

/// `a -> b -> c`.
fn chain(builder: &mut Builder, row: &Row) -> Result<()> {
    check_quotes(builder, row)?;
    let mut previous = None;
    for name in row.texts().map(|name| name.trim_end_matches(';').trim_end()) {
        let Some(vertex) = names::vertex(builder, row.at, name)? else { continue };
        if let Some(source) = previous.replace(vertex) {
            builder.add_edge(row.at, source, vertex)?;
        }
    }
    Ok(())
}
