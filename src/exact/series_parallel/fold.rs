//! Builds the decomposition tree by folding the plane graph up.
//!
//! Four local steps each replace some components by one node of the tree:
//!
//! ```text
//!    series         parallel        cycle         pendant
//!                     .---.           .-.
//!   ---o---        --o     o--     --o   |       --o---o
//!                     '---'           '-'
//! ```
//!
//! A step needs its components to be neighbours in the rotations, so it keeps the genus. Hence a
//! graph that folds up entirely is thereby shown to be plane, with no walk over its faces. What is
//! folded away still takes up its angle at a vertex, which is all that cut vertices need.
//!
//! An *anchor* in the middle of each reference edge is never folded. It keeps the outer face from
//! being taken for an inner one, and it is where the root of the tree ends up.

use super::spq_tree::{Component, Joint, Pole, SpqNode};
use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::exact::embed::PlaneGraph;
use crate::graph::{Dart, Vertex};

/// Where a component ends: a vertex, and a heading there in clockwise steps of 45°.
///
/// A dart's heading is twice its rank. A parallel component heads midway between its children, as
/// do the alias vertices by which the paper measures spirality.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Terminal(u32);

impl Terminal {
    pub(crate) fn new(vertex: Vertex, heading: u8) -> Self {
        Self(vertex.0 << 3 | u32::from(heading & 7))
    }

    pub(crate) fn vertex(self) -> Vertex {
        Vertex(self.0 >> 3)
    }

    pub(crate) fn heading(self) -> u8 {
        self.0 as u8 & 7
    }

    /// The index of its link. Two headings that are in use never share one.
    pub(crate) fn slot(self) -> usize {
        self.0 as usize >> 1
    }

    /// The clockwise angle to another port of the same vertex; a full turn to itself.
    pub(crate) fn angle_to(self, other: Terminal) -> u8 {
        (other.heading().wrapping_sub(self.heading() + 1) & 7) + 1
    }
}

/// What leaves a port.
#[derive(Clone, Copy, Default)]
pub(crate) struct Incidence {
    pub(crate) far: Terminal,
    pub(crate) component: Component,
}

/// What is left of a vertex.
#[derive(Clone, Copy, Default)]
pub(crate) struct Hub {
    /// A bit for each heading that is in use.
    pub(crate) headings: u8,
    /// The quarter turns that no node of the tree has taken charge of yet.
    pub(crate) spare: u8,
}

impl Hub {
    pub(crate) fn degree(self) -> u32 {
        self.headings.count_ones()
    }
}

/// A plane graph that is partly folded.
pub(crate) struct Folding {
    /// By vertex: the graph's own, and then anchors and copies.
    pub(crate) hubs: Vec<Hub>,
    /// By [`Terminal::slot`].
    pub(crate) links: Vec<Incidence>,
    pub(crate) nodes: Vec<SpqNode>,
    /// The graph's number of vertices.
    own_vertices: usize,
    /// For each further vertex, whether it is an anchor.
    is_anchor: Vec<bool>,
    /// Whether some connected component turned out to have no anchor.
    pub(crate) lacks_anchor: bool,
    /// Vertices at which a step may have become possible.
    pending: Vec<Vertex>,
}

/// The heading by which the reference dart leaves its anchor. It arrives at heading 0.
pub(crate) const ONWARD: u8 = 4;

impl Folding {
    /// Needs a degree of at most 4.
    pub(crate) fn new(plane: &PlaneGraph, progress: &mut Progress) -> Result<Self> {
        let rotations = &*plane.rotations;
        let vertices = rotations.vertex_count();
        let mut hubs = Vec::with_capacity(vertices + plane.outer.len());
        hubs.extend(rotations.degree.iter().map(|&degree| Hub {
            headings: (0x55u32 >> (8 - 2 * degree)) as u8,
            spare: 4 - degree as u8,
        }));
        let mut links = Vec::with_capacity(4 * hubs.capacity());
        links.resize(4 * vertices, Incidence::default());
        let mut folding = Self {
            hubs,
            links,
            nodes: Vec::with_capacity(rotations.edge_count() + 2 * plane.outer.len()),
            own_vertices: vertices,
            is_anchor: Vec::new(),
            lacks_anchor: false,
            pending: Vec::new(),
        };
        let port = |dart: Dart| Terminal::new(rotations.tail[dart], 2 * rotations.rank[dart] as u8);
        for dart in rotations.edges().map(|edge| edge.forward()) {
            progress.tick_at(dart.edge().index())?;
            folding.join(port(dart), Component::from_dart(dart), port(dart.twin()));
        }
        for &dart in &plane.outer {
            // Both halves stand for the whole edge, which gets the bends of both.
            let (from, edge) = (port(dart), Component::from_dart(dart));
            let to = folding.links[from.slot()].far;
            let anchor = folding.add_vertex(1 | 1 << ONWARD, true);
            folding.join(from, edge, Terminal::new(anchor, 0));
            folding.join(Terminal::new(anchor, ONWARD), edge, to);
        }
        Ok(folding)
    }

