//! The side of its node by which each pin leaves.
//!
//! A pin starts on the face that looks its way, if its port allows that. Once the columns are known,
//! the outermost pins of a face move to the flanks, where a sidestep takes one bend and not two.
//!
//! ```text
//!        [   ]              .--[   ]--.
//!      .--' '--.            |         |
//!     [ ]     [ ]          [ ]       [ ]
//! ```

use std::cmp::Reverse;

use super::lattice::{ItemId, Lattice, PinId, Stuff};
use super::routing::Routing;
use super::view::{DOWN, FACES, FLANKS, FlowView, UP};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Diagram};
use crate::graph::{Dart, Vertex};

/// The slots of a node's pins differ by less than this.
pub(super) const SLOTS: i64 = 1 << 27;
const ZONE: i32 = 1 << 24;

/// More than so many edges on a flank look like a bus.
const FLANK_PINS: i64 = 2;

/// What it costs that the edges from two tips cross, and that a tip turns an edge back.
const CROSSED: i64 = 20;
const BACKWARD: i64 = 10_000;

/// The sides before any column is known, and what they mean for the order.
pub(super) struct Seats {
    /// By pin.
    pub(super) sides: Vec<Heading>,
    /// By pin, and by the flank that it would go round: ascending from left to right among the pins
    /// that go the same way. Pins that may lie in any order have the same.
    pub(super) slots: Vec<[i32; 2]>,
    /// The same for the pins of its node that it crosses on its way round.
    pub(super) detours: Vec<[u32; 2]>,
}

/// Where a pin's way from a side passes the row: -2 round the low flank, -1 from it, 0 straight on,
/// and so on. Also whether pins of that side keep their order on the way, as 1 or -1.
pub(super) fn zone(side: Heading, way: usize, via: usize) -> (i32, i32) {
    let outward = |flank: usize| 2 * flank as i32 - 1;
    match FLANKS.iter().position(|&flank| flank == side) {
        Some(flank) => (outward(flank), if (flank == 0) == (way == DOWN) { 1 } else { -1 }),
        None if side == FACES[way] => (0, 1),
        None => (2 * outward(via), -1),
    }
}

/// A number that ascends along a side. Pins without an order come after the others in the picture.
pub(super) fn order_on(side: Heading, order: Option<i64>, view: FlowView) -> i64 {
    order.unwrap_or(i64::MAX) * if view.reverses(side) { -1 } else { 1 }
}

impl Seats {
    pub(super) fn new(diagram: &Diagram, lattice: &Lattice, view: FlowView) -> Self {
        let is_at_node = |pin: PinId| lattice.items[lattice.pins[pin].item].stuff == Stuff::Node;
        let first_side = |id: PinId| {
            let pin = lattice.pins[id];
            let wanted = match (pin.way, lattice.routings[pin.dart.edge()]) {
                (Some(way), _) => [FACES[way], FLANKS[1], FLANKS[0], FACES[1 - way]],
                (None, Routing::Ring(flank)) => [flank, flank.opposite(), FACES[1], FACES[0]],
                (None, _) => Heading::ALL,
            };
            let is_allowed =
                |&side: &Heading| !is_at_node(id) || diagram.ends[pin.dart].sides.has(side);
            wanted.into_iter().find(is_allowed).unwrap_or(wanted[0])
        };
        let sides: Vec<Heading> = (0..lattice.pins.len()).map(PinId::new).map(first_side).collect();
        let (mut slots, mut detours) = (vec![[0; 2]; sides.len()], vec![[0; 2]; sides.len()]);
        let mut pins = Vec::new();
        for all in
            lattice.pins_at.iter().filter(|pins| pins.first().is_some_and(|&p| is_at_node(p)))
        {
            let place = |pin: PinId| {
                let order = diagram.ends[lattice.pins[pin].dart].order;
                (sides[pin].index(), order_on(sides[pin], order, view))
            };
            pins.clear();
            pins.extend(
                all.iter().filter_map(|&pin| Some((place(pin), lattice.pins[pin].way?, pin))),
            );
            pins.lean_sort();
            // By way and side: the pins in all, and those that come before.
            let (mut counts, mut before) = ([[0; 4]; 2], [[0; 4]; 2]);
            pins.iter().for_each(|&((side, _), way, _)| counts[way][side] += 1);
            for (rank, alike) in (0..).zip(pins.chunk_by(|a, b| a.0 == b.0)) {
                let sooner = before;
                alike.iter().for_each(|&((side, _), way, _)| before[way][side] += 1);
                for &((side, _), way, pin) in alike {
                    let zones = [0, 1].map_each(|via| zone(sides[pin], way, via));
                    slots[pin] = zones.map_each(|(zone, sign)| zone * ZONE + sign * rank);
                    let beside =
                        [sooner[1 - way][side], counts[1 - way][side] - before[1 - way][side]];
                    detours[pin] =
                        [0, 1].map_each(|via| beside[via] + counts[1 - way][FLANKS[via].index()]);
                }
            }
        }
        Self { sides, slots, detours }
    }
}

