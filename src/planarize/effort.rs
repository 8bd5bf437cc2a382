//! Work that is bounded by counting it, so that results do not depend on the clock.

use crate::error::Result;
use crate::progress::Progress;

/// Steps between two reports: about a millisecond.
const REPORT_EVERY: u64 = 1 << 18;

/// An allowance of steps. A step is about one look at a dart.
pub(super) struct Effort<'a> {
    spent: u64,
    allowance: u64,
    progress: Progress<'a>,
}

impl<'a> Effort<'a> {
    pub(super) fn new(allowance: u64, progress: Progress<'a>) -> Self {
        Self { spent: 0, allowance, progress }
    }

    pub(super) fn is_left(&self) -> bool {
        self.spent < self.allowance
    }

    /// Fails if the caller cancels.
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        let reports = self.spent / REPORT_EVERY;
        self.spent += steps;
        if self.spent / REPORT_EVERY > reports {
            self.progress.report(self.spent as f64 / self.allowance.max(1) as f64)?;
        }
        Ok(())
    }
}