    /// Takes steps until none is possible.
    pub(crate) fn fold(&mut self, progress: &mut Progress) -> Result<()> {
        // Paths first: this loop needs no decision that waits for a distant vertex.
        for vertex in (0..self.own_vertices).map(Vertex::new) {
            progress.tick_at(vertex.index())?;
            if self.hubs[vertex].headings == 0b101 {
                self.fold_series([Terminal::new(vertex, 0), Terminal::new(vertex, 2)]);
            }
        }
        for vertex in (0..self.hubs.len()).map(Vertex::new) {
            progress.tick_at(vertex.index())?;
            if self.hubs[vertex].headings != 0 {
                self.visit(vertex);
                while let Some(other) = self.pending.pop() {
                    if other <= vertex {
                        progress.tick(1)?;
                        self.visit(other);
                    }
                }
            }
        }
        Ok(())
    }

    /// Brings the links of some vertices into the cache.
    pub(crate) fn fetch(&self, vertices: &[Vertex]) {
        let ends =
            |vertex: &Vertex| [0, 3].map_each(|slot| self.links[4 * vertex.index() + slot].far.0);
        cache::fetch(vertices.iter().flat_map(ends));
    }

    pub(crate) fn is_done(&self) -> bool {
        self.hubs.iter().fold(0, |used, hub| used | hub.headings) == 0
    }

    pub(crate) fn is_anchor(&self, vertex: Vertex) -> bool {
        vertex.index().checked_sub(self.own_vertices).is_some_and(|extra| self.is_anchor[extra])
    }

    pub(crate) fn add_vertex(&mut self, headings: u8, is_anchor: bool) -> Vertex {
        self.hubs.push(Hub { headings, spare: 0 });
        self.links.extend([Incidence::default(); 4]);
        self.is_anchor.push(is_anchor);
        Vertex::new(self.hubs.len() - 1)
    }

    pub(crate) fn join(&mut self, from: Terminal, component: Component, to: Terminal) {
        self.links[from.slot()] = Incidence { far: to, component };
        self.links[to.slot()] = Incidence { far: from, component: component.reversed() };
    }

    pub(crate) fn close(&mut self, port: Terminal) {
        self.hubs[port.vertex()].headings &= !(1 << port.heading());
    }

    /// The next port in use, clockwise.
    fn after(&self, port: Terminal) -> Terminal {
        let from = port.heading() + 1;
        let ahead = self.hubs[port.vertex()].headings.rotate_right(from.into());
        Terminal::new(port.vertex(), from + ahead.trailing_zeros() as u8)
    }

    /// The ports in use, clockwise.
    pub(crate) fn ports(&self, vertex: Vertex) -> impl Iterator<Item = Terminal> {
        let mut headings = self.hubs[vertex].headings;
        (0..headings.count_ones()).map(move |_| {
            let port = Terminal::new(vertex, headings.trailing_zeros() as u8);
            headings &= headings - 1;
            port
        })
    }

    /// The port in use with the lowest heading.
    fn first_port(&self, vertex: Vertex) -> Terminal {
        Terminal::new(vertex, self.hubs[vertex].headings.trailing_zeros() as u8)
    }

    fn visit(&mut self, vertex: Vertex) {
        if self.is_anchor(vertex) {
            return self.close_at_anchor(vertex);
        }
        while self.hubs[vertex].degree() > 2 {
            if !self.fold_a_face(vertex) {
                return;
            }
        }
        let first = self.first_port(vertex);
        match self.hubs[vertex].degree() {
            1 => self.fold_pendant(first),
            2 => {
                let end = self.fold_series([first, self.after(first)]);
                self.pending.extend(end);
            }
            _ => {}
        }
    }

    fn close_at_anchor(&mut self, anchor: Vertex) {
        let ports = [Terminal::new(anchor, ONWARD), Terminal::new(anchor, 0)];
        if self.hubs[anchor].degree() == 2 && self.links[ports[0].slot()].far == ports[1] {
            self.fold_cycle(ports);
        }
    }

