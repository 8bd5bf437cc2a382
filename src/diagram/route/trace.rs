//! From the labels of a search to a route.

use super::board::{Board, line};
use super::search::SearchState;
use super::window::intersection;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::{Place, span, straighten, touch};
use crate::graph::Vertex;

/// A straight piece of the way.
pub(super) struct Leg {
    pub(super) heading: Heading,
    pub(super) range: [i64; 2],
    /// The point at which it ends.
    pub(super) end: Place,
}

/// The point at which the way to a label starts, and its legs.
pub(super) fn legs(labels: &[SearchState], last: u32) -> (Place, Vec<Leg>) {
    let (mut start, mut legs) = ([0; 2], Vec::<Leg>::new());
    for label in
        std::iter::successors(labels.get(last as usize), |label| labels.get(label.parent as usize))
    {
        if legs.last().is_none_or(|leg| leg.heading != label.heading) {
            legs.push(Leg {
                heading: label.heading,
                range: label.range,
                end: label.ahead.map_each(i64::from),
            });
        }
        start = label.ahead.map_each(i64::from);
        start[1 - label.heading.across()] -= if label.heading.is_ascending() { 1 } else { -1 };
    }
    legs.reverse();
    (start, legs)
}

/// `None` if a gap has no track left.
pub(super) fn route(
    board: &mut Board,
    ends: [Vertex; 2],
    mut legs: Vec<Leg>,
) -> Option<Vec<Place>> {
    for index in 1..legs.len() {
        let [before, after] = &mut legs[index - 1..=index] else { continue };
        shun_opposite_corners(board, before, after);
    }
    let is_inward = board.diagram.holds(ends[0], ends[1]);
    let mut place =
        board.layout.boxes[ends[0]][usize::from(legs[0].heading.is_ascending() != is_inward)];
    let mut route = Vec::with_capacity(legs.len() + 1);
    for leg in &legs {
        place[leg.heading.across()] = board.give_track(leg.heading.across(), leg.range)?;
        route.push(place);
    }
    let Leg { heading, end, .. } = legs[legs.len() - 1];
    let (axis, target) = (1 - heading.across(), board.layout.boxes[ends[1]]);
    let is_high = match board.diagram.is_frame(ends[1]) {
        true => line(target[1][axis]) == end[axis],
        false => !heading.is_ascending(),
    };
    place[axis] = target[usize::from(is_high)][axis];
    route.push(place);
    cut_loops(&mut route);
    Some(route)
}

/// Two edges that turn at one point from opposite links cross twice or not at all, and no slot says
/// which. Either leg can keep them apart by staying on its own side.
///
/// ```text
///         |
///     --. '--
///       |
/// ```
fn shun_opposite_corners(board: &Board, before: &mut Leg, after: &mut Leg) {
    let point = board.point(before.end);
    let [ahead, aside] =
        [before.heading, after.heading.opposite()].map_each(|h| board.wires(board.link(point, h)));
    for (wires, others, leg, toward) in [
        (ahead, aside, &mut before.range, after.heading),
        (aside, ahead, &mut after.range, before.heading.opposite()),
    ] {
        let turns_here = |at: i64, edge| {
            others.iter().any(|other| other.edge == edge && other.span.contains(&at))
        };
        for wire in wires.iter().filter(|wire| turns_here(wire.at, wire.edge)) {
            let clear = if toward.is_ascending() {
                [wire.at + 1, i64::MAX]
            } else {
                [i64::MIN, wire.at - 1]
            };
            *leg =
                intersection(*leg, clear).filter(|range| range[1] - range[0] > 8).unwrap_or(*leg);
        }
    }
}

/// A greedy search may come back to a point where it has been.
fn cut_loops(route: &mut Vec<Place>) {
    let mut first = 0;
    while first + 4 < route.len() {
        let early = span(&route[first..]);
        match (first + 3..route.len() - 1).rev().find(|&late| touch(early, span(&route[late..]))) {
            Some(late) => {
                let [low, high] = span(&route[late..]);
                let meeting =
                    [0, 1].map_each(|axis| route[first][axis].clamp(low[axis], high[axis]));
                route.splice(first + 1..=late, [meeting]);
                straighten(route);
                first = 0;
            }
            None => first += 1,
        }
    }
}
