//! Each node and each wire in turn moves to its best place nearby: Bachmaier, Brandenburg, Brunner
//! and Hübner, *Global k-Level Crossing Reduction*.
//!
//! In *warm* rounds, what lies at a crossing sees each place through some noise, and so can leave a
//! local minimum. Unlike a new start, that gains as much in a large graph as in a small one.

use super::rules::unit_of;
use super::start::KEY_STEP;
use super::{Arrangement, HopEnd, PLAIN, Score, Tangle};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{ItemId, Stuff};

/// An item passes at most so many others of a row in one move: in a cold round, and in a warm one.
const RANGES: [usize; 2] = [32, 8];

const COLD_ROUNDS: usize = 8;

/// The noise of the first warm round. Tuned on North's graphs and on the benchmark's flows.
const HEAT: usize = 4 * (PLAIN * PLAIN) as usize;

/// The sequence as a ring. The entry after the items is its head.
struct Chain {
    /// By item: the one before, and the one after.
    links: Vec<[u32; 2]>,
}

impl Chain {
    /// Spreads the keys evenly again.
    fn of(items: &[ItemId], keys: &mut [i64]) -> Self {
        let mut sequence = items.to_vec();
        sequence.lean_sort_by_key(|&item| keys[item]);
        let (head, mut links) = (ItemId::new(keys.len()), vec![[0; 2]; keys.len() + 1]);
        (1..).zip(&sequence).for_each(|(place, &item)| keys[item] = place * KEY_STEP);
        let mut before = head;
        for item in sequence.into_iter().chain([head]) {
            (links[before][1], links[item][0], before) = (item.0, before.0, item);
        }
        Self { links }
    }

    /// Moves an item to one side of another. Returns its new key, unless none is left there.
    fn put(&mut self, item: ItemId, other: ItemId, side: usize, keys: &[i64]) -> Option<i64> {
        let beyond = self.links[other][side];
        let limit = keys.get(beyond as usize).copied();
        let key =
            keys[other].midpoint(limit.unwrap_or(keys[other] + (2 * side as i64 - 1) * KEY_STEP));
        if key == keys[other] || Some(key) == limit {
            return None;
        }
        let [before, after] = self.links[item];
        (self.links[before as usize][1], self.links[after as usize][0]) = (after, before);
        (self.links[item][side], self.links[item][1 - side]) = (beyond, other.0);
        (self.links[other][side], self.links[beyond as usize][1 - side]) = (item.0, item.0);
        Some(key)
    }
}

/// What one item finds on its way past others.
#[derive(Default)]
struct Passage {
    total: Score,
    steps: u64,
    /// Whether it crosses one of them now.
    is_crossed: bool,
}

pub(super) struct Sifter<'a> {
    tangle: &'a Tangle<'a>,
    order: &'a mut Arrangement,
    chain: Chain,
    /// By item: whether something near it has moved since it was tried.
    is_due: Vec<bool>,
    /// By item: whether it, or a neighbour, lay at a crossing then.
    is_hot: Vec<bool>,
    others: Vec<ItemId>,
    random: &'a mut Random,
}

impl<'a> Sifter<'a> {
    pub(super) fn new(
        tangle: &'a Tangle,
        order: &'a mut Arrangement,
        random: &'a mut Random,
    ) -> Self {
        let (chain, count) = (Chain::of(&tangle.items, &mut order.keys), order.keys.len());
        Self {
            tangle,
            order,
            chain,
            is_due: vec![true; count],
            is_hot: vec![false; count],
            others: Vec::new(),
            random,
        }
    }

    /// So many warm rounds, and then cold ones until none gains.
    pub(super) fn sift(
        mut self,
        warm: usize,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let tangle = self.tangle;
        for round in 0..warm + COLD_ROUNDS {
            let heat = HEAT * warm.saturating_sub(round) / warm.max(1);
            let mut has_changed =
                tangle.choose_vias(self.order, &mut self.is_due, progress)? || heat > 0;
            if round % 8 == 7 {
                self.chain = Chain::of(&tangle.items, &mut self.order.keys);
            }
            for &item in &tangle.loose {
                let heat = if std::mem::take(&mut self.is_hot[item]) { heat } else { 0 };
                if !effort.is_spent() && (heat > 0 || self.is_due[item]) {
                    self.is_due[item] = heat > 0;
                    has_changed |= self.try_item(item, heat, round < warm, effort);
                    progress.tick(self.others.len())?;
                }
            }
            if !has_changed {
                break;
            }
        }
        Ok(())
    }

