//! The starts from which polish looks for a better layout: a shape, and placements by annealing.

use super::refine::refine;
use super::selection::{Candidate, Selection};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::threads::Threads;
use crate::diagram::fit::snap;
use crate::diagram::model::{Diagram, Layout, Node};
use crate::diagram::place::annealed::place;
use crate::diagram::place::shaped::CROSSINGS_PER_EDGE;
use crate::diagram::route::Board;
use crate::drawing::Method;
use crate::graph::Vertex;

/// The steps, for each node and edge, that polish is worth starting with, that a placement is, and
/// that the whole call needs before one can beat a shape. Tuned on real clusters and maps.
const STEPS_FOR_POLISH: u64 = 750;
const STEPS_FOR_A_PLACEMENT: u64 = 10_000;
const STEPS_FOR_A_RIVAL: u64 = 20_000;

/// Further placements by stress, where none so far had room for its labels.
const RETRIES: u64 = 8;

/// A shape with all its routes.
#[derive(Clone, Copy)]
pub(super) struct ShapedStart<'a> {
    pub(super) layout: &'a Layout,
    pub(super) method: Method,
    pub(super) crossings: usize,
    /// Whether placements compete with it.
    pub(super) has_rivals: bool,
}

/// The shape knows nothing of the room that a frame takes, of the side that a port has, or of a
/// direction. Elsewhere stress never wins, and in a large diagram it makes too many crossings.
pub(super) fn stress_may_win(diagram: &Diagram, effort: &Effort) -> bool {
    let has_ports = |&node: &Vertex| diagram.star(node).iter().any(|&dart| !diagram.is_free(dart));
    let has_fellows = |node: &Node| {
        node.parent.is_some_and(|frame| diagram.nodes[frame].nest.len() > node.nest.len() + 1)
    };
    let is_bound = diagram.parameters.direction.is_some()
        || diagram.nodes.iter().any(has_fellows)
        || diagram.graph.vertices().filter(has_ports).count() > 1;
    // Annealing takes up a node again for each frame around it.
    let nested: u64 = diagram.nodes.iter().map(|node| node.nest.len() as u64).sum();
    let steps = (nested * STEPS_FOR_POLISH).max(STEPS_FOR_A_RIVAL * diagram.size() as u64);
    is_bound && !diagram.parameters.keeps_embedding && steps <= effort.left()
}

impl Selection<'_> {
    /// Polishes the shape and each placement, and then once more the best of several.
    pub(super) fn enter_starts(
        &mut self,
        shape: Option<ShapedStart>,
        threads: Threads,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let (diagram, spare) = (self.diagram, effort.clone().share(1, 4));
        let (mut for_the_best, anneals) =
            (effort.share(1, 4), shape.is_none_or(|it| it.has_rivals));
        let mut placements = effort.left() / STEPS_FOR_A_PLACEMENT / diagram.size() as u64;
        let unplanarized = usize::from(self.is_dense) * CROSSINGS_PER_EDGE * diagram.links.len();
        let more =
            Effort::for_crossings(diagram.size(), shape.map_or(unplanarized, |it| it.crossings));
        if !more.is_spent() && !effort.is_spent() {
            effort.take_back(more);
            placements = 1;
        }
        let placements = if anneals { placements.max(1) as usize } else { 0 };
        // A shape needs less polish than a placement.
        let for_the_shape =
            shape.map(|_| (shape, 0, effort.share(1, if anneals { 3 } else { 1 }), None));
        let placement =
            |index: usize| (None, index as u64, effort.share(1, placements - index), None);
        let mut starts: Vec<_> =
            for_the_shape.into_iter().chain((0..placements).map(placement)).collect();
        threads.try_each(&mut starts, &mut progress.step(0.0, 0.8), |start, progress| {
            let (shape, seed, share, candidate) = start;
            *candidate = match shape {
                Some(shape) => self.polished(shape.layout, shape.method, share, progress)?,
                None => self.placed(diagram.is_sketched(), Random::new(*seed), share, progress)?,
            };
            Ok(())
        })?;
        starts.into_iter().for_each(|start| self.enter(start.3));
        let may_retry = shape.is_none() && !diagram.parameters.keeps_embedding;
        for seed in 1..=RETRIES {
            if may_retry && self.best.is_none() {
                let (random, progress) = (Random::new(!seed), &mut progress.step(0.8, 0.8));
                self.enter(self.placed(false, random, &mut spare.clone(), progress)?);
            }
        }
        if let (Some(Candidate { coarse: Some(layout), method, .. }), true) = (&self.best, anneals)
        {
            let progress = &mut progress.step(0.8, 1.0);
            self.enter(self.polished(layout, *method, &mut for_the_best, progress)?);
        }
        Ok(())
    }

    /// For a layout that has all its routes. `None` if the effort cannot pay for a board.
    pub(super) fn polished(
        &self,
        layout: &Layout,
        method: Method,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Option<Candidate>> {
        let diagram = self.diagram;
        if effort.left() < STEPS_FOR_POLISH * diagram.size() as u64 {
            return Ok(None);
        }
        let mut for_fit = effort.share(1, 3);
        let layout = snap(diagram, layout.clone(), 0, effort, &mut progress.step(0.0, 0.1))?;
        let (random, polishing) = (&mut Random::default(), &mut progress.step(0.1, 0.7));
        let layout = match Board::effort(&layout) < effort.left() {
            true => refine(diagram, layout, self.is_planar, random, effort, polishing)?,
            false => Some(layout),
        };
        let Some(layout) = layout else { return Ok(None) };
        effort.take_back(for_fit.share(1, 1));
        self.fit(layout, method, effort, &mut progress.step(0.7, 1.0))
    }

    fn placed(
        &self,
        from_sketch: bool,
        mut random: Random,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Option<Candidate>> {
        let (diagram, random) = (self.diagram, &mut random);
        let mut for_fit = effort.share(1, 4);
        let mut share = effort.share(45, 100);
        let layout = place(diagram, from_sketch, random, &mut share, &mut progress.step(0.0, 0.3))?;
        effort.take_back(share);
        let routing = &mut progress.step(0.3, 0.8);
        let layout = refine(diagram, layout, self.is_planar, random, effort, routing)?;
        let Some(layout) = layout else { return Ok(None) };
        effort.take_back(for_fit.share(1, 1));
        self.fit(layout, Method::Flow, effort, &mut progress.step(0.8, 1.0))
    }
}
