//! A shape for any degree, with a heading for each dart.

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::drawing::Method;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Shape;
use crate::graph::{Dart, Stars};

/// What it costs, in bends, if a dart cannot have its port and is left to the router.
const MISSED: u32 = 8;

/// The darts of a vertex that are tried as the first on its top side.
const STARTS: usize = 16;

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

    /// Bends the darts of a vertex, given clockwise, round to sides that `allows` them, as few as
    /// will do. Two should follow each other on a side only if `may_follow` says so. Where their
    /// order rules that out, as few as possible miss it.
    pub(super) fn turn_to_sides(
        &mut self,
        star: &[Dart],
        allows: impl Fn(Dart, Heading) -> bool,
        may_follow: impl Fn([Dart; 2], Heading) -> bool,
    ) {
        let cheapest = |first: usize| {
            let (mut darts, mut paths) = (star[first..].iter().chain(&star[..first]), Vec::new());
            let miss = |dart: Dart, side: Heading| {
                [0, 1, 2, 1][usize::from(self.headings[dart].turns_to(side))]
                    + MISSED * u32::from(!allows(dart, side))
            };
            let mut before = *darts.next()?;
            // By side: the least cost with the last dart there.
            let mut costs: [u32; 4] = Heading::ALL.map_each(|side| miss(before, side));
            for &dart in darts {
                let sources = Heading::ALL.map_each(|side| {
                    let (at, clash) = (side.index(), u32::from(!may_follow([before, dart], side)));
                    (0..at)
                        .map(|from| (costs[from], from))
                        .fold((costs[at] + MISSED * clash, at), Ord::min)
                });
                costs = Heading::ALL.map_each(|side| sources[side.index()].0 + miss(dart, side));
                paths.push(sources.map_each(|(_, from)| from));
                before = dart;
            }
            let (cost, last) = (0..4).map(|side| (costs[side], side)).min()?;
            let mut sides = vec![last];
            paths.iter().rev().for_each(|from| sides.push(from[sides[sides.len() - 1]]));
            sides.reverse();
            Some((cost, first, sides))
        };
        // Nothing is gained by starting between two darts that are alike.
        let differs = |&index: &usize| {
            let pair = [star[(index + star.len() - 1) % star.len()], star[index]];
            let differs = |side| match pair.map_each(|dart| allows(dart, side)) {
                [true, true] => !may_follow(pair, side),
                [first, second] => first != second,
            };
            star.len() <= STARTS
                || self.angles[pair[1]] > 0
                || Heading::ALL.into_iter().any(differs)
        };
        let starts = (0..star.len()).filter(differs).take(STARTS);
        let Some((_, first, sides)) = starts.filter_map(cheapest).min() else { return };
        let darts: Vec<Dart> = star[first..].iter().chain(&star[..first]).copied().collect();
        // Headings are counted on past a full turn, so that no dart swings past its neighbour.
        let mut old = self.headings[darts[0]].index() as i32 - i32::from(self.angles[darts[0]]);
        let mut swings = Vec::new();
        for (&dart, &side) in darts.iter().zip(&sides) {
            old += i32::from(self.angles[dart]);
            swings.push(side as i32 - old);
        }
        let laps = (swings.iter().sum::<i32>() + 2 * darts.len() as i32)
            .div_euclid(4 * darts.len() as i32);
        for (index, &dart) in darts.iter().enumerate() {
            let before = if index == 0 {
                sides[sides.len() - 1] as i32 - 4
            } else {
                sides[index - 1] as i32
            };
            (self.headings[dart], self.angles[dart]) =
                (Heading::ALL[sides[index]], (sides[index] as i32 - before) as u8);
            self.bend(dart, 4 * laps - swings[index]);
        }
        let headings: Vec<_> = darts.into_iter().zip(sides).collect();
        for fan in headings.chunk_by(|a, b| a.1 == b.1) {
            let straight = fan
                .iter()
                .take_while(|(dart, _)| self.all_turns(*dart) < 0)
                .count()
                .min(fan.len() - 1);
            for (index, &(dart, _)) in fan.iter().enumerate() {
                let turn = index.cmp(&straight) as i8;
                self.bend(dart, i32::from(self.fans[dart] - turn));
                self.fans[dart] = turn;
            }
        }
    }

    pub(super) fn bend(&mut self, dart: Dart, right_turns: i32) {
        self.turns[dart.edge()] += if dart.is_forward() { right_turns } else { -right_turns };
    }
}
