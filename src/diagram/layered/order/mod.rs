//! The order within the rows: few crossings, and among equals the order of the input.
//!
//! All items stand in one sequence, with a frame's contents between its walls, and a row is the part
//! of it that lies there. Sweeps find the rough order and sifting mends it, from several starts.

mod count;
mod rules;
mod search;
mod sift;
mod start;
mod sweep;
mod vias;

pub(super) use rules::OrderRules;
pub(super) use search::arrange;
pub(super) use start::KEY_STEP;

use super::lattice::{Hop, HopId, ItemId, Lattice, PinId, RowItem, Stuff};
use super::sides::{Seats, zone};
use super::view::{DOWN, UP};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::diagram::model::Diagram;
use crate::graph::{Edge, Vertex};

/// A crossing costs the product of two weights. Most hops and wires have the first, and a wall has
/// the second, since an edge must not pass a foreign frame.
const PLAIN: i64 = 4;
const WALL: i64 = 1 << 16;

/// What lies between the ends of an edge within a rank has these weights: a node, which sends the
/// edge round below, and a wall.
const IN_THE_WAY: [i64; 2] = [2 * PLAIN, 4 * PLAIN];

/// The weight of a hop from a pin with one, two or more: a line that crosses several branches of a
/// net often crosses only their stem. Tuned on Ptolemy's models.
const BRANCHES: [i64; 3] = [PLAIN, 3, 2];

#[derive(Clone)]
pub(super) struct Arrangement {
    /// By item: ascending along the sequence.
    pub(super) keys: Vec<i64>,
    pub(super) rows: Lists<ItemId>,
    /// By pin: the flank that it goes round, if it lies on the face that looks the other way.
    pub(super) vias: Vec<u8>,
}

/// What an order costs. Crossings come first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    crossings: i64,
    /// Children that do not lie as listed.
    swaps: i64,
}

/// A hop as one of its ends sees it.
#[derive(Clone, Copy, Default)]
struct HopEnd {
    /// Twice its channel, plus its way.
    course: u32,
    far: ItemId,
    /// For [`Tangle::slot`]: its own pin, and the far one.
    pins: [u32; 2],
    weight: i32,
    /// If this end is a child of the other: a number that ascends with the input.
    listed: Option<u32>,
}

/// Where a sketch, or an earlier order, has the items.
pub(super) struct Hints {
    /// By item.
    pub(super) across: Vec<Option<f64>>,
    /// By pin.
    pub(super) vias: Vec<Option<u8>>,
    /// Whether they are from an earlier order. Then frames lie by their own hints, and not by those of
    /// what they hold, and the hint of a hairpin or its leg is only a start.
    pub(super) is_earlier_order: bool,
}

/// What all orders of a lattice share.
struct Tangle<'a> {
    diagram: &'a Diagram,
    lattice: &'a Lattice,
    seats: &'a Seats,
    rules: &'a OrderRules,
    /// By item: the weight with which a hop crosses it.
    barriers: Vec<i32>,
    /// The items that take part, and those of them that sifting may move.
    items: Vec<ItemId>,
    loose: Vec<ItemId>,
    /// By hop: 0 if it takes no part.
    weights: Vec<i64>,
    /// By item: those that go up, and then those that go down.
    spokes: Lists<HopEnd>,
    /// Children of one node that are listed one after the other.
    listed: Vec<[ItemId; 2]>,
    /// The pins that have a flank to choose.
    roundabout: Vec<PinId>,
    /// What the wall costs that edges must pass anyway.
    least: i64,
}

