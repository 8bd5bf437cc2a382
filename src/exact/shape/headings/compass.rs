//! A shape with a heading for every dart.

use crate::base::heading::Heading;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Shape;
use crate::graph::{Dart, Stars};

pub(super) struct Compass<'a> {
    pub(super) plane: &'a PlaneGraph<'a>,
    pub(super) stars: Stars,
    /// By dart: the one before it, clockwise at its tail.
    pub(super) before: Vec<Dart>,
    pub(super) shape: Shape,
    /// By dart: the heading in which it leaves its tail.
    pub(super) headings: Vec<Heading>,
    /// By dart: the place of its component among the outer darts.
    components: Vec<u32>,
}

impl<'a> Compass<'a> {
    pub(super) fn new(plane: &'a PlaneGraph<'a>, shape: Shape) -> Self {
        const UNSEEN: u32 = u32::MAX;
        let stars = plane.rotations.stars();
        let after = stars.clockwise();
        let mut before = after.clone();
        let (mut headings, mut components) =
            (vec![Heading::EAST; after.len()], vec![UNSEEN; after.len()]);
        for (component, &outer) in plane.outer.iter().enumerate() {
            let mut pending =
                vec![(outer, shape.headings.get(component).copied().unwrap_or(Heading::EAST))];
            while let Some((mut dart, mut heading)) = pending.pop() {
                while components[dart] == UNSEEN {
                    (headings[dart], components[dart]) = (heading, component as u32);
                    pending.push((dart.twin(), heading.turned(shape.net_turns(dart) + 2)));
                    before[after[dart]] = dart;
                    dart = after[dart];
                    heading = heading.turned(shape.angles[dart].into());
                }
            }
        }
        Self { plane, stars, before, shape, headings, components }
    }

    /// Turns each dart clockwise by its own number of quarter turns. Angles and bends follow, and
    /// the sums round each vertex and each face stay what they are.
    pub(super) fn turn(&mut self, by: impl Fn(Dart) -> i32) {
        for dart in self.plane.rotations.darts() {
            self.headings[dart] = self.headings[dart].turned(by(dart));
            self.shape.angles[dart] =
                (i32::from(self.shape.angles[dart]) + by(dart) - by(self.before[dart])) as u8;
            if dart.is_forward() {
                self.shape
                    .set_net_turns(dart, self.shape.net_turns(dart) + by(dart.twin()) - by(dart));
            }
        }
    }

    /// Turns each component as a whole to where its darts cost the least.
    pub(super) fn turn_upright(&mut self, cost: impl Fn(Dart, Heading) -> i64) {
        let mut totals = vec![[0; 4]; self.plane.outer.len()];
        for dart in self.plane.rotations.darts() {
            for (turns, total) in (0..).zip(&mut totals[self.components[dart] as usize]) {
                *total += cost(dart, self.headings[dart].turned(turns));
            }
        }
        for (heading, &component) in self.headings.iter_mut().zip(&self.components) {
            let best = (0..4).min_by_key(|&turns| totals[component as usize][turns as usize]);
            *heading = heading.turned(best.unwrap_or(0));
        }
    }

    pub(super) fn into_shape(mut self) -> Shape {
        self.shape.headings = self.plane.outer.iter().map(|&dart| self.headings[dart]).collect();
        self.shape.bends = self.shape.turns.iter().map(|turns| u64::from(turns.count())).sum();
        debug_assert_eq!(self.shape.check(self.plane), Ok(()));
        self.shape
    }
}
