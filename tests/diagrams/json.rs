use orthobend::{Attachment, End, Graph, LabelSite, Sides};
use serde_json::{Value, json};

use super::{draw, read, write};

fn diagram() -> Value {
    json!({
        "direction": "right", "sketch": true, "merge": true, "aspect": 2.5,
        "nodes": [
            {"id": "a", "width": 80, "height": 40, "port_order": "fixed",
             "ports": [{"id": 1, "side": "right", "offset": 12.5, "kind": "out"}, {"id": "idle"}],
             "labels": [{"text": "é\"", "width": 20.5, "height": 14, "font": {"bold": true}}]},
            {"id": 2, "width": 60, "height": 40, "ports": [{"id": "in", "side": ["left", "top"]}]},
            {"id": "c", "width": 60, "height": 40},
        ],
        "edges": [
            {"source": "a", "source_port": 1, "target": 2, "target_port": "in", "bend_cost": 3, "min_length": 50,
             "labels": [{"text": "1..n", "at": "target", "width": 30, "height": 14}]},
            {"source": "c", "target": 2, "target_group": "all", "straight": true, "free": true},
        ],
        "groups": [
            {"id": 7, "members": [2], "groups": [], "colour": "red"},
            {"id": "all", "members": [], "groups": [7], "labels": [{"text": "All", "width": 20, "height": 14}]},
        ],
    })
}

fn drawn(graph: &Graph) -> Value {
    serde_json::from_str(&write(graph, &draw(graph))).unwrap()
}

/// Whether `whole` has all that `part` has.
fn holds(whole: &Value, part: &Value) -> bool {
    match (whole, part) {
        (_, Value::Object(part)) => part.iter().all(|(key, value)| holds(&whole[key], value)),
        (Value::Array(whole), Value::Array(part)) => {
            whole.len() == part.len() && whole.iter().zip(part).all(|(a, b)| holds(a, b))
        }
        _ => whole == part,
    }
}

#[test]
fn every_demand_is_read_and_comes_back() {
    let graph = read(&diagram().to_string());
    assert_eq!(graph.warnings(), [""; 0]);
    assert_eq!((graph.port_count(), graph.label_count(), graph.group_count()), (3, 3, 2));
    assert_eq!(graph.port_sides(2), Some(Sides::LEFT | Sides::TOP));
    assert_eq!(
        [0, 1].map(|edge| graph.attachment(edge, End::Target).unwrap()),
        [Attachment::Port(2), Attachment::Frame(1)]
    );
    assert_eq!((graph.group_of(1), graph.group_parent(0)), (Some(0), Some(1)));
    assert!(
        graph.has_port_order(0) && graph.is_straight(1) && graph.is_free(1) && graph.merges_fans()
    );
    let drawing = drawn(&graph);
    assert!(holds(&drawing, &diagram()), "{drawing}");
    assert!(holds(&drawn(&read(&drawing.to_string())), &diagram()));
}

#[test]
fn lifted_demands_pass_through() {
    let mut graph = read(&diagram().to_string());
    graph.clear_demands();
    let drawing = drawn(&graph);
    assert!(holds(&drawing, &diagram()), "{drawing}");
    assert_eq!(drawing["groups"], diagram()["groups"]);
    orthobend::verify_layout(&read(&drawing.to_string())).unwrap();
}

#[test]
fn values_of_another_form_pass_through() {
    let data = json!({
        "direction": "inbound", "sketch": "plan.png", "aspect": "16:9", "merge": false, "junctions": [[1, 2]],
        "groups": [{"id": 1, "colour": "red"}],
        "nodes": [{"id": "a", "ports": 24, "labels": ["Person"], "port_order": [2, 1]},
                  {"id": "b", "ports": [{"id": 1, "side": "rear"}], "labels": [{"name": "bug"}]},
                  {"id": "c", "ports": [], "direction": "down"}],
        "edges": [{"source": "a", "source_port": 8080, "target": "b", "target_port": 1, "source_group": 1,
                   "bend_cost": 0.5, "straight": "yes", "free": 12, "min_length": "short", "label": {"en": "x"}}],
    });
    let graph = read(&data.to_string());
    assert!(!graph.has_demands() && !graph.is_sketch());
    assert!(holds(&drawn(&graph), &data));
    let warning = "values that lack the form of a demand only pass through: direction, bend_cost, ports, groups, labels";
    assert_eq!(graph.warnings(), [warning]);

    let mut directed = graph;
    directed.set_direction(Some(orthobend::Direction::Up));
    assert!(holds(&drawn(&directed), &json!({"direction": "up", "direction_": "inbound"})));
}

#[test]
fn a_plain_label_is_one_label_however_often_it_is_drawn() {
    let mut text = r#"{"edges": [{"source": 0, "target": 1, "label": 12}, {"source": 1, "target": 2, "label": ""}],
        "groups": [{"id": "g", "members": [0], "label": "Title"}]}"#.to_owned();
    for _ in 0..2 {
        let graph = read(&text);
        let labels: Vec<_> = (0..graph.label_count())
            .map(|i| (graph.label_site(i).unwrap(), graph.label_text(i).unwrap()))
            .collect();
        assert_eq!(labels, [(LabelSite::Edge(0), "12"), (LabelSite::Group(0), "Title")]);
        text = write(&graph, &draw(&graph));
        assert!(text.contains(r#""label": 12"#) && text.contains(r#""label": "Title""#), "{text}");
    }
    let edited = read(
        &text
            .replace(r#""label": 12"#, r#""label": 13"#)
            .replace(r#""label": "Title""#, r#""a": 0"#),
    );
    assert_eq!((edited.label_count(), edited.label_text(0)), (1, Some("13")));
}

#[test]
fn broken_references_pass_through_with_a_warning_that_names_them() {
    #[rustfmt::skip]
    let cases = [
        ("/edges/0/target_port", json!("out"), r#"edge 0 (from node "a" to node 2) has the target_port "out", but node 2 has no port with that id"#),
        ("/edges/1/target_group", json!("none"), r#"has the target_group "none", but no group has that id"#),
        ("/edges/1/target_port", json!("in"), "but that end has a port; keep one of the two"),
        ("/nodes/0/ports/1/id", json!(1), r#"a second port of node "a" has the id 1"#),
        ("/groups/1/id", json!(7), "a second group has the id 7"),
        ("/groups/1/members", json!(["z"]), r#"group "all" has the member "z", but no node has that id"#),
        ("/groups/1/members", json!([2]), r#"node 2 is listed in both group 7 and group "all""#),
        ("/groups/1/groups", json!([8]), "has the subgroup 8, but no group has that id"),
        ("/groups/0/groups", json!(["all"]), r#"group 7 cannot lie in group "all": that is a cycle of groups"#),
    ];
    for (pointer, value, words) in cases {
        let (mut document, (owner, key)) = (diagram(), pointer.rsplit_once('/').unwrap());
        document.pointer_mut(owner).unwrap()[key] = value;
        let graph = read(&document.to_string());
        let is_it =
            |line: &String| line.contains("only pass through: line 1, ") && line.contains(words);
        assert!(graph.warnings().iter().any(is_it), "{:?}", graph.warnings());
        let written: Value =
            serde_json::from_str(&write(&graph, &super::verified(&graph))).unwrap();
        assert_eq!(written.pointer(pointer), document.pointer(pointer));
    }
}
