//! Reads ports, labels, groups and the other demands, once all nodes and edges are known.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::forms::{self, Label, Others};
use super::nests::Nests;
use super::values::{as_number, compact, find_node, pass, point, with_id};
use crate::base::sort::LeanSort;
use crate::graph::attributes::{Owner, Value};
use crate::graph::demands::Group;
use crate::graph::kinds::{Kind, LAYOUT_KEY};
use crate::graph::{Author, Edge, Vertex, font};
use crate::io::builder::Builder;
use crate::{Attachment, Direction, End, Error, ErrorKind, Graph, LabelSite, Result, limits};

/// In the order of reading: ports and groups come before the edges that name them.
const KEYS: [&str; 18] = [
    "ports",
    "groups",
    "port_order",
    "source_port",
    "target_port",
    "source_group",
    "target_group",
    "labels",
    "label",
    "bend_cost",
    "straight",
    "free",
    "min_length",
    "direction",
    "sketch",
    "merge",
    "aspect",
    "junctions",
];

/// The members that may be demands.
#[derive(Default)]
pub(super) struct Pending<'a> {
    /// Each key's place in [`KEYS`], the owner and the value.
    members: Vec<(usize, Owner, &'a str)>,
    layouts: HashMap<Owner, &'a str>,
}

/// Why demands cannot be read, and their kind.
type Refusal = (Option<Kind>, Error);

impl<'a> Pending<'a> {
    /// Takes a member that is no part of the plain graph. It is an attribute until it is understood.
    pub(super) fn member(
        &mut self,
        b: &mut Builder,
        owner: Owner,
        key: &str,
        value: &'a str,
    ) -> Result<()> {
        let known = KEYS.iter().position(|&known| known == key);
        self.members.extend(known.map(|key| (key, owner, value)));
        if key == LAYOUT_KEY {
            self.layouts.insert(owner, value);
        }
        pass(b, owner, key, value)
    }

    /// The kinds `as_data` are left to pass through.
    pub(super) fn read(self, b: &mut Builder<'a>, as_data: &[Kind]) -> Result<(), Refusal> {
        let ends_at_group = |&(key, ..): &(usize, _, _)| KEYS[key].ends_with("_group");
        let mut reader = DemandReader {
            b,
            as_data,
            has_ports: Vec::new(),
            has_ends_at_groups: self.members.iter().any(ends_at_group),
            of_groups: Self::default(),
            unlisted: HashMap::new(),
        };
        reader.read_all(self)?;
        let of_groups = std::mem::take(&mut reader.of_groups);
        reader.read_all(of_groups)?;
        reader.warn_of_places();
        Ok(())
    }
}

struct DemandReader<'b, 'a> {
    b: &'b mut Builder<'a>,
    as_data: &'b [Kind],
    /// By vertex.
    has_ports: Vec<bool>,
    has_ends_at_groups: bool,
    of_groups: Pending<'a>,
    /// The plain labels that no entry of `labels` has stood for.
    unlisted: HashMap<Owner, Cow<'a, str>>,
}

