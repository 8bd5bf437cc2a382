//! How far apart things lie depends on what they are. One table serves both axes.

use crate::diagram::model::Gaps;

#[derive(Clone, Copy)]
pub(super) enum Matter {
    Box,
    Line,
    Text,
    Frame,
    /// Free space, such as for an arrowhead. Anything may touch it, and it may overlap its like.
    Room,
}

const MATTERS: usize = 5;

/// Far below any coordinate, so that it never decides a distance.
const ABSENT: i64 = i64::MIN / 16;

/// By matter: how far something sticks out one way.
#[derive(Clone, Copy)]
pub(super) struct Extent([i64; MATTERS]);

impl Extent {
    pub(super) const NONE: Self = Self([ABSENT; MATTERS]);

    pub(super) fn of(matter: Matter, distance: i64) -> Self {
        Self::NONE.with(matter, distance)
    }

    pub(super) fn with(mut self, matter: Matter, distance: i64) -> Self {
        self.0[matter as usize] = self.0[matter as usize].max(distance);
        self
    }

    pub(super) fn join(self, other: Self) -> Self {
        Self(std::array::from_fn(|matter| self.0[matter].max(other.0[matter])))
    }

    pub(super) fn shifted(self, by: i64) -> Self {
        Self(std::array::from_fn(|matter| self.0[matter] + by))
    }

    pub(super) fn outermost(self) -> i64 {
        self.0.into_iter().fold(ABSENT, i64::max)
    }
}

pub(super) struct Clearance {
    /// By matter and matter.
    table: [[i64; MATTERS]; MATTERS],
}

impl Clearance {
    pub(super) fn new(gaps: &Gaps) -> Self {
        // An edge keeps its distance from a box, and from another edge, across a frame too.
        let frame = gaps.frames.max(3 * gaps.edge_to_node / 4);
        let padding = frame.max(gaps.edge_to_node);
        let (line, text) = (gaps.edge_to_node, gaps.label_to_node());
        let far = 2 * gaps.labels;
        let table = [
            [gaps.nodes, line, text, padding, 0],
            [line, gaps.edges, far, frame, 0],
            [text, far, far, far, 0],
            [padding, frame, far, frame, 0],
            [0, 0, 0, 0, ABSENT],
        ];
        Self { table }
    }

    /// From the origin of one thing to that of the next, given their extents toward each other.
    pub(super) fn between(&self, one: Extent, other: Extent) -> i64 {
        let mut most = ABSENT;
        for (gaps, reach) in self.table.iter().zip(one.0) {
            most =
                gaps.iter().zip(other.0).fold(most, |most, (gap, far)| most.max(reach + gap + far));
        }
        most
    }
}
