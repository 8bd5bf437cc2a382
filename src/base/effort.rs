//! The work that a call may spend on a better picture. It is counted and never timed, so that
//! results repeat, and this is the only place where effort depends on size.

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
}

impl Effort {
    /// For a graph with so many vertices and edges together.
    pub(crate) fn for_size(size: usize) -> Self {
        let size = size as u64;
        let each = STEPS_WHEN_SMALL * HALVING_SIZE / (HALVING_SIZE + size) + STEPS_WHEN_HUGE;
        Self { left: each * size }
    }

    /// What a graph of a size gets besides, if so many crossings are more than its own effort
    /// reckons with.
    pub(crate) fn for_crossings(size: usize, crossings: usize) -> Self {
        let times = (4 * crossings.saturating_sub(size / 8)).min(6 * size) as u64;
        Self { left: Self::for_size(size).left / size.max(1) as u64 * times }
    }

    pub(crate) fn of_steps(left: u64) -> Self {
        Self { left }
    }

    pub(crate) fn left(&self) -> u64 {
        self.left
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.left == 0
    }

    pub(crate) fn spend(&mut self, steps: u64) {
        self.left = self.left.saturating_sub(steps);
    }

    /// Takes out `part` in `whole` of what is left, for a stage, a component or a candidate.
    pub(crate) fn share(&mut self, part: usize, whole: usize) -> Self {
        let steps = u128::from(self.left) * part.min(whole) as u128 / whole.max(1) as u128;
        self.left -= steps as u64;
        Self { left: steps as u64 }
    }

    /// Takes back what a share did not use.
    pub(crate) fn take_back(&mut self, share: Self) {
        self.left += share.left;
    }

    /// For a solver that counts its own steps down.
    pub(crate) fn counter(&mut self) -> &mut u64 {
        &mut self.left
    }
}
