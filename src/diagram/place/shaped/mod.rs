//! The layout that the stages for points give a diagram: embed, shape, compact.
//!
//! An edge that cannot keep a demand in that shape gets no route here, and the rest stay as they are.

mod combs;
mod embed;
mod fan_shape;
mod fans;
mod islands;
mod layout;
mod shaper;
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
use crate::graph::demands::Sides;
use crate::graph::{Dart, Stars};
use crate::options::Options;
pub(crate) use embed::CROSSINGS_PER_EDGE;
use embed::{Purpose, Topology};
use fan_shape::FanShape;
use fans::FanSolver;
use islands::Chart;
use shaper::Shaper;
use trunks::Trunks;

/// `None` if the diagram is too dense.
pub(crate) fn shaped(
    diagram: &Diagram,
    options: &Options,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<(Layout, Method)>> {
    let Some((bundles, mut topology)) = embed::embed(diagram, &mut progress.step(0.0, 0.4))? else {
        return Ok(None);
    };
    let shaper = Shaper::new(diagram, &bundles.members);
    let is_exact = shaper.is_exact(&topology);
    let islands = if is_exact { None } else { shaper.cut(&mut topology) };
    let (plane, stars) = (&topology.plane, topology.plane.rotations.stars());
    let loads = combs::loads(&plane.rotations, &stars);
    let shaping = &mut progress.step(0.4, 0.7);
    let (mut shape, usual) = match is_exact {
        true => shaper.exact(plane, options, &mut effort.share(1, 2), shaping)?,
        false => (shaper.with_fans(&topology, &stars, &loads, effort, shaping)?, Vec::new()),
    };

    let own = embed::starts(&bundles, &topology.paths, plane.rotations.tail.len());
    let misfit = |dart: Dart, heading| own[dart].map_or(0, |dart| misfit(diagram, dart, heading));
    let tree = match &islands {
        Some(islands) => Some(islands.orient(
            &topology,
            &mut shape,
            &shaper.aim,
            &misfit,
            &mut progress.step(0.7, 0.7),
        )?),
        None => {
            shape.orient(plane, &stars, &usual, &misfit);
            None
        }
    };
    turn_to_ports(diagram, &stars, &own, &mut shape);

    let shares =
        |a: Dart, b: Dart| own[a].zip(own[b]).is_some_and(|it| diagram.share_a_port(it.into()));
    let mut trunks = Trunks::new(&topology, &stars, &shape, &shares, &loads);
    let is_leaf = |vertex| layout::is_leaf(diagram, vertex);
    let draft = trunks.compact(&is_leaf, &mut effort.share(1, 2), &mut progress.step(0.7, 0.95))?;
    let chart = match islands.zip(tree) {
        Some((islands, tree)) => {
            islands.chart(&tree, &draft, effort, &mut progress.step(0.95, 1.0))?
        }
        None => Chart::packed(&draft),
    };
    let (mut layout, pitch) =
        layout::layout(diagram, &topology, &bundles.members, &trunks, &draft, &chart);
    progress.report(1.0)?;
    for node in diagram.graph.vertices() {
        let lost = match diagram.is_frame(node) {
            true => layout::stop_at_frame(diagram, &mut layout, node),
            false => diagram.off_their_ports(&layout, node),
        };
        lost.iter().for_each(|dart| layout.routes[dart.edge()].clear());
    }
    let is_free =
        |dart: Dart| Heading::ALL.into_iter().all(|it| self::misfit(diagram, dart, it) == 0);
    if diagram.graph.darts().all(|dart| is_free(dart) && diagram.ends[dart].order.is_none()) {
        turn_to_suit(diagram, &mut layout, pitch as f64);
    }
    Ok(Some((layout, shape.method)))
}

fn turn_to_ports(diagram: &Diagram, stars: &Stars, own: &[Option<Dart>], shape: &mut FanShape) {
    let is_bound =
        |&dart: &Dart| diagram.ends[dart].sides != Sides::ANY || diagram.ends[dart].order.is_some();
    let allows = |dart: Dart, side| own[dart].is_none_or(|it| diagram.ends[it].sides.has(side));
    for node in diagram.graph.vertices().filter(|&node| diagram.star(node).iter().any(is_bound)) {
        let may_follow = |mut darts: [Dart; 2], side: Heading| {
            darts.rotate_left(side.index() / 2);
            own[darts[0]].zip(own[darts[1]]).is_none_or(|(low, high)| {
                diagram.may_precede([low, high]) || diagram.share_a_port([low, high])
            })
        };
        shape.turn_to_sides(stars.of(node), allows, may_follow);
    }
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

/// Boxes do not turn with a layout, so it matters which way up it lies.
fn turn_to_suit(diagram: &Diagram, layout: &mut Layout, cell: f64) {
    let mut lengths = [0.0; 2];
    for [low, high] in layout.routes.iter().flat_map(|route| route.windows(2)).map(span) {
        (0..2).for_each(|axis| lengths[axis] += (high[axis] - low[axis]) as f64 / cell);
    }
    let ([low, high], period) = (layout.bounds(), diagram.parameters.period);
    let penalty = |axes: [usize; 2]| {
        let extent = [0, 1].map_each(|axis| {
            ((high[axes[axis]] - low[axes[axis]]) as f64 / cell * period[axis]) as i64
        });
        let length = (lengths[axes[0]] * period[0] + lengths[axes[1]] * period[1]) as u64;
        diagram.parameters.measure().penalty(&Figures { length, extent, ..Figures::default() })
    };
    if penalty([1, 0]) < penalty([0, 1]) {
        layout.places_mut().for_each(|place| *place = [high[1] - place[1], place[0]]);
        layout.boxes.iter_mut().for_each(|corners| *corners = span(corners));
    }
}
