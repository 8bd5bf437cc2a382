//! The cycles that force the bends: the borders between the levels of the certificate.
//!
//! An optimal shape gives each vertex's spare angles to its highest face, and bends an edge only
//! towards its higher side. So along a border all vertices already do their best, and the bends on it
//! are exactly the corners that are still missing.

use super::Cycle;
use crate::base::sort::LeanSort;
use crate::exact::shape::Shape;
use crate::graph::{Dart, RotationSystem, Stars};

struct Borders<'a> {
    rotations: &'a RotationSystem,
    stars: Stars,
    shape: &'a Shape,
}

/// The cycles with bends, those with the most first.
pub(super) fn cycles(rotations: &RotationSystem, shape: &Shape) -> Vec<Cycle> {
    let borders = Borders { rotations, stars: rotations.stars(), shape };
    let mut is_walked = vec![false; rotations.edge_count()];
    // By vertex: where the path leaves it.
    let mut place = vec![None; rotations.vertex_count()];
    let (mut cycles, mut path) = (Vec::new(), Vec::new());
    for mut dart in rotations.darts().filter(|&dart| shape.step(dart) > 0) {
        while !std::mem::replace(&mut is_walked[dart.edge()], true) {
            place[rotations.tail[dart]] = Some(path.len());
            path.push(dart);
            // A border can touch itself; each time it does, a simple cycle is split off.
            if let Some(start) = place[rotations.head(dart)] {
                path[start..].iter().for_each(|&dart| place[rotations.tail[dart]] = None);
                cycles.extend(borders.cycle(&path[start..]));
                path.truncate(start);
            }
            dart = borders.next(dart);
        }
    }
    cycles.lean_sort_by_key(|cycle| std::cmp::Reverse(cycle.bends));
    cycles
}

impl Borders<'_> {
    /// The darts at the head of a dart, clockwise, ending with its twin.
    fn onward(&self, dart: Dart) -> impl Iterator<Item = Dart> {
        let (star, rank) =
            (self.stars.of(self.rotations.head(dart)), self.rotations.rank[dart.twin()] as usize);
        star[rank + 1..].iter().chain(&star[..=rank]).copied()
    }

    /// The dart that goes on with the same level on its left.
    fn next(&self, dart: Dart) -> Dart {
        let mut fallen = 0;
        let has_fallen = |&next: &Dart| {
            fallen += self.shape.step(next);
            fallen > 0
        };
        self.onward(dart).find(has_fallen).expect("the levels around a vertex close up")
    }

    fn cycle(&self, darts: &[Dart]) -> Option<Cycle> {
        let bends = darts.iter().map(|dart| u64::from(self.shape.turns[dart.edge()].count())).sum();
        let right_turns = |(&dart, &next): (&Dart, &Dart)| {
            let passed = self.onward(dart).take_while(|&other| other != next).chain([next]);
            self.shape.net_turns(dart)
                + passed.map(|d| i32::from(self.shape.angles[d])).sum::<i32>()
                - 2
        };
        // With the higher side on the left, a counterclockwise cycle has it inside.
        let reflex =
            darts.iter().zip(darts.iter().cycle().skip(1)).map(right_turns).sum::<i32>() < 0;
        let clockwise: Vec<Dart> =
            if reflex { darts.iter().rev().map(|d| d.twin()).collect() } else { darts.to_vec() };
        (bends > 0).then(|| Cycle {
            vertices: clockwise.iter().map(|&dart| self.rotations.tail[dart].0).collect(),
            edges: clockwise.iter().map(|dart| dart.edge().0).collect(),
            bends,
            reflex,
        })
    }
}
