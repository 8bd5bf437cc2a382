//! The places beside its owner that a label may take.

use hashbrown::HashSet;

use super::cell::{Slot, Wall};
use super::{GridSegment, UnitStep};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::drawing::Drawing;
use crate::graph::demands::Anchor;
use crate::graph::{Dart, Edge, Graph, Vertex};

/// The steps on either side of an edge's middle that its label may lie at.
const REACH: u32 = 2;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct CellSeat {
    /// The line numbers of its top-left corner.
    pub(super) cell: [usize; 2],
    pub(super) wall: Wall,
    pub(super) slot: Slot,
}

impl CellSeat {
    /// Above and below a step, or right and left of it.
    fn beside(UnitStep { start, axis }: UnitStep, slot: Slot) -> [Self; 2] {
        [axis == 0, axis != 0].map_each(|is_far| {
            let mut cell = start;
            cell[1 - axis] -= usize::from(is_far);
            Self { cell, wall: Wall { axis, is_far }, slot }
        })
    }
}

/// A seat, and how much less plainly it shows the owner than the best would: about the number of
/// half steps that it lies from there.
pub(super) type Offer = (CellSeat, i64);

/// Finds the seats beside vertices and edges.
pub(super) struct SeatFinder<'a> {
    drawing: &'a Drawing,
    /// By vertex, if any has a label: a bit for each heading in which an edge leaves it.
    exits: Vec<u8>,
    /// The corners that labels of vertices have taken.
    taken: HashSet<([usize; 2], bool, bool)>,
}

impl<'a> SeatFinder<'a> {
    pub(super) fn new(graph: &Graph, drawing: &'a Drawing) -> Self {
        let mut owners = Self { drawing, exits: Vec::new(), taken: Default::default() };
        if graph.demands.labels.iter().any(|label| matches!(label.anchor, Anchor::Vertex(_))) {
            owners.exits = vec![0; graph.rotations.vertex_count()];
            for dart in graph.rotations.darts() {
                let heading = owners.first_segment(dart).heading;
                owners.exits[graph.rotations.tail[dart]] |= 1 << heading.index();
            }
        }
        owners
    }

    fn first_segment(&self, dart: Dart) -> GridSegment {
        match (self.drawing.polyline(dart.edge().0).unwrap_or_default(), dart.is_forward()) {
            (&[from, to, ..], true) | (&[.., to, from], false) => GridSegment::new(from, to),
            _ => unreachable!("an edge has two ends"),
        }
    }

    /// Of equal offers the first wins.
    pub(super) fn offer(&self, anchor: Anchor, offers: &mut Vec<Offer>) {
        match anchor {
            Anchor::Vertex(vertex) => self.around(vertex, offers),
            Anchor::Middle(edge) => self.along(edge, offers),
            Anchor::End(dart) => {
                let segment = self.first_segment(dart);
                let slot = if segment.heading.is_ascending() { Slot::Start } else { Slot::End };
                offers.extend(CellSeat::beside(segment.step(0), slot).map_each(|seat| (seat, 0)));
            }
            Anchor::Group(_) => {}
        }
    }

    pub(super) fn take(&mut self, anchor: Anchor, seat: CellSeat) {
        if let Anchor::Vertex(_) = anchor {
            self.taken.insert(corner(seat));
        }
    }

    /// The corners at a vertex. Between two edges, a label could be taken for theirs.
    fn around(&self, vertex: Vertex, offers: &mut Vec<Offer>) {
        let has_edge = |heading: Heading| i64::from(self.exits[vertex] >> heading.index() & 1);
        for (side, slot) in [(Heading::EAST, Slot::FirstCorner), (Heading::WEST, Slot::LastCorner)]
        {
            let seats =
                CellSeat::beside(UnitStep::after(self.drawing.positions()[vertex], side, 0), slot);
            let seats = seats.into_iter().zip([Heading::NORTH, Heading::SOUTH]);
            let free = seats.filter(|&(seat, _)| !self.taken.contains(&corner(seat)));
            offers.extend(free.map(|(seat, way)| (seat, 2 * (has_edge(side) + has_edge(way)))));
        }
    }

    /// The steps around the middle of an edge.
    fn along(&self, edge: Edge, offers: &mut Vec<Offer>) {
        let segments = GridSegment::all(self.drawing.polyline(edge.0).unwrap_or_default());
        let steps: u32 = segments.clone().map(|segment| segment.steps).sum();
        let (first, last) = (((steps - 1) / 2).saturating_sub(REACH), steps / 2 + REACH);
        let mut passed = 0;
        for segment in segments {
            for index in first.max(passed)..(last + 1).min(passed + segment.steps) {
                let doubt = i64::from((2 * index + 1).abs_diff(steps));
                let seats = CellSeat::beside(segment.step(index - passed), Slot::Middle);
                offers.extend(seats.map_each(|seat| (seat, doubt)));
            }
            passed += segment.steps;
        }
    }
}

fn corner(seat: CellSeat) -> ([usize; 2], bool, bool) {
    (seat.cell, seat.wall.is_far, seat.slot == Slot::LastCorner)
}
