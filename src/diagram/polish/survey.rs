//! Where a node would cost least. A flood from each neighbour prices its edge at every point, which
//! finds the right face as well as the right line.

use super::{Lifted, Polisher, field_price};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::{FastSort, LeanSort};
use crate::diagram::model::{Bounds, Place};
use crate::diagram::route::PITCH;
use crate::graph::{Dart, Vertex};

/// Further edges are priced by their distance alone.
const FLOODS: usize = 5;

/// How much more than now one edge may cost, for the sake of the others.
const GIVE: u32 = 5 * PITCH as u32;

/// The most edges that a node may push aside, and about what each then costs more.
const DISPLACED: usize = 3;
const DETOUR: u32 = 3 * PITCH as u32 / 2;

/// One edge of the node, from its other end.
struct Neighbour {
    dart: Dart,
    from: Bounds,
    cost: u32,
}

impl Polisher<'_, '_> {
    /// The other places at which the node, which is off the board, may cost less than `allowed`,
    /// the cheapest first.
    pub(super) fn survey(
        &mut self,
        node: Vertex,
        home: Bounds,
        lifted: &Lifted,
        allowed: u32,
    ) -> Vec<Bounds> {
        let diagram = self.board.diagram;
        let neighbour = |((edge, _), &cost): (&(crate::graph::Edge, _), &u32)| {
            let dart = if diagram.graph.tail[edge.forward()] == node {
                edge.forward().twin()
            } else {
                edge.forward()
            };
            Neighbour { dart, from: self.board.lines(diagram.graph.tail[dart]), cost }
        };
        let mut neighbours: Vec<Neighbour> =
            lifted.routes.iter().zip(&lifted.costs).map(neighbour).collect();
        neighbours.lean_sort_by_key(|neighbour| neighbour.cost);
        let extent = diagram.sites(node).map_each(|sites| 2 * sites - 2);
        let covering = |low: Place| [low, [low[0] + extent[0], low[1] + extent[1]]];
        let (mut places, mut spare) = (Vec::<(u32, Bounds)>::new(), allowed);
        for index in 0..neighbours.len().clamp(1, FLOODS) {
            let rest = neighbours.get(index + 1..).unwrap_or_default();
            if let Some(neighbour) = neighbours.get(index) {
                self.flood(neighbour, rest, extent, spare);
            }
            if index == 0 {
                let corners = match neighbours.is_empty() {
                    true => {
                        (0..49).map(|i| [home[0][0] + i % 7 - 3, home[0][1] + i / 7 - 3]).collect()
                    }
                    false => self.corners(extent),
                };
                // A flood passes only the frames between its ends, and no frame fits into a short step.
                let homes = [Some(node), neighbours.first().map(|it| diagram.graph.tail[it.dart])];
                let homes =
                    [homes[0], homes[1].or(homes[0])].map_each(|it| diagram.nodes[it?].parent);
                let is_free = |place: &Bounds| {
                    let mut frames = diagram.frames_between(homes);
                    *place != home
                        && self.board.has_room(*place)
                        && frames
                            .all(|(frame, end)| self.board.is_inside(frame, place[0]) == (end == 0))
                };
                places = corners
                    .into_iter()
                    .map(covering)
                    .filter(is_free)
                    .map(|place| (0, place))
                    .collect();
                self.price_places(node, &mut places);
            }
            spare = 0;
            places.retain_mut(|(cost, place)| {
                *cost = cost.saturating_add(
                    neighbours.get(index).map_or(0, |t| self.arrival(t.dart, *place)),
                );
                let least = rest.iter().map(|neighbour| self.least(neighbour, *place)).sum::<u32>();
                let is_hopeful = cost.saturating_add(least) < allowed;
                spare = spare.max(if is_hopeful { allowed - *cost } else { 0 });
                is_hopeful
            });
            self.board.steps += (places.len() * (4 + rest.len())) as u64;
            if places.is_empty() {
                break;
            }
        }
        let unflooded = neighbours.get(FLOODS..).unwrap_or_default();
        for (cost, place) in &mut places {
            *cost += unflooded.iter().map(|neighbour| self.least(neighbour, *place)).sum::<u32>();
            *cost += self.random.below(self.slack as usize + 1) as u32;
        }
        places.fast_sort();
        places.into_iter().map(|(_, place)| place).collect()
    }

