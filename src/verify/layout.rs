//! The bare geometry that is judged: a rectangle for each vertex, label and frame, and a polyline
//! for each edge.

use super::nets::Nets;
use super::rectangles::ClosedRectangle;
use super::rules::{FlowRules, Region, around, progress};
use super::wrong;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::demands::Group;
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Edge, Vertex};
use crate::{Direction, Drawing, Error, Graph, Point, Result, Size};

/// x and y. Never NaN or -0, so that `total_cmp` agrees with `==`.
pub(super) type Location = [f64; 2];

/// Quarter turns clockwise from "up" on the screen: 0 to 3.
pub(super) type Bearing = u8;

/// The heading from one place to another, if they differ in exactly one coordinate.
pub(super) fn heading(from: Location, to: Location) -> Option<Bearing> {
    match (from[0] == to[0], from[1] == to[1]) {
        (true, false) => Some(if to[1] < from[1] { 0 } else { 2 }),
        (false, true) => Some(if to[0] > from[0] { 1 } else { 3 }),
        _ => None,
    }
}

pub(super) fn place(point: &Point) -> Location {
    [f64::from(point.x), f64::from(point.y)]
}

pub(super) fn compare(a: &Location, b: &Location) -> std::cmp::Ordering {
    a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))
}

pub(super) fn show([x, y]: Location) -> String {
    format!("({x}, {y})")
}

/// A straight piece of an edge.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) edge: Edge,
    /// Its place along the edge, from 0 at the source.
    pub(super) index: u32,
    pub(super) span: ClosedRectangle,
}

impl Segment {
    /// The coordinate that changes along it.
    pub(super) fn axis(&self) -> usize {
        usize::from(self.span.min[0] == self.span.max[0])
    }
}

pub(super) struct Subject<'a> {
    pub(super) graph: &'a Graph,
    /// By vertex. A point is a rectangle without extent.
    pub(super) vertices: Vec<ClosedRectangle>,
    pub(super) has_boxes: bool,
    pub(super) has_pins: bool,
    /// By port. Another program's drawing need not place them all.
    pub(super) ports: Vec<Option<Location>>,
    /// By label, likewise.
    pub(super) labels: Vec<Option<ClosedRectangle>>,
    /// By group; or empty, and then the groups are not judged.
    pub(super) frames: Vec<ClosedRectangle>,
    pub(super) nets: Nets,
    pub(super) rules: FlowRules<'a>,
    /// How far a distance may fall short through rounding; 0 if all coordinates are whole.
    pub(super) tolerance: f64,
    points: Vec<Location>,
    /// Where each edge starts in `points`, and lastly their number.
    offsets: Vec<usize>,
}

impl<'a> Subject<'a> {
    /// A layout that has no edges yet.
    pub(super) fn new(
        graph: &'a Graph,
        waived: &[(Kind, u32)],
        vertices: Vec<ClosedRectangle>,
        tolerance: f64,
    ) -> Self {
        let has_boxes = vertices.iter().any(|vertex| !vertex.is_point());
        let (ports, labels, frames, points) = Default::default();
        let (nets, rules, offsets) = (Nets::of(graph), FlowRules::new(graph, waived), vec![0]);
        Self {
            graph,
            vertices,
            has_boxes,
            has_pins: graph.has_pins(),
            ports,
            labels,
            frames,
            nets,
            rules,
            tolerance,
            points,
            offsets,
        }
    }

    pub(super) fn push_polyline(&mut self, points: impl IntoIterator<Item = Location>) {
        self.points.extend(points);
        self.offsets.push(self.points.len());
    }

    pub(super) fn of_drawing(graph: &'a Graph, drawing: &Drawing) -> Result<Self> {
        let drawn = (drawing.positions().len(), drawing.turns().len());
        let given = (graph.vertex_count() as usize, graph.edge_count() as usize);
        if drawn != given || drawing.sizes().len() != given.0 {
            return Err(wrong(format!(
                "the drawing has {} vertices and {} edges, but the graph has {} and {}",
                drawn.0, drawn.1, given.0, given.1
            )));
        }
        let drawn = [drawing.ports().len(), drawing.labels().len(), drawing.frames().len()];
        let given = [graph.port_count(), graph.label_count(), graph.group_count()];
        if drawn != given.map(|count| count as usize) {
            return Err(wrong(format!(
                "the drawing places {drawn:?} ports, labels and groups, but the graph has {given:?}"
            )));
        }
        let outline = |corner: &Point, size: &Size| {
            let min = place(corner);
            ClosedRectangle {
                min,
                max: [min[0] + f64::from(size.width), min[1] + f64::from(size.height)],
            }
        };
        let vertices = drawing.positions().iter().zip(drawing.sizes()).map(|(c, s)| outline(c, s));
        let mut layout = Self::new(graph, &drawing.waived, vertices.collect(), 0.0);
        let is_inverted = |&vertex: &Vertex| layout.vertices[vertex].is_empty();
        if let Some(vertex) = graph.rotations.vertices().find(is_inverted) {
            return Err(layout.vertex_fault(vertex, "has a negative size"));
        }
        layout.ports = drawing.ports().iter().map(|port| Some(place(port))).collect();
        layout.labels =
            drawing.labels().iter().map(|r| Some(outline(&r.corner, &r.size))).collect();
        layout.frames = drawing.frames().iter().map(|r| outline(&r.corner, &r.size)).collect();
        layout.points.reserve_exact(drawing.points().len());
        for edge in 0..graph.edge_count() {
            layout.push_polyline(drawing.polyline(edge).unwrap_or_default().iter().map(place));
        }
        Ok(layout)
    }

