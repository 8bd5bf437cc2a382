//! ELK's JSON: its options, its damage, and random mixes, all judged by the coordinates that come back.

mod documents;
mod judge;
mod mixes;
mod options;

use orthobend::io::Format;
use serde_json::{Value, json};

use judge::Laid;

fn node(id: &str) -> Value {
    json!({"id": id, "width": 60, "height": 40})
}

fn edge(source: &str, target: &str) -> Value {
    json!({"id": format!("{source}>{target}"), "sources": [source], "targets": [target]})
}

fn label(id: &str, options: Value) -> Value {
    json!({"id": id, "text": id, "width": 44, "height": 12, "layoutOptions": options})
}

fn port(id: &str, options: Value) -> Value {
    json!({"id": id, "width": 8, "height": 8, "layoutOptions": options})
}

fn with(mut element: Value, more: Value) -> Value {
    element.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    element
}

/// Nodes such as `a b`, and edges such as `a>b`.
fn graph(nodes: &str, edges: &str, options: Value) -> Value {
    let edges = edges.split_whitespace().map(|it| it.split_once('>').unwrap());
    json!({"id": "root", "layoutOptions": options,
           "children": Vec::from_iter(nodes.split_whitespace().map(node)),
           "edges": Vec::from_iter(edges.map(|(source, target)| edge(source, target)))})
}

/// The judged result, with the warnings and notes.
fn try_lay(document: &Value) -> Result<(Laid, Vec<String>), String> {
    let text = document.to_string();
    let graph =
        orthobend::io::read(text.as_bytes(), Some(Format::Elk)).map_err(|it| it.to_string())?;
    let drawing =
        orthobend::draw(&graph, &orthobend::Options::new()).map_err(|it| it.to_string())?;
    orthobend::verify(&graph, &drawing).map_err(|it| it.to_string())?;
    let (text, warnings) = super::write(&graph, &drawing, Format::Elk);
    let laid = Laid::judge(document, serde_json::from_str(&text).unwrap())?;
    Ok((laid, [graph.warnings(), drawing.notes(), &warnings].concat()))
}

#[track_caller]
fn lay(document: &Value) -> Laid {
    let (laid, remarks) = try_lay(document).unwrap();
    assert_eq!(remarks, [""; 0]);
    laid
}
