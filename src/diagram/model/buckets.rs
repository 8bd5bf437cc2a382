//! Finds the rectangles near a place, by the squares of a grid that they touch.

use hashbrown::HashMap;

use super::{Bounds, Layout, span, touch};
use crate::base::arrays::MapEach;
use crate::base::sort::FastSort;

pub(crate) struct Buckets<T> {
    side: i64,
    squares: HashMap<[i64; 2], Vec<(Bounds, T)>>,
}

impl<T: Copy> Buckets<T> {
    /// Empty, with squares in which the boxes and segments of a layout take linear room.
    pub(crate) fn for_layout(layout: &Layout) -> Self {
        let segments = layout.routes.iter().flat_map(|route| route.windows(2)).map(span);
        let (mut girth, mut area, mut count) = (0.0, 0.0, 1.0);
        for [low, high] in segments.chain(layout.boxes.iter().copied()) {
            let [width, height] = [0, 1].map_each(|axis| (high[axis] - low[axis]) as f64);
            (girth, area, count) = (girth + width + height, area + width * height, count + 1.0);
        }
        let side = f64::max(girth / count / 2.0, (area / count).sqrt());
        Self { side: side as i64 + 1, squares: HashMap::new() }
    }

    fn squares(&self, bounds: Bounds) -> impl Iterator<Item = [i64; 2]> + use<T> {
        let [low, high] = bounds.map_each(|corner| corner.map_each(|at| at.div_euclid(self.side)));
        (low[0]..=high[0]).flat_map(move |x| (low[1]..=high[1]).map(move |y| [x, y]))
    }

    pub(crate) fn insert(&mut self, bounds: Bounds, item: T) {
        for square in self.squares(bounds) {
            self.squares.entry(square).or_default().push((bounds, item));
        }
    }

    /// All that touch a rectangle, each once.
    pub(crate) fn touching(&self, query: Bounds) -> impl Iterator<Item = (Bounds, T)> {
        // Few squares are in use where a large rectangle lies among small ones.
        let [width, height] =
            [0, 1].map_each(|axis| (query[1][axis] - query[0][axis]) / self.side + 1);
        let is_vast = width.saturating_mul(height) > self.squares.len() as i64;
        let mut squares: Vec<_> = if is_vast {
            self.squares.keys().copied().collect()
        } else {
            self.squares(query).collect()
        };
        squares.fast_sort();
        squares.into_iter().flat_map(move |square| {
            let is_first = move |low: [i64; 2]| {
                square
                    == [0, 1].map_each(|axis| low[axis].max(query[0][axis]).div_euclid(self.side))
            };
            let held = self.squares.get(&square).into_iter().flatten().copied();
            held.filter(move |&(bounds, _)| touch(bounds, query) && is_first(bounds[0]))
        })
    }
}
