//! Lists with a node and any number of its neighbours in each row.

use hashbrown::HashSet;

use super::header::named_header;
use super::names::vertex;
use super::rows::{Row, Rows};
use super::sample::{column, has_words, share_a_name, starts_differ};
use super::separator::Separator;
use crate::Result;
use crate::base::messages::quote;
use crate::graph::attributes::{Owner, Value};
use crate::io::builder::Builder;
use crate::io::interchange::values::json_string;

/// The interactions that the manual of Cytoscape suggests.
const CODES: [&str; 8] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

/// How other common ones start.
const VERBS: [&str; 7] =
    ["interact", "activat", "inhibit", "bind", "regulat", "controls-", "in-complex"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ListForm {
    /// `a b c`, as networkx's `write_adjlist` has it.
    Adjacency,
    /// `a pp b c`, the Simple Interaction Format of Cytoscape.
    Interactions,
}

impl ListForm {
    /// The kind of list, if it is one, and a warning if that is a guess.
    pub(super) fn of(
        rows: &Rows,
        sample: &[Row],
        most_nodes: usize,
    ) -> Option<(Self, Option<&'static str>)> {
        if has_stamp(rows.text) {
            return Some((Self::Adjacency, None));
        }
        if named_header(sample).is_some() {
            return None;
        }
        if rows.separator.is_blank() && could_be_interactions(sample) {
            let kinds: HashSet<&str> = column(sample, 1).collect();
            if kinds.iter().all(|kind| is_interaction(kind) || is_connector(kind)) {
                return Some((Self::Interactions, None));
            }
            if has_third_end(sample) && 2 * kinds.len() <= column(sample, 1).count() {
                let guess = "the rows are read as Cytoscape's SIF: a source, an interaction and \
                             targets; if they are not, add a header with source and target";
                return Some((Self::Interactions, Some(guess)));
            }
        }
        let guess = "the rows are read as an adjacency list: a node and its neighbours; if they \
                     are not, add a header with source and target";
        (starts_differ(sample) && is_adjacency(rows, most_nodes))
            .then_some((Self::Adjacency, Some(guess)))
    }

    pub(super) fn read(self, builder: &mut Builder, rows: &Rows) -> Result<()> {
        let has_interaction = self == Self::Interactions;
        builder.graph.set_directed(has_interaction);
        for row in rows.iter() {
            self.check(builder, &row)?;
            let Some(source) = vertex(builder, row.at, row.field(0))? else { continue };
            for name in row.texts().skip(1 + usize::from(has_interaction)) {
                let Some(target) = vertex(builder, row.at, name)? else { continue };
                let edge = Owner::Edge(builder.add_edge(row.at, source, target)?);
                if has_interaction {
                    builder.charge_attribute(row.at, "interaction", row.field(1))?;
                    builder.attributes.set(edge, "interaction", Value(&json_string(row.field(1))));
                }
            }
        }
        if has_interaction { Ok(()) } else { check_rows(builder, rows) }
    }

    fn check(self, builder: &Builder, row: &Row) -> Result<()> {
        super::check_quotes(builder, row)?;
        let cause = match self {
            Self::Adjacency if row.field(1).starts_with('{') || row.dictionary.is_some() => {
                "this is a multiline adjacency list; write the graph with write_edgelist".into()
            }
            Self::Interactions if is_connector(row.field(1)) => {
                format!("{} joins no nodes; write -> or -- between them", quote(row.field(1)))
            }
            Self::Interactions if row.fields.len() == 2 => {
                "this row of a SIF file has an interaction and no target".into()
            }
            _ => return Ok(()),
        };
        Err(builder.error(row.at, &cause))
    }
}

/// networkx gives each node one row. Where it seems not to, names were split at their spaces.
fn check_rows(builder: &Builder, rows: &Rows) -> Result<()> {
    if rows.separator != Separator::Space {
        return Ok(());
    }
    let names: HashSet<_> = rows.iter().map(|mut row| row.fields.swap_remove(0)).collect();
    for row in rows.iter().filter(|row| row.fields.len() > 2) {
        if let Some(name) = row.texts().find(|&name| !names.contains(name)) {
            let cause = format!(
                "{} has no row in this adjacency list; if names hold spaces, write it with \
                 another delimiter",
                quote(name)
            );
            return Err(builder.error(row.at, &cause));
        }
    }
    Ok(())
}

/// networkx starts an adjacency list with the command line, the time and the graph's name.
fn has_stamp(text: &str) -> bool {
    let mut lines = text.trim_start().lines().filter(|line| !line.is_empty());
    let mut starts = |start| lines.next().is_some_and(|line| line.starts_with(start));
    starts("#") && starts("# GMT ") && starts("#")
}

/// Whether every name has one row, some have no neighbour there, and a row names only nodes whose
/// rows follow. networkx writes an undirected graph so.
fn is_adjacency(rows: &Rows, most_nodes: usize) -> bool {
    let has_width =
        |is_wanted: fn(usize) -> bool| rows.iter().any(|row| is_wanted(row.fields.len()));
    if !has_width(|width| width == 1) || !has_width(|width| width > 2) {
        return false;
    }
    let mut names = HashSet::new();
    rows.iter()
        .take(most_nodes)
        .all(|mut row| row.dictionary.is_none() && names.insert(row.fields.swap_remove(0)))
        && rows.iter().all(|row| {
            names.remove(row.field(0))
                && row.texts().skip(1).all(|name| names.contains(name))
                && row.texts().collect::<HashSet<_>>().len() == row.fields.len()
        })
}

/// Whether the second column holds words that are no nodes, with nodes on both sides.
fn could_be_interactions(sample: &[Row]) -> bool {
    let is_phrase = |row: &Row| row.fields.len() > 3 && row.field(2) == sample[0].field(2);
    has_words(sample, 1)
        && sample.iter().all(|row| row.fields.len() != 2 && row.dictionary.is_none())
        && !share_a_name(sample, [0, 1])
        && !share_a_name(sample, [1, 2])
        // Numbers after names are weights.
        && (has_words(sample, 2) || !has_words(sample, 0))
        // In `a interacts with b` the third word is no target.
        && !(sample.len() > 1 && sample.iter().all(is_phrase))
}

/// Whether the third column names sources, and the second does not.
pub(super) fn has_third_end(sample: &[Row]) -> bool {
    has_words(sample, 2) && share_a_name(sample, [0, 2]) && !share_a_name(sample, [0, 1])
}

fn is_interaction(text: &str) -> bool {
    let word = text.trim_matches(['(', ')']);
    CODES.contains(&word) || VERBS.iter().any(|verb| word.starts_with(verb))
}

/// Such as the dash of `a - b`.
fn is_connector(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| "-–—<>=→←↔".contains(c))
}
