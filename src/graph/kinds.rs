//! The kinds of demand, and how to lift them.

use std::borrow::Cow;

use super::angles::ANGLE_SETTINGS;
use super::annotations::Annotations;
use super::attributes::Owner;
use super::demands::{Anchor, Attachments, Group};
use super::settings::{Role, Setting};
use super::{Embedding, Graph, RotationSystem, Vertex, font};
use crate::base::arrays::MapEach;

/// The JSON object that holds settings, and any demand whose own key is taken by the user's data.
pub(crate) const LAYOUT_KEY: &str = "layout";

/// What the name of a setting's attribute starts with, in the other formats.
pub(crate) const LAYOUT_PREFIX: &str = "layout_";

/// The key of the rank sets, which lie under `layout` only.
pub(crate) const RANKS_KEY: &str = "ranks";

/// What is lifted as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Ports,
    Labels,
    Groups,
    Ranks,
    Angles,
    /// That edges keep clear of boxes and of each other. It gives way only singly, and only to pins.
    Routes,
    Setting(Setting),
}

impl Kind {
    pub(crate) const DIRECTION: Self = Self::Setting(Setting::DIRECTION);
    pub(crate) const MERGE: Self = Self::Setting(Setting::MERGE);
    pub(crate) const MIN_LENGTH: Self = Self::Setting(Setting::MIN_LENGTH);
    pub(crate) const STRAIGHT: Self = Self::Setting(Setting::STRAIGHT);
    pub(crate) const BEND_COST: Self = Self::Setting(Setting::BEND_COST);
    pub(crate) const ASPECT: Self = Self::Setting(Setting::ASPECT);
    pub(crate) const PINNED: Self = Self::Setting(Setting::PINNED);

    /// Above every [`Kind::index`].
    pub(crate) const COUNT: usize = 6 + Setting::COUNT;

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Self::with_parts().filter(|kind| !matches!(kind.role(), Role::PartOf(_)))
    }

    /// With the settings that are lifted as part of another kind, but may be unmet by themselves.
    pub(crate) fn with_parts() -> impl Iterator<Item = Self> {
        let whole =
            [Self::Ports, Self::Labels, Self::Groups, Self::Ranks, Self::Angles, Self::Routes];
        whole.into_iter().chain(Setting::all().map(Self::Setting))
    }

    /// All but those that never give way.
    pub(crate) fn demands() -> impl Iterator<Item = Self> {
        Self::all()
            .filter(|kind| !matches!(kind.role(), Role::Distance | Role::InRanks | Role::Picture))
    }

    pub(crate) fn index(self) -> usize {
        match self {
            Self::Ports => 0,
            Self::Labels => 1,
            Self::Groups => 2,
            Self::Ranks => 3,
            Self::Angles => 4,
            Self::Routes => 5,
            Self::Setting(setting) => 6 + setting.index(),
        }
    }

    fn role(self) -> Role {
        if let Self::Setting(setting) = self { setting.row().role } else { Role::Demand }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ports => "ports",
            Self::Labels => "labels",
            Self::Groups => "groups",
            Self::Ranks => RANKS_KEY,
            Self::Angles => "angles",
            Self::Routes => "routes",
            Self::Setting(setting) => setting.row().key,
        }
    }

    /// The kind that a JSON key of an owner belongs to.
    pub(crate) fn of_key(owner: Owner, key: &str) -> Option<Self> {
        match key {
            "ports" | "source_port" | "target_port" => Some(Self::Ports),
            "labels" => Some(Self::Labels),
            "groups" | "source_group" | "target_group" => Some(Self::Groups),
            RANKS_KEY if owner == Owner::Graph => Some(Self::Ranks),
            _ => Setting::in_file(owner, key).map(Setting::kind),
        }
    }

    /// For a message, such as `labels, groups`.
    pub(crate) fn names(kinds: impl IntoIterator<Item = Self>) -> String {
        kinds.into_iter().map(Self::name).collect::<Vec<_>>().join(", ")
    }
}

impl Graph {
    /// Whether anything is asked of the drawing beyond nodes and edges: ports, labels, groups, rank
    /// sets, a direction, merged fans, or an edge's cost, straightness, angles or length. A sketch and an aspect
    /// are wishes, and do not count.
    pub fn has_demands(&self) -> bool {
        self.kinds().any(|kind| kind.role() != Role::Wish)
    }

    /// Removes all demands, the sketch and the aspect. Sizes, positions, spacings and the text inside
    /// boxes stay, and the keys that a JSON input had for the demands pass through to the output. A group
    /// at which GraphML or GML ends an edge becomes a vertex.
    pub fn clear_demands(&mut self) {
        self.replace_stand_ins();
        Kind::demands().for_each(|kind| self.lift(kind));
        (self.demands, self.habits) = Default::default();
    }

