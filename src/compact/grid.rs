//! The coordinates of a whole drawing of points.

use std::ops::Range;

use super::aim::Aim;
use super::follow::{Home, follow};
use super::pack::{pack, pack_in_order};
use super::points::PointScene;
use super::skeleton::{Node, Skeleton, Tracer};
use super::tight::Coordinates;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::embed::PlaneGraph;
use crate::graph::Edge;
use crate::shape::{Shape, Template};

/// The nodes of a component, and the number of grid lines that it uses on each axis.
type Part = (Range<usize>, [i32; 2]);

/// Grid coordinates for the vertices and bends of a shape. The least on each axis is 0.
pub(crate) struct Grid {
    points: Vec<[i32; 2]>,
    vertex_nodes: Vec<Node>,
    bend_nodes: Vec<Node>,
    /// By dart: the shape's certificate.
    pub(crate) face_numbers: Vec<i32>,
}

impl Grid {
    /// With an empty budget this takes linear time. A shape without headings is turned to suit the
    /// aim.
    pub(crate) fn new(
        plane: &PlaneGraph,
        shape: &Shape,
        aim: &Aim,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<Self> {
        let compact = |scene: &PointScene, _, work| {
            let at = scene.compact(work);
            let either_way =
                || aim.judge_either_way(Figures::default(), [0; 2], scene.extents(&at));
            let is_turned = shape.headings.is_empty() && either_way().1;
            (at, is_turned)
        };
        let (mut grid, parts) = Self::of_components(plane, shape, compact, budget, progress)?;
        let aspect = aim.aspect * aim.pitch[1] as f64 / aim.pitch[0] as f64;
        grid.arrange(&parts, |sizes| pack(sizes, aspect));
        Ok(grid)
    }

    /// Keeps the orders of the template's vertices where that costs little. The shape has headings.
    pub(crate) fn following(
        plane: &PlaneGraph,
        shape: &Shape,
        template: &Template,
        aim: &Aim,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<Self> {
        let (blank, ranks) = (Self::blank(plane, shape), Ranks::new(template.places.iter()));
        let mut homes = vec![Home::default(); blank.points.len()];
        for (&node, &place) in blank.vertex_nodes.iter().zip(&template.places) {
            homes[node] = Home { ranks: ranks.of(place), is_vertex: true };
        }
        for (edge, ends) in plane.rotations.edges().zip(plane.rotations.tail.chunks_exact(2)) {
            let [from, to] = [0, 1].map(|end| homes[blank.vertex_nodes[ends[end]]].ranks);
            let ranks = [0, 1].map(|axis| from[axis].midpoint(to[axis]));
            homes[blank.bend_range(edge, shape)].fill(Home { ranks, is_vertex: false });
        }
        let compact = |scene: &PointScene, nodes: Range<usize>, work| {
            (follow(scene, &homes[nodes], aim, work), false)
        };
        let (mut grid, parts) = Self::of_components(plane, shape, compact, budget, progress)?;
        let centre = |(nodes, _): &Part| {
            let ranks = |axis: usize| {
                homes[nodes.clone()].iter().map(move |home| f64::from(home.ranks[axis]))
            };
            [0, 1].map(|axis| ranks(axis).sum::<f64>() / nodes.len() as f64)
        };
        grid.arrange(&parts, |sizes| {
            pack_in_order(sizes, &parts.iter().map(centre).collect::<Vec<_>>())
        });
        Ok(grid)
    }

    /// The template itself without its empty rows and columns, for [its own shape](Template::shape).
    pub(crate) fn copied(plane: &PlaneGraph, shape: &Shape, template: &Template) -> Self {
        let mut grid = Self::blank(plane, shape);
        let ranks = Ranks::new(template.places.iter().chain(template.paths.all()));
        for (&node, &place) in grid.vertex_nodes.iter().zip(&template.places) {
            grid.points[node] = ranks.of(place);
        }
        for (edge, path) in plane.rotations.edges().zip(template.paths.iter()) {
            for (node, &place) in grid.bend_range(edge, shape).zip(&path[1..]) {
                grid.points[node] = ranks.of(place);
            }
        }
        grid
    }

    /// Every node at the origin.
    fn blank(plane: &PlaneGraph, shape: &Shape) -> Self {
        let (mut tracer, mut skeleton) = (Tracer::new(plane, shape), Skeleton::default());
        Tracer::starts(plane, shape).for_each(|start| tracer.trace(start, &mut skeleton));
        Self::traced(tracer, vec![[0; 2]; plane.rotations.vertex_count() + shape.bends as usize])
    }

    fn traced(tracer: Tracer, points: Vec<[i32; 2]>) -> Self {
        let Tracer { vertex_nodes, bend_nodes, face_numbers, .. } = tracer;
        Self { points, vertex_nodes, bend_nodes, face_numbers }
    }

    /// Every component at the origin. `compact` gets its nodes and its work, and also says whether
    /// it is to be turned by 90°.
    fn of_components(
        plane: &PlaneGraph,
        shape: &Shape,
        compact: impl Fn(&PointScene, Range<usize>, u64) -> (Coordinates, bool),
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<(Self, Vec<Part>)> {
        let all = plane.rotations.vertex_count() + shape.bends as usize;
        let mut tracer = Tracer::new(plane, shape);
        let mut skeleton = Skeleton { neighbours: Vec::with_capacity(all) };
        let (mut points, mut parts) = (Vec::with_capacity(all), Vec::new());
        for start in Tracer::starts(plane, shape) {
            tracer.trace(start, &mut skeleton);
            let nodes = points.len()..points.len() + skeleton.neighbours.len();
            if nodes.end == all {
                tracer.finish();
            }
            let scene = PointScene::new(&skeleton);
            let work = budget.share(nodes.len(), all - nodes.start).left();
            let (at, is_turned) = compact(&scene, nodes.clone(), work);
            let [width, height] = scene.extents(&at);
            let turned = |[x, y]: [i32; 2]| if is_turned { [y, width - 1 - x] } else { [x, y] };
            points.extend(scene.segments.points(&at).map(turned));
            parts.push((nodes, if is_turned { [height, width] } else { [width, height] }));
            progress.report(points.len() as f64 / all as f64)?;
        }
        Ok((Self::traced(tracer, points), parts))
    }

    /// Moves each component to the corner that `pack` gives it.
    fn arrange(&mut self, parts: &[Part], pack: impl FnOnce(&[[i64; 2]]) -> Vec<[i64; 2]>) {
        if parts.len() < 2 {
            return;
        }
        let sizes: Vec<_> = parts.iter().map(|(_, size)| size.map(i64::from)).collect();
        for (corner, (nodes, _)) in pack(&sizes).into_iter().zip(parts) {
            for point in &mut self.points[nodes.clone()] {
                *point = [0, 1].map(|axis| point[axis] + corner[axis] as i32);
            }
        }
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = [i32; 2]> {
        self.vertex_nodes.iter().map(|&node| self.points[node])
    }

    /// The bends of an edge from source to target.
    pub(crate) fn bends(&self, edge: Edge, shape: &Shape) -> &[[i32; 2]] {
        &self.points[self.bend_range(edge, shape)]
    }

    fn bend_range(&self, edge: Edge, shape: &Shape) -> Range<usize> {
        let first = self.bend_nodes[edge].index();
        first..first + shape.turns[edge].count() as usize
    }
}

/// By axis: the different coordinates of some places, ascending.
struct Ranks([Vec<f64>; 2]);

impl Ranks {
    fn new<'a>(places: impl Iterator<Item = &'a [f64; 2]> + Clone) -> Self {
        Self([0, 1].map(|axis| {
            let mut values: Vec<f64> = places.clone().map(|place| place[axis]).collect();
            values.sort_unstable_by(f64::total_cmp);
            values.dedup();
            values
        }))
    }

    fn of(&self, place: [f64; 2]) -> [i32; 2] {
        [0, 1].map(|axis| self.0[axis].partition_point(|&value| value < place[axis]) as i32)
    }
}
