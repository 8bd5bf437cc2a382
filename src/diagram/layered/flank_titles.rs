//! A title on the flank of a frame starts at its top. An edge through that flank must pass below it.

use super::columns::Strip;
use super::lattice::{HopId, ItemId};
use super::level::bridge_step;
use super::order::own_walls;
use super::routing::Routing;
use super::view::{DOWN, FLANKS, UP};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::graph::Vertex;

/// A frame, and the length of its title.
type FlankTitle = (Vertex, i64);

pub(super) struct FlankTitles<'a> {
    strip: &'a Strip<'a>,
    /// Those of the frames that let foreign edges pass, from left to right.
    open: Vec<FlankTitle>,
}

impl<'a> FlankTitles<'a> {
    pub(super) fn new(strip: &'a Strip<'a>) -> Self {
        let frames = strip.diagram.graph.vertices().filter(|&it| strip.diagram.is_open(it));
        let title = |it| Some((it, FLANKS.iter().find_map(|&side| strip.titles.length(it, side))?));
        let mut open: Vec<FlankTitle> = frames.filter_map(title).collect();
        open.lean_sort_by_key(|title| strip.order.keys[title.0]);
        Self { strip, open }
    }

    /// Of the frames that lie wholly between two items, and have the rows from `first` to `last`.
    fn between(
        &self,
        items: [ItemId; 2],
        [first, last]: [u32; 2],
    ) -> impl Iterator<Item = FlankTitle> {
        let (lattice, keys) = (self.strip.lattice, &self.strip.order.keys);
        let [a, b] = items.map_each(|item| keys[item]);
        let [from, to] =
            [a.min(b), a.max(b)].map_each(|key| self.open.partition_point(|it| keys[it.0] < key));
        self.open[from..to].iter().copied().filter(move |&(frame, _)| {
            let rows = lattice.items[frame].rows;
            keys[lattice.walls[frame][1]] < a.max(b) && rows[UP] <= first && last <= rows[DOWN]
        })
    }

    pub(super) fn at_hop(&self, id: HopId) -> impl Iterator<Item = FlankTitle> {
        let (strip, hop) = (self.strip, &self.strip.lattice.hops[id]);
        let own = own_walls(strip.diagram, strip.lattice, id).filter_map(move |(frame, end)| {
            let is_right = strip.order.keys[hop.items[1 - end]] > strip.order.keys[frame];
            Some((frame, strip.titles.length(frame, FLANKS[usize::from(is_right)])?))
        });
        own.chain(self.between(hop.items, [hop.channel, hop.channel + 1]))
    }

    /// By row: the frames that its bridges pass, each with the least distance from its top to the
    /// centre line.
    pub(super) fn at_bridges(&self) -> Lists<FlankTitle> {
        let (strip, mut found) = (self.strip, Vec::new());
        let (diagram, lattice) = (strip.diagram, strip.lattice);
        for piers in lattice.edges(Routing::Bridge).map(|edge| strip.piers(edge)) {
            let row = lattice.items[piers[0]].rows[UP];
            let own = diagram.frames_between(piers.map_each(|it| diagram.nodes[it].parent));
            let own =
                own.filter_map(|(it, end)| Some((it, strip.titles.length(it, FLANKS[1 - end])?)));
            let all = own.chain(self.between(piers.map_each(|it| ItemId(it.0)), [row; 2]));
            found.extend(all.map(|(frame, length)| (row, (frame, length + bridge_step(diagram)))));
        }
        Lists::new(lattice.names.len(), found.iter().copied())
    }
}
