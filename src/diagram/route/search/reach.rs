//! The points that a flood came to.

use hashbrown::HashMap;

use super::forget;
use crate::base::heading::Heading;
use crate::diagram::model::Place;
use crate::diagram::route::Board;

/// What a flood found.
#[derive(Default)]
pub(crate) struct Reach {
    /// The points that it came to.
    pub(crate) places: Vec<Place>,
    /// For each of them, by heading: what it costs to enter.
    costs: Vec<[u32; 4]>,
    /// By point: its index in these.
    index: HashMap<usize, u32>,
}

impl Reach {
    pub(super) fn clear(&mut self) {
        self.places.clear();
        self.costs.clear();
        forget(&mut self.index);
    }

    /// The cost of entering a point in a heading, or the greatest number.
    pub(crate) fn cost(&self, board: &Board, place: Place, heading: Heading) -> u32 {
        let index = self.index.get(&board.point(place));
        index.map_or(u32::MAX, |&index| self.costs[index as usize][heading.index()])
    }

    pub(super) fn note(&mut self, point: usize, place: Place, heading: Heading, cost: u32) {
        let index = *self.index.entry(point).or_insert(self.places.len() as u32) as usize;
        if index == self.places.len() {
            self.places.push(place);
            self.costs.push([u32::MAX; 4]);
        }
        let least = &mut self.costs[index][heading.index()];
        *least = cost.min(*least);
    }
}
