//! What the calls on many entries share: a checked range, and all or nothing.

use std::ops::Range;

use super::error::Outcome;
use crate::graph::demands::Demands;
use crate::{Graph, Result};

/// The `count` indices from `first`, if `find` knows them all.
pub(super) fn range<T>(
    first: u32,
    count: u32,
    find: impl Fn(u32) -> Result<T>,
) -> Outcome<Range<u32>> {
    let range = first..first.saturating_add(count);
    if count > 0 {
        find(first)?;
        find(range.end - 1)?;
    }
    Ok(range)
}

/// Sets a value for each index, or for none if one is refused.
///
/// A position cannot be unset, so there is no way back: each value is first tried on a graph of
/// one vertex and one edge. A refused one is then offered to the real graph, for the message.
pub(super) fn set_all<T: Copy>(
    graph: &mut Graph,
    indices: Range<u32>,
    values: impl Iterator<Item = T> + Clone,
    set: impl Fn(&mut Graph, u32, T) -> Result<()>,
) -> Outcome {
    let mut trial = Graph::from_arrays(1, &[0, 0], None)?;
    let mut entries = indices.zip(values);
    if let Some((index, value)) = entries.clone().find(|entry| set(&mut trial, 0, entry.1).is_err())
    {
        set(graph, index, value)?;
    }
    Ok(entries.try_for_each(|(index, value)| set(graph, index, value))?)
}

/// Changes these entries of one vector of the demands, or appends them; or none, if one is refused.
///
/// Whether a demand is sound depends on the others, so no trial can tell. It is taken back instead.
pub(super) fn change_all<T: Clone>(
    graph: &mut Graph,
    column: fn(&mut Demands) -> &mut Vec<T>,
    mut indices: Range<u32>,
    mut change: impl FnMut(&mut Graph, u32) -> Outcome,
) -> Outcome {
    let entries = column(&mut graph.demands);
    let length = entries.len();
    let touched = length.min(indices.start as usize)..length.min(indices.end as usize);
    let before = entries[touched.clone()].to_vec();
    indices.try_for_each(|index| change(graph, index)).inspect_err(|_| {
        let entries = column(&mut graph.demands);
        entries.truncate(length);
        entries.splice(touched, before);
    })
}
