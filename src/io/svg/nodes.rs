//! The outlines of nodes and groups, the text in nodes, and their ports.

use std::io::{Result, Write};

use super::canvas::Canvas;
use super::paint::{Paint, Stroke, ink_on};
use super::{BORDER, FILL, FRAME, short, text};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;
use crate::graph::demands::PortId;
use crate::io::Output;
use crate::io::style::{Colour, NodeShape, SIDE_ONLY, Style};
use crate::{Point, Rectangle};

/// Between the two lines of a double outline.
const DOUBLE_GAP: f64 = 3.5;

pub(super) fn write_frames(canvas: &Canvas, out: &mut Output) -> Result<()> {
    let mut frames: Vec<(u32, &Rectangle)> = (0..).zip(canvas.drawing.frames()).collect();
    if frames.is_empty() {
        return Ok(());
    }
    // A frame is wider than those inside it, which are painted over it.
    frames.lean_sort_by_key(|(_, frame)| std::cmp::Reverse(frame.size.width));
    writeln!(out, "<g class=\"groups\" fill=\"{FRAME}\" stroke=\"{FRAME}\">")?;
    for (group, frame) in frames {
        let mut style = Style::of(canvas.graph, Owner::Group(group));
        let [red, green, blue, _] = FRAME.0;
        style.fill = style.fill.or(Some(Colour([red, green, blue, 20])));
        style.shape =
            if style.shape == NodeShape::Rounded { NodeShape::Rounded } else { NodeShape::Box };
        let size = canvas.point(Point { x: frame.size.width, y: frame.size.height });
        if !style.is_invisible {
            write_outline(
                canvas.point(frame.corner).map_each(|v| v as f64),
                size.map_each(|v| v as f64),
                &style,
                out,
            )?;
        }
    }
    writeln!(out, "</g>")
}

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    writeln!(out, "<g class=\"nodes\" fill=\"{FILL}\" stroke=\"{BORDER}\" stroke-width=\"1.5\">")?;
    canvas.each_vertex(out, |vertex, mut style, out| {
        let (corner, size) = canvas.outline(vertex);
        match style.shape {
            NodeShape::Point => style.fill = style.fill.or(style.line).or(Some(BORDER)),
            NodeShape::Plain if size.is_some() && style.fill.is_none() => return Ok(()),
            NodeShape::Plain => style.line = Some(Colour::CLEAR),
            _ => {}
        }
        let Some(size) = size else {
            let ([x, y], radius) = (corner, canvas.radius_of(&style) as i64);
            write!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"")?;
            return writeln!(out, "{}{}/>", Paint("fill", style.fill), Stroke::of(&style));
        };
        // SVG does not draw a rectangle that has no area.
        let (corner, size) =
            (corner.map_each(|v| v as f64), size.map_each(|side| side.max(1) as f64));
        write_outline(corner, size, &style, out)?;
        if style.is_double && size.iter().all(|&side| side > 3.0 * DOUBLE_GAP) {
            style.fill = Some(Colour::CLEAR);
            write_outline(
                corner.map_each(|v| v + DOUBLE_GAP),
                size.map_each(|v| v - 2.0 * DOUBLE_GAP),
                &style,
                out,
            )?;
        }
        Ok(())
    })?;
    writeln!(out, "</g>")
}

fn write_outline([x, y]: [f64; 2], size: [f64; 2], style: &Style, out: &mut Output) -> Result<()> {
    let ([width, height], d) = (size, short(style.shape.detail(size)));
    let ([rx, ry], [right, bottom]) = (size.map_each(|side| side / 2.0), [x + width, y + height]);
    let (cx, cy) = (x + rx, y + ry);
    match style.shape {
        NodeShape::Box | NodeShape::Rounded | NodeShape::Plain => {
            let size = format!("width=\"{width}\" height=\"{height}\"");
            write!(out, "<rect x=\"{x}\" y=\"{y}\" {size} rx=\"{}\"", d.max(2.0))?;
        }
        NodeShape::Ellipse | NodeShape::Point => {
            write!(out, "<ellipse cx=\"{cx}\" cy=\"{cy}\" rx=\"{rx}\" ry=\"{ry}\"")?;
        }
        NodeShape::Diamond => {
            write!(out, "<polygon points=\"{cx},{y} {right},{cy} {cx},{bottom} {x},{cy}\"")?
        }
        NodeShape::Cylinder => {
            let (arc, lid, base) = (format!("A{rx} {d} 0 0"), short(y + d), short(bottom - d));
            write!(out, "<path d=\"M{x} {lid}{arc} 1 {right} {lid}V{base}{arc} 1 {x} {base}Z")?;
            write!(out, "M{right} {lid}{arc} 1 {x} {lid}\"")?;
        }
        NodeShape::Note => {
            let (fold_x, fold_y) = (short(right - d), short(y + d));
            write!(out, "<path d=\"M{x} {y}H{fold_x}L{right} {fold_y}V{bottom}H{x}Z")?;
            write!(out, "M{right} {fold_y}H{fold_x}V{y}\"")?;
        }
    }
    writeln!(out, "{}{}/>", Paint("fill", style.fill), Stroke::of(style))
}

pub(super) fn write_texts(canvas: &Canvas, out: &mut Output) -> Result<()> {
    canvas.each_vertex(out, |vertex, style, out| {
        if style.shape == NodeShape::Point {
            return Ok(());
        }
        if let Some((markup, layout)) = canvas.markup.get(&vertex) {
            return text::write_markup(markup, layout, &style, out);
        }
        let label = canvas.graph.shown_text(vertex);
        let place = canvas.place(vertex, &label, &style);
        let fill = match style.shape {
            _ if place.anchor != 0.0 => None,
            NodeShape::Plain => style.fill,
            _ => style.fill.or(canvas.paper.map(|_| FILL)),
        };
        text::write_plain(&label, &place, ink_on(style.ink, fill), out)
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
    };
    let mut ports = (0..).map(PortId).zip(canvas.drawing.ports()).filter(is_marked).peekable();
    if ports.peek().is_none() {
        return Ok(());
    }
    writeln!(out, "<g class=\"ports\" fill=\"{BORDER}\">")?;
    for (_, &place) in ports {
        let [x, y] = canvas.point(place).map_each(|value| value - 2);
        writeln!(out, "<path d=\"M{x} {y}h4v4h-4Z\"/>")?;
    }
    writeln!(out, "</g>")
}
