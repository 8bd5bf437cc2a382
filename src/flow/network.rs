//! The problem: supplies, and arcs whose cost is convex in their flow.

use std::ops::RangeInclusive;

/// A bound that no flow reaches.
pub(crate) const UNBOUNDED: i32 = 1 << 29;

/// The cost of a unit that an arc has no room for. It is its own wrapping negation.
pub(super) const BLOCKED: i32 = i32::MIN;

/// Each unit of flow from the end of the piece before up to `end` has this cost.
#[derive(Clone, Copy)]
pub(super) struct CostPiece {
    pub(super) end: i32,
    pub(super) cost: i32,
}

/// A convex function of the flow, which arcs can share. It is the place of a blocked piece that ends
/// at the least flow; the other pieces follow.
#[derive(Clone, Copy)]
pub(crate) struct Cost(pub(super) u32);

pub(super) struct Arc {
    pub(super) ends: [u32; 2],
    pub(super) cost: Cost,
}

/// Supplies must add up to zero.
pub(crate) struct Network {
    pub(super) supply: Vec<i32>,
    pub(super) arcs: Vec<Arc>,
    /// The last one is blocked, like the one after every cost.
    pub(super) pieces: Vec<CostPiece>,
}

impl Network {
    const FENCE: CostPiece = CostPiece { end: 0, cost: BLOCKED };

    pub(crate) fn new(nodes: usize) -> Self {
        Self { supply: vec![0; nodes], arcs: Vec::new(), pieces: vec![Self::FENCE] }
    }

    pub(crate) fn reserve_nodes(&mut self, count: usize) {
        self.supply.reserve(count);
    }

    pub(crate) fn reserve_arcs(&mut self, count: usize) {
        self.arcs.reserve(count);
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
        let cost = self.add_cost(*flow.start(), [(*flow.end(), cost)]);
        self.add_convex_arc([from, to], cost);
    }

    pub(crate) fn add_convex_arc(&mut self, ends: [u32; 2], cost: Cost) {
        self.arcs.push(Arc { ends, cost });
    }

    /// Each piece is a flow and the cost of a unit up to it. The costs must rise.
    pub(crate) fn add_cost(
        &mut self,
        least: i32,
        pieces: impl IntoIterator<Item = (i32, i32)>,
    ) -> Cost {
        let first_piece = self.pieces.len() - 1;
        self.pieces[first_piece].end = least;
        let mut reached = least;
        for (end, cost) in pieces {
            if end > reached {
                self.pieces.push(CostPiece { end, cost });
                reached = end;
            }
        }
        self.pieces.push(Self::FENCE);
        Cost(first_piece as u32)
    }
}
