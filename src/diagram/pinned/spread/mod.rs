//! Slides segments to the middle of their channels and sides, and evenly apart. None passes anything
//! on its way, so bends and crossings stay as they are.
//!
//! ```text
//!   |#| ||      |#|        |#|   |  |   |#|
//!   |#| ||      |#|   ->   |#|   |  |   |#|
//! ```

mod settle;

use super::floorplan::{Connector, Fixture, Floorplan};
use super::rectangles::{gaps_between, middle, sides_of, start_of, widened};
use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::skyline::{NOTHING, Skyline};
use crate::base::sort::FastSort;
use crate::diagram::model::{Bounds, grown, span};
use crate::graph::{Dart, Edge};
use settle::{Abutment, Cable, settle};

/// How many spacings a segment may go past the place that it wants.
const LEEWAY: i64 = 4;

/// So many segments beside a route are spread whenever it squeezes in.
const THICKET: usize = 32;

/// A segment. They sort so that those of a net that run together follow each other.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Slider {
    line: i64,
    net: u32,
    ends: [i64; 2],
    edge: Edge,
    index: usize,
    /// If it starts at a box: the place that its side has for it, and how many share that side.
    slot: Option<(usize, i64)>,
}

impl Floorplan {
    pub(super) fn spread(&mut self, mut edges: Vec<Edge>) {
        edges.retain(|&edge| self.is_loose(edge));
        edges.fast_sort();
        edges.dedup();
        (0..2).for_each(|axis| self.spread_along(&edges, axis));
    }

    /// Spreads the bundles that a new route has squeezed into, so that the next finds a gap there too.
    pub(super) fn make_room(&mut self, edge: Edge) {
        let mut edges = self.bundles(edge, LEEWAY * self.gaps.edges);
        // In a thicket it is done now and then, so that it costs each edge the same.
        if !edges.is_empty() && edge.index().is_multiple_of(1 + edges.len() / THICKET) {
            edges.push(edge);
            self.spread(edges);
        }
    }

    pub(super) fn is_squeezed(&self, edge: Edge) -> bool {
        !self.bundles(edge, self.tariff.tight).is_empty()
    }

    /// The edges within some reach of each segment that another is too close to.
    fn bundles(&self, edge: Edge, reach: i64) -> Vec<Edge> {
        let (mut edges, tight) = (Vec::new(), self.tariff.tight.min(self.gaps.edges));
        for own in self.connectors[edge].route.windows(2).map(span) {
            let axis = usize::from(own[0][1] == own[1][1]);
            let (mut is_squeezed, known) = (false, edges.len());
            let strip = widened(own, [[reach, 0], [0, reach]][axis]);
            self.index.visit(strip, &mut |other, fixture| match fixture {
                Fixture::Segment(foreign)
                    if !has_extent(other, axis) && !self.share_a_net(edge, foreign) =>
                {
                    is_squeezed |= (other[0][axis] - own[0][axis]).abs() < tight;
                    edges.push(foreign);
                }
                _ => {}
            });
            edges.truncate(if is_squeezed { usize::MAX } else { known });
        }
        edges
    }

    fn spread_along(&mut self, edges: &[Edge], axis: Axis) {
        let sliders = self.sliders(edges, axis);
        let (mut cables, mut abutments) = (Vec::<Cable>::new(), Vec::new());
        for (at, slider) in sliders.iter().enumerate() {
            let Slider { line, net, ends, .. } = *slider;
            let joins =
                |it: &Cable| (it.line, sliders[at - 1].net) == (line, net) && ends[0] <= it.ends[1];
            let is_joined = cables.last().is_some_and(joins);
            let cable = self.cable(
                edges,
                at,
                slider,
                axis,
                cables.len() - usize::from(is_joined),
                &mut abutments,
            );
            match cables.last_mut().filter(|_| is_joined) {
                Some(last) => last.join(cable),
                None => cables.push(cable),
            }
        }
        let gaps = self.neighbours(&cables, &sliders);
        let lines = settle(&mut cables, &abutments, &gaps);
        for (cable, line) in cables.iter().zip(lines).filter(|it| it.0.line != it.1) {
            for &Slider { edge, index, .. } in &sliders[cable.sliders.clone()] {
                let route = &mut self.connectors[edge].route;
                let moved = index.saturating_sub(1)..(index + 3).min(route.len());
                let segment = Fixture::Segment(edge);
                route[moved.clone()].windows(2).for_each(|it| self.index.remove(span(it), segment));
                route[index..index + 2].iter_mut().for_each(|place| place[axis] = line);
                route[moved].windows(2).for_each(|it| self.index.insert(span(it), segment));
            }
        }
    }

