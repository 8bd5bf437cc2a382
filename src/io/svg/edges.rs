//! Edges and their arrowheads.

use std::io::{Result, Write};

use super::canvas::Canvas;
use super::{LINE, short};
use crate::graph::Vertex;
use crate::graph::attributes::Owner;
use crate::io::arrows::Arrows;
use crate::io::xml::Escaped;
use crate::io::{Output, edges_of};

const ARROW_LENGTH: f64 = 8.0;
const ARROW_WIDTH: f64 = 7.0;

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    let Canvas { graph, drawing, .. } = *canvas;
    let arrows = arrowheads(canvas);
    writeln!(
        out,
        "<g class=\"edges\" fill=\"none\" stroke=\"{LINE}\" stroke-width=\"1.5\" \
         stroke-linejoin=\"round\">"
    )?;
    for edge in edges_of(graph, drawing) {
        let [first, last] = [0, 1].map(|end| arrows.get(2 * edge.index as usize + end)?.as_ref());
        let mut points = edge.points.iter().map(|&point| canvas.point(point));
        out.write_all(b"<path d=\"")?;
        // The line stops inside an arrowhead, so that the tip stays sharp.
        if let Some([x, y]) = first.map(Arrow::joint) {
            points.next();
            write!(out, "M{x} {y}")?;
        }
        if last.is_some() {
            points.next_back();
        }
        write_polyline(if first.is_some() { b'L' } else { b'M' }, points, out)?;
        if let Some([x, y]) = last.map(Arrow::joint) {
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
    for arrow in arrows.iter().flatten() {
        let [x, y] = arrow.at(0.0, 0.0);
        let [[x1, y1], [x2, y2]] =
            [-0.5, 0.5].map(|side| arrow.at(arrow.length, side * arrow.width));
        writeln!(out, "<path d=\"M{x} {y}L{x1} {y1}L{x2} {y2}Z\"/>")?;
    }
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

struct Arrow {
    tip: [f64; 2],
    /// The unit vector from the tip to the base.
    back: [f64; 2],
    length: f64,
    width: f64,
}

impl Arrow {
    /// For an edge that reaches `end` on `vertex` from `before`.
    fn new(canvas: &Canvas, vertex: Vertex, [end, before]: [[i64; 2]; 2]) -> Self {
        let back = [0, 1].map(|axis| (before[axis] - end[axis]).signum() as f64);
        let inset = if canvas.outline(vertex).1.is_none() { canvas.radius } else { 0.0 } + 0.5;
        let room = ((before[0] - end[0]).abs() + (before[1] - end[1]).abs()) as f64 - inset;
        let length = room.clamp(2.0, ARROW_LENGTH);
        let tip = [0, 1].map(|axis| end[axis] as f64 + inset * back[axis]);
        Self { tip, back, length, width: ARROW_WIDTH.min(length + 1.0) }
    }

    /// Where the line meets it.
    fn joint(&self) -> [f64; 2] {
        self.at(self.length - 1.0, 0.0)
    }

    /// The point that lies `along` behind the tip and `across` to its side.
    fn at(&self, along: f64, across: f64) -> [f64; 2] {
        let ([x, y], [dx, dy]) = (self.tip, self.back);
        [short(x + along * dx + across * dy), short(y + along * dy + across * dx)]
    }
}

/// By dart: the arrowhead at its tail, narrowed so as not to touch its neighbours on the side of
/// a box. Empty if there are none.
fn arrowheads(canvas: &Canvas) -> Vec<Option<Arrow>> {
    let graph = canvas.graph;
    let wanted = |edge| {
        let Arrows { at_source, at_target } = Arrows::of(graph, edge);
        [at_source, at_target]
    };
    if !(0..graph.edge_count()).any(|edge| wanted(edge) != [false; 2]) {
        return Vec::new();
    }
    let (mut arrows, mut ports) = (Vec::new(), Vec::new());
    for edge in edges_of(graph, canvas.drawing) {
        let last = edge.points.len() - 1;
        let ends = [(edge.source, [0, 1]), (edge.target, [last, last - 1])];
        for ((vertex, segment), is_wanted) in ends.into_iter().zip(wanted(edge.index)) {
            let segment @ [[x, y], [to_x, to_y]] = segment.map(|i| canvas.point(edge.points[i]));
            if canvas.outline(vertex).1.is_some() {
                let side = (vertex, to_x.cmp(&x), to_y.cmp(&y));
                ports.push((side, if to_x == x { x } else { y }, arrows.len()));
            }
            arrows.push(is_wanted.then(|| Arrow::new(canvas, vertex, segment)));
        }
    }
    ports.sort_unstable();
    for pair in ports.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let (gap, darts) = ((pair[1].1 - pair[0].1) as f64, [pair[0].2, pair[1].2]);
        let are_both_arrows = darts.iter().all(|&dart| arrows[dart].is_some());
        let width = if are_both_arrows { gap - 0.5 } else { 2.0 * gap - 2.5 };
        for dart in darts {
            if let Some(arrow) = &mut arrows[dart] {
                arrow.width = arrow.width.min(width.max(3.0));
            }
        }
    }
    arrows
}
