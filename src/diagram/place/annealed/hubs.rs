//! Targets that show a graph's hubs as *hubs*, and what hangs between them as branches side by
//! side. Each edge of a hub then needs one bend, and they nest without a crossing.
//!
//! ```text
//!       .-[ ]-[ ]-.           [ ]-..-[ ]
//!      [a]--[ ]--[b]          [ ]-[a]-[ ]
//!       '---[ ]---'           [ ]-''-[ ]
//! ```

use std::cmp::Reverse;

use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::Vertex;

const UNREACHED: usize = usize::MAX;

/// A branch is a component of the graph without its hubs, and takes a band across the layers. A
/// node's layer is its distance from the first hub. Layers follow the direction, or else the axis
/// on which boxes are longer.
pub(super) fn round_hubs(diagram: &Diagram) -> Vec<[f32; 2]> {
    let parameters = &diagram.parameters;
    let usual =
        if parameters.period[0] >= parameters.period[1] { Heading::EAST } else { Heading::SOUTH };
    let ahead = parameters.direction.unwrap_or(usual);
    let (across, along) = (ahead.across(), 1 - ahead.across());
    let hubs = hubs(diagram);
    let layer = layers(diagram, &hubs);
    let mut thickness = vec![1; layer.iter().max().map_or(1, |last| last + 1)];
    for node in diagram.graph.vertices().filter(|&node| layer[node] > 0) {
        thickness[layer[node]] = thickness[layer[node]].max(sites(diagram, node)[along]);
    }
    let mut depth = vec![0; thickness.len() + 1];
    (1..thickness.len()).for_each(|layer| depth[layer + 1] = depth[layer] + thickness[layer]);

    // A lone hub has room on both sides.
    let branches = branches(diagram, &layer);
    let is_mirrored = hubs.len() == 1 && parameters.direction.is_none();
    let is_flipped = parameters.direction.is_none() && ahead == Heading::SOUTH;
    let breadth = |node: &Vertex| sites(diagram, *node)[across];
    let bands: Vec<i64> = branches
        .iter()
        .map(|branch| branch.chunk_by(|&a, &b| layer[a] == layer[b]))
        .map(|rows| rows.map(|row| row.iter().map(breadth).sum()).max().unwrap_or(0))
        .collect();
    let (all, mut used) = (bands.iter().sum::<i64>(), [0; 2]);
    let wings = if is_mirrored { 2 } else { 1 };
    let first_hub = hubs.first().map_or(0, |&hub| sites(diagram, hub)[along]);
    let mut at = vec![[0.0; 2]; diagram.nodes.len()];
    let mut put = |node: Vertex, first_along: i64, first_across: i64| {
        let middle =
            |first: i64, axis| first as f32 + (sites(diagram, node)[axis] - 1) as f32 / 2.0;
        at[node][along] =
            middle(first_along, along) * if ahead.is_ascending() { 1.0 } else { -1.0 };
        at[node][across] = middle(first_across, across) * if is_flipped { -1.0 } else { 1.0 };
    };
    for (branch, band) in branches.iter().zip(bands) {
        let wing = usize::from(is_mirrored && 2 * used[0] + band > all);
        for row in branch.chunk_by(|&a, &b| layer[a] == layer[b]) {
            let mut next = used[wing] + (band - row.iter().map(breadth).sum::<i64>()) / 2;
            for &node in row {
                let (first, size) = (depth[layer[node]], sites(diagram, node));
                // Round the hub clockwise, so that siblings keep their order.
                match wing {
                    0 => put(node, first, next),
                    _ => put(node, -first_hub - first - size[along], all / 2 - next - size[across]),
                }
                next += size[across];
            }
        }
        used[wing] += band;
    }
    let mut ends = [0, depth[thickness.len()]];
    for (index, &hub) in hubs.iter().enumerate() {
        let is_after = parameters.direction.map_or(index % 2 == 1, |_| !leads(diagram, hub));
        let size = sites(diagram, hub);
        let first = if is_after { ends[1] } else { ends[0] - size[along] };
        ends = [ends[0].min(first), ends[1].max(first + size[along])];
        put(hub, first, (all / wings - size[across]) / 2 + index as i64 / 2);
    }
    at
}

/// A hub's edges all leave by two sides, so it grows along the layers and needs no further sites.
pub(super) fn sites(diagram: &Diagram, node: Vertex) -> [i64; 2] {
    diagram.sites_for(diagram.nodes[node].size)
}

/// Whether a few hubs have so many of the edges that layers are worth a try.
pub(crate) fn has_hubs(diagram: &Diagram) -> bool {
    let hubs = hubs(diagram);
    let edges: usize = hubs.iter().map(|&hub| diagram.star(hub).len()).sum();
    3 * edges >= diagram.links.len().max(1) * hubs.len().div_ceil(3).max(1).pow(2)
}

/// Whether most of a node's edges leave it.
fn leads(diagram: &Diagram, node: Vertex) -> bool {
    let star = diagram.star(node);
    2 * star.iter().filter(|dart| dart.is_forward()).count() >= star.len()
}

/// The hubs that have over half as many edges as the busiest. Those that lead come first.
fn hubs(diagram: &Diagram) -> Vec<Vertex> {
    let degree = &diagram.graph.degree;
    let most = degree.iter().copied().max().unwrap_or(0);
    let mut hubs: Vec<Vertex> =
        diagram.graph.vertices().filter(|&node| 2 * degree[node] > most.max(8)).collect();
    hubs.lean_sort_by_key(|&hub| (!leads(diagram, hub), Reverse(degree[hub])));
    hubs
}

/// By node: 0 for a hub, and else its distance from the first hub that reaches it.
fn layers(diagram: &Diagram, hubs: &[Vertex]) -> Vec<usize> {
    let mut layer = vec![UNREACHED; diagram.nodes.len()];
    hubs.iter().for_each(|&hub| layer[hub] = 0);
    let mut queue = std::collections::VecDeque::new();
    for root in hubs.iter().copied().chain(diagram.graph.vertices()) {
        if layer[root] == UNREACHED {
            layer[root] = 1;
        }
        queue.push_back(root);
        while let Some(node) = queue.pop_front() {
            for other in diagram.star(node).iter().map(|&dart| diagram.graph.head(dart)) {
                if layer[other] == UNREACHED {
                    layer[other] = layer[node] + 1;
                    queue.push_back(other);
                }
            }
        }
    }
    layer
}

/// The nodes of each branch by layer, and in a layer depth first, which keeps neighbours together.
fn branches(diagram: &Diagram, layer: &[usize]) -> Vec<Vec<Vertex>> {
    let mut is_taken: Vec<bool> = layer.iter().map(|&layer| layer == 0).collect();
    let mut branches = Vec::new();
    for root in diagram.graph.vertices().filter(|&node| layer[node] == 1) {
        let (mut branch, mut stack) = (Vec::new(), vec![root]);
        while let Some(node) = stack.pop() {
            if !std::mem::replace(&mut is_taken[node], true) {
                branch.push(node);
                stack.extend(diagram.star(node).iter().rev().map(|&dart| diagram.graph.head(dart)));
            }
        }
        branch.lean_sort_by_key(|&node| layer[node]);
        branches.extend((!branch.is_empty()).then_some(branch));
    }
    branches
}
