//! Drawings under a direction: what excuses a backward edge, and how edges meet their nodes.

use orthobend::{Direction, Embedding, Setting, io, verify_layout};
use serde_json::{Value, json};

use super::demands::{node, right, wrong};

pub(super) const UNFORCED: &str = "runs against the direction down, although nothing forces it to";

pub(super) fn edge(source: &str, target: &str, points: Value) -> Value {
    json!({"source": source, "target": target, "points": points})
}

fn marked() -> (&'static str, Value) {
    ("/summary", json!({"format": 3}))
}

/// As release 0.2 wrote it.
pub(super) fn unmarked() -> (&'static str, Value) {
    ("/summary", json!({"bends": null, "method": "flow", "minimum": false}))
}

/// Edge 0 runs straight up from `a` to `b`, and beside it edge 1 down from `c` to `d`.
fn two_columns() -> Value {
    json!({
        "direction": "down",
        "nodes": [node("a", 0, 200), node("b", 0, 0), node("c", 100, 0), node("d", 100, 200)],
        "edges": [edge("a", "b", json!([[20, 200], [20, 40]])),
                  edge("c", "d", json!([[120, 40], [120, 200]]))],
    })
}

/// Edges without routes are straight.
fn with_edges(mut drawing: Value, pairs: &[[&str; 2]]) -> Value {
    let edges = pairs.iter().map(|[source, target]| edge(source, target, Value::Null));
    drawing["edges"].as_array_mut().unwrap().extend(edges);
    drawing
}

