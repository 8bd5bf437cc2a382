//! What a diagram asks of its drawing beyond nodes and edges: ports, labels and groups.

use hashbrown::HashMap;

use super::ranks::RankSet;
use super::{Dart, Edge, Graph, Vertex, index_type};
use crate::base::heading::Heading;

/// The fewest edges that are merged.
pub(crate) const LEAST_FAN: usize = 3;

index_type!(PortId);
index_type!(Group);

/// One or more sides of a vertex; join them with `|`. On a point, a side is the heading in which
/// an edge leaves it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sides(pub(crate) u8);

impl std::ops::BitOr for Sides {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sides {
    /// The top side.
    pub const TOP: Self = Self(1);
    /// The right side.
    pub const RIGHT: Self = Self(2);
    /// The bottom side.
    pub const BOTTOM: Self = Self(4);
    /// The left side.
    pub const LEFT: Self = Self(8);
    /// All four.
    pub const ANY: Self = Self(0b1111);

    /// By heading.
    pub(crate) const NAMES: [&str; 4] = ["top", "right", "bottom", "left"];

    /// Whether all of `other` are among these.
    pub fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(crate) fn only(side: Heading) -> Self {
        Self(1 << side.index())
    }

    pub(crate) fn has(self, side: Heading) -> bool {
        self.0 >> side.index() & 1 != 0
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Port {
    pub(crate) vertex: Vertex,
    /// Never empty.
    pub(crate) sides: Sides,
    /// From the left or the top of the box.
    pub(crate) offset: Option<f64>,
}

/// What a label belongs to, and where on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Anchor {
    Vertex(Vertex),
    Middle(Edge),
    /// Near the tail of this dart.
    End(Dart),
    Group(Group),
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub(crate) anchor: Anchor,
    pub(crate) text: Box<str>,
    /// As given, or measured from the text.
    pub(crate) size: [f64; 2],
}

/// What the ends of an edge meet in place of their vertices.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Attachments {
    /// At the source and at the target.
    pub(crate) ports: [Option<PortId>; 2],
    /// The group at whose frame each end stops, in place of its vertex.
    pub(crate) frames: [Option<Group>; 2],
}

/// A vector by vertex or edge reaches only as far as the last entry that was set.
#[derive(Clone, Debug, Default)]
pub(crate) struct Demands {
    /// Those of one vertex are in the order that a fixed order refers to.
    pub(crate) ports: Vec<Port>,
    pub(crate) edges: Vec<Attachments>,
    pub(crate) labels: Vec<Label>,
    /// By group: the group directly around it. They form a forest, numbered in any order.
    pub(crate) parents: Vec<Option<Group>>,
    /// By vertex: the group directly around it.
    pub(crate) homes: Vec<Option<Group>>,
    pub(crate) ranks: Vec<RankSet>,
    /// Whether a file set them, and the caller none on a port or an edge since. Such a caller may
    /// know nothing of demands, so they give way where they would cost a refusal or a strict proof.
    pub(crate) are_only_read: bool,
}

impl Demands {
    pub(crate) fn edge(&self, edge: Edge) -> Attachments {
        self.edges.get(edge.index()).copied().unwrap_or_default()
    }

    pub(crate) fn port(&self, dart: Dart) -> Option<PortId> {
        self.edges.get(dart.edge().index())?.ports[dart.index() & 1]
    }

    pub(crate) fn frame(&self, dart: Dart) -> Option<Group> {
        self.edges.get(dart.edge().index())?.frames[dart.index() & 1]
    }

    pub(crate) fn home(&self, vertex: Vertex) -> Option<Group> {
        *self.homes.get(vertex.index())?
    }
}

impl Graph {
    pub(crate) fn attachments_mut(&mut self, edge: Edge) -> &mut Attachments {
        self.demands.are_only_read = false;
        let edges = &mut self.demands.edges;
        if edges.len() <= edge.index() {
            edges.resize(edge.index() + 1, Attachments::default());
        }
        &mut edges[edge]
    }

    /// By dart: the *terminal* that it shares with others, if any. A terminal is a port, under its
    /// own number, or a merged fan, under a higher one. Edges joined by terminals are a *net*.
    ///
    /// A fan is three or more edges into, or out of, one vertex that look alike and have no port or
    /// frame. An edge in two fans is merged into the larger, so that a net never suggests an edge
    /// that is not there.
    pub(crate) fn terminals(&self) -> Vec<Option<u32>> {
        let (graph, demands) = (&self.rotations, &self.demands);
        let mut terminals: Vec<_> = graph.darts().map(|d| demands.port(d).map(|p| p.0)).collect();
        if !self.merges_fans() {
            return terminals;
        }
        // The fans of edges that have a style are numbered after the plain ones.
        let (plain, mut styled) = (2 * graph.vertex_count(), HashMap::new());
        let number = |dart: Dart| {
            let (fan, next) = (2 * graph.tail[dart].0 + (dart.0 & 1), plain + styled.len());
            match self.look(dart.edge().0) {
                0 => fan as usize,
                look => *styled.entry((fan, look)).or_insert(next),
            }
        };
        let fans: Vec<usize> = graph.darts().map(number).collect();
        let fan = |dart: Dart| fans[dart];
        let is_plain = |dart: Dart| demands.port(dart).is_none() && demands.frame(dart).is_none();
        let may_merge = |&dart: &Dart| {
            is_plain(dart) && is_plain(dart.twin()) && graph.tail[dart] != graph.head(dart)
        };
        let mut sizes = vec![0; plain + styled.len()];
        graph.darts().filter(may_merge).for_each(|dart| sizes[fan(dart)] += 1);
        for dart in graph.edges().map(Edge::forward).filter(may_merge) {
            let dart = if sizes[fan(dart.twin())] > sizes[fan(dart)] { dart.twin() } else { dart };
            if sizes[fan(dart)] >= LEAST_FAN {
                terminals[dart] = Some((demands.ports.len() + fan(dart)) as u32);
            }
        }
        terminals
    }
}
