//! The diagram as *items* in rows, and *hops* from one row to the next.
//!
//! ```text
//!     row 0    [a]        [b]      a node is an item in one row
//!               |  \     /         hops, in the channel between two rows
//!     row 1     |    [c]           a long edge is one straight wire, in all the rows it passes
//!               |   /
//!     row 2    [d]
//! ```
//!
//! Each side of a frame is an item too. Labels get rows of their own between the ranks, where they
//! lie beside a wire. After Eiglsperger, Siebenhaller and Kaufmann, *An Efficient Implementation of
//! Sugiyama's Algorithm for Layered Graph Drawing*, no two wires cross.

mod plan;
mod weave;

use std::ops::Range;

use super::rank::Ranking;
use super::routing::Routing;
use super::view::{DOWN, UP};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::index::index_type;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::diagram::model::Diagram;
use crate::graph::{Dart, Edge, Vertex};
use plan::LegPlan;
use weave::Weaver;

index_type! {
    /// A node, or the low side of a frame, has its own number.
    ItemId
}
index_type!(PinId);
index_type!(HopId);

/// The rows that a rank can have, from the top. Only those in use exist.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tier {
    FrameTops,
    Nodes,
    FrameBottoms,
    UpperLabels,
    MiddleLabels,
    LowerLabels,
    Hairpins,
}

/// A rank and a tier.
pub(super) type RowName = (u32, Tier);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stuff {
    Node,
    /// The low or the high side of a frame.
    Wall(Vertex, usize),
    Wire,
    /// Where an edge from this node turns round.
    Hairpin(Vertex),
}

#[derive(Clone, Copy)]
pub(super) struct RowItem {
    pub(super) stuff: Stuff,
    /// The one directly around it.
    pub(super) frame: Option<Vertex>,
    /// The first and the last.
    pub(super) rows: [u32; 2],
}

impl RowItem {
    /// Whether it runs on through the channel below a row.
    #[inline]
    pub(super) fn passes(&self, channel: u32) -> bool {
        self.rows[UP] <= channel && channel < self.rows[DOWN]
    }
}

/// The ends at a node that start together and go the same way.
#[derive(Clone, Copy)]
pub(super) struct Pin {
    pub(super) item: ItemId,
    /// The first of them, of those that follow the flow if any does.
    pub(super) dart: Dart,
    /// Up or down, unless it belongs to a ring or a bridge.
    pub(super) way: Option<usize>,
    /// The most that one of them needs.
    pub(super) end_room: i64,
    /// Whether a hop from it does.
    pub(super) passes_wall: bool,
}

