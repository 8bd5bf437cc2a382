//! The Graph Modelling Language, with the `graphics` of yEd, Gephi and OGDF.

mod graphics;
mod reader;
mod syntax;
mod writer;

pub(super) use reader::read;
pub(super) use writer::write;
