//! The cheapest set of nodes, as a minimum cut. The method is push-relabel.
//!
//! Flow runs against the arcs, from the nodes that cost to those that gain. Whatever can still
//! reach a gain in the end is the set.

use std::collections::VecDeque;

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;

/// A price that no set pays.
pub(crate) const FORBIDDEN: i64 = i64::MAX / 2;

/// The label of a node that reaches no gain.
const CUT_OFF: u32 = u32::MAX;

pub(crate) struct Choice {
    /// By node: what it costs to be in the set. It is the excess during the search.
    costs: Vec<i64>,
    /// By half-arc: the node that it leads to, and its room. The other half is its neighbour.
    halves: Vec<(u32, i64)>,
}

impl Choice {
    pub(crate) fn new(nodes: usize) -> Self {
        Self { costs: vec![0; nodes], halves: Vec::new() }
    }

    /// A gain is a negative cost.
    pub(crate) fn add_cost(&mut self, node: u32, cost: i64) {
        self.costs[node as usize] += cost;
    }

    /// What it costs if only the first node is in the set, and if only the second is.
    pub(crate) fn add_link(
        &mut self,
        [first, second]: [u32; 2],
        [only_first, only_second]: [i64; 2],
    ) {
        self.halves.extend([(first, only_first), (second, only_second)]);
    }

    /// The smallest of the cheapest sets, by node; `None` if the effort runs out.
    pub(crate) fn cheapest(
        mut self,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Option<Vec<bool>>> {
        let count = self.costs.len();
        let tails = (0..self.halves.len()).map(|half| (self.halves[half ^ 1].0, half as u32));
        let leaving = Lists::new(count, tails);
        let (mut labels, mut active) = (vec![0; count], VecDeque::new());
        let size = (count + self.halves.len()) as u64;
        loop {
            progress.report(0.0)?;
            if !effort.afford(2 * size) {
                return Ok(None);
            }
            self.relabel(&leaving, &mut labels, &mut active);
            if active.is_empty() {
                return Ok(Some(labels.into_iter().map(|label| label != CUT_OFF).collect()));
            }
            let mut looked_at = 0;
            while looked_at < size
                && let Some(node) = active.pop_front()
            {
                looked_at += 2 * leaving.of(node as usize).len() as u64;
                self.discharge(node as usize, leaving.of(node as usize), &mut labels, &mut active);
            }
        }
    }

    /// Labels each node with its distance to a gain, and lists those with excess, the farthest first.
    fn relabel(&self, leaving: &Lists<u32>, labels: &mut [u32], active: &mut VecDeque<u32>) {
        let mut queue: Vec<u32> =
            (0..).zip(&self.costs).filter(|p| *p.1 < 0).map(|p| p.0).collect();
        labels.fill(CUT_OFF);
        queue.iter().for_each(|&node| labels[node as usize] = 0);
        active.clear();
        let mut next = 0;
        while let Some(&node) = queue.get(next) {
            next += 1;
            if self.costs[node as usize] > 0 {
                active.push_front(node);
            }
            for &half in leaving.of(node as usize) {
                let other = self.halves[half as usize].0;
                if labels[other as usize] == CUT_OFF && self.halves[half as usize ^ 1].1 > 0 {
                    labels[other as usize] = labels[node as usize] + 1;
                    queue.push(other);
                }
            }
        }
    }

    fn discharge(
        &mut self,
        node: usize,
        halves: &[u32],
        labels: &mut [u32],
        active: &mut VecDeque<u32>,
    ) {
        let mut lowest = CUT_OFF;
        for half in halves.iter().map(|&half| half as usize) {
            let (other, room) = (self.halves[half].0 as usize, self.halves[half].1);
            if room > 0 && labels[other] < labels[node] {
                let amount = room.min(self.costs[node]);
                self.halves[half].1 -= amount;
                self.halves[half ^ 1].1 += amount;
                self.costs[node] -= amount;
                self.costs[other] += amount;
                if (1..=amount).contains(&self.costs[other]) {
                    active.push_back(other as u32);
                }
                if self.costs[node] == 0 {
                    return;
                }
            } else if room > 0 {
                lowest = lowest.min(labels[other]);
            }
        }
        labels[node] = lowest.saturating_add(1);
        if (labels[node] as usize) < labels.len() {
            active.push_back(node as u32);
        }
    }
}
