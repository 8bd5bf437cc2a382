//! Vertices as boxes, and so any degree.
//!
//! Parallel edges are bundled, the angles and bends are chosen with fans at vertices of high degree,
//! and the result is expanded into blocks and strips of degree at most 4, which the compaction
//! places. The routes are then read off the blocks.

mod bundles;
mod expand;
mod fans;
mod routes;
mod sizes;

pub(crate) use bundles::Bundles;
pub(crate) use routes::BoxLayout;
pub(crate) use sizes::{box_sizes, spacing};

use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::compact::{Placement, check_extent, pack, work_for};
use crate::embed::PlaneGraph;
use crate::graph::Vertex;
use crate::options::{Compaction, Options};
use crate::shape::Solution;
use expand::Expansion;
use fans::{BoxShape, FanSolver, Room};
use routes::Routes;
use sizes::Sizes;

/// Frames need exact compaction, which larger graphs do not get.
const MOST_DARTS_WITH_FRAMES: usize = 2_000;

/// About the bends that a plane graph of any degree needs.
pub(crate) fn estimate_bends(plane: &PlaneGraph) -> Result<u64> {
    FanSolver::new(plane, vec![Room::Fan(u32::MAX); plane.rotations.vertex_count()]).estimate()
}

/// Draws the planarization of a bundled graph. `boxes` has the sizes of its own vertices.
pub(crate) fn lay_out(
    plane: &PlaneGraph,
    bundles: &Bundles,
    boxes: &[[i64; 2]],
    spacing: i64,
    options: &Options,
    progress: &mut Progress,
) -> Result<BoxLayout> {
    let rotations = &*plane.rotations;
    let sizes = Sizes::new(rotations, boxes, bundles, spacing);
    let mut rooms = sizes.rooms(rotations);
    let mut may_have_frames = rotations.tail.len() <= MOST_DARTS_WITH_FRAMES;
    // A frame that cannot keep its size gets fans instead. If that happens twice, all do.
    for attempt in 0.. {
        if !may_have_frames {
            rooms = rotations.vertices().map(|vertex| sizes.fan(vertex)).collect();
        }
        let start = [0.0, 0.8, 0.9, 1.0];
        let mut progress = progress.step(start[attempt], start[attempt + 1]);
        let shape = if rotations.degree.iter().all(|&degree| degree <= 4) {
            Solution::of_valid(plane, options.solver, &mut progress.step(0.0, 0.5))?
                .into_shape(plane)
                .into()
        } else {
            FanSolver::new(plane, rooms.clone())
                .solve(|dart| sizes.lanes(dart), &mut progress.step(0.0, 0.5))?
        };
        let (routes, grown) =
            place(plane, &shape, &sizes, options.compaction, &mut progress.step(0.5, 1.0))?;
        if grown.is_empty() {
            return Ok(routes.into_layout(rotations, boxes.len(), bundles, &sizes, shape.method));
        }
        grown.into_iter().for_each(|vertex| rooms[vertex] = sizes.fan(vertex));
        may_have_frames = attempt == 0;
    }
    unreachable!("only frames grow")
}

/// Also returns the vertices whose frames came out too large.
fn place(
    plane: &PlaneGraph,
    shape: &BoxShape,
    sizes: &Sizes,
    compaction: Compaction,
    progress: &mut Progress,
) -> Result<(Routes, Vec<Vertex>)> {
    let rotations = &*plane.rotations;
    let mut expansion = Expansion::new(rotations, shape, sizes);
    let components = expansion.orient();
    let (mut routes, mut grown, mut extents) = (Routes::new(rotations), Vec::new(), Vec::new());
    let mut done = 0;
    for members in &components {
        let placement =
            place_component(&mut expansion, members, sizes, compaction, rotations.vertex_count())?;
        for (frame, &vertex) in expansion.blocks.frames.iter().zip(&expansion.framed) {
            let [low, high] = frame.corners.map(|corner| placement.corners[corner]);
            if [high[0] - low[0], high[1] - low[1]] != frame.size {
                grown.push(vertex);
            }
        }
        routes.read(&expansion, members, shape, &placement.corners);
        extents.push(placement.extent);
        done += members.len();
        progress.report(done as f64 / rotations.vertex_count() as f64)?;
    }
    for ((members, corner), extent) in components.iter().zip(pack(&extents, 1.0)).zip(extents) {
        check_extent((corner[0] + extent[0]).max(corner[1] + extent[1]))?;
        routes.shift(members, &expansion.edges(members), corner);
    }
    Ok((routes, grown))
}

/// Leaves the component's blocks in `expansion`. Boxes do not turn with the drawing, so it may
/// matter which way up it lies.
fn place_component(
    expansion: &mut Expansion,
    members: &[Vertex],
    sizes: &Sizes,
    compaction: Compaction,
    all_vertices: usize,
) -> Result<Placement> {
    let place = |expansion: &mut Expansion| {
        expansion.build(members);
        let compaction = if expansion.framed.is_empty() { compaction } else { Compaction::Tight };
        expansion.blocks.place(sizes.spacing, work_for(compaction, members.len(), all_vertices))
    };
    let first = place(expansion)?;
    let is_settled =
        first.extent[0] >= first.extent[1] && members.iter().all(|&v| sizes.is_square(v));
    let is_framed = !expansion.framed.is_empty();
    if is_settled || !is_framed && (compaction == Compaction::Fast || members.len() > 10_000) {
        return Ok(first);
    }
    expansion.turn(members, 1);
    let second = place(expansion)?;
    // The diagonal of a screen that holds the drawing, times the length of the edges.
    let badness =
        |p: &Placement| i128::from(2 * p.extent[0] + 3 * p.extent[1]).pow(2) * i128::from(p.length);
    if badness(&second) < badness(&first) {
        return Ok(second);
    }
    expansion.turn(members, -1);
    expansion.build(members);
    Ok(first)
}
