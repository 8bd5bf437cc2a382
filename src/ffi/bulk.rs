//! All or nothing, for the calls that set many sizes, positions, routes or texts.

use std::ops::Range;

use super::error::Outcome;
use crate::{Graph, Result};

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
