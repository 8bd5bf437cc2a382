//! The dual of a flow: unknowns that keep least distances, and whose distances have prices.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Network, UNBOUNDED, solve_within};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;

/// The solver may look at so many half-arcs, or at each so often if that is more. Tuned on the
/// benchmark's flows, of which those of 1,000 boxes are still solved.
const WORK: u64 = 1 << 22;
const LOOKS: u64 = 150;

/// `high` should lie `gap` above `low`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Difference {
    pub(crate) low: u32,
    pub(crate) high: u32,
    pub(crate) gap: i64,
}

impl Difference {
    fn surplus(self, at: &[i64]) -> i64 {
        at[self.high as usize] - at[self.low as usize] - self.gap
    }
}

/// The separations must have no cycle.
pub(crate) struct Differences {
    pub(crate) separations: Vec<Difference>,
    wishes: Vec<(Difference, i32)>,
    /// By unknown: what it costs to raise it by one.
    prices: Vec<i32>,
}

impl Differences {
    pub(crate) fn new(unknowns: usize) -> Self {
        Self { separations: Vec::new(), wishes: Vec::new(), prices: vec![0; unknowns] }
    }

    /// `high` lies at least `gap` above `low`.
    pub(crate) fn separate(&mut self, low: u32, high: u32, gap: i64) {
        self.separations.push(Difference { low, high, gap });
    }

    /// Charges for each unit by which `high` misses being `gap` above `low`.
    pub(crate) fn wish(&mut self, low: u32, high: u32, gap: i64, weight: i32) {
        self.wishes.push((Difference { low, high, gap }, weight));
    }

    /// Charges for each unit by which `high` lies above `low`. Separations must bound that below.
    pub(crate) fn pull(&mut self, low: u32, high: u32, weight: i32) {
        self.prices[low as usize] -= weight;
        self.prices[high as usize] += weight;
    }

    pub(crate) fn is_satisfied(&self, at: &[i64]) -> bool {
        self.separations.iter().all(|separation| separation.surplus(at) >= 0)
    }

    /// Raises unknowns just enough to keep the separations.
    pub(crate) fn satisfy(&self, at: &mut [i64]) {
        self.separations_in_order()
            .iter()
            .for_each(|&s| at[s.high as usize] += (-s.surplus(at)).max(0));
    }

    /// Keeps the separations by moving unknowns both ways alike.
    pub(crate) fn spread(&self, at: &mut [i64]) {
        let (separations, mut lowered) = (self.separations_in_order(), at.to_vec());
        separations.iter().for_each(|&s| at[s.high as usize] += (-s.surplus(at)).max(0));
        separations
            .iter()
            .rev()
            .for_each(|&s| lowered[s.low as usize] += s.surplus(&lowered).min(0));
        at.iter_mut().zip(lowered).for_each(|(at, lowered)| *at = (*at + lowered).div_euclid(2));
    }

    /// Each comes after those that lead up to it.
    fn separations_in_order(&self) -> Vec<Difference> {
        let count = self.prices.len();
        let leaving = Lists::new(count, self.separations.iter().map(|&s| (s.low, s)));
        let (mut waiting, mut ordered) =
            (vec![0_u32; count], Vec::with_capacity(self.separations.len()));
        self.separations.iter().for_each(|s| waiting[s.high as usize] += 1);
        let mut ready: Vec<usize> = (0..count).filter(|&u| waiting[u] == 0).collect();
        while let Some(low) = ready.pop() {
            for &separation in leaving.of(low) {
                let high = separation.high as usize;
                ordered.push(separation);
                waiting[high] -= 1;
                ready.extend((waiting[high] == 0).then_some(high));
            }
        }
        ordered
    }

    pub(crate) fn cost(&self, at: &[i64]) -> i128 {
        let wishes = self.wishes.iter().map(|&(wish, weight)| (wish.surplus(at).abs(), weight));
        let terms = wishes.chain(at.iter().copied().zip(self.prices.iter().copied()));
        terms.map(|(amount, price)| i128::from(amount) * i128::from(price)).sum()
    }

