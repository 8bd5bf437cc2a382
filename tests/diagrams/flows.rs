//! What a drawing in ranks shows of a graph's structure.

use orthobend::Direction::{self, Down, Left, Right, Up};
use orthobend::{Compaction, Drawing, Graph, Options, Setting, verify};
use serde_json::json;

use super::{drawn, edges, flow, middles, nodes, read, span, verified};
use crate::support::{Flow, Random};

/// By vertex: twice its middle across the direction, and along it.
fn in_flow(drawing: &Drawing, direction: Direction) -> Vec<[i32; 2]> {
    let turned = |[x, y]: [i32; 2]| match direction {
        Down => [x, y],
        Up => [x, -y],
        Right => [y, x],
        Left => [y, -x],
    };
    middles(drawing).into_iter().map(turned).collect()
}

#[test]
fn a_chain_is_straight_at_any_length() {
    for (count, direction) in [(12, Down), (12, Right), (7, Up), (300, Left), (10_000, Down)] {
        let drawing = verified(&flow(count, direction, (1..count).map(|step| [step - 1, step])));
        let at = in_flow(&drawing, direction);
        assert!(at.windows(2).all(|pair| pair[0][0] == pair[1][0] && pair[0][1] < pair[1][1]));
        assert_eq!(drawing.bends(), 0);
    }
}

#[test]
fn a_tree_has_levels_with_each_parent_amid_its_children_as_listed() {
    for (width, direction) in [(2, Down), (3, Right), (4, Up), (5, Left)] {
        let count = 1 + width + width * width + width * width * width;
        let graph = flow(count, direction, (1..count).map(|child| [(child - 1) / width, child]));
        let drawing = verified(&graph);
        let at = in_flow(&drawing, direction);
        for (parent, children) in at.iter().zip(at[1..].chunks(width as usize)) {
            assert!(children.windows(2).all(|pair| pair[0][0] < pair[1][0]), "{width}");
            assert!(
                children.iter().all(|child| child[1] == children[0][1] && child[1] > parent[1])
            );
            let middle = children[0][0].midpoint(children[children.len() - 1][0]);
            assert!((parent[0] - middle).abs() <= 2, "{width}");
        }
        assert_eq!(drawing.crossings(), 0);
    }
}

#[test]
fn in_a_large_uneven_tree_every_parent_of_three_or_more_is_amid_them() {
    let mut random = Random::new(0);
    let parents: Vec<u32> = (1..5_000).map(|child| random.below(child)).collect();
    let at = middles(&verified(&flow(5_000, Down, (1..).zip(&parents).map(|(v, &p)| [p, v]))));
    let mut families = vec![Vec::new(); at.len()];
    parents.iter().zip(&at[1..]).for_each(|(&p, child)| families[p as usize].push(child[0]));
    for (parent, children) in at.iter().zip(families).filter(|family| family.1.len() > 2) {
        let middle = children[0].midpoint(children[children.len() - 1]);
        assert!(children.is_sorted() && (parent[0] - middle).abs() <= 2, "{children:?}");
    }
}

#[test]
fn no_tree_has_a_crossing_however_it_is_listed() {
    for seed in 0..300 {
        let (random, mut options) = (&mut Random::new(seed), Options::new());
        let count = random.within(2..=if seed % 30 == 0 { 2_000 } else { 80 });
        let (names, order) = (random.permutation(count), random.permutation(count - 1));
        let (parents, is_inward) = (random.within(1..=count), random.percent(30));
        let edge = |index: u32| {
            let pair = [random.below(parents.min(index + 1)), index + 1].map(|v| names[v as usize]);
            if is_inward { [pair[1], pair[0]] } else { pair }
        };
        let graph = flow(count, [Down, Right][seed as usize % 2], order.into_iter().map(edge));
        options.compaction = if seed % 3 == 0 { Compaction::Fast } else { Compaction::Tight };
        let verdict = verify(&graph, &orthobend::draw(&graph, &options).unwrap()).unwrap();
        assert_eq!(verdict.crossings, 0, "{seed}");
    }
}

#[test]
fn branches_lie_evenly_about_the_line_from_their_split_to_their_join() {
    for jobs in [2, 3, 4, 9, 30] {
        let branches = (4..4 + jobs).flat_map(|job| [[1, job], [job, 2]]);
        let drawing = verified(&flow(4 + jobs, Down, branches.chain([[0, 1], [2, 3]])));
        let at = middles(&drawing);
        let (line, row) = at.split_at(4);
        assert!(line.iter().all(|step| step[0] == line[0][0]), "{jobs}");
        for (left, right) in row.iter().zip(row.iter().rev()) {
            assert!(left[1] == row[0][1] && (left[0] + right[0] - 2 * line[0][0]).abs() <= 4);
        }
        assert_eq!(drawing.crossings(), 0);
    }
}

