//! Boxes are touched by nothing but the ends of their edges, and the spacing is kept.
//!
//! Distance is the larger of the differences in x and y, which is the strictest reading. Pinned
//! boxes may lie anywhere, and edges among them keep only what distance the room allows.

use super::layout::{Segment, Subject};
use super::nets::{NetEnds, runs};
use super::rectangles::{ClosedRectangle, touching_pairs};
use super::rules::{Region, axis_of};
use crate::base::arrays::MapEach;
use crate::graph::{Edge, Vertex};
use crate::{Result, Setting};

pub(super) fn check(layout: &Subject, spacing: Option<f64>) -> Result<()> {
    let spacing = spacing.unwrap_or(0.0);
    // Contacts between points and edges have been ruled out before.
    let chosen = layout.graph.settings.given(Setting::EDGE_SPACING, 0);
    if reach(layout, spacing) == 0.0
        && chosen.is_none()
        && !layout.has_boxes
        && !layout.nets.are_any()
    {
        return Ok(());
    }
    let spacings = &Spacings::of(layout, spacing);
    let halo = |(vertex, outline): (Vertex, &ClosedRectangle)| {
        let gaps = spacings.within(layout.graph.demands.home(vertex));
        outline.grown(gaps.map_each(|gap| reach(layout, gap)))
    };
    let halos: Vec<_> = layout.graph.rotations.vertices().zip(&layout.vertices).map(halo).collect();
    check_vertices(layout, &halos, &spacings.name())?;
    let segments: Vec<_> = layout.segments().collect();
    match spacings.clearance {
        None => check_edges_at_vertices(layout, &halos, &segments, &spacings.name())?,
        Some(clearance) => {
            let most = [reach(layout, clearance); 2];
            let narrowed = halos.iter().zip(&layout.vertices);
            let narrowed = narrowed.map(|(halo, node)| halo.intersection(node.grown(most)));
            let name = format!("the clearance of {clearance}");
            check_edges_at_vertices(layout, &narrowed.collect::<Vec<_>>(), &segments, &name)?
        }
    }
    if layout.has_pins {
        return Ok(());
    }
    let runs: Vec<_> = if layout.nets.are_any() { runs(layout).collect() } else { segments };
    (0..2).try_for_each(|axis| check_parallel_edges(layout, &runs, axis, spacings, chosen))
}

/// A smaller rank spacing takes the place of the spacing along the flow, and inside a turned group
/// on both axes.
struct Spacings<'a> {
    layout: &'a Subject<'a>,
    plain: f64,
    least: f64,
    /// By axis: whether the two differ, and the flow may run along it.
    is_along: [bool; 2],
    /// What takes the place of both between a node and an edge, where it is less.
    clearance: Option<f64>,
}

impl<'a> Spacings<'a> {
    fn of(layout: &'a Subject<'a>, plain: f64) -> Self {
        let least = layout.graph.settings.given(Setting::RANK_SPACING, 0).filter(|&it| it < plain);
        let is_along = |axis| match layout.rules.flow {
            Some(flow) => axis_of(flow) == axis,
            // Ranks need no direction: ports may give one, and a digraph from DOT runs down.
            None => axis_of_ports(layout) == Some(axis) || axis == 1 && layout.graph.is_directed(),
        };
        let clearance = layout.graph.settings.given(Setting::CLEARANCE, 0);
        let clearance = clearance.filter(|&it| it < plain && (is_along(0) || is_along(1)));
        let is_along = [0, 1].map_each(|axis| least.is_some() && is_along(axis));
        let least = least.filter(|_| is_along != [false; 2]).unwrap_or(plain);
        Self { layout, plain, least, is_along, clearance }
    }

    /// By axis.
    fn within(&self, region: Region) -> [f64; 2] {
        let is_turned = self.layout.rules.scope_of(region).is_some();
        [0, 1]
            .map_each(|axis| if is_turned || self.is_along[axis] { self.least } else { self.plain })
    }

    fn at_edge(&self, edge: Edge, axis: usize) -> f64 {
        let ends = if self.least < self.plain { self.layout.regions_at(edge) } else { [None; 2] };
        self.within(ends[0])[axis].min(self.within(ends[1])[axis])
    }

    fn name(&self) -> String {
        match self.least < self.plain {
            false => format!("the spacing of {}", self.plain),
            true => format!("the spacing of {}, or {} between ranks,", self.plain, self.least),
        }
    }
}

/// That of the one fixed side by which most edges leave.
fn axis_of_ports(layout: &Subject) -> Option<usize> {
    let (graph, demands) = (layout.graph, &layout.graph.demands);
    let is_common = |side: &usize| {
        let ports = graph.rotations.edges().filter_map(|edge| demands.port(edge.forward()));
        let count = ports.filter(|&port| demands.ports[port].sides.0 == 1 << side).count();
        2 * count > graph.rotations.edge_count()
    };
    (0..4).find(is_common).map(|side| 1 - side % 2)
}

