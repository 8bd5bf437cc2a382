//! What must hold for ELK's JSON. Its graph is only the outermost level, so the text is judged.

use orthobend::io::{self, Format};
use orthobend::limits::Limits;
use orthobend::{Drawing, Error, ErrorKind, Graph, Options};
use serde_json::Value;

use crate::{MOST_ELEMENTS, check_message};

/// Reads a text, draws it, and checks what each writer makes of that.
pub fn check(bytes: &[u8]) {
    // Reading draws the inner levels, so the size is bounded before.
    let mut limits = Limits::new();
    (limits.vertices, limits.edges) = (MOST_ELEMENTS / 2, MOST_ELEMENTS / 2);
    let graph = match io::read_within(bytes, Some(Format::Elk), limits) {
        Ok(graph) => graph,
        Err(error) => return check_refusal(&error),
    };
    assert!(!graph.warnings().concat().contains(char::is_control));
    let drawing = match orthobend::draw(&graph, &Options::new()) {
        Ok(drawing) => drawing,
        Err(error) => return check_refusal(&error),
    };
    orthobend::verify(&graph, &drawing).unwrap();
    let text = written(&graph, &drawing);
    // The input may have routes of its own, and numbers that `serde_json` refuses.
    if !bytes.windows(8).any(|it| it == b"sections")
        && let Ok(root) = serde_json::from_slice(&text)
    {
        check_routes(&root);
    }
    if let Err(error) = io::read(&text, Some(Format::Elk)) {
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    }
    io::write(&graph, &drawing, Format::Svg, std::io::sink()).unwrap();
    for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
        let mut text = Vec::new();
        io::write(&graph, &drawing, format, &mut text).unwrap();
        if let Err(error) = io::read(&text, Some(format)) {
            assert_eq!(error.kind(), ErrorKind::Limit, "{format:?}: {error}");
        }
    }
}

/// Any drawing is written as sound JSON.
pub fn written(graph: &Graph, drawing: &Drawing) -> Vec<u8> {
    let mut text = Vec::new();
    io::write(graph, drawing, Format::Elk, &mut text).unwrap();
    serde_json::from_slice::<&serde_json::value::RawValue>(&text).unwrap();
    text
}

/// A file that is sound and not too large can be drawn.
fn check_refusal(error: &Error) {
    assert!([ErrorKind::Parse, ErrorKind::Limit].contains(&error.kind()), "{error}");
    check_message(error);
}

fn check_routes(node: &Value) {
    let list = |owner: &Value, key| owner[key].as_array().cloned().unwrap_or_default();
    for section in list(node, "edges").iter().flat_map(|edge| list(edge, "sections")) {
        let [start, end] = ["startPoint", "endPoint"].map(|key| vec![section[key].clone()]);
        for pair in [start, list(&section, "bendPoints"), end].concat().windows(2) {
            let is_level = ["x", "y"].iter().any(|key| pair[0][key] == pair[1][key]);
            assert!(is_level, "a segment is slanted: {section}");
        }
    }
    list(node, "children").iter().for_each(check_routes);
}
