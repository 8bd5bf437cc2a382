//! The diagram as *items* in rows, and *hops* from one row to the next.
//!
//! ```text
//!     row 0    [a]        [b]      a node is an item in one row
//!               |  \     /         hops, in the channel between two rows
//!     row 1     |    [c]           a long edge is one straight wire, in all the rows it passes
//!               |   /
//!     row 2    [d]
//! ```
//!
//! Each side of a frame is an item too. Labels get rows of their own between the ranks, where they
//! lie beside a wire. After Eiglsperger, Siebenhaller and Kaufmann, *An Efficient Implementation of
//! Sugiyama's Algorithm for Layered Graph Drawing*, no two wires cross.

use std::ops::Range;

use hashbrown::HashMap;

use super::rank::{Ranking, frame_borders};
use super::routing::Routing;
use super::view::{DOWN, UP};
use crate::base::arrays::MapEach;
use crate::base::index::index_type;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Diagram, Duty, Host};
use crate::graph::{Dart, Edge, Vertex};

index_type! {
    /// A node, or the low side of a frame, has its own number.
    ItemId
}
index_type!(PinId);
index_type!(HopId);

/// The rows that a rank can have, from the top. Only those in use exist.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tier {
    FrameTops,
    Nodes,
    FrameBottoms,
    UpperLabels,
    MiddleLabels,
    LowerLabels,
    Hairpins,
}

/// A rank and a tier.
pub(super) type RowName = (u32, Tier);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stuff {
    Node,
    /// The low or the high side of a frame.
    Wall(Vertex, usize),
    Wire,
    /// Where an edge from this node turns round.
    Hairpin(Vertex),
}

#[derive(Clone, Copy)]
pub(super) struct RowItem {
    pub(super) stuff: Stuff,
    /// The one directly around it.
    pub(super) frame: Option<Vertex>,
    /// The first and the last.
    pub(super) rows: [u32; 2],
}

impl RowItem {
    /// Whether it runs on through the channel below a row.
    #[inline]
    pub(super) fn passes(&self, channel: u32) -> bool {
        self.rows[UP] <= channel && channel < self.rows[DOWN]
    }
}

/// The ends at a node that start together and go the same way.
#[derive(Clone, Copy)]
pub(super) struct Pin {
    pub(super) item: ItemId,
    /// The first of them, of those that follow the flow if any does.
    pub(super) dart: Dart,
    /// Up or down, unless it belongs to a ring or a bridge.
    pub(super) way: Option<usize>,
    /// The most that one of them needs.
    pub(super) end_room: i64,
    /// Whether a hop from it does.
    pub(super) passes_wall: bool,
}

