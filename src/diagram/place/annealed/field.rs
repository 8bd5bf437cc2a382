//! What a place costs a node whatever its edges do: for its share of the area, and for the
//! orders of a sketch that it breaks.

use crate::base::arrays::MapEach;
use crate::base::heading::Axis;
use crate::base::lists::Lists;
use crate::base::measure::{CELL, REVERSED};
use crate::diagram::model::{Bounds, Diagram, Disorder};
use crate::graph::Vertex;

/// Coordinates are doubled lines of the coarse grid, so that every middle is whole.
pub(crate) struct Field<'a> {
    diagram: &'a Diagram,
    /// By frame, counted from 1, and axis: the centre of what it holds, and the cost of the square of
    /// the distance from there.
    wells: Vec<[(f32, f32); 2]>,
    /// By axis and node: its middle, and its rank in the sketch or else NaN.
    middles: [Vec<f32>; 2],
    ranks: [Vec<f32>; 2],
    disorder: f32,
}

impl<'a> Field<'a> {
    /// `lines` has the first and the last line of each node.
    pub(crate) fn new(diagram: &'a Diagram, lines: Vec<Bounds>) -> Self {
        let middles = [0, 1].map_each(|axis| {
            lines.iter().map(|b| (b[0][axis] + b[1][axis]) as f32).collect::<Vec<_>>()
        });
        let sketch = Disorder::of(diagram);
        let ranks = sketch.orders.each_ref().map_each(|order| {
            if order.is_empty() {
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
            wells: vec![Default::default(); diagram.nodes.len() + 1],
            middles,
            ranks,
            disorder: sketch.price() as f32,
        };
        let homes = diagram.graph.vertices().map(|node| field.well(node) as u32);
        let held = Lists::new(
            field.wells.len(),
            homes.zip(&lines).map(|(well, &it)| (well, it)).collect::<Vec<_>>().into_iter(),
        );
        for (well, lines) in held.iter().enumerate().filter(|(_, lines)| !lines.is_empty()) {
            field.gather(well.checked_sub(1).map(Vertex::new), lines);
        }
        field
    }

    fn well(&self, node: Vertex) -> usize {
        self.diagram.nodes[node].parent.map_or(0, |frame| frame.index() + 1)
    }

    /// Pulls the nodes directly in a frame toward their middle. If they fill a rectangle evenly,
    /// their costs add up to what the measure charges for it.
    pub(super) fn gather(&mut self, frame: Option<Vertex>, lines: &[Bounds]) {
        let (count, parameters) = (lines.len().max(1) as f64, &self.diagram.parameters);
        self.wells[frame.map_or(0, |frame| frame.index() + 1)] = [0, 1].map_each(|axis| {
            let centre =
                lines.iter().map(|b| (b[0][axis] + b[1][axis]) as f64).sum::<f64>() / count;
            let unit = parameters.period[axis] / parameters.measure().pitch / 4.0;
            let stretch = if axis == 0 { 1.0 / parameters.aspect } else { parameters.aspect };
            (centre as f32, (CELL * 6.0 / (count + 2.0) * stretch * unit * unit) as f32)
        });
    }

    /// The steps that a call of [`Field::cost`] takes.
    pub(crate) fn effort(&self) -> u64 {
        1 + self.ranks[0].len() as u64 / 8
    }

    pub(crate) fn move_node(&mut self, node: Vertex, [low, high]: Bounds) {
        (0..2).for_each(|axis| self.middles[axis][node] = (low[axis] + high[axis]) as f32);
    }

    pub(crate) fn cost(&self, node: Vertex, axis: Axis, middle: i64) -> f32 {
        self.pull(node, axis, middle) + self.disorder(node, axis, middle)
    }

    pub(super) fn pull(&self, node: Vertex, axis: Axis, middle: i64) -> f32 {
        let (centre, gravity) = self.wells[self.well(node)][axis];
        gravity * (middle as f32 - centre) * (middle as f32 - centre)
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
