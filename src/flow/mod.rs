//! Minimum-cost flow by the primal-dual method.
//!
//! Each phase sends as much as it can along arcs of zero reduced cost, and then shifts the
//! potentials by shortest distances. Sparse networks with small costs need few phases. The
//! potentials stay feasible and only improve, so a caller who wants just them may stop early.

mod max_flow;
mod radix_heap;
mod residual;

use std::ops::RangeInclusive;

use crate::error::Result;
use crate::progress::Progress;
use max_flow::MaxFlow;
use residual::Residual;

/// A bound that no flow reaches.
pub(crate) const UNBOUNDED: i32 = 1 << 29;

struct Arc {
    from: u32,
    to: u32,
    least: i32,
    most: i32,
    cost: i32,
}

/// Supplies must add up to zero, and a feasible flow must exist.
pub(crate) struct Network {
    supply: Vec<i32>,
    arcs: Vec<Arc>,
}

impl Network {
    pub(crate) fn new(nodes: usize) -> Self {
        Self { supply: vec![0; nodes], arcs: Vec::new() }
    }

    pub(crate) fn add_node(&mut self, supply: i32) -> u32 {
        self.supply.push(supply);
        self.supply.len() as u32 - 1
    }

    /// A demand is a negative supply.
    pub(crate) fn add_supply(&mut self, node: u32, supply: i32) {
        self.supply[node as usize] += supply;
    }

    /// The range of the flow must hold 0; a negative flow runs backwards.
    pub(crate) fn add_arc(&mut self, from: u32, to: u32, flow: RangeInclusive<i32>, cost: i32) {
        self.arcs.push(Arc { from, to, least: *flow.start(), most: *flow.end(), cost });
    }

    pub(crate) fn arc_count(&self) -> usize {
        self.arcs.len()
    }
}

pub(crate) struct Solution {
    /// By arc.
    pub(crate) flow: Vec<i32>,
    /// By node. Along an arc that could carry more, the potential rises by at most the cost.
    pub(crate) potential: Vec<i64>,
}

/// Finds a cheapest flow. No unbounded direction of an arc may have a negative cost.
pub(crate) fn solve(network: &Network, progress: &mut Progress) -> Result<Solution> {
    let mut residual = Residual::new(network, vec![0; network.supply.len()]);
    let (mut max_flow, at_first) = (MaxFlow::default(), residual.total_excess().max(1));
    loop {
        max_flow.run(&mut residual, u64::MAX);
        if !residual.shift_potentials() {
            return Ok(residual.into_solution(network));
        }
        progress.report(1.0 - residual.total_excess() as f64 / at_first as f64)?;
    }
}

/// Improves potentials that are feasible on the unbounded arcs, until they are optimal or `work`
/// is used up. Work is counted in arcs looked at.
pub(crate) fn improve_potentials(network: &Network, start: Vec<i64>, work: &mut u64) -> Vec<i64> {
    let (mut residual, mut max_flow) = (Residual::new(network, start), MaxFlow::default());
    loop {
        max_flow.run(&mut residual, *work);
        if !residual.shift_potentials() || residual.work >= *work {
            *work = work.saturating_sub(residual.work);
            return residual.potential;
        }
    }
}
