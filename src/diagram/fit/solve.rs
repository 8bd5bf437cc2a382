//! Distances between unknowns, some of which may have to give way.

use std::collections::BinaryHeap;

use super::unknowns::Mark;
use crate::base::arrays::MapEach;
use crate::base::digraph::cycles;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::exact::compact::{Separation, gathered};
use crate::flow::{self, Network, UNBOUNDED};

/// The steps, for each separation, after which looks no longer make room for themselves.
const PATIENCE: u64 = 20;

/// Of the separations on a cycle that is too long, the least firm gives way.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Firmness {
    /// Where a port would look best. It counts only until there is a flow to weigh it.
    Wish,
    /// Two neighbours in line. The more nearly they are so, the firmer.
    InLine(u8),
    /// Two edges on a side can be told apart.
    Apart,
    /// The only edge on a side leaves its middle.
    Centred,
    /// Left of, or above, in a sketch; and the least length of a jog.
    Order,
    /// An edge meets its box, on a side that has room for jogs.
    Padded,
    /// The same where the jog would run against the edge's course.
    Course,
    /// The same on a side that has no room yet.
    Port,
    /// The same for an edge that is to be straight.
    Straight,
    Hard,
}

#[derive(Clone, Copy)]
struct Constraint {
    low: u32,
    high: u32,
    gap: i64,
    firmness: Firmness,
}

pub(super) struct System {
    separations: Vec<Constraint>,
    is_kept: Vec<bool>,
    /// Distances that cost so much for each unit that they are missed by.
    wishes: Vec<(Constraint, i32)>,
    /// By unknown: what it costs to raise it by one.
    pull: Vec<i32>,
    pub(super) at: Vec<i64>,
}

impl System {
    /// No unknown will lie below its floor until the flow moves it.
    pub(super) fn new(floor: Vec<i64>) -> Self {
        let (separations, is_kept, wishes) = Default::default();
        Self { separations, is_kept, wishes, pull: vec![0; floor.len()], at: floor }
    }

    pub(super) fn value(&self, mark: Mark) -> i64 {
        self.at[mark.unknown as usize] + mark.offset
    }

    /// The number that the next separation will have.
    pub(super) fn count(&self) -> usize {
        self.separations.len()
    }

    pub(super) fn is_kept(&self, separation: usize) -> bool {
        self.is_kept[separation]
    }

    /// Whether all that is hard has been kept.
    pub(super) fn is_sound(&self) -> bool {
        self.separations
            .iter()
            .zip(&self.is_kept)
            .all(|(s, &is_kept)| is_kept || s.firmness < Firmness::Hard)
    }

    /// Asks that `high` lie at least `gap` above `low`.
    pub(super) fn separate(&mut self, low: Mark, high: Mark, gap: i64, firmness: Firmness) {
        let gap = gap + low.offset - high.offset;
        if low.unknown != high.unknown {
            self.separations.push(Constraint {
                low: low.unknown,
                high: high.unknown,
                gap,
                firmness,
            });
        }
    }

    pub(super) fn equate(&mut self, a: Mark, b: Mark, firmness: Firmness) {
        self.separate(a, b, 0, firmness);
        self.separate(b, a, 0, firmness);
    }

    pub(super) fn wish(&mut self, low: Mark, high: Mark, weight: i32) {
        let (gap, firmness) = (low.offset - high.offset, Firmness::Wish);
        self.wishes
            .push((Constraint { low: low.unknown, high: high.unknown, gap, firmness }, weight));
    }

    /// Charges for each unit by which `high` lies above `low`.
    pub(super) fn pull(&mut self, low: Mark, high: Mark, weight: i32) {
        self.pull[low.unknown as usize] -= weight;
        self.pull[high.unknown as usize] += weight;
    }

