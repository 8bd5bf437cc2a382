//! Whether a layout that was made without some demands in mind keeps them.

use super::{Diagram, Layout, crossings};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::exact::embed::Faces;
use crate::graph::{Dart, Vertex};

impl Diagram {
    /// Whether `low` may lie next before `high` along a side.
    pub(crate) fn may_precede(&self, [low, high]: [Dart; 2]) -> bool {
        let [low, high] = [low, high].map_each(|dart| self.ends[dart]);
        let is_joined = low.terminal.is_some() && low.terminal == high.terminal;
        let is_ascending = low.order.zip(high.order).is_none_or(|(low, high)| low < high);
        is_joined || is_ascending && (low.offset.is_some() || high.offset.is_none())
    }

    /// Whether the darts of a node that have a route keep their sides, orders and terminals.
    pub(crate) fn keeps_ports(&self, layout: &Layout, node: Vertex) -> bool {
        let exit = |&dart: &Dart| {
            layout.exit(dart).map(|(place, side)| (side.index(), place[side.across()], dart))
        };
        let mut exits: Vec<_> = self.star(node).iter().filter_map(exit).collect();
        exits.lean_sort();
        let end = |exit: &(usize, i64, Dart)| self.ends[exit.2];
        let mut terminals: Vec<_> =
            exits.iter().filter_map(|exit| Some((end(exit).terminal?, exit.0, exit.1))).collect();
        terminals.lean_sort();
        let mut orders: Vec<_> =
            exits.iter().filter_map(|exit| Some((exit.0, end(exit).order?))).collect();
        orders.dedup();
        exits.iter().all(|exit| end(exit).sides.has(Heading::ALL[exit.0]))
            && orders.is_sorted()
            && terminals
                .windows(2)
                .all(|pair| (pair[0].0, pair[0].1) != (pair[1].0, pair[1].1) || pair[0] == pair[1])
            && exits.windows(2).filter(|pair| pair[0].0 == pair[1].0).all(|pair| {
                match pair[0].1 == pair[1].1 {
                    true => {
                        end(&pair[0]).terminal.is_some()
                            && end(&pair[0]).terminal == end(&pair[1]).terminal
                    }
                    false => self.may_precede([pair[0].2, pair[1].2]),
                }
            })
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
