//! From a graph with demands to a [`Diagram`]: nodes and edges with sizes, orders and costs.
//!
//! This is the only stage that reads the demands, and each kind has its file.

mod captions;
mod given;
mod nets;
mod parts;
mod ports;
mod siblings;
mod sizes;

pub(crate) use given::Given;
pub(crate) use parts::{Part, join, split_with_effort};
pub(crate) use ports::ResolvedPort;

use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::diagram::model::{Body, Diagram, Gaps, Node, Parameters};
use crate::exact::embed::PlaneGraph;
use crate::graph::demands::Group;
use crate::graph::{Dart, Graph, RotationSystem, Vertex};
use crate::options::Nodes;

/// What becomes of the graph's own rotations and positions.
pub(crate) enum Kept<'a> {
    Nothing,
    /// The order of the positions.
    Sketch,
    /// The embedding, and the order of any positions.
    Embedding(&'a PlaneGraph<'a>),
}

/// The nodes are the graph's vertices and then its groups. Also returns, by port, where it lies.
pub(crate) fn reduce(graph: &Graph, option: Nodes, kept: &Kept) -> (Diagram, Vec<ResolvedPort>) {
    let (mut nodes, gaps) = sizes::nodes(graph, option);
    let mut rotations = with_frames(graph, &mut nodes, gaps);
    let mut outer = graph.outer.clone();
    if let Kept::Embedding(plane) = kept {
        rotations.rank.clone_from(&plane.rotations.rank);
        outer.clone_from(&plane.outer);
    }
    if !matches!(kept, Kept::Nothing) {
        for vertex in graph.rotations.vertices() {
            let size = graph.size(vertex.0).unwrap_or_default();
            let middle = |corner: [f64; 2]| [0, 1].map_each(|axis| corner[axis] + size[axis] / 2.0);
            nodes[vertex].sketched = graph.position(vertex.0).map(middle);
        }
    }
    let has_boxes = nodes.iter().any(|node| node.kind == Body::Box);
    let terminals = graph.terminals();
    let parameters = Parameters {
        gaps,
        aspect: graph.wanted_aspect(),
        period: [1.0; 2],
        direction: graph.heading(),
        wraps: graph.wraps(),
        most_crossings: graph.limits().crossings,
        keeps_embedding: matches!(kept, Kept::Embedding(_)),
    };
    let mut diagram = Diagram {
        stars: stars(&rotations),
        graph: rotations,
        outer,
        nodes,
        ends: Vec::new(),
        links: nets::links(graph, &terminals, has_boxes),
        captions: captions::captions(graph),
        parameters,
    };
    let resolved = ports::resolve(graph, &terminals, &mut diagram);
    siblings::set_turns(graph, &mut diagram);
    diagram.parameters.period = sizes::period(&diagram);
    (diagram, resolved)
}

fn stars(graph: &RotationSystem) -> Lists<Dart> {
    Lists::new(graph.vertex_count(), graph.tail.iter().zip(0..).map(|(v, d)| (v.0, Dart(d))))
}

/// Adds a node for each group, and moves the ends that stop at a frame to it.
fn with_frames(graph: &Graph, nodes: &mut Vec<Node>, gaps: Gaps) -> RotationSystem {
    let (demands, vertices) = (&graph.demands, nodes.len());
    let frame = |group: Group| Vertex::new(vertices + group.index());
    for vertex in graph.rotations.vertices() {
        nodes[vertex].parent = demands.home(vertex).map(frame);
    }
    nodes.extend(demands.parents.iter().map(|parent| Node {
        kind: Body::Frame,
        size: [gaps.nodes.max(2); 2],
        port_gap: gaps.edges,
        has_tips: false,
        parent: parent.map(frame),
        nest: 0..0,
        sketched: None,
    }));
    number_nests(nodes);
    let mut rotations = RotationSystem::with_vertices(nodes.len());
    for dart in graph.rotations.edges().map(|edge| edge.forward()) {
        let node = |dart: Dart| demands.frame(dart).map_or(graph.rotations.tail[dart], frame);
        rotations.add_edge(node(dart), node(dart.twin()));
    }
    rotations
}

fn number_nests(nodes: &mut [Node]) {
    let nested = nodes.iter().zip(0..).map(|(b, v)| (b.parent.map_or(0, |p| p.0 + 1), Vertex(v)));
    let children = Lists::new(nodes.len() + 1, nested);
    let (mut order, mut ahead) = (Vec::with_capacity(nodes.len()), children.of(0).to_vec());
    while let Some(node) = ahead.pop() {
        nodes[node].nest = order.len() as u32..order.len() as u32 + 1;
        order.push(node);
        ahead.extend(children.of(node.index() + 1));
    }
    for &node in order.iter().rev() {
        if let Some(parent) = nodes[node].parent {
            nodes[parent].nest.end = nodes[parent].nest.end.max(nodes[node].nest.end);
        }
    }
}
