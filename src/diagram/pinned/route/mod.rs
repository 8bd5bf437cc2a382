//! Routes one edge at a time, among the boxes and the routes that are there.
//!
//! A route has its true coordinates at once, so nothing later can fail for lack of room, and it
//! depends only on a window round its ends. Routes that cross are then ripped up and tried again.

mod lines;
mod search;
mod tolls;

use super::floorplan::{Connector, Fixture, Floorplan};
use super::prices::{FAULT, UNIT};
use super::rectangles::{distance, gaps_between, middle};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Place, grown, union};
use crate::graph::Edge;
use crate::graph::demands::Sides;
use crate::options::Compaction;
use search::Pathfinder;

/// The lines of a window on each axis: usually at most, and where those leave a fault.
const LINES: [usize; 2] = [96, 768];

/// An edge with a fault is ripped up together with those that it meets, if they are no more than this.
const PARTNERS: usize = 3;

/// What an improvement may spend on each edge, in the steps of [`Pathfinder`].
const STEPS_PER_EDGE: u64 = 40_000;

/// What an update may spend on faults that then stay, besides as much for each edge. One such search
/// could else take in the whole drawing, and a pile of boxes has one for every edge.
const STEPS_IN_VAIN: u64 = 4_000_000;

/// What the searches of one update share.
#[derive(Default)]
pub(super) struct Wiring {
    finder: Pathfinder,
    routed: u64,
    steps_in_vain: u64,
}

impl Wiring {
    /// Whether a fault is still worth another try.
    pub(super) fn has_patience(&self) -> bool {
        self.steps_in_vain < STEPS_IN_VAIN + STEPS_PER_EDGE * self.routed
    }
}

impl Floorplan {
    /// Routes the edges that wait for it and have their ends placed: first those with the least choice.
    pub(super) fn route_all(
        &mut self,
        mut edges: Vec<Edge>,
        wiring: &mut Wiring,
        progress: &mut Progress,
    ) -> Result<()> {
        edges.retain(|&edge| {
            let Connector { route, is_removed, ends, .. } = &self.connectors[edge];
            let is_placed = ends.iter().all(|end| self.shapes[end.shape].bounds.is_some());
            route.is_empty() && !is_removed && is_placed
        });
        let mut turns: Vec<_> = edges.into_iter().map(|edge| (self.choice(edge), edge)).collect();
        turns.lean_sort();
        turns.dedup();
        for (done, &(_, edge)) in turns.iter().enumerate() {
            let steps = wiring.finder.steps;
            let (route, price) = self.best_route(edge, i64::MAX, Sides::ANY, wiring);
            self.set_route(edge, route);
            self.make_room(edge);
            wiring.routed += u64::from(price < FAULT);
            if done % 64 == 63 || wiring.finder.steps - steps > STEPS_PER_EDGE {
                progress.report(done as f64 / turns.len() as f64)?;
            }
        }
        Ok(())
    }

    fn choice(&self, edge: Edge) -> (bool, usize, bool, i64) {
        let Connector { ends, link, .. } = &self.connectors[edge];
        let loose = ends.iter().filter(|end| end.offsets[0] < end.offsets[1]).count();
        (!link.is_straight, loose, ends[0].shape == ends[1].shape, self.ideal(edge))
    }

    /// About the price of an edge that nothing is in the way of.
    pub(super) fn ideal(&self, edge: Edge) -> i64 {
        let [from, to] = self.ends(edge).map_each(|end| self.bounds(end));
        let is_facing = gaps_between(from, to).iter().any(|&gap| gap < 0);
        UNIT * distance(middle(from), middle(to)) + self.bend_price(edge) * i64::from(!is_facing)
    }

