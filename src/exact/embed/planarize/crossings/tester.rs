//! Planarity tests on sets of a core's edges, against an allowance.

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::exact::embed::Extractor;
use crate::exact::embed::planarize::left_right::is_planar;
use crate::graph::{Edge, RotationSystem};

/// A planarity test takes about this many steps for each edge.
pub(super) const TEST_STEPS: u64 = 16;

pub(super) struct Tester<'a, 'b> {
    pub(super) core: &'a RotationSystem,
    pub(super) effort: &'a mut Effort,
    progress: &'a mut Progress<'b>,
    extractor: Extractor<'a>,
    both: Vec<Edge>,
}

impl<'a, 'b> Tester<'a, 'b> {
    pub(super) fn new(
        core: &'a RotationSystem,
        effort: &'a mut Effort,
        progress: &'a mut Progress<'b>,
    ) -> Self {
        Self { core, effort, progress, extractor: Extractor::new(core), both: Vec::new() }
    }

    /// Whether two sets of edges are planar together.
    pub(super) fn fit(&mut self, base: &[Edge], more: &[Edge]) -> Result<bool> {
        self.both.clear();
        self.both.extend(base.iter().chain(more));
        self.effort.spend_reporting(TEST_STEPS * self.both.len() as u64, self.progress)?;
        Ok(self.both.len() < 9 || is_planar(&self.extractor.subgraph(&self.both)))
    }

    /// How many of `offered`, from the first on, fit with the planar `base`. The search starts at
    /// `guess` edges and doubles, so a small answer takes small tests.
    pub(super) fn longest_fit(
        &mut self,
        base: &[Edge],
        offered: &[Edge],
        guess: usize,
    ) -> Result<usize> {
        let (mut fits, mut fails) = (0, offered.len() + 1);
        while fails - fits > 1 {
            let doubled = (2 * fits).max(guess).min(offered.len());
            let count = if fails > offered.len() { doubled } else { fits.midpoint(fails) };
            if self.fit(base, &offered[..count])? {
                fits = count;
            } else {
                fails = count;
            }
        }
        Ok(fits)
    }
}
