//! New coordinates for one axis.

use std::ops::Range;

use super::rims::{is_sampled, stubs_on};
use super::solve::{Firmness, System};
use super::unknowns::{Mark, Unknowns};
use super::{Fitting, Phase, no_room_for_tags, sight};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::{Axis, Heading};
use crate::base::measure::CELL;
use crate::base::progress::Progress;
use crate::base::sort::{FastSort, LeanSort};
use crate::diagram::model::{Body, Place, TRACK_BITS, VERGE, span, straighten};
use crate::exact::compact::check_extent;
use crate::graph::{Dart, Edge, Vertex};

/// What a unit costs: of an edge, of a jog besides, and of the side of a frame.
const LENGTH: i32 = 2;
const JOG: i32 = 8;
const FRAME: i32 = 2;

/// The steps that a pass takes for each unknown, and the least that its flow is worth starting with.
const SWEEP_STEPS: u64 = 60;
const FLOW_STEPS: u64 = 100;

/// The separations that hold the edges of a side on it.
struct SideConstraints {
    node: Vertex,
    side: Heading,
    separations: Range<usize>,
}

impl Fitting<'_> {
    /// Returns whether all edges could reach their boxes. If not, their sides are padded, unless
    /// the layout was legal: then it stays as it is.
    pub(super) fn pass(
        &mut self,
        axis: Axis,
        phase: Phase,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<bool> {
        for attempt in 0.. {
            progress.report(0.0)?;
            let unknowns = Unknowns::new(self, axis);
            let count = unknowns.old.len() as u64;
            effort.spend(SWEEP_STEPS * count);
            let has_flow = effort.left() > FLOW_STEPS * count;
            let is_legal = matches!(phase, Phase::Legal | Phase::Last);
            let stays = self.is_settled || is_legal && has_flow;
            let mut system = System::new(if stays {
                self.floor(&unknowns, axis)
            } else {
                vec![0; count as usize]
            });
            progress.report(0.1)?;
            let outermost = sight::separate(self, &unknowns, (axis, phase), &mut system);
            progress.report(0.4)?;
            let sides = self.hold_nodes(
                &unknowns,
                (axis, phase),
                !has_flow && !self.is_settled,
                &mut system,
            );
            self.diagram
                .graph
                .edges()
                .for_each(|e| self.hold_route(e, &unknowns, (axis, phase), &mut system));
            for (tag, &mark) in self.tags.iter().zip(&unknowns.tags) {
                tag.hold(self, &unknowns, mark, (axis, is_legal), &mut system);
            }
            self.keep_sketch(&unknowns, axis, &mut system);
            if has_flow && !self.is_coarse {
                self.keep_lines(&unknowns, axis, &mut system);
            }
            progress.report(0.5)?;
            if phase == Phase::Last {
                self.line_up(&unknowns, axis, &mut system);
                self.space_paths(&unknowns, axis, &mut system);
            }
            let mut order: Vec<u32> = (0..count as u32).collect();
            order.fast_sort_by_key(|&unknown| (unknowns.old[unknown as usize], unknown));
            progress.report(0.6)?;
            system.satisfy(&order, effort);
            progress.report(0.7)?;

            let missed =
                sides.iter().filter(|held| held.separations.clone().any(|s| !system.is_kept(s)));
            let mut missed = missed.peekable();
            if missed.peek().is_none() && system.is_sound() {
                let values = |end: usize| outermost[end].iter().map(|&mark| system.value(mark));
                let extent = values(1).max().unwrap_or(0) - values(0).min().unwrap_or(0);
                // A line leaves the bits of its tracks free.
                check_extent(if self.is_coarse { extent << (TRACK_BITS - 31) } else { extent })?;
                if !stays {
                    system.gather(&outermost[1], &mut progress.step(0.7, 0.8))?;
                }
                if has_flow {
                    let weight = self.extent_weight(axis, phase);
                    system.optimize(&outermost, weight, effort, &mut progress.step(0.8, 1.0))?;
                }
                self.adopt(&unknowns, axis, system);
                return Ok(attempt == 0);
            }
            if is_legal {
                break;
            }
            missed.for_each(|held| self.rims[held.node].is_padded[held.side.index()] = true);
            if !system.is_sound() {
                return Err(no_room_for_tags());
            }
        }
        Ok(false)
    }

    /// The values that leave everything where it is.
    fn floor(&self, unknowns: &Unknowns, axis: Axis) -> Vec<i64> {
        let mut floor: Vec<i64> = unknowns.old.iter().map(|&old| old >> self.scale[axis]).collect();
        for (marks, rim) in unknowns.nodes.iter().zip(&self.rims).filter(|_| self.is_bare[axis]) {
            floor[marks.hull[0].unknown as usize] -= rim.margins(axis)[0];
        }
        floor
    }

    /// What a unit of extent costs by the measure.
    fn extent_weight(&self, axis: Axis, phase: Phase) -> i32 {
        let (measure, nodes) = (self.diagram.parameters.measure(), self.diagram.nodes.len() as f64);
        let girth = if matches!(phase, Phase::Legal | Phase::Last) {
            let [low, high] = self.layout.bounds();
            ((high[0] - low[0]) as f64 + measure.aspect * (high[1] - low[1]) as f64) / measure.pitch
        } else {
            2.0 * (3.0 * nodes * measure.aspect).sqrt()
        };
        let weight = CELL * girth / if axis == 0 { 2.0 * measure.aspect } else { 2.0 };
        (f64::from(LENGTH) * weight).clamp(1.0, 4.0 * nodes) as i32
    }

    /// The least and the greatest offset of a port that slides.
    pub(super) fn port_range(&self, node: Vertex, side: Heading) -> [i64; 2] {
        let usable = self.rims[node].usable[side.index()];
        let corner =
            if self.is_coarse { 0 } else { self.diagram.nodes[node].port_gap.min(usable / 2) };
        [corner, usable - corner]
    }

    fn hold_nodes(
        &self,
        unknowns: &Unknowns,
        (axis, phase): (Axis, Phase),
        fixes_ports: bool,
        system: &mut System,
    ) -> Vec<SideConstraints> {
        let (diagram, mut sides, mut stubs) = (self.diagram, Vec::new(), Vec::new());
        for node in diagram.graph.vertices() {
            let (rim, marks) = (&self.rims[node], unknowns.nodes[node]);
            let [before, after] = rim.margins(axis);
            system.separate(marks.hull[0], marks.core, before, Firmness::Hard);
            system.separate(marks.core, marks.hull[1], rim.size[axis] + after, Firmness::Hard);
            if let Some(frame) = diagram.nodes[node].parent.filter(|_| !self.is_coarse)
                && let Some(padding) = diagram.nodes[frame].padding
            {
                let [low, high] = unknowns.nodes[frame].hull;
                system.separate(low, marks.hull[0], padding.into(), Firmness::Hard);
                system.separate(marks.hull[1], high, padding.into(), Firmness::Hard);
            }
            if diagram.is_frame(node) {
                // The sides of a frame see the edges that end on it, and hold them.
                system.pull(marks.hull[0], marks.hull[1], FRAME);
                continue;
            }
            for side in [Heading::ALL[axis], Heading::ALL[axis + 2]] {
                stubs_on(diagram, &self.layout, node, side, &mut stubs);
                let is_padded = rim.is_padded[side.index()];
                if let (true, [first, .., last] | [first @ last]) = (is_padded, &stubs[..]) {
                    system.separate(
                        marks.hull[0],
                        unknowns.start(first.dart),
                        before,
                        Firmness::Hard,
                    );
                    system.separate(
                        unknowns.start(last.dart),
                        marks.hull[1],
                        after,
                        Firmness::Hard,
                    );
                }
                if !self.is_coarse && stubs.iter().all(|stub| stub.offset.is_none()) {
                    self.spread_ports((node, side), &stubs, unknowns, (phase, fixes_ports), system);
                }
                let (start, [least, most]) = (system.count(), self.port_range(node, side));
                for (index, stub) in stubs.iter().enumerate() {
                    // `jog` is the heading in which the dart would go from its port to its stub.
                    let firmness = |jog: Heading| match diagram.links[stub.dart.edge()].is_straight
                    {
                        true => Firmness::Straight,
                        false if !is_padded => Firmness::Port,
                        false if diagram.course(stub.dart) == Some(jog.opposite()) => {
                            Firmness::Course
                        }
                        false => Firmness::Padded,
                    };
                    let room = |stubs: usize| {
                        if self.is_coarse { 0 } else { stubs as i64 * diagram.nodes[node].port_gap }
                    };
                    let (least, most) = (least + room(index), most - room(stubs.len() - 1 - index));
                    let (port, offset) =
                        (unknowns.start(stub.dart), stub.offset.filter(|_| !self.is_coarse));
                    let is_outer = |outermost: usize| {
                        is_padded && is_sampled(index, &stubs) || index == outermost
                    };
                    if let Some(least) = offset.or(is_outer(0).then_some(least)) {
                        system.separate(
                            marks.core,
                            port,
                            least,
                            firmness(Heading::along(axis).opposite()),
                        );
                    }
                    if let Some(most) = offset.or(is_outer(stubs.len() - 1).then_some(most)) {
                        system.separate(port, marks.core, -most, firmness(Heading::along(axis)));
                    }
                }
                if !is_padded {
                    sides.push(SideConstraints { node, side, separations: start..system.count() });
                }
            }
        }
        sides
    }

    fn hold_route(
        &self,
        edge: Edge,
        unknowns: &Unknowns,
        (axis, phase): (Axis, Phase),
        system: &mut System,
    ) {
        let (diagram, route, marks) =
            (self.diagram, &self.layout.routes[edge], unknowns.route(edge));
        let link = &diagram.links[edge];
        if link.is_shared && !self.is_coarse && !diagram.is_loop(edge) {
            keep_open(route, marks, axis, system);
        }
        let is_metric = matches!(phase, Phase::Legal | Phase::Last) || self.is_settled;
        let is_long = |ends: &[[i64; 2]]| {
            let [low, high] = span(ends);
            is_metric && high[0] - low[0] + high[1] - low[1] >= link.min_length
        };
        let long = route.windows(2).position(is_long).unwrap_or(0);
        // An edge is as long as to the core, however far the hull stretches.
        let on_core = |dart: Dart, mark: Mark| {
            let node = diagram.graph.tail[dart];
            if diagram.nodes[node].kind == Body::Frame { mark } else { unknowns.nodes[node].core }
        };
        for index in
            (0..route.len().saturating_sub(1)).filter(|&i| route[i][axis] != route[i + 1][axis])
        {
            let (mut ends, mut pulled) =
                ([marks[index], marks[index + 1]], [marks[index], marks[index + 1]]);
            if index == 0 {
                pulled[0] = on_core(edge.forward(), ends[0]);
            }
            if index + 2 == route.len() {
                pulled[1] = on_core(edge.forward().twin(), ends[1]);
            }
            if route[index][axis] > route[index + 1][axis] {
                (ends, pulled) = ([ends[1], ends[0]], [pulled[1], pulled[0]]);
            }
            system.pull(pulled[0], pulled[1], LENGTH);
            if self.is_coarse {
                system.separate(ends[0], ends[1], 1, Firmness::Hard);
                continue;
            }
            if index == long && link.min_length > 0 {
                system.separate(ends[0], ends[1], link.min_length, Firmness::Hard);
            }
            let heading = |index: usize| Heading::between(route[index], route[index + 1]);
            if index > 0 && index + 2 < route.len() && heading(index - 1) == heading(index + 1) {
                match phase {
                    Phase::Last => system.separate(
                        ends[0],
                        ends[1],
                        diagram.parameters.gaps.nodes,
                        Firmness::Order,
                    ),
                    _ => {
                        system.pull(ends[0], ends[1], JOG * diagram.bend_price(edge).min(8) as i32)
                    }
                }
            }
        }
    }

    /// Keeps the sketch's order among as many nodes as lie in it already.
    fn keep_sketch(&self, unknowns: &Unknowns, axis: Axis, system: &mut System) {
        let mut order = self.sketch.orders[axis].clone();
        if order.is_empty() || self.is_settled {
            return;
        }
        let middle = |node: Vertex| self.layout.middle(node, axis);
        order
            .chunk_by_mut(|a, b| a.0 == b.0)
            .for_each(|level| level.lean_sort_by_key(|b| middle(b.1)));
        // The longest subsequence that does not fall, by patience sorting.
        let (mut piles, mut before) = (Vec::<usize>::new(), vec![None; order.len()]);
        for (index, &(_, node)) in order.iter().enumerate() {
            let pile = piles.partition_point(|&top| middle(order[top].1) <= middle(node));
            before[index] = pile.checked_sub(1).map(|below| piles[below]);
            if pile == piles.len() { piles.push(index) } else { piles[pile] = index }
        }
        let mut chain =
            std::iter::successors(piles.last().copied(), |&index| before[index]).peekable();
        while let (Some(high), Some(&low)) = (chain.next(), chain.peek()) {
            let [low, high] = [order[low].1, order[high].1];
            let gap = (self.rims[low].size[axis] - self.rims[high].size[axis] + 1).div_euclid(2);
            system.separate(
                unknowns.nodes[low].core,
                unknowns.nodes[high].core,
                gap,
                Firmness::Order,
            );
        }
    }

    /// Takes over the solution.
    fn adopt(&mut self, unknowns: &Unknowns, axis: Axis, mut system: System) {
        let diagram = self.diagram;
        let is_elastic =
            |&node: &Vertex| !diagram.is_frame(node) && self.rims[node].is_elastic(axis);
        let hulls =
            diagram.graph.vertices().filter(is_elastic).map(|node| unknowns.nodes[node].hull);
        let mut moves: Vec<_> = hulls
            .flat_map(|[low, high]| [(low.unknown, i64::MAX), (high.unknown, i64::MIN)])
            .collect();
        for (tag, &mark) in self.tags.iter().zip(&unknowns.tags) {
            moves
                .extend(tag.best_place(self, unknowns, axis, &system).map(|at| (mark.unknown, at)));
        }
        system.nudge(&moves);
        (self.scale[axis], self.is_bare[axis]) = (0, false);
        let least = system.at.iter().copied().min().unwrap_or(0);
        system.at.iter_mut().for_each(|at| *at -= least);

        let tracks = if self.is_coarse { tracks(unknowns, &system) } else { Vec::new() };
        let value = |mark: Mark, end: usize| match tracks.get(mark.unknown as usize) {
            Some(track) => {
                system.value(mark) << TRACK_BITS
                    | track.unwrap_or(end as i64 * ((1 << TRACK_BITS) - 1))
            }
            None => system.value(mark),
        };
        for (node, marks) in diagram.graph.vertices().zip(&unknowns.nodes) {
            (0..2).for_each(|end| self.layout.boxes[node][end][axis] = value(marks.hull[end], end));
            self.rims[node].inset[axis] = system.value(marks.core) - system.value(marks.hull[0]);
        }
        for (edge, route) in diagram.graph.edges().zip(&mut self.layout.routes) {
            let (marks, count) = (unknowns.route(edge), route.len());
            for index in 0..count {
                // Only the two ends lie on boxes, and there the neighbour tells the side.
                let neighbour = marks[if index == 0 { 1 } else { index - 1 }];
                let end = usize::from(system.value(neighbour) > system.value(marks[index]));
                route[index][axis] = value(marks[index], end);
            }
        }
        for (tag, &mark) in self.tags.iter_mut().zip(&unknowns.tags) {
            tag.move_to(axis, system.value(mark), &self.layout);
        }
        self.layout.routes.iter_mut().for_each(straighten);
        if self.scale == [0; 2] {
            // A seat starts at its box once a jog has vanished, and the tag must not follow it there.
            self.tags.iter_mut().for_each(|tag| tag.stay(&self.layout, &diagram.parameters.gaps));
        }
    }
}