impl<'a> DemandReader<'_, 'a> {
    fn read_all(&mut self, Pending { mut members, layouts }: Pending<'a>) -> Result<(), Refusal> {
        // Of a repeated key the last value holds.
        members.reverse();
        members.lean_sort_by_key(|&(key, owner, _)| (key, owner));
        members.dedup_by_key(|&mut (key, owner, _)| (key, owner));
        let plain = members.iter().filter(|member| KEYS[member.0] == "label");
        let texts = plain.filter_map(|&(_, owner, value)| Some((owner, forms::as_text(value)?)));
        self.unlisted = texts.filter(|(_, text)| !text.trim().is_empty()).collect();
        let mut nests = Nests::new(layouts);
        for (key, owner, value) in members {
            let key = KEYS[key];
            let kind = if key == "label" { Some(Kind::Labels) } else { Kind::of_key(key) };
            if kind.is_none_or(|kind| !self.as_data.contains(&kind)) {
                self.read_member_of(owner, key, value, &mut nests)
                    .map_err(|error| (kind, error))?;
            }
        }
        nests.finish(self.b).map_err(|error| (None, error))
    }

    fn read_member_of(
        &mut self,
        owner: Owner,
        key: &'static str,
        value: &'a str,
        nests: &mut Nests<'a>,
    ) -> Result<()> {
        if key == "label" {
            let Some(text) = self.unlisted.remove(&owner) else { return Ok(()) };
            return self.add_label(owner, value, Label { text, ..Label::default() });
        }
        if let Some(nested) = nests.get(self.b, owner, key)
            && self.read(owner, key, nested)?
        {
            nests.take(self.b, owner, key);
        } else if self.read(owner, key, value)? {
            let json = compact(self.b, value)?;
            self.b.attributes.set_dormant(owner, key, Value(&json));
        }
        Ok(())
    }

    /// Where no node has a position, other positions are likely to be the user's own.
    fn warn_of_places(&mut self) {
        let (graph, places) = (&self.b.graph, &self.b.graph.places);
        let has_places = places.ports.len() + places.labels.len() + places.frames.len() > 0;
        let mut nodes = 0..graph.vertex_count();
        if has_places && !nodes.is_empty() && nodes.all(|node| graph.position(node).is_none()) {
            self.b.warnings.add("the drawing replaces the x and y of ports, labels and groups");
        }
    }

    /// Whether the value is a demand. A default, such as `false`, is none, and so passes through.
    fn read(&mut self, owner: Owner, key: &str, value: &'a str) -> Result<bool> {
        let at = self.b.offset(value);
        let number = as_number(value);
        let mut edit = |change: &dyn Fn(&mut Graph) -> Result<()>| self.b.edit(at, change);
        match (owner, key) {
            (Owner::Node(vertex), "ports") => return self.read_ports(vertex, value),
            (Owner::Graph, "groups") => return self.read_groups(value),
            (Owner::Graph, "junctions") => return Ok(self.read_junctions(value)),
            (Owner::Node(_) | Owner::Edge(_) | Owner::Group(_), "labels") => {
                return self.read_labels(owner, value);
            }
            (
                Owner::Edge(edge),
                "source_port" | "target_port" | "source_group" | "target_group",
            ) => {
                return self.read_attachment(Edge(edge), key, value);
            }
            (Owner::Node(vertex), "port_order") if forms::word(value, ["fixed"]).is_some() => {
                edit(&|graph| graph.set_port_order(vertex, true))?;
            }
            (Owner::Edge(edge), "bend_cost") => {
                let Some(cost) = number.filter(|&cost| cost != 1.0) else { return Ok(false) };
                let is_sound =
                    cost.fract() == 0.0 && (1.0..=limits::BEND_COST.into()).contains(&cost);
                if !is_sound {
                    return Ok(self.near_miss(key));
                }
                edit(&|graph| graph.set_bend_cost(edge, cost as u32))?;
            }
            (Owner::Edge(edge), "min_length") => match (number, forms::as_length(value)) {
                (Some(0.0) | None, _) => return Ok(false),
                (_, None) => return Ok(self.near_miss(key)),
                (_, Some(length)) => edit(&|graph| graph.set_min_length(edge, length))?,
            },
            (Owner::Edge(edge), "straight") if value == "true" => {
                edit(&|graph| graph.set_straight(edge, true))?
            }
            (Owner::Edge(edge), "free") if value == "true" => {
                edit(&|graph| graph.set_free(edge, true))?
            }
            (Owner::Graph, "sketch") if value == "true" => self.b.graph.set_sketch(true),
            (Owner::Graph, "merge") if value == "true" => self.b.graph.set_merge_fans(true),
            (Owner::Graph, "aspect") => {
                let outcome = number.map(|aspect| self.b.graph.set_aspect(aspect));
                return Ok(outcome.is_some_and(|outcome| outcome.is_ok() || self.near_miss(key)));
            }
            (Owner::Graph, "direction") if value.starts_with('"') => {
                let Some(index) = forms::word(value, Direction::ALL.map(Direction::name)) else {
                    return Ok(self.near_miss(key));
                };
                self.b.graph.set_direction(Some(Direction::ALL[index]));
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Warns of a value that may have been meant as a demand, and returns `false`.
    fn near_miss(&mut self, key: &str) -> bool {
        self.b.warnings.add_name("values that lack the form of a demand only pass through", key);
        false
    }

    /// The items of a list of the right form. An empty one asks for nothing.
    fn items<T>(&mut self, key: &str, value: &str, items: Option<Vec<T>>) -> Option<Vec<T>> {
        let inside = value.strip_prefix('[').map(str::trim_ascii_start);
        if items.is_none() && inside.is_some_and(|inside| inside.starts_with('{')) {
            self.near_miss(key);
        }
        items.filter(|items| !items.is_empty())
    }

    fn pass_all(&mut self, owner: Owner, others: Others) -> Result<()> {
        others.into_iter().try_for_each(|(key, value)| pass(self.b, owner, &key, value))
    }

    /// An error whose message needs the ids of the nodes.
    fn refuse<T>(&mut self, value: &str, error: impl Fn(&Graph) -> Error) -> Result<T> {
        self.b.edit(self.b.offset(value), |graph| Err(error(graph)))
    }

    fn read_ports(&mut self, vertex: u32, value: &'a str) -> Result<bool> {
        let ports = forms::ports(self.b, value);
        let Some(ports) = self.items("ports", value, ports) else { return Ok(false) };
        self.has_ports.resize(self.b.graph.vertex_count() as usize, false);
        self.has_ports[vertex as usize] = true;
        for forms::Port { id, sides, offset, place, others } in ports {
            let at = self.b.offset(id);
            let port = self.b.edit(at, |graph| graph.add_port(vertex, sides, offset))?;
            with_id(self.b, id, |b, id| b.edit(at, |graph| graph.name_port(port, id)))?;
            place.into_iter().for_each(|place| self.b.graph.places.set_port(port, place));
            self.pass_all(Owner::Port(port), others)?;
        }
        Ok(true)
    }

    fn read_attachment(&mut self, edge: Edge, key: &str, value: &'a str) -> Result<bool> {
        let (end, dart) = match key.starts_with("source") {
            true => (End::Source, edge.forward()),
            false => (End::Target, edge.forward().twin()),
        };
        let (vertex, is_port) = (self.b.graph.rotations.tail[dart], key.ends_with("port"));
        let has_any = match is_port {
            true => self.has_ports.get(vertex.index()) == Some(&true),
            false => self.b.graph.group_count() > 0,
        };
        if !has_any || forms::as_id(value).is_none() {
            return Ok(false);
        }
        let (name, quoted) =
            with_id(self.b, value, |_, id| Ok((id.into_text().into_owned(), id.quoted())))?;
        let (ids, has_port) =
            (&self.b.graph.annotations, self.b.graph.demands.port(dart).is_some());
        let found = match is_port {
            true => ids.port_ids.find(vertex.0, &name).map(Attachment::Port),
            false => ids.group_ids.find(0, &name).map(Attachment::Frame),
        };
        if let Some(found) = found.filter(|_| !has_port) {
            return self.b.graph.attach(edge.0, end, found).map(|()| true);
        }
        self.refuse(value, |graph| {
            let fault = match (is_port, has_port) {
                (true, _) => format!("{} has no port with that id", graph.name(vertex)),
                (false, true) => "that end has a port; keep one of the two".into(),
                (false, false) => "no group has that id".into(),
            };
            let message = format!("{} has the {key} {quoted}, but {fault}", graph.edge_name(edge));
            Error::new(ErrorKind::Parse, message).at_edge(edge).at_vertex(vertex)
        })
    }

    fn read_labels(&mut self, owner: Owner, value: &'a str) -> Result<bool> {
        // We give each label that we place its size. So one with a place alone has passed through.
        let is_ours = self.b.graph.annotations.author != Author::Other;
        let is_data = |label: &Label| is_ours && label.place.is_some() && label.size == [None; 2];
        let labels = forms::labels(self.b, value, matches!(owner, Owner::Edge(_)));
        let labels = labels.filter(|labels| !labels.iter().any(is_data));
        let Some(labels) = self.items("labels", value, labels) else { return Ok(false) };
        for label in labels {
            let is_plain = self.unlisted.get(&owner) == Some(&label.text);
            if is_plain {
                self.unlisted.remove(&owner);
            }
            // Otherwise the plain label has been changed or removed since the last drawing.
            if is_plain || !label.is_from_label {
                self.add_label(owner, value, label)?;
            }
        }
        Ok(true)
    }

    fn add_label(&mut self, owner: Owner, value: &str, label: Label) -> Result<()> {
        let site = match (owner, label.at_target) {
            (Owner::Node(vertex), _) => LabelSite::Vertex(vertex),
            (Owner::Edge(edge), None) => LabelSite::Edge(edge),
            (Owner::Edge(edge), Some(false)) => LabelSite::Source(edge),
            (Owner::Edge(edge), Some(true)) => LabelSite::Target(edge),
            (Owner::Group(group), _) => LabelSite::Group(group),
            _ => return Ok(()),
        };
        let measured = font::room_for(&label.text, font::SIZE);
        let size = Some([0, 1].map(|axis| label.size[axis].unwrap_or(measured[axis])));
        let at = self.b.offset(value);
        let index = self.b.edit(at, |graph| graph.add_label(site, &label.text, size))?;
        label.place.into_iter().for_each(|place| self.b.graph.places.set_label(index, place));
        self.pass_all(Owner::Label(index), label.others)
    }

    fn read_groups(&mut self, value: &'a str) -> Result<bool> {
        let groups = forms::groups(self.b, value, self.has_ends_at_groups);
        let Some(groups) = self.items("groups", value, groups) else { return Ok(false) };
        for forms::Group { id, frame, others, .. } in &groups {
            let at = self.b.offset(id);
            let group = self.b.edit(at, |graph| graph.add_group(None))?;
            with_id(self.b, id, |b, id| b.edit(at, |graph| graph.name_group(group, id)))?;
            if let Some([corner, size]) = *frame {
                self.b.graph.places.set_frame(group, corner, size);
            }
            for (key, value) in others {
                self.of_groups.member(self.b, Owner::Group(group), key, value)?;
            }
        }
        for (group, form) in (0..).map(Group).zip(groups) {
            form.members.into_iter().try_for_each(|id| self.read_member(group, id))?;
            form.groups.into_iter().try_for_each(|id| self.read_subgroup(group, id))?;
        }
        Ok(true)
    }

    fn read_member(&mut self, group: Group, value: &str) -> Result<()> {
        let found =
            with_id(self.b, value, |b, id| Ok(find_node(b, id).ok_or_else(|| id.quoted())))?;
        let vertex: Vertex =
            found.or_else(|id| self.unknown(group, "member", "node", value, &id))?;
        match self.b.graph.demands.home(vertex) {
            Some(other) if other != group => self.refuse(value, |graph| {
                in_two_groups(graph, &graph.name(vertex), [other, group]).at_vertex(vertex)
            }),
            _ => self.b.graph.set_group(vertex.0, Some(group.0)),
        }
    }

    fn read_subgroup(&mut self, group: Group, value: &str) -> Result<()> {
        let found = with_id(self.b, value, |b, id| {
            Ok(b.graph.annotations.group_ids.find(0, &id.into_text()).ok_or_else(|| id.quoted()))
        })?;
        let inner =
            Group(found.or_else(|id| self.unknown(group, "subgroup", "group", value, &id))?);
        match self.b.graph.demands.parents[inner] {
            Some(other) if other != group => self.refuse(value, |graph| {
                in_two_groups(graph, &graph.group_name(inner), [other, group])
            }),
            _ => {
                let at = self.b.offset(value);
                self.b.edit(at, |graph| graph.set_group_parent(inner.0, Some(group.0)))
            }
        }
    }

    fn unknown<T>(
        &mut self,
        group: Group,
        role: &str,
        noun: &str,
        value: &str,
        id: &str,
    ) -> Result<T> {
        self.refuse(value, |graph| {
            let group = graph.group_name(group);
            let message = format!("{group} has the {role} {id}, but no {noun} has that id");
            Error::new(ErrorKind::Parse, message)
        })
    }

    /// Only a drawing with nets has junctions; elsewhere the key is the user's own.
    fn read_junctions(&mut self, value: &'a str) -> bool {
        if self.b.graph.port_count() == 0 && !self.b.graph.merges_fans() {
            return false;
        }
        let place =
            |b: &mut _, item: &'a str| item.strip_prefix('[').and_then(|_| point(b, item).ok());
        self.b.graph.places.junctions = forms::list(self.b, value, place);
        self.b.graph.places.junctions.is_some()
    }
}

fn in_two_groups(graph: &Graph, name: &str, groups: [Group; 2]) -> Error {
    let [first, second] = groups.map(|group| graph.group_name(group));
    let message = format!("{name} is listed in both {first} and {second}; keep the innermost");
    Error::new(ErrorKind::Parse, message)
}
