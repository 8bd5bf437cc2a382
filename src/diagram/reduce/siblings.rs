//! The clockwise orders that edges must keep: those that were given, or else that of the trees
//! which hang from a box, as the input lists them.

use crate::base::sort::LeanSort;
use crate::diagram::model::{Diagram, Node};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Embedding, Graph, Vertex};

pub(super) fn set_turns(given: &Graph, diagram: &mut Diagram) {
    if given.embedding() == Embedding::Given && !diagram.parameters.keeps_embedding {
        return keep_rotations(given, diagram);
    }
    let is_plain = diagram.plain_boxes();
    let Diagram { graph, ends, nodes, stars, parameters, .. } = diagram;
    if parameters.keeps_embedding {
        return graph.darts().for_each(|dart| ends[dart].turn = Some(graph.rank[dart]));
    }
    // Any of these already says where a child goes.
    let is_placed = |node: &Node| {
        let has_fellows = |frame: Vertex| nodes[frame].nest.len() > node.nest.len() + 1;
        node.sketched.is_some() || node.parent.is_some_and(has_fellows)
    };
    if parameters.direction.is_some() || nodes.iter().any(is_placed) {
        return;
    }
    // Peeling in rounds ends at the middle of a tree. A root that the arrows leave from goes last.
    let is_root = |vertex: Vertex| stars.of(vertex.index()).iter().all(|dart| dart.is_forward());
    let (mut degree, mut is_peeled) = (graph.degree.clone(), vec![false; graph.edge_count()]);
    let mut leaves: Vec<Vertex> = graph.vertices().filter(|&v| degree[v] == 1).collect();
    let mut next = 0;
    while let Some(&leaf) = leaves.get(next) {
        next += 1;
        let Some(&up) = stars.of(leaf.index()).iter().find(|dart| !is_peeled[dart.edge()]) else {
            continue;
        };
        if is_root(leaf) && graph.degree[leaf] > 1 {
            continue;
        }
        let parent = graph.head(up);
        (is_peeled[up.edge()], degree[parent]) = (true, degree[parent] - 1);
        ends[up.twin()].turn = is_plain[parent].then_some(up.edge().0);
        leaves.extend((degree[parent] == 1).then_some(parent));
    }
}

/// Where groups or ports rule out the given embedding, edges may cross, and still every node without
/// a port or a net keeps its rotation.
fn keep_rotations(given: &Graph, diagram: &mut Diagram) {
    for vertex in given.rotations.vertices() {
        let mut star = diagram.star(vertex).to_vec();
        let is_plain = |&dart: &Dart| {
            let end = diagram.ends[dart];
            end.terminal.is_none() && end.sides == Sides::ANY
        };
        if star.iter().all(is_plain) {
            star.lean_sort_by_key(|&dart| given.rotations.rank[dart]);
            star.into_iter().zip(0..).for_each(|(dart, turn)| diagram.ends[dart].turn = Some(turn));
        }
    }
}