    pub(super) fn polyline(&self, edge: Edge) -> &[Location] {
        &self.points[self.offsets[edge.index()]..self.offsets[edge.index() + 1]]
    }

    pub(super) fn tail(&self, dart: Dart) -> Vertex {
        self.graph.rotations.tail[dart]
    }

    /// The frame that a dart starts on, in place of its vertex.
    pub(super) fn frame_at(&self, dart: Dart) -> Option<Group> {
        self.graph.demands.frame(dart).filter(|_| !self.frames.is_empty())
    }

    pub(super) fn starts_at(&self, dart: Dart, vertex: Vertex) -> bool {
        self.tail(dart) == vertex && self.frame_at(dart).is_none()
    }

    /// The vertices of an edge that has no end at a frame.
    pub(super) fn nodes_of(&self, edge: Edge) -> Option<[Vertex; 2]> {
        let is_at_nodes = edge.darts().iter().all(|&dart| self.frame_at(dart).is_none());
        is_at_nodes.then(|| edge.darts().map_each(|dart| self.tail(dart)))
    }

    /// Whether a dart that starts on the frame of `group` must run inwards.
    pub(super) fn starts_inside(&self, dart: Dart, group: Group) -> bool {
        let (demands, other) = (&self.graph.demands, dart.twin());
        let region =
            demands.frame(other).map_or(demands.home(self.tail(other)), |g| demands.parents[g]);
        around(self.graph, region).any(|outer| outer == group)
    }

    /// The regions in which an edge starts and ends.
    pub(super) fn regions_at(&self, edge: Edge) -> [Region; 2] {
        edge.darts().map_each(|dart| match self.frame_at(dart) {
            None => self.graph.demands.home(self.tail(dart)),
            Some(group) if self.starts_inside(dart, group) => Some(group),
            Some(group) => self.graph.demands.parents[group],
        })
    }

    /// The innermost region that holds both its ends.
    pub(super) fn region_of(&self, edge: Edge) -> Region {
        self.rules.common(self.regions_at(edge))
    }

    /// Whether an edge takes part in a flow. Free edges and loops do not.
    pub(super) fn is_bound(&self, edge: Edge) -> bool {
        let [source, target] = edge.darts().map_each(|dart| self.tail(dart));
        self.rules.flow.is_some() && source != target && !self.graph.is_free(edge.0)
    }

    /// The direction that an edge is held to.
    pub(super) fn direction_of(&self, edge: Edge) -> Option<Direction> {
        self.is_bound(edge).then(|| self.rules.stated_in(self.region_of(edge)))?
    }

    /// Whether two vertices share a centre line across a direction. Odd and even sizes cannot share
    /// a whole one, so 1 is allowed.
    pub(super) fn are_level(&self, pair: [Vertex; 2], direction: Direction) -> bool {
        let [a, b] = pair.map_each(|vertex| progress(self.vertices[vertex].centre(), direction));
        (a - b).abs() <= 1.0 + 2.0 * self.tolerance
    }

    /// Where a dart starts, and the next point on its way.
    pub(super) fn first_step(&self, dart: Dart) -> [Location; 2] {
        let points = self.polyline(dart.edge());
        let last = points.len() - 1;
        if dart.is_forward() { [points[0], points[1]] } else { [points[last], points[last - 1]] }
    }

    pub(super) fn segments_of(&self, edge: Edge) -> impl Iterator<Item = Segment> {
        let spans =
            self.polyline(edge).windows(2).map(|pair| ClosedRectangle::between(pair[0], pair[1]));
        (0..).zip(spans).map(move |(index, span)| Segment { edge, index, span })
    }

