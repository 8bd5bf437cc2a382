//! Writes a drawing as a picture.
//!
//! Colours are presentation attributes, which every renderer knows. A style sheet replaces them
//! where the viewer prefers a dark scheme, unless the graph has colours of its own.

mod canvas;
mod course;
mod cycles;
mod edges;
mod ends;
mod frames;
mod hairlines;
mod labels;
mod links;
mod nodes;
mod omissions;
mod outlines;
mod paint;
mod palette;
mod text;

use std::io::{Result, Write};

use super::Output;
use super::xml::Escaped;
use crate::base::messages::{Warnings, counted};
use crate::graph::attributes::Owner;
use crate::graph::font;
use crate::{Cycle, Drawing, Graph};
use canvas::Canvas;
use labels::Title;

pub(super) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    omissions::warn(graph, warnings);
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
    if !canvas.palette.is_fixed {
        writeln!(out, "{}", palette::DARK_SCHEME)?;
    }
    let paper = paint::Paint("fill", Some(canvas.palette.paper));
    writeln!(out, "<rect class=\"paper\" x=\"{left}\" y=\"{top}\" {size}{paper}/>")?;
    let lines = edges::Strokes::new(&canvas);
    frames::write(&canvas, out)?;
    if width.max(height) > hairlines::LARGE {
        hairlines::write(&canvas, &lines, out)?;
    }
    cycles::write(&canvas, cycles, out)?;
    lines.write(false, out)?;
    nodes::write(&canvas, out)?;
    writeln!(out, "<g class=\"labels\" fill=\"{}\" text-anchor=\"middle\">", canvas.palette.ink)?;
    nodes::write_texts(&canvas, out)?;
    labels::write(&canvas, out)?;
    title.map_or(Ok(()), |title| title.write(&canvas, out))?;
    writeln!(out, "</g>")?;
    lines.write(true, out)?;
    nodes::write_ports(&canvas, out)?;
    ends::write(&canvas, &lines.ends, out)?;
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
