//! Each label has its size, lies where it belongs and overlaps nothing.

use super::direction::is_in_ranks;
use super::layout::{Location, Subject};
use super::nets::runs;
use super::rectangles::{ClosedRectangle, touching_pairs};
use super::rules::stretch;
use super::wrong;
use crate::base::arrays::MapEach;
use crate::graph::demands::{Anchor, Group};
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Edge, Vertex};
use crate::{Direction, Error, Result, Setting};

/// Sizes of text are fractional even where all other coordinates are whole.
const SLACK: f64 = 0.005;

/// What a title may keep free, in all, toward its corner and toward what lies beside it.
const TITLE_MARGIN: f64 = 10.0;

#[derive(Clone, Copy)]
enum Obstacle {
    Vertex(Vertex),
    Edge(Edge),
    Frame(Group),
    Label(usize),
}

pub(super) fn check(layout: &Subject, spacing: f64) -> Result<()> {
    let placed = layout.labels.iter().enumerate().filter_map(|(i, label)| Some((i, (*label)?)));
    let placed: Vec<_> = placed.filter(|it| !layout.gave_way(Kind::Labels, it.0 as u32)).collect();
    if placed.is_empty() {
        return Ok(());
    }
    check_overlaps(layout, &placed)?;
    let near = (spacing.ceil() / 2.0).max(1.0) + SLACK;
    for &(index, outline) in &placed {
        let label = &layout.graph.demands.labels[index];
        let fits = |turn: usize| {
            (0..2).all(|axis| outline.extent(axis ^ turn) + SLACK >= label.size[axis])
        };
        let may_turn = matches!(label.anchor, Anchor::Group(group) if is_at_start(layout, group));
        if !(fits(0) || may_turn && fits(1)) {
            let [width, height] = label.size;
            return Err(fault(layout, index, &format!("is below its size of {width} by {height}")));
        }
        let halo = outline.grown([near; 2]);
        let beside = |edge| layout.segments_of(edge).any(|segment| halo.touches(segment.span));
        let cause = match label.anchor {
            Anchor::Vertex(vertex) if !halo.touches(layout.vertices[vertex]) => "is not beside it",
            Anchor::Middle(edge) if !beside(edge) => "is not beside it",
            Anchor::Middle(edge)
                if inline_on(layout, index).is_some() && misses(layout, edge, outline) =>
            {
                "does not lie on it"
            }
            Anchor::End(dart) if !first_half(layout, dart).any(|span| halo.touches(span)) => {
                if dart.is_forward() { "is not at its source" } else { "is not at its target" }
            }
            Anchor::Group(group) if !is_title(layout, group, outline, near) => {
                match inward(layout, group) {
                    _ if is_at_start(layout, group) => "is not inside its lane, at the start",
                    Direction::Up => "is not inside its frame, at the bottom",
                    _ => "is not inside its frame, at the top",
                }
            }
            _ => continue,
        };
        return Err(fault(layout, index, cause));
    }
    if layout.has_pins { Ok(()) } else { check_title_sides(layout, &placed, near) }
}

/// The edge that a label may lie on.
fn inline_on(layout: &Subject, label: usize) -> Option<Edge> {
    let Anchor::Middle(edge) = layout.graph.demands.labels[label].anchor else { return None };
    layout.graph.settings.is_on(Setting::INLINE, edge.0).then_some(edge)
}

/// Whether an edge had to run through the middle of its label, and does not.
fn misses(layout: &Subject, edge: Edge, label: ClosedRectangle) -> bool {
    let middle = ClosedRectangle::between(label.centre(), label.centre()).grown([1.0; 2]);
    let is_level =
        |direction| layout.nodes_of(edge).is_some_and(|it| layout.are_level(it, direction));
    is_in_ranks(layout)
        && !layout.has_pins
        && !layout.rules.direction_in(layout.region_of(edge)).is_some_and(is_level)
        && !layout.segments_of(edge).any(|segment| middle.touches(segment.span))
}

/// The place that a group states for its title: top or bottom, and left, middle or right.
fn stated_place(layout: &Subject, group: Group) -> Option<[usize; 2]> {
    let word = layout.graph.settings.given(Setting::TITLE, group.0)? as usize;
    Some([word / 3, word % 3])
}

fn is_at_start(layout: &Subject, group: Group) -> bool {
    layout.rules.is_lane(group) && stated_place(layout, group).is_none()
}

/// The way from the side of a frame that has the title into the frame.
fn inward(layout: &Subject, group: Group) -> Direction {
    let around = layout.rules.direction_in(layout.graph.demands.parents[group]);
    match (stated_place(layout, group), around) {
        (Some([1, _]), _) => Direction::Up,
        (None, Some(direction)) if layout.rules.is_lane(group) => direction,
        _ => Direction::Down,
    }
}

