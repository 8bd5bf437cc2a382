//! Coordinates that keep what lies left of and above what in the caller's drawing.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::aim::Aim;
use super::longest_paths::Separation;
use super::points::PointScene;
use super::tight::{Coordinates, Scene, Technique, tighten};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::Axis;
use crate::base::lists::Lists;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::base::sort::FastSort;
use crate::base::threads::Threads;

/// What it costs a vertex to swap sides with all others on one axis, in edges of one pitch.
const SWAP: f64 = 24.0;

/// Rounds in which runs may pass one another.
const SORTING_ROUNDS: usize = 3;

/// Where a node lay: its rank on each axis.
#[derive(Clone, Copy, Default)]
pub(super) struct GivenPosition {
    pub(super) ranks: [i32; 2],
    /// A bend had no place of its own, and has one near its edge.
    pub(super) is_vertex: bool,
}

/// The better of the tightest drawing, and the tightest that has its runs in their old order as far
/// as the shape lets it.
pub(super) fn follow(
    scene: &PointScene,
    homes: &[GivenPosition],
    aim: &Aim,
    work: u64,
    threads: Threads,
    progress: &mut Progress,
) -> Result<Coordinates> {
    let tightest = scene.compact(work / 2, threads, &mut progress.step(0.0, 0.5))?;
    let sorting = SORTING_ROUNDS as u64 * Technique::Quick.work() * homes.len() as u64;
    let Some(mut work) = (work / 2).checked_sub(sorting) else { return Ok(tightest) };
    let targets = [0, 1].map_each(|axis| targets(scene, homes, axis));
    let mut at = tightest.clone();
    for axis in [0, 1].repeat(SORTING_ROUNDS) {
        at[axis] = sorted(&scene.separations(&at, axis, progress)?, &targets[axis]);
    }
    let order = [0, 1].map_each(|axis| {
        let mut runs: Vec<u32> = (0..).zip(&targets[axis]).filter(|p| p.1.1).map(|p| p.0).collect();
        runs.sort_unstable_by_key(|&run| at[axis][run as usize]);
        runs.windows(2).map(|pair| Separation { low: pair[0], high: pair[1], gap: 0 }).collect()
    });
    let in_order = InOrder { scene, order };
    tighten(&in_order, &mut at, Technique::Quick, 0, &mut work, &mut progress.step(0.6, 0.8))?;
    tighten(&in_order, &mut at, Technique::Exact, 0, &mut work, &mut progress.step(0.8, 1.0))?;
    let penalty = |at: &Coordinates| {
        let missed = 2.0 * SWAP * swaps(scene, homes, at) as f64 / homes.len() as f64;
        aim.judge(Figures { missed, ..Figures::default() }, scene.lengths(at), scene.extents(at))
    };
    Ok(if penalty(&at) < penalty(&tightest) { at } else { tightest })
}

/// By run: twice the mean rank of its vertices, or else of its bends, and whether it has a vertex.
fn targets(scene: &PointScene, homes: &[GivenPosition], axis: Axis) -> Vec<(i64, bool)> {
    let mut sums = vec![[(0, 0); 2]; scene.segments.count(axis)];
    for (runs, home) in scene.segments.of.iter().zip(homes) {
        let (sum, count) = &mut sums[runs[axis] as usize][usize::from(home.is_vertex)];
        (*sum, *count) = (*sum + i64::from(home.ranks[axis]), *count + 1);
    }
    let mean = |[bends, vertices]: [(i64, i64); 2]| {
        let (sum, count) = if vertices.1 > 0 { vertices } else { bends };
        (2 * sum / count, vertices.1 > 0)
    };
    sums.into_iter().map(mean).collect()
}

/// A line of its own for each run, in the order of the targets where the separations allow it.
fn sorted(separations: &[Separation], targets: &[(i64, bool)]) -> Vec<i32> {
    let later = Lists::new(targets.len(), separations.iter().map(|s| (s.low, s.high as usize)));
    let mut waiting = vec![0u32; targets.len()];
    later.all().iter().for_each(|&run| waiting[run] += 1);
    let entry = |run: usize| Reverse((targets[run].0, run));
    let mut ready: BinaryHeap<_> =
        (0..targets.len()).filter(|&run| waiting[run] == 0).map(entry).collect();
    let (mut lines, mut line) = (vec![0; targets.len()], 0);
    while let Some(Reverse((_, run))) = ready.pop() {
        (lines[run], line) = (line, line + 1);
        for &next in later.of(run) {
            waiting[next] -= 1;
            ready.extend((waiting[next] == 0).then(|| entry(next)));
        }
    }
    lines
}

/// The pairs of vertices that have swapped sides, counted on each axis.
fn swaps(scene: &PointScene, homes: &[GivenPosition], at: &Coordinates) -> u64 {
    let on_axis = |axis: Axis| {
        let vertices = scene.segments.points(at).zip(homes).filter(|(_, home)| home.is_vertex);
        let mut pairs: Vec<_> = vertices.map(|(now, home)| (now[axis], home.ranks[axis])).collect();
        pairs.fast_sort();
        let mut order: Vec<_> = (1..).zip(&pairs).map(|(place, pair)| (pair.1, place)).collect();
        order.fast_sort();
        // A Fenwick tree counts, for each vertex, those that lay before it and still do.
        let (mut counts, mut swaps) = (vec![0u32; order.len() + 1], 0);
        for (earlier, &(_, place)) in (0u64..).zip(&order) {
            let down = std::iter::successors(Some(place), |&i: &usize| {
                Some(i & (i - 1)).filter(|&i| i > 0)
            });
            swaps += earlier - down.map(|i| u64::from(counts[i])).sum::<u64>();
            let up = std::iter::successors(Some(place), |&i| Some(i + (1 << i.trailing_zeros())));
            up.take_while(|&i| i <= order.len()).for_each(|i| counts[i] += 1);
        }
        swaps
    };
    on_axis(0) + on_axis(1)
}

/// A scene whose runs may meet on a line, but not pass one another.
struct InOrder<'a> {
    scene: &'a PointScene<'a>,
    order: [Vec<Separation>; 2],
}

impl Scene for InOrder<'_> {
    fn pull(&self, axis: Axis) -> &[i32] {
        self.scene.pull(axis)
    }

    fn separations(
        &self,
        at: &Coordinates,
        axis: Axis,
        progress: &mut Progress,
    ) -> Result<Vec<Separation>> {
        let mut separations = self.scene.separations(at, axis, progress)?;
        separations.extend(&self.order[axis]);
        Ok(separations)
    }
}
