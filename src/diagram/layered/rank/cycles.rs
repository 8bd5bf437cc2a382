//! Which edges turn back. A search from the first source finds the edge that returns in each loop,
//! so the start of a flow comes first.

use super::sets::Peers;
use crate::base::arrays::{MapEach, pairs};
use crate::base::digraph::{cycles, depth_first, search};
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::layered::view::FACES;
use crate::diagram::model::{Diagram, Waiver};
use crate::graph::demands::Sides;
use crate::graph::{Edge, Vertex};

/// A node leaves the order of the search if so many fewer edges then return. Tuned on Ptolemy's models.
const LEAST_GAIN: i64 = 2;

/// What the ranks of a diagram start from, however often they are made.
pub(in crate::diagram::layered) struct Precedence {
    pub(super) peers: Peers,
    /// By edge: whether its target should come first.
    pub(super) is_reversed: Vec<bool>,
    /// By node: its place in an order of the nodes directly in its frame. Only edges on a cycle
    /// among these run against it.
    pub(super) place: Vec<u32>,
    /// By node: the same for all siblings that share a cycle, and else ascending along the edges.
    pub(super) cycle: Vec<u32>,
}

impl Precedence {
    /// The members of a rank set count as one node.
    pub(in crate::diagram::layered) fn of(diagram: &mut Diagram, waived: &mut Vec<Waiver>) -> Self {
        let (peers, diagram) = (Peers::of(diagram, waived), &*diagram);
        let (graph, count) = (&diagram.graph, diagram.nodes.len());
        let must_return = |edge: Edge| {
            let sides = edge.darts().map_each(|dart| diagram.ends[dart].sides);
            let runs_on = || peers.turns_back(edge.darts().map_each(|dart| graph.head(dart)));
            sides == FACES.map_each(Sides::only) && !runs_on()
                || peers.turns_back(diagram.ends_of(edge))
        };
        let mut is_reversed: Vec<bool> = graph.edges().map(must_return).collect();
        let is_bound = |&edge: &Edge| {
            !diagram.links[edge].is_free && !diagram.is_loop(edge) && !must_return(edge)
        };
        let bound = || graph.edges().filter(is_bound);

        let among_siblings = |ends| Some(diagram.siblings(ends)?.map_each(|it| it.0));
        let mut arcs: Vec<_> =
            bound().filter_map(|edge| among_siblings(diagram.ends_of(edge))).collect();
        let place = depth_first(count, &arcs);
        let ranked = diagram.rank_sets.iter().flat_map(|set| pairs(&set.1.members));
        arcs.extend(ranked.filter_map(among_siblings).flat_map(|[a, b]| [[a, b], [b, a]]));
        let turns = depth_first(count, &arcs);
        let cycle = cycles(count, &arcs).iter().map(|&root| turns[root as usize]).collect();

        let leaders = |edge: Edge| diagram.ends_of(edge).map_each(|node| peers.of[node]);
        let is_plain = |&edge: &Edge| {
            !diagram.ends_of(edge).iter().any(|&node| diagram.is_frame(node))
                && leaders(edge)[0] != leaders(edge)[1]
        };
        let plain: Vec<Edge> = bound().filter(is_plain).collect();
        let mut arcs: Vec<[u32; 2]> = plain.iter().map(|&edge| leaders(edge)).collect();
        let priorities: Vec<u32> = plain.iter().map(|&edge| diagram.links[edge].priority).collect();
        if diagram.is_sketched() && pairs(&priorities).all(|[a, b]| a == b) {
            let cycle = cycles(count, &arcs);
            for (&edge, arc) in plain.iter().zip(&mut arcs) {
                let [from, to] = arc.map_each(Vertex);
                let sketched = diagram.nodes[from].sketched.zip(diagram.nodes[to].sketched);
                if cycle[from] == cycle[to] && sketched.is_some_and(|(a, b)| a[1] > b[1]) {
                    (is_reversed[edge], *arc) = (true, [to.0, from.0]);
                }
            }
        }
        let mut order: Vec<i64> =
            depth_first(count, &arcs).iter().map(|&place| 2 * i64::from(place)).collect();
        if !diagram.is_sketched() {
            sift(diagram, &arcs, &mut order);
        }
        follow_priorities(&arcs, &priorities, &mut order);
        let cycle_of = cycles(count, &arcs);
        for (&edge, arc) in plain.iter().zip(arcs) {
            let [from, to] = arc.map_each(Vertex);
            is_reversed[edge] ^=
                cycle_of[from] == cycle_of[to] && (order[to], to) < (order[from], from);
        }
        let mut precedence = Self { peers, is_reversed, place, cycle };
        if !diagram.rank_sets.is_empty() {
            precedence.follow(diagram, &vec![[0; 2]; count]);
        }
        precedence
    }

