//! For each subtree a few good drawings of different proportions, each made of its children's.

use std::ops::Range;

use super::outline::{Outline, STRAIGHT, Slots};
use super::sieve::Sieve;
use crate::base::error::Result;
use crate::base::measure::CELL;
use crate::base::progress::Progress;

/// A vertex of a tree. Parents come before their children.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    pub(super) children: Slots<u32>,
    /// The vertices of its subtree.
    pub(super) size: u32,
    /// Whether its children may move to other slots. Their order stays.
    pub(super) is_free: bool,
}

impl Branch {
    fn only_child(&self) -> Option<u32> {
        let mut children = self.children.into_iter().flatten();
        children.next().filter(|_| self.is_free && children.next().is_none())
    }
}

/// A path of so many vertices turns only in a regular pattern.
const LONG_CHAIN: u32 = 6;

/// Marks a vertex of a long chain other than its top.
const INSIDE: u32 = u32::MAX;

/// One way to draw a subtree.
#[derive(Clone, Copy, Default)]
pub(super) struct SubtreeDrawing {
    pub(super) outline: Outline,
    /// Of its edges and its turns.
    pub(super) cost: f32,
    /// The slots that are in use, as bits.
    slots: u8,
    yields: u8,
    /// By slot: which layout of the child.
    picks: [u8; 3],
    /// For the top of a long chain, whose pick is then one for the vertex below the chain.
    meander: Option<Meander>,
}

impl SubtreeDrawing {
    pub(super) fn penalty(&self) -> f32 {
        let [across, along] = self.outline.extent();
        self.cost + CELL as f32 * across as f32 * along as f32
    }
}

/// Rows of equal length, back and forth. A row of 1 stands for a single turn, and 0 for none.
#[derive(Clone, Copy)]
struct Meander {
    row: u16,
    is_mirrored: bool,
}

impl Meander {
    /// The slot of the child of a vertex that lies so far above the chain's lower end.
    fn slot(self, height: u32) -> usize {
        let row = u32::from(self.row);
        let turn = match row {
            0 => None,
            1 => (height == 1).then_some(0),
            _ => ((height + 1) % row < 2).then_some((height + 1) / row),
        };
        turn.map_or(STRAIGHT, |turn| 2 * usize::from((turn % 2 == 1) != self.is_mirrored))
    }
}

pub(super) struct SubtreeTable<'a> {
    branches: &'a [Branch],
    /// As in an aim.
    turn: f64,
    layouts: Vec<SubtreeDrawing>,
    /// By branch: its layouts. Those inside a long chain have none.
    ranges: Vec<Range<u32>>,
    pub(super) steps: u64,
}

impl<'a> SubtreeTable<'a> {
    pub(super) fn new(branches: &'a [Branch], turn: f64, progress: &mut Progress) -> Result<Self> {
        // All leaves share the first layout.
        let (layouts, ranges) = (vec![SubtreeDrawing::default()], vec![0..1; branches.len()]);
        let mut table = Self { branches, turn, layouts, ranges, steps: 0 };
        let mut chains = vec![0; branches.len()];
        table.find_chains(&mut chains);
        let mut sieve = Sieve::new();
        for (index, branch) in branches.iter().enumerate().rev().filter(|(_, b)| b.size > 1) {
            match chains[index] {
                0 => {
                    table.slots_for(branch).iter().for_each(|&s| table.join(branch, s, &mut sieve))
                }
                INSIDE => {}
                length => table.meander(index as u32, length, &mut sieve),
            }
            let start = table.layouts.len() as u32;
            let steps = sieve.empty_into(&mut table.layouts, branch.size);
            progress.tick(1 + steps as usize / 16)?;
            table.steps += steps;
            table.ranges[index] = start..table.layouts.len() as u32;
        }
        Ok(table)
    }

    pub(super) fn of(&self, branch: u32) -> &[SubtreeDrawing] {
        let Range { start, end } = self.ranges[branch as usize];
        &self.layouts[start as usize..end as usize]
    }

    /// Follows the picks down from those of the roots, and tells `place` of each branch, with its
    /// children and the lengths of the edges to them. The lengths inside a long chain are not known.
    pub(super) fn descend(
        &self,
        roots: &[u8],
        progress: &mut Progress,
        mut place: impl FnMut(u32, Slots<u32>, [i32; 3]),
    ) -> Result<()> {
        let mut picks: Vec<_> = roots.iter().copied().map(Some).collect();
        picks.resize(self.branches.len(), None);
        for (index, branch) in (0..).zip(self.branches) {
            progress.tick(1)?;
            let Some(pick) = picks[index as usize] else { continue };
            let layout = self.of(index)[usize::from(pick)];
            if let Some(meander) = layout.meander {
                let chain: Vec<u32> = self.chain(index).collect();
                for (height, pair) in (1..).zip(chain.windows(2).rev()) {
                    let mut children = [None; 3];
                    children[meander.slot(height)] = Some(pair[1]);
                    place(pair[0], children, [0; 3]);
                }
                picks[chain[chain.len() - 1] as usize] = Some(layout.picks[0]);
                continue;
            }
            let children = in_slots(branch, layout.slots);
            let outlines = [0, 1, 2].map(|slot| {
                let (child, pick) = (children[slot]?, layout.picks[slot]);
                picks[child as usize] = Some(pick);
                Some(&self.of(child)[usize::from(pick)].outline)
            });
            place(index, children, Outline::join(outlines, layout.yields).1);
        }
        Ok(())
    }

