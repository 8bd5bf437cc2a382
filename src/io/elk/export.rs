//! Any drawing as ELK's JSON. The root lists all edges, and the ids are made unique as ELK wants them.

use std::io::{Result, Write};

use hashbrown::HashSet;

use super::splice::{point_list, sections};
use crate::base::lists::Lists;
use crate::base::messages::Warnings;
use crate::graph::attributes::Owner;
use crate::graph::demands::{Anchor, Group, PortId};
use crate::graph::{Edge, Vertex};
use crate::io::json::syntax::json_string;
use crate::io::parts::Parts;
use crate::{Drawing, Graph, Point, Rectangle, Size};

fn geometry(Rectangle { corner, size }: Rectangle, base: Point) -> String {
    let ([x, y], Size { width, height }) = ([corner.x - base.x, corner.y - base.y], size);
    format!(r#""x": {x}, "y": {y}, "width": {width}, "height": {height}"#)
}

fn list(key: &str, items: Vec<String>) -> String {
    if items.is_empty() { String::new() } else { format!(r#", "{key}": [{}]"#, items.join(", ")) }
}

struct ElkExporter<'a> {
    graph: &'a Graph,
    drawing: &'a Drawing,
    parts: Parts,
    taken: HashSet<String>,
    /// As JSON: by vertex and then by group, and by port.
    nodes: Vec<String>,
    ports: Vec<String>,
}

pub(super) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut dyn Write,
    warnings: &mut Warnings,
) -> Result<()> {
    let (taken, nodes, ports) = Default::default();
    let mut exporter = ElkExporter { graph, drawing, parts: Parts::of(graph), taken, nodes, ports };
    let (vertices, groups) = (graph.vertex_count(), graph.group_count());
    let owners = (0..vertices).map(Owner::Node).chain((0..groups).map(Owner::Group));
    exporter.nodes =
        owners.clone().map(|it| exporter.unique(&graph.id_of(it).into_text())).collect();
    for (port, own) in (0..).map(PortId).zip(&graph.demands.ports) {
        let [node, port] = [graph.id_of(Owner::Node(own.vertex.0)), graph.id_of_port(port)];
        let id = exporter.unique(&format!("{}.{}", node.into_text(), port.into_text()));
        exporter.ports.push(json_string(&id));
    }
    let edges = (0..graph.edge_count()).map(Owner::Edge);
    for (key, _) in owners
        .chain(edges)
        .flat_map(|it| graph.annotations.attributes.passing(it))
        .filter(|it| it.0 != "label")
    {
        warnings.add_name("ELK's JSON is written without these attributes", key);
    }
    let root = json_string(&exporter.unique("root"));
    let whole = Rectangle { corner: drawing.origin(), size: drawing.extent };
    let direction = graph.direction().map_or("undefined", |it| it.name()).to_ascii_uppercase();
    write!(
        out,
        r#"{{"id": {root}, {}, "layoutOptions": {{"elk.direction": "{direction}", "elk.hierarchyHandling": "INCLUDE_CHILDREN", "elk.json.edgeCoords": "ROOT"}}, "children": ["#,
        geometry(whole, whole.corner)
    )?;
    exporter.write_nodes(out)?;
    write!(out, "], \"edges\": [")?;
    let mut junctions: HashSet<Point> = drawing.junctions().iter().copied().collect();
    for edge in graph.rotations.edges() {
        write!(
            out,
            "{}\n{}",
            if edge.0 > 0 { "," } else { "" },
            exporter.edge(edge, &root, &mut junctions)
        )?;
    }
    writeln!(out, "]}}")
}

impl ElkExporter<'_> {
    fn unique(&mut self, id: &str) -> String {
        let mut id = id.to_owned();
        while !self.taken.insert(id.clone()) {
            id += &format!("_{}", self.taken.len());
        }
        id
    }

    fn labels(&self, owner: Owner, base: Point) -> Vec<String> {
        let label = |&(_, number): &(Owner, u32)| {
            let (label, place) = (
                &self.graph.demands.labels[number as usize],
                self.drawing.labels()[number as usize],
            );
            let option = match label.anchor {
                Anchor::End(dart) if dart.is_forward() => r#""edgeLabels.placement": "TAIL""#,
                Anchor::End(_) => r#""edgeLabels.placement": "HEAD""#,
                Anchor::Middle(_) => r#""edgeLabels.placement": "CENTER""#,
                Anchor::Vertex(_) => r#""nodeLabels.placement": "OUTSIDE H_RIGHT V_CENTER""#,
                Anchor::Group(_) => r#""nodeLabels.placement": "INSIDE H_LEFT V_TOP""#,
            };
            format!(
                r#"{{"text": {}, {}, "layoutOptions": {{{option}}}}}"#,
                json_string(&label.text),
                geometry(place, base)
            )
        };
        self.parts.labels(owner).iter().map(label).collect()
    }

    /// All members of a node but its place.
    fn contents(&self, vertex: Vertex, whole: Rectangle) -> String {
        let (owner, mut labels) =
            (Owner::Node(vertex.0), self.labels(Owner::Node(vertex.0), whole.corner));
        let text = self.graph.label(vertex.0).map(json_string);
        labels.splice(
            ..0,
            text.map(|text| format!(r#"{{"text": {text}, {}}}"#, geometry(whole, whole.corner))),
        );
        let port = |&(_, port): &(Owner, u32)| {
            let place =
                Rectangle { corner: self.drawing.ports()[port as usize], size: Size::default() };
            format!(r#"{{"id": {}, {}}}"#, self.ports[port as usize], geometry(place, whole.corner))
        };
        let ports: Vec<_> = self.parts.ports(owner).iter().map(port).collect();
        let options = if ports.is_empty() {
            ""
        } else {
            r#", "layoutOptions": {"elk.portConstraints": "FIXED_POS"}"#
        };
        list("labels", labels) + &list("ports", ports) + options
    }

    fn write_nodes(&self, out: &mut dyn Write) -> Result<()> {
        let (graph, drawing, vertices) = (self.graph, self.drawing, self.graph.vertex_count());
        let homes = (0..vertices).map(|it| graph.demands.home(Vertex(it)));
        let homes = homes.chain(graph.demands.parents.iter().copied());
        let homes = homes.map(|home| home.map_or(0, |group: Group| group.0 + 1));
        let children = Lists::new(graph.group_count() as usize + 1, homes.zip(0_u32..));
        let (mut open, mut comma) = (vec![(children.of(0).iter(), drawing.origin())], "");
        while let Some((rest, base)) = open.last_mut() {
            let (base, Some(&node)) = (*base, rest.next()) else {
                open.pop();
                write!(out, "{}", if open.is_empty() { "" } else { "]}" })?;
                comma = ",";
                continue;
            };
            write!(out, "{comma}\n{{\"id\": {}, ", json_string(&self.nodes[node as usize]))?;
            if let Some(group) = node.checked_sub(vertices) {
                let frame = drawing.frames()[group as usize];
                let labels = list("labels", self.labels(Owner::Group(group), frame.corner));
                write!(out, "{}{labels}, \"children\": [", geometry(frame, base))?;
                open.push((children.of(group as usize + 1).iter(), frame.corner));
                comma = "";
            } else {
                let whole = Rectangle {
                    corner: drawing.positions()[node as usize],
                    size: drawing.sizes()[node as usize],
                };
                write!(out, "{}{}}}", geometry(whole, base), self.contents(Vertex(node), whole))?;
                comma = ",";
            }
        }
        Ok(())
    }

    fn edge(&mut self, edge: Edge, root: &str, junctions: &mut HashSet<Point>) -> String {
        let (graph, origin, id) =
            (self.graph, self.drawing.origin(), self.unique(&format!("e{}", edge.0)));
        let [source, target] = edge.darts().map(|dart| {
            let frame = graph.demands.frame(dart).map(|group| graph.vertex_count() + group.0);
            let node =
                || json_string(&self.nodes[frame.unwrap_or(graph.rotations.tail[dart].0) as usize]);
            graph.demands.port(dart).map_or_else(node, |port| self.ports[port].clone())
        });
        let vector = |point: &Point| [point.x - origin.x, point.y - origin.y].map(f64::from);
        let points = self.drawing.polyline(edge.0).unwrap_or_default().iter();
        let route =
            sections(&id, &points.clone().map(vector).collect::<Vec<_>>(), [&source, &target]);
        let own =
            points.filter(|point| junctions.remove(*point)).map(|it| point_list(&[vector(it)]));
        let rest = list("junctionPoints", own.collect())
            + &list("labels", self.labels(Owner::Edge(edge.0), origin));
        let id = json_string(&id);
        format!(
            r#"{{"id": {id}, "sources": [{source}], "targets": [{target}], "container": {root}, "sections": {route}{rest}}}"#
        )
    }
}
