//! Few crossings for the blocks that need some.
//!
//! A round takes a planar subgraph of the block's core, inserts the other edges, and then moves one
//! vertex after another to the face where its edges cross least. The best round wins.

mod map;
mod router;
mod strands;
mod subgraph;

use std::cmp::Reverse;

use super::blocks::{Blocks, darts_by_tail};
use super::effort::Effort;
use super::left_right;
use super::reduction::Reduction;
use super::split::Passages;
use crate::embedding::Extractor;
use crate::error::{Error, ErrorKind, Result};
use crate::graph::{Edge, RotationSystem, Vertex};
use crate::limits;
use crate::progress::Progress;
use map::Map;
use router::Router;
use strands::Strands;
use subgraph::{TEST_STEPS, planar_subgraph};

/// The steps that all blocks together may take, in each phase, beyond their linear share.
const SHARED_STEPS: u64 = 1 << 27;

/// Crossings that make the graph planar.
pub(super) fn find(graph: &RotationSystem, progress: &mut Progress) -> Result<Passages> {
    let blocks = Blocks::new(graph, &darts_by_tail(graph));
    let (mut extractor, mut passages) = (Extractor::new(graph), Passages::default());
    // K3,3 is the smallest graph that is not planar.
    let suspects = blocks.edges.iter().filter(|edges| edges.len() >= 9);
    let (total, mut done) = (suspects.clone().map(<[Edge]>::len).sum::<usize>() as f64, 0.0);
    for edges in suspects {
        let share = edges.len() as f64 / total;
        let start = done / total;
        done += edges.len() as f64;
        let mut progress = progress.step(start, done / total);
        let reduction = Reduction::new(&extractor.subgraph(edges), None);
        if left_right::is_planar(&reduction.core) {
            continue;
        }
        let strands = Strands::new(&reduction);
        let problem = Problem {
            core: &reduction.core,
            width: &strands.core_widths(),
            room: u64::from(limits::CROSSINGS - passages.count()),
            shared_steps: (SHARED_STEPS as f64 * share) as u64,
        };
        strands.record(&problem.solve(&mut progress)?, edges, &mut passages);
    }
    Ok(passages)
}

/// A core that is not planar.
struct Problem<'a> {
    core: &'a RotationSystem,
    width: &'a [u32],
    /// How many crossings the limit still allows.
    room: u64,
    shared_steps: u64,
}

impl<'a> Problem<'a> {
    fn solve(&self, progress: &mut Progress) -> Result<Map<'a>> {
        let fewest = self.lower_bound();
        if fewest > self.room {
            return Err(too_dense());
        }
        let (mut router, edges) = (Router::new(self.core), self.core.edge_count() as u64);
        let mut effort =
            Effort::new(self.shared_steps + 64 * TEST_STEPS * edges, progress.step(0.0, 0.3));
        let (mut best, rest) = self.planar_start(&mut router, &mut effort)?;
        let mut effort = Effort::new(4 * edges * rest.len() as u64, progress.step(0.3, 0.5));
        if !self.complete(&mut best, &rest, &mut router, &mut effort)? {
            return Err(too_dense());
        }
        let wanted = (2 * edges * edges).saturating_mul(best.crossings.min(64) + 8);
        let allowance = wanted.min(self.shared_steps + 256 * edges);
        let mut effort = Effort::new(allowance, progress.step(0.5, 1.0));
        self.improve(&mut best, fewest, &mut router, &mut effort)?;
        while effort.is_left() && best.crossings > fewest {
            let (mut map, rest) = self.planar_start(&mut router, &mut effort)?;
            if effort.is_left() && self.complete(&mut map, &rest, &mut router, &mut effort)? {
                self.improve(&mut map, fewest, &mut router, &mut effort)?;
                if map.crossings < best.crossings {
                    best = map;
                }
            }
        }
        Ok(best)
    }

    /// By Euler's formula and by the crossing lemma.
    fn lower_bound(&self) -> u64 {
        let (n, m) = (self.core.vertex_count() as u128, self.core.edge_count() as u128);
        let lemma = if m >= 4 * n { m * m * m / (64 * n * n) } else { 0 };
        (m + 6).saturating_sub(3 * n).max(lemma).max(1) as u64
    }

    /// A map of a random planar subgraph, and the edges that it lacks.
    fn planar_start(
        &self,
        router: &mut Router,
        effort: &mut Effort,
    ) -> Result<(Map<'a>, Vec<Edge>)> {
        let mut order: Vec<Edge> = self.core.edges().collect();
        router.random.shuffle(&mut order);
        order.sort_by_key(|&edge| Reverse(self.width[edge]));
        let (kept, rest) = planar_subgraph(self.core, order, effort)?;
        let mut plane = Extractor::new(self.core).subgraph(&kept);
        assert!(left_right::embed(&mut plane), "the subgraph has passed the test");
        Ok((Map::new(&plane, &kept, self.width), rest))
    }

    /// Inserts the missing edges. Gives up once the crossings pass the limit or are heading far
    /// past it: later edges cross more than earlier ones.
    fn complete(
        &self,
        map: &mut Map,
        rest: &[Edge],
        router: &mut Router,
        effort: &mut Effort,
    ) -> Result<bool> {
        let mut rest = rest.to_vec();
        router.random.shuffle(&mut rest);
        for (done, edge) in (1..).zip(&rest) {
            router.insert_edge(map, edge.forward());
            effort.spend(std::mem::take(&mut map.steps))?;
            let forecast = || map.crossings * rest.len() as u64 / done;
            if map.crossings > self.room || done >= 64 && forecast() > 2 * self.room {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Reinserts the vertices in random order until that stops helping.
    fn improve(
        &self,
        map: &mut Map,
        fewest: u64,
        router: &mut Router,
        effort: &mut Effort,
    ) -> Result<()> {
        let mut vertices: Vec<Vertex> = self.core.vertices().collect();
        let mut idle_sweeps = 0;
        while idle_sweeps < 2 {
            let before = map.crossings;
            router.random.shuffle(&mut vertices);
            for &vertex in &vertices {
                if !effort.is_left() || map.crossings <= fewest {
                    return Ok(());
                }
                router.reinsert_vertex(map, vertex);
                effort.spend(std::mem::take(&mut map.steps))?;
            }
            idle_sweeps = if map.crossings < before { 0 } else { idle_sweeps + 1 };
        }
        Ok(())
    }
}

fn too_dense() -> Error {
    let message = format!(
        "the graph is too dense to draw: its edges would cross more than {} times, which is the limit",
        limits::CROSSINGS
    );
    Error::new(ErrorKind::Limit, message)
}
