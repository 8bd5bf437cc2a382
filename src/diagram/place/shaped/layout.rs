//! Boxes, frames and routes from the points of a skeleton.

use super::islands::Chart;
use super::trunks::{Compacted, Trunks, beside, moved};
use super::{Purpose, Topology};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Diagram, Layout, Place, grown, straighten, touch, union};
use crate::exact::compact::SkeletonNode;
use crate::graph::{Dart, Vertex};

/// Whether a vertex is drawn as a box: a node that holds no other.
pub(super) fn is_leaf(diagram: &Diagram, vertex: Vertex) -> bool {
    diagram.nodes.get(vertex.index()).is_some_and(|node| node.nest.len() == 1)
}

/// `bundles` has, for each path, the darts of the diagram that it stands for, from left to right.
/// Also returns the distance between two lines.
pub(super) fn layout(
    diagram: &Diagram,
    topology: &Topology,
    bundles: &Lists<Dart>,
    trunks: &Trunks,
    compacted: &Compacted,
    chart: &Chart,
) -> (Layout, i64) {
    let rotations = &*topology.plane.rotations;
    // A line has room for every track, a box covers them all, and frames fit between two lines.
    let track = 2 * bundles.iter().map(<[Dart]>::len).max().unwrap_or(0) as i64 + 2;
    let half = track * (1 + i64::from(rotations.degree.iter().copied().max().unwrap_or(0)));
    let pitch = 2 * half + 2 + 2 * nesting_depth(diagram);
    let scaled = |place: Place| place.map_each(|at| (at + 1) * pitch);
    let place = |vertex: Vertex, node: SkeletonNode| {
        let component = compacted.components.of[vertex] as usize;
        let (corner, point) = (chart.corners[component], compacted.points[component][node]);
        scaled([corner[0] + point[0], corner[1] + point[1]])
    };
    let bounds =
        |node| is_leaf(diagram, node).then(|| grown([place(node, compacted.nodes[node]); 2], half));
    let mut boxes: Vec<Option<Bounds>> = diagram.graph.vertices().map(bounds).collect();
    let gaps = chart.gaps.iter().flat_map(|(edge, bends)| bends.iter().map(|&it| (edge.0, it)));
    let (gaps, mut line) = (Lists::new(rotations.edge_count(), gaps), Vec::new());
    let mut routes = vec![Vec::new(); diagram.links.len()];
    for (pieces, members) in topology.paths.iter().zip(bundles.iter()).filter(|it| !it.0.is_empty())
    {
        for piece in pieces {
            trunks.trace(piece.edge(), track, &place, &mut line);
            line.extend(gaps.of(piece.edge().index()).iter().copied().map(scaled));
        }
        straighten(&mut line);
        for (member, index) in members.iter().zip(0..) {
            let route = &mut routes[member.edge()];
            route.extend(beside(&line, 2 * index + 1 - members.len() as i64));
            let last = route.len() - 1;
            for (end, next) in [(0, 1), (last, last - 1)] {
                let side = Heading::between(route[end], route[next]);
                route[end] = moved(route[end], side, half);
            }
            if !member.is_forward() {
                route.reverse();
            }
        }
        line.clear();
    }
    for (edge, &purpose) in rotations.edges().zip(&topology.purposes) {
        if let Purpose::Wall(frame) = purpose {
            trunks.trace(edge, track, &place, &mut line);
            boxes[frame] = line.drain(..).map(|at| [at; 2]).chain(boxes[frame]).reduce(union);
        }
    }
    (with_frames(diagram, boxes, routes), pitch)
}

/// No node lies in more frames than this.
fn nesting_depth(diagram: &Diagram) -> i64 {
    let frames = diagram.nodes.iter().filter(|node| node.nest.len() > 1).count();
    frames.min(crate::base::limits::GROUP_DEPTH as usize + 1) as i64
}

/// A frame that has no walls goes round its one node, or else round everything.
fn with_frames(
    diagram: &Diagram,
    mut boxes: Vec<Option<Bounds>>,
    routes: Vec<Vec<Place>>,
) -> Layout {
    let mut held: Vec<Vertex> =
        diagram.graph.vertices().filter(|&it| diagram.nodes[it].parent.is_some()).collect();
    held.lean_sort_by_key(|&node| !diagram.nodes[node].nest.start);
    let places = boxes.iter().flatten().flatten().chain(routes.iter().flatten());
    let mut all = places.map(|&place| [place; 2]).reduce(union).unwrap_or_default();
    // Each frame comes after all that it holds.
    for node in held {
        let (Some(frame), Some(bounds)) = (diagram.nodes[node].parent, boxes[node]) else {
            continue;
        };
        let (outer, inner) = (&diagram.nodes[frame].nest, &diagram.nodes[node].nest);
        if boxes[frame].is_none() && outer.start + 1 == inner.start {
            let is_snug = outer.end == inner.end && !diagram.has_loop(node);
            let around = grown(if is_snug { bounds } else { all }, 1);
            (boxes[frame], all) = (Some(around), union(all, around));
        }
    }
    Layout { boxes: boxes.into_iter().flatten().collect(), routes }
}

/// The edges of a frame lead to a vertex inside it. Those that come from outside are cut where they
/// enter, and the darts of the others are returned.
pub(super) fn stop_at_frame(diagram: &Diagram, layout: &mut Layout, frame: Vertex) -> Vec<Dart> {
    let ([low, high], mut lost) = (layout.boxes[frame], Vec::new());
    for &dart in diagram.star(frame) {
        let (route, other) = (&mut layout.routes[dart.edge()], diagram.graph.head(dart));
        if !diagram.is_free(dart)
            || other == frame
            || diagram.holds(frame, other)
            || diagram.holds(other, frame)
        {
            lost.push(dart);
            continue;
        }
        let from_the_frame = |route: &mut Vec<Place>| {
            if !dart.is_forward() {
                route.reverse()
            }
        };
        from_the_frame(route);
        if let Some(outside) = route.iter().position(|&place| !touch([low, high], [place; 2])) {
            route.drain(..outside - 1);
            route[0] = [0, 1].map_each(|axis| route[1][axis].clamp(low[axis], high[axis]));
        }
        from_the_frame(route);
    }
    lost
}
