//! Writes a drawing as GraphML with the graphics of yEd, and with plain data for other readers.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{Result, Write};

use hashbrown::HashSet;

use crate::base::arrays::MapEach;
use crate::base::messages::Warnings;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value};
use crate::io::interchange::export::{AS_JSON, DOT, Dialect, Export, ExportedLabel, NestingStep};
use crate::io::interchange::own::{GROUP_KEY, POINT_KEY, is_ours};
use crate::io::interchange::values::{DOMAINS, Type, domain, json_string};
use crate::io::interchange::{Site, yed};
use crate::io::markup::Markup;
use crate::io::style::{Colour, NodeShape, Style};
use crate::io::xml::{self, Escaped};
use crate::io::{DrawnEdge, Output};
use crate::{Drawing, Graph, limits};

const DIALECT: Dialect = Dialect {
    holds_id: |id| id.chars().all(xml::is_allowed),
    group_prefix: "",
    is_reserved: |owner, key| {
        is_ours(owner, key) || matches!((owner, key), (Owner::Edge(_), "bends"))
    },
};

const HEADER: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key id="nodegraphics" for="node" yfiles.type="nodegraphics"/>
  <key id="edgegraphics" for="edge" yfiles.type="edgegraphics"/>"#;

pub(super) fn has_our_header(text: &str) -> bool {
    let mut lines = text.trim_start().split(['\r', '\n']).filter(|line| !line.is_empty()).skip(1);
    HEADER.lines().skip(1).all(|line| lines.next() == Some(line))
}

pub(in crate::io) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let export = Export::new(graph, drawing, &DIALECT, warnings);
    // A group takes two levels, and the graphics of a node six.
    let steps = export.nested(limits::NESTING / 2 - 4, warnings);
    if graph.group_count() > 0 {
        warnings.add("igraph does not read the nodes inside groups from GraphML; it does from GML");
    }
    let nodes = steps
        .iter()
        .filter_map(|&step| if let NestingStep::Node(node) = step { Some(node) } else { None });
    let (is_in_order, has_edge_ids) = (nodes.is_sorted(), has_edge_ids(graph));
    let mut writer =
        GraphmlWriter { export: &export, keys: BTreeMap::new(), is_in_order, has_edge_ids };
    writeln!(out, "{HEADER}")?;
    writer.declare_keys(out, warnings)?;
    let direction = if graph.is_directed() { "directed" } else { "undirected" };
    writeln!(out, "  <graph id=\"G\" edgedefault=\"{direction}\">")?;
    writer.data(Owner::Graph, "    ", out)?;
    out.each(steps.len() as u32, |index, out| match steps[index as usize] {
        NestingStep::Node(vertex) => writer.node(Vertex(vertex), out),
        NestingStep::Enter(group) => writer.group(Owner::Group(group), direction, out),
        NestingStep::Leave(_) => writeln!(out, "      </graph>\n    </node>"),
    })?;
    out.each(graph.edge_count(), |edge, out| {
        writer.edge(&DrawnEdge::new(graph, drawing, edge), out)
    })?;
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

struct GraphmlWriter<'a> {
    export: &'a Export<'a>,
    /// By domain and name: the number in the key's id.
    keys: BTreeMap<(usize, &'a str), usize>,
    /// Whether nesting leaves the nodes in their order.
    is_in_order: bool,
    has_edge_ids: bool,
}

impl<'a> GraphmlWriter<'a> {
    /// What goes into `<data>`.
    fn attributes(&self, owner: Owner) -> Vec<(&'a str, Cow<'a, str>)> {
        let export = self.export;
        let mut all = export.editor_attributes(owner, !self.is_in_order);
        if let Owner::Node(_) | Owner::Group(_) = owner {
            let real = |value: f64| Cow::from(format!("{value:?}"));
            all.extend(["x", "y"].into_iter().zip(export.centre(owner).map_each(real)));
            match export.size(owner) {
                Some(size) => all.extend(["width", "height"].into_iter().zip(size.map_each(real))),
                None => all.push((POINT_KEY, "true".into())),
            }
        }
        all.extend(
            export.parent(owner).map(|group| (GROUP_KEY, json_string(&export.name(group)).into())),
        );
        all.retain(|&(key, _)| {
            !(self.has_edge_ids && key == "id" && matches!(owner, Owner::Edge(_)))
        });
        all
    }

