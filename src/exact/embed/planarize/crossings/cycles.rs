//! Which edges lie on short cycles. In a graph that is nearly planar, those that do not are the
//! likeliest to need crossings.

use crate::base::lists::Lists;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

/// How many darts the search from an edge may look at, in each round.
const REACHES: [usize; 4] = [32, 128, 512, 2048];
/// A round is left out if it could take more than this many steps for each edge of the graph.
const STEPS: usize = 128;

/// Takes the edges with a short cycle out of `edges`, roughly by its length. Linear time.
pub(super) fn take_local(
    graph: &RotationSystem,
    stars: &Lists<Dart>,
    edges: &mut Vec<Edge>,
) -> Vec<Edge> {
    let mut finder = Finder { graph, stars, side: vec![None; graph.vertex_count()], queue: vec![] };
    let in_triangle = finder.triangles();
    let mut local: Vec<Edge> = edges.extract_if(.., |edge| in_triangle[*edge]).collect();
    for reach in REACHES {
        if edges.len() * reach / STEPS <= graph.edge_count() {
            local.extend(edges.extract_if(.., |edge| finder.has_cycle(*edge, reach)));
        }
    }
    local
}

struct Finder<'a> {
    graph: &'a RotationSystem,
    stars: &'a Lists<Dart>,
    /// By vertex, during a search: whether it was reached from the source or from the target.
    side: Vec<Option<bool>>,
    queue: Vec<Vertex>,
}

impl Finder<'_> {
    /// By edge: whether it lies in a triangle. Looking from the end of lower degree finds those
    /// between hubs too.
    fn triangles(&self) -> Vec<bool> {
        let (graph, stars) = (self.graph, self.stars);
        let mut in_triangle = vec![false; graph.edge_count()];
        let mut neighbour_of = vec![None; graph.vertex_count()];
        for vertex in graph.vertices() {
            let star = stars.of(vertex.index());
            star.iter().for_each(|&dart| neighbour_of[graph.head(dart)] = Some(vertex));
            for &dart in
                star.iter().filter(|&&d| graph.degree[graph.head(d)] <= graph.degree[vertex])
            {
                let mut onward = stars.of(graph.head(dart).index()).iter().take(REACHES[3]);
                in_triangle[dart.edge()] =
                    onward.any(|&d| neighbour_of[graph.head(d)] == Some(vertex));
            }
        }
        in_triangle
    }

    /// Whether searches from the two ends of an edge meet within `reach` darts.
    fn has_cycle(&mut self, edge: Edge, mut reach: usize) -> bool {
        for dart in edge.darts() {
            self.side[self.graph.tail[dart]] = Some(dart.is_forward());
            self.queue.push(self.graph.tail[dart]);
        }
        let (mut done, mut have_met) = (0, false);
        while done < self.queue.len() && reach > 0 && !have_met {
            let vertex = self.queue[done];
            done += 1;
            // A hub must leave some of the reach to the other end.
            for &dart in self.stars.of(vertex.index()).iter().take(reach.div_ceil(3)) {
                reach -= 1;
                let head = self.graph.head(dart);
                if self.side[head].is_none() {
                    self.side[head] = self.side[vertex];
                    self.queue.push(head);
                }
                have_met |= self.side[head] != self.side[vertex] && dart.edge() != edge;
            }
        }
        for vertex in self.queue.drain(..) {
            self.side[vertex] = None;
        }
        have_met
    }
}
