//! The values that pass between the stages for boxes: what is to be drawn, and its geometry.

mod figures;
mod gaps;
mod index;
mod layout;
mod picture;
mod promises;
mod titles;

pub(crate) use figures::{Disorder, crossings, junctions};
pub(crate) use gaps::Gaps;
pub(crate) use index::{SpatialIndex, Thing};
pub(crate) use layout::{
    Bounds, Layout, Place, TRACK_BITS, VERGE, around, grown, length, span, straighten, touch, union,
};
pub(crate) use picture::{Picture, Waiver};
pub(crate) use titles::TitlePlace;

use std::ops::Range;

use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::lists::Lists;
use crate::base::measure::Measure;
use crate::graph::demands::Sides;
use crate::graph::ranks::RankSet;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Body {
    /// A box of size 0, with one edge a side.
    Point,
    Box,
    /// A group's frame: a box of any size, with other nodes inside.
    Frame,
}

/// What a node is for in a flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Duty {
    Plain,
    /// A frame that is a swimlane.
    Lane,
    /// The unseen frame round the lanes that have one parent.
    Pool,
    /// A frame whose contents run this way, and not as what is around it.
    Turned(Heading),
    /// The box that stands for such a frame.
    Block,
    /// The point that stands for the far end of an edge which leaves such a frame.
    Gate,
}

/// A rectangle at which edges end.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) kind: Body,
    pub(crate) duty: Duty,
    pub(crate) size: [i64; 2],
    /// The least distance between two edges on a side.
    pub(crate) port_gap: i64,
    /// A diamond or an ellipse.
    pub(crate) has_tips: bool,
    /// The frame directly around it.
    pub(crate) parent: Option<Vertex>,
    /// Its own number and those of all nodes inside it, in a preorder of the nesting.
    pub(crate) nest: Range<u32>,
    /// The middle that it has in the user's positions.
    pub(crate) sketched: Option<[f64; 2]>,
    /// Whether the neighbours that its edges come from, and those that they lead to, lie as listed.
    pub(crate) keeps_order: [bool; 2],
    /// Of a frame, if they were chosen: the least distance to what it holds, and its title's place.
    pub(crate) padding: Option<i32>,
    pub(crate) title: Option<TitlePlace>,
    /// A lane or a pool that shares its borders with the frame around it.
    pub(crate) is_flush: bool,
    /// A lane, or a pool that is all that a lane holds. It spans all the ranks of the frame around it,
    /// and edges pass it as if it were not there.
    pub(crate) is_open: bool,
}

impl Node {
    pub(crate) fn new(kind: Body, size: [i64; 2], port_gap: i64) -> Self {
        Self {
            kind,
            duty: Duty::Plain,
            size,
            port_gap,
            has_tips: false,
            parent: None,
            nest: 0..0,
            sketched: None,
            keeps_order: [false; 2],
            padding: None,
            title: None,
            is_flush: false,
            is_open: false,
        }
    }
}

/// Where a dart may leave its node.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EdgeEnd {
    pub(crate) sides: Sides,
    /// Darts with the same terminal leave a side at one point.
    pub(crate) terminal: Option<u32>,
    /// Whether its terminal is a merged fan's, and no port.
    pub(crate) is_merged: bool,
    /// From the low end of the side.
    pub(crate) offset: Option<i64>,
    /// Along a side, darts that have this lie in its ascending order.
    pub(crate) order: Option<i64>,
    /// The ports without an edge that lie just before it in that order, and those after it if it is
    /// the last.
    pub(crate) idle: [u32; 2],
    /// Around the node, darts that have this lie clockwise in its order, from any start.
    pub(crate) turn: Option<u32>,
}

impl EdgeEnd {
    pub(crate) const ANYWHERE: Self = Self {
        sides: Sides::ANY,
        terminal: None,
        is_merged: false,
        offset: None,
        order: None,
        idle: [0; 2],
        turn: None,
    };
}

