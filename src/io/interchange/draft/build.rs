//! Turns a draft into a graph.

use super::{Anchors, Draft, DraftEdge, DraftNode, Name, Sizing, UNKNOWN_PORTS};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::{Owner, Value};
use crate::graph::ids::Id;
use crate::graph::{Dart, Vertex, font, kinds::Kind};
use crate::io::builder::Builder;
use crate::io::interchange::Site;
use crate::{Attachment, End, Graph, LabelSite, Nodes, Result, limits};

const GROUP_PORTS: &str = "ports of groups are ignored, and their edges end anywhere on the frame";

/// What a node of the draft became.
#[derive(Clone, Copy, Default)]
struct Made {
    vertex: Option<Vertex>,
    group: Option<u32>,
    /// Of a group: the first and the last vertex in it, at any depth.
    members: Option<[Vertex; 2]>,
}

struct Assembly<'a, 't> {
    draft: Draft<'a>,
    /// By name.
    ids: Vec<Option<Id<'t>>>,
    /// By name: its node. A plain one comes before a group of the same name.
    named: Vec<Option<usize>>,
    made: Vec<Made>,
}

impl Draft<'_> {
    /// Builds the graph. With `numeric`, a name that is a whole number is a number in JSON.
    pub fn finish(mut self, numeric: bool) -> Result<Graph> {
        let names = std::mem::take(&mut self.names);
        let mut ids = vec![None; self.name_count];
        for (text, &name) in &names {
            ids[name] = Some(if numeric { Id::numeric(text) } else { Id::Text(text) });
        }
        let mut unused = (0u64..).filter(|number| !names.contains_key(&number.to_string()));
        let mut named: Vec<Option<usize>> = vec![None; self.name_count];
        for (index, node) in self.nodes.iter().enumerate() {
            if ids[node.name].is_none() && node.id.is_none() {
                ids[node.name] = unused.next().map(Id::Number);
            }
            match named[node.name] {
                Some(_) if node.is_group => {}
                Some(first) if !self.nodes[first].is_group => {
                    let id = ids[node.name].expect("only a name can repeat");
                    return Err(self.builder.repeated_id(node.at, id));
                }
                _ => named[node.name] = Some(index),
            }
        }
        let made = vec![Made::default(); self.nodes.len()];
        let mut assembly = Assembly { draft: self, ids, named, made };
        assembly.use_titles();
        assembly.cut_chains();
        assembly.add_nodes()?;
        assembly.add_ports()?;
        let starts = assembly.add_edges()?;
        assembly.add_labels(&starts)?;
        Ok(assembly.finish())
    }
}

impl Assembly<'_, '_> {
    /// igraph numbers its nodes and calls them by `name`, which stands in if none has a label.
    fn use_titles(&mut self) {
        let Draft { nodes, titles, .. } = &mut self.draft;
        let is_numbered = |node: &DraftNode| {
            let id = self.ids[node.name].map(Id::into_text).unwrap_or_default();
            node.label.is_none() && id.trim_start_matches('n').parse::<u64>().is_ok()
        };
        if titles.is_empty() || !nodes.iter().all(is_numbered) {
            return;
        }
        for (index, title) in titles.drain(..) {
            let node = &mut nodes[index as usize];
            if node.size == [None; 2] && node.sizing == Sizing::Exact {
                node.sizing = Sizing::Point;
            }
            node.label = Some(title);
        }
    }

    /// Moves groups that lie too deep, or inside themselves, to the top.
    fn cut_chains(&mut self) {
        let Draft { nodes, builder, .. } = &mut self.draft;
        for index in 0..nodes.len() {
            let too_far = limits::GROUP_DEPTH as usize - 1;
            if nodes[index].is_group && around(nodes, index).nth(too_far).is_some() {
                nodes[index].parent = None;
                let text =
                    "a group that lies too deep, or in a cycle of groups, is moved to the top";
                builder.warnings.add_at(nodes[index].at, text);
            }
        }
    }

