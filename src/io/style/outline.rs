//! The geometry of a node's outline: its lines, its room for text, and where edges meet it.
//!
//! Places count from the top-left corner of the box.

use std::f64::consts::{SQRT_2, TAU};

use super::figures::{BOX, DIAMOND, Family, WHOLE};
use super::{NodeShape, Style};
use crate::base::arrays::MapEach;

type Vector = [f64; 2];

/// From one of several outlines to the next.
pub(in crate::io) const RING_GAP: f64 = 3.5;

/// A smaller box shrinks the units of a figure.
const FULL_SIZE: f64 = 30.0;

/// The radius of a rounded corner, in those units.
const ROUNDING: f64 = 10.0;

/// How Graphviz bends a polygon.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::io) struct Warp {
    /// Moves the top to the right.
    pub(super) skew: f64,
    /// Widens the top.
    pub(super) distortion: f64,
    /// In degrees, anticlockwise.
    pub(super) orientation: f64,
}

#[derive(Clone, Copy)]
pub(in crate::io) struct Knot {
    pub(in crate::io) at: Vector,
    /// The line does not pass through it, but curves from the knot before to the one after.
    pub(in crate::io) is_cut: bool,
}

/// The inner control points of the cubic curve that cuts a corner as an ellipse does.
pub(in crate::io) fn controls([from, corner, to]: [Vector; 3]) -> [Vector; 2] {
    [from, to].map_each(|end| between(end, corner, 0.5523))
}

impl Style {
    /// Whether edges should meet it at the middles of the sides of its box.
    pub(super) fn has_tips(&self) -> bool {
        matches!(self.shape, NodeShape::Diamond | NodeShape::Ellipse | NodeShape::Point)
            || self.shape.is_of(Family::Pointed)
            || self.stretched().is_some()
    }

    /// The radius of the corners of a rectangle. `None` if the outline is another.
    pub(in crate::io) fn corner_radius(&self, size: Vector) -> Option<f64> {
        match self.shape {
            _ if self.stretched().is_some() => None,
            NodeShape::Rounded => Some(ROUNDING * unit(size)),
            NodeShape::Box | NodeShape::Plain => Some(0.0),
            _ => None,
        }
    }

    /// The closed outline and then the lines inside it, unless it is a rectangle or an ellipse.
    pub(in crate::io) fn contours(&self, size: Vector) -> Vec<Vec<Knot>> {
        let scaled = |at: &Vector| Knot { at: [at[0] * size[0], at[1] * size[1]], is_cut: false };
        let mut contours = match self.stretched() {
            Some(corners) => vec![corners.iter().map(scaled).collect()],
            None => self.lines().split('|').map(|line| knots(line, size)).collect(),
        };
        if self.is_rounded && !self.lines().contains(['~', '|']) {
            contours[0] = rounded(&contours[0], ROUNDING * unit(size));
        }
        contours
    }

    /// How far an edge that meets the box at `point` must go on along `axis` to reach the outline.
    pub(in crate::io) fn depth(&self, size: Vector, point: Vector, axis: usize) -> f64 {
        let (across, half) = (1 - axis, size.map_each(|side| side / 2.0));
        let from_corner = point[across].min(size[across] - point[across]).max(0.0);
        // Of a quarter ellipse with these radii in the corner.
        let arc = |radii: Vector| {
            let share = (1.0 - from_corner / radii[across]).max(0.0);
            radii[axis] * (1.0 - (1.0 - share * share).sqrt())
        };
        match (self.shape, self.corner_radius(size)) {
            _ if half[across] <= 0.0 || self.shape.is_of(Family::Symbol) => 0.0,
            (_, Some(0.0)) => 0.0,
            (_, Some(radius)) => arc([radius; 2]),
            (NodeShape::Ellipse | NodeShape::Point, _) => arc(half),
            _ => {
                let mut way = [0.0; 2];
                way[axis] = if point[axis] < half[axis] { 1.0 } else { -1.0 };
                // Rounding may take a pointed corner away from the side of the box.
                reach(&flattened(&self.contours(size)[0]), point, way).unwrap_or(half[axis])
            }
        }
    }

    /// The top-left and the bottom-right corner of the room for text.
    pub(in crate::io) fn text_room(&self, size: Vector) -> [Vector; 2] {
        let rim = self.rim(size);
        let inner = size.map_each(|side| side - 2.0 * rim);
        self.room().map_each(|corner| place(corner, inner).map_each(|value| value + rim))
    }

