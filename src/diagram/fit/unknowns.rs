//! The unknowns of one pass, and where each border, segment and label lies in terms of them.

use super::Fitting;
use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::sort::FastSort;
use crate::diagram::model::span;
use crate::graph::{Dart, Edge, Vertex};

/// A coordinate, as a distance from an unknown.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Mark {
    pub(super) unknown: u32,
    pub(super) offset: i64,
}

impl Mark {
    pub(super) fn plus(self, distance: i64) -> Self {
        Self { offset: self.offset + distance, ..self }
    }
}

/// A segment across the axis, several of a net that lie on one another, or the side of a frame.
#[derive(Clone, Copy)]
pub(super) struct Barrier {
    pub(super) mark: Mark,
    pub(super) at: i64,
    pub(super) span: [i64; 2],
    /// The edge and the index of the segment.
    pub(super) segment: Option<(Edge, u32)>,
    /// At each end of the span: the dart that leaves a node there.
    pub(super) anchors: [Option<Dart>; 2],
}

#[derive(Clone, Copy, Default)]
pub(super) struct NodeMarks {
    /// The low and the high border of the hull.
    pub(super) hull: [Mark; 2],
    /// The low border of the core.
    pub(super) core: Mark,
}

pub(super) struct Unknowns {
    /// By unknown: its old coordinate.
    pub(super) old: Vec<i64>,
    pub(super) nodes: Vec<NodeMarks>,
    pub(super) wires: Vec<Barrier>,
    /// By tag: its low border.
    pub(super) tags: Vec<Mark>,
    /// By point of a route, one edge after another.
    points: Vec<Mark>,
    first_point: Vec<u32>,
}

impl Unknowns {
    pub(super) fn new(fitting: &Fitting, axis: Axis) -> Self {
        let (diagram, layout) = (fitting.diagram, &fitting.layout);
        let mut first_point = vec![0];
        for route in &layout.routes {
            first_point.push(first_point[first_point.len() - 1] + route.len() as u32);
        }
        let points = vec![Mark::default(); first_point[layout.routes.len()] as usize];
        let (old, nodes, wires, tags) = Default::default();
        let mut unknowns = Self { old, nodes, wires, tags, points, first_point };
        diagram.graph.vertices().for_each(|node| unknowns.add_node(fitting, node, axis));
        unknowns.add_segments(fitting, axis);
        for dart in diagram.graph.darts() {
            let exit = layout.exit(dart).filter(|(_, side)| side.across() != axis);
            let (Some((place, side)), node) = (exit, diagram.graph.tail[dart]) else { continue };
            // An edge may meet a frame from the inside.
            let is_high = match diagram.is_frame(node) {
                true => place[axis] == layout.boxes[node][1][axis],
                false => side.is_ascending(),
            };
            let end = unknowns.end(dart);
            unknowns.points[end] = unknowns.nodes[node].hull[usize::from(is_high)];
        }
        for tag in &fitting.tags {
            let mark = tag.held_mark(fitting, &unknowns, axis);
            let mark = mark.unwrap_or_else(|| unknowns.add(tag.bounds[0][axis]));
            unknowns.tags.push(mark);
        }
        unknowns
    }

    /// The points of an edge.
    pub(super) fn route(&self, edge: Edge) -> &[Mark] {
        &self.points[self.first_point[edge] as usize..self.first_point[edge.index() + 1] as usize]
    }

    /// Where a dart starts.
    pub(super) fn start(&self, dart: Dart) -> Mark {
        self.points[self.end(dart)]
    }

    fn end(&self, dart: Dart) -> usize {
        let is_last = dart.index() & 1;
        self.first_point[dart.edge().index() + is_last] as usize - is_last
    }

    fn add(&mut self, old: i64) -> Mark {
        self.old.push(old);
        Mark { unknown: self.old.len() as u32 - 1, offset: 0 }
    }

    fn add_node(&mut self, fitting: &Fitting, node: Vertex, axis: Axis) {
        let (rim, [low, high]) = (&fitting.rims[node], fitting.layout.boxes[node]);
        let first = self.add(low[axis]);
        let marks = if fitting.diagram.is_frame(node) {
            let hull = [first, self.add(high[axis])];
            let span = [low[1 - axis], high[1 - axis]];
            let side = |(mark, at)| Barrier { mark, at, span, segment: None, anchors: [None; 2] };
            self.wires.extend([(hull[0], low[axis]), (hull[1], high[axis])].map_each(side));
            NodeMarks { hull, core: first }
        } else if rim.is_elastic(axis) {
            NodeMarks { core: self.add(low[axis]), hull: [first, self.add(high[axis])] }
        } else {
            let [before, after] = rim.margins(axis);
            let core = first.plus(before);
            NodeMarks { hull: [first, core.plus(rim.size[axis] + after)], core }
        };
        self.nodes.push(marks);
    }

    fn add_segments(&mut self, fitting: &Fitting, axis: Axis) {
        let (diagram, mut shared) = (fitting.diagram, Vec::new());
        for (edge, route) in diagram.graph.edges().zip(&fitting.layout.routes) {
            for (index, ends) in
                route.windows(2).enumerate().filter(|(_, p)| p[0][axis] == p[1][axis])
            {
                let [low, high] = span(ends);
                let darts = [
                    (index == 0, edge.forward()),
                    (index + 2 == route.len(), edge.forward().twin()),
                ];
                let mut anchors = darts.map_each(|(is_end, dart)| {
                    (is_end && !diagram.is_frame(diagram.graph.tail[dart])).then_some(dart)
                });
                if !Heading::between(ends[0], ends[1]).is_ascending() {
                    anchors.reverse();
                }
                let (span, segment) = ([low[1 - axis], high[1 - axis]], Some((edge, index as u32)));
                let wire = Barrier { mark: Mark::default(), at: low[axis], span, segment, anchors };
                match diagram.links[edge].is_shared {
                    true => shared.push((diagram.links[edge].net, wire)),
                    false => self.add_wire(wire, false),
                }
            }
        }
        shared.fast_sort_by_key(|(net, wire)| (*net, wire.at, wire.span, wire.segment));
        for line in shared.chunk_by(|a, b| (a.0, a.1.at) == (b.0, b.1.at)) {
            for (index, &(_, wire)) in line.iter().enumerate() {
                let joins =
                    index > 0 && self.wires.last().is_some_and(|last| wire.span[0] <= last.span[1]);
                self.add_wire(wire, joins);
            }
        }
    }

    fn add_wire(&mut self, mut wire: Barrier, joins_the_last: bool) {
        match self.wires.last_mut().filter(|_| joins_the_last) {
            Some(last) => {
                last.span[1] = last.span[1].max(wire.span[1]);
                last.anchors = [0, 1].map_each(|end| last.anchors[end].or(wire.anchors[end]));
                wire.mark = last.mark;
            }
            None => {
                wire.mark = self.add(wire.at);
                self.wires.push(wire);
            }
        }
        if let Some((edge, index)) = wire.segment {
            let first = (self.first_point[edge] + index) as usize;
            self.points[first..first + 2].fill(wire.mark);
        }
    }
}
