//! Which edges may have to return: those on a directed cycle, of nodes or of the nodes and groups
//! that share a region, and those that rank sets turn back.

use super::layout::Subject;
use super::rank_sets::DrawnSets;
use super::rules::{Region, around};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::graph::demands::Group;
use crate::graph::{Dart, Edge, Vertex};

/// Two items, and the edge from the first to the second. Without one it ties them into one rank.
type Succession = ([u32; 2], Option<Edge>);

/// By edge. Free edges and loops take no part.
pub(super) fn returning_edges(layout: &Subject, sets: &DrawnSets) -> Vec<bool> {
    let graph = layout.graph;
    let count = (graph.vertex_count() + graph.group_count()) as usize;
    let bound = || graph.rotations.edges().filter(|edge| !graph.is_free(edge.0));
    let across = graph.rotations.edges().filter(|&edge| is_straight_across(layout, edge));
    let mut ties = sets.ties.clone();
    ties.extend(across.filter_map(|edge| layout.nodes_of(edge)));
    let mut returns = vec![false; graph.rotations.edge_count()];
    let mut mark = |links: &[Succession]| {
        let component = components(count, links);
        for &([tail, head], edge) in links.iter().filter(|link| link.0[0] != link.0[1]) {
            let is_on_cycle = component[tail as usize] == component[head as usize];
            edge.into_iter().for_each(|edge| returns[edge] |= is_on_cycle);
        }
    };
    // Each link joins items of one scope, or siblings, so one search serves all of them.
    let tied: Vec<_> = ties.iter().map(|&pair| (tie_in_scope(layout, pair), None)).collect();
    let is_block = |edge: Edge, item: u32| {
        let group = item.checked_sub(graph.vertex_count()).map(Group);
        group.is_none_or(|group| {
            layout.rules.scope_of(Some(group)) == Some(group)
                && layout.rules.scope_of(layout.region_of(edge)) != Some(group)
        })
    };
    let mut arcs: Vec<_> = bound().map(|edge| (ends_in_scope(layout, edge), edge)).collect();
    let blocks = arcs.iter().filter(|(ends, edge)| ends.iter().all(|&end| is_block(*edge, end)));
    let links = blocks.map(|&(ends, edge)| (ends, Some(edge))).chain(tied.iter().copied());
    mark(&links.collect::<Vec<_>>());
    let nesting = NestingTree::of(layout);
    if graph.group_count() > 0 {
        let link = |edge: Edge| {
            Some((nesting.siblings(edge.darts().map_each(|it| item_at(layout, it)))?, Some(edge)))
        };
        let mut links: Vec<_> = bound().filter_map(link).collect();
        // A frame may have to lie wholly before or after a node, since no foreign edge passes it.
        arcs.extend(links.iter().filter_map(|&(ends, edge)| Some((ends, edge?))));
        links.extend(ties.iter().filter_map(|&[a, b]| Some((nesting.siblings([a.0, b.0])?, None))));
        mark(&links);
    }
    if sets.level.iter().any(|set| set.reached.is_some()) {
        let mut is_at = items_at_ends(layout, sets, &components(count, &tied));
        for is_at in &mut is_at {
            for item in (0..count).filter(|&item| is_at[item]).collect::<Vec<_>>() {
                let around = std::iter::successors(nesting.parents[item], |&it| {
                    nesting.parents[it as usize]
                });
                around.for_each(|group| is_at[group as usize] = true);
            }
        }
        for ([tail, head], edge) in arcs {
            returns[edge] |= is_at[0][head as usize] || is_at[1][tail as usize];
        }
    }
    returns
}

/// Whether an edge is to be straight, at a port that has no side along the direction there.
pub(super) fn is_straight_across(layout: &Subject, edge: Edge) -> bool {
    let demands = &layout.graph.demands;
    let mut ports = edge.darts().into_iter().filter_map(|dart| demands.port(dart));
    layout.graph.is_straight(edge.0)
        && layout.rules.direction_in(layout.region_of(edge)).is_some_and(|direction| {
            ports.any(|port| demands.ports[port].sides.0 & 0b101 << (direction as u8 % 2) == 0)
        })
}

