//! The dual of a flow: unknowns that keep least distances, and whose distances have prices.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Network, UNBOUNDED, solve_within};
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;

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

    /// Raises unknowns just enough to keep the separations.
    pub(crate) fn satisfy(&self, at: &mut [i64]) {
        let leaving = Lists::new(at.len(), self.separations.iter().map(|&s| (s.low, s)));
        let mut waiting = vec![0_u32; at.len()];
        self.separations.iter().for_each(|s| waiting[s.high as usize] += 1);
        let mut ready: Vec<usize> = (0..at.len()).filter(|&u| waiting[u] == 0).collect();
        while let Some(low) = ready.pop() {
            for &Difference { high, gap, .. } in leaving.of(low) {
                let high = high as usize;
                at[high] = at[high].max(at[low] + gap);
                waiting[high] -= 1;
                ready.extend((waiting[high] == 0).then_some(high));
            }
        }
    }

    pub(crate) fn cost(&self, at: &[i64]) -> i128 {
        let wishes = self.wishes.iter().map(|&(wish, weight)| (wish.surplus(at).abs(), weight));
        let terms = wishes.chain(at.iter().copied().zip(self.prices.iter().copied()));
        terms.map(|(amount, price)| i128::from(amount) * i128::from(price)).sum()
    }

    /// Makes a solution, whose values differ by less than 2^30, the cheapest. Of the cheapest it
    /// takes the lowest that is nowhere negative, so the result does not depend on the start.
    pub(crate) fn minimize(&self, at: &mut [i64], progress: &mut Progress) -> Result<()> {
        let bounded = self.wishes.iter().map(|&(wish, weight)| (wish, -weight..=weight));
        let arcs = self.separations.iter().map(|&s| (s, 0..=UNBOUNDED)).chain(bounded);
        let mut network = Network::new(at.len());
        network.reserve_arcs(self.separations.len() + self.wishes.len());
        (0..).zip(&self.prices).for_each(|(unknown, &price)| network.add_supply(unknown, price));
        for (arc, range) in arcs.clone() {
            network.add_arc(arc.high, arc.low, range, arc.surplus(at) as i32);
        }
        let t = std::time::Instant::now();
        let before = self.cost(at);
        let (solution, is_cheapest) = solve_within(&network, crate::diagram::layered::tune("LOOKS", 200) as u64, progress)?;
        at.iter_mut().zip(solution.potential).for_each(|(at, change)| *at += change);
        if std::env::var("OB_LP").is_ok() { eprintln!("lp {} {:?} {is_cheapest} {before} {}", at.len(), t.elapsed(), self.cost(at)); }
        if !is_cheapest {
            let least = at.iter().copied().min().unwrap_or(0);
            at.iter_mut().for_each(|at| *at -= least);
            return Ok(());
        }

        // An arc that could carry more, or less, keeps one of its ends from sinking below the other.
        let mut props = Vec::new();
        for ((arc, range), flow) in arcs.zip(solution.flow) {
            props.extend((flow < *range.end()).then(|| (arc.low, (arc.high, arc.surplus(at)))));
            props.extend((flow > *range.start()).then(|| (arc.high, (arc.low, -arc.surplus(at)))));
        }
        sink(at, &Lists::new(at.len(), props.iter().copied()));
        Ok(())
    }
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
