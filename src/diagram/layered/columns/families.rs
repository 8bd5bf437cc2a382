//! What a linear program cannot say: that a parent lies in the middle of its children.
//!
//! Chains, forks and joins are put together from the inside out as rigid *bodies*, as a tidy tree is:
//! Reingold and Tilford, *Tidier Drawings of Trees*. The distances found become wishes. Where nothing
//! else is in the way, as in a tree or a series-parallel flow, they all come true.

use super::Strip;
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{Hop, HopId, ItemId, Stuff};
use crate::diagram::layered::tune;
use crate::diagram::layered::view::{DOWN, UP};
use crate::flow::{Difference, Differences};
use crate::graph::Vertex;

/// What it costs for each unit that a link of a chain is not straight, and that a child is off its
/// place. Tuned on flowcharts and on North's graphs.
const CHAIN: i32 = 16;
const CHILD: i32 = 12;

/// Unknowns at fixed distances from one another.
struct Bodies {
    /// By unknown: its body, and its place in that.
    of: Vec<(u32, i64)>,
    /// By unknown: the next of its body, in a ring.
    next: Vec<u32>,
    /// By body: its unknowns, and the separations that may join it to others.
    sizes: Vec<u32>,
    contacts: Vec<Vec<Difference>>,
}

impl Bodies {
    fn new(count: u32, separations: &[Difference]) -> Self {
        let mut contacts = vec![Vec::new(); count as usize];
        for &separation in separations {
            contacts[separation.low as usize].push(separation);
            contacts[separation.high as usize].push(separation);
        }
        let of = (0..count).map(|unknown| (unknown, 0)).collect();
        Self { of, next: (0..count).collect(), sizes: vec![1; count as usize], contacts }
    }

    fn body(&self, unknown: u32) -> u32 {
        self.of[unknown as usize].0
    }

    fn place(&self, unknown: u32) -> i64 {
        self.of[unknown as usize].1
    }

    /// Puts `high` at `gap` above `low`, unless they are in one body already.
    fn join(&mut self, low: u32, high: u32, gap: i64) {
        let [mut kept, mut moved] = [low, high].map_each(|unknown| self.body(unknown) as usize);
        let mut shift = self.place(low) + gap - self.place(high);
        if kept == moved {
            return;
        }
        if self.sizes[kept] < self.sizes[moved] {
            (kept, moved, shift) = (moved, kept, -shift);
        }
        let mut unknown = moved;
        for _ in 0..self.sizes[moved] {
            self.of[unknown] = (kept as u32, self.of[unknown].1 + shift);
            unknown = self.next[unknown] as usize;
        }
        self.next.swap(kept, moved);
        self.sizes[kept] += self.sizes[moved];
        let mut contacts = std::mem::take(&mut self.contacts[moved]);
        contacts.retain(|contact| self.body(contact.low) != self.body(contact.high));
        self.contacts[kept].append(&mut contacts);
    }
}

/// One branch of a fork or a join.
#[derive(Clone, Copy)]
struct Limb {
    hop: HopId,
    item: ItemId,
    /// Its end of the hop from the hub, and the hub's end.
    anchor: (u32, i64),
    root: (u32, i64),
    /// It leads to a node that hangs on the hub alone.
    is_child: bool,
    is_at_port: bool,
    /// How much it wants to be the main line.
    price: u64,
}

struct Families<'a> {
    strip: &'a Strip<'a>,
    system: &'a mut Differences,
    before: Option<&'a [i64]>,
    bodies: Bodies,
    /// By hop: it leads to a child that has its place.
    is_settled: Vec<bool>,
    children: [Vec<bool>; 2],
    /// By way and item: the nodes on the longest path from it.
    depths: [Vec<u32>; 2],
    /// By body: its number among those of the family at hand.
    numbers: Vec<Option<usize>>,
}

