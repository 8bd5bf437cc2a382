//! The ways out of a grid point.

use super::query::{Destination, Query};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::Place;
use crate::diagram::route::board::{Board, FENCE, Wire, tracks};
use crate::diagram::route::window::Window;
use crate::graph::Vertex;

/// A link by which a route may leave a point.
pub(super) struct Exit<'a> {
    pub(super) link: usize,
    pub(super) wires: &'a [Wire],
    pub(super) heading: Heading,
    pub(super) ahead: Place,
    pub(super) is_arrival: bool,
    pub(super) estimate: u32,
}

impl<'a> Exit<'a> {
    /// `None` if it leads into a node, or through a frame that the edge has no reason to pass.
    #[inline]
    pub(super) fn new(
        board: &'a Board,
        query: &Query,
        from: Place,
        heading: Heading,
    ) -> Option<Self> {
        let (point, axis, mut ahead) = (board.point(from), 1 - heading.across(), from);
        ahead[axis] += if heading.is_ascending() { 1 } else { -1 };
        let (node, diagram) = (board.node_at(ahead), board.diagram);
        let is_arrival =
            node == query.ends[1].0 + 1 && matches!(query.aim, Destination::Target(..));
        if node != 0 {
            let frame = Vertex(node - 1);
            let may_enter = node != FENCE
                && match (diagram.is_frame(frame), is_arrival) {
                    (false, _) => is_arrival,
                    (true, true) => {
                        board.lines(frame).iter().all(|corner| corner[1 - axis] != ahead[1 - axis])
                    }
                    (true, false) => {
                        let [has_source, has_target] =
                            query.ends.map_each(|end| diagram.holds(frame, end));
                        has_source != has_target
                            && has_source == board.is_inside(frame, from)
                            && board.node_at(from) != node
                    }
                };
            if !may_enter {
                return None;
            }
        }
        let (link, estimate) = (board.link(point, heading), query.estimate(board, ahead, heading));
        Some(Self { link, wires: board.wires(link), heading, ahead, is_arrival, estimate })
    }

    /// The tracks of a slot, if the edge may take it.
    #[inline]
    pub(super) fn range(&self, query: &Query, slot: u32) -> Option<[i64; 2]> {
        let index = slot as usize / 2;
        let below = index.checked_sub(1).map(|below| self.wires[below].at);
        if slot % 2 == 1 {
            let wire = &self.wires[index];
            return (wire.net == query.net && below != Some(wire.at)).then_some([wire.at; 2]);
        }
        let [first, last] = tracks(self.ahead[self.heading.across()]);
        let range = [
            below.map_or(first, |at| at + 1),
            self.wires.get(index).map_or(last, |wire| wire.at - 1),
        ];
        (range[1] - range[0] > 8).then_some(range)
    }

    /// Whether the window on a side admits any of its gaps.
    pub(super) fn has_gap(&self, query: &Query, window: &Window, side: Heading) -> bool {
        let mut gaps = (0..=self.wires.len() as u32).filter_map(|gap| self.range(query, 2 * gap));
        gaps.any(|range| window.admit(side, range, false).is_some())
    }

    /// An edge between two that leave one box forces them apart, and then they need jogs.
    #[inline]
    pub(super) fn wedging(&self, board: &Board, query: &Query, slot: u32) -> u32 {
        let index = slot as usize / 2;
        let Some([below, above]) =
            self.wires.get(index.wrapping_sub(1)..=index).filter(|_| slot.is_multiple_of(2))
        else {
            return 0;
        };
        let is_foreign =
            |anchor: &u32| *anchor != 0 && query.ends.iter().all(|end| end.0 + 1 != *anchor);
        let is_wedged =
            below.anchors.iter().any(|anchor| is_foreign(anchor) && above.anchors.contains(anchor));
        if is_wedged { board.step[0] + board.step[1] } else { 0 }
    }
}
