//! Rectangles and routes on the grid.

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::{Bounds, Place};
use crate::graph::Dart;

/// Where a dart starts on a route of its edge, and its heading there.
pub(super) fn start_of(route: &[Place], dart: Dart) -> Option<(Place, Heading)> {
    match *route {
        [from, to, ..] if dart.is_forward() => Some((from, Heading::between(from, to))),
        [.., to, from] => Some((from, Heading::between(from, to))),
        _ => None,
    }
}

pub(super) fn widened([low, high]: Bounds, by: [i64; 2]) -> Bounds {
    [[low[0] - by[0], low[1] - by[1]], [high[0] + by[0], high[1] + by[1]]]
}

pub(super) fn middle([low, high]: Bounds) -> Place {
    [0, 1].map_each(|axis| (low[axis] + high[axis]) >> 1)
}

pub(super) fn with_corner(low: Place, size: [i64; 2]) -> Bounds {
    [low, [low[0] + size[0], low[1] + size[1]]]
}

/// By axis: the room between two rectangles; negative where they overlap.
pub(super) fn gaps_between(a: Bounds, b: Bounds) -> [i64; 2] {
    [0, 1].map_each(|axis| (a[0][axis] - b[1][axis]).max(b[0][axis] - a[1][axis]))
}

/// Whether one reaches the inside of the other.
pub(super) fn overlap(a: Bounds, b: Bounds) -> bool {
    gaps_between(a, b).iter().all(|&gap| gap < 0)
}

pub(super) fn contains(outer: Bounds, inner: Bounds) -> bool {
    (0..2).all(|axis| outer[0][axis] <= inner[0][axis] && inner[1][axis] <= outer[1][axis])
}

pub(super) fn distance(a: Place, b: Place) -> i64 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs()
}

/// By heading.
pub(super) fn sides_of(bounds: Bounds) -> [Bounds; 4] {
    Heading::ALL.map_each(|side| {
        let (mut line, axis) = (bounds, 1 - side.across());
        line[usize::from(!side.is_ascending())][axis] =
            bounds[usize::from(side.is_ascending())][axis];
        line
    })
}