#[test]
fn a_fork_and_a_join_use_their_flanks() {
    let drawing = verified(&flow(4, Down, [[0, 1], [0, 2], [1, 3], [2, 3]]));
    assert_eq!(drawing.bends(), 4);
}

#[test]
fn the_main_line_is_straight_past_early_exits_and_loops() {
    let line = (1..6).map(|step| [step - 1, step]);
    let drawing = verified(&flow(8, Down, line.chain([[1, 6], [2, 7], [4, 3]])));
    let at = middles(&drawing);
    assert!(at[..6].windows(2).all(|pair| pair[0][0] == pair[1][0] && pair[0][1] < pair[1][1]));
}

#[test]
fn unconnected_parts_lie_across_the_direction_as_listed() {
    for direction in [Down, Right, Up, Left] {
        let graph = flow(7, direction, [[0, 1], [2, 3], [3, 4], [5, 6]]);
        let at = in_flow(&verified(&graph), direction);
        assert!(at[0][0] < at[2][0] && at[2][0] < at[5][0]);
        assert!(at[0][1] == at[2][1] && at[2][1] == at[5][1]);
    }
}

#[test]
fn a_path_may_leave_a_group_and_return() {
    let groups = json!([{"id": "a", "members": [0, 2]}, {"id": "b", "members": [1]}]);
    let edges = edges(&[[0, 1], [1, 2]]);
    let (drawing, _) =
        drawn(json!({"direction": "right", "nodes": nodes(3), "edges": edges, "groups": groups}));
    assert!(middles(&drawing).windows(2).all(|pair| pair[0][0] + 120 < pair[1][0]));
}

#[test]
fn a_loop_in_a_group_is_cut_at_its_last_edge_and_the_frame_is_close() {
    let edges = edges(&[[0, 1], [1, 2], [2, 3], [3, 1], [3, 4]]);
    let groups = json!([{"id": "loop", "members": [1, 2, 3]}]);
    let (drawing, json) =
        drawn(json!({"direction": "down", "nodes": nodes(5), "edges": edges, "groups": groups}));
    assert!(middles(&drawing).windows(2).all(|pair| pair[0][1] + 60 < pair[1][1]));
    let ([left, right], [top, bottom]) = (span(&json["groups"][0], 0), span(&json["groups"][0], 1));
    assert!(right - left <= 120.0 && bottom - top <= 170.0, "{}", json["groups"]);
}

#[test]
fn ports_that_face_one_way_make_ranks_without_a_direction() {
    let mut nodes = nodes(7);
    let ports = json!([{"id": "in", "side": "left"}, {"id": "out", "side": "right"}]);
    nodes.iter_mut().for_each(|node| node["ports"] = ports.clone());
    let edge = |child: u32| json!({"source": (child - 1) / 2, "source_port": "out", "target": child, "target_port": "in"});
    let (drawing, _) = drawn(json!({"nodes": nodes, "edges": Vec::from_iter((1..7).map(edge))}));
    let at = middles(&drawing);
    assert!(at[1][0] == at[2][0] && at[3..].iter().all(|leaf| leaf[0] == at[3][0]));
    assert_eq!(drawing.crossings(), 0);
}

#[test]
fn a_straight_edge_from_a_port_across_the_direction_stays_straight() {
    let (mut nodes, mut edges) = (nodes(4), edges(&[[0, 1], [1, 2], [1, 3]]));
    nodes[1]["ports"] = json!([{"id": "side", "side": "right"}]);
    (edges[2]["source_port"], edges[2]["straight"]) = (json!("side"), json!(true));
    let (drawing, _) = drawn(json!({"direction": "down", "nodes": nodes, "edges": edges}));
    let at = middles(&drawing);
    assert!(drawing.polyline(2).unwrap().len() == 2 && at[0][1] < at[2][1], "{at:?}");
}

#[test]
fn a_lone_end_is_in_the_middle_of_its_side() {
    let graph = read(&Flow::Direction.generate(200, 0).to_string());
    let drawing = verified(&graph);
    let (at, mut sides) = (middles(&drawing), std::collections::BTreeMap::<_, Vec<_>>::new());
    for edge in 0..graph.edge_count() {
        let (line, ends) = (drawing.polyline(edge).unwrap(), graph.ends(edge).unwrap());
        let steps = [[line[0], line[1]], [line[line.len() - 1], line[line.len() - 2]]];
        for (node, [end, next]) in ends.into_iter().zip(steps) {
            let [x, y] = at[node as usize];
            let aside = if end.x == next.x { 2 * end.x - x } else { 2 * end.y - y };
            sides.entry((node, end.x.cmp(&next.x), end.y.cmp(&next.y))).or_default().push(aside);
        }
    }
    sides.retain(|_, ends| ends.len() == 1);
    assert!(sides.len() > 200 && sides.values().all(|ends| ends[0].abs() <= 2));
}

