//! From a shape to coordinates on the integer grid.

mod blocks;
mod longest_paths;
mod pack;
mod points;
mod refine;
mod segments;
mod skeleton;
mod skyline;
mod tight;

pub(crate) use blocks::{Blocks, Frame, Placement, Strip};
pub(crate) use pack::pack;
pub(crate) use skeleton::Node;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::progress::Progress;
use crate::embed::PlaneGraph;
use crate::graph::Edge;
use crate::options::Compaction;
use crate::shape::Shape;
use points::PointScene;
use skeleton::{Skeleton, Tracer};
use tight::Scene;

/// The work that tight compaction may spend on a graph, in arcs looked at.
const BASE_WORK: u64 = 12_000_000;

/// Past this many vertices and bends it shrinks in proportion, since flow would need far more.
const MOST_NODES_WITH_BASE_WORK: u64 = 20_000;

/// What it may spend besides for each vertex and bend.
const WORK_PER_NODE: u64 = 40;

/// Grid coordinates for the vertices and bends of a shape. The least on each axis is 0.
pub(crate) struct Grid {
    points: Vec<[i32; 2]>,
    vertex_nodes: Vec<Node>,
    bend_nodes: Vec<Node>,
    /// By dart: the shape's certificate.
    pub(crate) face_numbers: Vec<i32>,
}

impl Grid {
    pub(crate) fn new(
        plane: &PlaneGraph,
        shape: &Shape,
        compaction: Compaction,
        progress: &mut Progress,
    ) -> Result<Self> {
        let rotations = &*plane.rotations;
        let nodes = rotations.vertex_count() + shape.bends as usize;
        let with_edges =
            plane.outer.iter().map(|&dart| (rotations.tail[dart], rotations.rank[dart]));
        let isolated = rotations.vertices().filter(|&v| rotations.degree[v] == 0).map(|v| (v, 0));

        let mut tracer = Tracer::new(plane, shape);
        let mut skeleton = Skeleton { neighbours: Vec::with_capacity(nodes) };
        let (mut points, mut ends, mut sizes) = (Vec::with_capacity(nodes), Vec::new(), Vec::new());
        for (vertex, rank) in with_edges.chain(isolated) {
            tracer.trace(vertex, rank, &mut skeleton);
            let share = skeleton.neighbours.len();
            if points.len() + share == nodes {
                tracer.finish();
            }
            let work = work_for(compaction, share, nodes);
            sizes.push(place(&skeleton, work, &mut points));
            ends.push(points.len());
            progress.report(points.len() as f64 / nodes as f64)?;
        }
        if sizes.len() > 1 {
            let mut start = 0;
            for (corner, end) in pack(&sizes).into_iter().zip(ends) {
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
fn place(skeleton: &Skeleton, work: u64, points: &mut Vec<[i32; 2]>) -> [i64; 2] {
    let scene = PointScene::new(skeleton);
    let at = scene.compact(work);
    let [width, height] = [0, 1].map(|axis| scene.extent(&at, axis));
    let unturned =
        scene.segments.of.iter().map(|runs| [0, 1].map(|axis| at[axis][runs[axis] as usize]));
    // Screens and lines of text are wider than high.
    points.extend(unturned.map(|[x, y]| if width < height { [y, width - 1 - x] } else { [x, y] }));
    [width.max(height), width.min(height)].map(i64::from)
}

/// The work that a component may spend, out of a graph with `all` nodes.
pub(crate) fn work_for(compaction: Compaction, nodes: usize, all: usize) -> u64 {
    let (nodes, all) = (nodes as u64, all as u64);
    let base = BASE_WORK * MOST_NODES_WITH_BASE_WORK / all.max(MOST_NODES_WITH_BASE_WORK);
    match compaction {
        Compaction::Fast => 0,
        Compaction::Tight => base * nodes / all + WORK_PER_NODE * nodes,
    }
}

/// Refuses a drawing that is too wide or too high for its coordinates.
pub(crate) fn check_extent(extent: i64) -> Result<()> {
    if extent <= i64::from(limits::EXTENT) {
        return Ok(());
    }
    let message = format!(
        "the drawing would be up to {extent} units across; the limit is {}. Use a smaller spacing or smaller boxes",
        limits::EXTENT
    );
    Err(Error::new(ErrorKind::Limit, message))
}
