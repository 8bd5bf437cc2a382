//! How each edge is drawn. Most hop from row to row, and the others stay in one rank.
//!
//! A loop hugs its node as a *ring*, and an edge between neighbours in a rank is a *bridge*. Where
//! that cannot be, both ends run down to a *hairpin* in a row of its own, as two edges would.
//!
//! ```text
//!     [ ]=)        [   ]          [ ]--[ ]        [ ]  [ ]  [ ]
//!                   | |label                       |         |
//!                   '-'                            '---------'
//! ```

use super::view::FLANKS;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::{Body, Diagram, Host, Place};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Routing {
    Hops,
    /// With the flank that its ends prefer.
    Ring(Heading),
    /// With the ranks that it passes before it turns.
    Hairpin(u32),
    /// Within a rank, whose order is not yet known.
    Level,
    Bridge,
}

impl Routing {
    pub(super) fn is_hairpin(self) -> bool {
        matches!(self, Self::Hairpin(_))
    }
}

/// By edge, before there are ranks.
pub(super) fn of_loops(diagram: &Diagram) -> Vec<Routing> {
    let mut loops = vec![Routing::Hops; diagram.links.len()];
    for node in diagram.graph.vertices() {
        let star = diagram.star(node);
        let own = || star.iter().filter(|d| d.is_forward() && diagram.is_loop(d.edge()));
        let count = own().count();
        let is_plain = |dart: &Dart| {
            let end = diagram.ends[*dart];
            end.sides == Sides::ANY && end.order.is_none() && end.turn.is_none()
        };
        // A ring's label needs a flank to itself.
        let has_flanks = count > 0
            && diagram.nodes[node].kind == Body::Box
            && count + usize::from(diagram.caption(Host::Node(node)).is_some()) <= 2
            && star.iter().all(is_plain);
        for (index, dart) in own().enumerate() {
            let flank = FLANKS[usize::from(!has_flanks || index == 0)];
            let is_ring = may_be_a_ring(diagram, dart.edge(), has_flanks);
            loops[dart.edge()] = if is_ring { Routing::Ring(flank) } else { Routing::Hairpin(0) };
        }
    }
    loops
}

fn may_be_a_ring(diagram: &Diagram, edge: Edge, has_a_flank: bool) -> bool {
    let darts = edge.darts();
    let [from, to] = darts.map_each(|dart| diagram.ends[dart].terminal);
    let has_room = |caption: usize| has_a_flank && diagram.captions[caption].labels.len() == 1;
    (from.is_none() || from != to)
        && darts.iter().all(|&dart| diagram.caption(Host::End(dart)).is_none())
        && diagram.caption(Host::Middle(edge)).is_none_or(has_room)
}

/// The sides that a ring passes between two places, each a side and a coordinate on it. It goes
/// round fewer corners if it can, and else past the side that is less `busy`.
pub(super) fn sides_passed(ends: [(Heading, i64); 2], busy: [usize; 4]) -> Vec<Heading> {
    let [from, to] = ends.map_each(|end| end.0);
    match from.turns_to(to) {
        0 => vec![from],
        2 => {
            let [one, other] = [1, 3].map_each(|turns| from.turned(turns));
            vec![from, if busy[other.index()] < busy[one.index()] { other } else { one }, to]
        }
        _ => vec![from, to],
    }
}

/// The corners of a ring. By side, `lines` has the coordinate at which it runs there.
pub(super) fn corners(ends: [(Heading, i64); 2], sides: &[Heading], lines: [i64; 4]) -> Vec<Place> {
    let on = |side: Heading, at: i64| {
        let mut place = [lines[side.index()]; 2];
        place[side.across()] = at;
        place
    };
    let turns = sides.windows(2).map(|pair| on(pair[0], lines[pair[1].index()]));
    let [first, last] = ends.map_each(|(side, at)| on(side, at));
    std::iter::once(first).chain(turns).chain([last]).collect()
}
