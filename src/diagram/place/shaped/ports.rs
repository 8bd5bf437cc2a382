//! A shape knows no sides. Once it has its way up, darts bend round to those of their ports.

use super::FanShape;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::demands::{LEAST_FAN, Sides};
use crate::graph::{Dart, Stars};

/// What it costs, in bends, if a dart cannot have its port and is left to the router.
const MISSED: u32 = 8;

/// The darts of a vertex that are tried as the first on its top side.
const STARTS: usize = 16;

/// `own` has, by dart, the dart of the diagram that it starts. Returns those that miss their sides.
pub(super) fn turn_to_ports(
    diagram: &Diagram,
    stars: &Stars,
    own: &[Option<Dart>],
    shape: &mut FanShape,
) -> Vec<Dart> {
    let end = |dart: Dart| own[dart].map(|own| diagram.ends[own]);
    let mut sides: Vec<Sides> =
        own.iter().map(|it| it.map_or(Sides::ANY, |it| diagram.ends[it].sides)).collect();
    let mut missed = Vec::new();
    for star in diagram.graph.vertices().map(|node| stars.of(node)) {
        let merged = star
            .iter()
            .filter_map(|&dart| Some((end(dart).filter(|it| it.is_merged)?.terminal, dart)));
        let mut merged: Vec<_> = merged.collect();
        merged.lean_sort();
        // With a side for each of its edges, a fan would not be merged at all.
        for fan in merged.chunk_by(|a, b| a.0 == b.0) {
            let mut busiest = Heading::ALL.to_vec();
            busiest.retain(|&side| sides[fan[0].1].has(side));
            busiest.lean_sort_by_key(|&side| {
                fan.iter().filter(|it| shape.headings[it.1] != side).count()
            });
            let kept = busiest.iter().take((fan.len() / LEAST_FAN).max(1));
            let kept = Sides(kept.map(|&side| Sides::only(side).0).sum());
            fan.iter().for_each(|it| sides[it.1] = kept);
        }
        let is_bound = |&dart: &Dart| {
            sides[dart] != Sides::ANY || end(dart).is_some_and(|it| it.order.is_some())
        };
        if !star.iter().any(is_bound) {
            continue;
        }
        let may_follow = |mut darts: [Dart; 2], side: Heading| {
            darts.rotate_left(side.index() / 2);
            own[darts[0]].zip(own[darts[1]]).is_none_or(|(low, high)| {
                diagram.may_precede([low, high]) || diagram.share_a_port([low, high])
            })
        };
        shape.turn_to_sides(star, |dart, side| sides[dart].has(side), may_follow);
        let astray = star.iter().filter(|&&dart| !sides[dart].has(shape.headings[dart]));
        missed.extend(astray.filter_map(|&dart| own[dart]));
    }
    missed
}

impl FanShape {
    /// Bends the darts of a vertex, given clockwise, round to sides that `allows` them, as few as
    /// will do. Two should follow each other on a side only if `may_follow` says so. Where their
    /// order rules that out, as few as possible miss it.
    fn turn_to_sides(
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
}