/// What the first columns say of a pin.
#[derive(Clone, Copy, Default)]
pub(super) struct Prospect {
    /// From the middle of its node to where its hops lead.
    pub(super) aside: i64,
    pub(super) is_straight: bool,
    /// Whether the row has room for it to get there from a flank.
    pub(super) is_clear: bool,
    /// Whether it gets there without passing anything.
    pub(super) is_near: bool,
    /// The flank that it would go round from the wrong face.
    pub(super) via: usize,
    /// Its one hop's other pin.
    pub(super) partner: Option<PinId>,
}

impl Prospect {
    fn flank(self) -> usize {
        usize::from(self.aside > 0)
    }
}

pub(super) struct SideChooser<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) lattice: &'a Lattice,
    /// By pin.
    pub(super) prospects: &'a [Prospect],
    /// By pin: a flank that was tried and saved no bend.
    pub(super) is_barred: &'a [bool],
    /// By item: the flanks that a label or a ring has.
    pub(super) is_taken: &'a [[bool; 2]],
}

impl SideChooser<'_> {
    /// Returns the pins that took a flank only to save a bend.
    pub(super) fn choose(&self, sides: &mut [Heading]) -> Vec<PinId> {
        let (lattice, mut faces) = (self.lattice, Vec::new());
        for node in self.diagram.graph.vertices().filter(|&node| !self.diagram.is_frame(node)) {
            let item = ItemId(node.0);
            match self.takes_tips(node) {
                true => self.share_out_tips(node, sides),
                false => faces
                    .extend([DOWN, UP].map_each(|way| (lattice.fan(item, way).len(), item, way))),
            }
        }
        // An edge gains from one flank only, and the busier end needs it more.
        faces.retain(|face| face.0 > 0);
        faces.lean_sort_by_key(|face| Reverse(face.0));
        let mut moved = Vec::new();
        faces.into_iter().for_each(|(_, item, way)| self.use_flanks(item, way, sides, &mut moved));
        moved
    }

    /// A point has one edge a side, and a diamond or an ellipse while its tips suffice. A loop
    /// looks better hugging one flank.
    fn takes_tips(&self, node: Vertex) -> bool {
        let (diagram, pins) = (self.diagram, self.lattice.pins_at.of(node.index()));
        let darts = || pins.iter().map(|&pin| self.lattice.pins[pin].dart);
        let is_bound = |is_forward| {
            darts()
                .filter(|d| d.is_forward() == is_forward && !diagram.links[d.edge()].is_free)
                .count()
                > 3
        };
        let is_plain =
            |dart: Dart| diagram.ends[dart].order.is_none() && !diagram.is_loop(dart.edge());
        diagram.nodes[node].kind == Body::Point
            || diagram.nodes[node].has_tips
                && pins.len() <= 4
                && darts().all(is_plain)
                && !is_bound(true)
                && !is_bound(false)
    }

    /// Tries every way. There are at most four terminals, each with a pin or two.
    fn share_out_tips(&self, node: Vertex, sides: &mut [Heading]) {
        let pins = self.lattice.pins_at.of(node.index());
        let (mut best, mut tried) = (None, vec![(0, 0)]);
        // Each entry is a side for the next pin, and the cost of the pins before it.
        while let Some(&(side, cost)) = tried.last() {
            let at = tried.len() - 1;
            if side == 4 || at == pins.len() {
                if side < 4 && best.as_ref().is_none_or(|best: &(i64, Vec<_>)| cost < best.0) {
                    best = Some((cost, tried.clone()));
                }
                tried.pop();
                tried.last_mut().into_iter().for_each(|last| last.0 += 1);
                continue;
            }
            let seated = |at: usize| (pins[at], Heading::ALL[tried[at].0]);
            let beside = (0..at).map(|other| self.pair_cost(seated(other), seated(at)));
            match beside.chain([self.tip_cost(seated(at))]).sum::<Option<i64>>() {
                Some(more) if best.as_ref().is_none_or(|best| cost + more < best.0) => {
                    tried.push((0, cost + more))
                }
                _ => tried[at].0 += 1,
            }
        }
        // A bridge may leave the others no good tips.
        let is_bridge = |&pin: &PinId| {
            let dart = self.lattice.pins[pin].dart;
            self.lattice.routings[dart.edge()] == Routing::Bridge
                && !self.diagram.is_gate(self.diagram.graph.head(dart))
        };
        let most = if pins.iter().any(is_bridge) { CROSSED } else { BACKWARD };
        let best =
            best.filter(|best| best.0 < most || self.diagram.nodes[node].kind == Body::Point);
        for (&pin, (side, _)) in pins.iter().zip(best.into_iter().flat_map(|best| best.1)) {
            sides[pin] = Heading::ALL[side];
        }
    }

    /// Roughly in half bends.
    fn tip_cost(&self, (id, side): (PinId, Heading)) -> Option<i64> {
        let (pin, prospect) = (self.lattice.pins[id], self.prospects[id]);
        let link = &self.diagram.links[pin.dart.edge()];
        let Some(way) = pin.way else {
            return self.diagram.ends[pin.dart]
                .sides
                .has(side)
                .then_some(FACES.contains(&side).into());
        };
        let is_returning = link.is_free
            || self.lattice.routings[pin.dart.edge()].is_hairpin()
            || pin.is_returning(self.diagram);
        let cost = if side == FACES[way] {
            // An edge that returns leaves the tip to the main line.
            let pins =
                self.lattice.pins_at.of(pin.item.index()).iter().map(|&pin| self.lattice.pins[pin]);
            let is_alone =
                pins.filter(|pin| pin.way == Some(way) && !pin.is_returning(self.diagram)).count()
                    == 1;
            if is_returning {
                7
            } else if prospect.is_straight || is_alone {
                0
            } else {
                5
            }
        } else if side == FACES[1 - way] {
            // Inside a turned frame, an edge that crosses it may run any way.
            let is_at_gate = self.diagram.is_gate(self.diagram.graph.head(pin.dart));
            if is_returning { 40 } else { BACKWARD * if is_at_gate { 1 } else { 2 } }
        } else if link.is_straight {
            200
        } else if prospect.is_straight {
            link.weighed(5).clamp(5, 100).into()
        } else if side == FLANKS[prospect.flank()] {
            2
        } else {
            8
        };
        self.diagram.ends[pin.dart].sides.has(side).then_some(cost)
    }

    fn pair_cost(&self, one: (PinId, Heading), other: (PinId, Heading)) -> Option<i64> {
        let [a, b] = [one.0, other.0].map_each(|pin| self.lattice.pins[pin]);
        let terminals = [a, b].map_each(|pin| self.diagram.ends[pin.dart].terminal);
        let is_joined = terminals[0].is_some() && terminals[0] == terminals[1];
        if one.1 == other.1 {
            return is_joined.then_some(0);
        }
        let crosses = match (a.way, b.way) {
            (Some(way), Some(other_way)) if way == other_way => {
                let [own, theirs] =
                    [one, other].map_each(|(pin, side)| zone(side, way, self.prospects[pin].via).0);
                let zones = own.cmp(&theirs);
                zones == self.prospects[other.0].aside.cmp(&self.prospects[one.0].aside)
                    && zones.is_ne()
            }
            (None, None) => a.dart.edge() == b.dart.edge() && one.1 == other.1.opposite(),
            _ => false,
        };
        Some(if crosses { CROSSED } else { 0 })
    }

    fn use_flanks(&self, item: ItemId, way: usize, sides: &mut [Heading], moved: &mut Vec<PinId>) {
        let (diagram, lattice) = (self.diagram, self.lattice);
        let all = lattice.pins_at.of(item.index());
        let mut face: Vec<PinId> = all.to_vec();
        face.retain(|&pin| lattice.pins[pin].way == Some(way));
        face.lean_sort_by_key(|&pin| self.prospects[pin].aside);
        for &pin in &face {
            // A port that allows both flanks and no face takes the nearer.
            let (end, flank) =
                (diagram.ends[lattice.pins[pin].dart], FLANKS[self.prospects[pin].flank()]);
            let is_loop = diagram.is_loop(lattice.pins[pin].dart.edge());
            if FLANKS.contains(&sides[pin]) && end.sides.has(flank) && !is_loop {
                sides[pin] = flank;
            }
        }
        let is_returning = |pin: PinId| lattice.pins[pin].is_returning(diagram);
        // Two edges to and fro look best side by side.
        let answers = |dart: Dart| {
            let is_answer = |&other: &Dart| {
                other.is_forward() != dart.is_forward()
                    && diagram.graph.head(other) == diagram.graph.head(dart)
            };
            diagram.star(Vertex(item.0)).iter().any(is_answer)
        };
        // But tips part the two, so the one that returns leaves the face to the main line.
        let is_retry = |pin: PinId| {
            let dart = lattice.pins[pin].dart;
            let is_from_tip = || self.takes_tips(diagram.graph.head(dart));
            face.len() == 2 && is_returning(pin) && answers(dart) && is_from_tip()
        };
        let gains = |pin: PinId, flank: usize| {
            let prospect = self.prospects[pin];
            let far_side = prospect.partner.map_or(FACES[1 - way], |other| sides[other]);
            if is_retry(pin) {
                return [FACES[1 - way], FLANKS[flank]].contains(&far_side);
            }
            far_side == FACES[1 - way]
                && prospect.flank() == flank
                && (!prospect.is_straight || is_returning(pin) && !answers(lattice.pins[pin].dart))
        };
        let may_take = |pin: PinId, flank: usize| {
            let (dart, prospect) = (lattice.pins[pin].dart, self.prospects[pin]);
            let end = diagram.ends[dart];
            sides[pin] == FACES[way]
                && end.sides.has(FLANKS[flank])
                && end.order.is_none()
                && end.terminal.is_none()
                && !self.is_barred[pin]
                && !diagram.links[dart.edge()].is_straight
                && !lattice.routings[dart.edge()].is_hairpin()
                && prospect.is_clear
                && gains(pin, flank)
        };
        let node = &diagram.nodes[Vertex(item.0)];
        let fits = if node.has_tips { 1 } else { node.size[1] / diagram.parameters.gaps.edges - 1 };
        let room = fits.clamp(1, FLANK_PINS) as usize;
        let outermost =
            |flank: usize, at: usize| face[if flank == 0 { at } else { face.len() - 1 - at }];
        let mut counts = [0, 1].map_each(|flank| {
            let is_free =
                !self.is_taken[item][flank] && all.iter().all(|&p| sides[p] != FLANKS[flank]);
            // The face keeps an edge, unless a fork's two branches or a loop's way back leave it.
            let most = if face.len() > 2 { (face.len() - 1) / 2 } else { 1 }.min(room);
            (0..if is_free { most } else { 0 })
                .take_while(|&at| may_take(outermost(flank, at), flank))
                .count()
        });
        let ends = [0, 1].map_each(|flank| outermost(flank, 0));
        let is_fork =
            ends.iter().all(|&pin| !self.prospects[pin].is_straight && !is_returning(pin))
                && ends.map_each(|pin| self.prospects[pin].flank()) == [0, 1];
        if is_fork {
            // An even fork stays even.
            let [low, high] = ends.map_each(|pin| self.prospects[pin].aside);
            if (low + high).abs() <= 2 {
                counts = [counts[0].min(counts[1]); 2];
            }
        } else if face.len() == 1 && !is_returning(face[0]) {
            counts = [0; 2];
        } else if let Some(flank) = (0..2).find(|&it| counts[it] > 0 && is_retry(ends[it])) {
            counts[1 - flank] = 0;
        }
        for flank in 0..2 {
            for pin in (0..counts[flank]).map(|at| outermost(flank, at)) {
                sides[pin] = FLANKS[flank];
                moved.push(pin);
            }
        }
    }
}
