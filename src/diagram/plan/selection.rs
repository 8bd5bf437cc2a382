//! The candidates of one placer, and the best of them by the measure.

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::measure::{FORBIDDEN, Figures};
use crate::base::progress::Progress;
use crate::diagram::fit::{fit, no_room_for_tags};
use crate::diagram::model::{Diagram, Layout, Picture};
use crate::drawing::Method;

pub(super) struct Candidate {
    penalty: f64,
    pub(super) figures: Figures,
    pub(super) picture: Picture,
    /// What it was fitted from, if anything.
    pub(super) coarse: Option<Layout>,
    pub(super) method: Method,
}

impl Candidate {
    pub(super) fn favoured(self, share: f64) -> Self {
        Self { penalty: self.penalty * share, ..self }
    }
}

pub(super) struct Selection<'a> {
    pub(super) diagram: &'a Diagram,
    /// No crossing is allowed: the embedding is kept, or one without any was found.
    pub(super) is_planar: bool,
    /// It has too many crossings to be planarized.
    pub(super) is_dense: bool,
    pub(super) best: Option<Candidate>,
}

pub(super) fn if_it_has_room(fitted: Result<Picture>) -> Result<Option<Picture>> {
    match fitted {
        Err(error) if error == no_room_for_tags() => Ok(None),
        fitted => fitted.map(Some),
    }
}

impl Selection<'_> {
    pub(super) fn fit(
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

    pub(super) fn judge(&self, picture: Picture, method: Method) -> Candidate {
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

    pub(super) fn enter(&mut self, candidate: Option<Candidate>) {
        let Some(candidate) = candidate else { return };
        if self.best.as_ref().is_none_or(|best| candidate.penalty < best.penalty) {
            self.best = Some(candidate);
        }
    }
}
