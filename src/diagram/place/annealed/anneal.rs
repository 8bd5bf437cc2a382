//! Simulated annealing of the items of a level. A move takes an item to other sites, or swaps two.

use super::level::{Level, on_lines, shifted};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::measure::crossing;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::diagram::model::{Bounds, touch};

/// The share of the crossings between straight lines that routes will have too.
const CROSSINGS_KEPT: f32 = 0.6;

/// The loss, in pitches, that the last moves accept.
const COLD: f32 = 0.1;

const STAGES: usize = 16;

/// More moves than so many for each item, times their number, gain nothing.
const MOVES_PER_PAIR: u64 = 60;

/// The steps of a move, of each tie that it prices, and how many pairs of ties one step compares.
const MOVE_STEPS: u64 = 12;
const TIE_STEPS: u64 = 3;
const PAIRS_PER_STEP: u64 = 6;

/// Crossings are priced once the effort pays for so many such moves for each item.
const MOVES_FOR_CROSSINGS: u64 = 30;

pub(super) fn anneal(
    level: &mut Level,
    temperature: f32,
    random: &mut Random,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<()> {
    let (items, ties) = (level.places.len() as u64, level.ties.len() as u64);
    if items < 2 || temperature == 0.0 {
        return Ok(());
    }
    let sweep_steps = 2 * ties * ties / PAIRS_PER_STEP;
    let counts_crossings = effort.left() >= MOVES_FOR_CROSSINGS * sweep_steps / 4;
    let crossing = crossing(level.diagram.density()) as f32;
    let mut annealer = Annealer {
        level,
        lines: Lines::default(),
        moved: Vec::new(),
        steps: 0,
        crossing: crossing * CROSSINGS_KEPT,
    };
    if counts_crossings {
        annealer.lines.0 = [(); 4].map_each(|()| vec![0.0; ties as usize]);
        (0..ties as u32).for_each(|tie| annealer.draw(tie));
    }
    for stage in 0..STAGES {
        let cooled = stage as f32 / (STAGES - 1) as f32;
        let temperature = COLD + (temperature - COLD) * (1.0 - cooled) * (1.0 - cooled);
        let (share, mut moves) = (effort.left() / (STAGES - stage) as u64, 0);
        annealer.level.gather();
        while annealer.steps < share && moves < MOVES_PER_PAIR * items * items / STAGES as u64 {
            annealer.try_a_move(temperature, share, random);
            moves += 1;
        }
        effort.spend(std::mem::take(&mut annealer.steps));
        progress.report(cooled.into())?;
    }
    Ok(())
}

/// By tie: its straight line, as the x and y of its start and of its way. Empty if unused.
#[derive(Default)]
struct Lines([Vec<f32>; 4]);

impl Lines {
    fn crossings(&self, tie: u32) -> u32 {
        let [xs, ys, dxs, dys] = &self.0;
        let [x, y, dx, dy] = self.0.each_ref().map_each(|values| values[tie as usize]);
        let crosses = |(((its_x, its_y), its_dx), its_dy): (((&f32, &f32), &f32), &f32)| {
            // Where each line meets the other, times the determinant, must lie strictly within it.
            let (ox, oy, det) = (its_x - x, its_y - y, dx * its_dy - dy * its_dx);
            let (mine, its) = (ox * its_dy - oy * its_dx, ox * dy - oy * dx);
            u32::from((mine * (det - mine) > 1e-4) & (its * (det - its) > 1e-4))
        };
        xs.iter().zip(ys).zip(dxs).zip(dys).map(crosses).sum()
    }
}

struct Annealer<'a, 'b, 'c> {
    level: &'a mut Level<'b, 'c>,
    lines: Lines,
    /// The ties of the items that are being moved.
    moved: Vec<u32>,
    steps: u64,
    crossing: f32,
}

