//! Small drawings with boxes in which a reader expects one thing.

use orthobend::{Compaction, Drawing, Embedding, Graph, Size, Solver};

use super::judge::{options, verified};

/// Draws with both compactions, and checks that every box keeps its size.
fn drawings(sizes: &[[i32; 2]], edges: impl IntoIterator<Item = [u32; 2]>) -> [Drawing; 2] {
    let ends: Vec<_> = edges.into_iter().flatten().collect();
    let mut graph = Graph::from_arrays(sizes.len() as u32, &ends, None).unwrap();
    graph.set_embedding(Embedding::Automatic);
    for (vertex, &[width, height]) in (0..).zip(sizes) {
        graph.set_size(vertex, width.into(), height.into()).unwrap();
    }
    [Compaction::Tight, Compaction::Fast].map(|compaction| {
        let drawing = verified(&graph, &options(Solver::Automatic, compaction));
        let given: Vec<_> = sizes.iter().map(|&[width, height]| Size { width, height }).collect();
        assert_eq!(drawing.sizes(), given);
        drawing
    })
}

#[test]
fn two_boxes_lie_side_by_side_with_a_centred_edge() {
    for drawing in drawings(&[[60, 80]; 2], [[0, 1]]) {
        let mut ends: Vec<_> = drawing.polyline(0).unwrap().iter().map(|p| [p.x, p.y]).collect();
        ends.sort();
        assert_eq!(ends, [[60, 40], [80, 40]]);
        assert_eq!([drawing.width(), drawing.height()], [140, 80]);
    }
    let [tight, _] = drawings(&[[80, 60]; 2], [[0, 1]]);
    assert_eq!(tight.polyline(0).unwrap().iter().map(|p| p.y).collect::<Vec<_>>(), [30, 30]);
    assert_eq!([tight.width(), tight.height()], [180, 60]);
}

#[test]
fn six_edges_leave_a_large_box_straight() {
    let sizes = [&[[200, 200]][..], &[[30, 30]; 6]].concat();
    let [tight, fast] = drawings(&sizes, (1..=6).map(|leaf| [0, leaf]));
    assert_eq!((tight.bends(), tight.length()), (0, 6 * 20));
    // Without polish the two that share a side with another still turn away from it.
    assert!(fast.bends() <= 2);
}

#[test]
fn six_edges_at_a_small_box_need_two_bends() {
    let [tight, fast] = drawings(&[[30, 30]; 7], (1..=6).map(|leaf| [0, leaf]));
    assert_eq!(fast.bends(), 2);
    // Each further bend must pay for itself.
    let area = |drawing: &Drawing| drawing.width() * drawing.height();
    assert!(tight.bends() == 2 || tight.bends() <= 4 && area(&tight) < area(&fast));
}

#[test]
fn a_broad_tree_is_no_strip() {
    for drawing in drawings(&[[30, 30]; 111], (1..111).map(|child| [(child - 1) / 10, child])) {
        let [width, height] = [drawing.width(), drawing.height()];
        assert!(width.max(height) <= 2 * width.min(height), "{width} by {height}");
        assert_eq!(drawing.crossings(), 0);
    }
}

#[test]
fn parallel_edges_run_straight_and_evenly_spread() {
    for drawing in drawings(&[[40, 40]; 2], [[0, 1], [1, 0], [0, 1]]) {
        let mut lanes: Vec<_> = (0..3).map(|edge| drawing.polyline(edge).unwrap()[0].y).collect();
        lanes.sort();
        assert_eq!((drawing.bends(), lanes), (0, vec![10, 20, 30]));
    }
}
