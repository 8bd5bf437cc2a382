//! Angles and bends where a vertex has more than four edges.
//!
//! Edges then share a side of the box, at an angle of 0. A box of fixed size has no room for their
//! far ends side by side, so all but one of them turn away at once. They make a *fan*, as in the
//! Kandinsky model of Fößmeier and Kaufmann:
//!
//! ```text
//!   ----+ | +----
//!       | | | +--
//!     +-+-+-+-+-+
//! ```
//!
//! Tamassia's network gets an arc for each such turn. A flow may use both turns of one edge, which
//! no drawing can; one of them is then forbidden and the network solved again. The result has few
//! bends, but not provably the fewest.

use super::FanShape;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::drawing::Method;
use crate::exact::embed::{Faces, PlaneGraph};
use crate::flow::{self, Network, UNBOUNDED};
use crate::graph::{Dart, Stars, Vertex};

/// The cost of a bend. A departure from the balanced pattern, or a turn in a path, costs 1.
const BEND: i32 = 12;

/// How often the network is solved before every vertex that is still in trouble is balanced.
const ATTEMPTS: usize = 6;

/// About the steps of one attempt, for each dart.
const STEPS: u64 = 150;

/// What a vertex of high degree may do with its edges.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Room {
    /// At most this many edges fit on a side.
    Fan(u32),
    /// A quarter of the edges on each side, the middle one straight.
    Balanced,
}

pub(super) enum TurnPrice {
    Forbidden,
    /// Of what is not drawn as a bend.
    Unseen(i32),
    Bends(i32),
}

/// What the flow on an arc stands for.
#[derive(Clone, Copy)]
enum Meaning {
    Nothing,
    /// The angle before the dart grows.
    Angle(Dart),
    /// The dart turns right.
    Bend(Dart),
    /// The angle before `corner` is 0, and `dart` turns away from it.
    Fan {
        corner: Dart,
        dart: Dart,
    },
}

pub(super) struct FanSolver<'a> {
    plane: &'a PlaneGraph<'a>,
    faces: Faces,
    stars: Stars,
    /// By vertex.
    rooms: Vec<Room>,
    /// By dart: what a turn to the right costs.
    prices: &'a dyn Fn(Dart) -> TurnPrice,
    /// As in a [`Topology`](super::Topology), or empty.
    angles: &'a [u8],
    /// By dart: its turn in the balanced pattern.
    balanced: Vec<i8>,
    /// By dart: whether it may only turn as in the balanced pattern, or right if it is straight there.
    is_one_handed: Vec<bool>,
    /// By dart: what it costs to widen the angle on its left. It only breaks ties.
    whims: Vec<i32>,
}

impl<'a> FanSolver<'a> {
    pub(super) fn new(
        plane: &'a PlaneGraph,
        rooms: Vec<Room>,
        prices: &'a dyn Fn(Dart) -> TurnPrice,
        angles: &'a [u8],
    ) -> Self {
        let rotations = &*plane.rotations;
        let stars = rotations.stars();
        let faces = Faces::of_stars(&stars);
        let mut balanced = vec![0; rotations.tail.len()];
        for star in
            rotations.vertices().map(|vertex| stars.of(vertex)).filter(|star| star.len() > 4)
        {
            // Counted from the lowest dart, so that it does not matter where a rotation starts.
            let origin = (0..star.len()).min_by_key(|&i| star[i]).unwrap_or(0);
            let mut darts = star.iter().cycle().skip(origin);
            for side in [3, 1, 2, 0] {
                let count = (star.len() + side) / 4;
                for (i, &dart) in darts.by_ref().take(count).enumerate() {
                    balanced[dart] = i.cmp(&((count - 1) / 2)) as i8;
                }
            }
        }
        Self {
            plane,
            faces,
            stars,
            rooms,
            prices,
            angles,
            whims: vec![0; balanced.len()],
            is_one_handed: vec![false; balanced.len()],
            balanced,
        }
    }

    /// Makes it take another of the shapes with equally few bends.
    pub(super) fn vary(&mut self, random: &mut Random) {
        self.whims.fill_with(|| random.below(2) as i32);
    }

