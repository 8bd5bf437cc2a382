//! An embedding of one block with a long outer face.
//!
//! The core has few embeddings, often only one. Each series-parallel part is then unfolded so that
//! its longest path faces the longer of the two faces beside it, and its shortest paths lie in its
//! middle. For a ladder that gives the ladder.

use std::cmp::Reverse;

use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::exact::embed::planarize::left_right;
use crate::exact::embed::planarize::reduction::{Fold, Reduction};
use crate::exact::embed::{Faces, in_whole};
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

/// What an edge adds to the length of a face.
pub(super) const EDGE_WEIGHT: u64 = 2;

/// What a block's outer face must touch.
#[derive(Clone, Copy)]
pub(super) enum Outside {
    Any,
    Vertex(Vertex),
    LeftOf(Dart),
}

impl Outside {
    fn vertex(self) -> Option<Vertex> {
        if let Self::Vertex(vertex) = self { Some(vertex) } else { None }
    }
}

/// Sets the ranks of a biconnected graph, if it is planar, and returns for each vertex the dart
/// with its best face on the left, along with a dart of the outer face.
///
/// `weight` is what each vertex adds to the length of a face. The best face is the outer one, or
/// else the longest.
pub(super) fn embed_block(
    block: &mut RotationSystem,
    weight: &[u64],
    outside: Outside,
    progress: &mut Progress,
) -> Result<Option<(Vec<Dart>, Dart)>> {
    let mut reduction = Reduction::new(block, outside.vertex(), progress)?;
    progress.report(0.3)?;
    if !left_right::embed(&mut reduction.core, progress)? {
        return Ok(None);
    }
    progress.report(0.6)?;
    Unfolder::new(&reduction, weight, outside).unfold(block, progress)?;
    progress.report(0.8)?;
    Ok(Some(best_corners(block, weight, outside)))
}

/// Mirrors the block if that puts the longer face on the side that has to be outside.
fn best_corners(block: &mut RotationSystem, weight: &[u64], outside: Outside) -> (Vec<Dart>, Dart) {
    let mut faces = Faces::new(block);
    let lengths = |faces: &Faces, block: &RotationSystem| {
        face_lengths(faces, |dart| EDGE_WEIGHT + weight[block.tail[dart]])
    };
    if let Outside::LeftOf(dart) = outside {
        let length = lengths(&faces, block);
        if length[faces.left[dart]] < length[faces.left[dart.twin()]] {
            for dart in block.darts() {
                block.rank[dart] = block.degree[block.tail[dart]] - 1 - block.rank[dart];
            }
            faces = Faces::new(block);
        }
    }
    let mut length = lengths(&faces, block);
    let outer = match outside {
        Outside::LeftOf(dart) => dart,
        _ => longest_face(&faces, &length, &block.tail, outside.vertex()),
    };
    length[faces.left[outer]] = u64::MAX;
    let mut best: Vec<Option<Dart>> = vec![None; block.vertex_count()];
    for dart in block.darts() {
        let best = &mut best[block.tail[dart]];
        if best.is_none_or(|other| length[faces.left[dart]] > length[faces.left[other]]) {
            *best = Some(dart);
        }
    }
    (best.into_iter().flatten().collect(), outer)
}

fn face_lengths(faces: &Faces, length: impl Fn(Dart) -> u64) -> Vec<u64> {
    faces.iter().map(|face| faces.walk(face).iter().map(|&dart| length(dart)).sum()).collect()
}

/// A dart of the longest face, among those at `vertex` if one is given.
fn longest_face(faces: &Faces, length: &[u64], tail: &[Vertex], vertex: Option<Vertex>) -> Dart {
    let darts = (0..tail.len()).map(Dart::new).filter(|&d| vertex.is_none_or(|v| tail[d] == v));
    darts.min_by_key(|&dart| Reverse(length[faces.left[dart]])).expect("a block has an edge")
}

struct Unfolder<'a> {
    reduction: &'a Reduction,
    weight: &'a [u64],
    outside: Outside,
    /// By link: the length of the longest path through it.
    longest: Vec<u64>,
    /// By dart of a link: how many of the block's darts it stands for at its tail.
    fan: Vec<u32>,
    /// By dart of a link: the rank of the first of those.
    rank: Vec<u32>,
}

