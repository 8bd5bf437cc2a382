//! The least distances between the things of a diagram.

use crate::graph::{Graph, Setting};

#[derive(Clone, Copy)]
pub(crate) struct Gaps {
    /// The graph's, on the grid.
    pub(crate) spacing: i64,
    /// Between two nodes, across the direction or without one.
    pub(crate) nodes: i64,
    /// Between two ranks.
    pub(crate) ranks: i64,
    /// Between two unconnected parts of a flow, where that is more than between nodes.
    pub(crate) parts: i64,
    /// From a node to an edge that passes it, and to the side of a frame.
    pub(crate) edge_to_node: i64,
    /// What takes its place in ranks, if that is less.
    pub(crate) clearance: Option<i64>,
    /// Between two edges side by side.
    pub(crate) edges: i64,
    /// Whether edges with a common end may lie closer than that.
    pub(crate) may_crowd: bool,
    /// From the side of a frame to an edge or another side.
    pub(crate) frames: i64,
    /// Between the ends of two edges on a box whose size the caller chose.
    pub(crate) ports: i64,
    /// The same on a box whose size gives way, so that arrowheads keep their width.
    pub(crate) fitted_ports: i64,
    /// In ranks: from a corner of a box to an end, where its side has the room.
    pub(crate) corners: i64,
    /// From a label to what it belongs to. Its size was rounded up, which may add almost 1.
    pub(crate) label_to_owner: i64,
    /// From a label to another, or to a foreign edge.
    pub(crate) labels: i64,
}

impl Gaps {
    /// `has_extents` says that there are boxes, labels or frames.
    pub(crate) fn of(graph: &Graph, has_extents: bool) -> Self {
        let spacing = graph.whole_spacing(has_extents);
        let half = (spacing + 1) / 2;
        let given =
            |setting| graph.settings.given(setting, 0).map(|gap| (gap.ceil() as i64).max(1));
        let chosen = given(Setting::EDGE_SPACING);
        // An edge ends at a node, so it could slide beside any edge that this node comes near.
        let clear = spacing.max(chosen.unwrap_or(0));
        Self {
            spacing,
            nodes: clear,
            ranks: given(Setting::RANK_SPACING).map_or(clear, |gap| gap.max(chosen.unwrap_or(0))),
            parts: given(Setting::PART_SPACING).unwrap_or(0),
            edge_to_node: clear,
            clearance: given(Setting::CLEARANCE).map(|gap| gap.max(chosen.unwrap_or(0))),
            edges: chosen.unwrap_or(half),
            may_crowd: chosen.is_none(),
            frames: half,
            ports: chosen.unwrap_or((spacing / 5).max(1)),
            fitted_ports: chosen.unwrap_or(((2 * spacing + 4) / 5).max(1)),
            corners: given(Setting::END_MARGIN).unwrap_or(0),
            label_to_owner: (spacing / 2 - 1).clamp(0, 3),
            labels: 4,
        }
    }

    /// As they are within a rank.
    pub(crate) fn in_ranks(self) -> Self {
        self.clearance.map_or(self, |it| self.narrowed(it, (4 * it + 4) / 5))
    }

    /// As they are from one rank to the next.
    pub(crate) fn between_ranks(self) -> Self {
        Self { nodes: self.ranks, ..self.narrowed(self.ranks, (self.ranks + 1) / 2) }
    }

    fn narrowed(self, edge_to_node: i64, edges: i64) -> Self {
        Self {
            edge_to_node: self.edge_to_node.min(edge_to_node),
            edges: if self.may_crowd { self.edges.min(edges) } else { self.edges },
            frames: self.frames.min(edges),
            ..self
        }
    }

    /// From a label to a foreign box.
    pub(crate) fn label_to_node(&self) -> i64 {
        ((self.edge_to_node + self.labels + 1) / 2).max(self.labels)
    }
}
