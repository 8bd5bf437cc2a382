//! The caller's own drawing, as points and paths.

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::sort::FastSort;
use crate::graph::{Dart, Edge, Graph, Vertex};

type GivenPlace = [f64; 2];

/// Positions and routes that make a drawing without crossings.
pub(crate) struct Template {
    /// By vertex: its point, or the centre of its box. Only an edit has vertices without.
    pub(crate) places: Vec<Option<GivenPlace>>,
    /// The same for an edit, from before its lines were numbered.
    true_places: Vec<Option<GivenPlace>>,
    /// By edge: its two ends and the corners between them. Empty for an edge that an edit adds.
    pub(crate) paths: Lists<GivenPlace>,
    /// By dart: the heading in which it leaves, if it does so along a grid line.
    pub(crate) leaving: Vec<Option<Heading>>,
    /// By axis: how many lines there are, once the coordinates are their numbers.
    pub(crate) lines: [usize; 2],
    /// Whether it is an orthogonal drawing of points from before an edit.
    pub(crate) is_earlier: bool,
    pub(crate) has_boxes: bool,
}

impl Template {
    /// What a dart costs that leaves the opposite way.
    pub(crate) const MOST_COST: i64 = 32;

    /// Every vertex must have a position.
    pub(crate) fn new(graph: &Graph) -> Self {
        Self::with_edges(graph, centres(graph), &|_| true)
    }

    /// What is left of an earlier drawing. `None` if a vertex has left its routes, or if a line is
    /// slanted. It may still have crossings.
    pub(super) fn earlier(graph: &Graph) -> Option<Self> {
        let places = centres(graph);
        let ends = |edge: Edge| edge.darts().map_each(|d| places[graph.rotations.tail[d]]);
        let meets = |edge: Edge| {
            let (route, [source, target]) = (graph.route(edge.0), ends(edge));
            [(route.first(), source), (route.last(), target)]
                .map_each(|(end, place)| place.is_some() && end.copied() == place)
        };
        // Where routes hold their ends, as a drawing's do, even a straight edge has one.
        let has_ends = graph.rotations.edges().any(|edge| meets(edge) != [false; 2]);
        let is_drawn =
            |edge| !(ends(edge).contains(&None) || has_ends && graph.route(edge.0).is_empty());
        if has_ends && graph.rotations.edges().any(|e| is_drawn(e) && meets(e) != [true; 2]) {
            return None;
        }
        let mut template = Self::with_edges(graph, places.clone(), &is_drawn);
        let is_level = |path: &[GivenPlace]| path.windows(2).all(|p| along(p[0], p[1]).is_some());
        if !template.paths.iter().all(is_level) {
            return None;
        }
        template.number_lines(true);
        Some(Self { true_places: places, is_earlier: true, has_boxes: false, ..template })
    }

    /// The vertices, and then the corners of the edges.
    pub(super) fn points(&self) -> impl Iterator<Item = GivenPlace> + Clone {
        let corners = self.paths.iter().flat_map(|it| it.get(1..it.len().max(1) - 1)).flatten();
        self.places.iter().flatten().chain(corners).copied()
    }

    /// Replaces each coordinate by the number of those below it: those of the vertices, and perhaps
    /// of the corners. That is done once, and distorts slanted lines.
    pub(crate) fn number_lines(&mut self, with_corners: bool) {
        if self.is_earlier {
            return;
        }
        let count = if with_corners { usize::MAX } else { self.places.len() };
        for axis in [0, 1] {
            let mut values: Vec<f64> = self.points().take(count).map(|at| at[axis]).collect();
            values.fast_sort_by(f64::total_cmp);
            values.dedup();
            self.lines[axis] = values.len();
            // Those of a drawing on the unit grid are their own numbers.
            if (0..).zip(&values).any(|(line, &value)| value != f64::from(line)) {
                for place in self.places.iter_mut().flatten().chain(self.paths.all_mut()) {
                    place[axis] = values.partition_point(|&value| value < place[axis]) as f64;
                }
            }
        }
    }

