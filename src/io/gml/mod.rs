//! The Graph Modelling Language, with the `graphics` of yEd, Gephi and OGDF.

mod reader;
mod syntax;
mod writer;

pub(super) use reader::read;
pub(super) use writer::write;
