//! A given drawing as points and straight lines.
//!
//! A box becomes its centre, with a spoke to each port. A box is convex, so spokes cross nothing
//! and keep the order of the ports:
//!
//! ```text
//!     +-------+
//!     |     .-+----
//!     |   o   |
//!     |     '-+----
//!     +-------+
//! ```

use std::cmp::Ordering;
use std::iter::once;
use std::ops::Range;

use crate::base::arrays::MapEach;
use crate::graph::{Dart, Edge, Graph, Vertex, index_type};

index_type! {
    /// A vertex under its own number, or a bend.
    Spot
}

/// x and y. Arrays compare by x first, which is the order of the sweep.
pub(super) type Position = [f64; 2];

/// `Greater` if, seen from `origin` on a screen, `b` lies clockwise of `a`. Exact.
pub(super) fn turn(origin: Position, a: Position, b: Position) -> Ordering {
    let [origin, a, b] = [origin, a, b].map(|[x, y]| robust::Coord { x, y });
    robust::orient2d(origin, a, b).partial_cmp(&0.0).expect("coordinates are finite")
}

/// What becomes of the points of a route that lie in or on the boxes at its ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum RouteEnds {
    Kept,
    Dropped,
}

pub(super) struct Sketch {
    /// By spot.
    pub(super) places: Vec<Position>,
    /// By dart.
    tail: Vec<Vertex>,
    /// By edge: its first bend, and lastly the number of spots.
    first_bend: Vec<u32>,
}

impl Sketch {
    /// Every vertex must have a position.
    pub(super) fn new(graph: &Graph, ports: RouteEnds) -> Self {
        let tail = graph.rotations.tail.clone();
        let centres = graph.rotations.vertices().map(|vertex| Frame::of(graph, vertex).centre());
        let mut places: Vec<Position> = centres.collect();
        let (mut first_bend, mut path) = (vec![places.len() as u32], Vec::new());
        for (edge, ends) in (0..).zip(tail.chunks_exact(2)) {
            let route = graph.route(edge);
            if !route.is_empty() {
                let frames = [ends[0], ends[1]].map_each(|end| Frame::of(graph, end));
                trace(route, frames, ports, &mut path);
                // A loop with one bend encloses nothing: it counts as not drawn.
                if path.len() > if ends[0] == ends[1] { 3 } else { 2 } {
                    places.extend(&path[1..path.len() - 1]);
                }
            }
            first_bend.push(places.len() as u32);
        }
        Self { places, tail, first_bend }
    }

    pub(super) fn edges(&self) -> impl Iterator<Item = Edge> + Clone + use<> {
        (0..self.tail.len() / 2).map(Edge::new)
    }

    /// The spots of an edge from source to target.
    pub(super) fn path(&self, edge: Edge) -> impl Iterator<Item = Spot> + Clone + use<> {
        let [source, target] = edge.darts().map_each(|d| self.tail[d].0);
        once(source).chain(self.bends(edge)).chain(once(target)).map(Spot)
    }

    /// The spot that a dart heads for as it leaves its vertex.
    pub(super) fn first_step(&self, dart: Dart) -> Spot {
        let mut bends = self.bends(dart.edge());
        let bend = if dart.is_forward() { bends.next() } else { bends.next_back() };
        Spot(bend.unwrap_or(self.tail[dart.twin()].0))
    }

    /// The edge that a spot is a bend of.
    pub(super) fn owner(&self, spot: Spot) -> Option<Edge> {
        self.first_bend.partition_point(|&first| first <= spot.0).checked_sub(1).map(Edge::new)
    }

    fn bends(&self, edge: Edge) -> Range<u32> {
        self.first_bend[edge]..self.first_bend[edge.index() + 1]
    }
}

/// Fills `path` with a route from centre to centre, without repeated points.
fn trace(
    mut route: &[Position],
    [source, target]: [Frame; 2],
    ports: RouteEnds,
    path: &mut Vec<Position>,
) {
    if ports == RouteEnds::Dropped {
        route = &route[route.iter().take_while(|&&place| source.holds(place)).count()..];
        let hidden = route.iter().rev().take_while(|&&place| target.holds(place)).count();
        route = &route[..route.len() - hidden];
    }
    path.clear();
    path.push(source.centre());
    path.extend(route.iter().map(|&place| flushed(place)));
    if let ([first, second, ..], [.., last_but_one, last]) = (route, route) {
        path[1] = source.port(*first, *second);
        path[route.len()] = target.port(*last, *last_but_one);
    }
    path.push(target.centre());
    path.dedup();
}

/// The box of a vertex; 0 by 0 for a point.
#[derive(Clone, Copy)]
struct Frame {
    corner: Position,
    size: [f64; 2],
}

impl Frame {
    fn of(graph: &Graph, vertex: Vertex) -> Self {
        let corner = graph.position(vertex.0).expect("every vertex has a position");
        Self { corner, size: graph.size(vertex.0).unwrap_or_default() }
    }

    fn centre(self) -> Position {
        flushed([0, 1].map_each(|axis| self.corner[axis] + self.size[axis] / 2.0))
    }

    fn holds(self, place: Position) -> bool {
        (0..2).all(|axis| (0.0..=self.size[axis]).contains(&(place[axis] - self.corner[axis])))
    }

    /// Where the spoke ends for a route that runs from `end` to `next`. In a box without area the
    /// spokes would overlap, so there they end a little way along the route.
    fn port(self, end: Position, next: Position) -> Position {
        let is_flat = (self.size[0] == 0.0) != (self.size[1] == 0.0);
        if !is_flat || !self.holds(end) {
            return flushed(end);
        }
        let length = (next[0] - end[0]).abs().max((next[1] - end[1]).abs()).max(1.0);
        flushed([0, 1].map_each(|axis| end[axis] + (next[axis] - end[axis]) / length / 4.0))
    }
}

/// The predicate is exact only while its products do not underflow. This also turns -0 into 0.
fn flushed(place: Position) -> Position {
    place.map_each(|value| if value.abs() < 1e-100 { 0.0 } else { value })
}
