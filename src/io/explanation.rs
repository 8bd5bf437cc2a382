//! Writes why a drawing has its bends, as text.

use std::io::{self, Write};

use super::Output;
use crate::base::arrays::MapEach;
use crate::base::messages::counted;
use crate::graph::Vertex;
use crate::graph::ids::Id;
use crate::{Cycle, Error, ErrorKind, Explanation, Graph, Result};

/// Refuses an explanation that was made for another graph.
pub(super) fn check(graph: &Graph, explanation: &Explanation) -> Result<()> {
    let follows_edges = |cycle: &Cycle| {
        let next = cycle.vertices.iter().cycle().skip(1);
        cycle.vertices.len() == cycle.edges.len()
            && cycle.vertices.iter().zip(next).zip(&cycle.edges).all(|((&from, &to), &edge)| {
                graph.ends(edge).is_some_and(|ends| ends == [from, to] || ends == [to, from])
            })
    };
    let is_tree = (0..).zip(&explanation.tree).all(|(index, node)| {
        node.parent.is_none_or(|parent| parent < index)
            && node.poles.iter().all(|&pole| pole < graph.vertex_count())
    });
    if is_tree && explanation.cycles.iter().all(follows_edges) {
        return Ok(());
    }
    Err(Error::new(ErrorKind::InvalidArgument, "the explanation is not of this graph"))
}

pub(super) fn write(
    graph: &Graph,
    explanation: &Explanation,
    with_tree: bool,
    out: &mut Output,
) -> io::Result<()> {
    if explanation.cycles.is_empty() {
        writeln!(out, "0 bends: no cycle is short of corners.")?;
    } else {
        let cycles = counted(explanation.cycles.len() as u64, "cycle");
        writeln!(out, "{}, forced by {cycles}:", counted(explanation.bends, "bend"))?;
    }
    for cycle in &explanation.cycles {
        write!(out, "  {}:", headline(cycle))?;
        for &vertex in &cycle.vertices {
            write!(out, " {}", word(graph, vertex))?;
        }
        writeln!(out)?;
    }
    for note in &explanation.notes {
        writeln!(out, "Note: {note}.")?;
    }
    if with_tree { write_tree(graph, explanation, out) } else { Ok(()) }
}

/// Such as `1 bend, short of convex corners`.
pub(super) fn headline(cycle: &Cycle) -> String {
    let corners = if cycle.reflex { "reflex" } else { "convex" };
    format!("{}, short of {corners} corners", counted(cycle.bends, "bend"))
}

/// A vertex's id in full, in quotes if it would not read as one word.
pub(super) fn word(graph: &Graph, vertex: u32) -> String {
    let is_plain = |c: char| !c.is_whitespace() && !c.is_control() && c != '"';
    match graph.annotations.ids.get(Vertex(vertex)) {
        Id::Text(text) if text.is_empty() || !text.chars().all(is_plain) => format!("{text:?}"),
        id => id.into_text().into_owned(),
    }
}

fn write_tree(graph: &Graph, explanation: &Explanation, out: &mut Output) -> io::Result<()> {
    /// Deeper nodes show their depth as a number, or a deep tree would fill the square of its size.
    const DEEPEST_INDENT: usize = 24;
    if explanation.tree.is_empty() {
        return writeln!(out, "\nNo SPQ*-tree: the series-parallel solver met no cycle.");
    }
    writeln!(out, "\nSPQ*-tree:")?;
    let mut depths: Vec<usize> = Vec::with_capacity(explanation.tree.len());
    for node in &explanation.tree {
        let depth = node.parent.map_or(0, |parent| depths[parent as usize] + 1);
        depths.push(depth);
        write!(out, "  {:1$}", "", 2 * depth.min(DEEPEST_INDENT))?;
        if depth > DEEPEST_INDENT {
            write!(out, "(depth {depth}) ")?;
        }
        let [from, to] = node.poles.map_each(|pole| word(graph, pole));
        // Adding zero turns -0 into 0.
        let ([low, high], spirality) =
            (node.interval.map_each(|end| end + 0.0), node.spirality + 0.0);
        let (kind, budget) = (node.kind.name(), node.budget);
        write!(out, "{kind} {from} to {to}: interval [{low}, {high}], ")?;
        writeln!(out, "budget {budget}, spirality {spirality}")?;
    }
    Ok(())
}
