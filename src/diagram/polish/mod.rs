//! Makes a layout on the coarse grid better: reroutes an edge, or moves a node with its edges.
//!
//! Each change is made, priced by the measure, and taken back unless it gains. So the layout is
//! valid after every one, and the work may end after any.

mod survey;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::base::sort::FastSort;
use crate::diagram::model::{Bounds, Place};
use crate::diagram::place::annealed::Field;
use crate::diagram::route::{Board, PITCH, Router};
use crate::exact::embed::Faces;
use crate::graph::{Edge, Vertex};

/// How many of the likeliest places a node is tried at.
const PLACES_TRIED: usize = 2;

/// About a millisecond.
const STEPS_PER_REPORT: u64 = 1 << 18;

/// A cost of the field in the units of routes. The field grows with the square of a distance, and the
/// cap leaves room for the other terms of a sum.
fn field_price(cost: f32) -> u32 {
    ((PITCH as f32 * cost) as u32).min(u32::MAX / 16)
}

pub(crate) struct Polisher<'a, 'b> {
    board: &'b mut Board<'a>,
    router: &'b mut Router,
    field: Field<'a>,
    /// By edge: whether it must stay where it is.
    is_fixed: Vec<bool>,
    random: &'b mut Random,
    /// A change may lose this much, which lets a layout leave a local minimum.
    slack: u32,
}

/// Edges that are off the board, and what they cost there.
#[derive(Default)]
struct Lifted {
    routes: Vec<(Edge, Vec<Place>)>,
    costs: Vec<u32>,
}

impl Lifted {
    fn total(&self) -> u32 {
        self.costs.iter().fold(0, |sum, &cost| sum.saturating_add(cost))
    }
}

impl<'a, 'b> Polisher<'a, 'b> {
    pub(crate) fn new(
        board: &'b mut Board<'a>,
        router: &'b mut Router,
        random: &'b mut Random,
    ) -> Self {
        let diagram = board.diagram;
        let mut is_fixed: Vec<bool> = diagram
            .graph
            .edges()
            .map(|e| diagram.is_loop(e) && !board.layout.routes[e].is_empty())
            .collect();
        // While its cycles stay, no edge can swing round the picture and change the outer face.
        if diagram.parameters.keeps_embedding {
            let faces = Faces::new(&diagram.graph);
            let rim = diagram.outer.iter().flat_map(|&dart| faces.walk(faces.left[dart]));
            rim.for_each(|&dart| {
                is_fixed[dart.edge()] |= faces.left[dart] != faces.left[dart.twin()]
            });
            diagram.graph.edges().for_each(|edge| is_fixed[edge] |= diagram.links[edge].is_shared);
        }
        let field = Field::new(diagram, diagram.graph.vertices().map(|v| board.lines(v)).collect());
        Self { board, router, field, is_fixed, random, slack: 0 }
    }

    /// Tries each of these nodes, and then each of their edges, once or until the effort is spent.
    /// `temperature` is the loss, in pitches, that a move may have. Returns how many changes it made.
    pub(crate) fn sweep(
        &mut self,
        nodes: &mut [Vertex],
        temperature: f64,
        effort: &mut Effort,
        report: &mut dyn FnMut(&Effort) -> Result<()>,
    ) -> Result<usize> {
        let diagram = self.board.diagram;
        self.random.shuffle(nodes);
        self.router.patience = 2_000 + 2 * effort.left() / nodes.len().max(1) as u64;
        let (mut is_tried, mut changes) = (vec![false; diagram.links.len()], 0);
        let mut reported = effort.left();
        for (done, &node) in nodes.iter().enumerate() {
            for edge in diagram.star(node).iter().map(|dart| dart.edge()) {
                if !effort.is_spent() && !std::mem::replace(&mut is_tried[edge], true) {
                    changes += usize::from(self.reroute(edge));
                    effort.spend(self.board.take_steps());
                }
            }
            // A hub costs much and seldom gains, so it is tried less often.
            let degree = diagram.star(node).len();
            if !effort.is_spent()
                && !diagram.is_frame(node)
                && self.random.below(degree * degree) < 25
            {
                self.slack = (temperature * PITCH) as u32 * self.random.below(64) as u32 / 32;
                changes += usize::from(self.relocate(node));
            }
            self.board.tidy();
            effort.spend(self.board.take_steps());
            if done % 64 == 0 || reported - effort.left() > STEPS_PER_REPORT {
                reported = effort.left();
                report(effort)?;
            }
        }
        Ok(changes)
    }

