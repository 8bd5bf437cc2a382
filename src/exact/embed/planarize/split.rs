//! Edges cut into pieces at their crossings, which become vertices.

use std::borrow::Cow;

use crate::base::lists::Lists;
use crate::exact::embed::{PlaneGraph, in_whole};
use crate::graph::{Dart, Edge, RotationSystem, Vertex, index_type};

index_type!(Crossing);

/// Which crossings each edge passes through.
#[derive(Default)]
pub(super) struct Passages {
    count: u32,
    /// Those of one edge are in order from its source.
    list: Vec<(u32, Crossing)>,
}

impl Passages {
    pub(super) fn count(&self) -> u32 {
        self.count
    }

    /// Numbers new crossings and returns the first.
    pub(super) fn add(&mut self, count: u32) -> Crossing {
        self.count += count;
        Crossing(self.count - count)
    }

    /// Gives all the crossings of an edge, in order along one of its darts.
    pub(super) fn route(&mut self, dart: Dart, crossings: impl Iterator<Item = Crossing>) {
        let start = self.list.len();
        self.list.extend(crossings.map(|crossing| (dart.edge().0, crossing)));
        if !dart.is_forward() {
            self.list[start..].reverse();
        }
    }
}

/// A graph whose crossings are vertices, numbered after its own. Each edge keeps its number for its
/// first piece, and all pieces point its way.
pub(super) struct Split {
    pub(super) graph: RotationSystem,
    /// By piece: the next piece of its edge.
    onward: Vec<Option<Edge>>,
}

impl Split {
    pub(super) fn new(original: &RotationSystem, passages: &Passages) -> Self {
        let routes = Lists::new(original.edge_count(), passages.list.iter().copied());
        let vertices = original.vertex_count();
        let stop = |edge: Edge, i: usize| match routes.of(edge.index()).get(i) {
            Some(crossing) => Vertex::new(vertices + crossing.index()),
            None => original.head(edge.forward()),
        };
        let mut graph = RotationSystem::with_vertices(vertices + passages.count as usize);
        for edge in original.edges() {
            graph.add_edge(original.tail[edge.forward()], stop(edge, 0));
        }
        let mut onward = vec![None; original.edge_count() + passages.list.len()];
        for edge in original.edges() {
            let mut piece = edge;
            for i in 0..routes.of(edge.index()).len() {
                let next = graph.add_edge(stop(edge, i), stop(edge, i + 1));
                (onward[piece], piece) = (Some(next), next);
            }
        }
        Self { graph, onward }
    }

    /// Takes an embedding of the split graph, and parts the edges wherever they only touch in it.
    ///
    /// ```text
    ///     a   b        a   b
    ///      \ /         |   |
    ///       o    ->    |   |
    ///      / \         |   |
    ///     a   b        a   b
    /// ```
    pub(super) fn keep_true_crossings(
        &self,
        original: &RotationSystem,
        plane: PlaneGraph<'static>,
    ) -> PlaneGraph<'static> {
        let rank = &plane.rotations.rank;
        let goes_straight = |piece: Edge, next: Edge| {
            (rank[piece.forward().twin()] + 2) % 4 == rank[next.forward()]
        };
        let mut steps = self.graph.edges().filter_map(|piece| Some((piece, self.onward[piece]?)));
        if steps.all(|(piece, next)| goes_straight(piece, next)) {
            return plane;
        }
        let (mut passages, mut number) =
            (Passages::default(), vec![None; self.graph.vertex_count()]);
        // By new piece, numbered as `Split::new` does it: its first and last old piece.
        let mut spans: Vec<[Edge; 2]> = original.edges().map(|edge| [edge; 2]).collect();
        let mut renamed: Vec<Edge> = self.graph.edges().collect();
        for edge in original.edges() {
            let (mut piece, mut new_piece) = (edge, edge);
            while let Some(next) = self.onward[piece] {
                if goes_straight(piece, next) {
                    let vertex = self.graph.tail[next.forward()];
                    let crossing = *number[vertex].get_or_insert_with(|| passages.add(1));
                    passages.list.push((edge.0, crossing));
                    new_piece = Edge::new(spans.len());
                    spans.push([next; 2]);
                }
                (spans[new_piece][1], renamed[next], piece) = (next, new_piece, next);
            }
        }
        let mut graph = Self::new(original, &passages).graph;
        let ranks =
            |[first, last]: &[Edge; 2]| [rank[first.forward()], rank[last.forward().twin()]];
        graph.rank = spans.iter().flat_map(ranks).collect();
        let outer = plane.outer.iter().map(|&dart| in_whole(&renamed, dart));
        PlaneGraph { rotations: Cow::Owned(graph), outer: outer.collect() }
    }
}
