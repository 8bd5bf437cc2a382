//! Each node and each wire in turn moves to its best place nearby: Bachmaier, Brandenburg, Brunner
//! and Hübner, *Global k-Level Crossing Reduction*.

use super::start::KEY_STEP;
use super::{Arrangement, Hints, PLAIN, Score, Spoke, Tangle};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{ItemId, PinId, Stuff};

/// An item passes at most so many others of a row in one move.
const RANGE: usize = 32;

const MOST_ROUNDS: usize = 8;

/// The sequence as a ring. The entry after the items is its head.
struct Chain {
    /// By item: the one before, and the one after.
    links: Vec<[u32; 2]>,
}

impl Chain {
    fn of(keys: &mut [i64]) -> Self {
        let mut sequence: Vec<u32> = (0..keys.len() as u32).collect();
        sequence.lean_sort_by_key(|&item| keys[item as usize]);
        let (head, mut links) = (keys.len() as u32, vec![[0; 2]; keys.len() + 1]);
        let mut before = head;
        for (place, item) in (1..).zip(sequence.into_iter().chain([head])) {
            (links[before as usize][1], links[item as usize][0], before) = (item, before, item);
            keys.get_mut(item as usize).into_iter().for_each(|key| *key = place * KEY_STEP);
        }
        Self { links }
    }

