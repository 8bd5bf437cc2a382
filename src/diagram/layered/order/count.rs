//! What an order costs.

use super::{Arrangement, Score, Tangle};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::{FastSort, LeanSort};
use crate::diagram::layered::lattice::ItemId;
use crate::diagram::layered::sides::SLOTS;
use crate::diagram::layered::view::{DOWN, UP};

/// Up to so many hops of a channel are compared pair by pair.
const FEW: usize = 48;

impl Tangle<'_> {
    pub(super) fn score(
        &self,
        order: &Arrangement,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Score> {
        let lattice = self.lattice;
        let (mut crossings, mut lines) = (-self.least, Vec::new());
        // By item, in the row above and the one below: its place, and the weight of all that passes
        // the channel before it.
        let mut places = vec![[(0, 0); 2]; lattice.items.len()];
        for (channel, hops) in
            (0..).zip(lattice.channels.iter()).filter(|(_, hops)| !hops.is_empty())
        {
            let own_weight = |item: ItemId| {
                if lattice.items[item].passes(channel) { self.weight_of(item) } else { 0 }
            };
            for end in [UP, DOWN] {
                let mut passing = 0;
                for (place, &item) in (0_i64..).zip(order.rows.of(channel as usize + end)) {
                    places[item][end] = (place, passing);
                    passing += own_weight(item);
                }
            }
            progress.tick(order.rows.of(channel as usize).len())?;
            lines.clear();
            for &id in hops.iter().filter(|&&hop| self.weights[hop] > 0) {
                let (hop, weight) = (&lattice.hops[id], self.weights[id]);
                let [upper, lower] = [0, 1].map_each(|end| places[hop.items[end]][end].1);
                let passed = (lower - upper - own_weight(hop.items[0]))
                    .max(upper - lower - own_weight(hop.items[1]));
                crossings += weight * passed.max(0);
                let ends = [0, 1].map_each(|end| {
                    let slot = self.slot(order, hop.pins[end].map_or(0, |pin| pin.0 + 1));
                    places[hop.items[end]][end].0 * SLOTS + i64::from(slot)
                });
                lines.push((ends, weight));
            }
            crossings += inversions(&mut lines);
        }
        crossings += self.obstructions(order);
        for &pin in &self.roundabout {
            crossings += self.detour(pin, order.vias[pin].into());
        }
        effort.spend(2 * order.rows.all().len() as u64 + 8 * self.spokes.all().len() as u64 / 2);
        let swaps = self.listed.iter().filter(|&&[a, b]| order.keys[a] > order.keys[b]).count();
        Ok(Score { crossings, swaps: swaps as i64 })
    }

    /// The cost of all that lies between the ends of the edges within a rank.
    fn obstructions(&self, order: &Arrangement) -> i64 {
        // By node: the sum for its row up to it, once that is known.
        let mut before = vec![None; self.rules.ties.len().min(1) * order.keys.len()];
        let between = |&[one, other]: &[ItemId; 2]| {
            let row = order.rows.of(self.lattice.items[one].rows[UP] as usize);
            let mut sum = 0;
            for &item in if before[one].is_none() { row } else { &[] } {
                before[item] = Some(sum);
                sum += self.obstruction(item);
            }
            let left = if order.keys[one] < order.keys[other] { one } else { other };
            (before[one].unwrap_or(0) - before[other].unwrap_or(0)).abs() - self.obstruction(left)
        };
        self.rules.ties.iter().map(between).sum()
    }
}

/// Barth, Mutzel and Jünger, *Simple and Efficient Bilayer Cross Counting*.
fn inversions(lines: &mut [([i64; 2], i64)]) -> i64 {
    let mut total = 0;
    if lines.len() <= FEW {
        for (index, &(a, weight)) in lines.iter().enumerate() {
            let crosses = |b: [i64; 2]| (a[0] - b[0]).signum() * (a[1] - b[1]).signum() < 0;
            total +=
                weight * lines[..index].iter().map(|b| b.1 * i64::from(crosses(b.0))).sum::<i64>();
        }
        return total;
    }
    lines.lean_sort();
    let mut lower: Vec<i64> = lines.iter().map(|line| -line.0[1]).collect();
    lower.fast_sort();
    let mut tree = vec![0; lines.len() + 1];
    for &([_, at], weight) in &*lines {
        let beyond = lower.partition_point(|&other| other < -at);
        let mut node = beyond;
        while node > 0 {
            total += weight * tree[node];
            node &= node - 1;
        }
        node = beyond + 1;
        while node < tree.len() {
            tree[node] += weight;
            node += 1 << node.trailing_zeros();
        }
    }
    total
}