impl<'a> Unfolder<'a> {
    fn new(reduction: &'a Reduction, weight: &'a [u64], outside: Outside) -> Self {
        let darts = reduction.tail.len();
        let (mut longest, mut fan) =
            (Vec::<u64>::with_capacity(darts / 2), Vec::with_capacity(darts));
        for link in reduction.links() {
            let (length, fans): (u64, [u32; 2]) = match reduction.parts(link.forward()) {
                // An edge that has to be outside outweighs all others.
                None if matches!(outside, Outside::LeftOf(d) if d.edge() == link) => {
                    (1 << 40, [1; 2])
                }
                None => (EDGE_WEIGHT, [1; 2]),
                Some(Fold::Series([a, b])) => (
                    longest[a.edge()] + weight[reduction.tail[b]] + longest[b.edge()],
                    [fan[a], fan[b.twin()]],
                ),
                Some(Fold::Parallel([a, b])) => (
                    longest[a.edge()].max(longest[b.edge()]),
                    [fan[a] + fan[b], fan[a.twin()] + fan[b.twin()]],
                ),
            };
            longest.push(length);
            fan.extend(fans);
        }
        Self { reduction, weight, outside, longest, fan, rank: vec![0; darts] }
    }

    fn unfold(mut self, block: &mut RotationSystem, progress: &mut Progress) -> Result<()> {
        // Links to unfold, each as the dart that is to have its longest path on the left.
        progress.tick(self.rank.len())?;
        let mut pending = self.place_core();
        let (mut nested, mut parts) = (Vec::new(), Vec::new());
        while let Some(dart) = pending.pop() {
            progress.tick(1)?;
            match self.reduction.parts(dart) {
                None => {}
                Some(Fold::Series([a, b])) => {
                    (self.rank[a], self.rank[b.twin()]) = (self.rank[dart], self.rank[dart.twin()]);
                    (self.rank[a.twin()], self.rank[b]) = (0, self.fan[a.twin()]);
                    pending.extend([a, b]);
                }
                Some(Fold::Parallel(_)) => {
                    nested.push(dart);
                    while let Some(part) = nested.pop() {
                        match self.reduction.parts(part) {
                            Some(Fold::Parallel(two)) => nested.extend(two),
                            _ => parts.push(part),
                        }
                    }
                    self.place_parallel(dart, &mut parts, &mut pending);
                }
            }
        }
        block.rank.copy_from_slice(&self.rank[..block.tail.len()]);
        Ok(())
    }

    /// Ranks the top links, and turns each toward the outer or else the longer face.
    fn place_core(&mut self) -> Vec<Dart> {
        let Reduction { core, top, tail, .. } = self.reduction;
        let stars = core.stars();
        for vertex in core.vertices() {
            let mut rank = 0;
            for dart in stars.of(vertex).iter().map(|&dart| in_whole(top, dart)) {
                self.rank[dart] = rank;
                rank += self.fan[dart];
            }
        }
        let faces = Faces::of_stars(&stars);
        let tails: Vec<Vertex> = core.darts().map(|dart| tail[in_whole(top, dart)]).collect();
        let mut length =
            face_lengths(&faces, |dart| self.longest[top[dart.edge()]] + self.weight[tails[dart]]);
        let outer = faces.left[longest_face(&faces, &length, &tails, self.outside.vertex())];
        length[outer] = u64::MAX;
        let facing = |edge: Edge| {
            let (forward, backward) = (edge.forward(), edge.forward().twin());
            let is_left = length[faces.left[forward]] >= length[faces.left[backward]];
            in_whole(top, if is_left { forward } else { backward })
        };
        core.edges().map(facing).collect()
    }

    /// Lays out the parts of `whole` from both sides inward, the longest on the left.
    fn place_parallel(&mut self, whole: Dart, parts: &mut Vec<Dart>, pending: &mut Vec<Dart>) {
        parts.lean_sort_by_key(|&part| (Reverse(self.longest[part.edge()]), part));
        // At each end, the ranks that are still free.
        let mut free = [whole, whole.twin()].map_each(|d| self.rank[d]..self.rank[d] + self.fan[d]);
        for (i, part) in parts.drain(..).enumerate() {
            // The right side is the left side as seen from the other end.
            let (near, dart) = if i % 2 == 0 { (0, part) } else { (1, part.twin()) };
            self.rank[dart] = free[near].start;
            free[near].start += self.fan[dart];
            free[1 - near].end -= self.fan[dart.twin()];
            self.rank[dart.twin()] = free[1 - near].end;
            pending.push(dart);
        }
    }
}
