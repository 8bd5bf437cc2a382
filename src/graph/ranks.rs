//! Sets of vertices that share a rank.

use super::Vertex;

/// The first or the last rank of a flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RankEnd {
    First,
    Last,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RankSet {
    /// None twice. Other sets may have them too.
    pub(crate) members: Vec<Vertex>,
    /// No vertex lies before, or after, the members.
    pub(crate) at: Option<RankEnd>,
    /// At an end, only the members of the sets for that end share the rank.
    pub(crate) is_alone: bool,
    /// The members lie as listed, from the left or the top.
    pub(crate) is_ordered: bool,
}
