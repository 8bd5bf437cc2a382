//! The parts of a diagram that are drawn each by itself, and then packed.

use super::{number_nests, stars};
use crate::base::arrays::pairs;
use crate::base::effort::Effort;
use crate::base::lists::Lists;
use crate::diagram::model::{Bounds, Caption, Diagram, Host, Layout, Picture, Place};
use crate::exact::embed::{Components, edges_by_component};
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

pub(crate) struct Part {
    pub(crate) diagram: Diagram,
    /// By node and by edge: what it is in the whole.
    pub(crate) nodes: Vec<Vertex>,
    pub(crate) edges: Vec<Edge>,
}

/// Each part with its share of the effort, and room for its result.
pub(crate) fn split_with_effort<T>(
    whole: &Diagram,
    is_sketch: bool,
    mut effort: Effort,
) -> Vec<(Part, Effort, Option<T>)> {
    let mut left = whole.size();
    let job = |part: Part| {
        let share = effort.share(part.diagram.size(), left);
        left -= part.diagram.size();
        (part, share, None)
    };
    split(whole, is_sketch).map(job).collect()
}

/// Edges, frames and rank sets hold a part together. A sketch makes all one part, and so does
/// a set that is to be the first or the last.
fn split(whole: &Diagram, is_sketch: bool) -> impl Iterator<Item = Part> {
    let graph = &whole.graph;
    let linked = graph.tail.chunks_exact(2).map(|ends| [ends[0], ends[1]]);
    let nested = graph.vertices().filter_map(|node| Some([node, whole.nodes[node].parent?]));
    let ranked = whole.rank_sets.iter().flat_map(|set| pairs(&set.1.members));
    let is_one = is_sketch && whole.is_sketched()
        || whole.rank_sets.iter().any(|set| set.1.at.is_some() && !set.1.members.is_empty());
    let all = graph.vertices().filter(|_| is_one).map(|node| [Vertex(0), node]);
    let parts =
        Components::of_pairs(graph.vertex_count(), linked.chain(nested).chain(ranked).chain(all));

    let part_of_dart = |dart: Dart| parts.of[graph.tail[dart]];
    let part_of_host = |host: Host| match host {
        Host::Node(node) => parts.of[node],
        Host::Middle(edge) => part_of_dart(edge.forward()),
        Host::End(dart) => part_of_dart(dart),
    };
    let count = parts.count();
    let nodes = Lists::new(count, parts.of.iter().zip(0..).map(|(&part, v)| (part, Vertex(v))));
    let edges = edges_by_component(graph, &parts);
    let hosted = whole.captions.iter().enumerate().map(|(i, row)| (part_of_host(row.host), i));
    let captions = Lists::new(count, hosted);
    let outer = Lists::new(count, whole.outer.iter().map(|&dart| (part_of_dart(dart), dart)));
    let sets = whole.rank_sets.iter().enumerate();
    let sets = sets.filter_map(|(at, set)| Some((parts.of[*set.1.members.first()?], at)));
    let sets = Lists::new(count, sets);
    let mut local = Local { nodes: vec![Vertex(0); graph.vertex_count()], edges: Vec::new() };
    local.edges.resize(graph.edge_count(), Edge(0));
    (0..count).map(move |part| {
        let (nodes, edges) = (nodes.of(part).to_vec(), edges.of(part).to_vec());
        let mut diagram = local.extract(whole, &nodes, &edges);
        diagram.outer = outer.of(part).iter().map(|&dart| local.dart(dart)).collect();
        let caption = |&index: &usize| local.caption(&whole.captions[index]);
        diagram.captions = captions.of(part).iter().map(caption).collect();
        diagram.rank_sets = sets.of(part).iter().map(|&at| whole.rank_sets[at].clone()).collect();
        let members = diagram.rank_sets.iter_mut().flat_map(|set| &mut set.1.members);
        members.for_each(|member| *member = local.nodes[*member]);
        Part { diagram, nodes, edges }
    })
}

/// One picture from those of the parts, each moved by so much.
pub(crate) fn join<'a>(
    whole: &Diagram,
    parts: impl Iterator<Item = (Picture, Place, &'a Part)>,
) -> Picture {
    let mut layout = Layout {
        boxes: vec![Bounds::default(); whole.nodes.len()],
        routes: vec![Vec::new(); whole.links.len()],
    };
    let (mut labels, mut waived) = (Vec::new(), Vec::new());
    for (mut picture, shift, part) in parts {
        picture.shift(shift);
        let Layout { boxes, routes } = picture.layout;
        part.nodes.iter().zip(boxes).for_each(|(&node, bounds)| layout.boxes[node] = bounds);
        part.edges.iter().zip(routes).for_each(|(&edge, route)| layout.routes[edge] = route);
        labels.append(&mut picture.labels);
        waived.extend(picture.waived.iter().map(|it| it.renumbered(&part.nodes, &part.edges)));
    }
    Picture { layout, labels, waived }
}

/// By node and edge of the whole: its number in its part.
struct Local {
    nodes: Vec<Vertex>,
    edges: Vec<Edge>,
}

impl Local {
    fn extract(&mut self, whole: &Diagram, nodes: &[Vertex], edges: &[Edge]) -> Diagram {
        nodes.iter().zip(0..).for_each(|(&node, number)| self.nodes[node] = Vertex(number));
        edges.iter().zip(0..).for_each(|(&edge, number)| self.edges[edge] = Edge(number));
        let darts = || edges.iter().flat_map(|edge| edge.darts());
        let graph = RotationSystem {
            tail: darts().map(|dart| self.nodes[whole.graph.tail[dart]]).collect(),
            rank: darts().map(|dart| whole.graph.rank[dart]).collect(),
            degree: nodes.iter().map(|&node| whole.graph.degree[node]).collect(),
        };
        let mut part = Diagram {
            stars: stars(&graph),
            graph,
            outer: Vec::new(),
            nodes: nodes.iter().map(|&node| whole.nodes[node].clone()).collect(),
            ends: darts().map(|dart| whole.ends[dart]).collect(),
            links: edges.iter().map(|&edge| whole.links[edge]).collect(),
            captions: Vec::new(),
            rank_sets: Vec::new(),
            parameters: whole.parameters,
        };
        part.nodes.iter_mut().for_each(|b| b.parent = b.parent.map(|parent| self.nodes[parent]));
        part.links.iter_mut().for_each(|link| link.net = self.edges[Edge(link.net)].0);
        number_nests(&mut part.nodes);
        part
    }

    fn dart(&self, dart: Dart) -> Dart {
        Dart(self.edges[dart.edge()].forward().0 | dart.0 & 1)
    }

    fn caption(&self, caption: &Caption) -> Caption {
        let host = match caption.host {
            Host::Node(node) => Host::Node(self.nodes[node]),
            Host::Middle(edge) => Host::Middle(self.edges[edge]),
            Host::End(dart) => Host::End(self.dart(dart)),
        };
        Caption { host, labels: caption.labels.clone() }
    }
}
