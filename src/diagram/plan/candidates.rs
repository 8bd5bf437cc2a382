//! Several layouts of one diagram, made in different ways. The measure picks one.
//!
//! ```text
//!     the given drawing   -> mend   -.
//!     embed, shape        -> refine -+-> fit -> the best -> refine -> fit
//!     place, in some ways -> refine -'
//! ```

use super::refine::{mend, refine, route};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::limits::too_dense;
use crate::base::measure::{FORBIDDEN, Figures};
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::threads::Threads;
use crate::diagram::fit::{Picture, fit, no_room_for_tags, settle, snap};
use crate::diagram::model::{Diagram, Layout};
use crate::diagram::place::annealed::{Seed, has_poles, place};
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

/// The steps, for each block and edge, that a placement is worth starting with.
const STEPS_FOR_A_START: u64 = 6_000;

/// With one flaw for so many edges, placements get all of the budget that is left.
const EDGES_PER_FLAW: usize = 2;

/// Further placements, where none so far had room for its labels.
const RETRIES: u64 = 8;

struct Rival {
    badness: f64,
    figures: Figures,
    picture: Picture,
    /// What it was fitted from, if that is on the coarse grid.
    coarse: Option<Layout>,
    method: Method,
}

impl Rival {
    fn favoured(self, share: f64) -> Self {
        Self { badness: self.badness * share, ..self }
    }
}

struct Contest<'a> {
    diagram: &'a Diagram,
    /// No crossing is allowed: the embedding is kept, or one without any was found.
    is_planar: bool,
    /// It has too many crossings to be planarized.
    is_dense: bool,
    best: Option<Rival>,
}

/// `None` if a kept embedding contradicts the ports or the direction, or labels find no room.
pub(super) fn best(
    diagram: &Diagram,
    given: Option<Given>,
    options: &Options,
    threads: Threads,
    budget: &mut Budget,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let mut contest =
        Contest { diagram, is_planar: diagram.style.keeps_embedding, is_dense: false, best: None };
    let (mut done, mut spare) = (0.0, budget.clone().share(1, 4));
    // What an earlier rival leaves to be done better, counted in edges.
    let mut flaws = diagram.links.len();
    if let Some(given) = given {
        let lacking = given.lacking();
        done = 0.5;
        contest.enter_given(given, &mut budget.share(1, 4), &mut progress.step(0.0, done))?;
        // One that is of no use is still a sketch.
        contest.best.take_if(|rival| !keeps_demands(diagram, rival));
        contest.is_planar &= contest.best.is_some() || diagram.style.keeps_embedding;
        flaws = contest.best.as_ref().map_or(flaws, |_| EDGES_PER_FLAW * lacking.saturating_sub(1));
    }
    if contest.best.is_none() && (diagram.style.keeps_embedding || has_no_say_in_places(diagram)) {
        let (mut share, start) = (budget.share(1, 5), std::mem::replace(&mut done, 0.6));
        contest.enter_shaped(options, &mut share, &mut progress.step(start, done))?;
        if let Some(rival) = contest.best.as_ref().filter(|_| !diagram.is_sketched()) {
            flaws = EDGES_PER_FLAW * contest.flaws(rival);
        }
    }
    if contest.best.is_none() || diagram.is_sketched() || !diagram.style.keeps_embedding {
        contest.enter_placed(flaws, threads, budget, &mut progress.step(done, 1.0))?;
    }
    for number in (1..=RETRIES).filter(|_| !diagram.style.keeps_embedding) {
        if contest.best.is_none() {
            let (random, progress) = (Random::new(!number), &mut progress.step(1.0, 1.0));
            contest.enter(contest.placed(Seed::Stress, random, &mut spare.clone(), progress)?);
        }
    }
    let runs_backward = |rival: &Rival| diagram.runs_backward(&rival.picture.layout);
    // Slabs as deep as a frame would cost far more than a backward edge does.
    let may_take_slabs = !diagram.style.keeps_embedding && !diagram.has_frames();
    if may_take_slabs && contest.best.as_ref().is_some_and(runs_backward) {
        let strict = Contest { diagram: &diagram.with_ends_in_course(), best: None, ..contest };
        let progress = &mut progress.step(1.0, 1.0);
        let rival = strict.placed(Seed::Slabs, Random::default(), &mut spare, progress)?;
        contest.enter(rival);
    }
    let most = diagram.style.most_crossings;
    if contest.best.as_ref().is_some_and(|rival| rival.figures.crossings > most.into()) {
        return Err(too_dense(most));
    }
    let is_kept = |rival: &Rival| !diagram.style.keeps_embedding || keeps_demands(diagram, rival);
    Ok(contest.best.filter(is_kept).map(|rival| (rival.picture, rival.method)))
}

