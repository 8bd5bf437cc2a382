//! Orders to start from.

use super::rules::level_out;
use super::{Arrangement, Hints, Tangle};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::random::Random;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{ItemId, Stuff};
use crate::graph::Vertex;

/// Between two keys, which leaves sifting room to put items between them.
pub(in crate::diagram::layered) const KEY_STEP: i64 = 1 << 30;

impl Tangle<'_> {
    /// As a depth-first search meets the items: in the order of the input, or at random. That keeps
    /// what hangs together close together.
    pub(super) fn searched(&self, mut random: Option<&mut Random>) -> Arrangement {
        let lattice = self.lattice;
        let mut roots = self.items.clone();
        let mut vias = vec![1; lattice.pins.len()];
        match &mut random {
            Some(random) => {
                random.shuffle(&mut roots);
                self.roundabout.iter().for_each(|&pin| vias[pin] = random.below(2) as u8);
            }
            None => roots.lean_sort_by_key(|&item| {
                self.spokes.of(item.index()).iter().any(|spoke| spoke.course % 2 == 0)
            }),
        }
        let (mut values, mut count) = (vec![None; lattice.items.len()], 0.0);
        roots.retain(|&item| !matches!(lattice.items[item].stuff, Stuff::Wall(..)));
        roots.reverse();
        while let Some(item) = roots.pop() {
            if values[item].is_none() {
                (values[item], count) = (Some(count), count + 1.0);
                let first = roots.len();
                roots.extend(self.rules.partners(item).iter().rev());
                for way in 0..2 {
                    let spokes = self.spokes.of(item.index()).iter().rev();
                    roots.extend(
                        spokes.filter(|spoke| spoke.course % 2 == way).map(|spoke| spoke.far),
                    );
                }
                if let Some(random) = &mut random {
                    random.shuffle(&mut roots[first..]);
                }
            }
        }
        self.by_values(values, vias, false)
    }

    /// What the sketch does not have goes to a neighbour.
    pub(super) fn sketched(&self, hints: &Hints) -> Arrangement {
        let mut values = hints.across.clone();
        let mut queue: Vec<ItemId> =
            self.lattice.item_ids().filter(|&i| values[i].is_some()).collect();
        let mut next = 0;
        while let Some(&item) = queue.get(next) {
            next += 1;
            for spoke in self.spokes.of(item.index()) {
                if values[spoke.far].is_none() {
                    values[spoke.far] = values[item];
                    queue.push(spoke.far);
                }
            }
        }
        self.by_values(
            values,
            hints.vias.iter().map(|via| via.unwrap_or(1)).collect(),
            hints.is_earlier_order,
        )
    }

    /// The same order, but for a stretch of the sequence that is turned round.
    pub(super) fn shaken(&self, order: &Arrangement, random: &mut Random) -> Arrangement {
        let row = order
            .rows
            .of(self.lattice.items[self.items[random.below(self.items.len())]].rows[0] as usize);
        let mut ends = [0; 2].map(|_| order.keys[row[random.below(row.len())]]);
        ends.lean_sort();
        let turned = |key: i64| {
            if (ends[0]..=ends[1]).contains(&key) { ends[0] + ends[1] - key } else { key }
        };
        let values = order.keys.iter().map(|&key| Some(turned(key) as f64)).collect();
        let mut vias = order.vias.clone();
        for &pin in &self.roundabout {
            vias[pin] ^= u8::from(random.below(self.roundabout.len()) < 2);
        }
        self.by_values(values, vias, false)
    }

    pub(super) fn mirrored(&self, order: &Arrangement) -> Arrangement {
        let values = order.keys.iter().map(|&key| Some(-key as f64)).collect();
        self.by_values(values, order.vias.iter().map(|via| 1 - via).collect(), false)
    }

    /// The same order, as far as the rules allow.
    pub(super) fn obey(&self, order: &mut Arrangement) {
        if self.rules.arcs.iter().any(|&[low, high]| order.keys[low] > order.keys[high]) {
            let values = order.keys.iter().map(|&key| Some(key as f64)).collect();
            *order = self.by_values(values, std::mem::take(&mut order.vias), true);
        }
    }

    /// Sorts the contents of each frame. A frame has the middle of what it holds, unless it keeps its
    /// own value.
    fn by_values(
        &self,
        mut values: Vec<Option<f64>>,
        vias: Vec<u8>,
        keeps_frames: bool,
    ) -> Arrangement {
        let (diagram, items, walls) = (self.diagram, &self.lattice.items, &self.lattice.walls);
        let mut units = self.items.clone();
        units.retain(|&item| !matches!(items[item].stuff, Stuff::Wall(_, 1)));
        if diagram.has_frames() {
            let mut ranges = vec![[f64::MAX, f64::MIN]; items.len()];
            let depth =
                |item: ItemId| items[item].frame.map(|frame| diagram.nodes[frame].nest.start);
            units.lean_sort_by_key(|&item| std::cmp::Reverse(depth(item)));
            for &item in &units {
                let [low, high] = ranges[item];
                let own = values[item].filter(|_| keeps_frames);
                values[item] = own.or((low <= high).then(|| low.midpoint(high))).or(values[item]);
                if let (Some(frame), Some(value)) = (items[item].frame, values[item]) {
                    ranges[frame] = [ranges[frame][0].min(value), ranges[frame][1].max(value)];
                }
            }
        }
        let mut values: Vec<f64> = values.iter().map(|value| value.unwrap_or(f64::MAX)).collect();
        let arcs: Vec<_> = self.rules.arcs.iter().map(|arc| arc.map_each(ItemId::index)).collect();
        level_out(&mut values, &arcs);
        let turn = |item: ItemId| self.rules.turn(item);
        units.lean_sort_by(|&a, &b| values[a].total_cmp(&values[b]).then(turn(a).cmp(&turn(b))));
        let home = |item: ItemId| items[item].frame.map_or(0, |frame: Vertex| frame.0 + 1);
        let inside = Lists::new(walls.len() + 1, units.iter().map(|&item| (home(item), item)));
        let (mut sequence, mut ahead) = (Vec::new(), inside.of(0).to_vec());
        ahead.reverse();
        while let Some(item) = ahead.pop() {
            sequence.push(item);
            if let Stuff::Wall(frame, 0) = items[item].stuff {
                ahead.push(walls[frame][1]);
                ahead.extend(inside.of(frame.index() + 1).iter().rev());
            }
        }
        self.in_sequence(&sequence, vias)
    }

    fn in_sequence(&self, sequence: &[ItemId], vias: Vec<u8>) -> Arrangement {
        let mut keys = vec![0; self.lattice.items.len()];
        (1..).zip(sequence).for_each(|(place, &item)| keys[item] = place * KEY_STEP);
        let cells = sequence.iter().flat_map(|&item| {
            let [first, last] = self.lattice.items[item].rows;
            (first..last + 1).map(move |row| (row, item))
        });
        Arrangement { keys, rows: Lists::new(self.lattice.names.len(), cells), vias }
    }
}
