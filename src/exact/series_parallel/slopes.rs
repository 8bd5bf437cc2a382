//! Slope tables: the one rule that stands for all the cases of the paper.
//!
//! The fewest bends with which a component reaches the spirality σ are convex in σ, so they are
//!
//! ```text
//! cost(σ) = max over s of (s·σ - g[s])
//! ```
//!
//! for a short table `g` over whole slopes `s`. No slope is steeper than the component's smallest
//! edge cut. That can be 3, but such a component is always in series with a single edge, so slopes
//! up to 2 are enough.

use super::spq_tree::{Joint, Pole};

/// Stands for a slope that the component does not have. Two of them add up without overflow.
const ABSENT: i32 = 1 << 29;

/// Whether a value is free of any trace of [`ABSENT`].
pub(crate) fn is_finite(value: i32) -> bool {
    value.abs() < ABSENT / 2
}

fn tidy(value: i32) -> i32 {
    if value < ABSENT / 2 { value } else { ABSENT }
}

/// `g[-2], g[-1], g[1], g[2]`. The budget is kept apart, which makes `g[0]` zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SlopeTable(pub(crate) [i32; 4]);

impl SlopeTable {
    /// An edge is straight for free, and each turn is one bend.
    pub(crate) const EDGE: Self = Self([ABSENT, 0, 0, ABSENT]);

    /// The table of the same component walked the other way.
    pub(crate) fn mirrored(self) -> Self {
        let [a, b, c, d] = self.0;
        Self([d, c, b, a])
    }

    /// The spiralities that cost no bend beyond the budget.
    pub(crate) fn interval(self) -> [i32; 2] {
        [-self.0[1], self.0[2]]
    }

    /// The spiralities at which the cost has this slope. An open end is not [finite](is_finite).
    pub(crate) fn range(self, slope: i32) -> [i32; 2] {
        let [a, b, c, d] = self.0;
        let breakpoints = [-ABSENT, b - a, -b, c, d - c, ABSENT];
        [breakpoints[(slope + 2) as usize], breakpoints[(slope + 3) as usize]]
    }

    /// The bends beyond the budget that a spirality costs, and a slope of the cost there.
    pub(crate) fn cost(self, spirality: i32) -> (u32, i32) {
        let g = self.with_zero();
        let at = |slope: i32| (slope * spirality - g[(slope + 2) as usize], slope);
        // Of equals the last is taken: the gentlest slope keeps the certificate plain.
        let (cost, slope) =
            [-2, 2, -1, 1, 0].map(at).into_iter().max_by_key(|p| p.0).unwrap_or_default();
        (cost as u32 / 2, slope)
    }

    /// The component followed by a turn at a vertex.
    pub(crate) fn then_turn(self, joint: Joint) -> Self {
        self.plus(Self::turn(joint))
    }

    pub(crate) fn series(self, joint: Joint, second: Self) -> Self {
        let turn = Self::turn(joint);
        Self(std::array::from_fn(|i| tidy(self.0[i] + turn.0[i] + second.0[i])))
    }

    fn plus(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| tidy(self.0[i] + other.0[i])))
    }

    fn turn(joint: Joint) -> Self {
        let [least, most] = joint.turns();
        Self([-2 * least, -least, most, 2 * most])
    }

    fn with_zero(self) -> [i32; 5] {
        let [a, b, c, d] = self.0;
        [a, b, 0, c, d]
    }
}

/// Two components side by side.
pub(crate) struct Parallel {
    left: [i32; 5],
    right: [i32; 5],
    /// The offsets of the left and the right child, summed over both poles.
    pub(crate) offsets: [i32; 2],
    /// The number of poles of degree 3.
    pub(crate) flexible: i32,
}

impl Parallel {
    pub(crate) fn new([left, right]: [SlopeTable; 2], [u, v]: [Pole; 2]) -> Self {
        Self {
            left: left.with_zero(),
            right: right.with_zero(),
            offsets: [u.offsets()[0] + v.offsets()[0], u.offsets()[1] + v.offsets()[1]],
            flexible: i32::from(u.is_flexible()) + i32::from(v.is_flexible()),
        }
    }

    /// The table of the parallel node, and its budget.
    pub(crate) fn table(&self) -> (SlopeTable, u32) {
        let g = |slope: i32| {
            let mut least = ABSENT;
            for left in (slope - 2).max(-2)..(slope + 3).min(3) {
                least = least.min(self.term(left, slope - left));
            }
            least
        };
        let zero = g(0);
        let table = [tidy(g(-2) - zero), g(-1) - zero, g(1) - zero, tidy(g(2) - zero)];
        (SlopeTable(table), -zero as u32 / 2)
    }

    /// The slopes of the two children when the parent has this one.
    pub(crate) fn split(&self, slope: i32) -> [i32; 2] {
        // A copy for the commonest slope, in which the constants fold.
        if slope == 0 { self.split_at(0) } else { self.split_at(slope) }
    }

    #[inline(always)]
    fn split_at(&self, slope: i32) -> [i32; 2] {
        let mut best = (i32::MAX, 0);
        for left in [0, 1, -1, 2, -2] {
            let right = slope - left;
            let term = if right.abs() <= 2 { self.term(left, right) } else { i32::MAX };
            best = if term < best.0 { (term, left) } else { best };
        }
        [best.1, slope - best.1]
    }

    #[inline(always)]
    fn term(&self, left: i32, right: i32) -> i32 {
        self.left[(left + 2) as usize] + self.right[(right + 2) as usize]
            - left * self.offsets[0]
            - right * self.offsets[1]
            + 2 * self.flexible * left.max(-right).max(0)
    }
}
