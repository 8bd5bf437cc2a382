//! What is asked of the course of each edge: its length, its straightness and its direction.

use super::layout::{Subject, heading};
use crate::base::lists::Lists;
use crate::graph::Edge;
use crate::{Embedding, Result, Setting};

pub(super) fn check_lengths(layout: &Subject) -> Result<()> {
    for edge in layout.graph.settings.owners(Setting::MIN_LENGTH).map(Edge) {
        let (length, least) = (layout.length_of(edge), layout.graph.min_length(edge.0));
        if length + layout.tolerance * (layout.polyline(edge).len() as f64) < least {
            let fault = format!("is {length} long, below its least length of {least}");
            return Err(layout.edge_fault(edge, &fault));
        }
    }
    Ok(())
}

/// Those that were to be straight.
pub(super) fn bent_edges<'a>(layout: &'a Subject) -> impl Iterator<Item = Edge> + 'a {
    layout
        .graph
        .settings
        .owners(Setting::STRAIGHT)
        .map(Edge)
        .filter(|&edge| layout.graph.is_straight(edge.0) && !layout.bends_of(edge).is_empty())
}

/// The edges that the direction applies to.
fn directed<'a>(layout: &'a Subject) -> impl Iterator<Item = Edge> + 'a {
    let graph = layout.graph;
    let count = if graph.direction().is_some() { graph.edge_count() } else { 0 };
    let is_loop = |edge| graph.ends(edge).is_some_and(|[source, target]| source == target);
    (0..count).filter(move |&edge| !graph.is_free(edge) && !is_loop(edge)).map(Edge)
}

/// Those that have a segment against the direction.
pub(super) fn backward_edges<'a>(layout: &'a Subject) -> impl Iterator<Item = Edge> + 'a {
    let against = layout.graph.direction().map(|direction| (direction as u8 + 2) % 4);
    directed(layout).filter(move |&edge| {
        layout.polyline(edge).windows(2).any(|pair| heading(pair[0], pair[1]) == against)
    })
}

/// A backward edge is a fault where nothing can force one.
pub(super) fn check_direction(layout: &Subject) -> Result<()> {
    let graph = layout.graph;
    let Some((first, direction)) = backward_edges(layout).next().zip(graph.direction()) else {
        return Ok(());
    };
    let is_bound = graph.port_count() + graph.group_count() > 0
        || graph.embedding() == Embedding::Given
        || graph.annotations.had_rotations;
    let arcs = directed(layout).filter_map(|edge| graph.ends(edge.0));
    if is_bound || forces_a_backward_edge(layout, arcs.collect()) {
        return Ok(());
    }
    let fault =
        format!("runs against the direction {}, although the graph has no cycle", direction.name());
    Err(layout.edge_fault(first, &fault))
}

/// Whether there is a cycle, or a point with four edges that all leave or all enter it.
fn forces_a_backward_edge(layout: &Subject, arcs: Vec<[u32; 2]>) -> bool {
    let count = layout.vertices.len();
    let heads = Lists::new(count, arcs.iter().map(|&[tail, head]| (tail, head as usize)));
    let mut waiting = vec![0; count];
    heads.all().iter().for_each(|&head| waiting[head] += 1);
    if (0..count).any(|v| layout.vertices[v].is_point() && heads.of(v).len().max(waiting[v]) >= 4) {
        return true;
    }
    let mut ready: Vec<_> = (0..count).filter(|&vertex| waiting[vertex] == 0).collect();
    while let Some(vertex) = ready.pop() {
        for &head in heads.of(vertex) {
            waiting[head] -= 1;
            ready.extend((waiting[head] == 0).then_some(head));
        }
    }
    waiting.iter().any(|&count| count > 0)
}
