//! What the look of nodes and edges implies for the settings that have no value. It lies apart from
//! the stated values, so that no writer and no getter meets it.

use super::Setting;
use crate::graph::{Graph, set_sparse};

/// What a plain arrowhead needs.
const ARROW_ROOM: f32 = 12.0;

/// A vector reaches only as far as the last entry that was set.
#[derive(Clone, Debug, Default)]
pub(crate) struct Implied {
    /// By vertex.
    has_tips: Vec<bool>,
    /// By edge with a style of its own: its room in an undirected graph, and in a directed one.
    end_rooms: Vec<Option<[f32; 2]>>,
}

impl Implied {
    pub(crate) fn give_tips(&mut self, vertex: u32) {
        set_sparse(&mut self.has_tips, vertex as usize, true);
    }

    pub(crate) fn set_end_rooms(&mut self, edge: u32, rooms: [f32; 2]) {
        set_sparse(&mut self.end_rooms, edge as usize, Some(rooms));
    }
}

impl Graph {
    /// The least length of an edge's first and last segment, stated or implied; else 0.
    pub(crate) fn end_room(&self, edge: u32) -> f64 {
        self.stated_end_room(edge).unwrap_or_else(|| {
            // A graph that is made directed by a call needs the room too: its file will imply it.
            let rooms = self.implied.end_rooms.get(edge as usize).copied().flatten();
            rooms.unwrap_or([0.0, ARROW_ROOM])[usize::from(self.is_directed())].into()
        })
    }

    pub(crate) fn stated_end_room(&self, edge: u32) -> Option<f64> {
        self.settings.given(Setting::END_ROOM, edge)
    }

    /// Whether the outline of a vertex, stated or implied, is a diamond or an ellipse.
    pub(crate) fn has_tips(&self, vertex: u32) -> bool {
        let is_implied = || self.implied.has_tips.get(vertex as usize) == Some(&true);
        self.stated_tips(vertex).unwrap_or_else(is_implied)
    }

    pub(crate) fn stated_tips(&self, vertex: u32) -> Option<bool> {
        // The first word is `box`.
        self.settings.given(Setting::OUTLINE, vertex).map(|word| word > 0.0)
    }
}
