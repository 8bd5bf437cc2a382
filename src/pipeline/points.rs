//! A drawing of points, from its bend-minimum shape on.

use crate::Drawing;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::compact::{Aim, Grid, reshape};
use crate::embed::PlaneGraph;
use crate::graph::Graph;
use crate::options::{Compaction, Options};
use crate::shape::Shape;

pub(super) fn draw(
    graph: &Graph,
    plane: &PlaneGraph,
    mut shape: Shape,
    options: &Options,
    progress: &mut Progress,
) -> Result<Drawing> {
    let (rotations, aim) = (&*plane.rotations, Aim::of_points(graph.demands.aspect()));
    let mut budget = Budget::default();
    progress.report(0.0)?;
    if options.compaction == Compaction::Tight {
        // Points have no routing and no polish, which take the rest where there are boxes.
        budget = Budget::for_size(rotations.vertex_count() + rotations.edge_count()).share(1, 3);
        let mut share = budget.share(1, 3);
        reshape(plane, &mut shape, &aim, &mut share, &mut progress.step(0.0, 0.4))?;
        budget.take_back(share);
    }
    let grid = Grid::new(plane, &shape, &aim, &mut budget, &mut progress.step(0.4, 1.0))?;
    let spacing = graph.spacing().map_or(1, |spacing| spacing.ceil() as u32);
    Drawing::from_grid(rotations, graph.rotations.vertex_count(), shape, grid, spacing)
}
