//! The drawing that a graph brings along, as far as it is one.

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::limits;
use crate::base::sort::LeanSort;
use crate::diagram::model::{
    Body, Bounds, Diagram, Layout, Place, SpatialIndex, Thing, grown, span, union,
};
use crate::graph::pins::on_grid;
use crate::graph::{Dart, Edge, Graph, Vertex};

#[derive(Clone)]
pub(crate) struct Given {
    /// An edge whose route cannot stay has none, and the strays lie in a row below the rest, or in a
    /// corner of their frame.
    pub(crate) layout: Layout,
    /// The nodes that have no position, or one on another node.
    pub(crate) strays: Vec<Vertex>,
}

impl Given {
    /// `None` if no route is of use, or the frames are not.
    pub(crate) fn read(graph: &Graph, diagram: &Diagram) -> Option<Self> {
        let mut routes: Vec<Vec<Place>> = graph
            .rotations
            .edges()
            .map(|edge| graph.whole_route(edge).unwrap_or_default())
            .collect();
        if routes.iter().all(Vec::is_empty) {
            return None;
        }
        let boxes: Vec<_> =
            diagram.graph.vertices().map(|node| bounds(graph, diagram, node, &routes)).collect();
        for (edge, route) in diagram.graph.edges().zip(&mut routes) {
            let is_attached = |dart: Dart| {
                boxes[diagram.graph.tail[dart]].is_some_and(|b| leaves(diagram, dart, route, b))
            };
            let darts = edge.darts();
            if !route.is_empty() && !darts.into_iter().all(is_attached) {
                route.clear();
            }
        }
        let anywhere = *boxes.iter().flatten().next()?;
        let mut layout = Layout {
            boxes: boxes.iter().map(|bounds| bounds.unwrap_or(anywhere)).collect(),
            routes,
        };
        let [low, high] = layout.bounds();
        if (0..2).any(|axis| high[axis] - low[axis] > limits::EXTENT.into()) {
            return None;
        }
        layout.places_mut().for_each(|place| *place = [place[0] - low[0], place[1] - low[1]]);

        // A node that was dragged onto another has lost its routes, and gives way.
        let routed = |node: Vertex| {
            diagram.star(node).iter().any(|dart| !layout.routes[dart.edge()].is_empty())
        };
        let mut nodes: Vec<_> =
            diagram.graph.vertices().filter(|&node| !diagram.is_frame(node)).collect();
        nodes.lean_sort_by_key(|&node| !routed(node));
        let (mut things, mut strays) = (SpatialIndex::for_diagram(diagram), Vec::new());
        for node in nodes {
            match boxes[node].is_some() && things.touching(layout.boxes[node]).next().is_none() {
                true => things.insert(layout.boxes[node], Thing::Node(node)),
                false => strays.push(node),
            }
        }
        let mut is_stray = vec![false; diagram.nodes.len()];
        strays.iter().for_each(|&stray| is_stray[stray] = true);
        let is_unplaced = |frame: Vertex| diagram.is_frame(frame) && boxes[frame].is_none();
        if diagram.graph.vertices().any(is_unplaced)
            || !add_frames(diagram, &layout, &is_stray, &mut things)
        {
            return None;
        }
        for node in diagram.graph.vertices() {
            if is_stray[node] || !diagram.off_their_ports(&layout, node).is_empty() {
                diagram.star(node).iter().for_each(|dart| layout.routes[dart.edge()].clear());
            }
        }
        for edge in diagram.graph.edges() {
            if !is_clear(diagram, &layout.routes[edge], edge, &things) {
                layout.routes[edge].clear();
            }
            things.insert_route(edge, &layout.routes[edge]);
        }
        park(diagram, &mut layout, &strays);
        layout.routes.iter().any(|route| !route.is_empty()).then_some(Self { layout, strays })
    }

    /// The edges that are without a route.
    pub(crate) fn lacking(&self) -> usize {
        self.layout.routes.iter().filter(|route| route.is_empty()).count()
    }
}

/// Only the order of the coordinates counts for a layout with strays, so there is room between any two.
fn park(diagram: &Diagram, layout: &mut Layout, strays: &[Vertex]) {
    let framed = strays.iter().filter(|&&stray| diagram.nodes[stray].parent.is_some()).count();
    let scale = if framed == 0 { 1 } else { 4 * framed as i64 + 4 };
    layout.places_mut().for_each(|place| *place = place.map_each(|at| at * scale));
    let (below, mut counts) = (layout.bounds()[1][1], [0; 2]);
    for &stray in strays {
        let frame = diagram.nodes[stray].parent.map(|frame| layout.boxes[frame][0]);
        let ([x, y], count) = (
            frame.map_or([0, below], |[x, y]| [x + 2, y]),
            &mut counts[usize::from(frame.is_some())],
        );
        layout.boxes[stray] = [[x + 4 * *count, y + 2], [x + 4 * *count + 2, y + 4]];
        *count += 1;
    }
}

