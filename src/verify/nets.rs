//! Edges that shared ports or merged fans join, and the lines that they make together.

use std::cmp::Ordering;

use super::layout::{Location, Segment, Subject, compare};
use crate::Graph;
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::graph::{Dart, Edge};

/// By edge: the least edge of its net, if an end of it is shared. Empty if none is.
#[derive(Default)]
pub(super) struct Nets(Vec<Option<Edge>>);

impl Nets {
    pub(super) fn of(graph: &Graph) -> Self {
        if graph.port_count() == 0 && !graph.merges_fans() {
            return Self::default();
        }
        let ends = graph.terminals().into_iter().zip(graph.rotations.darts());
        let mut ends: Vec<_> = ends.filter_map(|(at, dart)| Some((at?, dart.edge()))).collect();
        ends.lean_sort();
        let mut parents: Vec<Option<Edge>> = Vec::new();
        for pair in ends.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            parents.resize(graph.rotations.edge_count(), None);
            let [a, b] = [pair[0].1, pair[1].1].map_each(|edge| find(&mut parents, edge));
            parents[a.max(b)] = Some(a.min(b));
        }
        // Each parent comes before its children.
        for edge in 0..parents.len() {
            parents[edge] = parents[edge].and_then(|parent| parents[parent]);
        }
        Self(parents)
    }

    pub(super) fn are_any(&self) -> bool {
        !self.0.is_empty()
    }

    fn net(&self, edge: Edge) -> Option<Edge> {
        *self.0.get(edge.index())?
    }

    /// Whether two edges may run together. An edge that shares no end may not even meet itself.
    pub(super) fn share(&self, a: Edge, b: Edge) -> bool {
        self.net(a).is_some() && self.net(a) == self.net(b)
    }
}

fn find(parents: &mut [Option<Edge>], mut edge: Edge) -> Edge {
    loop {
        let parent = *parents[edge].get_or_insert(edge);
        if parent == edge {
            return edge;
        }
        parents[edge] = parents[parent];
        edge = parent;
    }
}

/// The segments, with those of a net that overlap joined into one *run*, named for one of them.
pub(super) fn runs<'a>(layout: &'a Subject) -> impl Iterator<Item = Segment> + 'a {
    let alone = layout.segments().filter(|segment| layout.nets.net(segment.edge).is_none());
    alone.chain(shared_runs(layout))
}

/// The runs of the edges that share an end, in the order of [`RunKey`].
pub(super) fn shared_runs(layout: &Subject) -> Vec<Segment> {
    let mut runs: Vec<_> = shared_edges(layout).flat_map(|edge| layout.segments_of(edge)).collect();
    runs.lean_sort_by(|a, b| RunKey::of(layout, a).compare(&RunKey::of(layout, b)));
    runs.dedup_by(|next, run| {
        let (a, b) = (RunKey::of(layout, run), RunKey::of(layout, next));
        let overlaps = a.is_in_line_with(&b) && b.start[1] < run.span.max[a.axis];
        if overlaps {
            run.span = run.span.union(next.span);
        }
        overlaps
    });
    runs
}

fn shared_edges(layout: &Subject) -> impl Iterator<Item = Edge> {
    let edges = layout.clear_edges().take(layout.nets.0.len());
    edges.filter(|&edge| layout.nets.net(edge).is_some())
}

struct RunKey {
    net: Option<Edge>,
    axis: usize,
    /// The line, and the low end on it.
    start: [f64; 2],
}

impl RunKey {
    fn new(layout: &Subject, edge: Edge, axis: usize, at: Location) -> Self {
        Self { net: layout.nets.net(edge), axis, start: [at[1 - axis], at[axis]] }
    }

    fn of(layout: &Subject, segment: &Segment) -> Self {
        Self::new(layout, segment.edge, segment.axis(), segment.span.min)
    }

    fn compare(&self, other: &Self) -> Ordering {
        (self.net, self.axis).cmp(&(other.net, other.axis)).then(compare(&self.start, &other.start))
    }

    fn is_in_line_with(&self, other: &Self) -> bool {
        (self.net, self.axis, self.start[0]) == (other.net, other.axis, other.start[0])
    }
}

/// The bends at which three or four arms of a net meet, ascending. Where two straight runs cross,
/// no edge leaves its line, and so nothing parts.
pub(super) fn junctions(layout: &Subject) -> Vec<Location> {
    let runs = shared_runs(layout);
    let arms = |edge: Edge, at: Location, axis: usize| {
        let key = RunKey::new(layout, edge, axis, at);
        let end = runs.partition_point(|run| RunKey::of(layout, run).compare(&key).is_le());
        let near = runs[end.saturating_sub(2)..end].iter();
        let here = near
            .filter(|run| RunKey::of(layout, run).is_in_line_with(&key) && run.span.contains(at));
        here.map(|run| u8::from(run.span.min != at) + u8::from(run.span.max != at)).sum::<u8>()
    };
    let mut junctions = Vec::new();
    for edge in shared_edges(layout) {
        let is_junction = |&&at: &&Location| arms(edge, at, 0) + arms(edge, at, 1) >= 3;
        junctions.extend(layout.bends_of(edge).iter().filter(is_junction));
    }
    junctions.lean_sort_by(compare);
    junctions.dedup();
    junctions
}

/// The vertices and frames at which each net ends.
pub(super) struct NetEnds<'a> {
    layout: &'a Subject<'a>,
    /// By the least edge of a net, ascending; only if there are nets.
    ends: Option<Lists<u32>>,
}

impl<'a> NetEnds<'a> {
    pub(super) fn of(layout: &'a Subject<'a>) -> Self {
        let mut neighbours = Self { layout, ends: None };
        if layout.nets.are_any() {
            let darts = (0..2 * layout.graph.edge_count()).map(Dart);
            let pairs =
                darts.map(|dart| (neighbours.net(dart.edge()) as u32, neighbours.end(dart)));
            let mut ends = Lists::new(layout.nets.0.len(), pairs);
            (0..layout.nets.0.len()).for_each(|net| ends.of_mut(net).lean_sort());
            neighbours.ends = Some(ends);
        }
        neighbours
    }

    fn net(&self, edge: Edge) -> usize {
        self.layout.nets.net(edge).unwrap_or(edge).index()
    }

    /// Frames are numbered after the vertices.
    fn end(&self, dart: Dart) -> u32 {
        let frame =
            self.layout.frame_at(dart).map(|group| self.layout.graph.vertex_count() + group.0);
        frame.unwrap_or(self.layout.tail(dart).0)
    }

    /// Of the ends that `count`.
    pub(super) fn have_a_common_end(&self, a: Edge, b: Edge, count: impl Fn(u32) -> bool) -> bool {
        let Some(ends) = &self.ends else {
            let [a, b] = [a, b].map_each(|edge| edge.darts().map_each(|dart| self.end(dart)));
            return a.iter().any(|end| b.contains(end) && count(*end));
        };
        let mut lists = [a, b].map_each(|edge| ends.of(self.net(edge)));
        lists.lean_sort_by_key(|list| list.len());
        lists[0].iter().any(|end| lists[1].binary_search(end).is_ok() && count(*end))
    }
}
