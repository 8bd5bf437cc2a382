//! A node with all that clings to it: its label, its rings, and the ways from its pins to the
//! channels. A pin on a flank turns into a *shaft* beside the node, and so does one that starts on
//! the wrong face, after an elbow.
//!
//! ```text
//!         |    |      a shaft has a column of its own, so it can lie in line with what it leads to
//!       [   ]  |
//!     .-[   ]  |
//!     |   '----'
//! ```

mod around;
mod pins;

use std::ops::Range;

use super::captions::PlacedCaption;
use super::clearance::{Extent, Matter};
use super::lattice::{ItemId, Lattice, PinId, Stuff};
use super::order::Arrangement;
use super::routing::Routing;
use super::sides::Seats;
use super::view::{FLANKS, FlowView};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::diagram::model::{Diagram, EdgeEnd, Host, Place};
use crate::graph::{Edge, Vertex};

/// Places are from the top-left corner of its box.
#[derive(Clone)]
pub(super) struct NodeCell {
    pub(super) size: [i64; 2],
    /// By side: what lies beyond it, less the shafts.
    pub(super) beyond: [Extent; 4],
    /// By flank: the unknowns of its shafts, from the box outwards.
    pub(super) shafts: [Range<u32>; 2],
    /// By flank: the shaft that starts from the box again. Those that go up and those that go down
    /// need not pass each other.
    pub(super) restarts: [Option<u32>; 2],
    /// By flank: the least distance from the box to a shaft.
    pub(super) stubs: [i64; 2],
    /// By flank: whether a label or a ring has it.
    pub(super) is_taken: [bool; 2],
}

#[derive(Clone, Copy, Default)]
pub(super) struct PinPath {
    pub(super) start: Place,
    /// The y at which it turns toward its shaft, if that is not where it starts.
    pub(super) elbow: Option<i64>,
    pub(super) shaft: Option<u32>,
    /// Whether it may move along its side.
    pub(super) may_slide: bool,
}

pub(super) struct Cells {
    /// By item. Those of wires and walls are empty.
    pub(super) of: Vec<NodeCell>,
    /// By pin.
    pub(super) paths: Vec<PinPath>,
    pub(super) rings: Vec<(Edge, Vec<Place>)>,
    pub(super) captions: Vec<(ItemId, PlacedCaption)>,
    /// The items, and then the shafts.
    pub(super) unknowns: u32,
}

/// A pin, with all that sorts it along its side.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Seated {
    side: usize,
    order: i64,
    /// Among pins that may lie in any order: a class, and a place in it.
    choice: (i32, [i64; 3]),
    pin: PinId,
}

pub(super) struct CellMaker<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) lattice: &'a Lattice,
    pub(super) seats: &'a Seats,
    pub(super) order: &'a Arrangement,
    pub(super) view: FlowView,
    /// By pin.
    pub(super) sides: &'a [Heading],
}

impl CellMaker<'_> {
    pub(super) fn cells(&self, progress: &mut Progress) -> Result<Cells> {
        let lattice = self.lattice;
        let mut cells = Cells {
            of: Vec::with_capacity(lattice.items.len()),
            paths: vec![PinPath::default(); lattice.pins.len()],
            rings: Vec::new(),
            captions: Vec::new(),
            unknowns: lattice.items.len() as u32,
        };
        let mut seated = Vec::new();
        for item in lattice.item_ids() {
            let matter = match lattice.items[item].stuff {
                Stuff::Node => Matter::Box,
                Stuff::Wall(..) => Matter::Frame,
                Stuff::Wire | Stuff::Hairpin(_) => Matter::Line,
            };
            let mut cell = NodeCell {
                size: [0; 2],
                beyond: [Extent::of(matter, 0); 4],
                shafts: [0..0, 0..0],
                restarts: [None; 2],
                stubs: [0; 2],
                is_taken: [false; 2],
            };
            self.seat(item, &mut seated);
            progress.tick(1 + seated.len())?;
            match lattice.items[item].stuff {
                Stuff::Node => self.fill(Vertex(item.0), &seated, &mut cell, &mut cells),
                // Between two nodes it has no width, and the edge turns on a track above it.
                Stuff::Hairpin(_) if self.diagram.is_loop(self.edge(seated[0].pin)) => {
                    cell.size[0] = self.diagram.parameters.gaps.edge_to_node;
                    cells.paths[seated[1].pin].start[0] = cell.size[0];
                }
                _ => {}
            }
            cells.of.push(cell);
        }
        Ok(cells)
    }

    fn end(&self, pin: PinId) -> EdgeEnd {
        self.diagram.ends[self.lattice.pins[pin].dart]
    }

    fn edge(&self, pin: PinId) -> Edge {
        self.lattice.pins[pin].dart.edge()
    }

    fn is_bridge(&self, seat: &Seated) -> bool {
        self.lattice.routings[self.edge(seat.pin)] == Routing::Bridge
    }

    fn end_room(&self, pin: PinId) -> i64 {
        self.lattice.pins[pin].end_room
    }

    fn via(&self, pin: PinId) -> usize {
        self.order.vias[pin].into()
    }

    fn fill(&self, node: Vertex, seated: &[Seated], cell: &mut NodeCell, cells: &mut Cells) {
        let on = |side: Heading| {
            let [from, to] =
                [0, 1].map_each(|past| seated.partition_point(|s| s.side < side.index() + past));
            &seated[from..to]
        };
        let by_side = Heading::ALL.map_each(on);
        cell.size = self.size(node, by_side);
        let caption = self.diagram.caption(Host::Node(node));
        let is_squeezed = self.is_squeezed(node, by_side);
        let lay_out = |cell: &mut NodeCell, paths: &mut [PinPath]| {
            for side in Heading::ALL {
                self.spread(by_side[side.index()], cell.size[side.across()], is_squeezed, paths);
            }
            caption.map(|caption| self.make_room_for_label(caption, by_side, cell, paths))
        };
        let (height, mut label) = (cell.size[1], lay_out(cell, &mut cells.paths));
        if self.diagram.nodes[node].has_tips && cell.size[1] > height {
            // It grows at both ends, so that the tips of its flanks stay in the middle.
            cell.size[1] += cell.size[1] - height;
            label = lay_out(cell, &mut cells.paths);
        }
        for seat in seated {
            let (side, start) = (Heading::ALL[seat.side], &mut cells.paths[seat.pin].start);
            if self.view.reverses(side) {
                start[1] = cell.size[1] - start[1];
            }
            start[1 - side.across()] =
                if side.is_ascending() { cell.size[1 - side.across()] } else { 0 };
        }
        if let (Some(caption), Some((flank, from))) = (caption, label) {
            let length = self.diagram.captions[caption].size(1)[1];
            let top = if self.view.is_flipped { cell.size[1] - from - length } else { from };
            self.add_label(node, caption, (flank, 0), top, cell, cells);
        }
        (0..2).for_each(|flank| self.add_bridges(node, flank, on(FLANKS[flank]), cell, cells));
        let star = self.diagram.star(node).iter().filter(|dart| dart.is_forward());
        for dart in
            star.filter(|dart| matches!(self.lattice.routings[dart.edge()], Routing::Ring(_)))
        {
            self.add_ring(node, dart.edge(), by_side.map_each(<[_]>::len), cell, cells);
        }
        self.add_shafts(by_side, cell, cells);
    }
}
