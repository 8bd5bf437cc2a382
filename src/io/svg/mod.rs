//! Writes a drawing as a picture.
//!
//! Colours are presentation attributes, which every renderer knows. A style sheet replaces them
//! where the viewer prefers a dark scheme.

mod canvas;
mod cycles;
mod edge_labels;
mod edges;
mod nodes;

use std::io::{Result, Write};

use super::xml::{self, Escaped};
use super::{Output, arrows};
use crate::base::messages::{Warnings, counted};
use crate::graph::attributes::Owner;
use crate::graph::font;
use crate::{Cycle, Drawing, Graph};
use canvas::Canvas;
use edge_labels::EdgeLabels;

const PAPER: &str = "#ffffff";
const LINE: &str = "#57606a";
const FILL: &str = "#e8f0fb";
const BORDER: &str = "#3b6ea8";
const INK: &str = "#1c2128";

const DARK_SCHEME: &str = "<style>@media (prefers-color-scheme: dark) {
.orthobend .paper { fill: #0d1117 }
.orthobend .edges { stroke: #9da7b3 }
.orthobend .arrows { fill: #9da7b3 }
.orthobend .nodes { fill: #172a45; stroke: #6ca4e8 }
.orthobend .labels { fill: #e6edf3 }
}</style>";

pub(super) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    for (owner, key, _) in graph.annotations.attributes.all() {
        match (owner, key) {
            (Owner::Graph, _) | (Owner::Edge(_), "id" | "label" | arrows::Arrows::KEY) => {}
            _ => warnings.add_name("the SVG does not show these attributes", key),
        }
    }
    let is_altered = |vertex| !graph.shown_text(vertex).chars().all(xml::is_allowed);
    if graph.rotations.vertices().any(is_altered) {
        warnings.add(xml::REPLACED);
    }
    write_with_cycles(graph, drawing, &[], out, warnings)
}

pub(super) fn write_with_cycles(
    graph: &Graph,
    drawing: &Drawing,
    cycles: &[Cycle],
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let canvas = Canvas::new(graph, drawing);
    let legend = cycles::Legend::new(graph, cycles);
    let labels = EdgeLabels::new(&canvas);
    if !labels.are_all_placed {
        warnings
            .add("edge labels that find no room are only tooltips; a larger spacing makes room");
    }
    let [left, top, right, bottom] =
        canvas.bounds(labels.placed.iter().map(|(_, place)| place.rectangle()));
    let (width, height) = ((right - left).max(legend.width()), bottom - top + legend.height());
    let size = format!("width=\"{width}\" height=\"{height}\"");
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"orthobend\" {size} \
         viewBox=\"{left} {top} {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{}\">",
        font::SIZE
    )?;
    write_title(graph, drawing, out)?;
    writeln!(out, "{DARK_SCHEME}")?;
    writeln!(out, "<rect class=\"paper\" x=\"{left}\" y=\"{top}\" {size} fill=\"{PAPER}\"/>")?;
    cycles::write(&canvas, cycles, out)?;
    edges::write(&canvas, out)?;
    nodes::write(&canvas, out)?;
    labels.write(out)?;
    legend.write([left, bottom], out)?;
    writeln!(out, "</svg>")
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
