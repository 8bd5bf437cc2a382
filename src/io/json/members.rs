//! Writes demands as JSON members, each with the place that the drawing gave it. The JSON format and
//! the attribute `orthobendDemands` both hold these, and [`super::forms`] reads them.

use super::ranks;
use crate::base::heading::Heading;
use crate::graph::Edge;
use crate::graph::attributes::Owner;
use crate::graph::demands::{Anchor, PortId};
use crate::graph::ids::Id;
use crate::graph::kinds::RANKS_KEY;
use crate::graph::settings::Home;
use crate::io::parts::Parts;
use crate::{Drawing, Graph, Point, Setting, SettingValue, Sides};

/// Keys, and their values as JSON.
pub(in crate::io) type Members = Vec<(&'static str, String)>;

/// What the two holders do in their own ways.
pub(in crate::io) trait Spelling {
    /// The JSON of an id, or of a label's text.
    fn id(&self, id: Id) -> String;

    fn place(&self, point: Point) -> [f64; 2];

    /// The JSON of a port or a label.
    fn part(&mut self, owner: Owner, members: Members) -> String;
}

pub(in crate::io) struct DemandWriter<'a> {
    graph: &'a Graph,
    drawing: &'a Drawing,
    pub(in crate::io) parts: Parts,
    /// Those that some owner has, and that files hold.
    pub(in crate::io) settings: Vec<Setting>,
}

impl<'a> DemandWriter<'a> {
    pub(in crate::io) fn new(graph: &'a Graph, drawing: &'a Drawing) -> Self {
        let is_written = |&it: &Setting| graph.settings.has(it) && it.row().home.is_in_files();
        let settings = Setting::all().filter(is_written).collect();
        Self { graph, drawing, parts: Parts::of(graph), settings }
    }

    /// The ports and labels of an owner, what its ends meet, and its settings.
    pub(in crate::io) fn members(&self, owner: Owner, spelling: &mut dyn Spelling) -> Members {
        let (graph, mut members) = (self.graph, Members::new());
        let (ports, labels) = (self.parts.ports(owner), self.parts.labels(owner));
        if !ports.is_empty() {
            members.push(("ports", row(ports.iter().map(|port| self.port(port.1, spelling)))));
        }
        if !labels.is_empty() {
            members.push(("labels", row(labels.iter().map(|label| self.label(label.1, spelling)))));
        }
        if let Owner::Edge(edge) = owner {
            let ends = graph.demands.edge(Edge(edge));
            for (key, port) in ["source_port", "target_port"].into_iter().zip(ends.ports) {
                members.extend(port.map(|port| (key, spelling.id(graph.id_of_port(port)))));
            }
            for (key, group) in ["source_group", "target_group"].into_iter().zip(ends.frames) {
                members.extend(group.map(|group| (key, spelling.id(graph.id_of_group(group)))));
            }
        }
        if owner == Owner::Graph {
            let list =
                ranks::write(graph, &graph.demands.ranks, &|it| spelling.id(graph.id_of(it)));
            members.extend(list.map(|json| (RANKS_KEY, json)));
        }
        for &setting in &self.settings {
            members.extend(self.setting(owner, setting).map(|json| (setting.row().key, json)));
        }
        members
    }

    /// The JSON of a setting, if the owner has another value than the default.
    pub(in crate::io) fn setting(&self, owner: Owner, setting: Setting) -> Option<String> {
        let row = setting.row();
        let number = self.graph.settings.given(setting, owner.index());
        Some(match row.value_type.decode(number.filter(|_| owner.kind() == Some(row.owner))?) {
            _ if setting == Setting::PORT_ORDER => "\"fixed\"".into(),
            SettingValue::Word(word) => format!("\"{word}\""),
            value => value.to_string(),
        })
    }

    fn port(&self, index: u32, spelling: &mut dyn Spelling) -> String {
        let port = self.graph.demands.ports[PortId(index)];
        let mut members = vec![("id", spelling.id(self.graph.id_of_port(PortId(index))))];
        let sides = [Heading::WEST, Heading::EAST, Heading::NORTH, Heading::SOUTH];
        let sides = sides.into_iter().filter(|&side| port.sides.has(side));
        match sides.map(|side| Sides::NAMES[side.index()]).collect::<Vec<_>>()[..] {
            [_, _, _, _] => {}
            [name] => members.push(("side", format!("{name:?}"))),
            ref names => members.push(("side", format!("{names:?}"))),
        }
        members.extend(port.offset.map(|offset| ("offset", offset.to_string())));
        let place = self.drawing.ports().get(index as usize);
        add_pair(&mut members, ["x", "y"], place.map(|&place| spelling.place(place)));
        spelling.part(Owner::Port(index), members)
    }

    fn label(&self, index: u32, spelling: &mut dyn Spelling) -> String {
        let label = &self.graph.demands.labels[index as usize];
        let mut members = vec![("text", spelling.id(Id::Text(&label.text)))];
        if let Anchor::End(dart) = label.anchor {
            members
                .push(("at", if dart.is_forward() { "\"source\"" } else { "\"target\"" }.into()));
        }
        let place = self.drawing.labels().get(index as usize);
        add_pair(&mut members, ["x", "y"], place.map(|place| spelling.place(place.corner)));
        add_pair(
            &mut members,
            ["width", "height"],
            Some(self.drawing.label_size(self.graph, index)),
        );
        members
            .extend(self.drawing.turns_label(self.graph, index).then(|| ("turned", "true".into())));
        spelling.part(Owner::Label(index), members)
    }
}

/// Whether a member has no place but under `layout`.
pub(in crate::io) fn is_always_nested(owner: Owner, key: &str) -> bool {
    (owner, key) == (Owner::Graph, RANKS_KEY)
        || Setting::in_file(owner, key).is_some_and(|setting| setting.row().home == Home::Layout)
}

pub(super) fn add_pair(members: &mut Members, keys: [&'static str; 2], pair: Option<[f64; 2]>) {
    members.extend(keys.into_iter().zip(pair.into_iter().flatten().map(|at| at.to_string())));
}

/// An array on one line.
pub(super) fn row(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}
