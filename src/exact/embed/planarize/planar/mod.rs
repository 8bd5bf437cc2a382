//! A first embedding of a planar graph, in linear time.
//!
//! The largest block of each component is its root. Every other block hangs from a cut vertex, in
//! the outer face if that vertex is on it and else in the longest face there.

mod unfold;

use std::borrow::Cow;
use std::cmp::Reverse;

use super::blocks::{Block, Blocks, darts_by_tail};
use super::shares::Shares;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::exact::embed::{Components, Extractor, PlaneGraph, in_part, in_whole};
use crate::graph::{Dart, RotationSystem, Vertex};
use unfold::{EDGE_WEIGHT, Outside, embed_block};

/// The outer faces are to the left of the last of `given` in each component, and are listed in the
/// order of the components. Fails with [`ErrorKind::NotPlanar`] if a block is not planar.
pub(super) fn embed(
    graph: &RotationSystem,
    given: &[Dart],
    mut progress: Progress,
) -> Result<PlaneGraph<'static>> {
    let stars = darts_by_tail(graph);
    let blocks = Blocks::new(graph, &stars, &mut progress)?;
    progress.report(0.2)?;
    let roots = roots(graph, &blocks, given);
    let tree = BlockTree::new(graph, &stars, &blocks, &roots, &mut progress)?;
    let mut builder = Embedded {
        graph,
        blocks: &blocks,
        tree: &tree,
        extractor: Extractor::new(graph),
        shares: Shares::new(graph.edge_count(), progress.step(0.3, 1.0)),
        rank: vec![0; graph.tail.len()],
        placed: vec![0; graph.vertex_count()],
    };
    let mut outer = Vec::with_capacity(roots.len());
    for &(block, dart) in &roots {
        outer.push(builder.place(block, dart)?);
    }
    for &vertex in &tree.cut_vertices {
        // The largest in the middle, where it can leave straight on.
        let falling = tree.children.of(vertex.index());
        let rising = falling.iter().skip(1).step_by(2).rev();
        for &block in rising.chain(falling.iter().step_by(2)) {
            builder.place(block, None)?;
        }
    }
    let rank = builder.rank;
    let rotations = RotationSystem { tail: graph.tail.clone(), rank, degree: graph.degree.clone() };
    Ok(PlaneGraph { rotations: Cow::Owned(rotations), outer })
}

/// For each component with an edge: its root block, and its given outer dart.
fn roots(graph: &RotationSystem, blocks: &Blocks, given: &[Dart]) -> Vec<(Block, Option<Dart>)> {
    let components = Components::new(graph);
    let component = |dart: Dart| components.of[graph.tail[dart]] as usize;
    let size = |block: Block| {
        let edges = blocks.edges.of(block.index());
        (edges.len(), graph.tail[edges[0].forward()] != graph.head(edges[0].forward()))
    };
    let mut roots = vec![None; components.count()];
    for block in (0..blocks.count).map(Block::new) {
        let root = &mut roots[component(blocks.edges.of(block.index())[0].forward())];
        if root.is_none_or(|(other, _)| size(block) >= size(other)) {
            *root = Some((block, None));
        }
    }
    for &dart in given {
        roots[component(dart)] = Some((blocks.of[dart.edge()], Some(dart)));
    }
    roots.into_iter().flatten().collect()
}

struct BlockTree {
    /// By block: the cut vertex that it hangs from.
    anchor: Vec<Option<Vertex>>,
    /// By vertex: the blocks that hang from it, those with the most edges below them first.
    children: Lists<Block>,
    /// By vertex: the edges in and below those blocks.
    hanging: Vec<u32>,
    /// The vertices that have children, from the roots outward.
    cut_vertices: Vec<Vertex>,
}