impl Pin {
    /// Whether its edge runs against the flow that it should follow.
    pub(super) fn is_returning(&self, diagram: &Diagram) -> bool {
        !diagram.links[self.dart.edge()].is_free
            && self.dart.is_forward() != (self.way == Some(DOWN))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Hop {
    /// The row above it.
    pub(super) channel: u32,
    pub(super) items: [ItemId; 2],
    /// A wire has none.
    pub(super) pins: [Option<PinId>; 2],
    /// The first that takes it.
    pub(super) edge: Edge,
    /// Whether it leaves or enters a frame by a flank, and so cannot be straight.
    pub(super) passes_wall: bool,
    /// Whether it is the last of a hairpin between two nodes. It ends on the track that it shares with
    /// the other leg's.
    pub(super) is_turn: bool,
}

/// An edge on its way down, or one half of a hairpin.
pub(super) struct LatticeLeg {
    /// The one that starts at the top.
    pub(super) dart: Dart,
    /// In [`Lattice::steps`].
    pub(super) steps: Range<usize>,
}

/// A caption beside a wire.
#[derive(Clone, Copy, Default)]
pub(super) struct Flag {
    pub(super) row: u32,
    pub(super) caption: usize,
}

pub(super) struct Lattice {
    /// By edge.
    pub(super) routings: Vec<Routing>,
    pub(super) names: Vec<RowName>,
    pub(super) items: Vec<RowItem>,
    /// By node: its two sides if it is a frame, and else itself.
    pub(super) walls: Vec<[ItemId; 2]>,
    pub(super) pins: Vec<Pin>,
    /// By dart.
    pub(super) pin_of: Vec<Option<PinId>>,
    pub(super) hops: Vec<Hop>,
    pub(super) legs: Vec<LatticeLeg>,
    pub(super) steps: Vec<HopId>,
    /// By item.
    pub(super) flags: Lists<Flag>,
    pub(super) pins_at: Lists<PinId>,
    /// By twice an item, plus a way.
    fans: Lists<HopId>,
    /// By channel.
    pub(super) channels: Lists<HopId>,
}

impl Lattice {
    /// `listing` has the edges in the order that breaks ties.
    pub(super) fn new(
        diagram: &Diagram,
        ranks: &Ranking,
        routings: &[Routing],
        listing: &[Edge],
    ) -> Self {
        let mut plans = Vec::new();
        for &edge in listing {
            let darts = [edge.forward(), edge.forward().twin()];
            let plan = |dart: Dart| LegPlan::of(diagram, ranks, dart, routings[edge]);
            match routings[edge] {
                Routing::Hops => plans.push(plan(darts[usize::from(ranks.is_reversed[edge])])),
                Routing::Hairpin(_) => plans.extend(darts.map_each(plan)),
                _ => {}
            }
        }
        let mut weaver = Weaver::new(diagram, ranks, &plans);
        for plan in &plans {
            let is_bound = !diagram.links[plan.dart.edge()].is_free && !plan.is_hairpin();
            let follows_flow = is_bound && plan.dart.is_forward();
            weaver.add_pin(plan.dart, Some(DOWN), follows_flow);
            if !plan.is_hairpin() {
                weaver.add_pin(plan.dart.twin(), Some(UP), follows_flow);
            }
        }
        let is_legless =
            |dart: &Dart| matches!(routings[dart.edge()], Routing::Ring(_) | Routing::Bridge);
        diagram.graph.darts().filter(is_legless).for_each(|dart| weaver.add_pin(dart, None, false));
        plans.iter().for_each(|plan| weaver.add_leg(plan));
        weaver.finish(routings.to_vec())
    }

    /// The edges of one routing.
    pub(super) fn edges(&self, routing: Routing) -> impl Iterator<Item = Edge> + Clone {
        (0..self.routings.len()).map(Edge::new).filter(move |&edge| self.routings[edge] == routing)
    }

    /// The wires of a leg, from the top.
    pub(super) fn wires(&self, leg: &LatticeLeg) -> impl Iterator<Item = ItemId> + Clone {
        let items = self.steps[leg.steps.clone()].iter().map(|&hop| self.hops[hop].items[DOWN]);
        items.filter(|&item| self.items[item].stuff == Stuff::Wire)
    }

    /// The hops that leave an item one way.
    #[inline]
    pub(super) fn fan(&self, item: ItemId, way: usize) -> &[HopId] {
        self.fans.of(2 * item.index() + way)
    }

    pub(super) fn item_ids(&self) -> impl DoubleEndedIterator<Item = ItemId> + Clone + use<> {
        (0..self.items.len() as u32).map(ItemId)
    }

    /// By way and item: whether, seen from its one neighbour, it is or leads straight to a node that
    /// has no other neighbour behind it. That makes it a *child* of that neighbour.
    pub(super) fn children(&self, is_absent: &[bool]) -> [Vec<bool>; 2] {
        [UP, DOWN].map_each(|way| {
            let has_one_neighbour = |item: ItemId| {
                let others =
                    self.fan(item, 1 - way).iter().map(|&hop| self.hops[hop].items[1 - way]);
                let mut others = others.filter(|&other| !is_absent[other]);
                others.next().is_some_and(|first| others.all(|other| other == first))
            };
            let is_only: Vec<bool> = self.item_ids().map(has_one_neighbour).collect();
            let is_child = |mut item: ItemId| loop {
                match (self.items[item].stuff, self.fan(item, way)) {
                    (Stuff::Wire, &[hop]) if is_only[item] => item = self.hops[hop].items[way],
                    (stuff, _) => return stuff == Stuff::Node && is_only[item],
                }
            };
            self.item_ids().map(is_child).collect()
        })
    }
}

/// The rows that a leg needs.
struct LegPlan {
    dart: Dart,
    ends: [RowName; 2],
    captions: [Option<(RowName, usize)>; 3],
}

impl LegPlan {
    fn of(diagram: &Diagram, ranks: &Ranking, dart: Dart, routing: Routing) -> Self {
        let nodes = [diagram.graph.tail[dart], diagram.graph.head(dart)];
        let borders = frame_borders(diagram, nodes);
        let mut ends = [UP, DOWN].map_each(|end| {
            let tier = [Tier::FrameTops, Tier::FrameBottoms][borders[end]];
            let tier = if diagram.is_frame(nodes[end]) { tier } else { Tier::Nodes };
            (ranks.of[nodes[end]][borders[end]], tier)
        });
        let mut hosts =
            [Host::End(dart), Host::Middle(dart.edge()), Host::End(dart.twin())].map(Some);
        let first = ends[UP].0;
        if let Routing::Hairpin(depth) = routing {
            ends[DOWN] = (first + depth, Tier::Hairpins);
            hosts[if dart.is_forward() { 2 } else { 1 }..].fill(None);
        }
        let last = ends[DOWN].0.saturating_sub(1).max(first);
        let rows = [
            (first, Tier::UpperLabels),
            (first.midpoint(last), Tier::MiddleLabels),
            (last, Tier::LowerLabels),
        ];
        let captions = [0, 1, 2].map(|at| Some((rows[at], diagram.caption(hosts[at]?)?)));
        Self { dart, ends, captions }
    }

    fn is_hairpin(&self) -> bool {
        self.ends[DOWN].1 == Tier::Hairpins
    }
}

/// The innermost frame that holds two nodes.
fn common_frame(diagram: &Diagram, [one, other]: [Vertex; 2]) -> Option<Vertex> {
    diagram.frames_around(one).find(|&frame| diagram.holds(frame, other))
}

/// A pool has nothing in it but lanes. In its place comes the innermost of those round a node.
fn out_of_pool(diagram: &Diagram, frame: Option<Vertex>, node: Vertex) -> Option<Vertex> {
    let Some(pool) = frame.filter(|&frame| diagram.nodes[frame].duty == Duty::Pool) else {
        return frame;
    };
    let inside = diagram.frames_around(node).take_while(|&frame| frame != pool);
    inside.fold(None, |lane, frame| lane.or(Some(frame)).filter(|_| diagram.is_open(frame)))
}

/// One end of a hop.
type Waypoint = (ItemId, Option<PinId>);

struct Weaver<'a> {
    diagram: &'a Diagram,
    names: Vec<RowName>,
    items: Vec<RowItem>,
    walls: Vec<[ItemId; 2]>,
    pins: Vec<Pin>,
    pin_of: Vec<Option<PinId>>,
    /// By pin: its ends.
    loads: Vec<u32>,
    /// By pin of a node: whether one of them does.
    follow_flow: Vec<bool>,
    /// By node and way: its ends.
    fans: Vec<[u32; 2]>,
    hops: Vec<Hop>,
    legs: Vec<LatticeLeg>,
    steps: Vec<HopId>,
    flags: Vec<(u32, Flag)>,
    /// By terminal and way.
    shared_pins: HashMap<(u32, Option<usize>), PinId>,
    /// By pin, frame and the row nearest to the pin: the wire that the pin's edges share.
    trunks: HashMap<(PinId, Option<Vertex>, u32), ItemId>,
    shared_hops: HashMap<([Waypoint; 2], u32), HopId>,
    last_hairpin: ItemId,
}

impl<'a> Weaver<'a> {
    fn new(diagram: &'a Diagram, ranks: &Ranking, plans: &[LegPlan]) -> Self {
        let mut spans: Vec<[RowName; 2]> =
            ranks.of.iter().map(|pair| pair.map_each(|rank| (rank, Tier::Nodes))).collect();
        let mut names: Vec<RowName> = spans.iter().flatten().copied().collect();
        for plan in plans {
            names.extend(plan.captions.iter().flatten().map(|caption| caption.0));
            for (dart, name) in [plan.dart, plan.dart.twin()].into_iter().zip(plan.ends) {
                names.extend((name.1 != Tier::Nodes).then_some(name));
                let mut frame = match name.1 {
                    Tier::Hairpins => common_frame(diagram, diagram.ends_of(dart.edge())),
                    _ => Some(diagram.graph.tail[dart]).filter(|&v| diagram.is_frame(v)),
                };
                while let Some(around) = frame {
                    spans[around] = [spans[around][UP].min(name), spans[around][DOWN].max(name)];
                    frame = diagram.nodes[around].parent;
                }
            }
        }
        for open in diagram.graph.vertices().filter(|&node| diagram.is_open(node)) {
            let pool = diagram.frames_around(open).find(|&frame| !diagram.is_open(frame));
            spans[open] = spans[pool.expect("lanes have a pool")];
        }
        names.dedup();
        names.lean_sort();
        names.dedup();
        let mut weaver = Self {
            diagram,
            names,
            items: Vec::new(),
            walls: Vec::new(),
            pins: Vec::new(),
            pin_of: vec![None; diagram.ends.len()],
            loads: Vec::new(),
            follow_flow: Vec::new(),
            fans: vec![[0; 2]; diagram.nodes.len()],
            hops: Vec::new(),
            legs: Vec::new(),
            steps: Vec::new(),
            flags: Vec::new(),
            shared_pins: HashMap::new(),
            trunks: HashMap::new(),
            shared_hops: HashMap::new(),
            last_hairpin: ItemId(0),
        };
        for node in diagram.graph.vertices() {
            let stuff = if diagram.is_frame(node) { Stuff::Wall(node, 0) } else { Stuff::Node };
            let rows = spans[node].map_each(|name| weaver.row(name));
            weaver.add_item(stuff, diagram.nodes[node].parent, rows);
        }
        for node in diagram.graph.vertices() {
            let (low, RowItem { frame, rows, .. }) = (ItemId(node.0), weaver.items[node]);
            let high =
                diagram.is_frame(node).then(|| weaver.add_item(Stuff::Wall(node, 1), frame, rows));
            weaver.walls.push([low, high.unwrap_or(low)]);
        }
        weaver
    }

