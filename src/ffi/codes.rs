//! The numbers that stand for choices. They arrive as integers, since a Rust enum with an unlisted
//! value is already undefined behaviour.

use super::error::{Outcome, invalid};
use crate::io::Format;
use crate::{Compaction, Direction, Embedding, LabelSite, Nodes, RankPlace, Side, Sides, Solver};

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

/// The sides of a vertex; join them with `|`. On a point, a side is the heading in which an edge
/// leaves it.
#[repr(u32)]
pub enum orthobend_sides {
    /// The top side.
    Top = 1,
    /// The right side.
    Right = 2,
    /// The bottom side.
    Bottom = 4,
    /// The left side.
    Left = 8,
    /// All four.
    Any = 15,
}

/// Where the rank of a set lies.
#[repr(u32)]
pub enum orthobend_rank_place {
    /// Wherever the edges put it.
    Any = 0,
    /// No vertex lies before the members.
    First = 1,
    /// No vertex lies after the members.
    Last = 2,
    /// First, and only the members of the first sets lie in that rank.
    FirstAlone = 3,
    /// Last, and only the members of the last sets lie in that rank.
    LastAlone = 4,
}

/// Where a label lies.
#[repr(u32)]
pub enum orthobend_site {
    /// Outside a vertex.
    Vertex = 0,
    /// Beside an edge.
    Edge = 1,
    /// Beside the half of an edge that is next to its source.
    Source = 2,
    /// Beside the half of an edge that is next to its target.
    Target = 3,
    /// Inside the frame of a group, at the top.
    Group = 4,
}

/// The way in which a drawing reads.
#[repr(u32)]
pub enum orthobend_direction {
    /// Any. The default.
    None = 0,
    /// From the bottom to the top.
    Up = 1,
    /// From left to right.
    Right = 2,
    /// From the top to the bottom.
    Down = 3,
    /// From right to left.
    Left = 4,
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
    /// An edge a line, as plain text or CSV. For reading only.
    EdgeList = 6,
    /// The JSON of the Eclipse Layout Kernel.
    Elk = 7,
}

/// The value at index `code`.
pub(super) fn decode<T: Copy>(name: &str, code: u32, values: &[T]) -> Outcome<T> {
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

pub(super) fn sides(code: u32) -> Outcome<Sides> {
    let unknown = || invalid(format!("{code} is not one or more of orthobend_sides"));
    (1..=Sides::ANY.0.into()).contains(&code).then_some(Sides(code as u8)).ok_or_else(unknown)
}

pub(super) fn rank_place(code: u32) -> Outcome<RankPlace> {
    use RankPlace::{Any, First, FirstAlone, Last, LastAlone};
    decode("rank_place", code, &[Any, First, Last, FirstAlone, LastAlone])
}

pub(super) fn site(code: u32, owner: u32) -> Outcome<LabelSite> {
    use LabelSite::{Edge, Group, Source, Target, Vertex};
    decode("site", code, &[Vertex, Edge, Source, Target, Group].map(|site| site(owner)))
}

/// The code and the owner.
pub(super) fn of_site(site: LabelSite) -> (u32, u32) {
    match site {
        LabelSite::Vertex(vertex) => (orthobend_site::Vertex as u32, vertex),
        LabelSite::Edge(edge) => (orthobend_site::Edge as u32, edge),
        LabelSite::Source(edge) => (orthobend_site::Source as u32, edge),
        LabelSite::Target(edge) => (orthobend_site::Target as u32, edge),
        LabelSite::Group(group) => (orthobend_site::Group as u32, group),
    }
}

pub(super) fn direction(code: u32) -> Outcome<Option<Direction>> {
    use Direction::{Down, Left, Right, Up};
    decode("direction", code, &[None, Some(Up), Some(Right), Some(Down), Some(Left)])
}

pub(super) fn format(code: u32) -> Outcome<Option<Format>> {
    use Format::{Dot, EdgeList, Elk, Gml, GraphMl, Json, Svg};
    decode(
        "format",
        code,
        &[
            None,
            Some(Json),
            Some(Svg),
            Some(GraphMl),
            Some(Gml),
            Some(Dot),
            Some(EdgeList),
            Some(Elk),
        ],
    )
}
