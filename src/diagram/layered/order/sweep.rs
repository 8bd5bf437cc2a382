//! Row by row, what starts there goes to the barycentre of its neighbours in the row before. What
//! runs on keeps its order, and a frame moves as one: Forster, *Applying Crossing Reduction
//! Strategies to Layered Compound Graphs*.

use super::rules::level_out;
use super::start::KEY_STEP;
use super::{Arrangement, Tangle};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::{FastSort, LeanSort};
use crate::diagram::layered::lattice::{ItemId, Stuff};
use crate::diagram::layered::sides::SLOTS;
use crate::diagram::layered::view::DOWN;

/// An item of a row, or a frame with all that it has there.
#[derive(Clone, Copy, Default)]
struct Unit {
    item: ItemId,
    /// Its place among the units before the sort, and that of its frame. The row itself has 0.
    number: u32,
    parent: u32,
    /// Of the places of its neighbours.
    sum: f64,
    weight: f64,
    tie: u32,
}

impl Tangle<'_> {
    /// Ties keep their order, or take that of the input.
    pub(super) fn sweep(
        &self,
        order: &mut Arrangement,
        way: usize,
        as_listed: bool,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let (items, count) = (&self.lattice.items, self.lattice.names.len());
        let (mut places, head) = (vec![0.0; items.len()], items.len());
        // The new sequence, as a linked list.
        let mut next = vec![head; head + 1];
        let (mut units, mut open, mut firsts) = (Vec::new(), Vec::new(), Vec::new());
        let has_rules = !self.rules.arcs.is_empty() || !self.rules.ties.is_empty();
        let mut numbers = vec![0; if has_rules { head } else { 0 }];
        for row in (0..count).map(|step| if way == DOWN { step } else { count - 1 - step }) {
            let is_new = |item: ItemId| items[item].rows[1 - way] as usize == row;
            progress.tick(order.rows.of(row).len())?;
            units.clear();
            units.push(Unit::default());
            open.clear();
            open.push(0);
            for &item in order.rows.of(row) {
                let done = if matches!(items[item].stuff, Stuff::Wall(_, 1)) {
                    open.pop().expect("a frame's low wall comes first")
                } else {
                    let (number, parent) = (units.len() as u32, open[open.len() - 1] as u32);
                    let mut unit = Unit { item, number, parent, tie: u32::MAX, ..Unit::default() };
                    if is_new(item) {
                        self.weigh(&mut unit, order, 1 - way, &places);
                    }
                    units.push(unit);
                    if matches!(items[item].stuff, Stuff::Wall(..)) {
                        open.push(units.len() - 1);
                        continue;
                    }
                    units.len() - 1
                };
                if !is_new(item) {
                    (units[done].sum, units[done].weight) =
                        (places[units[done].item] + places[item], 2.0);
                }
                let Unit { parent, sum, weight, tie, .. } = units[done];
                let parent = &mut units[parent as usize];
                (parent.sum, parent.weight) = (parent.sum + sum, parent.weight + weight);
                parent.tie = parent.tie.min(tie);
            }
            self.place_units(&mut units, &mut numbers, as_listed, &is_new);
            units[1..].fast_sort_by(|a, b| {
                (a.parent.cmp(&b.parent).then(a.sum.total_cmp(&b.sum)))
                    .then((a.tie, a.number).cmp(&(b.tie, b.number)))
            });
            self.write(&units, &mut firsts, order.rows.of_mut(row));
            let mut before = head;
            for (place, &item) in order.rows.of(row).iter().enumerate() {
                places[item] = place as f64;
                if is_new(item) {
                    next[item.index()] = std::mem::replace(&mut next[before], item.index());
                }
                before = item.index();
            }
        }
        let mut item = next[head];
        for place in 1..=self.items.len() as i64 {
            (order.keys[item], item) = (place * KEY_STEP, next[item]);
        }
        effort.spend(12 * order.rows.all().len() as u64 + self.spokes.all().len() as u64);
        self.obey(order);
        self.choose_vias(order, &mut vec![false; head], progress).map(drop)
    }

    fn weigh(&self, unit: &mut Unit, order: &Arrangement, way: usize, places: &[f64]) {
        let row = self.lattice.items[unit.item].rows[way];
        for spoke in self.spokes.of(unit.item.index()) {
            if spoke.course as usize % 2 == way && spoke.course / 2 + 1 - way as u32 == row {
                let at =
                    places[spoke.far] + f64::from(self.slot(order, spoke.pins[1])) / SLOTS as f64;
                unit.sum += at * f64::from(spoke.weight);
                unit.weight += f64::from(spoke.weight);
                unit.tie = unit.tie.min(spoke.listed.unwrap_or(u32::MAX));
            }
        }
    }

    /// `units` are sorted, and `firsts` is room for where the contents of each start.
    fn write(&self, units: &[Unit], firsts: &mut Vec<usize>, row: &mut [ItemId]) {
        firsts.clear();
        firsts.resize(units.len(), units.len());
        (1..units.len()).rev().for_each(|at| firsts[units[at].parent as usize] = at);
        let (mut path, mut at, mut parent) = (Vec::new(), 1, 0);
        for cell in row {
            if let Some(unit) = units.get(at).filter(|unit| unit.parent == parent) {
                *cell = unit.item;
                if matches!(self.lattice.items[unit.item].stuff, Stuff::Wall(..)) {
                    path.push(at);
                    (at, parent) = (firsts[unit.number as usize], unit.number);
                    continue;
                }
            } else {
                at = path.pop().expect("a row ends with its last unit");
                (*cell, parent) = (self.lattice.walls[units[at].item][1], units[at].parent);
            }
            at += 1;
        }
    }

    /// Leaves the barycentres in `sum`. A unit without one goes with a node that it is tied to, or
    /// else follows the unit before it. `numbers` is room by item, if there are rules.
    fn place_units(
        &self,
        units: &mut [Unit],
        numbers: &mut [usize],
        as_listed: bool,
        is_new: &dyn Fn(ItemId) -> bool,
    ) {
        let ruled = if numbers.is_empty() { 0..0 } else { 1..units.len() };
        ruled.clone().for_each(|at| numbers[units[at].item] = at);
        for at in ruled.clone().chain(ruled.clone().rev()) {
            let partners = self.rules.partners(units[at].item).iter().map(|&it| units[numbers[it]]);
            if let Some(partner) = partners.into_iter().find(|partner| partner.weight > 0.0)
                && units[at].weight == 0.0
            {
                let Unit { sum, weight, tie, .. } = partner;
                units[at] = Unit { sum, weight, tie, ..units[at] };
            }
        }
        let mut last = vec![(f64::MIN, 0); units.len()];
        for unit in &mut units[1..] {
            let last = &mut last[unit.parent as usize];
            if unit.weight > 0.0 {
                *last = (unit.sum / unit.weight, if as_listed { unit.tie } else { 0 });
            }
            (unit.sum, unit.tie) = *last;
        }

        // What runs on must keep its order, so a rule on that is mended after the sweep.
        let (turn, mut arcs) = (|item: ItemId| self.rules.turn(item), Vec::new());
        for item in ruled.map(|at| units[at].item).filter(|&item| is_new(item)) {
            let later = self.rules.barriers(item).iter().filter(|&&it| turn(it) > turn(item));
            arcs.extend(later.filter(|&&it| is_new(it)).map(|&it| [numbers[item], numbers[it]]));
        }
        if arcs.is_empty() {
            return;
        }
        arcs.lean_sort_by_key(|arc| turn(units[arc[0]].item));
        let mut values: Vec<f64> = units.iter().map(|unit| unit.sum.max(-1.0)).collect();
        level_out(&mut values, &arcs);
        for &at in arcs.iter().flatten() {
            (units[at].sum, units[at].tie) = (values[at], turn(units[at].item));
        }
    }
}
