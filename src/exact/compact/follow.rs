//! Coordinates that keep what lies left of and above what in the caller's drawing.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::aim::Aim;
use super::guide::Guide;
use super::longest_paths::{Separation, longest_paths};
use super::points::PointScene;
use super::refine::refine;
use super::tight::{Coordinates, Scene, Technique, tighten};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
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

/// The quick steps that an edit gets whatever the effort.
const LEAST_STEPS: u64 = 2;

/// With fewer quick steps than this, an edit is not drawn a second time.
const STEPS_FOR_RIVAL: u64 = 16;

/// How many new runs fit between two targets.
const ROOM: i64 = 1 << 24;

/// How much the old place of a node counts.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Standing {
    #[default]
    New,
    /// Its place may be a guess, near its edge.
    Bend,
    Vertex,
}

/// Where a node lay: its rank on each axis.
#[derive(Clone, Copy, Default)]
pub(super) struct GivenPosition {
    pub(super) ranks: [i32; 2],
    pub(super) standing: Standing,
}

/// Where a run should lie, and on whose word.
type RunTarget = (i64, Standing);

/// The better of a tight drawing, and the tightest that has its runs in their old order as far as
/// the shape lets it. After an edit, the first is made from the second unless much is new.
pub(super) fn follow(
    scene: &PointScene,
    homes: &[GivenPosition],
    is_edit: bool,
    aim: &Aim,
    mut effort: Effort,
    threads: Threads,
    progress: &mut Progress,
) -> Result<Coordinates> {
    let old = homes.iter().filter(|home| home.standing == Standing::Vertex).count();
    let new = homes.iter().filter(|home| home.standing == Standing::New).count();
    let step = Technique::Quick.work() * homes.len() as u64;
    let mut half = effort.share(1, 2);
    let left = half.left().saturating_sub(SORTING_ROUNDS as u64 * step);
    if old == 0 || left == 0 && !is_edit {
        return scene.compact(half, threads, progress);
    }
    let mut ordering = Effort::of_steps(left.max(LEAST_STEPS * step));
    let targets = [0, 1].map_each(|axis| targets(scene, homes, axis));
    let mut at = in_order(scene, &targets, &mut progress.step(0.0, 0.3))?;
    let order = [0, 1]
        .map_each(|axis| chain(&at[axis], &|run| targets[axis][run].1 == Standing::Vertex, &|_| 0));
    let in_order = InOrder { scene, order };
    for technique in [Technique::Quick, Technique::Exact] {
        tighten(&in_order, &mut at, technique, 0, &mut ordering, &mut progress.step(0.3, 0.6))?;
    }
    let (mut tight, progress) = (at.clone(), &mut progress.step(0.6, 1.0));
    if !is_edit || new > old {
        tight = scene.compact(half, threads, progress)?;
    } else if half.left() >= STEPS_FOR_RIVAL * step {
        for technique in [Technique::Quick, Technique::Exact] {
            tighten(scene, &mut tight, technique, 0, &mut half, progress)?;
        }
    }
    let penalty = |at: &Coordinates| {
        let missed = 2.0 * SWAP * swaps(scene, homes, at) as f64 / homes.len() as f64;
        aim.judge(Figures { missed, ..Figures::default() }, scene.lengths(at), scene.extents(at))
    };
    Ok(if tight != at && penalty(&tight) <= penalty(&at) { tight } else { at })
}

