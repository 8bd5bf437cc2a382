//! Boxes, points and their labels.

use std::io::{Result, Write};

use super::canvas::Canvas;
use super::{BORDER, FILL, INK, short};
use crate::graph::Vertex;
use crate::io::xml::Escaped;
use crate::io::{Output, font};

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    writeln!(out, "<g class=\"nodes\" fill=\"{FILL}\" stroke=\"{BORDER}\" stroke-width=\"1.5\">")?;
    let radius = canvas.radius.to_string();
    for vertex in canvas.graph.rotations.vertices() {
        match canvas.outline(vertex) {
            ([x, y], None) => writeln!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>")?,
            ([x, y], Some(size)) => {
                // SVG does not draw a rectangle that has no area.
                let [width, height] = size.map(|side| side.max(1));
                let size = format_args!("width=\"{width}\" height=\"{height}\"");
                writeln!(out, "<rect x=\"{x}\" y=\"{y}\" {size} rx=\"2\"/>")?;
            }
        }
    }
    writeln!(out, "</g>\n<g class=\"labels\" fill=\"{INK}\" text-anchor=\"middle\">")?;
    for vertex in canvas.graph.rotations.vertices() {
        write_label(canvas, vertex, out)?;
    }
    writeln!(out, "</g>")
}

fn write_label(canvas: &Canvas, vertex: Vertex, out: &mut Output) -> Result<()> {
    /// From the middle of a line down to its baseline, in ems. Not every renderer knows
    /// `dominant-baseline`.
    const BASELINE: f64 = 0.35;
    let label = canvas.graph.shown_text(vertex);
    let placement = canvas.place(vertex, &label);
    let (x, anchor) = if canvas.has_caption(vertex) {
        (placement.left(), " text-anchor=\"start\"")
    } else {
        (placement.centre[0], "")
    };
    let middle_line = (font::lines(&label).count() as f64 - 1.0) / 2.0;
    for (index, line) in font::lines(&label).enumerate().filter(|(_, line)| !line.is_empty()) {
        let ems = (index as f64 - middle_line) * font::LINE_HEIGHT + BASELINE;
        let y = placement.centre[1] + ems * placement.font_size;
        write!(out, "<text x=\"{}\" y=\"{}\"{anchor}", short(x), short(y))?;
        if placement.font_size < font::SIZE {
            write!(out, " font-size=\"{}\"", placement.font_size)?;
        }
        writeln!(out, ">{}</text>", Escaped(line))?;
    }
    Ok(())
}
