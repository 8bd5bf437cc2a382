//! What a release wrote must open, whole, in every later one. Never rewrite a file in `stored/`:
//! when a format changes, add a folder.

use serde_json::{Value, json};

use super::demands::described;
use super::picture::{self, attribute, group, text, texts};
use super::{as_json, edges, read, shown};

/// A graph, and its drawing in each format.
const FILES: [&str; 5] =
    ["graph.json", "drawing.json", "drawing.graphml", "drawing.gml", "drawing.dot"];

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/io/stored");

fn stored(release: &str, name: &str) -> String {
    std::fs::read_to_string(format!("{FOLDER}/{release}/{name}")).unwrap()
}

/// The names of a release's drawings of random mixes of demands. Each is in JSON and one more format.
fn mixes(release: &str) -> impl Iterator<Item = [String; 2]> {
    let files = std::fs::read_dir(format!("{FOLDER}/{release}/mixes")).unwrap();
    let names = files.map(|file| format!("mixes/{}", file.unwrap().file_name().display()));
    let mut others: Vec<_> = names.filter(|name| !name.ends_with(".json")).collect();
    others.sort();
    assert!(others.len() >= 18);
    others.into_iter().map(|name| [format!("{}.json", name.split('.').next().unwrap()), name])
}

/// The path of something in `old` that is no result of drawing and that `new` lacks.
fn lost(old: &Value, new: &Value) -> Option<String> {
    const RESULTS: [&str; 8] =
        ["summary", "junctions", "x", "y", "width", "height", "points", "rotation"];
    const SIDES: [&str; 4] = ["top", "right", "bottom", "left"];
    let inside = |name: String, old, new| lost(old, new).map(|rest| format!("/{name}{rest}"));
    match old {
        Value::Object(members) => (members.iter().filter(|(key, _)| !RESULTS.contains(&&key[..])))
            .find_map(|(key, old)| inside(key.clone(), old, &new[key])),
        // The sides of a port are a set.
        Value::Array(sides) if sides.iter().any(|side| SIDES.iter().any(|name| side == name)) => {
            let has = |set: &Value, side| set.is_null() || set.to_string().contains(side);
            SIDES.iter().any(|side| has(old, side) != has(new, side)).then(String::new)
        }
        Value::Array(items) => {
            (0..items.len()).find_map(|index| inside(index.to_string(), &old[index], &new[index]))
        }
        _ => (old != new && old.as_f64().is_none_or(|old| new != old)).then(String::new),
    }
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

#[test]
fn stored_mixes_are_valid_and_have_the_totals_that_they_state() {
    for release in ["0.1", "0.2"] {
        for names in mixes(release) {
            let document: Value = serde_json::from_str(&stored(release, &names[0])).unwrap();
            let totals = ["bends", "crossings"].map(|key| document["summary"][key].as_u64());
            for name in names {
                let verdict = orthobend::verify_layout(&read(&stored(release, &name)));
                let verdict = verdict.unwrap_or_else(|error| panic!("{release}/{name}: {error}"));
                assert_eq!(
                    [verdict.bends, verdict.crossings].map(Some),
                    totals,
                    "{release}/{name}"
                );
            }
        }
    }
}

#[test]
fn stored_mixes_are_drawn_again_and_lose_nothing() {
    for release in ["0.1", "0.2"] {
        for [name, other] in mixes(release) {
            let text = stored(release, &name);
            let document: Value = serde_json::from_str(&text).unwrap();
            assert_eq!(lost(&document, &as_json(&text)), None, "{release}/{name}");
            let graph = read(&stored(release, &other));
            assert_eq!(edges(&graph), edges(&read(&text)), "{release}/{other}");
            orthobend::verify(&graph, &super::draw(&graph)).unwrap();
        }
    }
}

#[test]
fn the_mixes_of_0_2_still_meet_all_their_demands() {
    for [name, other] in mixes("0.2") {
        let [graph, twin] = [&name, &other].map(|name| read(&stored("0.2", name)));
        assert_eq!(graph.warnings(), [""; 0], "{name}");
        assert_eq!(orthobend::verify_layout(&graph).unwrap().unmet_demands, 0, "{name}");
        let [asked, kept] =
            [graph, twin].map(|g| (g.label_count(), g.group_count(), g.direction()));
        assert_eq!(asked, kept, "{other}");
    }
}
