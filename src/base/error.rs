//! The one error type.

use std::fmt;

use super::index::{Edge, Vertex};

/// The result of every fallible call.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An index is out of range, or a value makes no sense.
    InvalidArgument,
    /// A rotation does not list its vertex's edges, or a component has two outer faces.
    InvalidEmbedding,
    /// The given rotations are not planar, or the graph needs a crossing and may not have one.
    NotPlanar,
    /// A vertex needs a box and may not have one.
    NeedsBox,
    /// The input is past one of the [`limits`](crate::limits).
    Limit,
    /// A text is not a graph in its format.
    Parse,
    /// The progress callback asked to stop.
    Cancelled,
    /// The verifier found a fault in a drawing.
    WrongDrawing,
    /// Writing the output failed.
    Io,
}

/// Why a call failed, with the vertex or edge at fault where there is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<ErrorDetails>);

/// Behind a pointer, so that a result is small and each `?` takes little code.
#[derive(Clone, Debug, PartialEq, Eq)]
struct ErrorDetails {
    kind: ErrorKind,
    message: String,
    vertex: Option<u32>,
    edge: Option<u32>,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(ErrorDetails { kind, message: message.into(), vertex: None, edge: None }))
    }

    pub(crate) fn at_vertex(mut self, vertex: Vertex) -> Self {
        self.0.vertex = Some(vertex.0);
        self
    }

    pub(crate) fn at_edge(mut self, edge: Edge) -> Self {
        self.0.edge = Some(edge.0);
        self
    }

    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The vertex at fault.
    pub fn vertex(&self) -> Option<u32> {
        self.0.vertex
    }

    /// The edge at fault.
    pub fn edge(&self) -> Option<u32> {
        self.0.edge
    }
}