    /// Returns whether it moved.
    fn try_item(&mut self, item: ItemId, heat: usize, is_warm: bool, effort: &mut Effort) -> bool {
        let (tangle, items) = (self.tangle, &self.tangle.lattice.items);
        let mut best = (Score { crossings: -(self.random.below(heat) as i64), swaps: 0 }, item, 0);
        for side in 0..2 {
            self.find_neighbours(item, side, RANGES[usize::from(is_warm)]);
            let mut passage = Passage::default();
            for &other in &self.others {
                if tangle.rules.barriers(item).contains(&unit_of(tangle.lattice, other)) {
                    break;
                }
                // It passes the frames beside it whole, and does not leave its own.
                let is_past = match items[other].stuff {
                    Stuff::Wall(frame, _) if Some(frame) == items[item].frame => break,
                    Stuff::Wall(_, wall) => wall == side,
                    _ => true,
                };
                tangle.pass(self.order, [item, other], side, &mut passage);
                let noise = if heat > 0 { self.random.below(heat) as i64 } else { 0 };
                let seen = Score { crossings: passage.total.crossings - noise, ..passage.total };
                if is_past && items[other].frame == items[item].frame && seen < best.0 {
                    best = (seen, other, side);
                }
            }
            effort.spend(passage.steps);
            if passage.is_crossed && is_warm {
                self.is_hot[item] = true;
                tangle
                    .spokes
                    .of(item.index())
                    .iter()
                    .for_each(|spoke| self.is_hot[spoke.far] = true);
            }
        }
        let (_, other, side) = best;
        let key =
            (other != item).then(|| self.chain.put(item, other, side, &self.order.keys)).flatten();
        key.map(|key| self.rekey(item, key)).is_some()
    }

    /// The items to one side that share a row with this one, the nearest first.
    fn find_neighbours(&mut self, item: ItemId, side: usize, range: usize) {
        let (items, keys, sign) =
            (&self.tangle.lattice.items, &self.order.keys, 2 * side as i64 - 1);
        let ([first, last], mut limit) = (items[item].rows, i64::MAX);
        self.others.clear();
        for row in first..last + 1 {
            let cells = self.order.rows.of(row as usize);
            let at = cells.partition_point(|&other| keys[other] < keys[item]);
            let count = if side == 0 { at } else { cells.len() - 1 - at };
            let nth = |step: usize| cells[if side == 0 { at - step } else { at + step }];
            if count > range {
                limit = limit.min(sign * keys[nth(range)]);
            }
            for other in (1..count.min(range) + 1).map(nth) {
                if items[other].rows[0].max(first) == row {
                    self.others.push(other);
                }
            }
        }
        if first < last {
            self.others.retain(|&other| sign * keys[other] <= limit);
            self.others.lean_sort_by_key(|&other| sign * keys[other]);
        }
    }

    fn rekey(&mut self, item: ItemId, key: i64) {
        let ([first, last], Arrangement { keys, rows, .. }) =
            (self.tangle.lattice.items[item].rows, &mut *self.order);
        for row in first..=last {
            let cells = rows.of_mut(row as usize);
            let from = cells.partition_point(|&other| keys[other] < keys[item]);
            let to = cells.partition_point(|&other| keys[other] < key);
            let moved = if from < to { &mut cells[from..to] } else { &mut cells[to..=from] };
            if from < to {
                moved.rotate_left(1)
            } else {
                moved.rotate_right(1)
            }
            for &other in &*moved {
                self.is_due[other] = true;
                self.tangle
                    .spokes
                    .of(other.index())
                    .iter()
                    .for_each(|spoke| self.is_due[spoke.far] = true);
            }
        }
        keys[item] = key;
    }
}

impl Tangle<'_> {
    /// Adds what it costs if an item that lies next to another passes it.
    fn pass(
        &self,
        order: &Arrangement,
        [item, other]: [ItemId; 2],
        side: usize,
        passage: &mut Passage,
    ) {
        let (items, here, way) = (&self.lattice.items, order.keys[other], 2 * side as i64 - 1);
        let (own, theirs) = (self.spokes.of(item.index()), self.spokes.of(other.index()));
        let far = |spoke: &HopEnd| if spoke.far == item { here } else { order.keys[spoke.far] };
        // The item comes to cross what ends ahead of its own ends, and ceases to cross the rest.
        let mut cross = |weight: i64, ahead: i64| {
            passage.total.crossings += weight * way * ahead.signum();
            passage.is_crossed |= way * ahead.signum() < 0;
        };
        let mut swaps = 0;
        for a in own {
            let (key, weight) = (far(a), i64::from(a.weight));
            if items[other].passes(a.course / 2) {
                cross(weight * self.weight_of(other), here - key);
            }
            for b in theirs {
                if b.course != a.course {
                    continue;
                }
                let mut ahead = far(b) - key;
                if a.far == b.far {
                    ahead = (self.slot(order, b.pins[1]) - self.slot(order, a.pins[1])).into();
                    if let (0, Some(a), Some(b)) = (ahead, a.listed, b.listed) {
                        swaps += if a < b { way } else { -way };
                    }
                }
                cross(weight * i64::from(b.weight), ahead);
            }
        }
        if items[item].stuff == Stuff::Wire {
            for b in theirs {
                if items[item].passes(b.course / 2) {
                    cross(PLAIN * i64::from(b.weight), far(b) - here);
                }
            }
        }
        if !self.rules.ties.is_empty() {
            for &partner in self.rules.partners(item).iter().filter(|&&it| it != other) {
                cross(self.obstruction(other), here - order.keys[partner]);
            }
            for &partner in self.rules.partners(other).iter().filter(|&&it| it != item) {
                cross(self.obstruction(item), order.keys[partner] - here);
            }
        }
        passage.total.swaps += swaps;
        passage.steps += ((own.len() + 1) * (theirs.len() + 1)) as u64;
    }
}
