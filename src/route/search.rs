//! The cheapest route by length, bends and crossings.
//!
//! A state is a link, a heading, and a *slot*: a gap between the link's wires, or a wire of the
//! edge's own net. Passing a grid point draws a chord from one slot to another. It crosses the
//! wires that have one end on each side of it, so one walk round the point prices all chords.
//!
//! ```text
//!          | |
//!     -----+-+---
//!     =====+=+=.      in by the gap below one wire,
//!          | | ‖      out by the gap after two: two crossings
//! ```
//!
//! Among many wires that takes long. A *rough* search knows no slots, and guesses its crossings from
//! the number of wires; [`reseat`] then finds the gaps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::board::{Board, FENCE, PITCH, Wire, tracks};
use super::reseat::reseat;
use super::trace::{self, Leg};
use super::window::{Window, intersection};
use crate::base::heading::Heading;
use crate::base::measure::LEVEL;
use crate::diagram::{Bounds, Place};
use crate::graph::{Dart, Edge, Vertex};

/// The weight of the estimate, in eighths, while a search has time. Above 8 it trades the very best
/// route for speed.
const CALM: u32 = 9;

/// A search that is this greedy goes straight for its target.
const RECKLESS: u32 = 1 << 10;

const NO_PARENT: u32 = u32::MAX;

/// A state with the best way to it.
#[derive(Clone, Copy)]
pub(super) struct Label {
    cost: u32,
    estimate: u32,
    pub(super) parent: u32,
    /// Its index in [`Router::best`].
    state: u32,
    /// The point that it is about to enter.
    pub(super) ahead: [i32; 2],
    /// Gap `i` is `2i`, and wire `i` is `2i + 1`.
    slot: u32,
    pub(super) heading: Heading,
    is_unbent: bool,
    has_arrived: bool,
    /// The tracks that its segment can have.
    pub(super) range: [i64; 2],
}

/// Memory for searches on one board.
pub(crate) struct Router {
    /// The steps after which a search turns greedy.
    pub(crate) patience: u64,
    /// Of exact searches, and of rough ones.
    greed: [u32; 2],
    /// By link: the number of the search that has met it, and its first state there.
    met: Vec<[u32; 2]>,
    searches: u32,
    /// By state: the least cost so far, or 0 once it is left.
    best: Vec<u32>,
    labels: Vec<Label>,
    heap: BinaryHeap<Reverse<u64>>,
    /// During a walk round a point, by edge: whether one of its ends has been passed.
    is_cut: Vec<bool>,
    /// By net: how many of its edges are cut.
    cuts: Vec<u32>,
    pub(crate) reach: Reach,
}

/// What a flood found.
#[derive(Default)]
pub(crate) struct Reach {
    /// The points that it came to.
    pub(crate) places: Vec<Place>,
    /// For each of them, by heading: what it costs to enter.
    costs: Vec<[u32; 4]>,
    /// By point: its index in these, if it is there.
    index: Vec<u32>,
}

impl Reach {
    /// The cost of entering a point in a heading, or the greatest number.
    pub(crate) fn cost(&self, board: &Board, place: Place, heading: Heading) -> u32 {
        self.find(board.point(place), place)
            .map_or(u32::MAX, |index| self.costs[index][heading.index()])
    }

    fn find(&self, point: usize, place: Place) -> Option<usize> {
        Some(self.index[point] as usize).filter(|&index| self.places.get(index) == Some(&place))
    }

    fn note(&mut self, point: usize, place: Place, heading: Heading, cost: u32) {
        let index = self.find(point, place).unwrap_or_else(|| {
            self.index[point] = self.places.len() as u32;
            self.places.push(place);
            self.costs.push([u32::MAX; 4]);
            self.places.len() - 1
        });
        let least = &mut self.costs[index][heading.index()];
        *least = cost.min(*least);
    }
}

