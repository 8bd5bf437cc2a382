//! Shrinks a drawing along one axis at a time.
//!
//! A step keeps apart only the runs that see each other in the current drawing, which forgets the
//! arbitrary cuts of the refinement. The shortest edges under those constraints are the potentials of
//! a min-cost flow. Every step leaves a valid drawing, so the work may end after any of them.

use super::longest_paths::{Separation, longest_paths};
use crate::base::heading::Axis;
use crate::flow::{self, Network, UNBOUNDED};

/// By axis and run. The least on each axis is 0.
pub(super) type Coordinates = [Vec<i32>; 2];

/// Rounds stop when they gain nothing, or else after this many.
const ROUNDS: usize = 12;

/// The work of a round that solves no flow, for each run.
pub(super) const SWEEP_WORK: u64 = 6;

/// A round tries flow if it has this much work left for each run.
pub(super) const FLOW_WORK: u64 = 200;

/// What a unit of distance from a wish costs, in units of edge length.
const WISH_WEIGHT: i32 = 2;

/// A drawing whose runs can move.
pub(super) trait Scene {
    /// By run: how much the total edge length grows when the run moves up by one.
    fn pull(&self, axis: Axis) -> &[i32];

    /// What must stay apart while only this axis changes.
    fn separations(&self, at: &Coordinates, axis: Axis) -> Vec<Separation>;

    /// How far a run reaches above its coordinate, with the room that it keeps free.
    fn reach(&self, axis: Axis, run: usize) -> i32;

    /// Distances that should be met exactly, unless that makes other edges much longer.
    fn wishes(&self, _axis: Axis) -> &[Separation] {
        &[]
    }

    /// The total edge length if all runs were at 0.
    fn base_length(&self) -> i64 {
        0
    }

    fn extent(&self, at: &Coordinates, axis: Axis) -> i32 {
        at[axis].iter().enumerate().map(|(run, at)| at + self.reach(axis, run)).max().unwrap_or(0)
    }

    fn length(&self, at: &Coordinates) -> i64 {
        let mut length = self.base_length();
        for (axis, at) in at.iter().enumerate() {
            let runs = at.iter().zip(self.pull(axis));
            length += runs.map(|(&at, &pull)| i64::from(at) * i64::from(pull)).sum::<i64>();
            for wish in self.wishes(axis) {
                let distance = i64::from(at[wish.high as usize] - at[wish.low as usize]);
                length += i64::from(WISH_WEIGHT) * (distance - i64::from(wish.gap)).abs();
            }
        }
        length
    }

    /// Area times total edge length, so that a percent of one is worth a percent of the other.
    fn score(&self, at: &Coordinates) -> u128 {
        self.extent(at, 0) as u128 * self.extent(at, 1) as u128 * self.length(at) as u128
    }
}

/// Takes cheap rounds while they gain, and then exact ones. Returns the score.
pub(super) fn tighten(
    scene: &impl Scene,
    at: &mut Coordinates,
    first: Axis,
    work: &mut u64,
) -> u128 {
    let runs = (at[0].len() + at[1].len()) as u64;
    let (mut best, mut kept) = (scene.score(at), at.clone());
    for is_exact in [false, true] {
        for _ in 0..ROUNDS {
            if *work < runs * if is_exact { FLOW_WORK } else { SWEEP_WORK } {
                break;
            }
            *work -= runs * SWEEP_WORK;
            for axis in [first, 1 - first] {
                let separations = scene.separations(at, axis);
                at[axis] = if is_exact {
                    shortest_edges(scene, at, axis, &separations, work)
                } else {
                    longest_paths(scene.pull(axis), separations.iter().copied())
                };
            }
            let score = scene.score(at);
            if score >= best {
                break;
            }
            best = score;
            kept.clone_from(at);
        }
        at.clone_from(&kept);
    }
    best
}

fn shortest_edges(
    scene: &impl Scene,
    at: &Coordinates,
    axis: Axis,
    separations: &[Separation],
    work: &mut u64,
) -> Vec<i32> {
    let (count, extent) = (at[axis].len(), scene.extent(at, axis));
    let mut network = Network::new(count);
    // By run: whether a neighbour already keeps it inside the low and the high border.
    let mut is_held = vec![[false; 2]; count];
    for &Separation { low, high, gap } in separations {
        network.add_arc(high, low, 0..=UNBOUNDED, -gap);
        let (low, high) = (low as usize, high as usize);
        is_held[high][0] |= gap >= 0;
        is_held[low][1] |= gap + scene.reach(axis, high) >= scene.reach(axis, low);
    }
    for wish in scene.wishes(axis) {
        network.add_arc(wish.high, wish.low, -WISH_WEIGHT..=WISH_WEIGHT, -wish.gap);
    }
    // At this price a percent of extent is worth a percent of length, as in the score.
    let weight = (scene.length(at) / i64::from(extent)).clamp(1, count as i64) as i32;
    let (low_border, high_border) = (network.add_node(-weight), network.add_node(weight));
    for (run, (&pull, &[below, above])) in (0..).zip(scene.pull(axis).iter().zip(&is_held)) {
        network.add_supply(run, pull);
        if !below {
            network.add_arc(run, low_border, 0..=UNBOUNDED, 0);
        }
        if !above {
            network.add_arc(high_border, run, 0..=UNBOUNDED, -scene.reach(axis, run as usize));
        }
    }
    let start = at[axis].iter().copied().chain([0, extent]).map(i64::from);
    let potential = flow::improve_potentials(&network, start, work);
    let least = potential[..count].iter().copied().min().unwrap_or(0);
    potential[..count].iter().map(|&at| (at - least) as i32).collect()
}
