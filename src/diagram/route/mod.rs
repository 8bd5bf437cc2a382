//! Routes on the coarse grid.
//!
//! Boxes cover grid points, and edges run along the grid lines, any number side by side. Each has a
//! *track* on its line, so crossings are exact, and there is always room for one more. The
//! compaction later makes each line as wide as its tracks need.
//!
//! ```text
//!     .   .   .   .   .
//!       +---+ .------.
//!     . | a |-'.---. | .
//!       +---+--' +-+-+-+
//!     .   .   .  |  b  |
//! ```

mod board;
mod costs;
mod loops;
mod reseat;
mod search;
mod trace;
mod window;

pub(crate) use board::{Board, PITCH, spread_lines};
pub(crate) use search::Router;

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::limits::too_dense;
use crate::base::progress::Progress;
use crate::base::sort::FastSort;
use crate::diagram::model::crossings;
use crate::graph::Edge;

/// The steps that the searches get together, for each edge of the diagram.
const LEAST_PATIENCE: u64 = 200;

/// Gives a route to each edge that has none, the shortest first. Loops wait for [`Board::finish`].
/// Returns whether all got one, as they do unless a kept embedding and ports leave one no side.
pub(crate) fn route_all(
    board: &mut Board,
    router: &mut Router,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<bool> {
    let diagram = board.diagram;
    let is_open = |&edge: &Edge| board.layout.routes[edge].is_empty() && !diagram.is_loop(edge);
    let keyed = |edge| (std::cmp::Reverse(diagram.bend_price(edge)), board.least_cost(edge), edge);
    let mut edges: Vec<_> = diagram.graph.edges().filter(is_open).map(keyed).collect();
    edges.fast_sort();
    // A few edges among many that lie well are worth an exact search, whatever the effort.
    let least = LEAST_PATIENCE * diagram.links.len() as u64 / edges.len().max(1) as u64;
    for (done, &(.., edge)) in edges.iter().enumerate() {
        router.patience = (effort.left() / (edges.len() - done) as u64).max(least);
        if router.route(board, edge, u32::MAX).is_none() {
            board.widen();
            if router.route(board, edge, u32::MAX).is_none() {
                return Ok(false);
            }
        }
        board.tidy();
        let steps = board.take_steps();
        effort.spend(steps);
        progress.tick(steps as usize / 64)?;
        // Often enough to refuse a dense graph early, and seldom enough to cost nothing.
        let most = diagram.parameters.most_crossings;
        if (done + 1) % (edges.len() / 16).max(256) == 0
            && crossings(diagram, &board.layout) > most.into()
        {
            return Err(too_dense(most));
        }
        if done % 64 == 0 {
            progress.report(done as f64 / edges.len() as f64)?;
        }
    }
    Ok(true)
}
