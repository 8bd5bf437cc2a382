//! Tracks for the hops between two rows: Sander, *Layout of Directed Hypergraphs with Orthogonal
//! Hyperedges*. The hops of a net share a *run*, and runs lie in the order that crosses least.

mod doglegs;

use std::collections::BTreeSet;

use super::columns::Strip;
use super::lattice::{Hop, HopId, ItemId};
use super::view::{DOWN, UP};
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::graph::Edge;
use doglegs::add_doglegs;

/// A run is compared with at most so many others for each of its hops.
const RANGE: usize = 64;

/// The weight of an order without which two lines would overlap.
const NEEDED: usize = usize::MAX;

/// A straight hop has no use for its track.
#[derive(Clone, Copy, Default)]
pub(super) struct HopTrack {
    pub(super) track: u32,
    /// The column in which it goes on to a second track, and that track.
    pub(super) dogleg: Option<(i64, u32)>,
}

pub(super) struct Tracks {
    /// By hop.
    pub(super) of: Vec<HopTrack>,
    /// By channel.
    pub(super) counts: Vec<u32>,
    /// Walls, each with a flank, beside which a dogleg lacked a column. Then the tracks are of no use.
    pub(super) cramped: Vec<(ItemId, usize)>,
}

/// A hop, or a half of one with a dogleg.
#[derive(Clone, Copy)]
struct Sidestep {
    /// The same for all that share a run.
    net: (u32, i64),
    /// The x at the top and at the bottom.
    ends: [i64; 2],
    hop: HopId,
    /// The hairpin of which it is a leg. That must not cross itself.
    hairpin: Option<Edge>,
    /// It has no lower end.
    is_turn: bool,
    is_second: bool,
}

/// The runs of a channel, from left to right.
struct Runways<'a> {
    runs: Vec<([i64; 2], &'a [Sidestep])>,
    /// By twice a run, plus an end: ascending.
    ends: Lists<i64>,
}

pub(super) fn tracks(strip: &Strip, x: &[i64], progress: &mut Progress) -> Result<Tracks> {
    let (lattice, gap) = (strip.lattice, strip.diagram.parameters.gaps.edges);
    let of = vec![HopTrack::default(); lattice.hops.len()];
    let mut tracks = Tracks { of, counts: vec![0; lattice.names.len()], cramped: Vec::new() };
    let mut steps = Vec::new();
    for (channel, hops) in lattice.channels.iter().enumerate() {
        progress.tick(hops.len())?;
        let step = |&id: &HopId| {
            let hop @ &Hop { edge, is_turn, .. } = &lattice.hops[id];
            let (link, ends) = (&strip.diagram.links[edge], strip.ends(hop, x));
            let hairpin = lattice.routings[edge].is_hairpin().then_some(edge);
            let is_level = hairpin.is_some() && !strip.diagram.is_loop(edge);
            let run = match is_turn {
                true => i64::MAX - i64::from(edge.0),
                false if link.is_shared && !is_level => i64::MIN,
                false => i64::MIN + 1 + i64::from(id.0),
            };
            let ends = if is_turn { [ends[UP]; 2] } else { ends };
            Sidestep { net: (link.net, run), ends, hop: id, hairpin, is_turn, is_second: false }
        };
        steps.clear();
        steps.extend(hops.iter().map(step).filter(|it| it.is_turn || it.ends[UP] != it.ends[DOWN]));
        // The halves of a dogleg are on no circle, so the second turn is the last.
        while !steps.is_empty() {
            steps.lean_sort_by_key(|step| step.net);
            let runways = Runways::new(&steps);
            progress.tick(steps.len())?;
            let above = runways.above(gap);
            progress.tick(steps.len())?;
            let (order, circling) = runways.sort(&above);
            if circling.is_empty() {
                tracks.counts[channel] = runways.assign(&order, &above, &mut tracks.of);
                break;
            }
            let nets: Vec<_> = circling.iter().map(|&run| runways.runs[run].1[0].net).collect();
            if !add_doglegs(strip, x, channel as u32, &nets, &mut steps, &mut tracks) {
                break;
            }
        }
    }
    Ok(tracks)
}

