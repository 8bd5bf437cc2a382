//! What every folder may use. Nothing here knows of graphs.

pub(crate) mod arrays;
pub(crate) mod cache;
pub(crate) mod digraph;
pub(crate) mod effort;
pub(crate) mod error;
pub(crate) mod heading;
pub(crate) mod index;
pub mod limits;
pub(crate) mod lists;
pub(crate) mod measure;
pub(crate) mod messages;
pub(crate) mod partition;
pub(crate) mod progress;
pub(crate) mod random;
pub(crate) mod skyline;
pub(crate) mod sort;
pub(crate) mod threads;
