//! Where edges meet the outlines of nodes, and the tips that they have there.

use std::io::{Result, Write};

use super::canvas::Canvas;
use super::paint::Paint;
use super::{LINE, PAPER, short};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;
use crate::graph::{Dart, Vertex};
use crate::io::style::{Colour, Glyph, Style, Tip, TipPart};
use crate::io::{Output, edges_of};

/// One end of an edge.
pub(super) struct DrawnEnd {
    /// On the outline.
    point: [f64; 2],
    /// The unit vector from there along the edge.
    back: [f64; 2],
    tip: Option<Tip>,
    colour: Option<Colour>,
    /// Of the tip's length and width.
    scale: [f64; 2],
    /// Whether it lies inside its node, at a cell.
    pub(super) is_buried: bool,
}

impl DrawnEnd {
    /// For an edge that reaches `end` from `before`, and has this share of that segment.
    fn new(
        canvas: &Canvas,
        dart: Dart,
        style: &Style,
        [end, before]: [[i64; 2]; 2],
        share: f64,
    ) -> Self {
        let back = [0, 1].map_each(|axis| (before[axis] - end[axis]).signum() as f64);
        let tip = style.tips(canvas.graph.is_directed())[dart.index() & 1]
            .filter(|_| !style.is_invisible);
        let (depth, is_buried) = depth(canvas, dart, end.map_each(|value| value as f64), back);
        let depth = depth - if tip.is_some() { 0.5 } else { 0.0 };
        let room = share * ((before[0] - end[0]).abs() + (before[1] - end[1]).abs()) as f64 + depth;
        let length = tip.map_or(0.0, Tip::length);
        let weight = style.tip_scale();
        let along = weight.min(room.max(2.0) / length.max(1.0));
        let point = [0, 1].map_each(|axis| end[axis] as f64 - depth * back[axis]);
        Self {
            point,
            back,
            tip,
            colour: style.line,
            scale: [along, weight.min(along + 0.25)],
            is_buried,
        }
    }

    /// Where the line stops: inside a pointed mark, so that its point stays sharp.
    pub(super) fn joint(&self) -> [f64; 2] {
        let first = self.tip.and_then(|tip| tip.parts().next());
        let pointed =
            first.filter(|part| matches!(part.mark, Glyph::Triangle | Glyph::Diamond | Glyph::Vee));
        self.at(pointed.map_or(0.0, |part| part.size()[0] - 1.0), 0.0)
    }

    /// The point that lies `along` behind the outline and `across` to the side.
    fn at(&self, along: f64, across: f64) -> [f64; 2] {
        let ([x, y], [dx, dy]) = (self.point, self.back);
        let (along, across) = (along * self.scale[0], across * self.scale[1]);
        [short(x + along * dx + across * dy), short(y + along * dy + across * dx)]
    }

    fn width(&self) -> f64 {
        self.tip.into_iter().flat_map(Tip::parts).map(|part| part.size()[1]).fold(0.0, f64::max)
    }

    fn write_part(&self, part: TipPart, start: f64, paper: Colour, out: &mut Output) -> Result<()> {
        let [length, width] = part.size();
        // In shares of the length and of half the width.
        let (corners, is_closed): (&[[f64; 2]], _) = match part.mark {
            Glyph::Triangle => (&[[0.0, 0.0], [1.0, -1.0], [1.0, 1.0]], true),
            Glyph::Inverse => (&[[1.0, 0.0], [0.0, -1.0], [0.0, 1.0]], true),
            Glyph::Diamond => (&[[0.0, 0.0], [0.5, -1.0], [1.0, 0.0], [0.5, 1.0]], true),
            Glyph::Square => (&[[0.0, -1.0], [1.0, -1.0], [1.0, 1.0], [0.0, 1.0]], true),
            Glyph::Vee => (&[[1.0, -1.0], [0.1, 0.0], [1.0, 0.0], [0.1, 0.0], [1.0, 1.0]], false),
            Glyph::Crow => (&[[0.0, -1.0], [1.0, 0.0], [0.0, 1.0]], false),
            Glyph::Bar => (&[[0.8, -1.0], [0.8, 1.0]], false),
            Glyph::Dot => (&[], true),
            Glyph::Gap => return Ok(()),
        };
        if part.mark == Glyph::Dot {
            let ([x, y], radius) = (
                self.at(start + length / 2.0, 0.0),
                length / 2.0 * self.scale[0].min(self.scale[1]),
            );
            write!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{}\"", short(radius))?;
        } else {
            write!(out, "<path d=\"")?;
            for (index, [along, across]) in corners.iter().enumerate() {
                let [x, y] = self.at(start + along * length, across * width / 2.0);
                write!(out, "{}{x} {y}", if index == 0 { 'M' } else { 'L' })?;
            }
            write!(out, "{}\"", if is_closed { "Z" } else { "" })?;
        }
        let stroke = Paint("stroke", self.colour);
        match (is_closed, part.is_hollow) {
            (true, false) => writeln!(out, "{}/>", Paint("fill", self.colour)),
            (true, true) => writeln!(
                out,
                " class=\"paper\" fill=\"{}\"{stroke} stroke-width=\"1.2\"/>",
                paper.opaque()
            ),
            (false, _) => writeln!(out, " fill=\"none\"{stroke} stroke-width=\"1.4\"/>"),
        }
    }
}

