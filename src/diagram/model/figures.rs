//! The totals of a layout, for the measure and for the result.

use super::{Diagram, Layout, Place, length, span};
use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::measure::{self, Figures};
use crate::base::sort::{FastSort, LeanSort};
use crate::graph::{Edge, Vertex};

impl Diagram {
    /// For a layout that has its final coordinates.
    pub(crate) fn figures(&self, layout: &Layout) -> Figures {
        let mut figures = self.rough_figures(layout);
        (figures.crossings, figures.density) = (crossings(self, layout), self.density());
        figures.missed = Disorder::of(self).cost(layout);
        for (edge, route) in self.graph.edges().zip(&layout.routes) {
            figures.missed += self.straying(edge, route) + self.reversal(edge, layout);
        }
        figures.missed +=
            self.graph.vertices().map(|node| self.cornering(node, layout)).sum::<f64>();
        figures
    }

    /// Only the bends, the length and the extent.
    pub(crate) fn rough_figures(&self, layout: &Layout) -> Figures {
        let (mut figures, mut shared_bends) = (Figures::default(), Vec::new());
        for (edge, route) in self.graph.edges().zip(&layout.routes) {
            let price = self.bend_price(edge);
            match self.links[edge].is_shared {
                true => {
                    shared_bends.extend(route[1..route.len() - 1].iter().map(|&at| (at, price)))
                }
                false => figures.bends += price * (route.len() as u64 - 2),
            }
            figures.length += length(route) as u64;
        }
        shared_bends.lean_sort();
        let prices = shared_bends.chunk_by(|a, b| a.0 == b.0).map(|same| same[same.len() - 1].1);
        figures.bends += prices.sum::<u64>();
        let [low, high] = layout.bounds();
        figures.extent =
            [0, 1].map_each(|axis| high[axis] - low[axis] + self.parameters.gaps.nodes);
        figures
    }

    /// What a bend of an edge counts.
    pub(crate) fn bend_price(&self, edge: Edge) -> u64 {
        let link = &self.links[edge];
        u64::from(link.bend_cost) + if link.is_straight { measure::STRAIGHT } else { 0 }
    }

    /// What it costs if a path turns a corner at a node, where it could have run straight through.
    pub(crate) fn cornering(&self, node: Vertex, layout: &Layout) -> f64 {
        let side = |dart| layout.exit(dart).filter(|_| self.is_free(dart)).map(|exit| exit.1);
        let is_corner = match *self.star(node) {
            [a, b] if self.nodes[node].sketched.is_none() => {
                side(a).zip(side(b)).is_some_and(|(a, b)| a != b.opposite())
            }
            _ => false,
        };
        if is_corner { measure::CORNER } else { 0.0 }
    }

    /// What a route costs for running against its course, or not along it.
    pub(crate) fn straying(&self, edge: Edge, route: &[Place]) -> f64 {
        let Some(ahead) = self.course(edge.forward()) else { return 0.0 };
        let has = |heading| route.windows(2).any(|p| Heading::between(p[0], p[1]) == heading);
        match (has(ahead.opposite()), has(ahead)) {
            (true, _) => measure::BACKWARD,
            (false, false) => measure::LEVEL,
            (false, true) => 0.0,
        }
    }

    /// The axis along which the sketch has an edge run, and whether it ascends there.
    pub(crate) fn sketched_run(&self, from: Vertex, to: Vertex) -> Option<(Axis, bool)> {
        let (from, to) = (self.nodes[from].sketched?, self.nodes[to].sketched?);
        let axis = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        (from[axis] != to[axis]).then_some((axis, from[axis] < to[axis]))
    }

