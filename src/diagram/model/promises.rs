//! Whether a layout that was made without some demands in mind keeps them.

use hashbrown::HashSet;

use super::{Body, Diagram, Layout, crossings};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::exact::embed::Faces;
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge, Vertex};

impl Diagram {
    /// Whether a dart may leave its node anywhere, and by itself.
    pub(crate) fn is_free(&self, dart: Dart) -> bool {
        let end = self.ends[dart];
        end.sides == Sides::ANY
            && end.order.is_none()
            && (end.terminal.is_none() || !self.links[dart.edge()].is_shared)
    }

    /// Whether an edge is a loop that may lie anywhere on its node.
    pub(crate) fn is_plain_loop(&self, edge: Edge) -> bool {
        let is_plain = |&dart: &Dart| self.is_free(dart) && self.ends[dart].turn.is_none();
        self.is_loop(edge) && edge.darts().iter().all(is_plain)
    }

    /// By node: whether it is a box all of whose darts are free.
    pub(crate) fn plain_boxes(&self) -> Vec<bool> {
        let is_plain = |node: Vertex| {
            self.nodes[node].kind == Body::Box && self.star(node).iter().all(|&it| self.is_free(it))
        };
        self.graph.vertices().map(is_plain).collect()
    }

    pub(crate) fn share_a_port(&self, darts: [Dart; 2]) -> bool {
        let [a, b] = darts.map_each(|dart| self.ends[dart].terminal);
        a.is_some() && a == b
    }

    /// Whether `low` may lie next before `high` along a side, at another point.
    pub(crate) fn may_precede(&self, darts: [Dart; 2]) -> bool {
        let [low, high] = darts.map_each(|dart| self.ends[dart]);
        self.nodes[self.graph.tail[darts[0]]].kind != Body::Point
            && low.order.zip(high.order).is_none_or(|(low, high)| low < high)
            && (low.offset.is_some() || high.offset.is_none())
    }

    /// Darts of a node without which the others that have a route keep their sides, orders and
    /// terminals.
    pub(crate) fn off_their_ports(&self, layout: &Layout, node: Vertex) -> Vec<Dart> {
        let exit = |&dart: &Dart| {
            layout.exit(dart).map(|(place, side)| (side.index(), place[side.across()], dart))
        };
        let mut exits: Vec<_> = self.star(node).iter().filter_map(exit).collect();
        exits.lean_sort();
        let mut off = Vec::new();
        for side in exits.chunk_by(|a, b| a.0 == b.0) {
            let (mut last, mut order, mut terminals) = (None, None, HashSet::new());
            for &(side, at, dart) in side {
                let end = self.ends[dart];
                let follows = last.is_none_or(|(its, before)| match its == at {
                    true => self.share_a_port([before, dart]),
                    false => {
                        self.may_precede([before, dart])
                            && (end.order.is_none() || order < end.order)
                            && end.terminal.is_none_or(|it| !terminals.contains(&i64::from(it)))
                    }
                });
                if follows && end.sides.has(Heading::ALL[side]) {
                    (last, order) = (Some((at, dart)), order.max(end.order));
                    terminals.extend(end.terminal.map(i64::from));
                } else {
                    off.push(dart);
                }
            }
        }
        off
    }

    /// Whether outer faces are named, and nothing comes before them.
    pub(crate) fn owes_outer_faces(&self) -> bool {
        !self.outer.is_empty()
            && self.rank_sets.is_empty()
            && !self.has_frames()
            && !self.links.iter().any(|link| link.is_shared)
    }

    /// Whether a layout has the kept embedding, if there is one, and the outer faces.
    pub(crate) fn keeps_embedding(&self, layout: &Layout) -> bool {
        let is_kept = self.parameters.keeps_embedding;
        if !is_kept && self.outer.is_empty() || crossings(self, layout) > 0 {
            return !is_kept;
        }
        // Edges that leave together have no order, so theirs is taken as given.
        let (mut drawn, mut angles) = (self.graph.clone(), vec![0; self.ends.len()]);
        for node in self.graph.vertices() {
            let mut star = self.star(node).to_vec();
            star.lean_sort_by_key(|&dart| self.graph.rank[dart]);
            let differs = |index: &usize| layout.around(star[*index]) != layout.around(star[0]);
            let first = (0..star.len()).rev().find(differs).map_or(0, |last| last + 1);
            star.rotate_left(first);
            star.lean_sort_by_key(|&dart| layout.around(dart));
            drawn.set_order(&star);
            for (index, &dart) in star.iter().enumerate() {
                let before = star[(index + star.len() - 1) % star.len()];
                let [from, to] = [before, dart]
                    .map_each(|dart| layout.around(dart).map_or(0, |(side, _)| side as i64));
                angles[dart] = to - from + if index == 0 { 4 } else { 0 };
                if is_kept
                    && self.graph.rank[dart] != (self.graph.rank[before] + 1) % star.len() as u32
                {
                    return false;
                }
            }
        }
        let left_turns = |&dart: &Dart| {
            let heading = |ends: &[[i64; 2]]| Heading::between(ends[0], ends[1]);
            let bends = layout.routes[dart.edge()].windows(3);
            let along: i64 =
                bends.map(|p| i64::from(heading(p).turns_to(heading(&p[1..]))) - 2).sum();
            2 - angles[dart] + if dart.is_forward() { along } else { -along }
        };
        let faces = Faces::new(&drawn);
        self.outer
            .iter()
            .all(|&dart| faces.walk(faces.left[dart]).iter().map(left_turns).sum::<i64>() < 0)
    }
}
