//! Files as editors save them.

use orthobend::io::{self, Format};

use super::{convert, draw, shown, write};

/// One labelled edge in each format.
const FILES: [&str; 4] = [
    "{\"nodes\": [{\"id\": 0, \"label\": \"Café\\nnoir\"},\n{\"id\": 1}],\n\"edges\": [{\"source\": 0, \"target\": 1}]}\n",
    "<graphml><graph>\n<node id='0'><data key='label'>Café\nnoir</data></node><node id='1'/>\n<edge source='0' target='1'/></graph></graphml>\n",
    "# comment\ngraph [\nnode [ id 0 label \"Café\nnoir\" ] node [ id 1 ]\nedge [ source 0 target 1 ] ]\n",
    "// comment\ngraph {\n0 [label=\"Caf\\\né\nnoir\"]\n0 -- 1 }\n",
];

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

fn variants(text: &str) -> Vec<Vec<u8>> {
    let mut variants = vec![text.replace('\n', "\r\n").into(), text.replace('\n', "\r").into()];
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        variants.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        variants.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        variants.push(text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect());
        variants.push(text.into());
    }
    variants
}

#[test]
fn marks_wide_encodings_and_line_ends_change_nothing() {
    for file in FILES {
        for bytes in variants(file) {
            let graph = io::read(&bytes, None).unwrap();
            assert_eq!(shown(&graph), ["Café\nnoir", "1"]);
            assert_eq!(write(&graph, &draw(&graph), Format::Json).0, convert(file, Format::Json));
        }
    }
}

#[test]
fn a_declared_encoding_is_followed() {
    let graphml = format!("<?xml version='1.0' encoding='ISO-8859-1'?>{}", FILES[1]);
    for text in [graphml, FILES[3].replace("0 -- 1", "0 -- 1; charset=\"latin-1\"")] {
        let graph = io::read(&latin1(&text), None).unwrap();
        assert_eq!((graph.label(0), graph.warnings().len()), (Some("Café\nnoir"), 0));
    }
    let shift_jis = b"<?xml version='1.0' encoding='Shift_JIS'?><graphml><graph><node id='\x93\x8c'/></graph></graphml>";
    assert_eq!(shown(&io::read(shift_jis, None).unwrap()), ["東"]);
    let marked = "\u{feff}graph { charset=latin1; é }";
    assert_eq!(shown(&io::read(marked.as_bytes(), None).unwrap()), ["é"]);
    let in_a_label = "graph { é [label=\"é charset=latin1\"] }";
    assert_eq!(shown(&io::read(in_a_label.as_bytes(), None).unwrap()), ["é charset=latin1"]);
}

#[test]
fn undeclared_latin1_is_a_warning_where_the_format_knows_it_and_else_an_error() {
    for (file, place) in FILES[2..].iter().zip(["line 3, column 23", "line 4, column 1"]) {
        let graph = io::read(&latin1(&file.replace('\n', "\r\n")), None).unwrap();
        assert_eq!(graph.label(0), Some("Café\nnoir"));
        let warning =
            "this is not UTF-8 and is read as Latin-1; if that is wrong, save the file as UTF-8";
        assert_eq!(graph.warnings(), [format!("{place}: {warning}")]);
    }
    assert_eq!(
        io::read(b"graph { \xc3\xa9 \xff }", None).unwrap_err().to_string(),
        "line 1, column 11: this is not UTF-8 text; save the file as UTF-8"
    );
    for (file, place) in FILES.iter().zip(["line 1, column 35", "line 2, column 35"]) {
        let message = io::read(&latin1(file), None).unwrap_err().to_string();
        assert_eq!(message, format!("{place}: this is not UTF-8 text; save the file as UTF-8"));
    }
}

#[test]
fn what_is_no_graph_is_named() {
    let refusal = |bytes: &[u8], format| io::read(bytes, format).unwrap_err().to_string();
    assert_eq!(refusal(b" \n", None), "the input is empty");
    assert_eq!(
        refusal(b"\x1f\x8b\x08\x00", None),
        "the input is compressed with gzip; unpack it first"
    );
    assert!(
        refusal(b"This is no graph at all.\n", None)
            .starts_with("the input does not start like JSON, GraphML")
    );
    assert!(refusal(b"<svg/>", Some(Format::Svg)).starts_with("SVG is only written"));
    assert_eq!(
        refusal(b"{}", Some(Format::Dot)),
        r#"line 1, column 1: expected graph or digraph, not "{""#
    );
}

#[test]
fn a_format_that_is_not_read_gets_advice() {
    let cases: [(&[u8], &str, &str); 12] = [
        (b"<?xml version='1.0'?><gexf/>", "GEXF", "export it as GraphML"),
        (b"<mxfile/>", "draw.io", "write it as DOT"),
        (b"<svg/>", "a picture", "the graph that it was made from"),
        (b"graph TD\n  a --> b{Why}\n", "Mermaid", "write it as DOT"),
        (b"%% note\nflowchart LR; a --> b", "Mermaid", "write it as DOT"),
        (b"@startuml\na -> b\n@enduml", "PlantUML", "write it as DOT"),
        (b"*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2\n", "Pajek", "export it as GraphML"),
        (b"1 Oak\n2 Elm\n#\n1 2\n", "Trivial Graph Format", "export it as GraphML"),
        (b"c made up\np edge 2 1\ne 1 2\n", "DIMACS", "export it as GraphML"),
        (b"%%MatrixMarket matrix\n2 2 1\n1 2\n", "Matrix Market", "remove its header"),
        (b"PK\x03\x04", "ZIP", "a spreadsheet as CSV"),
        (b",a,b\na,0,1\nb,1,0\n", "adjacency matrix", "export an edge list"),
    ];
    for (bytes, what, remedy) in cases {
        let message = io::read(bytes, None).unwrap_err().to_string();
        assert!(message.contains(what) && message.contains(remedy), "{message}");
    }
    for dot in ["graph LR { a }", "graph td\n{ a }", "graph TB // top\n{ a }"] {
        for comment in ["", "# the graph of one town\n", "# graph TD x\r"] {
            assert_eq!(shown(&io::read([comment, dot].concat().as_bytes(), None).unwrap()), ["a"]);
        }
    }
}

#[test]
fn a_code_block_may_have_any_fence_encoding_and_line_end() {
    for (open, close) in [("```", "```"), ("```{dot}", "```"), ("~~~ graph-viz", "~~~")] {
        for bytes in variants(&format!("{open}\n{}{close}\n", FILES[3])) {
            assert_eq!(shown(&io::read(&bytes, None).unwrap()), ["Café\nnoir", "1"]);
        }
    }
}
