//! The entry points: each runs the stages in order.

use std::ops::ControlFlow;

use crate::{Drawing, Explanation, Graph, Options, Result, Shape};

/// Draws a graph.
pub fn draw(graph: &Graph, options: &Options) -> Result<Drawing> {
    draw_with_progress(graph, options, |_| ControlFlow::Continue(()))
}

/// Draws a graph, and calls `progress` now and then on this thread with the fraction that is done.
/// The fraction never falls and ends at 1. `Break` cancels the call.
pub fn draw_with_progress(
    _graph: &Graph,
    _options: &Options,
    _progress: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Drawing> {
    todo!()
}

/// The angles and bends of a bend-minimum drawing of points. Sizes are ignored, and a graph that
/// needs a crossing or has a degree above 4 is refused.
pub fn shape(_graph: &Graph, _options: &Options) -> Result<Shape> {
    todo!()
}

/// The number of bends of [`shape`], found without choosing angles. 0 means rectilinear.
pub fn count_bends(_graph: &Graph, _options: &Options) -> Result<u64> {
    todo!()
}

/// The reasons for the bends of [`shape`].
pub fn explain(_graph: &Graph, _options: &Options) -> Result<Explanation> {
    todo!()
}
