//! Families of random connected plane graphs of degree at most 4, grown by local steps.

use super::builder::Builder;
use super::{Plane, Random};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Biconnected, series-parallel and simple, with a shallow decomposition tree.
    Sp,
    /// The same with a tree of linear depth.
    Deep,
    /// The same, rich in chains of cycles, which have no exposed edge.
    Beads,
    /// The same, with chains of lopsided cycles that force long spirals.
    Spiral,
    /// Biconnected and series-parallel, with parallel edges.
    Multi,
    /// Series-parallel, and biconnected after one more outer edge.
    Open,
    /// No K4 minor, with cut vertices, bridges, loops and blocks inside faces.
    Cut,
    /// Mixed degrees, mostly one rigid block.
    General,
    /// 4-regular, like a knot diagram.
    Regular,
    /// A square grid.
    Grid,
    /// A tree.
    Tree,
}

use Family::*;

impl Family {
    pub const ALL: [Self; 11] =
        [Sp, Deep, Beads, Spiral, Multi, Open, Cut, General, Regular, Grid, Tree];

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// A shuffled graph with about `size` vertices.
    pub fn generate(self, size: u32, seed: u64) -> Plane {
        let mut random = Random::new(seed ^ (u64::from(size) << 32) ^ ((self as u64) << 58));
        let plane = match self {
            Grid => grid(size.isqrt(), size.isqrt()),
            _ => self.grow(size, &mut random),
        };
        plane.shuffled(&mut random)
    }

    fn grow(self, size: u32, random: &mut Random) -> Plane {
        let doubling = if size < 500 { random.within(50..=95) } else { 80 };
        let mut growth = Growth { graph: Builder::edge(), random, doubling };
        let extra_edges = match self {
            Tree => 0,
            Regular => 3,
            _ => 1,
        };
        for _ in 0..extra_edges {
            growth.graph.double(0);
        }
        // Subdividing the parallel edges adds the last fifth or so.
        let is_simple = matches!(self, Sp | Deep | Beads | Spiral | Open);
        while growth.graph.vertex_count < if is_simple { size - size / 5 } else { size } {
            growth.step(self);
        }
        let Growth { mut graph, .. } = growth;
        if is_simple {
            graph.make_simple();
        }
        match (self, random.below(graph.dart_count())) {
            (Deep, _) => graph.plane(0),
            (Open, dart) => graph.plane_without(dart),
            (_, dart) => graph.plane(dart),
        }
    }
}

struct Growth<'a> {
    graph: Builder,
    random: &'a mut Random,
    /// How often an edge is doubled rather than subdivided, in percent.
    doubling: u32,
}

