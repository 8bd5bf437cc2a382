//! The border of a box: its size with its ports, and what lies between it and its hull.
//!
//! ```text
//!     . . . | . . . | . . .
//!     .     +-+   +-+     .   room for jogs
//!     .       |   |       .
//!     .     +-+---+-+     .
//!     .     | core  |     .
//!     .     +-------+     .
//!     .   a wide label    .
//!     . . . . . . . . . . .
//! ```

use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::sort::FastSort;
use crate::diagram::model::{Body, Bounds, Caption, Diagram, Host, Layout};
use crate::graph::{Dart, Vertex};

#[derive(Clone, Default)]
pub(super) struct Rim {
    /// Grown where the ports or labels need it.
    pub(super) size: [i64; 2],
    /// By axis: from the low border of the hull to that of the core.
    pub(super) inset: [i64; 2],
    /// By side, as are the following: how far the labels reach out.
    pub(super) label_room: [i64; 4],
    /// The length that ports may take, from the low end.
    pub(super) usable: [i64; 4],
    /// The room that jogs would take, and whether they have it.
    jog_room: [i64; 4],
    pub(super) is_padded: [bool; 4],
    row: Option<LabelRow>,
}

/// The labels of a node.
#[derive(Clone, Copy)]
struct LabelRow {
    caption: usize,
    side: Heading,
    /// From the low end of the side.
    start: i64,
}

/// Darts that leave a side at one point.
#[derive(Clone, Copy)]
pub(super) struct Stub {
    pub(super) at: i64,
    pub(super) dart: Dart,
    pub(super) offset: Option<i64>,
}

/// Each stub that is tied to its box may move all the others, so of very many only some are.
pub(super) fn is_sampled(index: usize, stubs: &[Stub]) -> bool {
    index.is_multiple_of(1 + stubs.len() / 64)
}

/// Fills `stubs` with those of one side, ascending.
pub(super) fn stubs_on(
    diagram: &Diagram,
    layout: &Layout,
    node: Vertex,
    side: Heading,
    stubs: &mut Vec<Stub>,
) {
    stubs.clear();
    stubs.extend(diagram.star(node).iter().filter_map(|&dart| {
        let (place, _) = layout.exit(dart).filter(|exit| exit.1 == side)?;
        Some(Stub { at: place[side.across()], dart, offset: diagram.ends[dart].offset })
    }));
    stubs.fast_sort_by_key(|stub| (stub.at, stub.dart));
    stubs.dedup_by_key(|stub| stub.at);
}

impl Rim {
    pub(super) fn coarse(diagram: &Diagram, node: Vertex) -> Self {
        let size = match diagram.is_frame(node) {
            true => [2; 2],
            false => diagram.sites(node).map_each(|sites| 2 * sites - 2),
        };
        Self { size, usable: [0, 1, 0, 1].map_each(|axis| size[axis]), ..Self::default() }
    }

    pub(super) fn new(diagram: &Diagram, layout: &Layout, node: Vertex) -> Self {
        let (given, parameters) = (&diagram.nodes[node], &diagram.parameters);
        let mut rim = Self { size: given.size, ..Self::default() };
        if given.kind == Body::Frame {
            return rim;
        }
        let (mut stubs, mut needed, mut is_free) = (Vec::new(), [0; 4], [true; 4]);
        for side in Heading::ALL {
            stubs_on(diagram, layout, node, side, &mut stubs);
            let sliding = stubs.iter().filter(|stub| stub.offset.is_none()).count() as i64;
            let fixed = stubs.iter().filter_map(|stub| stub.offset).max();
            let is_crowded = sliding > 1 || sliding == 1 && fixed.is_some();
            let room = if is_crowded { (sliding + 1) * given.port_gap } else { 2 * sliding };
            needed[side.index()] =
                if given.kind == Body::Point { 0 } else { fixed.unwrap_or(0) + room };
            is_free[side.index()] = stubs.is_empty();
            rim.jog_room[side.index()] =
                parameters.gaps.edge_to_node + (stubs.len() as i64 - 1) * parameters.gaps.edges;
            rim.size[side.across()] = rim.size[side.across()].max(needed[side.index()]);
        }
        let mut reserved = 0;
        if let Some(caption) = diagram.caption(Host::Node(node)) {
            let sides = [Heading::NORTH, Heading::SOUTH, Heading::EAST, Heading::WEST];
            let side = sides.into_iter().find(|side| is_free[side.index()]);
            reserved = rim.add_row(diagram, caption, side, needed[0]);
        }
        rim.usable = [rim.size[0] - reserved, rim.size[1], rim.size[0], rim.size[1]];
        rim.inset = [0, 1].map_each(|axis| rim.margins(axis)[0]);
        rim
    }

