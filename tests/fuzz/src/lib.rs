//! What must hold for any input. A panic is a finding.

pub mod elk;

use orthobend::io::{self, Format};
use orthobend::{Compaction, Drawing, Error, ErrorKind, Graph, Nodes, Options};

/// Larger graphs find no more faults, and slow the search.
pub const MOST_ELEMENTS: u32 = 120;

/// Reads a text, judges the layout in it, draws it and checks the drawing.
pub fn check_text(bytes: &[u8], format: Format) {
    // Now and then the content must tell the format. Other things hold for ELK's JSON.
    let is_told = bytes.len().is_multiple_of(5) && !bytes.windows(8).any(|it| it == b"children");
    let graph = match io::read(bytes, Some(format).filter(|_| !is_told)) {
        Ok(graph) => graph,
        Err(error) => return check_message(&error),
    };
    assert!(!graph.warnings().concat().contains(char::is_control));
    if graph.vertex_count() + graph.edge_count() > MOST_ELEMENTS {
        return;
    }
    if let Err(error) = orthobend::verify_layout(&graph) {
        check_message(&error);
    }
    let mut options = Options::new();
    options.nodes = [Nodes::AsGiven, Nodes::Points, Nodes::Boxes][bytes.len() % 3];
    options.compaction = [Compaction::Tight, Compaction::Fast][bytes.len() % 2];
    match orthobend::draw(&graph, &options) {
        Ok(drawing) => check_drawing(&graph, &drawing),
        Err(error) => {
            // Any graph can be drawn, unless its own embedding is wrong, it is too large, or its
            // demands contradict each other.
            let expected = [ErrorKind::NotPlanar, ErrorKind::InvalidEmbedding, ErrorKind::Limit];
            let is_contradiction =
                error.kind() == ErrorKind::InvalidArgument && graph.has_demands();
            assert!(expected.contains(&error.kind()) || is_contradiction, "{error}");
            check_message(&error);
        }
    }
}

fn check_message(error: &Error) {
    let message = error.to_string();
    assert!(!message.is_empty() && !message.contains(char::is_control), "{message:?}");
}

/// The verifier accepts the drawing, and what each writer makes of it.
fn check_drawing(graph: &Graph, drawing: &Drawing) {
    orthobend::verify(graph, drawing).unwrap();
    io::write(graph, drawing, Format::Svg, std::io::sink()).unwrap();
    elk::written(graph, drawing);
    let ids = |graph: &Graph| {
        Vec::from_iter(
            (0..graph.vertex_count()).map(|vertex| graph.id(vertex).unwrap().into_owned()),
        )
    };
    let ends = |graph: &Graph| Vec::from_iter((0..graph.edge_count()).map(|edge| graph.ends(edge)));
    for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
        let mut text = Vec::new();
        let warnings = io::write(graph, drawing, format, &mut text).unwrap();
        let fail = |error: Error| -> ! { panic!("{error}\n{}", String::from_utf8_lossy(&text)) };
        let again = io::read(&text, None).unwrap_or_else(|error| fail(error));
        assert_eq!(ends(&again), ends(graph), "{format:?}");
        if !warnings.iter().any(|warning| warning.starts_with("ids that differ")) {
            assert_eq!(ids(&again), ids(graph), "{format:?}");
        }
        let verdict = orthobend::verify_layout(&again).unwrap_or_else(|error| fail(error));
        assert_eq!((verdict.bends, verdict.crossings), (drawing.bends(), drawing.crossings()));
    }
}
