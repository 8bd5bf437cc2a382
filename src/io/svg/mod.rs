//! Writes a drawing as a picture.
//!
//! Colours are presentation attributes, which every renderer knows. A style sheet replaces them
//! where the viewer prefers a dark scheme, unless the graph has colours of its own.

mod canvas;
mod cycles;
mod edges;
mod ends;
mod labels;
mod nodes;
mod paint;
mod text;

use std::io::{Result, Write};

use hashbrown::HashSet;

use super::style::{Colour, Style};
use super::xml::{self, Escaped};
use super::{Output, markup, settings};
use crate::base::messages::{Warnings, counted};
use crate::graph::attributes::Owner;
use crate::graph::font;
use crate::graph::kinds::LAYOUT_KEY;
use crate::{Cycle, Drawing, Graph};
use canvas::Canvas;
use labels::Title;

const PAPER: Colour = Colour::WHITE;
const LINE: Colour = Colour([0x57, 0x60, 0x6a, 255]);
const FILL: Colour = Colour([0xe8, 0xf0, 0xfb, 255]);
const BORDER: Colour = Colour([0x3b, 0x6e, 0xa8, 255]);
const FRAME: Colour = Colour([0x8c, 0x95, 0x9f, 255]);
const INK: Colour = Colour([0x1c, 0x21, 0x28, 255]);

const DARK_SCHEME: &str = "<style>@media (prefers-color-scheme: dark) {
.orthobend .paper { fill: #0d1117 }
.orthobend .edges { stroke: #9da7b3 }
.orthobend .arrows { fill: #9da7b3; stroke: #9da7b3 }
.orthobend .junctions { fill: #9da7b3 }
.orthobend .nodes { fill: #172a45; stroke: #6ca4e8 }
.orthobend .labels { fill: #e6edf3 }
}</style>";

pub(super) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let placed: HashSet<_> =
        graph.demands.labels.iter().map(|label| (label.anchor.owner(), &*label.text)).collect();
    for (owner, key, value) in graph.annotations.attributes.all() {
        let text = value.text();
        let is_label =
            key.ends_with("label") && (text.trim().is_empty() || placed.contains(&(owner, &*text)));
        let is_part = matches!(owner, Owner::Port(_) | Owner::Label(_));
        match (owner, key) {
            (Owner::Graph, _) | (Owner::Edge(_), "id") => {}
            // Settings at their defaults, or wrong ones, of which the reader has warned.
            (_, LAYOUT_KEY) if value.0.starts_with('{') => {}
            _ if settings::of_attribute(owner, key).is_some() => {}
            _ if !is_part
                && (is_label
                    || key.ends_with(markup::SUFFIX)
                    || Style::understands(key, &text)) => {}
            (Owner::Node(_), "shape") => {
                warnings.add_name("these shapes are drawn as boxes", &text)
            }
            _ => warnings.add_name("the SVG does not show these attributes", key),
        }
    }
    let is_altered = |text: &str| !text.chars().all(xml::is_allowed);
    let mut texts = graph.rotations.vertices().map(|vertex| graph.shown_text(vertex));
    if texts.any(|text| is_altered(&text)) || placed.iter().any(|(_, text)| is_altered(text)) {
        warnings.add(xml::REPLACED);
    }
    write_with_cycles(graph, drawing, &[], out)
}

pub(super) fn write_with_cycles(
    graph: &Graph,
    drawing: &Drawing,
    cycles: &[Cycle],
    out: &mut Output,
) -> Result<()> {
    let canvas = Canvas::new(graph, drawing);
    let (legend, bounds) = (cycles::Legend::new(graph, cycles), canvas.bounds());
    let title = Title::new(graph, bounds);
    let [left, top, right, bottom] = title.as_ref().map_or(bounds, |title| title.widen(bounds));
    let (width, height) = ((right - left).max(legend.width()), bottom - top + legend.height());
    let size = format!("width=\"{width}\" height=\"{height}\"");
    // For a program that maps a place in the picture back to the drawing.
    let scale = match canvas.point(crate::Point { x: 1, y: 1 }) {
        [1, 1] => String::new(),
        [x, y] => format!(" data-scale=\"{x} {y}\""),
    };
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"orthobend\" {size}{scale} \
         viewBox=\"{left} {top} {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{}\">",
        font::SIZE
    )?;
    write_title(graph, drawing, out)?;
    if !has_colours(graph) {
        writeln!(out, "{DARK_SCHEME}")?;
    }
    let paper = paint::Paint("fill", canvas.paper.or(Some(PAPER)));
    writeln!(out, "<rect class=\"paper\" x=\"{left}\" y=\"{top}\" {size}{paper}/>")?;
    let ends = ends::find(&canvas);
    nodes::write_frames(&canvas, out)?;
    cycles::write(&canvas, cycles, out)?;
    edges::write(&canvas, &ends, false, out)?;
    nodes::write(&canvas, out)?;
    let ink = if canvas.paper.is_some_and(Colour::is_dark) { Colour::WHITE } else { INK };
    writeln!(out, "<g class=\"labels\" fill=\"{ink}\" text-anchor=\"middle\">")?;
    nodes::write_texts(&canvas, out)?;
    labels::write(&canvas, out)?;
    title.map_or(Ok(()), |title| title.write(graph, out))?;
    writeln!(out, "</g>")?;
    edges::write(&canvas, &ends, true, out)?;
    nodes::write_ports(&canvas, out)?;
    ends::write(&canvas, &ends, out)?;
    legend.write([left, bottom], out)?;
    writeln!(out, "</svg>")
}

/// Whether the graph chose colours, which were meant for its own paper.
fn has_colours(graph: &Graph) -> bool {
    graph.annotations.attributes.all().any(|(_, key, value)| match key {
        "style" => value.0.contains("filled"),
        _ if key.ends_with(markup::SUFFIX) => value.0.contains("color"),
        _ => key.ends_with("color") && Style::understands(key, &value.text()),
    })
}

fn write_title(graph: &Graph, drawing: &Drawing, out: &mut Output) -> Result<()> {
    let named = |key| graph.annotations.attributes.get(Owner::Graph, key);
    if let Some(title) = named("label").or_else(|| named("name")) {
        writeln!(out, "<title>{}</title>", Escaped(&title.text()))?;
    }
    writeln!(
        out,
        "<desc>{}, {}, {}, {}</desc>",
        counted(graph.vertex_count().into(), "node"),
        counted(graph.edge_count().into(), "edge"),
        counted(drawing.bends(), "bend"),
        counted(drawing.crossings(), "crossing"),
    )
}

/// Rounds to hundredths, so that a number prints short.
fn short(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}
