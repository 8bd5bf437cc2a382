//! The fans of a hub in a tree. They have equally few bends however they lie, so they are chosen
//! for the room that they take: a *comb* of two rows of subtrees, which pack like those of points.
//!
//! ```text
//!           [3]
//!     [2]--. |
//!          | | .--[4]
//!     [1]--[ hub ]--[5]
//!             |
//! ```

use super::FanShape;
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
