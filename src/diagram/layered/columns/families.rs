//! What a linear program cannot say: that a parent lies in the middle of its children.
//!
//! Chains, forks and joins are put together from the inside out as rigid *bodies*, as a tidy tree is:
//! Reingold and Tilford, *Tidier Drawings of Trees*. The distances found become wishes. Where nothing
//! else is in the way, as in a tree or a series-parallel flow, they all come true.

use std::cmp::Ordering::{Greater, Less};

use super::bodies::Bodies;
use super::{STRAIGHT, Strip};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{Hop, HopId, ItemId, Stuff};
use crate::diagram::layered::view::{DOWN, UP};
use crate::flow::{Difference, Differences};
use crate::graph::{USUAL_SPACING, Vertex};

/// What it costs for each unit that a link of a chain is not straight, and that a child is off its
/// place. Tuned on flowcharts and on North's graphs.
const CHAIN: i32 = 16;
const CHILD: i32 = 12;

/// A wing of a family grows by at most so much to match the other. Tuned on the same.
const MOST_GROWTH: i64 = 100;

/// One branch of a fork or a join.
#[derive(Clone, Copy)]
struct Limb {
    hop: HopId,
    item: ItemId,
    /// Its end of the hop from the hub, and the hub's end.
    anchor: (u32, i64),
    root: (u32, i64),
    /// The hub's flank by which it leaves.
    flank: Option<usize>,
    /// It leads to a node that hangs on the hub alone.
    is_child: bool,
    is_at_port: bool,
    /// How much it wants to be the main line.
    price: u64,
}

struct Families<'a> {
    strip: &'a Strip<'a>,
    system: &'a mut Differences,
    /// By item: its x in the first columns, once there are any.
    before: &'a [i64],
    bodies: Bodies,
    /// By hop: it leads to a child that has its place.
    is_settled: Vec<bool>,
    children: [Vec<bool>; 2],
    /// By way and item: the nodes on the longest path from it.
    depths: [Vec<u32>; 2],
    /// By body: its number among those of the family at hand.
    numbers: Vec<Option<usize>>,
}

/// A hub and its limbs, while their bodies are put together. Those are numbered, the hub's last.
struct Household {
    limbs: Vec<Limb>,
    /// By limb: the number of its body, and where its anchor lies in that.
    seats: Vec<(usize, i64)>,
    /// Two numbers, and the least distance of their origins.
    contacts: Vec<(usize, usize, i64)>,
    /// By number.
    origins: Vec<i64>,
}

impl Household {
    fn x(&self, limb: usize) -> i64 {
        self.origins[self.seats[limb].0] + self.seats[limb].1
    }

    /// Moves the shorter wing out until `middle` lies on `axis`, and returns whether that was near.
    fn balance(&mut self, middle: usize, axis: i64, spacing: i64) -> bool {
        let (own, lack) = (self.seats[middle].0, 2 * (axis - self.x(middle)));
        let wing = if lack > 0 { 0..own } else { own + 1..self.origins.len() };
        // Among tight gaps one that is wider shows more than a hub that is a little off.
        let is_slight = 2 * spacing < USUAL_SPACING && lack.abs() <= USUAL_SPACING;
        if lack.abs() <= MOST_GROWTH && !is_slight {
            self.origins[wing].iter_mut().for_each(|origin| *origin -= lack);
        }
        lack.abs() <= MOST_GROWTH
    }

    /// The wings make room for the hub, where its shafts lead to them. Returns whether all fits.
    fn add_hub(&mut self, origin: i64, axis: i64, is_centred: bool) -> bool {
        let (hub, mut lacks) = (self.origins.len(), [0; 2]);
        self.origins.push(origin);
        for &(low, high, gap) in
            self.contacts.iter().filter(|contact| contact.0.max(contact.1) == hub)
        {
            let wing = &mut lacks[usize::from(low == hub)];
            *wing = (*wing).max(self.origins[low] + gap - self.origins[high]);
        }
        if is_centred {
            lacks = [lacks[0].max(lacks[1]); 2];
        }
        let mut is_moved = vec![false; hub];
        for limb in 0..self.limbs.len() {
            let by_flank = self.limbs[limb].flank.map(|flank| [Less, Greater][flank]);
            let (number, wing) = (self.seats[limb].0, by_flank.unwrap_or(self.x(limb).cmp(&axis)));
            if !std::mem::replace(&mut is_moved[number], true) {
                self.origins[number] +=
                    if wing.is_lt() { -lacks[0] } else { lacks[1] * i64::from(wing.is_gt()) };
            }
        }
        self.contacts.iter().all(|&(low, high, gap)| self.origins[low] + gap <= self.origins[high])
    }
}

