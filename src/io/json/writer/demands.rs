//! Writes the demands, each with the place that the drawing gave it.

use std::io::{Result, Write};

use super::Writer;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::graph::attributes::{Owner, Value};
use crate::graph::demands::{Anchor, Group, PortId};
use crate::graph::{Edge, Vertex};
use crate::{Point, Sides};

impl Writer<'_, '_> {
    pub(super) fn graph_demands(&mut self) -> Result<()> {
        const BEFORE: &str = ",\n  ";
        let graph = self.graph;
        self.demand(BEFORE, "direction", graph.direction().map(|way| format!("{:?}", way.name())))?;
        self.demand(BEFORE, "sketch", graph.is_sketch().then_some(true))?;
        self.demand(BEFORE, "merge", graph.merges_fans().then_some(true))?;
        self.demand(BEFORE, "aspect", graph.aspect())
    }

    pub(super) fn node_demands(&mut self, vertex: Vertex) -> Result<()> {
        let owner = Owner::Node(vertex.0);
        self.parts_of("ports", self.parts.ports(owner), Self::port)?;
        self.parts_of("labels", self.parts.labels(owner), Self::label)?;
        self.demand(", ", "port_order", self.graph.has_port_order(vertex.0).then_some("\"fixed\""))
    }

    pub(super) fn edge_demands(&mut self, edge: Edge) -> Result<()> {
        let graph = self.graph;
        self.parts_of("labels", self.parts.labels(Owner::Edge(edge.0)), Self::label)?;
        let Some(asked) = graph.demands.edges.get(edge.index()) else { return Ok(()) };
        let ports = asked.ports.map(|port| port.map(|port| graph.id_of_port(port)));
        let frames = asked.frames.map(|group| group.map(|group| graph.id_of_group(group)));
        let keys = ["source_port", "target_port", "source_group", "target_group"];
        for (key, id) in keys.into_iter().zip(ports.into_iter().chain(frames)) {
            self.demand(", ", key, id.map(|_| ""))?;
            id.map_or(Ok(()), |id| self.id("", id))?;
        }
        self.demand(", ", "bend_cost", Some(asked.bend_cost).filter(|&cost| cost != 1))?;
        self.demand(", ", "straight", asked.is_straight.then_some(true))?;
        self.demand(", ", "free", asked.is_free.then_some(true))?;
        self.demand(", ", "min_length", Some(asked.min_length).filter(|&length| length > 0.0))
    }

    pub(super) fn groups_and_junctions(&mut self) -> Result<()> {
        let (demands, junctions) = (&self.graph.demands, self.drawing.junctions());
        let count = demands.parents.len();
        if count > 0 {
            let inside = |around: &[Option<Group>]| {
                let pairs = around.iter().zip(0..).filter_map(|(group, i)| Some(((*group)?.0, i)));
                Lists::new(count, pairs)
            };
            let (members, subgroups) = (inside(&demands.homes), inside(&demands.parents));
            self.list("groups", count as u32, |writer, group| {
                let group = group as usize;
                writer.group(Group::new(group), members.of(group), subgroups.of(group))
            })?;
        }
        if !junctions.is_empty() {
            self.text(",\n  \"junctions\": ")?;
            self.row(junctions, |writer, Point { x, y }| write!(writer.out, "[{x}, {y}]"))?;
        }
        Ok(())
    }

    fn group(&mut self, group: Group, members: &[u32], subgroups: &[u32]) -> Result<()> {
        let (graph, frame) = (self.graph, self.drawing.frames().get(group.index()));
        self.id("{\"id\": ", graph.id_of_group(group))?;
        self.place(frame.map(|frame| frame.corner))?;
        if let Some(frame) = frame {
            self.number(", \"width\": ", frame.size.width)?;
            self.number(", \"height\": ", frame.size.height)?;
        }
        self.text(", \"members\": ")?;
        self.row(members, |writer, vertex| writer.node_id("", Vertex(vertex)))?;
        self.text(", \"groups\": ")?;
        self.row(subgroups, |writer, inner| writer.id("", graph.id_of_group(Group(inner))))?;
        self.parts_of("labels", self.parts.labels(Owner::Group(group.0)), Self::label)?;
        self.attributes(Owner::Group(group.0), ", ")?;
        self.text("}")
    }

    fn port(&mut self, index: u32) -> Result<()> {
        let port = self.graph.demands.ports[PortId(index)];
        self.id("{\"id\": ", self.graph.id_of_port(PortId(index)))?;
        let sides = [Heading::WEST, Heading::EAST, Heading::NORTH, Heading::SOUTH];
        let sides = sides.into_iter().filter(|&side| port.sides.has(side));
        match sides.map(|side| Sides::NAMES[side.index()]).collect::<Vec<_>>()[..] {
            [_, _, _, _] => {}
            [name] => write!(self.out, ", \"side\": {name:?}")?,
            ref names => write!(self.out, ", \"side\": {names:?}")?,
        }
        self.demand(", ", "offset", port.offset)?;
        self.place(self.drawing.ports().get(index as usize).copied())?;
        self.attributes(Owner::Port(index), ", ")?;
        self.text("}")
    }

    fn label(&mut self, index: u32) -> Result<()> {
        let label = &self.graph.demands.labels[index as usize];
        self.text("{\"text\": ")?;
        self.string(&label.text)?;
        if let Anchor::End(dart) = label.anchor {
            let end = if dart.is_forward() { "\"source\"" } else { "\"target\"" };
            self.demand(", ", "at", Some(end))?;
        }
        self.place(self.drawing.labels().get(index as usize).map(|place| place.corner))?;
        write!(self.out, ", \"width\": {}, \"height\": {}", label.size[0], label.size[1])?;
        let (owner, attributes) = (label.anchor.owner(), &self.graph.annotations.attributes);
        let is_plain = |(key, value): (&str, Value)| key == "label" && value.text() == *label.text;
        let is_first = self.plain_label_of != Some(owner);
        if is_first && attributes.passing(owner).any(is_plain) {
            self.plain_label_of = Some(owner);
            self.demand(", ", "from_label", Some(true))?;
        }
        self.attributes(Owner::Label(index), ", ")?;
        self.text("}")
    }

    fn parts_of(
        &mut self,
        key: &'static str,
        own: &[(Owner, u32)],
        write_part: fn(&mut Self, u32) -> Result<()>,
    ) -> Result<()> {
        if own.is_empty() {
            return Ok(());
        }
        self.demand(", ", key, Some(""))?;
        let written = std::mem::take(&mut self.written);
        self.row(own, |writer, (_, part)| write_part(writer, part))?;
        self.written = written;
        Ok(())
    }

    /// Writes a member if it has a value, and claims its key.
    #[inline]
    fn demand(
        &mut self,
        before: &str,
        key: &'static str,
        value: Option<impl std::fmt::Display>,
    ) -> Result<()> {
        let Some(value) = value else { return Ok(()) };
        self.written.push(key);
        write!(self.out, "{before}\"{key}\": {value}")
    }

    fn place(&mut self, place: Option<Point>) -> Result<()> {
        place.map_or(Ok(()), |Point { x, y }| write!(self.out, ", \"x\": {x}, \"y\": {y}"))
    }

    /// An array on one line.
    fn row<T: Copy>(
        &mut self,
        items: &[T],
        mut write_item: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.text("[")?;
        for (index, &item) in items.iter().enumerate() {
            self.text(if index == 0 { "" } else { ", " })?;
            write_item(self, item)?;
        }
        self.text("]")
    }
}
