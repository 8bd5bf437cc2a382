//! A frame's title lies in a band along the picture's top, at its start. That is a face of the frame
//! in a flow that runs down or up, and else its low flank.

use super::captions::PlacedCaption;
use super::clearance::{Extent, Matter};
use super::view::{FACES, FlowView};
use crate::base::heading::{Axis, Heading};
use crate::diagram::model::{Bounds, Diagram, Host};
use crate::graph::Vertex;

pub(super) struct Titles {
    side: Heading,
    /// By node: the caption of a frame, and its size.
    of: Vec<Option<(usize, [i64; 2])>>,
    /// From a title to the side that it lies along, and to what comes before and after it.
    margins: [i64; 2],
    /// The flank of a wire on which its labels lie: the picture's right, or its top.
    pub(super) flag_flank: usize,
}

impl Titles {
    pub(super) fn new(diagram: &Diagram, view: FlowView) -> Self {
        let (side, gaps) = (view.top(), &diagram.parameters.gaps);
        let title = |node: Vertex| {
            let caption = diagram.caption(Host::Node(node)).filter(|_| diagram.is_frame(node))?;
            Some((caption, diagram.captions[caption].size(side.across())))
        };
        let of = diagram.graph.vertices().map(title).collect();
        let margins = [gaps.label_to_owner, gaps.labels + 1];
        Self { side, of, margins, flag_flank: usize::from(!view.is_transposed) }
    }

    fn along(&self) -> Axis {
        self.side.across()
    }

    /// The face that has the titles, if it is not a flank.
    pub(super) fn face(&self) -> Option<usize> {
        FACES.iter().position(|&face| face == self.side)
    }

    /// What lies just inside a side of a frame.
    pub(super) fn band(&self, frame: Vertex, side: Heading) -> Extent {
        let title = self.of[frame].filter(|_| side == self.side);
        title.map_or(Extent::NONE, |(_, size)| {
            Extent::of(Matter::Text, self.margins[0] + size[1 - self.along()])
        })
    }

    /// How much of its side a title needs, from the corner.
    pub(super) fn length(&self, frame: Vertex) -> Option<i64> {
        self.of[frame].map(|(_, size)| size[self.along()] + 2 * self.margins[1])
    }

    pub(super) fn least_size(&self, diagram: &Diagram, frame: Vertex) -> [i64; 2] {
        let mut size = diagram.nodes[frame].size;
        size[self.along()] = size[self.along()].max(self.length(frame).unwrap_or(0));
        size
    }

    pub(super) fn place(&self, frame: Vertex, [low, high]: Bounds) -> Option<PlacedCaption> {
        let (along, is_before) = (self.along(), self.side.is_ascending());
        let mut anchor = low;
        anchor[along] += self.margins[1];
        anchor[1 - along] = if is_before {
            high[1 - along] - self.margins[0]
        } else {
            low[1 - along] + self.margins[0]
        };
        Some(PlacedCaption { caption: self.of[frame]?.0, along, anchor, is_before })
    }
}
