//! A walk through the bend-minimum shapes of a connected graph, each judged by a quick drawing.

use super::moves::Moves;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::measure::{BEND, Figures};
use crate::base::progress::Progress;
use crate::exact::compact::aim::Aim;
use crate::exact::compact::points::PointScene;
use crate::exact::compact::skeleton::{Skeleton, Tracer};
use crate::exact::compact::tight::Scene;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Shape;
use crate::graph::Dart;

/// What a quick drawing takes for each vertex and bend.
pub(super) const STEPS_TO_JUDGE: u64 = 60;

const TRIES_PER_DART: usize = 2;

/// How much worse a step may be at the start of the walk: a corner seldom gains by moving alone.
const UPHILL: f64 = 3.0;

/// Replaces a shape by the best one that is met, starting from it or from `rival`.
pub(super) fn search(
    plane: &PlaneGraph,
    shape: &mut Shape,
    rival: Shape,
    aim: &Aim,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<()> {
    let rotations = &*plane.rotations;
    let steps = STEPS_TO_JUDGE * (rotations.vertex_count() as u64 + shape.bends);
    let mut skeleton = Skeleton::default();
    let mut judge = |shape: &Shape, effort: &mut Effort| {
        effort.spend(steps);
        judge(plane, shape, aim, &mut skeleton).0
    };
    let most_bends = |shape: &Shape| shape.turns.iter().map(|turns| turns.count()).max();
    let mut least = judge(shape, effort);
    if rival != *shape && most_bends(&rival) <= most_bends(shape) {
        let penalty = judge(&rival, effort);
        if penalty < least {
            (least, *shape) = (penalty, rival);
        }
    }

    let stars = rotations.stars();
    let mut moves = Moves::new(rotations, &stars, shape, progress)?;
    let most_bends = most_bends(shape).unwrap_or(0);
    let (mut current, mut penalty) = (shape.clone(), least);
    let tries = TRIES_PER_DART * rotations.tail.len();
    let at_first = effort.left();
    for tried in 0..tries {
        if effort.left() < steps {
            break;
        }
        let done = (tried as f64 / tries as f64).max(1.0 - effort.left() as f64 / at_first as f64);
        progress.report(done)?;
        let dart = Dart::new(moves.random.below(rotations.tail.len()));
        let count = moves.passes(&current, dart, most_bends).count();
        let Some(pass) = moves.passes(&current, dart, most_bends).nth(moves.random.below(count))
        else {
            continue;
        };
        if !moves.close(&current, pass, most_bends, effort) {
            continue;
        }
        moves.cycle.iter().for_each(|pass| pass.apply(&mut current));
        let other = judge(&current, effort);
        if other > penalty + UPHILL * (1.0 - done) {
            moves.cycle.iter().for_each(|pass| pass.reversed().apply(&mut current));
            continue;
        }
        penalty = other;
        if penalty < least {
            least = penalty;
            shape.clone_from(&current);
        }
    }
    Ok(())
}

/// The measure of a quick drawing, and the heading of the outer dart that gets it.
pub(super) fn judge(
    plane: &PlaneGraph,
    shape: &Shape,
    aim: &Aim,
    skeleton: &mut Skeleton,
) -> (f64, Heading) {
    let (rotations, heading) = (&*plane.rotations, Heading::EAST);
    let outer = plane.outer[0];
    let start = (rotations.tail[outer], rotations.rank[outer], heading);
    let (lengths, extents) = Progress::unheard(|progress| {
        Tracer::new(plane, shape, progress)?.trace(start, skeleton, progress)?;
        let scene = PointScene::new(skeleton, progress)?;
        let at = scene.draft(progress)?;
        Ok((scene.lengths(&at), scene.extents(&at)))
    });
    let is_corner = |&dart: &Dart| shape.angles[dart] == 3;
    let pairs_of_bends = shape.turns.iter().map(|turns| u64::from(turns.count()));
    let pairs_of_bends: u64 = pairs_of_bends.map(|bends| bends * bends.saturating_sub(1) / 2).sum();
    let missed = aim.turn * rotations.darts().filter(is_corner).count() as f64
        + BEND * pairs_of_bends as f64;
    let figures = Figures { bends: shape.bends, missed, ..Figures::default() };
    let (penalty, is_turned) = aim.judge_either_way(figures, lengths, extents);
    (penalty, heading.turned(-i32::from(is_turned)))
}
