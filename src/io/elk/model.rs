//! The elements of an ELK graph, with the geometry that the layout gives them.

use std::ops::Range;

use super::options::{ElkOption, OptionValues};
use super::tokens::JsonValue;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::index::index_type;
use crate::{LabelSite, Point};

index_type! {
    /// The root is number 0, and a node comes after its parent.
    NodeNumber
}
index_type!(PortNumber);
index_type!(PieceNumber);

pub(super) const ROOT: NodeNumber = NodeNumber(0);

/// x and y, or a width and a height.
pub(super) type Xy = [f64; 2];

pub(super) fn vector(point: Point) -> Xy {
    [point.x.into(), point.y.into()]
}

pub(super) fn plus(a: Xy, b: Xy) -> Xy {
    [a[0] + b[0], a[1] + b[1]]
}

pub(super) fn minus(a: Xy, b: Xy) -> Xy {
    [a[0] - b[0], a[1] - b[1]]
}

/// The corners of a rectangle that has grown to hold another.
pub(super) fn cover([low, high]: [Xy; 2], at: Xy, size: Xy) -> [Xy; 2] {
    let far = plus(at, size);
    [[0, 1].map_each(|it| low[it].min(at[it])), [0, 1].map_each(|it| high[it].max(far[it]))]
}

/// What nodes, ports, labels and edges have in common. A label is no more than this.
#[derive(Clone, Default)]
pub(super) struct ElkElement {
    /// A port that the layout added has none.
    pub(super) json: Option<JsonValue>,
    /// For a label, its text.
    pub(super) id: Box<str>,
    /// From the corner of its owner. An edge's labels count from that of their level.
    pub(super) at: Xy,
    pub(super) size: Xy,
    /// Whether the file gave it a place.
    pub(super) has_place: bool,
    pub(super) options: OptionValues,
    pub(super) labels: Range<usize>,
}

impl ElkElement {
    pub(super) fn is_laid_out(&self) -> bool {
        !self.options.is_on(ElkOption::NoLayout)
    }

    /// Whether a label needs room.
    pub(super) fn shows(&self) -> bool {
        self.size[0] > 0.0 && self.size[1] > 0.0 && self.is_laid_out()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MermaidShape {
    Diamond,
    Ellipse,
    /// A class or an entity.
    Table,
}

#[derive(Clone, Default)]
pub(super) struct ElkNode {
    pub(super) element: ElkElement,
    /// The root is its own.
    pub(super) parent: NodeNumber,
    pub(super) depth: u32,
    /// Those that are laid out.
    pub(super) children: Vec<NodeNumber>,
    pub(super) ports: Vec<PortNumber>,
    pub(super) shape: Option<MermaidShape>,
    /// The corners of the node with its ports and labels, from its own.
    pub(super) outline: [Xy; 2],
    /// The direction among its children.
    pub(super) flow: Option<Heading>,
    /// Whether `INCLUDE_CHILDREN` holds for it.
    pub(super) includes_children: bool,
    /// Whether its children are laid out together with its siblings, inside a frame.
    pub(super) is_open: bool,
    /// The nearest node around it that is not open.
    pub(super) level: NodeNumber,
    /// Those of the level that it holds.
    pub(super) pieces: Vec<PieceNumber>,
}

#[derive(Clone, Default)]
pub(super) struct ElkPort {
    pub(super) element: ElkElement,
    pub(super) node: NodeNumber,
    pub(super) side: Option<Heading>,
    /// Ascends along its side, once the order there is known.
    pub(super) order: f64,
    /// Whether its place is final.
    pub(super) is_settled: bool,
    /// The pieces that meet it from outside its node, and those from inside.
    pub(super) degrees: [u32; 2],
    /// Those that point out of the node, less those that point into it.
    pub(super) outflow: i64,
}

#[derive(Clone)]
pub(super) struct ElkEdge {
    pub(super) element: ElkElement,
    pub(super) ends: [(NodeNumber, Option<PortNumber>); 2],
    pub(super) listed_in: NodeNumber,
    /// The innermost node around both ends.
    pub(super) container: NodeNumber,
    /// From its source to its target. One that is not laid out has none.
    pub(super) pieces: Vec<PieceNumber>,
    /// The piece that has the labels in its middle.
    pub(super) outermost: PieceNumber,
}

/// What one end of a piece meets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PieceEnd {
    Node(NodeNumber),
    Port(PortNumber),
    /// A port of the node that holds the level, from inside.
    Gate(PortNumber),
}

/// The stretch of an edge in one level.
#[derive(Clone)]
pub(super) struct EdgePiece {
    pub(super) edge: usize,
    pub(super) level: NodeNumber,
    pub(super) ends: [PieceEnd; 2],
    /// From the corner of its level.
    pub(super) points: Vec<Xy>,
    pub(super) junctions: Vec<Xy>,
}

#[derive(Clone, Default)]
pub(super) struct ElkModel {
    pub(super) nodes: Vec<ElkNode>,
    pub(super) ports: Vec<ElkPort>,
    pub(super) labels: Vec<ElkElement>,
    pub(super) edges: Vec<ElkEdge>,
    pub(super) pieces: Vec<EdgePiece>,
}

impl ElkModel {
    pub(super) fn node_numbers(&self) -> impl DoubleEndedIterator<Item = NodeNumber> + use<> {
        (0..self.nodes.len()).map(NodeNumber::new)
    }

