//! Each label has its size, lies where it belongs and overlaps nothing.

use super::layout::{Location, Subject};
use super::nets::runs;
use super::rectangles::{ClosedRectangle, touching_pairs};
use super::wrong;
use crate::base::arrays::MapEach;
use crate::graph::demands::{Anchor, Group};
use crate::graph::{Dart, Edge, Vertex};
use crate::{Error, Result};

/// Sizes of text are fractional even where all other coordinates are whole.
const SLACK: f64 = 0.005;

#[derive(Clone, Copy)]
enum Obstacle {
    Vertex(Vertex),
    Edge(Edge),
    Frame(Group),
    Label(usize),
}

pub(super) fn check(layout: &Subject, spacing: f64) -> Result<()> {
    let placed = layout.labels.iter().enumerate().filter_map(|(i, label)| Some((i, (*label)?)));
    let placed: Vec<_> = placed.collect();
    if placed.is_empty() {
        return Ok(());
    }
    check_overlaps(layout, &placed)?;
    let near = (spacing.ceil() / 2.0).max(1.0) + SLACK;
    for (index, outline) in placed {
        let label = &layout.graph.demands.labels[index];
        if (0..2).any(|axis| outline.extent(axis) + SLACK < label.size[axis]) {
            let [width, height] = label.size;
            return Err(fault(layout, index, &format!("is below its size of {width} by {height}")));
        }
        let halo = outline.grown([near; 2]);
        let beside = |edge| layout.segments_of(edge).any(|segment| halo.touches(segment.span));
        let cause = match label.anchor {
            Anchor::Vertex(vertex) if !halo.touches(layout.vertices[vertex]) => "is not beside it",
            Anchor::Middle(edge) if !beside(edge) => "is not beside it",
            Anchor::End(dart) if !first_half(layout, dart).any(|span| halo.touches(span)) => {
                if dart.is_forward() { "is not at its source" } else { "is not at its target" }
            }
            Anchor::Group(group) if !is_title(layout, group, outline, near) => {
                "is not inside its frame, at the top"
            }
            _ => continue,
        };
        return Err(fault(layout, index, cause));
    }
    Ok(())
}

fn is_title(layout: &Subject, group: Group, outline: ClosedRectangle, near: f64) -> bool {
    layout.frames.get(group.index()).is_none_or(|frame| {
        let room = frame.grown([SLACK; 2]);
        room.union(outline) == room && outline.min[1] <= frame.min[1] + near
    })
}

/// The segments of the half of an edge that a dart starts.
fn first_half(layout: &Subject, dart: Dart) -> impl Iterator<Item = ClosedRectangle> {
    let points = layout.polyline(dart.edge());
    let point = move |i: usize| -> Location {
        points[if dart.is_forward() { i } else { points.len() - 1 - i }]
    };
    let half = layout.length_of(dart.edge()) / 2.0;
    let mut left = if layout.tolerance == 0.0 { half.floor() } else { half };
    (1..points.len()).map_while(move |i| {
        let (from, to) = (point(i - 1), point(i));
        let reach = (left >= 0.0).then(|| ClosedRectangle::between(from, from).grown([left; 2]))?;
        left -= (to[0] - from[0]).abs() + (to[1] - from[1]).abs();
        Some(ClosedRectangle::between(from, reach.nearest(to)))
    })
}

fn check_overlaps(layout: &Subject, placed: &[(usize, ClosedRectangle)]) -> Result<()> {
    // Less their rims, labels that only touch do not meet at all.
    let cores = placed.iter().map(|&(index, outline)| (index, outline.grown([-SLACK; 2])));
    let (indices, cores): (Vec<_>, Vec<_>) = cores.filter(|(_, core)| core.has_area()).unzip();
    let vertices = (0..).map(|v| Obstacle::Vertex(Vertex(v))).zip(layout.vertices.iter().copied());
    let edges = runs(layout).map(|run| (Obstacle::Edge(run.edge), run.span));
    let frames = (0..).zip(&layout.frames);
    let frames = frames
        .flat_map(|(g, frame)| frame.sides().map_each(|side| (Obstacle::Frame(Group(g)), side)));
    let labels = indices.iter().map(|&index| Obstacle::Label(index)).zip(cores.iter().copied());
    let (obstacles, outlines): (Vec<_>, Vec<_>) =
        vertices.chain(edges).chain(frames).chain(labels).unzip();
    touching_pairs(&cores, &outlines, |core, obstacle| {
        let graph = layout.graph;
        let other = match obstacles[obstacle] {
            Obstacle::Label(other) if other == indices[core] => return Ok(()),
            Obstacle::Label(other) => name(layout, other),
            Obstacle::Vertex(vertex) => graph.name(vertex),
            Obstacle::Edge(edge) => graph.edge_name(edge),
            Obstacle::Frame(group) => format!("the frame of {}", graph.group_name(group)),
        };
        Err(fault(layout, indices[core], &format!("overlaps {other}")))
    })
}

fn name(layout: &Subject, label: usize) -> String {
    format!("a label of {}", layout.graph.owner_name(layout.graph.demands.labels[label].anchor))
}

pub(super) fn fault(layout: &Subject, label: usize, cause: &str) -> Error {
    let error = wrong(format!("{} {cause}", name(layout, label)));
    layout.graph.demands.labels[label].anchor.blame(error)
}
