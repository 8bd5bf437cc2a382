//! The labels that the layout placed, and the title of the graph.

use std::borrow::Cow;
use std::io::{Result, Write};

use super::canvas::{Area, Canvas, MARGIN, Placement, shown_style};
use super::paint::ink_on;
use super::text::Pen;
use super::{frames, links};
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::graph::demands::Anchor;
use crate::graph::font;
use crate::io::Output;
use crate::io::markup::Markup;
use crate::io::style::Style;
use crate::{Graph, Point};

const TITLE_SIZE: f64 = 14.0;

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    // The labels of one owner mostly follow each other.
    let mut known = (Owner::Graph, Style::default());
    // The owner's labels so far that have no text, and can only be told apart by their order.
    let mut blanks = 0;
    for (label, place) in canvas.graph.demands.labels.iter().zip(canvas.drawing.labels()) {
        let owner = label.anchor.owner();
        if known.0 != owner {
            (known, blanks) = ((owner, shown_style(canvas.graph, owner)), 0);
        }
        let mut style = known.1.clone();
        style.font_size = Some(style.label_font_size(matches!(label.anchor, Anchor::End(_))));
        style.fill = style.fill.filter(|_| matches!(owner, Owner::Group(_)));
        let (low, size) = (place.corner, [place.size.width, place.size.height].map_each(f64::from));
        let high = Point { x: low.x + place.size.width, y: low.y + place.size.height };
        let pull = pull(canvas, label.anchor, [low, high]);
        // In a magnified picture the label keeps its size, and stays next to its owner.
        let [low, high] =
            [low, high].map_each(|corner| canvas.point(corner).map_each(|value| value as f64));
        let start = [0, 1].map_each(|axis| {
            low[axis] + (pull[axis] + 1.0) / 2.0 * (high[axis] - low[axis] - size[axis])
        });
        let turn = if label.text.is_empty() { blanks } else { 0 };
        blanks += usize::from(label.text.is_empty());
        if style.is_invisible {
            continue;
        }
        links::around(canvas, owner, out, &mut |out| {
            let markup = Markup::all_of(canvas.graph, owner, &label.text).nth(turn);
            if !frames::is_turned(canvas.graph, label, place) {
                let room = [start, [start[0] + size[0], start[1] + size[1]]];
                return write_in(canvas, markup, &label.text, &style, (room, pull[0]), out);
            }
            let ([x, y], [across, along]) = ([0, 1].map_each(|a| (low[a] + high[a]) / 2.0), size);
            let room = [-0.5, 0.5].map_each(|side| [x + side * along, y + side * across]);
            writeln!(out, "<g transform=\"rotate(-90 {x} {y})\">")?;
            write_in(canvas, markup, &label.text, &style, (room, 0.0), out)?;
            writeln!(out, "</g>")
        })?;
    }
    Ok(())
}

/// By axis: -1 if the owner of a label lies before it, 1 if after it, and else 0.
fn pull(canvas: &Canvas, anchor: Anchor, [low, high]: [Point; 2]) -> [f64; 2] {
    let gaps = |first: Point, last: Point| {
        let gap = |low: i32, high: i32, first: i32, last: i32| {
            (first - high + 1).max(0) - (low - last + 1).max(0)
        };
        [gap(low.x, high.x, first.x, last.x), gap(low.y, high.y, first.y, last.y)]
            .map_each(i64::from)
    };
    let nearest = match anchor.owner() {
        Owner::Node(vertex) => {
            let (corner, size) = (
                canvas.drawing.positions()[vertex as usize],
                canvas.drawing.sizes()[vertex as usize],
            );
            Some(gaps(corner, Point { x: corner.x + size.width, y: corner.y + size.height }))
        }
        Owner::Edge(edge) => {
            let segments = canvas.drawing.polyline(edge).unwrap_or_default().windows(2);
            let all = segments.map(|ends| gaps(ends[0].min(ends[1]), ends[0].max(ends[1])));
            all.min_by_key(|[x, y]| x.abs() + y.abs())
        }
        _ => None,
    };
    nearest.unwrap_or_default().map_each(|gap| gap.signum() as f64)
}

/// A single line goes to the side of its room that `anchor` says, since its width is an estimate.
fn write_in(
    canvas: &Canvas,
    markup: Option<Markup>,
    text: &str,
    style: &Style,
    ([low, high], anchor): (Area, f64),
    out: &mut Output,
) -> Result<()> {
    let size = [0, 1].map_each(|axis| high[axis] - low[axis]);
    let pen = Pen::new(canvas, style);
    if let Some(markup) = markup {
        let layout = markup.lay_out(style.font_size(), size).moved(low, [1.0; 2]);
        return pen.write_markup(&markup, &layout, out);
    }
    let place = Placement {
        centre: [0, 1].map_each(|axis| (low[axis] + high[axis]) / 2.0),
        reach: size.map_each(|side| (side / 2.0 - 1.0).max(0.0)),
        anchor: if font::lines(text).count() == 1 { anchor } else { 0.0 },
        font_size: font::fit_at(style.font_size(), style.font.extent(text), size),
    };
    pen.write_plain(text, &place, ink_on(style.ink, style.fill), out)
}

/// The graph's `label`: below the drawing, or above it as `labelloc` says.
pub(super) struct Title<'a> {
    text: Cow<'a, str>,
    style: Style,
    pub(super) room: Area,
}

impl<'a> Title<'a> {
    /// `bounds` are the left, top, right and bottom of the picture without it.
    pub(super) fn new(graph: &'a Graph, bounds: [i64; 4]) -> Option<Self> {
        let get =
            |key| graph.annotations.attributes.get(Owner::Graph, key).map(|value| value.text());
        let text = get("label").filter(|text| !text.trim().is_empty() && text != "null")?;
        let mut style = shown_style(graph, Owner::Graph);
        let font_size = *style.font_size.get_or_insert(TITLE_SIZE);
        let marked = Markup::of(graph, Owner::Graph, &text).map(|markup| markup.size(font_size));
        let text = if marked.is_some() { text } else { text.trim_matches('\n').to_owned().into() };
        let [width, height] = marked.unwrap_or_else(|| font::room_for(&text, font_size));
        let [left, top, right, bottom] = bounds.map_each(|value| value as f64);
        let is_above = get("labelloc").is_some_and(|place| place.starts_with('t'));
        let x = match get("labeljust").and_then(|side| side.chars().next()) {
            Some('l') => left + MARGIN as f64,
            Some('r') => right - MARGIN as f64 - width,
            _ => ((left + right - width) / 2.0).floor(),
        };
        let y = if is_above { top - height } else { bottom };
        style.fill = None;
        Some(Self { text, style, room: [[x, y], [x + width, y + height]] })
    }

    /// The bounds of a picture that also holds it.
    pub(super) fn widen(&self, [left, top, right, bottom]: [i64; 4]) -> [i64; 4] {
        let [low, high] = self.room.map_each(|corner| corner.map_each(|value| value as i64));
        [
            left.min(low[0] - MARGIN),
            top.min(low[1] - MARGIN),
            right.max(high[0] + MARGIN),
            bottom.max(high[1] + MARGIN),
        ]
    }

    pub(super) fn write(&self, canvas: &Canvas, out: &mut Output) -> Result<()> {
        let markup = Markup::of(canvas.graph, Owner::Graph, &self.text);
        write_in(canvas, markup, &self.text, &self.style, (self.room, 0.0), out)
    }
}
