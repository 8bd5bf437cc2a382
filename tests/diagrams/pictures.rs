//! Graphs of boxes that a person would draw in one way.

use orthobend::{Drawing, Graph, Options};

use super::{boxes, middles, read, verified};
use crate::support::{Flow, Random};

const WIDE: [f64; 2] = [100.0, 30.0];

fn most_bends(drawing: &Drawing) -> u32 {
    drawing.point_offsets().windows(2).map(|ends| ends[1] - ends[0] - 2).max().unwrap_or(0)
}

/// The share of the picture that the boxes cover.
fn fill(drawing: &Drawing) -> f64 {
    let covered: i32 = drawing.sizes().iter().map(|size| size.width * size.height).sum();
    f64::from(covered) / (f64::from(drawing.width()) * f64::from(drawing.height()))
}

fn are_in_line(middles: &[[i32; 2]]) -> bool {
    (0..2).any(|axis| middles.iter().all(|middle| middle[axis] == middles[0][axis]))
}

#[test]
fn branches_between_a_fork_and_a_join_lie_side_by_side() {
    for jobs in [5, 9, 14, 30] {
        let edges = (2..jobs + 2).flat_map(|job| [[0, job], [job, 1]]);
        let drawing = verified(&boxes(jobs + 2, WIDE, edges));
        assert!(are_in_line(&middles(&drawing)[2..]), "{jobs}");
        assert_eq!((most_bends(&drawing), drawing.crossings()), (1, 0), "{jobs}");
    }
}

#[test]
fn the_leaves_of_a_hub_leave_no_corner_empty() {
    for leaves in [12, 25, 50] {
        let drawing = verified(&boxes(leaves + 1, [150.0, 30.0], (1..=leaves).map(|v| [0, v])));
        assert!(fill(&drawing) >= 0.3, "{leaves}: {}", fill(&drawing));
        assert_eq!(most_bends(&drawing), 1, "{leaves}");
    }
}

#[test]
fn edges_from_several_hubs_to_a_chain_do_not_wind() {
    let feeds = (3..15).flat_map(|link| [0, 1, 2].map(|hub| [hub, link]));
    let drawing = verified(&boxes(15, WIDE, feeds.chain((4..15).map(|link| [link - 1, link]))));
    assert!(most_bends(&drawing) <= 3 && fill(&drawing) >= 0.1, "{}", fill(&drawing));
}

#[test]
fn children_lie_around_their_parent_in_the_order_of_the_input() {
    let graph = boxes(57, WIDE, (1..57).map(|child| [(child - 1) / 7, child]));
    let drawing = verified(&graph);
    for (parent, middle) in (0..8).zip(middles(&drawing)) {
        let bearing = |edge: u32| {
            let start = drawing.polyline(edge).unwrap()[0];
            f64::from(2 * start.y - middle[1]).atan2(f64::from(2 * start.x - middle[0]))
        };
        let next = |child: u32| 7 * parent + child % 7;
        let falls = (0..7).filter(|&child| bearing(next(child + 1)) < bearing(next(child)));
        assert_eq!(falls.count(), 1, "{parent}");
    }
}

#[test]
fn a_long_chain_folds_without_a_bend() {
    let drawing = verified(&boxes(40, WIDE, (1..40).map(|link| [link - 1, link])));
    let [width, height] = [drawing.width(), drawing.height()];
    assert!(width.max(height) <= 2 * width.min(height), "{width} by {height}");
    assert_eq!((drawing.bends(), drawing.length()), (0, 39 * 20));
}

#[test]
fn a_ring_has_no_long_edge() {
    let drawing = verified(&boxes(18, WIDE, (0..18).map(|link| [link, (link + 1) % 18])));
    assert_eq!((drawing.bends(), drawing.length()), (0, 18 * 20));
}

#[test]
fn a_binary_tree_is_tight_without_a_bend() {
    let drawing = verified(&boxes(63, WIDE, (1..63).map(|child| [(child - 1) / 2, child])));
    assert!(drawing.bends() == 0 && fill(&drawing) >= 0.2, "{}", fill(&drawing));
}