impl<'a> Runways<'a> {
    fn new(steps: &'a [Sidestep]) -> Self {
        let span = |run: &[Sidestep]| {
            let ends = run.iter().flat_map(|step| step.ends);
            ends.fold([i64::MAX, i64::MIN], |[low, high], at| [low.min(at), high.max(at)])
        };
        let mut runs: Vec<_> =
            steps.chunk_by(|a, b| a.net == b.net).map(|run| (span(run), run)).collect();
        runs.lean_sort_by_key(|run| run.0);
        let mut ends = Vec::new();
        for (number, run) in (0..).zip(&runs) {
            ends.extend(run.1.iter().map(|step| (2 * number, step.ends[UP])));
            let onward = run.1.iter().filter(|step| !step.is_turn);
            ends.extend(onward.map(|step| (2 * number + 1, step.ends[DOWN])));
        }
        ends.lean_sort();
        ends.dedup();
        Self { ends: Lists::new(2 * runs.len(), ends.iter().copied()), runs }
    }

    /// By run: those that should lie above it, each with the crossings that this saves.
    fn above(&self, gap: i64) -> Lists<(usize, usize)> {
        let within = |run: usize, end: usize, [low, high]: [i64; 2]| {
            let ends = self.ends.of(2 * run + end);
            ends.partition_point(|&at| at <= high) - ends.partition_point(|&at| at < low)
        };
        let crossings = |upper: usize, lower: usize| {
            within(upper, DOWN, self.runs[lower].0) + within(lower, UP, self.runs[upper].0)
        };
        let (mut arcs, mut bottoms) = (Vec::new(), Vec::new());
        for (one, &([_, high], steps)) in self.runs.iter().enumerate() {
            let later = (one + 1..self.runs.len()).take(RANGE * steps.len());
            for other in later.take_while(|&other| self.runs[other].0[0] <= high) {
                let [first, second] = [crossings(one, other), crossings(other, one)];
                let [upper, lower] = if first < second { [one, other] } else { [other, one] };
                arcs.extend(
                    (first != second).then(|| (lower as u32, (upper, first.abs_diff(second)))),
                );
            }
            bottoms.extend(self.ends.of(2 * one + DOWN).iter().map(|&at| (at, one)));
        }
        let lone = self.runs.iter().enumerate().filter(|run| run.1.1.len() == 1);
        let mut legs: Vec<_> = lone
            .filter_map(|(run, &(_, steps))| Some((steps[0].hairpin?, steps[0].hop, run)))
            .collect();
        legs.lean_sort();
        for same in legs.chunk_by(|a, b| a.0 == b.0) {
            for (upper, lower) in same.iter().flat_map(|a| same.iter().map(move |b| (a, b))) {
                if upper.1 != lower.1 && crossings(upper.2, lower.2) < crossings(lower.2, upper.2) {
                    arcs.push((lower.2 as u32, (upper.2, NEEDED)));
                }
            }
        }
        bottoms.lean_sort();
        for upper in 0..self.runs.len() {
            for &at in self.ends.of(2 * upper + UP) {
                let near = bottoms[bottoms.partition_point(|bottom| bottom.0 <= at - gap)..].iter();
                let near = near
                    .take_while(|bottom| bottom.0 < at + gap)
                    .filter(|bottom| bottom.1 != upper);
                let near =
                    near.filter(|bottom| (bottom.0 - at).abs() < self.crowding(upper, bottom.1));
                // But for the first half of a dogleg, which leads to the second.
                arcs.extend(near.map(|bottom| match self.runs[upper].1[0].is_second {
                    true => (upper as u32, (bottom.1, NEEDED)),
                    false => (bottom.1 as u32, (upper, NEEDED)),
                }));
            }
        }
        Lists::new(self.runs.len(), arcs.iter().copied())
    }

