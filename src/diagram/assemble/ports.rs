//! A place for every port. One without an edge goes between its neighbours.

use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Layout, Place};
use crate::diagram::reduce::ResolvedPort;
use crate::graph::Graph;

pub(super) fn places(graph: &Graph, resolved: &[ResolvedPort], layout: &Layout) -> Vec<Place> {
    let first_side = |port: &ResolvedPort| {
        Heading::ALL.into_iter().find(|&side| port.sides.has(side)).unwrap_or_default()
    };
    // By port: its side, and its offset once that is known.
    let mut spots: Vec<_> = resolved.iter().map(|port| (first_side(port), port.offset)).collect();
    for dart in (0..layout.routes.len() * 2).rev().map(crate::graph::Dart::new) {
        if let (Some(port), Some((place, side))) = (graph.demands.port(dart), layout.exit(dart)) {
            spots[port] = (
                side,
                Some(place[side.across()] - layout.boxes[resolved[port].node][0][side.across()]),
            );
        }
    }
    let border = |port: usize, spots: &[(Heading, _)]| (resolved[port].node, spots[port].0.index());
    let mut order: Vec<usize> = (0..resolved.len()).collect();
    order.lean_sort_by_key(|&port| {
        (border(port, &spots), resolved[port].rank, spots[port].1.unwrap_or(i64::MAX))
    });
    let mut places = vec![[0; 2]; resolved.len()];
    for row in order.chunk_by(|&a, &b| border(a, &spots) == border(b, &spots)) {
        let (side, bounds) = (spots[row[0]].0, layout.boxes[resolved[row[0]].node]);
        let (along, mut before) = (side.across(), 0);
        for stretch in row.split_inclusive(|&port| spots[port].1.is_some()) {
            let fence = spots[stretch[stretch.len() - 1]].1;
            let after = fence.unwrap_or(bounds[1][along] - bounds[0][along]);
            let steps = stretch.len() as i64 + i64::from(fence.is_none());
            for (step, &port) in (1..).zip(stretch) {
                places[port] = bounds[usize::from(side.is_ascending())];
                places[port][along] = bounds[0][along] + before + (after - before) * step / steps;
            }
            before = after;
        }
    }
    places
}
