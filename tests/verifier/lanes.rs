//! Drawings with lanes and the other settings of groups: a right one, and that one with each fault.

use serde_json::{Value, json};

use super::demands::{node, right, wrong};
use super::ranks::{UNFORCED, edge, unmarked};

fn frame(id: &str, members: &[&str], [x, y, width, height]: [i32; 4], layout: Value) -> Value {
    json!({"id": id, "members": members, "x": x, "y": y, "width": width, "height": height, "layout": layout})
}

/// Three lanes that fill a pool, and an edge from the first through the second to the third.
fn pool() -> Value {
    let lane = |id, member, y| frame(id, &[member], [0, y, 300, 100], json!({"lane": true}));
    let mut pool = frame("pool", &[], [0, 0, 300, 300], json!({}));
    pool["groups"] = json!(["one", "two", "three"]);
    json!({
        "spacing": 20,
        "nodes": [node("a", 50, 30), node("b", 50, 130), node("c", 200, 230)],
        "edges": [edge("a", "c", json!([[90, 50], [220, 50], [220, 230]]))],
        "groups": [lane("one", "a", 0), lane("two", "b", 100), lane("three", "c", 200), pool],
    })
}

#[test]
fn lanes_lie_side_by_side_and_may_share_borders() {
    let pool = &pool();
    right(pool, &[("/groups/0/height", json!(80))]);
    wrong(pool, &[("/groups/0/height", json!(79))], "lie more than the spacing apart");
    wrong(pool, &[("/groups/0/height", json!(101))], "cross");
    wrong(pool, &[("/groups/3/width", json!(299))], "cross");
    wrong(
        pool,
        &[("/groups/1/width", json!(299))],
        r#"group "one" and group "two" do not start and end together"#,
    );
    wrong(pool, &[("/direction", json!("down"))], "do not start and end together");
    wrong(pool, &[("/groups/1/layout", json!({}))], "touch");
    wrong(pool, &[("/nodes/1/y", json!(160))], "touches the frame");
    let mut swapped = pool.clone();
    swapped["groups"].as_array_mut().unwrap().swap(0, 1);
    wrong(&swapped, &[], "do not lie side by side as listed");
    let moved = [("/groups/0/members", json!(["a", "b"])), ("/groups/1/members", json!([]))];
    wrong(pool, &moved, r#"lies in group "two", but belongs in group "one""#);
    assert_eq!(right(pool, &[("/groups/1/width", json!(299)), unmarked()]).unmet_demands, 1);
}

#[test]
fn nested_lanes_share_the_borders_of_all_lanes_around_them() {
    let mut nested = pool();
    let mut both = frame("both", &[], [0, 0, 300, 200], json!({"lane": true}));
    both["groups"] = json!(["one", "two"]);
    nested["groups"][3]["groups"] = json!(["both", "three"]);
    nested["groups"].as_array_mut().unwrap().insert(0, both);
    right(&nested, &[]);
    wrong(&nested, &[("/groups/0/layout", json!({}))], "touch");
}

#[test]
fn a_lane_that_gave_way_is_a_plain_group() {
    let summary = || ("/summary", json!({"format": 3, "waived": {"group.lane": ["two"]}}));
    wrong(&pool(), &[summary()], "touch");
    let mut small = pool();
    small["groups"][1] = frame("two", &["b"], [30, 110, 80, 80], json!({"lane": true}));
    small["groups"][2] = frame("three", &["c"], [180, 210, 80, 80], json!({}));
    wrong(&small, &[], "do not start and end together");
    assert!(right(&small, &[summary()]).to_string().contains("1 unmet demand (lane)"));
}

#[test]
fn an_edge_passes_straight_through_a_foreign_lane() {
    let (pool, route) = (&pool(), |points: Value| [("/edges/0/points", points)]);
    let jog = json!([[90, 50], [150, 50], [150, 150], [220, 150], [220, 230]]);
    wrong(
        pool,
        &route(jog),
        r#"enters the lane of group "two" and does not pass straight through"#,
    );
    let along = json!([[90, 50], [150, 50], [150, 100], [220, 100], [220, 230]]);
    wrong(pool, &route(along), "touches the frame");
    let again =
        json!([[90, 50], [120, 50], [120, 210], [150, 210], [150, 50], [220, 50], [220, 230]]);
    wrong(pool, &route(again), "more often than it must");
    // To the border that the third lane shares with the second.
    let to_frame = || ("/edges/0/target_group", json!("three"));
    right(pool, &[to_frame(), ("/edges/0/points", json!([[90, 50], [220, 50], [220, 200]]))]);
    wrong(
        pool,
        &[to_frame(), ("/edges/0/points", json!([[90, 50], [220, 50], [220, 100]]))],
        "does not meet the frame",
    );
}

#[test]
fn a_frame_keeps_its_padding_and_its_least_size() {
    let (pool, outer) = (&pool(), |layout: Value| [("/groups/3/layout", layout)]);
    right(pool, &outer(json!({"padding": 30, "min_width": 300, "min_height": 300})));
    wrong(
        pool,
        &outer(json!({"padding": 31})),
        r#"node "a" is 30 from the frame of group "pool", below its padding of 31"#,
    );
    wrong(
        pool,
        &[("/nodes/1/x", json!(255)), ("/groups/1/layout/padding", json!(6))],
        "is 5 from the frame",
    );
    wrong(pool, &outer(json!({"min_width": 301})), "has the width 300, below its least of 301");
    wrong(pool, &[("/groups/0/layout/min_height", json!(101))], "has the height 100");
}

#[test]
fn a_title_lies_in_its_place() {
    let pool = &pool();
    let title = |x: i32, y: i32| {
        ("/groups/1/labels", json!([{"text": "t", "x": x, "y": y, "width": 40, "height": 14}]))
    };
    right(pool, &[title(5, 143)]);
    wrong(pool, &[title(130, 102)], "is not inside its lane, at the start");
    let turned = || {
        (
            "/groups/1/labels",
            json!([{"text": "t", "x": 5, "y": 110, "width": 14, "height": 80, "turned": true}]),
        )
    };
    right(pool, &[turned()]);
    let place = |word: &str| ("/groups/1/layout/title", json!(word));
    wrong(pool, &[turned(), place("top-left")], "is below its size of 80 by 14");
    let places = [
        ("top-left", 5, 102),
        ("top", 130, 102),
        ("top-right", 255, 102),
        ("bottom-left", 5, 184),
        ("bottom", 130, 184),
        ("bottom-right", 255, 184),
    ];
    for (word, x, y) in places {
        right(pool, &[title(x, y), place(word)]);
    }
    wrong(pool, &[title(5, 102), place("bottom-left")], "is not inside its frame, at the bottom");
    wrong(pool, &[title(5, 184), place("top-left")], "is not inside its frame, at the top");
    wrong(pool, &[title(5, 102), place("top")], "is not in the middle of its frame");
    wrong(pool, &[title(5, 102), place("top-right")], "is not on the right of its frame");
    wrong(pool, &[title(255, 102), place("top-left")], "is not on the left of its frame");
    // It may make way for an edge, which here runs through the middle of the lane.
    let through = ("/edges/0/points", json!([[90, 50], [150, 50], [150, 250], [200, 250]]));
    right(pool, &[title(5, 102), place("top"), through]);
}

/// `a` lies above a group in which `b` leads right to `c`, and `d` below it.
fn turned() -> Value {
    json!({
        "direction": "down", "spacing": 20, "layout": {},
        "nodes": [node("a", 0, 0), node("b", 0, 120), node("c", 100, 120), node("d", 100, 240)],
        "edges": [edge("b", "c", Value::Null), edge("a", "b", Value::Null)],
        "groups": [frame("row", &["b", "c"], [-20, 80, 220, 120], json!({"direction": "right"}))],
    })
}

#[test]
fn edges_within_a_group_follow_its_direction() {
    let (drawing, left) = (&turned(), || ("/groups/0/layout/direction", json!("left")));
    right(drawing, &[]);
    wrong(drawing, &[left()], "runs against the direction left");
    wrong(drawing, &[left(), ("/direction", Value::Null)], "runs against the direction left");
    let summary = ("/summary", json!({"format": 3, "waived": {"group.direction": ["row"]}}));
    assert_eq!(right(drawing, &[left(), summary]).unmet_demands, 1);
    right(drawing, &[("/layout/rank_spacing", json!(60))]);
    wrong(
        drawing,
        &[("/layout/rank_spacing", json!(61))],
        r#"edge 0 (from node "b" to node "c") advances by 60"#,
    );
    let close = || ("/nodes/2/x", json!(50));
    right(drawing, &[close(), ("/layout/rank_spacing", json!(10))]);
    wrong(
        drawing,
        &[close(), ("/layout/rank_spacing", json!(10)), ("/groups/0/layout", json!({}))],
        "closer than",
    );
    // A set within the group lies across the direction there.
    wrong(drawing, &[("/layout/ranks", json!([{"members": ["b", "c"]}]))], "centre line");
    right(drawing, &[("/layout/ranks", json!([{"members": ["c"], "at": "last", "alone": true}]))]);
}

#[test]
fn a_turned_group_is_one_node_to_the_edges_outside_it() {
    let with = |extra: Value| {
        let mut drawing = turned();
        drawing["edges"].as_array_mut().unwrap().push(extra);
        drawing
    };
    let hook =
        &with(edge("c", "d", json!([[120, 120], [120, 100], [170, 100], [170, 260], [140, 260]])));
    right(hook, &[]);
    wrong(hook, &[("/groups/0/layout", json!({}))], UNFORCED);
    let over = json!([[120, 120], [120, 60], [220, 60], [220, 260], [140, 260]]);
    wrong(hook, &[("/edges/2/points", over)], UNFORCED);
    let mut back = with(edge("c", "a", json!([[120, 120], [120, 20], [40, 20]])));
    back["edges"][0]["free"] = json!(true);
    right(&back, &[]);
    wrong(&back, &[("/edges/1/free", json!(true))], UNFORCED);
}
