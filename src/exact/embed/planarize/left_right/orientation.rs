//! The first phase: a depth-first forest, lowpoints, and the order in which edges nest.

use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::exact::embed::planarize::blocks::darts_by_tail;
use crate::graph::{Dart, RotationSystem, Vertex};

const UNSEEN: u32 = u32::MAX;

/// Tree edges point away from the roots, and back edges toward them.
pub(super) struct Orientation<'a> {
    pub(super) graph: &'a RotationSystem,
    /// By vertex: its distance from the root.
    pub(super) height: Vec<u32>,
    /// By vertex: the tree edge into it.
    pub(super) entry: Vec<Option<Dart>>,
    /// By edge: the least height that it or its subtree returns to, at most that of its tail.
    pub(super) lowpoint: Vec<u32>,
    /// By vertex: its outgoing edges, those that return lowest first.
    pub(super) leaving: Lists<Dart>,
}

/// What a depth-first walk does next. The dart is the oriented edge.
#[derive(Clone, Copy)]
pub(super) enum Traversal {
    Down(Dart),
    Back(Dart),
    Up(Dart),
}

impl<'a> Orientation<'a> {
    pub(super) fn new(graph: &'a RotationSystem, progress: &mut Progress) -> Result<Self> {
        let mut search = Orienter {
            graph,
            height: vec![UNSEEN; graph.vertex_count()],
            entry: vec![None; graph.vertex_count()],
            lowest_two: vec![[0; 2]; graph.edge_count()],
            nesting: Vec::with_capacity(graph.edge_count()),
        };
        let (stars, mut path) = (darts_by_tail(graph), Vec::new());
        for root in graph.vertices() {
            if search.height[root] == UNSEEN {
                search.run(root, &stars, &mut path, progress)?;
            }
        }
        let Orienter { height, entry, lowest_two, nesting, .. } = search;
        let nested = Lists::new(2 * graph.vertex_count(), nesting.iter().copied());
        progress.tick(nesting.len())?;
        let by_tail = nested.all().iter().map(|&dart| (graph.tail[dart].0, dart));
        let leaving = Lists::new(graph.vertex_count(), by_tail);
        Ok(Self {
            graph,
            height,
            entry,
            lowpoint: lowest_two.iter().map(|low| low[0]).collect(),
            leaving,
        })
    }

    /// Walks the forest in the order of `leaving`.
    pub(super) fn walk(&self) -> impl Iterator<Item = Traversal> {
        let mut roots = self.graph.vertices().filter(|&vertex| self.entry[vertex].is_none());
        let (mut at, mut seen) = (roots.next(), vec![0u32; self.height.len()]);
        std::iter::from_fn(move || {
            loop {
                let vertex = at?;
                if let Some(&dart) = self.leaving.of(vertex.index()).get(seen[vertex] as usize) {
                    seen[vertex] += 1;
                    if self.entry[self.graph.head(dart)] != Some(dart) {
                        return Some(Traversal::Back(dart));
                    }
                    at = Some(self.graph.head(dart));
                    return Some(Traversal::Down(dart));
                }
                if let Some(dart) = self.entry[vertex] {
                    at = Some(self.graph.tail[dart]);
                    return Some(Traversal::Up(dart));
                }
                at = roots.next();
            }
        })
    }
}

struct Orienter<'a> {
    graph: &'a RotationSystem,
    height: Vec<u32>,
    entry: Vec<Option<Dart>>,
    /// By edge: its lowpoint and the next height above that it returns to.
    lowest_two: Vec<[u32; 2]>,
    /// The finished edges with their nesting depths.
    nesting: Vec<(u32, Dart)>,
}

impl Orienter<'_> {
    fn run(
        &mut self,
        root: Vertex,
        stars: &Lists<Dart>,
        path: &mut Vec<(Vertex, u32)>,
        progress: &mut Progress,
    ) -> Result<()> {
        self.height[root] = 0;
        path.push((root, 0));
        while let Some((vertex, seen)) = path.last_mut() {
            progress.tick(1)?;
            let Some(&dart) = stars.of(vertex.index()).get(*seen as usize) else {
                if let Some(entry) = self.entry[*vertex] {
                    self.finish(entry);
                }
                path.pop();
                continue;
            };
            *seen += 1;
            let (here, head) = (self.height[*vertex], self.graph.head(dart));
            if self.height[head] == UNSEEN {
                self.lowest_two[dart.edge()] = [here; 2];
                (self.height[head], self.entry[head]) = (here + 1, Some(dart));
                path.push((head, 0));
            } else if self.height[head] + 1 < here {
                self.lowest_two[dart.edge()] = [self.height[head], here];
                self.finish(dart);
            }
        }
        Ok(())
    }

    /// Notes an edge's nesting depth, and passes its lowpoints to the tree edge before it.
    fn finish(&mut self, dart: Dart) {
        let (tail, [low, second]) = (self.graph.tail[dart], self.lowest_two[dart.edge()]);
        self.nesting.push((2 * low + u32::from(second < self.height[tail]), dart));
        if let Some(entry) = self.entry[tail] {
            let [old_low, old_second] = self.lowest_two[entry.edge()];
            self.lowest_two[entry.edge()] = match low.cmp(&old_low) {
                std::cmp::Ordering::Less => [low, old_low.min(second)],
                std::cmp::Ordering::Equal => [low, old_second.min(second)],
                std::cmp::Ordering::Greater => [old_low, old_second.min(low)],
            };
        }
    }
}
