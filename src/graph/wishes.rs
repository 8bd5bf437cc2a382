//! What is asked of single edges, and of the drawing as a whole.

use super::geometry::check_length;
use super::{Edge, Graph};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::heading::Heading;
use crate::base::limits;

/// The way in which a drawing reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From the bottom to the top.
    Up,
    /// From left to right.
    Right,
    /// From the top to the bottom.
    Down,
    /// From right to left.
    Left,
}

impl Direction {
    /// By heading.
    pub(crate) const ALL: [Self; 4] = [Self::Up, Self::Right, Self::Down, Self::Left];

    /// `up`, `right`, `down` or `left`.
    pub fn name(self) -> &'static str {
        ["up", "right", "down", "left"][self as usize]
    }
}

impl Graph {
    /// Sets what each bend of an edge counts, from 1, the default, to [`limits::BEND_COST`].
    pub fn set_bend_cost(&mut self, edge: u32, cost: u32) -> Result<()> {
        let edge = self.edge(edge)?;
        if !(1..=limits::BEND_COST).contains(&cost) {
            let (name, limit) = (self.edge_name(edge), limits::BEND_COST);
            let message =
                format!("the bend cost of {name} is {cost}; it must be from 1 to {limit}");
            return Err(Error::new(ErrorKind::InvalidArgument, message).at_edge(edge));
        }
        self.edge_demands_mut(edge).bend_cost = cost;
        Ok(())
    }

    /// What each bend of an edge counts.
    pub fn bend_cost(&self, edge: u32) -> u32 {
        self.demands.edge(Edge(edge)).bend_cost
    }

    /// Asks that an edge have no bend. Where that cannot be had, the drawing has a note, and a
    /// strict one is refused.
    pub fn set_straight(&mut self, edge: u32, is_straight: bool) -> Result<()> {
        self.edge_demands_mut(self.edge(edge)?).is_straight = is_straight;
        Ok(())
    }

    /// Whether an edge is to have no bend.
    pub fn is_straight(&self, edge: u32) -> bool {
        self.demands.edge(Edge(edge)).is_straight
    }

    /// Exempts an edge from the direction.
    pub fn set_free(&mut self, edge: u32, is_free: bool) -> Result<()> {
        self.edge_demands_mut(self.edge(edge)?).is_free = is_free;
        Ok(())
    }

    /// Whether an edge is exempt from the direction.
    pub fn is_free(&self, edge: u32) -> bool {
        self.demands.edge(Edge(edge)).is_free
    }

    /// Sets the least length of an edge.
    pub fn set_min_length(&mut self, edge: u32, length: f64) -> Result<()> {
        let edge = self.edge(edge)?;
        check_length(length, || format!("the least length of {}", self.edge_name(edge)))
            .map_err(|error| error.at_edge(edge))?;
        self.edge_demands_mut(edge).min_length = length;
        Ok(())
    }

    /// The least length of an edge; 0 if none was set.
    pub fn min_length(&self, edge: u32) -> f64 {
        self.demands.edge(Edge(edge)).min_length
    }

    /// Sets the way in which edges run from source to target, as far as cycles allow.
    pub fn set_direction(&mut self, direction: Option<Direction>) {
        self.demands.direction = direction.map(|direction| Heading::ALL[direction as usize]);
    }

    /// The direction that was set.
    pub fn direction(&self) -> Option<Direction> {
        self.demands.direction.map(|heading| Direction::ALL[heading.index()])
    }

    /// Says that the positions are the user's mental map, crossings or not: the drawing keeps what
    /// is left of and above what, as far as it can, and fits in the vertices that have none.
    pub fn set_sketch(&mut self, is_sketch: bool) {
        self.demands.is_sketch = is_sketch;
    }

    /// Whether the positions are a sketch.
    pub fn is_sketch(&self) -> bool {
        self.demands.is_sketch
    }

    /// Sets the width over the height that the drawing should come near. Without it that is 1.5.
    pub fn set_aspect(&mut self, aspect: f64) -> Result<()> {
        if !(aspect > 0.0 && aspect.is_finite()) {
            let message = format!("the aspect is {aspect:?}; it must be a number above 0");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        self.demands.aspect = Some(aspect);
        Ok(())
    }

    /// The aspect that was set.
    pub fn aspect(&self) -> Option<f64> {
        self.demands.aspect
    }

    /// Says whether three or more edges into, or out of, one vertex run together as a net. Edges
    /// at ports or frames are left alone.
    pub fn set_merge_fans(&mut self, merges: bool) {
        self.demands.merges_fans = merges;
    }

    /// Whether fans are merged.
    pub fn merges_fans(&self) -> bool {
        self.demands.merges_fans
    }
}
