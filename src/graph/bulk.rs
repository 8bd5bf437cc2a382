//! What the calls on many entries share: a checked range, and all or nothing.

use std::ops::Range;

use super::Graph;
use super::demands::Demands;
use crate::base::error::Result;

/// The `count` indices from `first`, if `find` knows them all.
pub(crate) fn range<T>(
    first: u32,
    count: u32,
    find: impl Fn(u32) -> Result<T>,
) -> Result<Range<u32>> {
    let range = first..first.saturating_add(count);
    if count > 0 {
        find(first)?;
        find(range.end - 1)?;
    }
    Ok(range)
}

impl Graph {
    /// Changes these entries of one vector of the demands, or appends them; or none, if one is refused.
    ///
    /// Whether a demand is sound depends on the others, so no trial can tell. It is taken back instead.
    pub(crate) fn change_all<T: Clone, E>(
        &mut self,
        column: fn(&mut Demands) -> &mut Vec<T>,
        mut indices: Range<u32>,
        mut change: impl FnMut(&mut Graph, u32) -> Result<(), E>,
    ) -> Result<(), E> {
        let entries = column(&mut self.demands);
        let length = entries.len();
        let touched = length.min(indices.start as usize)..length.min(indices.end as usize);
        let before = entries[touched.clone()].to_vec();
        indices.try_for_each(|index| change(self, index)).inspect_err(|_| {
            let entries = column(&mut self.demands);
            entries.truncate(length);
            entries.splice(touched, before);
        })
    }
}
