//! Planar graphs that bring neither rotations nor positions.

use orthobend::{Side, verify};

use super::*;
use crate::support::{Family, Random};

#[test]
fn small_graphs_get_the_fewest_bends_of_any_embedding() {
    let cube = (0..8).flat_map(|a| [1, 2, 4].map(|bit| [a, a ^ bit])).filter(|[a, b]| a < b);
    let octahedron = complete(6).into_iter().filter(|[a, b]| a / 2 != b / 2);
    let cases = [
        ("K2,3", bipartite(2, 3), 2),
        ("K4", complete(4), 4),
        ("3 by 3", mesh(3, 3), 0),
        ("cube", cube.collect(), 4),
        ("octahedron", octahedron.collect(), 12),
        ("a square with a chord", vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]], 2),
        ("two loops", vec![[0, 0], [0, 0]], 6),
    ];
    for (name, edges, expected) in cases {
        for seed in 0..20 {
            assert_eq!(drawn(&shuffled(&edges, seed)).bends(), expected, "{name}, {seed}");
        }
    }
}

#[test]
fn grids_and_ladders_are_straight() {
    for (columns, rows) in [(2, 2), (2, 3), (2, 9), (2, 500), (3, 40), (4, 4), (25, 30), (200, 200)]
    {
        assert_eq!(bends(&shuffled(&mesh(columns, rows), 7)), 0, "{columns} by {rows}");
    }
}

#[test]
fn leaves_hang_inside_a_cycle_only_to_save_bends() {
    // Two leaves outside a vertex make it a corner, and a cycle has a use for four.
    for length in [4, 5, 8] {
        let star = |v: u32| [[v, (v + 1) % length], [v, length + 2 * v], [v, length + 2 * v + 1]];
        let drawing = drawn(&edge_list((0..length).flat_map(star)));
        assert_eq!(drawing.bends(), 0, "{length}");
        if length == 4 {
            assert_eq!((drawing.width(), drawing.height()), (3, 3));
        }
    }
}

#[test]
fn the_same_graph_gives_the_same_drawing() {
    for edges in [complete(4), complete(7)] {
        assert_eq!(drawn(&edge_list(edges.clone())), drawn(&edge_list(edges)));
    }
}

#[test]
fn planar_graphs_get_no_crossing_and_fewer_bends_than_at_random() {
    for family in Family::ALL {
        let (mut chosen, mut generated) = (0, 0);
        for seed in 0..25 {
            let plane =
                family.generate(3 + 6 * seed as u32, seed).beside(&family.generate(5, seed));
            let drawing = drawn(&plane.unembedded());
            assert!(drawing.crossings() == 0 && drawing.is_minimum(), "{family:?} {seed}");
            chosen += drawing.bends();
            generated += bends(&plane.graph());
        }
        assert!(chosen <= generated, "{family:?}: {chosen} bends against {generated}");
    }
}

#[test]
fn a_given_outer_face_is_kept() {
    let mut random = Random::new(3);
    for (family, seed) in Family::ALL.into_iter().flat_map(|f| (0..10).map(move |seed| (f, seed))) {
        let mut graph = family.generate(20, seed).unembedded();
        let (edge, is_left) = (random.below(graph.edge_count()), random.percent(50));
        graph.set_outer_face(edge, if is_left { Side::Left } else { Side::Right }).unwrap();
        let drawing = drawn(&graph);
        let dart = 2 * edge as usize + usize::from(!is_left);
        assert_eq!(drawing.certificate().unwrap()[dart], 0, "{family:?} {seed}");
    }
    // Either side of an edge on the rim can be outside, by mirroring.
    for side in [Side::Left, Side::Right] {
        let mut graph = edge_list(mesh(4, 4));
        graph.set_outer_face(0, side).unwrap();
        assert_eq!(verify(&graph, &drawn(&graph)).unwrap().bends, 0);
    }
}

#[test]
fn deep_graphs_need_no_stack() {
    on_a_small_stack(|| {
        const LENGTH: u32 = 300_000;
        assert_eq!(bends(&edge_list((0..LENGTH).map(|v| [v, v + 1]))), 0);
        assert_eq!(bends(&edge_list((0..LENGTH).map(|v| [v, (v + 1) % LENGTH]))), 0);
        assert_eq!(bends(&shuffled(&mesh(2, LENGTH / 2), 1)), 0);
        assert_eq!(bends(&shuffled(&mesh(3, LENGTH / 3), 1)), 0);
        let square = |v: u32| [[v, v + 1], [v + 1, v + 3], [v, v + 2], [v + 2, v + 3]];
        assert_eq!(bends(&edge_list((0..LENGTH).step_by(3).flat_map(square))), 0);
    });
}
