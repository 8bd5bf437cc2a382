//! Reading and writing text.

mod colours;
mod data;
mod demands;
mod dot;
mod edge_list;
mod elk;
mod encodings;
mod entities;
mod exports;
mod gml;
mod graphml;
mod json;
mod lanes;
mod marks;
mod outlines;
mod peers;
mod picture;
mod pins;
mod promises;
mod ranks;
mod round_trip;
mod settings;
mod steering;
mod stored;
mod styles;
mod svg;
mod threads;
mod typos;

use orthobend::io::{self, Format};
use orthobend::{Drawing, ErrorKind, Graph, Options};

fn read(text: &str) -> Graph {
    io::read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn draw(graph: &Graph) -> Drawing {
    orthobend::draw(graph, &Options::new()).unwrap()
}

/// The text and the warnings.
fn write(graph: &Graph, drawing: &Drawing, format: Format) -> (String, Vec<String>) {
    let mut bytes = Vec::new();
    let warnings = io::write(graph, drawing, format, &mut bytes).unwrap();
    (String::from_utf8(bytes).unwrap(), warnings)
}

/// Reads, draws and writes.
fn convert(text: &str, format: Format) -> String {
    let graph = read(text);
    write(&graph, &draw(&graph), format).0
}

fn as_json(text: &str) -> serde_json::Value {
    serde_json::from_str(&convert(text, Format::Json)).unwrap()
}

/// A GraphML file around the content of a graph. A key is its id, domain, name and type.
fn graphml(keys: &[[&str; 4]], content: &str) -> String {
    let key = |[id, domain, name, kind]: &[&str; 4]| {
        format!("<key id='{id}' for='{domain}' attr.name='{name}' attr.type='{kind}'/>")
    };
    format!(
        "<graphml>{}<graph>{content}</graph></graphml>",
        String::from_iter(keys.iter().map(key))
    )
}

#[track_caller]
fn assert_refused(text: &str, kind: ErrorKind, message: &str) {
    let error = io::read(text.as_bytes(), None).expect_err(text);
    assert_eq!((error.kind(), &*error.to_string()), (kind, message));
}

fn ids(graph: &Graph) -> Vec<String> {
    (0..graph.vertex_count()).map(|vertex| graph.id(vertex).unwrap().into()).collect()
}

/// Each vertex's label, or else its id.
fn shown(graph: &Graph) -> Vec<String> {
    (0..).zip(ids(graph)).map(|(vertex, id)| graph.label(vertex).map_or(id, String::from)).collect()
}

/// Such as `a-b b-c`.
fn edges(graph: &Graph) -> String {
    let edge = |edge| graph.ends(edge).unwrap().map(|end| graph.id(end).unwrap()).join("-");
    (0..graph.edge_count()).map(edge).collect::<Vec<_>>().join(" ")
}

/// The text of each graph in `examples/graphs`.
fn examples() -> Vec<String> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/graphs");
    let files = std::fs::read_dir(folder).unwrap();
    let texts: Vec<_> =
        files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    assert!(texts.len() >= 5);
    texts
}
