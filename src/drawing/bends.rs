//! The bends of an edge, the solver that found them, and the note on those that were not wanted.

use crate::base::error::{Error, ErrorKind, Result};
use crate::graph::{Edge, Graph};
use crate::options::Options;

/// Which solver found a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The linear-time solver did all the work.
    SeriesParallel,
    /// Min-cost flow did some or all of it.
    Flow,
}

impl Method {
    /// `series-parallel` or `flow`.
    pub fn name(self) -> &'static str {
        match self {
            Self::SeriesParallel => "series-parallel",
            Self::Flow => "flow",
        }
    }
}

/// The bends of an edge, walking from its source to its target.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Turns {
    /// Turns to the left.
    pub left: u32,
    /// Turns to the right.
    pub right: u32,
}

impl Turns {
    /// All turns go one way: to the right if `net` is positive.
    pub(crate) fn from_net(net: i32) -> Self {
        Self { left: (-net).max(0) as u32, right: net.max(0) as u32 }
    }

    /// Right turns less left turns.
    pub(crate) fn net(self) -> i32 {
        self.right as i32 - self.left as i32
    }

    pub(crate) fn count(self) -> u32 {
        self.left + self.right
    }
}

/// The note on the edges that were to be straight and are not; an error in a strict drawing.
pub(crate) fn bent_edges(
    graph: &Graph,
    edges: &[Edge],
    options: &Options,
) -> Result<Option<String>> {
    let Some(&first) = edges.first() else { return Ok(None) };
    let others =
        if edges.len() > 1 { format!(" and {} more", edges.len() - 1) } else { String::new() };
    let message = format!(
        "{}{others} cannot be straight with this embedding and the other demands",
        graph.edge_name(first)
    );
    if options.strict {
        return Err(Error::new(ErrorKind::InvalidArgument, message).at_edge(first));
    }
    Ok(Some(message))
}
