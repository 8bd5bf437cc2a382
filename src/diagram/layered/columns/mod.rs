//! The x of every item and shaft: the order of the rows is kept, and hops are as straight and short
//! as that allows. It is a linear program, and the dual of a flow: Jünger, Mutzel and Spisla, *A Flow
//! Formulation for Horizontal Coordinate Assignment with Prescribed Width*.

mod bodies;
mod families;
mod hindsight;
mod passages;
mod reach;
mod slide;

pub(super) use hindsight::Hindsight;

use families::FamilyPlan;

use super::cells::Cells;
use super::clearance::{Clearance, Extent, Matter};
use super::lattice::{Hop, ItemId, Lattice, PinId, Stuff};
use super::order::Arrangement;
use super::routing::Routing;
use super::sides::Prospect;
use super::titles::Titles;
use super::view::{DOWN, FLANKS, UP};
use crate::base::arrays::{MapEach, pairs};
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Diagram, Duty, Host, Preference};
use crate::exact::compact::check_extent;
use crate::flow::Differences;
use crate::graph::{Edge, Vertex};

// The prices are tuned on flowcharts, North's graphs and Ptolemy's models.

/// What a unit of length costs: on a hop, more for each shaft at its ends so that the shaft moves
/// first, between a box and its shaft, in the width of a frame, and on a bridge.
const HOP: i32 = 4;
const HOP_AT_SHAFT: i32 = 8;
const SHAFT: i32 = 4;
const FRAME: i32 = 1;
const BRIDGE: i32 = 3;

/// The same for a node that is off the line of its lane: more than two hops through walls pull.
const LANE: i32 = 3;

/// The same in the width of the picture: for each row, and at most.
const WIDTH: [usize; 2] = [2, 40];

/// So many times that outweigh all hops of a usual row, if the picture is to be narrow.
const NARROW: i32 = 30;

/// What it costs besides on a hop that was straight before, and the step that halves this: as a rule,
/// and if straight edges are preferred. The second is tuned on netlists and Mermaid's diagrams.
const NEARLY_STRAIGHT: [[i64; 2]; 2] = [[160, 4], [400, 16]];

/// The same for a hop of an edge that is to be straight.
const STRAIGHT: i32 = 2_000;

/// A shaft may push the next in its row aside by so much.
const PUSH: i64 = 30;

pub(super) struct Strip<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) lattice: &'a Lattice,
    pub(super) order: Arrangement,
    pub(super) titles: &'a Titles,
    pub(super) cells: Cells,
    /// By wall and flank: room that it keeps free besides.
    pub(super) margins: Vec<[i64; 2]>,
    /// By node: the item that a frame's title follows. Empty until the first columns are known.
    pub(super) posts: Vec<ItemId>,
}

fn check_width(x: &[i64]) -> Result<()> {
    check_extent(x.iter().max().unwrap_or(&0) - x.iter().min().unwrap_or(&0))
}