    fn reversal(&self, edge: Edge, layout: &Layout) -> f64 {
        let (from, to) = (self.graph.tail[edge.forward()], self.graph.head(edge.forward()));
        let Some((axis, ascends)) = self.sketched_run(from, to) else { return 0.0 };
        let [first, second] = if ascends { [from, to] } else { [to, from] };
        if layout.middle(first, axis) > layout.middle(second, axis) {
            measure::REVERSED
        } else if layout.boxes[first][1][axis] > layout.boxes[second][0][axis] {
            self.turning_price(from, to, axis)
        } else {
            0.0
        }
    }

    /// What it costs if an edge that the sketch has run along an axis makes no headway on it.
    pub(crate) fn turning_price(&self, from: Vertex, to: Vertex, axis: Axis) -> f64 {
        let ends = self.nodes[from].sketched.zip(self.nodes[to].sketched);
        ends.map_or(0.0, |(from, to)| {
            let slope = (to[1 - axis] - from[1 - axis]) / (to[axis] - from[axis]);
            measure::LEVEL * (1.0 - 2.0 * slope.abs()).max(0.0)
        })
    }
}

/// The pairs of nodes that lie the other way round than in the sketch.
pub(crate) struct Disorder {
    /// By axis: the sketched nodes with their coordinates, ascending.
    pub(crate) orders: [Vec<(f64, Vertex)>; 2],
}

impl Disorder {
    pub(crate) fn of(diagram: &Diagram) -> Self {
        let order = |axis: Axis| {
            let placed = |node: Vertex| Some((diagram.nodes[node].sketched?[axis], node));
            let mut order: Vec<_> = diagram.graph.vertices().filter_map(placed).collect();
            order.lean_sort_by(|a, b| a.0.total_cmp(&b.0));
            order
        };
        Self { orders: [order(0), order(1)] }
    }

    /// What one such pair costs.
    pub(crate) fn price(&self) -> f64 {
        measure::DISORDER / (self.orders[0].len() as f64).max(1.0).sqrt()
    }

    fn cost(&self, layout: &Layout) -> f64 {
        let swaps = |axis: Axis| {
            let middle = |&(_, node): &(f64, Vertex)| layout.middle(node, axis);
            let mut tally = Tally::new(self.orders[axis].iter().map(middle).collect());
            let mut swaps = 0;
            for level in self.orders[axis].chunk_by(|a, b| a.0 == b.0) {
                swaps += level.iter().map(|b| tally.between(middle(b), i64::MAX)).sum::<i64>();
                level.iter().for_each(|node| tally.add(middle(node), 1));
            }
            swaps
        };
        (swaps(0) + swaps(1)) as f64 * self.price()
    }
}

/// Counts values in a range: a Fenwick tree over the values that may come.
struct Tally {
    values: Vec<i64>,
    counts: Vec<i64>,
}

impl Tally {
    fn new(mut values: Vec<i64>) -> Self {
        values.fast_sort();
        values.dedup();
        Self { counts: vec![0; values.len() + 1], values }
    }

    fn add(&mut self, value: i64, count: i64) {
        let mut node = self.values.partition_point(|&other| other <= value);
        while let Some(sum) = self.counts.get_mut(node) {
            *sum += count;
            node += 1 << node.trailing_zeros();
        }
    }

    /// Without the two ends.
    fn between(&self, low: i64, high: i64) -> i64 {
        let first = |count: usize| {
            let nodes =
                std::iter::successors(Some(count), |&node| Some(node & node.wrapping_sub(1)));
            nodes.take_while(|&node| node > 0).map(|node| self.counts[node]).sum::<i64>()
        };
        let below = |limit: i64| first(self.values.partition_point(|&value| value < limit));
        below(high) - below(low + 1)
    }
}

/// A straight stretch of a net: the net, its line, and its two ends on that line.
type NetRun = (u32, i64, [i64; 2]);