#[test]
fn a_decision_has_its_edges_at_its_tips_with_room_for_their_heads() {
    let mut graph = flow(5, Down, [[0, 1], [1, 2], [1, 3], [1, 4]]);
    graph.set_each(Setting::OUTLINE, 1, ["diamond"]).unwrap();
    graph.set(Setting::END_ROOM, 45).unwrap();
    let drawing = verified(&graph);
    let [x, y] = middles(&drawing)[1];
    for edge in 1..4 {
        let line = drawing.polyline(edge).unwrap();
        assert!(2 * line[0].x == x || 2 * line[0].y == y);
        assert!(line[line.len() - 1].y - line[line.len() - 2].y >= 45);
    }
}

#[test]
fn a_decision_that_returns_to_the_step_before_it_stays_in_line() {
    let widths = [40, 60, 100, 200].map(|step| [50, 60, 140].map(|decision| [step, decision]));
    for [step, decision] in widths.concat() {
        for labels in [json!([]), json!([{"text": "no", "width": 18, "height": 15}])] {
            let edges = edges(&[[0, 1], [1, 2], [2, 1], [2, 3]]);
            let mut diagram = json!({"direction": "down", "nodes": nodes(4), "edges": edges});
            diagram["nodes"][1]["width"] = step.into();
            diagram["nodes"][2]["width"] = decision.into();
            diagram["nodes"][2]["shape"] = "diamond".into();
            diagram["edges"][2]["labels"] = labels;
            let (drawing, json) = drawn(diagram);
            assert_eq!([0, 1, 3].map(|edge| drawing.polyline(edge).unwrap().len()), [2; 3]);
            let at = middles(&drawing);
            assert!(at.iter().all(|middle| middle[0] == at[0][0]), "{json}");
        }
    }
}

#[test]
fn a_label_at_an_end_lies_beside_its_own_half() {
    let label = |at: &str| json!({"text": "", "at": at, "width": 30, "height": 15});
    let edge = json!({"source": 0, "target": 1, "labels": [label("source"), label("target")]});
    for (direction, axis) in [("down", 1), ("right", 0)] {
        let (_, json) = drawn(json!({"direction": direction, "nodes": nodes(2), "edges": [edge]}));
        let middle = span(&json["nodes"][0], axis)[1].midpoint(span(&json["nodes"][1], axis)[0]);
        let labels = &json["edges"][0]["labels"];
        assert!(span(&labels[0], axis)[1] <= middle && middle <= span(&labels[1], axis)[0]);
    }
}

#[test]
fn a_labelled_loop_at_a_port_with_two_sides_does_not_cross_itself() {
    let graph = read(
        r#"{"direction": "down",
            "nodes": [{"id": 0, "width": 71, "ports": [{"id": "p", "side": ["left", "right"]}], "x": 763, "y": 617}],
            "edges": [{"source": 0, "target": 0, "source_port": "p",
                       "labels": [{"text": "t", "at": "target"}, {"text": "t", "width": 72}]},
                      {"source": 0, "target": 0, "labels": [{"text": "t"}]}]}"#,
    );
    verified(&graph);
}

#[test]
fn the_dogleg_of_a_loop_stays_clear_of_its_other_leg() {
    verified(&read(
        r#"{"direction": "right",
            "nodes": [{"id": 0, "height": 61, "x": 600, "y": 150,
                       "ports": [{"id": 1, "side": "left"}, {"id": 2, "side": "left"}]}],
            "edges": [{"source": 0, "target": 0, "target_port": 1, "labels": [{"text": "t"}]},
                      {"source": 0, "target": 0, "source_port": 2,
                       "labels": [{"text": "t", "height": 5, "at": "target"}]},
                      {"source": 0, "target": 0, "labels": [{"text": "t"}]}]}"#,
    ));
}

