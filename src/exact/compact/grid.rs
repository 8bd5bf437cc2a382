//! The coordinates of a whole drawing of points.

use std::ops::Range;

use super::aim::Aim;
use super::follow::{GivenPosition, Standing, follow};
use super::pack::{pack, pack_in_order, pack_in_place};
use super::points::PointScene;
use super::skeleton::{Skeleton, SkeletonNode, Tracer};
use super::tight::{Coordinates, Scene};
use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::exact::embed::{PlaneGraph, Template};
use crate::exact::shape::Shape;
use crate::graph::Edge;

/// The nodes of a component, and the number of grid lines that it uses on each axis.
type PackedComponent = (Range<usize>, [i32; 2]);

/// So many skeletons are held at once.
const COMPONENTS_PER_BATCH: usize = 1 << 12;

/// What a drawing with no effort takes for each node, in steps.
const STEPS_PER_NODE: u64 = 10;

/// A component on its way to coordinates.
struct Job {
    skeleton: Skeleton,
    nodes: Range<usize>,
    effort: Effort,
    points: Vec<[i32; 2]>,
    size: [i32; 2],
}

/// Grid coordinates for the vertices and bends of a shape. The least on each axis is 0.
pub(crate) struct Grid {
    points: Vec<[i32; 2]>,
    vertex_nodes: Vec<SkeletonNode>,
    bend_nodes: Vec<SkeletonNode>,
    /// By dart: the shape's certificate.
    pub(crate) face_numbers: Vec<i32>,
}

