//! Telling the format, keeping the text, refusing damage, and going to and from the other formats.

use orthobend::io::{self, Format};
use orthobend::limits::Limits;
use orthobend::{ErrorKind, verify_layout};
use serde_json::{Value, json};

use super::judge::Laid;
use super::{edge, graph, label, lay, node, port, with};
use crate::io::{as_json, convert, draw, read, write};

#[test]
fn the_geometry_goes_into_the_text_and_all_else_stays() {
    let text = r#"{"id": 1, "big": 12345678901234567890.10, "children": [
  {"id": "a\u00e9", "x": null, "data": {"x": [1, {"}": "\""}]}, "width": 40, "height": "30"}]}"#;
    let laid = r#"{"id": 1, "big": 12345678901234567890.10, "children": [
  {"id": "a\u00e9", "x": 12, "data": {"x": [1, {"}": "\""}]}, "width": 40, "height": 30, "y": 12}], "x": 0, "y": 0, "width": 64, "height": 54}
"#;
    assert_eq!(convert(text, Format::Elk), laid);
    assert_eq!(convert(laid, Format::Elk), laid);
    let empty = io::read(b"{}", Some(Format::Elk)).unwrap();
    let written = write(&empty, &draw(&empty), Format::Elk).0;
    assert_eq!(written, "{\"x\": 0, \"y\": 0, \"width\": 0, \"height\": 0}\n");
}

#[test]
fn our_own_json_is_not_taken_for_it() {
    for text in [
        r#"{"children": [{"id": 7}], "nodes": [{"id": "a"}, {"id": "b"}], "edges": []}"#,
        r#"{"id": "g", "children": 3, "edges": [{"source": "a", "target": "b"}]}"#,
        r#"{"children": [{"name": "x"}], "edges": [["a", "b"]]}"#,
    ] {
        assert_eq!(read(text).id(1).as_deref(), Some("b"), "{text}");
    }
}

#[test]
fn defaults_old_edges_and_other_coordinates_are_understood() {
    let ported = |id| with(node(id), json!({"ports": [{"id": "p"}]}));
    let document = json!({"id": "root", "defaultLayoutOptions": {"direction": "DOWN", "json.shapeCoords": "ROOT", "json.edgeCoords": "ROOT"},
        "children": [{"id": "g", "children": [ported("a"), ported("b")],
                      "edges": [{"id": 7, "source": "a", "sourcePort": "p", "target": "b", "targetPort": "p"}]}]});
    let laid: Value = serde_json::from_str(&convert(&document.to_string(), Format::Elk)).unwrap();
    let compound = &laid["children"][0];
    assert_eq!(
        compound["children"][1]["ports"][0],
        json!({"id": "p", "x": 54, "y": 84, "width": 0, "height": 0})
    );
    let section = json!({"id": "7_s0", "startPoint": {"x": 54, "y": 64}, "endPoint": {"x": 54, "y": 84},
                         "incomingShape": "p", "outgoingShape": "p"});
    assert_eq!(compound["edges"][0]["sections"], json!([section]));
}

