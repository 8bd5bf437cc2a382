//! The layout that the stages for points give a diagram: embed, shape, compact.

mod bundles;
mod fan_shape;
mod fans;
mod trunks;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::{ErrorKind, Result};
use crate::base::heading::Heading;
use crate::base::measure::Figures;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::base::threads::Threads;
use crate::diagram::model::{Body, Diagram, Layout, span};
use crate::drawing::Method;
use crate::exact::compact::{Aim, reshape};
use crate::exact::embed::planarize::planarize;
use crate::exact::embed::{PlaneGraph, pieces};
use crate::exact::embedder;
use crate::exact::shape::Solution;
use crate::graph::demands::Sides;
use crate::graph::{Dart, Vertex};
use crate::options::Options;
use bundles::Bundles;
use fan_shape::FanShape;
use fans::{FanSolver, Room};
use trunks::lay_out;

/// With more crossings than this for each edge, a planarization is vast and never wins.
pub(crate) const CROSSINGS_PER_EDGE: usize = 5;

pub(crate) struct Shaped {
    pub(crate) layout: Layout,
    pub(crate) crossings: usize,
    pub(crate) method: Method,
}

/// The diagram must have no frames. `None` if it is too dense, or its embedding defeats its ports.
pub(crate) fn shaped(
    diagram: &Diagram,
    options: &Options,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Option<Shaped>> {
    let Some((bundles, plane)) = embed(diagram, &mut progress.step(0.0, 0.5))? else {
        return Ok(None);
    };
    let (rotations, vertices) = (&*plane.rotations, diagram.nodes.len());
    // By dart of the planarization: the dart of the diagram that it starts, and how many with it.
    let mut starts = vec![None; rotations.tail.len()];
    for (pieces, members) in pieces(rotations, vertices).iter().zip(bundles.members.iter()) {
        starts[pieces[0]] = Some((members[0], members.len() as u32));
        starts[pieces[pieces.len() - 1].twin()] = Some((members[0].twin(), members.len() as u32));
    }
    let own = |dart: Dart| starts[dart].map(|(dart, _)| dart);
    let width = |dart: Dart| starts[dart].map_or(1, |(_, count)| count);
    let (mut shape, usual) =
        shape(diagram, &plane, width, options, effort, &mut progress.step(0.5, 0.8))?;

    let stars = rotations.stars();
    shape.orient(&plane, &stars, &usual, |dart, heading| {
        own(dart).map_or(0, |dart| misfit(diagram, dart, heading))
    });
    let terminal = |dart: Dart| own(dart).and_then(|dart| diagram.ends[dart].terminal);
    let shares = |a: Dart, b: Dart| terminal(a).is_some() && terminal(a) == terminal(b);
    for node in diagram.graph.vertices() {
        let allows =
            |dart: Dart, side| own(dart).is_some_and(|dart| diagram.ends[dart].sides.has(side));
        let may_follow = |mut darts: [Dart; 2], side: Heading| {
            darts.rotate_left(side.index() / 2);
            let is_in_order = darts
                .map_each(own)
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .try_into()
                .is_ok_and(|own| diagram.may_precede(own));
            shares(darts[0], darts[1]) || is_in_order && diagram.nodes[node].kind == Body::Box
        };
        let has_ports = diagram
            .star(node)
            .iter()
            .any(|&d| diagram.ends[d].sides != Sides::ANY || diagram.ends[d].order.is_some());
        if has_ports && !shape.turn_to_sides(stars.of(node), allows, may_follow) {
            return Ok(None);
        }
    }
    let mut layout = lay_out(
        &plane,
        &shape,
        vertices,
        &bundles.members,
        &shares,
        &mut effort.share(1, 2),
        &mut progress.step(0.8, 1.0),
    )?;
    progress.report(1.0)?;
    if !diagram.graph.vertices().all(|node| diagram.keeps_ports(&layout, node)) {
        return Ok(None);
    }
    let is_free =
        |dart: Dart| Heading::ALL.into_iter().all(|heading| misfit(diagram, dart, heading) == 0);
    if diagram.graph.darts().all(|dart| is_free(dart) && diagram.ends[dart].order.is_none()) {
        turn_to_suit(diagram, &mut layout);
    }
    Ok(Some(Shaped {
        layout,
        crossings: rotations.vertex_count() - vertices,
        method: shape.method,
    }))
}

/// The bends by which embeddings are compared, at any degree.
pub(crate) fn cost(plane: &PlaneGraph) -> u64 {
    if plane.rotations.degree.iter().all(|&degree| degree <= 4) {
        return embedder::cost(plane);
    }
    FanSolver::estimate(plane).expect("only a progress callback can stop a solver")
}

fn embed(
    diagram: &Diagram,
    progress: &mut Progress,
) -> Result<Option<(Bundles, PlaneGraph<'static>)>> {
    let whole = PlaneGraph {
        rotations: std::borrow::Cow::Borrowed(&diagram.graph),
        outer: diagram.outer.clone(),
    };
    let is_plain = |node: Vertex| {
        diagram.nodes[node].kind == Body::Box
            && diagram.star(node).iter().all(|&d| diagram.ends[d].terminal.is_none())
    };
    let is_plain: Vec<bool> = diagram.graph.vertices().map(is_plain).collect();
    if diagram.parameters.keeps_embedding {
        return Ok(Some(Bundles::of_two_sided_faces(&whole, |node| is_plain[node])));
    }
    let (bundles, thin) = Bundles::of_parallel_edges(&whole, |node| is_plain[node]);
    let most = (CROSSINGS_PER_EDGE * diagram.links.len() + 8)
        .min(diagram.parameters.most_crossings as usize) as u32;
    let mut plane = match planarize(&thin.rotations, &thin.outer, Some(most), &mut cost, progress) {
        Err(error) if error.kind() == ErrorKind::Limit => return Ok(None),
        plane => plane?,
    };
    order_siblings(diagram, &bundles, &mut plane);
    Ok(Some((bundles, plane)))
}

/// Trees that hang from one box may change places, whatever the faces are that they lie in.
fn order_siblings(diagram: &Diagram, bundles: &Bundles, plane: &mut PlaneGraph) {
    let rotations = plane.rotations.to_mut();
    let turn = |dart: Dart| {
        let member = *bundles.members.of(dart.edge().index()).first()?;
        diagram.ends[if dart.is_forward() { member } else { member.twin() }].turn
    };
    let (stars, edges) = (rotations.stars(), bundles.members.iter().count());
    for node in diagram.graph.vertices() {
        let places: Vec<Dart> = stars
            .of(node)
            .iter()
            .copied()
            .filter(|&d| d.edge().index() < edges && turn(d).is_some())
            .collect();
        let mut ordered = places.clone();
        ordered.lean_sort_by_key(|&dart| turn(dart));
        let ranks: Vec<u32> = places.iter().map(|&dart| rotations.rank[dart]).collect();
        ordered.iter().zip(ranks).for_each(|(&dart, rank)| rotations.rank[dart] = rank);
    }
}

/// Also returns the headings that suit the outer darts, if that is known.
fn shape(
    diagram: &Diagram,
    plane: &PlaneGraph,
    width: impl Fn(Dart) -> u32,
    options: &Options,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<(FanShape, Vec<Heading>)> {
    if plane.rotations.degree.iter().all(|&degree| degree <= 4) {
        let mut shape = Solution::of_valid(plane, options.solver, &mut progress.step(0.0, 0.5))?
            .into_shape(plane, &mut progress.step(0.5, 0.5))?;
        let aim = Aim {
            aspect: diagram.parameters.aspect,
            pitch: diagram.parameters.period.map_each(|period| period as i64),
        };
        reshape(
            plane,
            &mut shape,
            &aim,
            Threads::ONE,
            &mut effort.share(1, 2),
            &mut progress.step(0.5, 1.0),
        )?;
        return Ok(((&shape).into(), shape.headings));
    }
    // Which side is which is not known yet, so the shorter counts.
    let room = |vertex: Vertex| {
        let edges = diagram
            .nodes
            .get(vertex.index())
            .map_or(1, |b| b.size[0].min(b.size[1]) / b.port_gap - 1);
        Room::Fan(edges.max(1) as u32)
    };
    Ok((
        FanSolver::new(plane, plane.rotations.vertices().map(room).collect())
            .solve(width, effort, progress)?,
        Vec::new(),
    ))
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
fn turn_to_suit(diagram: &Diagram, layout: &mut Layout) {
    let Some(&[low, high]) = layout.boxes.first() else { return };
    let (cell, mut lengths) = ((high[0] - low[0]) as f64, [0.0; 2]);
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
