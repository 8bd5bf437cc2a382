//! The stages on the coarse grid: route, and polish. Each gives `None` if an edge finds no route.

use crate::base::budget::Budget;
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

/// Moves may lose up to so many pitches at first, and nothing in the last part of the budget.
const HEAT: f64 = 0.7;
const COLD_PART: f64 = 0.3;

/// Routes what has no route, and then polishes until the budget is spent or nothing gains.
pub(super) fn refine(
    diagram: &Diagram,
    mut layout: Layout,
    is_planar: bool,
    random: &mut Random,
    budget: &mut Budget,
    progress: &mut Progress,
) -> Result<Option<Layout>> {
    let mut nodes: Vec<Vertex> = diagram.graph.vertices().collect();
    let all = budget.left().max(1) as f64;
    let done = |budget: &Budget| 1.0 - budget.left() as f64 / all;
    let is_routed = layout.routes.iter().all(|route| !route.is_empty());
    let mut start = if is_routed { 0.0 } else { 0.5 };
    loop {
        let Some((mut board, mut router)) =
            routed(diagram, layout, is_planar, budget, &mut progress.step(0.0, start))?
        else {
            return Ok(None);
        };
        let mut polisher = Polisher::new(&mut board, &mut router, random);
        let mut changes = 0;
        for _ in 0..SWEEPS {
            let heat = HEAT * (1.0 - done(budget) / (1.0 - COLD_PART)).max(0.0);
            changes += polisher.sweep(&mut nodes, heat, budget, &mut |budget| {
                progress.report(start + (1.0 - start) * done(budget))
            })?;
        }
        if changes == 0 || budget.left() < 4 * Board::effort(&board.layout) {
            return Ok(board.finish());
        }
        start = start.min(done(budget));
        let progress = &mut progress.step(start, start);
        layout = snap(diagram, board.layout, random.below(2), budget, progress)?;
    }
}

/// Routes what has no route, and moves no node.
pub(super) fn route(
    diagram: &Diagram,
    layout: Layout,
    budget: &mut Budget,
    progress: &mut Progress,
) -> Result<Option<Layout>> {
    let mut board = Board::new(diagram, layout, false)?;
    let mut router = Router::new(&board);
    let is_routed = route_all(&mut board, &mut router, budget, progress)?;
    Ok(is_routed.then(|| board.finish()).flatten())
}

/// Fits the strays and the edges without a route into a layout, and leaves the rest as it lies.
pub(super) fn mend(
    diagram: &Diagram,
    layout: Layout,
    strays: &mut [Vertex],
    budget: &mut Budget,
    progress: &mut Progress,
) -> Result<Option<Layout>> {
    let mut layout =
        snap(diagram, layout, 0, &mut budget.share(1, 4), &mut progress.step(0.0, 0.3))?;
    let progress = &mut progress.step(0.3, 1.0);
    if !strays.is_empty() {
        spread_lines(&mut layout);
    }
    let Some((mut board, mut router)) = routed(diagram, layout, false, budget, progress)? else {
        return Ok(None);
    };
    let mut random = Random::default();
    let mut polisher = Polisher::new(&mut board, &mut router, &mut random);
    while polisher.fetch(strays, budget) > 0 && !budget.is_spent() {}
    Ok(board.finish())
}

fn routed<'a>(
    diagram: &'a Diagram,
    layout: Layout,
    is_planar: bool,
    budget: &mut Budget,
    progress: &mut Progress,
) -> Result<Option<(Board<'a>, Router)>> {
    let mut board = Board::new(diagram, layout, is_planar)?;
    let (mut router, mut share) = (Router::new(&board), budget.share(1, 2));
    let is_routed = route_all(&mut board, &mut router, &mut share, progress)?;
    budget.take_back(share);
    budget.spend(board.take_steps());
    Ok(is_routed.then_some((board, router)))
}
