//! A rank for each node, and a first and a last one for each frame, so that edges are short:
//! Gansner, Koutsofios, North and Vo, *A Technique for Drawing Directed Graphs*.
//!
//! Ranks are global, so a path may leave a frame and return to it further on. Where that leaves an
//! edge no way past a foreign frame, the caller names two siblings that are to follow one another.

mod cycles;

pub(super) use cycles::Precedence;

use super::view::{DOWN, UP};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::flow::Differences;
use crate::graph::{Edge, Vertex};

/// What a rank of length costs: on an edge, on one to a node that has siblings and no other
/// neighbour that way, on a frame, and between a node and its rank in a sketch. Tuned on North's
/// graphs and Ptolemy's models.
const EDGE: i32 = 2;
const SIBLING: i32 = 3;
const FRAME: i32 = 1;
const SKETCH: i32 = 64;

/// What ranks must keep besides the edges.
pub(super) struct RankDemands {
    /// Siblings that share no rank.
    pub(super) apart: Vec<[Vertex; 2]>,
    /// By edge: the ranks that it advances at least.
    pub(super) least: Vec<u32>,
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

/// The unknowns: one for each node, a second for each frame, and lastly the origin.
struct Marks<'a> {
    diagram: &'a Diagram,
    of: Vec<[u32; 2]>,
    origin: u32,
}

impl<'a> Marks<'a> {
    fn new(diagram: &'a Diagram) -> Self {
        let mut origin = diagram.nodes.len() as u32;
        let marks = |node: Vertex| {
            origin += u32::from(diagram.is_frame(node));
            [node.0, if diagram.is_frame(node) { origin - 1 } else { node.0 }]
        };
        let of = diagram.graph.vertices().map(marks).collect();
        Self { diagram, of, origin }
    }

    /// The marks that an edge joins if it runs down from one node to another.
    fn between(&self, [upper, lower]: [Vertex; 2]) -> [u32; 2] {
        let border = frame_borders(self.diagram, [upper, lower]);
        [self.of[upper][border[UP]], self.of[lower][border[DOWN]]]
    }

    /// All marks, with the nodes of each frame between its two and in the order of `place`.
    fn nested(&self, place: &[u32]) -> Vec<u32> {
        let nodes = &self.diagram.nodes;
        let mut sorted: Vec<Vertex> = self.diagram.graph.vertices().collect();
        sorted.lean_sort_by_key(|&node| place[node]);
        let homes = sorted.iter().map(|&node| (nodes[node].parent.map_or(0, |p| p.0 + 1), node));
        let inside = Lists::new(nodes.len() + 1, homes);
        let (mut marks, mut path) = (Vec::new(), vec![(None, inside.of(0).iter())]);
        while let Some((last, rest)) = path.last_mut() {
            if let Some(&node) = rest.next() {
                marks.push(self.of[node][UP]);
                let last = self.diagram.is_frame(node).then_some(self.of[node][DOWN]);
                path.push((last, inside.of(node.index() + 1).iter()));
            } else {
                marks.extend(*last);
                path.pop();
            }
        }
        marks
    }
}

/// For each end of an edge that runs down: the border that it meets, if that end is a frame.
pub(super) fn frame_borders(diagram: &Diagram, [upper, lower]: [Vertex; 2]) -> [usize; 2] {
    [
        if diagram.holds(upper, lower) { UP } else { DOWN },
        if diagram.holds(lower, upper) { DOWN } else { UP },
    ]
}

