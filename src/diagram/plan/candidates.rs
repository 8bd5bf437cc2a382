//! Several layouts of one diagram, made in different ways. The measure picks one.
//!
//! ```text
//!     the given drawing   -> mend   -.
//!     embed, shape        -> refine -+-> fit -> the best -> refine -> fit
//!     place, in some ways -> refine -'
//! ```

use super::refine::{mend, refine, route};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::limits::too_dense;
use crate::base::measure::{FORBIDDEN, Figures};
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::threads::Threads;
use crate::diagram::fit::{fit, no_room_for_tags, settle, snap};
use crate::diagram::model::{Diagram, Layout, Picture};
use crate::diagram::place::annealed::{Seed, has_hubs, place};
use crate::diagram::place::shaped::{CROSSINGS_PER_EDGE, shaped};
use crate::diagram::reduce::Given;
use crate::diagram::route::Board;
use crate::drawing::Method;
use crate::graph::demands::Sides;
use crate::options::{Compaction, Options};

/// A given drawing gives way to one whose measure is less than this share of its own.
const CLEARLY_BETTER: f64 = 0.75;

/// The same for a shape that no polish has touched.
const REGULAR: f64 = 0.97;

/// The steps, for each node and edge, that a placement is worth starting with.
const STEPS_FOR_A_START: u64 = 6_000;

/// With one flaw for so many edges, placements get all of the effort that is left.
const EDGES_PER_FLAW: usize = 2;

/// Further placements, where none so far had room for its labels.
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

struct Selection<'a> {
    diagram: &'a Diagram,
    /// No crossing is allowed: the embedding is kept, or one without any was found.
    is_planar: bool,
    /// It has too many crossings to be planarized.
    is_dense: bool,
    best: Option<Candidate>,
}

/// `None` if a kept embedding contradicts the ports or the direction, or labels find no room.
pub(super) fn best(
    diagram: &Diagram,
    given: Option<Given>,
    options: &Options,
    threads: Threads,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let mut selection = Selection {
        diagram,
        is_planar: diagram.parameters.keeps_embedding,
        is_dense: false,
        best: None,
    };
    let (mut done, spare) = (0.0, effort.clone().share(1, 4));
    // What an earlier candidate leaves to be done better, counted in edges.
    let mut flaws = diagram.links.len();
    if let Some(given) = given {
        let lacking = given.lacking();
        done = 0.5;
        selection.enter_given(given, &mut effort.share(1, 4), &mut progress.step(0.0, done))?;
        // One that is of no use is still a sketch.
        selection.best.take_if(|candidate| !keeps_demands(diagram, candidate));
        selection.is_planar &= selection.best.is_some() || diagram.parameters.keeps_embedding;
        flaws =
            selection.best.as_ref().map_or(flaws, |_| EDGES_PER_FLAW * lacking.saturating_sub(1));
    }
    if selection.best.is_none()
        && (diagram.parameters.keeps_embedding || has_no_say_in_places(diagram))
    {
        let (mut share, start) = (effort.share(1, 5), std::mem::replace(&mut done, 0.6));
        selection.enter_shaped(options, &mut share, &mut progress.step(start, done))?;
        if let Some(candidate) = selection.best.as_ref().filter(|_| !diagram.is_sketched()) {
            flaws = EDGES_PER_FLAW * selection.flaws(candidate);
        }
    }
    if selection.best.is_none() || diagram.is_sketched() || !diagram.parameters.keeps_embedding {
        selection.enter_placed(flaws, threads, effort, &mut progress.step(done, 1.0))?;
    }
    for number in (1..=RETRIES).filter(|_| !diagram.parameters.keeps_embedding) {
        if selection.best.is_none() {
            let (random, progress) = (Random::new(!number), &mut progress.step(1.0, 1.0));
            selection.enter(selection.placed(
                Seed::Stress,
                random,
                &mut spare.clone(),
                progress,
            )?);
        }
    }
    let most = diagram.parameters.most_crossings;
    if selection.best.as_ref().is_some_and(|candidate| candidate.figures.crossings > most.into()) {
        return Err(too_dense(most));
    }
    let is_kept = |candidate: &Candidate| {
        !diagram.parameters.keeps_embedding || keeps_demands(diagram, candidate)
    };
    Ok(selection.best.filter(is_kept).map(|candidate| (candidate.picture, candidate.method)))
}

fn if_it_has_room(fitted: Result<Picture>) -> Result<Option<Picture>> {
    match fitted {
        Err(error) if error == no_room_for_tags() => Ok(None),
        fitted => fitted.map(Some),
    }
}

fn keeps_demands(diagram: &Diagram, candidate: &Candidate) -> bool {
    diagram.keeps_embedding(&candidate.picture.layout)
}

