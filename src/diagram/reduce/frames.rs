//! Groups as frames: their nesting and sizes, and which of them are lanes or have a direction.

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Diagram, Duty, Gaps, Node, TitlePlace, Waiver};
use crate::graph::demands::Group;
use crate::graph::{Dart, Graph, RotationSystem, Setting, USUAL_SPACING, Vertex};

/// The graph's direction, or else the one that its ranks, its lanes or its groups imply.
pub(crate) fn stated_flow(graph: &Graph) -> Option<Heading> {
    let of_ranks = (!graph.demands.ranks.is_empty()).then_some(Heading::SOUTH);
    let of_lanes = || graph.settings.has(Setting::LANE).then_some(Heading::EAST);
    let of_groups = || (0..graph.group_count()).find_map(|group| direction(graph, group));
    graph.heading().or(of_ranks).or_else(of_lanes).or_else(of_groups)
}

fn direction(graph: &Graph, group: u32) -> Option<Heading> {
    graph.settings.given(Setting::GROUP_DIRECTION, group).map(|word| Heading::ALL[word as usize])
}

/// Adds a node for each group, and moves the ends that stop at a frame to it.
pub(super) fn add(graph: &Graph, nodes: &mut Vec<Node>, gaps: Gaps) -> RotationSystem {
    let (demands, vertices) = (&graph.demands, nodes.len());
    let frame = |group: Group| Vertex::new(vertices + group.index());
    for vertex in graph.rotations.vertices() {
        nodes[vertex].parent = demands.home(vertex).map(frame);
    }
    for (group, parent) in (0..).zip(&demands.parents) {
        let whole = |setting| graph.settings.given(setting, group).map(|it| it.ceil() as i64);
        let size = [Setting::MIN_WIDTH, Setting::MIN_HEIGHT]
            .map_each(|least| whole(least).unwrap_or(0).max(gaps.nodes.min(USUAL_SPACING)).max(2));
        // The words of the setting are in reading order.
        let place = |word: i64| TitlePlace { is_at_bottom: word >= 3, halves: word as u8 % 3 };
        nodes.push(Node {
            parent: parent.map(frame),
            padding: whole(Setting::PADDING).map(|it| it as i32),
            title: whole(Setting::TITLE).map(place),
            ..Node::new(Body::Frame, size, gaps.edges)
        });
    }
    number_nests(nodes);
    let mut rotations = RotationSystem::with_vertices(nodes.len());
    for dart in graph.rotations.edges().map(|edge| edge.forward()) {
        let node = |dart: Dart| demands.frame(dart).map_or(graph.rotations.tail[dart], frame);
        rotations.add_edge(node(dart), node(dart.twin()));
    }
    rotations
}

pub(crate) fn number_nests(nodes: &mut [Node]) {
    let nested = nodes.iter().zip(0..).map(|(b, v)| (b.parent.map_or(0, |p| p.0 + 1), Vertex(v)));
    let children = Lists::new(nodes.len() + 1, nested);
    let (mut order, mut ahead) = (Vec::with_capacity(nodes.len()), children.of(0).to_vec());
    while let Some(node) = ahead.pop() {
        nodes[node].nest = order.len() as u32..order.len() as u32 + 1;
        order.push(node);
        ahead.extend(children.of(node.index() + 1));
    }
    for &node in order.iter().rev() {
        if let Some(parent) = nodes[node].parent {
            nodes[parent].nest.end = nodes[parent].nest.end.max(nodes[node].nest.end);
        }
    }
}

/// Marks the lanes and the turned frames. Returns those that cannot be so.
pub(super) fn give_duties(graph: &Graph, diagram: &mut Diagram) -> Vec<Waiver> {
    let (first, mut waived) = (graph.vertex_count(), Vec::new());
    let mut frames: Vec<Vertex> = (first..first + graph.group_count()).map(Vertex).collect();
    frames.lean_sort_by_key(|&frame| diagram.nodes[frame].nest.start);
    // By group: whether it holds a member of a rank set, and the direction in it.
    let mut is_ranked = vec![false; frames.len()];
    for &member in diagram.rank_sets.iter().flat_map(|set| &set.1.members) {
        let around = diagram.frames_around(member).map(|frame| (frame.0 - first) as usize);
        around.take_while(|&group| !std::mem::replace(&mut is_ranked[group], true)).count();
    }
    let mut flows = vec![diagram.parameters.direction; frames.len()];
    for frame in frames {
        let (group, star) = (frame.0 - first, diagram.star(frame));
        let outer = diagram.nodes[frame].parent.map_or(group, |parent| parent.0 - first);
        let around = flows[outer as usize];
        let is_inward = |&dart: &Dart| {
            diagram.is_loop(dart.edge()) || diagram.holds(frame, diagram.graph.head(dart))
        };
        let asks_for_lane = graph.settings.is_on(Setting::LANE, group);
        let is_lane = asks_for_lane && star.is_empty();
        let may_turn = !is_lane && !is_ranked[group as usize] && !star.iter().any(is_inward);
        let own = direction(graph, group).filter(|&own| Some(own) != around);
        waived.extend((asks_for_lane && !is_lane).then_some(Waiver::Lane(frame)));
        waived.extend(own.filter(|_| !may_turn).map(|_| Waiver::Direction(frame)));
        let own = own.filter(|_| may_turn);
        flows[group as usize] = own.or(around);
        diagram.nodes[frame].duty =
            own.map_or(if is_lane { Duty::Lane } else { Duty::Plain }, Duty::Turned);
    }
    waived
}
