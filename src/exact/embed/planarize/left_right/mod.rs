//! The left-right planarity test of de Fraysseix and Rosenstiehl, as Brandes describes it in "The
//! Left-Right Planarity Test". Linear time, for simple graphs.
//!
//! A depth-first search orients the edges. The graph is planar exactly if each back edge can be
//! given a side of the tree, left or right, so that no two have to cross.

mod orientation;
mod sides;

use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::graph::{Dart, RotationSystem};
use orientation::{Orientation, Traversal};
use sides::find_sides;

pub(super) fn is_planar(graph: &RotationSystem) -> bool {
    has_few_edges(graph)
        && Progress::unheard(|p| find_sides(&Orientation::new(graph, p)?, p)).is_some()
}

/// Sets the ranks to those of a planar embedding, if there is one.
pub(super) fn embed(graph: &mut RotationSystem, progress: &mut Progress) -> Result<bool> {
    if !has_few_edges(graph) {
        return Ok(false);
    }
    let mut tree = Orientation::new(graph, progress)?;
    let Some(sides) = find_sides(&tree, progress)? else {
        return Ok(false);
    };
    let is_left = sides.resolve();
    // Clockwise from the parent: the left edges from the innermost out, then the right ones inward.
    let mut order = Vec::new();
    for vertex in graph.vertices() {
        let leaving = tree.leaving.of_mut(vertex.index());
        progress.tick(1)?;
        order.clear();
        order.extend(leaving.iter().rev().filter(|dart| is_left[dart.edge()]));
        order.extend(leaving.iter().filter(|dart| !is_left[dart.edge()]));
        leaving.copy_from_slice(&order);
    }
    let clockwise = link_rotations(&tree, &is_left, progress)?;
    let mut is_ranked = vec![false; graph.vertex_count()];
    for first in graph.darts() {
        let (vertex, mut dart) = (graph.tail[first], first);
        if !std::mem::replace(&mut is_ranked[vertex], true) {
            for rank in 0..graph.degree[vertex] {
                graph.rank[dart] = rank;
                dart = clockwise[dart];
            }
        }
    }
    Ok(true)
}

/// Euler's bound.
fn has_few_edges(graph: &RotationSystem) -> bool {
    graph.vertex_count() < 3 || graph.edge_count() + 6 <= 3 * graph.vertex_count()
}

/// By dart: the next one clockwise. A back edge arrives beside the tree edge that it returns over.
fn link_rotations(
    tree: &Orientation,
    is_left: &[bool],
    progress: &mut Progress,
) -> Result<Vec<Dart>> {
    let graph = tree.graph;
    let mut rings = Rings { next: graph.darts().collect(), previous: graph.darts().collect() };
    for (leaving, entry) in tree.leaving.iter().zip(&tree.entry) {
        let darts = entry.iter().map(|dart| dart.twin()).chain(leaving.iter().copied());
        for (before, dart) in darts.clone().zip(darts.skip(1)) {
            rings.insert_after(before, dart);
        }
    }
    // By vertex: the tree edge that the walk is below, and the leftmost edge that returned over it.
    let mut below = vec![[Dart(0); 2]; graph.vertex_count()];
    for step in tree.walk() {
        progress.tick(1)?;
        match step {
            Traversal::Down(dart) => below[graph.tail[dart]] = [dart; 2],
            Traversal::Back(dart) => {
                let [tree_edge, leftmost] = &mut below[graph.head(dart)];
                if is_left[dart.edge()] {
                    rings.insert_after(rings.previous[*leftmost], dart.twin());
                    *leftmost = dart.twin();
                } else {
                    rings.insert_after(*tree_edge, dart.twin());
                }
            }
            Traversal::Up(_) => {}
        }
    }
    Ok(rings.next)
}

/// Circular lists of darts.
struct Rings {
    next: Vec<Dart>,
    previous: Vec<Dart>,
}

impl Rings {
    fn insert_after(&mut self, before: Dart, dart: Dart) {
        let after = std::mem::replace(&mut self.next[before], dart);
        self.previous[after] = dart;
        (self.previous[dart], self.next[dart]) = (before, after);
    }
}
