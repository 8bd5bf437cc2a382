//! The placers for a part that is no flow. Only the results of one placer compete with one
//! another.
//!
//! ```text
//!     the given drawing -> mend   -.
//!     embed, shape      -> refine -+-> fit
//!     anneal            -> refine -'
//! ```

use super::branches;
use super::refine::{mend, refine};
use crate::base::effort::Effort;
use crate::base::error::{ErrorKind, Result};
use crate::base::limits::too_dense;
use crate::base::measure::{FORBIDDEN, Figures};
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::threads::Threads;
use crate::diagram::fit::{fit, no_room_for_tags, settle, snap};
use crate::diagram::layered;
use crate::diagram::model::{Diagram, Layout, Node, Picture, crossings};
use crate::diagram::place::annealed::place;
use crate::diagram::place::shaped::{CROSSINGS_PER_EDGE, shaped};
use crate::diagram::reduce::Given;
use crate::diagram::route::Board;
use crate::drawing::Method;
use crate::graph::Vertex;
use crate::options::Options;

/// A given drawing gives way to one whose measure is less than this share of its own.
const CLEARLY_BETTER: f64 = 0.75;

/// The same for a shape that no polish has touched.
const REGULAR: f64 = 0.97;

/// The steps, for each node and edge, that a placement is worth starting with.
const STEPS_FOR_A_START: u64 = 6_000;

/// Further placements by stress, where none so far had room for its labels.
const RETRIES: u64 = 8;

struct Candidate {
    penalty: f64,
    figures: Figures,
    picture: Picture,
    /// What it was fitted from, if that is on the coarse grid.
    coarse: Option<Layout>,
    method: Method,
}

impl Candidate {
    fn favoured(self, share: f64) -> Self {
        Self { penalty: self.penalty * share, ..self }
    }
}

/// A shape with all its routes.
#[derive(Clone, Copy)]
struct Start<'a> {
    layout: &'a Layout,
    method: Method,
    crossings: usize,
    /// Whether placements by stress compete with it.
    has_rivals: bool,
}

struct Selection<'a> {
    diagram: &'a Diagram,
    /// No crossing is allowed: the embedding is kept, or one without any was found.
    is_planar: bool,
    /// It has too many crossings to be planarized.
    is_dense: bool,
    best: Option<Candidate>,
}

#[derive(Clone)]
pub(super) enum PartPlacer {
    /// Keeps a drawing that the graph brings along, and mends what an edit has broken.
    Given(Given),
    /// Lays the branches of one or two hubs side by side, if the part has nothing else.
    Branches,
    /// Planarizes, and finds the shape with the fewest bends.
    Shaped,
    /// Starts from the sketch, or by stress. It takes any demand but an embedding.
    Annealed,
}

/// The picture of the first placer that makes one. `None` if none keeps the embedding, or labels
/// find no room.
pub(super) fn draw(
    diagram: &Diagram,
    placers: Vec<PartPlacer>,
    options: &Options,
    threads: Threads,
    effort: &Effort,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let (keeps_embedding, mut is_dense) = (diagram.parameters.keeps_embedding, false);
    for placer in placers {
        let mut selection = Selection { diagram, is_planar: keeps_embedding, is_dense, best: None };
        let (effort, is_last_resort) =
            (&mut effort.clone(), matches!(placer, PartPlacer::Annealed));
        match placer {
            PartPlacer::Given(given) => {
                selection.enter_given(given, &mut effort.share(1, 4), progress)?
            }
            PartPlacer::Branches => selection.enter_branches(effort, progress)?,
            PartPlacer::Shaped => selection.enter_shaped(options, threads, effort, progress)?,
            PartPlacer::Annealed => selection.enter_starts(None, threads, effort, progress)?,
        }
        is_dense = selection.is_dense;
        let is_of_use = |best: &Candidate| {
            is_last_resort && !keeps_embedding || diagram.keeps_embedding(&best.picture.layout)
        };
        if let Some(best) = selection.best.filter(is_of_use) {
            let most = diagram.parameters.most_crossings;
            return if best.figures.crossings > most.into() {
                Err(too_dense(most))
            } else {
                Ok(Some((best.picture, best.method)))
            };
        }
    }
    Ok(None)
}

/// The shape knows nothing of the room that a frame takes, of the side that a port has, or of a
/// direction.
fn stress_may_win(diagram: &Diagram, effort: &Effort) -> bool {
    let has_ports = |&node: &Vertex| diagram.star(node).iter().any(|&dart| !diagram.is_free(dart));
    let has_fellows = |node: &Node| {
        node.parent.is_some_and(|frame| diagram.nodes[frame].nest.len() > node.nest.len() + 1)
    };
    // Annealing takes up a node again for each frame around it.
    let nested: usize = diagram.nodes.iter().map(|node| node.nest.len()).sum();
    !diagram.parameters.keeps_embedding
        && (diagram.parameters.direction.is_some()
            || diagram.nodes.iter().any(has_fellows)
            || diagram.graph.vertices().filter(has_ports).count() > 1)
        && (nested as u64 * STEPS_FOR_A_START / 8).max(20_000 * diagram.size() as u64)
            <= effort.left()
}

