//! Boxes, points and their labels.

use std::io::{Result, Write};

use super::canvas::{Canvas, Placement};
use super::{BORDER, FILL, INK, short};
use crate::graph::font;
use crate::io::Output;
use crate::io::xml::Escaped;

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
        let label = canvas.graph.shown_text(vertex);
        write_text(&label, &canvas.place(vertex, &label), out)?;
    }
    writeln!(out, "</g>")
}

pub(super) fn write_text(text: &str, place: &Placement, out: &mut Output) -> Result<()> {
    /// From the middle of a line down to its baseline, in ems. Not every renderer knows
    /// `dominant-baseline`.
    const BASELINE: f64 = 0.35;
    let x = short(place.centre[0] + place.anchor * place.reach[0]);
    let middle_line = (font::lines(text).count() as f64 - 1.0) / 2.0;
    for (index, line) in font::lines(text).enumerate().filter(|(_, line)| !line.is_empty()) {
        let ems = (index as f64 - middle_line) * font::LINE_HEIGHT + BASELINE;
        write!(out, "<text x=\"{x}\" y=\"{}\"", short(place.centre[1] + ems * place.font_size))?;
        if place.anchor != 0.0 {
            write!(out, " text-anchor=\"{}\"", if place.anchor < 0.0 { "start" } else { "end" })?;
        }
        if place.font_size < font::SIZE {
            write!(out, " font-size=\"{}\"", place.font_size)?;
        }
        writeln!(out, ">{}</text>", Escaped(line))?;
    }
    Ok(())
}
