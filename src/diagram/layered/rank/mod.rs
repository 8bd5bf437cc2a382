//! A rank for each node, and a first and a last one for each frame, so that edges are short:
//! Gansner, Koutsofios, North and Vo, *A Technique for Drawing Directed Graphs*.
//!
//! Ranks are global, so a path may leave a frame and return to it further on. Where that leaves an
//! edge no way past a foreign frame, the caller names two siblings that are to follow one another.

mod cycles;
mod marks;
mod sets;

pub(super) use cycles::Precedence;
pub(super) use marks::frame_borders;

use super::view::{DOWN, UP};
use crate::base::arrays::MapEach;
use crate::base::digraph::{cycles, search};
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Diagram, Duty, Waiver};
use crate::exact::compact::check_extent;
use crate::flow::Differences;
use crate::graph::{Edge, Vertex};
use marks::Marks;

/// What a rank of length costs: on an edge, on one to a node that has siblings and no other
/// neighbour that way, on a frame, and between a node and its rank in a sketch. Tuned on North's
/// graphs and Ptolemy's models.
const EDGE: i32 = 2;
const SIBLING: i32 = 3;
const FRAME: i32 = 1;
const SKETCH: i32 = 64;

/// What ranks must keep besides the edges.
pub(super) struct RankDemands {
    /// Siblings that share no rank, sorted. They lie a rank further apart each time they are listed.
    pub(super) apart: Vec<[Vertex; 2]>,
    /// By node: whether its frame must reach a rank further.
    pub(super) needs_room: Vec<bool>,
    /// By node: its rank in the sketch.
    pub(super) sketched: Vec<Option<u32>>,
}

pub(super) struct Ranking {
    /// By node: the first and the last.
    pub(super) of: Vec<[u32; 2]>,
    /// By edge: whether its target comes first.
    pub(super) is_reversed: Vec<bool>,
}

/// Removes the rank sets that frames leave no way to hold.
pub(super) fn ranks(
    diagram: &mut Diagram,
    precedence: &mut Precedence,
    demands: &RankDemands,
    waived: &mut Vec<Waiver>,
    progress: &mut Progress,
) -> Result<Ranking> {
    loop {
        let mut ranker = Ranker::new(diagram, precedence, demands);
        let impossible = ranker.impossible_sets();
        if impossible.is_empty() {
            ranker.follow_edges_between_frames();
            return ranker.solve(demands, waived, progress);
        }
        progress.tick(diagram.size())?;
        diagram.rank_sets.retain(|set| !impossible.contains(&set.0));
        waived.extend(impossible.into_iter().map(Waiver::RankSet));
        *precedence = Precedence::of(diagram, waived);
    }
}

struct Ranker<'a> {
    diagram: &'a Diagram,
    precedence: &'a Precedence,
    marks: Marks<'a>,
    system: Differences,
    is_reversed: Vec<bool>,
    /// The edges between two nodes: those under the direction, and the others.
    bound: Vec<Edge>,
    free: Vec<Edge>,
}

impl<'a> Ranker<'a> {
    /// With the separations that no edge may overrule.
    fn new(diagram: &'a Diagram, precedence: &'a Precedence, demands: &RankDemands) -> Self {
        let marks = Marks::new(diagram, &precedence.peers);
        let mut ranker = Self {
            diagram,
            precedence,
            system: Differences::new(marks.origin as usize + 1),
            marks,
            is_reversed: precedence.is_reversed.clone(),
            bound: Vec::new(),
            free: Vec::new(),
        };
        diagram.graph.vertices().for_each(|node| ranker.enclose(node, demands.needs_room[node]));
        for same in demands.apart.chunk_by(|a, b| a == b) {
            let [upper, lower] = ranker.one_after_another(same[0]);
            ranker.system.separate(upper, lower, same.len() as i64);
        }
        for edge in diagram.graph.edges().filter(|&edge| !diagram.is_loop(edge)) {
            let (ends, link) = (diagram.ends_of(edge), &diagram.links[edge]);
            if ends.iter().any(|&node| diagram.is_frame(node)) {
                // Edges at frames keep to the order of siblings, and the others turn if they must.
                let places = diagram.siblings(ends).map(|it| it.map_each(|v| precedence.place[v]));
                ranker.is_reversed[edge] = places.is_some_and(|[from, to]| to < from);
                ranker.advance(edge, link.min_ranks.max(1), link.weighed(EDGE));
            } else if link.is_free {
                ranker.free.push(edge);
            } else {
                ranker.bound.push(edge);
            }
        }
        ranker
    }

