//! Writes a drawing as DOT with `pos`, for `neato -n2`.

use std::fmt::{self, Display, Write as _};
use std::io::{Result, Write};

use super::lexer::is_keyword;
use super::{LAYOUT_HINTS, LAYOUT_RESULTS, POINTS_PER_INCH, labels};
use crate::base::messages::Warnings;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value};
use crate::graph::font;
use crate::io::arrows::Arrows;
use crate::io::interchange::export::{DOT, Dialect, Export, is_ours};
use crate::io::{DrawnEdge, Output, edges_of};
use crate::{Drawing, Graph, Point};

const DIALECT: Dialect = Dialect {
    // Graphviz takes a name that starts with % for one that it made up, and makes up another.
    holds_id: |id| is_quotable(id) && !id.starts_with('%'),
    is_reserved: |owner, key| {
        let own: &[&str] = match owner {
            Owner::Graph => &[],
            Owner::Node(_) => &["pos", "shape", "fixedsize"],
            _ => &["pos"],
        };
        let lists = [own, &["charset", "key"], LAYOUT_HINTS, LAYOUT_RESULTS];
        is_ours(owner, key) || lists.iter().any(|list| list.contains(&key))
    },
};

/// The length of Graphviz's usual arrowhead.
const ARROW_LENGTH: f64 = 10.0;

pub(in crate::io) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let export = Export::new(graph, drawing, &DIALECT, warnings);
    let [width, height] = export.point(Point { x: drawing.width(), y: drawing.height() });
    let mut writer = Writer { export: &export, height, out, warnings };
    let kind = if graph.is_directed() { "digraph" } else { "graph" };
    let name = graph.annotations.attributes.get(Owner::Graph, "name").map(Value::text);
    let name = name.filter(|name| (DIALECT.holds_id)(name) && !matches!(&**name, "" | "G"));
    writeln!(writer.out, "{kind} {} {{", Quoted(name.as_deref().unwrap_or("G")))?;
    write!(writer.out, "  graph [bb=\"0,0,{width},{height}\"")?;
    writer.attributes(Owner::Graph, if name.is_some() { "name" } else { "bb" })?;
    writeln!(writer.out, "];\n  node [shape=box, fixedsize=true];")?;
    for vertex in graph.rotations.vertices() {
        writer.node(vertex)?;
    }
    for edge in edges_of(graph, drawing) {
        writer.edge(&edge)?;
    }
    writeln!(writer.out, "}}")
}

struct Writer<'a, 'o> {
    export: &'a Export<'a>,
    /// Of the drawing, to turn y upwards.
    height: f64,
    out: &'a mut Output<'o>,
    warnings: &'a mut Warnings,
}

impl Writer<'_, '_> {
    fn node(&mut self, vertex: Vertex) -> Result<()> {
        let (export, owner) = (self.export, Owner::Node(vertex.0));
        let (name, text) = (export.name(vertex), export.graph.shown_text(vertex));
        let label = labels::encode(&text);
        write!(self.out, "  {} [pos=\"{}\"", Quoted(&name), self.point(export.centre(vertex)))?;
        let inches = |points: f64| (points / POINTS_PER_INCH * 1e5).round() / 1e5;
        if let Some([width, height]) = export.size(vertex).map(|size| size.map(inches)) {
            write!(self.out, ", width={width}, height={height}")?;
        } else {
            write!(self.out, ", shape=point, width={}, xlabel={}", inches(DOT), Quoted(&label))?;
        }
        if label != name {
            write!(self.out, ", label={}", Quoted(&label))?;
        }
        let has = |key| export.graph.annotations.attributes.get(owner, key).is_some();
        // Graphviz's own font is larger than ours, but also narrower. Most labels fit in it.
        let fits = |size| font::fit(font::extent(&text).map(|ems| ems * 1.1), size) >= font::SIZE;
        if !has("fontsize") && !export.size(vertex).is_none_or(fits) {
            write!(self.out, ", fontsize={}", export.font_size(vertex))?;
        }
        let is_point = export.size(vertex).is_none();
        if is_point && has("xlabel") {
            self.warnings.add("the xlabel of a point is dropped: its label stands there");
        }
        self.attributes(owner, if is_point { "xlabel" } else { "label" })?;
        writeln!(self.out, "];")
    }

