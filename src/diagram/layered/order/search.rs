//! The search for an order.
//!
//! It is made for the *core*, which is what remains without the trees that hang from it. Those are
//! fitted in afterwards, so one more leaf leaves the search, and most of the picture, as it was.

use super::sift::Sifter;
use super::{Arrangement, Hints, IN_THE_WAY, OrderRules, PLAIN, Score, Tangle};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::diagram::layered::lattice::{ItemId, Lattice, Stuff};
use crate::diagram::layered::routing::Routing;
use crate::diagram::layered::sides::Seats;
use crate::diagram::layered::view::{DOWN, UP};
use crate::diagram::model::Diagram;

/// The steps for each item and hop that a descent may take whatever the effort, and warm rounds
/// with any effort at all.
const STEPS: u64 = 10_000;

const MOST_SWEEPS: usize = 8;
const WARM_ROUNDS: usize = 30;

/// New starts end after so many in a row that gained nothing: at least, for each crossing, at most.
/// These and the share of starts that owe nothing to the best order are tuned on North's graphs.
const PATIENCE: [i64; 3] = [8, 4, 60];
const FRESH_PERCENT: usize = 40;

type Scored = (Score, Arrangement);

/// Also returns roughly how many crossings the order has at least, or 0 if there are frames.
pub(in crate::diagram::layered) fn arrange(
    diagram: &Diagram,
    lattice: &Lattice,
    (seats, rules): (&Seats, &OrderRules),
    hints: Option<&Hints>,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<(Arrangement, u64)> {
    let whole =
        Tangle::new(diagram, lattice, seats, rules, &vec![false; lattice.items.len()], hints);
    progress.tick(lattice.items.len())?;
    let mut search = OrderSearch { tangle: &whole, random: Random::default(), progress };
    let (score, order) = match hints {
        Some(hints) => search.mend(whole.sketched(hints), 0, &mut whole.allowance())?,
        None => search.afresh(effort)?,
    };
    let crossings = if diagram.has_frames() { 0 } else { score.crossings / (PLAIN * PLAIN) };
    // An edge within a rank is charged for all that lies between its ends, and may yet go round it.
    let turning = lattice.routings.iter().filter(|&&it| it == Routing::Level || it.is_hairpin());
    let avoidable = turning.count() as i64 * lattice.items.len() as i64 * IN_THE_WAY[0] / PLAIN;
    Ok((order, (crossings - avoidable).max(0) as u64))
}

/// By item: whether it goes when leaves are taken away until none is left.
fn hanging(lattice: &Lattice, rules: &OrderRules) -> Vec<bool> {
    let neighbours = |item: ItemId| {
        [UP, DOWN].into_iter().flat_map(move |way| {
            lattice.fan(item, way).iter().map(move |&h| lattice.hops[h].items[way])
        })
    };
    let mut degrees: Vec<usize> = lattice.item_ids().map(|item| neighbours(item).count()).collect();
    let may_go = |item: ItemId| {
        let own = lattice.items[item];
        !matches!(own.stuff, Stuff::Wall(..))
            && rules.barriers(item).is_empty()
            && rules.partners(item).is_empty()
            && neighbours(item).all(|other| lattice.items[other].frame == own.frame)
    };
    let mut leaves: Vec<ItemId> = lattice.item_ids().filter(|&item| degrees[item] <= 1).collect();
    let mut is_hanging = vec![false; degrees.len()];
    while let Some(leaf) = leaves.pop() {
        if may_go(leaf) && !std::mem::replace(&mut is_hanging[leaf], true) {
            for other in neighbours(leaf) {
                degrees[other] -= 1;
                leaves.extend((degrees[other] == 1).then_some(other));
            }
        }
    }
    is_hanging
}

impl Tangle<'_> {
    fn allowance(&self) -> Effort {
        Effort::of_steps(STEPS * (self.items.len() + self.spokes.all().len() / 2) as u64)
    }
}

struct OrderSearch<'a, 'b> {
    tangle: &'a Tangle<'a>,
    random: Random,
    progress: &'a mut Progress<'b>,
}

