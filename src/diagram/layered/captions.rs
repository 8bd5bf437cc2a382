//! From the place of a caption to those of its labels.

use super::view::FlowView;
use crate::base::heading::Axis;
use crate::diagram::model::{Bounds, Caption, Diagram, Place};

/// A row of labels, all flush with one line.
#[derive(Clone, Copy)]
pub(super) struct PlacedCaption {
    pub(super) caption: usize,
    pub(super) along: Axis,
    /// Where the row starts on that line.
    pub(super) anchor: Place,
    /// Whether the labels lie before the line, and not after it.
    pub(super) is_before: bool,
}

impl PlacedCaption {
    /// Adds each label's number and bounds, with the anchor counted from `origin`.
    pub(super) fn lay_out(
        self,
        diagram: &Diagram,
        view: FlowView,
        origin: Place,
        all: &mut Vec<(u32, Bounds)>,
    ) {
        let (caption, along) = (&diagram.captions[self.caption], self.along);
        let mut from = 0;
        for &(number, size) in &caption.labels {
            let mut low = [origin[0] + self.anchor[0], origin[1] + self.anchor[1]];
            let is_reversed = along == 1 && view.is_flipped;
            low[along] +=
                if is_reversed { caption.size(along)[along] - from - size[along] } else { from };
            low[1 - along] -= if self.is_before { size[1 - along] } else { 0 };
            all.push((number, [low, [low[0] + size[0], low[1] + size[1]]]));
            from += size[along] + Caption::GAP;
        }
    }
}