impl Grid {
    /// With an empty effort this takes linear time. A shape without headings is turned to suit the
    /// aim.
    pub(crate) fn new(
        plane: &PlaneGraph,
        shape: &Shape,
        aim: &Aim,
        threads: Threads,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Self> {
        let compact = |scene: &PointScene, _, effort, threads, progress: &mut Progress| {
            let at = scene.compact(effort, threads, progress)?;
            let either_way =
                || aim.judge_either_way(Figures::default(), [0; 2], scene.extents(&at));
            let is_turned = shape.headings.is_empty() && either_way().1;
            Ok((at, is_turned))
        };
        let (mut grid, parts) =
            Self::of_components(plane, shape, compact, threads, effort, progress)?;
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
        threads: Threads,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Self> {
        let (blank, is_edit) = (Self::blank(plane, shape, progress)?, template.is_earlier);
        let mut homes = vec![GivenPosition::default(); blank.points.len()];
        let home = |place, standing| GivenPosition { ranks: ranks(place), standing };
        for (&node, &place) in blank.vertex_nodes.iter().zip(&template.places) {
            progress.tick(1)?;
            homes[node] = place.map(|place| home(place, Standing::Vertex)).unwrap_or_default();
        }
        for (edge, ends) in plane.rotations.edges().zip(plane.rotations.tail.chunks_exact(2)) {
            progress.tick(1)?;
            let (bends, path) = (blank.bend_range(edge, shape), template.paths.of(edge.index()));
            if !is_edit {
                let [from, to] = [0, 1].map_each(|end| homes[blank.vertex_nodes[ends[end]]].ranks);
                let ranks = [0, 1].map_each(|axis| from[axis].midpoint(to[axis]));
                homes[bends].fill(GivenPosition { ranks, standing: Standing::Bend });
            } else if path.len() == bends.len() + 2 {
                bends
                    .zip(&path[1..])
                    .for_each(|(node, &at)| homes[node] = home(at, Standing::Bend));
            }
        }
        drop(blank);
        let compact =
            |scene: &PointScene, nodes: Range<usize>, effort, threads, progress: &mut Progress| {
                Ok((follow(scene, &homes[nodes], is_edit, aim, effort, threads, progress)?, false))
            };
        let (mut grid, parts) =
            Self::of_components(plane, shape, compact, threads, effort, progress)?;
        if is_edit {
            let old_box = |(nodes, _): &PackedComponent| {
                let old = homes[nodes.clone()].iter().filter(|it| it.standing != Standing::New);
                old.map(|home| home.ranks.map_each(|rank| [rank; 2])).reduce(|all, one| {
                    [0, 1].map_each(|i| [all[i][0].min(one[i][0]), all[i][1].max(one[i][1])])
                })
            };
            let boxes: Vec<_> = parts.iter().map(old_box).collect();
            grid.arrange(&parts, |sizes| pack_in_place(sizes, &boxes, aim.aspect));
            grid.drop_empty_lines();
            return Ok(grid);
        }
        let centre = |(nodes, _): &PackedComponent| {
            let ranks = |axis: usize| {
                homes[nodes.clone()].iter().map(move |home| f64::from(home.ranks[axis]))
            };
            [0, 1].map_each(|axis| ranks(axis).sum::<f64>() / nodes.len() as f64)
        };
        grid.arrange(&parts, |sizes| {
            pack_in_order(sizes, &parts.iter().map(centre).collect::<Vec<_>>())
        });
        Ok(grid)
    }

    /// The template itself without its empty rows and columns, for [its own shape](Template::shape).
    pub(crate) fn copied(
        plane: &PlaneGraph,
        shape: &Shape,
        template: &Template,
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut grid = Self::blank(plane, shape, progress)?;
        for (&node, &place) in grid.vertex_nodes.iter().zip(template.places.iter().flatten()) {
            progress.tick(1)?;
            grid.points[node] = ranks(place);
        }
        for (edge, path) in plane.rotations.edges().zip(template.paths.iter()) {
            for (node, &place) in grid.bend_range(edge, shape).zip(&path[1..]) {
                grid.points[node] = ranks(place);
            }
        }
        Ok(grid)
    }

    /// Every node at the origin.
    fn blank(plane: &PlaneGraph, shape: &Shape, progress: &mut Progress) -> Result<Self> {
        let (mut tracer, mut skeleton) =
            (Tracer::new(plane, shape, progress)?, Skeleton::default());
        for start in Tracer::starts(plane, shape) {
            tracer.trace(start, &mut skeleton, progress)?;
        }
        Ok(Self::traced(
            tracer,
            vec![[0; 2]; plane.rotations.vertex_count() + shape.bends as usize],
        ))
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
        compact: impl Fn(
            &PointScene,
            Range<usize>,
            Effort,
            Threads,
            &mut Progress,
        ) -> Result<(Coordinates, bool)>
        + Sync,
        threads: Threads,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<(Self, Vec<PackedComponent>)> {
        let all = plane.rotations.vertex_count() + shape.bends as usize;
        let place = |job: &mut Job, threads: Threads, progress: &mut Progress| {
            let scene = PointScene::new(&job.skeleton, progress)?;
            let effort = std::mem::take(&mut job.effort);
            let (at, is_turned) = compact(&scene, job.nodes.clone(), effort, threads, progress)?;
            let [width, height] = scene.extents(&at);
            let turned = |[x, y]: [i32; 2]| if is_turned { [y, width - 1 - x] } else { [x, y] };
            let segments = scene.segments;
            job.skeleton = Skeleton::default();
            job.points = segments.points(&at).map(turned).collect();
            job.size = if is_turned { [height, width] } else { [width, height] };
            Ok(())
        };
        let mut tracer = Tracer::new(plane, shape, progress)?;
        let (mut points, mut parts) = (Vec::new(), Vec::new());
        let mut skeleton = Skeleton { neighbours: Vec::with_capacity(all) };
        let (mut batch, mut traced) = (Vec::new(), 0);
        for start in Tracer::starts(plane, shape) {
            tracer.trace(start, &mut skeleton, progress)?;
            let nodes = traced..traced + skeleton.neighbours.len();
            traced = nodes.end;
            let effort = effort.share(nodes.len(), all - nodes.start);
            let skeleton =
                if traced == all { std::mem::take(&mut skeleton) } else { skeleton.clone() };
            batch.push(Job { skeleton, nodes, effort, points: Vec::new(), size: [0; 2] });
            if traced == all {
                tracer.finish();
            } else if batch.len() < COMPONENTS_PER_BATCH {
                continue;
            }
            let [from, to] = [points.len(), traced].map_each(|nodes| nodes as f64 / all as f64);
            place_all(&mut batch, threads, &mut progress.step(from, to), place)?;
            for job in batch.drain(..) {
                if points.is_empty() {
                    points = job.points;
                } else {
                    points.extend(job.points);
                }
                parts.push((job.nodes, job.size));
            }
        }
        Ok((Self::traced(tracer, points), parts))
    }

    /// Moves each component to the corner that `pack` gives it.
    fn arrange(
        &mut self,
        parts: &[PackedComponent],
        pack: impl FnOnce(&[[i64; 2]]) -> Vec<[i64; 2]>,
    ) {
        if parts.len() < 2 {
            return;
        }
        let sizes: Vec<_> = parts.iter().map(|(_, size)| size.map_each(i64::from)).collect();
        for (corner, (nodes, _)) in pack(&sizes).into_iter().zip(parts) {
            for point in &mut self.points[nodes.clone()] {
                *point = [0, 1].map_each(|axis| point[axis] + corner[axis] as i32);
            }
        }
    }

    fn drop_empty_lines(&mut self) {
        for axis in [0, 1] {
            let last = self.points.iter().map(|point| point[axis]).max().unwrap_or(0);
            let mut before = vec![0; last as usize + 2];
            self.points.iter().for_each(|point| before[point[axis] as usize + 1] = 1);
            (1..before.len()).for_each(|line| before[line] += before[line - 1]);
            self.points.iter_mut().for_each(|point| point[axis] = before[point[axis] as usize]);
        }
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = [i32; 2]> {
        self.vertex_nodes.iter().map(|&node| self.points[node])
    }

    /// The bends of an edge from source to target.
    pub(crate) fn bends(&self, edge: Edge, shape: &Shape) -> &[[i32; 2]] {
        &self.points[self.bend_range(edge, shape)]
    }

    /// Brings the first bend of each of these edges into the cache.
    pub(crate) fn fetch_bends(&self, edges: Range<usize>) {
        cache::fetch(self.bend_nodes[edges].iter().map(|&node| self.points[node][0] as u32));
    }

    fn bend_range(&self, edge: Edge, shape: &Shape) -> Range<usize> {
        let first = self.bend_nodes[edge].index();
        first..first + shape.turns[edge].count() as usize
    }
}

/// A component with most of the nodes has all threads to itself. The others share them.
fn place_all(
    jobs: &mut [Job],
    threads: Threads,
    progress: &mut Progress,
    place: impl Fn(&mut Job, Threads, &mut Progress) -> Result<()> + Sync,
) -> Result<()> {
    let nodes: usize = jobs.iter().map(|job| job.nodes.len()).sum();
    let (large, mut others): (Vec<_>, Vec<_>) =
        jobs.iter_mut().partition(|job| 2 * job.nodes.len() > nodes);
    let mut done = 0.0;
    for job in large {
        done = job.nodes.len() as f64 / nodes as f64;
        place(job, threads, &mut progress.step(0.0, done))?;
    }
    let steps =
        others.iter().map(|job| job.effort.left() + STEPS_PER_NODE * job.nodes.len() as u64).sum();
    threads.for_steps(steps).try_each(
        &mut others,
        &mut progress.step(done, 1.0),
        |job, progress| place(job, Threads::ONE, progress),
    )
}

/// The lines of a place in a template that has [numbered](Template::number_lines) them.
fn ranks(place: [f64; 2]) -> [i32; 2] {
    place.map_each(|line| line as i32)
}
