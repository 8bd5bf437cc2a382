//! The cheapest shape under straight edges, bend costs and fixed angles: Tamassia's network on the
//! whole graph, since the paper's tables know none of these.
//!
//! A unit of flow is a quarter turn. It enters a face as a wider angle at one of its corners, or as a
//! right turn of an edge that has the face on its left. A straight edge and a fixed angle have no arc.

use super::Shape;
use crate::base::arrays::MapEach;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::progress::Progress;
use crate::drawing::{Method, Turns};
use crate::exact::embed::{Faces, PlaneGraph};
use crate::flow::{self, Cost, Network, UNBOUNDED};
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Edge, Graph};

/// The demands that need no headings.
pub(crate) const CONSTRAINTS: [Kind; 3] = [Kind::STRAIGHT, Kind::BEND_COST, Kind::Angles];

impl Shape {
    /// Keeps all [`CONSTRAINTS`] of a graph, or names one that cannot be kept. `plane` has the
    /// graph's own edges.
    pub(crate) fn constrained(graph: &Graph, plane: &PlaneGraph) -> Result<Self> {
        let (angles, progress) = (graph.settled_angles()?, &mut Progress::silent());
        let price = |edge: Edge| (!graph.is_straight(edge.0)).then(|| graph.bend_cost(edge.0));
        if let Some(shape) = cheapest(plane, angles.clone(), price, progress)? {
            return Ok(shape);
        }
        // The shape with the fewest bends on straight edges has them where the trouble is.
        let price = |edge: Edge| Some(graph.is_straight(edge.0).into());
        let nearest = cheapest(plane, angles, price, progress)?.expect("every edge may bend");
        Err(open_face(graph, &nearest))
    }

    /// Takes on the graph's fixed angles, with whatever bends those need.
    pub(super) fn fix_angles(
        &mut self,
        graph: &Graph,
        plane: &PlaneGraph,
        progress: &mut Progress,
    ) -> Result<()> {
        let fixed = cheapest(plane, graph.settled_angles()?, |_| Some(1), progress)?;
        let Self { angles, turns, bends, .. } = fixed.expect("every edge may bend");
        (self.angles, self.turns, self.bends) = (angles, turns, bends);
        Ok(())
    }
}

/// What the flow on an arc changes.
#[derive(Clone, Copy)]
enum Change {
    Turns(Edge),
    /// It widens the angle on the left of a dart, at the cost of another if it comes from a face.
    Angle(Dart, Option<Dart>),
}

/// `angles` is 0 where there is a choice. `price` is that of a bend, and `None` on a straight edge.
fn cheapest(
    plane: &PlaneGraph,
    mut angles: Vec<u8>,
    price: impl Fn(Edge) -> Option<u32>,
    progress: &mut Progress,
) -> Result<Option<Shape>> {
    let rotations = &*plane.rotations;
    let stars = rotations.stars();
    let faces = Faces::reporting(&stars, progress)?;
    let face = |dart: Dart| faces.left[dart].0;
    let mut network = Network::new(faces.count());
    let mut changes = Vec::with_capacity(rotations.tail.len());
    network.reserve_arcs(rotations.tail.len());

    let usual = bend_cost(&mut network, 1);
    for edge in rotations.edges() {
        let [left, right] = edge.darts().map_each(face);
        if let Some(price) = price(edge).filter(|_| left != right) {
            let cost = if price == 1 { usual } else { bend_cost(&mut network, price as i32) };
            network.add_convex_arc([right, left], cost);
            changes.push(Change::Turns(edge));
        }
    }

    let [one_way, both_ways] = [0, -1].map_each(|least| network.add_cost(least, [(1, 0)]));
    for star in rotations.vertices().map(|vertex| stars.of(vertex)) {
        progress.tick(1)?;
        let mut open = star.iter().copied().filter(|&dart| angles[dart] == 0);
        match [open.next(), open.next(), open.next()] {
            // Two corners share what is left. An even split is kept where nothing speaks against it.
            [Some(first), Some(second), None] => {
                let rest = 4 - star.iter().map(|&dart| angles[dart]).sum::<u8>();
                (angles[first], angles[second]) = (2, rest - 2);
                if face(first) != face(second) {
                    let cost = if rest == 4 { both_ways } else { one_way };
                    network.add_convex_arc([face(first), face(second)], cost);
                    changes.push(Change::Angle(second, Some(first)));
                }
            }
            [Some(_), Some(_), Some(_)] => {
                let vertex = network.add_node(1);
                for &dart in star {
                    angles[dart] = 1;
                    network.add_convex_arc([vertex, face(dart)], one_way);
                    changes.push(Change::Angle(dart, None));
                }
            }
            _ => {}
        }
    }

    faces.iter().for_each(|face| network.add_supply(face.0, 4));
    plane.outer.iter().for_each(|&dart| network.add_supply(face(dart), -8));
    rotations.darts().for_each(|dart| network.add_supply(face(dart), i32::from(angles[dart]) - 2));
    let Some(solution) = flow::solve_if_feasible(&network, progress)? else { return Ok(None) };

    let mut turns = vec![Turns::default(); rotations.edge_count()];
    for (change, flow) in changes.into_iter().zip(solution.flow) {
        let mut widen = |dart: Dart, by: i32| angles[dart] = (i32::from(angles[dart]) + by) as u8;
        match change {
            Change::Turns(edge) => turns[edge] = Turns::from_net(flow),
            Change::Angle(wider, narrower) => {
                widen(wider, flow);
                narrower.into_iter().for_each(|dart| widen(dart, -flow));
            }
        }
    }
    let mut shape = Shape::new(plane, angles, turns, Method::Flow);
    let potential = |dart: Dart| solution.potential[face(dart) as usize];
    shape.certify(plane, &stars, |_, dart| potential(dart) - potential(dart.twin()))?;
    Ok(Some(shape))
}

fn bend_cost(network: &mut Network, price: i32) -> Cost {
    network.add_cost(-UNBOUNDED, [(0, -price), (UNBOUNDED, price)])
}

/// `nearest` bends straight edges only where it must.
fn open_face(graph: &Graph, nearest: &Shape) -> Error {
    let is_bent = |&edge: &Edge| graph.is_straight(edge.0) && nearest.turns[edge].count() > 0;
    let edge = graph.rotations.edges().find(is_bent).expect("no shape keeps them all straight");
    // Of its two faces, more straight edges lie between this one and the outside.
    let numbers = nearest.certificate().expect("the flow gave one");
    let [left, right] = edge.darts().map_each(|dart| numbers[dart].abs());
    let side = if left > right { "left" } else { "right" };
    let message = format!(
        "the face on the {side} of {} cannot close: with this embedding, outer face and these angles, an edge that is to be straight needs a bend",
        graph.edge_name(edge)
    );
    Error::new(ErrorKind::InvalidArgument, message).at_edge(edge)
}
