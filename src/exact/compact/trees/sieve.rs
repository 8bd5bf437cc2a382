//! Thins out the layouts of a subtree to a few that differ.

use super::table::SubtreeDrawing;
use crate::base::arrays::MapEach;
use crate::base::sort::FastSort;

/// Layouts are classed by their proportions, and by where across them the root lies.
const PROPORTIONS: usize = 12;
const ROOT_PLACES: usize = 5;

const MOST_LAYOUTS: usize = 24;

const STEPS_PER_OFFER: u64 = 3;

/// Keeps the best layout of each class.
pub(super) struct Sieve {
    /// By class.
    best: Vec<(f32, SubtreeDrawing)>,
    classes_in_use: Vec<usize>,
    offers: u64,
}

impl Sieve {
    pub(super) fn new() -> Self {
        let best =
            vec![(f32::INFINITY, SubtreeDrawing::default()); (PROPORTIONS + 1) * (ROOT_PLACES + 1)];
        Self { best, classes_in_use: Vec::new(), offers: 0 }
    }

    #[inline]
    pub(super) fn offer(&mut self, layout: SubtreeDrawing) {
        self.offers += 1;
        let [across, along] = layout.outline.extent().map_each(|side| side as f32);
        let proportion = across / (across + along) * PROPORTIONS as f32;
        let root_place = (layout.outline.wings[0].width as f32 + 0.5) / across * ROOT_PLACES as f32;
        let class = proportion as usize * (ROOT_PLACES + 1) + root_place as usize;
        let (penalty, best) = (layout.penalty(), &mut self.best[class]);
        if penalty < best.0 {
            if best.0 == f32::INFINITY {
                self.classes_in_use.push(class);
            }
            *best = (penalty, layout);
        }
    }

    /// Appends the best layouts of a subtree of this size, and returns the steps that they took.
    /// Large subtrees are few, so they can keep more.
    pub(super) fn empty_into(&mut self, layouts: &mut Vec<SubtreeDrawing>, size: u32) -> u64 {
        let count = ((9 * size as usize).isqrt() / 2).min(MOST_LAYOUTS);
        self.classes_in_use.fast_sort_by(|&a, &b| self.best[a].0.total_cmp(&self.best[b].0));
        layouts.extend(self.classes_in_use.iter().take(count).map(|&class| self.best[class].1));
        self.classes_in_use.drain(..).for_each(|class| self.best[class].0 = f32::INFINITY);
        STEPS_PER_OFFER * std::mem::take(&mut self.offers)
    }
}
