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

use crate::base::error::{ErrorKind, Result};
use crate::base::progress::Progress;
use crate::exact::embed::{BendCount, PlaneGraph};
use crate::graph::{Dart, RotationSystem};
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
