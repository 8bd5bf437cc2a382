//! An edge runs against the direction only where something forces that very edge to.

use std::cell::OnceCell;

use super::cycles::{is_straight_across, returning_edges, strong_components};
use super::layout::{Bearing, Segment, Subject, heading};
use super::rank_sets::DrawnSets;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::{Author, Dart, Edge, Vertex};
use crate::{Direction, Embedding, Result, Setting};

/// Whether the drawing had to keep rotations, or an edge straight across the direction. Those come
/// before all that a direction asks.
fn is_outranked(layout: &Subject) -> bool {
    let graph = layout.graph;
    let has_rotations = graph.embedding() == Embedding::Given || graph.annotations.had_rotations;
    has_rotations && graph.demands.ranks.is_empty()
        || graph.rotations.edges().any(|edge| is_straight_across(layout, edge))
}

/// Whether the drawing must be one in ranks.
pub(super) fn is_in_ranks(layout: &Subject) -> bool {
    layout.rules.flow.is_some() && !is_outranked(layout)
}

/// The edges that a direction applies to.
fn directed<'a>(layout: &'a Subject) -> impl Iterator<Item = (Edge, Direction)> + 'a {
    let count = if layout.rules.flow.is_some() { layout.graph.edge_count() } else { 0 };
    (0..count).map(Edge).filter_map(|edge| Some((edge, layout.direction_of(edge)?)))
}

fn backward_segments(
    layout: &Subject,
    edge: Edge,
    direction: Direction,
) -> impl Iterator<Item = Segment> {
    let (points, against) = (layout.polyline(edge), Some((direction as u8 + 2) % 4));
    let is_backward = move |at: usize| heading(points[at], points[at + 1]) == against;
    layout.segments_of(edge).filter(move |segment| is_backward(segment.index as usize))
}

/// Those that have a segment against their direction.
pub(super) fn backward_edges<'a>(
    layout: &'a Subject,
) -> impl Iterator<Item = (Edge, Direction)> + 'a {
    directed(layout).filter(|&(edge, way)| backward_segments(layout, edge, way).next().is_some())
}

/// What may keep an edge from advancing. Each part is found when it is first needed.
pub(super) struct Excuses<'a> {
    layout: &'a Subject<'a>,
    sets: &'a DrawnSets<'a>,
    returning: OnceCell<Vec<bool>>,
    lines: OnceCell<WrappedLines<'a>>,
}

impl<'a> Excuses<'a> {
    pub(super) fn new(layout: &'a Subject<'a>, sets: &'a DrawnSets<'a>) -> Self {
        Self { layout, sets, returning: OnceCell::new(), lines: OnceCell::new() }
    }

    /// Whether a cycle or the rank sets may force it back, or into one rank.
    pub(super) fn may_return(&self, edge: Edge) -> bool {
        self.returning.get_or_init(|| returning_edges(self.layout, self.sets))[edge]
    }

    /// Those of the flow, if it may be wrapped and the edge belongs to it.
    fn lines_at(&self, edge: Edge) -> Option<&WrappedLines<'a>> {
        let Self { layout, .. } = *self;
        let is_cut =
            layout.graph.wraps() && layout.rules.scope_of(layout.region_of(edge)).is_none();
        let flow = layout.rules.flow.filter(|_| is_cut)?;
        Some(self.lines.get_or_init(|| WrappedLines::of(layout, flow)))
    }

    /// Whether the nodes of an edge may lie in different lines of a wrapped flow.
    pub(super) fn changes_lines(&self, edge: Edge) -> bool {
        self.lines_at(edge).is_some_and(|lines| {
            let [source, target] =
                edge.darts().map_each(|dart| lines.line_of(self.layout.tail(dart)));
            source != target
        })
    }

    /// Whether they do, as far as the edge's way back shows.
    pub(super) fn goes_round(&self, edge: Edge, direction: Direction) -> bool {
        self.changes_lines(edge) && backward_segments(self.layout, edge, direction).next().is_some()
    }
}