/// For the first and the last rank: the items that the sets put there, and the groups around those.
fn items_at_ends(layout: &Subject, sets: &DrawnSets, ranks: &[u32]) -> [Vec<bool>; 2] {
    let graph = layout.graph;
    let mut is_at = [(); 2].map(|()| vec![false; ranks.len()]);
    for set in &sets.level {
        let Some(end) = set.reached else { continue };
        let member = set.set.members[0];
        let blocks = layout.rules.scopes_around(graph.demands.home(member));
        let block = blocks.take_while(|&block| Some(block) != set.scope).last();
        let item = block.map_or(member.0, |block| graph.vertex_count() + block.0);
        is_at[end as usize][ranks[item as usize] as usize] = true;
    }
    is_at.map(|by_rank| {
        let mut is_at: Vec<_> = ranks.iter().map(|&rank| by_rank[rank as usize]).collect();
        for vertex in graph.rotations.vertices().filter(|&it| by_rank[ranks[it] as usize]) {
            let home = graph.demands.home(vertex);
            let groups =
                around(graph, home).take_while(|&it| Some(it) != layout.rules.scope_of(home));
            groups.for_each(|group| is_at[layout.vertices.len() + group.index()] = true);
        }
        is_at
    })
}

fn components(count: usize, links: &[Succession]) -> Vec<u32> {
    let back = links.iter().filter(|link| link.1.is_none()).map(|&([a, b], _)| [b, a]);
    strong_components(count, &links.iter().map(|link| link.0).chain(back).collect::<Vec<_>>())
}

/// A turned group stands for what it holds, unless it holds both.
fn in_scope(layout: &Subject, items: [u32; 2], regions: [Region; 2]) -> [u32; 2] {
    let blocks = layout.rules.blocks(regions);
    [0, 1].map_each(|end| blocks[end].map_or(items[end], |it| layout.graph.vertex_count() + it.0))
}

fn ends_in_scope(layout: &Subject, edge: Edge) -> [u32; 2] {
    in_scope(layout, edge.darts().map_each(|dart| item_at(layout, dart)), layout.regions_at(edge))
}

fn tie_in_scope(layout: &Subject, pair: [Vertex; 2]) -> [u32; 2] {
    in_scope(layout, pair.map_each(|it| it.0), pair.map_each(|it| layout.graph.demands.home(it)))
}

/// Groups are numbered after the vertices.
pub(super) fn item_at(layout: &Subject, dart: Dart) -> u32 {
    layout.frame_at(dart).map_or(layout.tail(dart).0, |group| layout.graph.vertex_count() + group.0)
}

/// By vertex and then by group: the group directly around it, and the number of all around it. Lanes
/// side by side, with the lanes that fill them, count as one group.
struct NestingTree {
    parents: Vec<Option<u32>>,
    depths: Vec<u32>,
}

impl NestingTree {
    fn of(layout: &Subject) -> Self {
        let graph = layout.graph;
        let homes = graph.rotations.vertices().map(|vertex| graph.demands.home(vertex));
        // By parent: its first lane.
        let mut pools = vec![None; graph.group_count() as usize + 1];
        let pool_of = |lane: Group| graph.demands.parents[lane].map_or(0, |it| it.index() + 1);
        for lane in (0..graph.group_count()).map(Group).filter(|&it| layout.rules.is_lane(it)) {
            pools[pool_of(lane)].get_or_insert(lane);
        }
        let mut is_mixed = vec![false; graph.group_count() as usize];
        let plain =
            (0..).map(Group).zip(&graph.demands.parents).filter(|it| !layout.rules.is_lane(it.0));
        graph
            .rotations
            .vertices()
            .map(|it| graph.demands.home(it))
            .chain(plain.map(|it| *it.1))
            .flatten()
            .for_each(|group| is_mixed[group] = true);
        let item = |group: Option<Group>| {
            let is_part =
                |&it: &Group| layout.rules.is_lane(it) && (Some(it) == group || !is_mixed[it]);
            let lane = around(graph, group).take_while(is_part).last();
            Some(graph.vertex_count() + lane.map_or(group, |lane| pools[pool_of(lane)])?.0)
        };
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
