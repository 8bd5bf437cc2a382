//! A large planar subgraph of a core.
//!
//! Edges are added greedily, many to one planarity test while that succeeds. Two things make this
//! work on large graphs. Edges on short cycles go first, so that one long edge across a mesh is
//! left out, and not the row of mesh edges that it would cut. And the subgraph grows in clusters,
//! so that a local obstruction is found by tests of a few edges.

use std::cmp::Reverse;

use crate::embedding::{Extractor, Groups};
use crate::error::Result;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};
use crate::planarize::blocks::darts_by_tail;
use crate::planarize::effort::Effort;
use crate::planarize::left_right::is_planar;

/// A planarity test takes about this many steps for each edge.
pub(super) const TEST_STEPS: u64 = 32;
/// A core of up to this many edges is one tier and one cluster.
const SMALL: usize = 256;

/// Splits `order` into a spanning, connected, planar subgraph and the rest. Earlier edges are
/// preferred. Once the effort is spent, only edges that connect the subgraph are added.
pub(super) fn planar_subgraph(
    core: &RotationSystem,
    order: Vec<Edge>,
    effort: &mut Effort,
) -> Result<(Vec<Edge>, Vec<Edge>)> {
    let mut subgraph = Subgraph {
        core,
        extractor: Extractor::new(core),
        parent: core.vertices().collect(),
        size: vec![1; core.vertex_count()],
        kept: Vec::new(),
        rest: Vec::new(),
    };
    let is_small = order.len() <= SMALL;
    for mut pending in if is_small { vec![order] } else { tiers(core, order) } {
        let mut cap = if is_small { u32::MAX } else { 4 };
        while !pending.is_empty() {
            // Doubling keeps the clusters round.
            for _ in 0..3 {
                cap = cap.saturating_mul(2);
                pending.retain(|&edge| !subgraph.join(edge, cap));
            }
            let inside = pending.extract_if(.., |edge| subgraph.is_inside(*edge)).collect();
            subgraph.offer(inside, effort)?;
        }
    }
    Ok((subgraph.kept, subgraph.rest))
}

struct Subgraph<'a> {
    core: &'a RotationSystem,
    extractor: Extractor<'a>,
    /// The clusters, as a union-find forest by size. They are the components of `kept`.
    parent: Vec<Vertex>,
    size: Vec<u32>,
    kept: Vec<Edge>,
    rest: Vec<Edge>,
}

impl Subgraph<'_> {
    fn cluster(&self, dart: Dart) -> Vertex {
        let mut vertex = self.core.tail[dart];
        while self.parent[vertex] != vertex {
            vertex = self.parent[vertex];
        }
        vertex
    }

    fn is_inside(&self, edge: Edge) -> bool {
        self.cluster(edge.forward()) == self.cluster(edge.forward().twin())
    }

    /// Keeps an edge if it joins two clusters into one of at most `cap` vertices.
    fn join(&mut self, edge: Edge, cap: u32) -> bool {
        let mut ends = [edge.forward(), edge.forward().twin()].map(|dart| self.cluster(dart));
        ends.sort_by_key(|&end| Reverse(self.size[end]));
        let size = self.size[ends[0]] + self.size[ends[1]];
        if ends[0] == ends[1] || size > cap {
            return false;
        }
        (self.parent[ends[1]], self.size[ends[0]]) = (ends[0], size);
        self.kept.push(edge);
        true
    }

    /// Decides on edges that lie inside clusters.
    fn offer(&mut self, edges: Vec<Edge>, effort: &mut Effort) -> Result<()> {
        if edges.is_empty() {
            return Ok(());
        }
        let by_cluster = |edges: &[Edge]| {
            let pairs = edges.iter().map(|&edge| (self.cluster(edge.forward()).0, edge));
            Groups::new(self.size.len(), pairs)
        };
        let (kept, offered) = (by_cluster(&self.kept), by_cluster(&edges));
        for (kept, offered) in kept.iter().zip(offered.iter()).filter(|pair| !pair.1.is_empty()) {
            self.extend(kept, offered, effort)?;
        }
        Ok(())
    }

    /// Takes offered edges in runs that double after a success and halve after a failure.
    fn extend(
        &mut self,
        cluster: &[Edge],
        mut offered: &[Edge],
        effort: &mut Effort,
    ) -> Result<()> {
        let (mut edges, mut run) = (cluster.to_vec(), offered.len());
        // The first `suspects` offered edges are known not to fit together.
        let mut suspects = None;
        while !offered.is_empty() && effort.is_left() {
            if suspects == Some(1) {
                self.rest.push(offered[0]);
                (offered, suspects) = (&offered[1..], None);
                continue;
            }
            run = suspects.map_or(run.min(offered.len()), |count| count / 2);
            edges.extend(&offered[..run]);
            effort.spend(TEST_STEPS * edges.len() as u64)?;
            if is_planar(&self.extractor.subgraph(&edges)) {
                (offered, suspects) = (&offered[run..], suspects.map(|count| count - run));
                run *= 2;
            } else {
                edges.truncate(edges.len() - run);
                suspects = Some(run);
            }
        }
        self.kept.extend(&edges[cluster.len()..]);
        self.rest.extend(offered);
        Ok(())
    }
}

/// Sorts edges into tiers by how far one has to look for a cycle through them. Linear time.
fn tiers(core: &RotationSystem, mut edges: Vec<Edge>) -> Vec<Vec<Edge>> {
    let stars = darts_by_tail(core);
    let mut finder =
        CycleFinder { core, stars, side: vec![None; core.vertex_count()], queue: Vec::new() };
    let (mut tiers, mut reach) = (Vec::new(), 64);
    while !edges.is_empty() && edges.len() * reach <= 64 * core.edge_count() {
        tiers.push(edges.extract_if(.., |edge| finder.has_cycle(*edge, reach)).collect());
        reach *= 4;
    }
    tiers.push(edges);
    tiers
}

struct CycleFinder<'a> {
    core: &'a RotationSystem,
    stars: Groups<Dart>,
    /// By vertex, during a search: whether it was reached from the source or from the target.
    side: Vec<Option<bool>>,
    queue: Vec<Vertex>,
}

impl CycleFinder<'_> {
    /// Whether searches from the two ends of an edge meet within `reach` darts.
    fn has_cycle(&mut self, edge: Edge, mut reach: usize) -> bool {
        for dart in [edge.forward(), edge.forward().twin()] {
            self.side[self.core.tail[dart]] = Some(dart.is_forward());
            self.queue.push(self.core.tail[dart]);
        }
        let (mut done, mut have_met) = (0, false);
        while done < self.queue.len() && reach > 0 && !have_met {
            let vertex = self.queue[done];
            done += 1;
            // A hub must leave some of the reach to the other end.
            for &dart in self.stars.of(vertex.index()).iter().take(reach.div_ceil(2)) {
                reach -= 1;
                let head = self.core.head(dart);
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
