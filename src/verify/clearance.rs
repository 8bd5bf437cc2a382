//! Boxes are touched by nothing but the ends of their edges, and the spacing is kept.
//!
//! Distance is the larger of the differences in x and y, which is the strictest reading.

use super::layout::{Segment, Subject, darts};
use super::nets::{NetEnds, runs};
use super::rectangles::{ClosedRectangle, touching_pairs};
use crate::graph::Vertex;
use crate::{Result, Setting};

pub(super) fn check(layout: &Subject, spacing: Option<f64>) -> Result<()> {
    let spacing = spacing.unwrap_or(0.0);
    let reach = reach(layout, spacing);
    // Contacts between points and edges have been ruled out before.
    let chosen = layout.graph.settings.given(Setting::EDGE_SPACING, 0);
    if reach == 0.0 && chosen.is_none() && !layout.has_boxes && !layout.nets.are_any() {
        return Ok(());
    }
    let halos: Vec<_> = layout.vertices.iter().map(|vertex| vertex.grown([reach; 2])).collect();
    check_vertices(layout, &halos, spacing)?;
    let segments: Vec<_> = layout.segments().collect();
    check_edges_at_vertices(layout, &halos, &segments, spacing)?;
    let runs: Vec<_> = if layout.nets.are_any() { runs(layout).collect() } else { segments };
    (0..2).try_for_each(|axis| check_parallel_edges(layout, &runs, axis, spacing, chosen))
}

/// The greatest distance that counts as closer than `distance`.
fn reach(layout: &Subject, distance: f64) -> f64 {
    let is_whole = layout.tolerance == 0.0;
    (if is_whole { distance.ceil() - 1.0 } else { distance - layout.tolerance }).max(0.0)
}

fn check_vertices(layout: &Subject, halos: &[ClosedRectangle], spacing: f64) -> Result<()> {
    touching_pairs(halos, &layout.vertices, |a, b| {
        if a == b {
            return Ok(());
        }
        let other = layout.graph.name(Vertex::new(a.min(b)));
        let fault = if layout.vertices[a].touches(layout.vertices[b]) {
            format!("touches or overlaps {other}")
        } else {
            format!("is closer than the spacing of {spacing} to {other}")
        };
        Err(layout.vertex_fault(Vertex::new(a.max(b)), &fault))
    })
}

fn check_edges_at_vertices(
    layout: &Subject,
    halos: &[ClosedRectangle],
    segments: &[Segment],
    spacing: f64,
) -> Result<()> {
    let spans: Vec<_> = segments.iter().map(|segment| segment.span).collect();
    touching_pairs(halos, &spans, |vertex, segment| {
        let (vertex, Segment { edge, index, span }) = (Vertex::new(vertex), segments[segment]);
        let leaves_here =
            layout.darts_along(edge, index).any(|dart| layout.starts_at(dart, vertex));
        if !leaves_here && span.touches(layout.vertices[vertex]) {
            return Err(layout.meeting_fault(edge, "runs into", vertex));
        }
        if !darts(edge).into_iter().any(|dart| layout.starts_at(dart, vertex)) {
            let verb = format!("passes closer than the spacing of {spacing} to");
            return Err(layout.meeting_fault(edge, &verb, vertex));
        }
        Ok(())
    })
}

/// Two nets do not run side by side within the `chosen` edge spacing, unless ports with offsets at a
/// common end may force that. Without one it is half the spacing, and any common end excuses them.
fn check_parallel_edges(
    layout: &Subject,
    all: &[Segment],
    axis: usize,
    spacing: f64,
    chosen: Option<f64>,
) -> Result<()> {
    let (gap, name) =
        chosen.map_or((spacing / 2.0, "half the spacing"), |gap| (gap, "the edge spacing"));
    let mut margin = [0.0; 2];
    margin[1 - axis] = reach(layout, gap);
    if margin == [0.0; 2] {
        return Ok(());
    }
    let segments: Vec<_> = all.iter().filter(|segment| segment.axis() == axis).collect();
    let spans: Vec<_> = segments.iter().map(|segment| segment.span).collect();
    let strips: Vec<_> = spans.iter().map(|span| span.grown(margin)).collect();
    let neighbours = NetEnds::of(layout);
    let mut has_offsets = vec![false; layout.vertices.len()];
    for port in &layout.graph.demands.ports {
        has_offsets[port.vertex] |= port.offset.is_some();
    }
    let excuses = |end: u32| chosen.is_none() || has_offsets.get(end as usize) == Some(&true);
    touching_pairs(&strips, &spans, |i, j| {
        let (a, b, shared) = (segments[i].edge, segments[j].edge, strips[i].intersection(spans[j]));
        let is_one_net = a == b || layout.nets.share(a, b);
        if shared.is_point() || is_one_net || neighbours.have_a_common_end(a, b, excuses) {
            return Ok(());
        }
        let other = layout.graph.edge_name(b);
        Err(layout.edge_fault(a, &format!("runs closer than {gap}, {name}, to {other}")))
    })
}