/// Adds the wishes, and returns places for the unknowns at which they hold.
pub(super) fn arrange(strip: &Strip, system: &mut Differences, before: Option<&[i64]>, stacked: &[[Vertex; 2]]) -> (Vec<i64>, Vec<bool>) {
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
    stacked.iter().for_each(|&[upper, lower]| families.tie(upper.0, lower.0, 0, CHAIN));
    lattice.hops.iter().for_each(|hop| families.straighten(hop));

    // A join is put in place with the fork that it closes, before any fork around the two.
    let dominators = dominators(strip, downward);
    let closing = downward.iter().filter_map(|&join| Some((dominators[join]?.0, join)));
    let closing = Lists::new(lattice.items.len(), closing);
    for &fork in downward.iter().rev() {
        families.arrange(fork, DOWN);
        closing.of(fork.index()).iter().for_each(|&join| families.arrange(join, UP));
    }
    downward.iter().filter(|&&join| dominators[join].is_none()).for_each(|&join| families.arrange(join, UP));
    (families.bodies.of.iter().map(|unknown| unknown.1).collect(), families.is_settled)
}

fn depths(strip: &Strip, downward: &[ItemId], way: usize) -> Vec<u32> {
    let (lattice, mut depths) = (strip.lattice, vec![0; downward.len()]);
    for step in 0..downward.len() {
        let item = downward[if way == UP { step } else { downward.len() - 1 - step }];
        let onward = lattice.fan(item, way).iter().map(|&hop| depths[lattice.hops[hop].items[way]]);
        depths[item] = onward.max().unwrap_or(0) + u32::from(lattice.items[item].stuff == Stuff::Node);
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
            pair = if levels[a] < levels[b] { [Some(a), dominators[b]] } else { [dominators[a], Some(b)] };
        };
        let parents = lattice.fan(item, UP).iter().map(|&hop| Some(lattice.hops[hop].items[UP]));
        let dominator = parents.reduce(|a, b| common([a, b])).flatten();
        (dominators[item], levels[item]) = (dominator, dominator.map_or(0, |above| levels[above] + 1));
    }
    dominators
}

