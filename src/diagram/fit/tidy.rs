//! Neighbours that nearly line up do line up.

use super::Fitting;
use super::sight::{look, rank};
use super::solve::{Firmness, System};
use super::unknowns::Unknowns;
use crate::base::arrays::MapEach;
use crate::base::heading::Axis;
use crate::base::skyline::Skyline;
use crate::base::sort::FastSort;
use crate::diagram::model::Bounds;
use crate::graph::Vertex;

/// Boxes that are more spacings apart than this are not seen as a row.
const REACH: i64 = 6;

impl Fitting<'_> {
    /// Gives one middle or one border on an axis to boxes of a frame that face each other.
    pub(super) fn line_up(&self, unknowns: &Unknowns, axis: Axis, system: &mut System) {
        let (diagram, along) = (self.diagram, 1 - axis);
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
                if bounds[0][along] - its[1][along] > REACH * diagram.parameters.gaps.nodes
                    || diagram.nodes[node].parent != diagram.nodes[other].parent
                {
                    continue;
                }
                let sizes = [node, other].map_each(|node| self.rims[node].size[axis]);
                let miss = |halves: i64| {
                    (bounds[0][axis] + sizes[0] * halves / 2 - its[0][axis] - sizes[1] * halves / 2)
                        .abs()
                };
                let cost = |&halves: &i64| {
                    miss(halves) * if halves == 1 { 1 } else { crate::diagram::tune("BORDER", 2) }
                };
                let halves = [1, 0, 2].into_iter().min_by_key(cost).unwrap_or(1);
                let [a, b] = [(node, sizes[0]), (other, sizes[1])]
                    .map_each(|(node, size)| unknowns.nodes[node].core.plus(size * halves / 2));
                if 10 * miss(halves)
                    <= crate::diagram::tune("HARD", 5) * diagram.parameters.gaps.nodes
                {
                    system.equate(a, b, Firmness::InLine(!(miss(halves).min(255) as u8)));
                }
                if crate::diagram::tune("LINE", 6) > 0 {
                    system.wish(a, b, crate::diagram::tune("LINE", 6) as i32);
                }
            }
        }
    }
}
