//! Where a graph's embedding comes from: its rotations, its positions, or a search.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::progress::Progress;
use crate::embed::planarize::planarize;
use crate::embed::{PlaneFault, PlaneGraph, choose_outer_faces, from_positions};
use crate::graph::{Embedding, Graph};
use crate::options::Solver;
use crate::shape::{FanSolver, Solution};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Crossings {
    Allowed,
    Refused,
}

pub(super) struct Embedder<'a> {
    graph: &'a Graph,
    crossings: Crossings,
    pub(super) notes: Vec<String>,
}

impl<'a> Embedder<'a> {
    pub(super) fn new(graph: &'a Graph, crossings: Crossings) -> Self {
        Self { graph, crossings, notes: Vec::new() }
    }

    /// Needs a degree of at most 4.
    pub(super) fn embed_and_solve(
        &mut self,
        solver: Solver,
        progress: &mut Progress,
    ) -> Result<(PlaneGraph<'a>, Solution)> {
        let given = PlaneGraph::of(self.graph);
        // The solver notices a fault as it goes, so a complete embedding needs no check beforehand.
        if self.graph.embedding() == Embedding::Given
            && !given.outer.is_empty()
            && let Some(solution) = Solution::new(&given, solver, progress)?
        {
            return Ok((given, solution));
        }
        let plane = match self.keep()? {
            Some(plane) => plane,
            None => self.choose(&given, &mut progress.step(0.0, 0.7))?,
        };
        let solution = Solution::of_valid(&plane, solver, &mut progress.step(0.7, 1.0))?;
        Ok((plane, solution))
    }

    /// The embedding that the graph brings along, if there is one.
    pub(super) fn keep(&mut self) -> Result<Option<PlaneGraph<'a>>> {
        if self.graph.embedding() == Embedding::Automatic {
            return Ok(from_positions(self.graph)
                .and_then(|plane| plane.map_err(|note| self.notes.push(note)).ok()));
        }
        let mut plane = PlaneGraph::of(self.graph);
        match plane.check() {
            Ok(()) => {}
            Err(PlaneFault::OuterFace) => {
                plane.outer = choose_outer_faces(&plane.rotations, &plane.outer, &mut cost)
            }
            Err(PlaneFault::NotPlanar { vertex, faces, needed }) => {
                let message = format!(
                    "the rotations are not planar: Euler's formula asks for {needed} faces in the component of {}, and they make {faces}",
                    self.graph.name(vertex)
                );
                return Err(Error::new(ErrorKind::NotPlanar, message).at_vertex(vertex));
            }
        }
        Ok(Some(plane))
    }

    /// An embedding for a graph whose rotations mean nothing.
    pub(super) fn choose(
        &self,
        graph: &PlaneGraph,
        progress: &mut Progress,
    ) -> Result<PlaneGraph<'static>> {
        let most = (self.crossings == Crossings::Allowed).then(|| self.graph.limits().crossings);
        planarize(&graph.rotations, &graph.outer, most, &mut cost, progress)
    }
}

/// The bends by which embeddings are compared.
pub(super) fn cost(plane: &PlaneGraph) -> u64 {
    let bends = if plane.rotations.degree.iter().all(|&degree| degree <= 4) {
        Solution::of_valid(plane, Solver::Automatic, &mut Progress::silent()).map(|s| s.bends())
    } else {
        FanSolver::estimate(plane)
    };
    bends.expect("only a progress callback can stop a solver")
}