    /// Raises the unknowns, in this order, just enough to keep all separations that can be kept.
    ///
    /// Most separations follow the order, and then this is a longest path. One that goes against it
    /// raises unknowns that were done, by Dijkstra's method. If that comes round, there is a cycle.
    pub(super) fn satisfy(&mut self, order: &[u32], effort: &mut Effort) {
        let count = self.at.len();
        let mut rank = vec![0; count];
        order.iter().zip(0..).for_each(|(&unknown, place)| rank[unknown as usize] = place);
        let numbered = self.separations.iter().zip(0u32..);
        // Each is due at its later unknown, and there the ones that raise it come first.
        let due = numbered.clone().map(|(s, number)| {
            let [low, high]: [u32; 2] = [s.low, s.high].map_each(|end| rank[end as usize]);
            (if low < high { 2 * high } else { 2 * low + 1 }, number)
        });
        let due = Lists::new(2 * count, due);
        let leaving = Lists::new(count, numbered.map(|(s, number)| (s.low, number)));
        self.is_kept = vec![false; self.separations.len()];
        let mut search =
            Raise { cause: vec![0; count], log: Vec::new(), heap: BinaryHeap::new(), steps: 0 };
        let patience = PATIENCE * self.separations.len() as u64;
        for (step, separations) in due.iter().enumerate() {
            for &number in separations {
                let Constraint { low, high, gap, firmness } = self.separations[number as usize];
                self.is_kept[number as usize] = true;
                if step % 2 == 0 {
                    self.at[high as usize] =
                        self.at[high as usize].max(self.at[low as usize] + gap);
                    continue;
                }
                // Each may push all that lies beyond it, so those that are only for looks share a limit.
                if firmness <= Firmness::Order && search.steps > patience {
                    self.is_kept[number as usize] =
                        self.at[low as usize] + gap <= self.at[high as usize];
                    continue;
                }
                while let Some(cycle) = search.run(self, &leaving, number) {
                    let firmness = |at: u32| self.separations[at as usize].firmness;
                    let weakest =
                        cycle.iter().copied().min_by_key(|&at| (firmness(at), at != number));
                    for at in cycle {
                        let is_hasty = search.steps > patience && firmness(at) <= Firmness::Order;
                        self.is_kept[at as usize] &= Some(at) != weakest && !is_hasty;
                    }
                }
            }
        }
        effort.spend(search.steps + 4 * self.separations.len() as u64);
    }

    /// Makes the pulls cheap in nearly linear time, and the extent no larger. Unknowns that hold one
    /// another move as one. `highest` has the marks that may be the highest.
    pub(super) fn gather(&mut self, highest: &[Mark], progress: &mut Progress) -> Result<()> {
        let kept = self.separations.iter().zip(&self.is_kept).filter(|it| *it.1).map(|it| it.0);
        let count = self.at.len();
        let bodies = cycles(count, &kept.clone().map(|s| [s.low, s.high]).collect::<Vec<_>>());
        progress.report(0.3)?;
        let (mut lowest, mut pull) = (vec![i64::MAX; count], vec![0; count + 1]);
        for (unknown, &body) in bodies.iter().enumerate() {
            lowest[body as usize] = lowest[body as usize].min(self.at[unknown]);
            pull[body as usize] += self.pull[unknown];
        }
        self.at.iter_mut().zip(&bodies).for_each(|(at, &body)| *at -= lowest[body as usize]);
        let separation = |&Constraint { low, high, gap, .. }: &Constraint| {
            let [low, high] =
                [low, high].map_each(|it| (bodies[it as usize], self.at[it as usize]));
            Separation { low: low.0, high: high.0, gap: (gap + low.1 - high.1) as i32 }
        };
        let to_border = |&mark: &Mark| {
            let (low, gap) = (bodies[mark.unknown as usize], self.value(mark) as i32);
            Separation { low, high: count as u32, gap }
        };
        let separations = kept.map(separation).filter(|it| it.low != it.high);
        let separations = separations.chain(highest.iter().map(to_border)).collect();
        let lowest = gathered(&pull, separations, &mut progress.step(0.3, 1.0))?;
        self.at
            .iter_mut()
            .zip(bodies)
            .for_each(|(at, body)| *at += i64::from(lowest[body as usize]));
        Ok(())
    }