/// A drawing whose runs lie in the order of their targets, and on one line if they have the same, as
/// far as the shape lets them.
fn in_order(
    scene: &PointScene,
    targets: &[Vec<RunTarget>; 2],
    progress: &mut Progress,
) -> Result<Coordinates> {
    let sort = |axis: Axis, cuts: &[[u32; 2]]| {
        let pairs = scene.segments.runs[axis].edges.iter().chain(cuts);
        sorted(&pairs.map(|&pair| Separation::unit(pair)).collect::<Vec<_>>(), &targets[axis])
    };
    let wish = [0, 1].map_each(|axis| sort(axis, &[]));
    let guide = Guide::new(&scene.segments, &wish, progress)?;
    let cut = |sides: &mut _, order: &mut _| guide.cut(sides, order);
    let cuts = refine(scene.skeleton, &scene.segments, Some(&cut), progress)?;
    let mut at = [0, 1].map_each(|axis| sort(axis, &cuts[axis]));
    drop((guide, cuts));
    for axis in [0, 1].repeat(SORTING_ROUNDS) {
        if at[axis] != wish[axis] {
            at[axis] = sorted(&scene.separations(&at, axis, progress)?, &targets[axis]);
        }
    }
    for axis in [0, 1] {
        let mut separations = scene.separations(&at, axis, progress)?;
        let gap = |[a, b]: [usize; 2]| i32::from(targets[axis][a].0 != targets[axis][b].0);
        separations.extend(chain(&at[axis], &|_| true, &gap));
        at[axis] = longest_paths(scene.pull(axis), separations.iter().copied(), progress)?;
    }
    Ok(at)
}

/// Keeps some runs in the order of their lines, each with a gap to the next.
fn chain(
    lines: &[i32],
    has: &dyn Fn(usize) -> bool,
    gap: &dyn Fn([usize; 2]) -> i32,
) -> Vec<Separation> {
    let runs = (0..lines.len()).filter(|&run| has(run)).map(|run| (lines[run] as u32, run));
    let by_line = Lists::new(lines.iter().max().map_or(0, |&last| last as usize + 1), runs);
    let link = |pair: &[usize]| Separation {
        low: pair[0] as u32,
        high: pair[1] as u32,
        gap: gap([pair[0], pair[1]]),
    };
    by_line.all().windows(2).map(link).collect()
}

/// By run: the mean rank of its vertices, or else of its bends. A new run lies right beside one that
/// an edge ties it to.
fn targets(scene: &PointScene, homes: &[GivenPosition], axis: Axis) -> Vec<RunTarget> {
    let mut sums = vec![(0, 0, Standing::New); scene.segments.count(axis)];
    for (runs, home) in scene.segments.of.iter().zip(homes) {
        let (sum, count, standing) = &mut sums[runs[axis] as usize];
        if home.standing > *standing {
            (*sum, *count, *standing) = (0, 0, home.standing);
        }
        if home.standing == *standing {
            (*sum, *count) = (*sum + i64::from(home.ranks[axis]), *count + 1);
        }
    }
    let mean = |(sum, count, standing): (i64, i64, _)| (2 * sum / count * ROOM, standing);
    let mut targets: Vec<RunTarget> = sums.into_iter().map(mean).collect();
    let mut is_set: Vec<_> = targets.iter().map(|target| target.1 != Standing::New).collect();
    let mut ties = Vec::new();
    for &[low, high] in &scene.segments.runs[axis].edges {
        if !(is_set[low as usize] && is_set[high as usize]) {
            ties.extend([(low, (high, 1i32)), (high, (low, -1))]);
        }
    }
    let beside = Lists::new(targets.len(), ties.iter().copied());
    let mut reached: VecDeque<_> =
        ties.iter().map(|tie| tie.0).filter(|&run| is_set[run as usize]).collect();
    while let Some(run) = reached.pop_front() {
        for &(other, way) in beside.of(run as usize) {
            if !std::mem::replace(&mut is_set[other as usize], true) {
                targets[other as usize].0 = targets[run as usize].0 + i64::from(way);
                reached.push_back(other);
            }
        }
    }
    targets
}

/// A line of its own for each run, in the order of the targets where the separations allow it.
fn sorted(separations: &[Separation], targets: &[RunTarget]) -> Vec<i32> {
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
        let vertices = scene
            .segments
            .points(at)
            .zip(homes)
            .filter(|(_, home)| home.standing == Standing::Vertex);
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
