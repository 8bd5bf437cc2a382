//! Files that release 0.1 read or wrote, when it knew no demands and took their keys for data.

use orthobend::io::Format;
use orthobend::{ErrorKind, verify, verify_layout};
use serde_json::{Value, json};

use super::{as_json, convert, draw, edges, graphml, read, shown};

/// The drawing of a path, with more members on the document, on its first node and on its first edge.
fn path([top, node, edge]: [Value; 3]) -> Value {
    let with = |mut base: Value, more: Value| {
        base.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        base
    };
    let at = |id: &str, x: u32| json!({"id": id, "x": x, "y": 0});
    let from = |source: &str, target: &str, x: u32| json!({"source": source, "target": target, "points": [[x, 0], [x + 1, 0]]});
    let nodes = [with(at("p", 0), node), at("q", 1), at("r", 2)];
    let edges = [with(from("p", "q", 0), edge), from("q", "r", 1)];
    let summary = json!({"bends": 0, "crossings": 0, "width": 2, "height": 0, "length": 2,
        "method": "series-parallel", "minimum": true});
    with(json!({"summary": summary, "nodes": nodes, "edges": edges}), top)
}

#[test]
fn keys_that_only_look_like_demands_pass_through_with_a_warning() {
    let none = || json!({});
    let groups = |groups| [json!({"groups": groups}), none(), none()];
    let on_node = |node| [none(), node, none()];
    let on_edge = |edge| [none(), none(), edge];
    let cases = [
        groups(json!([{"id": "x", "members": ["p", "q"]}, {"id": "y", "members": ["q", "r"]}])),
        groups(json!([{"id": "x", "members": ["p", "retired"]}])),
        groups(json!([{"id": 1, "label": "Bus"}, {"id": 2, "label": "Tram"}])),
        [json!({"groups": [{"id": "x", "members": ["p"]}]}), none(), json!({"target_group": "y"})],
        [none(), json!({"ports": [{"id": 22}]}), json!({"source_port": 443})],
        on_node(json!({"ports": [{"id": 7, "over": "ip4"}, {"id": 7, "over": "ip6"}]})),
        on_node(json!({"ports": [{"id": "flags", "offset": 12}]})),
        on_node(json!({"labels": [{"text": "beta", "x": 1, "y": 2}]})),
        on_edge(json!({"bend_cost": 0})),
        on_edge(json!({"bend_cost": 12000})),
        on_edge(json!({"min_length": 7_500_000})),
        on_edge(json!({"min_length": -1})),
    ];
    for parts in cases {
        let text = path(parts.clone()).to_string();
        let graph = read(&text);
        assert_eq!(graph.warnings().len(), 1, "{text}");
        assert_eq!(verify_layout(&graph).unwrap().minimum, Some(0), "{text}");
        assert_eq!(verify(&graph, &draw(&graph)).unwrap().minimum, Some(0), "{text}");
        let written = as_json(&text);
        for (part, found) in
            parts.iter().zip([&written, &written["nodes"][0], &written["edges"][0]])
        {
            part.as_object()
                .unwrap()
                .iter()
                .for_each(|(key, value)| assert_eq!(&found[key], value));
        }
        verify_layout(&read(&written.to_string())).unwrap();
    }
}

#[test]
fn an_unmet_demand_is_counted_in_an_earlier_drawing_and_a_fault_in_any_other() {
    let cases = [
        ("direction", [json!({"direction": "left"}), json!({}), json!({})]),
        ("min_length", [json!({}), json!({}), json!({"min_length": 30})]),
    ];
    for (name, parts) in cases {
        let mut drawing = path(parts);
        let verdict = verify_layout(&read(&drawing.to_string())).unwrap();
        assert!(verdict.to_string().contains(&format!("1 unmet demand ({name})")), "{verdict}");
        for summary in
            [json!({"bends": 0}), json!({"method": "flow", "minimum": true, "format": 3})]
        {
            drawing["summary"] = summary;
            let fault = verify_layout(&read(&drawing.to_string())).unwrap_err();
            assert_eq!(fault.kind(), ErrorKind::WrongDrawing);
        }
    }
}

