//! The progress of a step that goes through the blocks.

use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::progress::Progress;

/// Divides a step among blocks by their edges.
pub(super) struct Shares<'a> {
    done: u64,
    total: u64,
    progress: Progress<'a>,
}

impl<'a> Shares<'a> {
    /// Edges between two reports.
    pub(super) const STRIDE: usize = 1 << 12;

    pub(super) fn new(edges: usize, progress: Progress<'a>) -> Self {
        Self { done: 0, total: edges as u64, progress }
    }

    pub(super) fn total(&self) -> u64 {
        self.total
    }

    /// The share of the next block. Fails if the caller cancels.
    pub(super) fn next(&mut self, edges: usize) -> Result<Progress<'_>> {
        let before = self.done;
        self.done += edges as u64;
        let [start, end] = [before, self.done].map_each(|done| done as f64 / self.total as f64);
        if self.done / Self::STRIDE as u64 > before / Self::STRIDE as u64 {
            self.progress.report(start)?;
        }
        Ok(self.progress.step(start, end))
    }
}
