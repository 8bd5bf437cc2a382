//! The frames that the embedding has to know of, and the way from one of them to another.

use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::Vertex;

/// The inside of a frame with walls, or with `None` what lies outside them all.
pub(super) type FrameRegion = Option<Vertex>;

/// A frame round a single node has no walls: it is drawn round that node afterwards, and so changes
/// nothing. An empty frame is a box.
pub(super) struct Regions<'a> {
    diagram: &'a Diagram,
    /// The frames with walls, each after those inside it.
    pub(super) frames: Vec<Vertex>,
    /// By node: the region around it.
    pub(super) around: Vec<FrameRegion>,
    /// By node: the region of its vertex. That of a frame with walls lies inside them.
    pub(super) home: Vec<FrameRegion>,
}

impl<'a> Regions<'a> {
    pub(super) fn new(diagram: &'a Diagram) -> Self {
        let mut held = vec![0; diagram.nodes.len()];
        for node in diagram.graph.vertices() {
            if let Some(frame) = diagram.nodes[node].parent {
                held[frame] += 1 + usize::from(diagram.has_loop(node));
            }
        }
        let mut preorder: Vec<Vertex> = diagram.graph.vertices().collect();
        if diagram.has_frames() {
            preorder.lean_sort_by_key(|&node| diagram.nodes[node].nest.start);
        }
        let (mut frames, mut around, mut home) =
            (Vec::new(), vec![None; held.len()], vec![None; held.len()]);
        for node in preorder {
            around[node] = diagram.nodes[node].parent.and_then(|frame| home[frame]);
            let has_walls = held[node] > usize::from(diagram.star(node).is_empty());
            home[node] = if has_walls { Some(node) } else { around[node] };
            frames.extend(has_walls.then_some(node));
        }
        frames.reverse();
        Self { diagram, frames, around, home }
    }

    /// A number that is greater for each region inside this one.
    pub(super) fn level(&self, region: FrameRegion) -> u32 {
        region.map_or(0, |frame| self.diagram.nodes[frame].nest.start + 1)
    }

    pub(super) fn holds(&self, outer: FrameRegion, inner: FrameRegion) -> bool {
        outer == inner
            || outer.is_none_or(|outer| inner.is_some_and(|it| self.diagram.holds(outer, it)))
    }

    /// The frames that the way from one region to another leaves.
    pub(super) fn left(&self, from: FrameRegion, to: FrameRegion) -> impl Iterator<Item = Vertex> {
        let outward = std::iter::successors(from, |&frame| self.around[frame]);
        outward.take_while(move |&frame| !self.holds(Some(frame), to))
    }

    /// The frames that it passes, in order, each with whether it leaves it.
    pub(super) fn passed(&self, [from, to]: [FrameRegion; 2]) -> Vec<(Vertex, bool)> {
        let mut passed: Vec<_> = self.left(from, to).map(|frame| (frame, true)).collect();
        let turn = passed.len();
        passed.extend(self.left(to, from).map(|frame| (frame, false)));
        passed[turn..].reverse();
        passed
    }

    /// The innermost region that holds both.
    pub(super) fn common(&self, [one, other]: [FrameRegion; 2]) -> FrameRegion {
        self.left(one, other).last().map_or(one, |frame| self.around[frame])
    }

    /// If the way leads from one frame to another beside it: a number for that pair, and their nodes.
    pub(super) fn link(&self, [one, other]: [FrameRegion; 2]) -> Option<(i64, u32)> {
        let (a, b) = (self.left(one, other).last()?, self.left(other, one).last()?);
        let nodes = self.diagram.nodes[a].nest.len() + self.diagram.nodes[b].nest.len();
        Some((i64::from(a.min(b).0) << 32 | i64::from(a.max(b).0), nodes as u32))
    }

    pub(super) fn is_on_the_way(&self, region: FrameRegion, ends: [FrameRegion; 2]) -> bool {
        self.holds(region, ends[0]) != self.holds(region, ends[1]) || region == self.common(ends)
    }
}
