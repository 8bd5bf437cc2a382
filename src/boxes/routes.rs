//! Reads boxes and polylines off the placed blocks.

use std::ops::Range;

use super::bundles::Bundles;
use super::expand::{Expansion, Mark};
use super::fans::BoxShape;
use super::sizes::{Lanes, Sizes};
use crate::base::heading::Axis;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::compact::Node;
use crate::embed::pieces;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};
use crate::shape::Method;

/// A drawing with boxes, by the vertices and edges of the input.
pub(crate) struct BoxLayout {
    /// The top-left and the bottom-right corner.
    pub(crate) boxes: Vec<[[i64; 2]; 2]>,
    pub(crate) polylines: Lists<[i32; 2]>,
    pub(crate) crossings: u64,
    pub(crate) method: Method,
}

/// The same by the vertices and edges of the planarization, with a centre line for each bundle.
pub(super) struct Routes {
    boxes: Vec<[[i64; 2]; 2]>,
    points: Vec<[i64; 2]>,
    /// By edge.
    ranges: Vec<Range<usize>>,
}

impl Routes {
    pub(super) fn new(rotations: &RotationSystem) -> Self {
        let boxes = vec![Default::default(); rotations.vertex_count()];
        Self { boxes, points: Vec::new(), ranges: vec![0..0; rotations.edge_count()] }
    }

    /// Reads the component that `expansion` holds. `at` has the corner of each block.
    pub(super) fn read(
        &mut self,
        expansion: &Expansion,
        members: &[Vertex],
        shape: &BoxShape,
        at: &[[i64; 2]],
    ) {
        let far =
            |block: Node| [0, 1].map(|axis| at[block][axis] + expansion.blocks.size(block)[axis]);
        for &vertex in members {
            let [first, last] = expansion.corners[vertex];
            self.boxes[vertex] = [at[first], far(last)];
        }
        let line = |mark: Mark, axis: Axis| at[mark.block][axis] + mark.offset;
        // A dart's point on its box, and its bend in the fan if it has one.
        let start = |dart: Dart| {
            let exit = expansion.exits[dart];
            let (across, block) = (exit.heading.across(), exit.port.block);
            let mut port = if exit.heading.is_ascending() { far(block) } else { at[block] };
            port[across] = line(exit.port, across);
            let mut bend = port;
            bend[1 - across] = line(exit.strip, 1 - across);
            [Some(port), (shape.fans[dart] != 0).then_some(bend)].into_iter().flatten()
        };
        for edge in expansion.edges(members) {
            let first = self.points.len();
            let bends =
                (expansion.first_bend[edge].0..).take(shape.turns[edge].unsigned_abs() as usize);
            let centre =
                |bend: u32| [0, 1].map(|axis| at[Node(bend)][axis].midpoint(far(Node(bend))[axis]));
            self.points.extend(start(edge.forward()).chain(bends.map(centre)));
            self.points.extend(start(edge.forward().twin()).rev());
            self.ranges[edge] = first..self.points.len();
        }
    }

    pub(super) fn shift(&mut self, members: &[Vertex], edges: &[Edge], by: [i64; 2]) {
        let shift = |point: &mut [i64; 2]| *point = [point[0] + by[0], point[1] + by[1]];
        for &vertex in members {
            self.boxes[vertex].iter_mut().for_each(shift);
        }
        for &edge in edges {
            self.points[self.ranges[edge].clone()].iter_mut().for_each(shift);
        }
    }

    /// Joins the pieces of each bundle, and splits it into its lanes.
    pub(super) fn into_layout(
        mut self,
        rotations: &RotationSystem,
        vertices: usize,
        bundles: &Bundles,
        sizes: &Sizes,
        method: Method,
    ) -> BoxLayout {
        let (mut points, mut centre, mut edges) = (Vec::new(), Vec::new(), 0);
        let mut crossings = vec![1; rotations.vertex_count() - vertices];
        for (route, lanes) in pieces(rotations, vertices).iter().zip(bundles.lanes.iter()) {
            centre.clear();
            for piece in route {
                let at_crossing = centre.pop().is_some();
                centre.extend(
                    &self.points[self.ranges[piece.edge()].clone()][usize::from(at_crossing)..],
                );
                if at_crossing {
                    crossings[rotations.tail[*piece].index() - vertices] *= lanes.len() as u64;
                }
            }
            let (Lanes { pitch, .. }, half) =
                (sizes.lanes[route[0].edge()], sizes.half_width(route[0]));
            for (lane, index) in lanes.iter().zip(0..) {
                let first = points.len();
                points.extend(
                    offset(&centre, index * pitch - half).map(|point| (lane.edge().0, point)),
                );
                if !lane.is_forward() {
                    points[first..].reverse();
                }
            }
            edges += lanes.len();
        }
        self.boxes.truncate(vertices);
        let polylines = Lists::new(edges, points.iter().copied());
        BoxLayout { boxes: self.boxes, polylines, crossings: crossings.iter().sum(), method }
    }
}

/// A polyline moved sideways, to its right.
fn offset(line: &[[i64; 2]], by: i64) -> impl Iterator<Item = [i32; 2]> {
    (0..line.len()).map(move |i| {
        let mut point = line[i];
        for ends in line[i.saturating_sub(1)..line.len().min(i + 2)].windows(2) {
            let heading = Heading::between(ends[0], ends[1]);
            point[heading.across()] += if heading.turned(1).is_ascending() { by } else { -by };
        }
        point.map(|coordinate| coordinate as i32)
    })
}
