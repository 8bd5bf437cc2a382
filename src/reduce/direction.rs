//! A direction as a course for each edge.

use crate::diagram::{Course, Diagram, Kind};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Graph, Vertex};

pub(super) fn set_courses(graph: &Graph, diagram: &mut Diagram) {
    let Some(heading) = diagram.style.direction else { return };
    for edge in diagram.graph.edges() {
        if !graph.demands.edge(edge).is_free && !diagram.is_loop(edge) {
            diagram.links[edge].course = Some(Course { heading, is_returning: false });
        }
    }
    let mut place = depth_first_order(diagram);
    sift(diagram, &mut place);
    for dart in diagram.graph.edges().map(|edge| edge.forward()) {
        if let Some(course) = &mut diagram.links[dart.edge()].course {
            course.is_returning = place[diagram.graph.head(dart)] < place[diagram.graph.tail[dart]];
        }
    }
    let is_plain = graph.demands.ports.is_empty() && graph.demands.parents.is_empty();
    diagram.style.is_one_way = is_plain && !diagram.style.keeps_embedding;
    if diagram.style.is_one_way {
        diagram.graph.vertices().for_each(|vertex| share_out_sides(diagram, vertex));
    }
}

/// By block: its place in an order that only the edges run against which a search from the first
/// sources finds leading back. So the step of a loop that the input reaches first comes first.
fn depth_first_order(diagram: &Diagram) -> Vec<f64> {
    let graph = &diagram.graph;
    let is_bound = |dart: Dart| diagram.links[dart.edge()].course.is_some();
    let is_source = |&v: &Vertex| diagram.star(v).iter().all(|&d| d.is_forward() || !is_bound(d));
    let (mut place, mut is_reached) =
        (vec![0.0; graph.vertex_count()], vec![false; graph.vertex_count()]);
    let (mut path, mut left) = (Vec::new(), graph.vertex_count());
    for root in graph.vertices().filter(is_source).chain(graph.vertices()) {
        if !std::mem::replace(&mut is_reached[root], true) {
            path.push((root, diagram.star(root).iter()));
        }
        while let Some((vertex, darts)) = path.last_mut() {
            match darts.find(|&&d| d.is_forward() && is_bound(d) && !is_reached[graph.head(d)]) {
                Some(&dart) => {
                    is_reached[graph.head(dart)] = true;
                    path.push((graph.head(dart), diagram.star(graph.head(dart)).iter()));
                }
                None => {
                    left -= 1;
                    place[*vertex] = left as f64;
                    path.pop();
                }
            }
        }
    }
    place
}

/// Moves each block to a place at which fewer of its edges lead back, if there is one.
fn sift(diagram: &Diagram, place: &mut [f64]) {
    let mut neighbours = Vec::new();
    for vertex in diagram.graph.vertices().chain(diagram.graph.vertices()) {
        let bound =
            diagram.star(vertex).iter().filter(|d| diagram.links[d.edge()].course.is_some());
        neighbours.clear();
        neighbours.extend(bound.map(|&d| (place[diagram.graph.head(d)], d.is_forward())));
        neighbours.sort_by(|a, b| a.0.total_cmp(&b.0));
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
    if diagram.blocks[vertex].kind != Kind::Point || diagram.star(vertex).len() < 3 {
        return;
    }
    let Some(ahead) = diagram.style.direction else { return };
    let mut star = diagram.star(vertex).to_vec();
    star.sort_by_key(|&dart| diagram.course(dart).is_none());
    let mut rest = Sides::ANY.0;
    for dart in star {
        let first = diagram.course(dart).unwrap_or(ahead);
        let sides = [0, 1, 3, 2].map(|turns| Sides::only(first.turned(turns)));
        let side = sides.into_iter().find(|side| rest & side.0 != 0).unwrap_or(Sides::ANY);
        (diagram.ends[dart].sides, rest) = (side, rest & !side.0);
    }
}
