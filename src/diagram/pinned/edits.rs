//! The changes that an editor makes. Each follows the same change of its graph, and costs what it
//! touches.

use hashbrown::HashSet;

use super::floorplan::{Agenda, Connector, Floorplan, LabelOwner};
use super::rectangles::with_corner;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Place};
use crate::diagram::reduce::lone_link;
use crate::graph::demands::PortId;
use crate::graph::pins::on_grid;
use crate::graph::{Dart, Edge, Graph, Vertex};

impl Floorplan {
    /// Takes a vertex's position, size and group anew. Without a position it waits for a place.
    pub(crate) fn reread_vertex(&mut self, graph: &Graph, vertex: Vertex) {
        let shape = self.shape_of(vertex.0);
        let size = on_grid(graph.size(vertex.0).unwrap_or_default());
        if shape.index() == self.shapes.len() {
            self.add_box(graph, vertex, size);
        }
        let bounds = graph.position(vertex.0).map(|corner| with_corner(on_grid(corner), size));
        let home = graph.demands.home(vertex);
        let is_rehoused = self.shapes[shape].parent.map(|it| it.0) != home.map(|it| it.0);
        if is_rehoused {
            self.move_box(shape, None);
            self.set_parent(shape, home);
        }
        (self.shapes[shape].size, self.shapes[shape].is_pinned) = (size, bounds.is_some());
        self.resolve_ports(graph, vertex);
        self.move_box(shape, bounds);
        self.agenda.strays.extend(bounds.is_none().then_some(shape));
    }

    /// Its edges must have been removed.
    pub(crate) fn remove_vertex(&mut self, vertex: Vertex) {
        let shape = self.shape_of(vertex.0);
        self.move_box(shape, None);
        self.set_parent(shape, None);
        self.agenda.strays.retain(|&stray| stray != shape);
        self.shapes[shape].is_removed = true;
    }

    pub(crate) fn read_port(&mut self, graph: &Graph, port: PortId) {
        let vertex = graph.demands.ports[port].vertex;
        self.ports[vertex].push(port);
        self.after_ports(graph, [vertex; 2]);
    }

    pub(crate) fn read_label(&mut self, graph: &Graph, label: u32) {
        self.add_label(graph, label);
        if let LabelOwner::Shape(shape) = self.labels[label as usize].owner {
            self.make_stale(if self.is_frame(shape) {
                Some(shape)
            } else {
                self.shapes[shape].parent
            });
        }
    }

    /// Takes an edge in, or what its ends meet anew.
    pub(crate) fn reread_edge(&mut self, graph: &Graph, edge: Edge) {
        let mut seeds = vec![edge];
        if edge.index() == self.connectors.len() {
            self.add_connector(graph, edge, lone_link(graph, edge, true));
        } else {
            seeds.extend(self.detach(edge));
            for dart in edge.darts() {
                let end = self.read_end(graph, dart);
                self.connectors[edge].ends[dart.index() & 1] = end;
                self.shapes[end.shape].darts.push(dart);
            }
        }
        self.after_nets(graph, edge, &seeds);
    }

    pub(crate) fn remove_edge(&mut self, graph: &Graph, edge: Edge) {
        let seeds = self.detach(edge);
        (self.connectors[edge].is_removed, self.connectors[edge].is_pinned) = (true, false);
        self.after_nets(graph, edge, &seeds);
    }

    /// Returns the edges that it shared a terminal with.
    fn detach(&mut self, edge: Edge) -> Vec<Edge> {
        let mates = edge
            .darts()
            .into_iter()
            .flat_map(|dart| self.sharers(dart))
            .filter(|&it| it != edge)
            .collect();
        self.agenda
            .disturbed
            .extend(self.connectors[edge].route.windows(2).map(crate::diagram::model::span));
        self.lift(edge);
        self.ends(edge)
            .into_iter()
            .for_each(|end| self.shapes[end].darts.retain(|it| it.edge() != edge));
        mates
    }

    fn sharers(&self, dart: Dart) -> impl Iterator<Item = Edge> {
        let end = self.end(dart);
        let all = if end.terminal.is_some() { &self.shapes[end.shape].darts[..] } else { &[] };
        all.iter()
            .filter(move |&&it| it != dart && self.end(it).terminal == end.terminal)
            .map(|it| it.edge())
    }

    fn after_nets(&mut self, graph: &Graph, edge: Edge, seeds: &[Edge]) {
        self.join_nets(seeds);
        self.after_ports(graph, edge.darts().map(|dart| graph.rotations.tail[dart]));
    }

