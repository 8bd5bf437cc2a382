//! From a shape to coordinates on the integer grid.

mod aim;
mod blocks;
mod follow;
mod grid;
mod longest_paths;
mod pack;
mod points;
mod refine;
mod reshape;
mod segments;
mod skeleton;
mod skyline;
mod tight;
mod trees;

pub(crate) use aim::Aim;
pub(crate) use blocks::{Blocks, Frame, Placement, Strip};
pub(crate) use grid::Grid;
pub(crate) use pack::pack;
pub(crate) use reshape::reshape;
pub(crate) use skeleton::Node;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::options::Compaction;

/// The work that a component may spend, out of a graph with `all` nodes.
pub(crate) fn work_for(compaction: Compaction, nodes: usize, all: usize) -> u64 {
    match compaction {
        Compaction::Fast => 0,
        Compaction::Tight => Budget::for_size(2 * all).share(nodes, 3 * all).left(),
    }
}

/// Refuses a drawing that is too wide or too high for its coordinates.
pub(crate) fn check_extent(extent: i64) -> Result<()> {
    if extent <= i64::from(limits::EXTENT) {
        return Ok(());
    }
    let message = format!(
        "the drawing would be up to {extent} units across; the limit is {}. Use a smaller spacing or smaller boxes",
        limits::EXTENT
    );
    Err(Error::new(ErrorKind::Limit, message))
}