#[test]
fn a_box_without_a_given_size_grows_for_its_arrowheads() {
    let edges = [r#"{"source": "a", "target": "b"}"#; 12].join(",");
    let mut options = Options::new();
    options.nodes = orthobend::Nodes::Boxes;
    let drawing = orthobend::draw(&read(&format!(r#"{{"edges": [{edges}]}}"#)), &options).unwrap();
    let tips: Vec<_> = (0..12).map(|e| *drawing.polyline(e).unwrap().last().unwrap()).collect();
    for (index, a) in tips.iter().enumerate() {
        assert!(tips[..index].iter().all(|b| (a.x - b.x).abs() + (a.y - b.y).abs() >= 7));
    }
}

#[test]
fn a_graph_too_dense_to_planarize_is_drawn_in_a_readable_area() {
    let mut random = Random::new(1);
    let edges = (0..450).map(|edge| [edge / 3 + 1, random.below(edge / 3 + 1)]);
    let drawing = verified(&boxes(151, WIDE, edges));
    assert!(fill(&drawing) >= 0.025, "{}", fill(&drawing));
}

#[test]
fn a_hub_that_merges_its_edges_feeds_its_leaves_from_one_line() {
    let edges = (1..=16).map(|leaf| format!(r#"{{"source": 0, "target": {leaf}}}"#));
    let nodes = (0..=16).map(|id| format!(r#"{{"id": {id}, "width": 60, "height": 30}}"#));
    let [nodes, edges] = [nodes.collect::<Vec<_>>(), edges.collect()].map(|items| items.join(","));
    let text = format!(r#"{{"merge": true, "nodes": [{nodes}], "edges": [{edges}]}}"#);
    let drawing = verified(&read(&text));
    let mut starts: Vec<_> = (0..16).map(|edge| drawing.polyline(edge).unwrap()[0]).collect();
    starts.sort_by_key(|start| (start.x, start.y));
    starts.dedup();
    assert!(starts.len() <= 4 && drawing.junctions().len() >= 4, "{starts:?}");
}

#[test]
fn a_small_fan_is_merged_too() {
    for (leaves, is_inward) in (3..6).flat_map(|leaves| [(leaves, false), (leaves, true)]) {
        let edges = (1..=leaves).map(|leaf| if is_inward { [leaf, 0] } else { [0, leaf] });
        let mut graph = super::boxes(leaves + 1, [40.0, 30.0], edges);
        graph.set_merge_fans(true);
        let drawing = verified(&graph);
        let line = |edge| drawing.polyline(edge).unwrap();
        let at_hub = |edge| if is_inward { line(edge).last() } else { line(edge).first() };
        assert!((1..leaves).all(|edge| at_hub(edge) == at_hub(0)), "{leaves}");
        assert!(!drawing.junctions().is_empty());
    }
}

#[test]
fn labels_on_edges_between_points_keep_clear_of_them() {
    let labels = |width: u32| format!(r#"[{{"text": "", "width": {width}, "height": 15}}]"#);
    for widths in [[31, 23], [5, 90], [60, 60]] {
        let [first, last] = widths.map(labels);
        verified(&read(&format!(
            r#"{{"edges": [{{"source": 0, "target": 1, "labels": {first}}},
                {{"source": 1, "target": 2}}, {{"source": 2, "target": 0, "labels": {last}}}]}}"#
        )));
    }
}

#[test]
fn a_label_at_an_end_keeps_clear_of_the_jog_of_the_next_edge() {
    let graph = read(
        r#"{"nodes": [{"id": 0}, {"id": 1}, {"id": 2}, {"id": 3}],
            "edges": [{"source": 2, "source_group": 0, "target": 3,
                       "labels": [{"at": "target", "text": "", "width": 62}]},
                      {"source": 0, "target": 1}, {"source": 2, "target": 3}],
            "groups": [{"id": 0, "members": [0, 2]}]}"#,
    );
    let mut options = Options::new();
    options.nodes = orthobend::Nodes::Boxes;
    orthobend::verify(&graph, &orthobend::draw(&graph, &options).unwrap()).unwrap();
}

#[test]
fn a_sketch_gives_way_where_it_leaves_labels_no_room() {
    let graph = read(
        r#"{"edges": [{"source": 1, "target": 6},
              {"labels": [{"at": "target", "text": ""}], "source": 0, "target": 1},
              {"source": 2, "target": 6}, {"source": 2, "target": 5}, {"source": 2, "target": 7},
              {"labels": [{"at": "source", "height": 9, "width": 79}], "source": 1, "target": 6},
              {"source": 2, "target": 3}, {"source": 1, "target": 3},
              {"labels": [{"at": "source", "text": ""}], "source": 1, "target": 6},
              {"labels": [{"at": "source", "text": "", "width": 70}], "source": 1, "target": 7}],
            "groups": [{"id": 0}, {"id": 1}, {"groups": [3], "id": 2, "members": [2, 5, 6, 7]},
              {"id": 3, "members": [1, 3]}],
            "nodes": [{"x": 2, "y": 2.5}, {"x": 1.5, "y": 2}, {"x": 1, "y": 0}, {"x": 0, "y": 2},
              {"id": 5, "x": 0.3, "y": 0}, {"id": 6, "x": 0, "y": 1}, {"id": 7, "x": 1, "y": 0.3}],
            "sketch": true, "spacing": 2}"#,
    );
    let mut options = Options::new();
    options.compaction = orthobend::Compaction::Fast;
    orthobend::verify(&graph, &orthobend::draw(&graph, &options).unwrap()).unwrap();
}

#[test]
fn any_number_of_threads_draws_the_same() {
    let parts = boxes(40, WIDE, (0..60).map(|edge| [edge % 40, edge % 40 / 8 * 8 + edge * 5 % 7]));
    let flows = Flow::ALL.map(|flow| read(&flow.generate(40, 0).to_string()));
    let draw = |graph: &Graph, threads| {
        let mut options = Options::new();
        options.threads = threads;
        orthobend::draw(graph, &options).unwrap()
    };
    for graph in flows.iter().chain([&parts]) {
        assert_eq!(draw(graph, 1), draw(graph, 3));
    }
}
