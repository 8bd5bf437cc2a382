//! From the plans of the legs to their pins, wires and hops.

use hashbrown::HashMap;

use super::plan::LegPlan;
use super::{
    Flag, Hop, HopId, ItemId, Lattice, LatticeLeg, Pin, PinId, RowItem, RowName, Stuff, Tier,
};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::layered::rank::Ranking;
use crate::diagram::layered::routing::Routing;
use crate::diagram::layered::view::{DOWN, UP};
use crate::diagram::model::{Diagram, Duty};
use crate::graph::{Dart, Edge, Vertex};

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

pub(super) struct Weaver<'a> {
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
    pub(super) fn new(diagram: &'a Diagram, ranks: &Ranking, plans: &[LegPlan]) -> Self {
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

    pub(super) fn add_pin(&mut self, dart: Dart, way: Option<usize>, follows_flow: bool) {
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

    pub(super) fn add_leg(&mut self, plan: &LegPlan) {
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
        let gate = nodes.iter().position(|&node| diagram.is_gate(node));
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

    pub(super) fn finish(self, routings: Vec<Routing>) -> Lattice {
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
