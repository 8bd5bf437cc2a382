//! What a release wrote must open, whole, in every later one. Never rewrite a file in `stored/`:
//! when a format changes, add a folder.

use serde_json::json;

use crate::demands::described;
use crate::picture::{self, attribute, group, text, texts};
use crate::{as_json, edges, read, shown};

/// A graph, and its drawing in each format.
const FILES: [&str; 5] =
    ["graph.json", "drawing.json", "drawing.graphml", "drawing.gml", "drawing.dot"];

fn stored(release: &str, name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/io/stored");
    std::fs::read_to_string(format!("{folder}/{release}/{name}")).unwrap()
}

#[test]
fn the_files_of_0_1_keep_their_content() {
    for text in &FILES.map(|name| stored("0.1", name)) {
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
fn the_files_of_0_2_keep_their_content() {
    for name in FILES {
        let source = stored("0.2", name);
        let graph = read(&source);
        assert_eq!(graph.warnings(), [""; 0], "{name}");
        assert_eq!(shown(&graph), ["Zürich & \"東京\"", "2", "Boiler\n80 °C", "tap"], "{name}");
        assert_eq!(edges(&graph), "well-2 2-boiler 2-tap tap-well well-boiler");
        assert_eq!((graph.size(0), graph.size(3)), (Some([140.0, 50.0]), None));
        assert_eq!((graph.spacing(), graph.aspect()), (Some(24.0), Some(2.0)));
        assert_eq!((graph.bend_cost(1), graph.has_port_order(1)), (3, true));
        assert_eq!(
            described(&graph),
            [
                "\"0..n\" at the target of well-2",
                "\"Plant\" atop plant",
                "\"full\" beside 2",
                "\"water\" along well-2",
                "2 in yard",
                "2-boiler is 70 long",
                "2-boiler starts at right 30",
                "2-tap starts at right 30",
                "boiler in plant",
                "runs right",
                "tap-well is free",
                "well-2 ends at bottom/left",
                "well-boiler ends at plant",
                "yard in plant",
            ],
            "{name}"
        );
        let document = as_json(&source);
        assert_eq!((&document["directed"], &document["owner"]), (&json!(true), &json!("planning")));
        assert_eq!(document["nodes"][0]["load"].to_string().trim_matches('"'), "7");
    }
    let list = stored("0.2", "edges.csv");
    assert_eq!(edges(&read(&list)), "Zürich-Bern Bern-Basel");
    assert_eq!(described(&read(&list)), ["\"north; old\" along Zürich-Bern"]);
    assert_eq!(as_json(&list)["edges"][0]["km"], 125.5);
}

#[test]
fn the_files_of_0_2_keep_their_styles() {
    for name in FILES {
        let svg = picture::of(&stored("0.2", name));
        let [frames, nodes, lines] = ["groups", "nodes", "edges"].map(|class| group(&svg, class));
        let title = text(&svg, "Zürich &amp; &quot;東京&quot;");
        let fills = [frames[0], nodes[0], title].map(|element| attribute(element, "fill"));
        assert_eq!(fills, ["#eeeecc", "#202060", "#ffff00"].map(Some), "{name}");
        assert!(nodes[0].starts_with("<ellipse") && nodes[1].starts_with("<path"), "{name}");
        assert!([nodes[2], lines[3]].iter().all(|line| line.contains("dasharray")), "{name}");
        assert_eq!(attribute(lines[1], "stroke"), Some("#ff0000"), "{name}");
        assert_eq!(attribute(text(&svg, "Boiler"), "font-weight"), Some("bold"), "{name}");
        assert_eq!((group(&svg, "arrows").len(), texts(&svg).pop()), (6, Some("Water works")));
    }
}

#[test]
fn stored_drawings_keep_their_geometry() {
    for (release, totals) in [("0.1", (8, 0)), ("0.2", (1, 0))] {
        for name in &FILES[1..] {
            let verdict = orthobend::verify_layout(&read(&stored(release, name))).unwrap();
            assert_eq!((verdict.bends, verdict.crossings), totals, "{release}/{name}");
        }
    }
}