/// Whether any embedding will do, and any way up.
fn has_no_say_in_places(diagram: &Diagram) -> bool {
    !diagram.has_frames()
        && !diagram.is_sketched()
        && diagram.parameters.direction.is_none()
        && diagram.ends.iter().all(|end| end.sides == Sides::ANY && end.terminal.is_none())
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
        self.enter_refined(given.layout, Method::Flow, effort, &mut progress.step(0.3, 1.0))
    }

    fn enter_shaped(
        &mut self,
        options: &Options,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let mut share = effort.share(1, 4);
        let Some(start) = shaped(self.diagram, options, &mut share, &mut progress.step(0.0, 0.5))?
        else {
            self.is_dense = !self.diagram.parameters.keeps_embedding;
            return Ok(());
        };
        effort.take_back(share);
        self.is_planar |= start.crossings == 0;
        if options.compaction == Compaction::Tight {
            effort.take_back(Effort::for_crossings(self.diagram.size(), start.crossings));
        }
        let (layout, mut for_fit) = (start.layout.clone(), effort.clone().share(1, 3));
        self.enter_refined(layout, start.method, effort, &mut progress.step(0.5, 0.7))?;
        // The shape itself keeps every promise, whatever became of its polish. One without a flaw
        // is regular too, which polish may have frayed for nothing.
        let is_flawless = start.crossings == 0 && start.layout.routes.iter().all(|r| r.len() == 2);
        if is_flawless
            || self.best.as_ref().is_none_or(|candidate| self.breaks_a_promise(candidate))
        {
            effort.take_back(for_fit.share(1, 1));
            let candidate =
                self.fit(start.layout, start.method, effort, &mut progress.step(0.7, 1.0))?;
            self.enter(
                candidate
                    .map(|candidate| Candidate { coarse: None, ..candidate.favoured(REGULAR) }),
            );
        }
        Ok(())
    }

    /// For a layout that has all its routes. Does nothing if the effort cannot pay for a grid.
    fn enter_refined(
        &mut self,
        layout: Layout,
        method: Method,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let diagram = self.diagram;
        if effort.left() < STEPS_FOR_A_START / 8 * diagram.size() as u64 {
            return Ok(());
        }
        let mut for_fit = effort.share(1, 3);
        let layout = snap(diagram, layout, 0, effort, &mut progress.step(0.0, 0.1))?;
        let layout = match Board::effort(&layout) < effort.left() {
            true => refine(
                diagram,
                layout,
                self.is_planar,
                &mut Random::default(),
                effort,
                &mut progress.step(0.1, 0.7),
            )?,
            false => Some(layout),
        };
        let Some(layout) = layout else { return Ok(()) };
        effort.take_back(for_fit.share(1, 1));
        let candidate = self.fit(layout, method, effort, &mut progress.step(0.7, 1.0))?;
        self.enter(candidate);
        Ok(())
    }

    /// Placements from several seeds, and then more polish for the best so far.
    fn enter_placed(
        &mut self,
        flaws: usize,
        threads: Threads,
        whole: &mut Effort,
        progress: &mut Progress,
    ) -> Result<()> {
        let diagram = self.diagram;
        let least = STEPS_FOR_A_START * diagram.size() as u64;
        let mut seeds = Vec::new();
        // Rows cost little, and are what a hub or parallel branches are best drawn in.
        if has_hubs(diagram) && has_no_say_in_places(diagram) && whole.left() > least {
            seeds.push((Seed::Hubs, whole.share(1, 3)));
        }
        let mut effort = whole.share(flaws.max(1), diagram.links.len());
        let mut for_the_best = effort.share(1, 4);
        let mut count = (effort.left() / least).max(self.best.is_none().into()) as usize;
        if self.is_dense && !effort.is_spent() {
            effort.take_back(Effort::for_crossings(
                diagram.size(),
                CROSSINGS_PER_EDGE * diagram.links.len(),
            ));
            count = 1;
        }
        let seed = if diagram.is_sketched() { Seed::Sketch } else { Seed::Stress };
        seeds.extend((0..count).map(|index| (seed, effort.share(1, count - index))));
        let mut starts: Vec<_> = (0..).zip(seeds).map(|start| (start, None)).collect();
        threads.try_each(&mut starts, &mut progress.step(0.0, 0.8), |start, progress| {
            let ((number, (seed, share)), candidate) = start;
            *candidate = self.placed(*seed, Random::new(*number), share, progress)?;
            Ok(())
        })?;
        starts.into_iter().for_each(|start| self.enter(start.1));
        if let Some(Candidate { coarse: Some(layout), method, .. }) = &self.best {
            let progress = &mut progress.step(0.8, 1.0);
            self.enter_refined(layout.clone(), *method, &mut for_the_best, progress)?;
        }
        Ok(())
    }

    fn placed(
        &self,
        seed: Seed,
        mut random: Random,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Option<Candidate>> {
        let (diagram, random) = (self.diagram, &mut random);
        let mut for_fit = effort.share(1, 6);
        let mut share = effort.share(45, 100);
        let layout = place(diagram, seed, random, &mut share, &mut progress.step(0.0, 0.3))?;
        effort.take_back(share);
        let routing = &mut progress.step(0.3, 0.8);
        let layout = match seed {
            Seed::Hubs => route(diagram, layout, effort, routing)?,
            _ => refine(diagram, layout, self.is_planar, random, effort, routing)?,
        };
        let Some(layout) = layout else { return Ok(None) };
        effort.take_back(for_fit.share(1, 1));
        let candidate = self.fit(layout, Method::Flow, effort, &mut progress.step(0.8, 1.0))?;
        let favour = if seed == Seed::Hubs { CLEARLY_BETTER } else { 1.0 };
        Ok(candidate.map(|candidate| candidate.favoured(favour)))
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

    /// Its crossings, and what its bends cost beyond the usual.
    fn flaws(&self, candidate: &Candidate) -> usize {
        let bends = candidate.picture.layout.routes.iter().map(|route| route.len() - 2).sum();
        (candidate.figures.crossings as usize)
            + (candidate.figures.bends as usize).saturating_sub(bends)
    }

    fn enter(&mut self, candidate: Option<Candidate>) {
        let Some(candidate) = candidate else { return };
        if self.best.as_ref().is_none_or(|best| candidate.penalty < best.penalty) {
            self.best = Some(candidate);
        }
    }
}
