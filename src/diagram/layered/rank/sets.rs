//! The nodes that must share a rank. Sets with a common member become one, and so do all that are to
//! be the first, or the last.

use crate::base::arrays::MapEach;
use crate::diagram::model::{Diagram, Waiver};
use crate::graph::Vertex;
use crate::graph::ranks::RankSet;

pub(super) struct Peers {
    /// By node: one that stands for all of its rank.
    pub(super) of: Vec<u32>,
    /// For the first and the last rank: that node, and whether others must keep off the rank.
    pub(super) ends: [Option<(u32, bool)>; 2],
}

impl Peers {
    /// Removes the sets that would make the first rank the last.
    pub(super) fn of(diagram: &mut Diagram, waived: &mut Vec<Waiver>) -> Self {
        // A union-find, in which the two ends come after the nodes.
        let count = diagram.nodes.len() as u32;
        let mut parents: Vec<u32> = (0..count + 2).collect();
        diagram.rank_sets.retain(|(number, set)| {
            let end = set.at.map(|end| count + end as u32);
            let all = set.members.iter().map(|member| member.0).chain(end);
            let roots: Vec<u32> = all.map(|member| root(&mut parents, member)).collect();
            let ends = [count, count + 1].map_each(|end| root(&mut parents, end));
            if ends.iter().all(|end| roots.contains(end)) {
                waived.push(Waiver::RankSet(*number));
                return false;
            }
            let least = roots.iter().copied().min().unwrap_or(0);
            roots.into_iter().for_each(|root| parents[root as usize] = least);
            true
        });
        let of: Vec<u32> = (0..count + 2).map(|node| root(&mut parents, node)).collect();
        let ends = [0, 1].map_each(|end| {
            let leader = Some(of[count as usize + end]).filter(|&leader| leader < count)?;
            let is_there = |set: &&(u32, RankSet)| set.1.at.is_some_and(|at| at as usize == end);
            let sets = || diagram.rank_sets.iter().filter(is_there);
            let mut is_named = vec![false; count as usize];
            sets().flat_map(|set| &set.1.members).for_each(|&member| is_named[member] = true);
            let is_guest = |node: Vertex| of[node] == leader && !is_named[node];
            let alone = sets().filter(|set| set.1.is_alone);
            if diagram.graph.vertices().any(is_guest) {
                waived.extend(alone.clone().map(|set| Waiver::RankSet(set.0)));
            }
            Some((leader, alone.count() > 0))
        });
        Self { of, ends }
    }

    /// Whether an edge from one node to another must run against the flow.
    pub(super) fn turns_back(&self, [source, target]: [Vertex; 2]) -> bool {
        let is_at =
            |end: usize, node: Vertex| self.ends[end].is_some_and(|it| it.0 == self.of[node]);
        self.of[source] != self.of[target] && (is_at(0, target) || is_at(1, source))
    }
}

fn root(parents: &mut [u32], mut node: u32) -> u32 {
    while parents[node as usize] != node {
        parents[node as usize] = parents[parents[node as usize] as usize];
        node = parents[node as usize];
    }
    node
}
