//! Few crossings for one core.
//!
//! A round takes a planar subgraph, inserts the other edges, and then moves one edge or vertex
//! after another to where it crosses least. The first round keeps the edges on short cycles. Further
//! ones take the edges in random orders while the effort lasts, and the best wins.

use std::cmp::Reverse;

use super::map::Map;
use super::router::Inserter;
use super::subgraph;
use super::tester::{TEST_STEPS, Tester};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::exact::embed::Extractor;
use crate::exact::embed::planarize::left_right;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

/// The edges of the core that gets most for random rounds. In a larger one they seldom win, and
/// fade out.
const PEAK: u64 = 400;
/// The steps for improving the smallest core: about ten rounds.
const LEAST_STEPS: u64 = 1 << 14;

/// The vertices that are taken out and put back.
#[derive(Clone, Copy, PartialEq)]
enum Moved {
    Crossed,
    /// Moving one without crossings can still change the embedding for the better.
    All,
}

/// A core that is not planar.
pub(super) struct Problem<'a> {
    pub(super) core: &'a RotationSystem,
    /// By edge: how many edges it stands for.
    pub(super) width: &'a [u32],
    /// How many crossings the limit still allows.
    pub(super) room: u64,
    /// The steps that each phase may take beyond those in proportion to the edges.
    pub(super) shared_steps: u64,
}

impl<'a> Problem<'a> {
    /// `None` if there is no room for the crossings.
    pub(super) fn solve(&self, progress: &mut Progress) -> Result<Option<Map<'a>>> {
        if self.lower_bound() > self.room {
            return Ok(None);
        }
        let (mut router, edges) = (Inserter::new(self.core), self.core.edge_count() as u64);
        let (effort, step) = (
            &mut Effort::of_steps(self.shared_steps + 64 * TEST_STEPS * edges),
            &mut progress.step(0.0, 0.3),
        );
        let (kept, rest) = subgraph::framed(&mut Tester::new(self.core, effort, step))?;
        let mut best = self.map_of(&kept);
        // Insertion cannot stop halfway: this allowance only scales the reports.
        let (effort, step) =
            (&mut Effort::of_steps(4 * edges * rest.len() as u64), &mut progress.step(0.3, 0.5));
        if !self.complete(&mut best, rest, &mut router, effort, step)? {
            return Ok(None);
        }
        // Rounds differ the more, the more crossings there are.
        let crossings = best.crossings.min(64) + 8;
        let allowance = |size: u64| {
            (LEAST_STEPS + 2 * size * size * crossings).min(self.shared_steps + 256 * edges)
        };
        let (effort, step) =
            (&mut Effort::of_steps(allowance(edges)), &mut progress.step(0.5, 0.7));
        self.improve(&mut best, Moved::Crossed, &mut router, effort, step)?;

        let size = edges.min(PEAK * PEAK / edges);
        let (effort, step) = (&mut Effort::of_steps(allowance(size)), &mut progress.step(0.7, 1.0));
        while !effort.is_spent() && best.crossings > self.lower_bound() {
            let mut order: Vec<Edge> = self.core.edges().collect();
            router.random.shuffle(&mut order);
            order.lean_sort_by_key(|&edge| Reverse(self.width[edge]));
            let (kept, rest) = subgraph::greedy(&mut Tester::new(self.core, effort, step), order)?;
            if effort.is_spent() {
                break;
            }
            let mut map = self.map_of(&kept);
            if self.complete(&mut map, rest, &mut router, effort, step)? {
                self.improve(&mut map, Moved::All, &mut router, effort, step)?;
                if map.crossings < best.crossings {
                    best = map;
                }
            }
        }
        Ok(Some(best))
    }

    /// By Euler's formula, and by the crossing lemma with the constant of Pach and Tóth.
    fn lower_bound(&self) -> u64 {
        let (n, m) = (self.core.vertex_count() as u128, self.core.edge_count() as u128);
        let lemma = if m >= 8 * n { m * m * m / (34 * n * n) } else { 0 };
        (m + 6).saturating_sub(3 * n).max(lemma).max(1) as u64
    }

    /// A map of a planar subgraph.
    fn map_of(&self, kept: &[Edge]) -> Map<'a> {
        let mut plane = Extractor::new(self.core).subgraph(kept);
        let is_planar = Progress::unheard(|progress| left_right::embed(&mut plane, progress));
        assert!(is_planar, "the subgraph has passed the test");
        Map::new(&plane, kept, self.width)
    }

    /// Inserts the missing edges. Gives up once the crossings pass the limit or are sure to: in a
    /// random order, later edges cross no less than earlier ones.
    fn complete(
        &self,
        map: &mut Map,
        mut rest: Vec<Edge>,
        router: &mut Inserter,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<bool> {
        router.random.shuffle(&mut rest);
        for (done, edge) in (1..).zip(&rest) {
            router.insert_edge(map, edge.forward());
            effort.spend_reporting(std::mem::take(&mut map.steps), progress)?;
            let is_fair_sample = done >= 64 && map.crossings >= self.room / 32;
            if map.crossings > self.room
                || is_fair_sample && map.crossings * rest.len() as u64 / done > self.room * 5 / 4
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Reinserts edges and vertices in random order until that stops helping.
    fn improve(
        &self,
        map: &mut Map,
        moved: Moved,
        router: &mut Inserter,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let fewest = self.lower_bound();
        let mut edges: Vec<Dart> = self.core.edges().map(Edge::forward).collect();
        let mut vertices: Vec<Vertex> = self.core.vertices().collect();
        let mut idle_sweeps = 0;
        while idle_sweeps < 2 {
            let before = map.crossings;
            router.random.shuffle(&mut edges);
            for &dart in &edges {
                if !effort.is_spent() && map.is_crossed(dart) {
                    map.remove(dart);
                    router.insert_edge(map, dart);
                    effort.spend_reporting(std::mem::take(&mut map.steps), progress)?;
                }
            }
            router.random.shuffle(&mut vertices);
            for &vertex in &vertices {
                if effort.is_spent() || map.crossings <= fewest {
                    return Ok(());
                }
                if moved == Moved::All || router.has_crossing(map, vertex) {
                    router.reinsert_vertex(map, vertex);
                    effort.spend_reporting(std::mem::take(&mut map.steps), progress)?;
                }
            }
            effort.spend_reporting(4 * edges.len() as u64, progress)?;
            idle_sweeps = if map.crossings < before { 0 } else { idle_sweeps + 1 };
        }
        Ok(())
    }
}
