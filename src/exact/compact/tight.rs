//! Shrinks a drawing along one axis at a time.
//!
//! A step keeps apart only the runs that see each other in the current drawing, which forgets the
//! arbitrary cuts of the refinement. The shortest edges under those constraints are the potentials of
//! a min-cost flow, and gathering comes near them in a fraction of the time. Every step leaves a valid
//! drawing, so the work may end after any of them.

use super::gather::{gathered, gathered_downward};
use super::longest_paths::Separation;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Axis;
use crate::base::progress::Progress;
use crate::flow::{self, Network, UNBOUNDED};

/// By axis and run. The least on each axis is 0.
pub(super) type Coordinates = [Vec<i32>; 2];

/// Steps stop when they gain nothing, or else after this many.
const MOST_STEPS: usize = 24;

/// How a step finds its coordinates.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Technique {
    /// By [gathering](super::gather).
    Quick,
    /// By min-cost flow.
    Exact,
}

impl Technique {
    /// For each run of its axis: what a quick step takes, and what an exact one needs to be tried.
    pub(super) const fn work(self) -> u64 {
        match self {
            Self::Quick => 40,
            Self::Exact => 400,
        }
    }
}

/// A drawing whose runs can move.
pub(super) trait Scene {
    /// By run: how much the total edge length grows when the run moves up by one.
    fn pull(&self, axis: Axis) -> &[i32];

    /// What must stay apart while only this axis changes.
    fn separations(
        &self,
        at: &Coordinates,
        axis: Axis,
        progress: &mut Progress,
    ) -> Result<Vec<Separation>>;

    /// Of the edges along each axis.
    fn lengths(&self, at: &Coordinates) -> [u64; 2] {
        [0, 1].map_each(|axis| {
            let runs = at[axis].iter().zip(self.pull(axis));
            runs.map(|(&at, &pull)| i64::from(at) * i64::from(pull)).sum::<i64>() as u64
        })
    }

    /// The grid lines on each axis.
    fn extents(&self, at: &Coordinates) -> [i32; 2] {
        [0, 1].map_each(|axis| extent(at, axis))
    }

    /// Area times total edge length, so that a percent of one is worth a percent of the other.
    fn score(&self, at: &Coordinates) -> u128 {
        let ([width, height], [across, down]) = (self.extents(at), self.lengths(at));
        width as u128 * height as u128 * u128::from(across + down)
    }
}

pub(super) fn extent(at: &Coordinates, axis: Axis) -> i32 {
    at[axis].iter().max().map_or(0, |last| last + 1)
}

/// Takes steps of one kind along the axes in turn, while they gain. Returns the score.
pub(super) fn tighten(
    scene: &impl Scene,
    at: &mut Coordinates,
    step: Technique,
    first: Axis,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<u128> {
    let (mut best, mut kept) = (scene.score(at), at.clone());
    let (at_first, mut in_vain) = (effort.left(), 0);
    for (taken, axis) in [first, 1 - first].into_iter().cycle().take(MOST_STEPS).enumerate() {
        let runs = at[axis].len() as u64;
        if in_vain == 2 || effort.left() < runs * step.work() {
            break;
        }
        effort.spend(runs * Technique::Quick.work());
        let (pull, separations) = (scene.pull(axis), scene.separations(at, axis, progress)?);
        at[axis] = match step {
            // Clusters never part, so they get further if they gather from both sides in turn.
            Technique::Quick if taken / 2 % 2 == 1 => {
                gathered_downward(pull, separations, progress)?
            }
            Technique::Quick => gathered(pull, separations, progress)?,
            Technique::Exact => shortest_edges(scene, at, axis, &separations, effort, progress)?,
        };
        progress.report(1.0 - effort.left() as f64 / at_first as f64)?;
        let score = scene.score(at);
        in_vain = if score < best { 0 } else { in_vain + 1 };
        if score < best {
            best = score;
            kept.clone_from(at);
        }
    }
    *at = kept;
    Ok(best)
}

fn shortest_edges(
    scene: &impl Scene,
    at: &Coordinates,
    axis: Axis,
    separations: &[Separation],
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Vec<i32>> {
    let (count, extent) = (at[axis].len(), extent(at, axis));
    let mut network = Network::new(count);
    // By run: whether a neighbour already keeps it inside the low and the high border.
    let mut is_held = vec![[false; 2]; count];
    for &Separation { low, high, gap } in separations {
        network.add_arc(high, low, 0..=UNBOUNDED, -gap);
        (is_held[high as usize][0], is_held[low as usize][1]) = (true, true);
    }
    // At this price a percent of extent is worth a percent of length, as in the score.
    let weight =
        (scene.lengths(at).iter().sum::<u64>() / extent as u64).clamp(1, count as u64) as i32;
    let (low_border, high_border) = (network.add_node(-weight), network.add_node(weight));
    for (run, (&pull, &[below, above])) in (0..).zip(scene.pull(axis).iter().zip(&is_held)) {
        network.add_supply(run, pull);
        if !below {
            network.add_arc(run, low_border, 0..=UNBOUNDED, 0);
        }
        if !above {
            network.add_arc(high_border, run, 0..=UNBOUNDED, -1);
        }
    }
    let start = at[axis].iter().copied().chain([0, extent]).map(i64::from);
    let potential = flow::improve_potentials(&network, start, effort, progress)?;
    let least = potential[..count].iter().copied().min().unwrap_or(0);
    Ok(potential[..count].iter().map(|&at| (at - least) as i32).collect())
}
