//! Ports, labels, groups and the other demands: their calls, their JSON, and random mixes of them.

mod calls;
mod contradictions;
mod direction;
mod editor;
mod flows;
mod frames;
mod giving_way;
mod json;
mod mixes;
mod networks;
mod pictures;
mod pins;
mod positions;
mod properties;
mod ranks;
mod room;
mod settings;
mod steering;
mod wrapping;

use orthobend::io::{self, Format};
use orthobend::{Direction, Drawing, Embedding, Graph, Options};
use serde_json::{Value, json};

fn read(text: &str) -> Graph {
    io::read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn draw(graph: &Graph) -> Drawing {
    orthobend::draw(graph, &Options::new()).unwrap()
}

/// Boxes of one size, with any embedding.
fn boxes(count: u32, size: [f64; 2], edges: impl IntoIterator<Item = [u32; 2]>) -> Graph {
    let ends: Vec<u32> = edges.into_iter().flatten().collect();
    let mut graph = Graph::from_arrays(count, &ends, None).unwrap();
    graph.set_embedding(Embedding::Automatic);
    (0..count).for_each(|vertex| graph.set_size(vertex, size[0], size[1]).unwrap());
    graph
}

#[track_caller]
fn verified(graph: &Graph) -> Drawing {
    let drawing = draw(graph);
    orthobend::verify(graph, &drawing).unwrap();
    drawing
}

fn flow(count: u32, direction: Direction, edges: impl IntoIterator<Item = [u32; 2]>) -> Graph {
    let mut graph = boxes(count, [60.0, 30.0], edges);
    graph.set_direction(Some(direction));
    graph
}

/// By vertex: twice its middle.
fn middles(drawing: &Drawing) -> Vec<[i32; 2]> {
    let boxes = drawing.positions().iter().zip(drawing.sizes());
    boxes.map(|(at, size)| [2 * at.x + size.width, 2 * at.y + size.height]).collect()
}

/// All that a drawing places.
fn geometry(drawing: &Drawing) -> impl PartialEq + std::fmt::Debug {
    let mut labels: Vec<_> =
        drawing.labels().iter().map(|it| (it.corner, it.size.width, it.size.height)).collect();
    // A file lists them by their owners.
    labels.sort();
    (
        drawing.positions(),
        drawing.sizes(),
        drawing.points(),
        drawing.frames(),
        drawing.ports(),
        labels,
    )
}

fn write(graph: &Graph, drawing: &Drawing) -> String {
    let mut bytes = Vec::new();
    io::write(graph, drawing, Format::Json, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn drawn(diagram: Value) -> (Drawing, Value) {
    let graph = read(&diagram.to_string());
    let drawing = verified(&graph);
    let json = serde_json::from_str(&write(&graph, &drawing)).unwrap();
    (drawing, json)
}

fn nodes(count: u32) -> Vec<Value> {
    (0..count).map(|id| json!({"id": id, "width": 60, "height": 30})).collect()
}

fn edges(pairs: &[[u32; 2]]) -> Vec<Value> {
    pairs.iter().map(|pair| json!({"source": pair[0], "target": pair[1]})).collect()
}

/// The least and the greatest coordinate of a node, a frame or a label.
fn span(item: &Value, axis: usize) -> [f64; 2] {
    let [at, size] = [["x", "width"], ["y", "height"]][axis].map(|key| item[key].as_f64().unwrap());
    [at, at + size]
}
