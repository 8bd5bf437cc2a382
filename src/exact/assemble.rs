//! Makes a [`Drawing`] of a shape and its coordinates.

use super::compact::Grid;
use super::embed::pieces;
use super::shape::Shape;
use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::drawing::{Drawing, Point, Size};
use crate::graph::{Dart, RotationSystem};

fn point([x, y]: [i32; 2]) -> Point {
    Point { x, y }
}

impl Drawing {
    /// A drawing of points on the unit grid. `rotations` has the graph's `vertices` and then any
    /// crossings.
    pub(super) fn from_grid(
        rotations: &RotationSystem,
        vertices: usize,
        shape: Shape,
        grid: Grid,
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut drawing = Self::with_positions(grid.vertices().map(point).collect(), shape.method);
        drawing.points.reserve_exact(rotations.tail.len() + shape.bends as usize);
        drawing.point_offsets.reserve_exact(rotations.edge_count());
        if vertices == rotations.vertex_count() {
            let edges = rotations.edge_count();
            for edge in rotations.edges() {
                if edge.index().is_multiple_of(cache::BATCH) && cache::is_exceeded_by(edges) {
                    let batch = edge.index()..edges.min(edge.index() + cache::BATCH);
                    let ends = &rotations.tail[2 * batch.start..2 * batch.end];
                    progress.tick(batch.len())?;
                    cache::fetch(ends.iter().map(|&end| drawing.positions[end].x as u32));
                    grid.fetch_bends(batch);
                }
                drawing.add_edge(rotations, &[edge.forward()], &shape, &grid);
            }
            (drawing.turns, drawing.angles) = (shape.turns, shape.angles);
            drawing.certificate = Some(grid.face_numbers);
        } else {
            for route in pieces(rotations, vertices).iter() {
                drawing.add_edge(rotations, route, &shape, &grid);
                drawing.angles.extend(
                    [route[0], route[route.len() - 1].twin()].map_each(|dart| shape.angles[dart]),
                );
            }
            drawing.crossings = (rotations.vertex_count() - vertices) as u64;
            drawing.positions.truncate(vertices);
            drawing.count_turns();
        }
        progress.report(0.8)?;
        drawing.sizes = vec![Size::default(); vertices];
        drawing.measure();
        Ok(drawing)
    }

    /// Appends the polyline of an edge, which goes straight through the crossings between its pieces.
    #[inline]
    fn add_edge(&mut self, rotations: &RotationSystem, route: &[Dart], shape: &Shape, grid: &Grid) {
        self.points.push(self.positions[rotations.tail[route[0]]]);
        for piece in route {
            self.points.extend(grid.bends(piece.edge(), shape).iter().copied().map(point));
        }
        self.points.push(self.positions[rotations.head(route[route.len() - 1])]);
        self.point_offsets.push(self.points.len() as u32);
    }
}
