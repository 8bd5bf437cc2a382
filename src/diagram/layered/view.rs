//! Every flow is laid out downwards, and turned afterwards.
//!
//! ```text
//!               back                 x is across the flow,
//!     low flank [   ] high flank     and y along it
//!               front
//! ```

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::{Bounds, Diagram, Picture, span};
use crate::graph::demands::Sides;

/// Indices for the two ends of anything that runs with the flow, and for the two ways out of a row.
pub(super) const UP: usize = 0;
pub(super) const DOWN: usize = 1;

/// The back and the front.
pub(super) const FACES: [Heading; 2] = [Heading::NORTH, Heading::SOUTH];
pub(super) const FLANKS: [Heading; 2] = [Heading::WEST, Heading::EAST];

#[derive(Clone, Copy)]
pub(super) struct FlowView {
    /// The flow runs along the picture's x.
    pub(super) is_transposed: bool,
    /// The picture's coordinates fall along the flow.
    pub(super) is_flipped: bool,
}

impl FlowView {
    pub(super) fn of(flow: Heading) -> Self {
        Self { is_transposed: flow.across() == 1, is_flipped: !flow.is_ascending() }
    }

    /// Whether clockwise in the picture is anticlockwise here.
    pub(super) fn is_mirrored(self) -> bool {
        self.is_transposed != self.is_flipped
    }

    /// Whether offsets and orders on a side run against the coordinate.
    pub(super) fn reverses(self, side: Heading) -> bool {
        self.is_flipped && FLANKS.contains(&side)
    }

    /// The side that is the picture's top.
    pub(super) fn top(self) -> Heading {
        if self.is_transposed { FLANKS[0] } else { FACES[usize::from(self.is_flipped)] }
    }

    fn swapped<T>(self, [a, b]: [T; 2]) -> [T; 2] {
        if self.is_transposed { [b, a] } else { [a, b] }
    }

    pub(super) fn point(self, in_picture: [f64; 2]) -> [f64; 2] {
        let [x, y] = self.swapped(in_picture);
        [x, if self.is_flipped { -y } else { y }]
    }

    fn sides(self, in_picture: Sides) -> Sides {
        let turned = |side: Heading| {
            let side = if self.is_transposed { Heading::ALL[3 - side.index()] } else { side };
            if self.is_flipped && FACES.contains(&side) { side.opposite() } else { side }
        };
        let allowed = Heading::ALL.into_iter().filter(|&side| in_picture.has(side));
        Sides(allowed.map(|side| Sides::only(turned(side)).0).sum())
    }

    /// Offsets and orders stay as they are: see [`FlowView::reverses`].
    pub(super) fn turn_down(self, diagram: &mut Diagram) {
        for node in &mut diagram.nodes {
            node.size = self.swapped(node.size);
            node.sketched = node.sketched.map(|middle| self.point(middle));
        }
        diagram.ends.iter_mut().for_each(|end| end.sides = self.sides(end.sides));
        for label in diagram.captions.iter_mut().flat_map(|caption| &mut caption.labels) {
            label.1 = self.swapped(label.1);
        }
        if self.is_transposed {
            diagram.parameters.aspect = diagram.parameters.aspect.recip();
        }
    }

    pub(super) fn turn_back(self, picture: &mut Picture) {
        let place = |[x, y]: [i64; 2]| self.swapped([x, if self.is_flipped { -y } else { y }]);
        let turn = |bounds: &mut Bounds| *bounds = span(&bounds.map_each(place));
        picture.layout.boxes.iter_mut().for_each(turn);
        picture.labels.iter_mut().for_each(|label| turn(&mut label.1));
        picture.layout.routes.iter_mut().flatten().for_each(|at| *at = place(*at));
    }
}