    /// A lower bound on the bends, which is close enough to compare embeddings by.
    pub(super) fn estimate(plane: &'a PlaneGraph) -> Result<u64> {
        let solver = Self::new(
            plane,
            vec![Room::Fan(u32::MAX); plane.rotations.vertex_count()],
            &|_| TurnPrice::Bends(1),
            &[],
        );
        let shape = solver.attempt(1, &mut Progress::silent())?.0;
        let fans = plane.rotations.degree.iter().map(|&degree| degree.saturating_sub(4));
        let bends = shape.turns.iter().map(|turns| turns.unsigned_abs());
        let wide = shape.angles.iter().zip(&plane.rotations.tail);
        let wide = wide.filter(|&(_, &vertex)| plane.rotations.degree[vertex] > 4);
        let more_fans = wide.map(|(&angle, _)| u32::from(angle.saturating_sub(1)));
        Ok(fans.chain(bends).chain(more_fans).map(u64::from).sum())
    }

    /// `width` gives the number of edges that a dart stands for.
    pub(super) fn solve(
        mut self,
        width: impl Fn(Dart) -> u32,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<FanShape> {
        let rotations = &*self.plane.rotations;
        let steps = STEPS * self.balanced.len() as u64;
        // Finer costs make the flow slower.
        let bend = (effort.left() / steps.max(1)).clamp(1, BEND as u64) as i32;
        for attempt in 0.. {
            if effort.left() < steps {
                self.rooms.fill(Room::Balanced);
            }
            effort.spend(steps);
            let done = |attempt: usize| 1.0 - 1.0 / (attempt + 1) as f64;
            let (shape, conflicts) =
                self.attempt(bend, &mut progress.step(done(attempt), done(attempt + 1)))?;
            let crowded: Vec<Vertex> =
                rotations.vertices().filter(|&v| self.is_crowded(v, &shape, &width)).collect();
            if conflicts.is_empty() && crowded.is_empty() {
                return Ok(shape);
            }
            conflicts.iter().for_each(|&dart| self.is_one_handed[dart] = true);
            crowded.iter().for_each(|&vertex| self.rooms[vertex] = Room::Balanced);
            if attempt >= ATTEMPTS {
                self.is_one_handed.fill(true);
            }
            if attempt >= 2 * ATTEMPTS {
                self.rooms.fill(Room::Balanced);
            }
        }
        unreachable!("balanced fans have no conflict")
    }

    /// Whether a side has more edges than fit, and more than an even share.
    fn is_crowded(&self, vertex: Vertex, shape: &FanShape, width: impl Fn(Dart) -> u32) -> bool {
        let star = self.stars.of(vertex);
        let (Room::Fan(capacity), 5..) = (self.rooms[vertex], star.len()) else { return false };
        let (mut darts, mut load) = (0, 0);
        star.iter().chain(star).any(|&dart| {
            if shape.angles[dart] > 0 {
                (darts, load) = (0, 0);
            }
            (darts, load) = (darts + 1, load + width(dart));
            load > capacity && darts > star.len().div_ceil(4)
        })
    }

    /// Returns the darts that turn both ways, with a shape that is valid if there are none.
    fn attempt(&self, bend: i32, progress: &mut Progress) -> Result<(FanShape, Vec<Dart>)> {
        let (network, meanings) = self.network(bend);
        progress.report(0.0)?;
        let darts = self.balanced.len();
        let (angles, fans, turns) = (vec![1; darts], vec![0; darts], vec![0; darts / 2]);
        let (headings, method) = (Vec::new(), Method::Flow);
        let (mut shape, mut conflicts) =
            (FanShape { angles, fans, turns, headings, method }, Vec::new());
        let (flow, mut closed) = (flow::solve(&network, progress)?.flow, Vec::new());
        for (meaning, flow) in meanings.into_iter().zip(flow).filter(|&(_, flow)| flow != 0) {
            match meaning {
                Meaning::Nothing => {}
                Meaning::Angle(dart) => {
                    shape.angles[dart] = (i32::from(shape.angles[dart]) + flow) as u8
                }
                Meaning::Bend(dart) => shape.bend(dart, flow),
                Meaning::Fan { corner, dart } => {
                    shape.angles[corner] -= 1;
                    closed.push((corner, dart));
                }
            }
        }
        for (corner, dart) in closed {
            let turn = if corner == dart { 1 } else { -1 };
            // At equal costs the flow may open the angle again, and then that is a plain bend.
            if shape.angles[corner] > 0 {
                shape.bend(dart, turn.into());
            } else if std::mem::replace(&mut shape.fans[dart], turn) != 0 {
                conflicts.push(dart);
            }
        }
        Ok((shape, conflicts))
    }

    fn cost(&self, dart: Dart, bend: i32) -> Option<i32> {
        match (self.prices)(dart) {
            TurnPrice::Forbidden => None,
            TurnPrice::Unseen(cost) => Some(cost),
            TurnPrice::Bends(count) => Some(count * bend),
        }
    }

    fn network(&self, bend: i32) -> (Network, Vec<Meaning>) {
        let (rotations, left) = (&*self.plane.rotations, &self.faces.left);
        let mut arcs = Arcs { network: Network::new(self.faces.count()), meanings: Vec::new() };
        for face in self.faces.iter() {
            arcs.network.add_supply(face.0, 4 - self.faces.walk(face).len() as i32);
        }
        for &dart in &self.plane.outer {
            arcs.network.add_supply(left[dart].0, -8);
        }
        for dart in rotations.darts().filter(|&dart| left[dart] != left[dart.twin()]) {
            let Some(cost) = self.cost(dart, bend) else { continue };
            arcs.add(left[dart.twin()].0, left[dart].0, UNBOUNDED, cost, Meaning::Bend(dart));
        }
        for vertex in
            rotations.vertices().filter(|&vertex| ![0, 4].contains(&rotations.degree[vertex]))
        {
            let star = self.stars.of(vertex);
            let node = arcs.network.add_node(4 - star.len() as i32);
            // From the lowest dart, since the order of the arcs breaks ties.
            let origin = (0..star.len()).min_by_key(|&i| star[i]).unwrap_or(0);
            let corners =
                star.iter().cycle().skip(origin).zip(star.iter().cycle().skip(origin + 1));
            for (&before, &dart) in corners.take(star.len()) {
                let (face, angle) = (left[dart].0, Meaning::Angle(dart));
                let fixed = self.angles.get(dart.index()).map_or(0, |&angle| i32::from(angle));
                match star.len() {
                    _ if fixed > 0 => arcs.add(node, face, fixed - 1, 0, angle),
                    2 if bend > 1 => [0, 1 + self.whims[dart]]
                        .into_iter()
                        .for_each(|cost| arcs.add(node, face, 1, cost, angle)),
                    1..4 => arcs.add(node, face, 3, self.whims[dart], angle),
                    _ => self.add_corner(&mut arcs, node, [before, dart], bend),
                }
            }
        }
        (arcs.network, arcs.meanings)
    }

    /// The arcs for the corner between two darts at a vertex of high degree.
    fn add_corner(&self, arcs: &mut Arcs, node: u32, [before, corner]: [Dart; 2], bend: i32) {
        let (left, room) = (&self.faces.left, self.rooms[self.plane.rotations.tail[corner]]);
        let odd = i32::from(bend > 1);
        if room != Room::Balanced {
            arcs.add(node, left[corner].0, 3, odd, Meaning::Angle(corner));
        }
        let turns = [(before, -1, left[before]), (corner, 1, left[corner.twin()])];
        let is_allowed = |&(dart, turn, _): &(Dart, i8, _)| match self.balanced[dart] {
            usual if usual == turn => true,
            _ if room == Room::Balanced => false,
            usual => !self.is_one_handed[dart] || (usual, turn) == (0, 1),
        };
        // The angle can be closed only once, so two ways to do it pass through one arc.
        let mut gate = node;
        if turns.iter().all(is_allowed) {
            gate = arcs.network.add_node(0);
            arcs.add(gate, node, 1, 0, Meaning::Nothing);
        }
        for (dart, turn, beyond) in turns.into_iter().filter(is_allowed) {
            let cost = self.cost(dart, bend).unwrap_or(bend)
                + odd * (i32::from(self.balanced[dart] != turn) ^ self.whims[corner]);
            arcs.add(beyond.0, gate, 1, cost, Meaning::Fan { corner, dart });
        }
    }
}

struct Arcs {
    network: Network,
    meanings: Vec<Meaning>,
}

impl Arcs {
    fn add(&mut self, from: u32, to: u32, capacity: i32, cost: i32, meaning: Meaning) {
        self.network.add_arc(from, to, 0..=capacity, cost);
        self.meanings.push(meaning);
    }
}