/// What an edge asks for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    /// The lowest edge of its net.
    pub(crate) net: u32,
    /// Whether it may run together with an edge, or with itself.
    pub(crate) is_shared: bool,
    pub(crate) bend_cost: u32,
    pub(crate) is_straight: bool,
    pub(crate) min_length: i64,
    /// The least length of its first and its last segment, in ranks.
    pub(crate) end_room: i64,
    /// Whether it needs that room twice, even if it is straight.
    pub(crate) has_two_tips: bool,
    /// The direction does not apply to it.
    pub(crate) is_free: bool,
    /// In ranks: how much it wants to be short and straight, where a typical edge has 1.
    pub(crate) weight: f32,
    pub(crate) min_ranks: u32,
    pub(crate) is_hidden: bool,
    pub(crate) priority: u32,
    pub(crate) has_inline_labels: bool,
}

impl Link {
    /// What it was asked to have, and what its arrowheads need.
    pub(crate) fn least_length(&self) -> i64 {
        self.min_length.max(if self.has_two_tips { 2 * self.end_room } else { 0 })
    }

    /// A price for a typical edge, as it is for this one.
    pub(crate) fn weighed(&self, price: i32) -> i32 {
        ((price as f32 * self.weight).round() as i32).max(1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Host {
    /// Outside a box, or inside a frame at its top.
    Node(Vertex),
    Middle(Edge),
    End(Dart),
}

/// The labels of one host, which lie in a row along it.
#[derive(Clone, Debug)]
pub(crate) struct Caption {
    pub(crate) host: Host,
    /// Each label's number in the graph, and its size.
    pub(crate) labels: Vec<(u32, [i64; 2])>,
}

impl Caption {
    /// Between two labels of a row.
    pub(crate) const GAP: i64 = 4;

    /// The size of the row along an axis.
    pub(crate) fn size(&self, along: Axis) -> [i64; 2] {
        let sizes = || self.labels.iter().map(|(_, size)| size);
        let mut size = [sizes().map(|size| size[1 - along]).max().unwrap_or(0); 2];
        size[along] = sizes().map(|size| size[along] + Self::GAP).sum::<i64>() - Self::GAP;
        size
    }
}

/// A graph with all its demands as sizes, orders and costs. The vertices are nodes.
#[derive(Clone)]
pub(crate) struct Diagram {
    /// The ranks count only if the embedding is kept.
    pub(crate) graph: RotationSystem,
    /// Darts that must have an outer face on their left.
    pub(crate) outer: Vec<Dart>,
    /// By node: its darts, ascending.
    pub(crate) stars: Lists<Dart>,
    pub(crate) nodes: Vec<Node>,
    /// By dart.
    pub(crate) ends: Vec<EdgeEnd>,
    /// By edge.
    pub(crate) links: Vec<Link>,
    /// In the order of their hosts.
    pub(crate) captions: Vec<Caption>,
    /// Each with its number in the graph.
    pub(crate) rank_sets: Vec<(u32, RankSet)>,
    pub(crate) parameters: Parameters,
}

/// What counts for more than usual in the columns of a flow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Preference {
    Narrow,
    Straight,
}

/// What holds for all parts of a diagram.
#[derive(Clone, Copy)]
pub(crate) struct Parameters {
    pub(crate) gaps: Gaps,
    pub(crate) aspect: f64,
    /// From a typical node to its neighbour, on each axis.
    pub(crate) period: [f64; 2],
    pub(crate) direction: Option<Heading>,
    pub(crate) wraps: bool,
    pub(crate) spaces_frames: bool,
    pub(crate) preference: Option<Preference>,
    pub(crate) keeps_embedding: bool,
    /// With more, the diagram is refused.
    pub(crate) most_crossings: u32,
}

impl Parameters {
    pub(crate) fn measure(&self) -> Measure {
        Measure { pitch: self.period[0].midpoint(self.period[1]), aspect: self.aspect }
    }
}

impl Diagram {
    /// Its nodes and edges together.
    pub(crate) fn size(&self) -> usize {
        self.nodes.len() + self.links.len()
    }

    /// Its edges for each node.
    pub(crate) fn density(&self) -> f64 {
        self.links.len() as f64 / self.nodes.len().max(1) as f64
    }

    pub(crate) fn star(&self, node: Vertex) -> &[Dart] {
        self.stars.of(node.index())
    }

    pub(crate) fn is_frame(&self, node: Vertex) -> bool {
        self.nodes[node].kind == Body::Frame
    }

    pub(crate) fn has_frames(&self) -> bool {
        self.nodes.iter().any(|node| node.kind == Body::Frame)
    }

    pub(crate) fn is_sketched(&self) -> bool {
        self.nodes.iter().any(|node| node.sketched.is_some())
    }

    pub(crate) fn is_loop(&self, edge: Edge) -> bool {
        self.graph.tail[edge.forward()] == self.graph.head(edge.forward())
    }

    pub(crate) fn has_loop(&self, node: Vertex) -> bool {
        self.star(node).iter().any(|dart| self.is_loop(dart.edge()))
    }

    /// Whether `node` lies in `frame`, at any depth.
    pub(crate) fn holds(&self, frame: Vertex, node: Vertex) -> bool {
        frame != node && self.nodes[frame].nest.contains(&self.nodes[node].nest.start)
    }

    /// The source and the target.
    pub(crate) fn ends_of(&self, edge: Edge) -> [Vertex; 2] {
        [self.graph.tail[edge.forward()], self.graph.head(edge.forward())]
    }

    pub(crate) fn is_gate(&self, node: Vertex) -> bool {
        self.nodes[node].duty == Duty::Gate
    }

    pub(crate) fn is_open(&self, frame: Vertex) -> bool {
        self.nodes[frame].is_open
    }

    /// The frames around a node, from the inside out.
    pub(crate) fn frames_around(&self, node: Vertex) -> impl Iterator<Item = Vertex> + Clone {
        std::iter::successors(self.nodes[node].parent, |&inner| self.nodes[inner].parent)
    }

    /// The frames that are or hold just one of two, each with which one.
    pub(crate) fn frames_between(
        &self,
        frames: [Option<Vertex>; 2],
    ) -> impl Iterator<Item = (Vertex, usize)> {
        [0, 1].into_iter().flat_map(move |end| {
            let is_own = move |&frame: &Vertex| {
                frames[1 - end].is_none_or(|other| other != frame && !self.holds(frame, other))
            };
            let around = std::iter::successors(frames[end], |&frame| self.nodes[frame].parent);
            around.take_while(is_own).map(move |frame| (frame, end))
        })
    }

    /// The two nodes directly inside one frame that are or hold these, where open frames do not
    /// count. `None` if one holds the other.
    pub(crate) fn siblings(&self, [one, other]: [Vertex; 2]) -> Option<[Vertex; 2]> {
        let outermost = |node: Vertex, other: Vertex| {
            let outward = std::iter::once(node).chain(self.frames_around(node));
            let own = outward.take_while(|&node| node != other && !self.holds(node, other));
            own.filter(|&node| !self.is_open(node)).last()
        };
        Some([outermost(one, other)?, outermost(other, one)?])
    }

    pub(crate) fn caption(&self, host: Host) -> Option<usize> {
        self.captions.binary_search_by_key(&host, |caption| caption.host).ok()
    }

    /// Whether a node is a frame that keeps the gaps of a box from what is outside it.
    pub(crate) fn is_spaced_frame(&self, node: Vertex) -> bool {
        let is_plain = self.is_frame(node) && self.nodes[node].duty == Duty::Plain;
        self.parameters.spaces_frames && is_plain
    }

    /// Whether a caption lies on its edge, and not beside it.
    pub(crate) fn is_inline(&self, caption: usize) -> bool {
        matches!(self.captions[caption].host, Host::Middle(edge) if self.links[edge].has_inline_labels)
    }

    /// The heading that a dart should have.
    pub(crate) fn course(&self, dart: Dart) -> Option<Heading> {
        let is_bound = !self.links[dart.edge()].is_free && !self.is_loop(dart.edge());
        let heading = self.parameters.direction.filter(|_| is_bound)?;
        Some(if dart.is_forward() { heading } else { heading.opposite() })
    }

    /// How many typical nodes this one is as large as, once it has grown for its edges.
    pub(crate) fn sites(&self, node: Vertex) -> [i64; 2] {
        let Node { size, port_gap, .. } = self.nodes[node];
        let crowded = self.star(node).len() as i64 / 4 * port_gap;
        [0, 1].map_each(|axis| {
            let size = (size[axis].max(crowded) + self.parameters.gaps.nodes) as f64;
            ((size / self.parameters.period[axis]).round() as i64).clamp(1, 12)
        })
    }
}
