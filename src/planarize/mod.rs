//! From any multigraph to a plane graph with few crossings and few bends.
//!
//! ```text
//!     planar ----------------------------+--> search
//!        \                              /
//!         crossings --> split --> planar
//! ```

mod blocks;
mod crossings;
mod effort;
mod left_right;
mod planar;
mod random;
mod reduction;
mod search;
mod split;
#[cfg(test)]
mod tests;

use crate::embedding::{Cost, PlaneGraph};
use crate::error::{Error, ErrorKind, Result};
use crate::graph::{Dart, Edge, RotationSystem};
use crate::progress::Progress;
use split::Split;

/// Embeds a graph whose ranks mean nothing. A planar graph gets no crossing and takes linear time.
///
/// The result has the graph's vertices, and then one of degree 4 for each crossing. Edge `e` starts
/// as edge `e` and goes on at each crossing by the opposite dart, which is a forward one. The last
/// dart of `outer` in each component has the outer face on its left, on the piece at its source.
pub(crate) fn planarize(
    graph: &RotationSystem,
    outer: &[Dart],
    allow_crossings: bool,
    cost: &mut Cost,
    progress: &mut Progress,
) -> Result<PlaneGraph<'static>> {
    progress.report(0.0)?;
    match planar::embed(graph, outer) {
        Ok(plane) => search::improve(plane, outer, cost, progress.step(0.5, 1.0)),
        Err(edge) if !allow_crossings => Err(not_planar(edge)),
        Err(_) => {
            let split = Split::new(graph, &crossings::find(graph, &mut progress.step(0.05, 0.8))?);
            progress.report(0.8)?;
            let plane = planar::embed(&split.graph, outer).expect("the crossings make it planar");
            let plane = search::improve(plane, outer, cost, progress.step(0.85, 1.0))?;
            Ok(split.keep_true_crossings(graph, plane))
        }
    }
}

fn not_planar(edge: Edge) -> Error {
    let message = format!(
        "the graph is not planar: the biconnected part that holds edge {} cannot be drawn without \
         a crossing",
        edge.0
    );
    Error::new(ErrorKind::NotPlanar, message).at_edge(edge)
}
