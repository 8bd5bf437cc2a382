//! Loops. They hug their boxes, on tracks that no other edge gets, and so are drawn last.

use super::board::{Board, line, tracks};
use super::window::Window;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Layout, Place, around, span, straighten, touch};
use crate::graph::{Dart, Edge, Vertex};

/// The gaps that are tried at each end of a side.
const GAPS_TRIED: usize = 3;

/// For the loops of a node that may lie anywhere.
const SEARCHES: usize = 8;

/// A place on the border of a box.
#[derive(Clone, Copy)]
struct BorderPlace {
    side: Heading,
    range: [i64; 2],
}

impl Board<'_> {
    /// The layout with all its loops. `None` if one finds no place in a kept embedding.
    pub(crate) fn finish(mut self) -> Option<Layout> {
        let diagram = self.diagram;
        for node in diagram.graph.vertices() {
            let darts = diagram.star(node).iter().filter(|dart| dart.is_forward());
            let is_open =
                |&edge: &Edge| diagram.is_loop(edge) && self.layout.routes[edge].is_empty();
            let (mut plain, bound): (Vec<Edge>, Vec<Edge>) = darts
                .map(|it| it.edge())
                .filter(is_open)
                .partition(|&it| diagram.is_plain_loop(it));
            let mut depth = 0;
            for edge in bound {
                depth += 4;
                self.layout.routes[edge] = self.hug(edge, node, depth)?;
            }
            // Each search looks at the whole star, so many loops share a few.
            let each = plain.len().div_ceil(SEARCHES);
            plain.reverse();
            while let Some(edge) = plain.pop() {
                depth += 4;
                self.layout.routes[edge] = self.hug(edge, node, depth)?;
                self.share_out(edge, &mut plain, each - 1);
            }
        }
        Some(self.layout)
    }

    /// Gives up to `most` of the waiting loops a part of this one's place, if it spans no other end.
    fn share_out(&mut self, edge: Edge, waiting: &mut Vec<Edge>, most: usize) {
        let (node, layout) = (self.diagram.graph.tail[edge.forward()], &self.layout);
        let (&[start, top, _, end], true) = (&layout.routes[edge][..], most > 0) else { return };
        let along = Heading::between(start, top).across();
        let exits = self.diagram.star(node).iter().filter_map(|&dart| layout.exit(dart));
        let count = most.min(waiting.len());
        let step = (end[along] - start[along]) / (2 * count as i64 + 1);
        if step == 0 || exits.filter(|exit| touch(span(&[start, end]), [exit.0; 2])).count() > 2 {
            return;
        }
        let edges = waiting.drain(waiting.len() - count..).rev();
        for (edge, first) in std::iter::once(edge).chain(edges).zip((0..).step_by(2)) {
            let mut route = vec![start, top, top, start];
            route
                .iter_mut()
                .zip([0, 0, 1, 1])
                .for_each(|(at, next)| at[along] += (first + next) * step);
            self.layout.routes[edge] = route;
        }
    }

    fn hug(&mut self, edge: Edge, node: Vertex, depth: i64) -> Option<Vec<Place>> {
        let mut stubs: Vec<_> =
            self.diagram.star(node).iter().filter_map(|&d| self.layout.around(d)).collect();
        stubs.lean_sort();
        stubs.dedup();
        let mut best: Option<(u64, BorderPlace, i64, BorderPlace, i32)> = None;
        for source in self.spots(edge.forward(), node, None) {
            let Some(at) = self.give_track(source.side.across(), source.range) else { continue };
            // A stub stands in for the loop while the other end is looked for.
            let start = self.outside(node, source.side, at, 0);
            self.layout.routes[edge] = vec![start, self.outside(node, source.side, at, 1), start];
            for (target, way) in self
                .spots(edge.forward().twin(), node, Some((source.side, at)))
                .into_iter()
                .flat_map(|s| [(s, 1), (s, -1)])
            {
                let mut ends = [around(source.side, at), around(target.side, target.range[0])];
                if way < 0 {
                    ends.reverse();
                }
                let before = |end| stubs.partition_point(|&stub| stub < end);
                let skipped = before(ends[0]) + usize::from(stubs.binary_search(&ends[0]).is_ok());
                let (wraps, is_closed) = (usize::from(ends[1] < ends[0]), ends[0] == ends[1]);
                let crossed =
                    if is_closed { 0 } else { before(ends[1]) + wraps * stubs.len() - skipped };
                let corners = ends[1].0 + 4 * wraps - ends[0].0;
                let crowd = stubs.iter().filter(|stub| stub.0 == source.side.index()).count();
                let cost = (crossed as u64 * 100 + corners as u64 * 20 + u64::from(is_closed) * 40)
                    * 4
                    + crowd.min(9) as u64;
                if best.is_none_or(|best| cost < best.0) {
                    best = Some((cost, source, at, target, way));
                }
            }
            self.layout.routes[edge].clear();
        }
        let (_, source, at, target, way) = best?;
        let to = self.give_track(target.side.across(), target.range).unwrap_or(target.range[0]);
        Some(self.round(node, [(source.side, at), (target.side, to)], way, depth))
    }

    /// The places that a dart may have. The other end of its loop may be `placed` already.
    fn spots(
        &mut self,
        dart: Dart,
        node: Vertex,
        placed: Option<(Heading, i64)>,
    ) -> Vec<BorderPlace> {
        let (window, mut spots) = (Window::new(self, dart), Vec::new());
        for side in Heading::ALL {
            let exits = self.diagram.star(node).iter().filter_map(|&dart| self.layout.exit(dart));
            let mut stubs: Vec<i64> =
                exits.filter(|exit| exit.1 == side).map(|exit| exit.0[side.across()]).collect();
            let [low, high] =
                self.layout.boxes[node].map_each(|corner| tracks(line(corner[side.across()])));
            stubs.extend([low[0] - 1, high[1] + 1]);
            stubs.lean_sort();
            stubs.dedup();
            let gaps = stubs.windows(2).map(|pair| ([pair[0] + 1, pair[1] - 1], false));
            let slots = gaps
                .filter(|gap| gap.0[0] < gap.0[1])
                .chain(stubs.iter().map(|&at| ([at; 2], true)));
            let admitted: Vec<_> =
                slots.filter_map(|(range, is_on)| window.admit(side, range, is_on)).collect();
            let is_tried = |&(index, range): &(usize, &[i64; 2])| {
                let is_beside = placed
                    .is_some_and(|(s, at)| s == side && (range[0] == at + 1 || range[1] == at - 1));
                index < GAPS_TRIED || index + GAPS_TRIED >= admitted.len() || is_beside
            };
            spots.extend(
                admitted
                    .iter()
                    .enumerate()
                    .filter(is_tried)
                    .map(|(_, &range)| BorderPlace { side, range }),
            );
        }
        spots
    }

    /// The place at a distance from a side.
    fn outside(&self, node: Vertex, side: Heading, at: i64, distance: i64) -> Place {
        let mut place = self.layout.boxes[node][usize::from(side.is_ascending())];
        place[1 - side.across()] += if side.is_ascending() { distance } else { -distance };
        place[side.across()] = at;
        place
    }

    /// Clockwise if `way` is 1. Between equal ends it is a small square on a stalk.
    fn round(
        &self,
        node: Vertex,
        [(mut side, from), (last, to)]: [(Heading, i64); 2],
        way: i32,
        depth: i64,
    ) -> Vec<Place> {
        let mut route =
            vec![self.outside(node, side, from, 0), self.outside(node, side, from, depth)];
        if (side, from) == (last, to) {
            route.extend(
                [(1, 0), (1, 1), (0, 1)]
                    .map(|(aside, out)| self.outside(node, side, from + aside, depth + out)),
            );
            route.push(route[0]);
            return route;
        }
        let mut must_turn = side == last && (around(side, from) < around(side, to)) != (way > 0);
        while side != last || std::mem::take(&mut must_turn) {
            let next = side.turned(way);
            route.push(self.outside(
                node,
                side,
                self.outside(node, next, 0, depth)[side.across()],
                depth,
            ));
            side = next;
        }
        route.extend([self.outside(node, last, to, depth), self.outside(node, last, to, 0)]);
        straighten(&mut route);
        route
    }
}
