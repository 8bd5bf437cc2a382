//! A direction as a course for each edge.
//!
//! The nodes directly inside each frame get an order that few edges run against. Laid out in that
//! order, all other edges can make headway, so they must.

use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::measure::{BACKWARD, FORBIDDEN, LEVEL};
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Course, Diagram};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge, Embedding, Graph, Vertex};

/// By node: the other end of each of its edges, and whether that is the target.
type Adjacency = Lists<(Vertex, bool)>;

pub(super) fn set_courses(graph: &Graph, diagram: &mut Diagram) {
    let Some(heading) = diagram.parameters.direction else { return };
    let is_bound = |&edge: &Edge| !graph.is_free(edge.0) && !diagram.is_loop(edge);
    let bound: Vec<_> =
        diagram.graph.edges().filter(is_bound).map(|e| (e, siblings_at(diagram, e))).collect();
    let pairs = bound.iter().filter_map(|&(_, siblings)| siblings);
    let neighbours = Adjacency::new(
        diagram.nodes.len(),
        pairs.flat_map(|[from, to]| [(from.0, (to, true)), (to.0, (from, false))]),
    );
    let mut place = depth_first_order(diagram, &neighbours);
    sift(diagram, &neighbours, &mut place);

    for (edge, siblings) in bound {
        let darts = [edge.forward(), edge.forward().twin()];
        let is_returning = siblings.is_some_and(|[from, to]| place[to] < place[from]);
        let faces_back = diagram.ends[darts[0]].sides == Sides::only(heading.opposite())
            || diagram.ends[darts[1]].sides == Sides::only(heading);
        let joins_siblings = siblings == Some(darts.map_each(|dart| diagram.graph.tail[dart]));
        // Two groups that lie side by side can have edges both ways that all make headway.
        let backward_price = if faces_back || is_returning && joins_siblings {
            LEVEL
        } else if is_returning || siblings.is_none() || graph.embedding() == Embedding::Given {
            BACKWARD
        } else {
            FORBIDDEN
        };
        diagram.links[edge].course = Some(Course { heading, is_returning, backward_price });
    }
    diagram.graph.vertices().for_each(|vertex| share_out_sides(diagram, vertex));
}

/// The two nodes directly inside one frame that are or hold the ends of an edge. `None` if one end
/// holds the other.
fn siblings_at(diagram: &Diagram, edge: Edge) -> Option<[Vertex; 2]> {
    let outermost = |dart: Dart| {
        let other = diagram.graph.head(dart);
        let outward =
            std::iter::successors(Some(diagram.graph.tail[dart]), |&b| diagram.nodes[b].parent);
        outward.take_while(|&node| node != other && !diagram.holds(node, other)).last()
    };
    Some([outermost(edge.forward())?, outermost(edge.forward().twin())?])
}

/// By node: its place in an order that only the edges run against which a search from the first
/// sources finds leading back. So the step of a loop that the input reaches first comes first.
fn depth_first_order(diagram: &Diagram, neighbours: &Adjacency) -> Vec<f64> {
    let (graph, of) = (&diagram.graph, |node: Vertex| neighbours.of(node.index()).iter());
    let is_source = |&node: &Vertex| of(node).all(|&(_, is_target)| is_target);
    let (mut place, mut is_reached) =
        (vec![0.0; graph.vertex_count()], vec![false; graph.vertex_count()]);
    let (mut path, mut left) = (Vec::new(), graph.vertex_count());
    for root in graph.vertices().filter(is_source).chain(graph.vertices()) {
        if !std::mem::replace(&mut is_reached[root], true) {
            path.push((root, of(root)));
        }
        while let Some((node, others)) = path.last_mut() {
            match others.find(|&&(other, is_target)| is_target && !is_reached[other]) {
                Some(&(next, _)) => {
                    is_reached[next] = true;
                    path.push((next, of(next)));
                }
                None => {
                    left -= 1;
                    place[*node] = left as f64;
                    path.pop();
                }
            }
        }
    }
    place
}

/// Moves each node to a place at which fewer of its edges lead back, if there is one.
fn sift(diagram: &Diagram, all: &Adjacency, place: &mut [f64]) {
    let mut neighbours = Vec::new();
    for vertex in diagram.graph.vertices().chain(diagram.graph.vertices()) {
        neighbours.clear();
        let others = all.of(vertex.index()).iter();
        neighbours.extend(others.map(|&(other, is_target)| (place[other], is_target)));
        neighbours.lean_sort_by(|a, b| a.0.total_cmp(&b.0));
        let leads_back = |at: f64| neighbours.iter().filter(|n| (n.0 < at) == n.1).count();
        let mut fewest = leads_back(place[vertex]);
        let Some(first) = neighbours.first().map(|first| first.0 - 1.0) else { continue };
        let (mut back, mut at) = (leads_back(first), first);
        for index in 0..=neighbours.len() {
            if back < fewest && neighbours.iter().all(|neighbour| neighbour.0 != at) {
                (fewest, place[vertex]) = (back, at);
            }
            let Some(&(passed, is_successor)) = neighbours.get(index) else { break };
            back = if is_successor { back + 1 } else { back - 1 };
            at = neighbours.get(index + 1).map_or(passed + 1.0, |next| passed.midpoint(next.0));
        }
    }
}

/// Keeps an early edge of a point from taking the last side that a later one could leave by.
fn share_out_sides(diagram: &mut Diagram, vertex: Vertex) {
    let has_say = |&dart: &Dart| {
        let end = diagram.ends[dart];
        end.sides != Sides::ANY || end.terminal.is_some() || end.turn.is_some()
    };
    let star = diagram.star(vertex);
    if diagram.nodes[vertex].kind != Body::Point || star.len() < 3 || star.iter().any(has_say) {
        return;
    }
    let Some(ahead) = diagram.parameters.direction else { return };
    let mut star = star.to_vec();
    star.lean_sort_by_key(|&dart| diagram.course(dart).is_none());
    let mut rest = Sides::ANY.0;
    for dart in star {
        let first = diagram.course(dart).unwrap_or(ahead);
        let sides = [0, 1, 3, 2].map_each(|turns| Sides::only(first.turned(turns)));
        let side = sides.into_iter().find(|side| rest & side.0 != 0).unwrap_or(Sides::ANY);
        (diagram.ends[dart].sides, rest) = (side, rest & !side.0);
    }
}