impl Annealer<'_, '_, '_> {
    fn draw(&mut self, index: u32) {
        let (level, tie) = (&*self.level, &self.level.ties[index as usize]);
        let sites = level.ends(tie);
        let [from, to] = [0, 1].map_each(|end| {
            let ([low, high], exit) =
                (sites[end], level.estimator.exits[tie.edge.forward().index() + end]);
            [0, 1].map_each(|axis| {
                (low[axis] + high[axis]) as f32 + exit[axis] * (high[axis] - low[axis] + 1) as f32
            })
        });
        let line = [from[0], from[1], to[0] - from[0], to[1] - from[1]];
        self.lines
            .0
            .iter_mut()
            .zip(line)
            .for_each(|(values, value)| values[index as usize] = value);
    }

    fn try_a_move(&mut self, temperature: f32, most_steps: u64, random: &mut Random) {
        let item = random.below(self.level.places.len()) as u32;
        let (home, place) = (self.level.places[item as usize], self.propose(item, random));
        self.steps += MOVE_STEPS + self.level.effort(place);
        let Some(other) = self.displaced(item, place, random) else { return };
        let changes = [Some((item, home, place)), other];
        let changes = changes.iter().flatten();
        let sketched = changes.clone().map(|it| self.level.sketched.of(it.0 as usize).len() as u64);
        if sketched.sum::<u64>().saturating_sub(2) * self.level.field.effort() > most_steps {
            return;
        }
        self.moved.clear();
        self.moved.extend(changes.clone().flat_map(|change| self.level.tied.of(change.0 as usize)));
        let before = self.cost(changes.clone().map(|change| change.0));
        changes.clone().for_each(|&(item, _, new)| self.level.set_place(item, new));
        // The loss that is accepted falls off about exponentially.
        let luck = (1 + random.below(1023)) as f32 / 1024.0;
        let mut gain = before - self.cost(changes.clone().map(|change| change.0))
            + temperature * (1.0 - luck) / luck.sqrt();
        let has_lines =
            !self.lines.0[0].is_empty() && gain > -2.0 * self.crossing * self.moved.len() as f32;
        let mut is_redrawn = false;
        if has_lines {
            gain += self.crossings(f32::INFINITY);
            is_redrawn = gain > 0.0;
            if is_redrawn {
                self.redraw();
                gain -= self.crossings(gain);
            }
        }
        changes.clone().for_each(|&(item, old, _)| self.level.set_place(item, old));
        if gain > 0.0 {
            changes.clone().for_each(|change| self.level.lift(change.0));
            changes.for_each(|&(item, _, new)| self.level.put(item, new));
        } else if is_redrawn {
            self.redraw();
        }
    }

    fn redraw(&mut self) {
        (0..self.moved.len()).for_each(|index| self.draw(self.moved[index]));
        self.steps += TIE_STEPS * self.moved.len() as u64;
    }

    /// What the crossings of the moved ties cost, or enough to pass the limit.
    fn crossings(&mut self, limit: f32) -> f32 {
        let mut cost = 0.0;
        for &tie in &self.moved {
            cost += self.crossing * self.lines.crossings(tie) as f32;
            self.steps += 2 + self.level.ties.len() as u64 / PAIRS_PER_STEP;
            if cost > limit {
                break;
            }
        }
        cost
    }

    /// A step aside, or a place that puts one of its ties next to the other end.
    fn propose(&self, item: u32, random: &mut Random) -> Bounds {
        let (home, tied) = (self.level.places[item as usize], self.level.tied.of(item as usize));
        let reach = [1, 1, 2, 3][random.below(4)];
        let mut by = [(); 2].map_each(|()| random.below(2 * reach + 1) as i64 - reach as i64);
        if let Some(&tie) = tied.get(random.below(2 * tied.len())) {
            let tie = &self.level.ties[tie as usize];
            let (mut ends, axis) = (self.level.ends(tie), random.below(2));
            if tie.items[0] != Some(item) {
                ends.reverse();
            }
            let its = tie.items.into_iter().flatten().find(|&other| other != item);
            let its = its.map_or(ends[1], |other| self.level.places[other as usize]);
            by[axis] += if by[axis] > 0 {
                its[1][axis] - home[0][axis]
            } else {
                its[0][axis] - home[1][axis]
            };
            let end = random.below(2);
            by[1 - axis] = ends[1][end][1 - axis] - ends[0][end][1 - axis]
                + by[1 - axis] * random.below(2) as i64;
        }
        shifted(home, by)
    }

    /// `None` if the item cannot go there. Else the one item that makes way, with its old and new place.
    fn displaced(
        &self,
        item: u32,
        place: Bounds,
        random: &mut Random,
    ) -> Option<Option<(u32, Bounds, Bounds)>> {
        let (level, home) = (&*self.level, self.level.places[item as usize]);
        let mut others = level.occupants(place).filter(|&other| other != item);
        if place == home || !level.is_within(place) {
            return None;
        }
        let Some(other) = others.next() else { return Some(None) };
        let (old, corner) = (level.places[other as usize], [(); 2].map_each(|()| random.below(2)));
        let new = shifted(
            old,
            [0, 1].map_each(|axis| home[corner[axis]][axis] - old[corner[axis]][axis]),
        );
        let is_free = others.all(|third| third == other)
            && !touch(new, place)
            && level.is_within(new)
            && level.occupants(new).all(|third| third == item || third == other);
        is_free.then_some(Some((other, old, new)))
    }

    /// Of these items and the moved ties, without crossings.
    fn cost(&mut self, items: impl Iterator<Item = u32>) -> f32 {
        let level = &*self.level;
        let ties = self.moved.iter().map(|&tie| &level.ties[tie as usize]);
        let mut cost = ties.map(|tie| level.estimator.cost(tie.edge, level.ends(tie))).sum::<f32>();
        self.steps += TIE_STEPS * self.moved.len() as u64;
        for item in items.map(|item| item as usize) {
            let place = level.places[item];
            let middle = |sites: Bounds, axis: usize| {
                on_lines(sites).iter().map(|corner| corner[axis]).sum()
            };
            let weight = (level.diagram.nodes[level.nodes[item]].nest.len() as f32).sqrt();
            for axis in [0, 1] {
                cost += weight * level.field.pull(level.nodes[item], axis, middle(place, axis));
                for &(node, sites) in level.sketched.of(item) {
                    cost +=
                        level.field.disorder(node, axis, middle(shifted(sites, place[0]), axis));
                    self.steps += level.field.effort();
                }
            }
        }
        cost
    }
}
