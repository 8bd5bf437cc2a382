//! The dual step: Dijkstra's search, backwards from the deficits.

use std::collections::VecDeque;

use super::network::BLOCKED;
use super::radix_heap::RadixHeap;
use super::residual::Residual;

const UNREACHED: u32 = u32::MAX;

/// Longer distances count as this one, and the next round does the rest.
const HORIZON: i64 = UNREACHED as i64 - 1;

/// The label of a node that the search did not reach. Relabelling can still raise it.
const FAR: u32 = u32::MAX / 2;

/// Buffers that are kept from round to round.
#[derive(Default)]
pub(super) struct Dijkstra {
    /// The nodes at the present distance, breadth first, so that labels count arcs.
    level: Vec<u32>,
    farther: RadixHeap,
    active: VecDeque<u32>,
}

impl Dijkstra {
    /// Lowers each potential by the node's distance to the deficits, and sets the labels. Returns the
    /// nodes with excess, the farthest first: it sweeps up the nearer ones on its way. `None` if
    /// one of them has no way to a deficit, so that no flow is feasible.
    pub(super) fn shift_potentials(
        &mut self,
        residual: &mut Residual,
    ) -> Option<&mut VecDeque<u32>> {
        self.level.clear();
        self.farther.clear();
        self.active.clear();
        let mut sources = 0;
        for (index, (node, &excess)) in (0..).zip(residual.nodes.iter_mut().zip(&residual.excess)) {
            (node.distance, node.label) = (if excess < 0 { 0 } else { UNREACHED }, 0);
            sources += usize::from(excess > 0);
            if excess < 0 {
                self.level.push(index);
            }
        }
        let mut distance = 0;
        while !self.scan_level(residual, distance, sources) {
            self.level.clear();
            distance = self.farther.take_least(&mut self.level)?;
        }
        for node in &mut residual.nodes {
            node.potential -= i64::from(node.distance.min(distance));
            node.label = if node.distance > distance { FAR } else { node.label };
        }
        Some(&mut self.active)
    }

    /// Returns whether the search is over.
    fn scan_level(&mut self, residual: &mut Residual, distance: u32, sources: usize) -> bool {
        let (mut next, mut fetched) = (0, 0);
        while let Some(&index) = self.level.get(next) {
            if next == fetched {
                fetched += residual.fetch(self.level[next..].iter(), |_| 0);
            }
            next += 1;
            let node = residual.nodes[index as usize];
            if node.distance < distance {
                continue;
            }
            if residual.excess[index as usize] > 0 {
                self.active.push_front(index);
                if self.active.len() == sources {
                    return true;
                }
            }
            let halves = &residual.halves[residual.leaving(index as usize)];
            residual.work += halves.len() as u64;
            let base = i64::from(distance) - node.potential;
            for half in halves {
                let other = &mut residual.nodes[half.head as usize];
                let through = (base + i64::from(half.inward) + other.potential).min(HORIZON);
                if (half.inward != BLOCKED) & (through < i64::from(other.distance)) {
                    (other.distance, other.label) = (through as u32, node.label + 1);
                    if other.distance == distance {
                        self.level.push(half.head);
                    } else {
                        self.farther.push(other.distance, half.head);
                    }
                }
            }
        }
        false
    }
}