    fn with_edges(
        graph: &Graph,
        places: Vec<Option<GivenPlace>>,
        is_drawn: &dyn Fn(Edge) -> bool,
    ) -> Self {
        let (mut points, mut path) = (Vec::new(), Vec::<GivenPlace>::new());
        for edge in graph.rotations.edges().filter(|&edge| is_drawn(edge)) {
            let [source, target] = edge.darts().map_each(|dart| places[graph.rotations.tail[dart]]);
            let route = graph.route(edge.0).iter().map(|place| place.map_each(|value| value + 0.0));
            for place in source.into_iter().chain(route).chain(target) {
                match path[..] {
                    [.., last] if last == place => continue,
                    [.., a, b] if along(a, b).is_some() && along(a, b) == along(b, place) => {
                        _ = path.pop()
                    }
                    _ => {}
                }
                path.push(place);
            }
            points.extend(path.drain(..).map(|place| (edge.0, place)));
        }
        let paths = Lists::new(graph.rotations.edge_count(), points.iter().copied());
        drop(points);
        let has_boxes = graph.first_box().is_some();
        let mut template = Self {
            places,
            paths,
            true_places: Vec::new(),
            leaving: Vec::new(),
            lines: [0; 2],
            is_earlier: false,
            has_boxes,
        };
        let leaving = |dart| template.first_step(dart).and_then(|[from, to]| along(from, to));
        template.leaving = graph.rotations.darts().map(leaving).collect();
        template
    }

    /// The first two points of a dart; `None` for an edge that is not drawn.
    fn first_step(&self, dart: Dart) -> Option<[GivenPlace; 2]> {
        let path = self.paths.of(dart.edge().index());
        if dart.is_forward() {
            path.first_chunk().copied()
        } else {
            path.last_chunk().map(|&[a, b]| [b, a])
        }
    }

    /// Right turns less left turns along a dart, if it is drawn along grid lines.
    pub(crate) fn net_turns(&self, dart: Dart) -> Option<i32> {
        let path = self.paths.of(dart.edge().index());
        let turn = |p: &[GivenPlace]| {
            Some([0, 1, 0, -1][usize::from(along(p[0], p[1])?.turns_to(along(p[1], p[2])?))])
        };
        let net = self.leaving[dart].and(path.windows(3).map(turn).sum::<Option<i32>>())?;
        Some(if dart.is_forward() { net } else { -net })
    }

    /// It grows with the angle between a heading and that of the dart here.
    pub(crate) fn cost(&self, dart: Dart, heading: Heading) -> i64 {
        match self.leaving[dart] {
            Some(old) => [0, 1, 2, 1][usize::from(old.turns_to(heading))] * Self::MOST_COST / 2,
            None => self.first_step(dart).map_or(0, |step| deviation(step, heading)),
        }
    }

    /// The same for the straight line from one vertex to another, if an edit gives them two places.
    pub(crate) fn cost_toward(&self, [from, to]: [Vertex; 2], heading: Heading) -> Option<i64> {
        let line = [self.true_places[from]?, self.true_places[to]?];
        (from != to).then(|| deviation(line, heading))
    }
}

fn centres(graph: &Graph) -> Vec<Option<GivenPlace>> {
    let centre = |vertex: u32| {
        let (corner, size) = (graph.position(vertex)?, graph.size(vertex).unwrap_or_default());
        // Adding 0 turns -0 into 0, which sorts as it compares.
        Some([0, 1].map_each(|axis| corner[axis] + size[axis] / 2.0 + 0.0))
    };
    (0..graph.vertex_count()).map(centre).collect()
}

/// From 0 for a heading that leads from one point straight to another, to [`Template::MOST_COST`].
fn deviation([from, to]: [GivenPlace; 2], heading: Heading) -> i64 {
    let [x, y] = [0, 1].map_each(|axis| to[axis] - from[axis]);
    let onward = [-y, x, y, -x][heading.index()] / (x.abs() + y.abs());
    ((1.0 - onward) * Template::MOST_COST as f64 / 2.0).round() as i64
}

/// The heading from one point to another, if they are on one grid line.
fn along(from: GivenPlace, to: GivenPlace) -> Option<Heading> {
    let axis = usize::from(from[0] == to[0]);
    (from[1 - axis] == to[1 - axis])
        .then(|| Heading::along(axis).turned(2 * i32::from(to[axis] < from[axis])))
}
