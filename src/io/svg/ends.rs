//! Where edges meet the outlines of nodes, and the tips that they have there.

use std::io::{Result, Write};

use super::canvas::{Canvas, shown_style};
use super::paint::Paint;
use super::short;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;
use crate::graph::{Dart, Vertex};
use crate::io::style::{Colour, Glyph, NodeShape, Style, Tip, TipPart};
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
    /// The bends on the border of a box by which it comes in line with the dot at its centre.
    pub(super) detour: Option<[[f64; 2]; 2]>,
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
        let mut room = share * ((before[0] - end[0]).abs() + (before[1] - end[1]).abs()) as f64;
        let border = end.map_each(|value| value as f64);
        let end = in_line_with_dot(canvas, dart, border, back);
        let detour = (end != border).then_some([border, end]);
        let (depth, is_buried) = depth(canvas, dart, end, back);
        let depth = depth - if tip.is_some() { 0.5 } else { 0.0 };
        room = if detour.is_some() { depth } else { room + depth };
        let length = tip.map_or(0.0, Tip::length);
        let weight = style.tip_scale();
        let along = weight.min(room.max(2.0) / length.max(1.0));
        let point = [0, 1].map_each(|axis| end[axis] - depth * back[axis]);
        Self {
            point,
            back,
            tip,
            colour: style.line,
            scale: [along, weight.min(along + 0.25)],
            is_buried,
            detour,
        }
    }

    /// How much of the line its tip lies over.
    pub(super) fn covered_length(&self) -> f64 {
        (self.tip.map_or(0.0, Tip::length) - self.lead()) * self.scale[0]
    }

    /// Where the line stops: inside a pointed mark, so that its point stays sharp.
    pub(super) fn joint(&self) -> [f64; 2] {
        self.at(self.lead(), 0.0)
    }

    fn lead(&self) -> f64 {
        let first = self.tip.and_then(|tip| tip.parts().next());
        let pointed =
            first.filter(|part| matches!(part.mark, Glyph::Triangle | Glyph::Diamond | Glyph::Vee));
        pointed.map_or(0.0, |part| part.size()[0] - 1.0)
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
                // Seen towards the node, `across` runs to the left where the edge is horizontal.
                let is_left = (*across > 0.0) == (self.back[0] != 0.0);
                let is_cut = part.half == Some(if is_left { 'r' } else { 'l' });
                let across = if is_cut { 0.0 } else { across * width / 2.0 };
                let [x, y] = self.at(start + along * length, across);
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

/// The place on the side of a box from which an edge can go straight on to what it means.
fn in_line_with_dot(canvas: &Canvas, dart: Dart, mut end: [f64; 2], back: [f64; 2]) -> [f64; 2] {
    let (vertex, across) = (canvas.graph.rotations.tail[dart], usize::from(back[0] != 0.0));
    if let (corner, Some(size)) = canvas.outline(vertex)
        && canvas.look(vertex).shape == NodeShape::Point
        && canvas.graph.demands.frame(dart).is_none()
    {
        end[across] = corner[across] as f64 + size[across] as f64 / 2.0;
    }
    end
}

/// How far an edge must go on from `end` to what it means, and whether that is an inner cell.
fn depth(canvas: &Canvas, dart: Dart, end: [f64; 2], back: [f64; 2]) -> (f64, bool) {
    let (graph, axis) = (canvas.graph, usize::from(back[0] == 0.0));
    if graph.demands.frame(dart).is_some() {
        return (0.0, false);
    }
    let vertex = graph.rotations.tail[dart];
    let (corner, Some(size)) = canvas.outline(vertex) else {
        return (-canvas.radius_of(vertex), false);
    };
    if canvas.look(vertex).shape == NodeShape::Point {
        return (size[axis] as f64 / 2.0 - canvas.radius_of(vertex), false);
    }
    if let Some([low, high]) = graph.demands.port(dart).and_then(|port| canvas.buried_cell(port)) {
        return (
            if back[axis] < 0.0 { low[axis] - end[axis] } else { end[axis] - high[axis] },
            true,
        );
    }
    let inside = [0, 1].map_each(|axis| end[axis] - corner[axis] as f64);
    (canvas.look(vertex).depth(size.map_each(|side| side as f64), inside, axis), false)
}

/// By dart: the end at its tail, with a tip that is narrowed so as not to touch its neighbours on
/// the side of a box.
pub(super) fn find(canvas: &Canvas) -> Vec<DrawnEnd> {
    let graph = canvas.graph;
    let (mut ends, mut ports) = (Vec::new(), Vec::new());
    for edge in edges_of(graph, canvas.drawing) {
        let (style, last) = (shown_style(graph, Owner::Edge(edge.index)), edge.points.len() - 1);
        let is_shared = last == 1 && style.tips(graph.is_directed()).iter().all(Option::is_some);
        for (vertex, segment) in [(edge.source, [0, 1]), (edge.target, [last, last - 1])] {
            let segment @ [[x, y], [to_x, to_y]] =
                segment.map_each(|i| canvas.point(edge.points[i]));
            let dart = Dart::new(ends.len());
            if canvas.outline(vertex).1.is_some()
                && canvas.look(vertex).shape != NodeShape::Point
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
    let line = canvas.palette.line;
    if ends.iter().any(|end| end.tip.is_some()) {
        writeln!(
            out,
            "<g class=\"arrows\" fill=\"{line}\" stroke=\"{line}\" stroke-width=\"0\" stroke-linejoin=\"round\">"
        )?;
        for end in ends {
            let mut start = 0.0;
            for part in end.tip.into_iter().flat_map(Tip::parts) {
                end.write_part(part, start, canvas.palette.paper, out)?;
                start += part.size()[0];
            }
        }
        writeln!(out, "</g>")?;
    }
    if canvas.drawing.junctions().is_empty() {
        return Ok(());
    }
    writeln!(out, "<g class=\"junctions\" fill=\"{line}\">")?;
    // By bend, ascending: the colours of the edges there, those of visible ones first.
    let mut colours = Vec::new();
    for edge in edges_of(canvas.graph, canvas.drawing).filter(|_| canvas.is_styled) {
        let style = shown_style(canvas.graph, Owner::Edge(edge.index));
        let colour = if style.is_invisible { Some(Colour::CLEAR) } else { style.line };
        colours
            .extend(edge.points.iter().map(|&at| (at, style.is_invisible, colour.map(|it| it.0))));
    }
    colours.lean_sort();
    for &junction in canvas.drawing.junctions() {
        let first = colours.get(colours.partition_point(|entry| entry.0 < junction));
        let ([x, y], fill) = (canvas.point(junction), first.and_then(|entry| entry.2).map(Colour));
        writeln!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"2.5\"{}/>", Paint("fill", fill))?;
    }
    writeln!(out, "</g>")
}
