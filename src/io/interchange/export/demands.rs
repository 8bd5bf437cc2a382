//! The labels of an item, and the attribute that keeps its demands exactly.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::Export;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::graph::demands::{Anchor, PortId};
use crate::graph::ids::Id;
use crate::graph::{Dart, Edge};
use crate::io::interchange::Site;
use crate::io::interchange::own::percent_encode;
use crate::io::interchange::values::json_string;
use crate::io::json::members::{Members, Spelling, is_always_nested};
use crate::io::xml;
use crate::{Embedding, Point};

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
        self.corner.map(|corner| [0, 1].map_each(|axis| corner[axis] + self.size[axis] / 2.0))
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
                size: self.drawing.label_size(self.graph, index),
                corner,
                is_hidden,
                index: Some(index),
            }
        };
        let mut labels: Vec<_> = self.writer.parts.labels(owner).iter().map(label).collect();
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
        self.writer
            .parts
            .ports(owner)
            .iter()
            .map(|&(_, port)| self.graph.id_of_port(PortId(port)).into_text())
    }

    /// The id of the port at each end of an edge, if XML can hold it.
    pub fn end_ports(&self, edge: u32) -> [Option<Cow<'a, str>>; 2] {
        let id = |port| self.graph.id_of_port(port).into_text();
        let ids = self.graph.demands.edge(Edge(edge)).ports.map_each(|port| port.map(id));
        ids.map_each(|id| id.filter(|id| id.chars().all(xml::is_allowed)))
    }

    /// The members of the attribute of demands. It need not be written if there are none.
    pub fn demands(&self, owner: Owner, labels: &[ExportedLabel]) -> Members {
        let (graph, mut origin, mut more) = (self.graph, self.centre(owner), Members::new());
        match owner {
            // The rotations may have forced an edge to run against the direction.
            Owner::Graph if graph.has_flow() && graph.embedding() == Embedding::Given => {
                more.push(("had_rotations", "true".into()));
            }
            Owner::Edge(edge) => {
                origin = self
                    .point(self.drawing.polyline(edge).map_or(Point::default(), |line| line[0]));
                for (key, dart) in [("source", Dart(2 * edge)), ("target", Dart(2 * edge + 1))] {
                    let member = Owner::Node(graph.rotations.tail[dart].0);
                    more.extend(
                        graph.demands.frame(dart).map(|_| (key, encoded(&self.name(member)))),
                    );
                }
            }
            Owner::Group(group) => more.push(("index", group.to_string())),
            _ => {}
        }
        let hidden = labels.iter().filter(|label| label.is_hidden).filter_map(|label| label.index);
        let mut spelling = AttributeSpelling { export: self, origin, hidden: hidden.collect() };
        let mut members = self.writer.members(owner, &mut spelling);
        // The formats have their own places for these.
        members.retain(|&(key, _)| {
            key != "spacing" && !key.ends_with("_group") && !is_always_nested(owner, key)
        });
        members.append(&mut more);
        members
    }
}

struct AttributeSpelling<'a> {
    export: &'a Export<'a>,
    origin: [f64; 2],
    /// The labels that the format's own cannot hold.
    hidden: HashSet<u32>,
}

impl Spelling for AttributeSpelling<'_> {
    fn id(&self, id: Id) -> String {
        encoded(&id.into_text())
    }

    fn place(&self, point: Point) -> [f64; 2] {
        let [x, y] = self.export.point(point);
        [x - self.origin[0], y - self.origin[1]]
    }

    fn part(&mut self, owner: Owner, mut members: Members) -> String {
        let is_hidden = matches!(owner, Owner::Label(index) if self.hidden.contains(&index));
        members.extend(is_hidden.then(|| ("hidden", "true".into())));
        object(&members)
    }
}

fn encoded(text: &str) -> String {
    json_string(&percent_encode(text))
}

/// The text of the attribute, or of a part of it.
pub(in crate::io) fn object(members: &Members) -> String {
    let members: Vec<_> = members.iter().map(|(key, json)| format!("\"{key}\":{json}")).collect();
    format!("{{{}}}", members.join(","))
}
