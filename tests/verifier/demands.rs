//! Drawings with demands: a right one of each kind, and that one with each fault.

use orthobend::{ErrorKind, Verdict, io, verify_layout};
use serde_json::{Value, json};

/// Each change sets the value at a JSON pointer.
fn changed(drawing: &Value, changes: &[(&str, Value)]) -> orthobend::Result<Verdict> {
    let mut drawing = drawing.clone();
    for (pointer, value) in changes {
        let (owner, key) = pointer.rsplit_once('/').unwrap();
        drawing.pointer_mut(owner).unwrap()[key] = value.clone();
    }
    verify_layout(&io::read(drawing.to_string().as_bytes(), None).unwrap())
}

#[track_caller]
pub(super) fn right(drawing: &Value, changes: &[(&str, Value)]) -> Verdict {
    changed(drawing, changes).unwrap()
}

#[track_caller]
pub(super) fn wrong(drawing: &Value, changes: &[(&str, Value)], words: &str) {
    let error = changed(drawing, changes).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongDrawing);
    assert!(error.to_string().contains(words), "{error}");
}

pub(super) fn node(id: &str, x: i32, y: i32) -> Value {
    json!({"id": id, "x": x, "y": y, "width": 40, "height": 40})
}

/// ```text
/// a --+-- b
///     |
///     '-- c      d is below a
/// ```
fn fork() -> Value {
    let mut a = node("a", 0, 0);
    a["port_order"] = json!("fixed");
    a["ports"] = json!([
        {"id": "idle", "side": "top", "x": 10, "y": 0},
        {"id": "out", "side": "right", "offset": 20, "x": 40, "y": 20},
        {"id": "down", "x": 20, "y": 40},
    ]);
    json!({
        "nodes": [a, node("b", 120, 0), node("c", 120, 80), node("d", 0, 160)],
        "edges": [
            {"source": "a", "source_port": "out", "target": "b", "points": [[40, 20], [120, 20]]},
            {"source": "a", "source_port": "out", "target": "c", "points": [[40, 20], [80, 20], [80, 100], [120, 100]]},
            {"source": "a", "source_port": "down", "target": "d", "points": [[20, 40], [20, 160]]},
        ],
        "junctions": [[80, 20]], "spacing": 20, "summary": {"crossings": 0},
    })
}