pub(super) struct FamilyPlan {
    /// By unknown: places at which the wishes hold.
    pub(super) x: Vec<i64>,
    /// By hop: whether it is meant to step aside.
    pub(super) is_settled: Vec<bool>,
    pub(super) is_one_body: bool,
}

/// Adds the wishes.
pub(super) fn arrange(
    strip: &Strip,
    system: &mut Differences,
    before: &[i64],
    stacked: &[[Vertex; 2]],
    progress: &mut Progress,
) -> Result<FamilyPlan> {
    let lattice = strip.lattice;
    let rows = lattice.item_ids().map(|item| (lattice.items[item].rows[UP], item));
    let downward = Lists::new(lattice.names.len(), rows);
    let downward = downward.all();
    let mut families = Families {
        strip,
        before,
        is_settled: vec![false; lattice.hops.len()],
        bodies: Bodies::new(strip.cells.unknowns, &system.separations),
        system,
        children: lattice.children(&vec![false; lattice.items.len()]),
        depths: [UP, DOWN].map_each(|way| depths(strip, downward, way)),
        numbers: vec![None; strip.cells.unknowns as usize],
    };
    stacked.iter().for_each(|&[upper, lower]| families.tie(upper.0, lower.0, 0, STRAIGHT));
    progress.tick(downward.len())?;
    families.straighten_chains();

    // A join is put in place with the fork that it closes, before any fork around the two.
    let dominators = dominators(strip, downward);
    let closing = downward.iter().filter_map(|&join| Some((dominators[join]?.0, join)));
    let closing = Lists::new(lattice.items.len(), closing);
    let nested = downward.iter().rev().flat_map(|&fork| {
        std::iter::once((fork, DOWN)).chain(closing.of(fork.index()).iter().map(|&join| (join, UP)))
    });
    let open = downward.iter().filter(|&&join| dominators[join].is_none()).map(|&join| (join, UP));
    for (hub, way) in nested.chain(open) {
        progress.tick(1 + lattice.fan(hub, way).len())?;
        families.arrange(hub, way);
    }
    let (unknowns, bodies) = (0..strip.cells.unknowns, &families.bodies);
    Ok(FamilyPlan {
        x: unknowns.clone().map(|unknown| bodies.place(unknown)).collect(),
        is_one_body: unknowns.into_iter().all(|unknown| bodies.body(unknown) == bodies.body(0)),
        is_settled: families.is_settled,
    })
}

fn depths(strip: &Strip, downward: &[ItemId], way: usize) -> Vec<u32> {
    let (lattice, mut depths) = (strip.lattice, vec![0; downward.len()]);
    for step in 0..downward.len() {
        let item = downward[if way == UP { step } else { downward.len() - 1 - step }];
        let hops = lattice.fan(item, way).iter().map(|&hop| &lattice.hops[hop]);
        let turns_in =
            |hop: &Hop| strip.is_at_port(hop, way) && strip.anchor(hop, way).0 != hop.items[way].0;
        let onward = hops.filter(|hop| !turns_in(hop)).map(|hop| depths[hop.items[way]]);
        depths[item] =
            onward.max().unwrap_or(0) + u32::from(lattice.items[item].stuff == Stuff::Node);
    }
    depths
}