    /// The darts that start with a segment.
    fn darts_at(&self, edge: Edge, index: usize) -> impl Iterator<Item = (Dart, Heading)> {
        let route = &self.connectors[edge].route;
        let ends =
            edge.darts().into_iter().zip([0, route.len() - 2]).filter(move |it| it.1 == index);
        ends.filter_map(|(dart, _)| {
            let heading = start_of(route, dart)?.1;
            Some((dart, if self.is_inward(dart) { heading.opposite() } else { heading }))
        })
    }

    fn sliders(&self, edges: &[Edge], axis: Axis) -> Vec<Slider> {
        let (mut sliders, mut starts) = (Vec::new(), Vec::new());
        for &edge in edges {
            let Connector { route, link, .. } = &self.connectors[edge];
            for (index, [low, high]) in route.windows(2).map(span).enumerate() {
                if low[axis] == high[axis] {
                    for (dart, side) in self.darts_at(edge, index) {
                        starts.push((self.end(dart).shape, side.index(), low[axis], sliders.len()));
                    }
                    let ends = [low[1 - axis], high[1 - axis]];
                    sliders.push(Slider {
                        line: low[axis],
                        net: link.net,
                        ends,
                        edge,
                        index,
                        slot: None,
                    });
                }
            }
        }
        starts.fast_sort();
        for side in
            starts.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).filter(|it| !self.is_frame(it[0].0))
        {
            let ([low, high], points) = (self.bounds(side[0].0), side.chunk_by(|a, b| a.2 == b.2));
            let count = side.chunk_by(|a, b| a.2 == b.2).count();
            for (slot, point) in (1..).zip(points) {
                let mut line = low[axis] + (high[axis] - low[axis]) * slot / (count as i64 + 1);
                // Of the two ends of a straight edge, that with less choice decides.
                let mut rivals = count;
                if self.shapes[side[0].0].has_tips && point[0].2 == middle([low, high])[axis] {
                    (line, rivals) = (point[0].2, 0);
                }
                for &(.., now, at) in point {
                    let key = |(rivals, line): (usize, i64)| (rivals, (line - now).abs());
                    let slot = &mut sliders[at].slot;
                    *slot = Some(
                        slot.filter(|&it| key(it) <= key((rivals, line))).unwrap_or((rivals, line)),
                    );
                }
            }
        }
        sliders.fast_sort();
        sliders
    }

    /// A segment by itself: where it wants to be, and what is in its way.
    fn cable(
        &self,
        edges: &[Edge],
        at: usize,
        slider: &Slider,
        axis: Axis,
        number: usize,
        abutments: &mut Vec<Abutment>,
    ) -> Cable {
        let Slider { line, ends, edge, index, slot, .. } = *slider;
        let (route, leeway) = (&self.connectors[edge].route, LEEWAY * self.gaps.edge_to_node);
        let is_inner = index > 0 && index + 2 < route.len();
        // The far ends of the segments before and after it.
        let far =
            if is_inner { [route[index - 1][axis], route[index + 2][axis]] } else { [line; 2] };
        let mut room = [far[0].min(far[1]).min(line), far[0].max(far[1]).max(line)];
        let mut limits = [room[0] - leeway, room[1] + leeway];
        let (first, mut hosts) = (abutments.len(), [None; 2]);
        for (dart, side) in self.darts_at(edge, index) {
            let (shape, stretch) = (self.end(dart).shape, self.stretch(dart, side));
            let [low, high] = stretch.map_or([line; 2], |it| it.map_each(|end| end[axis]));
            let wanted = slot.map_or(line, |slot| slot.1);
            let bounds = if hosts == [None; 2] {
                [wanted.min(line) - leeway, wanted.max(line) + leeway]
            } else {
                limits
            };
            limits = [bounds[0].max(low).min(line), bounds[1].min(high).max(line)];
            let [from, to] = self.bounds(shape).map_each(|corner| corner[axis]);
            let gap = self.corner_room(to - from);
            abutments.extend([(number, false, from, gap), (number, true, to, gap)]);
            hosts[dart.index() & 1] = Some(shape);
        }
        let mut swept = span(&route[index..]);
        (swept[0][axis], swept[1][axis]) = (limits[0], limits[1]);
        let mut channel = [i64::MIN / 4, i64::MAX / 4];
        let mut meet = |wall: Bounds, gap: i64| {
            let (is_above, is_below) = (wall[0][axis] > line, wall[1][axis] < line);
            let aside = gaps_between(swept, wall)[1 - axis];
            if aside <= 0 {
                limits[0] =
                    if is_above { limits[0] } else { limits[0].max(line.min(wall[1][axis] + 1)) };
                limits[1] =
                    if is_below { limits[1] } else { limits[1].min(line.max(wall[0][axis] - 1)) };
            }
            if aside < (gap + 1) / 2 && (is_above || is_below) {
                let face = wall[usize::from(is_below)][axis];
                abutments.push((number, is_above, face, gap));
                channel = if is_above {
                    [channel[0], channel[1].min(face)]
                } else {
                    [channel[0].max(face), channel[1]]
                };
            }
        };
        if has_extent(swept, axis) {
            self.near(grown(swept, self.gaps.edge_to_node), &mut |bounds, fixture| {
                let gap = self.berth(edge, fixture);
                match fixture {
                    Fixture::Box(shape) if hosts.contains(&Some(shape)) => {}
                    Fixture::Box(shape) => meet(self.keep_out(edge, shape, bounds), gap),
                    Fixture::Label(_) => meet(bounds, gap),
                    Fixture::Frame(_) => {
                        let across = Heading::along(axis).index();
                        [across, across ^ 2]
                            .into_iter()
                            .for_each(|it| meet(sides_of(bounds)[it], gap));
                    }
                    Fixture::Segment(other)
                        if has_extent(bounds, axis) || edges.binary_search(&other).is_ok() => {}
                    Fixture::Segment(_) => meet(bounds, gap),
                }
            });
        }
        // It stays on its side of the ends of its edge, even at a frame that is no obstacle.
        let tips = [(index == 1, route[0]), (index + 3 == route.len(), route[route.len() - 1])];
        tips.into_iter()
            .filter(|tip| tip.0)
            .for_each(|(_, tip)| meet([tip; 2], self.gaps.edge_to_node));
        let is_turning_back = is_inner && room.contains(&line);
        let hugged = if line == room[0] { room[1] } else { room[0] };
        room = [room[0].max(channel[0]), room[1].min(channel[1])];
        let wish = match slot {
            Some((_, wish)) => wish,
            None if !is_inner => line,
            None if !is_turning_back => (room[0] + room[1]) >> 1,
            None if channel[1] - channel[0] < 3 * self.gaps.edge_to_node => {
                (channel[0] + channel[1]) >> 1
            }
            None => hugged,
        };
        let reach = self.berth(edge, Fixture::Box(self.ends(edge)[0]));
        let mut kept = first;
        for at in first..abutments.len() {
            let (_, is_above, face, _) = abutments[at];
            if (face - line).abs() <= (channel[usize::from(is_above)] - line).abs() + reach {
                abutments.swap(kept, at);
                kept += 1;
            }
        }
        abutments.truncate(kept);
        let is_firm =
            slot.is_some_and(|(rivals, _)| rivals == 0 || rivals == 1 && route.len() == 2);
        Cable { sliders: at..at + 1, line, ends, wish, is_firm, limits, squeeze: reach }
    }

    /// The pairs of cables that see each other, by the higher one, each with the gap that it wants.
    fn neighbours(&self, cables: &[Cable], sliders: &[Slider]) -> Vec<(usize, usize, i64)> {
        let mut stops: Vec<i64> = cables.iter().flat_map(|cable| cable.ends).collect();
        stops.fast_sort();
        stops.dedup();
        let (mut skyline, mut gaps) = (Skyline::new(stops.len() as u32), Vec::new());
        for (high, cable) in cables.iter().enumerate() {
            let [from, to] =
                cable.ends.map_each(|end| stops.partition_point(|&it| it < end) as u32);
            skyline.cover(from, to + 1, high as u32, |low| {
                if low != NOTHING {
                    let (low, edge) = (low as usize, |it: &Cable| sliders[it.sliders.start].edge);
                    let is_own = edge(&cables[low]) == edge(cable);
                    let gap = if is_own { self.gaps.nodes } else { self.gaps.edges };
                    gaps.push((low, high, if cables[low].line < cable.line { gap } else { 0 }));
                }
            });
        }
        gaps
    }
}

fn has_extent(bounds: Bounds, axis: Axis) -> bool {
    bounds[0][axis] < bounds[1][axis]
}
