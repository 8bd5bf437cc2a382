//! Threads change no byte, no warning and no error.

use orthobend::io::{self, Format, ReadOptions};
use orthobend::{Compaction, Graph, Options};

/// A path that is long enough for many rounds of pieces. A few of its nodes cause warnings.
fn path() -> String {
    const LENGTH: u32 = 35_000;
    let node = |index| match index % 3000 {
        7 => format!("{{\"id\": \"v{index}\", \"list{index}\": [1], \"color\": \"red\"}}"),
        _ => format!("{{\"id\": \"v{index}\"}}"),
    };
    let edge = |index| format!("{{\"source\": \"v{}\", \"target\": \"v{index}\"}}", index - 1);
    let nodes = Vec::from_iter((0..LENGTH).map(node)).join(",\n");
    let edges = Vec::from_iter((1..LENGTH).map(edge)).join(",\n");
    format!("{{\"nodes\": [{nodes}], \"edges\": [{edges}]}}")
}

fn read_on(text: &str, threads: usize) -> orthobend::Result<Graph> {
    let mut options = ReadOptions::new();
    options.threads = threads;
    io::read_with(text.as_bytes(), &options)
}

#[test]
fn any_number_reads_and_writes_the_same() {
    let (text, mut options) = (path(), Options::new());
    options.compaction = Compaction::Fast;
    let read = |threads| read_on(&text, threads).unwrap();
    let (alone, shared) = (read(1), read(3));
    let drawing = orthobend::draw(&alone, &options).unwrap();
    for format in [Format::Json, Format::Svg, Format::GraphMl, Format::Dot] {
        let mut bytes = Vec::new();
        let warnings = io::write_on_threads(&shared, &drawing, format, 3, &mut bytes).unwrap();
        let expected = super::write(&alone, &drawing, format);
        assert!(bytes == expected.0.as_bytes(), "{format:?}");
        assert_eq!(warnings, expected.1);
    }
}

#[test]
fn an_error_ends_the_reading_on_both_threads() {
    let text = path().replace("{\"id\": \"v5000\"}", "{\"id\": \"v1\"}");
    for threads in [1, 2] {
        let error = read_on(&text, threads).unwrap_err();
        assert!(error.to_string().starts_with("line 5001, column 8: a second node"), "{error}");
    }
}
