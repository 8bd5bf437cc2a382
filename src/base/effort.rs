//! The work that a call may spend on a better picture. It is counted and never timed, so that
//! results repeat, and this is the only place where effort depends on size.

use crate::base::error::Result;
use crate::base::progress::Progress;

/// Steps between two reports: about a millisecond.
const REPORT_EVERY: u64 = 1 << 18;

/// The steps for each vertex and edge of a small graph...
const STEPS_WHEN_SMALL: u64 = 30_000;

/// ...which fall to a half at this many vertices and edges, and on in proportion...
const HALVING_SIZE: u64 = 2_000;

/// ...toward this many.
const STEPS_WHEN_HUGE: u64 = 40;

/// An allowance of steps. A step is about one look at an arc, or some nanoseconds.
#[derive(Clone, Debug, Default)]
pub(crate) struct Effort {
    left: u64,
    /// Also beyond the allowance, by work that cannot stop halfway.
    spent: u64,
}

impl Effort {
    /// For a graph with so many vertices and edges together.
    pub(crate) fn for_size(size: usize) -> Self {
        let size = size as u64;
        let each = STEPS_WHEN_SMALL * HALVING_SIZE / (HALVING_SIZE + size) + STEPS_WHEN_HUGE;
        Self::of_steps(each * size)
    }

    /// What a graph of a size gets besides, if so many crossings are more than its own effort
    /// reckons with.
    pub(crate) fn for_crossings(size: usize, crossings: usize) -> Self {
        let times = (4 * crossings.saturating_sub(size / 8)).min(6 * size) as u64;
        Self::of_steps(Self::for_size(size).left / size.max(1) as u64 * times)
    }

    pub(crate) fn of_steps(left: u64) -> Self {
        Self { left, spent: 0 }
    }

    pub(crate) fn unlimited() -> Self {
        Self::of_steps(u64::MAX)
    }

    pub(crate) fn left(&self) -> u64 {
        self.left
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.left == 0
    }

    pub(crate) fn spend(&mut self, steps: u64) {
        self.left = self.left.saturating_sub(steps);
        self.spent += steps;
    }

    /// Spends the steps only if so many are left, and says whether it did.
    pub(crate) fn afford(&mut self, steps: u64) -> bool {
        let is_enough = steps <= self.left;
        self.spend(if is_enough { steps } else { 0 });
        is_enough
    }

    /// Spends, and now and then reports the part that is spent. Fails if the caller cancels.
    pub(crate) fn spend_reporting(&mut self, steps: u64, progress: &mut Progress) -> Result<()> {
        let reports = self.spent / REPORT_EVERY;
        self.spend(steps);
        if self.spent / REPORT_EVERY > reports {
            progress.report(self.spent as f64 / (self.spent as f64 + self.left as f64))?;
        }
        Ok(())
    }

    /// Takes out `part` in `whole` of what is left, for a stage, a component or a candidate.
    pub(crate) fn share(&mut self, part: usize, whole: usize) -> Self {
        let steps = u128::from(self.left) * part.min(whole) as u128 / whole.max(1) as u128;
        self.left -= steps as u64;
        Self::of_steps(steps as u64)
    }

    /// Takes back what a share did not use.
    pub(crate) fn take_back(&mut self, share: Self) {
        self.left += share.left;
    }
}
