//! The residual network. However many pieces an arc has, it shows only its next unit each way.

use std::ops::Range;

use super::network::{BLOCKED, CostPiece, Network};
use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;

/// Whether every arc and supply is turned round. The flows of the solution are the same.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sense {
    Forward,
    Reversed,
}

impl Sense {
    fn sign(self) -> i32 {
        if self == Self::Forward { 1 } else { -1 }
    }
}

/// An arc as one of its ends sees it.
#[derive(Clone, Copy, Default)]
pub(super) struct HalfArc {
    pub(super) head: u32,
    /// The cost of the next unit from the head, or [`BLOCKED`].
    pub(super) inward: i32,
}

/// The rest of a half-arc, which searches do not need in their cache.
#[derive(Clone, Copy, Default)]
pub(super) struct Outlet {
    /// The cost of the next unit to the head, or [`BLOCKED`].
    pub(super) cost: i32,
    /// Twice the arc's number, plus one if this half runs against it.
    pub(super) dart: u32,
}

#[derive(Clone, Copy)]
pub(super) struct FlowNode {
    pub(super) potential: i64,
    /// From the deficits, in reduced costs. Only a search uses it.
    pub(super) distance: u32,
    /// In a round, an estimate of the arcs to a deficit on a path of zero reduced cost.
    pub(super) label: u32,
}

#[derive(Clone, Copy)]
struct Load {
    flow: i32,
    /// The piece that the next unit falls into.
    piece: u32,
    halves: [u32; 2],
}

impl Load {
    /// The piece that the last unit fell into.
    fn last_piece(self, pieces: &[CostPiece]) -> usize {
        self.piece as usize - usize::from(pieces[self.piece as usize - 1].end == self.flow)
    }

    /// Of one unit more, and of one less.
    fn costs(self, pieces: &[CostPiece]) -> [i32; 2] {
        [pieces[self.piece as usize].cost, pieces[self.last_piece(pieces)].cost.wrapping_neg()]
    }
}

/// No half-arc has a negative reduced cost.
pub(super) struct Residual<'a> {
    pieces: &'a [CostPiece],
    sense: Sense,
    /// By arc.
    loads: Vec<Load>,
    /// Grouped by tail.
    pub(super) halves: Vec<HalfArc>,
    pub(super) outlets: Vec<Outlet>,
    pub(super) start: Vec<u32>,
    pub(super) nodes: Vec<FlowNode>,
    pub(super) excess: Vec<i32>,
    /// The half-arcs looked at so far.
    pub(super) work: u64,
}

impl<'a> Residual<'a> {
    pub(super) fn new(
        network: &'a Network,
        potentials: impl Iterator<Item = i64>,
        sense: Sense,
        progress: &mut Progress,
    ) -> Result<Self> {
        let (pieces, sign) = (&network.pieces[..], sense.sign());
        let mut excess: Vec<_> = network.supply.iter().map(|supply| sign * supply).collect();
        let node =
            |potential| FlowNode { potential: i64::from(sign) * potential, distance: 0, label: 0 };
        let nodes: Vec<_> = potentials.take(excess.len()).map(node).collect();
        let mut start = vec![0u32; excess.len() + 1];
        for end in network.arcs.iter().flat_map(|arc| arc.ends) {
            start[end as usize] += 1;
        }
        for node in 1..start.len() {
            start[node] += start[node - 1];
        }
        let mut halves = vec![HalfArc::default(); 2 * network.arcs.len()];
        let mut outlets = vec![Outlet::default(); halves.len()];
        let mut loads = Vec::with_capacity(network.arcs.len());
        for (dart, arc) in (0..).step_by(2).zip(&network.arcs) {
            progress.tick_at(loads.len())?;
            let [from, to] = arc.ends.map_each(|end| end as usize);
            let [from, to] = if sense == Sense::Forward { [from, to] } else { [to, from] };
            let rise = nodes[to].potential - nodes[from].potential;
            // What can go at once saves a search.
            let wanted = excess[from].min(-excess[to]).max(0);
            let (flow, piece) = flow_at(rise, wanted, pieces, arc.cost.0 as usize);
            excess[from] -= flow;
            excess[to] += flow;
            let [ahead, back] = [from, to].map_each(|node| {
                start[node] -= 1;
                start[node]
            });
            let load = Load { flow, piece: piece as u32, halves: [ahead, back] };
            let [more, less] = load.costs(pieces);
            halves[ahead as usize] = HalfArc { head: to as u32, inward: less };
            halves[back as usize] = HalfArc { head: from as u32, inward: more };
            outlets[ahead as usize] = Outlet { cost: more, dart };
            outlets[back as usize] = Outlet { cost: less, dart: dart + 1 };
            loads.push(load);
        }
        let work = halves.len() as u64;
        Ok(Self { work, pieces, sense, loads, halves, outlets, start, nodes, excess })
    }

