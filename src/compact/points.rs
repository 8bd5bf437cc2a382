//! Coordinates for a skeleton whose nodes are points of the unit grid.

use super::longest_paths::{Separation, longest_paths};
use super::refine::refined;
use super::segments::Segments;
use super::skeleton::Skeleton;
use super::skyline::{NOTHING, Skyline};
use super::tight::{Coordinates, FLOW_WORK, Scene, tighten};
use super::trees::hang;
use crate::base::heading::Axis;
use crate::base::lists::Lists;

pub(super) struct PointScene<'a> {
    skeleton: &'a Skeleton,
    pub(super) segments: Segments,
    pull: [Vec<i32>; 2],
}

impl<'a> PointScene<'a> {
    pub(super) fn new(skeleton: &'a Skeleton) -> Self {
        let segments = Segments::new(skeleton);
        Self { skeleton, pull: [segments.pull(0), segments.pull(1)], segments }
    }

    /// The best drawing that `work` finds. With none, that of the refinement.
    pub(super) fn compact(&self, mut work: u64) -> Coordinates {
        if work == 0 {
            return self.refined();
        }
        let hung = self.hung(&mut work);
        let has_trees = hung.is_some();
        let mut best = hung.unwrap_or_else(|| self.refined());
        let edges: i64 = self.segments.runs.iter().map(|runs| runs.edges.len() as i64).sum();
        if self.length(&best) == edges {
            return best;
        }
        let mut best_score = tighten(self, &mut best, 0, &mut work);
        // Steps along one axis end in a local minimum, so start again from elsewhere.
        let starts = [(false, 0), (true, 1), (true, 0), (false, 1)];
        for &(is_mirrored, axis) in &starts[usize::from(!has_trees)..] {
            if work < FLOW_WORK * self.segments.of.len() as u64 {
                break;
            }
            let mut other = if is_mirrored { self.refined_in_mirror() } else { self.refined() };
            let score = tighten(self, &mut other, axis, &mut work);
            if score < best_score {
                (best, best_score) = (other, score);
            }
        }
        best
    }

    /// A quick drawing, by which shapes can be compared.
    pub(super) fn draft(&self) -> Coordinates {
        let mut at = self.hung(&mut 0).unwrap_or_else(|| self.refined());
        for axis in 0..2 {
            at[axis] = longest_paths(&self.pull[axis], self.separations(&at, axis).iter().copied());
        }
        at
    }

    pub(super) fn extents(&self, at: &Coordinates) -> [i32; 2] {
        [0, 1].map(|axis| self.extent(at, axis))
    }

    /// Of the edges along each axis.
    pub(super) fn lengths(&self, at: &Coordinates) -> [u64; 2] {
        [0, 1].map(|axis| {
            let runs = at[axis].iter().zip(&self.pull[axis]);
            runs.map(|(&at, &pull)| i64::from(at) * i64::from(pull)).sum::<i64>() as u64
        })
    }

    fn hung(&self, work: &mut u64) -> Option<Coordinates> {
        hang(self.skeleton, work).map(|points| self.segments.coordinates(&points))
    }

    fn refined(&self) -> Coordinates {
        refined(self.skeleton, &self.segments, &self.pull, [&[], &[]])
    }

    /// The mirror image is cut into other rectangles. Its runs have the same numbers.
    fn refined_in_mirror(&self) -> Coordinates {
        let [y, x] = PointScene::new(&self.skeleton.transposed()).refined();
        [x, y]
    }
}

impl Scene for PointScene<'_> {
    fn pull(&self, axis: Axis) -> &[i32] {
        &self.pull[axis]
    }

    fn separations(&self, at: &Coordinates, axis: Axis) -> Vec<Separation> {
        let (ends, other) = (&self.segments.runs[axis].ends, &at[1 - axis]);
        let runs = (0..).zip(&at[axis]).map(|(run, &line)| (line as u32, run));
        let by_line = Lists::new(self.extent(at, axis) as usize, runs);
        let mut skyline = Skyline::new(self.extent(at, 1 - axis) as u32);
        let mut separations = Vec::with_capacity(2 * ends.len());
        for &run in by_line.iter().flatten() {
            let [from, to] = ends[run as usize].map(|end| other[end as usize] as u32);
            skyline.cover(from, to + 1, run, |seen| {
                if seen != NOTHING {
                    separations.push(Separation::unit([seen, run]));
                }
            });
        }
        separations
    }

    fn reach(&self, _: Axis, _: usize) -> i32 {
        1
    }
}
