//! Rank sets, edges within a rank, and the settings that order and space ranks.

use serde_json::{Value, json};

use super::{drawn, edges, middles, nodes, span};

fn flow(count: u32, pairs: &[[u32; 2]], layout: Value) -> Value {
    json!({"direction": "down", "nodes": nodes(count), "edges": edges(pairs), "layout": layout})
}

fn points(json: &Value, edge: usize) -> usize {
    json["edges"][edge]["points"].as_array().unwrap().len()
}

#[test]
fn a_set_shares_a_rank_even_across_parts_and_without_a_direction() {
    let mut diagram =
        flow(6, &[[0, 1], [1, 2], [3, 4]], json!({"ranks": [{"members": [2, 3, 5]}]}));
    diagram.as_object_mut().unwrap().remove("direction");
    let (drawing, _) = drawn(diagram);
    let y: Vec<i32> = middles(&drawing).iter().map(|at| at[1]).collect();
    assert!(y[0] < y[1] && y[1] < y[2] && y[3] < y[4] && [y[3], y[5]] == [y[2]; 2], "{y:?}");
    assert_eq!(drawing.notes(), [] as [String; 0]);
}

#[test]
fn the_first_and_the_last_rank_come_before_the_edges() {
    for alone in [false, true] {
        let ranks = json!([{"members": [2], "at": "first", "alone": alone}, {"members": [3], "at": "last"}]);
        let (drawing, _) =
            drawn(flow(6, &[[0, 1], [1, 2], [2, 4], [3, 5]], json!({"ranks": ranks})));
        let y: Vec<i32> = middles(&drawing).iter().map(|at| at[1]).collect();
        assert!(y.iter().all(|at| (y[2]..=y[3]).contains(at)), "{y:?}");
        assert!(!alone || y.iter().filter(|&&at| at == y[2]).count() == 1);
    }
}

#[test]
fn an_ordered_set_lies_as_listed_at_the_price_of_crossings() {
    let ranks = json!([{"members": [0, 1], "ordered": true}, {"members": [3, 2], "ordered": true}]);
    let (drawing, _) = drawn(flow(4, &[[0, 2], [1, 3]], json!({"ranks": ranks})));
    let at = middles(&drawing);
    assert!(at[0][0] < at[1][0] && at[3][0] < at[2][0]);
    assert_eq!(drawing.crossings(), 1);
}

#[test]
fn sets_that_cannot_all_hold_give_way_and_are_named() {
    let ends = json!([{"members": [0, 1], "at": "first"}, {"members": [1, 2], "at": "last"}]);
    let orders =
        json!([{"members": [0, 1], "ordered": true}, {"members": [1, 0], "ordered": true}]);
    for (ranks, named) in [(ends, "set 1 (node 1, node 2)"), (orders, "set 1 (node 1, node 0)")] {
        let (drawing, _) = drawn(flow(4, &[[0, 3]], json!({"ranks": ranks})));
        let [note] = drawing.notes() else { panic!("{:?}", drawing.notes()) };
        assert!(note.ends_with(named), "{note}");
        let at = middles(&drawing);
        assert_eq!(at[0][1], at[1][1]);
    }
}

#[test]
fn edges_between_neighbours_in_a_rank_are_straight_and_point_along_it() {
    for direction in ["down", "right", "up", "left"] {
        let pairs = [[3, 1], [1, 0], [0, 2], [2, 0], [4, 0]];
        let mut diagram = flow(5, &pairs, json!({"ranks": [{"members": [0, 1, 2, 3]}]}));
        diagram["direction"] = direction.into();
        diagram["edges"][0]["labels"] = json!([{"text": "first"}, {"text": "1", "at": "target"}]);
        diagram["edges"][3]["labels"] = json!([{"text": "back"}]);
        let (drawing, _) = drawn(diagram);
        let (at, across) = (middles(&drawing), usize::from(["right", "left"].contains(&direction)));
        assert!([3, 1, 0, 2].map(|node| at[node][across]).is_sorted(), "{direction}");
        assert_eq!(drawing.bends(), 0, "{direction}");
    }
}

