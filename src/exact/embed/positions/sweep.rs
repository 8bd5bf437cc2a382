//! Whether a sketch is free of crossings: the sweep of Shamos and Hoey, in O(n log n).
//!
//! The sweep meets spots by x and then by y, as if its line were slightly tilted, so vertical
//! lines are no special case. It stops before it passes the first fault, and up to there the order
//! of the lines that it cuts is consistent.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::sketch::{Position, Sketch, Spot, turn};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::{FastSort, LeanSort};
use crate::graph::{Edge, Graph, Vertex};

/// Why a sketch is not a plane drawing.
pub(super) enum Fault {
    Coincide(Spot, Spot),
    OnEdge(Spot, Edge),
    Cross(Edge, Edge),
    Overlap(Edge, Edge),
}

impl Fault {
    pub(super) fn describe(&self, graph: &Graph, sketch: &Sketch) -> String {
        let edge = |edge: Edge| {
            let ends = edge.darts();
            let [source, target] = ends.map_each(|dart| graph.name(graph.rotations.tail[dart]));
            format!("edge {} ({source} to {target})", edge.0)
        };
        let spot = |spot: Spot| match sketch.owner(spot) {
            Some(owner) => format!("a point of {}", edge(owner)),
            None => graph.name(Vertex(spot.0)),
        };
        match *self {
            Self::Coincide(a, b) => format!("{} and {} coincide", spot(a), spot(b)),
            Self::OnEdge(a, b) => format!("{} lies on {}", spot(a), edge(b)),
            Self::Cross(a, b) if a == b => format!("{} crosses itself", edge(a)),
            Self::Overlap(a, b) if a == b => format!("{} runs back over itself", edge(a)),
            Self::Cross(a, b) => format!("{} crosses {}", edge(a.min(b)), edge(a.max(b))),
            Self::Overlap(a, b) => format!("{} overlaps {}", edge(a.min(b)), edge(a.max(b))),
        }
    }
}

/// A straight piece of an edge. The sweep meets `start` first.
#[derive(Clone, Copy)]
struct SweepSegment {
    start: Position,
    end: Position,
    edge: Edge,
}

impl SweepSegment {
    fn side(&self, place: Position) -> Ordering {
        turn(self.start, self.end, place)
    }

    fn crosses(&self, other: &SweepSegment) -> bool {
        let parts =
            |a: &SweepSegment, b: &SweepSegment| a.side(b.start) as i8 * (a.side(b.end) as i8) < 0;
        parts(self, other) && parts(other, self)
    }
}

/// From top to bottom, for lines that the sweep cuts at the same time. `Equal` means that they
/// touch.
impl Ord for SweepSegment {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.start == other.start {
            other.side(self.end)
        } else if self.start > other.start {
            other.side(self.start)
        } else {
            self.side(other.start).reverse()
        }
    }
}

impl PartialOrd for SweepSegment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for SweepSegment {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for SweepSegment {}

/// Finds a fault if there is one. Straight edges between the same two vertices are none.
pub(super) fn check(sketch: &Sketch) -> Result<(), Fault> {
    let mut spots: Vec<(Position, Spot)> =
        sketch.places.iter().copied().zip((0..).map(Spot::new)).collect();
    spots.fast_sort_by(|a, b| a.partial_cmp(b).expect("coordinates are finite"));
    if let Some(pair) = spots.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(Fault::Coincide(pair[0].1, pair[1].1));
    }
    let both_ways = sketch.edges().flat_map(|edge| {
        let pieces = sketch.path(edge).zip(sketch.path(edge).skip(1));
        pieces.flat_map(move |(a, b)| [(a.0, (b, edge)), (b.0, (a, edge))])
    });
    let neighbours = Lists::new(spots.len(), both_ways);
    let (mut cut, mut starting) = (BTreeSet::new(), Vec::new());
    for (here, spot) in spots {
        starting.clear();
        for &(other, edge) in neighbours.of(spot.index()) {
            let there = sketch.places[other];
            if there < here {
                cut.remove(&SweepSegment { start: there, end: here, edge });
            } else if there > here {
                starting.push(SweepSegment { start: here, end: there, edge });
            }
        }
        starting.lean_sort();
        starting.dedup_by_key(|line| line.end);
        pass(&cut, spot, here, &starting)?;
        cut.extend(&starting);
    }
    Ok(())
}

/// Checks a spot, and the lines that become neighbours there.
fn pass(
    cut: &BTreeSet<SweepSegment>,
    spot: Spot,
    here: Position,
    starting: &[SweepSegment],
) -> Result<(), Fault> {
    if let Some(pair) = starting.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(Fault::Overlap(pair[0].edge, pair[1].edge));
    }
    let probe = SweepSegment { start: here, end: here, edge: Edge(0) };
    let (above, below) = (cut.range(..probe).next_back(), cut.range(probe..).next());
    if let Some(line) = below.filter(|line| line.side(here).is_eq()) {
        return Err(Fault::OnEdge(spot, line.edge));
    }
    for pair in [(above, starting.first().or(below)), (starting.last(), below)] {
        if let (Some(a), Some(b)) = pair
            && a.crosses(b)
        {
            return Err(Fault::Cross(a.edge, b.edge));
        }
    }
    Ok(())
}
