//! The cheapest shape under a graph's sides, bend costs, straight edges, angles and direction.

use super::compass::Compass;
use super::cuts::{Prices, descend};
use super::sides::meet_sides;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::limits;
use crate::base::measure::{BACKWARD, BEND, LEVEL};
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::drawing::Method;
use crate::exact::embed::{PlaneGraph, Template, pieces};
use crate::exact::shape::Shape;
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Edge, Graph};

/// The demands that can change a shape.
pub(crate) const SHAPE_DEMANDS: [Kind; 5] =
    [Kind::Ports, Kind::BEND_COST, Kind::STRAIGHT, Kind::Angles, Kind::DIRECTION];

/// The whole number that stands for a cost of the measure.
fn whole(cost: f64) -> i64 {
    (4.0 * cost).round() as i64
}

/// A demand weighs at most so many ties, which keeps all sums within 64 bits.
const MOST_WEIGHT: i64 = 1 << 18;

/// Changes any shape into the cheapest, and among those into one near the template or else near
/// itself. Also returns the edges that were to be straight and cannot be.
pub(crate) fn meet_demands(
    graph: &Graph,
    plane: &PlaneGraph,
    mut shape: Shape,
    template: Option<&Template>,
    progress: &mut Progress,
) -> Result<(Shape, Vec<Edge>)> {
    let owners = Originals::new(graph, plane);
    let (angles, spans, is_straight) = (shape.angles.clone(), Vec::new(), Vec::new());
    let mut prices = Demanded {
        graph,
        owners: &owners,
        template,
        angles,
        spans,
        is_straight,
        goal: Goal::Price,
    };
    if graph.has(Kind::Angles) {
        shape.fix_angles(graph, plane, &mut progress.step(0.0, 0.0))?;
    }
    let mut compass = Compass::new(plane, shape);
    let ties = (Template::MOST_COST + 3) * compass.headings.len() as i64;
    let with_ties = Goal::PriceThenTies { weight: ties.min(MOST_WEIGHT) };
    prices.goal = with_ties;
    compass.turn_upright(|dart, heading| {
        prices.leaving(dart, heading).unwrap_or(whole(BACKWARD) * MOST_WEIGHT)
    });
    prices.spans = meet_sides(&mut compass, graph, |dart| owners.end(dart))?;

    let effort = &mut Effort::unlimited();
    let mut bent: Vec<Edge> = Vec::new();
    if graph.has(Kind::STRAIGHT) {
        prices.goal = Goal::Straightness;
        descend(&mut compass, &prices, effort, &mut progress.step(0.0, 0.3))?;
        let asked = plane.rotations.edges().filter(|&edge| graph.is_straight(owners.edges[edge].0));
        prices.is_straight = vec![false; plane.rotations.edge_count()];
        for edge in asked.clone() {
            prices.is_straight[edge] = compass.shape.turns[edge].count() == 0;
        }
        bent.extend(asked.filter(|&edge| !prices.is_straight[edge]));
    }
    prices.goal = with_ties;
    descend(&mut compass, &prices, effort, &mut progress.step(0.3, 0.9))?;
    if ties > MOST_WEIGHT {
        prices.goal = Goal::Price;
        descend(&mut compass, &prices, effort, &mut progress.step(0.9, 1.0))?;
    }

    let mut shape = Shape { method: Method::Flow, ..compass.into_shape() };
    if template.is_none() && !graph.has(Kind::Ports) && !graph.has(Kind::DIRECTION) {
        shape.headings.clear();
    }
    // Lowering the price may have straightened some after all.
    bent.retain(|&edge| shape.turns[edge].count() > 0);
    let mut bent: Vec<_> = bent.into_iter().map(|edge| owners.edges[edge]).collect();
    bent.lean_sort();
    bent.dedup();
    Ok((shape, bent))
}

/// What the edges of a plane graph stand for, where crossings cut the graph's into pieces.
struct Originals<'a> {
    plane: &'a PlaneGraph<'a>,
    vertices: usize,
    /// By piece. It runs the same way as its edge.
    edges: Vec<Edge>,
}

