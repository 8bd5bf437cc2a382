//! The four directions of the grid.

/// 0 for x and 1 for y.
pub(crate) type Axis = usize;

/// North, east, south or west, in this clockwise order. y grows southwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Heading(u8);

impl Heading {
    pub(crate) const NORTH: Self = Self(0);
    pub(crate) const EAST: Self = Self(1);
    pub(crate) const SOUTH: Self = Self(2);
    pub(crate) const WEST: Self = Self(3);
    pub(crate) const ALL: [Self; 4] = [Self::NORTH, Self::EAST, Self::SOUTH, Self::WEST];

    /// The heading in which a coordinate grows.
    pub(crate) fn along(axis: Axis) -> Self {
        [Self::EAST, Self::SOUTH][axis]
    }

    /// From one point to another on the same grid line.
    pub(crate) fn between<T: Ord>(from: [T; 2], to: [T; 2]) -> Self {
        let axis = usize::from(from[0] == to[0]);
        Self::along(axis).turned(if from[axis] < to[axis] { 0 } else { 2 })
    }

    /// The right turns, from 0 to 3, that lead to another heading.
    pub(crate) fn turns_to(self, other: Self) -> u8 {
        other.0.wrapping_sub(self.0) & 3
    }

    /// After this many right turns; negative ones go left.
    pub(crate) fn turned(self, turns: i32) -> Self {
        Self((i32::from(self.0) + turns) as u8 & 3)
    }

    pub(crate) fn opposite(self) -> Self {
        self.turned(2)
    }

    pub(crate) fn index(self) -> usize {
        usize::from(self.0 & 3)
    }

    /// The axis whose coordinate stays the same.
    pub(crate) fn across(self) -> Axis {
        usize::from(self.0 & 1)
    }

    /// Whether the coordinate that changes grows.
    pub(crate) fn is_ascending(self) -> bool {
        self == Self::EAST || self == Self::SOUTH
    }
}
