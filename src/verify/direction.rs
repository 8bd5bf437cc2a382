//! An edge runs against the direction only where something forces that very edge to.

use std::cell::LazyCell;

use super::cycles::{nodes_of, on_cycles, strong_components};
use super::layout::{Bearing, Subject, darts, heading};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::{Author, Dart, Edge, Vertex};
use crate::{Direction, Embedding, Graph, Result};

/// Whether the drawing had to keep rotations, or an edge straight across the direction. Those come
/// before all that a direction asks.
pub(super) fn is_outranked(graph: &Graph, direction: Direction) -> bool {
    let along = (1 << direction as u8) | (1 << ((direction as u8 + 2) % 4));
    let is_across = |dart: Dart| {
        let port = graph.demands.port(dart).map(|port| graph.demands.ports[port]);
        graph.is_straight(dart.edge().0) && port.is_some_and(|port| port.sides.0 & along == 0)
    };
    graph.embedding() == Embedding::Given
        || graph.annotations.had_rotations
        || graph.rotations.darts().any(is_across)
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

pub(super) fn check(layout: &Subject, author: Author) -> Result<()> {
    let graph = layout.graph;
    let Some(direction) = graph.direction().filter(|&direction| !is_outranked(graph, direction))
    else {
        return Ok(());
    };
    let is_on_cycle = LazyCell::new(|| on_cycles(layout));
    let points = LazyCell::new(|| PointLoads::of(layout));
    let lines = LazyCell::new(|| WrappedLines::of(layout, direction));
    // In releases 0.1 and 0.2, one cause anywhere let every edge run backward.
    let has_any_cause = LazyCell::new(|| {
        graph.port_count() + graph.group_count() > 0
            || is_on_cycle.contains(&true)
            || graph.rotations.vertices().any(|vertex| points.is_full(vertex))
    });
    let is_forced = |edge: Edge| {
        is_on_cycle[edge]
            || darts(edge).iter().any(|&dart| is_turned_back(layout, &points, dart, direction))
            || graph.wraps() && lines.are_joined_by(edge)
    };
    let is_excused =
        |edge| if author == Author::Unmarked { *has_any_cause } else { is_forced(edge) };
    backward_edges(layout).find(|&edge| !is_excused(edge)).map_or(Ok(()), |edge| {
        let name = direction.name();
        let fault = format!("runs against the direction {name}, although nothing forces it to");
        Err(layout.edge_fault(edge, &fault))
    })
}

/// The side by which a dart leaves with the flow: the front of a source, or the back of a target.
fn side_with_flow(dart: Dart, direction: Direction) -> Bearing {
    (direction as u8 + if dart.is_forward() { 0 } else { 2 }) % 4
}

fn drawn_side(layout: &Subject, dart: Dart) -> Bearing {
    let [start, onward] = layout.first_step(dart);
    heading(start, onward).expect("the polylines were checked")
}

/// Whether an end has cause to lie on the side that faces against the flow.
fn is_turned_back(layout: &Subject, points: &PointLoads, dart: Dart, direction: Direction) -> bool {
    if layout.frame_at(dart).is_some() {
        return false;
    }
    let (graph, vertex) = (layout.graph, layout.tail(dart));
    let against = (side_with_flow(dart, direction) + 2) % 4;
    let port = graph.demands.port(dart).map(|port| graph.demands.ports[port]);
    let is_held = port.is_some_and(|port| port.offset.is_some() || graph.has_port_order(vertex.0));
    port.is_some_and(|port| port.sides.0 == 1 << against)
        || drawn_side(layout, dart) == against
            && (is_held || points.has_used_ports[vertex] || points.is_full(vertex))
}

/// By vertex: what takes up the four sides of a point. A box has room for any number of ends.
struct PointLoads {
    has_used_ports: Vec<bool>,
    /// The edges under the direction that leave it, and those that enter it.
    degrees: Vec<[u32; 2]>,
}

impl PointLoads {
    fn of(layout: &Subject) -> Self {
        let (graph, count) = (layout.graph, layout.vertices.len());
        let is_at_point = |&dart: &Dart| {
            layout.frame_at(dart).is_none() && layout.vertices[layout.tail(dart)].is_point()
        };
        let (mut has_used_ports, mut degrees) = (vec![false; count], vec![[0; 2]; count]);
        for dart in graph.rotations.darts().filter(is_at_point) {
            has_used_ports[layout.tail(dart)] |= graph.demands.port(dart).is_some();
        }
        for dart in directed(layout).flat_map(darts).filter(is_at_point) {
            degrees[layout.tail(dart)][dart.index() & 1] += 1;
        }
        Self { has_used_ports, degrees }
    }

    fn is_full(&self, vertex: Vertex) -> bool {
        self.degrees[vertex].iter().any(|&degree| degree >= 4)
    }
}

/// The lines of a wrapped flow, as far as coordinates show them. Each connected part has its own,
/// since parts are packed without regard to each other's gaps.
struct WrappedLines<'a> {
    layout: &'a Subject<'a>,
    direction: Direction,
    /// By vertex.
    parts: Vec<u32>,
    /// A part, and a stretch across the direction that its nodes cover. Ascending and disjoint.
    covered: Vec<(u32, [f64; 2])>,
}

