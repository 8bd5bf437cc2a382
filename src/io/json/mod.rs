//! The node-link JSON of networkx and d3, with rotations, outer faces, routes and demands.

pub(super) mod forms;
mod layout;
pub(super) mod members;
mod pending;
pub(super) mod ranks;
mod reader;
mod records;
pub(super) mod syntax;
mod values;
pub(super) mod waived;
mod writer;

pub(super) use reader::read;
pub(super) use writer::write;