    /// Makes a solution, whose values differ by less than 2^30, the cheapest. Of the cheapest it
    /// takes the lowest that is nowhere negative, so the result does not depend on the start.
    /// The time is linear: a large system may only get cheaper.
    pub(crate) fn minimize(&self, at: &mut [i64], progress: &mut Progress) -> Result<()> {
        let bounded = self.wishes.iter().map(|&(wish, weight)| (wish, -weight..=weight));
        let arcs = self.separations.iter().map(|&s| (s, 0..=UNBOUNDED)).chain(bounded);
        let (numbers, mut network) =
            (numbered_by_nearness(at.len(), arcs.clone().map(|arc| arc.0)), Network::new(at.len()));
        progress.tick(at.len())?;
        let by_number =
            arcs.map(|(arc, range)| (numbers[arc.high as usize], (arc, range.into_inner())));
        let arcs = Lists::new(at.len(), by_number);
        progress.tick(arcs.all().len())?;
        network.reserve_arcs(arcs.all().len());
        numbers
            .iter()
            .zip(&self.prices)
            .for_each(|(&number, &price)| network.add_supply(number, price));
        for &(arc, (least, most)) in arcs.all() {
            network.add_arc(
                numbers[arc.high as usize],
                numbers[arc.low as usize],
                least..=most,
                arc.surplus(at) as i32,
            );
        }
        let mut effort = Effort::of_steps(WORK.max(LOOKS * 2 * arcs.all().len() as u64));
        let (solution, is_cheapest) = solve_within(&network, &mut effort, progress)?;
        at.iter_mut()
            .zip(numbers)
            .for_each(|(at, number)| *at += solution.potential[number as usize]);
        if !is_cheapest {
            let least = at.iter().copied().min().unwrap_or(0);
            at.iter_mut().for_each(|at| *at -= least);
            return Ok(());
        }

        // An arc that could carry more, or less, keeps one of its ends from sinking below the other.
        let mut props = Vec::new();
        for (&(arc, (least, most)), flow) in arcs.all().iter().zip(solution.flow) {
            props.extend((flow < most).then(|| (arc.low, (arc.high, arc.surplus(at)))));
            props.extend((flow > least).then(|| (arc.high, (arc.low, -arc.surplus(at)))));
        }
        progress.tick(props.len())?;
        sink(at, &Lists::new(at.len(), props.iter().copied()));
        Ok(())
    }
}

/// By unknown: its turn in a breadth-first search. The solver's searches then stay in the cache,
/// whatever the order of the input.
fn numbered_by_nearness(count: usize, arcs: impl Iterator<Item = Difference> + Clone) -> Vec<u32> {
    let neighbours =
        Lists::new(count, arcs.flat_map(|arc| [(arc.low, arc.high), (arc.high, arc.low)]));
    let (mut numbers, mut reached, mut next) =
        (vec![u32::MAX; count], Vec::with_capacity(count), 0);
    for root in 0..count as u32 {
        let mut found: &[u32] = &[root];
        loop {
            for &unknown in found {
                if numbers[unknown as usize] == u32::MAX {
                    numbers[unknown as usize] = reached.len() as u32;
                    reached.push(unknown);
                }
            }
            let Some(&unknown) = reached.get(next) else { break };
            (found, next) = (neighbours.of(unknown as usize), next + 1);
        }
    }
    numbers
}

/// By Dijkstra's method. `props` has, by unknown, those that rest on it, each with its slack.
fn sink(at: &mut [i64], props: &Lists<(u32, i64)>) {
    let (mut fall, mut is_done) = (at.to_vec(), vec![false; at.len()]);
    let mut heap: BinaryHeap<_> = fall.iter().zip(0_u32..).map(|(&f, u)| Reverse((f, u))).collect();
    let mut level = Vec::new();
    while let Some(unknown) = level.pop().or_else(|| heap.pop().map(|entry| entry.0.1)) {
        if std::mem::replace(&mut is_done[unknown as usize], true) {
            continue;
        }
        for &(other, slack) in props.of(unknown as usize) {
            let through = fall[unknown as usize] + slack;
            if through < fall[other as usize] {
                fall[other as usize] = through;
                if slack == 0 { level.push(other) } else { heap.push(Reverse((through, other))) }
            }
        }
    }
    at.iter_mut().zip(fall).for_each(|(at, fall)| *at -= fall);
}