    /// Moves each of these nodes to its best place, however far that is, and returns how many moved.
    pub(crate) fn fetch(&mut self, nodes: &[Vertex], effort: &mut Effort) -> usize {
        self.router.patience = 20_000 + effort.left() / (nodes.len() as u64 + 1);
        let mut moves = 0;
        for &node in nodes {
            moves += usize::from(self.relocate(node));
            self.board.tidy();
            effort.spend(self.board.take_steps());
        }
        moves
    }

    fn lift(&mut self, edge: Edge, lifted: &mut Lifted) {
        let route = self.board.lift_edge(edge);
        lifted.costs.push(self.board.cost(edge, &route));
        lifted.routes.push((edge, route));
    }

    fn put_back(&mut self, lifted: Lifted) {
        lifted.routes.into_iter().for_each(|(edge, route)| self.board.put_edge(edge, route));
    }

    /// Returns whether that gained.
    fn reroute(&mut self, edge: Edge) -> bool {
        if self.is_fixed[edge] || self.board.layout.routes[edge].is_empty() {
            return false;
        }
        let mut lifted = Lifted::default();
        self.lift(edge, &mut lifted);
        let old = lifted.total();
        let may_gain = old > self.board.least_cost(edge);
        let new = may_gain.then(|| self.router.route(self.board, edge, old.saturating_add(1)));
        if new.flatten().is_none() {
            self.put_back(lifted);
        }
        new.flatten().is_some_and(|new| new < old)
    }

    /// Returns whether the node moved.
    fn relocate(&mut self, node: Vertex) -> bool {
        let star = self.board.diagram.star(node);
        if star.iter().any(|dart| self.is_fixed[dart.edge()]) {
            return false;
        }
        let (home, mut lifted) = (self.board.lines(node), Lifted::default());
        let corners = self.cornering(node);
        for edge in star.iter().map(|dart| dart.edge()) {
            if !self.board.layout.routes[edge].is_empty() {
                self.lift(edge, &mut lifted);
            }
        }
        self.board.lift_node(node);
        let allowed =
            lifted.total().saturating_add(self.field_cost(node, home) + self.slack + corners);
        let places = self.survey(node, home, &lifted, allowed);
        let mut likeliest = places.into_iter().take(PLACES_TRIED);
        let has_moved = likeliest.any(|place| self.settle(node, place, &lifted, allowed));
        if !has_moved {
            self.board.put_node(node, home);
            self.put_back(lifted);
        }
        has_moved
    }

    /// At a node and its neighbours.
    fn cornering(&self, node: Vertex) -> u32 {
        let Board { diagram, layout, .. } = &*self.board;
        let nodes = diagram.star(node).iter().map(|&dart| diagram.graph.head(dart)).chain([node]);
        (PITCH * nodes.map(|node| diagram.cornering(node, layout)).sum::<f64>()) as u32
    }

    fn field_cost(&self, node: Vertex, place: Bounds) -> u32 {
        let costs =
            [0, 1].map_each(|axis| self.field.cost(node, axis, place[0][axis] + place[1][axis]));
        field_price(costs[0] + costs[1])
    }

    /// Puts a node down, and routes its edges and those that ran there. Undoes it all unless that
    /// costs less than `allowed` and what the others did before.
    fn settle(&mut self, node: Vertex, place: Bounds, own: &Lifted, allowed: u32) -> bool {
        let (mut edges, mut others) = (Vec::new(), Lifted::default());
        self.board.edges_over(place, &mut edges);
        edges.iter().for_each(|&edge| self.lift(edge, &mut others));
        self.board.put_node(node, place);
        edges.extend(own.routes.iter().map(|(edge, _)| *edge));
        let mut edges: Vec<_> =
            edges.into_iter().map(|edge| (self.board.least_cost(edge), edge)).collect();
        edges.fast_sort();
        let least = edges.iter().map(|&(least, _)| i64::from(least)).sum::<i64>();
        let mut spare = i64::from(allowed) + i64::from(others.total())
            - i64::from(self.field_cost(node, place))
            - least;
        let routed = edges.iter().map_while(|&(least, edge)| {
            let bound = (spare + i64::from(least)).clamp(0, i64::from(u32::MAX - 1)) as u32;
            spare -= i64::from(self.router.route(self.board, edge, bound)?) - i64::from(least);
            Some(())
        });
        let done = routed.count();
        if done < edges.len() || spare < i64::from(self.cornering(node)) {
            edges[..done].iter().for_each(|&(_, edge)| drop(self.board.lift_edge(edge)));
            self.board.lift_node(node);
            self.put_back(others);
            return false;
        }
        self.field.move_node(node, place);
        true
    }
}
