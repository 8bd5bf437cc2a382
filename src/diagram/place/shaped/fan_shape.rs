//! A shape for any degree, with a heading for each dart.

use crate::base::heading::Heading;
use crate::drawing::Method;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Shape;
use crate::graph::{Dart, Stars};

#[derive(Clone)]
pub(super) struct FanShape {
    /// By dart: the angle on its left, from 0 to 4.
    pub(super) angles: Vec<u8>,
    /// By dart: the turn by which it leaves a fan, 1 to the right, -1 to the left or 0.
    pub(super) fans: Vec<i8>,
    /// By edge: its other right turns less its left turns.
    pub(super) turns: Vec<i32>,
    /// By dart. Empty until the shape is [oriented](Self::orient).
    pub(super) headings: Vec<Heading>,
    pub(super) method: Method,
}

impl From<&Shape> for FanShape {
    fn from(shape: &Shape) -> Self {
        Self {
            angles: shape.angles.clone(),
            fans: vec![0; shape.angles.len()],
            turns: shape.turns.iter().map(|turns| turns.net()).collect(),
            headings: Vec::new(),
            method: shape.method,
        }
    }
}

impl FanShape {
    /// Right turns less left turns along a dart, those in fans included.
    pub(super) fn all_turns(&self, dart: Dart) -> i32 {
        let turns = self.turns[dart.edge()] * if dart.is_forward() { 1 } else { -1 };
        i32::from(self.fans[dart]) + turns - i32::from(self.fans[dart.twin()])
    }

    /// The darts of a vertex, given clockwise, as one fan for each side that has any.
    pub(super) fn sides(&self, star: &[Dart]) -> Vec<Vec<Dart>> {
        let first = star.iter().position(|&dart| self.angles[dart] > 0).unwrap_or(0);
        let star = [&star[first..], &star[..first]].concat();
        star.chunk_by(|_, &next| self.angles[next] == 0).map(<[Dart]>::to_vec).collect()
    }

    /// Gives each component the way up at which `cost`, summed over its darts and their headings,
    /// is least. Of equals it takes the one in which its outer dart has the heading in `usual`.
    pub(super) fn orient(
        &mut self,
        plane: &PlaneGraph,
        stars: &Stars,
        usual: &[Heading],
        cost: &dyn Fn(Dart, Heading) -> u64,
    ) {
        let rotations = &*plane.rotations;
        let mut is_reached = vec![false; rotations.vertex_count()];
        self.headings = vec![Heading::EAST; rotations.tail.len()];
        for (index, &first) in plane.outer.iter().enumerate() {
            let (mut entries, mut darts) =
                (vec![(first, usual.get(index).copied().unwrap_or(Heading::EAST))], Vec::new());
            is_reached[rotations.tail[first]] = true;
            while let Some((entry, heading)) = entries.pop() {
                let star = stars.of(rotations.tail[entry]);
                let mut heading = heading.turned(-i32::from(self.angles[entry]));
                for &dart in
                    star.iter().cycle().skip(rotations.rank[entry] as usize).take(star.len())
                {
                    heading = heading.turned(self.angles[dart].into());
                    self.headings[dart] = heading;
                    darts.push(dart);
                    if !std::mem::replace(&mut is_reached[rotations.head(dart)], true) {
                        entries.push((dart.twin(), heading.turned(self.all_turns(dart) + 2)));
                    }
                }
            }
            let total = |&turns: &i32| {
                darts.iter().map(|&d| cost(d, self.headings[d].turned(turns))).sum::<u64>()
            };
            let turns = (0..4).min_by_key(total).unwrap_or(0);
            darts.iter().for_each(|&dart| self.headings[dart] = self.headings[dart].turned(turns));
        }
    }

    pub(super) fn bend(&mut self, dart: Dart, right_turns: i32) {
        self.turns[dart.edge()] += if dart.is_forward() { right_turns } else { -right_turns };
    }
}
