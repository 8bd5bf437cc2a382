//! The edges of a graph within its planarization.

use crate::base::lists::Lists;
use crate::graph::{Dart, Edge, RotationSystem};

/// For each edge of the graph, its pieces from source to target. The planarization has the graph's
/// `vertices` first and then the crossings, and each edge keeps its number on its first piece.
pub(crate) fn pieces(planarization: &RotationSystem, vertices: usize) -> Lists<Dart> {
    let mut at_crossing = vec![[Dart(0); 4]; planarization.vertex_count() - vertices];
    let place = |dart: Dart| {
        let crossing = planarization.tail[dart].index().checked_sub(vertices)?;
        Some((crossing, planarization.rank[dart] as usize))
    };
    for dart in planarization.darts() {
        if let Some((crossing, rank)) = place(dart) {
            at_crossing[crossing][rank] = dart;
        }
    }
    let straight_on =
        |dart: &Dart| place(dart.twin()).map(|(crossing, rank)| at_crossing[crossing][rank ^ 2]);
    let edges = planarization.edge_count() - 2 * at_crossing.len();
    let route = |edge: u32| {
        std::iter::successors(Some(Edge(edge).forward()), straight_on).map(move |d| (edge, d))
    };
    Lists::new(edges, (0..edges as u32).flat_map(route))
}
