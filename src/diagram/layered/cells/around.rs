//! What lies around a box, from the inside out: labels, rings, elbows and shafts.

use super::{CellMaker, Cells, NodeCell, PinPath, Seated};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::layered::captions::PlacedCaption;
use crate::diagram::layered::clearance::Matter;
use crate::diagram::layered::lattice::{ItemId, PinId};
use crate::diagram::layered::routing::{corners, sides_passed};
use crate::diagram::layered::view::{DOWN, FACES, FLANKS};
use crate::diagram::model::{Host, length};
use crate::graph::{Edge, Vertex};

impl CellMaker<'_> {
    /// A node's label lies along a flank: in the middle of a free one, or else after the last pin.
    /// Returns the flank, and where on it the label starts in the picture's order.
    pub(super) fn make_room_for_label(
        &self,
        caption: usize,
        by_side: [&[Seated]; 4],
        cell: &mut NodeCell,
        paths: &[PinPath],
    ) -> (usize, i64) {
        let (caption, gaps) = (&self.diagram.captions[caption], &self.diagram.parameters.gaps);
        let usual = usize::from(!self.view.is_transposed);
        let pins = |flank: usize| by_side[FLANKS[flank].index()];
        let flank = if pins(1 - usual).len() < pins(usual).len() { 1 - usual } else { usual };
        let length = caption.size(1)[1];
        let [first, last] = [0, caption.labels.len() - 1].map_each(|at| caption.labels[at].1[1]);
        let after =
            pins(flank).iter().map(|seat| paths[seat.pin].start[1] + gaps.label_to_owner).max();
        // Each label of the row must touch the box.
        if caption.labels.len() > 1 {
            let needed = after.map_or(length - 2 * first.min(last), |after| after + length - last);
            cell.size[1] = cell.size[1].max(needed);
        }
        (flank, after.unwrap_or((cell.size[1] - length) / 2))
    }

    /// `beside` is a flank, and how far from it the thing lies that the label belongs to.
    pub(super) fn add_label(
        &self,
        node: Vertex,
        caption: usize,
        beside: (usize, i64),
        top: i64,
        cell: &mut NodeCell,
        cells: &mut Cells,
    ) {
        let ((flank, distance), size) = (beside, self.diagram.captions[caption].size(1));
        let distance = distance + self.diagram.parameters.gaps.label_to_owner;
        let x = if flank == 0 { -distance } else { cell.size[0] + distance };
        cells.captions.push((
            ItemId(node.0),
            PlacedCaption { caption, along: 1, anchor: [x, top], is_before: flank == 0 },
        ));
        let reaches = [
            (FLANKS[flank], distance + size[0]),
            (FACES[0], -top),
            (FACES[1], top + size[1] - cell.size[1]),
        ];
        for (side, reach) in reaches {
            cell.beyond[side.index()] = cell.beyond[side.index()].with(Matter::Text, reach);
        }
        cell.is_taken[flank] = true;
    }

    /// The labels of the bridges from a flank. That of the edge lies above it, at its left node, and
    /// those of its ends below.
    pub(super) fn add_bridges(
        &self,
        node: Vertex,
        flank: usize,
        seats: &[Seated],
        cell: &mut NodeCell,
        cells: &mut Cells,
    ) {
        let (diagram, gaps) = (self.diagram, &self.diagram.parameters.gaps);
        for (index, seat) in seats.iter().enumerate().filter(|seat| self.is_bridge(seat.1)) {
            let (dart, y) = (self.lattice.pins[seat.pin].dart, cells.paths[seat.pin].start[1]);
            let middle = diagram.caption(Host::Middle(dart.edge())).filter(|_| flank == 1);
            let end = diagram.caption(Host::End(dart));
            let is_above = if seats.len() > 1 { index == 0 } else { !self.view.is_flipped };
            for (caption, is_above) in [(middle, is_above), (end, !is_above)] {
                let Some(caption) = caption else { continue };
                let [width, height] = diagram.captions[caption].size(0);
                let inset = if Some(caption) == end { gaps.labels } else { gaps.label_to_node() };
                let x = if flank == 0 { -inset - width } else { cell.size[0] + inset };
                let line = if is_above { y - gaps.label_to_owner } else { y + gaps.label_to_owner };
                let placed =
                    PlacedCaption { caption, along: 0, anchor: [x, line], is_before: is_above };
                cells.captions.push((ItemId(node.0), placed));
                let outward = if is_above {
                    (FACES[0], height - line)
                } else {
                    (FACES[1], line + height - cell.size[1])
                };
                for (side, reach) in [(FLANKS[flank], inset + width), outward] {
                    cell.beyond[side.index()] = cell.beyond[side.index()].with(Matter::Text, reach);
                }
            }
            cell.is_taken[flank] = true;
        }
    }

    /// The distance from a side at which the next line along it runs.
    fn next_line(&self, cell: &NodeCell, side: Heading, end_room: i64) -> i64 {
        let gaps = &self.diagram.parameters.gaps;
        let least = (3 * gaps.edge_to_node / 4).max(gaps.edge_to_node - gaps.edges);
        (cell.beyond[side.index()].outermost().max(0) + gaps.edges).max(least).max(end_room)
    }

    pub(super) fn add_ring(
        &self,
        node: Vertex,
        edge: Edge,
        busy: [usize; 4],
        cell: &mut NodeCell,
        cells: &mut Cells,
    ) {
        let pins =
            edge.darts().map_each(|dart| self.lattice.pin_of[dart].expect("a ring has pins"));
        let starts = pins.map_each(|pin| cells.paths[pin].start);
        let ends = [0, 1]
            .map_each(|end| (self.sides[pins[end]], starts[end][self.sides[pins[end]].across()]));
        let busy = Heading::ALL.map_each(|side| {
            let is_taken = FLANKS.iter().zip(cell.is_taken).any(|(&flank, is)| is && flank == side);
            2 * busy[side.index()] + usize::from(is_taken)
        });
        let (sides, link) = (sides_passed(ends, busy), &self.diagram.links[edge]);
        let mut distances = Heading::ALL.map_each(|side| self.next_line(cell, side, link.end_room));
        let route = |distances: [i64; 4]| {
            let lines = Heading::ALL.map_each(|side| match side.is_ascending() {
                true => cell.size[1 - side.across()] + distances[side.index()],
                false => -distances[side.index()],
            });
            [&starts[..1], &corners(ends, &sides, lines), &starts[1..]].concat()
        };
        distances[sides[0].index()] += (link.min_length - length(&route(distances)) + 1).max(0) / 2;
        cells.rings.push((edge, route(distances)));
        for &side in &sides {
            cell.beyond[side.index()] =
                cell.beyond[side.index()].with(Matter::Line, distances[side.index()]);
            (0..2).for_each(|flank| cell.is_taken[flank] |= FLANKS[flank] == side);
        }
        if let Some(caption) = self.diagram.caption(Host::Middle(edge)) {
            let top = (starts[0][1] + starts[1][1] - self.diagram.captions[caption].size(1)[1]) / 2;
            let beside = (usize::from(sides[0] == FLANKS[1]), distances[sides[0].index()]);
            self.add_label(node, caption, beside, top, cell, cells);
        }
    }

    /// From the box outwards, so that shafts which go the same way do not cross.
    pub(super) fn add_shafts(
        &self,
        by_side: [&[Seated]; 4],
        cell: &mut NodeCell,
        cells: &mut Cells,
    ) {
        let mut shafts = [Vec::new(), Vec::new()];
        let way_of = |seat: &Seated| self.lattice.pins[seat.pin].way;
        for (flank, shafts) in shafts.iter_mut().enumerate() {
            let seats = by_side[FLANKS[flank].index()];
            shafts.extend(
                seats.iter().rev().filter(|seat| way_of(seat) == Some(DOWN)).map(|seat| seat.pin),
            );
            shafts.extend(
                seats.iter().filter(|seat| way_of(seat) == Some(1 - DOWN)).map(|seat| seat.pin),
            );
        }
        for (way, face) in FACES.into_iter().enumerate() {
            let seats = by_side[face.index()];
            let going = |via| {
                move |seat: &&Seated| way_of(seat) == Some(1 - way) && self.via(seat.pin) == via
            };
            let low: Vec<_> = seats.iter().filter(going(0)).collect();
            let high: Vec<_> = seats.iter().rev().filter(going(1)).collect();
            let overlap = low.last().zip(high.last()).is_some_and(|(low, high)| {
                cells.paths[low.pin].start[0] >= cells.paths[high.pin].start[0]
            });
            let bare = cell.beyond[face.index()];
            for (via, seats) in [low, high].into_iter().enumerate() {
                let before = cell.beyond[face.index()];
                if !overlap {
                    cell.beyond[face.index()] = bare;
                }
                for seat in seats {
                    let distance = self.next_line(cell, face, self.end_room(seat.pin));
                    cell.beyond[face.index()] =
                        cell.beyond[face.index()].with(Matter::Line, distance);
                    cells.paths[seat.pin].elbow =
                        Some(if way == DOWN { cell.size[1] + distance } else { -distance });
                    shafts[via].push(seat.pin);
                }
                cell.beyond[face.index()] = cell.beyond[face.index()].join(before);
            }
            let straight_on = seats.iter().filter(|seat| way_of(seat) == Some(way));
            let room = straight_on.map(|seat| self.end_room(seat.pin)).max();
            cell.beyond[face.index()] =
                cell.beyond[face.index()].with(Matter::Room, room.unwrap_or(0));
            if seats.iter().any(|seat| way_of(seat) != Some(way)) {
                seats.iter().for_each(|seat| cells.paths[seat.pin].may_slide = false);
            }
        }
        for (flank, mut pins) in shafts.into_iter().enumerate() {
            let goes_down = |&pin: &PinId| self.lattice.pins[pin].way == Some(DOWN);
            let (down, up) = pins.split_at(pins.iter().take_while(|pin| goes_down(pin)).count());
            let y = |pins: &[PinId]| Some(cells.paths[*pins.last()?].start[1]);
            let is_plain = pins.iter().all(|&pin| cells.paths[pin].elbow.is_none());
            if is_plain && y(up).zip(y(down)).is_some_and(|(up, down)| up < down) {
                // The longer run comes last, and lies outermost.
                let [down, shorter] = [down.len(), down.len().min(up.len())];
                cell.restarts[flank] = Some(cells.unknowns + shorter as u32);
                pins.rotate_left(if down > shorter { down } else { 0 });
            }
            let end_room = pins.iter().map(|&pin| self.end_room(pin)).max().unwrap_or(0);
            cell.stubs[flank] = self.next_line(cell, FLANKS[flank], end_room);
            cell.shafts[flank] = cells.unknowns..cells.unknowns + pins.len() as u32;
            for pin in pins {
                (cells.paths[pin].shaft, cells.paths[pin].may_slide) =
                    (Some(cells.unknowns), false);
                cells.unknowns += 1;
            }
        }
    }
}
