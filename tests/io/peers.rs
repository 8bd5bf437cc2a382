//! Our output in the programs that it is for. They must be installed: see `scripts/test`.

use std::io::Write;
use std::process::{Command, Stdio};

use orthobend::io::Format;
use serde_json::{Value, json};

use super::demands::DIAGRAM;
use super::{convert, draw, examples, read, shown, write};

const AWKWARD: &str = r#"{"directed": true, "name": "a \"name\"", "nodes": [
    {"id": "a b", "label": "\"<&amp;>\" \\N é東\nline", "width": 150, "height": 41, "n": 1, "a list": [1, 2]},
    {"id": "c\\", "width": 30, "height": 30, "n": 2.5}, {"id": "node", "ok": true}],
  "edges": [{"source": "a b", "target": "c\\", "label": "x\\"}, {"source": "a b", "target": "c\\", "key": 7},
    {"source": "node", "target": "node"}, {"source": "node", "target": "a b"}]}"#;

fn samples() -> Vec<String> {
    [examples(), vec![AWKWARD.into()]].concat()
}

/// Runs a program that must succeed and say nothing on standard error.
fn run(program: &str, arguments: &[&str], input: &str) -> Vec<u8> {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{program}: {error}"));
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && complaint.is_empty(), "{program}: {complaint}\n{input}");
    output.stdout
}

fn python(script: &str, input: &Value) -> Value {
    let python = std::env::var("PYTHON").unwrap_or("python3".into());
    let script = format!("{}/tests/io/{script}", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_slice(&run(&python, &[&script], &input.to_string())).unwrap()
}

#[test]
fn neato_keeps_our_boxes_and_routes() {
    for sample in samples() {
        let ours = convert(&sample, Format::Dot);
        let theirs = String::from_utf8(run("neato", &["-n2", "-Tdot"], &ours)).unwrap();
        // Graphviz moves the origin and reorders the statements.
        let layout = |text: &str| {
            let graph = read(text);
            let ids = super::ids(&graph);
            let first = (0..).zip(&ids).min_by_key(|&(_, id)| id).unwrap().0;
            let origin = graph.position(first).unwrap();
            let place =
                |point: &[f64; 2]| [0, 1].map(|i| (2.0 * (point[i] - origin[i])).round() as i64);
            let node = |v| {
                let size = graph.size(v).map(|size| size.map(|side| side.round() as i64));
                (graph.id(v).unwrap().into_owned(), place(&graph.position(v).unwrap()), size)
            };
            let mut nodes = Vec::from_iter((0..graph.vertex_count()).map(node));
            let route = |edge| Vec::from_iter(graph.route(edge).iter().map(place));
            let mut routes = Vec::from_iter((0..graph.edge_count()).map(route));
            nodes.sort();
            routes.sort();
            (nodes, routes)
        };
        assert_eq!(layout(&theirs), layout(&ours));
    }
}

#[test]
fn neato_keeps_our_frames_and_the_places_of_labels() {
    let ours = convert(DIAGRAM, Format::Dot);
    let theirs = String::from_utf8(run("neato", &["-n2", "-Tdot"], &ours)).unwrap();
    // From the first node, since Graphviz moves the origin.
    let places = |text: &str| {
        let program = r#"N [name == "well"] { print("origin ", pos) } N [xlp != ""] { print("xlp ", xlp) }
            E [lp != ""] { print("lp ", lp); print("head ", head_lp); print("tail ", tail_lp) }
            END_G { graph_t g = fstsubg($G); print("outer ", g.bb); g = fstsubg(g); print("inner ", g.bb) }"#;
        let listing = String::from_utf8(run("gvpr", &[program], text)).unwrap();
        let numbers = |line: &str| {
            let (name, list) = line.split_once(' ').unwrap();
            (name.to_owned(), Vec::from_iter(list.split(',').map(|n| n.parse::<f64>().unwrap())))
        };
        let found = std::collections::BTreeMap::from_iter(listing.lines().map(numbers));
        let shift =
            |(index, value): (usize, &f64)| (2.0 * (value - found["origin"][index % 2])).round();
        Vec::from_iter(
            found.values().map(|list| Vec::from_iter(list.iter().enumerate().map(shift))),
        )
    };
    assert_eq!((places(&theirs), places(&ours).len()), (places(&ours), 7));
    let svg = String::from_utf8(run("neato", &["-n2", "-Tsvg"], &ours)).unwrap();
    assert_eq!(svg.matches("class=\"cluster\"").count(), 2);
    for text in ["Plant", "Yard", "full", "water", "0..n", "cold"] {
        assert!(svg.contains(&format!(">{text}</text>")), "{text} in {svg}");
    }
}

#[test]
fn neato_shows_our_labels() {
    let svg = run("neato", &["-n2", "-Tsvg"], &convert(AWKWARD, Format::Dot));
    let svg = String::from_utf8(svg).unwrap();
    for text in [r"&quot;&lt;&amp;amp;&gt;&quot; \N é東", "line", r"c\", "node", r"x\"] {
        assert!(svg.contains(&format!(">{text}</text>")), "{text} in {svg}");
    }
}

#[test]
fn networkx_reads_the_same_graph() {
    let (mut files, mut expected) = (Vec::new(), Vec::new());
    for mut graph in samples().iter().map(|sample| read(sample)) {
        // networkx takes a group for one more node, as the next test expects.
        if graph.group_count() > 0 {
            graph.clear_demands();
        }
        let sorted = |edge| {
            let mut ends = graph.ends(edge).unwrap();
            ends.sort_by_key(|&end| if graph.is_directed() { 0 } else { end });
            ends
        };
        let mut edges = Vec::from_iter((0..graph.edge_count()).map(sorted));
        edges.sort();
        for (name, format) in
            [("json", Format::Json), ("graphml", Format::GraphMl), ("gml", Format::Gml)]
        {
            let text = write(&graph, &draw(&graph), format).0;
            files.push(json!([name, text]));
            expected.push(
                json!({"directed": graph.is_directed(), "labels": shown(&graph), "edges": edges}),
            );
        }
    }
    assert_eq!(python("read_with_networkx.py", &json!(files)), json!(expected));
}

#[test]
fn networkx_and_igraph_find_labels_groups_and_numbers() {
    let source = r#"{"directed": true, "graph": {"name": "net"},
        "nodes": [{"id": 1, "label": "Eve", "risk": NaN}, {"id": 2, "label": "Max", "risk": 0.5}],
        "edges": [{"source": 1, "target": 2, "label": "pays"}]"#;
    let grouped =
        format!(r#"{source}, "groups": [{{"id": 9, "label": "Firm", "members": [2]}}]}}"#);
    let (flat, mut files, mut expected) = (format!("{source}}}"), Vec::new(), Vec::new());
    let cases = [
        ("networkx", "graphml", &grouped),
        ("networkx", "gml", &grouped),
        ("igraph", "graphml", &flat),
        ("igraph", "gml", &grouped),
    ];
    for (library, name, text) in cases {
        files.push(json!([library, name, convert(text, Format::from_extension(name).unwrap())]));
        let group = (text == &grouped).then_some("Firm");
        let nodes = json!([["Eve", "nan", null], ["Max", "0.5", group]]);
        expected.push(json!({"name": "net", "nodes": nodes, "edges": ["pays"]}));
    }
    assert_eq!(python("read_data.py", &json!(files)), json!(expected));
}

#[test]
fn rsvg_renders_the_svg() {
    for sample in samples() {
        assert!(run("rsvg-convert", &[], &convert(&sample, Format::Svg)).starts_with(b"\x89PNG"));
    }
}
