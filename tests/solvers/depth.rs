//! No stage recurses on the depth of its input.

use orthobend::{Compaction, Graph, Method, Options, Solver};

use super::judge::{options, verified};
use crate::support::{Family, grid, on_a_small_stack};

/// The proven number of bends.
fn solved_in_linear_time(graph: &Graph) -> u64 {
    let drawing = verified(graph, &options(Solver::Automatic, Compaction::Fast));
    assert_eq!((drawing.method(), drawing.is_minimum()), (Method::SeriesParallel, true));
    assert_eq!(orthobend::count_bends(graph, &Options::new()), Ok(drawing.bends()));
    drawing.bends()
}

#[test]
fn a_tree_a_million_deep_is_solved_and_proven() {
    on_a_small_stack(|| {
        // Each rung of a ladder adds an S-node and a P-node.
        let graph = grid(2, 500_002).graph();
        assert_eq!(solved_in_linear_time(&graph), 0);
        let mut depths = Vec::new();
        for node in orthobend::explain(&graph, &Options::new()).unwrap().tree {
            depths.push(node.parent.map_or(0, |parent| depths[parent as usize] + 1));
        }
        let depth = depths.into_iter().max();
        assert!(depth >= Some(1_000_000), "the tree is only {depth:?} deep");
    });
}

#[test]
fn a_million_vertices_with_many_bends_are_solved_and_proven() {
    on_a_small_stack(|| {
        assert!(solved_in_linear_time(&Family::Deep.generate(1_000_000, 0).graph()) > 100_000);
    });
}

#[test]
fn a_path_of_a_million_vertices_is_folded() {
    on_a_small_stack(|| {
        let drawing = verified(&grid(1_000_000, 1).unembedded(), &Options::new());
        assert_eq!((drawing.bends(), drawing.length()), (0, 999_999));
        assert!(drawing.width().max(drawing.height()) < 1500);
    });
}

/// 256 KiB hold fewer than 33,000 return addresses.
#[test]
fn the_other_stages_do_not_recurse() {
    on_a_small_stack(|| {
        for plane in [Family::Deep.generate(100_000, 1), grid(2, 50_000), grid(3, 50_000)] {
            let tight = verified(&plane.graph(), &Options::new());
            let flow = verified(&plane.graph(), &options(Solver::Flow, Compaction::Fast));
            assert_eq!(tight.bends(), flow.bends());
            let fast = options(Solver::Automatic, Compaction::Fast);
            assert!(verified(&plane.unembedded(), &fast).is_minimum());
        }
    });
}
