//! Sets of vertices that share a rank.

use hashbrown::HashSet;

use super::{Graph, Vertex, check_count};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

/// What a rank set asks beyond a common rank; join them with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RankFlags(pub(crate) u8);

impl std::ops::BitOr for RankFlags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl RankFlags {
    /// Nothing more.
    pub const NONE: Self = Self(0);
    /// No vertex lies before the members.
    pub const FIRST: Self = Self(1);
    /// No vertex lies after the members.
    pub const LAST: Self = Self(2);
    /// With `FIRST` or `LAST`: only the members of the sets for that end lie in the rank.
    pub const ALONE: Self = Self(4);
    /// The members lie as listed, from the left or the top.
    pub const ORDERED: Self = Self(8);

    /// Whether all of `other` are among these.
    pub fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// These if `is_on`, and else none.
    pub(crate) fn when(self, is_on: bool) -> Self {
        if is_on { self } else { Self::NONE }
    }
}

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

impl Graph {
    /// Asks that vertices share a rank, which is a row across the direction, and returns the number
    /// of the set. A graph with rank sets and no direction runs down.
    ///
    /// A vertex may be in several sets. One that is listed twice counts where it is listed first.
    /// A set that contradicts other demands gives way, and the drawing has a note.
    ///
    /// ```
    /// use orthobend::{Graph, RankFlags};
    ///
    /// let mut graph = Graph::from_arrays(4, &[0, 1, 1, 2, 0, 3], None)?;
    /// let set = graph.add_rank_set(&[3, 2], RankFlags::LAST | RankFlags::ORDERED)?;
    /// assert_eq!(graph.rank_set(set), Some((vec![3, 2], RankFlags::LAST | RankFlags::ORDERED)));
    /// # Ok::<(), orthobend::Error>(())
    /// ```
    pub fn add_rank_set(&mut self, members: &[u32], flags: RankFlags) -> Result<u32> {
        let number = self.rank_set_count();
        check_count("rank sets", u64::from(number) + 1, limits::VERTICES)?;
        let refuse = |cause: &str| Err(Error::new(ErrorKind::InvalidArgument, cause.to_owned()));
        let is_alone = flags.contains(RankFlags::ALONE);
        let at = match (flags.contains(RankFlags::FIRST), flags.contains(RankFlags::LAST)) {
            _ if members.is_empty() => return refuse("a rank set needs a member"),
            (true, true) => return refuse("a rank set cannot be both first and last"),
            (true, false) => Some(RankEnd::First),
            (false, true) => Some(RankEnd::Last),
            _ if is_alone => return refuse("only a first or a last rank set can be alone"),
            _ => None,
        };
        let (mut seen, mut vertices) = (HashSet::new(), Vec::new());
        for &member in members {
            let vertex = self.vertex(member)?;
            vertices.extend(seen.insert(member).then_some(vertex));
        }
        let is_ordered = flags.contains(RankFlags::ORDERED);
        self.habits.for_boxes.retain(|&kind| kind != super::kinds::Kind::Ranks);
        self.demands.ranks.push(RankSet { members: vertices, at, is_alone, is_ordered });
        Ok(number)
    }

    /// The number of rank sets.
    pub fn rank_set_count(&self) -> u32 {
        self.demands.ranks.len() as u32
    }

    /// The members and the flags of a rank set, if it exists.
    pub fn rank_set(&self, set: u32) -> Option<(Vec<u32>, RankFlags)> {
        let set = self.demands.ranks.get(set as usize)?;
        let flags = RankFlags::FIRST.when(set.at == Some(RankEnd::First))
            | RankFlags::LAST.when(set.at == Some(RankEnd::Last))
            | RankFlags::ALONE.when(set.is_alone)
            | RankFlags::ORDERED.when(set.is_ordered);
        Some((set.members.iter().map(|member| member.0).collect(), flags))
    }
}