    /// By node: whether it needs a vertex, and whether a group. An edge at a group needs a vertex in
    /// it, so an empty one becomes a node. A loop cannot end on a frame, and gets a node inside.
    fn roles(&mut self) -> Vec<(bool, bool)> {
        let Draft { nodes, edges, builder, .. } = &mut self.draft;
        let mut roles: Vec<_> = nodes.iter().map(|node| (!node.is_group, node.is_group)).collect();
        let (mut has_child, mut has_vertex) = (vec![false; nodes.len()], vec![false; nodes.len()]);
        for (index, node) in nodes.iter().enumerate() {
            for outer in around(nodes, index) {
                (has_child[outer], has_vertex[outer]) = (true, has_vertex[outer] || !node.is_group);
            }
        }
        for edge in edges.iter() {
            for (end, name) in edge.ends.into_iter().enumerate() {
                let Some(node) = self.named[name].filter(|&node| !roles[node].0) else { continue };
                let member = edge.asked.as_ref().and_then(|asked| self.named[asked.members[end]?]);
                let has_member = has_vertex[node] || member.is_some_and(|m| !nodes[m].is_group);
                if !has_member || edge.ends[0] == edge.ends[1] {
                    roles[node] = (true, has_child[node]);
                    let text = "a node stands for a group that has a loop, or edges and no members";
                    builder.warnings.add_at(nodes[node].at, text);
                }
            }
        }
        roles
    }

    fn add_nodes(&mut self) -> Result<()> {
        let roles = self.roles();
        let Draft { nodes, builder, labels, .. } = &mut self.draft;
        // The title of a group that becomes a node goes inside it.
        labels.retain(|(owner, caption)| match *owner {
            Owner::Node(node) if nodes[node as usize].is_group && roles[node as usize].0 => {
                nodes[node as usize].label.get_or_insert_with(|| caption.text.clone());
                roles[node as usize].1
            }
            _ => true,
        });
        let mut order: Vec<usize> = (0..nodes.len()).collect();
        order.lean_sort_by_key(|&index| nodes[index].rank.unwrap_or(u32::MAX));
        for &index in &order {
            let (node, made) = (&nodes[index], &mut self.made[index]);
            let id =
                node.id.as_deref().map(Id::Text).or(self.ids[node.name]).unwrap_or(Id::Text(""));
            if roles[index].0 {
                made.vertex = Some(node.add_to(builder, id)?);
            }
            if roles[index].1 {
                made.group = Some(node.add_group_to(builder, id)?);
            }
        }
        for &index in &order {
            let Made { vertex, group, .. } = self.made[index];
            let parent = nodes[index].parent.and_then(|parent| self.made[parent as usize].group);
            if let Some(group) = group {
                builder.edit(nodes[index].at, |graph| graph.set_group_parent(group, parent))?;
            }
            let Some(vertex) = vertex.filter(|_| group.or(parent).is_some()) else { continue };
            builder.graph.set_group(vertex.0, group.or(parent))?;
            for outer in around(nodes, index).chain([index]) {
                self.made[outer].members.get_or_insert([vertex; 2])[1] = vertex;
            }
        }
        Ok(())
    }

    fn add_ports(&mut self) -> Result<()> {
        let Draft { nodes, ports, builder, .. } = &mut self.draft;
        for port in ports.drain(..) {
            let node = &nodes[port.node as usize];
            let Some(vertex) = self.made[port.node as usize].vertex else {
                builder.warnings.add_name(GROUP_PORTS, &port.id);
                continue;
            };
            if builder.graph.annotations.port_ids.find(vertex.0, &port.id).is_some() {
                continue;
            }
            let index =
                builder.edit(node.at, |graph| graph.add_port(vertex.0, port.sides, port.offset))?;
            builder.graph.set_port_id(index, &port.id)?;
            if let Some(place) = sum(node.centre(), port.place) {
                builder.graph.places.set_port(index, place);
            }
        }
        Ok(())
    }

    /// Returns where each edge starts, if any label needs that.
    fn add_edges(&mut self) -> Result<Vec<Option<[f64; 2]>>> {
        let has_places = self.draft.labels.iter().any(|(_, caption)| caption.place.is_some());
        let mut starts = Vec::new();
        for edge in std::mem::take(&mut self.draft.edges) {
            let index = self.add_edge(edge)?;
            starts
                .extend(has_places.then(|| self.draft.builder.graph.route(index).first().copied()));
        }
        Ok(starts)
    }

    fn node_of(&self, at: usize, name: Name) -> Result<usize> {
        let unknown =
            || self.draft.builder.unknown_node(at, self.ids[name].unwrap_or(Id::Text("")));
        self.named[name].ok_or_else(unknown)
    }

