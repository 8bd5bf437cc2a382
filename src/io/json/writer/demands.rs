//! Writes the demands, each with the place that the drawing gave it.

use std::io::{Result, Write};

use super::JsonWriter;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::graph::attributes::{Owner, Value};
use crate::graph::demands::{Anchor, Group, PortId};
use crate::graph::{Edge, Vertex};
use crate::{Point, Sides};

impl JsonWriter<'_, '_> {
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
            if let Some(id) = id
                && self.key(", ", key)?
            {
                self.id("", id)?;
            }
        }
        self.demand(", ", "bend_cost", Some(asked.bend_cost).filter(|&cost| cost != 1))?;
        self.demand(", ", "straight", asked.is_straight.then_some(true))?;
        self.demand(", ", "free", asked.is_free.then_some(true))?;
        self.demand(", ", "min_length", Some(asked.min_length).filter(|&length| length > 0.0))
    }

    /// Before the end of the file, only those under `layout` are written.
    pub(super) fn groups_and_junctions(&mut self, is_at_end: bool) -> Result<()> {
        let is_due = |writer: &mut Self, key| match is_at_end || writer.members.inside.is_some() {
            true => writer.key(",\n  ", key),
            false => {
                writer.claim(key);
                Ok(false)
            }
        };
        let (demands, junctions) = (&self.graph.demands, self.drawing.junctions());
        let count = demands.parents.len();
        if count > 0 && is_due(self, "groups")? {
            let inside = |around: &[Option<Group>]| {
                let pairs = around.iter().zip(0..).filter_map(|(group, i)| Some(((*group)?.0, i)));
                Lists::new(count, pairs)
            };
            let (members, subgroups) = (inside(&demands.homes), inside(&demands.parents));
            self.lines(count as u32, |writer, group| {
                let group = group as usize;
                writer.group(Group::new(group), members.of(group), subgroups.of(group))
            })?;
        }
        if !junctions.is_empty() && is_due(self, "junctions")? {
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
        let owner = Owner::Group(group.0);
        self.demands_and_data(owner, ", ", |writer| {
            writer.parts_of("labels", writer.parts.labels(owner), Self::label)
        })?;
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
        self.demands_and_data(Owner::Port(index), ", ", |writer| {
            writer.demand(", ", "offset", port.offset)?;
            writer.place(writer.drawing.ports().get(index as usize).copied())
        })?;
        self.text("}")
    }

    fn label(&mut self, index: u32) -> Result<()> {
        let label = &self.graph.demands.labels[index as usize];
        self.text("{\"text\": ")?;
        self.string(&label.text)?;
        let (owner, attributes) = (label.anchor.owner(), &self.graph.annotations.attributes);
        let is_plain = |(key, value): (&str, Value)| key == "label" && value.text() == *label.text;
        let is_from_label =
            self.plain_label_of != Some(owner) && attributes.passing(owner).any(is_plain);
        if is_from_label {
            self.plain_label_of = Some(owner);
        }
        self.demands_and_data(Owner::Label(index), ", ", |writer| {
            if let Anchor::End(dart) = label.anchor {
                let end = if dart.is_forward() { "\"source\"" } else { "\"target\"" };
                writer.demand(", ", "at", Some(end))?;
            }
            writer.place(writer.drawing.labels().get(index as usize).map(|place| place.corner))?;
            write!(writer.out, ", \"width\": {}, \"height\": {}", label.size[0], label.size[1])?;
            writer.demand(", ", "from_label", is_from_label.then_some(true))
        })?;
        self.text("}")
    }

    fn parts_of(
        &mut self,
        key: &'static str,
        own: &[(Owner, u32)],
        write_part: fn(&mut Self, u32) -> Result<()>,
    ) -> Result<()> {
        if own.is_empty() || !self.key(", ", key)? {
            return Ok(());
        }
        self.row(own, |writer, (_, part)| write_part(writer, part))
    }

    /// Writes a member if it has a value.
    #[inline]
    fn demand(
        &mut self,
        before: &str,
        key: &'static str,
        value: Option<impl std::fmt::Display>,
    ) -> Result<()> {
        match value {
            Some(value) if self.key(before, key)? => write!(self.out, "{value}"),
            _ => Ok(()),
        }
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
