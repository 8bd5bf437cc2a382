//! The coordinates of a whole drawing of points.

use super::aim::Aim;
use super::pack::pack;
use super::points::PointScene;
use super::skeleton::{Node, Skeleton, Tracer};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::embed::PlaneGraph;
use crate::graph::Edge;
use crate::shape::Shape;

/// Grid coordinates for the vertices and bends of a shape. The least on each axis is 0.
pub(crate) struct Grid {
    points: Vec<[i32; 2]>,
    vertex_nodes: Vec<Node>,
    bend_nodes: Vec<Node>,
    /// By dart: the shape's certificate.
    pub(crate) face_numbers: Vec<i32>,
}

impl Grid {
    /// With an empty budget this takes linear time. A shape without headings is turned to suit the aim.
    pub(crate) fn new(
        plane: &PlaneGraph,
        shape: &Shape,
        aim: &Aim,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<Self> {
        let nodes = plane.rotations.vertex_count() + shape.bends as usize;
        let mut tracer = Tracer::new(plane, shape);
        let mut skeleton = Skeleton { neighbours: Vec::with_capacity(nodes) };
        let (mut points, mut ends, mut sizes) = (Vec::with_capacity(nodes), Vec::new(), Vec::new());
        for start in Tracer::starts(plane, shape) {
            tracer.trace(start, &mut skeleton);
            let (count, left) = (skeleton.neighbours.len(), nodes - points.len());
            if count == left {
                tracer.finish();
            }
            let work = budget.share(count, left).left();
            sizes.push(place(
                &skeleton,
                work,
                shape.headings.is_empty().then_some(aim),
                &mut points,
            ));
            ends.push(points.len());
            progress.report(points.len() as f64 / nodes as f64)?;
        }
        if sizes.len() > 1 {
            let aspect = aim.aspect * aim.pitch[1] as f64 / aim.pitch[0] as f64;
            let mut start = 0;
            for (corner, end) in pack(&sizes, aspect).into_iter().zip(ends) {
                for point in &mut points[start..end] {
                    *point = [0, 1].map(|axis| point[axis] + corner[axis] as i32);
                }
                start = end;
            }
        }
        let Tracer { vertex_nodes, bend_nodes, face_numbers, .. } = tracer;
        Ok(Self { points, vertex_nodes, bend_nodes, face_numbers })
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = [i32; 2]> {
        self.vertex_nodes.iter().map(|&node| self.points[node])
    }

    /// The bends of an edge from source to target.
    pub(crate) fn bends(&self, edge: Edge, shape: &Shape) -> &[[i32; 2]] {
        &self.points[self.bend_nodes[edge].index()..][..shape.turns[edge].count() as usize]
    }
}

/// Appends a point for each node, and returns the number of grid lines in use on each axis.
fn place(
    skeleton: &Skeleton,
    work: u64,
    turn_to_suit: Option<&Aim>,
    points: &mut Vec<[i32; 2]>,
) -> [i64; 2] {
    let scene = PointScene::new(skeleton);
    let at = scene.compact(work);
    let [width, height] = scene.extents(&at);
    let is_turned = turn_to_suit
        .is_some_and(|aim| aim.judge_either_way(Figures::default(), [0; 2], [width, height]).1);
    let turned = |[x, y]: [i32; 2]| if is_turned { [y, width - 1 - x] } else { [x, y] };
    points.extend(scene.segments.points(&at).map(turned));
    if is_turned { [height, width] } else { [width, height] }.map(i64::from)
}
