//! Graphs that are not planar.

use std::ops::ControlFlow;

use orthobend::{ErrorKind, Nodes, draw, draw_with_progress, limits};

use super::*;
use crate::support::{Random, sparse_edges};

fn petersen() -> Vec<[u32; 2]> {
    (0..5).flat_map(|i| [[i, (i + 1) % 5], [i, i + 5], [i + 5, (i + 2) % 5 + 5]]).collect()
}

#[test]
fn small_graphs_get_their_crossing_numbers() {
    let heawood =
        (0..14).map(|v| [v, (v + 1) % 14]).chain((0..7).map(|v| [2 * v, (2 * v + 5) % 14]));
    let cases = [
        ("K5", complete(5), 1),
        ("K3,3", bipartite(3, 3), 1),
        ("Petersen", petersen(), 2),
        ("K6", complete(6), 3),
        ("Heawood", heawood.collect(), 3),
        ("K4,4", bipartite(4, 4), 4),
    ];
    for (name, edges, expected) in cases {
        for seed in 0..20 {
            let drawing = drawn(&shuffled(&edges, seed));
            assert_eq!(drawing.crossings(), expected, "{name}, {seed}");
            assert!(!drawing.is_minimum());
        }
    }
}

#[test]
fn blocks_and_components_are_planarized_apart() {
    let shifted = |edges: Vec<[u32; 2]>, by: u32| edges.into_iter().map(move |e| e.map(|v| v + by));
    let edges =
        shifted(petersen(), 0).chain(shifted(complete(5), 9)).chain(shifted(bipartite(3, 3), 15));
    assert_eq!(drawn(&edge_list(edges.chain([[0, 0], [20, 21]]))).crossings(), 4);
}

#[test]
fn random_multigraphs_are_drawn() {
    let mut random = Random::new(5);
    for round in 0..300 {
        let vertices = 2 + round % 20;
        let edges: Vec<_> = (0..random.within(1..=3 * vertices))
            .map(|_| [(); 2].map(|()| random.below(vertices)))
            .collect();
        drawn(&edge_list(edges));
    }
    for vertices in [100, 700] {
        let ends = sparse_edges(vertices, &mut random);
        assert!(drawn(&edge_list(ends.as_chunks().0.to_vec())).crossings() > 0);
    }
}

#[test]
fn a_large_mesh_is_crossed_only_by_its_overpasses() {
    const SIDE: u32 = 60;
    let corners =
        (5..SIDE - 5).step_by(7).flat_map(|y| (5..SIDE - 5).step_by(9).map(move |x| y * SIDE + x));
    // Each is a knight's move, which passes one edge of the mesh.
    let overpasses: Vec<_> = corners.map(|corner| [corner, corner + SIDE + 2]).collect();
    let graph = shuffled(&[mesh(SIDE, SIDE), overpasses.clone()].concat(), 2);
    assert_eq!(drawn(&graph).crossings(), overpasses.len() as u64);

    let long_edge = [20 * SIDE + 20, 20 * SIDE + 40];
    assert_eq!(drawn(&shuffled(&[mesh(SIDE, SIDE), vec![long_edge]].concat(), 2)).crossings(), 19);
}

#[test]
fn a_mesh_keeps_its_shape_at_every_size() {
    for side in 8..=20 {
        let overpass = [3 * side + 2, 4 * side + 4];
        assert_eq!(
            drawn(&shuffled(&[mesh(side, side), vec![overpass]].concat(), 1)).crossings(),
            1
        );
    }
}

#[test]
fn a_long_moebius_ladder_needs_one_crossing_and_no_stack() {
    on_a_small_stack(|| {
        const RUNGS: u32 = 20_000;
        let rim = (0..2 * RUNGS).map(|v| [v, (v + 1) % (2 * RUNGS)]);
        let graph = edge_list(rim.chain((0..RUNGS).map(|v| [v, v + RUNGS])));
        assert_eq!(drawn(&graph).crossings(), 1);
    });
}

#[test]
fn a_strict_drawing_refuses_a_crossing_and_names_the_block() {
    let mut options = fast();
    options.strict = true;
    let graph = edge_list([vec![[6, 0]], bipartite(3, 3)].concat());
    let error = draw(&graph, &options).unwrap_err();
    assert_eq!((error.kind(), error.edge()), (ErrorKind::NotPlanar, Some(9)));
    // Neither the first edge of the block nor the last is to blame.
    let mut edges = bipartite(3, 3);
    let [source, target] = edges.pop().unwrap();
    edges.extend([[source, 6], [6, target], [6, 7], [7, target]]);
    assert_eq!(draw(&edge_list(edges), &options).unwrap_err().edge(), Some(9));
    assert!(error.to_string().contains("not planar"), "{error}");
}

#[test]
fn dense_graphs_are_refused() {
    let mut random = Random::new(9);
    let expander = (0..20_000).map(|_| [(); 2].map(|()| random.below(7_000))).collect();
    for edges in [complete(100), complete(500), bipartite(3, 5_000), expander] {
        let error = draw(&edge_list(edges), &fast()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains(&limits::CROSSINGS.to_string()), "{error}");
    }
}

#[test]
fn a_limit_of_no_crossings_is_a_limit_like_any_other() {
    for (most, side) in [(0, 3), (1, 4)] {
        let (mut graph, mut own) = (edge_list(bipartite(side, side)), limits::Limits::new());
        own.crossings = most;
        graph.set_limits(own).unwrap();
        for nodes in [Nodes::Points, Nodes::Boxes] {
            let mut options = fast();
            options.nodes = nodes;
            assert_eq!(draw(&graph, &options).unwrap_err().kind(), ErrorKind::Limit);
        }
    }
}

#[test]
fn planarizing_reports_its_progress_and_can_be_cancelled() {
    let torus = (0..200).flat_map(|v| [1, 13].map(|step| [v, (v + step) % 200]));
    let (graph, mut early) = (edge_list(torus), Vec::new());
    let result = draw_with_progress(&graph, &fast(), |fraction| {
        early.extend((early.last() != Some(&fraction)).then_some(fraction));
        if early.len() < 6 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Cancelled);
    assert!(early.len() == 6 && early.is_sorted() && early[5] < 0.3, "{early:?}");
}
