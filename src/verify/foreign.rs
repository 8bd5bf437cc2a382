//! Reads another program's drawing the way that it would be shown.
//!
//! Only notation is forgiven: rounding, ends that are left out or hidden under a box, and points
//! that are no bends. Whatever would look wrong is left for the checks to find.

use std::borrow::Cow;

use super::layout::{Location, Subject, heading};
use super::rectangles::ClosedRectangle;
use super::wrong;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::demands::{Group, Label, PortId};
use crate::graph::kinds::Kind;
use crate::graph::{Author, Dart, LabelPlace, Vertex};
use crate::{Graph, Result};

/// Coordinates are equal if they differ by no more than this, and than the share below.
const TOLERANCE: f64 = 1e-3;
/// The share of the drawing's extent, for drawings on a small scale.
const RELATIVE_TOLERANCE: f64 = 1e-5;

/// With the junctions, if the drawing lists them.
pub(super) fn layout(graph: &Graph) -> Result<(Subject<'_>, Option<Vec<Location>>)> {
    let outline = |vertex: Vertex| {
        let missing = || wrong(format!("{} has no position", graph.name(vertex))).at_vertex(vertex);
        let [x, y] = graph.position(vertex.0).ok_or_else(missing)?;
        let [width, height] = graph.size(vertex.0).unwrap_or_default();
        if graph.size_is_fitted(vertex) {
            return Ok([[x + width / 2.0, y + height / 2.0]; 2]);
        }
        Ok([[x, y], [x + width, y + height]])
    };
    let corners = graph.rotations.vertices().map(outline).collect::<Result<Vec<_>>>()?;
    let routes = (0..graph.edge_count()).flat_map(|edge| graph.route(edge));
    let places = &graph.places;
    let parts = places.frames.iter().flatten().flatten().chain(places.ports.iter().flatten());
    let parts = parts.chain(places.junctions.iter().flatten());
    let grid = SnapLines::new(corners.as_flattened().iter().chain(routes).chain(parts));
    let vertices =
        corners.iter().map(|&[a, b]| ClosedRectangle::between(grid.snap(a), grid.snap(b)));
    let mut layout =
        Subject::new(graph, &graph.annotations.waived, vertices.collect(), grid.tolerance);
    place_parts(&mut layout, &grid)?;
    let notation = Notation::of(&layout, &grid);
    for edge in graph.rotations.edges() {
        let route: Vec<_> = graph.route(edge.0).iter().map(|&place| grid.snap(place)).collect();
        let outlines = edge.darts().map_each(|dart| cover(&layout, dart, &route));
        layout.push_polyline(only_bends(notation.border_to_border(route, outlines)));
    }
    let junctions =
        places.junctions.as_ref().map(|all| all.iter().map(|&at| grid.snap(at)).collect());
    Ok((layout, junctions))
}

/// The graph less the demands that its drawing was made without: those that a JSON drawing says it
/// ignored, and ports that one without a mark does not place, as in release 0.1.
pub(super) fn as_drawn(graph: &Graph) -> Cow<'_, Graph> {
    let mut ignored = graph.annotations.ignored.clone();
    let is_marked = graph.annotations.author == Author::Marked;
    if is_json_drawing(graph) && !is_marked && graph.places.ports.is_empty() {
        ignored.push(Kind::Ports);
    }
    graph.without(&ignored)
}

fn is_json_drawing(graph: &Graph) -> bool {
    !graph.stated_totals().is_empty()
}

/// What has no place is not judged. But a JSON drawing places all of a kind or none, unless the rest
/// may have been data to the release that wrote it.
fn place_parts(layout: &mut Subject, grid: &SnapLines) -> Result<()> {
    let graph = layout.graph;
    let (places, demands) = (&graph.places, &graph.demands);
    let ports = all_or_none(graph, &places.ports, demands.ports.len(), |port| {
        graph.port_name(PortId::new(port))
    })?;
    layout.ports = ports.into_iter().map(|port| Some(grid.snap(port?))).collect();
    let corners = all_or_none(graph, &places.labels, demands.labels.len(), |label| {
        format!("a label of {}", graph.owner_name(demands.labels[label].anchor))
    })?;
    let outline = |(place, label): (Option<LabelPlace>, &Label)| {
        let LabelPlace { corner, is_turned } = place?;
        let min = corner.map_each(|value| value + 0.0);
        let max = [0, 1].map_each(|axis| min[axis] + label.size[axis ^ usize::from(is_turned)]);
        Some(ClosedRectangle { min, max })
    };
    layout.labels = corners.into_iter().zip(&demands.labels).map(outline).collect();
    let frames = all_or_none(graph, &places.frames, demands.parents.len(), |group| {
        graph.group_name(Group::new(group))
    })?;
    let frame =
        |[min, max]: [Location; 2]| ClosedRectangle { min: grid.snap(min), max: grid.snap(max) };
    let frames: Option<_> = frames.into_iter().map(|corners| corners.map(frame)).collect();
    layout.frames = frames.unwrap_or_default();
    Ok(())
}

fn all_or_none<T: Copy>(
    graph: &Graph,
    stated: &[Option<T>],
    count: usize,
    name: impl Fn(usize) -> String,
) -> Result<Vec<Option<T>>> {
    let mut places = stated.to_vec();
    places.resize(count, None);
    match places.iter().position(Option::is_none) {
        Some(_) if graph.annotations.author == Author::Unmarked => Ok(places),
        Some(index) if is_json_drawing(graph) && !stated.is_empty() => {
            Err(wrong(format!("{} has no place", name(index))))
        }
        _ => Ok(places),
    }
}