impl Families<'_> {
    fn tie(&mut self, low: u32, high: u32, gap: i64, weight: i32) {
        self.bodies.join(low, high, gap);
        if self.bodies.place(high) - self.bodies.place(low) == gap {
            let weight = if weight > 0 { weight + self.strip.width_weight() * tune("PROT", 0) as i32 } else { 0 };
            self.system.wish(low, high, gap, weight);
        }
    }

    /// A hop is straight if neither end has another. A lane counts as an end by itself.
    fn straighten(&mut self, hop: &Hop) {
        let lattice = self.strip.lattice;
        let anchors = [UP, DOWN].map_each(|end| self.strip.anchor(hop, end));
        let is_lane = |end: usize| anchors[end].0 != hop.items[end].0;
        let is_single = |end: usize| {
            let fan = lattice.fan(hop.items[end], 1 - end);
            let is_on_it = |&&other: &&_| self.strip.anchor(&lattice.hops[other], end).0 == anchors[end].0;
            fan.len() == 1 || is_lane(end) && fan.len() <= 16 && fan.iter().filter(is_on_it).count() == 1
        };
        if is_single(UP) && is_single(DOWN) {
            let weight = if is_lane(UP) || is_lane(DOWN) { 0 } else { tune("CHAIN", CHAIN.into()) as i32 };
            self.tie(anchors[UP].0, anchors[DOWN].0, anchors[UP].1 - anchors[DOWN].1, weight);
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
            is_child: self.children[way][hop.items[way]]
                && strip.diagram.graph.tail[hop.edge.forward()].0.eq(&hub.0) == (way == DOWN),
            is_at_port: hop.pins[1 - way].is_some_and(|pin| strip.diagram.ends[lattice.pins[pin].dart].terminal.is_some()),
            price: strip.diagram.bend_price(hop.edge),
        };
        let mut limbs: Vec<Limb> = lattice.fan(hub, way).iter().map(|&hop| limb((hop, &lattice.hops[hop]))).collect();
        limbs.lean_sort_by_key(|limb| (strip.order.keys[limb.item], limb.anchor.1));
        // Parallel edges lie evenly about their middle.
        let middle = |same: &[Limb]| {
            let (mut limb, last) = (same[0], same[same.len() - 1]);
            if (limb.anchor.0, limb.root.0) == (last.anchor.0, last.root.0) {
                (limb.anchor.1, limb.root.1) = (limb.anchor.1.midpoint(last.anchor.1), limb.root.1.midpoint(last.root.1));
            }
            (lattice.fan(limb.item, 1 - way).len() == same.len()).then_some(limb)
        };
        limbs.chunk_by(|a, b| a.item == b.item).filter_map(middle).collect()
    }

    /// The child that goes straight on, if one stands out.
    fn main_line(&self, limbs: &[Limb], way: usize) -> Option<usize> {
        let mut children: Vec<usize> = (0..limbs.len()).filter(|&at| limbs[at].is_child).collect();
        let merit = |at: usize| (limbs[at].price, self.depths[way][limbs[at].item]);
        children.lean_sort_by_key(|&at| merit(at));
        let first = children.pop()?;
        let stands_out = |second: usize| {
            merit(first).0 > merit(second).0 || limbs[first].is_at_port && limbs.iter().filter(|l| l.is_child).count().is_multiple_of(2) && (merit(first).1 > merit(second).1 || limbs[first].root != limbs[second].root && merit(first).1 <= tune("PORTMAIN", 1) as u32) || children.len() == 1 && merit(second).1 == 1 && merit(first).1 >= tune("MAIN", 2) as u32
        };
        children.last().is_none_or(|&second| stands_out(second)).then_some(first)
    }

    fn arrange(&mut self, hub: ItemId, way: usize) {
        let strip = self.strip;
        if strip.lattice.items[hub].stuff != Stuff::Node || strip.lattice.fan(hub, way).len() < 2 {
            return;
        }
        let limbs = self.limbs(hub, way);
        let children: Vec<Limb> = limbs.iter().copied().filter(|limb| limb.is_child).collect();
        let (Some(&first), Some(&last)) = (children.first(), children.last()) else { return };
        // The bodies of the limbs, each by one of its limbs, and lastly the hub's.
        let mut leaders: Vec<(u32, i64)> = Vec::new();
        for unknown in limbs.iter().map(|limb| limb.anchor).chain([(hub.0, 0)]) {
            let number = &mut self.numbers[self.bodies.body(unknown.0) as usize];
            if number.is_none() {
                *number = Some(leaders.len());
                leaders.push(unknown);
            }
        }
        let number = |unknown: u32| self.numbers[self.bodies.body(unknown) as usize];
        let numbers: Vec<usize> = limbs.iter().filter_map(|limb| number(limb.anchor.0)).collect();
        let is_loose = !number(hub.0).is_some_and(|hub| numbers.contains(&hub));
        let contacts = self.contacts(&leaders);
        leaders.iter().for_each(|leader| self.numbers[self.bodies.body(leader.0) as usize] = None);
        if !is_loose {
            return;
        }
        let count = leaders.len() - 1;
        let mut origins = self.side_by_side(&leaders[..count], &contacts);
        let at = |origins: &[i64], index: usize| {
            origins[numbers[index]] + self.bodies.place(limbs[index].anchor.0) + limbs[index].anchor.1
        };
        let index = |limb: Limb| limbs.iter().position(|other| other.item == limb.item).unwrap_or(0);
                let is_at_ports = [first, last].iter().all(|limb| limb.root.0 == hub.0 && limb.is_at_port);

        let mut main = self.main_line(&limbs, way).filter(|&main| limbs[main].root.0 == hub.0);
        let is_centred = main.is_none();
        let [low, high] = [first, last].map_each(index);
        let mut axis = at(&origins, low).midpoint(at(&origins, high));
        // The middle one of an odd number goes straight on, and the shorter wing grows to match.
        let middle = children[children.len() / 2];
        let lack = 2 * (axis - at(&origins, index(middle)));
        if is_centred && children.len() % 2 == 1 && middle.root.0 == hub.0 && lack.abs() <= tune("WING", 100) {
            let own = numbers[index(middle)];
            let wing = if lack > 0 { 0..own } else { own + 1..count };
            origins[wing].iter_mut().for_each(|origin| *origin -= lack);
            main = Some(index(middle));
        }
        let root = match main {
            Some(main) => {
                axis = at(&origins, main);
                limbs[main].root.1
            }
            None if is_at_ports => first.root.1.midpoint(last.root.1),
            None if children.len() == 1 => return,
            None => strip.cells.of[hub].size[0] / 2,
        };
        origins.push(axis - root - self.bodies.place(hub.0));

        // The wings make room for the hub, where its lanes lead to them.
        let mut lacks = [0; 2];
        for &(low, high, gap) in contacts.iter().filter(|contact| contact.0.max(contact.1) == count) {
            let wing = &mut lacks[usize::from(low == count)];
            *wing = (*wing).max(origins[low] + gap - origins[high]);
        }
        if is_centred {
            lacks = [lacks[0].max(lacks[1]); 2];
        }
        let wings: Vec<_> = (0..limbs.len()).map(|index| at(&origins, index).cmp(&axis)).collect();
        let mut is_moved = vec![false; count];
        for (&number, wing) in numbers.iter().zip(wings) {
            if !std::mem::replace(&mut is_moved[number], true) {
                origins[number] += if wing.is_lt() { -lacks[0] } else { lacks[1] * i64::from(wing.is_gt()) };
            }
        }
        if contacts.iter().any(|&(low, high, gap)| origins[low] + gap > origins[high]) {
            return;
        }
        let place = |number: usize, unknown: u32| origins[number] + self.bodies.place(unknown);
        let gaps: Vec<i64> = (limbs.iter().zip(&numbers)).map(|(limb, &number)| place(number, limb.anchor.0) - place(count, hub.0)).collect();
        for (limb, gap) in limbs.iter().zip(gaps) {
            self.is_settled[limb.hop] |= limb.is_child && (limb.anchor.0 == limb.item.0 && limb.root.0 == hub.0) && gap + limb.anchor.1 != limb.root.1;
            self.tie(hub.0, limb.anchor.0, gap, if limb.is_child { tune("CHILD", CHILD.into()) as i32 } else { 0 });
        }
    }

    /// Between the bodies of some unknowns, which have their numbers: the least distances of their
    /// origins.
    fn contacts(&self, leaders: &[(u32, i64)]) -> Vec<(usize, usize, i64)> {
        let bodies = &self.bodies;
        let lists = leaders.iter().map(|leader| &bodies.contacts[bodies.body(leader.0) as usize]);
        // Each is listed at both its ends, so the longest list can be left out.
        let longest = lists.clone().enumerate().max_by_key(|list| list.1.len()).map(|list| list.0);
        let others = lists.enumerate().filter(|list| Some(list.0) != longest).flat_map(|list| list.1);
        let contact = |contact: &Difference| {
            let [low, high] = [contact.low, contact.high].map_each(|end| self.numbers[bodies.body(end) as usize]);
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
        let mut gaps: Vec<_> = contacts.iter().copied().filter(|gap| gap.0 < gap.1 && gap.1 < count).collect();
        let mut touches = vec![false; count];
        gaps.iter().for_each(|gap| touches[gap.1] |= gap.0 + 1 == gap.1);
        for next in 1..count {
            let was = |number: usize| Some(self.before?.get(leaders[number].0 as usize)? + leaders[number].1);
            let apart = was(next).zip(was(next - 1)).map_or(0, |(high, low)| high - low);
            let apart = if tune("BEFORE", 1) == 1 || !touches[next] { apart } else { 0 };
            gaps.push((next - 1, next, place(next - 1) + apart - place(next)));
        }
        gaps.lean_sort_by_key(|gap| gap.1);
        let mut left = vec![i64::MIN; count];
        left[0] = 0;
        gaps.iter().for_each(|&(low, high, gap)| left[high] = left[high].max(left[low] + gap));
        let mut right = vec![i64::MAX; count];
        right[count - 1] = left[count - 1];
        gaps.iter().rev().for_each(|&(low, high, gap)| right[low] = right[low].min(right[high] - gap));
        left.iter().zip(right).map(|(left, right)| (left + right).div_euclid(2)).collect()
    }
}
