//! Connected components as graphs of their own.

use super::{Components, PlaneGraph};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

/// The bends that a plane graph needs. A later stage supplies it.
pub(crate) type BendCount<'a> = dyn FnMut(&PlaneGraph) -> u64 + 'a;

/// The edges of each component.
pub(crate) fn edges_by_component(
    rotations: &RotationSystem,
    components: &Components,
) -> Lists<Edge> {
    let edges = (0..rotations.edge_count()).map(Edge::new);
    let component = |edge: Edge| components.of[rotations.tail[edge.forward()]];
    Lists::new(components.count(), edges.map(|edge| (component(edge), edge)))
}

/// Copies sets of edges out of a graph, each in time linear in its own size.
pub(crate) struct Extractor<'a> {
    whole: &'a RotationSystem,
    /// By vertex, during a call: its number in the copy.
    local: Vec<Option<Vertex>>,
}

impl<'a> Extractor<'a> {
    pub(crate) fn new(whole: &'a RotationSystem) -> Self {
        Self { whole, local: vec![None; whole.vertex_count()] }
    }

    /// The graph of `edges`, numbered as listed, with each rotation in that order too.
    pub(crate) fn subgraph(&mut self, edges: &[Edge]) -> RotationSystem {
        let mut part = RotationSystem::default();
        part.tail.reserve_exact(2 * edges.len());
        part.rank.reserve_exact(2 * edges.len());
        part.degree.reserve(self.local.len().min(edges.len() + 1));
        let ends = |edge: &Edge| [self.whole.tail[edge.forward()], self.whole.head(edge.forward())];
        for pair in edges.iter().map(ends) {
            let [source, target] =
                pair.map_each(|end| *self.local[end].get_or_insert_with(|| part.add_vertex()));
            part.add_edge(source, target);
        }
        for end in edges.iter().flat_map(ends) {
            self.local[end] = None;
        }
        part
    }

    /// A whole component with its cyclic orders. Each starts at its lowest dart, so that the copy
    /// does not depend on where the original's rotations start.
    pub(crate) fn component(&mut self, edges: &[Edge]) -> RotationSystem {
        let mut part = self.subgraph(edges);
        let mut origin = vec![None; part.vertex_count()];
        for dart in part.darts() {
            let (vertex, rank) = (part.tail[dart], self.whole.rank[in_whole(edges, dart)]);
            let (origin, degree) = (*origin[vertex].get_or_insert(rank), part.degree[vertex]);
            part.rank[dart] = (rank + degree - origin) % degree;
        }
        part
    }
}

/// The dart that a dart of the copy of `edges` stands for.
pub(crate) fn in_whole(edges: &[Edge], dart: Dart) -> Dart {
    Dart(edges[dart.edge()].forward().0 | dart.0 & 1)
}

/// The inverse of [`in_whole`], in linear time.
pub(crate) fn in_part(edges: &[Edge], dart: Dart) -> Dart {
    let edge = Edge::new(edges.iter().take_while(|&&edge| edge != dart.edge()).count());
    Dart(edge.forward().0 | dart.0 & 1)
}
