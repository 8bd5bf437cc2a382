//! What a route costs, and whether it has a fault. The search on a window's lines comes near these
//! prices; they decide.

use super::floorplan::{Fixture, Floorplan, ShapeId};
use super::rectangles::{contains, distance, gaps_between, overlap, sides_of, start_of};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Place, grown, length, span, touch};
use crate::graph::{Dart, Edge};

/// The price of a unit of length.
pub(super) const UNIT: i64 = 16;

/// More than any way round. To enter a box that covers an end costs it once, to enter another twice,
/// and to touch an edge, which misleads most, four times.
pub(super) const FAULT: i64 = 1 << 40;
pub(super) const TOUCH: i64 = 4 * FAULT;

/// In spacings, tuned beside libavoid on processes and maps as people placed them.
const BEND: i64 = 7;
const CROSSING: i64 = 28;
const CRAMPED: i64 = 10;

#[derive(Clone, Copy)]
pub(super) struct Tariff {
    pub(super) bend: i64,
    pub(super) crossing: i64,
    pub(super) cramped: i64,
    /// Lines that are nearer than this are hard to tell apart.
    pub(super) tight: i64,
    /// Whether a route may squeeze in beside one that can slide.
    pub(super) counts_on_spreading: bool,
}

impl Tariff {
    pub(super) fn new(spacing: i64) -> Self {
        let [bend, crossing, cramped] = [BEND, CROSSING, CRAMPED].map(|it| it * spacing * UNIT);
        Self { bend, crossing, cramped, tight: (spacing + 3) / 4, counts_on_spreading: true }
    }
}

impl Floorplan {
    pub(super) fn bend_price(&self, edge: Edge) -> i64 {
        let link = &self.connectors[edge].link;
        let times = i64::from(link.bend_cost) + if link.is_straight { 1000 } else { 0 };
        (self.tariff.bend * times).min(FAULT >> 6)
    }

    /// The price of a route for an edge, beside all that is there but the edge's present route.
    pub(super) fn price(&self, edge: Edge, route: &[Place]) -> i64 {
        self.price_and_crossed(edge, route, &mut |_| {})
    }

    pub(super) fn is_faulty(&self, edge: Edge) -> bool {
        self.price(edge, &self.connectors[edge].route) >= FAULT
    }

