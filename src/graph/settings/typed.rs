//! The settings that have calls of their own, with their own types.

use super::Setting;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::graph::Graph;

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
    /// Sets what each bend of an edge counts, from 1, the default, to [`BEND_COST`](crate::limits::BEND_COST).
    pub fn set_bend_cost(&mut self, edge: u32, cost: u32) -> Result<()> {
        self.set_each(Setting::BEND_COST, edge, [cost])
    }

    /// What each bend of an edge counts.
    pub fn bend_cost(&self, edge: u32) -> u32 {
        self.settings.given(Setting::BEND_COST, edge).map_or(1, |cost| cost as u32)
    }

    /// Asks that an edge have no bend. Where that cannot be had, the drawing has a note, and a
    /// strict one is refused.
    pub fn set_straight(&mut self, edge: u32, is_straight: bool) -> Result<()> {
        self.set_each(Setting::STRAIGHT, edge, [is_straight])
    }

    /// Whether an edge is to have no bend.
    pub fn is_straight(&self, edge: u32) -> bool {
        self.settings.is_on(Setting::STRAIGHT, edge)
    }

    /// Exempts an edge from the direction.
    pub fn set_free(&mut self, edge: u32, is_free: bool) -> Result<()> {
        self.set_each(Setting::FREE, edge, [is_free])
    }

    /// Whether an edge is exempt from the direction.
    pub fn is_free(&self, edge: u32) -> bool {
        self.settings.is_on(Setting::FREE, edge)
    }

    /// Sets the least length of an edge.
    pub fn set_min_length(&mut self, edge: u32, length: f64) -> Result<()> {
        self.set_each(Setting::MIN_LENGTH, edge, [length])
    }

    /// The least length of an edge; 0 if none was set.
    pub fn min_length(&self, edge: u32) -> f64 {
        self.settings.given(Setting::MIN_LENGTH, edge).unwrap_or(0.0)
    }

    /// Sets the way in which edges run from source to target, as far as cycles allow. `None`
    /// also undoes the downward direction that a `digraph` of DOT implies.
    pub fn set_direction(&mut self, direction: Option<Direction>) {
        self.settings.put(Setting::DIRECTION, 0, direction.map(|way| f64::from(way as u8)));
        self.break_habit(Setting::DIRECTION);
    }

    /// The direction that was set.
    pub fn direction(&self) -> Option<Direction> {
        self.settings.given(Setting::DIRECTION, 0).map(|index| Direction::ALL[index as usize])
    }

    /// Says that the positions are the user's mental map, crossings or not: the drawing keeps what
    /// is left of and above what, as far as it can, and fits in the vertices that have none.
    pub fn set_sketch(&mut self, is_sketch: bool) {
        self.settings.put(Setting::SKETCH, 0, Some(is_sketch.into()));
    }

    /// Whether the positions are a sketch.
    pub fn is_sketch(&self) -> bool {
        self.settings.is_on(Setting::SKETCH, 0)
    }

    /// Sets the width over the height that the drawing should come near. Without it that is 1.5.
    pub fn set_aspect(&mut self, aspect: f64) -> Result<()> {
        self.set(Setting::ASPECT, aspect)
    }

    /// The aspect that was set.
    pub fn aspect(&self) -> Option<f64> {
        self.settings.given(Setting::ASPECT, 0)
    }

    /// Says whether three or more edges into, or out of, one vertex run together as a net. Edges
    /// at ports or frames are left alone.
    pub fn set_merge_fans(&mut self, merges: bool) {
        self.settings.put(Setting::MERGE, 0, Some(merges.into()));
        self.break_habit(Setting::MERGE);
    }

    /// Whether fans are merged.
    pub fn merges_fans(&self) -> bool {
        self.settings.is_on(Setting::MERGE, 0)
    }

    /// Sets the least distance from a vertex to another vertex or to a foreign edge. Without it
    /// that is 1 in a drawing of points and 20 in one with boxes, labels or frames.
    pub fn set_spacing(&mut self, spacing: f64) -> Result<()> {
        self.set(Setting::SPACING, spacing)
    }

    /// The spacing that was set.
    pub fn spacing(&self) -> Option<f64> {
        self.settings.given(Setting::SPACING, 0)
    }

    /// Says whether the ports of a vertex lie clockwise in the order in which they were added,
    /// starting at its top-left corner.
    pub fn set_port_order(&mut self, vertex: u32, is_fixed: bool) -> Result<()> {
        self.set_each(Setting::PORT_ORDER, vertex, [is_fixed])
    }

    /// Whether the order of a vertex's ports is fixed.
    pub fn has_port_order(&self, vertex: u32) -> bool {
        self.settings.is_on(Setting::PORT_ORDER, vertex)
    }

    /// Whether a direction is set, or follows from rank sets, lanes or a group.
    #[cfg(feature = "formats")]
    pub(crate) fn has_flow(&self) -> bool {
        let settings = [Setting::DIRECTION, Setting::LANE, Setting::GROUP_DIRECTION];
        !self.demands.ranks.is_empty() || settings.iter().any(|&it| self.settings.has(it))
    }

    /// Whether a long flow is cut into lines.
    pub(crate) fn wraps(&self) -> bool {
        self.settings.is_on(Setting::WRAP, 0)
    }

    /// The direction as a heading.
    pub(crate) fn heading(&self) -> Option<Heading> {
        self.direction().map(|direction| Heading::ALL[direction as usize])
    }

    /// The width over the height that the drawing should come near. A more extreme wish would only
    /// overflow the prices.
    pub(crate) fn wanted_aspect(&self) -> f64 {
        self.aspect().unwrap_or(1.5).clamp(1e-6, 1e6)
    }
}
