//! Which edges turn back. A search from the first source finds the edge that returns in each loop,
//! so the start of a flow comes first.

use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::layered::view::FACES;
use crate::diagram::model::Diagram;
use crate::graph::demands::Sides;
use crate::graph::{Edge, Vertex};

/// A node leaves the order of the search if so many fewer edges then return. Tuned on Ptolemy's models.
const LEAST_GAIN: i64 = 2;

/// What the ranks of a diagram start from, however often they are made.
pub(in crate::diagram::layered) struct Precedence {
    /// By edge: whether its target should come first.
    pub(super) is_reversed: Vec<bool>,
    /// By node: its place in an order of the nodes directly in its frame. Only edges on a cycle
    /// among these run against it.
    pub(super) place: Vec<u32>,
    /// By node: the same for all siblings that share a cycle.
    pub(super) cycle: Vec<u32>,
}

impl Precedence {
    pub(in crate::diagram::layered) fn of(diagram: &Diagram) -> Self {
        let (graph, count) = (&diagram.graph, diagram.nodes.len());
        let darts = |edge: Edge| [edge.forward(), edge.forward().twin()];
        let faces_back = |edge: Edge| {
            darts(edge).map_each(|dart| diagram.ends[dart].sides) == FACES.map_each(Sides::only)
        };
        let mut is_reversed: Vec<bool> = graph.edges().map(faces_back).collect();
        let bound = || graph.edges().filter(|&e| !diagram.links[e].is_free && !diagram.is_loop(e));
        let arc =
            |[from, to]: [Vertex; 2], turns: bool| if turns { [to, from] } else { [from, to] };

        let among_siblings = bound().filter(|&edge| !is_reversed[edge]);
        let among_siblings: Vec<_> =
            among_siblings.filter_map(|edge| diagram.siblings(diagram.ends_of(edge))).collect();
        let place = depth_first(count, &among_siblings);
        let cycle = cycles(&among_siblings, &place);

        let is_plain = |&edge: &Edge| !diagram.ends_of(edge).iter().any(|&v| diagram.is_frame(v));
        let plain: Vec<Edge> = bound().filter(is_plain).filter(|&e| !faces_back(e)).collect();
        let arcs = |is_reversed: &[bool]| -> Vec<_> {
            plain.iter().map(|&edge| arc(diagram.ends_of(edge), is_reversed[edge])).collect()
        };
        if diagram.is_sketched() {
            let arcs = arcs(&is_reversed);
            let cycle = cycles(&arcs, &depth_first(count, &arcs));
            for (&edge, [from, to]) in plain.iter().zip(arcs) {
                let sketched = diagram.nodes[from].sketched.zip(diagram.nodes[to].sketched);
                is_reversed[edge] =
                    cycle[from] == cycle[to] && sketched.is_some_and(|(a, b)| a[1] > b[1]);
            }
        }
        let arcs = arcs(&is_reversed);
        let mut order: Vec<i64> =
            depth_first(count, &arcs).iter().map(|&place| 2 * i64::from(place)).collect();
        if !diagram.is_sketched() {
            sift(diagram, &arcs, &mut order);
        }
        let cycle_of = cycles(&arcs, &depth_first(count, &arcs));
        for (&edge, [from, to]) in plain.iter().zip(arcs) {
            is_reversed[edge] ^=
                cycle_of[from] == cycle_of[to] && (order[to], to) < (order[from], from);
        }
        Self { is_reversed, place, cycle }
    }
}

/// By node: its place in an order that only the arcs run against which lead back in the search.
fn depth_first(count: usize, arcs: &[[Vertex; 2]]) -> Vec<u32> {
    let heads = Lists::new(count, arcs.iter().map(|&[from, to]| (from.0, to)));
    let mut is_entered = vec![false; count];
    arcs.iter().for_each(|&[_, to]| is_entered[to] = true);
    let all = (0..count).map(Vertex::new);
    let (mut place, mut left) = (vec![0; count], count as u32);
    search(&heads, all.clone().filter(|&node| !is_entered[node]).chain(all), &mut |node, _| {
        left -= 1;
        place[node] = left;
    });
    place
}

/// A loop through ports has no first step to speak of, and each edge that returns goes round two
/// nodes. So a node with ports moves to where fewer of its edges lead back.
fn sift(diagram: &Diagram, arcs: &[[Vertex; 2]], order: &mut [i64]) {
    let ends = arcs.iter().flat_map(|&[from, to]| [(from.0, (to, 1)), (to.0, (from, -1))]);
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

/// By node: one node of its strong component. `place` is from [`depth_first`].
fn cycles(arcs: &[[Vertex; 2]], place: &[u32]) -> Vec<u32> {
    let tails = Lists::new(place.len(), arcs.iter().map(|&[from, to]| (to.0, from)));
    let mut roots: Vec<Vertex> = (0..place.len()).map(Vertex::new).collect();
    roots.lean_sort_by_key(|&node| place[node]);
    let mut cycle = vec![0; place.len()];
    search(&tails, roots.into_iter(), &mut |node, root| cycle[node] = root.0);
    cycle
}

/// Tells `finish` of each node, and its root, when all that it leads to is done.
fn search(
    heads: &Lists<Vertex>,
    roots: impl Iterator<Item = Vertex>,
    finish: &mut dyn FnMut(Vertex, Vertex),
) {
    let (mut is_reached, mut path) = (vec![false; heads.iter().count()], Vec::new());
    for root in roots {
        if !std::mem::replace(&mut is_reached[root], true) {
            path.push((root, heads.of(root.index()).iter()));
        }
        while let Some((node, onward)) = path.last_mut() {
            if let Some(&next) = onward.find(|&&next| !is_reached[next]) {
                is_reached[next] = true;
                path.push((next, heads.of(next.index()).iter()));
            } else {
                finish(*node, root);
                path.pop();
            }
        }
    }
}
