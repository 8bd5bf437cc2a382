//! Which things see each other along an axis, and how far apart they must stay.
//!
//! Wires hide the wires behind them, and *solids* (hulls and labels) hide solids. Each solid also
//! looks both ways for wires.

use super::solve::{Firmness, System};
use super::unknowns::{Barrier, Mark, Unknowns};
use super::{Fitting, Phase};
use crate::base::arrays::MapEach;
use crate::base::heading::Axis;
use crate::base::skyline::{NOTHING, Skyline};
use crate::base::sort::FastSort;
use crate::diagram::model::{Bounds, TRACK_BITS};
use crate::graph::Edge;

struct Solid {
    marks: [Mark; 2],
    at: [i64; 2],
    span: [i64; 2],
    /// To a wire.
    clearance: i64,
    /// To its like, along the axis and across it. To another solid it is the mean of the two.
    gaps: [i64; 2],
}

pub(super) struct Sight<'a> {
    fitting: &'a Fitting<'a>,
    phase: Phase,
    wires: Vec<Barrier>,
    solids: Vec<Solid>,
    system: &'a mut System,
    /// By wire and then by solid: whether it has a neighbour below, and one above.
    is_hidden: Vec<[bool; 2]>,
}

/// Separates all that must stay apart. Returns the marks with nothing below, and nothing above.
pub(super) fn separate<'a>(
    fitting: &'a Fitting,
    unknowns: &Unknowns,
    (axis, phase): (Axis, Phase),
    system: &'a mut System,
) -> [Vec<Mark>; 2] {
    let diagram = fitting.diagram;
    let solid = |[low, high]: Bounds, marks, (clearance, gaps)| Solid {
        marks,
        at: [low[axis], high[axis]],
        span: [low[1 - axis], high[1 - axis]],
        clearance,
        gaps,
    };
    let (parameters, labels) = (&diagram.parameters, diagram.parameters.gaps.labels);
    let clearance = match fitting.is_coarse {
        true => (2, [2; 2]),
        false => (parameters.gaps.edge_to_node, [parameters.gaps.nodes; 2]),
    };
    let nodes = diagram.graph.vertices().filter(|&node| !diagram.is_frame(node));
    let nodes = nodes.map(|v| solid(fitting.layout.boxes[v], unknowns.nodes[v].hull, clearance));
    let tags = fitting.tags.iter().zip(&unknowns.tags);
    let tags = tags.map(|(tag, &low)| {
        solid(tag.bounds, [low, low.plus(tag.size[axis])], (labels, [labels; 2]))
    });
    let (solids, mut wires): (Vec<_>, _) = (nodes.chain(tags).collect(), unknowns.wires.clone());
    wires.fast_sort_by_key(|wire| (wire.at, wire.mark.unknown));
    if fitting.is_coarse && phase == Phase::Across {
        // Whatever is on a line next to a frame's corner must not slip past it.
        for side in wires.iter_mut().filter(|wire| wire.segment.is_none()) {
            side.span = [side.span[0] - (1 << TRACK_BITS), side.span[1] + (1 << TRACK_BITS)];
        }
    }
    let is_hidden = vec![[false; 2]; wires.len() + solids.len()];
    let mut sight = Sight { fitting, phase, wires, solids, system, is_hidden };
    sight.sweep_wires();
    sight.sweep_solids();
    let marks =
        sight.wires.iter().map(|wire| [wire.mark; 2]).chain(sight.solids.iter().map(|s| s.marks));
    [0, 1].map_each(|end| {
        let open = marks.clone().zip(&sight.is_hidden).filter(|(_, is_hidden)| !is_hidden[end]);
        open.map(|(marks, _)| marks[end]).collect()
    })
}

/// Renumbers the ends of half-open intervals from 0, and returns how many numbers that took.
pub(super) fn rank(intervals: &mut [[i64; 2]]) -> u32 {
    let mut ends: Vec<(i64, u32)> = intervals.as_flattened().iter().copied().zip(0..).collect();
    ends.fast_sort_by_key(|end| end.0);
    let mut count = 0;
    for equal in ends.chunk_by(|a, b| a.0 == b.0) {
        equal.iter().for_each(|&(_, end)| intervals.as_flattened_mut()[end as usize] = count);
        count += 1;
    }
    count as u32 + 1
}

