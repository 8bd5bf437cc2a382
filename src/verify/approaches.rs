//! How edges meet their nodes under a direction: with room for arrowheads, off corners, and at the
//! tips of diamonds and ellipses.
//!
//! What a style only implies is our own habit, so only our own drawings are held to it.

use super::direction::is_in_ranks;
use super::ends::Ends;
use super::layout::{Subject, heading, show};
use super::rules::axis_of;
use crate::graph::demands::Anchor;
use crate::graph::{Author, Dart, Vertex};
use crate::{Result, Setting};

/// How far an end may lie from the middle of a side.
const TIP_SLACK: f64 = 1.0;

pub(super) fn check_end_rooms(layout: &Subject, author: Author) -> Result<()> {
    let graph = layout.graph;
    if !is_in_ranks(layout) {
        return Ok(());
    }
    // A picture of points is magnified, and its arrowheads are not.
    let holds_implied = author == Author::Marked && layout.has_boxes;
    for dart in graph.rotations.darts() {
        let edge = dart.edge();
        let least = match holds_implied {
            true => graph.end_room(edge.0),
            false => graph.stated_end_room(edge.0).unwrap_or(0.0),
        };
        let [start, onward] = layout.first_step(dart);
        let length = (onward[0] - start[0]).abs() + (onward[1] - start[1]).abs();
        if length + 2.0 * layout.tolerance < least {
            let which = if dart.is_forward() { "first" } else { "last" };
            let fault = format!("has a {which} segment of {length}, below its end room of {least}");
            return Err(layout.edge_fault(edge, &fault));
        }
    }
    Ok(())
}

/// A side has the room if its ends could keep the spacing from each other besides.
pub(super) fn check_end_margins(layout: &Subject, ends: &Ends, spacing: f64) -> Result<()> {
    let graph = layout.graph;
    let margin = graph.settings.given(Setting::END_MARGIN, 0).filter(|_| is_in_ranks(layout));
    let Some(margin) = margin else { return Ok(()) };
    let gap = graph.settings.given(Setting::EDGE_SPACING, 0).unwrap_or(spacing).ceil().max(1.0);
    let mut is_exempt = vec![false; layout.vertices.len()];
    graph.demands.ports.iter().for_each(|port| is_exempt[port.vertex] = true);
    for label in &graph.demands.labels {
        if let Anchor::Vertex(vertex) = label.anchor {
            is_exempt[vertex] = true;
        }
    }
    let side = |dart: Dart| heading(layout.first_step(dart)[0], layout.first_step(dart)[1]);
    for vertex in graph.rotations.vertices().filter(|&vertex| !is_exempt[vertex]) {
        for darts in ends.clockwise(vertex).chunk_by(|&a, &b| side(a) == side(b)) {
            let (outline, along) =
                (layout.vertices[vertex], usize::from(side(darts[0]).unwrap_or(0) % 2));
            let room = outline.extent(along) - 2.0 * margin.ceil() - gap * (darts.len() - 1) as f64;
            let is_near = |&&dart: &&Dart| {
                let (at, edge) = (layout.first_step(dart)[0][along], dart.edge());
                // A straight edge within a rank lies where its other end allows.
                let is_level = layout.rules.direction_in(layout.region_of(edge)).map(axis_of)
                    == Some(along)
                    && layout.polyline(edge).len() == 2;
                let distance = (at - outline.min[along]).min(outline.max[along] - at);
                room >= 0.0 && !is_level && distance + 2.0 * layout.tolerance < margin
            };
            if let Some(dart) = darts.iter().find(is_near) {
                let verb = format!("ends closer than the end margin of {margin} to a corner of");
                return Err(layout.meeting_fault(dart.edge(), &verb, vertex));
            }
        }
    }
    Ok(())
}

pub(super) fn check_tips(layout: &Subject, author: Author) -> Result<()> {
    let graph = layout.graph;
    let has_tips = |vertex: Vertex| match author {
        Author::Marked => graph.has_tips(vertex.0),
        _ => graph.stated_tips(vertex.0) == Some(true),
    };
    if !is_in_ranks(layout) || !graph.rotations.vertices().any(has_tips) {
        return Ok(());
    }
    let at_nodes = || graph.rotations.darts().filter(|&dart| layout.frame_at(dart).is_none());
    // By vertex: whether ports, a merged fan or a loop decide where its ends lie, and its ends that
    // leave and enter.
    let mut is_bound = vec![false; layout.vertices.len()];
    let mut degrees = vec![[0; 2]; layout.vertices.len()];
    graph.demands.ports.iter().for_each(|port| is_bound[port.vertex] = true);
    let terminals = graph.terminals();
    for dart in at_nodes() {
        let is_loop = layout.tail(dart) == layout.tail(dart.twin());
        is_bound[layout.tail(dart)] |= terminals[dart].is_some() || is_loop;
        degrees[layout.tail(dart)][dart.index() & 1] += 1;
    }
    // A straight edge within a rank takes a side that another may have needed.
    for dart in at_nodes().filter(|dart| layout.polyline(dart.edge()).len() == 2) {
        let (region, [start, onward]) = (layout.region_of(dart.edge()), layout.first_step(dart));
        let along = layout.rules.direction_in(region).map_or(0, axis_of);
        is_bound[layout.tail(dart)] |= start[along] == onward[along];
    }
    let is_due = |vertex: Vertex| {
        let [leaving, entering]: [u32; 2] = degrees[vertex];
        has_tips(vertex)
            && !is_bound[vertex]
            && leaving + entering <= 4
            && leaving.max(entering) <= 3
    };
    let mut due = at_nodes().filter(|&dart| is_due(layout.tail(dart)));
    due.find(|&dart| !is_at_tip(layout, dart)).map_or(Ok(()), |dart| {
        let verb = format!("ends at {}, which is no tip of", show(layout.first_step(dart)[0]));
        Err(layout.meeting_fault(dart.edge(), &verb, layout.tail(dart)))
    })
}

fn is_at_tip(layout: &Subject, dart: Dart) -> bool {
    let [start, onward] = layout.first_step(dart);
    let along = usize::from(start[0] != onward[0]);
    let middle = layout.vertices[layout.tail(dart)].centre()[along];
    (start[along] - middle).abs() <= TIP_SLACK + 2.0 * layout.tolerance
}
