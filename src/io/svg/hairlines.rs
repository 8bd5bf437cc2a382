//! Keeps a large drawing visible when it is zoomed out.
//!
//! Under each edge and box lies a hairline that keeps its width on the screen. At full size the
//! line itself hides it.

use std::io::{Result, Write};

use super::canvas::{Canvas, shown_style};
use super::edges::Strokes;
use super::outlines;
use super::paint::{Paint, Stroke};
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::Output;
use crate::io::style::Style;

/// A picture with no longer side keeps about a hairline when it is fitted to a screen.
pub(super) const LARGE: i64 = 3000;

const WIDTH: f64 = 0.6;

pub(super) fn write(canvas: &Canvas, lines: &Strokes, out: &mut Output) -> Result<()> {
    writeln!(
        out,
        "<style>.orthobend .hairlines * {{ vector-effect: non-scaling-stroke }}</style>"
    )?;
    if !canvas.palette.is_fixed {
        let rule = ".orthobend .hairlines { stroke: #9da7b3 }";
        writeln!(out, "<style>@media (prefers-color-scheme: dark) {{ {rule} }}</style>")?;
    }
    let line = Paint("stroke", Some(canvas.palette.line));
    writeln!(out, "<g class=\"hairlines\" fill=\"none\"{line} stroke-width=\"{WIDTH}\">")?;
    let has_one =
        |style: &Style| !style.is_invisible && style.line_width.is_none_or(|own| own >= WIDTH);
    out.each(canvas.graph.edge_count(), |edge, out| {
        let style = shown_style(canvas.graph, Owner::Edge(edge));
        if !has_one(&style) {
            return Ok(());
        }
        let length = lines.start(edge, &style, out)?;
        writeln!(out, "{}/>", Stroke::along(&style, length).without_width())
    })?;
    canvas.each_vertex(out, |vertex, style, out| match canvas.outline(vertex) {
        (corner, Some(size)) if has_one(&style) && !style.is_bare() => {
            let [corner, size] =
                [corner, size].map_each(|pair| pair.map_each(|value| value as f64));
            outlines::start(corner, size, &style, 2.0, out)?;
            writeln!(out, "{}/>", Stroke::of(&style).without_width())
        }
        _ => Ok(()),
    })?;
    writeln!(out, "</g>")
}
