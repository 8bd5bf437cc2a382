//! Gives each label a seat in a cell beside its owner, where it adds least to the drawing.

use std::cmp::Reverse;

use hashbrown::HashMap;

use super::LineGaps;
use super::cell::{Cell, Margins, Slot};
use super::seats::{CellSeat, Offer, SeatFinder};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::drawing::Drawing;
use crate::graph::Graph;

/// In whole units, by label.
pub(super) fn sizes(graph: &Graph) -> impl Iterator<Item = [i64; 2]> {
    graph.demands.labels.iter().map(|label| label.size.map_each(|side| side.ceil() as i64))
}

pub(super) struct Labels {
    margins: Margins,
    sizes: Vec<[i64; 2]>,
    cells: HashMap<[usize; 2], Cell>,
    /// With the number of the label; ascending.
    seats: Vec<(CellSeat, usize)>,
}

impl Labels {
    /// A vertex may have four labels at most, and a group none.
    pub(super) fn seat(
        graph: &Graph,
        drawing: &Drawing,
        spacing: i64,
        gaps: &mut LineGaps,
    ) -> Self {
        let (margins, sizes) = (Margins::new(spacing), sizes(graph).collect::<Vec<_>>());
        let mut order: Vec<usize> = (0..sizes.len()).collect();
        // The small ones then find the gaps that the large ones have made.
        order.lean_sort_by_key(|&label| (Reverse(sizes[label]), label));
        let mut labels = Self { margins, sizes, cells: HashMap::new(), seats: Vec::new() };
        let (mut owners, mut offers) = (SeatFinder::new(graph, drawing), Vec::new());
        for label in order {
            let anchor = graph.demands.labels[label].anchor;
            owners.offer(anchor, &mut offers);
            let price = |&(seat, doubt): &Offer| labels.price(label, seat, doubt * spacing, gaps);
            let (seat, _) = offers.drain(..).min_by_key(price).expect("every label has a seat");
            owners.take(anchor, seat);
            let cell = labels.cell_with(label, seat);
            (0..2).for_each(|axis| gaps.widen(axis, seat.cell[axis], cell.size(margins)[axis]));
            labels.cells.insert(seat.cell, cell);
            labels.seats.push((seat, label));
        }
        labels.seats.lean_sort();
        labels.keep_to_their_halves(gaps);
        labels
    }

    fn cell_with(&self, label: usize, seat: CellSeat) -> Cell {
        let cell = self.cells.get(&seat.cell).copied().unwrap_or_default();
        cell.with(seat.wall, seat.slot, self.sizes[label], self.margins)
    }

    /// How much wider and higher the drawing gets. Labels in one cell are harder to tell apart.
    fn price(&self, label: usize, seat: CellSeat, doubt: i64, gaps: &LineGaps) -> i64 {
        let size = self.cell_with(label, seat).size(self.margins);
        let growth = (0..2).map(|axis| (size[axis] - gaps.0[axis][seat.cell[axis]]).max(0));
        let crowding = if self.cells.contains_key(&seat.cell) { self.margins.other } else { 0 };
        growth.sum::<i64>() + crowding + doubt / 2
    }

    /// Each label with its distance from the start of its wall and from the end, if it lay as near
    /// to that as it can.
    fn distances(&self) -> impl Iterator<Item = (CellSeat, usize, [i64; 2])> {
        let is_one_wall = |a: &(CellSeat, usize), b: &(CellSeat, usize)| {
            (a.0.cell, a.0.wall) == (b.0.cell, b.0.wall)
        };
        self.seats.chunk_by(is_one_wall).flat_map(move |seats| {
            let (CellSeat { cell, wall, .. }, _) = seats[0];
            let [mut before, inset] = self.cells[&cell].insets(wall.axis, self.margins);
            let mut after = inset + self.cells[&cell].band(wall).length;
            seats.iter().map(move |&(seat, label)| {
                let length = self.sizes[label][wall.axis] + self.margins.other;
                (before, after) = (before + length, after - length);
                (seat, label, [before - length, after])
            })
        })
    }

    /// A label at the end of an edge must not be pushed past the edge's middle.
    fn keep_to_their_halves(&self, gaps: &mut LineGaps) {
        for (CellSeat { cell, wall, slot }, _, [before, after]) in self.distances() {
            let distance = match slot {
                Slot::Start => before,
                Slot::End => after,
                _ => 0,
            };
            gaps.widen(wall.axis, cell[wall.axis], 2 * distance);
        }
    }

    /// By label: its top-left corner.
    pub(super) fn corners(&self, lines: &[Vec<i64>; 2]) -> Vec<[i64; 2]> {
        let mut corners = vec![[0; 2]; self.sizes.len()];
        // The labels in the middle of one wall move as one, so that they keep their order.
        let mut shifted: Option<(CellSeat, i64)> = None;
        for (seat, label, [before, after]) in self.distances() {
            let (size, CellSeat { cell, wall, slot }) = (self.sizes[label], seat);
            // The least and the greatest coordinate at which it lies in the cell.
            let span =
                |axis: usize| [lines[axis][cell[axis]], lines[axis][cell[axis] + 1] - size[axis]];
            let (along, across) = (span(wall.axis), span(1 - wall.axis));
            let off = self.margins.off_the_wall(slot);
            let (first, last) = (along[0] + before, along[1] - after);
            corners[label][wall.axis] = match slot {
                Slot::FirstCorner => along[0] + off,
                Slot::Start => first,
                Slot::Middle => {
                    shifted.take_if(|(earlier, _)| *earlier != seat);
                    let centred =
                        || (seat, (self.centred(seat, lines) - first).clamp(0, last - first));
                    first + shifted.get_or_insert_with(centred).1
                }
                Slot::End => last,
                Slot::LastCorner => along[1] - off,
            };
            corners[label][1 - wall.axis] =
                if wall.is_far { across[1] - off } else { across[0] + off };
        }
        corners
    }

    /// Where the labels in a seat start if they lie around the middle of their wall.
    fn centred(&self, seat: CellSeat, lines: &[Vec<i64>; 2]) -> i64 {
        let (axis, first) = (seat.wall.axis, self.seats.partition_point(|other| other.0 < seat));
        let labels = self.seats[first..].iter().take_while(|other| other.0 == seat);
        let length: i64 = labels.map(|other| self.sizes[other.1][axis] + self.margins.other).sum();
        let ends = &lines[axis][seat.cell[axis]..];
        (ends[0] + ends[1] - length + self.margins.other) / 2
    }
}
