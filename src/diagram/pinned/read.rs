//! Takes a graph's items into a floorplan, all at once or as an editor changes them.

use super::floorplan::{
    Agenda, Connector, ConnectorEnd, Enclosure, Floorplan, LabelOwner, PlacedLabel, PlacedShape,
    ShapeId,
};
use super::prices::{FAULT, Tariff};
use super::rectangles::with_corner;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::SpatialIndex;
use crate::diagram::model::{Bounds, Duty, Place};
use crate::diagram::reduce::{Reduced, ResolvedPort, resolve_border};
use crate::graph::attributes::Owner;
use crate::graph::demands::{Anchor, Group, PortId, Sides};
use crate::graph::pins::{is_in_reach, on_grid};
use crate::graph::{Dart, Edge, Graph, Setting, Vertex};

/// Past any side.
const ANY_OFFSET: [i64; 2] = [0, 1 << 40];

impl Floorplan {
    /// The pins have their places. If the graph is a sketch, so has all that it places rightly.
    pub(crate) fn new(graph: &Graph, reduced: &Reduced) -> Self {
        let (whole, vertices) = (&reduced.whole, graph.rotations.vertex_count());
        let (gaps, flow) = (whole.parameters.gaps, whole.parameters.direction);
        let is_along = |axis| flow.is_some_and(|flow| flow.across() != axis);
        let apart = [0, 1].map_each(|axis| if is_along(axis) { gaps.ranks } else { gaps.nodes });
        let clearance = gaps.clearance.filter(|_| flow.is_some()).unwrap_or(gaps.edge_to_node);
        let mut plan = Self {
            shapes: Vec::new(),
            frames: Vec::new(),
            connectors: Vec::new(),
            labels: Vec::new(),
            ports: vec![Vec::new(); vertices],
            index: SpatialIndex::new(8 * gaps.nodes),
            agenda: Agenda::default(),
            gaps,
            tariff: Tariff::new(gaps.nodes),
            flow,
            apart,
            halo: apart.map_each(|gap| gap.min(gaps.edge_to_node).min(clearance)),
        };
        for (group, node) in (0..).zip(&whole.nodes[vertices..]) {
            plan.shapes.push(PlacedShape { size: node.size, ..PlacedShape::default() });
            let corners = graph.places.frames.get(group as usize).copied().flatten();
            let given =
                corners.filter(|it| is_in_reach(it.as_flattened())).map(|it| it.map_each(on_grid));
            plan.frames.push(Enclosure {
                nest: node.nest.clone(),
                padding: node.padding.map_or(gaps.edge_to_node, i64::from).max(1),
                title: node.title,
                given: given.filter(|[low, high]| low[0] < high[0] && low[1] < high[1]),
                ..Enclosure::default()
            });
        }
        for (frame, parent) in (0..).map(ShapeId).zip(&graph.demands.parents) {
            plan.set_parent(frame, *parent);
        }
        plan.read_duties(reduced);
        (0..plan.frames.len()).for_each(|frame| plan.make_stale(Some(ShapeId::new(frame))));
        for (vertex, node) in graph.rotations.vertices().zip(&whole.nodes) {
            let shape = plan.add_box(graph, vertex, node.size);
            if !graph.is_pinned(vertex)
                && node.size != [0; 2]
                && !graph.settings.is_on(Setting::FIXED_SIZE, vertex.0)
            {
                // Most of its ends will lie on two of its sides.
                let least = (whole.star(vertex).len() as i64 / 3 + 1) * node.port_gap;
                plan.shapes[shape].size = node.size.map_each(|side| side.max(least));
            }
        }
        for set in &graph.demands.ranks {
            for (&member, &mate) in set.members.iter().cycle().skip(1).zip(&set.members) {
                let shape = plan.shape_of(member.0);
                plan.shapes[shape].rank_mate =
                    Some(plan.shape_of(mate.0)).filter(|&it| it != shape);
            }
        }
        (0..)
            .zip(&graph.demands.ports)
            .for_each(|(id, port)| plan.ports[port.vertex].push(PortId(id)));
        for (edge, &link) in graph.rotations.edges().zip(&whole.links) {
            plan.add_connector(graph, edge, link);
            for (end, dart) in plan.connectors[edge].ends.iter_mut().zip(edge.darts()) {
                end.terminal = whole.ends[dart].terminal;
            }
        }
        graph.rotations.vertices().for_each(|vertex| plan.resolve_ports(graph, vertex));
        (0..graph.label_count()).for_each(|label| plan.add_label(graph, label));
        // Outside a sketch, a frame is as free as all that it holds.
        let mut is_held = vec![graph.is_sketch(); plan.frames.len()];
        for vertex in graph.rotations.vertices().filter(|&vertex| graph.is_pinned(vertex)) {
            plan.around(plan.shape_of(vertex.0))
                .take_while(|&it| !std::mem::replace(&mut is_held[it], true))
                .count();
        }
        for (frame, is_held) in plan.frames.iter_mut().zip(is_held) {
            frame.given = frame.given.filter(|_| is_held || frame.members.is_empty());
        }
        plan.take_places(graph);
        plan
    }