    fn add_edge(&mut self, mut edge: DraftEdge) -> Result<u32> {
        let nodes = [self.node_of(edge.at, edge.ends[0])?, self.node_of(edge.at, edge.ends[1])?];
        let (made, asked) = (nodes.map_each(|node| self.made[node]), edge.asked.take());
        let member = |end: usize| self.made[self.named[asked.as_ref()?.members[end]?]?].vertex;
        // A group that has a vertex of its own keeps it for its loops.
        let frames = [0, 1].map_each(|end| made[end].group.filter(|_| nodes[0] != nodes[1]));
        let [source, target] = [0, 1].map_each(|end| {
            let any = made[end].members.map(|[first, last]| {
                if Some(first) == made[1 - end].vertex { last } else { first }
            });
            let vertex = frames[end]
                .and_then(|_| member(end).or(made[end].vertex).or(any))
                .or(made[end].vertex);
            vertex.expect("`roles` gave every end a vertex")
        });
        let is_stand_in = [0, 1].map_each(|end| member(end).or(made[end].vertex).is_none());
        let builder = &mut self.draft.builder;
        let index = builder.add_edge(edge.at, source, target)?;
        let darts = (2 * index..).map(Dart).zip(is_stand_in);
        builder.graph.annotations.stand_ins.extend(darts.filter(|end| end.1).map(|end| end.0));
        for (end, vertex) in [(End::Source, source), (End::Target, target)] {
            let name = asked.as_ref().and_then(|asked| asked.ports[end as usize].as_deref());
            let port =
                name.and_then(|name| builder.graph.annotations.port_ids.find(vertex.0, name));
            if let (Some(_), Some(name)) = (frames[end as usize], name) {
                builder.warnings.add_name(GROUP_PORTS, name);
            }
            match (frames[end as usize], port, name) {
                (Some(group), ..) => builder.graph.attach(index, end, Attachment::Frame(group))?,
                (_, Some(port), _) => builder.graph.attach(index, end, Attachment::Port(port))?,
                (.., Some(name)) => builder.warnings.add_name(UNKNOWN_PORTS, name),
                _ => {}
            }
        }
        if let Some(anchors) = edge.anchors
            && let [Some(first), Some(last)] =
                [0, 1].map_each(|end| anchors.point(end, &self.draft.nodes[nodes[end]]))
        {
            let bends = match (anchors, &edge.route[..]) {
                (Anchors::Relative(_), [_, bends @ .., _]) | (_, bends) => bends,
            };
            edge.route = [&[first], bends, &[last]].concat();
        }
        if !edge.route.is_empty() {
            builder.edit(edge.at, |graph| graph.set_route(index, &edge.route))?;
        }
        Ok(index)
    }

    fn add_labels(&mut self, starts: &[Option<[f64; 2]>]) -> Result<()> {
        let Draft { nodes, labels, builder, .. } = &mut self.draft;
        for (owner, caption) in labels.drain(..) {
            let (site, origin) = match (owner, caption.site) {
                (Owner::Node(node), _) => {
                    let Made { vertex, group, .. } = self.made[node as usize];
                    let site =
                        group.map(LabelSite::Group).or(vertex.map(|v| LabelSite::Vertex(v.0)));
                    (site.expect("a node is a vertex or a group"), nodes[node as usize].centre())
                }
                (Owner::Edge(edge), site) => {
                    let site = match site {
                        Site::Source => LabelSite::Source(edge),
                        Site::Target => LabelSite::Target(edge),
                        _ => LabelSite::Edge(edge),
                    };
                    (site, starts.get(edge as usize).copied().flatten())
                }
                _ => continue,
            };
            let label = builder.graph.add_label(site, &caption.text, caption.size)?;
            if let Some(corner) = sum(origin, caption.place) {
                builder.graph.places.set_label(label, corner, caption.is_turned);
            }
        }
        Ok(())
    }

    fn finish(self) -> Graph {
        let Self { draft: Draft { mut builder, settings, .. }, made, .. } = self;
        let owner_of = |node: u32| match made[node as usize] {
            Made { group: Some(group), .. } => Owner::Group(group),
            Made { vertex, .. } => Owner::Node(vertex.expect("a node is a vertex or a group").0),
        };
        builder.attributes.move_nodes(owner_of);
        for (owner, setting, number) in settings {
            let owner = if let Owner::Node(node) = owner { owner_of(node) } else { owner };
            if owner.kind() == Some(setting.row().owner) {
                builder.graph.settings.put(setting, owner.index(), Some(number));
            }
        }
        let mut graph = builder.finish();
        if let Err(error) = graph.check_ports(Nodes::AsGiven) {
            graph.lift(Kind::Ports);
            graph.annotations.warnings.push(format!("the ports are ignored, since {error}"));
        }
        graph
    }
}

