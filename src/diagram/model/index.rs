//! Finds the rectangles that touch a place, while they come and go.
//!
//! There is a grid for each size of rectangle, on each axis by itself. A rectangle lies in the one
//! cell that has its top-left corner, so a long segment costs no more than a short one.

use hashbrown::HashMap;

use super::layout::sides;
use super::{Bounds, Diagram, Layout, Place, grown, span, touch};
use crate::base::arrays::MapEach;
use crate::graph::{Edge, Vertex};

/// From one grid to the next, cells grow by so many doublings.
const GROWTH: u32 = 3;

#[derive(Clone)]
struct SizeClass<T> {
    /// By axis: the logarithm of a cell's side, which no rectangle exceeds.
    bits: [u32; 2],
    cells: HashMap<Place, Vec<(Bounds, T)>>,
}

#[derive(Clone)]
pub(crate) struct SpatialIndex<T> {
    least_bits: u32,
    classes: Vec<SizeClass<T>>,
}

impl<T: Copy + PartialEq> SpatialIndex<T> {
    /// The smallest cells are at least so wide.
    pub(crate) fn new(side: i64) -> Self {
        Self { least_bits: side.ilog2() + 1, classes: Vec::new() }
    }

    fn home(&mut self, [low, high]: Bounds) -> (&mut SizeClass<T>, Place) {
        let bits = [0, 1].map_each(|axis| {
            let needed = (high[axis] - low[axis]).max(1).ilog2() + 1;
            self.least_bits + needed.saturating_sub(self.least_bits).next_multiple_of(GROWTH)
        });
        let at = self.classes.iter().position(|class| class.bits == bits).unwrap_or_else(|| {
            self.classes.push(SizeClass { bits, cells: HashMap::new() });
            self.classes.len() - 1
        });
        (&mut self.classes[at], [0, 1].map_each(|axis| low[axis] >> bits[axis]))
    }

    pub(crate) fn insert(&mut self, bounds: Bounds, thing: T) {
        let (class, cell) = self.home(bounds);
        class.cells.entry(cell).or_default().push((bounds, thing));
    }

    pub(crate) fn remove(&mut self, bounds: Bounds, thing: T) {
        let (class, cell) = self.home(bounds);
        let Some(entries) = class.cells.get_mut(&cell) else { return };
        if let Some(at) = entries.iter().position(|&entry| entry == (bounds, thing)) {
            entries.swap_remove(at);
        }
        if entries.is_empty() {
            class.cells.remove(&cell);
        }
    }

    /// The order of the visits differs from run to run, so nothing may depend on it.
    pub(crate) fn visit(&self, query: Bounds, visit: &mut dyn FnMut(Bounds, T)) {
        let mut scan = |entries: &[(Bounds, T)]| {
            entries.iter().filter(|entry| touch(entry.0, query)).for_each(|it| visit(it.0, it.1));
        };
        for SizeClass { bits, cells } in &self.classes {
            let [x, y] = [0, 1].map_each(|axis| {
                (query[0][axis] >> bits[axis]) - 1..(query[1][axis] >> bits[axis]) + 1
            });
            // A look at a cell takes about half as long as to find it.
            if 2 * (x.end - x.start).saturating_mul(y.end - y.start).min(1 << 40)
                > cells.len() as i64
            {
                let near = cells.iter().filter(|(at, _)| x.contains(&at[0]) && y.contains(&at[1]));
                near.for_each(|(_, entries)| scan(entries));
                continue;
            }
            for column in x {
                y.clone().filter_map(|row| cells.get(&[column, row])).for_each(|it| scan(it));
            }
        }
    }
}

/// What a layout is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Thing {
    Node(Vertex),
    /// Of a frame.
    Side(Vertex),
    Segment(Edge),
    Label(u32),
}

impl SpatialIndex<Thing> {
    pub(crate) fn for_diagram(diagram: &Diagram) -> Self {
        Self::new(diagram.parameters.measure().pitch as i64 + 1)
    }

    /// With a margin round each box.
    pub(crate) fn of_layout(diagram: &Diagram, layout: &Layout, margin: i64) -> Self {
        let mut index = Self::for_diagram(diagram);
        for (node, &bounds) in diagram.graph.vertices().zip(&layout.boxes) {
            match diagram.is_frame(node) {
                true => index.insert_frame(node, bounds),
                false => index.insert(grown(bounds, margin), Thing::Node(node)),
            }
        }
        diagram.graph.edges().for_each(|edge| index.insert_route(edge, &layout.routes[edge]));
        index
    }

    pub(crate) fn insert_frame(&mut self, frame: Vertex, bounds: Bounds) {
        sides(bounds).into_iter().for_each(|side| self.insert(side, Thing::Side(frame)));
    }

    pub(crate) fn insert_route(&mut self, edge: Edge, route: &[Place]) {
        route.windows(2).for_each(|ends| self.insert(span(ends), Thing::Segment(edge)));
    }

    /// In any order.
    pub(crate) fn touching(&self, query: Bounds) -> std::vec::IntoIter<(Bounds, Thing)> {
        let mut found = Vec::new();
        self.visit(query, &mut |bounds, thing| found.push((bounds, thing)));
        found.into_iter()
    }
}