/// The greatest distance that counts as closer than `distance`.
fn reach(layout: &Subject, distance: f64) -> f64 {
    let is_whole = layout.tolerance == 0.0;
    (if is_whole { distance.ceil() - 1.0 } else { distance - layout.tolerance }).max(0.0)
}

fn check_vertices(layout: &Subject, halos: &[ClosedRectangle], spacing: &str) -> Result<()> {
    touching_pairs(halos, &layout.vertices, |a, b| {
        if a == b || [a, b].iter().all(|&it| layout.graph.is_pinned(Vertex::new(it))) {
            return Ok(());
        }
        let other = layout.graph.name(Vertex::new(a.min(b)));
        let fault = if layout.vertices[a].touches(layout.vertices[b]) {
            format!("touches or overlaps {other}")
        } else {
            format!("is closer than {spacing} to {other}")
        };
        Err(layout.vertex_fault(Vertex::new(a.max(b)), &fault))
    })
}

fn check_edges_at_vertices(
    layout: &Subject,
    halos: &[ClosedRectangle],
    segments: &[Segment],
    spacing: &str,
) -> Result<()> {
    let spans: Vec<_> = segments.iter().map(|segment| segment.span).collect();
    touching_pairs(halos, &spans, |vertex, segment| {
        let (vertex, Segment { edge, index, span }) = (Vertex::new(vertex), segments[segment]);
        let leaves_here =
            layout.darts_along(edge, index).any(|dart| layout.starts_at(dart, vertex));
        if !leaves_here && span.touches(layout.vertices[vertex]) {
            return Err(layout.meeting_fault(edge, "runs into", vertex));
        }
        let is_own = edge.darts().into_iter().any(|dart| layout.starts_at(dart, vertex));
        if !is_own && !layout.graph.is_pinned(vertex) {
            let verb = format!("passes closer than {spacing} to");
            return Err(layout.meeting_fault(edge, &verb, vertex));
        }
        Ok(())
    })
}

/// Two nets do not run side by side within the `chosen` edge spacing, unless a fixed size or ports with
/// offsets at a common end may force that. Without one it is half the spacing, and any common end
/// excuses them.
fn check_parallel_edges(
    layout: &Subject,
    all: &[Segment],
    axis: usize,
    spacings: &Spacings,
    chosen: Option<f64>,
) -> Result<()> {
    if reach(layout, chosen.unwrap_or(spacings.plain / 2.0)) == 0.0 {
        return Ok(());
    }
    let most = spacings.clearance.map_or(f64::MAX, |clearance| 4.0 * clearance / 5.0);
    let gap = |edge| chosen.unwrap_or_else(|| most.min(spacings.at_edge(edge, 1 - axis) / 2.0));
    let strip = |segment: &&Segment| {
        let mut margin = [0.0; 2];
        margin[1 - axis] = reach(layout, gap(segment.edge));
        segment.span.grown(margin)
    };
    let segments: Vec<_> = all.iter().filter(|segment| segment.axis() == axis).collect();
    let spans: Vec<_> = segments.iter().map(|segment| segment.span).collect();
    let strips: Vec<_> = segments.iter().map(strip).collect();
    let neighbours = NetEnds::of(layout);
    let is_fixed = |vertex| layout.graph.settings.is_on(Setting::FIXED_SIZE, vertex);
    let mut is_cramped: Vec<_> = (0..layout.graph.vertex_count()).map(is_fixed).collect();
    for port in &layout.graph.demands.ports {
        is_cramped[port.vertex] |= port.offset.is_some();
    }
    let excuses = |end: u32| chosen.is_none() || is_cramped.get(end as usize) == Some(&true);
    touching_pairs(&strips, &spans, |i, j| {
        let (a, b, shared) = (segments[i].edge, segments[j].edge, strips[i].intersection(spans[j]));
        let is_one_net = a == b || layout.nets.share(a, b);
        // Of two different gaps the smaller holds.
        let is_clear = shared.is_point() || !strips[j].touches(spans[i]);
        if is_clear || is_one_net || neighbours.have_a_common_end(a, b, excuses) {
            return Ok(());
        }
        let (gap, other) = (gap(a).min(gap(b)), layout.graph.edge_name(b));
        let usual = if gap == most { "four fifths of the clearance" } else { "half the spacing" };
        let name = if chosen.is_some() { "the edge spacing" } else { usual };
        Err(layout.edge_fault(a, &format!("runs closer than {gap}, {name}, to {other}")))
    })
}
