//! Edges and their arrowheads.

use std::io::{Result, Write};

use super::canvas::Canvas;
use super::{LINE, short};
use crate::io::attributes::Owner;
use crate::io::xml::Escaped;
use crate::io::{DrawnEdge, Output, edges_of};

const ARROW_LENGTH: f64 = 8.0;
const ARROW_WIDTH: f64 = 7.0;

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    let Canvas { graph, drawing, .. } = *canvas;
    let arrows = if graph.is_directed() { arrows(canvas) } else { Vec::new() };
    writeln!(
        out,
        "<g class=\"edges\" fill=\"none\" stroke=\"{LINE}\" stroke-width=\"1.5\" \
         stroke-linejoin=\"round\">"
    )?;
    for edge in edges_of(graph, drawing) {
        let arrow = arrows.get(edge.index as usize);
        out.write_all(b"<path d=\"")?;
        let count = edge.points.len() - usize::from(arrow.is_some());
        write_polyline(edge.points[..count].iter().map(|&point| canvas.point(point)), out)?;
        if let Some(arrow) = arrow {
            // The line stops inside the arrowhead, so that the tip stays sharp.
            let [x, y] = arrow.at(arrow.length - 1.0, 0.0);
            write!(out, "L{x} {y}")?;
        }
        match graph.annotations.attributes.get(Owner::Edge(edge.index), "label") {
            Some(label) => writeln!(out, "\"><title>{}</title></path>", Escaped(&label.text()))?,
            None => out.write_all(b"\"/>\n")?,
        }
    }
    writeln!(out, "</g>")?;
    if arrows.is_empty() {
        return Ok(());
    }
    writeln!(out, "<g class=\"arrows\" fill=\"{LINE}\">")?;
    for arrow in &arrows {
        let [x, y] = arrow.at(0.0, 0.0);
        let [[x1, y1], [x2, y2]] =
            [-0.5, 0.5].map(|side| arrow.at(arrow.length, side * arrow.width));
        writeln!(out, "<path d=\"M{x} {y}L{x1} {y1}L{x2} {y2}Z\"/>")?;
    }
    writeln!(out, "</g>")
}

/// Writes the path data of a polyline.
pub(super) fn write_polyline(
    points: impl Iterator<Item = [i64; 2]>,
    out: &mut Output,
) -> Result<()> {
    let mut digits = itoa::Buffer::new();
    for (index, [x, y]) in points.enumerate() {
        out.write_all(if index == 0 { b"M" } else { b"L" })?;
        out.write_all(digits.format(x).as_bytes())?;
        out.write_all(b" ")?;
        out.write_all(digits.format(y).as_bytes())?;
    }
    Ok(())
}

struct Arrow {
    tip: [f64; 2],
    /// The unit vector from the tip to the base.
    back: [f64; 2],
    length: f64,
    width: f64,
}

impl Arrow {
    fn new(canvas: &Canvas, edge: &DrawnEdge) -> Self {
        let [before, end] = [2, 1].map(|back| canvas.point(edge.points[edge.points.len() - back]));
        let back = [0, 1].map(|axis| (before[axis] - end[axis]).signum() as f64);
        let inset = if canvas.outline(edge.target).1.is_none() { canvas.radius } else { 0.0 } + 0.5;
        let room = ((before[0] - end[0]).abs() + (before[1] - end[1]).abs()) as f64 - inset;
        let length = room.clamp(2.0, ARROW_LENGTH);
        let tip = [0, 1].map(|axis| end[axis] as f64 + inset * back[axis]);
        Self { tip, back, length, width: ARROW_WIDTH.min(length + 1.0) }
    }

    /// The point that lies `along` behind the tip and `across` to its side.
    fn at(&self, along: f64, across: f64) -> [f64; 2] {
        let ([x, y], [dx, dy]) = (self.tip, self.back);
        [short(x + along * dx + across * dy), short(y + along * dy + across * dx)]
    }
}

/// By edge: its arrowhead, narrowed so as not to touch its neighbours on the side of a box.
fn arrows(canvas: &Canvas) -> Vec<Arrow> {
    let mut arrows = Vec::new();
    let mut ports = Vec::new();
    for edge in edges_of(canvas.graph, canvas.drawing) {
        arrows.push(Arrow::new(canvas, &edge));
        let last = edge.points.len() - 1;
        let ends = [(edge.source, 0, 1, None), (edge.target, last, last - 1, Some(edge.index))];
        for (vertex, end, next, arrow) in ends {
            if canvas.outline(vertex).1.is_some() {
                let ([x, y], [to_x, to_y]) =
                    (canvas.point(edge.points[end]), canvas.point(edge.points[next]));
                let side = (vertex, to_x.cmp(&x), to_y.cmp(&y));
                ports.push((side, if to_x == x { x } else { y }, arrow));
            }
        }
    }
    ports.sort_unstable();
    for pair in ports.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let gap = (pair[1].1 - pair[0].1) as f64;
        let width =
            if pair.iter().all(|port| port.2.is_some()) { gap - 0.5 } else { 2.0 * gap - 2.5 };
        for edge in pair.iter().filter_map(|port| port.2) {
            let arrow = &mut arrows[edge as usize];
            arrow.width = arrow.width.min(width.max(3.0));
        }
    }
    arrows
}
