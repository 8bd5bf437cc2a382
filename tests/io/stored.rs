//! What a release wrote must open, whole, in every later one. Never rewrite a file in `stored/`:
//! when a format changes, add a folder.

use serde_json::json;

use crate::{as_json, edges, read, shown};

const GRAPH: &str = include_str!("stored/0.1/graph.json");

const DRAWINGS: [&str; 4] = [
    include_str!("stored/0.1/drawing.json"),
    include_str!("stored/0.1/drawing.graphml"),
    include_str!("stored/0.1/drawing.gml"),
    include_str!("stored/0.1/drawing.dot"),
];

#[test]
fn stored_files_keep_their_content() {
    for text in DRAWINGS.into_iter().chain([GRAPH]) {
        let graph = read(text);
        assert_eq!(shown(&graph), ["Zürich & \"東京\"", "2", "out"], "{text}");
        assert_eq!(edges(&graph), "in-2 2-out out-in in-2 2-2");
        assert_eq!([0, 1, 2].map(|v| graph.size(v)), [Some([120.0, 40.0]), Some([40.0; 2]), None]);
        assert_eq!(graph.spacing(), Some(24.0));
        let document = as_json(text);
        assert_eq!((&document["directed"], &document["owner"]), (&json!(true), &json!("planning")));
        assert_eq!(document["nodes"][0]["load"].to_string().trim_matches('"'), "7");
        assert_eq!(document["edges"][0]["label"], "first");
    }
}

#[test]
fn stored_drawings_keep_their_geometry() {
    for text in DRAWINGS {
        let verdict = orthobend::verify_layout(&read(text)).unwrap();
        assert_eq!((verdict.bends, verdict.crossings), (8, 0), "{text}");
    }
}
