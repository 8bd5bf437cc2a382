//! Puts edge labels where the drawing happens to have room. The layout reserves none.

use std::borrow::Cow;
use std::io::{Result, Write};

use super::INK;
use super::canvas::{Canvas, Placement, Rectangle};
use super::nodes::write_text;
use crate::graph::attributes::Owner;
use crate::graph::font;
use crate::io::{Output, edges_of};

const FONT_SIZE: f64 = 10.0;

/// From a label to its own edge, clear of an arrowhead.
const GAP: f64 = 3.5;

/// From a label to another edge: more, so that it is plain whose the label is.
const CLEARANCE: f64 = 6.0;

/// Tests of a place against an obstacle, after which the remaining labels are left out.
const EFFORT: usize = 50_000_000;

pub(super) struct EdgeLabels<'a> {
    pub(super) placed: Vec<(Cow<'a, str>, Placement)>,
    pub(super) are_all_placed: bool,
}

impl<'a> EdgeLabels<'a> {
    pub(super) fn new(canvas: &Canvas<'a>) -> Self {
        let attributes = &canvas.graph.annotations.attributes;
        let mut labels = Self { placed: Vec::new(), are_all_placed: true };
        let (mut obstacles, mut effort) = (Vec::new(), EFFORT);
        for edge in edges_of(canvas.graph, canvas.drawing) {
            let text = attributes.get(Owner::Edge(edge.index), "label").map(|label| label.text());
            let Some(text) = text.filter(|text| !text.trim().is_empty()) else { continue };
            if obstacles.is_empty() {
                obstacles = find_obstacles(canvas);
            }
            let is_free = |place: &Placement| {
                effort = effort.saturating_sub(obstacles.len());
                effort > 0
                    && obstacles.iter().all(|&(obstacle, owner)| {
                        let distance = match owner {
                            Some(owner) if owner != edge.index => CLEARANCE,
                            _ => 2.0,
                        };
                        !are_near(place.rectangle(), obstacle, distance)
                    })
            };
            let mut segments = segments(canvas, edge.points).collect::<Vec<_>>();
            segments.sort_by(|a, b| length(b).total_cmp(&length(a)));
            let reach = font::extent(&text).map(|ems| ems * FONT_SIZE / 2.0);
            match segments.into_iter().flat_map(|segment| places(segment, reach)).find(is_free) {
                Some(place) => {
                    obstacles.push((place.rectangle(), None));
                    labels.placed.push((text, place));
                }
                None => labels.are_all_placed = false,
            }
        }
        labels
    }

    pub(super) fn write(&self, out: &mut Output) -> Result<()> {
        if self.placed.is_empty() {
            return Ok(());
        }
        writeln!(
            out,
            "<g class=\"labels\" fill=\"{INK}\" text-anchor=\"middle\" font-style=\"italic\">"
        )?;
        for (text, place) in &self.placed {
            write_text(text, place, out)?;
        }
        writeln!(out, "</g>")
    }
}

/// Nodes, their labels, and segments with their edges.
fn find_obstacles(canvas: &Canvas) -> Vec<(Rectangle, Option<u32>)> {
    let mut obstacles = Vec::new();
    for vertex in canvas.graph.rotations.vertices() {
        let (corner, size) = canvas.outline(vertex);
        let ([x, y], radius) = (corner.map(|value| value as f64), canvas.radius);
        let outline = match size {
            Some([width, height]) => [[x, y], [x + width as f64, y + height as f64]],
            None => [[x - radius, y - radius], [x + radius, y + radius]],
        };
        let label = canvas.place(vertex, &canvas.graph.shown_text(vertex));
        obstacles.extend([(outline, None), (label.rectangle(), None)]);
    }
    for edge in edges_of(canvas.graph, canvas.drawing) {
        obstacles.extend(segments(canvas, edge.points).map(|segment| (segment, Some(edge.index))));
    }
    obstacles
}

fn segments(canvas: &Canvas, points: &[crate::Point]) -> impl Iterator<Item = Rectangle> {
    points.windows(2).map(|pair| {
        let corners = [pair[0].min(pair[1]), pair[0].max(pair[1])];
        corners.map(|corner| canvas.point(corner).map(|value| value as f64))
    })
}

fn length([low, high]: &Rectangle) -> f64 {
    high[0] - low[0] + high[1] - low[1]
}

/// Along a segment from its middle outwards, on either side.
fn places([low, high]: Rectangle, reach: [f64; 2]) -> impl Iterator<Item = Placement> {
    let across = usize::from(low[1] == high[1]);
    let sides = if across == 1 { [-1.0, 1.0] } else { [1.0, -1.0] };
    [0.5, 0.35, 0.65, 0.2, 0.8].into_iter().flat_map(move |share| {
        sides.map(|side| {
            let mut centre = [0, 1].map(|axis| low[axis] + share * (high[axis] - low[axis]));
            centre[across] += side * (GAP + reach[across]);
            // The width is an estimate from above: keep the text's near end at the edge.
            let anchor = if across == 1 { 0.0 } else { -side };
            Placement { centre, reach, anchor, font_size: FONT_SIZE }
        })
    })
}

fn are_near(a: Rectangle, b: Rectangle, distance: f64) -> bool {
    (0..2).all(|axis| a[0][axis] < b[1][axis] + distance && b[0][axis] < a[1][axis] + distance)
}
