//! Ports, labels, groups and the other demands: their calls, their JSON, and random mixes of them.

mod calls;
mod contradictions;
mod json;
mod mixes;
mod properties;
#[path = "../support/mod.rs"]
mod support;

use orthobend::io::{self, Format};
use orthobend::{Drawing, Graph, Options};

fn read(text: &str) -> Graph {
    io::read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn draw(graph: &Graph) -> Drawing {
    orthobend::draw(graph, &Options::new()).unwrap()
}

fn write(graph: &Graph, drawing: &Drawing) -> String {
    let mut bytes = Vec::new();
    io::write(graph, drawing, Format::Json, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}