#[test]
fn a_labelled_loop_at_a_point_does_not_cross_itself() {
    verified(&read(
        r#"{"direction": "up", "nodes": [{"id": 0, "ports": [{"id": 0, "side": "top"}]}, {"id": 1}],
            "edges": [{"source": 0, "target": 0, "source_port": 0, "labels": [{"text": "t"}]},
                      {"source": 0, "target": 1}]}"#,
    ));
    verified(&read(
        r#"{"direction": "down",
            "nodes": [{"id": 0, "ports": [{"id": 0, "side": "bottom"}, {"id": 1, "side": "right"}]}],
            "edges": [{"source": 0, "target": 0, "target_port": 1, "labels": [{"text": "t"}]},
                      {"source": 0, "target": 0, "source_port": 0, "labels": [{"text": "t"}]}]}"#,
    ));
}

#[test]
fn an_end_does_not_slide_under_the_title_of_a_frame() {
    verified(&read(
        r#"{"direction": "up", "spacing": 5,
            "nodes": [{"id": 0, "width": 104.25}, {"id": 1}, {"id": 2, "width": 94.5}],
            "edges": [{"source": 0, "target": 1}, {"source": 0, "target": 2}],
            "groups": [{"id": 0, "labels": [{"text": "t", "width": 49.9}], "groups": [1]},
                       {"id": 1, "members": [0]}]}"#,
    ));
}

#[test]
fn no_edge_turns_back_to_reach_a_tip() {
    let (_, json) = drawn(json!({"direction": "up",
        "nodes": [{"id": 0}, {"id": 2}, {"id": 1, "width": 73, "layout": {"outline": "diamond"},
            "ports": [{"id": "either", "side": ["top", "bottom"]}, {"id": "top", "side": "top"}]}],
        "edges": [{"source": 0, "target": 1, "target_port": "top"},
            {"source": 1, "target": 2, "source_port": "either"}]}));
    assert_eq!(json["edges"][1]["points"][0][1], json["nodes"][2]["y"]);
}

/// Of the pairs that shared a rank: the share that now lie the other way round.
fn reshuffled(before: &Drawing, after: &Drawing) -> f64 {
    let (old, new) = (middles(before), middles(after));
    let pairs = (0..old.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    let pairs: Vec<_> = pairs.filter(|&(a, b)| old[a][1] == old[b][1]).collect();
    let is_swapped =
        |&&(a, b): &&(usize, usize)| (old[a][0] < old[b][0]) != (new[a][0] < new[b][0]);
    pairs.iter().filter(is_swapped).count() as f64 / pairs.len() as f64
}

#[test]
fn a_wider_box_or_one_more_leaf_does_not_reshuffle_the_picture() {
    let mut shares = Vec::new();
    for seed in 0..20 {
        let graph = read(&Flow::Direction.generate(40, seed).to_string());
        let (mut wider, mut longer, before) = (graph.clone(), graph.clone(), verified(&graph));
        wider.set_size(20, 200.0, 30.0).unwrap();
        assert_eq!(reshuffled(&before, &verified(&wider)), 0.0, "{seed}");
        let leaf = longer.add_vertices(1).unwrap();
        longer.set_size(leaf, 60.0, 30.0).unwrap();
        longer.add_edge(20, leaf).unwrap();
        shares.push(reshuffled(&before, &verified(&longer)));
    }
    assert!(shares.iter().sum::<f64>() / 20.0 <= 0.05, "{shares:?}");
}

#[test]
fn a_sketch_gives_ranks_and_orders() {
    let mut graph = flow(4, Down, [[0, 1], [0, 2], [0, 3]]);
    for (node, [x, y]) in (0..).zip([[100, 0], [200, 100], [0, 100], [100, 200]]) {
        graph.set_position(node, x.into(), y.into()).unwrap();
    }
    graph.set_sketch(true);
    let at = middles(&verified(&graph));
    assert!(at[2][0] < at[1][0] && at[1][1] == at[2][1] && at[3][1] > at[1][1], "{at:?}");
}

#[test]
fn crossings_grow_no_faster_than_the_diagram() {
    let crossings = |graph: Graph| verified(&graph).crossings();
    let sample = |boxes, seed| crossings(read(&Flow::Direction.generate(boxes, seed).to_string()));
    let (small, large) = ((0..10).map(|seed| sample(500, seed)).sum::<u64>(), sample(5_000, 10));
    assert!(4 * large <= 5 * small, "{large} and {small}");
}

#[test]
fn a_large_tree_reports_its_progress_through_its_columns() {
    // Its order and its columns need no search, which would report by itself.
    let graph = flow(40_000, Direction::Down, (1..40_000).map(|node| [(node - 1) / 3, node]));
    let mut reports = 0;
    let count = |fraction| {
        reports += u32::from((0.57..1.0).contains(&fraction));
        std::ops::ControlFlow::Continue(())
    };
    orthobend::draw_with_progress(&graph, &orthobend::Options::new(), count).unwrap();
    assert!(reports > 100, "{reports}");
}