    /// Removes, as [`Graph::clear_demands`] does, what a [strict](crate::Options::strict) drawing
    /// cannot have, and returns the JSON keys of what it found. Labels, bend costs, straight edges,
    /// angles and the aspect stay, and so do the ports unless edges share one or it has an offset. A strict
    /// drawing meets what stays even if that costs bends.
    pub fn keep_strict_demands(&mut self) -> Vec<&'static str> {
        let kinds = self.beyond_strict();
        self.replace_stand_ins();
        kinds.iter().for_each(|&kind| self.lift(kind));
        self.demands.are_only_read = false;
        kinds.into_iter().map(Kind::name).collect()
    }

    /// The demands that a strict drawing cannot have.
    pub(crate) fn beyond_strict(&self) -> Vec<Kind> {
        let has_ports = self.has(Kind::Ports) && !self.has_offsets() && !self.has_shared_ports();
        let gives_way = |&kind: &Kind| match kind {
            Kind::STRAIGHT | Kind::BEND_COST | Kind::Angles | Kind::ASPECT => false,
            Kind::Ports => !has_ports && self.has(kind),
            Kind::Labels => self.has_titles() || !self.labels_fit_points(has_ports),
            _ => self.has(kind),
        };
        Kind::demands().filter(gives_way).collect()
    }

    pub(crate) fn has_offsets(&self) -> bool {
        self.demands.ports.iter().any(|port| port.offset > Some(0.0))
    }

    pub(crate) fn has_shared_ports(&self) -> bool {
        let mut is_used = vec![false; self.demands.ports.len()];
        let mut used = self.demands.edges.iter().flat_map(|edge| edge.ports).flatten();
        used.any(|port| std::mem::replace(&mut is_used[port], true))
    }

    fn has_titles(&self) -> bool {
        self.demands.labels.iter().any(|label| matches!(label.anchor, Anchor::Group(_)))
    }

    /// The demands that it has.
    pub(crate) fn kinds(&self) -> impl Iterator<Item = Kind> {
        Kind::demands().filter(|&kind| self.has(kind))
    }

    /// The graph less some demands. It has the same vertices and edges.
    pub(crate) fn without(&self, kinds: &[Kind]) -> Cow<'_, Self> {
        let mut graph = Cow::Borrowed(self);
        kinds.iter().filter(|&&kind| self.has(kind)).for_each(|&kind| graph.to_mut().lift(kind));
        graph
    }

    pub(crate) fn has(&self, kind: Kind) -> bool {
        let demands = &self.demands;
        match kind {
            Kind::Ports => !demands.ports.is_empty(),
            Kind::Labels => !demands.labels.is_empty(),
            Kind::Groups => !demands.parents.is_empty(),
            Kind::Ranks => !demands.ranks.is_empty(),
            Kind::Angles => ANGLE_SETTINGS.iter().any(|&setting| self.settings.has(setting)),
            Kind::Routes => false,
            Kind::Setting(setting) => self.settings.has(setting),
        }
    }

    /// Without its frame, a group at which a file ends edges becomes a vertex.
    fn replace_stand_ins(&mut self) {
        let darts = std::mem::take(&mut self.annotations.stand_ins);
        if darts.is_empty() || self.embedding == Embedding::Given {
            return;
        }
        let mut vertices = vec![None; self.demands.parents.len()];
        for dart in darts {
            let Some(group) = self.demands.frame(dart) else { continue };
            let vertex = *vertices[group].get_or_insert_with(|| self.add_vertex_for(group));
            self.rotations.tail[dart] = vertex;
        }
        let mut rotations = RotationSystem::with_vertices(self.rotations.vertex_count());
        for ends in self.rotations.tail.chunks_exact(2) {
            rotations.add_edge(ends[0], ends[1]);
        }
        (self.rotations, self.outer_sieve) = (rotations, Default::default());
    }

    fn add_vertex_for(&mut self, group: Group) -> Vertex {
        let vertex = self.rotations.add_vertex();
        let Annotations { ids, group_ids, attributes, .. } = &mut self.annotations;
        // If a node has the group's id, the vertex goes by its number.
        _ = ids.rename(vertex, &[group_ids.get(0, group.0)]);
        let title = attributes.get(Owner::Group(group.0), "label");
        if let Some(title) = title.map(|title| title.text().into_owned()) {
            let [width, height] = font::box_around(&title, font::SIZE).map_each(f64::from);
            self.set_label(vertex.0, &title).expect("the vertex exists");
            self.set_size(vertex.0, width, height).expect("a fitted box is within the limit");
        }
        vertex
    }

    /// The labels go with the groups if some are their titles.
    pub(crate) fn lift(&mut self, kind: Kind) {
        if kind == Kind::Groups && self.has_titles() {
            self.lift(Kind::Labels);
        }
        let Self { demands, annotations, places, settings, .. } = self;
        let mut on_edges = |reset: fn(&mut Attachments)| demands.edges.iter_mut().for_each(reset);
        match kind {
            Kind::Ports => {
                on_edges(|edge| edge.ports = [None; 2]);
                demands.ports = Vec::new();
                (annotations.port_ids, places.ports) = Default::default();
                annotations.attributes.remove(|owner| matches!(owner, Owner::Port(_)));
            }
            Kind::Labels => {
                (demands.labels, places.labels) = Default::default();
                annotations.attributes.remove(|owner| matches!(owner, Owner::Label(_)));
            }
            Kind::Groups => {
                on_edges(|edge| edge.frames = [None; 2]);
                (demands.parents, demands.homes) = Default::default();
                (annotations.group_ids, places.frames) = Default::default();
                annotations.attributes.remove(|owner| matches!(owner, Owner::Group(_)));
            }
            Kind::Ranks => (demands.ranks, annotations.unread_ranks) = Default::default(),
            Kind::Angles | Kind::Routes | Kind::Setting(_) => {}
        }
        Setting::all().filter(|setting| setting.kind() == kind).for_each(|it| settings.clear(it));
        let is_its = |owner, key: &str| Kind::of_key(owner, key) == Some(kind);
        let mut is_in_file = annotations
            .attributes
            .wake(|owner, key| is_its(owner, key.trim_start_matches(LAYOUT_PREFIX)));
        for (&owner, members) in &mut annotations.nested {
            for (key, json) in members.extract_if(.., |member| is_its(owner, member.0)) {
                annotations.attributes.add_member(owner, LAYOUT_KEY, key, &json);
                is_in_file = true;
            }
        }
        if is_in_file {
            annotations.lifted.push(kind);
        }
    }
}
