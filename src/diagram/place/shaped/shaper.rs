//! Angles and bends for the plane graph of a diagram.

use super::embed::{self, Bundles};
use super::fans::{FanSolver, Room, TurnPrice};
use super::islands::{self, Islands};
use super::trunks::Trunks;
use super::{FanShape, Purpose, Topology, trees};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::measure::CORNER;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::threads::Threads;
use crate::diagram::model::Diagram;
use crate::exact::compact::{Aim, reshape};
use crate::exact::shape::Solution;
use crate::graph::{Dart, Stars, Vertex};
use crate::options::Options;

/// A subtree of so many nodes saves more room by a bend in its edge than that costs. Tuned on random
/// recursive trees.
const WORTH_AN_ELBOW: u32 = 60;

/// The same for an island. Tuned on the benchmark's groups.
const WORTH_AN_ISLAND: u32 = 30;

/// A bend counts at most as so many, which keeps the flow quick.
const DEAREST: u64 = 100;

/// What all the shapes of a diagram have in common.
pub(super) struct Shaper<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) bundles: &'a Lists<Dart>,
    pub(super) aim: Aim,
    pub(super) topology: Topology,
    /// Whether it is a plane graph of points, as the exact engine takes them.
    pub(super) is_exact: bool,
    pub(super) islands: Option<Islands>,
    pub(super) stars: Stars,
    /// By dart: its [load](trees::loads), and the dart of the diagram that it starts.
    pub(super) loads: Vec<u32>,
    pub(super) own: Vec<Option<Dart>>,
}

impl<'a> Shaper<'a> {
    pub(super) fn new(diagram: &'a Diagram, bundles: &'a Bundles, topology: Topology) -> Self {
        let (pitch, rotations) =
            (diagram.parameters.period.map_each(|it| it as i64), &*topology.plane.rotations);
        let aim = Aim { aspect: diagram.parameters.aspect, pitch, turn: CORNER };
        let is_point = |(vertex, &degree): (usize, &u32)| {
            degree == 4 || degree == 0 || degree < 4 && vertex < diagram.nodes.len()
        };
        let (is_exact, stars) =
            (rotations.degree.iter().enumerate().all(is_point), rotations.stars());
        let loads = trees::loads(rotations, &stars);
        let (islands, own) = (None, Vec::new());
        let mut shaper = Self {
            diagram,
            bundles: &bundles.members,
            aim,
            topology,
            is_exact,
            islands,
            stars,
            loads,
            own,
        };
        shaper.is_exact &= shaper.topology.purposes.iter().all(|&purpose| shaper.may_bend(purpose));
        if !shaper.is_exact {
            shaper.cut();
        }
        shaper.own = embed::starts(bundles, &shaper.topology.paths, shaper.loads.len());
        shaper
    }

    /// Trees stay on their islands.
    fn cut(&mut self) {
        let edges = self.topology.purposes.iter().zip(self.loads.chunks(2));
        let may_cut: Vec<bool> =
            edges.map(|(&it, loads)| self.may_bend(it) && loads[0] == 0).collect();
        let weights = [self.diagram.nodes.len() as u32, WORTH_AN_ISLAND];
        self.islands =
            islands::cut(&mut self.topology, &self.stars, weights, &|dart| may_cut[dart.edge()]);
        if self.islands.is_some() {
            self.stars = self.topology.plane.rotations.stars();
            self.loads = trees::loads(&self.topology.plane.rotations, &self.stars);
        }
    }

    /// Also returns the headings that suit the outer darts, if that is known.
    pub(super) fn exact(
        &self,
        options: &Options,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<(FanShape, Vec<Heading>)> {
        let plane = &self.topology.plane;
        let mut shape = Solution::of_valid(plane, options.solver, &mut progress.step(0.0, 0.5))?
            .into_shape(plane, &mut progress.step(0.5, 0.5))?;
        reshape(plane, &mut shape, &self.aim, Threads::ONE, effort, &mut progress.step(0.5, 1.0))?;
        Ok(((&shape).into(), shape.headings))
    }

    /// The edges of the diagram that an edge of a topology is a piece of.
    fn members(&self, purpose: Purpose) -> &[Dart] {
        if let Purpose::Piece(bundle) = purpose { self.bundles.of(bundle as usize) } else { &[] }
    }

    fn bend_price(&self, purpose: Purpose) -> u64 {
        self.members(purpose).iter().map(|it| self.diagram.bend_price(it.edge())).fold(1, u64::max)
    }

    /// Whether it is a piece that may be bent for the sake of room.
    fn may_bend(&self, purpose: Purpose) -> bool {
        matches!(purpose, Purpose::Piece(_)) && self.bend_price(purpose) == 1
    }

    /// Each seed gives another shape.
    pub(super) fn with_fans(
        &self,
        seed: u64,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<FanShape> {
        let Self { diagram, topology, stars, loads, .. } = self;
        let (plane, purposes) = (&topology.plane, &topology.purposes);
        let width = |dart: Dart| self.members(purposes[dart.edge()]).len().max(1) as u32;
        // Which side is which is not known yet, so the shorter counts.
        let capacity = |vertex: Vertex| {
            let node = diagram.nodes.get(vertex.index());
            node.map_or(1, |it| (it.size[0].min(it.size[1]) / it.port_gap - 1).max(1) as u32)
        };
        let rooms = plane.rotations.vertices().map(|it| Room::Fan(capacity(it))).collect();
        // Walls that only turn right make a rectangle.
        let price = |dart: Dart| match purposes[dart.edge()] {
            Purpose::Wall(_) | Purpose::Shore { may_turn: true } if dart.is_forward() => {
                TurnPrice::Unseen(0)
            }
            Purpose::Wall(_) | Purpose::Shore { .. } => TurnPrice::Forbidden,
            Purpose::Tie => TurnPrice::Unseen(1),
            piece => TurnPrice::Bends(self.bend_price(piece).min(DEAREST) as i32),
        };
        let (mut solver, mut share) =
            (FanSolver::new(plane, rooms, &price, &topology.angles), effort.share(2, 3));
        if seed > 0 {
            solver.vary(&mut Random::new(seed));
        }
        let mut shape = solver.solve(width, &mut share, &mut progress.step(0.0, 0.7))?;
        effort.take_back(share);

        let is_free = |vertex: Vertex| {
            vertex.index() < diagram.nodes.len() && stars.of(vertex).iter().all(|&it| loads[it] > 0)
        };
        for hub in diagram.graph.vertices().filter(|&it| stars.of(it).len() > 4 && is_free(it)) {
            let star = stars.of(hub);
            let has_branches = star.iter().filter(|&&dart| loads[dart] > 1).count() > 1;
            let capacity = capacity(hub) / star.iter().map(|&dart| width(dart)).max().unwrap_or(1);
            if has_branches && star.len() <= 3 * capacity as usize + 1 {
                shape.comb(star, loads, capacity as usize);
            }
        }
        shape.orient(plane, stars, &[], &|_, _| 0);
        progress.report(0.7)?;
        let may_turn = |dart: Dart| {
            loads[dart].min(loads[dart.twin()]) >= WORTH_AN_ELBOW
                && self.bend_price(purposes[dart.edge()]) == 1
        };
        let trunks = Trunks::new(topology, stars, &shape, &|_, _| false, loads);
        trunks.folded(&self.aim, &is_free, &may_turn, &mut progress.step(0.7, 1.0))
    }
}