    /// Moves an item to one side of another. Returns its new key, unless none is left there.
    fn put(&mut self, item: ItemId, other: ItemId, side: usize, keys: &[i64]) -> Option<i64> {
        let beyond = self.links[other][side];
        let limit = keys.get(beyond as usize).copied();
        let key = keys[other].midpoint(limit.unwrap_or(keys[other] + (2 * side as i64 - 1) * KEY_STEP));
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

impl Tangle<'_> {
    /// What has a hint stays where it is.
    pub(super) fn sift(
        &self,
        order: &mut Arrangement,
        hints: Option<&Hints>,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let items = &self.lattice.items;
        let is_loose = |&item: &ItemId| {
            !matches!(items[item].stuff, Stuff::Wall(..)) && hints.is_none_or(|h| h.across[item].is_none())
        };
        let (mut chain, mut others) = (Chain::of(&mut order.keys), Vec::new());
        // An item is tried again only once something near it has moved.
        let mut is_due = vec![true; items.len()];
        for _ in 0..MOST_ROUNDS {
            let mut has_gained = self.choose_vias(order, hints);
            if has_gained {
                is_due.fill(true);
            }
            for item in self.lattice.item_ids().filter(is_loose) {
                if effort.is_spent() || !std::mem::take(&mut is_due[item]) {
                    continue;
                }
                let mut best = (Score::default(), item, 0);
                for side in 0..2 {
                    self.neighbours(order, item, side, &mut others);
                    let mut total = Score::default();
                    for &other in &others {
                        // It passes the frames beside it whole, and does not leave its own.
                        let is_past = match items[other].stuff {
                            Stuff::Wall(frame, _) if Some(frame) == items[item].frame => break,
                            Stuff::Wall(_, wall) => wall == side,
                            _ => true,
                        };
                        let is_stop = is_past && items[other].frame == items[item].frame;
                        self.pass(order, item, other, side, &mut total, effort);
                        if is_stop && total < best.0 {
                            best = (total, other, side);
                        }
                    }
                    progress.tick(others.len())?;
                }
                let (_, other, side) = best;
                if other != item && let Some(key) = chain.put(item, other, side, &order.keys) {
                    self.rekey(order, item, key, &mut is_due);
                    has_gained = true;
                }
            }
            if !has_gained {
                break;
            }
        }
        Ok(())
    }

    /// The items to one side that share a row with this one, the nearest first.
    fn neighbours(&self, order: &Arrangement, item: ItemId, side: usize, found: &mut Vec<ItemId>) {
        let (items, sign) = (&self.lattice.items, 2 * side as i64 - 1);
        let ([first, last], mut limit) = (items[item].rows, i64::MAX);
        found.clear();
        for row in first..=last {
            let cells = order.rows.of(row as usize);
            let at = cells.partition_point(|&other| order.keys[other] < order.keys[item]);
            let count = if side == 0 { at } else { cells.len() - 1 - at };
            let nth = |step: usize| cells[if side == 0 { at - step } else { at + step }];
            if count > RANGE {
                limit = limit.min(sign * order.keys[nth(RANGE)]);
            }
            let near = (1..count.min(RANGE) + 1).map(nth);
            found.extend(near.filter(|&other| items[other].rows[0].max(first) == row));
        }
        if first < last {
            found.retain(|&other| sign * order.keys[other] <= limit);
            found.lean_sort_by_key(|&other| sign * order.keys[other]);
        }
    }

    /// Adds what it costs if an item that lies next to another passes it.
    fn pass(&self, order: &Arrangement, item: ItemId, other: ItemId, side: usize, total: &mut Score, effort: &mut Effort) {
        let (items, here) = (&self.lattice.items, order.keys[other]);
        let [own, theirs] = [item, other].map(|item| self.spokes.of(item.index()));
        let far = |spoke: &Spoke| if spoke.far == item { here } else { order.keys[spoke.far] };
        // As if the item went to the right, where it comes to cross what ends right of its own ends.
        let (mut crossings, mut swaps) = (0, 0);
        for a in own {
            let (key, weight) = (far(a), i64::from(a.weight));
            if items[other].passes(a.lane / 2) {
                crossings += weight * self.weight_of(other) * (here - key).signum();
            }
            for b in theirs.iter().filter(|b| b.lane == a.lane) {
                let mut sign = (far(b) - key).signum();
                if a.far == b.far {
                    sign = (self.slot(order, b.pins[1]) - self.slot(order, a.pins[1])).signum().into();
                    if let (0, Some(a), Some(b)) = (sign, a.listed, b.listed) {
                        swaps += if a < b { 1 } else { -1 };
                    }
                }
                crossings += weight * i64::from(b.weight) * sign;
            }
        }
        if items[item].stuff == Stuff::Wire {
            for b in theirs.iter().filter(|b| items[item].passes(b.lane / 2)) {
                crossings += PLAIN * i64::from(b.weight) * (far(b) - here).signum();
            }
        }
        effort.spend(((own.len() + 1) * (theirs.len() + 1)) as u64);
        let sign = 2 * side as i64 - 1;
        (total.crossings, total.swaps) = (total.crossings + sign * crossings, total.swaps + sign * swaps);
    }

    fn rekey(&self, order: &mut Arrangement, item: ItemId, key: i64, is_due: &mut [bool]) {
        let [first, last] = self.lattice.items[item].rows;
        for row in first..=last {
            let cells = order.rows.of_mut(row as usize);
            let [from, to] = [order.keys[item], key].map(|key| cells.partition_point(|&o| order.keys[o] < key));
            let moved = if from < to { &mut cells[from..to] } else { &mut cells[to..=from] };
            if from < to { moved.rotate_left(1) } else { moved.rotate_right(1) }
            for &other in &*moved {
                is_due[other] = true;
                self.spokes.of(other.index()).iter().for_each(|spoke| is_due[spoke.far] = true);
            }
        }
        order.keys[item] = key;
    }

    /// What a pin crosses at its own node on its way round a flank.
    pub(super) fn detour(&self, pin: PinId, via: usize) -> i64 {
        PLAIN * PLAIN * i64::from(self.seats.detours[pin][via])
    }

    /// Sends each pin that must go round its node by the better flank. Returns whether any changed.
    pub(super) fn choose_vias(&self, order: &mut Arrangement, hints: Option<&Hints>) -> bool {
        let mut has_changed = false;
        for &pin in self.roundabout.iter().filter(|&&pin| hints.is_none_or(|h| h.vias[pin].is_none())) {
            let spokes = self.spokes.of(self.lattice.pins[pin].item.index());
            let cost = |via: usize| {
                let (slot, mut cost) = (self.seats.slots[pin][via], self.detour(pin, via));
                for a in spokes.iter().filter(|a| a.pins[0] == pin.0 + 1) {
                    let end = |spoke: &Spoke| (order.keys[spoke.far], self.slot(order, spoke.pins[1]));
                    let crosses = |b: &&Spoke| {
                        let near = slot.cmp(&self.slot(order, b.pins[0]));
                        b.lane == a.lane && b.pins[0] != a.pins[0] && near.is_ne() && near == end(b).cmp(&end(a))
                    };
                    cost += spokes.iter().filter(crosses).map(|b| i64::from(a.weight * b.weight)).sum::<i64>();
                }
                cost
            };
            let via = usize::from(order.vias[pin]);
            if cost(1 - via) < cost(via) {
                (order.vias[pin], has_changed) = (1 - via as u8, true);
            }
        }
        has_changed
    }
}
