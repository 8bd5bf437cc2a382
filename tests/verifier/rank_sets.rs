//! Drawings with rank sets and the settings for ranks: a right one, and that one with each fault.

use serde_json::{Value, json};

use super::demands::{node, right, wrong};
use super::ranks::{UNFORCED, edge, unmarked};

/// ```text
///   a
/// b   c     e
///   d
/// ```
fn diamond() -> Value {
    json!({
        "layout": {}, "spacing": 20,
        "nodes": [node("a", 50, 0), node("b", 0, 100), node("c", 100, 100), node("d", 50, 200), node("e", 200, 100)],
        "edges": [edge("a", "b", json!([[50, 20], [20, 20], [20, 100]])),
                  edge("a", "c", json!([[90, 20], [120, 20], [120, 100]]))],
    })
}

fn sets(list: Value) -> (&'static str, Value) {
    ("/layout/ranks", list)
}

fn down() -> (&'static str, Value) {
    ("/direction", json!("down"))
}

fn waived(what: Value) -> (&'static str, Value) {
    ("/summary", json!({"format": 3, "waived": what}))
}

#[test]
fn members_share_a_centre_line() {
    let (drawing, row) = (&diamond(), || sets(json!([{"members": ["b", "c", "e"]}])));
    right(drawing, &[row(), ("/nodes/4/height", json!(42))]);
    let off = r#"node "e" is not on the centre line of node "b", against rank set 0"#;
    wrong(drawing, &[row(), ("/nodes/4/height", json!(43))], off);
    wrong(drawing, &[row(), ("/direction", json!("right"))], "is not on the centre line");
    right(
        drawing,
        &[
            sets(json!([{"members": ["a", "d"]}])),
            ("/direction", json!("right")),
            ("/edges", json!([])),
        ],
    );
}

