//! GraphML, with the geometry that yEd, Gephi, networkx and OGDF put into it.

mod events;
mod keys;
mod reader;
mod writer;
mod yed;

pub(super) use events::declared_encoding;
pub(super) use reader::read;
pub(super) use writer::write;