    /// The size at which the outline just holds a text of this size.
    #[cfg(feature = "formats")]
    pub(in crate::io) fn size_around(&self, text: Vector) -> Vector {
        let [low, high] = self.room();
        let [width, height] = [0, 1].map_each(|axis| {
            let [share, units] = [0, 1].map_each(|part| high[axis][part] - low[axis][part]);
            // Without the noise of the division, which would round a whole size up.
            ((text[axis] - units) / share * 1e6).round() / 1e6 + 8.0 * f64::from(self.inner_rings)
        });
        // A short word does not stand an ellipse or a diamond on end.
        [if self.has_tips() { width.max(height) } else { width }, height]
    }

    /// From the outermost outline to the innermost of those that fit.
    pub(in crate::io) fn rim(&self, size: Vector) -> f64 {
        let fitting = ((size[0].min(size[1]) / RING_GAP - 1.0) / 2.0).floor().max(0.0);
        fitting.min(self.inner_rings.into()) * RING_GAP
    }

    fn lines(&self) -> &'static str {
        let plain = if self.shape == NodeShape::Diamond { DIAMOND } else { BOX };
        self.shape.figure().map_or(plain, |figure| figure.lines)
    }

    fn room(&self) -> [Spot; 2] {
        let around = |centre: Vector, half: Vector| {
            [-1.0, 1.0]
                .map_each(|side| [0, 1].map_each(|axis| [centre[axis] + side * half[axis], 0.0]))
        };
        if let Some(corners) = self.stretched() {
            let mean =
                |axis: usize| corners.iter().map(|at| at[axis]).sum::<f64>() / corners.len() as f64;
            let centre = [mean(0), mean(1)];
            let diagonals = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
            let reaches = diagonals.iter().filter_map(|&way| reach(&corners, centre, way));
            return around(centre, [reaches.fold(0.5, f64::min).max(0.1); 2]);
        }
        match self.shape {
            NodeShape::Ellipse => around([0.5; 2], [0.5 / SQRT_2; 2]),
            // A flat diamond wastes less room around a line of text than one twice its size.
            NodeShape::Diamond => around([0.5; 2], [1.0 / 3.0, 1.0 / 6.0]),
            NodeShape::Figure(_) => {
                let room = self.shape.figure().map_or(WHOLE, |figure| figure.room);
                let (low, high) = room.split_once(' ').unwrap_or_default();
                [spot(low), spot(high)]
            }
            _ => around([0.5; 2], [0.5; 2]),
        }
    }

    /// The corners, in shares of the box, of a regular polygon or of a straight outline that is turned.
    fn stretched(&self) -> Option<Vec<Vector>> {
        let Warp { skew, distortion, orientation } = self.warp;
        let mut corners: Vec<Vector> = match self.shape {
            NodeShape::Polygon(sides) => {
                // The lowest side is level.
                let corner = |index| {
                    let [down, left] = heading((f64::from(index) + 0.5) / f64::from(sides));
                    [-left * (1.0 - distortion * down).max(0.0) - 0.6 * skew * down, down]
                };
                (0..sides).map(corner).collect()
            }
            NodeShape::Ellipse | NodeShape::Point | NodeShape::Plain => return None,
            _ if orientation == 0.0 || self.lines().contains(['~', '|']) => return None,
            _ => knots(self.lines(), [40.0; 2]).iter().map(|knot| knot.at).collect(),
        };
        let [cos, sin] = heading(orientation / 360.0);
        corners
            .iter_mut()
            .for_each(|at| *at = [at[0] * cos + at[1] * sin, at[1] * cos - at[0] * sin]);
        for axis in [0, 1] {
            let values = || corners.iter().map(|at| at[axis]);
            let (low, high) =
                (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
            corners.iter_mut().for_each(|at| at[axis] = (at[axis] - low) / (high - low).max(1e-9));
        }
        Some(corners)
    }
}

/// By axis: a share of the box, and units to add.
type Spot = [Vector; 2];

fn spot(text: &str) -> Spot {
    let (x, y) = text.trim_start_matches('~').split_once(',').unwrap_or_default();
    [x, y].map_each(|text| {
        let (share, units) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
        [share.parse().unwrap_or(0.0) / 100.0, units.parse().unwrap_or(0.0)]
    })
}

fn unit(size: Vector) -> f64 {
    (size[0].min(size[1]) / FULL_SIZE).min(1.0)
}

fn place(spot: Spot, size: Vector) -> Vector {
    [0, 1].map_each(|axis| spot[axis][0] * size[axis] + spot[axis][1] * unit(size))
}

