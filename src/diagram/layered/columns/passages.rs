//! A title at the back or the front of a frame needs a stretch that no edge passes. It lies after a
//! *post*: the frame's low wall, or an item whose edges pass there.
//!
//! ```text
//!     .---|--------|-.
//!     |   |Title   | |
//!     |  [ ]      [ ]|
//! ```

use super::Strip;
use crate::base::arrays::pairs;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{ItemId, Stuff};
use crate::diagram::layered::view::{DOWN, FACES, UP};
use crate::flow::Differences;
use crate::graph::Vertex;

/// An edge through the title's side of a frame, or one of its two walls.
#[derive(Clone, Copy)]
struct FramePassage {
    frame: Vertex,
    item: ItemId,
    /// An unknown, and the distance from it.
    anchor: (u32, i64),
}

impl FramePassage {
    fn x(&self, x: &[i64]) -> i64 {
        x[self.anchor.0 as usize] + self.anchor.1
    }
}

impl Strip<'_> {
    /// Whether a frame's title may lie anywhere along its side, and not just at the start.
    pub(super) fn title_floats(&self, frame: Vertex) -> bool {
        self.diagram.nodes[frame].title.is_some_and(|place| place.halves > 0)
    }

    fn title_length(&self, frame: Vertex) -> Option<i64> {
        FACES.iter().find_map(|&face| self.titles.length(frame, face))
    }

    /// By frame, and then from left to right as far as items tell.
    fn passages(&self, progress: &mut Progress) -> Result<Vec<FramePassage>> {
        let (diagram, lattice) = (self.diagram, self.lattice);
        // An item, its anchor, and unless it is a wall the end and the row at which it may pass frames.
        let mut passing = Vec::new();
        for frame in diagram.graph.vertices().filter(|&frame| self.title_length(frame).is_some()) {
            passing.extend(lattice.walls[frame].map(|item| (item, (item.0, 0), (UP, 0))));
        }
        if passing.is_empty() {
            return Ok(Vec::new());
        }
        let mut add = |item, at: (usize, u32), anchor| passing.push((item, anchor, at));
        for end in [UP, DOWN] {
            for hop in &lattice.hops {
                let row = hop.channel + 1 - end as u32;
                add(hop.items[1 - end], (end, row), self.anchor(hop, 1 - end));
            }
            for wire in lattice.item_ids().filter(|&it| lattice.items[it].stuff == Stuff::Wire) {
                if lattice.fan(wire, end).is_empty() {
                    add(wire, (end, lattice.items[wire].rows[end]), (wire.0, 0));
                }
            }
        }
        // One edge may pass many frames, so the edges are sorted and not their passages.
        passing.lean_sort_by_key(|it| self.order.keys[it.0]);
        let mut found = vec![Vec::new(); diagram.nodes.len()];
        for (item, anchor, place) in passing {
            progress.tick(1)?;
            let mut add = |frame: Vertex| found[frame].push(FramePassage { frame, item, anchor });
            let Stuff::Wall(frame, _) = lattice.items[item].stuff else {
                let (end, row) = place;
                let around = std::iter::successors(lattice.items[item].frame, |&it| {
                    diagram.nodes[it].parent
                });
                let passed = around.take_while(|&frame| lattice.items[frame].rows[end] == row);
                passed
                    .filter(|&frame| self.titles.length(frame, FACES[end]).is_some())
                    .for_each(add);
                continue;
            };
            add(frame);
        }
        Ok(found.concat())
    }

    /// Gives each title that floats the gap that it must widen least, and of those the nearest to its place.
    pub(in crate::diagram::layered) fn choose_posts(
        &mut self,
        x: &[i64],
        progress: &mut Progress,
    ) -> Result<()> {
        let passages = self.passages(progress)?;
        self.posts = self.lattice.walls.iter().map(|walls| walls[0]).collect();
        for own in passages.chunk_by(|a, b| a.frame == b.frame) {
            progress.tick(own.len())?;
            let (frame, width) = (own[0].frame, own[own.len() - 1].x(x) - own[0].x(x));
            let Some(place) = self.diagram.nodes[frame].title else { continue };
            let wanted = own[0].x(x) + width * i64::from(place.halves) / 2;
            let length = self.title_length(frame).unwrap_or(0);
            let gaps = pairs(own).filter(|[a, b]| a.item != b.item && self.title_floats(frame));
            let best = gaps.min_by_key(|[a, b]| {
                let [low, high] = [a.x(x), b.x(x)];
                ((length + low - high).max(0), (low - wanted).max(wanted - high))
            });
            best.into_iter().for_each(|[post, _]| self.posts[frame] = post.item);
        }
        Ok(())
    }

    /// Before there are posts, a title that floats takes no room.
    pub(super) fn keep_titles_clear(
        &self,
        system: &mut Differences,
        progress: &mut Progress,
    ) -> Result<()> {
        for own in self.passages(progress)?.chunk_by(|a, b| a.frame == b.frame) {
            progress.tick(own.len())?;
            let (frame, length) = (own[0].frame, self.title_length(own[0].frame).unwrap_or(0));
            let start = (!self.title_floats(frame)).then_some(own[0].item);
            let Some(post) = self.posts.get(frame.index()).copied().or(start) else { continue };
            let mut items =
                own.chunk_by(|a, b| a.item == b.item).skip_while(|it| it[0].item != post);
            let (Some(before), Some(after)) = (items.next(), items.next()) else { continue };
            // An item's pins move with it, so only the outermost count.
            let [mut before, mut after] = [before, after].map(<[_]>::to_vec);
            for (passages, sign) in [(&mut before, -1), (&mut after, 1)] {
                passages.lean_sort_by_key(|it| (it.anchor.0, sign * it.anchor.1));
                passages.dedup_by_key(|it| it.anchor.0);
            }
            for (low, high) in
                before.iter().flat_map(|a| after.iter().map(move |b| (a.anchor, b.anchor)))
            {
                system.separate(low.0, high.0, low.1 + length - high.1);
            }
        }
        Ok(())
    }

    /// By node: how far from its low wall a frame's title starts.
    pub(in crate::diagram::layered) fn title_starts(
        &self,
        x: &[i64],
        progress: &mut Progress,
    ) -> Result<Vec<i64>> {
        let mut starts = vec![0; self.lattice.walls.len()];
        for it in self.passages(progress)?.iter().filter(|it| self.posts[it.frame] == it.item) {
            starts[it.frame] = starts[it.frame].max(it.x(x) - x[it.frame]);
        }
        Ok(starts)
    }
}
