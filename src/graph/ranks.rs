//! Sets of vertices that share a rank.

use hashbrown::HashSet;

use super::kinds::Kind;
use super::{Graph, Vertex, check_count};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

/// Where the rank of a set lies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RankPlace {
    /// Wherever the edges put it.
    #[default]
    Any,
    /// No vertex lies before the members.
    First,
    /// No vertex lies after the members.
    Last,
    /// First, and only the members of the first sets lie in that rank.
    FirstAlone,
    /// Last, and only the members of the last sets lie in that rank.
    LastAlone,
}

impl RankPlace {
    pub(crate) fn new(at: Option<RankEnd>, is_alone: bool) -> Self {
        match (at, is_alone) {
            (None, _) => Self::Any,
            (Some(RankEnd::First), false) => Self::First,
            (Some(RankEnd::Last), false) => Self::Last,
            (Some(RankEnd::First), true) => Self::FirstAlone,
            (Some(RankEnd::Last), true) => Self::LastAlone,
        }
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

impl RankSet {
    pub(crate) fn place(&self) -> RankPlace {
        RankPlace::new(self.at, self.is_alone)
    }
}

impl Graph {
    /// Asks that vertices share a rank, which is a row across the direction, and returns the number
    /// of the set. If it `is_ordered`, they lie as listed, from the left or the top.
    ///
    /// A vertex may be in several sets. One that is listed twice counts where it is listed first.
    /// A graph with rank sets and no direction runs down. A set that contradicts other demands gives
    /// way, and the drawing has a note.
    ///
    /// ```
    /// use orthobend::{Graph, RankPlace};
    ///
    /// let mut graph = Graph::from_arrays(4, &[0, 1, 1, 2, 0, 3], None)?;
    /// let set = graph.add_rank_set(&[3, 2], RankPlace::Last, true)?;
    /// assert_eq!(graph.rank_set(set), Some((vec![3, 2], RankPlace::Last, true)));
    /// # Ok::<(), orthobend::Error>(())
    /// ```
    pub fn add_rank_set(
        &mut self,
        members: &[u32],
        place: RankPlace,
        is_ordered: bool,
    ) -> Result<u32> {
        let number = self.rank_set_count();
        check_count("rank sets", u64::from(number) + 1, limits::VERTICES)?;
        if members.is_empty() {
            return Err(Error::new(ErrorKind::InvalidArgument, "a rank set needs a member"));
        }
        let (mut seen, mut vertices) = (HashSet::new(), Vec::new());
        for &member in members {
            let vertex = self.vertex(member)?;
            vertices.extend(seen.insert(member).then_some(vertex));
        }
        let at = match place {
            RankPlace::Any => None,
            RankPlace::First | RankPlace::FirstAlone => Some(RankEnd::First),
            RankPlace::Last | RankPlace::LastAlone => Some(RankEnd::Last),
        };
        let is_alone = matches!(place, RankPlace::FirstAlone | RankPlace::LastAlone);
        self.demands.ranks.push(RankSet { members: vertices, at, is_alone, is_ordered });
        self.habits.for_boxes.retain(|&kind| kind != Kind::Ranks);
        Ok(number)
    }

    /// The number of rank sets.
    pub fn rank_set_count(&self) -> u32 {
        self.demands.ranks.len() as u32
    }

    /// The members of a rank set, its place and whether it is ordered, if it exists.
    pub fn rank_set(&self, set: u32) -> Option<(Vec<u32>, RankPlace, bool)> {
        let set = self.demands.ranks.get(set as usize)?;
        Some((set.members.iter().map(|member| member.0).collect(), set.place(), set.is_ordered))
    }
}