    /// The cheapest route with one segment or two between the best exits, and its price.
    pub(super) fn plain_route(&self, edge: Edge) -> Option<(Vec<Place>, i64)> {
        let [source, target] = self.ends(edge).map_each(|end| self.bounds(end));
        let gaps = gaps_between(source, target);
        let toward = |axis: usize| {
            Heading::along(axis).turned(if source[0][axis] < target[0][axis] { 0 } else { 2 })
        };
        let exit = |end: usize, side: Heading| {
            let opening = self.opening(edge.darts()[end], side)?;
            Some((self.best_exit(edge.darts()[end], side, opening), opening))
        };
        let mut routes = Vec::new();
        for axis in (0..2).filter(|&axis| gaps[axis] > 0) {
            let (Some((from, stretch)), other) = (exit(0, toward(axis)), 1 - axis) else {
                continue;
            };
            if gaps[other] < 0 {
                let Some((to, opening)) = exit(1, toward(axis).opposite()) else { continue };
                let [low, high] = [
                    stretch[0][other].max(opening[0][other]),
                    stretch[1][other].min(opening[1][other]),
                ];
                let lines = [from[other], to[other], (low + high) >> 1];
                for line in lines.into_iter().filter(|line| (low..=high).contains(line)) {
                    let mut route = vec![from, to];
                    route.iter_mut().for_each(|place| place[other] = line);
                    routes.extend((!routes.contains(&route)).then_some(route));
                }
            } else if let Some((to, _)) = exit(1, toward(other).opposite()) {
                let mut bend = from;
                bend[axis] = to[axis];
                let heads = |from: Place, to: Place, axis| {
                    from != to && Heading::between(from, to) == toward(axis)
                };
                routes.extend(
                    (heads(from, bend, axis) && heads(bend, to, other))
                        .then(|| vec![from, bend, to]),
                );
            }
        }
        routes.into_iter().map(|it| (self.price(edge, &it), it)).min().map(|it| (it.1, it.0))
    }

    /// For an edge that has no route: one between some sides of its ends, and its price. It may be
    /// empty if none is below the `bound`, which the window is made wide enough for.
    pub(super) fn best_route(
        &self,
        edge: Edge,
        bound: i64,
        sides: Sides,
        wiring: &mut Wiring,
    ) -> (Vec<Place>, i64) {
        let mut best = (Vec::new(), i64::MAX);
        if sides == Sides::ANY {
            best = self.plain_route(edge).unwrap_or(best);
            if best.1 <= self.ideal(edge) + self.tariff.bend * 2 / 3 {
                return best;
            }
        }
        let [source, target] = self.ends(edge).map_each(|end| self.bounds(end));
        let least = 2 * self.berth(edge, Fixture::Box(self.ends(edge)[0])) + 1;
        let excess = if bound == i64::MAX { 0 } else { bound - self.ideal(edge) };
        let mut margin = least.max(excess.min(2 * self.tariff.crossing) / UNIT / 2);
        let (mut dart, mut most, mut known) = (edge.forward(), LINES[0], 0);
        let in_vain = wiring.steps_in_vain;
        loop {
            let (finder, window) = (&mut wiring.finder, grown(union(source, target), margin));
            let (steps, obstacles) = (finder.steps, self.obstacles(edge, window));
            finder.grid.lines =
                [0, 1].map_each(|axis| self.lines(edge, axis, window, &obstacles, most));
            finder.steps += (obstacles.len() * finder.grid.strides()[1]) as u64;
            self.levy(edge, &obstacles, &mut finder.grid);
            let limit = Some(best.1.min(bound)).filter(|&limit| limit < FAULT);
            let route = finder.search(self, dart, sides, limit.unwrap_or(i64::MAX));
            let price = if route.len() < 2 { i64::MAX } else { self.price(edge, &route) };
            if price < best.1 {
                best = (route, price);
            }
            if best.1.min(bound) < FAULT {
                wiring.steps_in_vain = in_vain;
                return best;
            }
            // A wider window is of no use to an end that is walled in, so the ends take turns.
            let is_thinned =
                most < LINES[1] && finder.grid.lines.iter().any(|it| 2 * it.len() > most);
            let is_open = finder.was_open() && (obstacles.len() > known || margin < 64 * least);
            wiring.steps_in_vain += finder.steps - steps;
            if !((is_thinned || is_open) && wiring.has_patience() || best.0.is_empty())
                || margin > 1 << 28
            {
                return best;
            }
            most = if is_thinned { (3 * most).min(LINES[1]) } else { most };
            (dart, margin, known) = (dart.twin(), 3 * margin, obstacles.len());
        }
    }