    pub(super) fn options(&self, node: NodeNumber) -> &OptionValues {
        &self.nodes[node].element.options
    }

    pub(super) fn is_compound(&self, node: NodeNumber) -> bool {
        !self.nodes[node].children.is_empty()
    }

    /// Whether its children stay where they are.
    pub(super) fn is_fixed(&self, node: NodeNumber) -> bool {
        self.options(node).is(ElkOption::Algorithm, "FIXED")
    }

    /// The labels of an element that need room.
    pub(super) fn shown(&self, element: &ElkElement) -> Vec<usize> {
        element.labels.clone().filter(|&label| self.labels[label].shows()).collect()
    }

    /// A port without a size that is not in the file.
    pub(super) fn add_port(&mut self, node: NodeNumber) -> PortNumber {
        let port = PortNumber::new(self.ports.len());
        self.ports.push(ElkPort { node, ..ElkPort::default() });
        self.nodes[node].ports.push(port);
        port
    }

    /// Lets an end of a piece meet something, and counts it there.
    pub(super) fn attach(&mut self, piece: PieceNumber, end: usize, to: PieceEnd) {
        self.pieces[piece].ends[end] = to;
        if let PieceEnd::Port(port) | PieceEnd::Gate(port) = to {
            let is_inside = to == PieceEnd::Gate(port);
            self.ports[port].degrees[usize::from(is_inside)] += 1;
            self.ports[port].outflow += if (end == 0) == is_inside { -1 } else { 1 };
        }
    }

    /// The piece that has a label of an edge, and the end at which it lies.
    pub(super) fn site(&self, edge: usize, label: usize) -> (PieceNumber, Option<usize>) {
        let (edge, options) = (&self.edges[edge], &self.labels[label].options);
        let is_at = |word: &&str| options.is(ElkOption::EdgeLabelPlacement, word);
        let end = ["TAIL", "HEAD"].iter().position(is_at);
        (end.map_or(edge.outermost, |end| edge.pieces[end * (edge.pieces.len() - 1)]), end)
    }

    /// By node: its top-left corner, from that of the root.
    pub(super) fn corners(&self) -> Vec<Xy> {
        let mut corners = vec![[0.0; 2]; self.nodes.len()];
        for (number, node) in self.nodes.iter().enumerate().skip(1) {
            corners[number] = plus(corners[node.parent], node.element.at);
        }
        corners
    }

    /// The ends and bends of an edge, from the corner of its container.
    pub(super) fn route(&self, edge: &ElkEdge, corners: &[Xy]) -> Vec<Xy> {
        // Corners are sums of fractions, which differ in their last digits.
        const SAME: f64 = 1e-6;
        let mut route: Vec<Xy> = Vec::new();
        for piece in edge.pieces.iter().map(|&piece| &self.pieces[piece]) {
            let shift = minus(corners[piece.level], corners[edge.container]);
            for mut point in piece.points.iter().map(|&point| plus(point, shift)) {
                if let Some(last) = route.last() {
                    let is_same = |it: usize| (last[it] - point[it]).abs() < SAME;
                    point = [0, 1].map_each(|it| if is_same(it) { last[it] } else { point[it] });
                }
                if let [.., a, b] = route[..]
                    && (0..2).any(|axis| a[axis] == b[axis] && b[axis] == point[axis])
                {
                    route.pop();
                }
                if route.len() < 2 || route.last() != Some(&point) {
                    route.push(point);
                }
            }
        }
        route
    }
}

/// Where a label lies on an edge of the graph, given the end that [`ElkModel::site`] names.
pub(super) fn site_on_edge(edge: u32, end: Option<usize>) -> LabelSite {
    end.map_or(LabelSite::Edge(edge), |end| [LabelSite::Source(edge), LabelSite::Target(edge)][end])
}