    fn flood(&mut self, neighbour: &Neighbour, rest: &[Neighbour], extent: [i64; 2], spare: u32) {
        let step = self.board.step;
        // The node may lie to any side of the point that is entered.
        let is_wanted = |place: Place, cost: u32| {
            let distance = |other: &Neighbour, axis: usize| {
                let gap =
                    (other.from[0][axis] - place[axis]).max(place[axis] - other.from[1][axis]);
                (gap - extent[axis]).max(0) as u32 * step[axis]
            };
            let others =
                rest.iter().take(2 * FLOODS).map(|other| distance(other, 0) + distance(other, 1));
            cost.saturating_add(others.sum()) < spare.saturating_add(step[0] + step[1])
        };
        let bound = neighbour.cost.saturating_add(GIVE).min(spare);
        self.router.flood(self.board, neighbour.dart, bound, &is_wanted);
    }

    /// The top-left corners at which the last flood meets a node of this extent.
    fn corners(&self, extent: [i64; 2]) -> Vec<Place> {
        let reached = self.router.reach.places.iter();
        if extent == [0; 2] {
            return reached.copied().collect();
        }
        let shifts = [[0, 0], [2, 0], [0, 2], [2, 2], [1, 0], [0, 1], [2, 1], [1, 2]];
        let shifted = |place: &Place, halves: [i64; 2]| {
            [0, 1].map_each(|axis| place[axis] - extent[axis] * halves[axis] / 2)
        };
        let mut corners: Vec<_> =
            reached.flat_map(|place| shifts.map(|shift| shifted(place, shift))).collect();
        corners.fast_sort();
        corners.dedup();
        corners
    }

    /// Adds what each place costs by itself, and drops those where too much is in the way.
    fn price_places(&mut self, node: Vertex, places: &mut Vec<(u32, Bounds)>) {
        let (mut edges, mut known) = (Vec::new(), [0, 1].map_each(|_| hashbrown::HashMap::new()));
        self.board.steps += 20 * places.len() as u64;
        places.retain_mut(|(cost, place)| {
            self.board.edges_over(*place, &mut edges);
            for (axis, known) in known.iter_mut().enumerate() {
                let middle = place[0][axis] + place[1][axis];
                *cost += *known
                    .entry(middle)
                    .or_insert_with(|| field_price(self.field.cost(node, axis, middle)));
            }
            *cost += DETOUR * edges.len() as u32;
            edges.len() <= DISPLACED && edges.iter().all(|&edge| !self.is_fixed[edge])
        });
        self.board.steps += (known[0].len() + known[1].len()) as u64 * self.field.effort();
    }

    /// What the last flood paid to enter a place by a side that its dart may end at.
    fn arrival(&self, dart: Dart, [low, high]: Bounds) -> u32 {
        let sides = self.board.diagram.ends[dart.twin()].sides;
        let mut least = u32::MAX;
        for side in Heading::ALL.into_iter().filter(|&side| sides.has(side)) {
            let mut place = if side.is_ascending() { high } else { low };
            for line in low[side.across()]..=high[side.across()] {
                place[side.across()] = line;
                least = least.min(self.router.reach.cost(self.board, place, side.opposite()));
            }
        }
        least
    }

    fn least(&self, neighbour: &Neighbour, place: Bounds) -> u32 {
        let (length, is_straight) = self.board.distance(neighbour.from, place);
        let is_bent = !is_straight && !self.board.diagram.links[neighbour.dart.edge()].is_shared;
        length + if is_bent { self.board.bend(neighbour.dart.edge()) } else { 0 }
    }
}