pub(super) fn ranks(
    diagram: &Diagram,
    precedence: &Precedence,
    demands: &RankDemands,
    progress: &mut Progress,
) -> Result<Ranking> {
    let (graph, marks, place) = (&diagram.graph, Marks::new(diagram), &precedence.place);
    let mut system = Differences::new(marks.origin as usize + 1);
    for node in graph.vertices() {
        let [first, last] = marks.of[node];
        if first != last {
            system.separate(first, last, 0);
            system.pull(first, last, FRAME);
        }
        if let Some(frame) = diagram.nodes[node].parent {
            system.separate(marks.of[frame][UP], first, 0);
            system.separate(last, marks.of[frame][DOWN], demands.needs_room[node].into());
        }
    }
    let mut follow = |mut pair: [Vertex; 2]| {
        pair.lean_sort_by_key(|&node| place[node]);
        system.separate(marks.of[pair[0]][DOWN], marks.of[pair[1]][UP], 1);
    };
    demands.apart.iter().copied().for_each(&mut follow);
    let edges = || graph.edges().filter(|&edge| !diagram.is_loop(edge));
    for edge in edges().filter(|&edge| !diagram.links[edge].is_free) {
        if let Some(pair) = diagram.siblings(diagram.ends_of(edge))
            && pair.iter().any(|&node| diagram.is_frame(node))
            && precedence.cycle[pair[0]] != precedence.cycle[pair[1]]
            && place[pair[0]] < place[pair[1]]
        {
            follow(pair);
        }
    }

    // Edges at frames keep to the order of siblings, and the others turn if they must.
    let mut is_reversed = precedence.is_reversed.clone();
    let ends = |edge: Edge, is_reversed: &[bool]| {
        let [source, target] = diagram.ends_of(edge);
        marks.between(if is_reversed[edge] { [target, source] } else { [source, target] })
    };
    let (mut bound, mut free) = (Vec::new(), Vec::new());
    for edge in edges() {
        if diagram.ends_of(edge).iter().any(|&node| diagram.is_frame(node)) {
            let siblings = diagram.siblings(diagram.ends_of(edge));
            is_reversed[edge] = siblings.is_some_and(|[from, to]| place[to] < place[from]);
            let [upper, lower] = ends(edge, &is_reversed);
            system.separate(upper, lower, 1);
            system.pull(upper, lower, EDGE);
        } else {
            if diagram.links[edge].is_free { free.push(edge) } else { bound.push(edge) }
        }
    }
    let wanted: Vec<_> = bound.iter().map(|&edge| ends(edge, &is_reversed)).collect();
    let turn = sequence(&system, &wanted, &marks.nested(place));
    for (&edge, [upper, lower]) in bound.iter().zip(wanted) {
        is_reversed[edge] ^= turn[upper as usize] > turn[lower as usize];
    }
    let arcs: Vec<_> = bound.iter().map(|&edge| ends(edge, &is_reversed)).collect();
    for ((&edge, &[upper, lower]), weight) in bound.iter().zip(&arcs).zip(weights(&arcs, &marks)) {
        system.separate(upper, lower, demands.least[edge].into());
        system.pull(upper, lower, weight);
    }

    // New nodes have room above those of the sketch.
    let headroom = if diagram.is_sketched() { marks.origin } else { 0 };
    for (node, rank) in graph.vertices().zip(&demands.sketched) {
        if let Some(rank) = rank {
            system.separate(marks.origin, node.0, (headroom + rank).into());
            system.pull(marks.origin, node.0, SKETCH);
        }
    }
    let mut at = vec![0; marks.origin as usize + 1];
    system.satisfy(&mut at);
    for edge in free {
        let [source, target] = diagram.ends_of(edge).map_each(|node| (at[node], turn[node]));
        is_reversed[edge] = target < source;
        let [upper, lower] = ends(edge, &is_reversed);
        system.separate(upper, lower, 1);
        system.pull(upper, lower, 1);
    }
    system.satisfy(&mut at);
    system.minimize(&mut at, progress)?;
    let least = at[..marks.origin as usize].iter().copied().min().unwrap_or(0);
    let start = least.min(at[marks.origin as usize] + i64::from(headroom));
    let of = marks.of.iter().map(|pair| pair.map_each(|mark| (at[mark as usize] - start) as u32));
    Ok(Ranking { of: of.collect(), is_reversed })
}

/// By mark: its turn in an order that keeps the separations, and the `wanted` arcs until they leave
/// no mark free. Then comes the next of `fallback`, which keeps the separations.
fn sequence(system: &Differences, wanted: &[[u32; 2]], fallback: &[u32]) -> Vec<u32> {
    let arcs = system.separations.iter().map(|s| (s.low, s.high));
    let heads = Lists::new(fallback.len(), arcs.chain(wanted.iter().map(|&[a, b]| (a, b))));
    let mut waiting = vec![0_u32; fallback.len()];
    heads.all().iter().for_each(|&head| waiting[head as usize] += 1);
    let mut ready = fallback.to_vec();
    ready.retain(|&mark| waiting[mark as usize] == 0);
    let (mut turn, mut next, mut fallback) = (vec![u32::MAX; waiting.len()], 0, fallback.iter());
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
