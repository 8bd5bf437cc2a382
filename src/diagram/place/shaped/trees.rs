//! Trees have equally few bends however they lie, so they are folded for the room that they take.
//! A hub becomes a *comb* of two rows of subtrees, and a large subtree may turn at an *elbow*.
//!
//! ```text
//!           [3]
//!     [2]--. |
//!          | | .--[4]
//!     [1]--[ hub ]--[5]
//!             |
//! ```

use super::FanShape;
use super::trunks::Trunks;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::exact::compact::{Aim, SkeletonNode, fold};
use crate::graph::{Dart, RotationSystem, Stars, Vertex};

/// By dart: the vertices beyond it, if its edge belongs to a tree, and else 0.
pub(super) fn loads(rotations: &RotationSystem, stars: &Stars) -> Vec<u32> {
    let all = rotations.vertex_count() as u32;
    let (mut loads, mut sizes) = (vec![0; rotations.tail.len()], vec![1; all as usize]);
    let mut degree = rotations.degree.clone();
    let mut leaves: Vec<Vertex> = rotations.vertices().filter(|&it| degree[it] == 1).collect();
    while let Some(leaf) = leaves.pop() {
        let Some(&up) = stars.of(leaf).iter().find(|&&dart| loads[dart] == 0) else { continue };
        let (parent, size) = (rotations.head(up), sizes[leaf]);
        (loads[up], loads[up.twin()]) = (all - size, size);
        (sizes[parent], degree[parent]) = (sizes[parent] + size, degree[parent] - 1);
        leaves.extend((degree[parent] == 1).then_some(parent));
    }
    loads
}

impl FanShape {
    /// For the darts of a hub that all have a load, clockwise. The heaviest gets a side to itself,
    /// and the two flanks take what the front has no `capacity` for. There must be room for all.
    pub(super) fn comb(&mut self, star: &[Dart], loads: &[u32], capacity: usize) {
        let back = (0..star.len()).max_by_key(|&index| loads[star[index]]).unwrap_or(0);
        let darts: Vec<Dart> = star[back..].iter().chain(&star[..back]).copied().collect();
        let (mut low, mut high) = (2, darts.len() - 1);
        while high - low > capacity {
            let is_left_lighter = loads[darts[low]] <= loads[darts[high - 1]];
            match low <= capacity && is_left_lighter || darts.len() - high == capacity {
                true => low += 1,
                false => high -= 1,
            }
        }
        for fan in [&darts[..1], &darts[1..low], &darts[low..high], &darts[high..]] {
            fan.iter().for_each(|&dart| self.angles[dart] = u8::from(dart == fan[0]));
            self.spread(fan, loads);
        }
    }

    /// Lets that dart of a fan go straight on which parts its load most evenly.
    pub(super) fn spread(&mut self, fan: &[Dart], loads: &[u32]) {
        let (all, mut before) = (fan.iter().map(|&dart| loads[dart]).sum::<u32>(), 0);
        for &dart in fan {
            let after = before + loads[dart];
            self.fans[dart] = i8::from(2 * before >= all) - i8::from(2 * after < all);
            before = after;
        }
    }
}

impl Trunks<'_> {
    /// The shape with its trees folded, at the vertices that are free and at elbows.
    pub(super) fn folded(
        mut self,
        aim: &Aim,
        is_free: &dyn Fn(Vertex) -> bool,
        may_turn: &dyn Fn(Dart) -> bool,
        progress: &mut Progress,
    ) -> Result<FanShape> {
        let (shape, stars, mut folded) = (self.shape, self.stars, self.shape.clone());
        for members in self.members(&|_| false).1.iter().filter(|it| !it.is_empty()) {
            self.build(members);
            progress.tick(members.len())?;
            let elbows = self.add_elbows(members, may_turn);
            let first_elbow = self.skeleton.neighbours.len() - elbows.len();
            let mut stars_at = vec![&[][..]; self.skeleton.neighbours.len()];
            for &vertex in members.iter().filter(|&&vertex| is_free(vertex)) {
                stars_at[self.nodes[vertex]] = stars.of(vertex);
            }
            let is_free = |node: SkeletonNode| {
                matches!(stars_at[node].len(), 2 | 3) || node.index() >= first_elbow
            };
            fold(&self.skeleton, aim, progress, &is_free, &mut |node, neighbours| {
                if let Some(&dart) = elbows.get(node.index().wrapping_sub(first_elbow)) {
                    let slot = neighbours[1..].iter().position(|&it| it != SkeletonNode::NONE);
                    let turn = slot.map_or(0, |slot| slot as i32 - 1);
                    let is_onward = neighbours[0] == self.exits[dart].node;
                    folded.turns[dart.edge()] = if is_onward { turn } else { -turn };
                }
                let star = if is_free(node) { stars_at[node] } else { &[] };
                let heading = |dart: Dart| {
                    let next = self.skeleton.neighbours[node][shape.headings[dart].index()];
                    Heading::ALL[neighbours.iter().take_while(|&&other| other != next).count()]
                };
                for (&before, &dart) in star.iter().zip(star.iter().cycle().skip(1)) {
                    folded.angles[dart] = heading(before).turns_to(heading(dart));
                }
            })?;
        }
        Ok(folded)
    }

    /// Puts a node on each edge at which a large subtree may turn, and returns their darts.
    fn add_elbows(&mut self, members: &[Vertex], may_turn: &dyn Fn(Dart) -> bool) -> Vec<Dart> {
        let (stars, shape) = (self.stars, self.shape);
        let may_turn =
            |&dart: &Dart| dart.is_forward() && shape.turns[dart.edge()] == 0 && may_turn(dart);
        let darts = members.iter().flat_map(|&vertex| stars.of(vertex)).copied();
        let elbows: Vec<Dart> = darts.filter(may_turn).collect();
        for &dart in &elbows {
            let (elbow, heading) =
                (self.skeleton.add_node(), shape.headings[dart].turned(shape.fans[dart].into()));
            self.skeleton.link(self.exits[dart].node, heading, elbow);
            self.skeleton.link(elbow, heading, self.exits[dart.twin()].node);
        }
        elbows
    }
}
