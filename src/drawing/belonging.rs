//! Whether a drawing is of a graph as that now stands. Whether it meets the demands is for the
//! verifier to say.

use super::{Drawing, Point, Rectangle};
use crate::base::error::{Error, ErrorKind, Result};
use crate::graph::demands::Group;
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Graph, Vertex};
use crate::options::Nodes;

fn refusal(why: String) -> Error {
    Error::new(ErrorKind::InvalidArgument, format!("the drawing is not of this graph: {why}"))
}

impl Rectangle {
    /// Its border counts.
    fn holds(self, point: Point) -> bool {
        let within =
            |at: i32, low: i32, length: i32| at >= low && at.abs_diff(low) <= length as u32;
        within(point.x, self.corner.x, self.size.width)
            && within(point.y, self.corner.y, self.size.height)
    }
}

impl Drawing {
    /// Refuses a drawing that was made for another graph, or before this one was changed.
    pub(crate) fn check_is_of(&self, graph: &Graph) -> Result<()> {
        let (vertices, edges) = (self.positions.len(), self.turns.len());
        let (graph_vertices, graph_edges) = (graph.vertex_count(), graph.edge_count());
        if (vertices, edges) != (graph_vertices as usize, graph_edges as usize) {
            return Err(refusal(format!(
                "it has {vertices} vertices and {edges} edges, \
                 and the graph {graph_vertices} and {graph_edges}"
            )));
        }
        for (what, drawn, given) in [
            ("ports", self.ports.len(), graph.port_count()),
            ("labels", self.labels.len(), graph.label_count()),
            ("groups", self.frames.len(), graph.group_count()),
        ] {
            if drawn != given as usize {
                return Err(refusal(format!("its {what} number {drawn}, and the graph's {given}")));
            }
        }
        graph.rotations.darts().try_for_each(|dart| self.check_end(graph, dart))?;
        graph.rotations.vertices().try_for_each(|vertex| self.check_vertex(graph, vertex))?;
        for (group, &parent) in graph.demands.parents.iter().enumerate() {
            if !self.is_inside(self.frames[group].corner, parent) {
                let name = graph.group_name(Group::new(group));
                return Err(refusal(format!("{name} lies outside its parent")));
            }
        }
        Ok(())
    }

    fn check_end(&self, graph: &Graph, dart: Dart) -> Result<()> {
        let (edge, vertex) = (dart.edge(), graph.rotations.tail[dart]);
        let [first, past] = [edge.index(), edge.index() + 1].map(|at| self.point_offsets[at]);
        let end = self.points[if dart.is_forward() { first } else { past - 1 } as usize];
        // A port with several sides has a place on each.
        let port = graph.demands.port(dart).filter(|&port| {
            graph.demands.ports[port].sides.0.is_power_of_two() && self.meets(Kind::Ports)
        });
        let frame = graph.demands.frame(dart).filter(|_| !self.ignored.contains(&Kind::Groups));
        let bounds = Rectangle { corner: self.positions[vertex], size: self.sizes[vertex] };
        let missed = match (port, frame) {
            (_, Some(_)) if self.is_inside(end, frame) => return Ok(()),
            (_, Some(group)) => graph.group_name(group),
            _ if !bounds.holds(end) => graph.name(vertex),
            (Some(port), _) if end != self.ports[port] => graph.port_name(port),
            _ => return Ok(()),
        };
        Err(refusal(format!("edge {} does not end at {missed}", edge.0)).at_edge(edge))
    }

    fn check_vertex(&self, graph: &Graph, vertex: Vertex) -> Result<()> {
        let drawn = self.sizes[vertex];
        // The size of a pinned box is rounded, and may fall by a half.
        let has_grown = |[width, height]: [f64; 2]| {
            width >= f64::from(drawn.width) + 1.0 || height >= f64::from(drawn.height) + 1.0
        };
        let fault = if self.nodes != Nodes::Points && graph.size(vertex.0).is_some_and(has_grown) {
            "is smaller than its size"
        } else if !self.is_inside(self.positions[vertex], graph.demands.home(vertex)) {
            "lies outside its group"
        } else {
            return Ok(());
        };
        Err(refusal(format!("{} {fault}", graph.name(vertex))).at_vertex(vertex))
    }

    fn is_inside(&self, point: Point, group: Option<Group>) -> bool {
        group.is_none_or(|group| self.frames[group].holds(point) || !self.meets(Kind::Groups))
    }

    /// Whether nothing that bears on these demands gave way.
    fn meets(&self, kind: Kind) -> bool {
        !self.ignored.contains(&kind) && self.waived.is_empty()
    }
}