impl Sight<'_> {
    /// The span that something must keep clear, half-open, if it needs this distance.
    fn halo(&self, [low, high]: [i64; 2], distance: i64) -> [i64; 2] {
        let is_metric = self.phase != Phase::Order && !self.fitting.is_coarse;
        let reach = if is_metric { distance - 1 } else { 0 };
        [low - reach, high + reach + 1]
    }

    fn sweep_wires(&mut self) {
        let (count, gaps) = (self.wires.len(), &self.fitting.diagram.parameters.gaps);
        let widest = if self.fitting.is_coarse { 0 } else { gaps.edges.max(gaps.frames) };
        // What each wire covers, what each wire sees, and what each solid sees.
        let mut spans: Vec<_> = self.wires.iter().map(|wire| self.halo(wire.span, 1)).collect();
        spans.extend(self.wires.iter().map(|wire| self.halo(wire.span, widest)));
        spans.extend(self.solids.iter().map(|solid| self.halo(solid.span, solid.clearance)));
        let extent = rank(&mut spans);
        let spans: Vec<[u32; 2]> =
            spans.iter().map(|span| span.map_each(|end| end as u32)).collect();
        let (mut seen, mut near) = (Vec::new(), Near::default());
        for end in [0, 1] {
            let (mut skyline, sign) = (Skyline::new(extent), if end == 0 { 1 } else { -1 });
            let mut solids: Vec<_> =
                (0..self.solids.len()).map(|s| (sign * self.solids[s].at[end], s)).collect();
            solids.fast_sort();
            let mut solids = solids.into_iter().peekable();
            for step in 0..=count {
                let next = (step < count).then(|| if end == 0 { step } else { count - 1 - step });
                let line = next.map_or(i64::MAX, |wire| sign * self.wires[wire].at);
                while let Some((_, solid)) = solids.next_if(|&(at, _)| at <= line) {
                    look(&skyline, spans[2 * count + solid], &mut seen);
                    seen.iter().for_each(|&wire| self.clear_solid(solid, end, wire as usize));
                }
                let Some(wire) = next else { break };
                if end == 0 {
                    look(&skyline, spans[count + wire], &mut seen);
                    self.clear_wire(wire, &seen, widest, &mut near);
                }
                skyline.cover(spans[wire][0], spans[wire][1], wire as u32, |_| {});
            }
        }
    }

    fn clear_solid(&mut self, index: usize, end: usize, wire: usize) {
        let (solid, Barrier { mark, segment, .. }) = (&self.solids[index], self.wires[wire]);
        let gap = solid.clearance - i64::from(self.fitting.is_coarse && segment.is_some());
        let [low, high] = if end == 0 { [mark, solid.marks[0]] } else { [solid.marks[1], mark] };
        self.system.separate(low, high, gap, Firmness::Hard);
        if low.unknown != high.unknown {
            self.is_hidden[self.wires.len() + index][end] = true;
            self.is_hidden[wire][1 - end] = true;
        }
    }

    /// A wire that may come closer than the widest gap does not hide what is just behind it.
    fn clear_wire(&mut self, index: usize, seen: &[u32], widest: i64, near: &mut Near) {
        let (high, first) = (self.wires[index], near.wires.len());
        for &low in seen {
            let gap = self.gap(&self.wires[low as usize], &high);
            self.system.separate(self.wires[low as usize].mark, high.mark, gap, Firmness::Hard);
            (self.is_hidden[low as usize][1], self.is_hidden[index][0]) = (true, true);
            if gap >= widest {
                continue;
            }
            near.wires.push((low, gap));
            for behind in near.ranges[low as usize].clone() {
                let (other, distance) = near.wires[behind];
                let (wire, sees) = (&self.wires[other as usize], self.halo(high.span, widest));
                let is_known = near.wires[first..].iter().any(|known| known.0 == other);
                if distance + gap >= widest
                    || wire.span[1] < sees[0]
                    || sees[1] <= wire.span[0]
                    || is_known
                {
                    continue;
                }
                let needed = self.gap(wire, &high);
                if needed > distance + gap {
                    self.system.separate(wire.mark, high.mark, needed, Firmness::Hard);
                }
                near.wires.extend((needed < widest).then_some((other, needed.max(distance + gap))));
            }
        }
        near.ranges.push(first..near.wires.len());
    }

    fn gap(&self, low: &Barrier, high: &Barrier) -> i64 {
        let diagram = self.fitting.diagram;
        let gaps = &diagram.parameters.gaps;
        let (Some((a, i)), Some((b, j))) = (low.segment, high.segment) else {
            let sides = i64::from(low.segment.is_none()) + i64::from(high.segment.is_none());
            return if self.fitting.is_coarse { sides } else { gaps.frames };
        };
        if self.fitting.is_coarse {
            return 0;
        }
        let shared = low.span[1].min(high.span[1]) - low.span[0].max(high.span[0]);
        let [link, other] = [a, b].map_each(|edge| diagram.links[edge]);
        let may_join = if a == b { i.abs_diff(j) == 2 } else { link.net == other.net };
        if shared == 0 && (may_join || a == b && link.is_shared && diagram.is_loop(a)) {
            return 0; // A jog, which may vanish.
        }
        let node_at = |wire: &Barrier, end: usize| wire.anchors[end].map(|d| diagram.graph.tail[d]);
        let passes =
            |end| node_at(low, end).is_some() && node_at(low, end) == node_at(high, 1 - end);
        if shared == 0 && (passes(0) || passes(1)) {
            return 0; // They leave a point by opposite sides.
        }
        let at_one_box = (0..2).filter_map(|end| {
            let [a, b] = [low.anchors[end]?, high.anchors[end]?];
            let node = Some(diagram.graph.tail[a]).filter(|&node| node == diagram.graph.tail[b])?;
            let fixed =
                diagram.ends[a].offset.zip(diagram.ends[b].offset).map(|(a, b)| (b - a).max(1));
            Some(diagram.nodes[node].port_gap.min(fixed.unwrap_or(i64::MAX)))
        });
        let gap = at_one_box.min().unwrap_or(gaps.edges);
        let ends = |edge: Edge| &diagram.graph.tail[edge.forward().index()..][..2];
        let has_common_end = ends(a).iter().any(|end| ends(b).contains(end));
        let is_metric = matches!(self.phase, Phase::Legal | Phase::Last) || self.fitting.is_settled;
        match (has_common_end, shared < 0) {
            // Once in line they could change places, and the segments after them would then overlap.
            (true, true) => {
                i64::from(!gaps.may_crowd && low.at < high.at && !passes(0) && !passes(1))
            }
            (true, false) if is_metric && gaps.may_crowd => gap.min(high.at - low.at).max(1),
            _ => gap,
        }
    }

    fn sweep_solids(&mut self) {
        let reach = |solid: &Solid| if self.phase == Phase::Order { 1 } else { solid.gaps[1] };
        // Doubled, so that each solid keeps a whole half of its clearance.
        let coarse = i64::from(self.fitting.is_coarse);
        let halo =
            |s: &Solid| [2 * s.span[0] - reach(s) - coarse, 2 * s.span[1] + reach(s) + coarse];
        let mut spans: Vec<_> = self.solids.iter().map(halo).collect();
        let mut skyline = Skyline::new(rank(&mut spans));
        let borders =
            |(solid, index): (&Solid, u32)| [0, 1].map_each(|end| (solid.at[end], end, index));
        let mut events: Vec<_> = self.solids.iter().zip(0..).flat_map(borders).collect();
        events.fast_sort();
        let mut seen = Vec::new();
        for (_, end, index) in events {
            let (high, [from, to]) =
                (&self.solids[index as usize], spans[index as usize].map_each(|end| end as u32));
            if end == 1 {
                skyline.cover(from, to, index, |_| {});
                continue;
            }
            look(&skyline, [from, to], &mut seen);
            for &other in &seen {
                let low = &self.solids[other as usize];
                let gap = (low.gaps[0] + high.gaps[0] + 1) / 2;
                self.system.separate(low.marks[1], high.marks[0], gap, Firmness::Hard);
                if low.marks[1].unknown != high.marks[0].unknown {
                    self.is_hidden[self.wires.len() + other as usize][1] = true;
                    self.is_hidden[self.wires.len() + index as usize][0] = true;
                }
            }
        }
    }
}

/// By wire: the wires below it that may be nearer than the widest gap, each with its least distance.
#[derive(Default)]
struct Near {
    wires: Vec<(u32, i64)>,
    ranges: Vec<std::ops::Range<usize>>,
}

pub(super) fn look(skyline: &Skyline, [from, to]: [u32; 2], seen: &mut Vec<u32>) {
    seen.clear();
    seen.extend(skyline.owners(from, to).filter(|&owner| owner != NOTHING));
    seen.fast_sort();
    seen.dedup();
}