impl<'a> Tangle<'a> {
    /// What has a hint stays where it is.
    fn new(
        diagram: &'a Diagram,
        lattice: &'a Lattice,
        seats: &'a Seats,
        rules: &'a OrderRules,
        is_absent: &[bool],
        hints: Option<&Hints>,
    ) -> Self {
        let is_present = |hop: &&Hop| !hop.items.iter().any(|&item| is_absent[item]);
        let items: Vec<ItemId> = lattice.item_ids().filter(|&item| !is_absent[item]).collect();
        let is_loose = |&item: &ItemId| {
            !matches!(lattice.items[item].stuff, Stuff::Wall(..))
                && hints.is_none_or(|hints| {
                    let is_turning = || {
                        let hop = lattice
                            .fan(item, UP)
                            .first()
                            .filter(|_| item.index() >= lattice.walls.len());
                        hop.is_some_and(|&hop| {
                            lattice.routings[lattice.hops[hop].edge].is_hairpin()
                        })
                    };
                    hints.across[item].is_none() || hints.is_earlier_order && is_turning()
                })
        };
        let mut branches = vec![0; lattice.pins.len()];
        lattice
            .hops
            .iter()
            .filter(is_present)
            .flat_map(|hop| hop.pins)
            .flatten()
            .for_each(|pin| branches[pin] += 1);
        let weight = |pins: [Option<PinId>; 2]| {
            let most = pins.into_iter().flatten().map(|pin| branches[pin]).max();
            BRANCHES[most.unwrap_or(1).min(BRANCHES.len()) - 1]
        };
        let weights: Vec<i64> = lattice
            .hops
            .iter()
            .map(|hop| if is_present(&hop) { weight(hop.pins) } else { 0 })
            .collect();
        let (children, mut spokes, mut listed) =
            (lattice.children(is_absent), Vec::new(), Vec::new());
        for (item, way) in lattice.item_ids().flat_map(|item| [(item, UP), (item, DOWN)]) {
            let mut before: Option<(ItemId, i32)> = None;
            for &id in lattice.fan(item, way).iter().filter(|&&hop| weights[hop] > 0) {
                let hop = &lattice.hops[id];
                let pins = [1 - way, way].map_each(|end| hop.pins[end].map_or(0, |pin| pin.0 + 1));
                let (course, far, weight) =
                    (2 * hop.channel + way as u32, hop.items[way], weights[id]);
                let listed_at = children[1 - way][item].then_some(id.0);
                spokes.push((
                    item.0,
                    HopEnd { course, far, pins, weight: weight as i32, listed: listed_at },
                ));
                if children[way][far] && lattice.items[item].stuff == Stuff::Node {
                    let slot = hop.pins[1 - way].map_or(0, |pin| seats.slots[pin][0]);
                    let last =
                        before.replace((far, slot)).filter(|last| last.0 != far && last.1 == slot);
                    listed.extend(last.map(|last| [last.0, far]));
                }
            }
        }
        let has_choice = |&pin: &PinId| {
            seats.slots[pin][0] != seats.slots[pin][1]
                && branches[pin] > 0
                && hints.is_none_or(|hints| hints.vias[pin].is_none())
        };
        let due = |(hop, weight): (HopId, &i64)| {
            let walls = own_walls(diagram, lattice, hop).filter(|wall| !diagram.is_open(wall.0));
            weight * WALL * walls.count() as i64
        };
        let due_within = |ends: &[ItemId; 2]| {
            let walls = diagram.frames_between(ends.map_each(|end| lattice.items[end].frame));
            PLAIN * IN_THE_WAY[1] * walls.filter(|wall| !diagram.is_open(wall.0)).count() as i64
        };
        let barrier = |item: &RowItem| match item.stuff {
            Stuff::Wall(frame, _) if diagram.is_open(frame) => 0,
            Stuff::Wire => PLAIN as i32,
            _ => WALL as i32,
        };
        Self {
            diagram,
            lattice,
            seats,
            rules,
            barriers: lattice.items.iter().map(barrier).collect(),
            loose: items.iter().copied().filter(is_loose).collect(),
            items,
            least: (0..).map(HopId).zip(&weights).map(due).sum::<i64>()
                + rules.ties.iter().map(due_within).sum::<i64>(),
            weights,
            spokes: Lists::new(lattice.items.len(), spokes.iter().copied()),
            listed,
            roundabout: (0..lattice.pins.len()).map(PinId::new).filter(has_choice).collect(),
        }
    }

    /// The order of a pin among those of its item. Pins count from 1 here, and 0 is none.
    fn slot(&self, order: &Arrangement, pin: u32) -> i32 {
        let slot = |pin: u32| self.seats.slots[pin as usize][usize::from(order.vias[pin as usize])];
        pin.checked_sub(1).map_or(0, slot)
    }

    fn weight_of(&self, item: ItemId) -> i64 {
        self.barriers[item].into()
    }

    /// What it costs that an item lies between the ends of an edge within a rank.
    fn obstruction(&self, item: ItemId) -> i64 {
        PLAIN
            * match self.lattice.items[item].stuff {
                Stuff::Node if self.diagram.is_gate(Vertex(item.0)) => 0,
                Stuff::Node => IN_THE_WAY[0],
                _ => self.weight_of(item).min(IN_THE_WAY[1]),
            }
    }
}

