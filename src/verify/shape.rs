//! Judges angles and bends that have no coordinates, and the proof that none are cheaper.
//!
//! The proof is that of [`certificate`](super::certificate), made general. The numbers of two faces
//! differ by at most the bend cost of an edge between them, or by any amount if that is straight.
//! Every shape that keeps the demands then costs at least
//!
//! ```text
//!   Σ over faces (length - 4)·π  -  Σ over fixed angles (angle - 1)·π
//! - Σ over vertices (the spare quarter turns)·(the greatest π at a corner that is not fixed)
//! ```

use super::wrong;
use crate::base::partition::Partition;
use crate::exact::shape::Shape;
use crate::graph::{Dart, Edge, Embedding, Graph, RotationSystem, Stars};
use crate::{Error, Result};

/// Checks that a shape can be drawn, that it has the graph's rotations, outer faces, straight edges and
/// fixed angles, and that its certificate proves its bends to be the cheapest. Takes linear time.
pub(crate) fn verify_shape(graph: &Graph, shape: &Shape) -> Result<()> {
    let numbers = shape.certificate().ok_or_else(|| wrong("the shape has no certificate"))?;
    let stars = stars_of(graph, shape)?;
    let bound =
        check_corners(graph, shape, &stars, numbers)? + check_faces(graph, shape, &stars, numbers)?;
    let cost = check_edges(graph, shape, numbers)?;
    if bound != cost {
        return Err(wrong(format!("the bends cost {cost}, but the certificate proves {bound}")));
    }
    Ok(())
}

fn fault(graph: &Graph, edge: Edge, words: &str) -> Error {
    wrong(format!("{} {words}", graph.edge_name(edge))).at_edge(edge)
}

/// The embedding that the shape states.
fn stars_of(graph: &Graph, shape: &Shape) -> Result<Stars> {
    let given = &graph.rotations;
    let (found, needed) = (shape.turns().len(), given.edge_count());
    if found != needed {
        return Err(wrong(format!("the shape has {found} edges, and the graph has {needed}")));
    }
    let rank: Vec<u32> = shape.ranks().iter().map(|&rank| rank.into()).collect();
    let mut taken = vec![0u8; given.vertex_count()];
    for dart in given.darts() {
        let (vertex, rank) = (given.tail[dart], rank[dart]);
        let is_free = rank < given.degree[vertex].min(4) && taken[vertex] >> rank & 1 == 0;
        if !is_free || graph.embedding() == Embedding::Given && rank != given.rank[dart] {
            let message = format!("the edges at {} are not in their order", graph.name(vertex));
            return Err(wrong(message).at_vertex(vertex));
        }
        taken[vertex] |= 1 << rank;
    }
    Ok(RotationSystem { rank, ..given.clone() }.stars())
}

/// Returns the corners' part of the bound.
fn check_corners(graph: &Graph, shape: &Shape, stars: &Stars, numbers: &[i32]) -> Result<i64> {
    let mut bound = 0;
    for vertex in graph.rotations.vertices().filter(|&vertex| !stars.of(vertex).is_empty()) {
        let (mut total, mut spare, mut greatest) = (0, 0, None);
        for &dart in stars.of(vertex) {
            let (angle, number) = (shape.angles()[dart], i64::from(numbers[dart]));
            let fixed = graph.fixed_angle(dart);
            if angle == 0 || fixed.is_some_and(|fixed| fixed != angle) {
                let words = format!("has an angle of {angle} at {}", graph.name(vertex));
                return Err(fault(graph, dart.edge(), &words).at_vertex(vertex));
            }
            total += i64::from(angle);
            if fixed.is_some() {
                bound -= i64::from(angle - 1) * number;
            } else {
                (spare, greatest) = (spare + i64::from(angle - 1), greatest.max(Some(number)));
            }
        }
        if total != 4 {
            let message = format!("the angles at {} make no full turn", graph.name(vertex));
            return Err(wrong(message).at_vertex(vertex));
        }
        bound -= spare * greatest.unwrap_or(0);
    }
    Ok(bound)
}

/// Returns the faces' part of the bound.
fn check_faces(graph: &Graph, shape: &Shape, stars: &Stars, numbers: &[i32]) -> Result<i64> {
    let (rotations, clockwise) = (&graph.rotations, stars.clockwise());
    let mut components = Partition::new(rotations.vertex_count());
    rotations.darts().for_each(|d| _ = components.join(rotations.tail[d].0, rotations.head(d).0));
    let mut component = |dart: Dart| components.find(rotations.tail[dart].0) as usize;
    // By component: the dart that the shape names as outer, and the last one that the graph does.
    let mut outer = vec![[None; 2]; rotations.vertex_count()];
    shape.outer_darts().iter().for_each(|&dart| outer[component(Dart(dart))][0] = Some(Dart(dart)));
    graph.outer.iter().for_each(|&dart| outer[component(dart)][1] = Some(dart));

    let (mut bound, mut is_walked) = (0, vec![false; clockwise.len()]);
    for first in rotations.darts() {
        let (mut dart, mut length, mut left_turns, mut found) = (first, 0, 0, [false; 2]);
        let named = outer[component(first)];
        while !std::mem::replace(&mut is_walked[dart], true) {
            let turns = shape.turns()[dart.edge()];
            let leftwards = i64::from(turns.left) - i64::from(turns.right);
            left_turns += if dart.is_forward() { leftwards } else { -leftwards };
            left_turns += 2 - i64::from(shape.angles()[dart]);
            (0..2).for_each(|i| found[i] |= named[i] == Some(dart));
            if numbers[dart] != numbers[first] {
                return Err(fault(graph, dart.edge(), "borders a face that has two numbers"));
            }
            (dart, length) = (clockwise[dart.twin()], length + 1);
        }
        let words = match found {
            _ if length == 0 => continue,
            [false, true] => "borders a face that is given as outer, and is not",
            [is_outer, _] if left_turns != if is_outer { -4 } else { 4 } || named[0].is_none() => {
                "borders a face that does not close"
            }
            [true, _] if numbers[first] != 0 => "borders an outer face whose number is not 0",
            _ => {
                bound += (length - 4) * i64::from(numbers[first]);
                continue;
            }
        };
        return Err(fault(graph, first.edge(), words));
    }
    Ok(bound)
}

/// Returns what the bends cost.
fn check_edges(graph: &Graph, shape: &Shape, numbers: &[i32]) -> Result<i64> {
    let (mut cost, mut bends) = (0, 0);
    for (edge, turns) in graph.rotations.edges().zip(shape.turns()) {
        let (count, price) = (turns.left + turns.right, graph.bend_cost(edge.0));
        let [left, right] = edge.darts();
        if graph.is_straight(edge.0) && count > 0 {
            return Err(fault(graph, edge, "was to be straight, and has a bend"));
        }
        if !graph.is_straight(edge.0) && numbers[left].abs_diff(numbers[right]) > price {
            let words = "lies between faces whose numbers differ by more than its bend cost";
            return Err(fault(graph, edge, words));
        }
        cost += i64::from(count) * i64::from(price);
        bends += u64::from(count);
    }
    if bends != shape.bends() {
        return Err(wrong(format!("there are {bends} bends, and not {}", shape.bends())));
    }
    Ok(cost)
}