    /// Which frames are lanes, and which way they run. That depends on the edges at frames.
    pub(crate) fn read_duties(&mut self, Reduced { whole, .. }: &Reduced) {
        let first = whole.nodes.len() - self.frames.len();
        for frame in (0..self.frames.len()).map(ShapeId::new) {
            let node = Vertex::new(first + frame.index());
            let turned = whole.frames_around(node).find_map(|it| match whole.nodes[it].duty {
                Duty::Turned(heading) => Some(heading),
                _ => None,
            });
            let duties = (whole.nodes[node].duty == Duty::Lane, turned.or(self.flow));
            if duties != (self.frames[frame].is_lane, self.frames[frame].course) {
                for lane in [&[frame], &self.pool_of(frame)[..]].concat() {
                    self.make_stale(Some(lane));
                    self.lift_labels(lane);
                    self.agenda.disturbed.extend(self.shapes[lane].bounds);
                }
                let enclosure = &mut self.frames[frame];
                ((enclosure.is_lane, enclosure.course), enclosure.is_astray) = (duties, false);
            }
        }
    }

    fn take_places(&mut self, graph: &Graph) {
        let (pinned, free): (Vec<_>, Vec<_>) =
            graph.rotations.vertices().partition(|&it| graph.is_pinned(it));
        for vertex in pinned {
            let (shape, corner) = (self.shape_of(vertex.0), graph.position(vertex.0).map(on_grid));
            self.move_box(shape, corner.map(|corner| with_corner(corner, self.shapes[shape].size)));
        }
        for edge in graph.rotations.edges() {
            self.pin_route(edge, graph.pinned_route(edge).ok().flatten());
        }
        for vertex in free.into_iter().filter(|_| graph.is_sketch()) {
            let shape = self.shape_of(vertex.0);
            let drawn =
                graph.drawn_box(vertex).filter(|it| it[0].iter().all(|at| at.abs() < 1 << 29));
            let Some([low, high]) = drawn else { continue };
            // A box keeps the size that it has grown to, and a point lies at the middle of its box.
            let least = self.shapes[shape].size;
            let grown = |axis: usize| {
                if least == [0; 2] { 0 } else { least[axis].max(high[axis] - low[axis]) }
            };
            let size = [0, 1].map_each(grown);
            let corner =
                [0, 1].map_each(|axis| low[axis] + (high[axis] - low[axis] - size[axis]) / 2);
            if self.vacancy(shape, with_corner(corner, size)).is_some() {
                self.shapes[shape].size = size;
                self.move_box(shape, Some(with_corner(corner, size)));
            }
        }
        self.clear_the_way();
        if !graph.is_sketch() {
            return;
        }
        for edge in
            graph.rotations.edges().filter(|it| is_in_reach(graph.route(it.0).as_flattened()))
        {
            self.offer_route(edge, graph.whole_route(edge).unwrap_or_default());
        }
        for (label, place) in (0..).zip(&graph.places.labels) {
            let Some(place) = place.filter(|it| is_in_reach(&it.corner)) else { continue };
            self.offer_label(label, with_corner(on_grid(place.corner), self.size_of(label)));
        }
    }