fn is_title(layout: &Subject, group: Group, outline: ClosedRectangle, near: f64) -> bool {
    layout.frames.get(group.index()).is_none_or(|&frame| {
        let (room, inward) = (frame.grown([SLACK; 2]), inward(layout, group));
        room.union(outline) == room
            && stretch(outline, inward)[0] <= stretch(frame, inward)[0] + near
    })
}

/// The titles of a group lie on the stated side of its middle, or over that, unless something
/// lies at the very place that was asked for.
fn check_title_sides(
    layout: &Subject,
    placed: &[(usize, ClosedRectangle)],
    near: f64,
) -> Result<()> {
    let mut titles = vec![None; layout.frames.len()];
    for &(index, outline) in placed {
        if let Anchor::Group(group) = layout.graph.demands.labels[index].anchor
            && let Some(title) = titles.get_mut(group.index())
        {
            let (_, all) = title.get_or_insert((index, outline));
            *all = outline.union(*all);
        }
    }
    let mut displaced = Vec::new();
    for ((group, title), frame) in (0..).map(Group).zip(titles).zip(&layout.frames) {
        let Some(((index, all), [_, side])) = title.zip(stated_place(layout, group)) else {
            continue;
        };
        let shift = all.centre()[0] - frame.centre()[0];
        let is_there =
            [shift <= 1.0, shift.abs() <= all.extent(0) / 2.0 + near, shift >= -1.0][side];
        let mut place = all;
        place.min[0] = frame.min[0] + (frame.extent(0) - all.extent(0)) * side as f64 / 2.0;
        place.max[0] = place.min[0] + all.extent(0);
        // What lies outside the frame, or shares its border, takes no room from the title.
        let place = place.grown([TITLE_MARGIN, 0.0]).intersection(frame.grown([-SLACK; 2]));
        displaced.extend((!is_there).then_some((place, (index, group, side))));
    }
    if displaced.is_empty() {
        return Ok(());
    }
    let (places, displaced): (Vec<_>, Vec<_>) = displaced.into_iter().unzip();
    let ((obstacles, outlines), mut is_taken) =
        (obstacles(layout, placed), vec![false; places.len()]);
    touching_pairs(&places, &outlines, |place, obstacle| {
        let own = displaced[place].1;
        is_taken[place] |= match obstacles[obstacle] {
            Obstacle::Frame(group) => group != own,
            Obstacle::Label(label) => {
                layout.graph.demands.labels[label].anchor != Anchor::Group(own)
            }
            _ => true,
        };
        Ok(())
    })?;
    displaced.into_iter().zip(is_taken).find(|it| !it.1).map_or(Ok(()), |((index, _, side), _)| {
        let place = ["on the left", "in the middle", "on the right"][side];
        Err(fault(layout, index, &format!("is not {place} of its frame")))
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

/// Less their rims, labels that only touch do not meet at all.
fn cores(placed: &[(usize, ClosedRectangle)]) -> (Vec<usize>, Vec<ClosedRectangle>) {
    let cores = placed.iter().map(|&(index, outline)| (index, outline.grown([-SLACK; 2])));
    cores.filter(|(_, core)| core.has_area()).unzip()
}

fn obstacles(
    layout: &Subject,
    placed: &[(usize, ClosedRectangle)],
) -> (Vec<Obstacle>, Vec<ClosedRectangle>) {
    let vertices = (0..).map(|v| Obstacle::Vertex(Vertex(v))).zip(layout.vertices.iter().copied());
    let edges = runs(layout).map(|run| (Obstacle::Edge(run.edge), run.span));
    let frames = (0..).zip(&layout.frames);
    let frames = frames
        .flat_map(|(g, frame)| frame.sides().map_each(|side| (Obstacle::Frame(Group(g)), side)));
    let (indices, cores) = cores(placed);
    let labels = indices.into_iter().map(Obstacle::Label).zip(cores);
    vertices.chain(edges).chain(frames).chain(labels).unzip()
}

fn check_overlaps(layout: &Subject, placed: &[(usize, ClosedRectangle)]) -> Result<()> {
    let ((indices, cores), (obstacles, outlines)) = (cores(placed), obstacles(layout, placed));
    touching_pairs(&cores, &outlines, |core, obstacle| {
        let graph = layout.graph;
        let other = match obstacles[obstacle] {
            Obstacle::Label(other) if other == indices[core] => return Ok(()),
            Obstacle::Edge(edge)
                if inline_on(layout, indices[core])
                    .is_some_and(|own| own == edge || layout.nets.share(own, edge)) =>
            {
                return Ok(());
            }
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
