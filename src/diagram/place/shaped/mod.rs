//! The layout that the stages for points give a diagram: embed, shape, compact.
//!
//! An edge that cannot keep a demand in that shape gets no route here, and the rest stay as they are.

mod embed;
mod fan_shape;
mod fans;
mod islands;
mod layout;
mod ports;
mod shaper;
mod trees;
mod trunks;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::diagram::model::{Diagram, Layout, span};
use crate::drawing::Method;
use crate::exact::embed::PlaneGraph;
use crate::exact::embedder;
use crate::graph::Dart;
use crate::options::Options;
pub(crate) use embed::CROSSINGS_PER_EDGE;
use embed::{Purpose, Topology};
use fan_shape::FanShape;
use fans::FanSolver;
use islands::{Chart, Islands};
use shaper::Shaper;
use trunks::Trunks;

/// The steps, for each edge of the plane graph, that one more shape is worth trying with.
const STEPS_FOR_A_SHAPE: u64 = 1_000;

/// `None` if the diagram is too dense.
pub(crate) fn shaped(
    diagram: &Diagram,
    options: &Options,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<(Layout, Method)>> {
    let Some((bundles, topology)) = embed::embed(diagram, &mut progress.step(0.0, 0.4))? else {
        return Ok(None);
    };
    let shaper = Shaper::new(diagram, &bundles, topology);
    progress.report(0.4)?;
    // The exact engine searches among its shapes itself.
    let steps = STEPS_FOR_A_SHAPE
        * shaper.topology.purposes.len().max(diagram.links.len()).max(diagram.nodes.len()) as u64;
    let count = if shaper.is_exact { 1 } else { (effort.left() / steps).max(1) as usize };
    let mut best: Option<(f64, Layout, Method)> = None;
    for seed in 0..count {
        let done = |seed: usize| 0.4 + 0.6 * seed as f64 / count as f64;
        let (mut share, progress) =
            (effort.share(1, count - seed), &mut progress.step(done(seed), done(seed + 1)));
        let (mut layout, pitch, method) =
            lay_out(&shaper, options, seed as u64, &mut share, progress)?;
        let penalty = turn_to_suit(diagram, &mut layout, pitch as f64);
        if best.as_ref().is_none_or(|best| penalty < best.0) {
            best = Some((penalty, layout, method));
        }
    }
    Ok(best.map(|(_, layout, method)| (layout, method)))
}

/// Also returns the distance between two lines.
fn lay_out(
    shaper: &Shaper,
    options: &Options,
    seed: u64,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<(Layout, i64, Method)> {
    let Shaper { diagram, topology, stars, loads, islands, own, .. } = shaper;
    let (mut shape, usual) = match shaper.is_exact {
        true => shaper.exact(options, &mut effort.share(1, 2), &mut progress.step(0.0, 0.5))?,
        false => (shaper.with_fans(seed, effort, &mut progress.step(0.0, 0.5))?, Vec::new()),
    };
    let misfit = |dart: Dart, heading| own[dart].map_or(0, |dart| misfit(diagram, dart, heading));
    shape.orient(&topology.plane, stars, &usual, &misfit);
    let orient = |islands: &Islands| {
        islands.orient(topology, &mut shape, &shaper.aim, &misfit, &mut progress.step(0.5, 0.5))
    };
    let tree = islands.as_ref().map(orient).transpose()?;
    let missed = ports::turn_to_ports(diagram, stars, own, &mut shape);
    progress.report(0.5)?;

    let shares =
        |a: Dart, b: Dart| own[a].zip(own[b]).is_some_and(|it| diagram.share_a_port(it.into()));
    let mut trunks = Trunks::new(topology, stars, &shape, &shares, loads);
    let is_leaf = |vertex| layout::is_leaf(diagram, vertex);
    let compacted =
        trunks.compact(&is_leaf, &mut effort.share(1, 2), &mut progress.step(0.5, 0.9))?;
    let chart = match islands.as_ref().zip(tree) {
        Some((islands, tree)) => {
            islands.chart(&tree, &compacted, effort, &mut progress.step(0.9, 1.0))?
        }
        None => Chart::packed(&compacted),
    };
    progress.report(0.9)?;
    let (mut layout, pitch) =
        layout::layout(diagram, topology, shaper.bundles, &trunks, &compacted, &chart);
    progress.report(0.95)?;
    missed.iter().for_each(|dart| layout.routes[dart.edge()].clear());
    for node in diagram.graph.vertices() {
        let lost = match diagram.is_frame(node) {
            true => layout::stop_at_frame(diagram, &mut layout, node),
            false => diagram.off_their_ports(&layout, node),
        };
        lost.iter().for_each(|dart| layout.routes[dart.edge()].clear());
    }
    Ok((layout, pitch, shape.method))
}

/// The bends by which embeddings are compared, at any degree.
pub(crate) fn cost(plane: &PlaneGraph) -> u64 {
    if plane.rotations.degree.iter().all(|&degree| degree <= 4) {
        return embedder::cost(plane);
    }
    FanSolver::estimate(plane).expect("only a progress callback can stop a solver")
}

/// How far a heading is from what a dart's port, course and sketch ask for.
fn misfit(diagram: &Diagram, dart: Dart, heading: Heading) -> u64 {
    let sketched = diagram.sketched_run(diagram.graph.tail[dart], diagram.graph.head(dart));
    let sketched =
        sketched.map(|(axis, ascends)| Heading::along(axis).turned(if ascends { 0 } else { 2 }));
    let off = |wanted: Heading| [0, 1, 3, 1][usize::from(wanted.turns_to(heading))];
    2 * u64::from(!diagram.ends[dart].sides.has(heading))
        + diagram.course(dart).map_or(0, off)
        + sketched.map_or(0, off)
}

/// Boxes do not turn with a layout, so it matters which way up it lies. Returns about its measure.
fn turn_to_suit(diagram: &Diagram, layout: &mut Layout, cell: f64) -> f64 {
    let (mut lengths, mut figures) = ([0.0; 2], Figures::default());
    for (edge, route) in diagram.graph.edges().zip(&layout.routes) {
        figures.bends += diagram.bend_price(edge) * route.len().saturating_sub(2) as u64;
        figures.crossings += u64::from(route.is_empty());
        for [low, high] in route.windows(2).map(span) {
            (0..2).for_each(|axis| lengths[axis] += (high[axis] - low[axis]) as f64 / cell);
        }
    }
    figures.missed = diagram.graph.vertices().map(|node| diagram.cornering(node, layout)).sum();
    let ([low, high], period) = (layout.bounds(), diagram.parameters.period);
    let [upright, turned] = [[0, 1], [1, 0]].map_each(|axes: [usize; 2]| {
        let extent = [0, 1].map_each(|axis| {
            ((high[axes[axis]] - low[axes[axis]]) as f64 / cell * period[axis]) as i64
        });
        let length = (lengths[axes[0]] * period[0] + lengths[axes[1]] * period[1]) as u64;
        diagram.parameters.measure().penalty(&Figures { length, extent, ..figures })
    });
    let may_turn = |dart: Dart| {
        diagram.ends[dart].order.is_none()
            && Heading::ALL.into_iter().all(|it| misfit(diagram, dart, it) == 0)
    };
    if upright <= turned || !diagram.graph.darts().all(may_turn) {
        return upright;
    }
    layout.places_mut().for_each(|place| *place = [high[1] - place[1], place[0]]);
    layout.boxes.iter_mut().for_each(|corners| *corners = span(corners));
    turned
}
