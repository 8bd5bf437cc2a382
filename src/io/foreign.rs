//! Formats that are not read, with what to do about each.

use super::encoding::with_line_feeds;

/// Says what a file is and what to export in its place.
pub(super) fn advice(bytes: &[u8]) -> Option<String> {
    let (what, remedy) = match bytes {
        [0x1f, 0x8b, ..] => ("compressed with gzip", "unpack it first"),
        [b'B', b'Z', b'h', b'1'..=b'9', b'1', ..]
        | [0xfd, b'7', b'z', ..]
        | [0x28, 0xb5, 0x2f, ..] => ("compressed", "unpack it first"),
        [b'P', b'K', 3, 4, ..] => (
            "a ZIP archive",
            "unpack it first, or export a spreadsheet as CSV and a Gephi or Cytoscape project as \
             GraphML",
        ),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => ("an Office document", "export the edges as CSV"),
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            PICTURE
        }
        _ => by_first_line(bytes)?,
    };
    Some(format!("the input is {what}; {remedy}"))
}

const PICTURE: (&str, &str) = ("a picture", "give the graph that it was made from");

const FROM_GEPHI: &str = "export it as GraphML or GML, as Gephi and networkx can";

const BY_HAND: &str = "write it as DOT, or its edges as CSV";

fn by_first_line(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    if start.starts_with("%%matrixmarket") {
        return Some(("a Matrix Market file", "remove its header and its line of sizes"));
    }
    let start = with_line_feeds(&start);
    let lines = || start.lines().map(str::trim);
    let mut content = lines().skip_while(|line| line.is_empty() || line.starts_with(['%', '#']));
    let line = content.next()?;
    let words: Vec<&str> = line.split([' ', '\t', ';']).filter(|word| !word.is_empty()).collect();
    let is_dimacs = |line: &str| ["p edge ", "p sp ", "p max "].iter().any(|p| line.starts_with(p));
    Some(match words[..] {
        // In DOT, a brace or a comment would follow the graph's name.
        ["graph" | "flowchart", "td" | "tb" | "bt" | "lr" | "rl", ..]
            if (words.get(2).copied())
                .or_else(|| content.find(|line| !line.is_empty()))
                .is_some_and(|next| !next.starts_with(['{', '/', '#'])) =>
        {
            ("a Mermaid diagram", BY_HAND)
        }
        ["flowchart" | "classdiagram" | "erdiagram" | "statediagram" | "statediagram-v2"]
        | ["sequencediagram" | "```mermaid"] => ("a Mermaid diagram", BY_HAND),
        _ if lines().take(2).any(|line| line.starts_with(['┌', '╒', '╭', '┏', '╔'])) => {
            ("a table drawn with lines", "save it as CSV or Markdown")
        }
        ["@startuml", ..] => ("a PlantUML diagram", BY_HAND),
        ["*vertices" | "*network", ..] => ("a Pajek network", FROM_GEPHI),
        ["(tlp", ..] => ("a Tulip graph", "export it as GML"),
        ["leda.graph"] => ("a LEDA graph", FROM_GEPHI),
        ["dl", size, ..] if size == "n" || size.starts_with("n=") => ("a UCINET file", FROM_GEPHI),
        [word, ..] if word.starts_with("nodedef>") => ("a GDF file", FROM_GEPHI),
        ["c" | "p", ..] if lines().any(is_dimacs) => ("a DIMACS graph", FROM_GEPHI),
        [first, ..] if first.parse::<u32>().is_ok() && is_tgf(lines()) => {
            ("in the Trivial Graph Format", "export it as GraphML, as yEd can")
        }
        _ => return None,
    })
}

/// Nodes numbered in turn, a line that holds only `#`, and then the edges.
fn is_tgf<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
    let mut lines = lines.zip(1u32..);
    let is_node = |&(line, number): &(&str, u32)| {
        line.split(' ').next().is_some_and(|first| first.parse() == Ok(number))
    };
    lines.find(|line| !is_node(line)).is_some_and(|(line, number)| line == "#" && number > 1)
}

/// The same for XML, by the name of its root.
#[cfg(feature = "formats")]
pub(super) fn xml_advice(root: &str) -> Option<String> {
    let (what, remedy) = match root {
        "svg" => PICTURE,
        "gexf" => ("GEXF", FROM_GEPHI),
        "graph" => ("XGMML or GraphML without its root", "export it as GraphML"),
        "gxl" => ("GXL", "convert it to DOT with gxl2gv"),
        "mxfile" | "mxGraphModel" => ("a draw.io diagram", BY_HAND),
        "definitions" => ("a BPMN model", BY_HAND),
        "DirectedGraph" => ("DGML", BY_HAND),
        "osm" => ("OpenStreetMap data", "export its streets as GraphML, as OSMnx can"),
        _ => return None,
    };
    Some(format!("the input is {what}; {remedy}"))
}
