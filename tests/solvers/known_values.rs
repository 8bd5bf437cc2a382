//! Graphs whose answers are known without any solver.

use orthobend::{Compaction, ErrorKind, Graph, Options, Solver};

use super::judge::{has_bends, options, verified};
use crate::support::{Plane, Random, grid};

/// A simple graph from the clockwise neighbours of each vertex.
fn from_neighbours<const DEGREE: usize>(neighbours: &[[u32; DEGREE]]) -> Plane {
    let pairs = (0..).zip(neighbours).flat_map(|(a, others)| others.map(|b| (a, b)));
    let edges: Vec<_> = pairs.filter(|(a, b)| a < b).collect();
    let dart = |a: u32, b: u32| {
        let edge = edges.iter().position(|&edge| edge == (a.min(b), a.max(b))).unwrap();
        2 * edge as u32 + u32::from(a > b)
    };
    Plane::new((0..).zip(neighbours).map(|(a, others)| others.map(|b| dart(a, b))), vec![0])
}

fn cycle(length: u32) -> Plane {
    Plane::new((0..length).map(|i| [2 * i, 2 * ((i + length - 1) % length) + 1]), vec![0])
}

#[test]
fn the_octahedron_needs_12_bends() {
    let neighbours =
        [[1, 2, 3, 4], [0, 4, 5, 2], [0, 1, 5, 3], [0, 2, 5, 4], [0, 3, 5, 1], [4, 3, 2, 1]];
    has_bends(&from_neighbours(&neighbours), 12);
}

#[test]
fn k4_needs_4_bends() {
    has_bends(&from_neighbours(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]), 4);
}

#[test]
fn a_cycle_needs_four_corners_and_so_a_lone_loop_3_bends() {
    for (length, bends) in [(1, 3), (2, 2), (3, 1), (4, 0), (5, 0), (100, 0)] {
        has_bends(&cycle(length), bends);
    }
}

#[test]
fn a_grid_gets_its_natural_drawing() {
    for (columns, rows) in [(1, 7), (2, 2), (3, 3), (2, 9), (5, 8), (10, 10), (40, 40)] {
        let plane = grid(columns, rows).shuffled(&mut Random::new(0));
        has_bends(&plane, 0);
        for graph in [plane.graph(), plane.with_outer(&[]).graph(), plane.unembedded()] {
            let drawing = verified(&graph, &Options::new());
            let mut sides = [drawing.width(), drawing.height()].map(|side| side as u32 + 1);
            sides.sort_unstable();
            assert_eq!((sides, drawing.length()), ([columns, rows], plane.edge_count().into()));
        }
    }
}

#[test]
fn the_empty_graph_and_isolated_vertices_are_drawn() {
    for count in [0, 1, 2, 50] {
        has_bends(&Plane::new(vec![[]; count], vec![]), 0);
    }
}

#[test]
fn two_triangles_each_keep_their_bend() {
    has_bends(&cycle(3).beside(&cycle(3)), 2);
}

#[test]
fn components_are_packed_roughly_square() {
    let squares = (0..100).fold(Plane::default(), |all, _| all.beside(&cycle(4)));
    for compaction in [Compaction::Fast, Compaction::Tight] {
        let drawing = verified(&squares.graph(), &options(Solver::Automatic, compaction));
        let (width, height) = (drawing.width(), drawing.height());
        assert!(width <= 2 * height && height <= 2 * width, "{width} by {height}");
        // Each square covers 4 grid points, or 9 with a free line beside it.
        assert!((width + 1) * (height + 1) <= 1200, "{width} by {height}");
    }
}

#[test]
fn a_degree_above_4_has_no_shape_of_points() {
    let star = Graph::from_arrays(6, &[0, 3, 1, 3, 2, 3, 4, 3, 5, 3], None).unwrap();
    let error = orthobend::shape(&star, &Options::new()).unwrap_err();
    assert_eq!((error.kind(), error.vertex()), (ErrorKind::NeedsBox, Some(3)));
}
