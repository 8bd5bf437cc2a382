//! Lanes, groups with a direction of their own, and the padding, size and title of a frame.

use serde_json::{Value, json};

use super::{drawn, edges, middles, nodes, span};

fn lane(id: &str, members: &[u32]) -> Value {
    json!({"id": id, "members": members, "labels": [{"text": id, "width": 50, "height": 14}], "layout": {"lane": true}})
}

#[test]
fn lanes_share_their_borders_as_listed_with_titles_at_their_start() {
    for (direction, along) in
        [(json!(null), 0), (json!("down"), 1), (json!("left"), 0), (json!("up"), 1)]
    {
        let groups = [lane("first", &[1, 4]), lane("idle", &[]), lane("last", &[0, 2, 3])];
        let pairs = [[0, 1], [1, 2], [2, 3], [3, 4], [0, 4], [3, 1]];
        let (drawing, json) = drawn(
            json!({"direction": direction, "nodes": nodes(5), "edges": edges(&pairs), "groups": groups}),
        );
        let lanes = json["groups"].as_array().unwrap();
        for pair in lanes.windows(2) {
            assert_eq!(span(&pair[0], along), span(&pair[1], along));
            assert_eq!(span(&pair[0], 1 - along)[1], span(&pair[1], 1 - along)[0]);
        }
        let start = usize::from(direction == "left" || direction == "up");
        for (lane, title) in lanes.iter().map(|lane| (lane, &lane["labels"][0])) {
            assert!((span(title, along)[start] - span(lane, along)[start]).abs() <= 3.0);
            let [own, all] = [title, lane].map(|item| span(item, 1 - along));
            assert!(own[1] - own[0] == 50.0 && (own[0] + own[1] - all[0] - all[1]).abs() <= 1.0);
        }
        assert_eq!(drawing.notes(), [] as [String; 0]);
    }
}

#[test]
fn nested_lanes_fill_their_parent_after_its_title() {
    let mut outer = lane("office", &[]);
    outer["groups"] = json!(["desk", "store"]);
    let groups = [lane("customer", &[0, 3]), outer, lane("desk", &[1]), lane("store", &[2])];
    let (_, json) = drawn(
        json!({"nodes": nodes(4), "edges": edges(&[[0, 1], [1, 2], [2, 3]]), "groups": groups}),
    );
    let [customer, office, desk, store] = [0, 1, 2, 3].map(|group| &json["groups"][group]);
    assert_eq!(span(customer, 0), span(office, 0));
    assert_eq!([span(desk, 1)[0], span(store, 1)[1]], span(office, 1));
    assert_eq!(span(desk, 0), [span(office, 0)[0] + 20.0, span(office, 0)[1]]);
}

#[test]
fn the_steps_of_a_lane_are_in_line_though_the_flow_leaves_it_between_them() {
    let groups = [lane("a", &[0, 2, 4]), lane("b", &[1, 3])];
    let pairs = [[0, 1], [1, 2], [2, 3], [3, 4]];
    let mut diagram = json!({"nodes": nodes(5), "edges": edges(&pairs), "groups": groups});
    for (node, height) in [(0, 70), (3, 80), (4, 40)] {
        diagram["nodes"][node]["height"] = height.into();
    }
    let y: Vec<i32> = middles(&drawn(diagram).0).iter().map(|at| at[1]).collect();
    assert_eq!(y, [y[0], y[1], y[0], y[1], y[0]]);
}

#[test]
fn an_edge_through_a_lane_passes_a_long_title_on_its_side() {
    for (direction, title) in [("right", "top-left"), ("right", "bottom"), ("left", "top-right")] {
        for ranks in [json!([]), json!([{"members": [0, 1]}])] {
            let mut groups = [lane("a", &[0]), lane("b", &[]), lane("c", &[1])];
            groups[1]["labels"][0]["width"] = 300.into();
            groups[1]["layout"]["title"] = title.into();
            let (drawing, json) = drawn(json!({
                "direction": direction, "nodes": nodes(2), "edges": edges(&[[0, 1]]),
                "groups": groups, "layout": {"ranks": ranks},
            }));
            let [low, high] = span(&json["groups"][1]["labels"][0], 0);
            let line = drawing.polyline(0).unwrap();
            let across = line.windows(2).max_by_key(|it| (it[0].y - it[1].y).abs()).unwrap();
            assert!(!(low..=high).contains(&across[0].x.into()), "{json}");
        }
    }
}

#[test]
fn a_branch_into_another_lane_leaves_a_diamond_with_one_bend() {
    let groups = [lane("a", &[0, 1]), lane("b", &[]), lane("c", &[2])];
    let mut diagram =
        json!({"nodes": nodes(3), "edges": edges(&[[0, 1], [0, 2]]), "groups": groups});
    diagram["nodes"][0]["shape"] = "diamond".into();
    assert_eq!(drawn(diagram).0.bends(), 1);
}

#[test]
fn a_group_at_whose_frame_an_edge_ends_is_no_lane() {
    let links = json!([{"source": 0, "target": 1, "target_group": "b"}]);
    let (drawing, _) = drawn(
        json!({"nodes": nodes(2), "edges": links, "groups": [lane("a", &[0]), lane("b", &[1])]}),
    );
    assert!(
        matches!(drawing.notes(), [note] if note.contains("no lanes") && note.ends_with("\"b\""))
    );
}

