//! Columns are solved several times, and each solution guides the next.

use super::Strip;
use crate::diagram::layered::lattice::PinId;

/// All is empty before the first solution.
#[derive(Default)]
pub(in crate::diagram::layered) struct Hindsight {
    /// By item: its x before any pin had chosen a flank, and in the last solution.
    pub(super) first: Vec<i64>,
    last: Vec<i64>,
    /// By pin: the x of its shaft, or else of what it leads to.
    shafts: Vec<i64>,
    /// By hop: how far aside it went.
    pub(super) steps: Vec<i64>,
}

impl Hindsight {
    /// Returns whether any hop differs from the solution before.
    pub(in crate::diagram::layered) fn learn(&mut self, strip: &Strip, x: &[i64]) -> bool {
        self.last = x[..strip.lattice.items.len()].to_vec();
        if self.first.is_empty() {
            self.first.clone_from(&self.last);
        }
        self.shafts.resize(strip.lattice.pins.len(), 0);
        let mut steps = Vec::with_capacity(strip.lattice.hops.len());
        for hop in &strip.lattice.hops {
            let ends = strip.ends(hop, x);
            steps.push((ends[0] - ends[1]).abs());
            for (end, pin) in (0..2).filter_map(|end| Some((end, hop.pins[end]?))) {
                self.shafts[pin] =
                    ends[if strip.cells.paths[pin].shaft.is_some() { end } else { 1 - end }];
            }
        }
        std::mem::replace(&mut self.steps, steps) != self.steps
    }

    /// The hops of these pins are to be straight from now on.
    pub(in crate::diagram::layered) fn expect_straight(
        &mut self,
        strip: &Strip,
        has_moved: impl Fn(PinId) -> bool,
    ) {
        for (step, hop) in self.steps.iter_mut().zip(&strip.lattice.hops) {
            if hop.pins.into_iter().flatten().any(&has_moved) {
                *step = 0;
            }
        }
    }

    /// The last solution, for the unknowns that the strip has now.
    pub(super) fn start(&self, strip: &Strip) -> Option<Vec<i64>> {
        let mut x = Some(self.last.clone()).filter(|last| !last.is_empty())?;
        x.resize(strip.cells.unknowns as usize, 0);
        for (path, &at) in strip.cells.paths.iter().zip(&self.shafts) {
            path.shaft.into_iter().for_each(|shaft| x[shaft as usize] = at);
        }
        Some(x)
    }
}