    pub(super) fn leaving(&self, node: usize) -> Range<usize> {
        self.start[node] as usize..self.start[node + 1] as usize
    }

    /// Brings what the first few nodes will need into the cache, and returns how many need no more.
    pub(super) fn fetch<'n>(
        &self,
        nodes: impl Iterator<Item = &'n u32>,
        also: impl Fn(usize) -> u32,
    ) -> usize {
        if !cache::is_exceeded_by(self.nodes.len()) {
            return usize::MAX;
        }
        let (mut count, mut loaded) = (0, 0);
        for &node in nodes.take(cache::BATCH) {
            let mut leaving = self.leaving(node as usize);
            for half in [leaving.next(), leaving.next_back()].into_iter().flatten() {
                loaded ^= self.nodes[self.halves[half].head as usize].label ^ also(half);
            }
            loaded ^= self.excess[node as usize] as u32;
            count += 1;
        }
        std::hint::black_box(loaded);
        count
    }

    /// How much a dart can take at its present cost.
    pub(super) fn room(&self, dart: u32) -> i32 {
        let (pieces, load) = (self.pieces, self.loads[dart as usize / 2]);
        match dart.is_multiple_of(2) {
            true => pieces[load.piece as usize].end - load.flow,
            false => load.flow - pieces[load.last_piece(pieces) - 1].end,
        }
    }

    /// Sends as much of `most` as has the present cost, and returns the amount.
    pub(super) fn send(&mut self, dart: u32, most: i32) -> i32 {
        let (pieces, mut load) = (self.pieces, self.loads[dart as usize / 2]);
        let amount;
        if dart.is_multiple_of(2) {
            let end = pieces[load.piece as usize].end;
            amount = most.min(end - load.flow);
            load.flow += amount;
            load.piece += u32::from(load.flow == end);
        } else {
            let piece = load.last_piece(pieces);
            amount = most.min(load.flow - pieces[piece - 1].end);
            load.flow -= amount;
            load.piece = piece as u32;
        }
        let [more, less] = load.costs(pieces);
        let [ahead, back] = load.halves.map_each(|half| half as usize);
        (self.outlets[ahead].cost, self.halves[ahead].inward) = (more, less);
        (self.outlets[back].cost, self.halves[back].inward) = (less, more);
        self.loads[dart as usize / 2] = load;
        amount
    }

    pub(super) fn total_excess(&self) -> u64 {
        self.excess.iter().map(|&excess| excess.max(0) as u64).sum()
    }

    pub(super) fn flows(&self) -> Vec<i32> {
        self.loads.iter().map(|load| load.flow).collect()
    }

    pub(super) fn potentials(&self) -> Vec<i64> {
        self.nodes.iter().map(|node| i64::from(self.sense.sign()) * node.potential).collect()
    }
}

/// Of the flows that leave an arc no negative reduced cost, the one nearest to `wanted`, with its
/// piece.
fn flow_at(rise: i64, wanted: i32, pieces: &[CostPiece], first: usize) -> (i32, usize) {
    let mut next = first + 1;
    while pieces[next].cost != BLOCKED {
        let (CostPiece { end, cost }, start) = (pieces[next], pieces[next - 1].end);
        if i64::from(cost) > rise {
            break;
        }
        if i64::from(cost) == rise && end > wanted {
            return (start.max(wanted), next);
        }
        next += 1;
    }
    (pieces[next - 1].end, next)
}
