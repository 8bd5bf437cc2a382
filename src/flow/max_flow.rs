//! The primal step: push-relabel on the arcs of zero reduced cost.
//!
//! Excess that cannot reach a deficit stays where it is. The next phase starts from there.

use std::collections::VecDeque;

use super::residual::Residual;

/// The label of a node from which no deficit can be reached.
const CUT_OFF: u32 = u32::MAX - 1;

/// Buffers that are kept from phase to phase.
#[derive(Default)]
pub(super) struct MaxFlow {
    /// The half-arcs of zero reduced cost, grouped by tail.
    admissible: Vec<u32>,
    start: Vec<u32>,
    /// By node: a lower bound on the number of arcs to a deficit.
    label: Vec<u32>,
    /// By node: the first admissible arc that may still lead downhill.
    current: Vec<u32>,
    reached: Vec<u32>,
    active: VecDeque<u32>,
}

impl MaxFlow {
    /// Stops early once the residual network's work has reached `limit`.
    pub(super) fn run(&mut self, residual: &mut Residual, limit: u64) {
        self.select_arcs(residual);
        while residual.work < limit {
            let searched = self.label_exactly(residual);
            if self.active.is_empty() {
                return;
            }
            // Local relabelling goes stale, so it gets as much work as the exact labels took.
            let stale_at = residual.work + searched;
            while residual.work < stale_at {
                let Some(node) = self.active.pop_front() else { return };
                self.discharge(residual, node as usize);
            }
        }
    }

    fn select_arcs(&mut self, residual: &mut Residual) {
        self.admissible.resize(residual.halves.len() + 1, 0);
        self.start.clear();
        let mut count = 0;
        for node in 0..residual.excess.len() {
            self.start.push(count);
            for half in residual.leaving(node) {
                self.admissible[count as usize] = half as u32;
                count += u32::from(residual.reduced_cost(node, residual.halves[half]) == 0);
            }
        }
        self.start.push(count);
        residual.work += residual.halves.len() as u64 / 2;
    }

    /// Searches backwards from the deficits, and returns the work that it took.
    fn label_exactly(&mut self, residual: &mut Residual) -> u64 {
        self.reached.clear();
        self.label.clear();
        for (node, &excess) in (0..).zip(&residual.excess) {
            self.label.push(if excess < 0 { 0 } else { CUT_OFF });
            if excess < 0 {
                self.reached.push(node);
            }
        }
        self.current.clone_from(&self.start);
        self.active.clear();
        let (mut next, mut work) = (0, self.label.len() as u64 / 4);
        while let Some(&node) = self.reached.get(next) {
            next += 1;
            let node = node as usize;
            let arcs = &self.admissible[self.start[node] as usize..self.start[node + 1] as usize];
            work += arcs.len() as u64;
            for &half in arcs {
                let half = residual.halves[half as usize];
                let other = half.head as usize;
                if self.label[other] == CUT_OFF && residual.halves[half.twin as usize].room > 0 {
                    self.label[other] = self.label[node] + 1;
                    self.reached.push(half.head);
                    if residual.excess[other] > 0 {
                        // The farthest go first, and sweep up the nearer ones on their way.
                        self.active.push_front(half.head);
                    }
                }
            }
        }
        residual.work += work;
        work
    }

    /// Pushes a node's excess downhill, and relabels the node if some is left.
    fn discharge(&mut self, residual: &mut Residual, node: usize) {
        let (first, end) = (self.start[node] as usize, self.start[node + 1] as usize);
        for position in self.current[node] as usize..end {
            residual.work += 1;
            let index = self.admissible[position] as usize;
            let half = residual.halves[index];
            let head = half.head as usize;
            if (half.room > 0) & (self.label[head] < self.label[node]) {
                let amount = half.room.min(residual.excess[node]);
                residual.halves[index].room -= amount;
                residual.halves[half.twin as usize].room += amount;
                residual.excess[node] -= amount;
                residual.excess[head] += amount;
                if (1..=amount).contains(&residual.excess[head]) {
                    self.active.push_back(half.head);
                }
                if residual.excess[node] == 0 {
                    self.current[node] = position as u32;
                    return;
                }
            }
        }
        let mut lowest = CUT_OFF;
        for &half in &self.admissible[first..end] {
            let half = residual.halves[half as usize];
            lowest =
                lowest.min(if half.room > 0 { self.label[half.head as usize] } else { CUT_OFF });
        }
        residual.work += (end - first) as u64 + 1;
        self.current[node] = first as u32;
        self.label[node] = (lowest + 1).min(CUT_OFF);
        if lowest < CUT_OFF {
            self.active.push_back(node as u32);
        }
    }
}