    fn row(&self, name: RowName) -> u32 {
        self.names.partition_point(|&other| other < name) as u32
    }

    fn add_item(&mut self, stuff: Stuff, frame: Option<Vertex>, rows: [u32; 2]) -> ItemId {
        self.items.push(RowItem { stuff, frame, rows });
        ItemId::new(self.items.len() - 1)
    }

    fn add_pin(&mut self, dart: Dart, way: Option<usize>, follows_flow: bool) {
        let (node, new) = (self.diagram.graph.tail[dart], PinId::new(self.pins.len()));
        if self.diagram.is_frame(node) {
            return;
        }
        let terminal = self.diagram.ends[dart].terminal;
        let pin = terminal.map_or(new, |at| *self.shared_pins.entry((at, way)).or_insert(new));
        if pin == new {
            self.pins.push(Pin {
                item: ItemId(node.0),
                dart,
                way,
                end_room: 0,
                passes_wall: false,
            });
            self.loads.push(0);
            self.follow_flow.push(false);
        }
        if follows_flow && !std::mem::replace(&mut self.follow_flow[pin], true) {
            self.pins[pin].dart = dart;
        }
        self.loads[pin] += 1;
        way.into_iter().for_each(|way| self.fans[node][way] += 1);
        self.pins[pin].end_room =
            self.pins[pin].end_room.max(self.diagram.links[dart.edge()].end_room);
        self.pin_of[dart] = Some(pin);
    }

