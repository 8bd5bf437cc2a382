//! What a place costs a node whatever its edges do: for its share of the area, and for the
//! orders of a sketch that it breaks.

use crate::base::arrays::MapEach;
use crate::base::heading::Axis;
use crate::base::measure::{CELL, REVERSED};
use crate::diagram::model::{Bounds, Diagram, Disorder};
use crate::graph::Vertex;

/// Coordinates are doubled lines of the coarse grid, so that every middle is whole.
pub(crate) struct Field<'a> {
    diagram: &'a Diagram,
    centre: [f32; 2],
    /// By axis: the cost of the square of the distance from the centre.
    gravity: [f32; 2],
    /// By axis and node: its middle, and its rank in the sketch or else NaN.
    middles: [Vec<f32>; 2],
    ranks: [Vec<f32>; 2],
    disorder: f32,
}

impl<'a> Field<'a> {
    /// `lines` has the first and the last line of each node, or nothing if no sketched one moves.
    pub(crate) fn new(diagram: &'a Diagram, lines: Vec<Bounds>) -> Self {
        let middles = [0, 1].map_each(|axis| {
            lines.iter().map(|b| (b[0][axis] + b[1][axis]) as f32).collect::<Vec<_>>()
        });
        let sketch = Disorder::of(diagram);
        let ranks = sketch.orders.each_ref().map_each(|order| {
            if order.is_empty() || lines.is_empty() {
                return Vec::new();
            }
            let mut ranks = vec![f32::NAN; lines.len()];
            for (rank, level) in order.chunk_by(|a, b| a.0 == b.0).enumerate() {
                level.iter().for_each(|&(_, node)| ranks[node] = rank as f32);
            }
            ranks
        });
        let mut field = Self {
            diagram,
            centre: [0.0; 2],
            gravity: [0.0; 2],
            middles,
            ranks,
            disorder: sketch.price() as f32,
        };
        field.gather(&lines);
        field
    }

    /// Pulls toward the middle of these nodes. If they fill a rectangle evenly, their costs add up
    /// to what the measure charges for it.
    pub(super) fn gather(&mut self, lines: &[Bounds]) {
        let (count, parameters) = (lines.len().max(1) as f64, &self.diagram.parameters);
        for axis in [0, 1] {
            self.centre[axis] =
                (lines.iter().map(|b| (b[0][axis] + b[1][axis]) as f64).sum::<f64>() / count)
                    as f32;
            let unit = parameters.period[axis] / parameters.measure().pitch / 4.0;
            let stretch = if axis == 0 { 1.0 / parameters.aspect } else { parameters.aspect };
            self.gravity[axis] = (CELL * 6.0 / (count + 2.0) * stretch * unit * unit) as f32;
        }
    }

    /// The steps that a call of [`Field::cost`] takes.
    pub(crate) fn effort(&self) -> u64 {
        1 + self.ranks[0].len() as u64 / 8
    }

    pub(crate) fn move_node(&mut self, node: Vertex, [low, high]: Bounds) {
        (0..2).for_each(|axis| self.middles[axis][node] = (low[axis] + high[axis]) as f32);
    }

    pub(crate) fn cost(&self, node: Vertex, axis: Axis, middle: i64) -> f32 {
        self.pull(axis, middle) + self.disorder(node, axis, middle)
    }

    pub(super) fn pull(&self, axis: Axis, middle: i64) -> f32 {
        let distance = middle as f32 - self.centre[axis];
        self.gravity[axis] * distance * distance
    }

    pub(super) fn disorder(&self, node: Vertex, axis: Axis, middle: i64) -> f32 {
        let Some(&rank) = self.ranks[axis].get(node.index()).filter(|rank| !rank.is_nan()) else {
            return 0.0;
        };
        let (diagram, middle) = (self.diagram, middle as f32);
        let others = self.ranks[axis].iter().zip(&self.middles[axis]);
        let swaps: u32 = others
            .map(|(its_rank, its_middle)| {
                u32::from((rank - its_rank) * (middle - its_middle) < 0.0)
            })
            .sum();
        let straying = |other: Vertex| {
            let its_middle = self.middles[axis][other];
            match diagram.sketched_run(node, other).filter(|run| run.0 == axis) {
                Some(_) if its_middle == middle => diagram.turning_price(node, other, axis),
                Some((_, ascends)) if ascends == (its_middle < middle) => REVERSED,
                _ => 0.0,
            }
        };
        let others = diagram.star(node).iter().map(|&dart| diagram.graph.head(dart));
        swaps as f32 * self.disorder + others.map(straying).sum::<f64>() as f32
    }
}
