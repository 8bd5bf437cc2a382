//! A port of a level's own node is a small box in it, a *gate*: in the first or the last rank, or in a
//! lane beside all else.
//!
//! ```text
//!        |     [g]     |
//!        |      |      |
//!    [g]-+----[ a ]    |
//!        |      |      |
//!        |    [ b ]----+-[g]
//! ```

use super::border::Fixity;
use super::describe::Describer;
use super::model::{PieceEnd, PortNumber};
use crate::base::arrays::{MapEach, pairs};
use crate::base::heading::Heading;
use crate::base::limits;
use crate::{Result, Setting, Sides};

impl Describer<'_> {
    pub(super) fn add_gate(&mut self, gate: PortNumber) -> Result<()> {
        let (model, side) = (self.model, self.model.side(gate));
        let along = side.across();
        let [lead, length] = model.slot(gate);
        let before = (model.inset(gate) - lead).ceil().max(1.0);
        let mut size = [2.0; 2];
        size[along] = length.max(before + 1.0);
        let graph = &mut self.made.graph;
        let vertex = graph.add_vertices(1)?;
        graph.set_size(vertex, size[0], size[1])?;
        let port = graph.add_port(vertex, Sides::only(side.opposite()), Some(before))?;
        self.gates.insert(gate, [vertex, port]);
        if model.is_fixed(self.level.root) {
            let mut corner = model.anchor(gate).map_each(|it| it.round() - before);
            let far = model.nodes[self.level.root].element.size[1 - along].ceil();
            corner[1 - along] = if side.is_ascending() { far } else { -2.0 };
            graph.set_position(vertex, corner[0], corner[1])?;
            self.set(Setting::PINNED, vertex, true)?;
        }
        Ok(())
    }

    /// Whether an end is at a gate beside the flow.
    pub(super) fn is_aside(&self, end: PieceEnd) -> bool {
        let PieceEnd::Gate(gate) = end else { return false };
        self.level.flow.is_some_and(|flow| flow.across() != self.model.side(gate).across())
    }

    /// The gates of a side, in their order.
    pub(super) fn gates_on(&self, side: Heading) -> Vec<u32> {
        let ports = self.model.ports_on(self.level.root, side).into_iter();
        ports.filter_map(|port| Some(self.gates.get(&port)?[0])).collect()
    }

    pub(super) fn is_order_fixed(&self) -> bool {
        self.level.gates.iter().any(|&gate| self.model.fixity(gate) >= Fixity::Order)
    }

    /// Returns the lane between the gates, if there are any beside the flow.
    pub(super) fn add_lanes(&mut self) -> Result<Option<u32>> {
        let Some(flow) = self.level.flow else { return Ok(None) };
        let high = Heading::along(flow.across());
        let [low, high] = [high.opposite(), high].map_each(|side| self.gates_on(side));
        if low.is_empty() && high.is_empty() {
            return Ok(None);
        }
        let (vertices, groups) = (self.made.graph.vertex_count(), self.made.graph.group_count());
        let lanes = [(); 3].map(|()| self.made.graph.add_group(None));
        let graph = &mut self.made.graph;
        lanes.into_iter().try_for_each(|lane| graph.set_each(Setting::LANE, lane?, [true]))?;
        let middle = Some(groups + 1);
        (0..vertices).try_for_each(|it| graph.set_group(it, graph.group_of(it).or(middle)))?;
        (0..groups)
            .try_for_each(|it| graph.set_group_parent(it, graph.group_parent(it).or(middle)))?;
        for (lane, mut gates) in [(groups, low), (groups + 2, high)] {
            gates.iter().try_for_each(|&gate| self.made.graph.set_group(gate, Some(lane)))?;
            if !flow.is_ascending() {
                gates.reverse();
            }
            // No two may share a rank.
            let is_known = !self.level.is_trial || self.is_order_fixed();
            for [first, next] in pairs(&gates).filter(|_| is_known) {
                let edge = self.made.graph.add_edge(first, next)?;
                self.set(Setting::HIDDEN, edge, true)?;
                self.set(Setting::WEIGHT, edge, 0)?;
                self.set(Setting::PRIORITY, edge, limits::PRIORITY)?;
            }
        }
        Ok(middle)
    }
}