/// The frames whose side a hop passes because just one of its ends is inside, each with that end.
pub(super) fn own_walls<'a>(
    diagram: &'a Diagram,
    lattice: &'a Lattice,
    hop: HopId,
) -> impl Iterator<Item = (Vertex, usize)> + 'a {
    let hop = &lattice.hops[hop];
    diagram
        .frames_between(hop.items.map_each(|item| lattice.items[item].frame))
        .filter(move |&(frame, _)| lattice.items[frame].passes(hop.channel))
}

/// Whatever else it crosses, a loop must not cross itself. Its two wires pass the same rows, so they
/// can change places.
pub(super) fn untwist_hairpins(
    diagram: &Diagram,
    lattice: &Lattice,
    seats: &Seats,
    sides: &[Heading],
    order: &mut Arrangement,
) {
    for turn in
        lattice.item_ids().filter(|&item| matches!(lattice.items[item].stuff, Stuff::Hairpin(_)))
    {
        let wires = [0, 1].map_each(|leg| lattice.hops[lattice.fan(turn, UP)[leg]].items[UP]);
        let edge = lattice.hops[lattice.fan(turn, UP)[0]].edge;
        if lattice.items[wires[0]].stuff != Stuff::Wire || !diagram.is_loop(edge) {
            continue;
        }
        let slots = wires.map_each(|wire| {
            let pin = lattice.hops[lattice.fan(wire, UP)[0]].pins[UP];
            let via = |pin: PinId| usize::from(order.vias[pin]);
            pin.map(|pin| (zone(sides[pin], DOWN, via(pin)).0, seats.slots[pin][via(pin)]))
        });
        if slots[0].cmp(&slots[1]) == order.keys[wires[1]].cmp(&order.keys[wires[0]]) {
            let [first, last] = lattice.items[wires[0]].rows;
            for row in first..=last {
                let cells = order.rows.of_mut(row as usize);
                let at = wires.map_each(|wire| {
                    cells.partition_point(|&item| order.keys[item] < order.keys[wire])
                });
                cells.swap(at[0], at[1]);
            }
            order.keys.swap(wires[0].index(), wires[1].index());
        }
    }
}

/// An edge that passes a foreign frame.
pub(super) struct Trespass {
    pub(super) edge: Edge,
    pub(super) frame: Vertex,
    /// That frame or one around it, and its sibling at which the hop ends.
    pub(super) siblings: Option<[Vertex; 2]>,
}

pub(super) fn trespasses(
    diagram: &Diagram,
    lattice: &Lattice,
    order: &Arrangement,
) -> Vec<Trespass> {
    let (mut found, mut walls) = (Vec::new(), Vec::new());
    for (channel, (row, hops)) in (0..).zip(order.rows.iter().zip(lattice.channels.iter())) {
        walls.clear();
        walls.extend(row.iter().filter_map(|&item| match lattice.items[item].stuff {
            Stuff::Wall(frame, _)
                if lattice.items[item].passes(channel) && !diagram.is_open(frame) =>
            {
                Some((order.keys[item], frame))
            }
            _ => None,
        }));
        for hop in hops.iter().map(|&hop| &lattice.hops[hop]) {
            let [a, b] =
                hop.items.map_each(|item| walls.partition_point(|wall| wall.0 < order.keys[item]));
            let owners = hop.items.map_each(|item| match lattice.items[item].stuff {
                Stuff::Node => Some(Vertex(item.0)),
                Stuff::Hairpin(node) => Some(node),
                _ => lattice.items[item].frame,
            });
            let is_foreign = |&frame: &Vertex| {
                let mut homes = hop.items.iter().filter_map(|&item| lattice.items[item].frame);
                !homes.any(|home| home == frame || diagram.holds(frame, home))
            };
            let trespass = |frame: Vertex| {
                let pairs = owners.iter().filter_map(|&owner| diagram.siblings([frame, owner?]));
                Trespass {
                    edge: hop.edge,
                    frame,
                    siblings: pairs.min_by_key(|pair| pair[0] != frame),
                }
            };
            let passed = walls[a.min(b)..a.max(b)].iter().map(|wall| wall.1);
            found.extend(passed.filter(is_foreign).map(trespass));
        }
    }
    found
}
