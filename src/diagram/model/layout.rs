//! Boxes and routes.

use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::graph::{Dart, Vertex};

/// A coordinate on the coarse grid is a line, and in so many low bits a track on it.
pub(crate) const TRACK_BITS: u32 = 40;

/// No edge has a track this near the border of its line, which leaves room for loops.
pub(crate) const VERGE: i64 = 1 << 26;

/// x and y.
pub(crate) type Place = [i64; 2];

/// The top-left and the bottom-right corner.
pub(crate) type Bounds = [Place; 2];

/// An orthogonal drawing of a diagram in which nothing overlaps or touches. Until the compaction
/// has seen it, only the order of its coordinates counts.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    /// By node.
    pub(crate) boxes: Vec<Bounds>,
    /// By edge: its ends and bends. Empty while it has no route.
    pub(crate) routes: Vec<Vec<Place>>,
}

impl Layout {
    /// Where a dart starts, and its heading there.
    pub(crate) fn exit(&self, dart: Dart) -> Option<(Place, Heading)> {
        let (from, to) = match self.routes[dart.edge()][..] {
            [from, to, ..] if dart.is_forward() => (from, to),
            [.., to, from] => (from, to),
            _ => return None,
        };
        Some((from, Heading::between(from, to)))
    }

    /// Rises clockwise around the dart's node, from its top-left corner.
    pub(crate) fn around(&self, dart: Dart) -> Option<(usize, i64)> {
        self.exit(dart).map(|(place, side)| around(side, place[side.across()]))
    }

    /// Twice the middle of a node.
    pub(crate) fn middle(&self, node: Vertex, axis: Axis) -> i64 {
        self.boxes[node][0][axis] + self.boxes[node][1][axis]
    }

    pub(crate) fn bounds(&self) -> Bounds {
        let places = self.boxes.iter().flatten().chain(self.routes.iter().flatten());
        places.map(|&place| [place; 2]).reduce(union).unwrap_or_default()
    }

    pub(crate) fn places_mut(&mut self) -> impl Iterator<Item = &mut Place> {
        self.boxes.iter_mut().flatten().chain(self.routes.iter_mut().flatten())
    }
}

/// As [`Layout::around`], for a coordinate on a side.
pub(crate) fn around(side: Heading, at: i64) -> (usize, i64) {
    (side.index(), if side.index() < 2 { at } else { -at })
}

pub(crate) fn union(a: Bounds, b: Bounds) -> Bounds {
    [
        [0, 1].map_each(|axis| a[0][axis].min(b[0][axis])),
        [0, 1].map_each(|axis| a[1][axis].max(b[1][axis])),
    ]
}

/// What a segment covers.
pub(crate) fn span(ends: &[Place]) -> Bounds {
    union([ends[0]; 2], [ends[1]; 2])
}

/// The border of a rectangle.
pub(crate) fn sides([low, high]: Bounds) -> [Bounds; 4] {
    let [right, left] = [[high[0], low[1]], [low[0], high[1]]];
    [[low, right], [right, high], [left, high], [low, left]]
}

pub(crate) fn length(route: &[Place]) -> i64 {
    route.windows(2).map(span).map(|[low, high]| high[0] - low[0] + high[1] - low[1]).sum()
}

pub(crate) fn touch(a: Bounds, b: Bounds) -> bool {
    (0..2).all(|axis| a[0][axis] <= b[1][axis] && b[0][axis] <= a[1][axis])
}

pub(crate) fn grown(bounds: Bounds, by: i64) -> Bounds {
    [bounds[0].map_each(|low| low - by), bounds[1].map_each(|high| high + by)]
}

/// Drops the points of a route that are no bends.
pub(crate) fn straighten(route: &mut Vec<Place>) {
    let mut kept = 0;
    for index in 0..route.len() {
        let place = route[index];
        while let [.., a, b] = route[..kept]
            && (0..2).any(|axis| a[axis] == b[axis] && b[axis] == place[axis])
        {
            kept -= 1;
        }
        if route[..kept].last() != Some(&place) {
            route[kept] = place;
            kept += 1;
        }
    }
    route.truncate(kept);
}
