//! The order of the pins on each side of a box, their places, and the size that they need.

use super::{CellMaker, PinPath, Seated};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{ItemId, PinId, Stuff};
use crate::diagram::layered::level::bridge_step;
use crate::diagram::layered::sides::{order_on, zone};
use crate::diagram::layered::view::{FACES, FLANKS};
use crate::diagram::model::Body;
use crate::graph::Vertex;

impl CellMaker<'_> {
    /// The pins of an item, by side and along it. Those that are free lie so that they do not cross.
    pub(super) fn seat(&self, item: ItemId, seated: &mut Vec<Seated>) {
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
    pub(super) fn is_squeezed(&self, node: Vertex, by_side: [&[Seated]; 4]) -> bool {
        let is_crowded =
            |sides: [Heading; 2]| sides.iter().any(|side| by_side[side.index()].len() > 1);
        self.diagram.nodes[node].has_tips && is_crowded(FACES) && is_crowded(FLANKS)
    }

    /// A box grows until its ends keep their gap.
    pub(super) fn size(&self, node: Vertex, by_side: [&[Seated]; 4]) -> [i64; 2] {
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
    pub(super) fn spread(
        &self,
        side: &[Seated],
        length: i64,
        is_squeezed: bool,
        paths: &mut [PinPath],
    ) {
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
        let idle = |socket: &[Seated]| ends(socket).idle.map_each(i64::from);
        let steps =
            1 + loose.iter().map(|socket| 1 + idle(socket)[0] + idle(socket)[1]).sum::<i64>();
        let corner = side.first().map_or(0, |seat| {
            let gap = self.diagram.nodes[self.lattice.pins[seat.pin].item.index()].port_gap;
            self.diagram.parameters.gaps.corners.min((length - (steps - 2) * gap) / 2)
        });
        // The first end lies a step past the margin.
        let margin =
            if steps > 2 { (corner * steps - length + steps - 3) / (steps - 2) } else { 0 };
        let margin = margin.max(if is_squeezed { length / 4 } else { 0 });
        let from = fixed.and_then(|last| ends(sockets[last]).offset);
        let [from, to] = from.map_or([margin, length - margin], |from| [from, length]);
        let may_slide = fixed.is_none() && !is_squeezed && steps > 2 && sockets.len() == side.len();
        let is_plain = fixed.is_none() && steps == 1 + sockets.len() as i64;
        let main =
            self.main_socket(&sockets, to - from).filter(|it| is_plain && from + it.1 >= corner);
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
}