    /// An edge that ends at a frame gets a wire just inside it.
    fn stop(&mut self, dart: Dart, row: u32) -> Waypoint {
        match self.pin_of[dart] {
            Some(pin) => (self.pins[pin].item, Some(pin)),
            None => {
                (self.add_item(Stuff::Wire, Some(self.diagram.graph.tail[dart]), [row; 2]), None)
            }
        }
    }

    fn hairpin(&mut self, dart: Dart, row: u32) -> Waypoint {
        let node = self.diagram.graph.tail[dart];
        if dart.is_forward() {
            let ends = self.diagram.ends_of(dart.edge());
            let frame = out_of_pool(self.diagram, common_frame(self.diagram, ends), node);
            self.last_hairpin = self.add_item(Stuff::Hairpin(node), frame, [row; 2]);
        }
        self.pins.push(Pin {
            item: self.last_hairpin,
            dart,
            way: Some(UP),
            end_room: 0,
            passes_wall: false,
        });
        self.loads.push(1);
        (self.last_hairpin, Some(PinId::new(self.pins.len() - 1)))
    }

    fn add_leg(&mut self, plan: &LegPlan) {
        let (dart, rows) = (plan.dart, plan.ends.map_each(|name| self.row(name)));
        let is_hairpin = plan.is_hairpin();
        let ends = [
            self.stop(dart, rows[UP]),
            if is_hairpin {
                self.hairpin(dart, rows[DOWN])
            } else {
                self.stop(dart.twin(), rows[DOWN])
            },
        ];
        let load = |end: usize| ends[end].1.map_or(0, |pin| self.loads[pin]);
        // Edges that fan out from one port and in to another would no longer show which goes where.
        let source = if dart.is_forward() { UP } else { DOWN };
        let busier = if load(source) > 1 { source } else { 1 - source };
        let is_bare = !is_hairpin && plan.captions.iter().all(Option::is_none);
        let trunk = ends[busier].1.filter(|_| is_bare && load(busier) > 1);

        let mut stops = vec![(ends[UP], rows[UP])];
        for (frame, span) in self.stretches(ends.map_each(|end| self.items[end.0].frame), rows) {
            let frame = out_of_pool(self.diagram, frame, self.lane_owner(plan));
            let new = ItemId::new(self.items.len());
            let is_in_it = |end: &&Waypoint| end.1.is_none() && self.items[end.0].frame == frame;
            let wire = match (ends.iter().find(is_in_it), trunk) {
                (Some(end), _) => end.0,
                (None, Some(pin)) => *self.trunks.entry((pin, frame, span[busier])).or_insert(new),
                (None, None) => new,
            };
            if wire == new {
                self.add_item(Stuff::Wire, frame, span);
            }
            let all = &mut self.items[wire].rows;
            *all = [all[UP].min(span[UP]), all[DOWN].max(span[DOWN])];
            for &(name, caption) in plan.captions.iter().flatten() {
                let row = self.row(name);
                if (span[UP]..=span[DOWN]).contains(&row) {
                    self.flags.push((wire.0, Flag { row, caption }));
                }
            }
            stops.push(((wire, None), span[DOWN]));
        }
        let first = self.steps.len();
        stops.push((ends[DOWN], rows[DOWN]));
        for pair in stops.windows(2).filter(|pair| pair[0].0.0 != pair[1].0.0) {
            self.add_hop([pair[0].0, pair[1].0], pair[0].1, dart.edge());
        }
        self.legs.push(LatticeLeg { dart, steps: first..self.steps.len() });
    }

