//! Cells that are not square, which no drawing of points has.

use super::*;
use crate::exact::compact::Grid;
use crate::exact::shape::Solution;
use crate::graph::Graph;
use crate::options::Solver;

/// The width over the height of a path or a ring whose cells have this size.
fn aspect_with(pitch: [i64; 2], vertices: u32, edges: u32) -> f64 {
    let ends: Vec<u32> = (0..edges).flat_map(|edge| [edge, (edge + 1) % vertices]).collect();
    let graph = Graph::from_arrays(vertices, &ends, None).unwrap();
    let plane = PlaneGraph { outer: vec![Dart(0)], ..PlaneGraph::of(&graph) };
    let (aim, progress) = (Aim { pitch, ..Aim::of_points(1.5) }, &mut Progress::silent());
    let solution = Solution::of_valid(&plane, Solver::Automatic, progress).unwrap();
    let (mut shape, mut effort) =
        (solution.into_shape(&plane, progress).unwrap(), Effort::for_size(100));
    reshape(&plane, &mut shape, &aim, Threads::ONE, &mut effort, progress).unwrap();
    let grid = Grid::new(&plane, &shape, &aim, Threads::ONE, &mut effort, progress).unwrap();
    let cells = |axis: usize| grid.vertices().map(|point| point[axis] + 1).max().unwrap();
    f64::from(cells(0)) * pitch[0] as f64 / (f64::from(cells(1)) * pitch[1] as f64)
}

#[test]
fn the_pitch_decides_the_proportions() {
    for pitch in [[140, 50], [50, 140], [300, 30]] {
        for (vertices, edges) in [(30, 29), (200, 199), (24, 24)] {
            let aspect = aspect_with(pitch, vertices, edges);
            assert!((0.75..=3.0).contains(&aspect), "{aspect} for {edges} edges at {pitch:?}");
        }
    }
}
