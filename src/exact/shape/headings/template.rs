//! The caller's own drawing, as far as a shape and its coordinates can follow it.

use super::compass::Compass;
use super::cuts::{Prices, descend};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Shape;
use crate::graph::{Dart, Edge, Graph};

type GivenPlace = [f64; 2];

/// Positions and routes that make a drawing without crossings.
pub(crate) struct Template {
    /// By vertex: its point, or the centre of its box.
    pub(crate) places: Vec<GivenPlace>,
    /// By edge: its two ends and the corners between them.
    pub(crate) paths: Lists<GivenPlace>,
    has_boxes: bool,
}

impl Template {
    /// What a dart costs that leaves the opposite way.
    pub(super) const MOST_COST: i64 = 32;

    /// `None` unless every vertex has a position.
    pub(crate) fn new(graph: &Graph) -> Option<Self> {
        let centre = |vertex: u32| {
            let (corner, size) = (graph.position(vertex)?, graph.size(vertex).unwrap_or_default());
            // Adding 0 turns -0 into 0, which sorts as it compares.
            Some([0, 1].map_each(|axis| corner[axis] + size[axis] / 2.0 + 0.0))
        };
        let places = (0..graph.vertex_count()).map(centre).collect::<Option<Vec<_>>>()?;
        let (mut points, mut path) = (Vec::new(), Vec::<GivenPlace>::new());
        for (edge, ends) in (0..).zip(graph.rotations.tail.chunks_exact(2)) {
            let route = graph.route(edge).iter().map(|place| place.map_each(|value| value + 0.0));
            for place in [places[ends[0]]].into_iter().chain(route).chain([places[ends[1]]]) {
                match path[..] {
                    [.., last] if last == place => continue,
                    [.., a, b] if along(a, b).is_some() && along(a, b) == along(b, place) => {
                        _ = path.pop()
                    }
                    _ => {}
                }
                path.push(place);
            }
            points.extend(path.drain(..).map(|place| (edge, place)));
        }
        let paths = Lists::new(graph.rotations.edge_count(), points.iter().copied());
        Some(Self { places, paths, has_boxes: graph.first_box().is_some() })
    }

    /// The first two points of a dart; `None` for a loop that is not drawn.
    fn first_step(&self, dart: Dart) -> Option<[GivenPlace; 2]> {
        let path = self.paths.of(dart.edge().index());
        if dart.is_forward() {
            path.first_chunk().copied()
        } else {
            path.last_chunk().map(|&[a, b]| [b, a])
        }
    }

    /// It grows with the angle between a heading and that of the dart here.
    pub(super) fn cost(&self, dart: Dart, heading: Heading) -> i64 {
        let Some([from, to]) = self.first_step(dart) else { return 0 };
        let [x, y] = [0, 1].map_each(|axis| to[axis] - from[axis]);
        let onward = [-y, x, y, -x][heading.index()] / (x.abs() + y.abs());
        ((1.0 - onward) * Self::MOST_COST as f64 / 2.0).round() as i64
    }

    /// The shape as it is drawn, if that is an orthogonal drawing of points with this embedding and
    /// no edge turns both ways. All else is taken from `like`.
    pub(crate) fn shape(&self, plane: &PlaneGraph, like: &Shape) -> Option<Shape> {
        if self.has_boxes {
            return None;
        }
        let rotations = &*plane.rotations;
        let leaving = |dart| self.first_step(dart).and_then(|[from, to]| along(from, to));
        let headings = rotations.darts().map(leaving).collect::<Option<Vec<_>>>()?;
        let mut shape = Shape { bends: 0, ..like.clone() };
        for (dart, next) in rotations.darts().zip(rotations.clockwise()) {
            shape.angles[next] =
                if dart == next { 4 } else { headings[dart].turns_to(headings[next]) };
        }
        for (edge, path) in rotations.edges().zip(self.paths.iter()) {
            let turn = |p: &[GivenPlace]| {
                Some([0, 1, 0, -1][usize::from(along(p[0], p[1])?.turns_to(along(p[1], p[2])?))])
            };
            let net = path.windows(3).map(turn).sum::<Option<i32>>()?;
            if net.unsigned_abs() as usize != path.len() - 2 {
                return None;
            }
            shape.set_net_turns(edge.forward(), net);
            shape.bends += u64::from(net.unsigned_abs());
        }
        shape.headings = plane.outer.iter().map(|&dart| headings[dart]).collect();
        shape.check(plane).is_ok().then_some(shape)
    }

    /// Among the shapes with the same certificate, the one whose darts head most as they do here.
    /// Without `work`, the shape is only turned the right way up.
    pub(crate) fn nearest(
        &self,
        plane: &PlaneGraph,
        shape: Shape,
        work: &mut u64,
        progress: &mut Progress,
    ) -> Result<Shape> {
        let mut compass = Compass::new(plane, shape);
        compass.turn_upright(|dart, heading| self.cost(dart, heading));
        let may_be_wide = compass.shape.wide_corners(&plane.rotations, &compass.stars);
        let prices = Likeness { template: self, steps: compass.shape.steps.clone(), may_be_wide };
        descend(&mut compass, &prices, work, progress)?;
        Ok(compass.into_shape())
    }
}

/// The heading from one point to another, if they are on one grid line.
fn along(from: GivenPlace, to: GivenPlace) -> Option<Heading> {
    let axis = usize::from(from[0] == to[0]);
    (from[1 - axis] == to[1 - axis])
        .then(|| Heading::along(axis).turned(2 * i32::from(to[axis] < from[axis])))
}

/// Forbids all that the certificate does, so that bends need no price.
struct Likeness<'a> {
    template: &'a Template,
    steps: Vec<i8>,
    may_be_wide: Vec<bool>,
}

impl Prices for Likeness<'_> {
    fn leaving(&self, dart: Dart, heading: Heading) -> Option<i64> {
        Some(self.template.cost(dart, heading))
    }

    fn bend(&self, _: Edge, _: Heading) -> i64 {
        0
    }

    fn may_turn(&self, edge: Edge) -> [bool; 2] {
        [self.steps[edge] < 0, self.steps[edge] > 0]
    }

    fn may_be_wide(&self, dart: Dart) -> bool {
        self.may_be_wide[dart]
    }
}
