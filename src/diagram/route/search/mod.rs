//! The cheapest route by length, bends and crossings.
//!
//! A state is a link, a heading, and a *slot*: a gap between the link's wires, or a wire of the
//! edge's own net.
//!
//! Among many wires that takes long. A *rough* search knows no slots, and guesses its crossings from
//! the number of wires; [`reseat`] then finds the gaps.

mod exit;
mod expand;
mod query;
mod reach;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use hashbrown::HashMap;

use super::board::Board;
use super::reseat::reseat;
use super::trace::{self, Leg};
use super::window::Window;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::Place;
use crate::graph::{Dart, Edge};
use query::{Destination, Query, Strategy};
use reach::Reach;

/// The weight of the estimate, in eighths, while a search has time. Above 8 it trades the very best
/// route for speed.
const CALM: u32 = 9;

/// A search that is this greedy goes straight for its target.
const RECKLESS: u32 = 1 << 10;

/// A state with the best way to it.
#[derive(Clone, Copy)]
pub(super) struct SearchState {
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
    /// By link that the search has met: its first state there.
    met: HashMap<usize, u32>,
    /// By state: the least cost so far, or 0 once it is left.
    best: Vec<u32>,
    labels: Vec<SearchState>,
    heap: BinaryHeap<Reverse<u64>>,
    /// During a walk round a point, by edge: whether one of its ends has been passed.
    is_cut: Vec<bool>,
    /// By net: how many of its edges are cut.
    cuts: Vec<u32>,
    pub(crate) reach: Reach,
}

impl Router {
    pub(crate) fn new(board: &Board) -> Self {
        let edges = board.diagram.links.len();
        Self {
            patience: u64::MAX,
            greed: [CALM; 2],
            met: HashMap::new(),
            best: Vec::new(),
            labels: Vec::new(),
            heap: BinaryHeap::new(),
            is_cut: vec![false; edges],
            cuts: vec![0; edges],
            reach: Reach::default(),
        }
    }

    /// Puts an edge on the board if a route costs less than `bound`, and returns its cost.
    pub(crate) fn route(&mut self, board: &mut Board, edge: Edge, bound: u32) -> Option<u32> {
        let mut darts = [edge.forward(), edge.forward().twin()];
        let mut windows = darts.map_each(|dart| Window::new(board, dart));
        // A search that starts at the tighter end soon knows its price.
        let degree = |dart: Dart| board.diagram.graph.degree[board.diagram.graph.tail[dart]];
        if degree(darts[0]) < degree(darts[1]) {
            darts.reverse();
            windows.reverse();
        }
        let target = board.lines(board.diagram.graph.tail[darts[1]]);
        let mut query =
            Query::new(board, darts[0], bound, Destination::Target(target, &windows[1]));
        let legs = self.legs(board, &mut query, &windows)?;
        let mut route = trace::route(board, query.ends, legs)?;
        if !darts[0].is_forward() {
            route.reverse();
        }
        let cost =
            Some(board.cost(edge, &route)).filter(|&cost| cost < bound || bound == u32::MAX)?;
        board.put_edge(edge, route);
        Some(cost)
    }

    fn legs(
        &mut self,
        board: &mut Board,
        query: &mut Query,
        windows: &[Window; 2],
    ) -> Option<Vec<Leg>> {
        if query.shares == 0 && !board.is_planar {
            // Searches are much alike, so after one that gave up the next few are not tried.
            self.greed[0] = (self.greed[0] * 3 / 4).max(CALM);
            if self.greed[0] == CALM {
                query.strategy = Strategy::Bounded;
                let last = self.search(board, query, &windows[0]);
                if self.greed[0] == CALM {
                    return Some(trace::legs(&self.labels, last?).1);
                }
            }
            query.strategy = Strategy::Greedy;
            let last = self.search(board, query, &windows[0])?;
            let (start, mut legs) = trace::legs(&self.labels, last);
            if reseat(board, start, windows, &mut legs) {
                return Some(legs);
            }
        }
        query.strategy = Strategy::Exact;
        let last = self.search(board, query, &windows[0])?;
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
        self.reach.clear();
        let window = Window::new(board, dart);
        self.search(board, &Query::new(board, dart, bound, Destination::Flood(is_wanted)), &window);
    }

    /// Returns the label that has arrived.
    fn search(&mut self, board: &mut Board, query: &Query, window: &Window) -> Option<u32> {
        forget(&mut self.met);
        self.best.clear();
        self.labels.clear();
        self.heap.clear();
        // Searches are much alike, so each starts a little calmer than the last one ended.
        let kind = usize::from(query.strategy == Strategy::Greedy);
        self.greed[kind] = (self.greed[kind] * [6, 7][kind] / 8).max(CALM);
        self.start(board, query, window);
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
            steps += match query.strategy {
                Strategy::Greedy => self.pass_roughly(board, query, label, index),
                _ => self.pass(board, query, label, index),
            };
            if steps > limit {
                let is_optional = query.bound < u32::MAX && query.strategy == Strategy::Exact;
                if matches!(query.aim, Destination::Flood(_))
                    || is_optional && self.greed[0] > 8 * CALM
                {
                    break;
                }
                self.greed[kind] = (2 * self.greed[kind]).min(RECKLESS);
                if query.strategy == Strategy::Bounded {
                    break;
                }
                limit = steps + steps / 4 + 1000;
                let waiting = std::mem::take(&mut self.heap).into_iter();
                self.heap = waiting.map(|Reverse(key)| self.key(query, key as u32)).collect();
            }
        }
        board.steps += steps + 6 * self.labels.len() as u64;
        found
    }

    fn key(&self, query: &Query, index: u32) -> Reverse<u64> {
        let (label, greed) = (
            &self.labels[index as usize],
            self.greed[usize::from(query.strategy == Strategy::Greedy)],
        );
        let priority = u64::from(label.cost) + u64::from(label.estimate) * u64::from(greed) / 8;
        Reverse(priority.min(u32::MAX.into()) << 32 | u64::from(index))
    }
}

/// Empties a map in time that follows its entries, and not the most that it ever had.
fn forget(map: &mut HashMap<usize, u32>) {
    let count = map.len();
    map.clear();
    map.shrink_to(16 * count + 1024);
}