impl BlockTree {
    fn new(
        graph: &RotationSystem,
        stars: &Lists<Dart>,
        blocks: &Blocks,
        roots: &[(Block, Option<Dart>)],
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut order: Vec<Block> = roots.iter().map(|root| root.0).collect();
        let (mut anchor, mut home) = (vec![None; blocks.count], vec![None; graph.vertex_count()]);
        let (mut cut_vertices, mut done) = (Vec::new(), 0);
        while let Some(&block) = order.get(done) {
            done += 1;
            let edges = blocks.edges.of(block.index()).iter();
            for vertex in edges.flat_map(|e| [graph.tail[e.forward()], graph.head(e.forward())]) {
                progress.tick(1)?;
                if home[vertex].is_some() {
                    continue;
                }
                home[vertex] = Some(block);
                let known = order.len();
                for other in stars.of(vertex.index()).iter().map(|dart| blocks.of[dart.edge()]) {
                    if other != block && anchor[other].replace(vertex).is_none() {
                        order.push(other);
                    }
                }
                cut_vertices.extend((order.len() > known).then_some(vertex));
            }
        }
        let mut size: Vec<u32> = blocks.edges.iter().map(|edges| edges.len() as u32).collect();
        let mut hanging = vec![0; graph.vertex_count()];
        let anchored = order.iter().filter_map(|&block| Some((anchor[block]?.0, block)));
        for (vertex, block) in anchored.clone().rev() {
            hanging[Vertex(vertex)] += size[block];
            let below = size[block];
            size[home[Vertex(vertex)].expect("an anchor is in a block")] += below;
        }
        let mut children = Lists::new(graph.vertex_count(), anchored);
        for vertex in &cut_vertices {
            children.of_mut(vertex.index()).lean_sort_by_key(|&b| (Reverse(size[b]), b));
        }
        Ok(Self { anchor, children, hanging, cut_vertices })
    }
}

/// Adds blocks from the roots outward. A block's darts at a vertex get consecutive ranks, and those
/// of the blocks that hang there follow, so they all lie to the left of the dart of rank 0.
struct Embedded<'a> {
    graph: &'a RotationSystem,
    blocks: &'a Blocks,
    tree: &'a BlockTree,
    extractor: Extractor<'a>,
    shares: Shares<'a>,
    rank: Vec<u32>,
    /// By vertex: how many of its darts have a rank.
    placed: Vec<u32>,
}

impl Embedded<'_> {
    /// Returns a dart with the block's outer face on its left.
    fn place(&mut self, block: Block, given: Option<Dart>) -> Result<Dart> {
        let edges = self.blocks.edges.of(block.index());
        let mut share = self.shares.next(edges.len())?;
        if let [edge] = edges {
            let first = given.unwrap_or(edge.forward());
            for dart in [first, first.twin()] {
                self.rank[dart] = self.placed[self.graph.tail[dart]];
                self.placed[self.graph.tail[dart]] += 1;
            }
            return Ok(first);
        }
        let mut part = self.extractor.subgraph(edges);
        share.tick(edges.len())?;
        let mut original = vec![Vertex(0); part.vertex_count()];
        for dart in part.darts() {
            original[part.tail[dart]] = self.graph.tail[in_whole(edges, dart)];
        }
        let anchor = original.iter().position(|&vertex| Some(vertex) == self.tree.anchor[block]);
        let outside = match (given, anchor) {
            (Some(dart), _) => Outside::LeftOf(in_part(edges, dart)),
            (None, Some(anchor)) => Outside::Vertex(Vertex::new(anchor)),
            (None, None) => Outside::Any,
        };
        // Capped, or one large tree would draw the outer face to a triangle.
        let weight = |&vertex: &Vertex| u64::from(self.tree.hanging[vertex]).min(EDGE_WEIGHT);
        let weights: Vec<u64> = original.iter().map(weight).collect();
        let progress = &mut if edges.len() < Shares::STRIDE { Progress::silent() } else { share };
        let (first, outer) = embed_block(&mut part, &weights, outside, progress)?
            .ok_or_else(|| Error::new(ErrorKind::NotPlanar, "the graph is not planar"))?;
        for dart in part.darts() {
            progress.tick(1)?;
            let (vertex, degree) = (part.tail[dart], part.degree[part.tail[dart]]);
            let rank = (part.rank[dart] + degree - part.rank[first[vertex]]) % degree;
            self.rank[in_whole(edges, dart)] = self.placed[original[vertex]] + rank;
        }
        for (&vertex, degree) in original.iter().zip(&part.degree) {
            self.placed[vertex] += degree;
        }
        Ok(in_whole(edges, outer))
    }
}
