use orthobend::io::{self, Format};
use orthobend::{Embedding, ErrorKind, Graph, Nodes, Options, Side};
use serde_json::json;

use super::{as_json, assert_refused, convert, draw, edges, ids, read, write};

const TRIANGLE: &str = r#"{
  "nodes": [{"id": "a", "rotation": [0, 2]}, {"id": "b", "rotation": [1, 0]}, {"id": "c", "rotation": [2, 1]}],
  "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"}],
  "outer": [{"edge": 0, "side": "left"}]
}"#;

#[test]
fn a_drawing_is_the_same_document_with_coordinates() {
    let drawing = as_json(TRIANGLE);
    let summary = json!({
        "bends": 1, "crossings": 0, "width": 1, "height": 1, "length": 4,
        "method": "series-parallel", "minimum": true, "format": 3,
    });
    assert_eq!(drawing["summary"], summary);
    assert_eq!(drawing["outer"], json!([{"edge": 0, "side": "left"}]));
    assert_eq!(drawing["nodes"][1]["rotation"], json!([1, 0]));
    let b = &drawing["nodes"][1];
    assert_eq!(drawing["edges"][1]["points"][0], json!([b["x"], b["y"]]));
    assert_eq!(as_json(&drawing.to_string()), drawing);
}

#[test]
fn rotations_decide_whether_the_embedding_is_given() {
    assert_eq!(read(TRIANGLE).embedding(), Embedding::Given);
    assert_eq!(read(r#"{"nodes": [{"id": 1}]}"#).embedding(), Embedding::Automatic);
}

#[test]
fn ids_come_back_as_they_came() {
    let ids = r#"[1, "1", -7, 123456789012345678901234567890, [0,1], "", "é\u0000\""]"#;
    let ids: Vec<&serde_json::value::RawValue> = serde_json::from_str(ids).unwrap();
    let nodes: Vec<_> = ids.iter().map(|id| format!(r#"{{"id": {id}}}"#)).collect();
    let links = r#"[{"source": "1", "target": 1}, {"source": [0, 1], "target": "-7"}]"#;
    let text = format!(r#"{{"links": {links}, "nodes": [{}]}}"#, nodes.join(","));
    let graph = read(&text);
    assert_eq!([graph.ends(0), graph.ends(1)], [Some([1, 0]), Some([4, 2])]);
    let output = convert(&text, Format::Json);
    for id in ids {
        assert!(output.contains(&format!("{{\"id\": {id}, ")), "{id} in {output}");
    }
}

#[test]
fn other_keys_pass_through_unchanged() {
    let text = r#"{"graph": {"a": [1.50, {"b": " [ "}]}, "directed": false, "spacing": 2.5,
        "nodes": [{"id": 0, "label": 1.0, "big": 1e999}, {"id": 1, "note": "\ud800"}],
        "edges": [{"source": 0, "target": 1, "label": "x", "key": null}]}"#;
    let output = convert(text, Format::Json);
    let parts = [
        r#""graph": {"a":[1.50,{"b":" [ "}]}"#,
        r#""directed": false"#,
        r#""spacing": 2.5"#,
        r#""label": 1.0,"#,
        r#""big": 1e999"#,
        r#""note": "\ud800""#,
        r#""label": "x", "key": null"#,
    ];
    for part in parts {
        assert!(output.contains(part), "{part} in {output}");
    }
}

#[test]
fn numbers_may_be_spelled_in_any_way() {
    let clean = r#"{"nodes": [{"id": 0, "rotation": [0], "width": 12, "height": 1000},
        {"id": 1, "rotation": [0]}], "edges": [{"source": 0, "target": 1}]}"#;
    let odd = r#"{"edges": [{"source": "0", "target": 1e0}], "nodes": [
        {"id": 0.0, "rotation": ["0"], "width": "12", "height": 1e3}, {"id": 1, "rotation": [0.0], "x": null}]}"#;
    assert_eq!(convert(odd, Format::Json), convert(clean, Format::Json));
}

