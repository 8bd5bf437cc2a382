//! Coordinates for a skeleton with trees: each is drawn alone, and the cycles around it see only
//! its bounding box.

use super::forest::{Forest, Stem};
use super::outline::Outline;
use super::table::SubtreeTable;
use super::{moved, pick_roots};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::exact::compact::aim::Aim;
use crate::exact::compact::longest_paths::Separation;
use crate::exact::compact::refine::refined;
use crate::exact::compact::segments::Segments;
use crate::exact::compact::skeleton::{Skeleton, SkeletonNode};

/// A point for each node, or `None` if no tree has a corner or a fork.
pub(crate) fn hang(
    skeleton: &Skeleton,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<Vec<[i32; 2]>>> {
    let Some(forest) = Forest::of(skeleton, progress)? else { return Ok(None) };
    if forest.branches.iter().all(|branch| matches!(branch.children, [None, _, None])) {
        return Ok(None);
    }
    let table = SubtreeTable::new(&forest.branches, Aim::SQUARE.turn, progress)?;
    effort.spend(table.steps);
    let picks = pick_roots(&forest, &table, &Aim::SQUARE);
    let outlines: Vec<Outline> =
        (0..).zip(&picks).map(|(root, &pick)| table.of(root)[usize::from(pick)].outline).collect();
    let mut points = if forest.is_all {
        let (mut points, stem) = (vec![[0; 2]; skeleton.neighbours.len()], forest.stems[0]);
        points[stem.node] = moved([0; 2], stem.heading, outlines[0].face(&outlines[1]).0);
        points
    } else {
        place_roots(skeleton, &forest, &outlines, progress)?
    };
    table.descend(&picks, progress, |branch, children, lengths| {
        let parent = points[forest.stems[branch as usize].node];
        for (child, length) in children.into_iter().zip(lengths) {
            if let Some(Stem { node, heading }) = child.map(|child| forest.stems[child as usize]) {
                points[node] = moved(parent, heading, length);
            }
        }
    })?;
    Ok(Some(points))
}

/// The cycles of a skeleton, with a rectangle or a line for each tree.
struct Core {
    skeleton: Skeleton,
    /// The edges that must be longer than 1, each by a node and a heading.
    lengths: Vec<(SkeletonNode, Heading, i32)>,
}

/// By node: the points of those on cycles and of the roots.
fn place_roots(
    skeleton: &Skeleton,
    forest: &Forest,
    outlines: &[Outline],
    progress: &mut Progress,
) -> Result<Vec<[i32; 2]>> {
    let mut renamed = vec![SkeletonNode(0); skeleton.neighbours.len()];
    forest.stems[forest.roots..].iter().for_each(|stem| renamed[stem.node] = SkeletonNode::NONE);
    let mut core = Core { skeleton: Skeleton::default(), lengths: Vec::new() };
    for name in renamed.iter_mut().filter(|name| **name != SkeletonNode::NONE) {
        *name = core.skeleton.add_node();
    }
    for node in skeleton.nodes().filter(|&node| renamed[node] != SkeletonNode::NONE) {
        let rename =
            |other: SkeletonNode| if other == SkeletonNode::NONE { other } else { renamed[other] };
        core.skeleton.neighbours[renamed[node]] = skeleton.neighbours[node].map_each(rename);
    }
    for (stem, outline) in forest.stems.iter().zip(outlines) {
        core.add_bounds(renamed[stem.node], stem.heading, outline);
    }
    let placed = core.place(progress)?;
    let mut points: Vec<_> =
        renamed.iter().map(|name| placed.get(name.index()).copied().unwrap_or_default()).collect();
    for (stem, outline) in forest.stems.iter().zip(outlines) {
        points[stem.node] = moved(points[stem.node], stem.heading, outline.back());
    }
    Ok(points)
}

impl Core {
    /// Walks clockwise round the bounds of a tree, from where its stem enters them.
    fn add_bounds(&mut self, entry: SkeletonNode, heading: Heading, outline: &Outline) {
        let ([across, along], [left, right]) =
            (outline.extent(), outline.wings.map_each(|w| w.width));
        let depth = (along - 1).max(i32::from(across > 1));
        let sides = [(-1, left), (0, depth), (1, left + right), (2, depth), (3, right)];
        let sides = if across == 1 { &sides[1..2] } else { &sides[..] };
        let mut sides = sides.iter().filter(|&&(_, length)| length > 0).peekable();
        let mut node = entry;
        while let Some(&(turns, length)) = sides.next() {
            let closes = across > 1 && sides.peek().is_none();
            let next = if closes { entry } else { self.skeleton.add_node() };
            self.skeleton.link(node, heading.turned(turns), next);
            self.lengths.extend((length > 1).then_some((node, heading.turned(turns), length)));
            node = next;
        }
    }

    fn place(&self, progress: &mut Progress) -> Result<Vec<[i32; 2]>> {
        let segments = Segments::new(&self.skeleton, progress)?;
        let mut lengths = [Vec::new(), Vec::new()];
        for &(node, heading, gap) in &self.lengths {
            let (axis, next) =
                (1 - heading.across(), self.skeleton.neighbours[node][heading.index()]);
            let ends = if heading.is_ascending() { [node, next] } else { [next, node] };
            let [low, high] = ends.map_each(|end| segments.of[end][axis]);
            lengths[axis].push(Separation { low, high, gap });
        }
        let pull = [segments.pull(0), segments.pull(1)];
        let at = refined(
            &self.skeleton,
            &segments,
            &pull,
            [&lengths[0], &lengths[1]],
            Threads::ONE,
            progress,
        )?;
        Ok(segments.points(&at).collect())
    }
}
