//! Loads that overlap.
//!
//! A large graph in no order misses the cache at nearly every step, and behind a branch that cannot
//! be predicted each miss waits for the one before. So a loop first reads what its next few steps
//! will need, with no branch between the loads.

/// The steps of a loop that are fetched together.
pub(crate) const BATCH: usize = 64;

/// Whether the arrays of a graph with so many vertices or edges gain from [`fetch`].
pub(crate) fn is_exceeded_by(items: usize) -> bool {
    items > 1 << 15
}

/// Brings the words into the cache.
#[inline]
pub(crate) fn fetch(words: impl Iterator<Item = u32>) {
    std::hint::black_box(words.fold(0, |all, word| all ^ word));
}
