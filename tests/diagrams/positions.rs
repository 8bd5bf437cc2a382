//! What a drawing keeps of the positions that it was given.

use orthobend::{Drawing, Graph};

use super::{boxes, middles, read, verified, write};
use crate::support::{Flow, Random};

/// The share of the orders, left to right and top to bottom, that are the other way round.
fn swapped(old: &[[i32; 2]], new: &[[i32; 2]]) -> f64 {
    let pairs = (0..old.len()).flat_map(|a| (0..a).flat_map(move |b| [(a, b, 0), (a, b, 1)]));
    let way =
        |at: &[[i32; 2]], (a, b, axis): (usize, usize, usize)| (at[a][axis] - at[b][axis]).signum();
    let swaps = pairs.clone().filter(|&pair| way(old, pair) * way(new, pair) < 0).count();
    swaps as f64 / pairs.count() as f64
}

fn random_boxes(count: u32, edges: u32, seed: u64) -> Graph {
    let mut random = Random::new(seed);
    let edge = |edge: u32| [edge % (count - 1) + 1, random.below(edge % (count - 1) + 1)];
    boxes(count, [60.0, 30.0], (0..edges).map(edge))
}

fn fed_back(graph: &Graph, drawing: &Drawing) -> Drawing {
    verified(&read(&write(graph, drawing)))
}

#[test]
fn a_drawing_that_is_fed_back_stays_as_it_is() {
    let free = (0..6).map(|seed| random_boxes(20, 20 + 5 * seed, seed.into()));
    for graph in free.chain(Flow::ALL.map(|flow| read(&flow.generate(30, 1).to_string()))) {
        let first = verified(&graph);
        assert_eq!(swapped(&middles(&first), &middles(&fed_back(&graph, &first))), 0.0);
    }
}

#[test]
fn positions_say_which_way_up_a_shape_lies() {
    let corners = [[0, 0], [300, 0], [300, 200], [0, 200]];
    for turn in 0..4 {
        let mut graph = boxes(4, [60.0, 30.0], [[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]]);
        let given: Vec<[i32; 2]> = (0..4).map(|corner| corners[(corner + turn) % 4]).collect();
        (0..).zip(&given).for_each(|(v, at)| {
            graph.set_position(v, at[0].into(), at[1].into()).unwrap();
        });
        assert_eq!(swapped(&given, &middles(&verified(&graph))), 0.0, "{turn}");
    }
}

#[test]
fn a_sketch_keeps_what_is_left_of_and_above_what() {
    let mut random = Random::new(3);
    let mut near = |at: u32| (100 * at + random.below(140)) as i32;
    let given: Vec<[i32; 2]> = (0..36).map(|vertex| [near(vertex % 6), near(vertex / 6)]).collect();
    let roads = (0..30).flat_map(|v| [[v, v + 6], [v / 5 * 6 + v % 5, v / 5 * 6 + v % 5 + 1]]);
    let mut graph = boxes(
        36,
        [60.0, 30.0],
        roads.step_by(4).chain((7..36).map(|v| [v - 7, v]).filter(|e| e[1] % 6 > 0)),
    );
    (0..)
        .zip(&given)
        .for_each(|(v, at)| graph.set_position(v, at[0].into(), at[1].into()).unwrap());
    graph.set_sketch(true);
    let share = swapped(&given, &middles(&verified(&graph)));
    assert!(share <= 0.12, "{share}");
}

#[test]
fn a_new_leaf_moves_little() {
    let mut total = 0.0;
    for seed in 0..10 {
        let earlier = random_boxes(25, 32, seed);
        let (before, mut edited) = (verified(&earlier), earlier.clone());
        let leaf = edited.add_vertices(1).unwrap();
        edited.set_size(leaf, 60.0, 30.0).unwrap();
        edited.add_edge(2 * seed as u32, leaf).unwrap();
        edited.start_from(&earlier, &before).unwrap();
        total += swapped(&middles(&before), &middles(&verified(&edited)));
    }
    assert!(total <= 10.0 * 0.03, "{total}");
}
