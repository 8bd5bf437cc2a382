//! The node-link JSON of networkx and d3, with rotations, outer faces, routes and demands.

mod demands;
mod forms;
mod nests;
mod reader;
mod records;
mod syntax;
mod values;
mod writer;

pub(super) use reader::read;
pub(super) use writer::write;