    /// Tries again the routes of this update that are dearer than they might be.
    pub(super) fn improve(
        &mut self,
        compaction: Compaction,
        wiring: &mut Wiring,
        progress: &mut Progress,
    ) -> Result<()> {
        let edges = self.loose_edges();
        let mut limit = wiring.finder.steps + 16 * STEPS_PER_EDGE;
        for (done, &edge) in edges.iter().enumerate() {
            limit += STEPS_PER_EDGE;
            let mut crossed = Vec::new();
            let route = &self.connectors[edge].route;
            let price = self.price_and_crossed(edge, route, &mut |other| crossed.push(other));
            let excess = price - self.ideal(edge);
            let is_affordable = match price < FAULT {
                true => compaction != Compaction::Fast && wiring.finder.steps <= limit,
                false => wiring.has_patience(),
            };
            if excess <= self.tariff.bend * 2 / 3 || !is_affordable {
                continue;
            }
            progress.report(done as f64 / edges.len() as f64)?;
            crossed.retain(|&other| self.is_loose(other));
            crossed.lean_sort();
            crossed.dedup();
            if !self.rip_up(&[edge], wiring)
                && price >= FAULT
                && (1..=PARTNERS).contains(&crossed.len())
            {
                self.rip_up(&[&[edge], &crossed[..]].concat(), wiring);
            }
        }
        Ok(())
    }

    /// Reroutes the edges that spreading has found no room for, each to where there is some.
    pub(super) fn uncramp(&mut self, wiring: &mut Wiring, progress: &mut Progress) -> Result<()> {
        let mut limit = wiring.finder.steps + 16 * STEPS_PER_EDGE;
        for edge in self.loose_edges() {
            limit += STEPS_PER_EDGE / 4;
            if wiring.finder.steps <= limit && self.is_squeezed(edge) && !self.is_faulty(edge) {
                progress.report(0.0)?;
                self.tariff.counts_on_spreading = false;
                if self.rip_up(&[edge], wiring) {
                    self.spread(vec![edge]);
                }
                self.tariff.counts_on_spreading = true;
            }
        }
        Ok(())
    }

    /// Routes edges anew in this order, and keeps that if they are cheaper together.
    fn rip_up(&mut self, edges: &[Edge], wiring: &mut Wiring) -> bool {
        let (mut gain, mut old) = (0, Vec::new());
        for &edge in edges {
            gain += self.price(edge, &self.connectors[edge].route);
            old.push(self.set_route(edge, Vec::new()));
        }
        for (done, &edge) in edges.iter().enumerate() {
            // Spreading would undo a smaller gain.
            let rest: i64 = edges[done + 1..].iter().map(|&it| self.ideal(it)).sum();
            let bound = gain - rest - self.tariff.bend / 3;
            let (route, price) = self.best_route(edge, bound, Sides::ANY, wiring);
            if price >= bound {
                edges.iter().zip(old).for_each(|(&edge, route)| _ = self.set_route(edge, route));
                return false;
            }
            gain -= price;
            self.set_route(edge, route);
        }
        edges.iter().for_each(|&edge| self.make_room(edge));
        true
    }

    /// Whether this update is free to change a route.
    pub(super) fn is_loose(&self, edge: Edge) -> bool {
        let connector = &self.connectors[edge];
        connector.earlier.is_some()
            && !connector.is_pinned
            && !connector.is_adopted
            && !connector.route.is_empty()
    }

    pub(super) fn loose_edges(&self) -> Vec<Edge> {
        self.agenda.edges.iter().copied().filter(|&edge| self.is_loose(edge)).collect()
    }
}
