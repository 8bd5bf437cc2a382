//! The layout that the stages for points give a diagram: embed, shape, compact.
//!
//! An edge that cannot keep a demand in that shape gets no route here, and the rest stay as they are.

mod combs;
mod embed;
mod fan_shape;
mod fans;
mod trunks;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::diagram::model::{Diagram, Layout, span};
use crate::drawing::Method;
use crate::exact::compact::{Aim, reshape};
use crate::exact::embed::PlaneGraph;
use crate::exact::embedder;
use crate::exact::shape::Solution;
use crate::graph::demands::Sides;
use crate::graph::{Dart, Stars, Vertex};
use crate::options::Options;
pub(crate) use embed::CROSSINGS_PER_EDGE;
use embed::{Purpose, Topology};
use fan_shape::FanShape;
use fans::{FanSolver, Room};
use trunks::Trunks;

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
    let plane = &topology.plane;
    let own = embed::starts(&bundles, &topology.paths, plane.rotations.tail.len());
    let width = |dart: Dart| match topology.purposes[dart.edge()] {
        Purpose::Piece(bundle) => bundles.members.of(bundle as usize).len() as u32,
        _ => 1,
    };
    let stars = plane.rotations.stars();
    let loads = combs::loads(&plane.rotations, &stars);
    let shaper = Shaper { diagram, topology: &topology, stars: &stars, loads: &loads };
    let (mut shape, usual) = shaper.shape(&width, options, effort, &mut progress.step(0.4, 0.8))?;
    shape.orient(plane, &stars, &usual, &|dart, heading| {
        own[dart].map_or(0, |dart| misfit(diagram, dart, heading))
    });
    let terminal = |dart: Dart| own[dart].and_then(|dart| diagram.ends[dart].terminal);
    let shares = |a: Dart, b: Dart| terminal(a).is_some() && terminal(a) == terminal(b);
    turn_to_ports(diagram, &stars, &own, &mut shape);
    let trunks = Trunks::new(&topology, &stars, &shape, &shares, &loads);
    let (mut layout, pitch) =
        trunks.lay_out(diagram, &bundles.members, effort, &mut progress.step(0.8, 1.0))?;
    progress.report(1.0)?;
    for node in diagram.graph.vertices() {
        let lost = match diagram.is_frame(node) {
            true => diagram.star(node).to_vec(),
            false => diagram.off_their_ports(&layout, node),
        };
        lost.iter().for_each(|dart| layout.routes[dart.edge()].clear());
    }
    let is_free =
        |dart: Dart| Heading::ALL.into_iter().all(|heading| misfit(diagram, dart, heading) == 0);
    if diagram.graph.darts().all(|dart| is_free(dart) && diagram.ends[dart].order.is_none()) {
        turn_to_suit(diagram, &mut layout, pitch as f64);
    }
    Ok(Some((layout, shape.method)))
}

fn turn_to_ports(diagram: &Diagram, stars: &Stars, own: &[Option<Dart>], shape: &mut FanShape) {
    let is_bound = |&dart: &Dart| {
        diagram.ends[dart].sides != Sides::ANY || diagram.ends[dart].order.is_some()
    };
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

struct Shaper<'a> {
    diagram: &'a Diagram,
    topology: &'a Topology,
    stars: &'a Stars,
    loads: &'a [u32],
}

impl Shaper<'_> {
    /// Also returns the headings that suit the outer darts, if that is known.
    fn shape(
        &self,
        width: &dyn Fn(Dart) -> u32,
        options: &Options,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<(FanShape, Vec<Heading>)> {
        let Self { diagram, topology, stars, loads } = *self;
        let (plane, parameters) = (&topology.plane, &diagram.parameters);
        let pitch = parameters.period.map_each(|period| period as i64);
        let aim = Aim { aspect: parameters.aspect, pitch };
        let is_piece = |purpose: &Purpose| matches!(purpose, Purpose::Piece(_));
        let is_point = |(vertex, &degree): (usize, &u32)| {
            degree == 4 || degree == 0 || degree < 4 && vertex < diagram.nodes.len()
        };
        if topology.purposes.iter().all(is_piece) && plane.rotations.degree.iter().enumerate().all(is_point) {
            let mut shape = Solution::of_valid(plane, options.solver, &mut progress.step(0.0, 0.5))?
                .into_shape(plane, &mut progress.step(0.5, 0.5))?;
            let (effort, progress) = (&mut effort.share(1, 2), &mut progress.step(0.5, 1.0));
            reshape(plane, &mut shape, &aim, Threads::ONE, effort, progress)?;
            return Ok(((&shape).into(), shape.headings));
        }
        // Which side is which is not known yet, so the shorter counts.
        let capacity = |vertex: Vertex| {
            let node = diagram.nodes.get(vertex.index());
            node.map_or(1, |it| (it.size[0].min(it.size[1]) / it.port_gap - 1).max(1) as u32)
        };
        let rooms = plane.rotations.vertices().map(|it| Room::Fan(capacity(it))).collect();
        let solver = FanSolver::new(plane, rooms, &topology.purposes, &topology.angles);
        let mut share = effort.share(2, 3);
        let mut shape = solver.solve(width, &mut share, &mut progress.step(0.0, 0.7))?;
        effort.take_back(share);

        let is_free = |vertex: Vertex| {
            vertex.index() < diagram.nodes.len() && stars.of(vertex).iter().all(|&it| loads[it] > 0)
        };
        for hub in diagram.graph.vertices().filter(|&it| stars.of(it).len() > 4 && is_free(it)) {
            let has_branches = stars.of(hub).iter().filter(|&&dart| loads[dart] > 1).count() > 1;
            let widest = stars.of(hub).iter().map(|&dart| width(dart)).max().unwrap_or(1);
            let capacity = (capacity(hub) / widest) as usize;
            if has_branches && stars.of(hub).len() <= 3 * capacity + 1 {
                shape.comb(stars.of(hub), loads, capacity);
            }
        }
        shape.orient(plane, stars, &[], &|_, _| 0);
        let trunks = Trunks::new(topology, stars, &shape, &|_, _| false, loads);
        Ok((trunks.folded(&aim, &is_free, &mut progress.step(0.7, 1.0))?, Vec::new()))
    }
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
