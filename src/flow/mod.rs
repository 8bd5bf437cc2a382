//! Minimum-cost flow, in two ways that share one residual network.
//!
//! [`paths`] serves one deficit at a time, which is quickest where most flow is local. The
//! primal-dual method serves all at once, and has no bad case like a long queue at one node. A round
//! of it searches backwards from the deficits and shifts the potentials by the distances, so that
//! all excess has a path of zero reduced cost. Push-relabel then moves the excess until those paths
//! have gone stale. The potentials stay feasible and only improve, so a caller who wants just them
//! may stop early.

mod cut;
mod differences;
mod network;
mod paths;
mod push_relabel;
mod radix_heap;
mod residual;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use cut::{Choice, FORBIDDEN};
pub(crate) use differences::{Difference, Differences};
pub(crate) use network::{Cost, Network, UNBOUNDED};

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use paths::Paths;
use residual::{Residual, Sense};
use search::Dijkstra;

/// Single paths may look at each half-arc this often for each doubling of the network. They take
/// about a third of that on random plane graphs.
const LOOKS_PER_DOUBLING: u64 = 4;

const NODES_PER_REPORT: usize = 1 << 12;

/// A search is worth this many times the work of the pushes after it. Any longer, and they only
/// move excess about that is cut off.
const SEARCH_PER_PUSH: u64 = 8;

/// Early rounds have excess everywhere and short paths, so their pushes stay useful for longer.
const PUSH_WORK_PER_ACTIVE_NODE: u64 = 10;

/// The work that the pushes of a round get besides.
const LEAST_PUSH_WORK: u64 = 100;

pub(crate) struct Flow {
    /// By arc.
    pub(crate) flow: Vec<i32>,
    /// By node. Along an arc that could carry more, the potential rises by at most the cost.
    pub(crate) potential: Vec<i64>,
}

/// Finds a cheapest flow. There must be one, and no unbounded direction of an arc may have a
/// negative cost.
pub(crate) fn solve(network: &Network, progress: &mut Progress) -> Result<Flow> {
    Ok(solve_if_feasible(network, progress)?.expect("a feasible flow exists"))
}

/// The same for a network that may have no flow.
pub(crate) fn solve_if_feasible(
    network: &Network,
    progress: &mut Progress,
) -> Result<Option<Flow>> {
    let (flow, is_done) = solve_within(network, &mut Effort::unlimited(), progress)?;
    Ok(is_done.then_some(flow))
}

/// The same, but within an effort, whose steps are looks at half-arcs. Also returns whether the flow
/// is whole. If not, only the potentials are of use.
fn solve_within(
    network: &Network,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<(Flow, bool)> {
    // Searches are shorter from the side that has more nodes: each has less to find.
    let sources_ahead: i64 = network.supply.iter().map(|&supply| i64::from(supply.signum())).sum();
    let sense = if sources_ahead > 0 { Sense::Reversed } else { Sense::Forward };
    let mut residual = Residual::new(network, std::iter::repeat(0), sense, progress)?;
    progress.report(0.05)?;
    let halves = residual.halves.len() as u64;
    let limit = LOOKS_PER_DOUBLING * halves * u64::from((halves + 1).ilog2());
    let limits = [limit.min(effort.left()), effort.left()];
    let is_done = serve_all(&mut residual, limits, &mut progress.step(0.05, 1.0))?;
    effort.spend(residual.work);
    Ok((Flow { flow: residual.flows(), potential: residual.potentials() }, is_done))
}

/// By single paths until the work passes the first limit, and then in rounds until it passes the
/// second. Returns whether all deficits were served.
fn serve_all(residual: &mut Residual, limits: [u64; 2], progress: &mut Progress) -> Result<bool> {
    if serve_singly(residual, limits[0], &mut progress.step(0.0, 0.9))? {
        return Ok(true);
    }
    let mut rounds = Rounds::new(residual);
    let at_first = rounds.excess;
    while rounds.excess > 0 && residual.work < limits[1] && rounds.advance(residual) {
        progress.report(1.0 - 0.1 * rounds.excess as f64 / at_first as f64)?;
    }
    Ok(rounds.excess == 0)
}

/// Returns whether all deficits were served.
fn serve_singly(residual: &mut Residual, limit: u64, progress: &mut Progress) -> Result<bool> {
    let nodes = residual.nodes.len();
    let mut paths = Paths::new(nodes);
    for node in 0..nodes {
        if node % NODES_PER_REPORT == NODES_PER_REPORT - 1 {
            progress.report(node as f64 / nodes as f64)?;
        }
        while residual.excess[node] < 0 {
            if !paths.serve(residual, node, limit, progress)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// Improves potentials that are feasible on the unbounded arcs, until they are optimal or the effort
/// is spent.
pub(crate) fn improve_potentials(
    network: &Network,
    start: impl Iterator<Item = i64>,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Vec<i64>> {
    let mut residual = Residual::new(network, start, Sense::Forward, progress)?;
    let mut rounds = Rounds::new(&residual);
    while rounds.excess > 0 && residual.work < effort.left() {
        assert!(rounds.advance(&mut residual), "a feasible flow exists");
        progress.tick(network.arcs.len())?;
    }
    effort.spend(residual.work);
    Ok(residual.potentials())
}

struct Rounds {
    search: Dijkstra,
    /// What is still to be delivered.
    excess: u64,
    /// Doubles the pushes after a round that delivered nothing, which ensures an end.
    patience: u64,
}

impl Rounds {
    fn new(residual: &Residual) -> Self {
        Self { excess: residual.total_excess(), search: Dijkstra::default(), patience: 1 }
    }

    /// `false` if no flow is feasible.
    fn advance(&mut self, residual: &mut Residual) -> bool {
        let before = residual.work;
        let Some(active) = self.search.shift_potentials(residual) else { return false };
        let searched = residual.work - before;
        let earned = searched / SEARCH_PER_PUSH + PUSH_WORK_PER_ACTIVE_NODE * active.len() as u64;
        let work = earned.min(searched) + LEAST_PUSH_WORK;
        push_relabel::run(residual, active, work * self.patience);
        let excess = residual.total_excess();
        self.patience = if excess < self.excess { 1 } else { 2 * self.patience };
        self.excess = excess;
        true
    }
}
