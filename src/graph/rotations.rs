//! A multigraph with a clockwise order of the darts at each vertex.

use super::{Dart, Edge, Vertex};

/// Edges and their order around each vertex. Any degree; not necessarily planar.
///
/// The order is kept as each dart's rank at its tail, so that adding an edge is two pushes and a
/// solver lays out its own adjacency in one pass that follows no pointer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RotationSystem {
    /// By dart: the vertex that it leaves.
    pub(crate) tail: Vec<Vertex>,
    /// By dart: its place in the clockwise order at its tail, below that vertex's degree.
    pub(crate) rank: Vec<u32>,
    /// By vertex.
    pub(crate) degree: Vec<u32>,
}

impl RotationSystem {
    pub(crate) fn with_vertices(count: usize) -> Self {
        Self { degree: vec![0; count], ..Self::default() }
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.degree.len()
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.tail.len() / 2
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = Vertex> + use<> {
        (0..self.vertex_count()).map(Vertex::new)
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = Edge> + Clone + use<> {
        (0..self.edge_count()).map(Edge::new)
    }

    pub(crate) fn darts(&self) -> impl Iterator<Item = Dart> + use<> {
        (0..self.tail.len()).map(Dart::new)
    }

    pub(crate) fn head(&self, dart: Dart) -> Vertex {
        self.tail[dart.twin()]
    }

    pub(crate) fn add_vertex(&mut self) -> Vertex {
        self.degree.push(0);
        Vertex::new(self.degree.len() - 1)
    }

    /// Adds an edge that comes last in the clockwise order at both ends.
    pub(crate) fn add_edge(&mut self, source: Vertex, target: Vertex) -> Edge {
        for end in [source, target] {
            self.tail.push(end);
            self.rank.push(self.degree[end]);
            self.degree[end] += 1;
        }
        Edge::new(self.edge_count() - 1)
    }

    /// Orders one vertex. `darts` must be all the darts that leave it.
    pub(crate) fn set_order(&mut self, darts: &[Dart]) {
        for (rank, &dart) in (0..).zip(darts) {
            self.rank[dart] = rank;
        }
    }

    /// The darts of every vertex, clockwise.
    pub(crate) fn stars(&self) -> Stars {
        let mut start = Vec::with_capacity(self.vertex_count() + 1);
        let mut total = 0;
        start.push(total);
        for degree in &self.degree {
            total += degree;
            start.push(total);
        }
        let mut darts = vec![Dart(0); self.tail.len()];
        for dart in self.darts() {
            darts[(start[self.tail[dart]] + self.rank[dart]) as usize] = dart;
        }
        Stars { start, darts }
    }

    /// By dart: the next dart clockwise at its tail.
    pub(crate) fn clockwise(&self) -> Vec<Dart> {
        self.stars().clockwise()
    }
}

/// The darts that leave each vertex, clockwise.
pub(crate) struct Stars {
    start: Vec<u32>,
    darts: Vec<Dart>,
}

impl Stars {
    pub(crate) fn of(&self, vertex: Vertex) -> &[Dart] {
        &self.darts[self.start[vertex] as usize..self.start[vertex.index() + 1] as usize]
    }

    /// By dart: the next dart clockwise at its tail.
    pub(crate) fn clockwise(&self) -> Vec<Dart> {
        let mut next = vec![Dart(0); self.darts.len()];
        // Wrong for the last dart of each star, which the second loop mends.
        for pair in self.darts.windows(2) {
            next[pair[0]] = pair[1];
        }
        for bounds in self.start.windows(2).filter(|bounds| bounds[0] < bounds[1]) {
            next[self.darts[bounds[1] as usize - 1]] = self.darts[bounds[0] as usize];
        }
        next
    }
}
