//! From a graph with demands to a [`Diagram`]: nodes and edges with sizes, orders and costs.
//!
//! This is the only stage that reads the demands, and each kind has its file.

mod captions;
mod frames;
mod given;
mod nets;
mod parts;
mod ports;
mod siblings;
mod sizes;

pub(crate) use frames::{number_nests, stated_flow};
pub(crate) use given::Given;
pub(crate) use nets::lone_link;
pub(crate) use parts::{Part, join, split_with_effort};
pub(crate) use ports::{ResolvedPort, resolve_border, resolve_for_sizes};

use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::diagram::model::{Body, Diagram, Parameters, Preference, Waiver};
use crate::exact::embed::PlaneGraph;
use crate::graph::{Dart, Graph, RotationSystem, Setting};
use crate::options::Nodes;

/// What becomes of the graph's own rotations and positions.
pub(crate) enum Kept<'a> {
    Nothing,
    /// The order of the positions.
    Sketch,
    /// The embedding, and the order of any positions.
    Embedding(&'a PlaneGraph<'a>),
}

pub(crate) struct Reduced {
    /// Its nodes are the graph's vertices and then its groups.
    pub(crate) whole: Diagram,
    /// By port: where it lies.
    pub(crate) ports: Vec<ResolvedPort>,
    /// The demands that no drawing could meet.
    pub(crate) waived: Vec<Waiver>,
}

pub(crate) fn reduce(graph: &Graph, option: Nodes, kept: &Kept) -> Reduced {
    let (mut nodes, mut gaps) = sizes::nodes(graph, option);
    if !graph.demands.ranks.is_empty() {
        // Centre lines that are 1 apart count as one.
        gaps.ranks = gaps.ranks.max(2);
    }
    let mut rotations = frames::add(graph, &mut nodes, gaps);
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
        direction: stated_flow(graph),
        wraps: graph.wraps(),
        spaces_frames: graph.settings.is_on(Setting::SPACE_FRAMES, 0),
        preference: (graph.settings.given(Setting::PREFER, 0))
            .map(|word| [Preference::Narrow, Preference::Straight][word as usize]),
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
        rank_sets: (0..).zip(graph.demands.ranks.iter().cloned()).collect(),
        parameters,
    };
    let waived = frames::give_duties(graph, &mut diagram);
    let ports = ports::resolve(graph, option, &terminals, &mut diagram);
    if diagram.parameters.direction.is_none() && !graph.has_pins() {
        sizes::part_crowded_ends(&mut diagram);
    }
    siblings::set_turns(graph, &mut diagram);
    diagram.parameters.period = sizes::period(&diagram);
    Reduced { whole: diagram, ports, waived }
}

pub(crate) fn stars(graph: &RotationSystem) -> Lists<Dart> {
    Lists::new(graph.vertex_count(), graph.tail.iter().zip(0..).map(|(v, d)| (v.0, Dart(d))))
}
