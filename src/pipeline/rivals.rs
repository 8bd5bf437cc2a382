//! Several layouts of one diagram, made in different ways. The measure picks one.

use super::starts;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::measure::FORBIDDEN;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::compact::{Picture, fit, settle, snap};
use crate::diagram::{Diagram, Layout};
use crate::graph::Vertex;
use crate::graph::demands::Sides;
use crate::options::{Compaction, Options};
use crate::place::{Seed, place};
use crate::polish::Polisher;
use crate::reduce::Given;
use crate::route::{Board, PITCH, Router, route_all};
use crate::shape::Method;
use crate::tune;

struct Contest<'a> {
    diagram: &'a Diagram,
    random: Random,
    is_planar: bool,
    best: Option<(f64, Picture, Method)>,
}

pub(super) fn best(
    diagram: &Diagram,
    given: Option<Given>,
    options: &Options,
    budget: &mut Budget,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let mut contest = Contest {
        diagram,
        random: Random::default(),
        is_planar: diagram.style.keeps_embedding,
        best: None,
    };
    *budget.counter() = (budget.left() as f64 * tune("B", 1.0)) as u64;
    if options.compaction == Compaction::Fast {
        *budget = Budget::default();
    }
    let has_frames = diagram.graph.vertices().any(|block| diagram.is_frame(block));
    let is_sketched = diagram.blocks.iter().any(|block| block.sketched.is_some());
    let is_free = !has_frames
        && !is_sketched
        && diagram.style.direction.is_none()
        && diagram.ends.iter().all(|end| end.sides == Sides::ANY && end.terminal.is_none());
    if let Some(given) = given.filter(|given| given.lacking() == 0 && given.strays.is_empty()) {
        return Ok(Some((settle(diagram, given.layout)?, Method::Flow)));
    }
    let mut has_shaped = false;
    if is_free || diagram.style.keeps_embedding {
        let mut share = budget.share(1, 8);
        if let Some(shaped) = starts::shaped(diagram, options, &mut share, progress)? {
            contest.is_planar |= shaped.is_planar;
            let mut share = budget.share(tune("TS", 50.0) as usize, 100);
            let layout = snap(diagram, shaped.layout, 0, &mut share)?;
            let layout = contest.polish(layout, &mut share, progress)?;
            contest.enter(layout, shaped.method, &mut share, "tsm")?;
            has_shaped = true;
        }
    }
    if diagram.style.keeps_embedding || has_shaped && budget.is_spent() {
        return Ok(contest.best.map(|(_, picture, method)| (picture, method)));
    }
    let starts = tune("STARTS", 1.0) as usize;
    for start in 0..starts {
        let mut share = budget.share(1, starts - start);
        let seed = if is_sketched {
            Seed::Sketch
        } else if tune("LAYERS", 0.0) > start as f64 {
            Seed::Layers
        } else {
            Seed::Stress
        };
        let layout = place(
            diagram,
            seed,
            &mut contest.random,
            &mut share.share(tune("PS", 40.0) as usize, 100),
            progress,
        )?;
        let layout = contest.polish(layout, &mut share, progress)?;
        contest.enter(layout, Method::Flow, &mut share, "placed")?;
    }
    Ok(contest.best.map(|(_, picture, method)| (picture, method)))
}

impl Contest<'_> {
    fn polish(
        &mut self,
        mut layout: Layout,
        whole: &mut Budget,
        progress: &mut Progress,
    ) -> Result<Layout> {
        let diagram = self.diagram;
        let mut budget = whole.share(4, 5);
        let mut nodes: Vec<Vertex> = diagram.graph.vertices().collect();
        let all = budget.left() as f64;
        loop {
            let mut board = Board::new(diagram, layout)?;
            if self.is_planar {
                board.crossing = (PITCH * 100.0) as u32;
            }
            let mut router = Router::new(&board);
            let mut share = budget.share(1, 3);
            route_all(&mut board, &mut router, &mut share, progress)?;
            budget.take_back(share);
            let mut polisher = Polisher::new(&mut board, &mut router, &mut self.random);
            for _ in 0..tune("SWEEPS", 2.0) as usize {
                let heat = tune("PH", 1.0) * (budget.left() as f64 / all - 0.3).max(0.0);
                polisher.sweep(&mut nodes, heat, &mut budget, progress)?;
            }
            budget.spend(1000);
            if budget.is_spent() {
                return Ok(board.finish());
            }
            layout = snap(diagram, board.layout, self.random.below(2), &mut budget)?;
        }
    }

    fn enter(
        &mut self,
        layout: Layout,
        method: Method,
        budget: &mut Budget,
        name: &str,
    ) -> Result<()> {
        let diagram = self.diagram;
        let jogless: usize = layout.routes.iter().map(|r| r.len() - 2).sum();
        let picture = fit(diagram, layout, 0, &mut Budget::for_size(diagram.size()))?;
        let _ = budget;
        let figures = diagram.figures(&picture.layout);
        let is_broken =
            self.is_planar && figures.crossings > 0 || !diagram.keeps_embedding(&picture.layout);
        let badness =
            diagram.style.measure().badness(&figures) + if is_broken { FORBIDDEN } else { 0.0 };
        if tune("V", 0.0) > 0.0 {
            eprintln!("{name} {badness:.0} {figures:?} before {jogless}");
        }
        if self.best.as_ref().is_none_or(|best| badness < best.0) {
            self.best = Some((badness, picture, method));
        }
        Ok(())
    }
}