fn if_it_has_room(fitted: Result<Picture>) -> Result<Option<Picture>> {
    match fitted {
        Err(error) if error == no_room_for_tags() => Ok(None),
        fitted => fitted.map(Some),
    }
}

fn keeps_demands(diagram: &Diagram, rival: &Rival) -> bool {
    diagram.keeps_embedding(&rival.picture.layout) && !diagram.runs_backward(&rival.picture.layout)
}

/// Whether any embedding will do, and any way up.
fn has_no_say_in_places(diagram: &Diagram) -> bool {
    !diagram.has_frames()
        && !diagram.is_sketched()
        && diagram.style.direction.is_none()
        && diagram.ends.iter().all(|end| end.sides == Sides::ANY && end.terminal.is_none())
}

impl Contest<'_> {
    fn enter_given(
        &mut self,
        mut given: Given,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<()> {
        let diagram = self.diagram;
        let rival = if given.lacking() == 0 && given.strays.is_empty() {
            let settled = settle(diagram, given.layout.clone(), &mut progress.step(0.0, 0.3));
            let Some(picture) = if_it_has_room(settled)? else { return Ok(()) };
            self.judge(picture, Method::Flow)
        } else {
            let mut share = budget.share(1, 2);
            let layout = mend(
                diagram,
                given.layout,
                &mut given.strays,
                &mut share,
                &mut progress.step(0.0, 0.5),
            )?;
            let Some(layout) = layout else { return Ok(()) };
            let rival = self.fit(layout, Method::Flow, budget, &mut progress.step(0.5, 1.0))?;
            self.enter(rival.map(|rival| Rival { coarse: None, ..rival }));
            return Ok(());
        };
        self.is_planar |= rival.figures.crossings == 0;
        self.enter(Some(rival.favoured(CLEARLY_BETTER)));
        self.enter_refined(given.layout, Method::Flow, budget, &mut progress.step(0.3, 1.0))
    }

    fn enter_shaped(
        &mut self,
        options: &Options,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<()> {
        let mut share = budget.share(1, 4);
        let Some(start) = shaped(self.diagram, options, &mut share, &mut progress.step(0.0, 0.5))?
        else {
            self.is_dense = !self.diagram.style.keeps_embedding;
            return Ok(());
        };
        budget.take_back(share);
        self.is_planar |= start.crossings == 0;
        if options.compaction == Compaction::Tight {
            budget.take_back(Budget::for_crossings(self.diagram.size(), start.crossings));
        }
        let (layout, mut for_fit) = (start.layout.clone(), budget.clone().share(1, 3));
        self.enter_refined(layout, start.method, budget, &mut progress.step(0.5, 0.7))?;
        // The shape itself keeps every promise, whatever became of its polish. One without a flaw
        // is regular too, which polish may have frayed for nothing.
        let is_flawless = start.crossings == 0 && start.layout.routes.iter().all(|r| r.len() == 2);
        if is_flawless || self.best.as_ref().is_none_or(|rival| self.breaks_a_promise(rival)) {
            budget.take_back(for_fit.share(1, 1));
            let rival =
                self.fit(start.layout, start.method, budget, &mut progress.step(0.7, 1.0))?;
            self.enter(rival.map(|rival| Rival { coarse: None, ..rival.favoured(REGULAR) }));
        }
        Ok(())
    }

    /// For a layout that has all its routes. Does nothing if the budget cannot pay for a grid.
    fn enter_refined(
        &mut self,
        layout: Layout,
        method: Method,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<()> {
        let diagram = self.diagram;
        if budget.left() < STEPS_FOR_A_START / 8 * diagram.size() as u64 {
            return Ok(());
        }
        let mut for_fit = budget.share(1, 3);
        let layout = snap(diagram, layout, 0, budget, &mut progress.step(0.0, 0.1))?;
        let layout = match Board::effort(&layout) < budget.left() {
            true => refine(
                diagram,
                layout,
                self.is_planar,
                &mut Random::default(),
                budget,
                &mut progress.step(0.1, 0.7),
            )?,
            false => Some(layout),
        };
        let Some(layout) = layout else { return Ok(()) };
        budget.take_back(for_fit.share(1, 1));
        let rival = self.fit(layout, method, budget, &mut progress.step(0.7, 1.0))?;
        self.enter(rival);
        Ok(())
    }

    /// Placements from several seeds, and then more polish for the best so far.
    fn enter_placed(
        &mut self,
        flaws: usize,
        threads: Threads,
        whole: &mut Budget,
        progress: &mut Progress,
    ) -> Result<()> {
        let diagram = self.diagram;
        let least = STEPS_FOR_A_START * diagram.size() as u64;
        let mut seeds = Vec::new();
        // Rows cost little, and are what a hub or parallel branches are best drawn in.
        if has_poles(diagram) && has_no_say_in_places(diagram) && whole.left() > least {
            seeds.push((Seed::Layers, whole.share(1, 3)));
        }
        let mut budget = whole.share(flaws.max(1), diagram.links.len());
        let mut for_the_best = budget.share(1, 4);
        let mut count = (budget.left() / least).max(self.best.is_none().into()) as usize;
        if self.is_dense && !budget.is_spent() {
            budget.take_back(Budget::for_crossings(
                diagram.size(),
                CROSSINGS_PER_EDGE * diagram.links.len(),
            ));
            count = 1;
        }
        let seed = if diagram.is_sketched() { Seed::Sketch } else { Seed::Stress };
        seeds.extend((0..count).map(|index| (seed, budget.share(1, count - index))));
        let mut starts: Vec<_> = (0..).zip(seeds).map(|start| (start, None)).collect();
        threads.try_each(&mut starts, &mut progress.step(0.0, 0.8), |start, progress| {
            let ((number, (seed, share)), rival) = start;
            *rival = self.placed(*seed, Random::new(*number), share, progress)?;
            Ok(())
        })?;
        starts.into_iter().for_each(|start| self.enter(start.1));
        if let Some(Rival { coarse: Some(layout), method, .. }) = &self.best {
            let progress = &mut progress.step(0.8, 1.0);
            self.enter_refined(layout.clone(), *method, &mut for_the_best, progress)?;
        }
        Ok(())
    }

    fn placed(
        &self,
        seed: Seed,
        mut random: Random,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<Option<Rival>> {
        let (diagram, random) = (self.diagram, &mut random);
        let mut for_fit = budget.share(1, 6);
        let mut share = budget.share(45, 100);
        let layout = place(diagram, seed, random, &mut share, &mut progress.step(0.0, 0.3))?;
        budget.take_back(share);
        let routing = &mut progress.step(0.3, 0.8);
        let layout = match seed {
            Seed::Layers => route(diagram, layout, budget, routing)?,
            _ => refine(diagram, layout, self.is_planar, random, budget, routing)?,
        };
        let Some(layout) = layout else { return Ok(None) };
        budget.take_back(for_fit.share(1, 1));
        let rival = self.fit(layout, Method::Flow, budget, &mut progress.step(0.8, 1.0))?;
        let favour = if seed == Seed::Layers { CLEARLY_BETTER } else { 1.0 };
        Ok(rival.map(|rival| rival.favoured(favour)))
    }

    fn fit(
        &self,
        layout: Layout,
        method: Method,
        budget: &mut Budget,
        progress: &mut Progress,
    ) -> Result<Option<Rival>> {
        let picture = if_it_has_room(fit(self.diagram, layout.clone(), budget, progress))?;
        progress.report(1.0)?;
        Ok(picture.map(|picture| Rival { coarse: Some(layout), ..self.judge(picture, method) }))
    }

    fn judge(&self, picture: Picture, method: Method) -> Rival {
        let figures = self.diagram.figures(&picture.layout);
        let badness = self.diagram.style.measure().badness(&figures);
        let mut rival = Rival { badness, figures, picture, coarse: None, method };
        if self.breaks_a_promise(&rival) {
            rival.badness = (rival.badness + FORBIDDEN) * FORBIDDEN;
        }
        rival
    }

    fn breaks_a_promise(&self, rival: &Rival) -> bool {
        self.is_planar && rival.figures.crossings > 0
            || !self.diagram.keeps_embedding(&rival.picture.layout)
    }

    /// Its crossings, and what its bends cost beyond the usual.
    fn flaws(&self, rival: &Rival) -> usize {
        let bends = rival.picture.layout.routes.iter().map(|route| route.len() - 2).sum();
        (rival.figures.crossings as usize) + (rival.figures.bends as usize).saturating_sub(bends)
    }

    fn enter(&mut self, rival: Option<Rival>) {
        let Some(rival) = rival else { return };
        if self.best.as_ref().is_none_or(|best| rival.badness < best.badness) {
            self.best = Some(rival);
        }
    }
}