    /// The end in whose lane a long edge between two lanes runs. It changes lanes where it forks
    /// off, or else where it joins.
    fn lane_owner(&self, plan: &LegPlan) -> Vertex {
        let diagram = self.diagram;
        let nodes = [diagram.graph.tail[plan.dart], diagram.graph.head(plan.dart)];
        let gate = nodes.iter().position(|&node| diagram.nodes[node].duty == Duty::Gate);
        let has_captions = plan.captions.iter().any(Option::is_some);
        match gate {
            _ if plan.is_hairpin() => nodes[UP],
            Some(end) => nodes[end ^ usize::from(has_captions)],
            None => nodes[usize::from(self.fans[nodes[UP]][DOWN] > self.fans[nodes[DOWN]][UP])],
        }
    }

    /// The rows between two ends, by the frame in which a wire passes them. It stays in a frame
    /// that ends on its way, and takes the side of one that does not.
    fn stretches(
        &self,
        frames: [Option<Vertex>; 2],
        mut reached: [u32; 2],
    ) -> Vec<(Option<Vertex>, [u32; 2])> {
        let (diagram, mut found, mut common) = (self.diagram, [Vec::new(), Vec::new()], None);
        for end in [UP, DOWN] {
            let (mut frame, mut is_inside) = (frames[end], true);
            let holds_other =
                |f: Vertex| frames[1 - end].is_some_and(|o| o == f || diagram.holds(f, o));
            while let Some(around) = frame.filter(|&around| !holds_other(around)) {
                let border = self.items[around].rows[1 - end];
                is_inside &= if end == UP { border < reached[DOWN] } else { border > reached[UP] };
                if is_inside && border != reached[end] {
                    let span = if end == UP {
                        [reached[UP] + 1, border]
                    } else {
                        [border, reached[DOWN] - 1]
                    };
                    found[end].push((frame, span));
                    reached[end] = border;
                }
                frame = diagram.nodes[around].parent;
            }
            common = frame;
        }
        let [mut all, lower] = found;
        if reached[UP] + 1 < reached[DOWN] {
            all.push((common, [reached[UP] + 1, reached[DOWN] - 1]));
        }
        all.extend(lower.into_iter().rev());
        all
    }