/// How far an edge must go on from `end` to what it means, and whether that is an inner cell.
fn depth(canvas: &Canvas, dart: Dart, end: [f64; 2], back: [f64; 2]) -> (f64, bool) {
    let (graph, axis) = (canvas.graph, usize::from(back[0] == 0.0));
    if graph.demands.frame(dart).is_some() {
        return (0.0, false);
    }
    let vertex = graph.rotations.tail[dart];
    let (corner, Some(size)) = canvas.outline(vertex) else {
        return (-canvas.radius_of(canvas.look(vertex)), false);
    };
    if let Some([low, high]) = graph.demands.port(dart).and_then(|port| canvas.buried_cell(port)) {
        return (
            if back[axis] < 0.0 { low[axis] - end[axis] } else { end[axis] - high[axis] },
            true,
        );
    }
    let inside = [0, 1].map_each(|axis| end[axis] - corner[axis] as f64);
    (canvas.look(vertex).shape.depth(size.map_each(|side| side as f64), inside, axis), false)
}

/// By dart: the end at its tail, with a tip that is narrowed so as not to touch its neighbours on
/// the side of a box. Empty if all edges are bare lines.
pub(super) fn find(canvas: &Canvas) -> Vec<DrawnEnd> {
    let graph = canvas.graph;
    if !graph.is_directed() && !canvas.is_styled {
        return Vec::new();
    }
    let (mut ends, mut ports) = (Vec::new(), Vec::new());
    for edge in edges_of(graph, canvas.drawing) {
        let (style, last) = (Style::of(graph, Owner::Edge(edge.index)), edge.points.len() - 1);
        let is_shared = last == 1 && style.tips(graph.is_directed()).iter().all(Option::is_some);
        for (vertex, segment) in [(edge.source, [0, 1]), (edge.target, [last, last - 1])] {
            let segment @ [[x, y], [to_x, to_y]] =
                segment.map_each(|i| canvas.point(edge.points[i]));
            let dart = Dart::new(ends.len());
            if canvas.outline(vertex).1.is_some()
                && graph.demands.frame(dart).is_none()
                && !style.is_invisible
            {
                let side: (Vertex, _, _) = (vertex, to_x.cmp(&x), to_y.cmp(&y));
                ports.push((side, if to_x == x { x } else { y }, dart));
            }
            ends.push(DrawnEnd::new(
                canvas,
                dart,
                &style,
                segment,
                if is_shared { 0.5 } else { 1.0 },
            ));
        }
    }
    ports.lean_sort();
    // The edges of a net share one place.
    let places: Vec<_> = ports.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).collect();
    for pair in places.windows(2).filter(|pair| pair[0][0].0 == pair[1][0].0) {
        let gap = (pair[1][0].1 - pair[0][0].1) as f64;
        let are_both_tips =
            pair.iter().all(|place| place.iter().any(|port| ends[port.2].tip.is_some()));
        let width = if are_both_tips { gap - 0.5 } else { 2.0 * gap - 2.5 };
        for &(.., dart) in pair.iter().copied().flatten() {
            ends[dart].scale[1] = ends[dart].scale[1].min(width.max(3.0) / ends[dart].width());
        }
    }
    ends
}

/// Writes the tips, and the dots at which the edges of a net part.
pub(super) fn write(canvas: &Canvas, ends: &[DrawnEnd], out: &mut Output) -> Result<()> {
    if ends.iter().any(|end| end.tip.is_some()) {
        writeln!(
            out,
            "<g class=\"arrows\" fill=\"{LINE}\" stroke=\"{LINE}\" stroke-width=\"0\" stroke-linejoin=\"round\">"
        )?;
        for end in ends {
            let mut start = 0.0;
            for part in end.tip.into_iter().flat_map(Tip::parts) {
                end.write_part(part, start, canvas.paper.unwrap_or(PAPER), out)?;
                start += part.size()[0];
            }
        }
        writeln!(out, "</g>")?;
    }
    if canvas.drawing.junctions().is_empty() {
        return Ok(());
    }
    writeln!(out, "<g class=\"junctions\" fill=\"{LINE}\">")?;
    for &junction in canvas.drawing.junctions() {
        let [x, y] = canvas.point(junction);
        writeln!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"2.5\"/>")?;
    }
    writeln!(out, "</g>")
}