#[test]
fn an_edge_past_a_node_of_its_rank_goes_round_with_two_bends() {
    let ranks = json!([{"members": [0, 1, 2], "ordered": true}]);
    let mut diagram = flow(3, &[[0, 1], [1, 2], [0, 2]], json!({"ranks": ranks}));
    for labels in [json!([]), json!([{"text": "skip"}, {"text": "*", "at": "target"}])] {
        diagram["edges"][2]["labels"] = labels;
        let (drawing, json) = drawn(diagram.clone());
        assert_eq!([0, 1, 2].map(|edge| points(&json, edge)), [2, 2, 4]);
        assert_eq!(drawing.crossings(), 0);
    }
}

#[test]
fn a_junction_between_two_parents_sends_both_children_down() {
    let pairs = [[0, 2], [2, 1], [2, 3], [2, 4]];
    let mut diagram = flow(5, &pairs, json!({"ranks": [{"members": [0, 1, 2]}]}));
    diagram["nodes"][2] = json!({"id": 2});
    let (drawing, json) = drawn(diagram);
    assert_eq!([points(&json, 0), points(&json, 1), drawing.crossings() as usize], [2, 2, 0]);
}

#[test]
fn hairpins_at_one_node_nest() {
    for hub in [0, 4, 11] {
        let pairs: Vec<_> = (0..12).filter(|&leaf| leaf != hub).map(|leaf| [hub, leaf]).collect();
        let ranks = json!([{"members": (0..12).collect::<Vec<_>>(), "ordered": true}]);
        let (drawing, _) =
            drawn(flow(12, &[&pairs[..], &pairs[..3]].concat(), json!({"ranks": ranks})));
        assert_eq!(drawing.crossings(), 0, "{hub}");
    }
}

#[test]
fn an_edge_within_a_rank_goes_round_a_frame_that_is_in_its_way() {
    let ranks = json!([{"members": [0, 1, 2], "ordered": true}]);
    let mut diagram = flow(5, &[[0, 2], [1, 3], [3, 4]], json!({"ranks": ranks}));
    diagram["groups"] = json!([{"id": "between", "members": [1, 3, 4]}]);
    let (drawing, json) = drawn(diagram);
    assert_eq!((drawing.notes().len(), points(&json, 0)), (0, 4));
}

#[test]
fn the_rank_spacing_is_the_gap_between_rows_and_the_spacing_that_within_one() {
    for (spacing, rank_spacing) in [(8.0, 108.0), (90.0, 10.0)] {
        let layout = json!({"spacing": spacing, "rank_spacing": rank_spacing});
        let (_, json) = drawn(flow(4, &[[0, 1], [2, 3]], layout));
        let gap = |a: usize, b: usize, axis| {
            span(&json["nodes"][b], axis)[0] - span(&json["nodes"][a], axis)[1]
        };
        assert_eq!([gap(0, 2, 0), gap(0, 1, 1)], [spacing, rank_spacing]);
    }
}

#[test]
fn a_clearance_narrows_the_channels_and_leaves_the_boxes_apart() {
    let pairs: Vec<_> = (1..8).map(|child| [0, child]).chain([[0, 8], [4, 8]]).collect();
    let [wide, narrow] =
        [json!({}), json!({"clearance": 6})].map(|it| drawn(flow(9, &pairs, it)).0);
    assert!(narrow.height() < wide.height() && narrow.width() <= wide.width());
}

#[test]
fn a_given_order_holds_at_the_price_of_crossings() {
    // 2 and 3 would rather lie beside 4, and 1 beside 5.
    let pairs = [[6, 4], [6, 0], [6, 5], [0, 1], [0, 2], [0, 3], [4, 3], [5, 1]];
    let (free, _) = drawn(flow(7, &pairs, json!({})));
    assert_eq!(free.crossings(), 0);
    let (given, _) = drawn(flow(7, &pairs, json!({"order": "given"})));
    let at = middles(&given);
    assert!([4, 0, 5].map(|v| at[v][0]).is_sorted() && [1, 2, 3].map(|v| at[v][0]).is_sorted());
    assert!(given.crossings() > 0);
}

#[test]
fn a_path_of_heavy_edges_is_one_line() {
    let line = [[0, 1], [1, 2], [2, 3], [3, 4]];
    let sides = [[0, 5], [5, 2], [1, 6], [6, 7], [7, 8], [8, 4], [2, 9], [10, 3]];
    for shape in ["box", "circle", "diamond"] {
        let mut diagram = flow(11, &[&line[..], &sides].concat(), json!({}));
        (0..4).for_each(|edge| diagram["edges"][edge]["layout"] = json!({"weight": 10}));
        (0..11).for_each(|node| diagram["nodes"][node]["shape"] = shape.into());
        let (drawing, json) = drawn(diagram);
        let at = middles(&drawing);
        assert!(at[..5].iter().all(|step| step[0] == at[0][0]), "{shape}: {at:?}");
        assert!((0..4).all(|edge| points(&json, edge) == 2), "{shape}");
    }
}

