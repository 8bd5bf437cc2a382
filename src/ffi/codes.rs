//! The numbers that stand for choices. They arrive as integers, since a Rust enum with an unlisted
//! value is already undefined behaviour.

use super::error::{Outcome, invalid};
use crate::io::Format;
use crate::{Compaction, Embedding, Nodes, Side, Solver};

/// A side of an edge, walking from its source to its target.
#[repr(u32)]
pub enum orthobend_side {
    /// The left, as seen on a screen.
    Left = 0,
    /// The right, as seen on a screen.
    Right = 1,
}

/// Where the clockwise order of the edges at each vertex comes from.
#[repr(u32)]
pub enum orthobend_embedding {
    /// From the order in which edges were added, and from the rotations that were set. It must be
    /// planar. The default.
    Given = 0,
    /// From the positions if they make a drawing without crossings, else chosen by the library.
    /// Any graph is accepted.
    Automatic = 1,
}

/// How a shape gets its coordinates. Neither choice changes the embedding.
#[repr(u32)]
pub enum orthobend_compaction {
    /// Shrinks area and edge length. The default.
    Tight = 0,
    /// Linear time.
    Fast = 1,
}

/// Which algorithm minimizes the bends. Both find the same number.
#[repr(u32)]
pub enum orthobend_solver {
    /// The linear-time solver wherever it applies, and min-cost flow for the rest. The default.
    Automatic = 0,
    /// Min-cost flow throughout, for cross-checks.
    Flow = 1,
}

/// How vertices are drawn. A vertex of degree above 4 is a box in every case.
#[repr(u32)]
pub enum orthobend_nodes {
    /// A box where a size is set, else a point. The default.
    AsGiven = 0,
    /// Points, whatever sizes are set.
    Points = 1,
    /// Boxes; one without a size fits its label.
    Boxes = 2,
}

/// A file format. A build may leave out GraphML, GML and DOT, and then refuses them.
#[repr(u32)]
pub enum orthobend_format {
    /// Told from the content. For reading only.
    Detect = 0,
    /// Node-link JSON.
    Json = 1,
    /// A picture. For writing only.
    Svg = 2,
    /// GraphML, with yEd's geometry.
    Graphml = 3,
    /// GML.
    Gml = 4,
    /// Graphviz's DOT.
    Dot = 5,
}

/// The value at index `code`.
fn decode<T: Copy>(name: &str, code: u32, values: &[T]) -> Outcome<T> {
    let unknown = || invalid(format!("{code} is not a value of orthobend_{name}"));
    values.get(code as usize).copied().ok_or_else(unknown)
}

pub(super) fn side(code: u32) -> Outcome<Side> {
    decode("side", code, &[Side::Left, Side::Right])
}

pub(super) fn embedding(code: u32) -> Outcome<Embedding> {
    decode("embedding", code, &[Embedding::Given, Embedding::Automatic])
}

pub(super) fn compaction(code: u32) -> Outcome<Compaction> {
    decode("compaction", code, &[Compaction::Tight, Compaction::Fast])
}

pub(super) fn solver(code: u32) -> Outcome<Solver> {
    decode("solver", code, &[Solver::Automatic, Solver::Flow])
}

pub(super) fn nodes(code: u32) -> Outcome<Nodes> {
    decode("nodes", code, &[Nodes::AsGiven, Nodes::Points, Nodes::Boxes])
}

pub(super) fn format(code: u32) -> Outcome<Option<Format>> {
    use Format::{Dot, Gml, GraphMl, Json, Svg};
    decode("format", code, &[None, Some(Json), Some(Svg), Some(GraphMl), Some(Gml), Some(Dot)])
}