    fn declare_keys(&mut self, out: &mut Output, warnings: &mut Warnings) -> Result<()> {
        let columns = self.export.columns(|owner| {
            let attributes = self.attributes(owner);
            let labels = self.export.labels(owner).into_iter().map(|label| label.text);
            let texts =
                attributes.iter().flat_map(|(name, json)| [(*name).into(), Value(json).text()]);
            if !texts.chain(labels).all(|text| text.chars().all(xml::is_allowed)) {
                warnings.add(xml::REPLACED);
            }
            let nested = attributes.iter().filter(|(_, json)| json.starts_with(['[', '{']));
            nested.for_each(|(name, _)| warnings.add_name(AS_JSON, name));
            attributes
        });
        for (number, ((domain, name), kind)) in columns.into_iter().enumerate() {
            self.keys.insert((domain, name), number);
            if kind == Type::Mixed && name != "label" {
                warnings.add_name("attributes with values of several types become strings", name);
            }
            let kind = if name == "label" && domain == 1 { Type::String } else { kind };
            let (domain, name, kind) = (DOMAINS[domain], Escaped(name), kind.name());
            let names = format!("id=\"d{number}\" for=\"{domain}\" attr.name=\"{name}\"");
            writeln!(out, "  <key {names} attr.type=\"{kind}\"/>")?;
        }
        Ok(())
    }

    fn data(&self, owner: Owner, indent: &str, out: &mut Output) -> Result<()> {
        for (name, json) in self.attributes(owner) {
            let (number, text) = (self.keys[&(domain(owner), name)], Value(&json).text());
            writeln!(out, "{indent}<data key=\"d{number}\">{}</data>", Escaped(&text))?;
        }
        Ok(())
    }

