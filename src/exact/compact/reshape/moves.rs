//! The steps from one bend-minimum shape to another: a quarter turn is passed round a cycle of faces.

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::exact::embed::{Face, Faces};
use crate::exact::shape::Shape;
use crate::graph::{Dart, RotationSystem, Stars};

/// What a search takes to look at a dart's passes.
const STEPS_PER_DART: u64 = 3;

/// A quarter turn goes from the face left of one dart to the face left of another: across an edge
/// if they are twins, and else from one corner of a vertex to another.
#[derive(Clone, Copy, Default)]
pub(super) struct Pass {
    pub(super) from: Dart,
    pub(super) to: Dart,
    pub(super) is_bend: bool,
}

impl Pass {
    /// The dart turns left once more, or right once less.
    pub(super) fn across(dart: Dart) -> Self {
        Self { from: dart, to: dart.twin(), is_bend: true }
    }

    pub(super) fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }

    pub(super) fn apply(self, shape: &mut Shape) {
        if self.is_bend {
            shape.set_net_turns(self.from, shape.net_turns(self.from) - 1);
        } else {
            shape.angles[self.from] -= 1;
            shape.angles[self.to] += 1;
        }
    }
}

pub(super) struct Moves<'a> {
    rotations: &'a RotationSystem,
    stars: &'a Stars,
    faces: Faces,
    /// By dart: its place in the walk round its face.
    places: Vec<u32>,
    /// Whether a cycle leaves each face near where it came in. It then turns only a small part of
    /// the drawing.
    pub(super) stays_near: bool,
    may_be_wide: Vec<bool>,
    /// By face: the last search that reached it, and how.
    reached: Vec<(u32, Pass)>,
    searches: u32,
    queue: Vec<Face>,
    pub(super) random: Random,
    /// The cycle that was found last.
    pub(super) cycle: Vec<Pass>,
}

impl<'a> Moves<'a> {
    pub(super) fn new(
        rotations: &'a RotationSystem,
        stars: &'a Stars,
        shape: &Shape,
        progress: &mut Progress,
    ) -> Result<Self> {
        let faces = Faces::reporting(stars, progress)?;
        let mut places = vec![0; rotations.tail.len()];
        for face in faces.iter() {
            progress.tick(faces.walk(face).len())?;
            (0..).zip(faces.walk(face)).for_each(|(place, &dart)| places[dart] = place);
        }
        Ok(Self {
            places,
            stays_near: false,
            rotations,
            stars,
            may_be_wide: shape.wide_corners(rotations, stars),
            reached: vec![Default::default(); faces.count()],
            faces,
            searches: 0,
            queue: Vec::new(),
            random: Random::default(),
            cycle: Vec::new(),
        })
    }

    /// The passes out of the face left of a dart that keep the minimum, and that add no bend to an
    /// edge that has `most_bends`.
    pub(super) fn passes(
        &self,
        shape: &Shape,
        from: Dart,
        most_bends: u32,
    ) -> impl Iterator<Item = Pass> + use<'a> {
        let (step, turns) = (shape.step(from), shape.net_turns(from));
        let may_bend = turns > 0 || step < 0 && turns.unsigned_abs() < most_bends;
        let mut passes = [may_bend.then_some(Pass::across(from)), None, None, None];
        if shape.angles[from] > 1 {
            for (pass, &to) in passes[1..].iter_mut().zip(self.stars.of(self.rotations.tail[from]))
            {
                *pass = (to != from && self.may_be_wide[to]).then_some(Pass {
                    from,
                    to,
                    is_bend: false,
                });
            }
        }
        passes.into_iter().flatten()
    }

    /// Looks for a shortest cycle that starts with a pass, for as long as there is effort.
    pub(super) fn close(
        &mut self,
        shape: &Shape,
        first: Pass,
        most_bends: u32,
        effort: &mut Effort,
    ) -> bool {
        let (start, goal) = (self.faces.left[first.to], self.faces.left[first.from]);
        self.searches += 1;
        self.reached[start] = (self.searches, first);
        self.queue.clear();
        self.queue.push(start);
        let mut next = 0;
        while self.reached[goal].0 != self.searches {
            let Some(&face) = self.queue.get(next) else { return false };
            next += 1;
            let walk = self.faces.walk(face);
            let middle = match self.stays_near {
                true => self.places[self.reached[face].1.to] as usize,
                false => self.random.below(walk.len()),
            };
            let outward =
                |i: usize| if i.is_multiple_of(2) { i / 2 } else { walk.len() - i.div_ceil(2) };
            for dart in (0..walk.len()).map(|i| walk[(middle + outward(i)) % walk.len()]) {
                if !effort.afford(STEPS_PER_DART) {
                    return false;
                }
                for pass in self.passes(shape, dart, most_bends) {
                    let other = self.faces.left[pass.to];
                    if self.reached[other].0 != self.searches && !self.meets(pass, first) {
                        self.reached[other] = (self.searches, pass);
                        self.queue.push(other);
                    }
                }
                if self.reached[goal].0 == self.searches {
                    break;
                }
            }
        }
        self.cycle.clear();
        let mut face = goal;
        while face != start {
            self.cycle.push(self.reached[face].1);
            face = self.faces.left[self.reached[face].1.from];
        }
        self.cycle.push(first);
        true
    }

    /// Whether two passes use the same edge or vertex.
    fn meets(&self, a: Pass, b: Pass) -> bool {
        let tail = &self.rotations.tail;
        match (a.is_bend, b.is_bend) {
            (true, true) => a.from.edge() == b.from.edge(),
            (false, false) => tail[a.from] == tail[b.from],
            _ => false,
        }
    }
}