    /// Keeps a node in its frame, and between the first and the last rank.
    fn enclose(&mut self, node: Vertex, needs_room: bool) {
        let ([first, last], system) = (self.marks.of[node], &mut self.system);
        if first != last {
            system.separate(first, last, 0);
            system.pull(first, last, FRAME);
        }
        if let Some(frame) = self.marks.home(node) {
            system.separate(self.marks.of[frame][UP], first, 0);
            system.separate(last, self.marks.of[frame][DOWN], needs_room.into());
        }
        for end in [UP, DOWN].into_iter().filter(|_| first == last) {
            if let Some((own, is_alone)) =
                self.precedence.peers.ends[end].filter(|it| it.0 != first)
            {
                // The nodes in a block do not lie on its centre line.
                let gap = is_alone || self.diagram.nodes[node].duty == Duty::Block;
                system.separate([own, first][end], [first, own][end], gap.into());
            }
        }
    }

    /// The last mark of the earlier of two siblings, and the first of the later.
    fn one_after_another(&self, mut pair: [Vertex; 2]) -> [u32; 2] {
        pair.lean_sort_by_key(|&node| self.precedence.place[node]);
        [self.marks.of[pair[0]][DOWN], self.marks.of[pair[1]][UP]]
    }

    fn arc(&self, edge: Edge) -> [u32; 2] {
        let [source, target] = self.diagram.ends_of(edge);
        self.marks.between(if self.is_reversed[edge] { [target, source] } else { [source, target] })
    }

    fn advance(&mut self, edge: Edge, least: u32, weight: i32) {
        let [upper, lower] = self.arc(edge);
        self.system.separate(upper, lower, least.into());
        self.system.pull(upper, lower, weight);
    }

    /// By mark: the same for all on a cycle of the separations and some more arcs.
    fn cycles_with(&self, more: &[[u32; 2]]) -> Vec<u32> {
        let arcs = self.system.separations.iter().map(|it| [it.low, it.high]);
        cycles(self.marks.origin as usize, &arcs.chain(more.iter().copied()).collect::<Vec<_>>())
    }

    /// Whether the arc of an edge keeps the order of the siblings that hold its ends.
    fn follows_siblings(&self, edge: Edge) -> bool {
        let (siblings, place) =
            (self.diagram.siblings(self.diagram.ends_of(edge)), &self.precedence.place);
        siblings.is_none_or(|[from, to]| (place[from] < place[to]) != self.is_reversed[edge])
    }

    /// The edges that no cycle among siblings gives a reason to turn.
    fn firm_arcs(&self, edges: &[Edge]) -> Vec<[u32; 2]> {
        let (diagram, cycle) = (self.diagram, &self.precedence.cycle);
        let is_firm = |&&edge: &&Edge| {
            let siblings = diagram.siblings(diagram.ends_of(edge));
            siblings.is_none_or(|[from, to]| cycle[from] != cycle[to])
                && self.follows_siblings(edge)
        };
        let arcs = edges.iter().filter(is_firm).map(|&edge| self.arc(edge));
        arcs.filter(|arc| arc[UP] != arc[DOWN]).collect()
    }

    /// The number of the last set on each cycle of the separations and the firm arcs. Only sets make
    /// those.
    fn impossible_sets(&self) -> Vec<u32> {
        if self.diagram.rank_sets.is_empty() {
            return Vec::new();
        }
        let firm = self.firm_arcs(&self.bound);
        let cycle = self.cycles_with(&firm);
        let mut is_cycle = vec![false; cycle.len()];
        for arc in self.system.separations.iter().map(|it| [it.low, it.high]).chain(firm) {
            let [low, high] = arc.map_each(|mark| cycle[mark as usize]);
            is_cycle[low as usize] |= low == high;
        }
        let sets = self.diagram.rank_sets.iter().rev();
        let cycle_of = |member: &Vertex| cycle[self.marks.of[*member][UP] as usize] as usize;
        let sets = sets.filter_map(|(number, set)| Some((*number, cycle_of(set.members.first()?))));
        sets.filter(|set| std::mem::take(&mut is_cycle[set.1])).map(|set| set.0).collect()
    }