/// By unknown that is a wire's: its track. Those of one line keep their order, evenly spread.
fn tracks(unknowns: &Unknowns, system: &System) -> Vec<Option<i64>> {
    let wires = unknowns.wires.iter();
    let mut wires: Vec<_> =
        wires.map(|w| (system.value(w.mark), w.at, w.mark.unknown, w.segment)).collect();
    wires.fast_sort();
    let mut tracks = vec![None; unknowns.old.len()];
    for line in wires.chunk_by(|a, b| a.0 == b.0) {
        let step = ((1 << TRACK_BITS) - 2 * VERGE) / (line.len() as i64 + 1);
        for (place, &(_, _, unknown, segment)) in (1..).zip(line) {
            let middle = 1 << (TRACK_BITS - 1);
            tracks[unknown as usize] =
                Some(if segment.is_some() { VERGE + place * step + 1 } else { middle });
        }
    }
    tracks
}

/// The jog of another edge of its net may vanish, but not if that closes a loop in this route.
fn keep_open(route: &[Place], marks: &[Mark], axis: Axis, system: &mut System) {
    let across = |&index: &usize| route[index][axis] == route[index + 1][axis];
    for late in (4..route.len().saturating_sub(1)).filter(across) {
        for early in (0..late - 3).filter(across) {
            let [a, b] = [early, late].map_each(|index| span(&route[index..]));
            if a[0][axis] != b[0][axis]
                && a[0][1 - axis].max(b[0][1 - axis]) == a[1][1 - axis].min(b[1][1 - axis])
            {
                let [low, high] =
                    if a[0][axis] < b[0][axis] { [early, late] } else { [late, early] };
                system.separate(marks[low], marks[high], 1, Firmness::Hard);
            }
        }
    }
}