impl Growth<'_> {
    fn step(&mut self, family: Family) {
        let count = self.graph.dart_count();
        let oldest = if family == Deep { count.saturating_sub(6) } else { 0 };
        let dart = self.random.within(oldest..=count - 1);
        match family {
            Tree if self.random.percent(70) => self.leaf(dart),
            Tree => _ = self.graph.subdivide(dart),
            Regular => self.chord(dart, 100),
            General if self.random.percent(85) => self.chord(dart, 60),
            Beads if self.random.percent(50) => self.beads(dart),
            Spiral if self.random.percent(30) => self.spiral(dart),
            Cut if self.random.percent(30) => self.loop_or_leaf(dart),
            _ => self.series_or_parallel(dart),
        }
    }

    fn series_or_parallel(&mut self, dart: u32) {
        if !self.random.percent(self.doubling) || self.graph.double(dart).is_none() {
            self.graph.subdivide(dart);
        }
    }

    /// Cuts a dart into a path with up to `most` new vertices, and returns the path.
    fn path(&mut self, dart: u32, most: u32) -> Vec<u32> {
        let mut path = vec![dart];
        for i in 0..self.random.within(1..=most) {
            path.push(self.graph.subdivide(path[i as usize]));
        }
        path
    }

    fn beads(&mut self, dart: u32) {
        let cuts = self.random.within(1..=3);
        let pieces: Vec<_> = (0..cuts).map(|_| self.graph.subdivide(dart)).collect();
        for piece in [dart].into_iter().chain(pieces) {
            self.graph.double(piece);
        }
    }

    /// An edge beside a chain of cycles whose long sides all face the same way.
    fn spiral(&mut self, dart: u32) {
        let middle = self.graph.subdivide(dart);
        self.graph.subdivide(middle);
        self.graph.double(middle);
        let (reversed, mirrored) = (self.random.below(2), self.random.below(2));
        for link in self.path(middle ^ reversed, 7) {
            if let Some(long_side) = self.graph.double(link ^ mirrored) {
                self.path(long_side, 4);
            }
        }
    }

    fn leaf(&mut self, dart: u32) {
        if self.graph.room(dart) > 0 {
            self.graph.sprout(dart);
        }
    }

    fn loop_or_leaf(&mut self, dart: u32) {
        if self.graph.room(dart) >= 2 && self.random.percent(50) {
            self.graph.join(dart, dart);
        } else {
            self.leaf(dart);
        }
    }

    /// Joins a dart to one a few steps further along its face, in a vertex or by an edge.
    fn chord(&mut self, dart: u32, pinching: u32) {
        let steps = self.random.within(1..=6);
        let other = (0..steps).fold(dart, |dart, _| self.graph.next(dart ^ 1));
        if other / 2 == dart / 2 {
            return;
        }
        if self.random.percent(pinching) {
            self.graph.pinch(dart, other);
        } else {
            let (from, to) = (self.graph.subdivide(dart), self.graph.subdivide(other));
            self.graph.join(from, to);
        }
    }
}

/// A grid with its natural embedding. Vertices are numbered row by row.
pub fn grid(columns: u32, rows: u32) -> Plane {
    let right = |x: u32, y: u32| 2 * (y * (columns - 1) + x);
    let down = |x: u32, y: u32| 2 * (rows * (columns - 1) + y * columns + x);
    let star = |vertex: u32| {
        let (x, y) = (vertex % columns, vertex / columns);
        let darts = [
            (y > 0).then(|| down(x, y - 1) + 1),
            (x + 1 < columns).then(|| right(x, y)),
            (y + 1 < rows).then(|| down(x, y)),
            (x > 0).then(|| right(x - 1, y) + 1),
        ];
        darts.into_iter().flatten()
    };
    let outer = if columns * rows > 1 { vec![0] } else { vec![] };
    Plane::new((0..columns * rows).map(star), outer)
}

/// The ends of a simple connected graph of any degree, seldom planar, like the diagrams that
/// people draw: a random tree, and up to 35 more edges for every 100 vertices.
pub fn sparse_edges(vertex_count: u32, random: &mut Random) -> Vec<u32> {
    let mut edges: Vec<_> = (1..vertex_count).map(|child| [random.below(child), child]).collect();
    for _ in 0..vertex_count * 35 / 100 {
        let [a, b] = [(); 2].map(|()| random.below(vertex_count));
        edges.extend((a != b).then_some([a.min(b), a.max(b)]));
    }
    edges.sort_unstable();
    edges.dedup();
    shuffled_ends(&edges, vertex_count, random)
}

/// The ends of a square grid with a random diagonal in each cell.
pub fn triangulated_edges(side: u32, random: &mut Random) -> Vec<u32> {
    let mut edges = Vec::new();
    for vertex in 0..side * side {
        let (has_right, has_below) = (vertex % side + 1 < side, vertex / side + 1 < side);
        edges.extend(has_right.then_some([vertex, vertex + 1]));
        edges.extend(has_below.then_some([vertex, vertex + side]));
        if has_right && has_below {
            let turn = random.below(2);
            edges.push([vertex + turn, vertex + side + 1 - turn]);
        }
    }
    shuffled_ends(&edges, side * side, random)
}

fn shuffled_ends(edges: &[[u32; 2]], vertex_count: u32, random: &mut Random) -> Vec<u32> {
    let name = random.permutation(vertex_count);
    let order = random.permutation(edges.len() as u32);
    order.iter().flat_map(|&edge| edges[edge as usize]).map(|end| name[end as usize]).collect()
}