impl<'a> WrappedLines<'a> {
    fn of(layout: &'a Subject<'a>, direction: Direction) -> Self {
        let links = layout.graph.rotations.edges().filter_map(|edge| nodes_of(layout, edge));
        let arcs: Vec<_> = links.flat_map(|[a, b]| [[a, b], [b, a]]).collect();
        let (parts, across) =
            (strong_components(layout.vertices.len(), &arcs), direction as usize % 2);
        let stretches = layout.vertices.iter().map(|node| [node.min[across], node.max[across]]);
        let mut covered: Vec<_> = parts.iter().copied().zip(stretches).collect();
        covered.lean_sort_by(|a, b| a.0.cmp(&b.0).then(a.1[0].total_cmp(&b.1[0])));
        covered.dedup_by(|next, kept| {
            let overlaps = next.0 == kept.0 && next.1[0] <= kept.1[1];
            if overlaps {
                kept.1[1] = kept.1[1].max(next.1[1]);
            }
            overlaps
        });
        Self { layout, direction, parts, covered }
    }

    /// Whether neither end of an edge faces against the flow, and it runs back only in gaps that lie past its
    /// source and before its target.
    fn are_joined_by(&self, edge: Edge) -> bool {
        let Self { layout, direction, .. } = *self;
        let (across, against) = (direction as usize % 2, Some((direction as u8 + 2) % 4));
        let [source, target] = darts(edge).map_each(|dart| match layout.frame_at(dart) {
            Some(group) => layout.frames[group],
            None => layout.vertices[layout.tail(dart)],
        });
        let is_in_gap = |at: f64| {
            let mut at_nodes = darts(edge).into_iter().filter(|&d| layout.frame_at(d).is_none());
            source.max[across] < at
                && at < target.min[across]
                && !at_nodes.any(|dart| self.covers(self.parts[layout.tail(dart)], at))
        };
        let segments = layout.polyline(edge).windows(2);
        let mut backward = segments.filter(|pair| heading(pair[0], pair[1]) == against);
        darts(edge).iter().all(|&dart| self.starts_well(dart))
            && backward.all(|pair| is_in_gap(pair[0][across]))
    }

    /// A port, a point or a tip may leave an end no other place.
    fn starts_well(&self, dart: Dart) -> bool {
        let Self { layout, direction, .. } = *self;
        let (graph, vertex) = (layout.graph, layout.tail(dart));
        let has_few_places = layout.vertices[vertex].is_point() || graph.has_tips(vertex.0);
        drawn_side(layout, dart) != (side_with_flow(dart, direction) + 2) % 4
            || graph.demands.port(dart).is_some()
            || has_few_places && layout.frame_at(dart).is_none()
    }

    fn covers(&self, part: u32, at: f64) -> bool {
        let end = self.covered.partition_point(|&(own, [low, _])| (own, low) <= (part, at));
        self.covered[..end].last().is_some_and(|&(own, [_, high])| own == part && at <= high)
    }
}
