//! Writes a drawing as JSON, one node or edge a line.

mod objects;

use std::io::{Result, Write};

use super::members::DemandWriter;
use super::waived;
use crate::base::messages::Warnings;
use crate::graph::attributes::{Owner, Renaming};
use crate::graph::ids::Id;
use crate::graph::{FORMAT, Stars, Vertex};
use crate::io::{DrawnEdge, Output};
use crate::{Drawing, Embedding, Graph, Size};
use objects::{ObjectWriter, id_as_json};

pub(in crate::io) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let renamed = graph.annotations.attributes.renaming(is_reserved, &|_, _, _| false, warnings);
    let drawn = &Drawn { graph, drawing, renamed, demands: DemandWriter::new(graph, drawing) };
    let mut writer = JsonWriter { graph, drawing, drawn, out, warnings };
    writer.out.write_all(b"{")?;
    writer.summary()?;
    let mut objects = ObjectWriter::new(drawn, writer.warnings);
    let members = objects.members_of_graph();
    let last =
        objects.write(Owner::Graph, members, ",\n  ", &["groups", "junctions"], writer.out)?;
    if let Some(directed) = graph.annotations.directed {
        write!(writer.out, ",\n  \"directed\": {directed}")?;
    }
    let stars = (graph.embedding() == Embedding::Given).then(|| graph.rotations.stars());
    writer
        .list("nodes", graph.vertex_count(), &|w, vertex| w.node(Vertex(vertex), stars.as_ref()))?;
    writer.list("edges", graph.edge_count(), &|w, edge| {
        w.edge(DrawnEdge::new(graph, drawing, edge))
    })?;
    last.iter().try_for_each(|(key, json)| write!(writer.out, ",\n  \"{key}\": {json}"))?;
    if !graph.outer.is_empty() {
        let darts = graph.last_outer();
        writer.list("outer", darts.len() as u32, &|writer, index| {
            let dart = darts[index as usize];
            let side = if dart.is_forward() { "left" } else { "right" };
            write!(writer.out, "{{\"edge\": {}, \"side\": \"{side}\"}}", dart.edge().0)
        })?;
    }
    writer.out.write_all(b"\n}\n")
}

fn is_reserved(owner: Owner, key: &str) -> bool {
    let reserved: &[&str] = match owner {
        Owner::Graph => &["nodes", "edges", "links", "outer", "spacing", "directed", "summary"],
        Owner::Node(_) => &["id", "rotation", "x", "y", "width", "height"],
        Owner::Edge(_) => &["source", "target", "points"],
        Owner::Port(_) => &["id", "side", "offset", "x", "y"],
        Owner::Label(_) => &["text", "x", "y", "width", "height"],
        Owner::Group(_) => &["id", "members", "groups", "x", "y", "width", "height"],
    };
    reserved.contains(&key)
}

/// What all threads write from.
struct Drawn<'a> {
    graph: &'a Graph,
    drawing: &'a Drawing,
    renamed: Renaming<'a>,
    demands: DemandWriter<'a>,
}

struct JsonWriter<'a, 'o> {
    graph: &'a Graph,
    drawing: &'a Drawing,
    drawn: &'a Drawn<'a>,
    out: &'a mut Output<'o>,
    warnings: &'a mut Warnings,
}

impl JsonWriter<'_, '_> {
    fn summary(&mut self) -> Result<()> {
        let drawing = self.drawing;
        self.number("\n  \"summary\": {\"bends\": ", drawing.bends())?;
        self.number(", \"crossings\": ", drawing.crossings())?;
        self.number(", \"width\": ", drawing.width())?;
        self.number(", \"height\": ", drawing.height())?;
        self.number(", \"length\": ", drawing.length())?;
        let (method, minimum) = (drawing.method().name(), drawing.is_minimum());
        write!(self.out, ", \"method\": \"{method}\", \"minimum\": {minimum}")?;
        self.number(", \"format\": ", FORMAT)?;
        let lifted = self.graph.annotations.lifted.iter().filter(|&&kind| !self.graph.has(kind));
        let names: Vec<_> = lifted.map(|kind| kind.name()).collect();
        if !names.is_empty() {
            write!(self.out, ", \"ignored\": {names:?}")?;
        }
        if let Some(json) =
            waived::write(self.graph, drawing, &|owner| id_as_json(self.graph.id_of(owner)))
        {
            write!(self.out, ", \"waived\": {json}")?;
        }
        self.text("}")
    }

