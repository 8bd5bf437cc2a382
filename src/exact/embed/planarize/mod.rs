//! From any multigraph to a plane graph with few crossings and few bends.
//!
//! ```text
//!     planar ----------------------------+--> search
//!        \                              /
//!         crossings --> split --> planar
//! ```

mod blocks;
mod crossings;
mod left_right;
mod planar;
mod reduction;
mod search;
mod shares;
mod split;
#[cfg(test)]
mod tests;

use hashbrown::HashSet;

use crate::base::arrays::MapEach;
use crate::base::error::{ErrorKind, Result};
use crate::base::progress::Progress;
use crate::exact::embed::{BendCount, PlaneGraph};
use crate::graph::{Dart, Edge, RotationSystem};
pub(crate) use blocks::{Blocks, darts_by_tail};
use split::Split;

/// Embeds a graph whose ranks mean nothing. A planar graph gets no crossing and takes linear time.
///
/// The result has the graph's vertices, and then one of degree 4 for each crossing. Edge `e` starts
/// as edge `e` and goes on at each crossing by the opposite dart, which is a forward one. The last
/// dart of `outer` in each component has the outer face on its left, on the piece at its source.
/// A graph that would get more than `most_crossings` is refused, and without that one that is not
/// planar.
pub(crate) fn planarize(
    graph: &RotationSystem,
    outer: &[Dart],
    most_crossings: Option<u32>,
    cost: &mut BendCount,
    progress: &mut Progress,
) -> Result<PlaneGraph<'static>> {
    progress.report(0.0)?;
    let most_crossings =
        match (planar::embed(graph, outer, progress.step(0.0, 0.3)), most_crossings) {
            (Err(error), Some(most)) if error.kind() == ErrorKind::NotPlanar => most,
            (plane, _) => return search::improve(plane?, outer, cost, progress.step(0.3, 1.0)),
        };
    let split =
        Split::new(graph, &crossings::find(graph, most_crossings, progress.step(0.3, 0.8))?);
    let plane = planar::embed(&split.graph, outer, progress.step(0.8, 0.9))?;
    let plane = search::improve(plane, outer, cost, progress.step(0.9, 1.0))?;
    Ok(split.keep_true_crossings(graph, plane))
}

/// In a graph that is not planar: the first edge that makes it so. It lies in every Kuratowski
/// subgraph of the edges up to it.
pub(crate) fn first_misfit(graph: &RotationSystem) -> Edge {
    let mut pairs = HashSet::new();
    let ends = |edge: Edge| edge.darts().map_each(|dart| graph.tail[dart]);
    let is_simple = |&edge: &Edge| {
        let [a, b] = ends(edge);
        a != b && pairs.insert([a.min(b), a.max(b)])
    };
    let edges: Vec<_> = graph.edges().filter(is_simple).collect();
    edges[edges.partition_point(|&last| {
        let mut part = RotationSystem::with_vertices(graph.vertex_count());
        for [source, target] in edges.iter().copied().take_while(|&edge| edge <= last).map(ends) {
            part.add_edge(source, target);
        }
        left_right::is_planar(&part)
    })]
}
