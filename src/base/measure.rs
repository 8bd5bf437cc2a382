//! How good a drawing is. Every choice between candidates is made by this one measure.

use crate::base::arrays::MapEach;

/// What a bend, a crossing and a cell of area cost, in edges of one pitch.
pub(crate) const BEND: f64 = 3.0;
pub(crate) const CROSSING: f64 = 8.0;
pub(crate) const CELL: f64 = 0.6;

/// What it costs if a path of boxes turns a corner at one of them. Chosen by eye: with much less,
/// rings and their tails fold into mazes.
pub(crate) const CORNER: f64 = 2.0;

/// What an edge against the direction costs, and one that makes no headway.
pub(crate) const BACKWARD: f64 = 30.0;
pub(crate) const LEVEL: f64 = 4.0;

/// What an edge costs that runs the other way than in the sketch. A pair of nodes that changes
/// sides costs the second figure over the root of their number.
pub(crate) const REVERSED: f64 = 12.0;
pub(crate) const DISORDER: f64 = 4.0;

/// The price of what is never traded for a better picture.
pub(crate) const FORBIDDEN: f64 = 100_000.0;

/// What a bend counts on an edge that is to be straight: more than at any `bend_cost`.
pub(crate) const STRAIGHT: u64 = 4_000;

/// Up to so many edges for each node, a crossing has its full price.
const SPARSE: f64 = 1.5;

/// What a crossing costs in a graph with so many edges for each node. The denser it is, the more
/// crossings cannot be helped, and the less one matters beside a smaller picture.
pub(crate) fn crossing(density: f64) -> f64 {
    let surplus = (density - SPARSE).max(0.0);
    CROSSING / (1.0 + 2.0 * surplus)
}

/// The totals of a drawing.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Figures {
    pub(crate) crossings: u64,
    /// The edges for each node.
    pub(crate) density: f64,
    /// Each at its edge's price.
    pub(crate) bends: u64,
    pub(crate) length: u64,
    /// The width and the height, with the spacing.
    pub(crate) extent: [i64; 2],
    /// What the wishes that were missed cost, in edges of one pitch.
    pub(crate) missed: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Measure {
    /// From a typical node to its neighbour: 1 for points on the unit grid.
    pub(crate) pitch: f64,
    /// The wanted width over the height.
    pub(crate) aspect: f64,
}

impl Measure {
    /// Lower is better. The unit is an edge of one pitch.
    pub(crate) fn penalty(&self, figures: &Figures) -> f64 {
        let extent = figures.extent.map_each(|side| side as f64);
        figures.length as f64 / self.pitch
            + BEND * figures.bends as f64
            + crossing(figures.density) * figures.crossings as f64
            + CELL * self.room(extent) / (self.pitch * self.pitch)
            + figures.missed
    }

    /// The area at the wanted aspect, and more the further from it: 1.56 times at a factor of 4.
    pub(crate) fn room(&self, [width, height]: [f64; 2]) -> f64 {
        let girth = width + self.aspect * height;
        girth * girth / (4.0 * self.aspect)
    }
}
