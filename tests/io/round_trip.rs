//! Seeded properties: every output reads back, and no input causes a panic.

use orthobend::io::{self, Format};
use orthobend::{Graph, Nodes, Options};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;

use super::{convert, draw, edges, examples, ids, read, shown, write};

const READABLE: [Format; 4] = [Format::Json, Format::GraphMl, Format::Gml, Format::Dot];

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Text made of what has a meaning in one format or another.
fn awkward_text() -> impl Strategy<Value = String> {
    #[rustfmt::skip]
    const PARTS: &[&str] = &[
        "a", "1", "07", "node", " ", "\"", "'", "\\", "\\N", "\\n", "<", ">", "&", "&amp;", "&#65;",
        "]]>", "[", "]", "{", "|", "#", "%", "%41", "\n", "\r", "\t", "\0", "\x1b", "é", "東", "😀",
        "\u{ffff}",
    ];
    vec(select(PARTS), 0..5).prop_map(|parts| parts.concat())
}

/// The label and the size of a node.
type Details = (Option<String>, Option<(i32, i32)>);

fn awkward_graph() -> impl Strategy<Value = Graph> {
    let details = (proptest::option::of(awkward_text()), proptest::option::of((1..90, 1..90)));
    let parts = (btree_set(awkward_text(), 1..7), vec(details, 6), vec(any::<[Index; 2]>(), 0..10));
    (parts, any::<bool>(), awkward_text()).prop_map(|((ids, details, ends), directed, key)| {
        let ids = Vec::from_iter(ids);
        let node = |(id, (label, size)): (&String, &Details)| {
            let (width, height) = size.unzip();
            json!({"id": id, "label": label, "width": width, "height": height, &key: id})
        };
        let edge = |[a, b]: &[Index; 2]| {
            json!({"source": a.get(&ids), "target": b.get(&ids), "label": a.get(&ids)})
        };
        let nodes = Vec::from_iter(ids.iter().zip(&details).map(node));
        let edges = Vec::from_iter(ends.iter().map(edge));
        read(&json!({"directed": directed, "nodes": nodes, "edges": edges}).to_string())
    })
}

fn assert_reads_back(graph: &Graph, nodes: Nodes) {
    let mut options = Options::new();
    options.nodes = nodes;
    let drawing = orthobend::draw(graph, &options).unwrap();
    for format in READABLE {
        let (text, warnings) = write(graph, &drawing, format);
        assert!(!text.contains('\0'));
        let again = read(&text);
        assert_eq!(again.warnings(), [""; 0], "{text}");
        assert_eq!((ids(&again), edges(&again)), (ids(graph), edges(graph)), "{text}");
        assert_eq!(again.is_directed(), graph.is_directed());
        if !warnings.iter().any(|warning| warning.starts_with("XML cannot hold")) {
            assert_eq!(shown(&again), shown(graph), "{text}");
        }
        for (vertex, size) in (0..).zip(drawing.sizes()) {
            let expected = [size.width, size.height].map(f64::from);
            assert_eq!(again.size(vertex).unwrap_or_default(), expected, "{text}");
        }
        let verdict = orthobend::verify_layout(&again).unwrap_or_else(|e| panic!("{e}\n{text}"));
        assert_eq!((verdict.bends, verdict.crossings), (drawing.bends(), drawing.crossings()));
    }
}

#[test]
fn the_examples_read_back_as_points_and_as_boxes() {
    for text in examples() {
        for nodes in [Nodes::AsGiven, Nodes::Points, Nodes::Boxes] {
            let mut graph = read(&text);
            // A point has room for one port on each side.
            if nodes == Nodes::Points && graph.port_count() > 0 {
                graph.clear_demands();
            }
            assert_reads_back(&graph, nodes);
        }
    }
}

#[test]
fn a_graph_built_by_calls_reads_back() {
    let mut graph = Graph::from_arrays(3, &[0, 1, 1, 2, 2, 0], None).unwrap();
    graph.set_label(1, "").unwrap();
    assert_reads_back(&graph, Nodes::AsGiven);
    assert_reads_back(&Graph::new(), Nodes::AsGiven);
}

#[test]
fn no_format_mirrors_a_drawing() {
    let graph = read(include_str!("../../examples/graphs/knot.json"));
    let drawing = draw(&graph);
    for format in READABLE {
        let again = draw(&read(&write(&graph, &drawing, format).0));
        assert_eq!(again.bends(), drawing.bends());
        let before = read(&write(&graph, &drawing, format).0);
        let [a, b] = [0, 1].map(|vertex| before.position(vertex).unwrap());
        let [p, q] = [0, 1].map(|vertex| drawing.positions()[vertex]);
        let order = [a[0].total_cmp(&b[0]), a[1].total_cmp(&b[1])];
        assert_eq!(order, [p.x.cmp(&q.x), p.y.cmp(&q.y)], "{format:?}");
    }
}

#[test]
fn ids_that_differ_only_in_type_stay_two_nodes() {
    let graph =
        read(r#"{"nodes": [{"id": 0}, {"id": "0"}], "edges": [{"source": 0, "target": "0"}]}"#);
    for format in &READABLE[1..] {
        let (text, warnings) = write(&graph, &draw(&graph), *format);
        assert_eq!(warnings, ["ids that differ only in their JSON type are replaced: 0"]);
        assert_eq!((edges(&read(&text)), shown(&read(&text))), ("0-1".into(), shown(&graph)));
    }
}

fn samples() -> Vec<Vec<u8>> {
    let mut texts = examples();
    texts.sort();
    let small = r#"digraph { a [label=<<b>x</b>>] a -> {b c} [label="\E"] c [shape=point] }"#;
    texts.extend(READABLE.map(|format| convert(small, format)));
    texts.into_iter().map(String::into_bytes).collect()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn any_text_reads_back(graph in awkward_graph(), as_points: bool) {
        assert_reads_back(&graph, if as_points { Nodes::Points } else { Nodes::AsGiven });
    }
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn a_damaged_file_is_refused_in_one_line_or_drawn_rightly(
        mut bytes in select(samples()),
        edits in vec((any::<[Index; 2]>(), 0..12usize, any::<u8>()), 1..4),
    ) {
        for ([from, to], length, byte) in edits {
            let (from, to) = (from.index(bytes.len()), to.index(bytes.len()));
            let end = (from + length).min(bytes.len());
            match byte % 3 {
                0 => bytes[to] = byte,
                1 => drop(bytes.drain(from..end)),
                _ => drop(bytes.splice(to..to, bytes[from..end].to_vec())),
            }
        }
        let draw = |graph| Ok((orthobend::draw(&graph, &Options::new())?, graph));
        match io::read(&bytes, None).and_then(draw) {
            Ok((drawing, graph)) => prop_assert!(orthobend::verify(&graph, &drawing).is_ok()),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error:?}"),
        }
    }
}
