//! How labels share a cell of the grid. Edges only run along a cell's sides, so its inside is free.
//!
//! ```text
//!   +-------------------------------------------+
//!   | [corner][start]   [middle]  [end][corner] |   the row at the top
//!   | [start]                           [start] |
//!   | [middle]                         [middle] |   a column at the left and one at the right
//!   | [end]                               [end] |
//!   | [corner][start]   [middle]  [end][corner] |   the row at the bottom
//!   +-------------------------------------------+
//! ```

use crate::base::arrays::MapEach;
use crate::base::heading::Axis;

/// One of the four sides of a cell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Wall {
    /// The axis that it runs along.
    pub(super) axis: Axis,
    /// Whether it is the bottom or the right one.
    pub(super) is_far: bool,
}

/// Where along a wall a label lies, from the left or the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Slot {
    FirstCorner,
    Start,
    Middle,
    End,
    LastCorner,
}

/// The distances that labels keep.
#[derive(Clone, Copy)]
pub(super) struct Margins {
    /// From the edge that it belongs to.
    pub(super) own: i64,
    /// From its vertex, in x and in y.
    pub(super) corner: i64,
    /// From other labels and lines. It is more than `own`, so that the owner is plain to see.
    pub(super) other: i64,
}

impl Margins {
    /// Chosen by eye, at the usual spacing of 20.
    pub(super) fn new(spacing: i64) -> Self {
        // A label whose size was rounded up lies up to 1 further off.
        let near = (spacing / 2 - 1).max(0);
        Self { own: near.min(3), corner: near.min(5), other: (spacing / 2).clamp(1, 8) }
    }

    pub(super) fn off_the_wall(self, slot: Slot) -> i64 {
        if matches!(slot, Slot::FirstCorner | Slot::LastCorner) { self.corner } else { self.own }
    }
}

/// The room that the labels at a wall take, each with the margin after it.
#[derive(Clone, Copy, Default)]
pub(super) struct Band {
    pub(super) length: i64,
    depth: i64,
}

/// By axis, the band at the near wall and that at the far one.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell([[Band; 2]; 2]);

impl Cell {
    pub(super) fn band(&self, wall: Wall) -> Band {
        self.0[wall.axis][usize::from(wall.is_far)]
    }

    pub(super) fn with(mut self, wall: Wall, slot: Slot, size: [i64; 2], margins: Margins) -> Self {
        let band = &mut self.0[wall.axis][usize::from(wall.is_far)];
        band.length += size[wall.axis] + margins.other;
        band.depth = band.depth.max(margins.off_the_wall(slot) + size[1 - wall.axis]);
        self
    }

    /// What the labels at a wall along this axis keep free at its two ends.
    pub(super) fn insets(&self, axis: Axis, margins: Margins) -> [i64; 2] {
        self.0[0].map_each(|row| margins.other + if axis == 1 { row.depth } else { 0 })
    }

    /// The least width and height.
    pub(super) fn size(&self, margins: Margins) -> [i64; 2] {
        let [[top, bottom], [left, right]] = self.0;
        let width = top.length.max(bottom.length).max(left.depth + right.depth);
        let height = top.depth + left.length.max(right.length) + bottom.depth;
        [width + margins.other, height + margins.other]
    }
}