    /// An array with an item on each line.
    fn list(
        &mut self,
        key: &str,
        count: u32,
        write_item: &(dyn Fn(&mut JsonWriter, u32) -> Result<()> + Sync),
    ) -> Result<()> {
        let Self { graph, drawing, drawn, .. } = *self;
        write!(self.out, ",\n  \"{key}\": [")?;
        self.out.in_pieces(count, self.warnings, &|mut range, out, warnings| {
            let mut writer = JsonWriter { graph, drawing, drawn, out, warnings };
            range.try_for_each(|index| {
                writer.text(if index == 0 { "\n    " } else { ",\n    " })?;
                write_item(&mut writer, index)
            })
        })?;
        self.text(if count == 0 { "]" } else { "\n  ]" })
    }

    fn node(&mut self, vertex: Vertex, stars: Option<&Stars>) -> Result<()> {
        self.node_id("{\"id\": ", vertex)?;
        if let Some(label) = self.graph.label(vertex.0) {
            self.text(", \"label\": ")?;
            match self.graph.annotations.attributes.get(Owner::Node(vertex.0), "label") {
                Some(literal) if literal.0 == label => self.text(label)?,
                _ => self.string(label)?,
            }
        }
        let (position, size) = (self.drawing.positions()[vertex], self.drawing.sizes()[vertex]);
        self.number(", \"x\": ", position.x)?;
        self.number(", \"y\": ", position.y)?;
        if size != Size::default() {
            self.number(", \"width\": ", size.width)?;
            self.number(", \"height\": ", size.height)?;
        }
        if let Some(stars) = stars {
            self.text(", \"rotation\": [")?;
            for (index, dart) in stars.of(vertex).iter().enumerate() {
                self.number(if index == 0 { "" } else { ", " }, dart.edge().0)?;
            }
            self.text("]")?;
        }
        self.end(Owner::Node(vertex.0))
    }

    fn edge(&mut self, edge: DrawnEdge) -> Result<()> {
        self.node_id("{\"source\": ", edge.source)?;
        self.node_id(", \"target\": ", edge.target)?;
        for (index, point) in edge.points.iter().enumerate() {
            self.number(if index == 0 { ", \"points\": [[" } else { "], [" }, point.x)?;
            self.number(", ", point.y)?;
        }
        self.text("]]")?;
        self.end(Owner::Edge(edge.index))
    }

    /// Ends a node or an edge, with its demands and its data.
    fn end(&mut self, owner: Owner) -> Result<()> {
        let mut objects = ObjectWriter::new(self.drawn, self.warnings);
        let members = objects.members(owner);
        if !members.is_empty() || self.graph.annotations.attributes.passing(owner).next().is_some()
        {
            objects.write(owner, members, ", ", &[], self.out)?;
        }
        self.text("}")
    }

    fn node_id(&mut self, before: &str, vertex: Vertex) -> Result<()> {
        self.id(before, self.graph.annotations.ids.get(vertex))
    }

    fn id(&mut self, before: &str, id: Id) -> Result<()> {
        self.text(before)?;
        match id {
            Id::Number(number) => self.number("", number),
            Id::Text(text) => self.string(text),
            Id::Literal(json) => self.text(json),
        }
    }

    fn string(&mut self, text: &str) -> Result<()> {
        Ok(serde_json::to_writer(&mut *self.out, text)?)
    }

    #[inline]
    fn number(&mut self, before: &str, number: impl itoa::Integer) -> Result<()> {
        self.text(before)?;
        self.text(itoa::Buffer::new().format(number))
    }

    #[inline]
    fn text(&mut self, text: &str) -> Result<()> {
        self.out.write_all(text.as_bytes())
    }
}
