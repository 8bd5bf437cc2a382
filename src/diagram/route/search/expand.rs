//! From one label to the next ones.
//!
//! Passing a grid point draws a chord from one slot to another. It crosses the wires that have one
//! end on each side of it, so one walk round the point prices all chords.
//!
//! ```text
//!          | |
//!     -----+-+---
//!     =====+=+=.      in by the gap below one wire,
//!          | | ‖      out by the gap after two: two crossings
//! ```

use super::exit::Exit;
use super::query::{Destination, Query, Strategy};
use super::{Router, SearchState};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::measure::LEVEL;
use crate::diagram::route::board::{Board, PITCH, Wire, tracks};
use crate::diagram::route::window::{Window, intersection};

const NO_PARENT: u32 = u32::MAX;

/// A way on from a label, before the link is paid for.
struct Successor {
    parent: u32,
    is_unbent: bool,
    cost: u32,
    slot: u32,
    range: [i64; 2],
}

impl Successor {
    fn rough(parent: u32, is_unbent: bool, cost: u32, exit: &Exit) -> Self {
        Self { parent, is_unbent, cost, slot: 0, range: tracks(exit.ahead[exit.heading.across()]) }
    }
}

impl Router {
    pub(super) fn start(&mut self, board: &Board, query: &Query, window: &Window) {
        let [source, target] = query.ends;
        let (bounds, inset) = (board.lines(source), i64::from(board.diagram.is_frame(source)));
        let is_inward = board.diagram.holds(source, target);
        for heading in Heading::ALL.into_iter().filter(|&side| window.is_open(side)) {
            let along = heading.across();
            let mut place = bounds[usize::from(heading.is_ascending() != is_inward)];
            for line in bounds[0][along] + inset..=bounds[1][along] - inset {
                place[along] = line;
                let cost = query.tolls[heading.index()] + window.toll(heading, line);
                let Some(exit) = Exit::new(board, query, place, heading) else { continue };
                if query.strategy == Strategy::Greedy {
                    if exit.has_gap(query, window, heading) {
                        self.offer(
                            board,
                            query,
                            &exit,
                            Successor::rough(NO_PARENT, true, cost, &exit),
                        );
                    }
                    continue;
                }
                for slot in (0..=2 * exit.wires.len() as u32).step_by(2 - query.shares as usize) {
                    let range = exit
                        .range(query, slot)
                        .and_then(|r| window.admit(heading, r, slot % 2 == 1));
                    if let Some(range) = range {
                        self.offer(
                            board,
                            query,
                            &exit,
                            Successor { parent: NO_PARENT, is_unbent: true, cost, slot, range },
                        );
                    }
                }
            }
        }
    }

    /// Takes a label through the point ahead of it, and returns the steps that this took.
    pub(super) fn pass(
        &mut self,
        board: &Board,
        query: &Query,
        label: SearchState,
        index: u32,
    ) -> u64 {
        let place = label.ahead.map_each(i64::from);
        let (point, heading) = (board.point(place), label.heading);
        let is_wall = board.node_at(place) != 0;
        let behind = board.wires(board.link(point, heading.opposite()));
        let [before, after] =
            [label.slot / 2, label.slot.div_ceil(2)].map_each(|index| index as usize);
        // Clockwise round a point, coordinates rise on its north and east links, and fall on the others.
        let (first, last) = match heading.opposite().index() < 2 {
            true => (&behind[after..], &behind[..after]),
            false => (&behind[..before], &behind[before..]),
        };
        let (mut cut, mut steps) = (0, 12 + behind.len() as u64);
        if !is_wall {
            first.iter().for_each(|wire| self.toggle(query, wire, &mut cut));
        }
        for turn in [-1, 0, 1].into_iter().filter(|&turn| turn == 0 || !is_wall) {
            let onward = heading.turned(turn);
            let wires = board.wires(board.link(point, onward));
            let cost = label.cost + if turn == 0 { 0 } else { query.tolls[onward.index()] };
            let exit = Exit::new(board, query, place, onward);
            let (count, is_rising) = (2 * wires.len() as u32, onward.index() < 2);
            steps += 3 * wires.len() as u64;
            for passed in 0..=count {
                let slot = if is_rising { passed } else { count - passed };
                let is_on_wire = slot % 2 == 1;
                if let Some(exit) = exit.as_ref().filter(|_| !is_on_wire || query.shares == 1) {
                    let is_shared = is_on_wire && label.slot % 2 == 1;
                    let toll = board.crossing.saturating_mul(cut).saturating_add(if turn == 0 {
                        0
                    } else {
                        query.bend
                    });
                    let cost = cost.saturating_add(if is_shared { 0 } else { toll });
                    let range = exit.range(query, slot).filter(|_| cost < query.bound);
                    let range = if turn == 0 {
                        range.and_then(|r| intersection(r, label.range))
                    } else {
                        range
                    };
                    if let Some(range) = range {
                        let is_unbent = label.is_unbent && turn == 0;
                        self.offer(
                            board,
                            query,
                            exit,
                            Successor { parent: index, is_unbent, cost, slot, range },
                        );
                    }
                }
                if is_on_wire && !is_wall {
                    self.toggle(query, &wires[slot as usize / 2], &mut cut);
                }
            }
        }
        // Every edge has now been passed twice, which leaves nothing cut.
        if !is_wall {
            last.iter().for_each(|wire| self.toggle(query, wire, &mut cut));
        }
        steps
    }