#[test]
fn wrong_geometry_is_a_fault_in_an_earlier_drawing_too() {
    let slanted = path([json!({}), json!({"y": 1}), json!({"points": [[0, 1], [1, 0]]})]);
    assert_eq!(
        verify_layout(&read(&slanted.to_string())).unwrap_err().kind(),
        ErrorKind::WrongDrawing
    );
}

#[test]
fn every_drawing_says_which_format_it_is_and_that_is_no_data() {
    assert_eq!(as_json("[[1, 2]]")["summary"]["format"], 3);
    for format in [Format::GraphMl, Format::Gml, Format::Dot] {
        let text = convert(&convert("[[1, 2]]", format), format);
        assert_eq!(text.matches("orthobendFormat").count(), 1, "{text}");
        assert!(!convert(&text, Format::Json).contains("orthobendFormat"), "{text}");
    }
}

#[test]
fn a_key_that_the_user_has_taken_keeps_its_name_and_ours_goes_under_layout() {
    let input = json!([{"source": 1, "target": 2, "label": "owns", "labels": ["owns", "rents"]}]);
    let mut text = json!({"edges": input}).to_string();
    for _ in 0..2 {
        assert_eq!(read(&text).label_count(), 1);
        let written = as_json(&text);
        let edge = &written["edges"][0];
        assert_eq!((&edge["labels"], &edge["label"]), (&input[0]["labels"], &input[0]["label"]));
        assert_eq!(
            (&edge["layout"]["labels"][0]["text"], edge.get("labels_")),
            (&json!("owns"), None)
        );
        text = written.to_string();
        verify_layout(&read(&text)).unwrap();
    }
}

#[test]
fn a_stored_fill_keeps_its_colour_and_its_spelling() {
    let dot = r##"graph "G" {
  graph [bb="0,0,50,20"];
  node [shape=box, fixedsize=true];
  "n" [pos="25,10", width=0.69444, height=0.27778, fillcolor="#33aadd"];
}"##;
    let gml = r##"Creator "orthobend"
        graph [ node [ id 0 graphics [ x 25 y 10 w 50 h 20 type "rectangle" fill "#33aadd" ] fillcolor "#33aadd" ] ]"##;
    for text in [dot, gml] {
        let node = &as_json(text)["nodes"][0];
        assert_eq!((&node["fillcolor"], node.get("style")), (&json!("#33aadd"), None), "{text}");
        let converted = convert(text, Format::GraphMl);
        assert!(converted.contains("<y:Fill color=\"#33AADD\"") && !converted.contains("unfilled"));
    }
}

#[test]
fn the_outer_label_of_a_point_in_dot_is_its_label() {
    let graph = read(r#"graph { stop [shape=point, xlabel="Harbour"] }"#);
    assert_eq!((shown(&graph), graph.label_count()), (vec!["Harbour".into()], 1));
}

#[test]
fn a_label_at_an_end_stays_the_only_one_in_every_format() {
    let text =
        r#"{"edges": [{"source": 1, "target": 2, "labels": [{"text": "0..1", "at": "target"}]}]}"#;
    for format in [Format::GraphMl, Format::Gml, Format::Dot] {
        let written = as_json(&convert(text, format));
        let edge = &written["edges"][0];
        assert_eq!((edge.get("label"), edge["labels"].as_array().unwrap().len()), (None, 1));
        assert_eq!(edge["labels"][0]["at"], "target");
    }
}

/// Here 0.1 and 0.2 conflict: see docs/upgrading.md.
#[test]
fn a_group_at_which_an_edge_ends_is_a_node_again_without_the_demands() {
    let content = r#"<node id="town"><graph><node id="inn"/></graph></node>
        <node id="farm"/><edge source="farm" target="town"/>"#;
    let mut graph = read(&graphml(&[], content));
    assert_eq!((graph.vertex_count(), &*edges(&graph)), (2, "farm-inn"));
    graph.clear_demands();
    assert_eq!((graph.vertex_count(), &*edges(&graph)), (3, "farm-town"));
}