/// By item: the last item that every path down to it passes.
fn dominators(strip: &Strip, downward: &[ItemId]) -> Vec<Option<ItemId>> {
    let lattice = strip.lattice;
    let (mut dominators, mut levels) = (vec![None; downward.len()], vec![0_u32; downward.len()]);
    for &item in downward {
        let common = |mut pair: [Option<ItemId>; 2]| loop {
            let [a, b] = [pair[0]?, pair[1]?];
            if a == b {
                return Some(a);
            }
            pair = if levels[a] < levels[b] {
                [Some(a), dominators[b]]
            } else {
                [dominators[a], Some(b)]
            };
        };
        let parents = lattice.fan(item, UP).iter().map(|&hop| Some(lattice.hops[hop].items[UP]));
        let dominator = parents.reduce(|a, b| common([a, b])).flatten();
        (dominators[item], levels[item]) =
            (dominator, dominator.map_or(0, |above| levels[above] + 1));
    }
    dominators
}

impl Families<'_> {
    fn tie(&mut self, low: u32, high: u32, gap: i64, weight: i32) {
        self.bodies.join(low, high, gap);
        if self.bodies.place(high) - self.bodies.place(low) == gap {
            self.system.wish(low, high, gap, weight);
        }
    }

    /// A hop is straight if neither end has another. A shaft counts as an end by itself.
    fn straighten_chains(&mut self) {
        let (strip, lattice) = (self.strip, self.strip.lattice);
        let anchors = |hop: &Hop| [UP, DOWN].map_each(|end| strip.anchor(hop, end));
        let mut loads = vec![0_u32; strip.cells.unknowns as usize];
        lattice.hops.iter().flat_map(anchors).for_each(|anchor| loads[anchor.0 as usize] += 1);
        let mut fans = vec![[0_u32; 2]; lattice.items.len()];
        let open = || lattice.hops.iter().filter(|hop| !hop.passes_wall);
        open().for_each(|hop| (0..2).for_each(|end| fans[hop.items[end]][end] += 1));
        for hop in open() {
            let anchors = anchors(hop);
            let is_shaft = |end: usize| anchors[end].0 != hop.items[end].0;
            let is_single = |end: usize| match is_shaft(end) {
                true => loads[anchors[end].0 as usize] == 1,
                false => fans[hop.items[end]][end] == 1,
            };
            if is_single(UP) && is_single(DOWN) {
                let weight = if is_shaft(UP) || is_shaft(DOWN) { 0 } else { CHAIN };
                self.tie(anchors[UP].0, anchors[DOWN].0, anchors[UP].1 - anchors[DOWN].1, weight);
            }
        }
    }

    /// The neighbours that have no other on the hub's side, from left to right.
    fn limbs(&self, hub: ItemId, way: usize) -> Vec<Limb> {
        let (strip, lattice) = (self.strip, self.strip.lattice);
        let limb = |(id, hop): (HopId, &Hop)| Limb {
            hop: id,
            item: hop.items[way],
            anchor: strip.anchor(hop, way),
            root: strip.anchor(hop, 1 - way),
            flank: strip.cells.of[hub]
                .shafts
                .iter()
                .position(|shafts| shafts.contains(&strip.anchor(hop, 1 - way).0)),
            is_child: self.children[way][hop.items[way]]
                && strip.diagram.graph.tail[hop.edge.forward()].0.eq(&hub.0) == (way == DOWN),
            is_at_port: strip.is_at_port(hop, 1 - way),
            price: strip.diagram.bend_price(hop.edge)
                * strip.diagram.links[hop.edge].weighed(1) as u64,
        };
        let mut limbs: Vec<Limb> =
            lattice.fan(hub, way).iter().map(|&hop| limb((hop, &lattice.hops[hop]))).collect();
        limbs.retain(|limb| !lattice.hops[limb.hop].passes_wall);
        limbs.lean_sort_by_key(|limb| (strip.order.keys[limb.item], limb.anchor.1));
        // Parallel edges lie evenly about their middle.
        let middle = |same: &[Limb]| {
            let (mut limb, last) = (same[0], same[same.len() - 1]);
            if (limb.anchor.0, limb.root.0) == (last.anchor.0, last.root.0) {
                (limb.anchor.1, limb.root.1) =
                    (limb.anchor.1.midpoint(last.anchor.1), limb.root.1.midpoint(last.root.1));
            }
            (lattice.fan(limb.item, 1 - way).len() == same.len()).then_some(limb)
        };
        limbs.chunk_by(|a, b| a.item == b.item).filter_map(middle).collect()
    }

    /// The limb that goes straight on, if one stands out.
    fn main_line(&self, limbs: &[Limb], way: usize) -> Option<usize> {
        let merit = |limb: &Limb| (limb.price, self.depths[way][limb.item]);
        let link = |limb: &Limb| &self.strip.diagram.links[self.strip.lattice.hops[limb.hop].edge];
        let lightest = limbs.iter().map(|limb| link(limb).weighed(1)).min()?;
        let is_heavy = |limb: &Limb| link(limb).weighed(1) > lightest;
        // Ports cannot make way for a child, so there a long edge may be the main line too.
        let may_lead = |&at: &usize| {
            limbs[at].is_child
                || is_heavy(&limbs[at])
                || limbs[at].is_at_port
                    && self.strip.lattice.items[limbs[at].item].stuff == Stuff::Wire
        };
        let mut rivals: Vec<usize> = (0..limbs.len()).filter(may_lead).collect();
        rivals.lean_sort_by_key(|&at| (merit(&limbs[at]), limbs[at].is_child));
        let best = rivals.pop()?;
        let Some(&next) = rivals.last() else { return Some(best) };
        let ([first, second], children) = (
            [best, next].map_each(|at| limbs[at]),
            limbs.iter().filter(|limb| limb.is_child).count(),
        );
        let [depth, other_depth] = [first, second].map_each(|limb| merit(&limb).1);
        let stands_out = if first.price > second.price || children == 1 {
            true
        } else if first.is_at_port && children.is_multiple_of(2) {
            // Centred between two ports, a parent would have no straight edge.
            depth > other_depth || first.root != second.root && depth <= 1
        } else {
            children == 2 && other_depth == 1 && depth > 1
        };
        stands_out.then_some(best)
    }

    /// The limbs side by side, unless one is in the hub's body already.
    fn household(&mut self, hub: ItemId, limbs: Vec<Limb>) -> Option<Household> {
        // Each body by one of its limbs.
        let (mut leaders, mut seats) = (Vec::new(), Vec::new());
        for anchor in limbs.iter().map(|limb| limb.anchor).chain([(hub.0, 0)]) {
            let number =
                *self.numbers[self.bodies.body(anchor.0) as usize].get_or_insert(leaders.len());
            leaders.extend((number == leaders.len()).then_some(anchor));
            seats.push((number, self.bodies.place(anchor.0) + anchor.1));
        }
        let (own, mut contacts) = (seats.pop()?.0, self.contacts(&leaders));
        // Ports cannot move to their children, so those spread to them.
        for at in (1..limbs.len()).filter(|&at| seats[at - 1].0 < seats[at].0) {
            let [low, high] = [limbs[at - 1], limbs[at]];
            if [low, high]
                .iter()
                .all(|limb| limb.is_child && limb.is_at_port && limb.root.0 == hub.0)
            {
                let gap = high.root.1 - low.root.1 + seats[at - 1].1 - seats[at].1;
                contacts.push((seats[at - 1].0, seats[at].0, gap));
            }
        }
        leaders.iter().for_each(|leader| self.numbers[self.bodies.body(leader.0) as usize] = None);
        let is_loose = seats.iter().all(|seat| seat.0 != own);
        is_loose.then(|| Household {
            origins: self.side_by_side(&leaders[..own], &contacts),
            limbs,
            seats,
            contacts,
        })
    }

    /// Puts a hub over its main line, or else over the middle of its children.
    fn arrange(&mut self, hub: ItemId, way: usize) -> Option<()> {
        let strip = self.strip;
        if strip.lattice.items[hub].stuff != Stuff::Node || strip.lattice.fan(hub, way).len() < 2 {
            return None;
        }
        let limbs = self.limbs(hub, way);
        let children: Vec<usize> = (0..limbs.len()).filter(|&at| limbs[at].is_child).collect();
        let (outer, middle) =
            ([*children.first()?, *children.last()?], children[children.len() / 2]);
        let mut family = self.household(hub, limbs)?;
        let is_on_face = |limb: &Limb| limb.root.0 == hub.0;
        let mut main =
            self.main_line(&family.limbs, way).filter(|&at| is_on_face(&family.limbs[at]));
        let (is_centred, centre) =
            (main.is_none(), family.x(outer[0]).midpoint(family.x(outer[1])));
        if is_centred && children.len() % 2 == 1 && is_on_face(&family.limbs[middle]) {
            main = family
                .balance(middle, centre, strip.diagram.parameters.gaps.nodes)
                .then_some(middle);
        }
        let [first, last] = outer.map_each(|at| family.limbs[at]);
        let (axis, root) = match main {
            Some(main) => (family.x(main), family.limbs[main].root.1),
            None if [first, last].iter().all(|limb| is_on_face(limb) && limb.is_at_port) => {
                (centre, first.root.1.midpoint(last.root.1))
            }
            None if children.len() == 1 => return None,
            None => (centre, strip.cells.of[hub].size[0] / 2),
        };
        family.add_hub(axis - root - self.bodies.place(hub.0), axis, is_centred).then_some(())?;
        for (index, limb) in family.limbs.iter().enumerate() {
            let gap = family.x(index) - limb.anchor.1 - (axis - root);
            let is_bare = limb.anchor.0 == limb.item.0 && is_on_face(limb);
            self.is_settled[limb.hop] |=
                limb.is_child && is_bare && gap + limb.anchor.1 != limb.root.1;
            self.tie(
                hub.0,
                limb.anchor.0,
                gap,
                if limb.is_child || main == Some(index) { CHILD } else { 0 },
            );
        }
        Some(())
    }

    /// Between the bodies of some unknowns, which have their numbers: the least distances of their
    /// origins.
    fn contacts(&self, leaders: &[(u32, i64)]) -> Vec<(usize, usize, i64)> {
        let bodies = &self.bodies;
        let lists = leaders.iter().map(|leader| &bodies.contacts[bodies.body(leader.0) as usize]);
        // Each is listed at both its ends, so the longest list can be left out.
        let longest = lists.clone().enumerate().max_by_key(|list| list.1.len()).map(|list| list.0);
        let others =
            lists.enumerate().filter(|list| Some(list.0) != longest).flat_map(|list| list.1);
        let contact = |contact: &Difference| {
            let [low, high] =
                [contact.low, contact.high].map_each(|end| self.numbers[bodies.body(end) as usize]);
            let gap = bodies.place(contact.low) + contact.gap - bodies.place(contact.high);
            Some((low?, high?, gap)).filter(|contact| contact.0 != contact.1)
        };
        others.filter_map(contact).collect()
    }

    /// The origins of some bodies, as close as they can lie. A small one between two large ones goes
    /// to the middle. What else lies between them shows only in the columns from before.
    fn side_by_side(&self, leaders: &[(u32, i64)], contacts: &[(usize, usize, i64)]) -> Vec<i64> {
        let count = leaders.len();
        let place = |number: usize| self.bodies.place(leaders[number].0) + leaders[number].1;
        let mut gaps: Vec<_> =
            contacts.iter().copied().filter(|gap| gap.0 < gap.1 && gap.1 < count).collect();
        for next in 1..count {
            let was = |number: usize| {
                Some(self.before.get(leaders[number].0 as usize)? + leaders[number].1)
            };
            let apart = was(next).zip(was(next - 1)).map_or(0, |(high, low)| high - low);
            gaps.push((next - 1, next, place(next - 1) + apart - place(next)));
        }
        gaps.lean_sort_by_key(|gap| gap.1);
        let mut left = vec![i64::MIN; count];
        left[0] = 0;
        gaps.iter().for_each(|&(low, high, gap)| left[high] = left[high].max(left[low] + gap));
        let mut right = vec![i64::MAX; count];
        right[count - 1] = left[count - 1];
        gaps.iter()
            .rev()
            .for_each(|&(low, high, gap)| right[low] = right[low].min(right[high] - gap));
        left.iter().zip(right).map(|(left, right)| (left + right).div_euclid(2)).collect()
    }
}