    /// A frame lies wholly before or after a sibling that it has an edge to, unless they share a
    /// cycle. Lanes are better entered from the side.
    fn follow_edges_between_frames(&mut self) {
        let (diagram, Precedence { place, cycle, .. }) = (self.diagram, self.precedence);
        let is_bound =
            |&edge: &Edge| !diagram.links[edge].is_free && diagram.links[edge].min_ranks > 0;
        let pairs = diagram.graph.edges().filter(is_bound);
        let pairs = pairs.filter_map(|edge| diagram.siblings(diagram.ends_of(edge)));
        let pairs = pairs.filter(|&[from, to]| {
            (diagram.is_frame(from) || diagram.is_frame(to))
                && [from, to].iter().all(|&node| diagram.nodes[node].duty != Duty::Pool)
                && cycle[from] != cycle[to]
                && place[from] < place[to]
        });
        let mut arcs: Vec<_> = pairs.map(|pair| self.one_after_another(pair)).collect();
        if !diagram.rank_sets.is_empty() {
            let all = arcs.iter().copied().chain(self.bound.iter().map(|&edge| self.arc(edge)));
            let cycle = self.cycles_with(&all.collect::<Vec<_>>());
            arcs.retain(|&[upper, lower]| cycle[upper as usize] != cycle[lower as usize]);
        }
        arcs.into_iter().for_each(|[upper, lower]| self.system.separate(upper, lower, 1));
    }

    /// Adds the edges under the direction. Returns, by mark, its turn in an order that they keep.
    fn add_bound_edges(&mut self, waived: &mut Vec<Waiver>) -> Vec<u32> {
        let (links, mut bound) = (&self.diagram.links, std::mem::take(&mut self.bound));
        for edge in bound.extract_if(.., |&mut edge| self.arc(edge)[UP] == self.arc(edge)[DOWN]) {
            waived.extend((links[edge].min_ranks > 1).then_some(Waiver::MinRanks(edge)));
        }
        let mut fallback = self.marks.nested(&self.precedence.place);
        let wanted: Vec<_> = bound.iter().map(|&edge| self.arc(edge)).collect();
        if !self.diagram.rank_sets.is_empty() {
            fallback = self.mended(&fallback, &bound);
        }
        let turn = self.sequence(&wanted, &fallback);
        for (&edge, [upper, lower]) in bound.iter().zip(wanted) {
            self.is_reversed[edge] ^= turn[upper as usize] > turn[lower as usize];
        }
        let arcs: Vec<_> = bound.iter().map(|&edge| self.arc(edge)).collect();
        for (&edge, weight) in bound.iter().zip(weights(&arcs, &self.marks)) {
            self.advance(edge, links[edge].min_ranks, links[edge].weighed(weight));
        }
        turn
    }

    /// Sets break an order of the marks. The nearest to it that keeps the separations again, and those
    /// of the `edges` that are firm or lie on no cycle. One that follows the order of siblings is kept
    /// too if its cycles all have one that does not.
    fn mended(&self, order: &[u32], edges: &[Edge]) -> Vec<u32> {
        let count = self.marks.origin as usize;
        let mut arcs = self.firm_arcs(edges);
        for must_follow in [false, true] {
            let edges = edges.iter().filter(|&&edge| !must_follow || self.follows_siblings(edge));
            let all: Vec<_> = edges.map(|&edge| self.arc(edge)).collect();
            let cycle = self.cycles_with(&all);
            arcs.extend(all.iter().filter(|arc| cycle[arc[0] as usize] != cycle[arc[1] as usize]));
        }
        arcs.extend(self.system.separations.iter().map(|it| [it.low, it.high]));
        let mut kept: Vec<_> = arcs.into_iter().map(|[low, high]| (high, low)).collect();
        let mut places = vec![0; count];
        order.iter().enumerate().for_each(|(place, &mark)| places[mark as usize] = place);
        kept.lean_sort_by_key(|arc| places[arc.1 as usize]);
        let tails = Lists::new(count, kept.iter().copied());
        let mut mended = Vec::with_capacity(count);
        search(&tails, &mut order.iter().copied(), &mut |mark, _| mended.push(mark));
        mended
    }

    /// Whether something but free edges says where a node lies.
    fn is_held(&self, node: Vertex) -> bool {
        let diagram = self.diagram;
        let is_bound = |edge: Edge| !diagram.links[edge].is_free && !diagram.is_loop(edge);
        diagram.star(node).iter().any(|dart| is_bound(dart.edge()))
    }

