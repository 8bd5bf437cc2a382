//! A graph less some of its vertices, edges and groups.

use super::attributes::Owner;
use super::demands::{Anchor, Group, PortId};
use super::settings::OwnerKind;
use super::{Dart, Edge, Embedding, Graph, RotationSystem, Vertex};
use crate::base::arrays::MapEach;

/// By the old number of each item: its new one, if it stays. Their order does not change.
#[derive(Default)]
pub(crate) struct Renumbering {
    pub(crate) vertices: Vec<Option<u32>>,
    pub(crate) edges: Vec<Option<u32>>,
    pub(crate) groups: Vec<Option<u32>>,
    pub(crate) ports: Vec<Option<u32>>,
    pub(crate) labels: Vec<Option<u32>>,
}

impl Renumbering {
    pub(super) fn of(&self, kind: OwnerKind) -> &[Option<u32>] {
        match kind {
            OwnerKind::Graph => &[Some(0)],
            OwnerKind::Node => &self.vertices,
            OwnerKind::Edge => &self.edges,
            OwnerKind::Group => &self.groups,
        }
    }

    pub(crate) fn owner(&self, owner: Owner) -> Option<Owner> {
        let new = |numbers: &[Option<u32>]| *numbers.get(owner.index() as usize)?;
        match owner {
            Owner::Graph => Some(owner),
            Owner::Node(_) => new(&self.vertices).map(Owner::Node),
            Owner::Edge(_) => new(&self.edges).map(Owner::Edge),
            Owner::Group(_) => new(&self.groups).map(Owner::Group),
            Owner::Port(_) => new(&self.ports).map(Owner::Port),
            Owner::Label(_) => new(&self.labels).map(Owner::Label),
        }
    }

    fn dart(&self, dart: Dart) -> Option<Dart> {
        Some(Dart(2 * self.edges[dart.edge()]? + (dart.0 & 1)))
    }

    fn anchor(&self, anchor: Anchor) -> Option<Anchor> {
        Some(match anchor {
            Anchor::Vertex(vertex) => Anchor::Vertex(Vertex(self.vertices[vertex]?)),
            Anchor::Middle(edge) => Anchor::Middle(Edge(self.edges[edge]?)),
            Anchor::End(dart) => Anchor::End(self.dart(dart)?),
            Anchor::Group(group) => Anchor::Group(Group(self.groups[group]?)),
        })
    }
}

fn numbered(count: u32, stays: &dyn Fn(u32) -> bool) -> Vec<Option<u32>> {
    let mut numbers = 0..;
    (0..count).map(|old| if stays(old) { numbers.next() } else { None }).collect()
}

/// Drops the entries of the items that go, from a vector that may end early.
pub(super) fn keep<T>(entries: &mut Vec<T>, numbers: &[Option<u32>]) {
    let mut numbers = numbers.iter();
    entries.retain(|_| numbers.next().is_some_and(Option::is_some));
}

impl Graph {
    /// The vertices, edges and groups that stay, with their ids and all that belongs to them, and an
    /// automatic embedding. What an edge ends at must stay with it, and so must the group around
    /// anything that stays.
    pub(crate) fn subgraph(&self, stays: &dyn Fn(Owner) -> bool) -> (Self, Renumbering) {
        let (mut graph, old) = (self.clone(), &self.demands);
        let mut new = Renumbering {
            vertices: numbered(self.vertex_count(), &|it| stays(Owner::Node(it))),
            edges: numbered(self.edge_count(), &|it| stays(Owner::Edge(it))),
            groups: numbered(self.group_count(), &|it| stays(Owner::Group(it))),
            ..Renumbering::default()
        };
        let has_vertex = |port: u32| new.vertices[old.ports[port as usize].vertex].is_some();
        let has_owner = |label: u32| new.anchor(old.labels[label as usize].anchor).is_some();
        (new.ports, new.labels) =
            (numbered(self.port_count(), &has_vertex), numbered(self.label_count(), &has_owner));
        let vertex = |old: Vertex| new.vertices[old].map(Vertex);
        let group = |old: Option<Group>| new.groups[old?].map(Group);

        graph.rotations = RotationSystem::with_vertices(new.vertices.iter().flatten().count());
        for edge in self.rotations.edges().filter(|&edge| new.edges[edge].is_some()) {
            let [source, target] = edge
                .darts()
                .map_each(|dart| vertex(self.rotations.tail[dart]).expect("its ends stay"));
            graph.rotations.add_edge(source, target);
        }
        (graph.outer, graph.outer_sieve) = Default::default();
        graph.embedding = Embedding::Automatic;

        let demands = &mut graph.demands;
        demands.ports.retain_mut(|port| vertex(port.vertex).map(|it| port.vertex = it).is_some());
        demands.labels.retain_mut(|it| new.anchor(it.anchor).map(|at| it.anchor = at).is_some());
        keep(&mut demands.edges, &new.edges);
        for edge in &mut demands.edges {
            edge.ports = edge.ports.map_each(|port| new.ports[port?].map(PortId));
            edge.frames = edge.frames.map_each(group);
        }
        for (around, numbers) in
            [(&mut demands.parents, &new.groups), (&mut demands.homes, &new.vertices)]
        {
            keep(around, numbers);
            around.iter_mut().for_each(|around| *around = group(*around));
        }
        demands.ranks.retain_mut(|set| {
            set.members.retain_mut(|member| vertex(*member).map(|it| *member = it).is_some());
            !set.members.is_empty()
        });

        graph.geometry.keep(&new);
        graph.places = Default::default();
        graph.settings.keep(&new);
        graph.implied.keep(&new);
        graph.annotations.keep(&new);
        graph.annotations.stand_ins.retain_mut(|it| new.dart(*it).map(|new| *it = new).is_some());
        self.pass_on_ids(&mut graph, &new);
        (graph, new)
    }

    /// An item that had only its number for an id keeps that.
    fn pass_on_ids(&self, graph: &mut Self, new: &Renumbering) {
        let names = &mut graph.annotations;
        (names.port_ids, names.group_ids) = Default::default();
        if new.vertices.contains(&None) {
            names.ids = Default::default();
            for (old, vertex) in self.rotations.vertices().zip(&new.vertices) {
                vertex.map(|it| names.ids.rename(Vertex(it), &[self.annotations.ids.get(old)]));
            }
        }
        for (old, group) in (0..).zip(&new.groups) {
            group.map(|it| names.group_ids.set(0, it, self.id_of_group(Group(old))));
        }
        for (old, port) in (0..).zip(&new.ports) {
            let vertex = |port: u32| graph.demands.ports[port as usize].vertex.0;
            port.map(|it| names.port_ids.set(vertex(it), it, self.id_of_port(PortId(old))));
        }
    }
}