    /// The ports of a vertex may take other places once one more or one fewer is used.
    fn after_ports(&mut self, graph: &Graph, vertices: [Vertex; 2]) {
        for vertex in
            vertices.into_iter().filter(|&it| !self.ports[it].is_empty()).collect::<Vec<_>>()
        {
            self.resolve_ports(graph, vertex);
            self.agenda.disturbed.extend(self.shapes[self.shape_of(vertex.0)].bounds);
        }
    }

    /// Finds the nets of some edges anew. What is no longer one net may have to part.
    fn join_nets(&mut self, seeds: &[Edge]) {
        let mut seen = HashSet::new();
        for &seed in seeds {
            let (mut net, mut open, mut is_shared) = (Vec::new(), vec![seed], false);
            while let Some(edge) = open.pop() {
                if seen.insert(edge) {
                    net.push(edge);
                    open.extend(edge.darts().into_iter().flat_map(|dart| self.sharers(dart)));
                    is_shared |= !open.is_empty();
                }
            }
            net.lean_sort();
            for &edge in &net {
                let Connector { link, route, .. } = &mut self.connectors[edge];
                (link.net, link.is_shared) = (net[0].0, is_shared);
                self.agenda.disturbed.extend(route.first().map(|&start| [start; 2]));
            }
        }
    }

    /// Fans are merged by their sizes, so one edge more or less may change others. `terminals` are by
    /// dart.
    pub(crate) fn merge_fans(&mut self, terminals: &mut dyn Iterator<Item = (Dart, Option<u32>)>) {
        let mut edges = Vec::new();
        for (dart, terminal) in terminals {
            self.weigh(dart.edge(), -1);
            let end = &mut self.connectors[dart.edge()].ends[dart.index() & 1];
            if !end.is_port {
                edges.extend((end.terminal.is_some() || terminal.is_some()).then_some(dart.edge()));
                // Above the number of any port that is yet to come.
                end.terminal = terminal.map(|terminal| u32::MAX - terminal);
            }
            self.weigh(dart.edge(), 1);
        }
        self.join_nets(&edges);
    }

    /// The edges at a vertex, and those that only name it and stop at a frame.
    pub(crate) fn edges_of(&self, graph: &Graph, vertex: Vertex) -> Vec<Edge> {
        let at_frames = self.shapes[..self.frames.len()].iter().flat_map(|frame| &frame.darts);
        let named = at_frames.filter(|&&dart| graph.rotations.tail[dart] == vertex);
        let darts = self.shapes[self.shape_of(vertex.0)].darts.iter().chain(named);
        let mut edges: Vec<Edge> = darts.map(|dart| dart.edge()).collect();
        edges.lean_sort();
        edges.dedup();
        edges
    }

    /// All of them, and those that edges use.
    pub(crate) fn ports_of(&self, vertex: Vertex) -> (Vec<PortId>, Vec<PortId>) {
        let darts =
            self.shapes.get(self.shape_of(vertex.0).index()).map_or(&[][..], |it| &it.darts);
        let ends = darts.iter().map(|&dart| self.end(dart)).filter(|end| end.is_port);
        let used = ends.filter_map(|end| end.terminal.map(PortId)).collect();
        (self.ports.get(vertex.index()).cloned().unwrap_or_default(), used)
    }

    pub(crate) fn has_agenda(&self) -> bool {
        let Agenda { shapes, edges, labels, strays, frames, disturbed } = &self.agenda;
        shapes.len() + edges.len() + labels.len() + strays.len() + frames.len() + disturbed.len()
            > 0
    }

    /// The pinned edges that the next update would have to put back.
    pub(crate) fn lifted_pins(&self) -> Vec<Edge> {
        let is_lifted =
            |it: &Edge| self.connectors[*it].is_pinned && self.connectors[*it].route.is_empty();
        self.agenda.edges.iter().copied().filter(is_lifted).collect()
    }

    /// Gives an edge a route that stays, or lets it have any again.
    pub(crate) fn pin_route(&mut self, edge: Edge, route: Option<Vec<Place>>) {
        self.connectors[edge].is_pinned = route.is_some();
        self.lift(edge);
        if let Some(route) = route {
            self.agenda.disturbed.extend(route.windows(2).map(crate::diagram::model::span));
            self.set_route(edge, route);
        }
    }

    pub(crate) fn box_of(&self, vertex: u32) -> Option<Bounds> {
        self.shapes.get(self.frames.len() + vertex as usize)?.bounds
    }

    pub(crate) fn frame_of(&self, group: u32) -> Option<Bounds> {
        self.shapes[..self.frames.len()].get(group as usize)?.bounds
    }

    pub(crate) fn route_of(&self, edge: u32) -> &[Place] {
        self.connectors.get(edge as usize).map_or(&[], |connector| &connector.route)
    }

    pub(crate) fn label_of(&self, label: u32) -> Option<Bounds> {
        self.labels.get(label as usize)?.bounds
    }
}