    /// Centres the labels on a free side, or else puts them on top after the last edge. Returns how
    /// much of the top they take from the edges. Each label must touch the box, which may grow for it.
    fn add_row(
        &mut self,
        diagram: &Diagram,
        caption: usize,
        free: Option<Heading>,
        on_top: i64,
    ) -> i64 {
        let (side, gap) = (free.unwrap_or(Heading::NORTH), diagram.parameters.gaps.label_to_owner);
        let (along, labels) = (side.across(), &diagram.captions[caption].labels);
        let row = diagram.captions[caption].size(along);
        let [first, last] = [0, labels.len() - 1].map_each(|index| labels[index].1[along]);
        let reserved = if free.is_some() { 0 } else { row[along] - last };
        let least =
            if free.is_some() { row[along] - 2 * first.min(last) } else { on_top + reserved };
        let length = self.size[along].max(least);
        let start =
            if free.is_some() { (length - row[along]) / 2 } else { length - reserved + gap };
        self.size[along] = length;
        self.label_room[side.index()] = gap + row[1 - along];
        let onward = Heading::along(along);
        self.label_room[onward.opposite().index()] = (-start).max(0);
        self.label_room[onward.index()] = (start + row[along] - length).max(0);
        self.row = Some(LabelRow { caption, side, start });
        reserved
    }

    /// The least distance from the core to the low and to the high border of the hull.
    pub(super) fn margins(&self, axis: Axis) -> [i64; 2] {
        [Heading::along(axis).opposite(), Heading::along(axis)].map_each(|side| {
            let side = side.index();
            self.label_room[side] + if self.is_padded[side] { self.jog_room[side] } else { 0 }
        })
    }

    /// Whether the hull must stretch along an axis, to hold edges that miss the core.
    pub(super) fn is_elastic(&self, axis: Axis) -> bool {
        self.is_padded[axis] || self.is_padded[axis + 2]
    }

    pub(super) fn pad_all(&mut self) {
        self.is_padded = [true; 4];
    }

    pub(super) fn core(&self, hull: Bounds) -> Bounds {
        let low = [0, 1].map_each(|axis| hull[0][axis] + self.inset[axis]);
        [low, [0, 1].map_each(|axis| low[axis] + self.size[axis])]
    }

    /// Gives up the room for jogs, and returns the hull without it.
    pub(super) fn unpad(&mut self, hull: Bounds) -> Bounds {
        let [low, high] = self.core(hull);
        self.is_padded = [false; 4];
        self.inset = [0, 1].map_each(|axis| self.margins(axis)[0]);
        let high = [0, 1].map_each(|axis| high[axis] + self.margins(axis)[1]);
        [[0, 1].map_each(|axis| low[axis] - self.inset[axis]), high]
    }

    pub(super) fn list_labels(
        &self,
        diagram: &Diagram,
        core: Bounds,
        out: &mut Vec<(u32, Bounds)>,
    ) {
        let Some(LabelRow { caption, side, start }) = self.row else { return };
        let (along, outward) = (side.across(), usize::from(side.is_ascending()));
        let mut corner = core[outward];
        corner[along] = core[0][along] + start;
        corner[1 - along] +=
            if side.is_ascending() { 1 } else { -1 } * diagram.parameters.gaps.label_to_owner;
        list_row(&diagram.captions[caption], corner, side, out);
    }
}

/// Lays labels in a row from a corner, on one side of the line through it.
pub(super) fn list_row(
    caption: &Caption,
    mut corner: [i64; 2],
    side: Heading,
    out: &mut Vec<(u32, Bounds)>,
) {
    let along = side.across();
    for &(number, size) in &caption.labels {
        let mut low = corner;
        low[1 - along] -= if side.is_ascending() { 0 } else { size[1 - along] };
        out.push((number, [low, [0, 1].map_each(|axis| low[axis] + size[axis])]));
        corner[along] += size[along] + Caption::GAP;
    }
}