    fn node(&self, vertex: Vertex, out: &mut Output) -> Result<()> {
        let (export, owner) = (self.export, Owner::Node(vertex.0));
        writeln!(out, "    <node id=\"{}\">", Escaped(&export.name(owner)))?;
        self.data(owner, "      ", out)?;
        let mut style = yed::shown(Style::of(export.graph, owner));
        let mut place = r#"modelName="internal" modelPosition="c""#;
        if export.size(owner).is_none() {
            (style.shape, place) =
                (NodeShape::Ellipse, r#"modelName="corners" modelPosition="ne""#);
        }
        let (shape, configuration) = yed::shape_names(style.shape);
        let realizer = match configuration {
            Some(_) => "GenericNode",
            None if style.shape.name() == Some("note") => "UMLNoteNode",
            None => "ShapeNode",
        };
        let configuration = configuration.map(|name| format!(" configuration=\"{name}\""));
        writeln!(out, "      <data key=\"nodegraphics\">")?;
        writeln!(out, "        <y:{realizer}{}>", configuration.unwrap_or_default())?;
        let corner = self.outline(owner, &style, out)?;
        let sized = Style { font_size: Some(export.font_size(vertex, &style)), ..style.clone() };
        self.text(owner, &export.text(vertex), &sized, place, out)?;
        self.labels(owner, corner, &style, out)?;
        if realizer == "ShapeNode" {
            writeln!(out, "          <y:Shape type=\"{shape}\"/>")?;
        }
        writeln!(out, "        </y:{realizer}>\n      </data>")?;
        for id in export.port_ids(owner).filter(|id| id.chars().all(xml::is_allowed)) {
            writeln!(out, "      <port name=\"{}\"/>", Escaped(&id))?;
        }
        writeln!(out, "    </node>")
    }

    fn group(&self, owner: Owner, direction: &str, out: &mut Output) -> Result<()> {
        let name = self.export.name(owner);
        writeln!(out, "    <node id=\"{}\" yfiles.foldertype=\"group\">", Escaped(&name))?;
        self.data(owner, "      ", out)?;
        writeln!(out, "      <data key=\"nodegraphics\">\n        <y:GroupNode>")?;
        let style = yed::shown(Style::of(self.export.graph, owner));
        let corner = self.outline(owner, &style, out)?;
        self.labels(owner, corner, &style, out)?;
        writeln!(out, "          <y:Shape type=\"{}\"/>", yed::shape_names(style.shape).0)?;
        writeln!(out, "        </y:GroupNode>\n      </data>")?;
        writeln!(out, "      <graph id=\"{}:\" edgedefault=\"{direction}\">", Escaped(&name))
    }

    /// Writes the rectangle and the colours of a node or a group, and returns its corner.
    fn outline(&self, owner: Owner, style: &Style, out: &mut Output) -> Result<[f64; 2]> {
        let [width, height] = self.export.size(owner).unwrap_or([DOT; 2]);
        let [x, y] = self.export.centre(owner);
        let (x, y, fill) =
            (x - width / 2.0, y - height / 2.0, style.fill.unwrap_or(yed::USUAL_FILL));
        writeln!(
            out,
            r#"          <y:Geometry x="{x}" y="{y}" width="{width}" height="{height}"/>"#
        )?;
        writeln!(out, r#"          <y:Fill color="{fill:X}" transparent="false"/>"#)?;
        line("BorderStyle", style, out).map(|()| [x, y])
    }

    /// Their places count from `origin`.
    fn labels(
        &self,
        owner: Owner,
        origin: [f64; 2],
        style: &Style,
        out: &mut Output,
    ) -> Result<()> {
        for ExportedLabel { text, site, size: [width, height], corner, is_hidden, .. } in
            self.export.labels(owner)
        {
            let mut place = corner.map_or(String::new(), |[x, y]| {
                let (x, y) = (x - origin[0], y - origin[1]);
                format!(r#" x="{x}" y="{y}" width="{width}" height="{height}""#)
            });
            place.insert_str(
                0,
                match site {
                    _ if matches!(owner, Owner::Group(_)) => {
                        r#"modelName="internal" modelPosition="t""#
                    }
                    _ if corner.is_none() && matches!(owner, Owner::Edge(_)) => {
                        r#"modelName="six_pos" modelPosition="tail""#
                    }
                    Site::Source => {
                        r#"modelName="free" modelPosition="anywhere" preferredPlacement="source""#
                    }
                    Site::Target => {
                        r#"modelName="free" modelPosition="anywhere" preferredPlacement="target""#
                    }
                    _ => r#"modelName="free" modelPosition="anywhere""#,
                },
            );
            if !is_hidden {
                self.text(owner, &text, style, &place, out)?;
            }
        }
        Ok(())
    }

    fn text(
        &self,
        owner: Owner,
        text: &str,
        style: &Style,
        place: &str,
        out: &mut Output,
    ) -> Result<()> {
        let tag = if let Owner::Edge(_) = owner { "y:EdgeLabel" } else { "y:NodeLabel" };
        write!(out, "          <{tag} fontSize=\"{}\" {place}", style.font_size())?;
        if let Some(ink) = style.ink {
            write!(out, " textColor=\"{ink:X}\"")?;
        }
        if let Some(alignment) = yed::alignment(Markup::of(self.export.graph, owner, text)) {
            write!(out, " alignment=\"{alignment}\"")?;
        }
        writeln!(out, " xml:space=\"preserve\">{}</{tag}>", Escaped(&yed::label_source(text)))
    }

    fn edge(&self, edge: &DrawnEdge, out: &mut Output) -> Result<()> {
        let (export, owner) = (self.export, Owner::Edge(edge.index));
        write!(out, "    <edge")?;
        if let Some(id) =
            export.graph.annotations.attributes.get(owner, "id").filter(|_| self.has_edge_ids)
        {
            write!(out, " id=\"{}\"", Escaped(&id.text()))?;
        }
        let ends = export.ends(edge).map_each(|end| Some(export.name(end)));
        let keys = ["source", "target", "sourceport", "targetport"];
        for (key, name) in
            keys.into_iter().zip(ends.into_iter().chain(export.end_ports(edge.index)))
        {
            name.map_or(Ok(()), |name| write!(out, " {key}=\"{}\"", Escaped(&name)))?;
        }
        writeln!(out, ">")?;
        self.data(owner, "      ", out)?;
        writeln!(out, "      <data key=\"edgegraphics\">\n        <y:PolyLineEdge>")?;
        self.path(edge, out)?;
        let style = yed::shown(Style::of(export.graph, owner));
        line("LineStyle", &style, out)?;
        let [source, target] = style.tips(export.graph.is_directed()).map_each(yed::tip_name);
        writeln!(out, "          <y:Arrows source=\"{source}\" target=\"{target}\"/>")?;
        self.labels(owner, export.point(edge.points[0]), &style, out)?;
        writeln!(out, "        </y:PolyLineEdge>\n      </data>\n    </edge>")
    }

    /// The ends of a path are given from the centres of their nodes.
    fn path(&self, edge: &DrawnEdge, out: &mut Output) -> Result<()> {
        let (export, last) = (self.export, edge.points.len() - 1);
        let [[sx, sy], [tx, ty]] = export.end_offsets(edge);
        write!(out, "          <y:Path sx=\"{sx}\" sy=\"{sy}\" tx=\"{tx}\" ty=\"{ty}\">")?;
        for &bend in &edge.points[1..last] {
            let [x, y] = export.point(bend);
            write!(out, "<y:Point x=\"{x}\" y=\"{y}\"/>")?;
        }
        writeln!(out, "</y:Path>")
    }
}

/// Writes how a line looks, unless it is yEd's usual one.
fn line(tag: &str, style: &Style, out: &mut Output) -> Result<()> {
    let (colour, dash, width) = (
        style.line.unwrap_or(Colour::BLACK),
        yed::dash_name(style.dash),
        style.line_width.unwrap_or(1.0),
    );
    if (colour, dash, width) == (Colour::BLACK, "line", 1.0) {
        return Ok(());
    }
    writeln!(out, r#"          <y:{tag} color="{colour:X}" type="{dash}" width="{width}"/>"#)
}