fn bounds(graph: &Graph, diagram: &Diagram, node: Vertex, routes: &[Vec<Place>]) -> Option<Bounds> {
    if diagram.is_frame(node) {
        let frame = graph.places.frames.get(node.index() - graph.rotations.vertex_count());
        return Some((*frame?)?.map_each(on_grid))
            .filter(|[low, high]| low[0] < high[0] && low[1] < high[1]);
    }
    let (middle, size) = (diagram.nodes[node].sketched?, diagram.nodes[node].size);
    let low = on_grid([0, 1].map_each(|axis| middle[axis] - size[axis] as f64 / 2.0));
    let stated = [low, [0, 1].map_each(|axis| low[axis] + size[axis])];
    let route = |dart: &Dart| &routes[dart.edge()];
    let ends = diagram
        .star(node)
        .iter()
        .filter_map(|d| if d.is_forward() { route(d).first() } else { route(d).last() });
    // A hub may have grown about its middle when it was drawn.
    let mirrored =
        |end: &Place| [0, 1].map_each(|axis| (2.0 * middle[axis]).round() as i64 - end[axis]);
    let reached = ends.flat_map(|end| [[*end; 2], [mirrored(end); 2]]).fold(stated, union);
    let room = diagram.nodes[node].port_gap * (diagram.star(node).len() as i64 + 1);
    let has_grown = diagram.nodes[node].kind == Body::Box
        && (0..2).all(|axis| reached[1][axis] - reached[0][axis] <= size[axis].max(room));
    Some(if has_grown { reached } else { stated })
}

/// Whether a route starts on the border of its node, and away from it.
fn leaves(diagram: &Diagram, dart: Dart, route: &[Place], bounds: Bounds) -> bool {
    let [from, to] = if dart.is_forward() { [0, 1] } else { [route.len() - 1, route.len() - 2] }
        .map_each(|i| route[i]);
    let (side, node) = (Heading::between(from, to), diagram.graph.tail[dart]);
    let (along, is_inward) = (side.across(), diagram.holds(node, diagram.graph.head(dart)));
    let inset =
        i64::from(diagram.nodes[node].kind != Body::Point && diagram.ends[dart].offset.is_none());
    from[1 - along] == bounds[usize::from(side.is_ascending() != is_inward)][1 - along]
        && (bounds[0][along] + inset..=bounds[1][along] - inset).contains(&from[along])
}

/// Returns whether each frame has its own inside it, and nothing else.
fn add_frames(
    diagram: &Diagram,
    layout: &Layout,
    is_stray: &[bool],
    things: &mut SpatialIndex<Thing>,
) -> bool {
    let frames = || diagram.graph.vertices().filter(|&node| diagram.is_frame(node));
    frames().for_each(|frame| things.insert_frame(frame, layout.boxes[frame]));
    let is_inside = |node: Vertex| {
        diagram.nodes[node].parent.is_none_or(|frame| {
            union(grown(layout.boxes[node], 1), layout.boxes[frame]) == layout.boxes[frame]
        })
    };
    let is_own = |frame: Vertex| {
        things.touching(layout.boxes[frame]).all(|(_, thing)| {
            matches!(thing, Thing::Node(node) | Thing::Side(node) if node == frame || diagram.holds(frame, node))
        })
    };
    diagram.graph.vertices().all(|node| is_inside(node) || is_stray[node]) && frames().all(is_own)
}

/// Whether a route touches nothing but its ends and its net, and crosses only what it may.
fn is_clear(diagram: &Diagram, route: &[Place], edge: Edge, things: &SpatialIndex<Thing>) -> bool {
    let (link, mut passed) = (&diagram.links[edge], Vec::new());
    let nodes = edge.darts().map_each(|dart| diagram.graph.tail[dart]);
    for (index, ends) in route.windows(2).enumerate() {
        let own = span(ends);
        let is_end = |node: Vertex| {
            index == 0 && node == nodes[0] || index + 2 == route.len() && node == nodes[1]
        };
        for (other, thing) in things.touching(own) {
            let meeting = [0, 1].map_each(|axis| own[0][axis].max(other[0][axis]));
            let is_point = meeting == [0, 1].map_each(|axis| own[1][axis].min(other[1][axis]));
            let is_at_end = is_point && (meeting == route[0] || meeting == route[route.len() - 1]);
            let crosses = is_point && !own.contains(&meeting) && !other.contains(&meeting);
            let is_allowed = match thing {
                Thing::Node(node) | Thing::Side(node) if is_end(node) && is_at_end => true,
                Thing::Node(_) | Thing::Label(_) => false,
                Thing::Side(frame) => {
                    passed.push(frame);
                    crosses
                        && diagram.holds(frame, nodes[0]) != diagram.holds(frame, nodes[1])
                        && !nodes.contains(&frame)
                }
                Thing::Segment(other) => {
                    let at_a_point =
                        |&node: &Vertex| is_end(node) && diagram.nodes[node].kind == Body::Point;
                    crosses
                        || diagram.links[other].net == link.net
                        || is_at_end && nodes.iter().any(at_a_point)
                }
            };
            if !is_allowed {
                return false;
            }
        }
        let is_closed =
            |late: usize| index == 0 && late + 2 == route.len() && route[0] == route[late + 1];
        if (index + 3..route.len() - 1)
            .any(|late| crate::diagram::model::touch(own, span(&route[late..])) && !is_closed(late))
        {
            return false;
        }
    }
    passed.lean_sort();
    passed.windows(2).all(|pair| pair[0] != pair[1])
}