#[test]
fn damage_is_refused_and_the_error_names_the_element() {
    let one = |more: Value| json!({"children": [with(node("a"), more)]});
    let edges = |more: Value| json!({"edges": [with(edge("a", "b"), more)]});
    let twins = ["a", "b"].map(|id| with(node(id), json!({"ports": [{"id": "p"}]})));
    for (damage, words) in [
        (edges(json!({"targets": ["z"]})), r#"the target "z" of edge "a>b" does not exist"#),
        (edges(json!({"targets": ["a", "b"]})), r#"edge "a>b" has 2 targets; it must have one"#),
        (edges(json!({"sources": "a"})), r#"the sources of edge "a>b" must be an array, not "a""#),
        (edges(json!({"sources": ["root"], "targets": ["root"]})), "from the root to itself"),
        (
            with(edges(json!({"sources": ["p"]})), json!({"children": twins})),
            "is the id of several ports",
        ),
        (json!({"children": [node("a"), node("a")]}), r#"two nodes have the id "a""#),
        (json!({"children": [node("a"), {}]}), r#"a child of "root" has no id"#),
        (
            json!({"children": [node("a"), 3]}),
            r#"each of the children of "root" must be an object, not 3"#,
        ),
        (
            one(json!({"width": "NaN"})),
            r#"the width of "a" is NaN; it must be a number of 0 or more"#,
        ),
        (one(json!({"height": 1e9})), r#"the height of "a" is 1000000000.0; the limit is 1000000"#),
        (one(json!({"ports": [{"id": "p", "x": []}]})), r#"the x of port "p" is []"#),
        (one(json!({"labels": [{"width": -1}]})), r#"the width of a label of "a" is -1"#),
        (
            one(json!({"layoutOptions": {"spacing.edgeEdge": "wide"}})),
            r#"the option spacing.edgeEdge of "a" is "wide"; it must be"#,
        ),
    ] {
        let text = with(graph("a b", "", json!({})), damage).to_string();
        let error = io::read(text.as_bytes(), Some(Format::Elk)).unwrap_err().to_string();
        assert!(error.starts_with("line 1, column ") && error.contains(words), "{error}");
    }
}

#[test]
fn the_limits_hold_at_any_depth() {
    let nest = |depth: usize| {
        let open: String = (0..depth).map(|id| format!(r#"{{"id": {id}, "children": ["#)).collect();
        open + r#"{"id": "leaf"}"# + &"]}".repeat(depth)
    };
    assert_eq!(as_json(&nest(1_001))["groups"].as_array().unwrap().len(), 1_000);
    let error = io::read(nest(100_000).as_bytes(), None).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains(r#""1002" lies too deep"#), "{error}");
    let edges = vec![r#"{"source": 0, "target": "leaf"}"#; 1_000].join(",");
    let levels = nest(900).replace(r#""children""#, r#""ports": [{}], "children""#);
    let crossed = levels.replacen(r#""ports""#, &format!(r#""edges": [{edges}], "ports""#), 1);
    assert!(
        io::read(crossed.as_bytes(), None).unwrap_err().to_string().contains("expand the input")
    );
    let mut few = Limits::new();
    few.vertices = 5;
    assert_eq!(
        io::read_within(nest(9).as_bytes(), None, few).unwrap_err().kind(),
        ErrorKind::Limit
    );
}

#[test]
fn the_other_formats_get_all_levels() {
    let inner = with(
        graph("a b", "a>b", json!({"spacing.baseValue": 50})),
        json!({"id": "g", "labels": [label("title", json!({}))]}),
    );
    let ported = with(node("x"), json!({"ports": [port("p", json!({}))]}));
    let document = json!({"id": "root", "children": [ported, inner], "edges": [edge("p", "g")]});
    let (laid, ours) = (lay(&document), as_json(&document.to_string()));
    let corner = |item: &Value| ["x", "y"].map(|key| item[key].as_f64().unwrap() + 12.0);
    assert_eq!(corner(&ours["nodes"][2]), laid.offset("root", "b"));
    assert_eq!(corner(&ours["groups"][0]), laid.offset("root", "g"));
    assert_eq!(
        (&ours["groups"][0]["members"], &ours["edges"][0]["target_group"]),
        (&json!(["a", "b"]), &json!("g"))
    );
    assert_eq!(verify_layout(&read(&ours.to_string())).unwrap().bends, 0);
    assert!(convert(&document.to_string(), Format::Svg).contains(">title<"));
}

#[test]
fn any_drawing_can_be_written_and_is_read_again() {
    let text = json!({"direction": "down",
        "nodes": [with(node("root"), json!({"ports": [{"id": "p", "side": "bottom"}], "colour": "red"})), node("b"), node("c")],
        "edges": [{"source": "root", "source_port": "p", "target": "b", "label": "yes"},
                  {"source": "root", "source_port": "p", "target": "c", "target_group": "b"}],
        "groups": [{"id": "b", "members": ["b", "c"], "label": "Both"}]});
    let graph = read(&text.to_string());
    let drawing = draw(&graph);
    let (text, warnings) = write(&graph, &drawing, Format::Elk);
    assert_eq!(warnings, ["ELK's JSON is written without these attributes: colour"]);
    let written: Value = serde_json::from_str(&text).unwrap();
    let laid = Laid::judge(&written, written.clone()).unwrap();
    assert_eq!(
        laid.areas["c"][..2],
        [drawing.positions()[2].x, drawing.positions()[2].y].map(f64::from)
    );
    assert_eq!(laid.routes["e0"].len(), drawing.polyline(0).unwrap().len());
    assert!(lay(&written).follow("root b", 1));
}

#[test]
fn a_graph_that_has_grown_since_is_written_anew() {
    let mut grown = read(&graph("a b", "a>b", json!({})).to_string());
    grown.add_edge(1, 0).unwrap();
    let (text, warnings) = write(&grown, &draw(&grown), Format::Elk);
    assert!(warnings[0].contains("has changed since it was read"));
    assert_eq!(serde_json::from_str::<Value>(&text).unwrap()["edges"][1]["sources"], json!(["b"]));
}

#[test]
fn a_second_layout_changes_nothing_and_pythons_nan_is_data() {
    let text = r#"{"id": "r", "weight": NaN, "children": [{"id": "g", "children": [{"id": "a"}],
                   "labels": [{"text": "title", "width": 40, "height": 12}]}]}"#;
    let laid = convert(text, Format::Elk);
    assert!(
        laid.contains(r#""weight": "NaN""#) && laid.contains(r#"{"id": "a", "x": 12, "y": 29,"#),
        "{laid}"
    );
    assert_eq!(convert(&laid, Format::Elk), laid);
}
