//! What `tight` makes of the freedom that costs no bend.

use orthobend::{Compaction, Drawing, Embedding, Graph, Options, Solver};

use super::judge::{options, verified};
use crate::support::Family;

fn graph_of(vertices: u32, edges: impl IntoIterator<Item = [u32; 2]>) -> Graph {
    let ends: Vec<u32> = edges.into_iter().flatten().collect();
    let mut graph = Graph::from_arrays(vertices, &ends, None).unwrap();
    graph.set_embedding(Embedding::Automatic);
    graph
}

fn path(vertices: u32) -> Graph {
    graph_of(vertices, (1..vertices).map(|vertex| [vertex - 1, vertex]))
}

#[track_caller]
fn tight(graph: &Graph) -> Drawing {
    let drawing = verified(graph, &Options::new());
    assert!(drawing.certificate().is_some());
    drawing
}

fn cells(drawing: &Drawing) -> f64 {
    f64::from(drawing.width() + 1) * f64::from(drawing.height() + 1)
}

fn aspect(drawing: &Drawing) -> f64 {
    f64::from(drawing.width() + 1) / f64::from(drawing.height() + 1)
}

#[test]
fn the_octahedron_has_no_edge_with_four_bends() {
    let pairs = (0..6).flat_map(|a| (0..a).map(move |b| [a, b]));
    let drawing = tight(&graph_of(6, pairs.filter(|[a, b]| a + b != 5)));
    assert_eq!(drawing.bends(), 12);
    assert_eq!(drawing.turns().iter().map(|turns| turns.left + turns.right).max(), Some(3));
}

#[test]
fn a_ring_has_no_long_edge() {
    for size in [8, 22, 24, 100, 20_000] {
        let drawing = tight(&graph_of(size, (0..size).map(|vertex| [vertex, (vertex + 1) % size])));
        assert!(drawing.length() <= u64::from(size + size / 10), "{size}: {}", drawing.length());
    }
}

#[test]
fn a_short_chain_is_straight_and_a_long_one_is_folded() {
    assert_eq!(tight(&path(5)).height(), 0);
    for size in [20, 30, 31, 1000, 50_000] {
        let drawing = tight(&path(size));
        assert!((1.0..=2.2).contains(&aspect(&drawing)), "{size}: {}", aspect(&drawing));
        assert!(cells(&drawing) <= 1.25 * f64::from(size), "{size}: {}", cells(&drawing));
        assert_eq!(drawing.length(), u64::from(size - 1));
    }
}

#[test]
fn a_complete_binary_tree_is_as_small_as_an_h_tree() {
    for (depth, h_tree) in [(5, 7 * 7), (6, 15 * 7), (9, 31 * 31)] {
        let size = (1 << depth) - 1;
        let drawing = tight(&graph_of(size, (1..size).map(|child| [(child - 1) / 2, child])));
        assert!(cells(&drawing) <= f64::from(h_tree), "{depth}: {}", cells(&drawing));
    }
}

#[test]
fn a_tree_that_hangs_from_a_cycle_is_as_tight_as_alone() {
    let tree = (1..1023).map(|child| [(child - 1) / 2, child]);
    let square = [[0, 1023], [1023, 1024], [1024, 1025], [1025, 1026], [1026, 1023]];
    assert!(cells(&tight(&graph_of(1027, tree.chain(square)))) <= 3.0 * 1027.0);
}

#[test]
fn a_large_random_tree_takes_few_cells() {
    let drawing = tight(&Family::Tree.generate(100_000, 0).unembedded());
    assert!(cells(&drawing) <= 30.0 * 100_000.0, "{}", cells(&drawing));
}

#[test]
fn a_large_series_parallel_graph_is_tightened_too() {
    let graph = Family::Sp.generate(100_000, 0).graph();
    let drawing = tight(&graph);
    assert!(cells(&drawing) <= 150.0 * f64::from(graph.vertex_count()), "{}", cells(&drawing));
    assert!(drawing.length() <= 5 * u64::from(graph.vertex_count()), "{}", drawing.length());
}

#[test]
fn tight_is_smaller_than_fast_in_every_family() {
    for family in Family::ALL.into_iter().filter(|&family| family != Family::Grid) {
        let total = |compaction| -> f64 {
            let options = options(Solver::Automatic, compaction);
            (0..10).map(|seed| cells(&verified(&family.generate(60, seed).graph(), &options))).sum()
        };
        let ratio = total(Compaction::Tight) / total(Compaction::Fast);
        assert!(ratio < 0.9, "{family:?}: {ratio}");
    }
}

#[test]
fn a_drawing_comes_near_the_wanted_aspect() {
    let triangles = (0..600).map(|vertex| [vertex, vertex / 3 * 3 + (vertex + 1) % 3]);
    for mut graph in [path(400), Family::Tree.generate(400, 1).graph(), graph_of(600, triangles)] {
        for wanted in [0.4, 1.0, 3.0] {
            graph.set_aspect(wanted).unwrap();
            let found = aspect(&tight(&graph));
            assert!((0.6..1.67).contains(&(found / wanted)), "{found} for {wanted}");
        }
    }
}
