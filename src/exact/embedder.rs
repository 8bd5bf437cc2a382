//! Where a graph's embedding comes from: its rotations, its positions, or a search.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::progress::Progress;
use crate::exact::embed::faults::twisted_vertex;
use crate::exact::embed::planarize::{first_misfit, planarize};
use crate::exact::embed::{
    PlaneFault, PlaneGraph, Template, choose_outer_faces, from_edit, from_positions,
    outer_by_angles,
};
use crate::exact::shape::Solution;
use crate::graph::{Embedding, Graph};
use crate::options::Solver;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Crossings {
    Allowed,
    Refused,
}

pub(crate) struct Embedder<'a> {
    graph: &'a Graph,
    crossings: Crossings,
    cost: fn(&PlaneGraph) -> u64,
    pub(crate) notes: Vec<String>,
}

impl<'a> Embedder<'a> {
    /// `cost` gives the bends by which embeddings are compared.
    pub(crate) fn new(
        graph: &'a Graph,
        crossings: Crossings,
        cost: fn(&PlaneGraph) -> u64,
    ) -> Self {
        Self { graph, crossings, cost, notes: Vec::new() }
    }

    /// Needs a degree of at most 4.
    pub(crate) fn embed_and_solve(
        &mut self,
        solver: Solver,
        progress: &mut Progress,
    ) -> Result<(PlaneGraph<'a>, Solution)> {
        if let Some((_, plane)) = self.resume(&mut progress.step(0.0, 0.0))? {
            let solution = Solution::of_valid(&plane, solver, progress)?;
            return Ok((plane, solution));
        }
        let given = PlaneGraph::of(self.graph);
        // The solver notices a fault as it goes, so a complete embedding needs no check beforehand.
        if self.graph.embedding() == Embedding::Given
            && !given.outer.is_empty()
            && let Some(solution) = Solution::new(&given, solver, progress)?
        {
            return Ok((given, solution));
        }
        let plane = self.keep_or_choose(&mut progress.step(0.0, 0.7))?;
        let solution = Solution::of_valid(&plane, solver, &mut progress.step(0.7, 1.0))?;
        Ok((plane, solution))
    }

    /// The embedding of [`Embedder::embed_and_solve`] alone.
    pub(crate) fn embed(&mut self, progress: &mut Progress) -> Result<PlaneGraph<'a>> {
        let resumed = self.resume(&mut progress.step(0.0, 0.0))?;
        resumed.map_or_else(|| self.keep_or_choose(progress), |(_, plane)| Ok(plane))
    }

    /// The earlier drawing and the embedding that follows it, if the graph's sketch is one.
    pub(crate) fn resume(
        &self,
        progress: &mut Progress,
    ) -> Result<Option<(Template, PlaneGraph<'a>)>> {
        if !has_sketch(self.graph) {
            return Ok(None);
        }
        from_edit(self.graph, &mut { self.cost }, progress)
    }

    /// The embedding that the graph brings along, if there is one.
    pub(crate) fn keep(&mut self) -> Result<Option<PlaneGraph<'a>>> {
        if self.graph.embedding() == Embedding::Automatic {
            return Ok(from_positions(self.graph)
                .and_then(|plane| plane.map_err(|note| self.notes.push(note)).ok()));
        }
        let mut plane = PlaneGraph::of(self.graph);
        match plane.check() {
            Ok(()) => {}
            Err(PlaneFault::OuterFace) => {
                let given = [outer_by_angles(self.graph), plane.outer].concat();
                plane.outer = choose_outer_faces(&plane.rotations, &given, &mut { self.cost })
            }
            Err(PlaneFault::NotPlanar { vertex, faces, needed }) => {
                let twisted = twisted_vertex(&plane.rotations, vertex);
                let cure = twisted.map_or_else(String::new, |twisted| {
                    format!("; another order at {} would make more", self.graph.name(twisted))
                });
                let message = format!(
                    "the rotations are not planar: Euler's formula asks for {needed} faces in the component of {}, and they make {faces}{cure}. A graph built by calls has its edges in the order in which they were added; to have that order chosen, call set_embedding with Automatic, or leave the rotations out of a file",
                    self.graph.name(vertex)
                );
                let error = Error::new(ErrorKind::NotPlanar, message);
                return Err(twisted.into_iter().fold(error, Error::at_vertex));
            }
        }
        Ok(Some(plane))
    }

    fn keep_or_choose(&mut self, progress: &mut Progress) -> Result<PlaneGraph<'a>> {
        if let Some(plane) = self.keep()? {
            return Ok(plane);
        }
        let graph = self.graph;
        let most = (self.crossings == Crossings::Allowed).then(|| self.graph.limits().crossings);
        planarize(&graph.rotations, &graph.outer, most, &mut { self.cost }, progress).map_err(|error| {
            if error.kind() != ErrorKind::NotPlanar {
                return error;
            }
            let edge = first_misfit(&graph.rotations);
            let message = format!("the graph is not planar: {} is the first that cannot be added without a crossing", graph.edge_name(edge));
            Error::new(ErrorKind::NotPlanar, message).at_edge(edge)
        })
    }
}

/// A sketch without a position shows nothing.
pub(super) fn has_sketch(graph: &Graph) -> bool {
    graph.is_sketch() && (0..graph.vertex_count()).any(|vertex| graph.position(vertex).is_some())
}

/// The fewest bends of a plane graph of degree at most 4.
pub(crate) fn cost(plane: &PlaneGraph) -> u64 {
    let solution = Solution::of_valid(plane, Solver::Automatic, &mut Progress::silent());
    solution.expect("only a progress callback can stop a solver").bends()
}
