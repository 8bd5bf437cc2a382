//! A local search for an embedding and an outer face with few bends.

mod moves;

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::embedding::{
    Components, Cost, Extractor, Face, Faces, PlaneGraph, edges_by_component, in_part, in_whole,
    longest_first,
};
use crate::error::Result;
use crate::graph::{Dart, RotationSystem};
use crate::progress::Progress;
use moves::{Move, View};

/// The trials of all components together cover at most this many edges.
const EFFORT: usize = 1 << 17;

/// Improves each component. Its outer dart stays if it is one of `given`.
pub(super) fn improve(
    mut plane: PlaneGraph<'static>,
    given: &[Dart],
    cost: &mut Cost,
    mut progress: Progress,
) -> Result<PlaneGraph<'static>> {
    progress.report(0.0)?;
    let whole = &*plane.rotations;
    let trials = (EFFORT / whole.edge_count().max(1)).min(20);
    if trials < 2 {
        return Ok(plane);
    }
    let given: BTreeSet<Dart> = given.iter().copied().collect();
    let components = edges_by_component(whole, &Components::new(whole));
    let (mut extractor, mut rank, mut done) = (Extractor::new(whole), whole.rank.clone(), 0);
    for (edges, outer) in components.iter().filter(|edges| !edges.is_empty()).zip(&mut plane.outer)
    {
        let start = done as f64 / whole.edge_count() as f64;
        done += edges.len();
        let part = extractor.component(edges);
        if part.edge_count() < part.vertex_count() {
            continue;
        }
        let mut search =
            Search { cost, trials, is_fixed: given.contains(outer), tried: BTreeSet::new() };
        let progress = progress.step(start, done as f64 / whole.edge_count() as f64);
        let best = search.run(part, in_part(edges, *outer), progress)?;
        *outer = in_whole(edges, best.outer[0]);
        for dart in best.rotations.darts() {
            rank[in_whole(edges, dart)] = best.rotations.rank[dart];
        }
    }
    plane.rotations.to_mut().rank = rank;
    Ok(plane)
}

struct Search<'a, 'b> {
    cost: &'a mut Cost<'b>,
    trials: usize,
    is_fixed: bool,
    tried: BTreeSet<Move>,
}

impl Search<'_, '_> {
    fn run(
        &mut self,
        graph: RotationSystem,
        outer: Dart,
        mut progress: Progress,
    ) -> Result<PlaneGraph<'static>> {
        let plane =
            |(graph, outer)| PlaneGraph { rotations: Cow::Owned(graph), outer: vec![outer] };
        let mut best = plane((graph, outer));
        let mut fewest = (self.cost)(&best);
        let mut done = 1;
        'descent: while fewest > 0 {
            let view = View::new(&best.rotations, best.outer[0]);
            let room = roominess(&view.faces, view.outer);
            let mut moves = Vec::new();
            if !self.is_fixed {
                let mut faces: Vec<Face> =
                    view.faces.iter().filter(|&f| f != view.faces.left[view.outer]).collect();
                let longest = longest_first(&view.faces, &mut faces, 3).iter();
                moves.extend(
                    longest
                        .map(|&f| view.faces.walk(f)[0])
                        .filter(|&d| !view.is_in_loop(d))
                        .map(Move::Outer),
                );
            }
            view.flips(&mut moves);
            view.rehangs(&mut moves);
            for change in moves {
                if done >= self.trials {
                    break;
                }
                if !self.tried.insert(change) {
                    continue;
                }
                let Some(candidate) = view.apply(change, self.is_fixed).map(plane) else {
                    continue;
                };
                done += 1;
                progress.report(done as f64 / self.trials as f64)?;
                let bends = (self.cost)(&candidate);
                if bends < fewest
                    || bends == fewest
                        && roominess(&Faces::new(&candidate.rotations), candidate.outer[0]) > room
                {
                    (best, fewest) = (candidate, bends);
                    continue 'descent;
                }
            }
            break;
        }
        Ok(best)
    }
}

/// The length of the outer face, and then how far the rest is gathered in long faces.
fn roominess(faces: &Faces, outer: Dart) -> (usize, usize) {
    let squares = faces.iter().map(|face| faces.walk(face).len().pow(2));
    (faces.walk(faces.left[outer]).len(), squares.sum())
}