    /// The same for a rough search. It crosses the wires that run straight across its way, and a
    /// share of those that turn there or that it turns among.
    pub(super) fn pass_roughly(
        &mut self,
        board: &Board,
        query: &Query,
        label: SearchState,
        index: u32,
    ) -> u64 {
        let (place, heading) = (label.ahead.map_each(i64::from), label.heading);
        let point = board.point(place);
        let [ahead, right, behind, left] = [0, 1, 2, 3]
            .map_each(|turn| board.wires(board.link(point, heading.turned(turn))).len() as u32);
        for turn in [-1, 0, 1].into_iter().filter(|&turn| turn == 0 || board.node_at(place) == 0) {
            let onward = heading.turned(turn);
            let Some(exit) = Exit::new(board, query, place, onward) else { continue };
            let (quarters, toll) = match turn {
                0 if board.node_at(place) != 0 => (0, 0),
                0 => (4 * left.min(right) + left.abs_diff(right), 0),
                _ => {
                    (left.min(right) + ahead.min(behind), query.bend + query.tolls[onward.index()])
                }
            };
            let cost =
                label.cost.saturating_add(toll).saturating_add(board.crossing / 4 * quarters);
            let step = Successor::rough(index, label.is_unbent && turn == 0, cost, &exit);
            self.offer(board, query, &exit, step);
        }
        12
    }

    #[inline]
    fn toggle(&mut self, query: &Query, wire: &Wire, cut: &mut u32) {
        if wire.net == query.net {
            return;
        }
        let (is_cut, cuts) = (&mut self.is_cut[wire.edge], &mut self.cuts[wire.net as usize]);
        *is_cut = !*is_cut;
        *cut -= u32::from(*cuts > 0);
        *cuts = if *is_cut { *cuts + 1 } else { *cuts - 1 };
        *cut += u32::from(*cuts > 0);
    }

    #[inline]
    fn offer(&mut self, board: &Board, query: &Query, exit: &Exit, step: Successor) {
        let Successor { parent, is_unbent, slot, mut range, .. } = step;
        let (heading, is_on_wire, axis) = (exit.heading, slot % 2 == 1, 1 - exit.heading.across());
        let length = if is_on_wire { board.shared_step(axis) } else { board.step[axis] };
        let mut cost = step.cost.saturating_add(length + exit.wedging(board, query, slot));
        let level = || {
            if is_unbent && query.course.is_some_and(|c| c.across() == axis) {
                (PITCH * LEVEL) as u32
            } else {
                0
            }
        };
        let mut state = 0;
        match query.aim {
            Destination::Target(_, window) if exit.is_arrival => {
                let admitted = match query.strategy {
                    Strategy::Greedy => {
                        exit.has_gap(query, window, heading.opposite()).then_some(range)
                    }
                    _ => window.admit(heading.opposite(), range, is_on_wire),
                };
                let Some(admitted) = admitted else { return };
                let toll = window.toll(heading.opposite(), exit.ahead[1 - axis]);
                (range, cost) = (admitted, cost.saturating_add(level() + toll));
            }
            _ => {
                let met = *self.met.entry(exit.link).or_insert(self.best.len() as u32);
                if met == self.best.len() as u32 {
                    let wires =
                        if query.strategy == Strategy::Greedy { 0 } else { exit.wires.len() };
                    self.best.resize(self.best.len() + 4 * wires + 2, u32::MAX);
                }
                state = met + 2 * slot + u32::from(heading.is_ascending());
                if cost >= self.best[state as usize] {
                    return;
                }
                self.best[state as usize] = cost;
            }
        }
        if cost.saturating_add(exit.estimate) >= query.bound {
            return;
        }
        if let Destination::Flood(is_wanted) = query.aim {
            if !is_wanted(exit.ahead, cost) {
                return;
            }
            self.reach.note(board.point(exit.ahead), exit.ahead, heading, cost + level());
        }
        let (ahead, estimate, has_arrived) =
            (exit.ahead.map_each(|at| at as i32), exit.estimate, exit.is_arrival);
        self.labels.push(SearchState {
            cost,
            estimate,
            parent,
            state,
            ahead,
            slot,
            heading,
            is_unbent,
            has_arrived,
            range,
        });
        self.heap.push(self.key(query, self.labels.len() as u32 - 1));
    }
}
