//! What lies just inside the sides of a frame: its padding, and a band for its title. That is along
//! the picture's top or bottom, and in a lane at its start.

use super::captions::PlacedCaption;
use super::clearance::{Extent, Matter};
use super::view::{FACES, FlowView, UP};
use crate::base::heading::Heading;
use crate::diagram::model::{Bounds, Diagram, Duty, Host};
use crate::graph::Vertex;

#[derive(Clone, Copy)]
struct TitleRow {
    caption: usize,
    side: Heading,
    size: [i64; 2],
}

pub(super) struct Titles {
    /// By node.
    of: Vec<Option<TitleRow>>,
    /// From a title to the side that it lies along, and to what comes before and after it.
    margins: [i64; 2],
    /// The flank of a wire on which its labels lie: the picture's right, or its top.
    pub(super) flag_flank: usize,
}

impl Titles {
    pub(super) fn new(diagram: &Diagram, view: FlowView) -> Self {
        let band = |frame: Vertex| {
            let caption = diagram.caption(Host::Node(frame)).filter(|_| diagram.is_frame(frame))?;
            let side = match diagram.nodes[frame].title {
                None if diagram.nodes[frame].duty == Duty::Lane => FACES[UP],
                Some(place) if place.is_at_bottom => view.top().opposite(),
                _ => view.top(),
            };
            Some(TitleRow { caption, side, size: diagram.captions[caption].size(side.across()) })
        };
        let (of, gaps) = (diagram.graph.vertices().map(band).collect(), &diagram.parameters.gaps);
        let margins = [gaps.label_to_owner, gaps.labels + 1];
        Self { of, margins, flag_flank: usize::from(!view.is_transposed) }
    }

    /// How far a title reaches in from a side, if it lies there.
    pub(super) fn depth(&self, frame: Vertex, side: Heading) -> Option<i64> {
        let band = self.of[frame].filter(|band| band.side == side)?;
        Some(self.margins[0] + band.size[1 - side.across()])
    }

    /// How much of a side a title needs, from the corner, if it lies there.
    pub(super) fn length(&self, frame: Vertex, side: Heading) -> Option<i64> {
        let band = self.of[frame].filter(|band| band.side == side)?;
        Some(band.size[side.across()] + 2 * self.margins[1])
    }

    /// A side, as what lies inside the frame sees it.
    pub(super) fn lining(&self, diagram: &Diagram, frame: Vertex, side: Heading) -> Extent {
        // With less, a box could come too near to an edge outside.
        let least = (diagram.parameters.gaps.edge_to_node + 1) / 2;
        let least = least.max(diagram.parameters.gaps.edges);
        let padding = diagram.nodes[frame].padding.map(|it| least.max(it.into()));
        let bare = padding.map_or(Extent::of(Matter::Frame, 0), |it| Extent::of(Matter::Room, it));
        // The band of a lane is ruled off, so the padding starts there.
        let is_ruled =
            diagram.nodes[frame].duty == Duty::Lane && diagram.nodes[frame].title.is_none();
        let bare = bare.shifted(if is_ruled { self.inset(frame, side) } else { 0 });
        self.depth(frame, side).map_or(bare, |depth| bare.with(Matter::Text, depth))
    }

    /// From a side to a lane or a pool that is flush with it.
    pub(super) fn inset(&self, frame: Vertex, side: Heading) -> i64 {
        self.depth(frame, side).map_or(0, |depth| depth + self.margins[0].max(1))
    }

    pub(super) fn least_size(&self, diagram: &Diagram, frame: Vertex) -> [i64; 2] {
        let mut size = diagram.nodes[frame].size;
        if let Some(TitleRow { side, .. }) = self.of[frame] {
            let (along, length) = (side.across(), self.length(frame, side).unwrap_or(0));
            size[along] = size[along].max(length);
            size[1 - along] = size[1 - along].max(self.inset(frame, side));
        }
        size
    }

    /// At the start of its side.
    pub(super) fn place(&self, frame: Vertex, [low, high]: Bounds) -> Option<PlacedCaption> {
        let TitleRow { caption, side, .. } = self.of[frame]?;
        let (along, is_before) = (side.across(), side.is_ascending());
        let mut anchor = low;
        anchor[along] += self.margins[1];
        anchor[1 - along] = if is_before {
            high[1 - along] - self.margins[0]
        } else {
            low[1 - along] + self.margins[0]
        };
        Some(PlacedCaption { caption, along, anchor, is_before })
    }
}