    fn edge(&mut self, edge: &DrawnEdge) -> Result<()> {
        let export = self.export;
        let operator = if export.graph.is_directed() { "->" } else { "--" };
        let [source, target] = [edge.source, edge.target].map(|vertex| export.name(vertex));
        let pos = self.spline(edge);
        write!(
            self.out,
            "  {} {operator} {} [pos={}",
            Quoted(&source),
            Quoted(&target),
            Quoted(&pos)
        )?;
        self.attributes(Owner::Edge(edge.index), "pos")?;
        writeln!(self.out, "];")
    }

    /// Each segment as a cubic curve that is straight. An arrowhead fills the room between an end
    /// of the curve and its tip, which is listed first.
    fn spline(&self, edge: &DrawnEdge) -> String {
        let mut points: Vec<_> =
            edge.points.iter().map(|&point| self.export.point(point)).collect();
        let (last, arrows) = (points.len() - 1, Arrows::of(self.export.graph, edge.index));
        let mut words = Vec::new();
        let ends = [("s", arrows.at_source, 0, 1), ("e", arrows.at_target, last, last - 1)];
        for (letter, _, end, next) in ends.into_iter().filter(|&(_, has_arrow, ..)| has_arrow) {
            let (tip, toward) = (points[end], points[next]);
            words.push(format!("{letter},{}", self.point(tip)));
            points[end] = [0, 1].map(|axis| {
                tip[axis] + ((toward[axis] - tip[axis]) / 2.0).clamp(-ARROW_LENGTH, ARROW_LENGTH)
            });
        }
        words.push(self.point(points[0]));
        for segment in points.windows(2) {
            words.extend([segment[0], segment[1], segment[1]].map(|point| self.point(point)));
        }
        words.join(" ")
    }

    fn point(&self, [x, y]: [f64; 2]) -> String {
        format!("{x},{}", self.height - y)
    }

    /// Continues a list with all attributes but the one that is `written` already.
    fn attributes(&mut self, owner: Owner, written: &str) -> Result<()> {
        for (key, json) in
            self.export.attributes(owner).into_iter().filter(|(key, _)| *key != written)
        {
            let text = Value(&json).text();
            let text = if key == "label" { labels::encode(&text).into() } else { text };
            if json.starts_with(['[', '{', 'n']) {
                self.warnings.add_name("lists, objects and null are written as JSON text", key);
            } else if !is_quotable(key) || !is_quotable(&text) {
                self.warnings
                    .add_name("text that DOT cannot hold is escaped in these attributes", key);
            }
            let [key, text] = [key, &text]
                .map(|text| if is_quotable(text) { text.to_owned() } else { labels::encode(text) });
            let is_word =
                key.bytes().all(|c| c.is_ascii_lowercase()) && !is_keyword(&key) && !key.is_empty();
            if is_word {
                write!(self.out, ", {key}={}", Quoted(&text))?;
            } else {
                write!(self.out, ", {}={}", Quoted(&key), Quoted(&text))?;
            }
        }
        Ok(())
    }
}

/// Whether a text comes back from between quotes. DOT cannot escape a backslash, so one must not
/// be left to swallow a quote or a line end.
fn is_quotable(text: &str) -> bool {
    let mut is_escaped = false;
    text.chars().chain(['"']).all(|character| {
        let is_lost =
            matches!(character, '\0' | '\r') || is_escaped && matches!(character, '"' | '\n');
        is_escaped = character == '\\' && !is_escaped;
        !is_lost
    })
}

/// A text for which [`is_quotable`] holds, in quotes.
struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        /// Graphviz refuses a run of more than 16,384 bytes, so longer texts are joined by `+`.
        const LONGEST_RUN: usize = 4000;
        let (mut run, mut is_escaped) = (0, false);
        out.write_char('"')?;
        for character in self.0.chars() {
            if run >= LONGEST_RUN && !is_escaped {
                out.write_str("\" + \"")?;
                run = 0;
            }
            if character == '"' {
                out.write_char('\\')?;
            }
            out.write_char(character)?;
            (run, is_escaped) = (run + 1, character == '\\' && !is_escaped);
        }
        out.write_char('"')
    }
}
