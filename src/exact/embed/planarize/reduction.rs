//! A block with its series-parallel parts folded into single edges.
//!
//! What is left, the *core*, is a single edge or a simple graph of degree at least 3. It is planar
//! exactly if the block is, and a drawing of it with or without crossings unfolds to one of the
//! block.

use hashbrown::hash_map::{Entry, HashMap};

use super::blocks::darts_by_tail;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

/// How two links make up a third. Both darts run the way of its forward dart.
#[derive(Clone, Copy)]
pub(super) enum Fold {
    Series([Dart; 2]),
    Parallel([Dart; 2]),
}

/// *Links* are numbered like edges and have darts like them. The block's own edges come first, and
/// a folded link comes after its two parts.
pub(super) struct Reduction {
    /// By dart of a link: a vertex of the block.
    pub(super) tail: Vec<Vertex>,
    folds: Vec<Fold>,
    /// The links that are part of no other, ascending: edge `i` of the core is `top[i]`.
    pub(super) top: Vec<Edge>,
    pub(super) core: RotationSystem,
}

impl Reduction {
    /// `block` is biconnected and has at least two edges. `kept` stays a vertex of the core.
    pub(super) fn new(
        block: &RotationSystem,
        kept: Option<Vertex>,
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut folder = Folder {
            tail: block.tail.clone(),
            folds: Vec::new(),
            parent: block.edges().collect(),
            degree: block.degree.clone(),
            between: HashMap::with_capacity(block.edge_count()),
            ready: block.vertices().filter(|&vertex| block.degree[vertex] == 2).collect(),
        };
        for edge in block.edges() {
            progress.tick(1)?;
            folder.join_parallel(edge);
        }
        let stars = darts_by_tail(block);
        let (mut done, mut vertices_left) = (0, block.vertex_count());
        while done < folder.ready.len() && vertices_left > 2 {
            let vertex = folder.ready[done];
            done += 1;
            progress.tick(1)?;
            if Some(vertex) != kept {
                folder.join_series(vertex, stars.of(vertex.index()));
                vertices_left -= 1;
            }
        }
        let Folder { tail, folds, parent, .. } = folder;
        let top: Vec<Edge> = (0..parent.len()).map(Edge::new).filter(|&l| parent[l] == l).collect();
        let (mut core, mut in_core) = (RotationSystem::default(), vec![None; block.vertex_count()]);
        for link in &top {
            progress.tick(1)?;
            let [source, target] = link
                .darts()
                .map_each(|dart| *in_core[tail[dart]].get_or_insert_with(|| core.add_vertex()));
            core.add_edge(source, target);
        }
        Ok(Self { tail, folds, top, core })
    }

    pub(super) fn links(&self) -> impl Iterator<Item = Edge> + use<> {
        (0..self.tail.len() / 2).map(Edge::new)
    }

    /// The parts of a link as seen along one of its darts; `None` for an edge of the block.
    pub(super) fn parts(&self, dart: Dart) -> Option<Fold> {
        let index = dart.edge().index().checked_sub(self.tail.len() / 2 - self.folds.len())?;
        Some(match self.folds[index] {
            fold if dart.is_forward() => fold,
            Fold::Series([a, b]) => Fold::Series([b.twin(), a.twin()]),
            Fold::Parallel([a, b]) => Fold::Parallel([a.twin(), b.twin()]),
        })
    }
}

struct Folder {
    tail: Vec<Vertex>,
    folds: Vec<Fold>,
    /// By link: a link that contains it, or itself.
    parent: Vec<Edge>,
    degree: Vec<u32>,
    /// The top link between two vertices, the lower first. It is never iterated over.
    between: HashMap<u64, Edge>,
    /// The vertices that have come down to degree 2, in that order.
    ready: Vec<Vertex>,
}

impl Folder {
    fn ends(&self, link: Edge) -> [Vertex; 2] {
        [self.tail[link.forward()], self.tail[link.forward().twin()]]
    }

    fn leaving(&self, link: Edge, vertex: Vertex) -> Dart {
        if self.tail[link.forward()] == vertex { link.forward() } else { link.forward().twin() }
    }

    fn add(&mut self, fold: Fold) -> Edge {
        let (Fold::Series([a, b]) | Fold::Parallel([a, b])) = fold;
        let link = Edge::new(self.parent.len());
        self.tail.extend([self.tail[a], self.tail[b.twin()]]);
        self.folds.push(fold);
        self.parent.push(link);
        self.parent[a.edge()] = link;
        self.parent[b.edge()] = link;
        link
    }

    fn top_link(&mut self, mut link: Edge) -> Edge {
        while self.parent[link] != link {
            self.parent[link] = self.parent[self.parent[link]];
            link = self.parent[link];
        }
        link
    }

    /// Folds a link with the one that already joins its ends, if there is one.
    fn join_parallel(&mut self, link: Edge) {
        let [source, target] = self.ends(link);
        let key = u64::from(source.min(target).0) << 32 | u64::from(source.max(target).0);
        let other = match self.between.entry(key) {
            Entry::Occupied(mut entry) => entry.insert(Edge::new(self.parent.len())),
            Entry::Vacant(entry) => {
                entry.insert(link);
                return;
            }
        };
        self.add(Fold::Parallel([self.leaving(other, source), link.forward()]));
        for end in [source, target] {
            self.degree[end] -= 1;
            if self.degree[end] == 2 {
                self.ready.push(end);
            }
        }
    }

    /// Folds the two links at a vertex. `star` holds its darts in the block.
    fn join_series(&mut self, vertex: Vertex, star: &[Dart]) {
        let mut links = star.iter().map(|dart| self.top_link(dart.edge()));
        let first = links.next().expect("the degree is 2");
        let second = links.find(|&link| link != first).expect("the degree is 2");
        let parts = [self.leaving(first, vertex).twin(), self.leaving(second, vertex)];
        let link = self.add(Fold::Series(parts));
        self.join_parallel(link);
    }
}
