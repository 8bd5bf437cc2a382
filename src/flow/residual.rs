//! The residual network, and the dual step.

use std::ops::Range;

use super::radix_heap::RadixHeap;
use super::{Network, Solution};

/// One direction of an arc.
#[derive(Clone, Copy, Default)]
pub(super) struct HalfArc {
    pub(super) head: u32,
    pub(super) twin: u32,
    pub(super) room: i32,
    pub(super) cost: i32,
}

/// No half-arc with room has a negative reduced cost.
pub(super) struct Residual {
    /// Grouped by tail.
    pub(super) halves: Vec<HalfArc>,
    start: Vec<u32>,
    /// By arc of the network: its forward half.
    forward: Vec<u32>,
    pub(super) excess: Vec<i32>,
    pub(super) potential: Vec<i64>,
    /// The half-arcs looked at so far.
    pub(super) work: u64,
    distance: Vec<u64>,
    heap: RadixHeap,
}

impl Residual {
    pub(super) fn new(network: &Network, potential: Vec<i64>) -> Self {
        let mut excess = network.supply.clone();
        let mut start = vec![0u32; excess.len() + 1];
        for arc in &network.arcs {
            start[arc.from as usize] += 1;
            start[arc.to as usize] += 1;
        }
        for node in 1..start.len() {
            start[node] += start[node - 1];
        }
        let mut halves = vec![HalfArc::default(); 2 * network.arcs.len()];
        let mut forward = Vec::with_capacity(network.arcs.len());
        for arc in &network.arcs {
            let (from, to) = (arc.from as usize, arc.to as usize);
            let reduced = i64::from(arc.cost) + potential[from] - potential[to];
            let flow = [arc.most, 0, arc.least][(reduced.signum() + 1) as usize];
            excess[from] -= flow;
            excess[to] += flow;
            let [ahead, back] = [from, to].map(|node| {
                start[node] -= 1;
                start[node]
            });
            halves[ahead as usize] =
                HalfArc { head: arc.to, twin: back, room: arc.most - flow, cost: arc.cost };
            halves[back as usize] =
                HalfArc { head: arc.from, twin: ahead, room: flow - arc.least, cost: -arc.cost };
            forward.push(ahead);
        }
        let (work, distance, heap) = (halves.len() as u64, Vec::new(), RadixHeap::default());
        Self { halves, start, forward, excess, potential, work, distance, heap }
    }

    pub(super) fn leaving(&self, node: usize) -> Range<usize> {
        self.start[node] as usize..self.start[node + 1] as usize
    }

    pub(super) fn reduced_cost(&self, tail: usize, half: HalfArc) -> i64 {
        i64::from(half.cost) + self.potential[tail] - self.potential[half.head as usize]
    }

    pub(super) fn total_excess(&self) -> u64 {
        self.excess.iter().map(|&excess| excess.max(0) as u64).sum()
    }

    /// Raises each potential by the node's distance from the excess, so that every deficit can be
    /// reached at no reduced cost. Returns false if no excess is left.
    pub(super) fn shift_potentials(&mut self) -> bool {
        let mut deficits = self.excess.iter().filter(|&&excess| excess < 0).count();
        if deficits == 0 {
            return false;
        }
        self.heap.clear();
        self.distance.clear();
        for (node, &excess) in (0..).zip(&self.excess) {
            self.distance.push(if excess > 0 { 0 } else { u64::MAX });
            if excess > 0 {
                self.heap.push(0, node);
            }
        }
        let farthest = loop {
            let (distance, node) = self.heap.pop().expect("the network has a feasible flow");
            let node = node as usize;
            if distance > self.distance[node] {
                continue;
            }
            deficits -= usize::from(self.excess[node] < 0);
            if deficits == 0 {
                break distance;
            }
            self.work += self.leaving(node).len() as u64;
            for &half in &self.halves[self.start[node] as usize..self.start[node + 1] as usize] {
                let through = distance.wrapping_add(self.reduced_cost(node, half) as u64);
                if (half.room > 0) & (through < self.distance[half.head as usize]) {
                    self.distance[half.head as usize] = through;
                    self.heap.push(through, half.head);
                }
            }
        };
        for (potential, &distance) in self.potential.iter_mut().zip(&self.distance) {
            *potential += distance.min(farthest) as i64;
        }
        true
    }

    pub(super) fn into_solution(self, network: &Network) -> Solution {
        let arcs = network.arcs.iter().zip(&self.forward);
        let flow = arcs.map(|(arc, &half)| arc.most - self.halves[half as usize].room).collect();
        Solution { flow, potential: self.potential }
    }
}
