//! The points that a flood came to.

use crate::base::heading::Heading;
use crate::diagram::model::Place;
use crate::diagram::route::Board;

/// What a flood found.
pub(crate) struct Reach {
    /// The points that it came to.
    pub(crate) places: Vec<Place>,
    /// For each of them, by heading: what it costs to enter.
    costs: Vec<[u32; 4]>,
    /// By point: its index in these, if it is there.
    index: Vec<u32>,
}

impl Reach {
    pub(super) fn new(board: &Board) -> Self {
        Self { places: Vec::new(), costs: Vec::new(), index: vec![0; board.point_count()] }
    }

    pub(super) fn clear(&mut self) {
        self.places.clear();
        self.costs.clear();
    }

    /// The cost of entering a point in a heading, or the greatest number.
    pub(crate) fn cost(&self, board: &Board, place: Place, heading: Heading) -> u32 {
        self.find(board.point(place), place)
            .map_or(u32::MAX, |index| self.costs[index][heading.index()])
    }

    fn find(&self, point: usize, place: Place) -> Option<usize> {
        Some(self.index[point] as usize).filter(|&index| self.places.get(index) == Some(&place))
    }

    pub(super) fn note(&mut self, point: usize, place: Place, heading: Heading, cost: u32) {
        let index = self.find(point, place).unwrap_or_else(|| {
            self.index[point] = self.places.len() as u32;
            self.places.push(place);
            self.costs.push([u32::MAX; 4]);
            self.places.len() - 1
        });
        let least = &mut self.costs[index][heading.index()];
        *least = cost.min(*least);
    }
}
