//! What a drawing on the grid should look like.

use crate::base::measure::{Figures, Measure};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Aim {
    /// The wanted width over the height.
    pub(crate) aspect: f64,
    /// The width and the height of a cell of the grid: 1 by 1 for points.
    pub(crate) pitch: [i64; 2],
    /// What a corner at a vertex of degree 2 costs, in edges of one pitch.
    pub(crate) turn: f64,
}

impl Aim {
    pub(super) const SQUARE: Self = Self::of_points(1.0);

    /// A short path stays straight.
    pub(crate) const fn of_points(aspect: f64) -> Self {
        Self { aspect, pitch: [1, 1], turn: 0.5 }
    }

    /// The measure of a drawing with this edge length and this extent along each axis, in cells.
    pub(super) fn judge(&self, figures: Figures, length: [u64; 2], extent: [i32; 2]) -> f64 {
        let [width, height] = self.pitch;
        let measure = Measure { pitch: (width as f64 * height as f64).sqrt(), aspect: self.aspect };
        measure.penalty(&Figures {
            length: length[0] * width as u64 + length[1] * height as u64,
            extent: [i64::from(extent[0]) * width, i64::from(extent[1]) * height],
            ..figures
        })
    }

    /// The same for a drawing that may be turned by 90°, and whether it should be.
    pub(super) fn judge_either_way(
        &self,
        figures: Figures,
        length: [u64; 2],
        extent: [i32; 2],
    ) -> (f64, bool) {
        let upright = self.judge(figures, length, extent);
        let turned = self.judge(figures, [length[1], length[0]], [extent[1], extent[0]]);
        (upright.min(turned), turned < upright)
    }
}
