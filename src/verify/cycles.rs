//! Which edges lie on a directed cycle, of nodes or of the nodes and groups that share a region.

use super::layout::{Subject, darts};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::graph::demands::Group;
use crate::graph::{Dart, Edge};

/// By edge. Free edges and loops take no part.
pub(super) fn on_cycles(layout: &Subject) -> Vec<bool> {
    let graph = layout.graph;
    let mut is_on_cycle = vec![false; graph.rotations.edge_count()];
    let count = (graph.vertex_count() + graph.group_count()) as usize;
    let mut mark = |ends: &dyn Fn(Edge) -> Option<[u32; 2]>| {
        let bound = graph.rotations.edges().filter(|edge| !graph.is_free(edge.0));
        let (edges, arcs): (Vec<_>, Vec<_>) =
            bound.filter_map(|edge| Some((edge, ends(edge).filter(|[a, b]| a != b)?))).unzip();
        let component = strong_components(count, &arcs);
        for (edge, [tail, head]) in edges.into_iter().zip(arcs) {
            is_on_cycle[edge] |= component[tail as usize] == component[head as usize];
        }
    };
    mark(&|edge| nodes_of(layout, edge));
    if graph.group_count() > 0 {
        // Each arc joins siblings, so one search serves all regions.
        let nesting = NestingTree::of(layout);
        mark(&|edge| nesting.siblings(darts(edge).map_each(|dart| item_at(layout, dart))));
    }
    is_on_cycle
}

/// The vertices of an edge that has no end at a frame.
pub(super) fn nodes_of(layout: &Subject, edge: Edge) -> Option<[u32; 2]> {
    let is_at_nodes = darts(edge).iter().all(|&dart| layout.frame_at(dart).is_none());
    is_at_nodes.then(|| darts(edge).map_each(|dart| layout.tail(dart).0))
}

/// Groups are numbered after the vertices.
fn item_at(layout: &Subject, dart: Dart) -> u32 {
    layout.frame_at(dart).map_or(layout.tail(dart).0, |group| layout.graph.vertex_count() + group.0)
}

/// By vertex and then by group: the group directly around it, and the number of all around it.
struct NestingTree {
    parents: Vec<Option<u32>>,
    depths: Vec<u32>,
}

impl NestingTree {
    fn of(layout: &Subject) -> Self {
        let graph = layout.graph;
        let homes = graph.rotations.vertices().map(|vertex| graph.demands.home(vertex));
        let item = |group: Option<Group>| Some(graph.vertex_count() + group?.0);
        let parents: Vec<_> =
            homes.chain(graph.demands.parents.iter().copied()).map(item).collect();
        let (mut depths, mut path) = (vec![0; parents.len()], Vec::new());
        for mut item in 0..parents.len() {
            while let Some(parent) = parents[item].filter(|_| depths[item] == 0) {
                path.push([item, parent as usize]);
                item = parent as usize;
            }
            while let Some([item, parent]) = path.pop() {
                depths[item] = depths[parent] + 1;
            }
        }
        Self { parents, depths }
    }

    /// What stands for two items in the innermost region that holds both, at a step for each frame
    /// between them. `None` if one is or holds the other.
    fn siblings(&self, mut ends: [u32; 2]) -> Option<[u32; 2]> {
        while self.parents[ends[0] as usize] != self.parents[ends[1] as usize] {
            let deeper = usize::from(self.depths[ends[1] as usize] > self.depths[ends[0] as usize]);
            ends[deeper] = self.parents[ends[deeper] as usize]?;
        }
        (ends[0] != ends[1]).then_some(ends)
    }
}

/// By item: one item of its strong component, the same for all of them. This is Kosaraju's method.
pub(super) fn strong_components(count: usize, arcs: &[[u32; 2]]) -> Vec<u32> {
    let heads = Lists::new(count, arcs.iter().map(|&[tail, head]| (tail, head as usize)));
    let (mut is_seen, mut finished, mut path) = (vec![false; count], Vec::new(), Vec::new());
    for root in 0..count {
        if !std::mem::replace(&mut is_seen[root], true) {
            path.push((root, heads.of(root).iter()));
        }
        while let Some((item, onward)) = path.last_mut() {
            if let Some(&head) = onward.find(|&&head| !is_seen[head]) {
                is_seen[head] = true;
                path.push((head, heads.of(head).iter()));
            } else {
                finished.push(*item);
                path.pop();
            }
        }
    }
    let tails = Lists::new(count, arcs.iter().map(|&[tail, head]| (head, tail as usize)));
    let (mut component, mut open) = (vec![u32::MAX; count], Vec::new());
    for &root in finished.iter().rev() {
        open.push(root);
        while let Some(item) = open.pop() {
            if component[item] == u32::MAX {
                component[item] = root as u32;
                open.extend(tails.of(item));
            }
        }
    }
    component
}
