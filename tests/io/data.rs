//! Attributes keep their values, names and types, or a warning names them.

use orthobend::io::Format;
use serde_json::json;

use super::{as_json, convert, draw, graphml, read, shown, write};

fn warnings(text: &str, format: Format) -> Vec<String> {
    let graph = read(text);
    write(&graph, &draw(&graph), format).1
}

#[test]
fn a_column_of_numbers_stays_one_beside_nan_infinity_and_gaps() {
    let values = ["nan", "-inf", "INF", "", "0.25"];
    let node = |(id, value)| format!("<node id='{id}'><data key='k'>{value}</data></node>");
    let nodes: String = (0..).zip(values).map(node).collect();
    let from_graphml = graphml(&[["k", "node", "risk", "double"]], &nodes);
    let from_json = r#"{"nodes": [{"risk": NaN}, {"risk": -Infinity}, {"risk": Infinity},
        {"risk": null}, {"risk": 0.25}]}"#;
    for text in [&from_graphml, from_json, &convert(from_json, Format::Gml)] {
        let output = convert(text, Format::GraphMl);
        assert!(output.contains(r#"attr.name="risk" attr.type="double""#), "{output}");
        let nodes = &as_json(&output)["nodes"];
        let found = [0, 1, 2, 3, 4].map(|node| nodes[node].get("risk"));
        assert_eq!(json!(found), json!(["NaN", "-Infinity", "Infinity", null, 0.25]));
        assert_eq!(found[3], None);
    }
}

#[test]
fn a_type_that_a_format_cannot_keep_is_named() {
    let text = r#"{"nodes": [{"size": 1, "ok": true}, {"size": "XL"}], "edges": []}"#;
    assert_eq!(
        warnings(text, Format::GraphMl),
        ["attributes with values of several types become strings: size"]
    );
    assert_eq!(warnings(text, Format::Gml), ["GML has no booleans; 1 and 0 stand for them in: ok"]);
}

#[test]
fn data_that_is_named_like_geometry_survives() {
    let cities = r#"graph [ node [ id 0 label "Oslo" x 10.75 y 59.91 ] ]"#;
    let node = &as_json(cities)["nodes"][0];
    assert_eq!((&node["x_"], &node["y_"]), (&json!(10.75), &json!(59.91)));
    assert_eq!(
        warnings(cities, Format::Json),
        ["attributes whose names the format reserves are renamed: x to x_, y to y_"]
    );

    let keys = [["h", "node", "height", "double"], ["w", "node", "width", "double"]];
    let mast = graphml(&keys, "<node id='mast'><data key='h'>31.5</data></node>");
    assert_eq!(read(&mast).size(0), None);
    assert_eq!(as_json(&mast)["nodes"][0]["height_"], 31.5);
    let door = "<node id='door'><data key='h'>2.1</data><data key='w'>0.9</data></node>";
    let node = &as_json(&graphml(&keys, door))["nodes"][0];
    assert_eq!((&node["width_"], &node["height_"]), (&json!(0.9), &json!(2.1)));
}

#[test]
fn names_that_differ_in_case_are_two_attributes() {
    let keys = [["a", "node", "Label", "int"], ["b", "node", "label", "string"]];
    let text = graphml(&keys, "<node id='n'><data key='b'>Eve</data><data key='a'>4</data></node>");
    let node = &as_json(&text)["nodes"][0];
    assert_eq!((&node["label"], &node["Label"]), (&json!("Eve"), &json!(4)));
}

#[test]
fn graphics_do_not_swallow_the_data_beside_them() {
    let keys = [["l", "node", "label", "string"], ["x", "node", "x", "double"]];
    let node = |label: &str| {
        let node = format!(
            "<node id='n'><data key='l'>Eve</data><data key='x'>7.5</data><data key='g'><y:ShapeNode>
             <y:Geometry x='0' y='0' width='50' height='20'/>{label}</y:ShapeNode></data></node>"
        );
        as_json(&graphml(&keys, &node))["nodes"][0].take()
    };
    let blank = node("<y:NodeLabel hasText='false'/>");
    assert_eq!((&blank["label"], &blank["x_"]), (&json!("Eve"), &json!(7.5)));
    let edited = node("<y:NodeLabel>Mallory</y:NodeLabel>");
    assert_eq!((&edited["label"], &edited["label_"]), (&json!("Mallory"), &json!("Eve")));
}

#[test]
fn a_hidden_label_is_data_and_a_second_one_is_a_further_line() {
    let labels = "<y:NodeLabel>Pump</y:NodeLabel><y:NodeLabel visible='false'>spare</y:NodeLabel>";
    let node =
        format!("<node id='n'><data key='g'><y:ShapeNode>{labels}</y:ShapeNode></data></node>");
    let node = &as_json(&graphml(&[], &node))["nodes"][0];
    assert_eq!((&node["label"], &node["hidden_label"]), (&json!("Pump"), &json!("spare")));

    let text = r#"graph [ node [ id 1 label "Pump"
        LabelGraphics [ text "Pump" ] LabelGraphics [ text "2 bar" ] ] ]"#;
    assert_eq!(shown(&read(text)), ["Pump\n2 bar"]);
}

#[test]
fn the_attributes_of_a_graph_are_also_where_networkx_looks() {
    let text = graphml(&[["n", "graph", "name", "string"]], "<data key='n'>grid</data>");
    let document = as_json(&text);
    assert_eq!((&document["name"], &document["graph"]), (&json!("grid"), &json!({"name": "grid"})));
    let back = convert(r#"{"graph": {"name": "grid"}, "nodes": []}"#, Format::Gml);
    assert!(back.contains("\n  name \"grid\"\n"), "{back}");
}

#[test]
fn a_list_of_one_item_stays_a_list_in_gml() {
    let text = r#"graph [ node [ id 0 roles "_networkx_list_start" roles "admin" ] ]"#;
    for text in [text, &convert(text, Format::Gml)] {
        assert_eq!(as_json(text)["nodes"][0]["roles"], json!(["admin"]));
    }
}

#[test]
fn names_that_gml_cannot_spell_stay_apart() {
    let text = r#"{"nodes": [{"имя": "Eve", "год": 1999, "a b": 1, "a-b": 2, "a_b": 3}]}"#;
    let output = as_json(&convert(text, Format::Gml));
    let values: Vec<_> = output["nodes"][0].as_object().unwrap().values().collect();
    for value in [json!("Eve"), json!(1999), json!(1), json!(2), json!(3)] {
        assert!(values.contains(&&value), "{value} in {output}");
    }
    assert!(warnings(text, Format::Gml)[0].contains("имя to key"));
}

#[test]
fn the_keys_of_parallel_edges_stay_keys_in_dot() {
    let output = convert("graph { a -- b [key=road]; a -- b [key=rail] }", Format::Dot);
    assert!(output.contains(", key=\"road\"") && output.contains(", key=\"rail\""), "{output}");
    // Graphviz would make one edge of these.
    let same = r#"[["a", "b", {"key": 1}], ["b", "a", {"key": 1}]]"#;
    assert_eq!(read(&convert(same, Format::Dot)).edge_count(), 2);
}

#[test]
fn a_text_that_looks_like_html_is_wrapped_for_yed() {
    let text = r#"{"nodes": [{"id": 0, "label": "<html><i>no</i>"}]}"#;
    let output = convert(text, Format::Gml);
    assert!(output.contains("LabelGraphics [ text \"<html>&amp;lt;html&amp;gt;"), "{output}");
    assert_eq!(shown(&read(&output)), ["<html><i>no</i>"]);
}
