//! Nodes and edges that stay where the caller put them.

use super::kinds::Kind;
use super::{Dart, Edge, Graph, Setting, Vertex};
use crate::base::arrays::MapEach;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::heading::Heading;
use crate::base::limits;
use crate::base::messages::Warnings;

/// An end of a pinned route may lie so far from its border, since both are rounded.
const ROUNDING: i64 = 1;

impl Graph {
    pub(crate) fn is_pinned(&self, vertex: Vertex) -> bool {
        self.settings.is_on(Setting::PINNED, vertex.0)
    }

    pub(crate) fn has_pins(&self) -> bool {
        self.has(Kind::PINNED)
    }

    /// Refuses a pin that says nothing, or what cannot be.
    pub(crate) fn check_pins(&self) -> Result<()> {
        self.settings.owners(Setting::PINNED).try_for_each(|it| self.check_pin(Vertex(it)))?;
        let mut edges = self.settings.owners(Setting::EDGE_PINNED);
        edges.try_for_each(|edge| self.pinned_route(Edge(edge)).map(drop))
    }

    /// For a file: takes away the pins that [`Graph::check_pins`] would refuse, with a warning.
    pub(crate) fn with_sound_pins(mut self) -> Self {
        let mut warnings = Warnings::default();
        for setting in [Setting::PINNED, Setting::EDGE_PINNED] {
            for owner in self.settings.owners(setting) {
                let refusal = match setting {
                    Setting::PINNED => self.check_pin(Vertex(owner)).err(),
                    _ => self.pinned_route(Edge(owner)).err(),
                };
                if let Some(refusal) = refusal {
                    self.settings.put(setting, owner, None);
                    warnings.add_words("these pins are ignored", refusal.to_string());
                }
            }
        }
        self.annotations.warnings.extend(warnings.into_lines(""));
        self
    }

    pub(crate) fn check_pin(&self, vertex: Vertex) -> Result<()> {
        let (kind, cause) = match self.position(vertex.0) {
            _ if !self.is_pinned(vertex) => return Ok(()),
            None => (ErrorKind::InvalidArgument, "has no position".into()),
            Some(corner) if is_in_reach(&corner) => return Ok(()),
            Some(_) => (ErrorKind::Limit, out_of_reach()),
        };
        let message = format!("{} is pinned, and {cause}", self.name(vertex));
        Err(Error::new(kind, message).at_vertex(vertex))
    }

    /// The ends and bends of a pinned edge, on the grid. `None` for any other edge.
    pub(crate) fn pinned_route(&self, edge: Edge) -> Result<Option<Vec<[i64; 2]>>> {
        if !self.settings.is_on(Setting::EDGE_PINNED, edge.0) {
            return Ok(None);
        }
        let refusal = |kind, cause: &str| {
            let message = format!("{} is pinned, and {cause}", self.edge_name(edge));
            Err(Error::new(kind, message).at_edge(edge))
        };
        let invalid = |cause: &str| refusal(ErrorKind::InvalidArgument, cause);
        if !is_in_reach(self.route(edge.0).as_flattened()) {
            return refusal(ErrorKind::Limit, &out_of_reach());
        }
        let Some(mut route) = self.whole_route(edge) else {
            return invalid("has no route of horizontal and vertical segments");
        };
        for dart in edge.darts() {
            let vertex = self.rotations.tail[dart];
            if !self.is_pinned(vertex) || self.demands.frame(dart).is_some() {
                return invalid("not both its ends are pinned nodes");
            }
            if !self.meet_border(dart, &mut route) {
                return invalid(&format!("its route misses the border of {}", self.name(vertex)));
            }
            route.reverse();
        }
        Ok(Some(route))
    }

    /// Moves the start of a route onto the border of its node, if it leaves from there.
    fn meet_border(&self, dart: Dart, route: &mut [[i64; 2]]) -> bool {
        let Some([low, high]) = self.whole_box(self.rotations.tail[dart]) else { return false };
        let side = Heading::between(route[0], route[1]);
        let (along, start) = (side.across(), route[0]);
        route[0][1 - along] = if side.is_ascending() { high } else { low }[1 - along];
        (route[0][1 - along] - start[1 - along]).abs() <= ROUNDING
            && (low[along]..=high[along]).contains(&start[along])
            && route[0] != route[1]
            && Heading::between(route[0], route[1]) == side
    }

    /// The corners of a placed vertex, with its position and its size each rounded.
    pub(crate) fn whole_box(&self, vertex: Vertex) -> Option<[[i64; 2]; 2]> {
        let [low, size] =
            [self.position(vertex.0)?, self.size(vertex.0).unwrap_or_default()].map_each(on_grid);
        Some([low, [low[0] + size[0], low[1] + size[1]]])
    }

    /// A vertex that is pinned after it has started from a drawing keeps the box that it has there.
    pub(crate) fn pin_as_drawn(&mut self, vertex: u32) -> Result<()> {
        let drawn = self.places.boxes.get(vertex as usize).copied().flatten();
        let Some([low, high]) = drawn.filter(|_| self.is_pinned(Vertex(vertex))) else {
            return Ok(());
        };
        self.set_size(vertex, (high[0] - low[0]).into(), (high[1] - low[1]).into())?;
        self.set_position(vertex, low[0].into(), low[1].into())
    }

    /// As [`Graph::whole_box`], or the box to which it had grown in an earlier drawing.
    pub(crate) fn drawn_box(&self, vertex: Vertex) -> Option<[[i64; 2]; 2]> {
        let drawn = self.places.boxes.get(vertex.index()).copied().flatten();
        drawn.map(|it| it.map_each(|corner| corner.map_each(i64::from))).or(self.whole_box(vertex))
    }

    /// The ends and bends of a route, rounded, if its segments are horizontal and vertical in turn.
    pub(crate) fn whole_route(&self, edge: Edge) -> Option<Vec<[i64; 2]>> {
        let mut route: Vec<[i64; 2]> = Vec::new();
        for point in self.route(edge.0) {
            let place = on_grid(*point);
            match route[..] {
                [.., last] if last == place => continue,
                [.., last] if last[0] != place[0] && last[1] != place[1] => return None,
                [.., a, b] => match Heading::between(a, b).turns_to(Heading::between(b, place)) {
                    0 => _ = route.pop(),
                    2 => return None,
                    _ => {}
                },
                _ => {}
            }
            route.push(place);
        }
        (route.len() > 1).then_some(route)
    }
}

/// Halves round upward on both sides of 0, so that a shift by a half moves all alike.
pub(crate) fn on_grid(place: [f64; 2]) -> [i64; 2] {
    place.map_each(|at| (at + 0.5).floor() as i64)
}

/// Whether coordinates can be those of a drawing.
pub(crate) fn is_in_reach(coordinates: &[f64]) -> bool {
    coordinates.iter().all(|at| at.abs() <= limits::PINNED_COORDINATE.into())
}

fn out_of_reach() -> String {
    format!("lies farther than {} from the origin, which is the limit", limits::PINNED_COORDINATE)
}
