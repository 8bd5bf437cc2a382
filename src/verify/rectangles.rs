//! Closed axis-parallel rectangles, and a sweep that reports those that touch.

use super::layout::Location;
use crate::Result;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;

/// Includes its border, and may be a segment or a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct ClosedRectangle {
    pub(super) min: Location,
    pub(super) max: Location,
}

impl ClosedRectangle {
    pub(super) fn between(a: Location, b: Location) -> Self {
        Self { min: a, max: a }.union(Self { min: b, max: b })
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            min: [0, 1].map_each(|axis| self.min[axis].min(other.min[axis])),
            max: [0, 1].map_each(|axis| self.max[axis].max(other.max[axis])),
        }
    }

    /// Empty if the two do not touch.
    pub(super) fn intersection(self, other: Self) -> Self {
        Self {
            min: [0, 1].map_each(|axis| self.min[axis].max(other.min[axis])),
            max: [0, 1].map_each(|axis| self.max[axis].min(other.max[axis])),
        }
    }

    /// Grown on both sides by a margin for each axis.
    pub(super) fn grown(self, margin: [f64; 2]) -> Self {
        Self {
            min: [0, 1].map_each(|axis| self.min[axis] - margin[axis]),
            max: [0, 1].map_each(|axis| self.max[axis] + margin[axis]),
        }
    }

    pub(super) fn extent(self, axis: usize) -> f64 {
        self.max[axis] - self.min[axis]
    }

    pub(super) fn is_empty(self) -> bool {
        self.min[0] > self.max[0] || self.min[1] > self.max[1]
    }

    pub(super) fn is_point(self) -> bool {
        self.min == self.max
    }

    pub(super) fn touches(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// Whether one reaches the inside of the other.
    pub(super) fn overlaps(self, other: Self) -> bool {
        (0..2).all(|axis| self.min[axis] < other.max[axis] && other.min[axis] < self.max[axis])
    }

    pub(super) fn has_area(self) -> bool {
        self.overlaps(self)
    }

    pub(super) fn centre(self) -> Location {
        [0, 1].map_each(|axis| self.min[axis].midpoint(self.max[axis]))
    }

    /// The top, right, bottom and left.
    pub(super) fn sides(self) -> [Self; 4] {
        let Self { min: [left, top], max: [right, bottom] } = self;
        let corners = [[left, top], [right, top], [right, bottom], [left, bottom]];
        [0, 1, 2, 3].map_each(|side| Self::between(corners[side], corners[(side + 1) % 4]))
    }

    /// Its point that is closest to `place`.
    pub(super) fn nearest(self, place: Location) -> Location {
        [0, 1].map_each(|axis| place[axis].clamp(self.min[axis], self.max[axis]))
    }

    pub(super) fn contains(self, place: Location) -> bool {
        self.nearest(place) == place
    }
}

/// Calls `visit(i, j)` for each `first[i]` that touches `second[j]`, until it fails. Takes
/// O((n + k) log n) time for k calls.
pub(super) fn touching_pairs(
    first: &[ClosedRectangle],
    second: &[ClosedRectangle],
    mut visit: impl FnMut(usize, usize) -> Result<()>,
) -> Result<()> {
    let (mut first, mut second) = (Sweep::new(first), Sweep::new(second));
    loop {
        match (first.next_left(), second.next_left()) {
            (None, None) => return Ok(()),
            (Some(a), b) if b.is_none_or(|b| a <= b) => {
                let (i, rectangle) = first.enter();
                second.touching(rectangle, |j| visit(i, j))?;
            }
            _ => {
                let (j, rectangle) = second.enter();
                first.touching(rectangle, |i| visit(i, j))?;
            }
        }
    }
}

/// The rectangles that a line has met on its way from left to right.
///
/// They are the leaves of a tournament tree, in the order of their tops, and each node holds the
/// greatest bottom below it. One that the line has passed is removed when a search next finds it.
struct Sweep<'a> {
    rectangles: &'a [ClosedRectangle],
    /// The left side and the leaf of each rectangle that is still ahead, the nearest last.
    ahead: Vec<(f64, u32)>,
    /// By leaf: the top and the index of its rectangle.
    leaves: Vec<(f64, u32)>,
    bottoms: Vec<f64>,
    stack: Vec<usize>,
}

impl<'a> Sweep<'a> {
    fn new(rectangles: &'a [ClosedRectangle]) -> Self {
        let mut leaves: Vec<_> = rectangles.iter().map(|r| r.min[1]).zip(0u32..).collect();
        leaves.lean_sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        let lefts = leaves.iter().map(|leaf| rectangles[leaf.1 as usize].min[0]);
        let mut ahead: Vec<_> = lefts.zip(0u32..).collect();
        ahead.lean_sort_by(|a, b| b.0.total_cmp(&a.0).then(b.1.cmp(&a.1)));
        let bottoms = vec![f64::NEG_INFINITY; 2 * leaves.len().next_power_of_two()];
        Self { rectangles, ahead, leaves, bottoms, stack: Vec::new() }
    }

    fn next_left(&self) -> Option<f64> {
        self.ahead.last().map(|next| next.0)
    }

    fn enter(&mut self) -> (usize, ClosedRectangle) {
        let leaf = self.ahead.pop().expect("a rectangle is ahead").1 as usize;
        let index = self.leaves[leaf].1 as usize;
        self.set_bottom(leaf, self.rectangles[index].max[1]);
        (index, self.rectangles[index])
    }

    fn set_bottom(&mut self, leaf: usize, mut bottom: f64) {
        let mut node = self.bottoms.len() / 2 + leaf;
        while node > 0 && self.bottoms[node] != bottom {
            self.bottoms[node] = bottom;
            bottom = bottom.max(self.bottoms[node ^ 1]);
            node /= 2;
        }
    }

    /// Visits those that touch a rectangle whose left side is on the line.
    fn touching(
        &mut self,
        query: ClosedRectangle,
        mut visit: impl FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let first_leaf = self.bottoms.len() / 2;
        let end = first_leaf + self.leaves.partition_point(|leaf| leaf.0 <= query.max[1]);
        self.stack.push(1);
        while let Some(node) = self.stack.pop() {
            let leftmost = node << (first_leaf.ilog2() - node.ilog2());
            if leftmost >= end || self.bottoms[node] < query.min[1] {
                continue;
            }
            if node < first_leaf {
                self.stack.extend([2 * node + 1, 2 * node]);
                continue;
            }
            let index = self.leaves[node - first_leaf].1 as usize;
            if self.rectangles[index].max[0] < query.min[0] {
                self.set_bottom(node - first_leaf, f64::NEG_INFINITY);
            } else {
                visit(index)?;
            }
        }
        Ok(())
    }
}
