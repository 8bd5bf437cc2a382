//! Which other shapes have as few bends.
//!
//! By complementary slackness a shape is optimal exactly if every edge turns only toward the side
//! that the certificate numbers lower, and every spare angle lies in a highest face at its vertex.

use super::Shape;
use crate::graph::{Dart, RotationSystem, Stars};

impl Shape {
    /// The certificate's number on the left of a dart less that on its right. The dart may turn
    /// right if that is positive, and left if it is negative.
    pub(crate) fn step(&self, dart: Dart) -> i32 {
        let step = i32::from(self.steps[dart.edge()]);
        if dart.is_forward() { step } else { -step }
    }

    /// By dart: whether the angle on its left may be more than a right one.
    pub(crate) fn wide_corners(&self, rotations: &RotationSystem, stars: &Stars) -> Vec<bool> {
        let mut may_be_wide = vec![false; rotations.tail.len()];
        for star in rotations.vertices().map(|v| stars.of(v)).filter(|star| star.len() < 4) {
            let mut numbers = [i32::MIN; 3];
            let mut number = 0;
            for (rank, &dart) in star.iter().enumerate() {
                (numbers[rank], number) = (number, number - self.step(dart));
            }
            let highest = numbers.into_iter().max();
            for (&dart, number) in star.iter().zip(numbers) {
                may_be_wide[dart] = Some(number) == highest;
            }
        }
        may_be_wide
    }
}
