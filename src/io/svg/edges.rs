//! The lines of edges.

use std::io::{Result, Write};

use super::LINE;
use super::canvas::Canvas;
use super::ends::DrawnEnd;
use super::paint::Stroke;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::style::Style;
use crate::io::xml::Escaped;
use crate::io::{DrawnEdge, Output};

/// Writes the edges that lie under the nodes, or with `are_over` those that end inside one.
pub(super) fn write(
    canvas: &Canvas,
    ends: &[DrawnEnd],
    are_over: bool,
    out: &mut Output,
) -> Result<()> {
    let Canvas { graph, drawing, .. } = *canvas;
    if are_over && !ends.iter().any(|end| end.is_buried) {
        return Ok(());
    }
    writeln!(
        out,
        "<g class=\"edges\" fill=\"none\" stroke=\"{LINE}\" stroke-width=\"1.5\" \
         stroke-linejoin=\"round\">"
    )?;
    out.each(graph.edge_count(), |index, out| {
        let edge = DrawnEdge::new(graph, drawing, index);
        let (owner, points) =
            (Owner::Edge(edge.index), edge.points.iter().map(|&point| canvas.point(point)));
        let (style, own) =
            (Style::of(graph, owner), ends.as_chunks::<2>().0.get(edge.index as usize));
        if style.is_invisible
            || own.is_some_and(|own| own.iter().any(|end| end.is_buried) != are_over)
        {
            return Ok(());
        }
        out.write_all(b"<path d=\"")?;
        if let Some([[x, y], [to_x, to_y]]) =
            own.map(|own| own.each_ref().map_each(DrawnEnd::joint))
        {
            let is_straight = edge.points.len() == 2;
            let length = if is_straight { (to_x - x).hypot(to_y - y) } else { f64::INFINITY };
            write!(out, "M{x} {y}")?;
            write_polyline(b'L', points.take(edge.points.len() - 1).skip(1), out)?;
            write!(out, "L{to_x} {to_y}\"{}", Stroke::along(&style, length))?;
        } else {
            write_polyline(b'M', points, out)?;
            out.write_all(b"\"")?;
        }
        match graph.annotations.attributes.get(owner, "label") {
            Some(label) => writeln!(out, "><title>{}</title></path>", Escaped(&label.text())),
            None => out.write_all(b"/>\n"),
        }
    })?;
    writeln!(out, "</g>")
}

/// Writes the path data of a polyline.
pub(super) fn write_polyline(
    first_command: u8,
    points: impl Iterator<Item = [i64; 2]>,
    out: &mut Output,
) -> Result<()> {
    let mut digits = itoa::Buffer::new();
    for (index, [x, y]) in points.enumerate() {
        out.write_all(&[if index == 0 { first_command } else { b'L' }])?;
        out.write_all(digits.format(x).as_bytes())?;
        out.write_all(b" ")?;
        out.write_all(digits.format(y).as_bytes())?;
    }
    Ok(())
}