fn knots(line: &str, size: Vector) -> Vec<Knot> {
    let knot = |word: &str| Knot { at: place(spot(word), size), is_cut: word.starts_with('~') };
    line.split_terminator(' ').map(knot).collect()
}

/// The cosine and sine of an angle in turns. The series gives the same digits on every platform.
fn heading(turns: f64) -> Vector {
    let (angle, mut term, mut sum) = ((turns - turns.round()) * TAU, [1.0, 0.0], [0.0; 2]);
    for power in 1..32 {
        sum = [sum[0] + term[0], sum[1] + term[1]];
        term = [-term[1], term[0]].map_each(|part| part * angle / f64::from(power));
    }
    sum
}

fn between(from: Vector, to: Vector, share: f64) -> Vector {
    [0, 1].map_each(|axis| from[axis] + share * (to[axis] - from[axis]))
}

/// Each knot of a closed line, with the places before and after it.
fn with_neighbours(ring: &[Knot]) -> impl Iterator<Item = (Vector, Knot, Vector)> {
    let at = |index: usize| ring[index % ring.len()].at;
    (0..ring.len()).map(move |index| (at(index + ring.len() - 1), ring[index], at(index + 1)))
}

fn rounded(ring: &[Knot], radius: f64) -> Vec<Knot> {
    let mut knots = Vec::new();
    for (before, Knot { at, .. }, after) in with_neighbours(ring) {
        let [from, to] = [before, after].map_each(|other| {
            let [x, y] = [other[0] - at[0], other[1] - at[1]];
            Knot {
                at: between(at, other, (radius / (x * x + y * y).sqrt()).min(0.25)),
                is_cut: false,
            }
        });
        knots.extend([from, Knot { at, is_cut: true }, to]);
    }
    knots
}

fn flattened(ring: &[Knot]) -> Vec<Vector> {
    const STEPS: u8 = 16;
    let mut points = Vec::new();
    for (from, Knot { at, is_cut }, to) in with_neighbours(ring) {
        if !is_cut {
            points.push(at);
            continue;
        }
        let [first, second] = controls([from, at, to]);
        for step in 1..STEPS {
            let mix = |from, to| between(from, to, f64::from(step) / f64::from(STEPS));
            let middle = mix(first, second);
            points.push(mix(mix(mix(from, first), middle), mix(middle, mix(second, to))));
        }
    }
    points
}

/// How many times `way` leads from `start` to the first side of a polygon.
fn reach(corners: &[Vector], start: Vector, way: Vector) -> Option<f64> {
    const SLACK: f64 = 1e-9;
    let hit = |index: usize| {
        let (from, to) = (corners[index], corners[(index + 1) % corners.len()]);
        let [side, gap] = [to, start].map_each(|at| [at[0] - from[0], at[1] - from[1]]);
        let cross = |a: Vector, b: Vector| a[0] * b[1] - a[1] * b[0];
        let [steps, share] = [side, way].map_each(|other| cross(gap, other) / cross(side, way));
        (steps >= -SLACK && (-SLACK..=1.0 + SLACK).contains(&share)).then_some(steps.max(0.0))
    };
    (0..corners.len()).filter_map(hit).reduce(f64::min)
}

#[cfg(test)]
mod tests {
    use super::super::figures::FIGURES;
    use super::*;

    #[test]
    fn each_figure_is_well_formed() {
        for figure in FIGURES {
            for word in figure.lines.split([' ', '|']).chain(figure.room.split(' ')) {
                let parts = word.trim_start_matches('~').split([',', '+', '-']);
                let is_spot = parts.clone().all(|part| part.parse::<f64>().is_ok());
                assert!(word.is_empty() || is_spot && word.contains(','), "{}", figure.name);
            }
            let style = Style { shape: NodeShape::parse(figure.name).unwrap(), ..Style::default() };
            for size in [[90.0, 40.0], [30.0, 30.0], [8.0, 70.0]] {
                for line in style.contours(size) {
                    let holds =
                        |knot: &Knot| [0, 1].iter().all(|&a| (0.0..=size[a]).contains(&knot.at[a]));
                    assert!(line.iter().all(holds), "{} leaves its box", figure.name);
                    let sweep = |(_, Knot { at, .. }, to): (Vector, Knot, Vector)| {
                        at[0] * to[1] - at[1] * to[0]
                    };
                    let area: f64 = with_neighbours(&line).map(sweep).sum();
                    assert!(area > -1e-6, "{} runs anticlockwise", figure.name);
                }
            }
        }
    }
}