#[test]
fn nodes_without_ids_go_by_their_index() {
    let graph = read(r#"{"nodes": [{"name": "x"}, {}], "links": [{"source": 1, "target": 0}]}"#);
    assert_eq!(edges(&graph), "1-0");
}

#[test]
fn a_label_alone_makes_no_box() {
    assert_eq!(read(r#"{"nodes": [{"id": 0, "label": "long text"}]}"#).size(0), None);
}

#[test]
fn points_keep_no_stale_size() {
    let graph = read(
        r#"{"nodes": [{"id": 0, "width": 9, "height": 9}, {"id": 1}], "edges": [{"source": 0, "target": 1}]}"#,
    );
    let mut options = Options::new();
    options.nodes = Nodes::Points;
    let (text, _) = write(&graph, &orthobend::draw(&graph, &options).unwrap(), Format::Json);
    let again = read(&text);
    assert_eq!(again.size(0), None);
    assert_eq!(orthobend::verify_layout(&again).unwrap().minimum, Some(0));
}

#[test]
fn vertices_added_after_reading_get_unused_ids() {
    let mut graph =
        read(r#"{"nodes": [{"id": 1}, {"id": 3}, {"id": "4"}, {"id": 18446744073709551615}]}"#);
    graph.add_vertices(2).unwrap();
    graph.add_edge(0, 5).unwrap();
    assert_eq!(ids(&graph)[4..], ["5", "6"]);
    assert_eq!(graph.id(6), None);
    assert_eq!(edges(&read(&write(&graph, &draw(&graph), Format::Json).0)), "1-6");
}

#[test]
fn a_built_graph_carries_its_embedding_and_last_outer_face() {
    let mut graph = Graph::from_arrays(2, &[0, 1, 0, 1, 1, 1], Some(&[0, 1, 1, 2, 2, 0])).unwrap();
    graph.set_outer_face(0, Side::Left).unwrap();
    graph.set_outer_face(2, Side::Right).unwrap();
    let drawing = draw(&graph);
    let (text, _) = write(&graph, &drawing, Format::Json);
    let document = as_json(&text);
    assert_eq!(document["outer"], json!([{"edge": 2, "side": "right"}]));
    assert_eq!(document["nodes"][1]["rotation"], json!([1, 2, 2, 0]));
    assert_eq!(draw(&read(&text)), drawing);
}

#[test]
fn a_drawing_of_another_graph_is_refused() {
    let path = Graph::from_arrays(3, &[0, 1, 1, 2], None).unwrap();
    let refusal = |graph: &Graph| {
        io::write(graph, &draw(&path), Format::Json, Vec::new()).unwrap_err().to_string()
    };
    assert_eq!(
        refusal(&read(TRIANGLE)),
        "the drawing is not of this graph: it has 3 vertices and 2 edges, and the graph 3 and 3"
    );
    assert_eq!(
        refusal(&Graph::from_arrays(3, &[0, 1, 0, 2], None).unwrap()),
        "the drawing is not of this graph: edge 1 does not end at vertex 0"
    );
}

#[test]
fn errors_give_the_place_and_the_cause() {
    use ErrorKind::{InvalidArgument, InvalidEmbedding, Limit, Parse};
    #[rustfmt::skip]
    let cases = [
        ("{\"nodes\": [\n {\"id\": \"é\" \"x\": 1}]}", Parse,
         "line 2, column 13: this is not JSON: expected `,` or `}`"),
        (r#"{"nodes": []} {"nodes": []}"#, Parse,
         "line 1, column 15: this is not JSON: trailing characters; give one graph at a time"),
        ("// c\n{}", Parse, "line 1, column 1: JSON has no comments"),
        ("[1]", Parse, "line 1, column 1: the graph must be an object in { }, not [1]"),
        (r#"{"nodes": [{"id": "a"}, {"id": "a"}]}"#, Parse,
         r#"line 1, column 32: a second node has the id "a"; give each its own"#),
        (r#"{"nodes": [{"id": 1, "id": 2}]}"#, Parse, r#"line 1, column 22: a node has "id" twice"#),
        (r#"{"nodes": [{}], "edges": [{"source": 0, "target": "z\n"}]}"#, Parse,
         r#"line 1, column 51: no node has the id "z\n"; add the node or correct the edge"#),
        (r#"{"nodes": [{"id": "a", "width": -1}]}"#, InvalidArgument,
         r#"line 1, column 33: the width of node "a" is -1.0; it must be a number of 0 or more"#),
        (r#"{"nodes": [{"id": 7, "height": 1e9}]}"#, Limit,
         "line 1, column 32: the height of node 7 is 1000000000.0; the limit is 1000000"),
        (r#"{"nodes": [{"id": "a", "rotation": [0]}]}"#, InvalidEmbedding,
         r#"line 1, column 36: the rotation of node "a" has 1 entries, but its degree is 0"#),
        (r#"{"nodes": [{"rotation": []}, {}]}"#, InvalidEmbedding,
         r#"line 1, column 30: "rotation" must be on all nodes or on none, and this node differs from those before it"#),
    ];
    for (text, kind, message) in cases {
        assert_refused(text, kind, message);
    }
    assert_refused(
        &TRIANGLE.replace(r#""left"}"#, r#""left"}, {"edge": 2, "side": "left"}"#),
        InvalidEmbedding,
        r#"line 4, column 42: "outer" names edges 0 and 2 of one connected component; keep one entry"#,
    );
}

#[test]
fn edges_alone_make_a_graph() {
    let texts = [
        r#"{"edges": [{"source": "a", "target": "b", "weight": 2}, {"source": "c", "target": "a"}]}"#,
        r#"[{"source": "a", "target": "b", "weight": 2}, {"source": "c", "target": "a"}]"#,
        r#"{"links": [["a", "b", 2], ["c", "a"]]}"#,
        r#"[["a", "b", {"weight": 2}], ["c", "a"]]"#,
    ];
    for text in texts {
        assert_eq!(
            (ids(&read(text)).join(" "), edges(&read(text))),
            ("a b c".into(), "a-b c-a".into())
        );
        assert_eq!(as_json(text)["edges"][0]["weight"], 2);
    }
}

#[test]
fn the_adjacency_lists_of_networkx_are_edges() {
    let text = r#"{"directed": false, "nodes": [{"id": "a"}, {"id": "b"}],
        "adjacency": [[{"id": "b", "w": 1}], [{"id": "a", "w": 1}, {"id": "b"}]]}"#;
    assert_eq!(edges(&read(text)), "a-b b-b");
    assert_eq!(edges(&read(&text.replace("false", "true"))), "a-b b-a b-b");
    assert_eq!(
        (&as_json(text)["edges"][0]["w"], as_json(text).get("adjacency")),
        (&json!(1), None)
    );
    let matrix = r#"{"nodes": [{}, {}], "adjacency": [[0, 1], [1, 0]]}"#;
    assert_eq!(as_json(matrix)["adjacency"], json!([[0, 1], [1, 0]]));
}

#[test]
fn what_python_writes_for_nan_and_infinity_is_read() {
    let node = &as_json(
        r#"{"nodes": [{"id": "NaN \" NaN", "v": [NaN, -Infinity], "w": Infinity}]}"#,
    )["nodes"][0];
    assert_eq!(
        [&node["id"], &node["v"], &node["w"]],
        [&json!("NaN \" NaN"), &json!(["NaN", "-Infinity"]), &json!("Infinity")]
    );
}

#[test]
fn the_json_of_other_programs_is_named() {
    let graphviz = r#"{"objects": [{"_gvid": 0, "name": "a"}], "edges": [{"tail": 0, "head": 0}]}"#;
    let advice =
        "line 1, column 1: this is the JSON of Graphviz; give the DOT file, or export with -Tdot";
    assert_refused(graphviz, ErrorKind::Parse, advice);
    let advice = "line 1, column 1: this is the JSON of Cytoscape; export GraphML";
    assert_refused(r#"{"elements": {"nodes": []}}"#, ErrorKind::Parse, advice);
}
