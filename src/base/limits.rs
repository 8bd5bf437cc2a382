//! The largest inputs that are accepted. Past them a call fails with
//! [`ErrorKind::Limit`](crate::ErrorKind::Limit) before it allocates.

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

/// Points of routes in one call of the C API.
pub const ROUTE_POINTS: u32 = 200_000_000;

/// The width or height of a box or label, a port's offset, an edge's least length, and the spacing.
pub const SIZE: u32 = 1_000_000;

/// The magnitude of a given coordinate.
pub const COORDINATE: f64 = 1e15;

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
pub const CROSSINGS: u32 = 250_000;
