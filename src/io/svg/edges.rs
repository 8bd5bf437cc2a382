//! The lines of edges.

use std::io::{Result, Write};

use super::canvas::{Canvas, shown_style};
use super::course::Courses;
use super::ends::{self, DrawnEnd};
use super::links;
use super::paint::Stroke;
use super::palette::Palette;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::style::{Dash, Style};
use crate::io::xml::Escaped;
use crate::io::{DrawnEdge, Output};

pub(super) struct Strokes<'a> {
    canvas: &'a Canvas<'a>,
    courses: Courses,
    /// By dart. Empty if all edges are bare polylines.
    pub(super) ends: Vec<DrawnEnd>,
    /// By dart, if edges have styles: whether its end is that of a net.
    is_shared: Vec<bool>,
}

impl<'a> Strokes<'a> {
    pub(super) fn new(canvas: &'a Canvas) -> Self {
        let (graph, courses) = (canvas.graph, Courses::new(canvas));
        let are_bare = !graph.is_directed() && !canvas.is_styled && courses.are_plain();
        let ends = if are_bare { Vec::new() } else { ends::find(canvas) };
        let has_nets = canvas.is_styled && !canvas.drawing.junctions().is_empty();
        let terminals = if has_nets { graph.terminals() } else { Vec::new() };
        let mut users = hashbrown::HashMap::new();
        terminals
            .iter()
            .flatten()
            .for_each(|&terminal| *users.entry(terminal).or_insert(0u32) += 1);
        let is_shared = terminals.iter().map(|it| it.is_some_and(|it| users[&it] > 1)).collect();
        Self { canvas, courses, ends, is_shared }
    }

    /// Writes the edges that lie under the nodes, or with `are_over` those that end inside one.
    pub(super) fn write(&self, are_over: bool, out: &mut Output) -> Result<()> {
        let (graph, Palette { line, line_width, .. }) = (self.canvas.graph, &self.canvas.palette);
        if are_over && !self.ends.iter().any(|end| end.is_buried) {
            return Ok(());
        }
        writeln!(
            out,
            "<g class=\"edges\" fill=\"none\" stroke=\"{line}\" stroke-width=\"{line_width}\" \
             stroke-linejoin=\"round\">"
        )?;
        out.each(graph.edge_count(), |edge, out| {
            let (owner, own) = (Owner::Edge(edge), self.ends.as_chunks::<2>().0.get(edge as usize));
            let style = shown_style(graph, owner);
            if style.is_invisible
                || own.is_some_and(|own| own.iter().any(|end| end.is_buried) != are_over)
            {
                return Ok(());
            }
            links::around(self.canvas, owner, out, &mut |out| {
                let length = self.start(edge, &style, out)?;
                write!(out, "{}", Stroke::along(&style, length))?;
                let label = graph.annotations.attributes.get(owner, "label");
                match label.filter(|_| links::text(graph, owner, &links::TOOLTIP_KEYS).is_none()) {
                    Some(label) => {
                        writeln!(out, "><title>{}</title></path>", Escaped(&label.text()))
                    }
                    None => out.write_all(b"/>\n"),
                }
            })
        })?;
        writeln!(out, "</g>")
    }

    /// Writes the element of an edge up to its paint, and returns its length if it is straight.
    pub(super) fn start(&self, edge: u32, style: &Style, out: &mut Output) -> Result<f64> {
        let Canvas { graph, drawing, .. } = *self.canvas;
        let given =
            DrawnEdge::new(graph, drawing, edge).points.iter().map(|&at| self.canvas.point(at));
        out.write_all(b"<path d=\"")?;
        let Some([source, target]) = self.ends.as_chunks().0.get(edge as usize) else {
            write_polyline(b'M', given, out)?;
            return out.write_all(b"\"").map(|()| f64::INFINITY);
        };
        let bends =
            given.clone().take(given.len() - 1).skip(1).map(|at| at.map_each(|value| value as f64));
        let mut points = vec![source.joint()];
        points.extend(source.detour.iter().flatten().rev());
        points.extend(bends);
        points.extend(target.detour.iter().flatten());
        points.push(target.joint());
        let mut tips = [source, target].map_each(DrawnEnd::covered_length);
        // Dashes that start at the common end of a trunk do not fill each other's gaps.
        if style.dash != Dash::Solid
            && self.is_shared.as_chunks().0.get(edge as usize) == Some(&[false, true])
        {
            points.reverse();
            tips.reverse();
        }
        self.courses.write(&points, tips, out)?;
        out.write_all(b"\"")?;
        Ok(match points[..] {
            [[x, y], [to_x, to_y]] => (to_x - x).abs() + (to_y - y).abs(),
            _ => f64::INFINITY,
        })
    }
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