impl<'a> Originals<'a> {
    fn new(graph: &Graph, plane: &'a PlaneGraph<'a>) -> Self {
        let (mut edges, vertices) =
            (vec![Edge(0); plane.rotations.edge_count()], graph.rotations.vertex_count());
        for (edge, route) in graph.rotations.edges().zip(pieces(&plane.rotations, vertices).iter())
        {
            route.iter().for_each(|piece| edges[piece.edge()] = edge);
        }
        Self { plane, vertices, edges }
    }

    /// The graph's dart that leaves its vertex as this one does. None leaves a crossing.
    fn end(&self, dart: Dart) -> Option<Dart> {
        let own = Dart(self.edges[dart.edge()].forward().0 | dart.0 & 1);
        (self.plane.rotations.tail[dart].index() < self.vertices).then_some(own)
    }
}

#[derive(Clone, Copy)]
enum Goal {
    /// The fewest bends on the edges that were to be straight.
    Straightness,
    Price,
    PriceThenTies {
        weight: i64,
    },
}

struct Demanded<'a> {
    graph: &'a Graph,
    owners: &'a Originals<'a>,
    template: Option<&'a Template>,
    /// Those of the shape at the start, which was chosen for the eye.
    angles: Vec<u8>,
    spans: Vec<[Dart; 2]>,
    /// By piece, once that is settled.
    is_straight: Vec<bool>,
    goal: Goal,
}

impl Demanded<'_> {
    /// Half of what the direction charges for a segment that runs against it, and across it.
    fn headway(&self, edge: Edge, heading: Heading) -> [i64; 2] {
        let (graph, forward) = (self.graph, edge.forward());
        let is_loop = graph.rotations.tail[forward] == graph.rotations.head(forward);
        let direction = graph.heading().filter(|_| !is_loop && !graph.is_free(edge.0));
        match direction.map(|direction| direction.turns_to(heading)) {
            None | Some(0) => [0, 0],
            Some(2) => [whole(BACKWARD / 2.0), 0],
            Some(_) => [0, whole(LEVEL / 2.0)],
        }
    }

    fn weight(&self) -> i64 {
        match self.goal {
            Goal::Straightness => 0,
            Goal::Price => 1,
            Goal::PriceThenTies { weight } => weight,
        }
    }

    fn breaks_ties(&self) -> bool {
        matches!(self.goal, Goal::PriceThenTies { .. })
    }
}

impl Prices for Demanded<'_> {
    fn leaving(&self, dart: Dart, heading: Heading) -> Option<i64> {
        let Some(own) = self.owners.end(dart) else { return Some(0) };
        let demands = &self.graph.demands;
        if demands.port(own).is_some_and(|port| !demands.ports[port].sides.has(heading)) {
            return None;
        }
        let onward = if own.is_forward() { heading } else { heading.opposite() };
        let [against, across] = self.headway(own.edge(), onward);
        let tie = self.template.filter(|_| self.breaks_ties()).map_or(0, |t| t.cost(own, heading));
        Some(self.weight() * (against + across) + tie)
    }

    fn bend(&self, piece: Edge, heading: Heading) -> i64 {
        let edge = self.owners.edges[piece];
        let is_straight = self.graph.is_straight(edge.0);
        if let Goal::Straightness = self.goal {
            return is_straight.into();
        }
        let cost = self.graph.bend_cost(edge.0) + u32::from(is_straight) * limits::BEND_COST;
        let against = self.headway(edge, heading)[0] + self.headway(edge, heading.turned(-1))[0];
        self.weight() * (whole(BEND) * i64::from(cost) + against)
    }

    fn may_turn(&self, piece: Edge) -> [bool; 2] {
        [self.is_straight.get(piece.index()) != Some(&true); 2]
    }

    fn is_hinge(&self, dart: Dart) -> bool {
        self.owners.end(dart).is_none_or(|own| self.graph.fixed_angle(own).is_none())
    }

    fn angle(&self, dart: Dart) -> Option<(u8, i64)> {
        self.breaks_ties().then(|| (self.angles[dart], 1))
    }

    fn spans(&self) -> &[[Dart; 2]] {
        &self.spans
    }
}
