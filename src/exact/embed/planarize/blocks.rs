//! The blocks of a graph: its bridges, its loops and its biconnected components.

use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::graph::{Dart, Edge, RotationSystem, Vertex, index_type};

index_type!(Block);

pub(crate) struct Blocks {
    /// By edge.
    pub(crate) of: Vec<Block>,
    /// By block, in the order of the search, so that neighbours lie close together in memory.
    pub(super) edges: Lists<Edge>,
    pub(super) count: usize,
}

impl Blocks {
    /// Hopcroft and Tarjan's depth-first search. `stars` holds the darts of each vertex.
    pub(crate) fn new(
        graph: &RotationSystem,
        stars: &Lists<Dart>,
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut search = BlockSearch {
            graph,
            stars,
            depth: vec![None; graph.vertex_count()],
            path: Vec::new(),
            open: Vec::new(),
            of: vec![Block(0); graph.edge_count()],
            closed: Vec::with_capacity(graph.edge_count()),
            count: 0,
        };
        for root in graph.vertices() {
            if search.depth[root].is_none() {
                search.run(root, progress)?;
            }
        }
        let BlockSearch { of, closed, count, .. } = search;
        let edges = Lists::new(count, closed.iter().rev().map(|&edge| (of[edge].0, edge)));
        Ok(Self { of, edges, count })
    }
}

/// The darts of each vertex in ascending order, whatever their ranks.
pub(crate) fn darts_by_tail(graph: &RotationSystem) -> Lists<Dart> {
    Lists::new(graph.vertex_count(), graph.tail.iter().zip(0..).map(|(v, d)| (v.0, Dart(d))))
}

struct BlockSearch<'a> {
    graph: &'a RotationSystem,
    stars: &'a Lists<Dart>,
    depth: Vec<Option<u32>>,
    path: Vec<Visit>,
    /// The edges that are in no block yet.
    open: Vec<Edge>,
    closed: Vec<Edge>,
    of: Vec<Block>,
    count: usize,
}

struct Visit {
    vertex: Vertex,
    entry: Option<Edge>,
    darts_seen: u32,
    /// The least depth that an edge from this subtree reaches.
    low: u32,
}

impl BlockSearch<'_> {
    fn run(&mut self, root: Vertex, progress: &mut Progress) -> Result<()> {
        self.enter(root, None);
        while let Some(depth) = (self.path.len() as u32).checked_sub(1) {
            progress.tick(1)?;
            let visit = &mut self.path[depth as usize];
            let Some(&dart) = self.stars.of(visit.vertex.index()).get(visit.darts_seen as usize)
            else {
                self.leave();
                continue;
            };
            visit.darts_seen += 1;
            let (edge, head) = (dart.edge(), self.graph.head(dart));
            match self.depth[head] {
                None => self.enter(head, Some(edge)),
                Some(reached) if reached < depth && visit.entry != Some(edge) => {
                    visit.low = visit.low.min(reached);
                    self.open.push(edge);
                }
                Some(reached) if reached == depth && dart.is_forward() => {
                    self.open.push(edge);
                    self.close(edge);
                }
                Some(_) => {}
            }
        }
        Ok(())
    }

    fn enter(&mut self, vertex: Vertex, entry: Option<Edge>) {
        let low = self.path.len() as u32;
        self.depth[vertex] = Some(low);
        self.open.extend(entry);
        self.path.push(Visit { vertex, entry, darts_seen: 0, low });
    }

    fn leave(&mut self) {
        let Some(Visit { entry: Some(entry), low, .. }) = self.path.pop() else {
            return;
        };
        let parent = self.path.len() - 1;
        self.path[parent].low = self.path[parent].low.min(low);
        if low as usize >= parent {
            self.close(entry);
        }
    }

    /// Makes a block of the open edges from `first` on.
    fn close(&mut self, first: Edge) {
        while let Some(edge) = self.open.pop() {
            self.of[edge] = Block::new(self.count);
            self.closed.push(edge);
            if edge == first {
                break;
            }
        }
        self.count += 1;
    }
}
