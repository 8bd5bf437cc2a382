//! The stages on the coarse grid: route, and polish. Each gives `None` if an edge finds no route.

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::diagram::fit::snap;
use crate::diagram::model::{Diagram, Layout};
use crate::diagram::polish::Polisher;
use crate::diagram::route::{Board, Router, route_all, spread_lines};
use crate::graph::Vertex;

/// The sweeps between two compactions, each of which closes the holes that moves have left.
const SWEEPS: usize = 2;

/// Moves may lose up to so many pitches at first, and nothing in the last part of the effort.
const TEMPERATURE: f64 = 0.7;
const COLD_PART: f64 = 0.3;

/// Routes what has no route, and then polishes until the effort is spent or nothing gains.
pub(super) fn refine(
    diagram: &Diagram,
    mut layout: Layout,
    is_planar: bool,
    random: &mut Random,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<Layout>> {
    let mut nodes: Vec<Vertex> = diagram.graph.vertices().collect();
    let all = effort.left().max(1) as f64;
    let done = |effort: &Effort| 1.0 - effort.left() as f64 / all;
    let is_routed = layout.routes.iter().all(|route| !route.is_empty());
    let mut start = if is_routed { 0.0 } else { 0.5 };
    loop {
        let Some((mut board, mut router)) = routed(
            Board::new(diagram, layout, is_planar, false),
            effort,
            &mut progress.step(0.0, start),
        )?
        else {
            return Ok(None);
        };
        let mut polisher = Polisher::new(&mut board, &mut router, random);
        let mut changes = 0;
        for _ in 0..SWEEPS {
            let temperature = TEMPERATURE * (1.0 - done(effort) / (1.0 - COLD_PART)).max(0.0);
            changes += polisher.sweep(&mut nodes, temperature, effort, &mut |effort| {
                progress.report(start + (1.0 - start) * done(effort))
            })?;
        }
        if changes == 0 || effort.left() < 4 * Board::effort(&board.layout) {
            return Ok(board.finish());
        }
        start = start.min(done(effort));
        let progress = &mut progress.step(start, start);
        layout = snap(diagram, board.layout, random.below(2), effort, progress)?;
    }
}

/// Fits the strays and the edges without a route into a layout, and leaves the rest as it lies.
pub(super) fn mend(
    diagram: &Diagram,
    layout: Layout,
    strays: &mut [Vertex],
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<Layout>> {
    let mut layout =
        snap(diagram, layout, 0, &mut effort.share(1, 4), &mut progress.step(0.0, 0.3))?;
    let progress = &mut progress.step(0.3, 1.0);
    if !strays.is_empty() {
        spread_lines(&mut layout);
    }
    let Some((mut board, mut router)) =
        routed(Board::new(diagram, layout, false, strays.is_empty()), effort, progress)?
    else {
        return Ok(None);
    };
    let mut random = Random::default();
    let mut polisher = Polisher::new(&mut board, &mut router, &mut random);
    while polisher.fetch(strays, effort) > 0 && !effort.is_spent() {}
    Ok(board.finish())
}

fn routed<'a>(
    mut board: Board<'a>,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<(Board<'a>, Router)>> {
    let (mut router, mut share) = (Router::new(&board), effort.share(1, 2));
    let is_routed = route_all(&mut board, &mut router, &mut share, progress)?;
    effort.take_back(share);
    effort.spend(board.take_steps());
    Ok(is_routed.then_some((board, router)))
}
