//! The outlines of nodes, the text in them, and their ports.

use std::io::{Result, Write};

use super::canvas::Canvas;
use super::paint::{Paint, Stroke, ink_on};
use super::palette::Palette;
use super::text::Pen;
use super::{links, outlines};
use crate::Point;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::graph::demands::PortId;
use crate::io::Output;
use crate::io::style::{Colour, NodeShape, SIDE_ONLY};

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    let Palette { fill, border, line_width, is_neutral, .. } = canvas.palette;
    let paint = [Paint("fill", Some(fill)), Paint("stroke", Some(border))];
    writeln!(out, "<g class=\"nodes\"{}{} stroke-width=\"{line_width}\">", paint[0], paint[1])?;
    canvas.each_vertex(out, |vertex, mut style, out| {
        let (corner, size) = canvas.outline(vertex);
        match style.shape {
            NodeShape::Point => style.fill = style.fill.or(style.line).or(Some(border)),
            NodeShape::Plain if size.is_some() && style.fill.is_none() => return Ok(()),
            NodeShape::Plain => style.line = Some(Colour::CLEAR),
            // Light text was meant for whatever lies behind the node.
            _ if is_neutral && style.ink.is_some_and(|ink| !ink.is_dark()) => {
                style.fill = style.fill.or(Some(Colour::CLEAR))
            }
            _ => {}
        }
        let corner = corner.map_each(|value| value as f64);
        links::around(canvas, Owner::Node(vertex.0), out, &mut |out| match size {
            // SVG does not draw a rectangle that has no area.
            Some(size) if style.shape != NodeShape::Point => {
                outlines::write(corner, size.map_each(|side| side.max(1) as f64), &style, 2.0, out)
            }
            _ => {
                let [x, y] = [0, 1]
                    .map_each(|axis| corner[axis] + size.map_or(0, |it| it[axis]) as f64 / 2.0);
                write!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{}\"", canvas.radius_of(vertex))?;
                writeln!(out, "{}{}/>", Paint("fill", style.fill), Stroke::of(&style))
            }
        })
    })?;
    writeln!(out, "</g>")
}

pub(super) fn write_texts(canvas: &Canvas, out: &mut Output) -> Result<()> {
    canvas.each_vertex(out, |vertex, style, out| {
        if style.shape == NodeShape::Point {
            return Ok(());
        }
        let pen = Pen::new(canvas, &style);
        links::around(canvas, Owner::Node(vertex.0), out, &mut |out| {
            if let Some((markup, layout)) = canvas.markup.get(&vertex) {
                return pen.write_markup(markup, layout, out);
            }
            let label = canvas.graph.shown_text(vertex);
            let place = canvas.place(vertex, &label, &style);
            let fill = style.fill.filter(|_| place.anchor == 0.0);
            pen.write_plain(&label, &place, ink_on(style.ink, fill), out)
        })
    })
}

/// Marks the ports of boxes. A cell shows its own port, and a side needs no mark.
pub(super) fn write_ports(canvas: &Canvas, out: &mut Output) -> Result<()> {
    let graph = canvas.graph;
    let is_marked = |&(port, _): &(PortId, &Point)| {
        let vertex = graph.demands.ports[port].vertex;
        canvas.outline(vertex).1.is_some()
            && !canvas.markup.get(&vertex).is_some_and(|(markup, _)| markup.has_table())
            && !graph.id_of_port(port).into_text().starts_with(SIDE_ONLY)
            && !canvas.look(vertex).is_invisible
            && canvas.look(vertex).shape != NodeShape::Point
    };
    let mut ports = (0..).map(PortId).zip(canvas.drawing.ports()).filter(is_marked).peekable();
    if ports.peek().is_none() {
        return Ok(());
    }
    writeln!(out, "<g class=\"ports\" fill=\"{}\">", canvas.palette.border)?;
    for (_, &place) in ports {
        let [x, y] = canvas.point(place).map_each(|value| value - 2);
        writeln!(out, "<path d=\"M{x} {y}h4v4h-4Z\"/>")?;
    }
    writeln!(out, "</g>")
}