    /// An edge that waits for a route takes this one, if it has no fault. It then stays as it is.
    pub(super) fn offer_route(&mut self, edge: Edge, route: Vec<Place>) {
        let is_placed = self.ends(edge).iter().all(|&end| self.shapes[end].bounds.is_some());
        let is_wanted = self.connectors[edge].route.is_empty() && route.len() > 1 && is_placed;
        if is_wanted && self.price(edge, &route) < FAULT {
            self.set_route(edge, route);
            self.connectors[edge].is_adopted = true;
        }
    }

    pub(super) fn offer_label(&mut self, label: u32, place: Bounds) {
        let is_settled = match self.labels[label as usize].owner {
            LabelOwner::Shape(shape) => self.shapes[shape].bounds.is_some(),
            _ => true,
        };
        if is_settled && self.labels[label as usize].bounds.is_none() && self.has_room(label, place)
        {
            self.set_label(label, Some(place));
        }
    }

    pub(super) fn shape_of(&self, vertex: u32) -> ShapeId {
        ShapeId(self.frames.len() as u32 + vertex)
    }

    pub(super) fn owner_of(&self, shape: ShapeId) -> Owner {
        shape.0.checked_sub(self.frames.len() as u32).map_or(Owner::Group(shape.0), Owner::Node)
    }

    /// It waits for a place.
    pub(super) fn add_box(&mut self, graph: &Graph, vertex: Vertex, size: [i64; 2]) -> ShapeId {
        let (shape, has_tips) = (ShapeId::new(self.shapes.len()), graph.has_tips(vertex.0));
        let is_pinned = graph.is_pinned(vertex);
        self.shapes.push(PlacedShape { size, is_pinned, has_tips, ..PlacedShape::default() });
        self.ports.resize(self.ports.len().max(vertex.index() + 1), Vec::new());
        self.set_parent(shape, graph.demands.home(vertex));
        self.agenda.strays.push(shape);
        shape
    }

    pub(super) fn set_parent(&mut self, shape: ShapeId, group: Option<Group>) {
        let parent = group.map(|group| ShapeId(group.0));
        if let Some(old) = std::mem::replace(&mut self.shapes[shape].parent, parent) {
            let (bounds, frame) = (self.shapes[old].bounds, &mut self.frames[old]);
            frame.members.retain(|&member| member != shape);
            frame.given = if frame.members.is_empty() { bounds } else { frame.given };
            self.make_stale(Some(old));
        }
        parent.into_iter().for_each(|parent| self.frames[parent].members.push(shape));
    }

    /// It waits for a route, and its ends for [`Floorplan::resolve_ports`].
    pub(super) fn add_connector(
        &mut self,
        graph: &Graph,
        edge: Edge,
        link: crate::diagram::model::Link,
    ) {
        let ends = edge.darts().map_each(|dart| self.read_end(graph, dart));
        edge.darts()
            .into_iter()
            .zip(ends)
            .for_each(|(dart, end)| self.shapes[end.shape].darts.push(dart));
        let (route, labels) = Default::default();
        self.connectors.push(Connector {
            ends,
            link,
            route,
            labels,
            is_pinned: false,
            is_adopted: false,
            is_removed: false,
            earlier: None,
        });
        self.lift(edge);
    }

