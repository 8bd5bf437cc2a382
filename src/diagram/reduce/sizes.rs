//! Which vertices are boxes, and how large.

use crate::base::arrays::MapEach;
use crate::base::sort::FastSort;
use crate::diagram::model::{Body, Diagram, Gaps, Host, Node};
use crate::graph::{Graph, Setting, USUAL_SPACING, Vertex};
use crate::options::Nodes;

/// Whether any vertex is a box.
fn has_boxes(graph: &Graph, option: Nodes) -> bool {
    let is_sized = match option {
        Nodes::AsGiven => graph.first_box().is_some(),
        Nodes::Points => false,
        Nodes::Boxes => graph.vertex_count() > 0,
    };
    is_sized || graph.rotations.degree.iter().copied().max() > Some(4)
}

/// A node for each vertex, and the gaps.
pub(super) fn nodes(graph: &Graph, option: Nodes) -> (Vec<Node>, Gaps) {
    let needs_box = needs_box(graph);
    let has_room = !graph.demands.labels.is_empty() || !graph.demands.parents.is_empty();
    let is_wide = has_room || has_boxes(graph, option) || needs_box.contains(&true);
    let gaps = Gaps::of(graph, is_wide);
    let node = |vertex: Vertex| {
        let given = graph.size(vertex.0).filter(|_| option != Nodes::Points);
        let is_pinned = graph.is_pinned(vertex);
        let size = match (given, option) {
            (Some(size), _) if is_pinned => {
                Some(size.map_each(|side| side.round() as i64)).filter(|&it| it != [0; 2])
            }
            (Some(size), _) => Some(size.map_each(|side| side.ceil() as i64)),
            (None, Nodes::Boxes) => Some(graph.label_size(vertex).map_each(i64::from)),
            _ if !needs_box[vertex] => None,
            (None, Nodes::AsGiven) if gaps.nodes >= USUAL_SPACING => {
                Some(graph.label_size(vertex).map_each(i64::from))
            }
            _ => Some([gaps.nodes; 2]),
        };
        let is_chosen = given.is_some() && !graph.size_is_fitted(vertex);
        let kind = if size.is_some() { Body::Box } else { Body::Point };
        // Below 2, edges on neighbouring sides would meet in the corner.
        let size = size
            .map_or([0, 0], |size| size.map_each(|side| side.max(if is_pinned { 0 } else { 2 })));
        let mut port_gap = if is_chosen { gaps.ports } else { gaps.fitted_ports };
        if graph.settings.is_on(Setting::FIXED_SIZE, vertex.0) {
            // All its ends may come to lie on its shorter side, or on the middle half of that.
            let steps = i64::from(graph.rotations.degree[vertex]) + 1;
            let steps = steps << u8::from(graph.has_tips(vertex.0));
            port_gap = (size[0].min(size[1]) / steps).clamp(1, port_gap);
        }
        let order = graph.settings.given(Setting::NODE_ORDER, vertex.0);
        let order = order.or(graph.settings.given(Setting::ORDER, 0));
        Node {
            has_tips: graph.has_tips(vertex.0),
            // The words are `auto`, `given` and `incoming`.
            keeps_order: [order == Some(2.0), order == Some(1.0)],
            ..Node::new(kind, size, port_gap)
        }
    };
    (graph.rotations.vertices().map(node).collect(), gaps)
}

/// By vertex: whether a point would not do. Only three of its sides do not face against the
/// direction.
fn needs_box(graph: &Graph) -> Vec<bool> {
    let (rotations, demands) = (&graph.rotations, &graph.demands);
    let mut needs_box = graph.outgrow_a_point();
    if graph.has_pins() {
        // Among pins a point has room for any labels, and sides that face any way. But a fixed
        // order and offsets were checked for the box that several labels make, and may be too much
        // for a point.
        let mut has_offset = vec![false; needs_box.len()];
        demands.ports.iter().for_each(|port| has_offset[port.vertex] |= port.offset > Some(0.0));
        let pinned = rotations.vertices().filter(|&vertex| graph.is_pinned(vertex));
        pinned.for_each(|vertex| {
            needs_box[vertex] &=
                rotations.degree[vertex] > 4 || graph.has_port_order(vertex.0) || has_offset[vertex]
        });
        return needs_box;
    }
    if graph.direction().is_some() {
        let mut fans = vec![[0; 2]; needs_box.len()];
        for dart in rotations.darts().filter(|&dart| demands.port(dart).is_none()) {
            let (vertex, end) = (rotations.tail[dart], dart.index() & 1);
            fans[vertex][end] += 1;
            needs_box[vertex] |= fans[vertex][end] == 4;
        }
    }
    // Edges within a rank take the flanks, and two that go the same way then need one side.
    let mut sets = vec![None; if demands.ranks.is_empty() { 0 } else { needs_box.len() }];
    for (number, set) in demands.ranks.iter().enumerate() {
        set.members.iter().for_each(|&member| sets[member] = Some(number));
    }
    let mut fans = vec![[0_u32; 3]; sets.len()];
    for dart in rotations.darts().filter(|_| !sets.is_empty()) {
        let (vertex, other) = (rotations.tail[dart], rotations.head(dart));
        let is_level = sets[vertex].is_some() && sets[vertex] == sets[other];
        fans[vertex][if is_level { 2 } else { dart.index() & 1 }] += 1;
        let [leaving, entering, level] = fans[vertex];
        needs_box[vertex] |= level >= 2 && leaving.max(entering) >= 2 && demands.ports.is_empty();
    }
    needs_box
}

/// The median size of a node with its labels, and the spacing.
pub(super) fn period(diagram: &Diagram) -> [f64; 2] {
    [0, 1].map_each(|axis| {
        let size = |vertex: Vertex| {
            let size = diagram.nodes[vertex].size[axis];
            let caption = diagram.caption(Host::Node(vertex));
            let row = caption.map_or(0, |caption| diagram.captions[caption].size(0)[axis]);
            if axis == 0 { size.max(row) } else { size + row }
        };
        let leaves = diagram.graph.vertices().filter(|&node| !diagram.is_frame(node));
        let mut sizes: Vec<i64> = leaves.map(size).collect();
        sizes.fast_sort();
        let median = sizes.get(sizes.len() / 2).copied().unwrap_or(0);
        (median + diagram.parameters.gaps.nodes) as f64
    })
}

/// A box that has to grow for its edges anyway grows until they can be told apart.
pub(super) fn part_crowded_ends(diagram: &mut Diagram) {
    let gaps = diagram.parameters.gaps;
    for vertex in diagram.graph.vertices() {
        let ends =
            diagram.star(vertex).iter().filter(|&&dart| diagram.is_free(dart)).count() as i64;
        let node = &mut diagram.nodes[vertex];
        let room: i64 = node.size.iter().map(|side| 2 * (side / gaps.ports - 1).max(1)).sum();
        if node.kind == Body::Box && node.port_gap == gaps.ports && ends > room {
            node.port_gap = gaps.fitted_ports;
        }
    }
}