#[test]
fn a_group_runs_its_own_way_whatever_crosses_its_frame() {
    let ways = [("down", [0, 1]), ("right", [1, 0]), ("up", [0, -1]), ("left", [-1, 0])];
    for ((outer, around), (inner, own)) in ways.into_iter().flat_map(|a| ways.map(|b| (a, b))) {
        let groups = json!([{"id": "oven", "members": [1, 2, 3], "layout": {"direction": inner}}]);
        let pairs = [[0, 1], [1, 2], [2, 3], [3, 4]];
        let (drawing, _) = drawn(
            json!({"direction": outer, "nodes": nodes(5), "edges": edges(&pairs), "groups": groups}),
        );
        let at = middles(&drawing);
        let step = |[a, b]: [usize; 2]| [0, 1].map(|axis| (at[b][axis] - at[a][axis]).signum());
        assert_eq!([[1, 2], [2, 3]].map(step), [own; 2], "{inner} in {outer}");
        let ahead = |pair| step(pair)[0] * around[0] + step(pair)[1] * around[1];
        assert_eq!([[0, 1], [3, 4]].map(ahead), [1; 2], "{inner} in {outer}");
        // Across the flow, edges come straight through the frame.
        assert!(own[0] * around[0] + own[1] * around[1] < 0 || drawing.bends() == 0);
    }
}

#[test]
fn turned_groups_nest_deeply() {
    let group = |depth: u32| {
        let inner: Vec<_> = (depth < 59).then_some(format!("g{}", depth + 1)).into_iter().collect();
        let direction = ["down", "right"][depth as usize % 2];
        json!({"id": format!("g{depth}"), "members": [depth + 1], "groups": inner, "layout": {"direction": direction}})
    };
    let pairs: Vec<_> = (0..60).map(|node| [node, node + 1]).chain([[60, 0]]).collect();
    let groups: Vec<_> = (0..60).map(group).collect();
    let diagram =
        json!({"direction": "right", "nodes": nodes(61), "edges": edges(&pairs), "groups": groups});
    assert_eq!(drawn(diagram).0.notes(), [] as [String; 0]);
}

#[test]
fn a_group_that_holds_a_member_of_a_rank_set_keeps_the_direction_around_it() {
    let groups = json!([{"id": "g", "members": [0, 1], "layout": {"direction": "right"}}]);
    let (drawing, _) =
        drawn(json!({"direction": "down", "nodes": nodes(3), "edges": edges(&[[0, 1]]),
        "groups": groups, "layout": {"ranks": [{"members": [1, 2]}]}}));
    let at = middles(&drawing);
    assert!(at[0][1] < at[1][1] && at[1][1] == at[2][1]);
    assert!(matches!(drawing.notes(), [note] if note.contains("direction")));
}

#[test]
fn a_centred_title_lies_between_the_edges_that_enter_and_widens_nothing() {
    let width = |labels: Value| {
        let group =
            json!({"id": "g", "members": [2, 3], "labels": labels, "layout": {"title": "top"}});
        let links = edges(&[[0, 2], [1, 3]]);
        drawn(json!({"direction": "down", "nodes": nodes(4), "edges": links, "groups": [group]}))
            .0
            .width()
    };
    assert_eq!(width(json!([{"text": "Title", "width": 60, "height": 14}])), width(json!([])));
}

#[test]
fn a_frame_has_its_padding_its_least_size_and_its_title_where_asked() {
    let places = ["top-left", "top", "top-right", "bottom-left", "bottom", "bottom-right"];
    for direction in [json!(null), json!("down"), json!("left")] {
        for (index, place) in places.into_iter().enumerate() {
            let layout = json!({"padding": 45, "min_width": 400, "title": place});
            let group = json!({"id": "g", "members": [0, 1], "labels": [{"text": "Title"}], "layout": layout});
            let (_, json) = drawn(
                json!({"direction": direction, "nodes": nodes(2), "edges": edges(&[[0, 1]]), "groups": [group]}),
            );
            let (frame, title) = (&json["groups"][0], &json["groups"][0]["labels"][0]);
            let room = |item: &Value, axis| {
                [
                    span(item, axis)[0] - span(frame, axis)[0],
                    span(frame, axis)[1] - span(item, axis)[1],
                ]
            };
            assert!(
                (0..4).flat_map(|at| room(&json["nodes"][at / 2], at % 2)).all(|gap| gap >= 45.0)
            );
            assert_eq!(frame["width"], 400);
            let [left, right] = room(title, 0);
            assert!([left, (left - right).abs(), right][index % 3] <= 10.0, "{place} {direction}");
            assert!(room(title, 1)[index / 3] <= 4.0, "{place} {direction}");
        }
    }
}

#[test]
fn a_turned_frame_at_which_an_edge_ends_keeps_its_padding() {
    let group = json!({"id": "a", "members": [1], "layout": {"direction": "down", "padding": 13}});
    let (_, json) = drawn(json!({
        "direction": "left", "nodes": nodes(2), "groups": [group], "layout": {"rank_spacing": 3},
        "edges": [{"source": 0, "target": 1, "target_group": "a"}],
    }));
    assert!(span(&json["nodes"][1], 1)[0] - span(&json["groups"][0], 1)[0] >= 13.0);
}

#[test]
fn the_edges_that_cross_a_turned_frame_leave_a_point_the_side_that_its_own_edge_needs() {
    let (drawing, _) = drawn(json!({
        "direction": "down", "nodes": (0..5).map(|id| json!({"id": id})).collect::<Vec<_>>(),
        "edges": edges(&[[0, 1], [2, 1], [1, 3], [4, 1]]),
        "groups": [{"id": "a", "members": [0, 1], "layout": {"direction": "left"}}],
    }));
    assert!(drawing.polyline(0).unwrap().windows(2).all(|it| it[1].x <= it[0].x));
}