impl Strip<'_> {
    /// The unknown that one end of a hop moves with, and its distance from that.
    pub(super) fn anchor(&self, hop: &Hop, end: usize) -> (u32, i64) {
        let Some(path) = hop.pins[end].map(|pin| self.cells.paths[pin]) else {
            return (hop.items[end].0, 0);
        };
        path.shaft.map_or((hop.items[end].0, path.start[0]), |shaft| (shaft, 0))
    }

    fn is_at_port(&self, hop: &Hop, end: usize) -> bool {
        hop.pins[end]
            .is_some_and(|pin| self.diagram.ends[self.lattice.pins[pin].dart].terminal.is_some())
    }

    pub(super) fn ends(&self, hop: &Hop, x: &[i64]) -> [i64; 2] {
        [UP, DOWN].map_each(|end| {
            let (unknown, offset) = self.anchor(hop, end);
            x[unknown as usize] + offset
        })
    }

    /// The outermost unknown of an item on a flank, and what lies beyond that in a row.
    pub(super) fn outside(&self, item: ItemId, flank: usize, row: u32) -> (u32, Extent) {
        let cell = &self.cells.of[item];
        if let Some(shaft) = cell.shafts[flank].clone().last() {
            return (shaft, Extent::of(Matter::Line, 0));
        }
        let mut extent = cell.beyond[FLANKS[flank].index()].shifted(flank as i64 * cell.size[0]);
        if let Stuff::Wall(frame, wall) = self.lattice.items[item].stuff
            && flank != wall
        {
            extent = self.titles.lining(self.diagram, frame, FLANKS[wall]);
        }
        for flag in self.lattice.flags.of(item.index()).iter().filter(|flag| flag.row == row) {
            let width = self.diagram.captions[flag.caption].size(1)[0];
            if self.diagram.is_inline(flag.caption) {
                extent = extent.with(Matter::Text, (width + flank as i64) / 2);
            } else if flank == self.titles.flag_flank {
                extent =
                    extent.with(Matter::Text, self.diagram.parameters.gaps.label_to_owner + width);
            }
        }
        (item.0, extent)
    }

    /// By unknown. `stacked` has pairs of nodes that belong in one column.
    pub(super) fn columns(
        &self,
        earlier: &Hindsight,
        stacked: &[[Vertex; 2]],
        progress: &mut Progress,
    ) -> Result<Vec<i64>> {
        let mut system = Differences::new(self.cells.unknowns as usize + 2);
        self.keep_rows(&mut system, progress)?;
        self.lattice.edges(Routing::Bridge).for_each(|edge| self.keep_bridge(edge, &mut system));
        let FamilyPlan { x, is_settled, is_one_body } =
            families::arrange(self, &mut system, &earlier.first, stacked, progress)?;
        // A tidy tree is finished. The program would only trade its symmetry for length.
        let is_tree = self.lattice.hops.len() + 1 == self.lattice.items.len();
        let has_straight_edges = self.diagram.links.iter().any(|link| link.is_straight);
        if is_one_body && is_tree && !has_straight_edges && system.is_satisfied(&x) {
            check_width(&x)?;
            return Ok(x);
        }
        for (index, hop) in self.lattice.hops.iter().enumerate().filter(|hop| !is_settled[hop.0]) {
            self.straighten(hop, earlier.steps.get(index).copied(), &mut system);
        }
        self.keep_frames(&mut system);
        self.keep_titles_clear(&mut system, progress)?;
        progress.tick(self.lattice.hops.len())?;
        self.line_up_lanes(&mut system);
        self.centre_ends_at_frames(&earlier.first, &mut system);

        // The better start saves time, and in a diagram too large to solve it is the better result.
        let mut starts: Vec<Vec<i64>> = [x].into_iter().chain(earlier.start(self)).collect();
        for x in &mut starts {
            x.resize(self.cells.unknowns as usize + 2, 0);
            progress.tick(x.len())?;
            system.spread(x);
        }
        self.keep_narrow(&mut system, &mut starts);
        let mut x = starts.into_iter().min_by_key(|x| system.cost(x)).unwrap_or_default();
        progress.tick(x.len())?;
        check_width(&x)?;
        system.minimize(&mut x, progress)?;
        Ok(x)
    }

    /// A bend costs the same however short the step, which no linear price says. So the shorter a
    /// hop's `step` was before, the dearer it is now.
    fn straighten(&self, hop: &Hop, step: Option<i64>, system: &mut Differences) {
        let ([upper, lower], link) =
            ([UP, DOWN].map_each(|end| self.anchor(hop, end)), &self.diagram.links[hop.edge]);
        let shafts =
            [upper, lower].iter().filter(|end| end.0 as usize >= self.lattice.items.len()).count();
        let weight = if link.is_straight {
            STRAIGHT
        } else {
            link.weighed(HOP * link.bend_cost.min(100) as i32).min(STRAIGHT)
        };
        if hop.passes_wall {
            return system.wish(upper.0, lower.0, upper.1 - lower.1, 1);
        }
        let prefers_it = self.diagram.parameters.preference == Some(Preference::Straight);
        let [most, half] = NEARLY_STRAIGHT[usize::from(prefers_it)];
        let near = step.map_or(0, |step| (most * half / (half + step)) as i32);
        system.wish(
            upper.0,
            lower.0,
            upper.1 - lower.1,
            weight + shafts as i32 * HOP_AT_SHAFT + near,
        );
    }

    /// The last two unknowns are the sides of the picture.
    fn keep_narrow(&self, system: &mut Differences, starts: &mut [Vec<i64>]) {
        let [left, right] = [self.cells.unknowns, self.cells.unknowns + 1];
        for (row, items) in (0..).zip(self.order.rows.iter()) {
            let (low, high) =
                (self.outside(items[0], 0, row), self.outside(items[items.len() - 1], 1, row));
            system.separate(left, low.0, low.1.outermost());
            system.separate(high.0, right, high.1.outermost());
            for x in &mut *starts {
                x[left as usize] = x[left as usize].min(x[low.0 as usize] - low.1.outermost());
                x[right as usize] = x[right as usize].max(x[high.0 as usize] + high.1.outermost());
            }
        }
        let times =
            if self.diagram.parameters.preference == Some(Preference::Narrow) { NARROW } else { 1 };
        system.pull(
            left,
            right,
            times * (WIDTH[0] * self.lattice.names.len()).min(WIDTH[1]) as i32,
        );
    }

    fn keep_rows(&self, system: &mut Differences, progress: &mut Progress) -> Result<()> {
        let (lattice, gaps) = (self.lattice, &self.diagram.parameters.gaps);
        let clearance = Clearance::new(gaps);
        // Two that run side by side need only one separation, except beside a label.
        let mut next = vec![None; lattice.items.len()];
        let has_flags = |item: ItemId| !lattice.flags.of(item.index()).is_empty();
        for (row, items) in (0..).zip(self.order.rows.iter()) {
            progress.tick(items.len())?;
            for [left, right] in pairs(items) {
                if next[left].replace(right) != Some(right) || has_flags(left) || has_flags(right) {
                    let (low, high) = (self.outside(left, 1, row), self.outside(right, 0, row));
                    let margin = self.margins[left][1] + self.margins[right][0];
                    let gap = self
                        .flush_gap([left, right])
                        .unwrap_or_else(|| clearance.between(low.1, high.1));
                    system.separate(low.0, high.0, gap.max(0) + margin);
                }
            }
        }
        // What lies between two boxes may keep them less far apart than they must be.
        let is_close = gaps.edge_to_node < gaps.nodes || self.diagram.has_frames();
        for row in self.order.rows.iter().filter(|_| is_close) {
            progress.tick(row.len())?;
            let mut last: Option<ItemId> = None;
            for &item in row {
                let [opens, closes] = match lattice.items[item].stuff {
                    Stuff::Node => [true; 2],
                    Stuff::Wall(frame, wall) if self.diagram.is_spaced_frame(frame) => {
                        [wall == 0, wall == 1]
                    }
                    _ => continue,
                };
                if let Some(left) = last.filter(|_| opens) {
                    system.separate(left.0, item.0, self.cells.of[left].size[0] + gaps.nodes);
                }
                last = closes.then_some(item);
            }
        }
        for (item, cell) in (0..).zip(&self.cells.of) {
            for flank in 0..2 {
                let stub = cell.stubs[flank] + flank as i64 * cell.size[0];
                let (mut inner, mut gap) = (item, stub);
                for shaft in cell.shafts[flank].clone() {
                    let pair =
                        |other: u32| if flank == 0 { (shaft, other) } else { (other, shaft) };
                    if cell.restarts[flank] == Some(shaft) {
                        let ends = [inner, cell.shafts[flank].end - 1];
                        system.separate(ends[1 - flank], ends[flank], 0);
                        (inner, gap) = (item, stub);
                    }
                    system.separate(pair(inner).0, pair(inner).1, gap);
                    system.pull(pair(item).0, pair(item).1, SHAFT);
                    (inner, gap) = (shaft, gaps.edges);
                }
            }
        }
        Ok(())
    }

    /// Between two walls that lie on one another, but for a title.
    fn flush_gap(&self, items: [ItemId; 2]) -> Option<i64> {
        let [Stuff::Wall(left, a), Stuff::Wall(right, b)] =
            items.map_each(|it| self.lattice.items[it].stuff)
        else {
            return None;
        };
        let nodes = [left, right].map_each(|frame| &self.diagram.nodes[frame]);
        match (a, b) {
            (0, 0) => nodes[1].is_flush.then(|| self.titles.inset(left, FLANKS[0])),
            (1, 1) => nodes[0].is_flush.then(|| self.titles.inset(right, FLANKS[1])),
            _ => (a == 1 && nodes[0].duty == Duty::Lane).then_some(0),
        }
    }

    /// The nodes of a bridge, from the left.
    pub(super) fn piers(&self, bridge: Edge) -> [Vertex; 2] {
        let [source, target] = self.diagram.ends_of(bridge);
        if self.order.keys[source] < self.order.keys[target] {
            [source, target]
        } else {
            [target, source]
        }
    }

    /// It is long enough for its arrowheads, and for a label beside each half.
    fn keep_bridge(&self, edge: Edge, system: &mut Differences) {
        let (diagram, link) = (self.diagram, &self.diagram.links[edge]);
        let ends = edge.darts().map_each(|it| diagram.caption(Host::End(it)));
        let reach =
            |caption: usize| diagram.captions[caption].size(0)[0] + diagram.parameters.gaps.labels;
        let half = ends.into_iter().flatten().map(reach).fold(0, i64::max);
        let [left, right] = self.piers(edge);
        system.separate(
            left.0,
            right.0,
            self.cells.of[left].size[0] + link.least_length().max(link.end_room).max(2 * half),
        );
        system.pull(left.0, right.0, link.weighed(BRIDGE));
    }

    fn keep_frames(&self, system: &mut Differences) {
        let (diagram, lattice) = (self.diagram, self.lattice);
        for frame in diagram.graph.vertices().filter(|&node| diagram.is_frame(node)) {
            let [low, high] = lattice.walls[frame];
            system.separate(low.0, high.0, self.titles.least_size(diagram, frame)[0]);
            system.pull(low.0, high.0, FRAME);
        }
    }

    /// The nodes that have their row of a lane to themselves lie in line with the widest of them.
    fn line_up_lanes(&self, system: &mut Differences) {
        let (items, width) = (&self.lattice.items, |item: ItemId| self.cells.of[item].size[0]);
        let seat = |item: ItemId| {
            let lane = items[item].frame.filter(|&it| self.diagram.nodes[it].duty == Duty::Lane)?;
            (items[item].stuff == Stuff::Node).then_some((lane, items[item].rows[UP], item))
        };
        let mut seats: Vec<_> = self.lattice.item_ids().filter_map(seat).collect();
        seats.lean_sort();
        for lane in seats.chunk_by(|a, b| a.0 == b.0) {
            let rows = || lane.chunk_by(|a, b| a.1 == b.1);
            let lone = || rows().filter(|row| row.len() == 1).map(|row| row[0].2);
            let Some(widest) = lone().max_by_key(|&item| width(item)) else { continue };
            for item in lone().filter(|&item| item != widest) {
                system.wish(widest.0, item.0, width(widest) / 2 - width(item) / 2, LANE);
            }
        }
    }

    /// An edge that ends at a frame does so near its middle, once the `first` columns tell that.
    fn centre_ends_at_frames(&self, first: &[i64], system: &mut Differences) {
        let lattice = self.lattice;
        for wire in lattice.item_ids().filter(|&it| lattice.items[it].stuff == Stuff::Wire) {
            let ends_here = [UP, DOWN].iter().any(|&way| lattice.fan(wire, way).is_empty());
            if let Some(frame) =
                lattice.items[wire].frame.filter(|_| ends_here && !first.is_empty())
            {
                let [low, high] = lattice.walls[frame];
                system.wish(low.0, wire.0, (first[high] - first[low]) / 2, FRAME);
            }
        }
    }

    /// By pin.
    pub(super) fn prospects(&self, x: &[i64], progress: &mut Progress) -> Result<Vec<Prospect>> {
        let (lattice, gaps) = (self.lattice, &self.diagram.parameters.gaps);
        // By item: how far a shaft can go to each side.
        let mut limits = vec![[i64::MIN, i64::MAX]; lattice.items.len()];
        for (row, items) in (0..).zip(self.order.rows.iter()) {
            progress.tick(items.len())?;
            for [left, right] in pairs(items) {
                let (low, high) = (self.outside(left, 1, row), self.outside(right, 0, row));
                limits[right][0] = x[low.0 as usize] + low.1.outermost() - PUSH;
                limits[left][1] = x[high.0 as usize] - high.1.outermost() + PUSH;
            }
        }
        let mut prospects = vec![Prospect::default(); lattice.pins.len()];
        for hop in &lattice.hops {
            progress.tick(1)?;
            let ends = self.ends(hop, x);
            for (end, pin) in (0..2).filter_map(|end| Some((end, hop.pins[end]?))) {
                let (item, far) = (hop.items[end], ends[1 - end]);
                let width = self.cells.of[item].size[0];
                let aside = far - x[item] - width / 2;
                let is_returning = lattice.pins[pin].is_returning(self.diagram);
                let is_beside = is_returning || aside.abs() >= width / 2 - gaps.edges;
                let is_near = limits[item][0] < far && far < limits[item][1];
                let flank = usize::from(aside > 0);
                prospects[pin] = Prospect {
                    aside,
                    is_straight: (far - ends[end]).abs() <= 1,
                    is_clear: is_beside && (is_near || self.can_reach(hop, end, flank, x)),
                    is_near,
                    via: self.order.vias[pin].into(),
                    partner: hop.pins[1 - end],
                };
            }
        }
        Ok(prospects)
    }

    /// Those of `moved` whose shaft is not in line with what it leads to.
    pub(super) fn bent_shafts(&self, moved: &[PinId], x: &[i64]) -> Vec<PinId> {
        let mut is_bent = vec![false; self.lattice.pins.len()];
        for hop in &self.lattice.hops {
            let [upper, lower] = self.ends(hop, x);
            hop.pins.iter().flatten().for_each(|&pin| is_bent[pin] |= upper != lower);
        }
        moved.iter().copied().filter(|&pin| is_bent[pin]).collect()
    }
}
