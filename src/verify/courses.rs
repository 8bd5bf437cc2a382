//! What is asked of the course of each edge: its length, its angles and its straightness.

use super::ends::Ends;
use super::layout::Subject;
use crate::graph::kinds::Kind;
use crate::graph::{Edge, Embedding};
use crate::{Result, Setting};

pub(super) fn check_lengths(layout: &Subject) -> Result<()> {
    for edge in layout.graph.settings.owners(Setting::MIN_LENGTH).map(Edge) {
        let (length, least) = (layout.length_of(edge), layout.graph.min_length(edge.0));
        if length + layout.tolerance * (layout.polyline(edge).len() as f64) < least
            && !layout.gave_way(Kind::MIN_LENGTH, edge.0)
        {
            let fault = format!("is {length} long, below its least length of {least}");
            return Err(layout.edge_fault(edge, &fault));
        }
    }
    Ok(())
}

/// Boxes and ports come before the angles, and without rotations those mean nothing.
pub(super) fn check_angles(layout: &Subject, ends: &Ends) -> Result<()> {
    let graph = layout.graph;
    if layout.has_boxes || graph.has(Kind::Ports) || graph.embedding() != Embedding::Given {
        return Ok(());
    }
    for (dart, &angle) in graph.rotations.darts().zip(&ends.angles) {
        if let Some(fixed) = graph.fixed_angle(dart).filter(|&fixed| fixed != angle) {
            let verb = format!("has an angle of {angle} quarter turns, and not {fixed}, at");
            return Err(layout.meeting_fault(dart.edge(), &verb, layout.tail(dart)));
        }
    }
    Ok(())
}

/// Those that were to be straight.
pub(super) fn bent_edges<'a>(layout: &'a Subject) -> impl Iterator<Item = Edge> + 'a {
    layout
        .graph
        .settings
        .owners(Setting::STRAIGHT)
        .map(Edge)
        .filter(|&edge| layout.graph.is_straight(edge.0) && !layout.bends_of(edge).is_empty())
}
