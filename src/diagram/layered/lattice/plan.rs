//! The rows that a leg needs.

use super::{RowName, Tier};
use crate::base::arrays::MapEach;
use crate::diagram::layered::rank::{Ranking, frame_borders};
use crate::diagram::layered::routing::Routing;
use crate::diagram::layered::view::{DOWN, UP};
use crate::diagram::model::{Diagram, Host};
use crate::graph::Dart;

pub(super) struct LegPlan {
    pub(super) dart: Dart,
    pub(super) ends: [RowName; 2],
    pub(super) captions: [Option<(RowName, usize)>; 3],
}

impl LegPlan {
    pub(super) fn of(diagram: &Diagram, ranks: &Ranking, dart: Dart, routing: Routing) -> Self {
        let nodes = [diagram.graph.tail[dart], diagram.graph.head(dart)];
        let borders = frame_borders(diagram, nodes);
        let mut ends = [UP, DOWN].map_each(|end| {
            let tier = [Tier::FrameTops, Tier::FrameBottoms][borders[end]];
            let tier = if diagram.is_frame(nodes[end]) { tier } else { Tier::Nodes };
            (ranks.of[nodes[end]][borders[end]], tier)
        });
        let mut hosts =
            [Host::End(dart), Host::Middle(dart.edge()), Host::End(dart.twin())].map(Some);
        let first = ends[UP].0;
        if let Routing::Hairpin(depth) = routing {
            ends[DOWN] = (first + depth, Tier::Hairpins);
            hosts[if dart.is_forward() { 2 } else { 1 }..].fill(None);
        }
        let last = ends[DOWN].0.saturating_sub(1).max(first);
        let rows = [
            (first, Tier::UpperLabels),
            (first.midpoint(last), Tier::MiddleLabels),
            (last, Tier::LowerLabels),
        ];
        let captions = [0, 1, 2].map(|at| Some((rows[at], diagram.caption(hosts[at]?)?)));
        Self { dart, ends, captions }
    }

    pub(super) fn is_hairpin(&self) -> bool {
        self.ends[DOWN].1 == Tier::Hairpins
    }
}
