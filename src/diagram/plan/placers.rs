//! The placers for a part that is no flow. Only the results of one placer compete with one
//! another.
//!
//! ```text
//!     the given drawing -> mend ----------.
//!     embed, shape -> mend -> refine -----+-> fit
//!     anneal ---------------> refine -----'
//! ```

use super::branches;
use super::refine::mend;
use super::selection::{Candidate, Selection, if_it_has_room};
use super::starts::{ShapedStart, stress_may_win};
use crate::base::effort::Effort;
use crate::base::error::{ErrorKind, Result};
use crate::base::limits::too_dense;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::diagram::fit::settle;
use crate::diagram::layered;
use crate::diagram::model::{Diagram, Picture, crossings};
use crate::diagram::place::shaped::shaped;
use crate::diagram::reduce::Given;
use crate::drawing::Method;
use crate::options::Options;

/// A given drawing gives way to one whose measure is less than this share of its own.
const CLEARLY_BETTER: f64 = 0.75;

/// The same for a shape that no polish has touched.
const REGULAR: f64 = 0.97;

#[derive(Clone)]
pub(super) enum PartPlacer {
    /// Keeps a drawing that the graph brings along, and mends what an edit has broken.
    Given(Given),
    /// Lays the branches of one or two hubs side by side, if the part has nothing else.
    Branches,
    /// Planarizes, and finds the shape with the fewest bends. In a small diagram with frames or
    /// ports, annealing tries to beat it.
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
    let last = placers.len() - 1;
    for (turn, placer) in placers.into_iter().enumerate() {
        let mut selection = Selection { diagram, is_planar: keeps_embedding, is_dense, best: None };
        let (effort, is_last_resort) = (&mut effort.clone(), turn == last);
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
            self.enter(candidate);
            return Ok(());
        };
        self.is_planar |= candidate.figures.crossings == 0;
        self.enter(Some(candidate.favoured(CLEARLY_BETTER)));
        let progress = &mut progress.step(0.3, 1.0);
        self.enter(self.polished(&given.layout, Method::Flow, effort, progress)?);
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
        let mut share = effort.share(1, if has_rivals { 12 } else { 5 });
        // Polish gains little from more, unless there are things whose room the shape does not know.
        let effort =
            &mut effort.share(1, if has_rivals || !diagram.captions.is_empty() { 1 } else { 3 });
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
        let shape = Some(ShapedStart { layout: &layout, method, crossings, has_rivals });
        self.enter_starts(shape, threads, effort, &mut progress.step(0.5, 0.7))?;
        // The shape itself keeps every promise, whatever became of its polish. It is regular too,
        // which polish may have frayed for little.
        let candidate = self.fit(layout, method, &mut for_fit, &mut progress.step(0.7, 1.0))?;
        self.enter(candidate.map(|candidate| candidate.favoured(REGULAR)));
        Ok(())
    }
}