    /// Also names each edge that it crosses or touches.
    pub(super) fn price_and_crossed(
        &self,
        edge: Edge,
        route: &[Place],
        crossed: &mut dyn FnMut(Edge),
    ) -> i64 {
        let (ends, last) = (self.ends(edge), route.len() - 2);
        let mut price = UNIT * length(route) + self.bend_price(edge) * last as i64;
        price += edge.darts().map_each(|dart| self.start_price(dart, route)).iter().sum::<i64>();
        let is_jog = |p: &&[Place]| {
            distance(p[1], p[2]) < self.gaps.nodes
                && Heading::between(p[0], p[1]) == Heading::between(p[2], p[3])
        };
        price += self.tariff.bend * route.windows(4).filter(is_jog).count() as i64;
        let (mut passed, mut is_cramped) = (Vec::new(), false);
        let (tight, reach) = (self.tariff.tight, self.halo[0].max(self.halo[1]));
        for (index, own) in route.windows(2).map(span).enumerate() {
            // The end of the route, if a rectangle touches this segment only there.
            let end_at = |other: Bounds| {
                let is_there = |&end: &usize| {
                    index == end * last && common(own, other) == [route[end * (last + 1)]; 2]
                };
                (0..2).find(is_there).map(|end| ends[end])
            };
            self.near(grown(own, reach.max(tight) - 1), &mut |other, fixture| match fixture {
                Fixture::Box(shape) if ends.contains(&shape) => {
                    price += FAULT * i64::from(touch(own, other) && end_at(other) != Some(shape));
                }
                Fixture::Box(shape) => {
                    let is_hit = touch(own, self.keep_out(edge, shape, other));
                    price += if is_hit { self.trespass(edge, other) } else { 0 };
                    is_cramped |= touch(grown(own, tight - 1), other);
                }
                Fixture::Label(_) => price += FAULT * i64::from(overlap(own, other)),
                Fixture::Frame(frame) => {
                    let sides = sides_of(other).into_iter().filter(|&side| touch(own, side));
                    let sides = sides.filter(|&side| end_at(side) != Some(frame));
                    price += FAULT * sides.clone().filter(|&it| !overlap(own, it)).count() as i64;
                    passed.extend(Some((frame, sides.count())).filter(|it| it.1 > 0));
                }
                Fixture::Segment(foreign) if self.share_a_net(edge, foreign) => {}
                Fixture::Segment(foreign) => {
                    let is_at_point = |shape: ShapeId| {
                        self.shapes[shape].size == [0; 2] && self.ends(foreign).contains(&shape)
                    };
                    if !touch(own, other) {
                        let gaps = gaps_between(own, other);
                        is_cramped |= (own[0][0] == own[1][0]) == (other[0][0] == other[1][0])
                            && gaps[0].min(gaps[1]) < 0
                            && gaps[0].max(gaps[1]) < self.least_gap(foreign);
                    } else if !end_at(other).is_some_and(is_at_point) {
                        price += if overlap(own, other) { self.tariff.crossing } else { TOUCH };
                        crossed(foreign);
                    }
                }
            });
        }
        passed.lean_sort();
        for passages in passed.chunk_by(|a, b| a.0 == b.0) {
            let (frame, sides) = passages[0];
            let due = match edge.darts().map_each(|dart| self.starts_in(dart, frame)) {
                [true, false] | [false, true] => 1,
                [false, false] if self.is_lane(frame) => 2,
                _ => 0,
            };
            price += FAULT * i64::from(passages.len() > 1 || sides != due);
        }
        price
            + self.tariff.cramped * i64::from(is_cramped)
            + TOUCH * i64::from(self.meets_itself(edge, route))
    }

    /// An edge that is nearer to this one is cramped. One that can slide will make room.
    pub(super) fn least_gap(&self, edge: Edge) -> i64 {
        let tight = self.tariff.tight.min(self.gaps.edges);
        if self.tariff.counts_on_spreading && self.is_loose(edge) { (tight + 1) / 2 } else { tight }
    }

    /// For entering a foreign box.
    pub(super) fn trespass(&self, edge: Edge, bounds: Bounds) -> i64 {
        let covers_an_end = self.ends(edge).iter().any(|&end| touch(self.bounds(end), bounds));
        if covers_an_end { FAULT } else { 2 * FAULT }
    }

    /// The two ends of a loop may be one point, or in one net.
    fn meets_itself(&self, edge: Edge, route: &[Place]) -> bool {
        let ([source, target], count) = (self.ends(edge), route.len() - 1);
        let is_closed = source == target && self.shapes[source].size == [0; 2];
        if source == target && self.connectors[edge].link.is_shared {
            let [one, other] = self.connectors[edge].ends;
            return route[0] == route[count] && !is_closed && one.terminal != other.terminal;
        }
        let meet = |[a, b]: [usize; 2]| {
            let [one, other] = [a, b].map_each(|at| span(&route[at..]));
            let is_closing = is_closed && [a, b] == [0, count - 1];
            touch(one, other) && !(is_closing && common(one, other) == [route[0]; 2])
        };
        (3..count).any(|late| (0..late - 2).any(|early| meet([early, late])))
    }

    fn start_price(&self, dart: Dart, route: &[Place]) -> i64 {
        let Some((place, heading)) = start_of(route, dart) else { return 0 };
        let side = if self.is_inward(dart) { heading.opposite() } else { heading };
        let is_allowed = self.opening(dart, side).is_some_and(|it| contains(it, [place; 2]));
        self.exit_price(dart, side, place) + if is_allowed { 0 } else { TOUCH }
    }
}

fn common(a: Bounds, b: Bounds) -> Bounds {
    [
        [0, 1].map_each(|axis| a[0][axis].max(b[0][axis])),
        [0, 1].map_each(|axis| a[1][axis].min(b[1][axis])),
    ]
}
