//! A node with all that clings to it: its label, its rings, and the ways from its pins to the
//! channels. A pin on a flank turns into a *shaft* beside the node, and so does one that starts on
//! the wrong face, after an elbow.
//!
//! ```text
//!         |    |      a shaft has a column of its own, so it can lie in line with what it leads to
//!       [   ]  |
//!     .-[   ]  |
//!     |   '----'
//! ```

use std::ops::Range;

use super::captions::PlacedCaption;
use super::clearance::{Extent, Matter};
use super::lattice::{ItemId, Lattice, PinId, Stuff};
use super::level::bridge_step;
use super::order::Arrangement;
use super::routing::{Routing, corners, sides_passed};
use super::sides::{Seats, order_on, zone};
use super::view::{DOWN, FACES, FLANKS, FlowView};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Diagram, EdgeEnd, Host, Place, length};
use crate::graph::{Edge, Vertex};

/// Places are from the top-left corner of its box.
#[derive(Clone)]
pub(super) struct NodeCell {
    pub(super) size: [i64; 2],
    /// By side: what lies beyond it, less the shafts.
    pub(super) beyond: [Extent; 4],
    /// By flank: the unknowns of its shafts, from the box outwards.
    pub(super) shafts: [Range<u32>; 2],
    /// By flank: the shaft that starts from the box again. Those that go up and those that go down
    /// need not pass each other.
    pub(super) restarts: [Option<u32>; 2],
    /// By flank: the least distance from the box to a shaft.
    pub(super) stubs: [i64; 2],
    /// By flank: whether a label or a ring has it.
    pub(super) is_taken: [bool; 2],
}

#[derive(Clone, Copy, Default)]
pub(super) struct PinPath {
    pub(super) start: Place,
    /// The y at which it turns toward its shaft, if that is not where it starts.
    pub(super) elbow: Option<i64>,
    pub(super) shaft: Option<u32>,
    /// Whether it may move along its side.
    pub(super) may_slide: bool,
}

pub(super) struct Cells {
    /// By item. Those of wires and walls are empty.
    pub(super) of: Vec<NodeCell>,
    /// By pin.
    pub(super) paths: Vec<PinPath>,
    pub(super) rings: Vec<(Edge, Vec<Place>)>,
    pub(super) captions: Vec<(ItemId, PlacedCaption)>,
    /// The items, and then the shafts.
    pub(super) unknowns: u32,
}

/// A pin, with all that sorts it along its side.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Seated {
    side: usize,
    order: i64,
    /// Among pins that may lie in any order: a class, and a place in it.
    choice: (i32, [i64; 3]),
    pin: PinId,
}

pub(super) struct CellMaker<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) lattice: &'a Lattice,
    pub(super) seats: &'a Seats,
    pub(super) order: &'a Arrangement,
    pub(super) view: FlowView,
    /// By pin.
    pub(super) sides: &'a [Heading],
}