#[test]
fn ports_lie_where_they_were_asked_to() {
    let fork = &fork();
    right(fork, &[("/nodes/0/ports/1/offset", json!(20.5))]);
    wrong(fork, &[("/nodes/0/ports/1/offset", json!(21))], "at the offset 20, and not at 21");
    wrong(
        fork,
        &[("/nodes/0/ports/2/side", json!(["left", "top"]))],
        r#"port "down" of node "a" lies on the bottom"#,
    );
    wrong(fork, &[("/nodes/0/ports/2/x", json!(21))], "where none of its edges starts");
    wrong(fork, &[("/nodes/0/ports/2/x", Value::Null)], r#"port "down" of node "a" has no place"#);
    let apart = json!([[40, 30], [80, 30], [80, 100], [120, 100]]);
    let changes = [("/edges/1/points", apart), ("/nodes/0/ports/1/offset", Value::Null)];
    wrong(fork, &changes, "start at different points of one side");
}

#[test]
fn unused_ports_lie_on_the_border_and_in_order() {
    let fork = &fork();
    wrong(fork, &[("/nodes/0/ports/0/y", json!(1))], "off the border");
    wrong(fork, &[("/nodes/0/ports/0/y", json!(40))], "lies on the bottom");
    wrong(fork, &[("/nodes/0/ports/0/offset", json!(30))], "at the offset 10");
    let late = [("/nodes/0/ports/0/y", json!(40)), ("/nodes/0/ports/0/side", Value::Null)];
    wrong(fork, &late, r#"port "out" of node "a" is out of the fixed order"#);
    right(fork, &[&late[..], &[("/nodes/0/port_order", Value::Null)]].concat());
}

#[test]
fn only_the_edges_of_one_net_run_together() {
    let fork = &fork();
    assert_eq!(right(fork, &[]).bends, 2);
    wrong(fork, &[("/edges/1/source_port", Value::Null)], "shares its port with edge");
    let along = json!([[20, 40], [20, 70], [80, 70], [80, 180], [40, 180]]);
    wrong(fork, &[("/edges/2/points", along)], "overlaps edge 1");
    let knot =
        json!([[40, 20], [80, 20], [80, 70], [90, 70], [90, 60], [70, 60], [70, 100], [120, 100]]);
    wrong(fork, &[("/edges/1/points", knot)], "crosses itself");
}

#[test]
fn junctions_are_where_edges_part() {
    let fork = &fork();
    wrong(fork, &[("/junctions", json!([]))], "part at (80, 20), which is not listed");
    wrong(
        fork,
        &[("/junctions", json!([[80, 20], [80, 100]]))],
        "(80, 100) is listed as a junction",
    );
    // The branch leaves upwards and comes down across the trunk, which makes no second junction.
    let over = json!([[40, 20], [70, 20], [70, 0], [80, 0], [80, 100], [120, 100]]);
    let verdict = right(fork, &[("/edges/1/points", over), ("/junctions", json!([[70, 20]]))]);
    assert_eq!((verdict.bends, verdict.crossings), (4, 0));
}

#[test]
fn a_shared_bend_or_crossing_counts_once() {
    let tap = |id: &str, y: i32| json!({"source": "hub", "target": id, "points": [[40, 20], [160, 20], [160, y], [200, y]]});
    let comb = json!({
        "nodes": [node("hub", 0, 0), node("a", 200, 60), node("b", 200, 120), node("c", 200, 180),
                  node("above", 80, -60), node("below", 80, 60)],
        "edges": [tap("a", 80), tap("b", 140), tap("c", 200), {"source": "above", "target": "below"}],
        "merge": true, "junctions": [[160, 80], [160, 140]],
    });
    let verdict = right(&comb, &[]);
    assert_eq!((verdict.bends, verdict.crossings), (4, 1));
    wrong(&comb, &[("/merge", json!(false))], "shares its port");
}

#[test]
fn a_net_does_not_run_through_its_own_point() {
    let dots = json!({
        "nodes": [{"id": "a", "x": 0, "y": 0, "ports": [{"id": 1}]}, {"id": "b", "x": 2, "y": 0}, {"id": "c", "x": 2, "y": 2}],
        "edges": [{"source": "a", "source_port": 1, "target": "b", "points": [[0, 0], [2, 0]]},
                  {"source": "a", "source_port": 1, "target": "c", "points": [[0, 0], [1, 0], [1, 2], [2, 2]]}],
    });
    let text = "2 bends, 0 crossings: no certificate of a minimum can be given under these demands";
    assert_eq!(right(&dots, &[]).to_string(), text);
    wrong(&dots, &[("/edges/1/points", json!([[0, 0], [2, 0], [2, 2]]))], r#"node "b""#);
    wrong(
        &dots,
        &[("/edges/1/points", json!([[0, 0], [3, 0], [3, 2], [2, 2]]))],
        r#"runs through node "b""#,
    );
}

fn label(x: i32, y: i32) -> Value {
    json!([{"text": "", "x": x, "y": y, "width": 30, "height": 10}])
}

/// Two groups, one in the other, around `a`; `b` is outside.
fn nested() -> Value {
    json!({
        "nodes": [node("a", 40, 60), node("b", 300, 60)],
        "edges": [{"source": "a", "target": "b", "points": [[80, 80], [300, 80]], "labels": label(200, 70)}],
        "groups": [
            {"id": "outer", "groups": ["inner"], "x": 0, "y": 0, "width": 160, "height": 160, "labels": label(5, 5)},
            {"id": "inner", "members": ["a"], "x": 20, "y": 20, "width": 100, "height": 100},
            {"id": "empty", "x": 200, "y": 120, "width": 40, "height": 40},
        ],
        "summary": {"width": 340, "height": 160},
    })
}

#[test]
fn labels_overlap_nothing() {
    let nested = &nested();
    right(nested, &[]);
    wrong(nested, &[("/edges/0/labels", label(200, 71))], "overlaps edge 0");
    wrong(nested, &[("/edges/0/labels", label(271, 70))], r#"overlaps node "b""#);
    wrong(nested, &[("/edges/0/labels", label(150, 70))], r#"overlaps the frame of group "outer""#);
    let beside = |x| [("/edges/0/labels", label(x, 70)), ("/nodes/1/labels", label(270, 65))];
    right(nested, &beside(240));
    wrong(nested, &beside(241), "overlaps a label of");
}

#[test]
fn labels_lie_where_they_belong() {
    let nested = &nested();
    right(nested, &[("/edges/0/labels", label(200, 90))]);
    wrong(nested, &[("/edges/0/labels", label(200, 91))], "is not beside it");
    wrong(
        nested,
        &[("/nodes/1/labels", label(300, 111))],
        r#"a label of node "b" is not beside it"#,
    );
    let at = |x, end| [("/edges/0/labels", label(x, 70)), ("/edges/0/labels/0/at", json!(end))];
    right(nested, &at(200, "source"));
    wrong(nested, &at(201, "source"), "is not at its source");
    wrong(nested, &at(125, "target"), "is not at its target");
    wrong(nested, &[("/groups/0/labels", label(125, 11))], "is not inside its frame, at the top");
    wrong(
        nested,
        &[("/groups/0/labels", label(30, 25))],
        r#"lies in group "inner", but belongs in group "outer""#,
    );
    wrong(
        nested,
        &[("/groups/0/labels/0/x", Value::Null)],
        r#"a label of group "outer" has no place"#,
    );
}

#[test]
fn frames_hold_their_members_and_nothing_else() {
    let nested = &nested();
    wrong(
        nested,
        &[("/groups/1/members", json!([]))],
        r#"node "a" lies in group "inner", but belongs in no group"#,
    );
    wrong(nested, &[("/groups/2/members", json!(["b"]))], r#"node "b" lies in no group"#);
    wrong(nested, &[("/groups/0/groups", json!([]))], r#"group "inner" lies in group "outer""#);
    wrong(nested, &[("/groups/1/groups", json!(["empty"]))], r#"group "empty" lies in no group"#);
    wrong(
        nested,
        &[("/groups/1/width", json!(60))],
        r#"node "a" touches the frame of group "inner""#,
    );
    wrong(
        nested,
        &[("/groups/2/x", json!(160))],
        r#"the frames of group "outer" and group "empty" touch"#,
    );
    wrong(nested, &[("/groups/2/width", json!(0))], "has no area");
    wrong(nested, &[("/groups/2/x", Value::Null)], r#"group "empty" has no place"#);
}

#[test]
fn edges_pass_only_the_frames_that_they_must() {
    let nested = &nested();
    let dip =
        |y| [("/edges/0/points", json!([[80, 80], [180, 80], [180, y], [320, y], [320, 100]]))];
    wrong(nested, &dip(140), r#"passes the frame of group "empty" more often than it must"#);
    wrong(nested, &dip(120), r#"touches the frame of group "empty""#);
    let back = json!([
        [80, 80],
        [140, 80],
        [140, 110],
        [100, 110],
        [100, 140],
        [180, 140],
        [180, 90],
        [300, 90]
    ]);
    wrong(nested, &[("/edges/0/points", back)], r#"passes the frame of group "inner" more often"#);
}

#[test]
fn an_edge_may_stop_at_a_frame() {
    let nested = &nested();
    let from = |group, x| {
        [("/edges/0/source_group", json!(group)), ("/edges/0/points", json!([[x, 80], [300, 80]]))]
    };
    right(nested, &from("outer", 160));
    right(nested, &from("inner", 120));
    wrong(nested, &from("outer", 120), r#"does not meet the frame of group "outer" from outside"#);
    wrong(nested, &from("outer", 161), "ends at (161, 80)");
    let to = |points| {
        [
            ("/edges/0/target_group", json!("outer")),
            ("/edges/0/points", points),
            ("/edges/0/labels", Value::Null),
        ]
    };
    right(nested, &to(json!([[80, 80], [160, 80]])));
    wrong(nested, &to(json!([[80, 80], [180, 80], [180, 90], [160, 90]])), "from inside");
}

#[test]
fn lengths_straightness_and_direction_are_judged() {
    let hook = json!({
        "nodes": [node("a", 0, 0), node("b", 100, 0)],
        "edges": [{"source": "a", "target": "b", "points": [[20, 40], [20, 60], [120, 60], [120, 40]]},
                  {"source": "a", "target": "b", "points": [[40, 20], [100, 20]]}],
    });
    right(&hook, &[("/edges/0/min_length", json!(140))]);
    wrong(
        &hook,
        &[("/edges/0/min_length", json!(140.5))],
        "is 140 long, below its least length of 140.5",
    );
    let straight =
        right(&hook, &[("/edges/0/straight", json!(true)), ("/edges/1/straight", json!(true))]);
    assert!(
        straight
            .to_string()
            .starts_with("2 bends, 0 crossings, 1 bent edge that should be straight")
    );
    assert_eq!(right(&hook, &[("/direction", json!("right"))]).backward_edges, 0);
    let down = ("/direction", json!("down"));
    wrong(
        &hook,
        std::slice::from_ref(&down),
        "edge 0 (from node \"a\" to node \"b\") runs against the direction down",
    );
    assert_eq!(right(&hook, &[down.clone(), ("/edges/0/free", json!(true))]).backward_edges, 0);
    let turned = [
        ("/edges/1/source", json!("b")),
        ("/edges/1/target", json!("a")),
        ("/edges/1/points", Value::Null),
    ];
    assert_eq!(right(&hook, &[&turned[..], &[down]].concat()).backward_edges, 1);
}

#[test]
fn what_a_drawing_was_made_without_is_not_judged() {
    let mut bare = nested();
    bare["groups"] = json!([{"id": "g", "members": ["a", "b"], "label": "title"}]);
    bare["edges"][0]["labels"] = json!([{"text": "no place"}]);
    bare["nodes"][0]["ports"] = json!([{"id": "p", "side": "top"}]);
    bare["edges"][0]["source_port"] = json!("p");
    bare["summary"] = json!({"bends": 0});
    right(&bare, &[]);
    wrong(&bare, &[("/summary", Value::Null)], "lies on the right");
    bare["groups"] = Value::Null;
    wrong(&bare, &[("/direction", json!("left"))], "runs against");
    right(&bare, &[("/direction", json!("left")), ("/summary/ignored", json!(["direction"]))]);
}

#[test]
fn a_trunk_of_a_hundred_thousand_edges_is_judged() {
    use orthobend::{Attachment, End, Sides};
    let count = 100_000;
    let taps = (1..=count).map(|tap| [4. * f64::from(tap), 4., 0., 0.]);
    let mut graph = super::layout(&[[0.; 4]].into_iter().chain(taps).collect::<Vec<_>>(), &[]);
    graph.set_spacing(4.).unwrap();
    let port = graph.add_port(0, Sides::RIGHT, None).unwrap();
    for tap in 1..=count {
        let (edge, x) = (graph.add_edge(0, tap).unwrap(), 4. * f64::from(tap));
        graph.attach(edge, End::Source, Attachment::Port(port)).unwrap();
        graph.set_route(edge, &[[0., 0.], [x, 0.], [x, 4.]]).unwrap();
    }
    assert_eq!(verify_layout(&graph).unwrap().bends, u64::from(count));
}