    /// Makes the pulls, the wishes and the extent as cheap as the effort allows. `outermost` has
    /// the marks that may be the lowest, and those that may be the highest.
    pub(super) fn optimize(
        &mut self,
        outermost: &[Vec<Mark>; 2],
        extent_weight: i32,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let mut network = Network::new(self.at.len());
        network.reserve_arcs(self.separations.len() + self.wishes.len());
        for Constraint { low, high, gap, .. } in self.binding() {
            network.add_arc(high, low, 0..=UNBOUNDED, -gap as i32);
        }
        for &(Constraint { low, high, gap, .. }, weight) in &self.wishes {
            network.add_arc(high, low, -weight..=weight, -gap as i32);
        }
        (0..).zip(&self.pull).for_each(|(unknown, &pull)| network.add_supply(unknown, pull));
        let borders = [network.add_node(-extent_weight), network.add_node(extent_weight)];
        for mark in &outermost[0] {
            network.add_arc(mark.unknown, borders[0], 0..=UNBOUNDED, mark.offset as i32);
        }
        for mark in &outermost[1] {
            network.add_arc(borders[1], mark.unknown, 0..=UNBOUNDED, -mark.offset as i32);
        }
        let values = |end: usize| outermost[end].iter().map(|&mark| self.value(mark));
        let borders = [values(0).min(), values(1).max()].map_each(|border| border.unwrap_or(0));
        let start = self.at.iter().copied().chain(borders);
        let mut potentials = flow::improve_potentials(&network, start, effort, progress)?;
        potentials.truncate(self.at.len());
        self.at = potentials;
        Ok(())
    }

    /// Moves some unknowns, one after another, as near to these values as the others allow.
    pub(super) fn nudge(&mut self, moves: &[(u32, i64)]) {
        if moves.is_empty() {
            return;
        }
        let binding: Vec<_> = self.binding().collect();
        let ends =
            binding.iter().zip(0u32..).flat_map(|(s, number)| [(s.low, number), (s.high, number)]);
        let incident = Lists::new(self.at.len(), ends);
        for &(unknown, mut value) in moves {
            for &number in incident.of(unknown as usize) {
                let Constraint { low, high, gap, .. } = binding[number as usize];
                value = match low == unknown {
                    true => value.min(self.at[high as usize] - gap),
                    false => value.max(self.at[low as usize] + gap),
                };
            }
            self.at[unknown as usize] = value;
        }
    }

    fn binding(&self) -> impl Iterator<Item = Constraint> {
        let all = self.separations.iter().zip(&self.is_kept);
        all.filter(|&(s, &is_kept)| is_kept && s.firmness > Firmness::Wish).map(|(&s, _)| s)
    }
}

struct Raise {
    /// By unknown: the separation that raised it last.
    cause: Vec<u32>,
    /// The old values, for taking a run back.
    log: Vec<(u32, i64)>,
    /// How far a separation is from being kept, and its number.
    heap: BinaryHeap<(i64, u32)>,
    steps: u64,
}

impl Raise {
    /// Makes room for one more separation, or returns the cycle that prevents it.
    fn run(&mut self, system: &mut System, leaving: &Lists<u32>, new: u32) -> Option<Vec<u32>> {
        let System { separations, is_kept, at, .. } = system;
        let lack = |number: u32, at: &[i64]| {
            let Constraint { low, high, gap, .. } = separations[number as usize];
            if is_kept[number as usize] { at[low as usize] + gap - at[high as usize] } else { 0 }
        };
        self.log.clear();
        self.heap.clear();
        self.heap.push((0, new));
        while let Some((_, number)) = self.heap.pop() {
            let (high, rise) = (separations[number as usize].high, lack(number, at));
            if rise <= 0 {
                continue;
            }
            self.cause[high as usize] = number;
            if high == separations[new as usize].low {
                self.log.iter().rev().for_each(|&(unknown, old)| at[unknown as usize] = old);
                let before = |&number: &u32| {
                    (number != new).then(|| self.cause[separations[number as usize].low as usize])
                };
                return Some(std::iter::successors(Some(number), before).collect());
            }
            self.log.push((high, at[high as usize]));
            at[high as usize] += rise;
            self.steps += 4 + leaving.of(high as usize).len() as u64;
            let onward = leaving.of(high as usize).iter().map(|&next| (lack(next, at), next));
            self.heap.extend(onward.filter(|&(lack, _)| lack > 0));
        }
        None
    }
}