/// The groups around a node, from the innermost.
fn around(nodes: &[DraftNode], index: usize) -> impl Iterator<Item = usize> {
    let parent = |&inner: &usize| nodes[inner].parent.map(|parent| parent as usize);
    std::iter::successors(parent(&index), parent)
}

fn sum(origin: Option<[f64; 2]>, offset: Option<[f64; 2]>) -> Option<[f64; 2]> {
    origin.zip(offset).map(|([x, y], [right, down])| [x + right, y + down])
}

impl DraftNode {
    fn centre(&self) -> Option<[f64; 2]> {
        Some([self.centre[0]?, self.centre[1]?])
    }

    fn add_to(&self, builder: &mut Builder, id: Id) -> Result<Vertex> {
        let vertex = builder.add_node(self.at, id)?;
        if let Some(label) = &self.label {
            builder.graph.set_label(vertex.0, label)?;
        }
        // A group's own size is that of its members together.
        let given = if self.is_group { [None; 2] } else { self.size };
        let [width, height] = self.box_size(given, id);
        if width > 0.0 || height > 0.0 {
            builder.edit(self.at, |graph| graph.set_size(vertex.0, width, height))?;
        }
        if given == [None; 2] && width > 0.0 {
            builder.graph.mark_fitted(vertex);
        }
        match self.centre {
            [Some(x), Some(y)] => {
                let (x, y) = (x - width / 2.0, y - height / 2.0);
                builder.edit(self.at, |graph| graph.set_position(vertex.0, x, y))?;
            }
            [None, None] => {}
            _ => builder.warnings.add_at(self.at, "a position that lacks x or y is ignored"),
        }
        Ok(vertex)
    }

    /// 0 by 0 for a point.
    fn box_size(&self, given: [Option<f64>; 2], id: Id) -> [f64; 2] {
        let has_label = self.label.as_deref().is_some_and(|label| !label.is_empty());
        let plain = || {
            let text = self.label.as_deref().map_or_else(|| id.into_text(), Into::into);
            font::box_around(&text, font::SIZE).map_each(f64::from)
        };
        let fitted = |axis: usize| self.fitted.unwrap_or_else(plain)[axis];
        match self.sizing {
            Sizing::Point => [0.0; 2],
            Sizing::Exact if given == [None; 2] && !has_label => [0.0; 2],
            Sizing::Exact => [0, 1].map_each(|axis| given[axis].unwrap_or_else(|| fitted(axis))),
            Sizing::AtLeast => [0, 1].map_each(|axis| fitted(axis).max(given[axis].unwrap_or(0.0))),
        }
    }

    fn add_group_to(&self, builder: &mut Builder, id: Id) -> Result<u32> {
        let group = builder.edit(self.at, |graph| graph.add_group(None))?;
        // Graphviz lets clusters in different places have one name. The later go by their numbers.
        if builder.graph.name_group(group, id).is_err() {
            builder.attributes.set(Owner::Group(group), "name", Value(&json_id(id)));
        }
        // Only our own frames are to be judged: other programs keep other distances.
        if let (Some(_), Some([x, y]), [Some(width), Some(height)]) =
            (self.rank, self.centre(), self.size)
        {
            let corner = [x - width / 2.0, y - height / 2.0];
            builder.graph.places.set_frame(group, corner, [width, height]);
        }
        Ok(group)
    }
}

fn json_id(id: Id) -> String {
    crate::io::interchange::values::json_string(&id.into_text())
}

impl Anchors {
    fn point(self, end: usize, node: &DraftNode) -> Option<[f64; 2]> {
        let [x, y] = [0, 1].map_each(|axis| {
            let offset = match self {
                Self::Absolute(offsets) => offsets[end][axis],
                // Rounded, or the error of the fraction would tilt the edge.
                Self::Relative(shares) => {
                    (shares[end][axis] * node.size[axis]? * 512.0).round() / 1024.0
                }
            };
            Some(node.centre[axis]? + offset)
        });
        Some([x?, y?])
    }
}
