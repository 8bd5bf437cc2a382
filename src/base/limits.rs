//! The largest inputs that are accepted. Past them a call fails with
//! [`ErrorKind::Limit`] before it allocates.

use super::error::{Error, ErrorKind};

/// Vertices in a graph.
pub const VERTICES: u32 = 20_000_000;

/// Edges in a graph.
pub const EDGES: u32 = 40_000_000;

/// Ports in a graph.
pub const PORTS: u32 = 80_000_000;

/// Labels in a graph, not counting the text inside boxes.
pub const LABELS: u32 = 40_000_000;

/// Groups in a graph.
pub const GROUPS: u32 = 1_000_000;

/// Levels of groups within groups.
pub const GROUP_DEPTH: u32 = 1_000;

/// What one bend of an edge may count.
pub const BEND_COST: u32 = 1_000;

/// The ranks that one edge may be asked to advance.
pub const MIN_RANKS: u32 = 1_000;

/// The highest priority of an edge.
pub const PRIORITY: u32 = 100;

/// Points of routes in one call of the C API.
pub const ROUTE_POINTS: u32 = 200_000_000;

/// The width or height of a box or label, a port's offset, an edge's least length, and the spacing.
pub const SIZE: u32 = 1_000_000;

/// The magnitude of a given coordinate.
pub const COORDINATE: f64 = 1e15;

/// The magnitude of a coordinate of a pinned node or edge.
pub const PINNED_COORDINATE: u32 = 500_000_000;

/// Bytes in a text that is read, both as given and as UTF-8.
pub const INPUT_BYTES: u64 = 4_000_000_000;

/// Levels of brackets, elements or subgraphs in a text that is read.
pub const NESTING: u32 = 200;

/// Bytes of labels, attributes and edges that a text may imply without spelling them out, through
/// defaults or edges between sets of nodes, beyond [`EXPANSION_FACTOR`] times its own size.
pub const EXPANSION_BYTES: u64 = 64_000_000;

/// See [`EXPANSION_BYTES`].
pub const EXPANSION_FACTOR: u64 = 64;

/// The width and the height of a drawing.
pub const EXTENT: u32 = 1 << 30;

/// Crossings in a drawing. A graph is refused as soon as it is clear that it would get more.
pub const CROSSINGS: u32 = 1_000_000;

/// A caller's own limits, which bound the memory and work that a stranger's graph can cost. One
/// above the constant of its name counts as that constant.
///
/// ```
/// use orthobend::{ErrorKind, io, limits::Limits};
///
/// let mut limits = Limits::new();
/// limits.vertices = 2;
/// let refusal = io::read_within(b"[[1, 2], [2, 3]]", None, limits).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::Limit);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes in a text that is read.
    pub input_bytes: u64,
    /// Vertices in a graph.
    pub vertices: u32,
    /// Edges in a graph.
    pub edges: u32,
    /// Ports in a graph.
    pub ports: u32,
    /// Labels in a graph.
    pub labels: u32,
    /// Groups in a graph.
    pub groups: u32,
    /// Crossings in a drawing.
    pub crossings: u32,
}

impl Limits {
    /// The library's own.
    pub const fn new() -> Self {
        Self {
            input_bytes: INPUT_BYTES,
            vertices: VERTICES,
            edges: EDGES,
            ports: PORTS,
            labels: LABELS,
            groups: GROUPS,
            crossings: CROSSINGS,
        }
    }

    pub(crate) fn capped(self) -> Self {
        Self {
            input_bytes: self.input_bytes.min(INPUT_BYTES),
            vertices: self.vertices.min(VERTICES),
            edges: self.edges.min(EDGES),
            ports: self.ports.min(PORTS),
            labels: self.labels.min(LABELS),
            groups: self.groups.min(GROUPS),
            crossings: self.crossings.min(CROSSINGS),
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

pub(crate) fn too_dense(most_crossings: u32) -> Error {
    let message = format!(
        "the graph is too dense to draw: its edges would cross more than {most_crossings} times, which is the limit"
    );
    Error::new(ErrorKind::Limit, message)
}
