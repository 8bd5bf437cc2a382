//! GraphML, with the geometry that yEd, Gephi, networkx and OGDF put into it.

mod desktop;
mod events;
mod keys;
mod lanes;
mod live;
mod ports;
mod reader;
mod tree;
mod writer;

pub(super) use events::declared_encoding;
pub(super) use reader::read;
pub(super) use writer::write;