    fn solve(
        mut self,
        demands: &RankDemands,
        waived: &mut Vec<Waiver>,
        progress: &mut Progress,
    ) -> Result<Ranking> {
        let (diagram, origin) = (self.diagram, self.marks.origin);
        let turn = self.add_bound_edges(waived);
        // New nodes have room above those of the sketch.
        let headroom = if diagram.is_sketched() { origin } else { 0 };
        for (node, rank) in diagram.graph.vertices().zip(&demands.sketched) {
            if let Some(rank) = rank {
                self.system.separate(origin, self.marks.of[node][UP], (headroom + rank).into());
                self.system.pull(origin, self.marks.of[node][UP], SKETCH);
            }
        }
        let mut at = vec![0; origin as usize + 1];
        self.system.satisfy(&mut at);
        // A free edge moves no node that is held, and else it advances so that a fan stays one.
        let is_held: Vec<bool> = match self.free.is_empty() {
            true => Vec::new(),
            false => diagram.graph.vertices().map(|node| self.is_held(node)).collect(),
        };
        let free = std::mem::take(&mut self.free);
        for &edge in &free {
            let nodes = diagram.ends_of(edge);
            let [source, target] = nodes.map_each(|node| self.marks.of[node][UP]);
            let when = |mark: u32| (at[mark as usize], turn[mark as usize]);
            self.is_reversed[edge] = when(target) < when(source);
            if source != target && nodes.iter().all(|&node| is_held[node]) {
                self.system.wish(source, target, 0, 1);
            } else if source != target {
                self.advance(edge, diagram.links[edge].min_ranks, 1);
            }
        }
        self.system.satisfy(&mut at);
        check_extent(at.iter().copied().max().unwrap_or(0))?;
        self.system.minimize(&mut at, progress)?;

        let at_first = |node: Vertex| at[self.marks.of[node][UP] as usize];
        for edge in free {
            let [source, target] = diagram.ends_of(edge).map_each(at_first);
            self.is_reversed[edge] = target < source;
        }
        let closed = || diagram.graph.vertices().filter(|&node| !diagram.is_open(node));
        let start =
            closed().map(at_first).fold(at[origin as usize] + i64::from(headroom), i64::min);
        let rank = |mark: u32| (at[mark as usize] - start) as u32;
        let ranks = |node: Vertex| {
            let owner = self.marks.home(node).filter(|_| diagram.is_open(node));
            self.marks.of[owner.unwrap_or(node)].map_each(rank)
        };
        let of = diagram.graph.vertices().map(ranks).collect();
        Ok(Ranking { of, is_reversed: self.is_reversed })
    }

    /// By mark: its turn in an order that keeps the separations, and the `wanted` arcs until they
    /// leave no mark free. Then comes the next of `fallback`, which keeps the separations.
    fn sequence(&self, wanted: &[[u32; 2]], fallback: &[u32]) -> Vec<u32> {
        let (count, arcs) = (self.marks.origin as usize, self.system.separations.iter());
        let arcs = arcs.map(|it| (it.low, it.high)).chain(wanted.iter().map(|&[a, b]| (a, b)));
        let (heads, mut waiting) = (Lists::new(count, arcs), vec![0_u32; count]);
        heads.all().iter().for_each(|&head| waiting[head as usize] += 1);
        let mut ready = fallback.to_vec();
        ready.retain(|&mark| waiting[mark as usize] == 0);
        let (mut turn, mut next, mut fallback) = (vec![u32::MAX; count], 0, fallback.iter());
        while let Some(mark) = ready.pop().or_else(|| fallback.next().copied()) {
            if turn[mark as usize] == u32::MAX {
                (turn[mark as usize], next) = (next, next + 1);
                for &head in heads.of(mark as usize) {
                    waiting[head as usize] -= 1;
                    ready.extend((waiting[head as usize] == 0).then_some(head));
                }
            }
        }
        turn
    }
}

/// By arc. Siblings are held to their parent, so that they share a rank.
fn weights(arcs: &[[u32; 2]], marks: &Marks) -> Vec<i32> {
    let mut degrees = vec![[0_u32; 2]; marks.origin as usize];
    for &[upper, lower] in arcs {
        degrees[upper as usize][DOWN] += 1;
        degrees[lower as usize][UP] += 1;
    }
    let is_only = |arc: [u32; 2], end: usize| degrees[arc[end] as usize][1 - end] == 1;
    let mut families = vec![[0_u32; 2]; degrees.len()];
    for (&arc, end) in arcs.iter().flat_map(|arc| [(arc, UP), (arc, DOWN)]) {
        families[arc[1 - end] as usize][end] += u32::from(is_only(arc, end));
    }
    let weight = |&arc: &[u32; 2]| {
        let has_siblings = |end| is_only(arc, end) && families[arc[1 - end] as usize][end] > 1;
        if has_siblings(UP) || has_siblings(DOWN) { SIBLING } else { EDGE }
    };
    arcs.iter().map(weight).collect()
}