    pub(super) fn read_end(&self, graph: &Graph, dart: Dart) -> ConnectorEnd {
        let (frame, port) = (graph.demands.frame(dart), graph.demands.port(dart));
        let shape = frame.map_or(self.shape_of(graph.rotations.tail[dart].0), |it| ShapeId(it.0));
        let (terminal, is_port) = (port.map(|port| port.0), port.is_some());
        ConnectorEnd {
            shape,
            sides: Sides::ANY,
            terminal,
            is_port,
            offsets: ANY_OFFSET,
            slot: None,
        }
    }

    /// Gives the darts at a vertex the sides, offsets and order of their ports.
    pub(super) fn resolve_ports(&mut self, graph: &Graph, vertex: Vertex) {
        let (shape, ports) = (self.shape_of(vertex.0), &self.ports[vertex]);
        if ports.is_empty() {
            return;
        }
        let users = self.shapes[shape].darts.iter().filter_map(|&dart| {
            Some((ports.binary_search(&graph.demands.port(dart)?).ok()? as u32, dart))
        });
        let users = Lists::new(ports.len(), users);
        let is_used = |at: usize| !users.of(at).is_empty();
        let (border, left_over) =
            resolve_border(graph, vertex, ports, &is_used, self.shapes[shape].size);
        let stated = |at: usize| {
            border[at].offset.filter(|_| graph.demands.ports[ports[at]].offset.is_some())
        };
        let mut rules: Vec<_> = (0..ports.len())
            .map(|at| (stated(at).map_or(ANY_OFFSET, |it| [it; 2]), None))
            .collect();
        for side in Heading::ALL.into_iter().filter(|_| graph.has_port_order(vertex.0)) {
            let mut row: Vec<usize> =
                (0..ports.len()).filter(|&at| border[at].sides.has(side)).collect();
            row.lean_sort_by_key(|&at| border[at].rank);
            let slots = row.iter().filter(|&&at| is_used(at)).count() as i64;
            let length = self.shapes[shape].size[side.across()];
            // Each used port leaves a unit to every one between it and the next offset, or the corner.
            let (mut slot, mut fences) = (0, [0, length]);
            for &at in &row {
                fences[0] =
                    stated(at).unwrap_or(fences[0] + i64::from(is_used(at) && length > slots));
                rules[at] = ([fences[0], 0], is_used(at).then_some([slot, slots]));
                slot += i64::from(is_used(at));
            }
            for &at in row.iter().rev() {
                fences[1] =
                    stated(at).unwrap_or(fences[1] - i64::from(is_used(at) && length > slots));
                rules[at].0[1] = fences[1];
            }
        }
        for &dart in &self.shapes[shape].darts {
            self.connectors[dart.edge()].ends[dart.index() & 1].sides = left_over;
        }
        for ((darts, ResolvedPort { sides, .. }), (offsets, slot)) in
            users.iter().zip(&border).zip(rules)
        {
            for dart in darts {
                let end = &mut self.connectors[dart.edge()].ends[dart.index() & 1];
                end.sides = if *sides == Sides::ANY { left_over } else { *sides };
                (end.offsets, end.slot) = (offsets, slot);
            }
        }
    }

    pub(super) fn add_label(&mut self, graph: &Graph, label: u32) {
        let given = &graph.demands.labels[label as usize];
        let owner = match given.anchor {
            Anchor::Vertex(vertex) => LabelOwner::Shape(self.shape_of(vertex.0)),
            Anchor::Group(group) => LabelOwner::Shape(ShapeId(group.0)),
            Anchor::Middle(edge) => LabelOwner::Middle(edge),
            Anchor::End(dart) => LabelOwner::End(dart),
        };
        match owner {
            LabelOwner::Shape(shape) => self.shapes[shape].labels.push(label),
            LabelOwner::Middle(edge) => self.connectors[edge].labels.push(label),
            LabelOwner::End(dart) => self.connectors[dart.edge()].labels.push(label),
        }
        let size = given.size.map_each(|side| side.ceil() as i64);
        self.labels.push(PlacedLabel {
            owner,
            size,
            bounds: None,
            is_crowded: false,
            earlier: None,
        });
        self.set_label(label, None);
    }
}