    /// Folds a face at this vertex that has only one or two sides, if there is one.
    fn fold_a_face(&mut self, vertex: Vertex) -> bool {
        let mut left = self.first_port(vertex);
        for _ in 0..self.hubs[vertex].degree() {
            let right = self.after(left);
            let (left_end, right_end) = (self.links[left.slot()].far, self.links[right.slot()].far);
            let other = left_end.vertex();
            if other == right_end.vertex() {
                if left_end == right {
                    self.fold_cycle([left, right]);
                    return true;
                }
                // A pole of degree 2 will be a joint instead, which knows its spare angles.
                if other != vertex
                    && self.hubs[other].degree() > 2
                    && self.after(right_end) == left_end
                {
                    self.fold_parallel([left, right], [right_end, left_end]);
                    return true;
                }
            }
            left = right;
        }
        false
    }

    /// Returns an end of the new component.
    fn fold_series(&mut self, [arrival, departure]: [Terminal; 2]) -> Option<Vertex> {
        let (back, onward) = (self.links[arrival.slot()], self.links[departure.slot()]);
        if back.far == departure {
            self.lacks_anchor = true;
            return None;
        }
        let (vertex, joint) = (arrival.vertex(), self.take_joint(arrival, departure));
        let children = [back.component.reversed(), onward.component];
        let series = self.add_node(SpqNode::Series { children, vertex, joint });
        self.hubs[vertex].headings = 0;
        self.join(back.far, series, onward.far);
        Some(back.far.vertex().max(onward.far.vertex()))
    }

    /// Each pair of ports is in clockwise order.
    fn fold_parallel(&mut self, at_start: [Terminal; 2], at_end: [Terminal; 2]) {
        let children = at_start.map_each(|port| self.links[port.slot()].component);
        let (from, start) = self.merge_ports(at_start, false);
        let (to, end) = self.merge_ports(at_end, true);
        let (vertices, poles) = ([from.vertex(), to.vertex()], [start, end]);
        let parallel = self.add_node(SpqNode::Parallel { children, vertices, poles });
        self.join(from, parallel, to);
        self.pending.push(to.vertex());
    }

    fn fold_cycle(&mut self, [departure, arrival]: [Terminal; 2]) {
        let child = self.links[departure.slot()].component;
        let joint = self.take_joint(arrival, departure);
        self.add_node(SpqNode::Cycle { child, vertex: departure.vertex(), joint });
        self.close(departure);
        self.close(arrival);
    }

    fn fold_pendant(&mut self, port: Terminal) {
        let Incidence { far, component } = self.links[port.slot()];
        self.add_node(SpqNode::Pendant { child: component.reversed() });
        self.close(port);
        self.close(far);
        self.lacks_anchor |= self.hubs[far.vertex()].headings == 0 && !self.is_anchor(far.vertex());
        self.pending.push(far.vertex());
    }

    fn take_joint(&mut self, arrival: Terminal, departure: Terminal) -> Joint {
        let spare = std::mem::take(&mut self.hubs[arrival.vertex()].spare);
        // The headings leave all the spare angle just before heading 0; this takes it out again.
        let passes_spare = departure.heading() < arrival.heading();
        let angle = arrival.angle_to(departure) - 2 * spare * u8::from(passes_spare);
        let ranks = [arrival.heading() / 2, departure.heading() / 2];
        Joint { least: angle as i8 - 4, spare, ranks }
    }

    /// Replaces two neighbouring ports by the port of their parallel component.
    fn merge_ports(
        &mut self,
        [first, second]: [Terminal; 2],
        right_is_first: bool,
    ) -> (Terminal, Pole) {
        self.close(first);
        self.close(second);
        let hub = &mut self.hubs[first.vertex()];
        let (heading, pole) = if std::mem::take(&mut hub.spare) > 0 {
            let opposite_the_third = hub.headings.trailing_zeros() as u8 + 4;
            (opposite_the_third, Pole::flexible(first.heading() / 2))
        } else {
            let angle = first.angle_to(second);
            let before = if angle == 2 || first.heading() % 2 == 1 { 1 } else { 2 };
            let (left, right) =
                if right_is_first { (angle - before, before) } else { (before, angle - before) };
            (first.heading() + before, Pole::fixed(left, right))
        };
        hub.headings |= 1 << (heading & 7);
        (Terminal::new(first.vertex(), heading), pole)
    }

    fn add_node(&mut self, node: SpqNode) -> Component {
        self.nodes.push(node);
        Component::from_node(self.nodes.len() - 1)
    }
}