pub(super) fn check(layout: &Subject, excuses: &Excuses, author: Author) -> Result<()> {
    let graph = layout.graph;
    if !is_in_ranks(layout) || backward_edges(layout).next().is_none() {
        return Ok(());
    }
    let points = PointLoads::of(layout);
    // In releases 0.1 and 0.2, one cause anywhere let every edge run backward.
    if author == Author::Unmarked
        && (graph.port_count() + graph.group_count() > 0
            || graph.rotations.edges().any(|edge| excuses.may_return(edge))
            || graph.rotations.vertices().any(|vertex| points.is_full(vertex)))
    {
        return Ok(());
    }
    let is_forced = |&(edge, direction): &(Edge, Direction)| {
        let outside =
            || backward_segments(layout, edge, direction).filter(outside_blocks(layout, edge));
        excuses.may_return(edge)
            || lies_within_a_rank(layout, edge, direction)
            || edge.darts().iter().any(|&dart| is_turned_back(layout, &points, dart, direction))
            || outside().next().is_none()
            || author != Author::Unmarked
                && excuses.lines_at(edge).is_some_and(|lines| lines.are_joined_by(edge, outside()))
    };
    backward_edges(layout).find(|found| !is_forced(found)).map_or(Ok(()), |(edge, direction)| {
        let name = direction.name();
        let fault = format!("runs against the direction {name}, although nothing forces it to");
        Err(layout.edge_fault(edge, &fault))
    })
}

/// Whether it may do so, and does.
fn lies_within_a_rank(layout: &Subject, edge: Edge, direction: Direction) -> bool {
    layout.graph.settings.given(Setting::MIN_RANKS, edge.0) == Some(0.0)
        && layout.nodes_of(edge).is_some_and(|ends| layout.are_level(ends, direction))
}

/// An edge may run any way inside the turned groups that it leaves or enters.
fn outside_blocks(layout: &Subject, edge: Edge) -> impl Fn(&Segment) -> bool {
    let blocks = layout.rules.blocks(layout.regions_at(edge));
    move |segment| {
        let mut frames = blocks.iter().flatten().map(|block| layout.frames.get(block.index()));
        !frames.any(|frame| frame.is_none_or(|&frame| frame.union(segment.span) == frame))
    }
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
    /// The edges that leave it, and those that enter it, unless they are free or loops.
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
        let bound = graph.rotations.edges().filter(|&edge| layout.is_bound(edge));
        for dart in bound.flat_map(Edge::darts).filter(is_at_point) {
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
        let links = layout.graph.rotations.edges().filter_map(|edge| layout.nodes_of(edge));
        let arcs: Vec<_> = links.flat_map(|[a, b]| [[a.0, b.0], [b.0, a.0]]).collect();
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
    fn are_joined_by(&self, edge: Edge, mut backward: impl Iterator<Item = Segment>) -> bool {
        let Self { layout, direction, .. } = *self;
        let across = direction as usize % 2;
        let [source, target] = edge.darts().map_each(|dart| match layout.frame_at(dart) {
            Some(group) => layout.frames[group],
            None => layout.vertices[layout.tail(dart)],
        });
        let is_in_gap = |at: f64| {
            let mut at_nodes = edge.darts().into_iter().filter(|&d| layout.frame_at(d).is_none());
            source.max[across] < at
                && at < target.min[across]
                && !at_nodes.any(|dart| self.covers(self.parts[layout.tail(dart)], at))
        };
        edge.darts().iter().all(|&dart| self.starts_well(dart))
            && backward.all(|segment| is_in_gap(segment.span.min[across]))
    }

    /// A port, a point or a tip may leave an end no other place, and a turned group has its own way.
    fn starts_well(&self, dart: Dart) -> bool {
        let Self { layout, direction, .. } = *self;
        let (graph, vertex) = (layout.graph, layout.tail(dart));
        let has_few_places = layout.vertices[vertex].is_point() || graph.has_tips(vertex.0);
        drawn_side(layout, dart) != (side_with_flow(dart, direction) + 2) % 4
            || graph.demands.port(dart).is_some()
            || layout.rules.scope_of(graph.demands.home(vertex)).is_some()
            || has_few_places && layout.frame_at(dart).is_none()
    }

    /// The number of stretches that start no later than a place.
    fn count_to(&self, part: u32, at: f64) -> usize {
        self.covered.partition_point(|&(own, [low, _])| (own, low) <= (part, at))
    }

    fn line_of(&self, vertex: Vertex) -> usize {
        self.count_to(
            self.parts[vertex],
            self.layout.vertices[vertex].min[self.direction as usize % 2],
        )
    }

    fn covers(&self, part: u32, at: f64) -> bool {
        self.covered[..self.count_to(part, at)]
            .last()
            .is_some_and(|&(own, [_, high])| own == part && at <= high)
    }
}