#[test]
fn an_edge_advances_its_least_ranks_even_where_they_are_empty() {
    let gap = |min_ranks: u32| {
        let mut diagram = flow(2, &[[0, 1]], json!({}));
        diagram["edges"][0]["layout"] = json!({"min_ranks": min_ranks});
        let (_, json) = drawn(diagram);
        span(&json["nodes"][1], 1)[0] - span(&json["nodes"][0], 1)[1]
    };
    assert_eq!([0, 1, 2, 5].map(gap), [-30.0, 20.0, 40.0, 100.0]);
}

#[test]
fn a_free_edge_moves_no_node_that_others_hold() {
    let mut diagram = flow(3, &[[0, 1], [0, 2], [1, 2]], json!({}));
    diagram["edges"][2]["free"] = true.into();
    let (drawing, json) = drawn(diagram);
    assert_eq!((middles(&drawing)[1][1], points(&json, 2)), (middles(&drawing)[2][1], 2));
}

#[test]
fn a_hidden_edge_leaves_the_middle_of_a_side_to_one_that_shows() {
    let mut diagram = flow(2, &[[0, 1], [0, 1]], json!({}));
    diagram["edges"][0]["layout"] = json!({"hidden": true});
    let (drawing, _) = drawn(diagram);
    assert!(drawing.polyline(1).unwrap().iter().all(|at| 2 * at.x == middles(&drawing)[0][0]));
}

#[test]
fn a_fixed_box_crowds_its_ends_and_grows_only_if_they_cannot_fit() {
    for (direction, side, fits) in
        [(json!("down"), 22, true), (json!(null), 22, true), (json!("down"), 4, false)]
    {
        let pairs: Vec<_> = (1..17).map(|leaf| [0, leaf]).collect();
        let mut diagram =
            json!({"direction": direction, "nodes": nodes(17), "edges": edges(&pairs)});
        diagram["nodes"][0] =
            json!({"id": 0, "width": side, "height": side, "layout": {"fixed_size": true}});
        let (drawing, _) = drawn(diagram);
        let size = drawing.sizes()[0];
        assert_eq!([size.width, size.height] == [side; 2], fits);
        assert_eq!(drawing.notes().iter().any(|note| note.contains("fixed_size")), !fits);
    }
}

#[test]
fn a_cycle_of_groups_turns_no_edge_inside_one_of_them() {
    let pairs = [[2, 5], [0, 0], [5, 9], [2, 3], [1, 2], [4, 8]];
    let mut diagram = flow(10, &pairs, json!({"ranks": [{"members": [7, 6, 9]}]}));
    diagram["edges"][1]["source_group"] = 2.into();
    diagram["groups"] = json!([
        {"id": 0, "members": [0, 4, 9], "groups": [1]}, {"id": 1, "members": [5, 6]},
        {"id": 2}, {"id": 3, "members": [1, 8]},
    ]);
    // With these positions the groups come to follow one another.
    diagram["direction"] = "up".into();
    for (node, at) in [(2, [0.0, 0.0]), (3, [0.3, 2.3])] {
        diagram["nodes"][node]["x"] = at[0].into();
        diagram["nodes"][node]["y"] = at[1].into();
    }
    let at = middles(&drawn(diagram).0);
    assert!(at[9][1] < at[5][1]);
}

#[test]
fn edges_that_go_round_the_nodes_of_their_rank_do_not_count_toward_the_limit_of_crossings() {
    let pairs: Vec<_> = (1..30).map(|leaf| [0, leaf]).collect();
    let members: Vec<u32> = (0..30).collect();
    let diagram = flow(30, &pairs, json!({"ranks": [{"members": members}]}));
    let mut graph = super::read(&diagram.to_string());
    let mut limits = graph.limits();
    limits.crossings = 1;
    graph.set_limits(limits).unwrap();
    assert_eq!(super::verified(&graph).crossings(), 0);
}