fn if_it_has_room(fitted: Result<Picture>) -> Result<Option<Picture>> {
    match fitted {
        Err(error) if error == no_room_for_tags() => Ok(None),
        fitted => fitted.map(Some),
    }
}

impl Selection<'_> {
    fn enter_given(
        &mut self,
        mut given: Given,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let diagram = self.diagram;
        let candidate = if given.lacking() == 0 && given.strays.is_empty() {
            let settled = settle(diagram, given.layout.clone(), &mut progress.step(0.0, 0.3));
            let Some(picture) = if_it_has_room(settled)? else { return Ok(()) };
            self.judge(picture, Method::Flow)
        } else {
            let mut share = effort.share(1, 2);
            let layout = mend(
                diagram,
                given.layout,
                &mut given.strays,
                &mut share,
                &mut progress.step(0.0, 0.5),
            )?;
            let Some(layout) = layout else { return Ok(()) };
            let candidate = self.fit(layout, Method::Flow, effort, &mut progress.step(0.5, 1.0))?;
            self.enter(candidate.map(|candidate| Candidate { coarse: None, ..candidate }));
            return Ok(());
        };
        self.is_planar |= candidate.figures.crossings == 0;
        self.enter(Some(candidate.favoured(CLEARLY_BETTER)));
        let progress = &mut progress.step(0.3, 1.0);
        self.enter(self.polished(given.layout, Method::Flow, 0, effort, progress)?);
        Ok(())
    }

    fn enter_branches(&mut self, effort: &Effort, progress: &mut Progress) -> Result<()> {
        if let Some((diagram, flow)) = branches::as_flow(self.diagram) {
            let picture =
                match layered::draw(None, diagram, flow, Threads::ONE, effort.clone(), progress) {
                    Err(error) if error.kind() == ErrorKind::Limit => return Ok(()),
                    picture => picture?,
                };
            // A shape has no crossing either, and a bend for each edge at most.
            let bends: usize = picture.layout.routes.iter().map(|route| route.len() - 2).sum();
            let is_neat =
                |it: &Candidate| it.figures.crossings == 0 && bends <= self.diagram.links.len() + 4;
            self.enter(Some(self.judge(picture, Method::Flow)).filter(is_neat));
        }
        Ok(())
    }

    fn enter_shaped(
        &mut self,
        options: &Options,
        threads: Threads,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let (diagram, has_rivals) = (self.diagram, stress_may_win(self.diagram, effort));
        let mut share = effort.share(1, if has_rivals { 12 } else { 3 });
        let Some((mut layout, method)) =
            shaped(diagram, options, &mut share, &mut progress.step(0.0, 0.4))?
        else {
            self.is_dense = true;
            return Ok(());
        };
        effort.take_back(share);
        if layout.routes.iter().any(Vec::is_empty) {
            let (mut share, progress) = (effort.share(1, 6), &mut progress.step(0.4, 0.5));
            let Some(mended) = mend(diagram, layout, &mut [], &mut share, progress)? else {
                return Ok(());
            };
            effort.take_back(share);
            layout = mended;
        }
        let crossings = crossings(diagram, &layout) as usize;
        self.is_planar |= crossings == 0;
        let mut for_fit = effort.clone().share(1, 3);
        let shape = Some(Start { layout: &layout, method, crossings, has_rivals });
        self.enter_starts(shape, threads, effort, &mut progress.step(0.5, 0.7))?;
        // The shape itself keeps every promise, whatever became of its polish. It is regular too,
        // which polish may have frayed for little.
        let candidate = self.fit(layout, method, &mut for_fit, &mut progress.step(0.7, 1.0))?;
        self.enter(candidate.map(|candidate| candidate.favoured(REGULAR)));
        Ok(())
    }

    /// Several starts, and then more polish for the best. They polish the shape, which comes with
    /// its crossings, or else anneal.
    fn enter_starts(
        &mut self,
        shape: Option<Start>,
        threads: Threads,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let (diagram, spare) = (self.diagram, effort.clone().share(1, 4));
        let mut for_the_best = effort.share(1, 4);
        let steps = effort.left() / diagram.size() as u64;
        let has_rivals = shape.is_none_or(|shape| shape.has_rivals);
        let annealed = usize::from(has_rivals)
            * (steps / crate::diagram::tune("START", 10000) as u64).max(1) as usize;
        let mut count = usize::from(shape.is_some()) + annealed;
        let all_crossings = usize::from(self.is_dense) * CROSSINGS_PER_EDGE * diagram.links.len();
        let more =
            Effort::for_crossings(diagram.size(), shape.map_or(all_crossings, |it| it.crossings));
        let is_crowded = !more.is_spent() && !effort.is_spent();
        if is_crowded {
            effort.take_back(more);
            count = count.min(usize::from(shape.is_some()) + usize::from(has_rivals));
        }
        let start = |index: usize| {
            let is_shape = index == 0 && shape.is_some();
            let parts = if is_shape && (has_rivals || !is_crowded) {
                crate::diagram::tune("SH", 3) as usize
            } else {
                count - index
            };
            (index as u64, effort.share(1, parts), None)
        };
        let mut starts: Vec<_> = (0..count).map(start).collect();
        threads.try_each(&mut starts, &mut progress.step(0.0, 0.8), |start, progress| {
            let (number, share, candidate) = start;
            *candidate = match shape.filter(|_| *number == 0) {
                Some(Start { layout, method, .. }) => {
                    self.polished(layout.clone(), method, *number, share, progress)?
                }
                None => {
                    self.placed(diagram.is_sketched(), Random::new(*number), share, progress)?
                }
            };
            Ok(())
        })?;
        starts.into_iter().for_each(|start| self.enter(start.2));
        for number in
            (1..=RETRIES).filter(|_| shape.is_none() && !diagram.parameters.keeps_embedding)
        {
            if self.best.is_none() {
                let (random, progress) = (Random::new(!number), &mut progress.step(0.8, 0.8));
                self.enter(self.placed(false, random, &mut spare.clone(), progress)?);
            }
        }
        if let Some(Candidate { coarse: Some(layout), method, .. }) =
            self.best.as_ref().filter(|_| has_rivals)
        {
            let progress = &mut progress.step(0.8, 1.0);
            self.enter(self.polished(layout.clone(), *method, 0, &mut for_the_best, progress)?);
        }
        Ok(())
    }

    /// For a layout that has all its routes. `None` if the effort cannot pay for a grid.
    fn polished(
        &self,
        layout: Layout,
        method: Method,
        seed: u64,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Option<Candidate>> {
        let diagram = self.diagram;
        if effort.left() < STEPS_FOR_A_START / 8 * diagram.size() as u64 {
            return Ok(None);
        }
        let mut for_fit = effort.share(1, 3);
        let layout =
            snap(diagram, layout, seed as usize % 2, effort, &mut progress.step(0.0, 0.1))?;
        let (random, polishing) = (&mut Random::new(seed), &mut progress.step(0.1, 0.7));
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
        let mut for_fit = effort.share(1, crate::diagram::tune("FIT", 4) as usize);
        let mut share = effort.share(45, 100);
        let layout = place(diagram, from_sketch, random, &mut share, &mut progress.step(0.0, 0.3))?;
        effort.take_back(share);
        let routing = &mut progress.step(0.3, 0.8);
        let layout = refine(diagram, layout, self.is_planar, random, effort, routing)?;
        let Some(layout) = layout else { return Ok(None) };
        effort.take_back(for_fit.share(1, 1));
        self.fit(layout, Method::Flow, effort, &mut progress.step(0.8, 1.0))
    }

    fn fit(
        &self,
        layout: Layout,
        method: Method,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Option<Candidate>> {
        let picture = if_it_has_room(fit(self.diagram, layout.clone(), effort, progress))?;
        progress.report(1.0)?;
        Ok(picture.map(|picture| Candidate { coarse: Some(layout), ..self.judge(picture, method) }))
    }

    fn judge(&self, picture: Picture, method: Method) -> Candidate {
        let figures = self.diagram.figures(&picture.layout);
        let penalty = self.diagram.parameters.measure().penalty(&figures);
        let mut candidate = Candidate { penalty, figures, picture, coarse: None, method };
        if self.breaks_a_promise(&candidate) {
            candidate.penalty = (candidate.penalty + FORBIDDEN) * FORBIDDEN;
        }
        candidate
    }

    fn breaks_a_promise(&self, candidate: &Candidate) -> bool {
        self.is_planar && candidate.figures.crossings > 0
            || !self.diagram.keeps_embedding(&candidate.picture.layout)
    }

    fn enter(&mut self, candidate: Option<Candidate>) {
        let Some(candidate) = candidate else { return };
        if self.best.as_ref().is_none_or(|best| candidate.penalty < best.penalty) {
            self.best = Some(candidate);
        }
    }
}
