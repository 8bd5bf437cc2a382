//! How large boxes are, and where their edges meet them.

use super::bundles::Bundles;
use super::fans::Room;
use crate::base::heading::Axis;
use crate::base::heading::Heading;
use crate::embed::pieces;
use crate::graph::{Dart, Graph, RotationSystem, Vertex};
use crate::options::Nodes;

/// The spacing of a drawing with boxes, unless the graph sets one.
const SPACING: i64 = 20;

/// By vertex: the least size of its box, or 0 by 0 for a point.
pub(crate) fn box_sizes(graph: &Graph, nodes: Nodes) -> Vec<[i64; 2]> {
    let spacing = spacing(graph);
    let size = |vertex: Vertex| match (graph.size(vertex.0), nodes) {
        (Some(size), Nodes::AsGiven | Nodes::Boxes) => Some(size.map(|side| side.ceil() as i64)),
        (None, Nodes::Boxes) => Some(graph.label_size(vertex).map(i64::from)),
        _ if graph.rotations.degree[vertex] <= 4 => None,
        (None, Nodes::AsGiven) if spacing >= SPACING => {
            Some(graph.label_size(vertex).map(i64::from))
        }
        _ => Some([spacing; 2]),
    };
    // Below 2, edges on neighbouring sides would meet in the corner.
    graph
        .rotations
        .vertices()
        .map(|v| size(v).map_or([0, 0], |size| size.map(|side| side.max(2))))
        .collect()
}

pub(crate) fn spacing(graph: &Graph) -> i64 {
    graph.spacing().map_or(SPACING, |spacing| (spacing.ceil() as i64).max(1))
}

/// The lanes of a bundle.
#[derive(Clone, Copy, Default)]
pub(super) struct Lanes {
    pub(super) count: u32,
    /// From one to the next.
    pub(super) pitch: i64,
}

pub(super) struct Sizes {
    /// By vertex, crossings included.
    least: Vec<[i64; 2]>,
    /// By edge of the planarization.
    pub(super) lanes: Vec<Lanes>,
    pub(super) spacing: i64,
    /// The least distance between two edges at a box, and from an edge to a corner.
    port_gap: i64,
}

impl Sizes {
    pub(super) fn new(
        rotations: &RotationSystem,
        boxes: &[[i64; 2]],
        bundles: &Bundles,
        spacing: i64,
    ) -> Self {
        let port_gap = (spacing / 5).max(1);
        let mut load = vec![0; boxes.len()];
        let routes = pieces(rotations, boxes.len());
        let ends =
            |route: &[Dart]| [rotations.tail[route[0]], rotations.head(route[route.len() - 1])];
        for (route, bundle) in routes.iter().zip(bundles.lanes.iter()) {
            ends(route).into_iter().for_each(|end| load[end] += bundle.len() as i64);
        }
        let mut lanes = vec![Lanes::default(); rotations.edge_count()];
        for (route, bundle) in routes.iter().zip(bundles.lanes.iter()) {
            // As wide as both boxes allow, if the bundle may have to share its side.
            let share = |end: Vertex| {
                let others = if rotations.degree[end] > 4 { load[end] / 4 } else { 0 };
                boxes[end][0].min(boxes[end][1]) / (bundle.len() as i64 + others + 1)
            };
            let pitch =
                ends(route).into_iter().map(share).fold(spacing / 2, i64::min).max(port_gap);
            route
                .iter()
                .for_each(|dart| lanes[dart.edge()] = Lanes { count: bundle.len() as u32, pitch });
        }
        let mut least = boxes.to_vec();
        least.resize(rotations.vertex_count(), [0, 0]);
        Self { least, lanes, spacing, port_gap }
    }

    pub(super) fn lanes(&self, dart: Dart) -> u32 {
        self.lanes[dart.edge()].count
    }

    /// From a dart's centre line to its outermost lane.
    pub(super) fn half_width(&self, dart: Dart) -> i64 {
        let Lanes { count, pitch } = self.lanes[dart.edge()];
        ((i64::from(count) - 1) * pitch + 1) / 2
    }

    pub(super) fn is_square(&self, vertex: Vertex) -> bool {
        self.least[vertex][0] == self.least[vertex][1]
    }

    /// What each vertex has room for. Which side is which is not known yet, so the shorter counts.
    pub(super) fn rooms(&self, rotations: &RotationSystem) -> Vec<Room> {
        let mut neighbours = vec![0; self.least.len()];
        for dart in rotations.darts() {
            let [width, height] = self.least[rotations.head(dart)];
            let largest = &mut neighbours[rotations.tail[dart]];
            *largest = width.max(height).max(2 * self.half_width(dart)).max(*largest);
        }
        let room = |vertex: Vertex| {
            let side = self.least[vertex][0].min(self.least[vertex][1]);
            let abreast = (side - 2 * self.spacing) / (neighbours[vertex] + self.spacing) + 1;
            if 4 * abreast >= rotations.degree[vertex].max(5).into() {
                Room::Ample
            } else {
                self.fan(vertex)
            }
        };
        rotations.vertices().map(room).collect()
    }

    pub(super) fn fan(&self, vertex: Vertex) -> Room {
        Room::Fan(
            (self.least[vertex][0].min(self.least[vertex][1]) / self.port_gap - 1).max(1) as u32
        )
    }

    /// The length of a box on an axis, grown where the darts on one of two opposite sides need it.
    pub(super) fn fitted(&self, vertex: Vertex, axis: Axis, sides: [&[Dart]; 2]) -> i64 {
        let least = self.least[vertex][axis];
        let needed = |darts: &[Dart]| {
            let widths: i64 = darts.iter().map(|&dart| 2 * self.half_width(dart)).sum();
            let is_roomless = least == 0 || widths == 0 && darts.len() <= 1;
            widths + if is_roomless { 0 } else { (darts.len() as i64 + 1) * self.port_gap }
        };
        least.max(needed(sides[0])).max(needed(sides[1]))
    }

    /// Spreads darts evenly over a side, clockwise. Each comes with the distance of its centre line
    /// from the side's low end.
    pub(super) fn spread(&self, darts: &[Dart], length: i64, heading: Heading) -> Vec<(Dart, i64)> {
        let free = length - darts.iter().map(|&dart| 2 * self.half_width(dart)).sum::<i64>();
        // Always from the low end, so that opposite sides round alike.
        let mut ports: Vec<_> = darts.iter().map(|&dart| (dart, 0)).collect();
        let is_reversed = !heading.turned(1).is_ascending();
        let mut taken = 0;
        for i in 0..darts.len() {
            let (dart, centre) = &mut ports[if is_reversed { darts.len() - 1 - i } else { i }];
            *centre =
                free * (i as i64 + 1) / (darts.len() as i64 + 1) + taken + self.half_width(*dart);
            taken += 2 * self.half_width(*dart);
        }
        ports
    }
}
