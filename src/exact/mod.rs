//! The exact engine: drawings of points with the fewest bends.
//!
//! **The paper is [`series_parallel`].** The stages stand in the order in which they run.

pub(crate) mod embed;

mod series_parallel;

pub(crate) mod shape;

pub(crate) mod compact;

mod assemble;

mod stretch;

pub(crate) mod explain;

// These two call the stages.
pub(crate) mod embedder;

pub(crate) mod plan;