#[test]
fn a_set_lies_at_its_end_alone_and_in_order() {
    let drawing = &diamond();
    let at = |member: &str, at: &str| sets(json!([{"members": [member], "at": at, "alone": true}]));
    right(drawing, &[at("a", "first")]);
    right(drawing, &[at("d", "last")]);
    right(drawing, &[at("d", "first"), ("/direction", json!("up")), ("/edges", json!([]))]);
    wrong(drawing, &[at("b", "first")], r#"node "a" lies before node "b""#);
    wrong(drawing, &[at("b", "last")], r#"node "d" lies after node "b""#);
    let beside = || ("/nodes/4/y", json!(0));
    wrong(
        drawing,
        &[at("a", "first"), beside()],
        r#"node "e" does not leave the rank to node "a""#,
    );
    right(drawing, &[sets(json!([{"members": ["a"], "at": "first"}])), beside()]);
    let both = json!([{"members": ["a"], "at": "first", "alone": true}, {"members": ["e"], "at": "first"}]);
    right(drawing, &[sets(both), beside()]);
    let ordered = |members| sets(json!([{"members": members, "ordered": true}]));
    right(drawing, &[ordered(["b", "c", "e"])]);
    wrong(drawing, &[ordered(["b", "e", "c"])], r#"node "c" is out of order with node "e""#);
}

#[test]
fn a_set_that_gave_way_or_was_data_is_only_reported() {
    let (drawing, list) =
        (&diamond(), || sets(json!([{"members": ["b", "c"]}, {"members": ["a", "d"]}])));
    wrong(drawing, &[list(), waived(json!({"ranks": [0]}))], "against rank set 1");
    for excuse in [waived(json!({"ranks": [1]})), unmarked()] {
        let verdict = right(drawing, &[list(), excuse]);
        assert!(verdict.to_string().contains("1 unmet demand (ranks)"), "{verdict}");
    }
}

#[test]
fn sets_excuse_the_edges_that_they_turn_back() {
    let with = |extra: Value| {
        let mut drawing = diamond();
        drawing["direction"] = json!("down");
        drawing["edges"].as_array_mut().unwrap().push(extra);
        drawing
    };
    let up = &with(edge("d", "a", Value::Null));
    let free_of_cycles = || ("/edges", json!([edge("d", "a", Value::Null)]));
    wrong(up, &[], UNFORCED);
    right(up, &[sets(json!([{"members": ["a"], "at": "first"}]))]);
    right(up, &[sets(json!([{"members": ["d"], "at": "last"}])), free_of_cycles()]);
    wrong(up, &[sets(json!([{"members": ["a"]}, {"members": ["d"]}]))], UNFORCED);
    // From `e` to `a`, which leads to `c` in the rank of `e`.
    let round = &with(edge("e", "a", json!([[220, 100], [220, 10], [90, 10]])));
    wrong(round, &[], UNFORCED);
    right(round, &[sets(json!([{"members": ["c", "e"]}]))]);
    let unmet = sets(json!([{"members": ["c", "e", "d"]}]));
    wrong(round, &[unmet, waived(json!({"ranks": [0]}))], UNFORCED);
    let under = &with(edge("b", "e", json!([[20, 140], [20, 170], [220, 170], [220, 140]])));
    wrong(under, &[], UNFORCED);
    right(under, &[sets(json!([{"members": ["b", "c"]}, {"members": ["c", "e"]}]))]);
    right(under, &[("/edges/2/layout", json!({"min_ranks": 0}))]);
    wrong(up, &[("/edges/2/layout", json!({"min_ranks": 0}))], UNFORCED);
    // The direction that sets imply binds no edge.
    right(up, &[("/direction", Value::Null), sets(json!([{"members": ["b", "c"]}]))]);
}

#[test]
fn ranks_keep_their_spacing_which_may_be_the_smaller() {
    let (drawing, gap) = (&diamond(), |gap: u32| ("/layout/rank_spacing", json!(gap)));
    right(drawing, &[down(), gap(60)]);
    wrong(drawing, &[down(), gap(61)], "advances by 60, below the rank spacing of 61");
    right(
        drawing,
        &[down(), gap(61), ("/edges/0/free", json!(true)), ("/edges/1/free", json!(true))],
    );
    right(drawing, &[gap(61)]);

    let mut close = diamond();
    close["nodes"][3] = node("d", 100, 150);
    right(&close, &[down(), gap(10)]);
    wrong(&close, &[down(), gap(11)], "is closer than the spacing of 20, or 11 between ranks,");
    wrong(&close, &[down()], "is closer than the spacing of 20 to");
    wrong(&close, &[gap(10)], "is closer than the spacing of 20 to");
    wrong(drawing, &[down(), gap(10), ("/nodes/4/x", json!(159))], "is closer than the spacing");
}

#[test]
fn an_edge_has_room_for_its_ranks() {
    let (drawing, ranks) =
        (&diamond(), |count: u32| ("/edges/1/layout", json!({"min_ranks": count})));
    right(drawing, &[down(), ranks(3)]);
    wrong(drawing, &[down(), ranks(4)], "advances by 60, too little for 4 ranks 20 apart");
    wrong(drawing, &[down(), ranks(3), ("/layout/rank_spacing", json!(30))], "3 ranks 30 apart");
    let verdict = right(drawing, &[down(), ranks(4), waived(json!({"edge.min_ranks": [1]}))]);
    assert!(verdict.to_string().contains("1 unmet demand (min_ranks)"), "{verdict}");
}

#[test]
fn children_or_parents_lie_as_listed() {
    let order = |word: &str| ("/layout/order", json!(word));
    right(&diamond(), &[down(), order("given")]);
    let mut swapped = diamond();
    swapped["edges"].as_array_mut().unwrap().reverse();
    swapped["direction"] = json!("down");
    let fault = r#"node "a" lists node "c" before node "b", and they lie the other way round"#;
    wrong(&swapped, &[order("given")], fault);
    wrong(&swapped, &[("/nodes/0/layout", json!({"order": "given"}))], fault);
    right(&swapped, &[order("given"), ("/nodes/0/layout", json!({"order": "auto"}))]);
    right(&swapped, &[order("incoming")]);
    assert_eq!(
        right(&swapped, &[order("given"), waived(json!({"node.order": ["a"]}))]).unmet_demands,
        1
    );
    let mut joined = swapped.clone();
    joined["edges"] = json!([
        edge("c", "d", json!([[120, 140], [120, 220], [90, 220]])),
        edge("b", "d", json!([[20, 140], [20, 220], [50, 220]]))
    ]);
    wrong(&joined, &[order("incoming")], r#"node "d" lists node "c" before node "b""#);
    // A child with another parent is not held.
    swapped["edges"].as_array_mut().unwrap().push(edge("e", "c", Value::Null));
    right(&swapped, &[order("given")]);
}

#[test]
fn ends_on_a_box_of_fixed_size_may_lie_close() {
    let twins = json!([
        edge("a", "d", json!([[70, 40], [70, 200]])),
        edge("a", "d", json!([[71, 40], [71, 200]]))
    ]);
    let close = [
        ("/edges", twins),
        ("/layout/edge_spacing", json!(10)),
        ("/nodes/0/layout", json!({"fixed_size": true})),
    ];
    right(&diamond(), &close);
    wrong(&diamond(), &close[..2], "the edge spacing");
}

#[test]
fn edges_keep_the_clearance_from_boxes_and_four_fifths_of_it_from_each_other() {
    let clearance = |gap: u32| ("/layout/clearance", json!(gap));
    // It passes `b` at 9.
    let past = || {
        (
            "/edges",
            json!([edge(
                "a",
                "d",
                json!([[60, 40], [60, 70], [49, 70], [49, 170], [60, 170], [60, 200]])
            )]),
        )
    };
    right(&diamond(), &[down(), past(), clearance(9)]);
    wrong(&diamond(), &[down(), past(), clearance(10)], "passes closer than the clearance of 10");
    wrong(&diamond(), &[past(), clearance(9)], "passes closer than the spacing of 20");
    wrong(
        &diamond(),
        &[down(), clearance(9), ("/nodes/4/x", json!(159))],
        "closer than the spacing",
    );
    let beside = || {
        let second = json!([[120, 100], [120, 70], [66, 70], [66, 170], [220, 170], [220, 140]]);
        let mut edges =
            json!([edge("a", "d", json!([[60, 40], [60, 200]])), edge("c", "e", second)]);
        edges[1]["free"] = json!(true);
        ("/edges", edges)
    };
    right(&diamond(), &[down(), beside(), clearance(7)]);
    wrong(
        &diamond(),
        &[down(), beside(), clearance(10)],
        "closer than 8, four fifths of the clearance",
    );
}
