//! Few crossings for the blocks that need some.

mod cycles;
mod map;
mod obstructions;
mod rounds;
mod router;
mod strands;
mod subgraph;
mod tester;

use super::blocks::{Blocks, darts_by_tail};
use super::left_right;
use super::reduction::Reduction;
use super::shares::Shares;
use super::split::Passages;
use crate::base::error::Result;
use crate::base::limits;
use crate::base::progress::Progress;
use crate::exact::embed::Extractor;
use crate::graph::{Edge, RotationSystem};
use rounds::Problem;
use strands::Strands;

/// The steps that all blocks together may take, in each phase, beyond their linear share.
const SHARED_STEPS: u64 = 1 << 26;

/// Crossings that make the graph planar.
pub(super) fn find(graph: &RotationSystem, most: u32, mut progress: Progress) -> Result<Passages> {
    let blocks = Blocks::new(graph, &darts_by_tail(graph), &mut progress)?;
    let (mut extractor, mut passages) = (Extractor::new(graph), Passages::default());
    // K3,3 is the smallest graph that is not planar.
    let suspects = blocks.edges.iter().filter(|edges| edges.len() >= 9);
    let mut shares = Shares::new(suspects.clone().map(<[Edge]>::len).sum(), progress);
    for edges in suspects {
        let shared_steps = SHARED_STEPS * edges.len() as u64 / shares.total();
        let mut progress = shares.next(edges.len())?;
        let reduction = Reduction::new(&extractor.subgraph(edges), None, &mut progress)?;
        if left_right::is_planar(&reduction.core) {
            continue;
        }
        let strands = Strands::new(&reduction);
        let problem = Problem {
            core: &reduction.core,
            width: &strands.core_widths(),
            room: u64::from(most - passages.count()),
            shared_steps,
        };
        strands.record(
            &problem.solve(&mut progress)?.ok_or_else(|| limits::too_dense(most))?,
            edges,
            &mut passages,
        );
    }
    Ok(passages)
}
