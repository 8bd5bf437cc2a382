//! What makes a picture tidy: ends that are spread evenly, and neighbours that lie in line.
//!
//! The weights are those of a unit by which something misses, where a unit of an edge costs 2. They
//! were tuned on real networks, clusters and package dependencies.

use super::rims::{Stub, is_sampled};
use super::sight::{look, rank};
use super::solve::{Firmness, System};
use super::unknowns::Unknowns;
use super::{Fitting, Phase};
use crate::base::arrays::{MapEach, pairs};
use crate::base::heading::{Axis, Heading};
use crate::base::skyline::Skyline;
use crate::base::sort::{FastSort, LeanSort};
use crate::diagram::model::{Body, Bounds, length};
use crate::graph::{Dart, Vertex};

/// For an end, and for the only one on a side if its edge has a bend.
const OFF_PLACE: i32 = 3;
const OFF_CENTRE: i32 = 100;

/// For two neighbours, and for siblings that lay in line or the steps of a path. That only breaks ties.
const STAGGERED: i32 = 6;
const OUT_OF_LINE: i32 = 1;

/// Boxes that are more spacings apart than this are not seen as a row.
const REACH: i64 = 6;

impl Fitting<'_> {
    /// For a side whose ports all slide. Without a flow to weigh them, wishes are separations.
    pub(super) fn spread_ports(
        &self,
        (node, side): (Vertex, Heading),
        stubs: &[Stub],
        unknowns: &Unknowns,
        (phase, fixes_ports): (Phase, bool),
        system: &mut System,
    ) {
        let (usable, steps) = (self.rims[node].usable[side.index()], stubs.len() as i64 + 1);
        let is_lone = phase == Phase::Last && stubs.len() == 1;
        for (index, stub) in stubs.iter().enumerate() {
            let place = index as i64 + 1;
            let (place, end) =
                (unknowns.nodes[node].core.plus(usable * place / steps), unknowns.start(stub.dart));
            system.wish(place, end, if is_lone { OFF_CENTRE } else { OFF_PLACE });
            if is_lone && (fixes_ports || self.layout.routes[stub.dart.edge()].len() == 2) {
                system.equate(place, end, Firmness::Centred);
            } else if fixes_ports && is_sampled(index, stubs) {
                system.equate(place, end, Firmness::Wish);
            }
        }
        let gap = (usable / steps).min(self.diagram.parameters.gaps.fitted_ports);
        for [low, high] in pairs(stubs).filter(|_| phase == Phase::Last) {
            system.separate(
                unknowns.start(low.dart),
                unknowns.start(high.dart),
                gap,
                Firmness::Apart,
            );
        }
    }

    /// Gives one middle or one border on an axis to boxes of a frame that face each other.
    pub(super) fn line_up(&self, unknowns: &Unknowns, axis: Axis, system: &mut System) {
        let (diagram, along, spacing) =
            (self.diagram, 1 - axis, self.diagram.parameters.gaps.nodes);
        let nodes = diagram.graph.vertices().filter(|&node| !diagram.is_frame(node));
        let mut cores: Vec<(Bounds, Vertex)> =
            nodes.map(|node| (self.rims[node].core(self.layout.boxes[node]), node)).collect();
        cores.fast_sort_by_key(|&([low, _], node)| (low[along], node));
        let span = |([low, high], _): &(Bounds, _)| [low[axis], high[axis].max(low[axis] + 1)];
        let mut spans: Vec<_> = cores.iter().map(span).collect();
        let (mut skyline, mut seen) = (Skyline::new(rank(&mut spans)), Vec::new());
        for (index, (&(bounds, node), span)) in (0..).zip(cores.iter().zip(spans)) {
            let [from, to] = span.map_each(|end| end as u32);
            look(&skyline, [from, to], &mut seen);
            skyline.cover(from, to, index, |_| {});
            for &(its, other) in seen.iter().map(|&other| &cores[other as usize]) {
                if bounds[0][along] - its[1][along] > REACH * spacing
                    || diagram.nodes[node].parent != diagram.nodes[other].parent
                {
                    continue;
                }
                let inset = |node: Vertex, halves: i64| self.rims[node].size[axis] * halves / 2;
                let miss = |halves: i64| {
                    (bounds[0][axis] + inset(node, halves) - its[0][axis] - inset(other, halves))
                        .abs()
                };
                // The middle, unless a border is twice as near.
                let cost = |&halves: &i64| miss(halves) * if halves == 1 { 1 } else { 2 };
                let halves = [1, 0, 2].into_iter().min_by_key(cost).unwrap_or(1);
                let [a, b] =
                    [node, other].map_each(|it| unknowns.nodes[it].core.plus(inset(it, halves)));
                system.wish(a, b, STAGGERED);
                if 2 * miss(halves) <= spacing {
                    system.equate(a, b, Firmness::InLine(!(miss(halves).min(255) as u8)));
                }
            }
        }
    }

    /// Spreads the nodes of each straight path evenly between its two ends.
    pub(super) fn space_paths(&self, unknowns: &Unknowns, axis: Axis, system: &mut System) {
        let (diagram, ahead) = (self.diagram, Heading::along(axis));
        let runs_ahead = |dart: Dart| {
            let [tail, head] =
                [dart, dart.twin()].map_each(|it| &diagram.nodes[diagram.graph.tail[it]]);
            self.layout.routes[dart.edge()].len() == 2
                && self.layout.exit(dart).is_some_and(|exit| exit.1 == ahead)
                && tail.parent == head.parent
                && tail.kind != Body::Frame
                && head.kind != Body::Frame
        };
        let onward = |&dart: &Dart| match *diagram.star(diagram.graph.head(dart)) {
            [a, b] => Some(if a == dart.twin() { b } else { a }).filter(|&next| runs_ahead(next)),
            _ => None,
        };
        let mut is_first: Vec<bool> = diagram.graph.darts().map(runs_ahead).collect();
        let later =
            diagram.graph.darts().filter(|&dart| runs_ahead(dart)).filter_map(|dart| onward(&dart));
        later.for_each(|dart| is_first[dart] = false);
        for first in diagram.graph.darts().filter(|&dart| is_first[dart]) {
            let path: Vec<Dart> = std::iter::successors(Some(first), onward).collect();
            let all: i64 = path.iter().map(|dart| length(&self.layout.routes[dart.edge()])).sum();
            for &dart in &path[..path.len() - 1] {
                let [from, to] = [dart, dart.twin()].map_each(|it| unknowns.start(it));
                system.wish(from.plus(all / path.len() as i64), to, OUT_OF_LINE);
            }
        }
    }

    /// Keeps those neighbours of a hub in line that are so now.
    pub(super) fn keep_lines(&self, unknowns: &Unknowns, axis: Axis, system: &mut System) {
        let (diagram, mut siblings) = (self.diagram, Vec::new());
        let middle = |node: Vertex| unknowns.nodes[node].core.plus(self.rims[node].size[axis] / 2);
        for hub in diagram.graph.vertices().filter(|&hub| diagram.star(hub).len() > 4) {
            let heads = diagram.star(hub).iter().map(|&dart| diagram.graph.head(dart));
            let line = |node: Vertex| {
                let [low, high] = self.layout.boxes[node];
                (low[axis] + (high[axis] - low[axis]) / 2, low[1 - axis], node)
            };
            siblings.clear();
            siblings.extend(heads.filter(|&node| !diagram.is_frame(node)).map(line));
            siblings.lean_sort();
            siblings.dedup();
            for pair in siblings.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
                system.wish(middle(pair[0].2), middle(pair[1].2), OUT_OF_LINE);
            }
        }
    }
}
