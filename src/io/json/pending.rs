//! Reads ports, labels, groups and the other demands, once all nodes and edges are known.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::forms::{self, BareValue, LabelForm, Others};
use super::layout;
use super::values::{compact, find_node, pass, point, with_id};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::{Owner, Value};
use crate::graph::demands::Group;
use crate::graph::kinds::{Kind, LAYOUT_KEY};
use crate::graph::settings::Home;
use crate::graph::{Author, Edge, Vertex, font};
use crate::io::builder::Builder;
use crate::{Attachment, End, Error, ErrorKind, Graph, LabelSite, Result, Setting};

/// The demands that are no settings, in the order of reading: ports and groups come before the edges
/// that name them.
const KEYS: [&str; 9] = [
    "ports",
    "groups",
    "source_port",
    "target_port",
    "source_group",
    "target_group",
    "labels",
    "junctions",
    "label",
];

/// The members that may be demands.
#[derive(Default)]
pub(super) struct Pending<'a> {
    /// Each key's place in [`KEYS`], the owner, whether it has its own key or lies under `layout`, and
    /// the value.
    members: Vec<(usize, Owner, bool, &'a str)>,
    settings: Vec<(Setting, Owner, &'a str)>,
    layouts: Vec<(Owner, &'a str)>,
    /// What a drawing says gave way. It names groups, so it is read last.
    pub(super) waived: Option<&'a str>,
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
        self.members.extend(known.map(|key| (key, owner, true, value)));
        let setting = Setting::in_file(owner, key).filter(|it| it.row().home == Home::Bare);
        self.settings.extend(setting.map(|setting| (setting, owner, value)));
        self.layouts.extend((key == LAYOUT_KEY).then_some((owner, value)));
        pass(b, owner, key, value)
    }

    /// The kinds `as_data` are left to pass through.
    pub(super) fn read(self, b: &mut Builder<'a>, as_data: &[Kind]) -> Result<(), Refusal> {
        let mut reader = DemandReader {
            b,
            as_data,
            has_ports: Vec::new(),
            has_ends_at_groups: false,
            of_parts: Self::default(),
            unlisted: HashMap::new(),
        };
        reader.read_all(self)?;
        // The members of groups, and then the `layout` of their labels.
        for _ in 0..2 {
            let of_parts = std::mem::take(&mut reader.of_parts);
            reader.read_all(of_parts)?;
        }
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
    of_parts: Pending<'a>,
    /// The plain labels that no entry of `labels` has stood for.
    unlisted: HashMap<Owner, Cow<'a, str>>,
}

impl<'a> DemandReader<'_, 'a> {
    fn read_all(&mut self, pending: Pending<'a>) -> Result<(), Refusal> {
        let Pending { mut members, mut settings, mut layouts, .. } = pending;
        // Of a repeated key the last value holds.
        settings.reverse();
        settings.lean_sort_by_key(|&(setting, owner, _)| (setting.index(), owner));
        settings.dedup_by_key(|&mut (setting, owner, _)| (setting, owner));
        layouts.reverse();
        layouts.lean_sort_by_key(|layout| layout.0);
        layouts.dedup_by_key(|layout| layout.0);
        for &(owner, layout) in &layouts {
            let keys = &KEYS[..KEYS.len() - 1];
            let nested =
                layout::read(self.b, owner, layout, keys, self.as_data).map_err(|e| (None, e))?;
            members.extend(nested.into_iter().map(|(key, value)| (key, owner, false, value)));
        }
        for (setting, owner, value) in settings {
            self.read_setting(setting, owner, value).map_err(|error| (None, error))?;
        }
        members.reverse();
        members.lean_sort_by_key(|&(key, owner, is_bare, _)| (key, owner, is_bare));
        members.dedup_by_key(|&mut (key, owner, is_bare, _)| (key, owner, is_bare));
        self.has_ends_at_groups |= members.iter().any(|member| KEYS[member.0].ends_with("_group"));
        let plain = members.iter().filter(|member| KEYS[member.0] == "label");
        let texts = plain.filter_map(|&(_, owner, _, value)| Some((owner, forms::as_text(value)?)));
        self.unlisted = texts.filter(|(_, text)| !text.trim().is_empty()).collect();
        for (key, owner, is_bare, value) in members {
            let key = KEYS[key];
            let kind = if key == "label" { Some(Kind::Labels) } else { Kind::of_key(owner, key) };
            if kind.is_none_or(|kind| !self.as_data.contains(&kind)) {
                self.read_member_of(owner, key, is_bare, value).map_err(|error| (kind, error))?;
            }
        }
        let finished =
            layouts.iter().try_for_each(|&(owner, it)| layout::finish(self.b, owner, it));
        finished.map_err(|error| (None, error))
    }

    /// One under its bare key, unless `layout` had it.
    fn read_setting(&mut self, setting: Setting, owner: Owner, value: &str) -> Result<()> {
        let key = setting.row().key;
        if self.as_data.contains(&setting.kind()) || layout::has(self.b, owner, key) {
            return Ok(());
        }
        match forms::bare_setting(setting, value) {
            BareValue::Number(number) => {
                self.b.graph.settings.put(setting, owner.index(), Some(number));
                let json = compact(self.b, value)?;
                self.b.attributes.set_dormant(owner, key, Value(&json));
            }
            BareValue::NearMiss => self.near_miss(key),
            BareValue::Data => {}
        }
        Ok(())
    }

    fn read_member_of(
        &mut self,
        owner: Owner,
        key: &'static str,
        is_bare: bool,
        value: &'a str,
    ) -> Result<()> {
        if key == "label" {
            let Some(text) = self.unlisted.remove(&owner) else { return Ok(()) };
            return self.add_label(owner, value, LabelForm { text, ..LabelForm::default() });
        }
        if layout::has(self.b, owner, key) || !self.read(owner, key, value)? {
            return Ok(());
        }
        if !is_bare {
            return layout::take(self.b, owner, key, value);
        }
        let json = compact(self.b, value)?;
        self.b.attributes.set_dormant(owner, key, Value(&json));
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

    /// Whether the value is a demand.
    fn read(&mut self, owner: Owner, key: &str, value: &'a str) -> Result<bool> {
        match (owner, key) {
            (Owner::Node(vertex), "ports") => self.read_ports(vertex, value),
            (Owner::Graph, "groups") => self.read_groups(value),
            (Owner::Graph, "junctions") => Ok(self.read_junctions(value)),
            (Owner::Node(_) | Owner::Edge(_) | Owner::Group(_), "labels") => {
                self.read_labels(owner, value)
            }
            (
                Owner::Edge(edge),
                "source_port" | "target_port" | "source_group" | "target_group",
            ) => self.read_attachment(Edge(edge), key, value),
            _ => Ok(false),
        }
    }

    /// Warns of a value that may have been meant as a demand.
    fn near_miss(&mut self, key: &str) {
        self.b.warnings.add_name("values that lack the form of a demand only pass through", key);
    }

    /// The items of a list of the right form. An empty one asks for nothing.
    fn items<T>(&mut self, key: &str, value: &str, items: Option<Vec<T>>) -> Option<Vec<T>> {
        let inside = value.strip_prefix('[').map(str::trim_ascii_start);
        if items.is_none() && inside.is_some_and(|inside| inside.starts_with('{')) {
            self.near_miss(key);
        }
        items.filter(|items| !items.is_empty())
    }

    fn pass_all(&mut self, owner: Owner, others: Others<'a>) -> Result<()> {
        let layout = others.iter().filter(|other| other.0 == LAYOUT_KEY);
        self.of_parts.layouts.extend(layout.map(|other| (owner, other.1)));
        others.into_iter().try_for_each(|(key, value)| pass(self.b, owner, &key, value))
    }

    /// An error whose message needs the ids of the nodes.
    fn refuse<T>(&mut self, value: &str, error: impl Fn(&Graph) -> Error) -> Result<T> {
        self.b.edit(self.b.offset(value), |graph| Err(error(graph)))
    }

    fn read_ports(&mut self, vertex: u32, value: &'a str) -> Result<bool> {
        let ports = forms::list(value, forms::port);
        let Some(ports) = self.items("ports", value, ports) else { return Ok(false) };
        self.has_ports.resize(self.b.graph.vertex_count() as usize, false);
        self.has_ports[vertex as usize] = true;
        for forms::PortForm { id, sides, offset, place, others } in ports {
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
        let is_data =
            |label: &LabelForm| is_ours && label.place.is_some() && label.size == [None; 2];
        let labels =
            forms::list(value, |label| forms::label(label, matches!(owner, Owner::Edge(_))));
        let labels = labels.filter(|labels| !labels.iter().any(is_data));
        let Some(labels) = self.items("labels", value, labels) else { return Ok(false) };
        let is_lane =
            matches!(owner, Owner::Group(it) if self.b.graph.settings.is_on(Setting::LANE, it));
        for mut label in labels {
            if is_lane {
                label.turn_back();
            }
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

    fn add_label(&mut self, owner: Owner, value: &str, label: LabelForm<'a>) -> Result<()> {
        let site = match (owner, label.at_target) {
            (Owner::Node(vertex), _) => LabelSite::Vertex(vertex),
            (Owner::Edge(edge), None) => LabelSite::Edge(edge),
            (Owner::Edge(edge), Some(false)) => LabelSite::Source(edge),
            (Owner::Edge(edge), Some(true)) => LabelSite::Target(edge),
            (Owner::Group(group), _) => LabelSite::Group(group),
            _ => return Ok(()),
        };
        let measured = font::room_for(&label.text, font::SIZE);
        let size = Some([0, 1].map_each(|axis| label.size[axis].unwrap_or(measured[axis])));
        let at = self.b.offset(value);
        let index = self.b.edit(at, |graph| graph.add_label(site, &label.text, size))?;
        label
            .place
            .into_iter()
            .for_each(|place| self.b.graph.places.set_label(index, place, label.is_turned));
        self.pass_all(Owner::Label(index), label.others)
    }

    fn read_groups(&mut self, value: &'a str) -> Result<bool> {
        let groups = forms::groups(value, self.has_ends_at_groups);
        let Some(groups) = self.items("groups", value, groups) else { return Ok(false) };
        for forms::GroupForm { id, frame, others, .. } in &groups {
            let at = self.b.offset(id);
            let group = self.b.edit(at, |graph| graph.add_group(None))?;
            with_id(self.b, id, |b, id| b.edit(at, |graph| graph.name_group(group, id)))?;
            if let Some([corner, size]) = *frame {
                self.b.graph.places.set_frame(group, corner, size);
            }
            for (key, value) in others {
                self.of_parts.member(self.b, Owner::Group(group), key, value)?;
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
            with_id(self.b, value, |b, id| Ok(find_node(&b.ids, id).ok_or_else(|| id.quoted())))?;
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
        let place = |item: &'a str| item.strip_prefix('[').and_then(|_| point(self.b, item).ok());
        self.b.graph.places.junctions = forms::list(value, place);
        self.b.graph.places.junctions.is_some()
    }
}

fn in_two_groups(graph: &Graph, name: &str, groups: [Group; 2]) -> Error {
    let [first, second] = groups.map_each(|group| graph.group_name(group));
    let message = format!("{name} is listed in both {first} and {second}; keep the innermost");
    Error::new(ErrorKind::Parse, message)
}
