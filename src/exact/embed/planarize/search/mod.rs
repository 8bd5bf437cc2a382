//! A local search for an embedding and an outer face with few bends.

mod moves;
mod promise;

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::FastSort;
use crate::base::sort::LeanSort;
use crate::exact::embed::{
    BendCount, Components, Extractor, Faces, PlaneGraph, edges_by_component, in_part, in_whole,
};
use crate::graph::Dart;
use moves::{Move, View};
use promise::Promise;

/// How many embeddings of each component are costed...
const TRIALS: usize = 24;
/// ...unless all trials together would cover fewer or more edges than this.
const EFFORT: [usize; 2] = [1 << 10, 1 << 17];

/// Improves each component. Its outer dart stays if it is one of `given`.
pub(super) fn improve(
    mut plane: PlaneGraph<'static>,
    given: &[Dart],
    cost: &mut BendCount,
    mut progress: Progress,
) -> Result<PlaneGraph<'static>> {
    let (whole, total) = (&*plane.rotations, plane.rotations.edge_count().max(1));
    let trials = TRIALS.clamp(EFFORT[0] / total, EFFORT[1] / total);
    if trials < 2 {
        return Ok(plane);
    }
    let mut given = given.to_vec();
    given.lean_sort();
    let components = edges_by_component(whole, &Components::new(whole));
    let (mut extractor, mut rank, mut done) = (Extractor::new(whole), whole.rank.clone(), 0);
    for (edges, outer) in components.iter().filter(|edges| !edges.is_empty()).zip(&mut plane.outer)
    {
        let progress =
            progress.step(done as f64 / total as f64, (done + edges.len()) as f64 / total as f64);
        done += edges.len();
        let rotations = Cow::Owned(extractor.component(edges));
        let start = PlaneGraph { rotations, outer: vec![in_part(edges, *outer)] };
        let is_fixed = given.binary_search(outer).is_ok();
        let search =
            LocalSearch { cost, progress, trials, is_fixed, tried: BTreeSet::new(), costed: 0 };
        let best = search.run(start)?;
        *outer = in_whole(edges, best.outer[0]);
        for dart in best.rotations.darts() {
            rank[in_whole(edges, dart)] = best.rotations.rank[dart];
        }
    }
    plane.rotations.to_mut().rank = rank;
    Ok(plane)
}

struct LocalSearch<'a, 'b> {
    cost: &'a mut BendCount<'b>,
    progress: Progress<'a>,
    trials: usize,
    /// Whether the outer face has to stay on the left of the outer dart.
    is_fixed: bool,
    tried: BTreeSet<Move>,
    costed: usize,
}

impl LocalSearch<'_, '_> {
    fn run(mut self, mut plane: PlaneGraph<'static>) -> Result<PlaneGraph<'static>> {
        // A tree has one face, so no move changes anything.
        if plane.rotations.edge_count() < plane.rotations.vertex_count() {
            return Ok(plane);
        }
        let mut bends = self.bends(&plane)?;
        while bends > 0
            && let Some(better) = self.step(&plane, bends)?
        {
            (plane, bends) = better;
        }
        Ok(plane)
    }

    fn bends(&mut self, plane: &PlaneGraph) -> Result<u64> {
        self.progress.report(self.costed as f64 / self.trials as f64)?;
        self.costed += 1;
        Ok((self.cost)(plane))
    }

    /// The first new move, by promise, that saves bends or makes room at no cost.
    fn step(
        &mut self,
        plane: &PlaneGraph,
        bends: u64,
    ) -> Result<Option<(PlaneGraph<'static>, u64)>> {
        let view = View::new(&plane.rotations, plane.outer[0], self.is_fixed);
        let promise = Promise::new(&view);
        let rated = view.moves().into_iter().filter_map(|m| Some((Reverse(promise.relief(m)?), m)));
        let mut moves: Vec<_> = rated.collect();
        moves.fast_sort();
        for (_, change) in moves {
            // A move that turns out to be impossible also takes linear time.
            if self.costed >= self.trials || self.tried.len() >= 4 * self.trials {
                break;
            }
            let Some(next) = self.tried.insert(change).then(|| view.apply(change)).flatten() else {
                continue;
            };
            let next_bends = self.bends(&next)?;
            let makes_room = || {
                room(&Faces::new(&next.rotations), next.outer[0]) > room(&view.faces, view.outer)
            };
            if next_bends < bends || next_bends == bends && makes_room() {
                return Ok(Some((next, next_bends)));
            }
        }
        Ok(None)
    }
}

/// The length of the outer face, and then how far the rest is gathered in long faces. What hangs
/// inside a short cycle blows it up, so more room draws more compactly.
fn room(faces: &Faces, outer: Dart) -> (usize, u64) {
    let squares = faces.iter().map(|face| (faces.walk(face).len() as u64).pow(2));
    (faces.walk(faces.left[outer]).len(), squares.sum())
}
