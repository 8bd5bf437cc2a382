//! The largest inputs that are accepted. Past them a call fails with
//! [`ErrorKind::Limit`](crate::ErrorKind::Limit) before it allocates.

/// Vertices in a graph.
pub const VERTICES: u32 = 20_000_000;

/// Edges in a graph.
pub const EDGES: u32 = 40_000_000;

/// A box's width or height, and the spacing.
pub const SIZE: u32 = 1_000_000;

/// The magnitude of a given coordinate.
pub const COORDINATE: f64 = 1e15;