impl OrderSearch<'_, '_> {
    fn afresh(&mut self, effort: &mut Effort) -> Result<Scored> {
        let (whole, lattice) = (self.tangle, self.tangle.lattice);
        let first = self.descend(whole.searched(None), DOWN, &mut whole.allowance())?;
        if first.0 == Score::default() || effort.is_spent() {
            return Ok(first);
        }
        let is_hanging = hanging(lattice, whole.rules);
        let core = Tangle::new(whole.diagram, lattice, whole.seats, whole.rules, &is_hanging, None);
        if core.loose.is_empty() {
            return self.improve(first, effort);
        }
        let mut inner =
            OrderSearch { tangle: &core, random: Random::default(), progress: self.progress };
        let start = inner.descend(core.searched(None), DOWN, &mut core.allowance())?;
        let (least, order) = inner.improve(start, effort)?;
        let across =
            lattice.item_ids().map(|item| (!is_hanging[item]).then(|| order.keys[item] as f64));
        let hints = Hints {
            across: across.collect(),
            vias: order.vias.iter().copied().map(Some).collect(),
            is_earlier_order: false,
        };
        let mut best = self.mend(whole.sketched(&hints), 0, &mut whole.allowance())?;
        self.tidy(&mut best, false)?;
        if first.0.crossings < best.0.crossings {
            best = first;
        }
        if best.0.crossings > least.crossings {
            self.warm(&mut best)?;
        }
        Ok(best)
    }

    /// Sweeps while that gains, and then sifts.
    fn descend(
        &mut self,
        mut order: Arrangement,
        first_way: usize,
        effort: &mut Effort,
    ) -> Result<Scored> {
        let tangle = self.tangle;
        let (mut best, mut failures) =
            ((tangle.score(&order, effort, self.progress)?, order.clone()), 0);
        for turn in 0..MOST_SWEEPS {
            if best.0 == Score::default() || failures == 2 {
                break;
            }
            tangle.sweep(
                &mut order,
                (first_way + turn) % 2,
                first_way == DOWN && turn < 2,
                effort,
                self.progress,
            )?;
            let score = tangle.score(&order, effort, self.progress)?;
            failures = if score < best.0 { 0 } else { failures + 1 };
            if score < best.0 {
                best = (score, order.clone());
            }
        }
        if best.0 == Score::default() { Ok(best) } else { self.mend(best.1, 0, effort) }
    }

    fn mend(&mut self, mut order: Arrangement, warm: usize, effort: &mut Effort) -> Result<Scored> {
        Sifter::new(self.tangle, &mut order, &mut self.random).sift(warm, effort, self.progress)?;
        Ok((self.tangle.score(&order, effort, self.progress)?, order))
    }

    /// Tries to lay children as listed, starting from the order or from its mirror image.
    fn tidy(&mut self, best: &mut Scored, is_mirrored: bool) -> Result<()> {
        let effort = &mut self.tangle.allowance();
        for way in [DOWN, UP] {
            if best.0 != Score::default() {
                let mut order =
                    if is_mirrored { self.tangle.mirrored(&best.1) } else { best.1.clone() };
                self.tangle.sweep(&mut order, way, true, effort, self.progress)?;
                keep_better(best, self.mend(order, 0, effort)?);
            }
        }
        Ok(())
    }

    fn warm(&mut self, best: &mut Scored) -> Result<()> {
        if best.0.crossings > 0 {
            let found = self.mend(best.1.clone(), WARM_ROUNDS, &mut self.tangle.allowance())?;
            keep_better(best, found);
        }
        Ok(())
    }

    fn improve(&mut self, mut best: Scored, effort: &mut Effort) -> Result<Scored> {
        let (tangle, mut failures) = (self.tangle, 0);
        self.warm(&mut best)?;
        let warmed = best.0;
        let patience = |score: Score| {
            (PATIENCE[0] + PATIENCE[1] * score.crossings / (PLAIN * PLAIN)).min(PATIENCE[2])
        };
        while best.0.crossings > 0 && !effort.is_spent() && failures < patience(best.0) {
            let way = self.random.below(2);
            let found = if self.random.below(100) < FRESH_PERCENT {
                let start = tangle.searched(Some(&mut self.random));
                self.descend(start, way, effort)?
            } else {
                let mut order = tangle.shaken(&best.1, &mut self.random);
                tangle.sweep(&mut order, way, false, effort, self.progress)?;
                self.mend(order, 0, effort)?
            };
            failures = if keep_better(&mut best, found) { 0 } else { failures + 1 };
        }
        if best.0 < warmed {
            self.warm(&mut best)?;
        }
        self.tidy(&mut best, false)?;
        self.tidy(&mut best, true)?;
        Ok(best)
    }
}

fn keep_better(best: &mut Scored, found: Scored) -> bool {
    let is_better = found.0 < best.0;
    if is_better {
        *best = found;
    }
    is_better
}