    /// Two hops that start or end closer than the gap, at one node, may pass as close here.
    fn crowding(&self, one: usize, other: usize) -> i64 {
        let ([one], [other]) = (self.runs[one].1, self.runs[other].1) else { return i64::MAX };
        let apart = [UP, DOWN].into_iter().map(|end| (one.ends[end] - other.ends[end]).abs());
        apart.filter(|&apart| apart > 0).min().unwrap_or(i64::MAX)
    }

    /// From the top down, by a depth-first search that drops the lightest arc of each circle. Also
    /// returns the runs that need a dogleg since all arcs of a circle were needed.
    fn sort(&self, above: &Lists<(usize, usize)>) -> (Vec<usize>, Vec<usize>) {
        let count = self.runs.len();
        let (mut order, mut circling) = (Vec::with_capacity(count), Vec::new());
        // By run: its next arc, and its place on the path.
        let (mut next, mut places, mut is_done) =
            (vec![0; count], vec![None; count], vec![false; count]);
        let mut path = Vec::new();
        for root in 0..count {
            path.extend((!is_done[root]).then_some(root));
            while let Some(&run) = path.last() {
                places[run] = Some(path.len() - 1);
                let Some(&(upper, _)) = above.of(run).get(next[run]) else {
                    (is_done[run], places[run]) = (true, None);
                    order.extend(path.pop());
                    continue;
                };
                match places[upper] {
                    _ if is_done[upper] => next[run] += 1,
                    None => path.push(upper),
                    Some(start) => {
                        let weight = |at: &usize| {
                            (above.of(path[*at])[next[path[*at]]].1, self.runs[path[*at]].1.len())
                        };
                        let lightest =
                            (start..path.len()).rev().min_by_key(weight).unwrap_or(start);
                        circling.extend((weight(&lightest).0 == NEEDED).then_some(path[lightest]));
                        next[path[lightest]] += 1;
                        path.drain(lightest + 1..).for_each(|run| places[run] = None);
                    }
                }
            }
        }
        (order, circling)
    }

    /// Fills one track after another with runs that have none left to wait for, first those that the
    /// longest chain waits for. Returns how many tracks there are.
    fn assign(&self, order: &[usize], above: &Lists<(usize, usize)>, of: &mut [HopTrack]) -> u32 {
        let count = order.len();
        let (mut turns, mut chains, mut waiting) = (vec![0; count], vec![0; count], vec![0; count]);
        order.iter().enumerate().for_each(|(turn, &run)| turns[run] = turn);
        let mut kept = Vec::new();
        for &run in order.iter().rev() {
            for &(upper, _) in above.of(run).iter().filter(|arc| turns[arc.0] < turns[run]) {
                (chains[upper], waiting[run]) =
                    (chains[upper].max(chains[run] + 1), waiting[run] + 1);
                kept.push((upper as u32, run));
            }
        }
        let below = Lists::new(count, kept.iter().copied());
        let mut ready: Vec<usize> = (0..count).filter(|&run| waiting[run] == 0).collect();
        let (mut track, mut taken) = (0, BTreeSet::new());
        while !ready.is_empty() {
            ready.lean_sort_by_key(|&run| (-chains[run], run));
            taken.clear();
            for run in std::mem::take(&mut ready) {
                // Spans on a track are apart, so their ends alternate.
                let [low, high] = self.runs[run].0;
                if taken
                    .range(2 * low..)
                    .next()
                    .is_some_and(|&end: &i64| end & 1 == 1 || end <= 2 * high)
                {
                    ready.push(run);
                    continue;
                }
                taken.extend([2 * low, 2 * high + 1]);
                for step in self.runs[run].1 {
                    match step.is_second {
                        true => of[step.hop].dogleg = Some((step.ends[UP], track)),
                        false => of[step.hop].track = track,
                    }
                }
                for &lower in below.of(run) {
                    waiting[lower] -= 1;
                    ready.extend((waiting[lower] == 0).then_some(lower));
                }
            }
            track += 1;
        }
        track
    }
}
