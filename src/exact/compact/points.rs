//! Coordinates for a skeleton whose nodes are points of the unit grid.

use super::longest_paths::{Separation, longest_paths};
use super::refine::refined;
use super::segments::Segments;
use super::skeleton::Skeleton;
use super::tight::{Coordinates, Scene, Technique, extent, tighten};
use super::trees::hang;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Axis;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::skyline::{NOTHING, Skyline};
use crate::base::sort::LeanSort;
use crate::base::threads::Threads;

/// The quick steps after which a start has most of its gain.
const STEPS_PER_START: u64 = 4;

/// The drawing that steps start from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    /// Trees drawn alone where there are any, and else the refinement.
    First,
    Refined,
    /// The mirror image is cut into other rectangles.
    Mirrored,
}

/// Steps along one axis end in a local minimum, so there are several starts, each with the axis of
/// its first step. The last one differs from the first only where there are trees.
const STARTS: [(Origin, Axis); 5] = [
    (Origin::First, 0),
    (Origin::Mirrored, 0),
    (Origin::Refined, 1),
    (Origin::Mirrored, 1),
    (Origin::Refined, 0),
];

struct Attempt {
    origin: Origin,
    axis: Axis,
    effort: Effort,
    at: Coordinates,
    score: u128,
}

impl Skeleton {
    /// The place of each node in the best drawing that the effort finds, and the size of that drawing.
    pub(crate) fn compact(
        &self,
        effort: Effort,
        progress: &mut Progress,
    ) -> Result<(Vec<[i64; 2]>, [i64; 2])> {
        let scene = PointScene::new(self, &mut progress.step(0.0, 0.2))?;
        let at = scene.compact(effort, Threads::ONE, &mut progress.step(0.2, 0.8))?;
        let points = scene.segments.points(&at).map(|point| point.map_each(i64::from));
        Ok((points.collect(), scene.extents(&at).map_each(i64::from)))
    }
}

pub(super) struct PointScene<'a> {
    pub(super) skeleton: &'a Skeleton,
    pub(super) segments: Segments,
    pull: [Vec<i32>; 2],
}

impl<'a> PointScene<'a> {
    pub(super) fn new(skeleton: &'a Skeleton, progress: &mut Progress) -> Result<Self> {
        let segments = Segments::new(skeleton, progress)?;
        progress.tick(segments.of.len())?;
        Ok(Self { skeleton, pull: [segments.pull(0), segments.pull(1)], segments })
    }

    /// The best drawing that the effort finds. With none, that of the refinement; any at all pays for
    /// one start.
    pub(super) fn compact(
        &self,
        effort: Effort,
        threads: Threads,
        progress: &mut Progress,
    ) -> Result<Coordinates> {
        if effort.is_spent() {
            return self.refined(threads, progress);
        }
        let runs = (self.segments.count(0) + self.segments.count(1)) as u64;
        let per_start = STEPS_PER_START * Technique::Quick.work() * runs / 2;
        let mut effort = Effort::of_steps(effort.left().max(per_start));
        let hung = self.hung(&mut effort, progress)?;
        let starts = &STARTS[..STARTS.len() - usize::from(hung.is_none())];
        let first = hung.map_or_else(|| self.refined(threads, &mut progress.step(0.0, 0.1)), Ok)?;
        let edges: usize = self.segments.runs.iter().map(|runs| runs.edges.len()).sum();
        if self.lengths(&first).iter().sum::<u64>() == edges as u64 {
            return Ok(first);
        }

        let count = (effort.left() / per_start).clamp(1, starts.len() as u64);
        let attempt = |&(origin, axis): &(Origin, Axis)| Attempt {
            origin,
            axis,
            effort: Effort::of_steps(effort.left() / count),
            at: Coordinates::default(),
            score: 0,
        };
        let mut attempts: Vec<_> = starts[..count as usize].iter().map(attempt).collect();
        let threads = threads.for_steps(count * per_start);
        threads.try_each(&mut attempts, &mut progress.step(0.1, 0.6), |attempt, progress| {
            let Attempt { origin, axis, effort, at, score } = attempt;
            *at = match origin {
                Origin::First => first.clone(),
                Origin::Refined => self.refined(Threads::ONE, &mut progress.step(0.0, 0.0))?,
                Origin::Mirrored => self.refined_in_mirror(&mut progress.step(0.0, 0.0))?,
            };
            *score = tighten(self, at, Technique::Quick, *axis, effort, progress)?;
            Ok(())
        })?;

        attempts.lean_sort_by_key(|attempt| attempt.score);
        let mut effort = Effort::of_steps(attempts.iter().map(|a| a.effort.left()).sum());
        let progress = &mut progress.step(0.6, 1.0);
        for (index, Attempt { axis, at, score, .. }) in (0..).zip(&mut attempts) {
            let progress =
                &mut progress.step(index as f64 / count as f64, (index + 1) as f64 / count as f64);
            *score = tighten(self, at, Technique::Exact, *axis, &mut effort, progress)?;
        }
        Ok(attempts.into_iter().min_by_key(|attempt| attempt.score).map_or(first, |best| best.at))
    }

    /// A quick drawing, by which shapes can be compared.
    pub(super) fn draft(&self, progress: &mut Progress) -> Result<Coordinates> {
        let mut at = self
            .hung(&mut Effort::default(), progress)?
            .map_or_else(|| self.refined(Threads::ONE, progress), Ok)?;
        for axis in 0..2 {
            let separations = self.separations(&at, axis, progress)?;
            at[axis] = longest_paths(&self.pull[axis], separations.iter().copied(), progress)?;
        }
        Ok(at)
    }

    fn hung(&self, effort: &mut Effort, progress: &mut Progress) -> Result<Option<Coordinates>> {
        Ok(hang(self.skeleton, effort, progress)?.map(|points| self.segments.coordinates(&points)))
    }

    fn refined(&self, threads: Threads, progress: &mut Progress) -> Result<Coordinates> {
        refined(self.skeleton, &self.segments, &self.pull, [&[], &[]], threads, progress)
    }

    /// The runs of the mirror image have the same numbers.
    fn refined_in_mirror(&self, progress: &mut Progress) -> Result<Coordinates> {
        let mirrored = self.skeleton.transposed();
        let [y, x] = PointScene::new(&mirrored, progress)?.refined(Threads::ONE, progress)?;
        Ok([x, y])
    }
}

impl Scene for PointScene<'_> {
    fn pull(&self, axis: Axis) -> &[i32] {
        &self.pull[axis]
    }

    fn separations(
        &self,
        at: &Coordinates,
        axis: Axis,
        progress: &mut Progress,
    ) -> Result<Vec<Separation>> {
        let (ends, other) = (&self.segments.runs[axis].ends, &at[1 - axis]);
        let runs = (0..).zip(&at[axis]).map(|(run, &line)| (line as u32, run));
        let by_line = Lists::new(extent(at, axis) as usize, runs);
        let mut skyline = Skyline::new(extent(at, 1 - axis) as u32);
        let mut separations = Vec::with_capacity(2 * ends.len());
        for &run in by_line.iter().flatten() {
            progress.tick(1)?;
            let [from, to] = ends[run as usize].map_each(|end| other[end as usize] as u32);
            skyline.cover(from, to + 1, run, |seen| {
                if seen != NOTHING {
                    separations.push(Separation::unit([seen, run]));
                }
            });
        }
        Ok(separations)
    }
}
