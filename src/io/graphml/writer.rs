//! Writes a drawing as GraphML with the geometry of yEd.

use std::collections::BTreeMap;
use std::io::{Result, Write};

use hashbrown::HashSet;

use super::keys::{DOMAINS, Type, domain};
use crate::base::messages::Warnings;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value};
use crate::io::arrows::Arrows;
use crate::io::interchange::export::{DOT, Dialect, Export, is_ours};
use crate::io::interchange::{FILL_KEY, POINT_KEY};
use crate::io::xml::{self, Escaped};
use crate::io::{DrawnEdge, Output, edges_of};
use crate::{Drawing, Graph};

const DIALECT: Dialect = Dialect {
    holds_id: |id| id.chars().all(xml::is_allowed),
    is_reserved: |owner, key| {
        is_ours(owner, key) || matches!((owner, key), (Owner::Edge(_), "bends"))
    },
};

const HEADER: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key id="nodegraphics" for="node" yfiles.type="nodegraphics"/>
  <key id="edgegraphics" for="edge" yfiles.type="edgegraphics"/>"#;

pub(in crate::io) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let export = Export::new(graph, drawing, &DIALECT, warnings);
    let mut writer =
        Writer { export: &export, keys: BTreeMap::new(), has_edge_ids: has_edge_ids(graph) };
    writer.collect_keys(warnings);
    writeln!(out, "{HEADER}")?;
    if graph.rotations.vertices().any(|vertex| export.size(vertex).is_none()) {
        let names = format!("id=\"point\" for=\"node\" attr.name=\"{POINT_KEY}\"");
        writeln!(out, "  <key {names} attr.type=\"boolean\"/>")?;
    }
    for (&(domain, name), &(number, kind)) in &writer.keys {
        let (domain, name, kind) = (DOMAINS[domain], Escaped(name), kind.name());
        writeln!(
            out,
            "  <key id=\"d{number}\" for=\"{domain}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>"
        )?;
    }
    let direction = if graph.is_directed() { "directed" } else { "undirected" };
    writeln!(out, "  <graph id=\"G\" edgedefault=\"{direction}\">")?;
    writer.data(Owner::Graph, "    ", out)?;
    for vertex in graph.rotations.vertices() {
        writer.node(vertex, out)?;
    }
    for edge in edges_of(graph, drawing) {
        writer.edge(&edge, out)?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

/// Whether the edges' `id` attributes can be their ids in XML, which must differ.
fn has_edge_ids(graph: &Graph) -> bool {
    let mut seen = HashSet::new();
    let attributes = graph.annotations.attributes.all();
    let mut ids =
        attributes.filter(|&(owner, key, _)| matches!(owner, Owner::Edge(_)) && key == "id");
    ids.all(|(_, _, id)| id.0.starts_with('"') && seen.insert(id.text()))
}

/// A label that looks like HTML is wrapped in HTML, so that yEd shows it as it is.
fn label_content(label: &str) -> String {
    let content = Escaped(label).to_string();
    if !super::yed::is_html(label) {
        return content;
    }
    Escaped(&format!("<html>{}", content.replace("&#10;", "<br>"))).to_string()
}

struct Writer<'a> {
    export: &'a Export<'a>,
    /// By domain and name: the number in the key's id, and its type.
    keys: BTreeMap<(usize, &'a str), (usize, Type)>,
    has_edge_ids: bool,
}

impl Writer<'_> {
    fn collect_keys(&mut self, warnings: &mut Warnings) {
        let graph = self.export.graph;
        let mut check = |text: &str| {
            if !text.chars().all(xml::is_allowed) {
                warnings.add(xml::REPLACED);
            }
        };
        graph.rotations.vertices().for_each(|vertex| check(&graph.shown_text(vertex)));
        let nodes = (0..graph.vertex_count()).map(Owner::Node);
        let edges = (0..graph.edge_count()).map(Owner::Edge);
        let mut nested = Vec::new();
        for owner in [Owner::Graph].into_iter().chain(nodes).chain(edges) {
            for (name, json) in self.export.attributes(owner) {
                check(name);
                check(&Value(&json).text());
                if self.is_data(owner, name, Value(&json)) {
                    let (next, kind) = (self.keys.len(), Type::of(&json));
                    let key = self.keys.entry((domain(owner), name)).or_insert((next, kind));
                    key.1 = key.1.join(kind);
                    nested.extend(json.starts_with(['[', '{', 'n']).then_some(name));
                }
            }
        }
        for name in nested {
            warnings.add_name("lists, objects and null are written as JSON text", name);
        }
    }

    /// Whether an attribute needs a `<data>`: some have another place.
    fn is_data(&self, owner: Owner, name: &str, value: Value) -> bool {
        match (owner, name) {
            (Owner::Node(node), FILL_KEY) => self.export.fill(Vertex(node)) != value.text(),
            (Owner::Edge(_), "id") => !self.has_edge_ids,
            (Owner::Edge(_), "label") => false,
            (Owner::Edge(edge), Arrows::KEY) => {
                Arrows::of(self.export.graph, edge).name() != value.text()
            }
            _ => true,
        }
    }

    fn data(&self, owner: Owner, indent: &str, out: &mut Output) -> Result<()> {
        for (name, json) in self.export.attributes(owner) {
            if self.is_data(owner, name, Value(&json)) {
                let (number, text) = (self.keys[&(domain(owner), name)].0, Value(&json).text());
                writeln!(out, "{indent}<data key=\"d{number}\">{}</data>", Escaped(&text))?;
            }
        }
        Ok(())
    }

    fn node(&self, vertex: Vertex, out: &mut Output) -> Result<()> {
        let export = self.export;
        writeln!(out, "    <node id=\"{}\">", Escaped(&export.name(vertex)))?;
        self.data(Owner::Node(vertex.0), "      ", out)?;
        let ([width, height], shape, place) = match export.size(vertex) {
            Some(size) => (size, "rectangle", r#"modelName="internal" modelPosition="c""#),
            None => {
                writeln!(out, "      <data key=\"point\">true</data>")?;
                ([DOT; 2], "ellipse", r#"modelName="corners" modelPosition="ne""#)
            }
        };
        let [x, y] = export.centre(vertex);
        let (x, y) = (x - width / 2.0, y - height / 2.0);
        let (fill, font_size) = (export.fill(vertex), export.font_size(vertex));
        let label = label_content(&export.graph.shown_text(vertex));
        writeln!(
            out,
            r#"      <data key="nodegraphics">
        <y:ShapeNode>
          <y:Geometry x="{x}" y="{y}" width="{width}" height="{height}"/>
          <y:Fill color="{fill}" transparent="false"/>
          <y:NodeLabel fontSize="{font_size}" {place} xml:space="preserve">{label}</y:NodeLabel>
          <y:Shape type="{shape}"/>
        </y:ShapeNode>
      </data>
    </node>"#
        )
    }

    fn edge(&self, edge: &DrawnEdge, out: &mut Output) -> Result<()> {
        let (export, owner) = (self.export, Owner::Edge(edge.index));
        let attribute = |key| export.graph.annotations.attributes.get(owner, key).map(Value::text);
        write!(out, "    <edge")?;
        if let Some(id) = attribute("id").filter(|_| self.has_edge_ids) {
            write!(out, " id=\"{}\"", Escaped(&id))?;
        }
        let [source, target] = [edge.source, edge.target].map(|vertex| export.name(vertex));
        writeln!(out, " source=\"{}\" target=\"{}\">", Escaped(&source), Escaped(&target))?;
        self.data(owner, "      ", out)?;
        writeln!(out, "      <data key=\"edgegraphics\">\n        <y:PolyLineEdge>")?;
        self.path(edge, out)?;
        let arrows = Arrows::of(export.graph, edge.index);
        let [source, target] =
            [arrows.at_source, arrows.at_target].map(|has| if has { "standard" } else { "none" });
        writeln!(out, "          <y:Arrows source=\"{source}\" target=\"{target}\"/>")?;
        if let Some(label) = attribute("label") {
            writeln!(out, "          <y:EdgeLabel>{}</y:EdgeLabel>", label_content(&label))?;
        }
        writeln!(out, "        </y:PolyLineEdge>\n      </data>\n    </edge>")
    }

    /// The ends of a path are given from the centres of their nodes.
    fn path(&self, edge: &DrawnEdge, out: &mut Output) -> Result<()> {
        let (export, last) = (self.export, edge.points.len() - 1);
        let [[sx, sy], [tx, ty]] = [(edge.source, 0), (edge.target, last)].map(|(vertex, end)| {
            let (end, centre) = (export.point(edge.points[end]), export.centre(vertex));
            [end[0] - centre[0], end[1] - centre[1]]
        });
        write!(out, "          <y:Path sx=\"{sx}\" sy=\"{sy}\" tx=\"{tx}\" ty=\"{ty}\">")?;
        for &bend in &edge.points[1..last] {
            let [x, y] = export.point(bend);
            write!(out, "<y:Point x=\"{x}\" y=\"{y}\"/>")?;
        }
        writeln!(out, "</y:Path>")
    }
}