    /// A branch and those below it, up to the first that has not exactly one child.
    fn chain(&self, top: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(top), |&branch| self.branches[branch as usize].only_child())
    }

    /// Gives the top of each long chain its length, and marks the rest of it.
    fn find_chains(&self, chains: &mut [u32]) {
        for top in 0..self.branches.len() {
            if chains[top] != INSIDE {
                let length = self.chain(top as u32).count() - 1;
                if length as u32 >= LONG_CHAIN {
                    self.chain(top as u32).take(length).for_each(|b| chains[b as usize] = INSIDE);
                    chains[top] = length as u32;
                }
            }
        }
    }

    fn slots_for(&self, branch: &Branch) -> &'static [u8] {
        const ALONE: [u8; 8] = [0, 1, 2, 3, 4, 5, 6, 7];
        let kept: usize =
            (0..3).map(|slot| usize::from(branch.children[slot].is_some()) << slot).sum();
        let sizes = in_slots(branch, 0b111).map(|child| Some(self.branches[child? as usize].size));
        match (branch.is_free, sizes) {
            (false, _) | (_, [.., Some(_)]) => &ALONE[kept..=kept],
            (_, [_, None, _]) => &[0b010, 0b001, 0b100],
            // Twins lie opposite, which makes a complete binary tree an H-tree.
            (_, [first, second, _]) if first == second => &[0b101],
            _ => &[0b101, 0b011, 0b110],
        }
    }

    fn join(&self, branch: &Branch, slots: u8, sieve: &mut Sieve) {
        let turn = if matches!(slots, 0b001 | 0b100) { self.turn as f32 } else { 0.0 };
        let lists = in_slots(branch, slots).map(|child| child.map(|child| self.of(child)));
        let count = |slot: usize| lists[slot].map_or(1, |list| list.len() as u8);
        for left in 0..count(0) {
            for straight in 0..count(1) {
                for right in 0..count(2) {
                    let picks = [left, straight, right];
                    let parts = [0, 1, 2].map(|slot| Some(&lists[slot]?[usize::from(picks[slot])]));
                    let cost = turn + parts.iter().flatten().map(|part| part.cost).sum::<f32>();
                    let outlines = parts.map(|part| part.map(|part| &part.outline));
                    let contested = Outline::contested(outlines);
                    for yields in (0..=contested).filter(|yields| yields & !contested == 0) {
                        let (outline, stems) = Outline::join(outlines, yields);
                        let cost = cost + stems.iter().sum::<i32>() as f32;
                        sieve.offer(SubtreeDrawing {
                            outline,
                            cost,
                            slots,
                            yields,
                            picks,
                            meander: None,
                        });
                    }
                }
            }
        }
    }

    fn meander(&self, top: u32, length: u32, sieve: &mut Sieve) {
        let below = self.of(self.chain(top).last().unwrap_or(top));
        let side = (length + 1).isqrt() as u16;
        let rows = std::iter::successors(Some((side / 3).max(2)), |row| Some(row + row / 8 + 1));
        let rows = rows.take_while(|&row| row <= 3 * side);
        let best =
            (0..below.len()).min_by(|&a, &b| below[a].penalty().total_cmp(&below[b].penalty()));
        let plain = (0..below.len()).flat_map(|pick| [(pick, 0), (pick, 1)]);
        for (pick, row) in plain.chain(rows.map(|row| (best.unwrap_or(0), row))) {
            for is_mirrored in [false, true] {
                let meander = Meander { row, is_mirrored };
                let (mut outline, mut cost) = (below[pick].outline, f64::from(below[pick].cost));
                for slot in (1..=length).map(|height| meander.slot(height)) {
                    let mut children = [None; 3];
                    children[slot] = Some(&outline);
                    let (joined, stems) = Outline::join(children, 0);
                    cost += f64::from(stems[slot]) + if slot == STRAIGHT { 0.0 } else { self.turn };
                    outline = joined;
                }
                let (picks, meander) = ([pick as u8, 0, 0], Some(meander));
                sieve.offer(SubtreeDrawing {
                    outline,
                    cost: cost as f32,
                    picks,
                    meander,
                    ..SubtreeDrawing::default()
                });
            }
        }
    }
}

/// The children of a branch in their order, in the slots with these bits.
fn in_slots(branch: &Branch, slots: u8) -> Slots<u32> {
    let mut children = branch.children.into_iter().flatten();
    [0, 1, 2].map(|slot| if slots >> slot & 1 == 1 { children.next() } else { None })
}