/// What hides the start of a route. A frame hides nothing of an edge that lies inside it.
fn cover(layout: &Subject, dart: Dart, route: &[Location]) -> ClosedRectangle {
    let Some(group) = layout.frame_at(dart) else { return layout.vertices[layout.tail(dart)] };
    match if dart.is_forward() { route.first() } else { route.last() } {
        Some(&end) if layout.starts_inside(dart, group) => ClosedRectangle::between(end, end),
        _ => layout.frames[group],
    }
}

/// How a drawing writes the ends of its routes. Judged edge by edge, an end that has come loose
/// would pass for one that is left out.
#[derive(Clone, Copy, PartialEq)]
enum Notation {
    /// On the border, as a JSON drawing must.
    Exact,
    /// On the border or under the box.
    Listed,
    /// Anywhere on the way to the vertex.
    Optional,
}

impl Notation {
    fn of(layout: &Subject, grid: &SnapLines) -> Self {
        if is_json_drawing(layout.graph) {
            return Self::Exact;
        }
        let on_border = |dart: Dart| {
            let route = layout.graph.route(dart.edge().0);
            let end = grid.snap(*if dart.is_forward() { route.first() } else { route.last() }?);
            let outline = cover(layout, dart, &[]);
            let on_a_side =
                |axis: usize| [outline.min[axis], outline.max[axis]].contains(&end[axis]);
            Some(outline.contains(end) && (on_a_side(0) || on_a_side(1)))
        };
        let votes = layout.graph.rotations.darts().filter_map(on_border);
        let lead: i64 = votes.map(|is_on_border| if is_on_border { 1 } else { -1 }).sum();
        if lead >= 0 { Self::Listed } else { Self::Optional }
    }

    fn border_to_border(
        self,
        mut route: Vec<Location>,
        outlines: [ClosedRectangle; 2],
    ) -> Vec<Location> {
        if route.is_empty() {
            return straight(outlines[0], outlines[1]);
        }
        if self == Self::Optional {
            route.insert(0, outlines[0].nearest(route[0]));
            route.push(outlines[1].nearest(route[route.len() - 1]));
        }
        if self != Self::Exact {
            for outline in outlines {
                clip_start(&mut route, outline);
                route.reverse();
            }
        }
        route
    }
}

/// The distinct coordinates of a drawing, those that differ only by rounding being one.
#[derive(Default)]
struct SnapLines {
    /// By axis, ascending. Empty if all coordinates are whole, and so exact.
    lines: [Vec<f64>; 2],
    tolerance: f64,
}

impl SnapLines {
    fn new<'a>(places: impl Iterator<Item = &'a Location> + Clone) -> Self {
        if places.clone().flatten().all(|value| value.fract() == 0.0) {
            return Self::default();
        }
        let mut lines = [0, 1].map_each(|axis| places.clone().map(|p| p[axis]).collect::<Vec<_>>());
        lines.iter_mut().for_each(|values| values.lean_sort_by(f64::total_cmp));
        let extent = lines.iter().map(|all| all[all.len() - 1] - all[0]).fold(0.0, f64::max);
        let tolerance = (RELATIVE_TOLERANCE * extent).clamp(f64::MIN_POSITIVE, TOLERANCE);
        for values in &mut lines {
            values.dedup_by(|value, kept| *value - *kept <= tolerance);
        }
        Self { lines, tolerance }
    }

    fn snap(&self, place: Location) -> Location {
        [0, 1].map_each(|axis| {
            let lines = &self.lines[axis];
            let line = lines[..lines.partition_point(|&line| line <= place[axis])].last();
            // Adding 0 turns -0 into 0.
            line.unwrap_or(&place[axis]) + 0.0
        })
    }
}

/// A route less its repeated points and those that it passes straight through.
fn only_bends(mut route: Vec<Location>) -> Vec<Location> {
    let mut points: Vec<Location> = Vec::with_capacity(route.len());
    route.dedup();
    for place in route {
        if let [.., a, b] = points[..]
            && heading(a, b).is_some_and(|before| Some(before) == heading(b, place))
        {
            points.pop();
        }
        points.push(place);
    }
    points
}

/// The edge across the gap between two vertices, in the middle of where they face each other.
fn straight(source: ClosedRectangle, target: ClosedRectangle) -> Vec<Location> {
    let shared = source.intersection(target);
    let middle = [0, 1].map_each(|axis| {
        let middle = shared.min[axis].midpoint(shared.max[axis]);
        // Whole coordinates stay whole, unless that would move the edge to a corner.
        if middle.floor() > shared.min[axis] { middle.floor() } else { middle }
    });
    vec![source.nearest(middle), target.nearest(middle)]
}

/// Drops the start of a route that its vertex covers.
fn clip_start(route: &mut Vec<Location>, outline: ClosedRectangle) {
    let Some(outside) = route.iter().position(|&place| !outline.contains(place)) else {
        return route.truncate(1);
    };
    let Some(hidden) = outside.checked_sub(1) else { return };
    if heading(route[hidden], route[outside]).is_some() {
        route[hidden] = outline.nearest(route[outside]);
    }
    route.drain(..hidden);
}
