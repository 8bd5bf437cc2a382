//! What a search looks for, and at which prices.

use crate::base::heading::Heading;
use crate::base::measure::BACKWARD;
use crate::diagram::model::{Bounds, Place};
use crate::diagram::route::window::Window;
use crate::diagram::route::{Board, PITCH};
use crate::graph::{Dart, Vertex};

/// What one search is for.
pub(super) struct Query<'a> {
    pub(super) ends: [Vertex; 2],
    pub(super) net: u32,
    /// 1 if it may run on the wires of its net, else 0.
    pub(super) shares: u32,
    pub(super) bend: u32,
    /// By heading: what a segment costs besides.
    pub(super) tolls: [u32; 4],
    pub(super) course: Option<Heading>,
    /// No route of this cost or more is wanted.
    pub(super) bound: u32,
    pub(super) aim: Destination<'a>,
    pub(super) strategy: Strategy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strategy {
    /// Exact, and greedy once its patience is at an end.
    Exact,
    /// Exact, or not at all.
    Bounded,
    Greedy,
}

pub(super) enum Destination<'a> {
    Target(Bounds, &'a Window),
    /// Every point where this says that the cost is low enough.
    Flood(&'a dyn Fn(Place, u32) -> bool),
}

impl<'a> Query<'a> {
    pub(super) fn new(board: &Board, dart: Dart, bound: u32, aim: Destination<'a>) -> Self {
        let (diagram, edge) = (board.diagram, dart.edge());
        let (course, mut tolls) = (diagram.course(dart), [0; 4]);
        if let Some(course) = course {
            tolls[course.opposite().index()] = (PITCH * BACKWARD) as u32;
        }
        let (ends, link) =
            ([diagram.graph.tail[dart], diagram.graph.head(dart)], &diagram.links[edge]);
        Self {
            ends,
            net: link.net,
            shares: link.is_shared.into(),
            bend: board.bend(edge),
            tolls,
            course,
            bound,
            aim,
            strategy: Strategy::Exact,
        }
    }

    /// About the least that it costs to go on from entering a point.
    pub(super) fn estimate(&self, board: &Board, place: Place, heading: Heading) -> u32 {
        let Destination::Target([low, high], window) = self.aim else { return 0 };
        let (mut cost, mut bends) = (0, 0);
        let mut is_along = [false; 4];
        for axis in [0, 1] {
            let (past, short) = (place[axis] - high[axis], low[axis] - place[axis]);
            if past > 0 || short > 0 {
                let needed = Heading::along(axis).turned(if past > 0 { 2 } else { 0 });
                let step =
                    if self.shares == 1 { board.shared_step(axis) } else { board.step[axis] };
                cost += past.max(short) as u32 * step
                    + if needed == heading { 0 } else { self.tolls[needed.index()] };
                bends = bends.max([0, 1, 2, 1][usize::from(heading.turns_to(needed))]);
                is_along[needed.index()] = true;
            }
        }
        // A last segment that the way there does not have takes a bend more.
        let ends_well =
            Heading::ALL.into_iter().any(|h| is_along[h.index()] && window.is_open(h.opposite()));
        cost + (bends + u32::from(!ends_well && cost > 0))
            * if self.shares == 1 { 0 } else { self.bend }
    }
}