#[test]
fn a_cycle_excuses_only_its_own_edges() {
    wrong(&two_columns(), &[], &format!(r#"edge 0 (from node "a" to node "b") {UNFORCED}"#));
    let ring = with_edges(two_columns(), &[["b", "c"], ["d", "a"]]);
    assert_eq!(right(&ring, &[]).backward_edges, 1);
    wrong(&ring, &[("/edges/2/free", json!(true))], UNFORCED);
    let mut beside = with_edges(two_columns(), &[["b", "c"], ["d", "c"]]);
    beside["edges"][3]["points"] = json!([[130, 200], [130, 40]]);
    wrong(&beside, &[], "edge 0");
    right(&beside, &[("/edges/0/free", json!(true))]);
    let mut looped = with_edges(two_columns(), &[["a", "a"]]);
    looped["edges"][2]["points"] = json!([[0, 210], [-20, 210], [-20, 230], [0, 230]]);
    wrong(&looped, &[], UNFORCED);
}

/// `b` and `c` are in the group `top`, and `a` and `d` in `bottom`.
fn two_rows() -> Value {
    let frame = |id, members, y| json!({"id": id, "members": members, "x": -20, "y": y, "width": 180, "height": 80});
    let mut drawing = two_columns();
    drawing["groups"] = json!([frame("top", ["b", "c"], -20), frame("bottom", ["a", "d"], 180)]);
    drawing
}

#[test]
fn a_cycle_among_siblings_excuses_its_edges() {
    let rows = &two_rows();
    right(rows, &[]);
    wrong(rows, &[("/edges/1/free", json!(true))], UNFORCED);
    let mut deep = two_rows();
    deep["groups"].as_array_mut().unwrap().extend([
        json!({"id": "in", "members": ["b"], "x": -10, "y": -10, "width": 60, "height": 60}),
        json!({"id": "all", "groups": ["top", "bottom"], "x": -40, "y": -40, "width": 220, "height": 320}),
    ]);
    (deep["groups"][0]["members"], deep["groups"][0]["groups"]) = (json!(["c"]), json!(["in"]));
    right(&deep, &[]);
    // One group around both ends makes no cycle of them.
    let all = json!([{"id": "all", "members": ["a", "b", "c", "d"], "x": -20, "y": -20, "width": 180, "height": 280}]);
    wrong(rows, &[("/groups", all)], UNFORCED);
}

#[test]
fn an_end_at_a_frame_counts_as_its_group() {
    let to_frame = [
        ("/edges/1/target_group", json!("bottom")),
        ("/edges/1/points", json!([[120, 40], [120, 180]])),
    ];
    right(&two_rows(), &to_frame);
    // Its vertex `d` would close a cycle of nodes, but the edge stops at the frame around that.
    let mut ring = with_edges(two_columns(), &[["b", "c"], ["d", "a"]]);
    ring["groups"] =
        json!([{"id": "bottom", "members": ["d"], "x": 80, "y": 180, "width": 80, "height": 80}]);
    right(&ring, &to_frame);
    let inward = [
        ("/edges/1/source", json!("d")),
        ("/edges/1/source_group", json!("bottom")),
        ("/edges/1/points", json!([[120, 180], [120, 200]])),
    ];
    wrong(&ring, &inward, "edge 0");
    // From a member up to its own frame, and from there down again.
    let mut inside = with_edges(two_rows(), &[["d", "d"]]);
    inside["edges"][0] = edge("a", "d", json!([[20, 200], [20, 180]]));
    inside["edges"][0]["target_group"] = json!("bottom");
    inside["edges"][2] = edge("d", "a", json!([[30, 180], [30, 200]]));
    inside["edges"][2]["source_group"] = json!("bottom");
    wrong(&inside, &[], &format!(r#"edge 0 (from node "a" to node "d") {UNFORCED}"#));
}

#[test]
fn a_port_excuses_the_end_that_it_turns_back() {
    let drawing = &two_columns();
    let at_source =
        |port: Value| [("/nodes/0/ports", json!([port])), ("/edges/0/source_port", json!("p"))];
    let at_target =
        |port: Value| [("/nodes/1/ports", json!([port])), ("/edges/0/target_port", json!("p"))];
    right(drawing, &at_source(json!({"id": "p", "side": "top"})));
    right(drawing, &at_target(json!({"id": "p", "side": "bottom"})));
    let either = json!({"id": "p", "side": ["top", "bottom"]});
    wrong(drawing, &at_source(either.clone()), UNFORCED);
    wrong(drawing, &at_target(either.clone()), UNFORCED);
    right(drawing, &at_source(json!({"id": "p", "side": ["top", "bottom"], "offset": 20})));
    let order = [("/nodes/0/port_order", json!("fixed"))];
    right(drawing, &[&at_source(either)[..], &order].concat());
    // A port on a flank turns nothing back, whatever holds it there.
    let flank = [("/edges/0/points", json!([[0, 220], [-20, 220], [-20, 20], [0, 20]]))];
    let port = at_source(json!({"id": "p", "side": "left", "offset": 20}));
    wrong(drawing, &[&port[..], &order, &flank].concat(), UNFORCED);
}

#[test]
fn the_ports_of_other_edges_excuse_nothing() {
    let port = ("/nodes/0/ports", json!([{"id": "p", "side": "top"}]));
    wrong(&two_columns(), &[port], UNFORCED);
    let used = [
        ("/nodes/0/ports", json!([{"id": "p", "side": "right"}])),
        ("/edges/2/source_port", json!("p")),
    ];
    wrong(&with_edges(two_columns(), &[["a", "d"]]), &used, UNFORCED);
}

#[test]
fn a_point_excuses_the_end_for_which_it_has_no_other_side() {
    let point = |id, x, y| json!({"id": id, "x": x, "y": y});
    let cross = |pairs: &[[&str; 2]]| {
        let nodes = [
            point("o", 0, 0),
            point("n", 0, -2),
            point("e", 2, 0),
            point("s", 0, 2),
            point("w", -2, 0),
        ];
        with_edges(json!({"direction": "down", "nodes": nodes, "edges": []}), pairs)
    };
    let out = &cross(&[["o", "n"], ["o", "e"], ["o", "s"], ["o", "w"]]);
    right(out, &[]);
    right(&cross(&[["n", "o"], ["e", "o"], ["s", "o"], ["w", "o"]]), &[]);
    wrong(out, &[("/edges/1/free", json!(true))], UNFORCED);
    wrong(&cross(&[["o", "n"], ["o", "e"], ["o", "s"], ["w", "o"]]), &[], UNFORCED);
    let hook = [("/nodes/2/y", json!(-1)), ("/edges/1/points", json!([[0, 0], [2, 0], [2, -1]]))];
    wrong(out, &hook, "edge 1");
    let (pair, port) =
        (&cross(&[["o", "n"], ["o", "s"]]), ("/nodes/0/ports", json!([{"id": "p"}])));
    wrong(pair, std::slice::from_ref(&port), UNFORCED);
    right(pair, &[port, ("/edges/1/source_port", json!("p"))]);
}

#[test]
fn given_rotations_come_first() {
    let mut graph = io::read(two_columns().to_string().as_bytes(), None).unwrap();
    graph.set(Setting::END_ROOM, 500).unwrap();
    graph.set(Setting::OUTLINE, "diamond").unwrap();
    graph.set_route(0, &[[10.0, 200.0], [10.0, 40.0]]).unwrap();
    assert!(verify_layout(&graph).is_err());
    graph.set_embedding(Embedding::Given);
    assert_eq!(verify_layout(&graph).unwrap().backward_edges, 1);
}

#[test]
fn a_straight_edge_across_the_direction_comes_before_it() {
    let mut drawing = with_edges(two_columns(), &[["b", "c"]]);
    drawing["nodes"][1]["ports"] = json!([{"id": "p", "side": "right"}]);
    drawing["edges"][2]["source_port"] = json!("p");
    wrong(&drawing, &[], UNFORCED);
    right(&drawing, &[("/edges/2/straight", json!(true))]);
}

/// The line `b`, `a`, and beside it the line `c`, `d`. Edge 1 joins them.
fn wrapped() -> Value {
    let mut drawing = two_columns();
    let back = json!([[20, 240], [20, 260], [70, 260], [70, -20], [120, -20], [120, 0]]);
    drawing["edges"] =
        json!([edge("b", "a", Value::Null), edge("a", "c", back), edge("c", "d", Value::Null)]);
    drawing["layout"] = json!({"wrap": true});
    drawing
}

#[test]
fn a_wrapped_flow_runs_back_between_its_lines() {
    let flow = &wrapped();
    assert_eq!(right(flow, &[]).backward_edges, 1);
    wrong(flow, &[("/layout", Value::Null)], UNFORCED);
    let by = |x| json!([[20, 240], [20, 260], [x, 260], [x, -20], [120, -20], [120, 0]]);
    wrong(flow, &[("/edges/1/points", by(-20))], UNFORCED);
    wrong(flow, &[("/edges/1/points", by(160))], UNFORCED);
    let earlier = json!([[120, 240], [120, 260], [70, 260], [70, -20], [20, -20], [20, 0]]);
    let turned = [
        ("/edges/1/source", json!("d")),
        ("/edges/1/target", json!("b")),
        ("/edges/1/points", earlier),
    ];
    wrong(flow, &turned, UNFORCED);
    let flank = ("/edges/1/points", json!([[40, 220], [70, 220], [70, -20], [120, -20], [120, 0]]));
    right(flow, &[flank]);
    let back = json!([[20, 200], [20, 180], [70, 180], [70, -20], [120, -20], [120, 0]]);
    let beside = json!([[0, 20], [-20, 20], [-20, 220], [0, 220]]);
    wrong(flow, &[("/edges/1/points", back), ("/edges/0/points", beside)], UNFORCED);
    // A node of the same flow in the gap shows that these are no two lines.
    let mut bridged = wrapped();
    bridged["nodes"].as_array_mut().unwrap().push(node("e", 50, 300));
    right(&bridged, &[]);
    let tie = edge("d", "e", json!([[120, 240], [120, 320], [90, 320]]));
    bridged["edges"].as_array_mut().unwrap().push(tie);
    wrong(&bridged, &[], UNFORCED);
}

#[test]
fn later_lines_lie_at_greater_coordinates_in_every_direction() {
    for direction in [Direction::Up, Direction::Right, Direction::Down, Direction::Left] {
        for side in [1.0, -1.0] {
            let turn = |[x, y]: [f64; 2]| match direction {
                Direction::Up => [side * x, -y],
                Direction::Right => [y, side * x],
                Direction::Down => [side * x, y],
                Direction::Left => [-y, side * x],
            };
            let boxes = [[0., 0.], [8., 0.]].map(turn).map(|[x, y]| [x - 1., y - 1., 2., 2.]);
            let route = [[0., 1.], [0., 3.], [4., 3.], [4., -3.], [8., -3.], [8., -1.]].map(turn);
            let mut graph = super::layout(&boxes, &[(0, 1, &route)]);
            graph.set_direction(Some(direction));
            graph.set(Setting::WRAP, true).unwrap();
            assert_eq!(verify_layout(&graph).is_ok(), side > 0.0, "{direction:?}");
        }
    }
}

#[test]
fn a_drawing_without_the_mark_keeps_the_old_excuses() {
    let port = ("/nodes/0/ports", json!([{"id": "p", "side": "left", "x": 0, "y": 220}]));
    assert_eq!(right(&two_columns(), &[unmarked(), port.clone()]).unmet_demands, 0);
    assert_eq!(right(&two_columns(), &[unmarked()]).unmet_demands, 1);
    wrong(&two_columns(), &[marked(), port], UNFORCED);
    let mut beside = with_edges(two_columns(), &[["d", "c"]]);
    beside["edges"][2]["points"] = json!([[130, 200], [130, 40]]);
    assert_eq!(right(&beside, &[unmarked()]).unmet_demands, 0);
}

#[test]
fn a_cycle_of_two_hundred_thousand_edges_is_found() {
    let count = 200_000;
    let points: Vec<_> = (0..count).map(|index| [0., f64::from(index), 0., 0.]).collect();
    let mut graph = super::layout(&points, &[]);
    graph.set_size(0, 0.5, 0.5).unwrap();
    graph.set_direction(Some(Direction::Up));
    (2..count).for_each(|vertex| _ = graph.add_edge(vertex - 1, vertex).unwrap());
    assert!(verify_layout(&graph).unwrap_err().to_string().contains("nothing forces it"));
    let (edge, end) = (graph.add_edge(count - 1, 1).unwrap(), f64::from(count - 1));
    graph.set_route(edge, &[[0., end], [1., end], [1., 1.], [0., 1.]]).unwrap();
    assert_eq!(verify_layout(&graph).unwrap().backward_edges, u64::from(count - 2));
}

/// An edge whose first segment is 30 long, and its last 10.
fn step() -> Value {
    json!({
        "direction": "down",
        "nodes": [node("a", 0, 0), node("b", 100, 80)],
        "edges": [edge("a", "b", json!([[20, 40], [20, 70], [110, 70], [110, 80]]))],
    })
}

#[test]
fn end_segments_have_their_stated_room() {
    let room = |length: f64| ("/edges/0/layout", json!({"end_room": length}));
    right(&step(), &[room(10.0)]);
    wrong(&step(), &[room(10.5)], "has a last segment of 10, below its end room of 10.5");
    wrong(&step(), &[room(31.0)], "has a first segment of 30");
    right(&step(), &[room(31.0), ("/direction", Value::Null)]);
    let verdict = right(&step(), &[room(31.0), unmarked()]).to_string();
    assert!(verdict.contains("1 unmet demand (end_room)"), "{verdict}");
}

#[test]
fn what_a_style_implies_is_held_only_against_our_marked_drawings() {
    for (style, fault, stated) in [
        (("/directed", json!(true)), "end room of 12", ("/edges/0/layout", json!({"end_room": 0}))),
        (
            ("/nodes/1/shape", json!("circle")),
            "no tip",
            ("/nodes/1/layout", json!({"outline": "box"})),
        ),
    ] {
        right(&step(), std::slice::from_ref(&style));
        assert_eq!(right(&step(), &[style.clone(), unmarked()]).unmet_demands, 0);
        wrong(&step(), &[style.clone(), marked()], fault);
        right(&step(), &[style, marked(), stated]);
    }
    let points = json!({
        "direction": "down", "directed": true,
        "nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 0, "y": 1}],
        "edges": [edge("a", "b", json!([[0, 0], [0, 1]]))],
    });
    right(&points, &[marked()]);
}

/// The diamond `hub`, with edges from above and to below that meet it at these x.
fn diamond(entering: &[i32], leaving: &[i32]) -> Value {
    let mut nodes = [node("hub", 0, 100), node("above", 0, 0), node("below", 0, 200)];
    nodes[0]["layout"] = json!({"outline": "diamond"});
    let entering = entering.iter().map(|x| edge("above", "hub", json!([[x, 40], [x, 100]])));
    let leaving = leaving.iter().map(|x| edge("hub", "below", json!([[x, 140], [x, 200]])));
    json!({"direction": "down", "nodes": nodes, "edges": entering.chain(leaving).collect::<Vec<_>>()})
}

#[test]
fn edges_meet_a_diamond_at_its_tips() {
    right(&diamond(&[19], &[21]), &[]);
    let off = &diamond(&[20], &[22]);
    wrong(off, &[], r#"ends at (22, 140), which is no tip of node "hub""#);
    wrong(off, &[("/nodes/0/layout/outline", json!("ellipse"))], "no tip");
    right(off, &[("/nodes/0/layout/outline", json!("box"))]);
    right(off, &[("/direction", Value::Null)]);
    let flank = |y| [("/edges/1/points", json!([[40, y], [60, y], [60, 220], [40, 220]]))];
    right(off, &flank(120));
    wrong(off, &flank(118), "no tip");
}

#[test]
fn tips_are_due_only_while_they_suffice() {
    wrong(&diamond(&[20], &[10, 20, 30]), &[], "no tip");
    right(&diamond(&[], &[5, 10, 20, 30]), &[]);
    right(&diamond(&[5, 10, 20, 30], &[]), &[]);
    right(&diamond(&[10, 20], &[10, 20, 30]), &[]);
    right(&diamond(&[10], &[]), &[("/nodes/0/ports", json!([{"id": "p"}]))]);
    right(&diamond(&[10], &[20, 20, 20]), &[("/merge", json!(true))]);
    let looped = |entering: &[i32]| {
        let mut drawing = diamond(entering, &[20]);
        let points = json!([[40, 110], [60, 110], [60, 130], [40, 130]]);
        drawing["edges"].as_array_mut().unwrap().push(edge("hub", "hub", points));
        drawing
    };
    right(&looped(&[20]), &[]);
}

#[test]
fn a_cycle_returns_by_an_edge_of_its_lowest_priority() {
    let ring = with_edges(two_columns(), &[["b", "c"], ["d", "a"]]);
    let all = |priorities: [u32; 4]| {
        let paths = ["/edges/0/layout", "/edges/1/layout", "/edges/2/layout", "/edges/3/layout"];
        Vec::from_iter(paths.into_iter().zip(priorities.map(|it| json!({"priority": it}))))
    };
    right(&ring, &all([2, 2, 5, 3]));
    wrong(&ring, &all([2, 1, 5, 3]), "returns, although each of its cycles has a lower priority");
}

/// Both edges run down.
fn two_parts() -> Value {
    let mut drawing = two_columns();
    drawing["edges"][0] = edge("b", "a", json!([[8, 40], [8, 200]]));
    drawing
}

#[test]
fn ends_keep_their_margin_and_parts_their_spacing() {
    right(&two_parts(), &[("/layout", json!({"end_margin": 8, "part_spacing": 60}))]);
    wrong(
        &two_parts(),
        &[("/layout", json!({"end_margin": 9}))],
        "closer than the end margin of 9",
    );
    right(&two_parts(), &[("/layout", json!({"end_margin": 21}))]);
    wrong(&two_parts(), &[("/layout", json!({"part_spacing": 61}))], "the part spacing of 61");
}

#[test]
fn an_inline_label_lies_on_its_edge_and_no_other_does() {
    let label =
        |x| ("/edges/1/labels", json!([{"text": "", "x": x, "y": 100, "width": 30, "height": 10}]));
    let inline = || ("/edges/1/layout", json!({"inline": true}));
    right(&two_parts(), &[label(105), inline()]);
    wrong(&two_parts(), &[label(105)], "overlaps edge 1");
    wrong(&two_parts(), &[label(122), inline()], "does not lie on it");
}

#[test]
fn frames_keep_the_spacing_if_asked() {
    let frame = |width| {
        (
            "/groups",
            json!([{"id": "g", "members": ["a", "b"], "x": -20, "y": -20, "width": width, "height": 280}]),
        )
    };
    let asked = || ("/layout", json!({"space_frames": true}));
    right(&two_parts(), &[frame(100), asked()]);
    right(&two_parts(), &[frame(101)]);
    wrong(
        &two_parts(),
        &[frame(101), asked()],
        r#"group "g" is closer than the spacing of 20 to node"#,
    );
}
