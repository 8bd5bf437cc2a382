//! What routes cost on a board.

use super::board::{Board, PITCH, line};
use super::window::Window;
use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::measure::BEND;
use crate::diagram::model::{Bounds, Place, span};
use crate::graph::Edge;

impl Board<'_> {
    pub(crate) fn bend(&self, edge: Edge) -> u32 {
        (PITCH * BEND) as u32 * self.diagram.bend_price(edge) as u32
    }

    /// What a link costs on which the edge's net runs already.
    pub(super) fn shared_step(&self, axis: Axis) -> u32 {
        self.step[axis] * 3 / 4
    }

    /// The least length between two rectangles of points, and whether a straight line joins them.
    pub(crate) fn distance(&self, a: Bounds, b: Bounds) -> (u32, bool) {
        let [x, y] = [0, 1]
            .map_each(|axis| (a[0][axis] - b[1][axis]).max(b[0][axis] - a[1][axis]).max(0) as u32);
        (x * self.step[0] + y * self.step[1], x == 0 || y == 0)
    }

    /// What an edge would cost if nothing were in its way.
    pub(crate) fn least_cost(&self, edge: Edge) -> u32 {
        let ends = [edge.forward(), edge.forward().twin()]
            .map_each(|dart| self.lines(self.diagram.graph.tail[dart]));
        let (length, is_straight) = self.distance(ends[0], ends[1]);
        length + if is_straight { 0 } else { self.bend(edge) }
    }

    /// What a route adds to the measure. Its edge must be off the grid.
    pub(crate) fn cost(&mut self, edge: Edge, route: &[Place]) -> u32 {
        let (diagram, net) = (self.diagram, self.diagram.links[edge].net);
        let (mut cost, mut crossings, mut was_shared) =
            ((PITCH * diagram.straying(edge, route)) as u32, 0, true);
        for (index, ends) in route.windows(2).enumerate() {
            let ([low, high], (axis, links)) = (span(ends), self.links_of(ends));
            let (at, across) = (low[1 - axis], Heading::along(1 - axis));
            let (mut point, mut shared) = (self.point(low.map_each(line)), [true; 2]);
            let mut count_at = |point: usize| {
                let [before, after] =
                    [across.opposite(), across].map_each(|side| self.wires(self.link(point, side)));
                let ending = before.iter().filter(|wire| line(wire.span[1]) == line(at));
                let mut last = None;
                for wire in ending.chain(after) {
                    let crosses = low[axis] < wire.at
                        && wire.at < high[axis]
                        && wire.span[0] < at
                        && at < wire.span[1];
                    crossings += u32::from(
                        crosses && wire.net != net && last.replace(wire.at) != Some(wire.at),
                    );
                }
                (before.len() + after.len()) as u64
            };
            let mut steps = 0;
            for (place, link) in links.enumerate() {
                let is_shared = diagram.links[edge].is_shared
                    && self.wires(link).iter().any(|wire| wire.at == at);
                cost += if is_shared { self.shared_step(axis) } else { self.step[axis] };
                steps += 4 + if is_shared && shared[1] { 0 } else { count_at(point) };
                shared = [if place == 0 { is_shared } else { shared[0] }, is_shared];
                point = point.wrapping_add_signed(self.stride(Heading::along(axis)));
            }
            self.steps += steps + if shared[1] { 0 } else { count_at(point) };
            let is_falling = usize::from(ends[0][axis] > ends[1][axis]);
            cost +=
                if index == 0 || was_shared && shared[is_falling] { 0 } else { self.bend(edge) };
            was_shared = shared[1 - is_falling];
        }
        for (dart, end) in [
            (edge.forward(), [0, 1]),
            (edge.forward().twin(), [1, 2].map_each(|back| route.len() - back)),
        ] {
            let side = Heading::between(route[end[0]], route[end[1]]);
            cost += Window::new(self, dart).toll(side, line(route[end[0]][side.across()]));
        }
        cost.saturating_add(self.crossing.saturating_mul(crossings))
    }
}