/// By the axis on which they have their line: the stretches, sorted and as long as they can be.
fn stretches(
    diagram: &Diagram,
    layout: &Layout,
    is_counted: impl Fn(Edge) -> bool,
) -> [Vec<NetRun>; 2] {
    let mut all = [Vec::new(), Vec::new()];
    for edge in diagram.graph.edges().filter(|&edge| is_counted(edge)) {
        for [low, high] in layout.routes[edge].windows(2).map(span) {
            let axis = usize::from(low[1] == high[1]);
            all[axis].push((diagram.links[edge].net, low[axis], [low[1 - axis], high[1 - axis]]));
        }
    }
    for stretches in &mut all {
        stretches.fast_sort();
        stretches.dedup_by(|next: &mut NetRun, kept| {
            let joins = (next.0, next.1) == (kept.0, kept.1) && next.2[0] <= kept.2[1];
            kept.2[1] = if joins { kept.2[1].max(next.2[1]) } else { kept.2[1] };
            joins
        });
    }
    all
}

/// The points at which two nets cross.
pub(crate) fn crossings(diagram: &Diagram, layout: &Layout) -> u64 {
    let [upright, level] = stretches(diagram, layout, |_| true);
    let own =
        upright.chunk_by(|a, b| a.0 == b.0).filter(|net| diagram.links[Edge(net[0].0)].is_shared);
    let own = own.map(|upright| {
        let [from, to] =
            [0, 1].map_each(|past| level.partition_point(|s| s.0 < upright[0].0 + past));
        count_crossings(upright, &level[from..to])
    });
    let at_nodes = diagram.graph.vertices().filter(|&node| nets_meet_at(diagram, layout, node));
    count_crossings(&upright, &level) - own.sum::<u64>() - at_nodes.count() as u64
}

/// Whether two nets both run straight through a point. Their stretches cross there, and they do not.
fn nets_meet_at(diagram: &Diagram, layout: &Layout, node: Vertex) -> bool {
    if layout.boxes[node][0] != layout.boxes[node][1] {
        return false;
    }
    let mut nets = [None; 4];
    for &dart in diagram.star(node) {
        if let Some((_, side)) = layout.exit(dart) {
            nets[side.index()] = Some(diagram.links[dart.edge()].net);
        }
    }
    !nets.contains(&None) && nets[..2] == nets[2..] && nets[0] != nets[1]
}

fn count_crossings(upright: &[NetRun], level: &[NetRun]) -> u64 {
    let mut events = Vec::with_capacity(upright.len() + 2 * level.len());
    events.extend(level.iter().flat_map(|&(_, y, [a, b])| [(a, 1, [y; 2]), (b, -1, [y; 2])]));
    events.extend(upright.iter().map(|&(_, x, rows)| (x, 0, rows)));
    events.fast_sort_by_key(|event| (event.0, event.1));
    let (mut rows, mut count) = (Tally::new(level.iter().map(|stretch| stretch.1).collect()), 0);
    for (_, change, [top, bottom]) in events {
        if change == 0 { count += rows.between(top, bottom) } else { rows.add(top, change) }
    }
    count as u64
}

/// The bends at which three or four arms of a net meet, ascending.
pub(crate) fn junctions(diagram: &Diagram, layout: &Layout) -> Vec<Place> {
    let is_shared = |edge: Edge| diagram.links[edge].is_shared;
    let stretches = stretches(diagram, layout, is_shared);
    let arms = |net: u32, place: Place, axis: Axis| {
        let (line, at) = (place[axis], place[1 - axis]);
        let after = stretches[axis].partition_point(|s| (s.0, s.1, s.2[0]) <= (net, line, at));
        let [low, high] = stretches[axis][after - 1].2;
        u32::from(low < at) + u32::from(at < high)
    };
    let mut junctions = Vec::new();
    for edge in diagram.graph.edges().filter(|&edge| is_shared(edge)) {
        let (route, net) = (&layout.routes[edge], diagram.links[edge].net);
        let bends = route.windows(3).map(|points| &points[1]);
        junctions.extend(bends.filter(|&&bend| arms(net, bend, 0) + arms(net, bend, 1) > 2));
    }
    junctions.lean_sort();
    junctions.dedup();
    junctions
}
