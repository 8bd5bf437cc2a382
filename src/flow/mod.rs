//! Minimum-cost flow by the primal-dual method.
//!
//! A round searches backwards from the deficits and shifts the potentials by the distances, so that
//! all excess has a path of zero reduced cost. Push-relabel then moves the excess until those paths
//! have gone stale. The potentials stay feasible and only improve, so a caller who wants just them
//! may stop early.

mod cut;
mod network;
mod push_relabel;
mod radix_heap;
mod residual;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use cut::{Choice, FORBIDDEN};
pub(crate) use network::{Cost, Network, UNBOUNDED};

use crate::base::error::Result;
use crate::base::progress::Progress;
use residual::Residual;
use search::Search;

/// A search is worth this many times the work of the pushes after it. Any longer, and they only
/// move excess about that is cut off.
const SEARCH_PER_PUSH: u64 = 8;

/// Early rounds have excess everywhere and short paths, so their pushes stay useful for longer.
const PUSH_WORK_PER_ACTIVE_NODE: u64 = 10;

/// The work that the pushes of a round get besides.
const LEAST_PUSH_WORK: u64 = 100;

pub(crate) struct Solution {
    /// By arc.
    pub(crate) flow: Vec<i32>,
    /// By node. Along an arc that could carry more, the potential rises by at most the cost.
    pub(crate) potential: Vec<i64>,
}

/// Finds a cheapest flow. No unbounded direction of an arc may have a negative cost.
pub(crate) fn solve(network: &Network, progress: &mut Progress) -> Result<Solution> {
    let mut rounds = Rounds::new(network, std::iter::repeat(0));
    let at_first = rounds.excess;
    while rounds.excess > 0 {
        rounds.advance();
        progress.report(1.0 - rounds.excess as f64 / at_first as f64)?;
    }
    Ok(Solution { flow: rounds.residual.flows(), potential: rounds.residual.potentials() })
}

/// Improves potentials that are feasible on the unbounded arcs, until they are optimal or `work`
/// is used up. Work is counted in arcs looked at.
pub(crate) fn improve_potentials(
    network: &Network,
    start: impl Iterator<Item = i64>,
    work: &mut u64,
) -> Vec<i64> {
    let mut rounds = Rounds::new(network, start);
    while rounds.excess > 0 && rounds.residual.work < *work {
        rounds.advance();
    }
    *work = work.saturating_sub(rounds.residual.work);
    rounds.residual.potentials()
}

struct Rounds<'a> {
    residual: Residual<'a>,
    search: Search,
    /// What is still to be delivered.
    excess: u64,
    /// Doubles the pushes after a round that delivered nothing, which ensures an end.
    patience: u64,
}

impl<'a> Rounds<'a> {
    fn new(network: &'a Network, potentials: impl Iterator<Item = i64>) -> Self {
        let residual = Residual::new(network, potentials);
        Self { excess: residual.total_excess(), residual, search: Search::default(), patience: 1 }
    }

    fn advance(&mut self) {
        let before = self.residual.work;
        let active = self.search.shift_potentials(&mut self.residual);
        let searched = self.residual.work - before;
        let earned = searched / SEARCH_PER_PUSH + PUSH_WORK_PER_ACTIVE_NODE * active.len() as u64;
        let work = earned.min(searched) + LEAST_PUSH_WORK;
        push_relabel::run(&mut self.residual, active, work * self.patience);
        let excess = self.residual.total_excess();
        self.patience = if excess < self.excess { 1 } else { 2 * self.patience };
        self.excess = excess;
    }
}