    fn add_hop(&mut self, stops: [Waypoint; 2], channel: u32, edge: Edge) {
        let new = HopId::new(self.hops.len());
        let hop = match self.diagram.links[edge].is_shared {
            true => *self.shared_hops.entry((stops, channel)).or_insert(new),
            false => new,
        };
        if hop == new {
            let (items, pins) = (stops.map_each(|stop| stop.0), stops.map_each(|stop| stop.1));
            let mut walls = self.diagram.frames_between(items.map_each(|it| self.items[it].frame));
            let passes_wall = walls.any(|(frame, _)| self.items[frame].passes(channel));
            pins.into_iter().flatten().for_each(|pin| self.pins[pin].passes_wall |= passes_wall);
            let is_turn = matches!(self.items[items[DOWN]].stuff, Stuff::Hairpin(_))
                && !self.diagram.is_loop(edge);
            self.hops.push(Hop { channel, items, pins, edge, passes_wall, is_turn });
        }
        self.steps.push(hop);
    }

    fn finish(self, routings: Vec<Routing>) -> Lattice {
        let Self { names, items, walls, pins, pin_of, hops, legs, steps, flags, .. } = self;
        let numbered = hops.iter().zip((0..).map(HopId));
        let fans = numbered.clone().flat_map(|(hop, id)| {
            [UP, DOWN].map_each(|way| (2 * hop.items[1 - way].0 + way as u32, id))
        });
        Lattice {
            flags: Lists::new(items.len(), flags.iter().copied()),
            pins_at: Lists::new(
                items.len(),
                pins.iter().zip(0..).map(|(p, id)| (p.item.0, PinId(id))),
            ),
            fans: Lists::new(2 * items.len(), fans),
            channels: Lists::new(names.len(), numbered.map(|(hop, id)| (hop.channel, id))),
            routings,
            names,
            items,
            walls,
            pins,
            pin_of,
            hops,
            legs,
            steps,
        }
    }
}
