//! Roughly where each node should go, in sites.

use super::stress::stress;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::heading::Heading;
use crate::base::random::Random;
use crate::base::sort::FastSort;
use crate::diagram::model::{Diagram, Disorder};
use crate::graph::demands::Sides;
use crate::graph::{Edge, Vertex};

/// The sites that the targets are spread over, for each that a node covers.
const ROOM: f32 = 1.6;
const ROOM_IN_A_SKETCH: f32 = 2.5;

/// The side of the squares of sites in which crowding is measured.
const CROWD: i64 = 3;

/// From the sketch, or else by stress.
pub(super) fn targets(
    diagram: &Diagram,
    is_sketched: bool,
    random: &mut Random,
    effort: &mut Effort,
) -> Vec<[f32; 2]> {
    let sites = |node: Vertex| {
        if diagram.is_frame(node) { 6 } else { diagram.sites(node).iter().product() }
    };
    let area = diagram.graph.vertices().map(sites).sum::<i64>() as f32;
    if is_sketched {
        return from_sketch(diagram, area * ROOM_IN_A_SKETCH);
    }
    let flows: Vec<_> = diagram.graph.edges().map(|edge| flow(diagram, edge)).collect();
    let mut at = stress(diagram, &flows, random, effort);
    if flows.iter().all(|&flow| flow == [0.0; 2]) {
        lay_flat(&mut at, aspect_in_sites(diagram) < 1.0);
    }
    // Points that fill a rectangle evenly have a twelfth of its area as their spread.
    let [x, y] = [0, 1].map_each(|axis| moment(&at, [axis; 2]).sqrt() + 0.3);
    let scale = (area * ROOM / (12.0 * x * y)).sqrt().max(1.0);
    at.iter().map(|place| place.map_each(|at| at * scale)).collect()
}

fn aspect_in_sites(diagram: &Diagram) -> f32 {
    (diagram.parameters.aspect * diagram.parameters.period[1] / diagram.parameters.period[0]) as f32
}

/// The way in which an edge should run, by the sides of its ports or else by the direction.
fn flow(diagram: &Diagram, edge: Edge) -> [f32; 2] {
    let side = |dart: crate::graph::Dart| {
        Heading::ALL.into_iter().find(|&side| diagram.ends[dart].sides == Sides::only(side))
    };
    let heading = side(edge.forward()).or(side(edge.forward().twin()).map(Heading::opposite));
    let (heading, mut flow) = (heading.or(diagram.course(edge.forward())), [0.0; 2]);
    if let Some(heading) = heading.filter(|_| !diagram.is_loop(edge)) {
        flow[1 - heading.across()] = if heading.is_ascending() { 1.0 } else { -1.0 };
    }
    flow
}

fn moment(at: &[[f32; 2]], axes: [usize; 2]) -> f32 {
    let mean = |value: &dyn Fn(&[f32; 2]) -> f32| {
        (at.iter().map(|p| f64::from(value(p))).sum::<f64>() / at.len() as f64) as f32
    };
    let [a, b] = axes.map_each(|axis| mean(&|place| place[axis]));
    mean(&|place| (place[axes[0]] - a) * (place[axes[1]] - b))
}

/// Turns points so that they spread most along x, or along y.
fn lay_flat(at: &mut [[f32; 2]], is_upright: bool) {
    let (difference, mixed) = (moment(at, [0, 0]) - moment(at, [1, 1]), 2.0 * moment(at, [0, 1]));
    let radius = (difference * difference + mixed * mixed).sqrt() + 1e-9;
    let [cos, sin] =
        [1.0, -1.0].map_each(|sign| ((1.0 + sign * difference / radius) / 2.0).max(0.0).sqrt());
    let sin = sin.copysign(mixed);
    for place in at {
        let [long, short] = [cos * place[0] + sin * place[1], cos * place[1] - sin * place[0]];
        *place = if is_upright { [short, long] } else { [long, short] };
    }
}

/// By rank on each axis, which keeps every order and opens up crowded spots. A node without a
/// position goes to a neighbour, or to its frame.
fn from_sketch(diagram: &Diagram, area: f32) -> Vec<[f32; 2]> {
    let (sketch, aspect) = (Disorder::of(diagram), aspect_in_sites(diagram));
    let mut at = vec![[0.0; 2]; diagram.nodes.len()];
    for (axis, order) in sketch.orders.iter().enumerate() {
        let (length, mut before) =
            ((area * if axis == 0 { aspect } else { 1.0 / aspect }).sqrt(), 0);
        for level in order.chunk_by(|a, b| a.0 == b.0) {
            let place = (before as f32 + level.len() as f32 / 2.0) / order.len() as f32 * length;
            level.iter().for_each(|&(_, node)| at[node][axis] = place);
            before += level.len();
        }
    }
    open_up(&mut at, &sketch.orders[0]);
    let mut is_placed: Vec<bool> =
        diagram.nodes.iter().map(|node| node.sketched.is_some()).collect();
    let (mut queue, mut next): (Vec<Vertex>, _) =
        (sketch.orders[0].iter().map(|&(_, node)| node).collect(), 0);
    while let Some(&node) = queue.get(next) {
        next += 1;
        let neighbours = diagram.star(node).iter().map(|&dart| diagram.graph.head(dart));
        for other in neighbours.chain(diagram.nodes[node].parent) {
            if !std::mem::replace(&mut is_placed[other], true) {
                at[other] = at[node];
                queue.push(other);
            }
        }
    }
    for node in diagram.graph.vertices().filter(|&node| !is_placed[node]) {
        at[node] = diagram.nodes[node].parent.map_or(at[node], |frame| at[frame]);
    }
    at
}

/// Nodes along a slanted line are crowded though their ranks are even. Magnifies all until that
/// no longer helps.
fn open_up(at: &mut [[f32; 2]], nodes: &[(f64, Vertex)]) {
    let surplus = |scale: f32| {
        let square =
            |&(_, node): &(f64, Vertex)| at[node].map_each(|it| (it * scale) as i64 / CROWD);
        let mut squares: Vec<[i64; 2]> = nodes.iter().map(square).collect();
        squares.fast_sort();
        let counts = squares.chunk_by(|a, b| a == b).map(<[_]>::len);
        counts.map(|count| count.saturating_sub((CROWD * CROWD) as usize)).sum::<usize>()
    };
    let (least, mut scale) = (surplus(nodes.len() as f32), 1.0);
    while scale < nodes.len() as f32 && surplus(scale) > least + nodes.len() / 8 {
        scale *= 2.0;
    }
    at.iter_mut().for_each(|place| *place = place.map_each(|at| at * scale));
}
