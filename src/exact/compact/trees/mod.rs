//! Trees, drawn from their leaves up.
//!
//! A tree lies in one face and has no bend whatever its angles, so the refinement of that face knows
//! nothing of its sizes. Here each subtree gets a few layouts, and its parent picks those that fit
//! together. The same table chooses a tree's angles and, once they are fixed, its coordinates.

mod forest;
mod hang;
mod outline;
mod sieve;
mod table;

pub(super) use hang::hang;

use super::aim::Aim;
use super::skeleton::{Skeleton, SkeletonNode};
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use forest::Forest;
use table::{SubtreeDrawing, SubtreeTable};

/// Chooses the angles at the free nodes within the trees of a skeleton, and tells `place` of each of
/// their nodes with its neighbours: the parent, and then clockwise. Returns the steps that it took.
pub(crate) fn fold(
    skeleton: &Skeleton,
    aim: &Aim,
    progress: &mut Progress,
    is_free: &dyn Fn(SkeletonNode) -> bool,
    place: &mut dyn FnMut(SkeletonNode, [SkeletonNode; 4]),
) -> Result<u64> {
    let Some(mut forest) = Forest::of(skeleton, progress)? else { return Ok(0) };
    for (branch, stem) in forest.branches.iter_mut().zip(&forest.stems) {
        branch.is_free = is_free(stem.node);
    }
    let table = SubtreeTable::new(&forest.branches, aim.turn, progress)?;
    table.descend(&pick_roots(&forest, &table, aim), progress, |branch, children, _| {
        let stem = forest.stems[branch as usize];
        let [left, straight, right] = children
            .map(|child| child.map_or(SkeletonNode::NONE, |c| forest.stems[c as usize].node));
        place(stem.node, [stem.reversed(skeleton).node, left, straight, right]);
    })?;
    Ok(table.steps)
}

/// By root: its best layout.
fn pick_roots(forest: &Forest, table: &SubtreeTable, aim: &Aim) -> Vec<u8> {
    let penalty = |cost: f32, extent: [i32; 2]| {
        let figures = Figures { missed: cost.into(), ..Figures::default() };
        aim.judge_either_way(figures, [0; 2], extent).0
    };
    let layouts = |root: u32| (0u8..).zip(table.of(root));
    if forest.is_all {
        let pairs = layouts(0).flat_map(|first| layouts(1).map(move |second| (first, second)));
        let best = least(pairs.map(|((i, first), (j, second))| {
            let (stem, extent) = first.outline.face(&second.outline);
            (penalty(first.cost + second.cost + stem as f32, extent), [i, j])
        }));
        return best.to_vec();
    }
    let alone = |(pick, layout): (u8, &SubtreeDrawing)| {
        (penalty(layout.cost, layout.outline.extent()), pick)
    };
    (0..forest.roots as u32).map(|root| least(layouts(root).map(alone))).collect()
}

fn least<T>(scored: impl Iterator<Item = (f64, T)>) -> T {
    scored.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a subtree has a layout").1
}

/// A point moved so far in a heading.
fn moved(mut point: [i32; 2], heading: Heading, distance: i32) -> [i32; 2] {
    point[1 - heading.across()] += if heading.is_ascending() { distance } else { -distance };
    point
}