/// What one search is for.
struct Quest<'a> {
    ends: [Vertex; 2],
    net: u32,
    /// 1 if it may run on the wires of its net, else 0.
    shares: u32,
    bend: u32,
    /// By heading: what a segment costs besides.
    tolls: [u32; 4],
    course: Option<Heading>,
    /// No route of this cost or more is wanted.
    bound: u32,
    aim: Aim<'a>,
    manner: Manner,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Manner {
    /// Exact, and greedy once its patience is at an end.
    Dogged,
    /// Exact, or not at all.
    Brief,
    Rough,
}

enum Aim<'a> {
    Target(Bounds, &'a Window),
    /// Every point where this says that the cost is low enough.
    Flood(&'a dyn Fn(Place, u32) -> bool),
}

impl Router {
    pub(crate) fn new(board: &Board) -> Self {
        let edges = board.diagram.links.len();
        Self {
            patience: u64::MAX,
            greed: [CALM; 2],
            met: vec![[0; 2]; 2 * board.point_count()],
            searches: 0,
            best: Vec::new(),
            labels: Vec::new(),
            heap: BinaryHeap::new(),
            is_cut: vec![false; edges],
            cuts: vec![0; edges],
            reach: Reach { index: vec![0; board.point_count()], ..Reach::default() },
        }
    }

    /// Puts an edge on the board if a route costs less than `bound`, and returns its cost.
    pub(crate) fn route(&mut self, board: &mut Board, edge: Edge, bound: u32) -> Option<u32> {
        let mut darts = [edge.forward(), edge.forward().twin()];
        let mut windows = darts.map(|dart| Window::new(board, dart));
        // A search that starts at the tighter end soon knows its price.
        let degree = |dart: Dart| board.diagram.graph.degree[board.diagram.graph.tail[dart]];
        if degree(darts[0]) < degree(darts[1]) {
            darts.reverse();
            windows.reverse();
        }
        let target = board.lines(board.diagram.graph.tail[darts[1]]);
        let mut quest = Quest::new(board, darts[0], bound, Aim::Target(target, &windows[1]));
        let legs = self.legs(board, &mut quest, &windows)?;
        let mut route = trace::route(board, quest.ends, legs)?;
        if !darts[0].is_forward() {
            route.reverse();
        }
        let cost =
            Some(board.cost(edge, &route)).filter(|&cost| cost < bound || bound == u32::MAX)?;
        board.put_edge(edge, route);
        Some(cost)
    }

    fn legs(&mut self, board: &mut Board, quest: &mut Quest, windows: &[Window; 2]) -> Option<Vec<Leg>> {
        if quest.shares == 0 && !board.is_planar && crate::tune("ROUGH", 1.0) > 0.0 {
            // Searches are much alike, so after one that gave up the next few are not tried.
            self.greed[0] = (self.greed[0] * 3 / 4).max(CALM);
            if self.greed[0] == CALM {
                quest.manner = Manner::Brief;
                let last = self.search(board, quest, &windows[0]);
                if self.greed[0] == CALM {
                    return Some(trace::legs(&self.labels, last?).1);
                }
            }
            quest.manner = Manner::Rough;
            let last = self.search(board, quest, &windows[0])?;
            let (start, mut legs) = trace::legs(&self.labels, last);
            if reseat(board, start, windows, &mut legs) {
                return Some(legs);
            }
        }
        quest.manner = Manner::Dogged;
        let last = self.search(board, quest, &windows[0])?;
        Some(trace::legs(&self.labels, last).1)
    }

    /// Fills [`Router::reach`] with what a dart would cost if its head, which is off the board, lay
    /// at each point. It goes on while `is_wanted` says so of a point and a cost.
    pub(crate) fn flood(
        &mut self,
        board: &mut Board,
        dart: Dart,
        bound: u32,
        is_wanted: &dyn Fn(Place, u32) -> bool,
    ) {
        self.reach.places.clear();
        self.reach.costs.clear();
        let window = Window::new(board, dart);
        self.search(board, &Quest::new(board, dart, bound, Aim::Flood(is_wanted)), &window);
    }

    /// Returns the label that has arrived.
    fn search(&mut self, board: &mut Board, quest: &Quest, window: &Window) -> Option<u32> {
        self.searches += 1;
        self.best.clear();
        self.labels.clear();
        self.heap.clear();
        // Searches are much alike, so each starts a little calmer than the last one ended.
        let kind = usize::from(quest.manner == Manner::Rough);
        self.greed[kind] = (self.greed[kind] * [6, 7][kind] / 8).max(CALM);
        self.start(board, quest, window);
        let (mut steps, mut limit, mut found) = (0, self.patience / 2, None);
        while let Some(Reverse(key)) = self.heap.pop() {
            let (index, label) = (key as u32, self.labels[key as u32 as usize]);
            if label.has_arrived {
                found = Some(index);
                break;
            }
            if self.best[label.state as usize] < label.cost {
                continue;
            }
            self.best[label.state as usize] = 0;
            steps += match quest.manner {
                Manner::Rough => self.pass_roughly(board, quest, label, index),
                _ => self.pass(board, quest, label, index),
            };
            if steps > limit {
                let is_optional = quest.bound < u32::MAX && quest.manner == Manner::Dogged;
                if matches!(quest.aim, Aim::Flood(_)) || is_optional && self.greed[0] > 8 * CALM {
                    break;
                }
                self.greed[kind] = (2 * self.greed[kind]).min(RECKLESS);
                if quest.manner == Manner::Brief {
                    break;
                }
                limit = steps + steps / 4 + 1000;
                let waiting = std::mem::take(&mut self.heap).into_iter();
                self.heap = waiting.map(|Reverse(key)| self.key(quest, key as u32)).collect();
            }
        }
        board.steps += steps + 6 * self.labels.len() as u64;
        found
    }

    fn key(&self, quest: &Quest, index: u32) -> Reverse<u64> {
        let (label, greed) = (&self.labels[index as usize], self.greed[usize::from(quest.manner == Manner::Rough)]);
        let priority = u64::from(label.cost) + u64::from(label.estimate) * u64::from(greed) / 8;
        Reverse(priority.min(u32::MAX.into()) << 32 | u64::from(index))
    }

    fn start(&mut self, board: &Board, quest: &Quest, window: &Window) {
        let [source, target] = quest.ends;
        let (bounds, inset) = (board.lines(source), i64::from(board.diagram.is_frame(source)));
        let is_inward = board.diagram.holds(source, target);
        for heading in Heading::ALL.into_iter().filter(|&side| window.is_open(side)) {
            let along = heading.across();
            let mut place = bounds[usize::from(heading.is_ascending() != is_inward)];
            for line in bounds[0][along] + inset..=bounds[1][along] - inset {
                place[along] = line;
                let cost = quest.tolls[heading.index()] + window.toll(heading, line);
                let Some(exit) = Exit::new(board, quest, place, heading) else { continue };
                if quest.manner == Manner::Rough {
                    if exit.has_gap(quest, window, heading) {
                        self.offer(board, quest, &exit, Step::rough(NO_PARENT, true, cost, &exit));
                    }
                    continue;
                }
                for slot in (0..=2 * exit.wires.len() as u32).step_by(2 - quest.shares as usize) {
                    let range = exit
                        .range(quest, slot)
                        .and_then(|r| window.admit(heading, r, slot % 2 == 1));
                    if let Some(range) = range {
                        self.offer(
                            board,
                            quest,
                            &exit,
                            Step { parent: NO_PARENT, is_unbent: true, cost, slot, range },
                        );
                    }
                }
            }
        }
    }

    /// Takes a label through the point ahead of it, and returns the steps that this took.
    fn pass(&mut self, board: &Board, quest: &Quest, label: Label, index: u32) -> u64 {
        let place = label.ahead.map(i64::from);
        let (point, heading) = (board.point(place), label.heading);
        let is_wall = board.block_at(point) != 0;
        let behind = board.wires(board.link(point, heading.opposite()));
        let [before, after] = [label.slot / 2, label.slot.div_ceil(2)].map(|index| index as usize);
        // Clockwise round a point, coordinates rise on its north and east links, and fall on the others.
        let (first, last) = match heading.opposite().index() < 2 {
            true => (&behind[after..], &behind[..after]),
            false => (&behind[..before], &behind[before..]),
        };
        let (mut cut, mut steps) = (0, 12 + behind.len() as u64);
        if !is_wall {
            first.iter().for_each(|wire| self.toggle(quest, wire, &mut cut));
        }
        for turn in [-1, 0, 1].into_iter().filter(|&turn| turn == 0 || !is_wall) {
            let onward = heading.turned(turn);
            let wires = board.wires(board.link(point, onward));
            let cost = label.cost + if turn == 0 { 0 } else { quest.tolls[onward.index()] };
            let exit = Exit::new(board, quest, place, onward);
            let (count, is_rising) = (2 * wires.len() as u32, onward.index() < 2);
            steps += 3 * wires.len() as u64;
            for passed in 0..=count {
                let slot = if is_rising { passed } else { count - passed };
                let is_on_wire = slot % 2 == 1;
                if let Some(exit) = exit.as_ref().filter(|_| !is_on_wire || quest.shares == 1) {
                    let is_shared = is_on_wire && label.slot % 2 == 1;
                    let toll = board.crossing.saturating_mul(cut).saturating_add(if turn == 0 {
                        0
                    } else {
                        quest.bend
                    });
                    let cost = cost.saturating_add(if is_shared { 0 } else { toll });
                    let range = exit.range(quest, slot).filter(|_| cost < quest.bound);
                    let range = if turn == 0 {
                        range.and_then(|r| intersection(r, label.range))
                    } else {
                        range
                    };
                    if let Some(range) = range {
                        let is_unbent = label.is_unbent && turn == 0;
                        self.offer(
                            board,
                            quest,
                            exit,
                            Step { parent: index, is_unbent, cost, slot, range },
                        );
                    }
                }
                if is_on_wire && !is_wall {
                    self.toggle(quest, &wires[slot as usize / 2], &mut cut);
                }
            }
        }
        // Every edge has now been passed twice, which leaves nothing cut.
        if !is_wall {
            last.iter().for_each(|wire| self.toggle(quest, wire, &mut cut));
        }
        steps
    }

    /// The same for a rough search. It crosses the wires that run straight across its way, and a
    /// share of those that turn there or that it turns among.
    fn pass_roughly(&mut self, board: &Board, quest: &Quest, label: Label, index: u32) -> u64 {
        let (place, heading) = (label.ahead.map(i64::from), label.heading);
        let point = board.point(place);
        let [ahead, right, behind, left] = [0, 1, 2, 3]
            .map(|turn| board.wires(board.link(point, heading.turned(turn))).len() as u32);
        for turn in [-1, 0, 1].into_iter().filter(|&turn| turn == 0 || board.block_at(point) == 0) {
            let onward = heading.turned(turn);
            let Some(exit) = Exit::new(board, quest, place, onward) else { continue };
            let (quarters, toll) = match turn {
                0 if board.block_at(point) != 0 => (0, 0),
                0 => (4 * left.min(right) + left.abs_diff(right), 0),
                _ => (left.min(right) + ahead.min(behind), quest.bend + quest.tolls[onward.index()]),
            };
            let cost = label.cost.saturating_add(toll).saturating_add(board.crossing / 4 * quarters);
            let step = Step::rough(index, label.is_unbent && turn == 0, cost, &exit);
            self.offer(board, quest, &exit, step);
        }
        12
    }

    #[inline]
    fn toggle(&mut self, quest: &Quest, wire: &Wire, cut: &mut u32) {
        if wire.net == quest.net {
            return;
        }
        let (is_cut, cuts) = (&mut self.is_cut[wire.edge], &mut self.cuts[wire.net as usize]);
        *is_cut = !*is_cut;
        *cut -= u32::from(*cuts > 0);
        *cuts = if *is_cut { *cuts + 1 } else { *cuts - 1 };
        *cut += u32::from(*cuts > 0);
    }

    #[inline]
    fn offer(&mut self, board: &Board, quest: &Quest, exit: &Exit, step: Step) {
        let Step { parent, is_unbent, slot, mut range, .. } = step;
        let (heading, is_on_wire, axis) = (exit.heading, slot % 2 == 1, 1 - exit.heading.across());
        let length = if is_on_wire { board.shared_step(axis) } else { board.step[axis] };
        let mut cost = step.cost.saturating_add(length + exit.wedging(board, quest, slot));
        let level = || {
            if is_unbent && quest.course.is_some_and(|c| c.across() == axis) {
                (PITCH * LEVEL) as u32
            } else {
                0
            }
        };
        let mut state = 0;
        match quest.aim {
            Aim::Target(_, window) if exit.is_arrival => {
                let admitted = match quest.manner {
                    Manner::Rough => exit.has_gap(quest, window, heading.opposite()).then_some(range),
                    _ => window.admit(heading.opposite(), range, is_on_wire),
                };
                let Some(admitted) = admitted else { return };
                let toll = window.toll(heading.opposite(), exit.ahead[1 - axis]);
                (range, cost) = (admitted, cost.saturating_add(level() + toll));
            }
            _ => {
                let met = &mut self.met[exit.link];
                if met[0] != self.searches {
                    *met = [self.searches, self.best.len() as u32];
                    let wires = if quest.manner == Manner::Rough { 0 } else { exit.wires.len() };
                    self.best.resize(self.best.len() + 4 * wires + 2, u32::MAX);
                }
                state = met[1] + 2 * slot + u32::from(heading.is_ascending());
                if cost >= self.best[state as usize] {
                    return;
                }
                self.best[state as usize] = cost;
            }
        }
        if cost.saturating_add(exit.estimate) >= quest.bound {
            return;
        }
        if let Aim::Flood(is_wanted) = quest.aim {
            if !is_wanted(exit.ahead, cost) {
                return;
            }
            self.reach.note(board.point(exit.ahead), exit.ahead, heading, cost + level());
        }
        let (ahead, estimate, has_arrived) =
            (exit.ahead.map(|at| at as i32), exit.estimate, exit.is_arrival);
        self.labels.push(Label {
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
        self.heap.push(self.key(quest, self.labels.len() as u32 - 1));
    }
}

impl<'a> Quest<'a> {
    fn new(board: &Board, dart: Dart, bound: u32, aim: Aim<'a>) -> Self {
        let (diagram, edge) = (board.diagram, dart.edge());
        let (course, mut tolls) = (diagram.course(dart), [0; 4]);
        // Where a port faces the wrong way, the price is paid on every route.
        let is_forced = |dart: Dart| {
            diagram
                .course(dart)
                .is_some_and(|c| diagram.ends[dart].sides.0 == 1 << c.opposite().index())
        };
        if let Some(course) = course.filter(|_| !is_forced(dart) && !is_forced(dart.twin())) {
            tolls[course.opposite().index()] = (PITCH * diagram.backward_price(edge)) as u32;
        }
        let (ends, link) =
            ([diagram.graph.tail[dart], diagram.graph.head(dart)], &diagram.links[edge]);
        Self {
            ends,
            net: link.net,
            shares: link.is_shared.into(),
            bend: board.bend(edge),
            tolls,
            course,
            bound,
            aim,
            manner: Manner::Dogged,
        }
    }

    /// About the least that it costs to go on from entering a point.
    fn estimate(&self, board: &Board, place: Place, heading: Heading) -> u32 {
        let Aim::Target([low, high], window) = self.aim else { return 0 };
        let (mut cost, mut bends) = (0, 0);
        let mut is_along = [false; 4];
        for axis in [0, 1] {
            let (past, short) = (place[axis] - high[axis], low[axis] - place[axis]);
            if past > 0 || short > 0 {
                let needed = Heading::along(axis).turned(if past > 0 { 2 } else { 0 });
                let step =
                    if self.shares == 1 { board.shared_step(axis) } else { board.step[axis] };
                cost += past.max(short) as u32 * step
                    + if needed == heading { 0 } else { self.tolls[needed.index()] };
                bends = bends.max([0, 1, 2, 1][usize::from(heading.turns_to(needed))]);
                is_along[needed.index()] = true;
            }
        }
        // A last segment that the way there does not have takes a bend more.
        let ends_well =
            Heading::ALL.into_iter().any(|h| is_along[h.index()] && window.is_open(h.opposite()));
        cost + (bends + u32::from(!ends_well && cost > 0))
            * if self.shares == 1 { 0 } else { self.bend }
    }
}

/// A way on from a label, before the link is paid for.
struct Step {
    parent: u32,
    is_unbent: bool,
    cost: u32,
    slot: u32,
    range: [i64; 2],
}

impl Step {
    fn rough(parent: u32, is_unbent: bool, cost: u32, exit: &Exit) -> Self {
        Self { parent, is_unbent, cost, slot: 0, range: tracks(exit.ahead[exit.heading.across()]) }
    }
}

/// A link by which a route may leave a point.
struct Exit<'a> {
    link: usize,
    wires: &'a [Wire],
    heading: Heading,
    ahead: Place,
    is_arrival: bool,
    estimate: u32,
}

impl<'a> Exit<'a> {
    /// `None` if it leads into a node, or through a frame that the edge has no reason to pass.
    #[inline]
    fn new(board: &'a Board, quest: &Quest, from: Place, heading: Heading) -> Option<Self> {
        let (point, axis, mut ahead) = (board.point(from), 1 - heading.across(), from);
        ahead[axis] += if heading.is_ascending() { 1 } else { -1 };
        let (block, diagram) =
            (board.block_at(point.wrapping_add_signed(board.stride(heading))), board.diagram);
        let is_arrival = block == quest.ends[1].0 + 1 && matches!(quest.aim, Aim::Target(..));
        if block != 0 {
            let (frame, region) = (Vertex(block - 1), board.region_at(point));
            let may_enter = block != FENCE
                && match (diagram.is_frame(frame), is_arrival) {
                    (false, _) => is_arrival,
                    (true, true) => {
                        board.lines(frame).iter().all(|corner| corner[1 - axis] != ahead[1 - axis])
                    }
                    (true, false) => {
                        let [has_source, has_target] =
                            quest.ends.map(|end| diagram.holds(frame, end));
                        region != FENCE
                            && has_source != has_target
                            && has_source == (region == block)
                    }
                };
            if !may_enter {
                return None;
            }
        }
        let (link, estimate) = (board.link(point, heading), quest.estimate(board, ahead, heading));
        Some(Self { link, wires: board.wires(link), heading, ahead, is_arrival, estimate })
    }

    /// The tracks of a slot, if the edge may take it.
    #[inline]
    fn range(&self, quest: &Quest, slot: u32) -> Option<[i64; 2]> {
        let index = slot as usize / 2;
        let below = index.checked_sub(1).map(|below| self.wires[below].at);
        if slot % 2 == 1 {
            let wire = &self.wires[index];
            return (wire.net == quest.net && below != Some(wire.at)).then_some([wire.at; 2]);
        }
        let [first, last] = tracks(self.ahead[self.heading.across()]);
        let range = [
            below.map_or(first, |at| at + 1),
            self.wires.get(index).map_or(last, |wire| wire.at - 1),
        ];
        (range[1] - range[0] > 8).then_some(range)
    }

    /// Whether the window on a side admits any of its gaps.
    fn has_gap(&self, quest: &Quest, window: &Window, side: Heading) -> bool {
        let mut gaps = (0..=self.wires.len() as u32).filter_map(|gap| self.range(quest, 2 * gap));
        gaps.any(|range| window.admit(side, range, false).is_some())
    }

    /// An edge between two that leave one box forces them apart, and then they need jogs.
    #[inline]
    fn wedging(&self, board: &Board, quest: &Quest, slot: u32) -> u32 {
        let index = slot as usize / 2;
        let Some([below, above]) =
            self.wires.get(index.wrapping_sub(1)..=index).filter(|_| slot % 2 == 0)
        else {
            return 0;
        };
        let is_foreign =
            |anchor: &u32| *anchor != 0 && quest.ends.iter().all(|end| end.0 + 1 != *anchor);
        let is_wedged =
            below.anchors.iter().any(|anchor| is_foreign(anchor) && above.anchors.contains(anchor));
        if is_wedged { board.step[0] + board.step[1] } else { 0 }
    }
}