impl Pin {
    /// Whether its edge runs against the flow that it should follow.
    pub(super) fn is_returning(&self, diagram: &Diagram) -> bool {
        !diagram.links[self.dart.edge()].is_free
            && self.dart.is_forward() != (self.way == Some(DOWN))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Hop {
    /// The row above it.
    pub(super) channel: u32,
    pub(super) items: [ItemId; 2],
    /// A wire has none.
    pub(super) pins: [Option<PinId>; 2],
    /// The first that takes it.
    pub(super) edge: Edge,
    /// Whether it leaves or enters a frame by a flank, and so cannot be straight.
    pub(super) passes_wall: bool,
    /// Whether it is the last of a hairpin between two nodes. It ends on the track that it shares with
    /// the other leg's.
    pub(super) is_turn: bool,
}

/// An edge on its way down, or one half of a hairpin.
pub(super) struct LatticeLeg {
    /// The one that starts at the top.
    pub(super) dart: Dart,
    /// In [`Lattice::steps`].
    pub(super) steps: Range<usize>,
}

/// A caption beside a wire.
#[derive(Clone, Copy, Default)]
pub(super) struct Flag {
    pub(super) row: u32,
    pub(super) caption: usize,
}

pub(super) struct Lattice {
    /// By edge.
    pub(super) routings: Vec<Routing>,
    pub(super) names: Vec<RowName>,
    pub(super) items: Vec<RowItem>,
    /// By node: its two sides if it is a frame, and else itself.
    pub(super) walls: Vec<[ItemId; 2]>,
    pub(super) pins: Vec<Pin>,
    /// By dart.
    pub(super) pin_of: Vec<Option<PinId>>,
    pub(super) hops: Vec<Hop>,
    pub(super) legs: Vec<LatticeLeg>,
    pub(super) steps: Vec<HopId>,
    /// By item.
    pub(super) flags: Lists<Flag>,
    pub(super) pins_at: Lists<PinId>,
    /// By twice an item, plus a way.
    fans: Lists<HopId>,
    /// By channel.
    pub(super) channels: Lists<HopId>,
}

impl Lattice {
    /// `listing` has the edges in the order that breaks ties.
    pub(super) fn new(
        diagram: &Diagram,
        ranks: &Ranking,
        routings: &[Routing],
        listing: &[Edge],
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut plans = Vec::new();
        for &edge in listing {
            progress.tick(1)?;
            let darts = edge.darts();
            let plan = |dart: Dart| LegPlan::of(diagram, ranks, dart, routings[edge]);
            match routings[edge] {
                Routing::Hops => plans.push(plan(darts[usize::from(ranks.is_reversed[edge])])),
                Routing::Hairpin(_) => plans.extend(darts.map_each(plan)),
                _ => {}
            }
        }
        let mut weaver = Weaver::new(diagram, ranks, &plans);
        for plan in &plans {
            progress.tick(1)?;
            let is_bound = !diagram.links[plan.dart.edge()].is_free && !plan.is_hairpin();
            let follows_flow = is_bound && plan.dart.is_forward();
            weaver.add_pin(plan.dart, Some(DOWN), follows_flow);
            if !plan.is_hairpin() {
                weaver.add_pin(plan.dart.twin(), Some(UP), follows_flow);
            }
        }
        let is_legless =
            |dart: &Dart| matches!(routings[dart.edge()], Routing::Ring(_) | Routing::Bridge);
        diagram.graph.darts().filter(is_legless).for_each(|dart| weaver.add_pin(dart, None, false));
        for plan in &plans {
            progress.tick(1)?;
            weaver.add_leg(plan);
        }
        Ok(weaver.finish(routings.to_vec()))
    }

    /// The edges of one routing.
    pub(super) fn edges(&self, routing: Routing) -> impl Iterator<Item = Edge> + Clone {
        (0..self.routings.len()).map(Edge::new).filter(move |&edge| self.routings[edge] == routing)
    }

    /// The wires of a leg, from the top.
    pub(super) fn wires(&self, leg: &LatticeLeg) -> impl Iterator<Item = ItemId> + Clone {
        let items = self.steps[leg.steps.clone()].iter().map(|&hop| self.hops[hop].items[DOWN]);
        items.filter(|&item| self.items[item].stuff == Stuff::Wire)
    }

    /// The hops that leave an item one way.
    #[inline]
    pub(super) fn fan(&self, item: ItemId, way: usize) -> &[HopId] {
        self.fans.of(2 * item.index() + way)
    }

    pub(super) fn item_ids(&self) -> impl DoubleEndedIterator<Item = ItemId> + Clone + use<> {
        (0..self.items.len() as u32).map(ItemId)
    }

    /// By way and item: whether, seen from its one neighbour, it is or leads straight to a node that
    /// has no other neighbour behind it. That makes it a *child* of that neighbour.
    pub(super) fn children(&self, is_absent: &[bool]) -> [Vec<bool>; 2] {
        [UP, DOWN].map_each(|way| {
            let has_one_neighbour = |item: ItemId| {
                let others =
                    self.fan(item, 1 - way).iter().map(|&hop| self.hops[hop].items[1 - way]);
                let mut others = others.filter(|&other| !is_absent[other]);
                others.next().is_some_and(|first| others.all(|other| other == first))
            };
            let is_only: Vec<bool> = self.item_ids().map(has_one_neighbour).collect();
            let is_child = |mut item: ItemId| loop {
                match (self.items[item].stuff, self.fan(item, way)) {
                    (Stuff::Wire, &[hop]) if is_only[item] => item = self.hops[hop].items[way],
                    (stuff, _) => return stuff == Stuff::Node && is_only[item],
                }
            };
            self.item_ids().map(is_child).collect()
        })
    }
}
