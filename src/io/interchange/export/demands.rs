//! The labels of an item, and the attribute that keeps its demands exactly.

use std::borrow::Cow;

use serde_json::{Map, Value as Json, json};

use super::Export;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;
use crate::graph::demands::{Anchor, PortId};
use crate::graph::{Dart, Edge};
use crate::io::interchange::Site;
use crate::io::interchange::own::percent_encode;
use crate::io::xml;
use crate::{Embedding, Point, Sides};

pub(in crate::io) struct ExportedLabel<'a> {
    pub text: Cow<'a, str>,
    pub site: Site,
    pub size: [f64; 2],
    /// The top-left one. `None` for a plain `label` that was not asked to be placed.
    pub corner: Option<[f64; 2]>,
    /// Whether the format's own labels cannot hold it.
    pub is_hidden: bool,
    index: Option<u32>,
}

impl ExportedLabel<'_> {
    pub fn centre(&self) -> Option<[f64; 2]> {
        self.corner.map(|corner| [0, 1].map(|axis| corner[axis] + self.size[axis] / 2.0))
    }
}

impl<'a> Export<'a> {
    /// The labels of an edge or a group, with its plain `label` first, or those outside a node.
    pub fn labels(&self, owner: Owner) -> Vec<ExportedLabel<'a>> {
        let label = |&(_, index): &(Owner, u32)| {
            let label = &self.graph.demands.labels[index as usize];
            let site = match label.anchor {
                Anchor::End(dart) if dart.is_forward() => Site::Source,
                Anchor::End(_) => Site::Target,
                _ => Site::Beside,
            };
            let corner =
                self.drawing.labels().get(index as usize).map(|place| self.point(place.corner));
            let is_hidden = label.text.trim().is_empty();
            ExportedLabel {
                text: (*label.text).into(),
                site,
                size: label.size,
                corner,
                is_hidden,
                index: Some(index),
            }
        };
        let mut labels: Vec<_> = self.parts.labels(owner).iter().map(label).collect();
        let plain = self.graph.annotations.attributes.get(owner, "label").map(|label| label.text());
        let is_shown =
            |text: &Cow<str>| !matches!(owner, Owner::Node(_)) && !text.trim().is_empty();
        if let Some(text) = plain.filter(is_shown) {
            match labels.iter().position(|label| label.text == text) {
                Some(index) => labels[..=index].rotate_right(1),
                None => {
                    let (site, size) = (Site::Beside, [0.0; 2]);
                    labels.insert(
                        0,
                        ExportedLabel {
                            text,
                            site,
                            size,
                            corner: None,
                            is_hidden: false,
                            index: None,
                        },
                    );
                }
            }
        }
        labels
    }

    /// The ids of a node's ports.
    pub fn port_ids(&self, owner: Owner) -> impl Iterator<Item = Cow<'a, str>> {
        self.parts
            .ports(owner)
            .iter()
            .map(|&(_, port)| self.graph.id_of_port(PortId(port)).into_text())
    }

    /// The id of the port at each end of an edge, if XML can hold it.
    pub fn end_ports(&self, edge: u32) -> [Option<Cow<'a, str>>; 2] {
        let id = |port| self.graph.id_of_port(port).into_text();
        let ids = self.graph.demands.edge(Edge(edge)).ports.map(|port| port.map(id));
        ids.map(|id| id.filter(|id| id.chars().all(xml::is_allowed)))
    }

    /// The members of the attribute of demands. It need not be written if there are none.
    pub fn demands(&self, owner: Owner, labels: &[ExportedLabel]) -> Map<String, Json> {
        let (graph, mut members) = (self.graph, Members::default());
        let mut origin = self.centre(owner);
        match owner {
            Owner::Graph => {
                members.add("direction", graph.direction().map(|direction| direction.name()));
                members.add("sketch", graph.is_sketch().then_some(true));
                members.add("merge", graph.merges_fans().then_some(true));
                members.add("aspect", graph.aspect());
                // They may have forced an edge to run against the direction.
                let had_rotations = graph.embedding() == Embedding::Given;
                members.add("had_rotations", graph.direction().and(had_rotations.then_some(true)));
            }
            Owner::Node(vertex) => {
                members.add_list(
                    "ports",
                    self.parts.ports(owner).iter().map(|&(_, port)| self.port(port, origin)),
                );
                members.add("port_order", graph.has_port_order(vertex).then_some("fixed"));
            }
            Owner::Edge(edge) => {
                origin = self
                    .point(self.drawing.polyline(edge).map_or(Point::default(), |line| line[0]));
                self.edge_demands(Edge(edge), &mut members);
            }
            Owner::Group(group) => members.add("index", Some(group)),
            _ => {}
        }
        let mut labels: Vec<_> = labels.iter().filter(|label| label.index.is_some()).collect();
        labels.lean_sort_by_key(|label| label.index);
        let label = |label: &ExportedLabel| {
            let mut members = Members::default();
            members.add("text", Some(percent_encode(&label.text)));
            members.add("at", [None, None, Some("source"), Some("target")][label.site as usize]);
            members.add_pair(["width", "height"], Some(label.size), [0.0; 2]);
            members.add_pair(["x", "y"], label.corner, origin);
            members.add("hidden", label.is_hidden.then_some(true));
            members
        };
        members.add_list("labels", labels.into_iter().map(label));
        members.0
    }

    fn edge_demands(&self, edge: Edge, members: &mut Members) {
        let (graph, asked) = (self.graph, self.graph.demands.edge(edge));
        for (end, key) in ["source", "target"].into_iter().enumerate() {
            let vertex = graph.rotations.tail[Dart(2 * edge.0 + end as u32)];
            let member = asked.frames[end].map(|_| self.name(Owner::Node(vertex.0)));
            members.add(key, member.map(|name| percent_encode(&name)));
            let port = asked.ports[end].map(|port| graph.id_of_port(port).into_text());
            members.add(["source_port", "target_port"][end], port.map(|id| percent_encode(&id)));
        }
        members.add("bend_cost", Some(asked.bend_cost).filter(|&cost| cost != 1));
        members.add("straight", asked.is_straight.then_some(true));
        members.add("free", asked.is_free.then_some(true));
        members.add("min_length", Some(asked.min_length).filter(|&length| length > 0.0));
    }

    fn port(&self, index: u32, origin: [f64; 2]) -> Members {
        let (port, mut members) = (self.graph.demands.ports[PortId(index)], Members::default());
        members.add("id", Some(percent_encode(&self.graph.id_of_port(PortId(index)).into_text())));
        let sides =
            (0..4).filter(|side| port.sides.0 >> side & 1 != 0).map(|side| Sides::NAMES[side]);
        members.add("side", (port.sides != Sides::ANY).then(|| sides.collect::<Vec<_>>()));
        members.add("offset", port.offset);
        let place = self.drawing.ports().get(index as usize).map(|&place| self.point(place));
        members.add_pair(["x", "y"], place, origin);
        members
    }
}

#[derive(Default)]
struct Members(Map<String, Json>);

impl Members {
    fn add(&mut self, key: &str, value: Option<impl Into<Json>>) {
        self.0.extend(value.map(|value| (key.to_owned(), value.into())));
    }

    fn add_pair(&mut self, keys: [&str; 2], pair: Option<[f64; 2]>, origin: [f64; 2]) {
        for axis in [0, 1] {
            let value = pair.map(|pair| pair[axis] - origin[axis]);
            let short =
                |value: f64| if value.fract() == 0.0 { json!(value as i64) } else { json!(value) };
            self.add(keys[axis], value.map(short));
        }
    }

    fn add_list(&mut self, key: &str, items: impl Iterator<Item = Self>) {
        let items: Vec<_> = items.map(|item| Json::Object(item.0)).collect();
        self.add(key, Some(items).filter(|items| !items.is_empty()));
    }
}