    /// Rank sets hold siblings in an order that the edges do not show. What holds the first rank comes
    /// first, and on a cycle they keep the order of their `ranks`.
    pub(in crate::diagram::layered) fn follow(&mut self, diagram: &Diagram, ranks: &[[u32; 2]]) {
        let mut tiers = vec![0; ranks.len()];
        for (end, tier) in self.peers.ends.into_iter().zip([-1, 1]) {
            let is_there = |&node: &Vertex| end.is_some_and(|end| end.0 == self.peers.of[node]);
            let members = diagram.graph.vertices().filter(is_there);
            members
                .flat_map(|it| diagram.frames_around(it).chain([it]))
                .for_each(|it| tiers[it] = tier);
        }
        let mut nodes: Vec<usize> = (0..ranks.len()).collect();
        nodes.lean_sort_by_key(|&node| {
            let middle = ranks[node][0] + ranks[node][1];
            (tiers[node], self.cycle[node], middle, self.place[node])
        });
        (0..).zip(nodes).for_each(|(place, node)| self.place[node] = place);
    }
}

/// Changes an order until each arc against it closes a cycle on which none has a lower priority.
fn follow_priorities(arcs: &[[u32; 2]], priorities: &[u32], order: &mut [i64]) {
    let mut classes = priorities.to_vec();
    classes.lean_sort();
    classes.dedup();
    let mut kept: Vec<[u32; 2]> = Vec::new();
    for &class in classes.iter().rev().filter(|_| classes.len() > 1) {
        let own = || arcs.iter().zip(priorities).filter(|it| *it.1 == class).map(|it| *it.0);
        let cycle = cycles(order.len(), &kept.iter().copied().chain(own()).collect::<Vec<_>>());
        let is_circling = |arc: &[u32; 2]| cycle[arc[0] as usize] == cycle[arc[1] as usize];
        kept.extend(own().filter(|arc| !is_circling(arc)));
        // Each node in its turn, after those that must come before it.
        kept.lean_sort_by_key(|arc| order[arc[0] as usize]);
        let tails = Lists::new(order.len(), kept.iter().map(|&[from, to]| (to, from)));
        let (mut nodes, mut places) = ((0..order.len() as u32).collect::<Vec<_>>(), 0..);
        nodes.lean_sort_by_key(|&node| order[node as usize]);
        search(&tails, &mut nodes.into_iter(), &mut |node, _| {
            order[node as usize] = places.next().unwrap_or_default();
        });
        let is_forward = |arc: &[u32; 2]| order[arc[0] as usize] < order[arc[1] as usize];
        kept.extend(own().filter(is_circling).filter(is_forward));
    }
}

/// A loop through ports has no first step to speak of, and each edge that returns goes round two
/// nodes. So a node with ports moves to where fewer of its edges lead back.
fn sift(diagram: &Diagram, arcs: &[[u32; 2]], order: &mut [i64]) {
    let ends =
        arcs.iter().flat_map(|&[from, to]| [(from, (Vertex(to), 1)), (to, (Vertex(from), -1))]);
    let (neighbours, mut passed) = (Lists::new(order.len(), ends), Vec::new());
    let has_ports = |&node: &Vertex| {
        diagram.star(node).iter().any(|&dart| diagram.ends[dart].sides != Sides::ANY)
    };
    for node in diagram.graph.vertices().filter(has_ports) {
        passed.clear();
        passed.extend(
            neighbours.of(node.index()).iter().map(|&(other, change)| (order[other], change)),
        );
        passed.lean_sort();
        // Counted from the place before all its neighbours.
        let now: i64 =
            passed.iter().filter(|other| other.0 < order[node]).map(|other| other.1).sum();
        let (mut best, mut sum) = ((0, passed.first().map_or(0, |first| first.0 - 1)), 0);
        for alike in passed.chunk_by(|a, b| a.0 == b.0) {
            sum += alike.iter().map(|other| other.1).sum::<i64>();
            best = best.min((sum, alike[0].0 + 1));
        }
        if best.0 + LEAST_GAIN <= now {
            order[node] = best.1;
        }
    }
}