impl CellMaker<'_> {
    pub(super) fn cells(&self) -> Cells {
        let lattice = self.lattice;
        let mut cells = Cells {
            of: Vec::with_capacity(lattice.items.len()),
            paths: vec![PinPath::default(); lattice.pins.len()],
            rings: Vec::new(),
            captions: Vec::new(),
            unknowns: lattice.items.len() as u32,
        };
        let mut seated = Vec::new();
        for item in lattice.item_ids() {
            let matter = match lattice.items[item].stuff {
                Stuff::Node => Matter::Box,
                Stuff::Wall(..) => Matter::Frame,
                Stuff::Wire | Stuff::Hairpin(_) => Matter::Line,
            };
            let mut cell = NodeCell {
                size: [0; 2],
                beyond: [Extent::of(matter, 0); 4],
                shafts: [0..0, 0..0],
                restarts: [None; 2],
                stubs: [0; 2],
                is_taken: [false; 2],
            };
            self.seat(item, &mut seated);
            match lattice.items[item].stuff {
                Stuff::Node => self.fill(Vertex(item.0), &seated, &mut cell, &mut cells),
                // Between two nodes it has no width, and the edge turns on a track above it.
                Stuff::Hairpin(_) if self.diagram.is_loop(self.edge(seated[0].pin)) => {
                    cell.size[0] = self.diagram.parameters.gaps.edge_to_node;
                    cells.paths[seated[1].pin].start[0] = cell.size[0];
                }
                _ => {}
            }
            cells.of.push(cell);
        }
        cells
    }

    fn end(&self, pin: PinId) -> EdgeEnd {
        self.diagram.ends[self.lattice.pins[pin].dart]
    }

    fn edge(&self, pin: PinId) -> Edge {
        self.lattice.pins[pin].dart.edge()
    }

    fn is_bridge(&self, seat: &Seated) -> bool {
        self.lattice.routings[self.edge(seat.pin)] == Routing::Bridge
    }

    fn end_room(&self, pin: PinId) -> i64 {
        self.lattice.pins[pin].end_room
    }

    fn via(&self, pin: PinId) -> usize {
        self.order.vias[pin].into()
    }

    /// The pins of an item, by side and along it. Those that are free lie so that they do not cross.
    fn seat(&self, item: ItemId, seated: &mut Vec<Seated>) {
        let (lattice, is_node) = (self.lattice, self.lattice.items[item].stuff == Stuff::Node);
        seated.clear();
        let first = lattice.pins_at.of(item.index());
        let seat = |&pin: &PinId| {
            let (side, dart) = (self.sides[pin], lattice.pins[pin].dart);
            let is_first_end = dart.is_forward() && self.diagram.is_loop(dart.edge());
            let nested = i64::from(dart.edge().0 + 1) * if is_first_end { -1 } else { 1 };
            let order = if is_node { order_on(side, self.end(pin).order, self.view) } else { 0 };
            Seated { side: side.index(), order, choice: (0, [nested, 0, 0]), pin }
        };
        seated.extend(first.iter().map(seat));
        for way in 0..2 {
            for &id in lattice.fan(item, way) {
                let hop = &lattice.hops[id];
                let Some(pin) = hop.pins[1 - way] else { continue };
                let (zone, sign) = zone(self.sides[pin], way, self.via(pin));
                // On a flank the pins that go up lie above those that go down.
                let class = if zone.abs() == 1 { 2 * way as i32 - 1 } else { zone };
                let slot = hop.pins[way].map_or(0, |far| self.seats.slots[far][self.via(far)]);
                let mut far = [self.order.keys[hop.items[way]], slot.into(), id.0.into()];
                if hop.is_turn && is_node {
                    // Hairpins nest: the shortest has the outermost place.
                    let nodes = self.diagram.ends_of(hop.edge);
                    let other = self.order.keys[nodes[usize::from(nodes[0].0 == item.0)]];
                    let way = (other - self.order.keys[item]).signum();
                    far = [way * (i64::MAX / 2) - other, 0, -way * i64::from(hop.edge.0)];
                }
                let at = first.partition_point(|&other| other < pin);
                seated[at].choice = (class, far.map(|key| key * i64::from(sign)));
            }
        }
        // Pins of one terminal start together.
        let terminal = |seat: &Seated| self.end(seat.pin).terminal.filter(|_| is_node);
        seated.lean_sort_by_key(|seat| (seat.side, terminal(seat)));
        for alike in seated.chunk_by_mut(|a, b| {
            a.side == b.side && terminal(a).is_some() && terminal(a) == terminal(b)
        }) {
            let choice = alike[0].choice;
            alike.iter_mut().for_each(|seat| seat.choice = choice);
        }
        seated.lean_sort_by_key(|seat| (seat.side, seat.order, seat.choice, terminal(seat)));
    }

    fn fill(&self, node: Vertex, seated: &[Seated], cell: &mut NodeCell, cells: &mut Cells) {
        let on = |side: Heading| {
            let [from, to] =
                [0, 1].map_each(|past| seated.partition_point(|s| s.side < side.index() + past));
            &seated[from..to]
        };
        let by_side = Heading::ALL.map_each(on);
        cell.size = self.size(node, by_side);
        let caption = self.diagram.caption(Host::Node(node));
        let is_squeezed = self.is_squeezed(node, by_side);
        let lay_out = |cell: &mut NodeCell, paths: &mut [PinPath]| {
            for side in Heading::ALL {
                self.spread(by_side[side.index()], cell.size[side.across()], is_squeezed, paths);
            }
            caption.map(|caption| self.make_room_for_label(caption, by_side, cell, paths))
        };
        let (height, mut label) = (cell.size[1], lay_out(cell, &mut cells.paths));
        if self.diagram.nodes[node].has_tips && cell.size[1] > height {
            // It grows at both ends, so that the tips of its flanks stay in the middle.
            cell.size[1] += cell.size[1] - height;
            label = lay_out(cell, &mut cells.paths);
        }
        for seat in seated {
            let (side, start) = (Heading::ALL[seat.side], &mut cells.paths[seat.pin].start);
            if self.view.reverses(side) {
                start[1] = cell.size[1] - start[1];
            }
            start[1 - side.across()] =
                if side.is_ascending() { cell.size[1 - side.across()] } else { 0 };
        }
        if let (Some(caption), Some((flank, from))) = (caption, label) {
            let length = self.diagram.captions[caption].size(1)[1];
            let top = if self.view.is_flipped { cell.size[1] - from - length } else { from };
            self.add_label(node, caption, (flank, 0), top, cell, cells);
        }
        (0..2).for_each(|flank| self.add_bridges(node, flank, on(FLANKS[flank]), cell, cells));
        let star = self.diagram.star(node).iter().filter(|dart| dart.is_forward());
        for dart in
            star.filter(|dart| matches!(self.lattice.routings[dart.edge()], Routing::Ring(_)))
        {
            self.add_ring(node, dart.edge(), by_side.map_each(<[_]>::len), cell, cells);
        }
        self.add_shafts(by_side, cell, cells);
    }

    /// The pins of a side that start at one point, in the picture's order.
    fn sockets<'s>(&self, side: &'s [Seated]) -> Vec<&'s [Seated]> {
        let terminal = |seat: &Seated| self.end(seat.pin).terminal;
        let mut sockets: Vec<_> =
            side.chunk_by(|a, b| terminal(a).is_some() && terminal(a) == terminal(b)).collect();
        if side.first().is_some_and(|seat| self.view.reverses(Heading::ALL[seat.side])) {
            sockets.reverse();
        }
        sockets
    }

    /// Ends run on from a box to its diamond or ellipse. On two sides that meet, they would cross on
    /// the way unless they keep to the middle halves.
    fn is_squeezed(&self, node: Vertex, by_side: [&[Seated]; 4]) -> bool {
        let is_crowded =
            |sides: [Heading; 2]| sides.iter().any(|side| by_side[side.index()].len() > 1);
        self.diagram.nodes[node].has_tips && is_crowded(FACES) && is_crowded(FLANKS)
    }

    /// A box grows until its ends keep their gap.
    fn size(&self, node: Vertex, by_side: [&[Seated]; 4]) -> [i64; 2] {
        let given = &self.diagram.nodes[node];
        let mut size = given.size;
        for side in Heading::ALL.into_iter().filter(|_| given.kind == Body::Box) {
            let seats = by_side[side.index()];
            let (mut steps, mut fixed) = (1, 0);
            for socket in self.sockets(seats) {
                let end = self.end(socket[0].pin);
                steps += 1 + i64::from(end.idle[0] + end.idle[1]);
                if let Some(offset) = end.offset {
                    (steps, fixed) = (0, offset);
                }
            }
            let has_offsets = seats.iter().any(|seat| self.end(seat.pin).offset.is_some());
            let steps = if has_offsets { steps + i64::from(steps > 0) } else { steps };
            if has_offsets || steps > 2 && !self.is_bridge(&seats[0]) {
                let needed = fixed
                    + steps * given.port_gap * if self.is_squeezed(node, by_side) { 2 } else { 1 };
                size[side.across()] = size[side.across()].max(needed);
            }
        }
        size
    }

    /// Evenly, after any offsets. The places are in the picture's order.
    fn spread(&self, side: &[Seated], length: i64, is_squeezed: bool, paths: &mut [PinPath]) {
        if side.first().is_some_and(|seat| self.is_bridge(seat)) {
            let step = bridge_step(self.diagram) * (side.len() as i64 - 1);
            for (seat, y) in side.iter().zip([length / 2 - step, length / 2 + step]) {
                paths[seat.pin].start[1] = if self.view.is_flipped { length - y } else { y };
            }
            return;
        }
        let (sockets, ends) = (self.sockets(side), |socket: &[Seated]| self.end(socket[0].pin));
        let fixed = sockets.iter().rposition(|socket| ends(socket).offset.is_some());
        let loose = &sockets[fixed.map_or(0, |last| last + 1)..];
        let margin = if is_squeezed { length / 4 } else { 0 };
        let from = fixed.and_then(|last| ends(sockets[last]).offset);
        let [from, to] = from.map_or([margin, length - margin], |from| [from, length]);
        let idle = |socket: &[Seated]| ends(socket).idle.map_each(i64::from);
        let steps =
            1 + loose.iter().map(|socket| 1 + idle(socket)[0] + idle(socket)[1]).sum::<i64>();
        let may_slide = fixed.is_none() && !is_squeezed && steps > 2 && sockets.len() == side.len();
        let is_plain = fixed.is_none() && steps == 1 + sockets.len() as i64;
        let main = self.main_socket(&sockets, to - from).filter(|_| is_plain);
        let mut step = 0;
        for socket in &sockets {
            let at = ends(socket).offset.unwrap_or_else(|| {
                step += 1 + idle(socket)[0] + idle(socket)[1];
                match main {
                    Some((main, pitch)) => length / 2 + (step - 1 - main) * pitch,
                    None => from + (to - from) * (step - idle(socket)[1]) / steps,
                }
            });
            let may_slide = may_slide && main.is_none_or(|main| main.0 != step - 1);
            for seat in *socket {
                paths[seat.pin].start[Heading::ALL[seat.side].across()] = at;
                paths[seat.pin].may_slide = may_slide;
            }
        }
    }

    /// The socket that is to lie in the middle, if one outweighs the others and there is room, with
    /// the distance between two.
    fn main_socket(&self, sockets: &[&[Seated]], length: i64) -> Option<(i64, i64)> {
        let item = self.lattice.pins[sockets.get(1)?[0].pin].item;
        let merit = |socket: &&[Seated]| {
            let (edge, link) =
                (self.edge(socket[0].pin), &self.diagram.links[self.edge(socket[0].pin)]);
            let is_level = self.lattice.routings[edge].is_hairpin() && !self.diagram.is_loop(edge);
            let is_walled = self.lattice.pins[socket[0].pin].passes_wall;
            (!link.is_hidden, !is_level && !is_walled, link.weighed(1))
        };
        let best = sockets.iter().map(merit).max()?;
        let [first, last] = [
            sockets.iter().position(|socket| merit(socket) == best)?,
            sockets.iter().rposition(|socket| merit(socket) == best)?,
        ];
        let pitch = length / (2 * (first.max(sockets.len() - 1 - first) as i64 + 1));
        let node = &self.diagram.nodes[item.index()];
        (first == last && pitch >= node.port_gap).then_some((first as i64, pitch))
    }

    /// A node's label lies along a flank: in the middle of a free one, or else after the last pin.
    /// Returns the flank, and where on it the label starts in the picture's order.
    fn make_room_for_label(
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
    fn add_label(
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
    fn add_bridges(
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

    fn add_ring(
        &self,
        node: Vertex,
        edge: Edge,
        busy: [usize; 4],
        cell: &mut NodeCell,
        cells: &mut Cells,
    ) {
        let pins = [edge.forward(), edge.forward().twin()]
            .map_each(|dart| self.lattice.pin_of[dart].expect("a ring has pins"));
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
    fn add_shafts(&self, by_side: [&[Seated]; 4], cell: &mut NodeCell, cells: &mut Cells) {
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
