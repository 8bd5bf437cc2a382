//! JSON Lines: a graph on each line.

use crate::Shell;

fn rings(sizes: std::ops::Range<u32>) -> String {
    let ring = |size| Vec::from_iter((0..size).map(|vertex| [vertex, (vertex + 1) % size]));
    sizes.map(|size| format!("{{\"edges\": {:?}}}\n", ring(size))).collect()
}

#[test]
fn drawings_come_in_the_order_of_their_graphs_on_any_number_of_threads() {
    let (shell, input) = (Shell::new(), rings(1..40));
    let output = shell.output("orthobend draw --threads 1", &input);
    assert_eq!(shell.output("orthobend draw --threads 5", &input), output);
    let third = input.lines().nth(2).unwrap();
    assert_eq!(
        shell.output("orthobend draw --to jsonl", third).lines().next(),
        output.lines().nth(2)
    );
    let verdicts = shell.output("orthobend verify", &output);
    let bends: String = verdicts.lines().map(|line| &line["valid, ".len()..][..1]).collect();
    assert_eq!(bends, format!("321{}", "0".repeat(36)));
}

#[test]
fn the_first_bad_line_is_named_and_nothing_is_written() {
    let input = format!("{}\n{{\"edges\": 7}}\n{}{{}}\n", rings(1..20), rings(1..9));
    let message = Shell::new().refusal("orthobend draw -j 4", &input);
    assert!(
        message.starts_with("error: standard input: line 21, column 11: \"edges\""),
        "{message}"
    );
    assert!(Shell::new().refusal("orthobend draw --to svg", &rings(1..3)).contains("JSON Lines"));
}

#[test]
fn a_fence_an_encoding_and_the_line_ends_change_nothing() {
    let (shell, clean) = (Shell::new(), rings(3..6));
    let expected = shell.output("orthobend draw", &clean);
    let marked = format!("\u{feff}{}", clean.replace("\n{", "\n\u{feff}{"));
    for text in [format!("```json\n{clean}```\n"), marked, clean] {
        for text in ["\n", "\r\n", "\r"].map(|end| text.replace('\n', end)) {
            let wide = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
            std::fs::write(shell.0.path().join("wide"), wide).unwrap();
            assert_eq!(shell.output("orthobend draw", &text), expected);
            assert_eq!(shell.output("orthobend draw wide", ""), expected);
        }
    }
}

#[test]
fn lines_in_markdown_keep_their_numbers_and_the_prose_is_a_warning() {
    let input = format!("Two graphs:\r\r```\r{}{{\"edges\": 7}}\r```", rings(3..4));
    let message = Shell::new().refusal("orthobend draw", &input);
    assert!(message.contains("only the first code block") && message.contains("line 5, column 11"));
}