    /// Whether a route, a frame, a label or a least length gave way, which only pins excuse.
    pub(super) fn gave_way(&self, kind: Kind, number: u32) -> bool {
        self.has_pins && self.rules.is_waived(kind, number)
    }

    /// The edges that must keep clear of everything.
    pub(super) fn clear_edges(&self) -> impl Iterator<Item = Edge> {
        self.graph.rotations.edges().filter(|edge| !self.gave_way(Kind::Routes, edge.0))
    }

    pub(super) fn is_clear(&self) -> bool {
        !self.has_pins || self.clear_edges().count() == self.graph.rotations.edge_count()
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = Segment> {
        self.clear_edges().flat_map(|edge| self.segments_of(edge))
    }

    /// The darts that start with this segment of an edge.
    pub(super) fn darts_along(&self, edge: Edge, index: u32) -> impl Iterator<Item = Dart> {
        let is_last = index as usize + 2 == self.polyline(edge).len();
        let forward = (index == 0).then_some(edge.forward());
        forward.into_iter().chain(is_last.then_some(edge.forward().twin()))
    }

    /// The left and the right turns of an edge, from source to target.
    pub(super) fn turns(&self, edge: Edge) -> [u32; 2] {
        let mut turns = [0; 2];
        for bend in self.polyline(edge).windows(3) {
            let clockwise = heading(bend[0], bend[1]).map(|before| (before + 1) % 4);
            turns[usize::from(clockwise == heading(bend[1], bend[2]))] += 1;
        }
        turns
    }

    pub(super) fn bends_of(&self, edge: Edge) -> &[Location] {
        let points = self.polyline(edge);
        &points[1..points.len() - 1]
    }

    /// A bend that several edges of a net share counts once.
    pub(super) fn bends(&self) -> u64 {
        if !self.nets.are_any() {
            return self.points.len() as u64 - 2 * u64::from(self.graph.edge_count());
        }
        let edges = self.graph.rotations.edges();
        let mut bends: Vec<_> = edges.flat_map(|edge| self.bends_of(edge)).copied().collect();
        bends.lean_sort_by(compare);
        bends.dedup();
        bends.len() as u64
    }

    pub(super) fn length_of(&self, edge: Edge) -> f64 {
        self.segments_of(edge).map(|segment| segment.span.extent(segment.axis())).sum()
    }

    /// The smallest rectangle around everything; `None` for the empty graph.
    pub(super) fn bounds(&self) -> Option<ClosedRectangle> {
        let points = self.points.iter().map(|&point| ClosedRectangle::between(point, point));
        // On the grid, a label takes up whole units.
        let labels =
            self.labels.iter().flatten().map(|&ClosedRectangle { min, max }| ClosedRectangle {
                min,
                max: if self.tolerance == 0.0 { max.map_each(f64::ceil) } else { max },
            });
        let boxes = self.vertices.iter().chain(&self.frames).copied();
        boxes.chain(points).chain(labels).reduce(ClosedRectangle::union)
    }

    /// Every edge is a chain of horizontal and vertical segments in turn.
    pub(super) fn check_polylines(&self) -> Result<()> {
        for edge in self.graph.rotations.edges() {
            let points = self.polyline(edge);
            if points.len() < 2 {
                return Err(self.edge_fault(edge, "has no length"));
            }
            let mut before = None;
            for pair in points.windows(2) {
                let fault = match (before, heading(pair[0], pair[1])) {
                    (_, None) if pair[0] == pair[1] => "repeats its point".into(),
                    (_, None) => format!("is slanted between {} and", show(pair[1])),
                    (Some(old), Some(new)) if old == new => "lists a point that is no bend:".into(),
                    (Some(old), Some(new)) if old % 2 == new % 2 => "doubles back at".into(),
                    (_, new) => {
                        before = new;
                        continue;
                    }
                };
                return Err(self.edge_fault(edge, &format!("{fault} {}", show(pair[0]))));
            }
        }
        Ok(())
    }

    pub(super) fn edge_fault(&self, edge: Edge, fault: &str) -> Error {
        wrong(format!("{} {fault}", self.graph.edge_name(edge))).at_edge(edge)
    }

    pub(super) fn vertex_fault(&self, vertex: Vertex, fault: &str) -> Error {
        wrong(format!("{} {fault}", self.graph.name(vertex))).at_vertex(vertex)
    }

    /// A fault between an edge and a vertex, such as "runs into".
    pub(super) fn meeting_fault(&self, edge: Edge, verb: &str, vertex: Vertex) -> Error {
        self.edge_fault(edge, &format!("{verb} {}", self.graph.name(vertex))).at_vertex(vertex)
    }
}
