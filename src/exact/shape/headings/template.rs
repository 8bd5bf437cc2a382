//! The caller's own drawing, as far as a shape can follow it.

use super::compass::Compass;
use super::cuts::{Prices, descend};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::exact::embed::{PlaneGraph, Template};
use crate::exact::shape::Shape;
use crate::graph::{Dart, Edge, RotationSystem};

/// The vertices around an edit at which the cuts may change the shape.
const WINDOW: usize = 512;

/// After an edit, a bend more or less on an old edge costs as much as eight edges turned by 90°.
const CHANGED_BEND: i64 = 8 * Template::MOST_COST;

impl Template {
    /// The shape as it is drawn, if that is a whole orthogonal drawing of points with this embedding
    /// and no edge turns both ways. All else is taken from `like`.
    pub(crate) fn shape(&self, plane: &PlaneGraph, like: &Shape) -> Option<Shape> {
        if self.has_boxes || self.places.contains(&None) {
            return None;
        }
        let rotations = &*plane.rotations;
        let headings = rotations.darts().map(|d| self.leaving[d]).collect::<Option<Vec<_>>>()?;
        let mut shape = Shape { bends: 0, ..like.clone() };
        for (dart, next) in rotations.darts().zip(rotations.clockwise()) {
            shape.angles[next] =
                if dart == next { 4 } else { headings[dart].turns_to(headings[next]) };
        }
        for (edge, path) in rotations.edges().zip(self.paths.iter()) {
            let net = self.net_turns(edge.forward())?;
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
    /// Without effort, the shape is only turned the right way up. An edit needs none.
    pub(crate) fn nearest(
        &self,
        plane: &PlaneGraph,
        shape: Shape,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Shape> {
        let mut compass = Compass::new(plane, shape);
        progress.report(0.0)?;
        compass.turn_upright(|dart, heading| self.cost(dart, heading));
        let may_be_wide = compass.shape.wide_corners(&plane.rotations, &compass.stars);
        let (steps, angles) = (compass.shape.steps.clone(), compass.shape.angles.clone());
        let mut prices =
            Likeness { template: self, rotations: &plane.rotations, steps, may_be_wide, angles };
        if !self.is_earlier {
            descend(&mut compass, &prices, effort, progress)?;
        } else if prices.confine(&compass) {
            descend(&mut compass, &prices, &mut Effort::for_size(3 * WINDOW), progress)?;
        }
        Ok(compass.into_shape())
    }
}

/// Forbids all that the certificate does, so that bends need no price.
struct Likeness<'a> {
    template: &'a Template,
    rotations: &'a RotationSystem,
    steps: Vec<i8>,
    may_be_wide: Vec<bool>,
    /// Those of the shape at the start.
    angles: Vec<u8>,
}

impl Likeness<'_> {
    /// Holds the shape still except near the rim of what an edit has turned, which keeps the cuts
    /// small. Returns whether there is anything to gain.
    fn confine(&mut self, compass: &Compass) -> bool {
        let rotations = self.rotations;
        let turned =
            |dart: Dart| Some(self.template.leaving[dart]?.turns_to(compass.headings[dart]));
        let turns: Vec<_> = rotations.darts().map(turned).collect();
        let is_on_rim = |&d: &Dart| {
            turns[d].is_none()
                || turns[d] != turns[d.twin()]
                || turns[d] != turns[compass.before[d]]
        };
        let mut reached: Vec<_> = rotations.darts().filter(is_on_rim).collect();
        let (mut is_near, mut room, mut next) = (vec![false; rotations.vertex_count()], WINDOW, 0);
        while let Some(&dart) = reached.get(next).filter(|_| room > 0) {
            if !std::mem::replace(&mut is_near[rotations.tail[dart]], true) {
                reached.extend(compass.stars.of(rotations.tail[dart]).iter().map(|d| d.twin()));
                room -= 1;
            }
            next += 1;
        }
        for dart in rotations.darts().filter(|&dart| !is_near[rotations.tail[dart]]) {
            (self.steps[dart.edge()], self.may_be_wide[dart]) = (0, false);
        }
        turns.iter().any(|&turns| turns > Some(0))
            || rotations.darts().any(|dart| self.aim(dart, compass.headings[dart]) > 0)
    }

    /// A new edge between two places leaves toward its other end, if that turns no old one.
    fn aim(&self, dart: Dart, heading: Heading) -> i64 {
        if !self.template.is_earlier || self.template.leaving[dart].is_some() {
            return 0;
        }
        let ends = [self.rotations.tail[dart], self.rotations.head(dart)];
        self.template.cost_toward(ends, heading).unwrap_or(0) / 4
    }
}

impl Prices for Likeness<'_> {
    fn leaving(&self, dart: Dart, heading: Heading) -> Option<i64> {
        Some(self.template.cost(dart, heading) + self.aim(dart, heading))
    }

    fn bend(&self, _: Edge, _: Heading) -> i64 {
        0
    }

    fn may_turn(&self, edge: Edge) -> [bool; 2] {
        [self.steps[edge] < 0, self.steps[edge] > 0]
    }

    fn is_hinge(&self, dart: Dart) -> bool {
        self.may_be_wide[dart]
    }

    fn angle(&self, dart: Dart) -> Option<(u8, i64)> {
        self.template.is_earlier.then(|| (self.angles[dart], 1))
    }

    fn turns(&self, edge: Edge) -> Option<(i32, i64)> {
        let net = self.template.is_earlier.then(|| self.template.net_turns(edge.forward()))??;
        Some((net, CHANGED_BEND))
    }
}
