//! A rotation system with outer faces, in the flat arrays that the library takes.

use orthobend::{Drawing, Embedding, Graph, Side};

use super::Random;

/// Darts are numbered as in the library: `2e` leaves the source of edge `e`.
#[derive(Clone, Debug, Default)]
pub struct Plane {
    /// By dart: the vertex that it leaves.
    pub ends: Vec<u32>,
    /// For each component, a dart with the outer face on its left.
    pub outer: Vec<u32>,
    /// The darts of vertex 0 clockwise, then those of vertex 1, and so on.
    darts: Vec<u32>,
    /// By vertex: where its darts stop.
    stops: Vec<u32>,
}

impl Plane {
    /// From the clockwise darts of each vertex. A loop whose target end is listed first is
    /// reversed, since the library's lists of edges cannot express it.
    pub fn new<S>(stars: impl IntoIterator<Item = S>, outer: Vec<u32>) -> Self
    where
        S: IntoIterator<Item = u32>,
    {
        let mut plane = Self { outer, ..Self::default() };
        for star in stars {
            let start = plane.darts.len();
            for dart in star {
                plane.darts.push(dart);
                let star = &mut plane.darts[start..];
                if let Some(i) = star.iter().position(|&met| dart % 2 == 0 && met == dart + 1) {
                    star.swap(i, star.len() - 1);
                    plane.outer.iter_mut().filter(|d| **d / 2 == dart / 2).for_each(|d| *d ^= 1);
                }
            }
            plane.stops.push(plane.darts.len() as u32);
        }
        let mut ends = vec![0; plane.darts.len()];
        for (vertex, star) in (0..).zip(plane.stars()) {
            star.iter().for_each(|&dart| ends[dart as usize] = vertex);
        }
        Self { ends, ..plane }
    }

    pub fn vertex_count(&self) -> u32 {
        self.stops.len() as u32
    }

    pub fn edge_count(&self) -> u32 {
        self.ends.len() as u32 / 2
    }

    pub fn head(&self, dart: u32) -> u32 {
        self.ends[dart as usize ^ 1]
    }

    /// The darts of a vertex, clockwise.
    pub fn star(&self, vertex: u32) -> &[u32] {
        let start = vertex.checked_sub(1).map_or(0, |before| self.stops[before as usize]);
        &self.darts[start as usize..self.stops[vertex as usize] as usize]
    }

    pub fn stars(&self) -> impl Iterator<Item = &[u32]> {
        (0..self.vertex_count()).map(|vertex| self.star(vertex))
    }

    /// The clockwise edges of every vertex, as for `Graph::from_arrays`.
    pub fn rotations(&self) -> Vec<u32> {
        self.darts.iter().map(|dart| dart / 2).collect()
    }

    /// By dart: the next one clockwise at its tail.
    pub fn clockwise(&self) -> Vec<u32> {
        let mut next = vec![0; self.ends.len()];
        for star in self.stars() {
            for (&dart, &after) in star.iter().zip(star.iter().cycle().skip(1)) {
                next[dart as usize] = after;
            }
        }
        next
    }

    /// The darts of each face, which lies on their left.
    pub fn faces(&self) -> Vec<Vec<u32>> {
        let (next, mut seen) = (self.clockwise(), vec![false; self.ends.len()]);
        let walks = (0..self.ends.len()).map(|mut dart| {
            let mut walk = Vec::new();
            while !std::mem::replace(&mut seen[dart], true) {
                walk.push(dart as u32);
                dart = next[dart ^ 1] as usize;
            }
            walk
        });
        walks.filter(|walk| !walk.is_empty()).collect()
    }

    /// By dart: the index in `faces` of the face on its left.
    pub fn left_faces(&self) -> Vec<usize> {
        let mut left = vec![0; self.ends.len()];
        for (face, darts) in self.faces().iter().enumerate() {
            darts.iter().for_each(|&dart| left[dart as usize] = face);
        }
        left
    }

    pub fn with_outer(&self, darts: &[u32]) -> Self {
        Self { outer: darts.to_vec(), ..self.clone() }
    }

    /// Two graphs as the components of one.
    pub fn beside(&self, other: &Self) -> Self {
        let parts = [(self, 0), (other, self.ends.len() as u32)];
        let stars = parts.into_iter().flat_map(|(part, shift)| {
            part.stars().map(move |star| star.iter().map(move |dart| dart + shift))
        });
        let outer =
            parts.iter().flat_map(|(part, shift)| part.outer.iter().map(move |d| d + shift));
        Self::new(stars, outer.collect())
    }

    /// Numbers vertices and edges and directs edges at random, so that order carries no hint.
    pub fn shuffled(&self, random: &mut Random) -> Self {
        let mut forward = random.permutation(self.edge_count());
        forward.iter_mut().for_each(|edge| *edge = 2 * *edge + random.below(2));
        let rename = |dart: &u32| forward[*dart as usize / 2] ^ (dart & 1);
        let vertices = random.permutation(self.vertex_count());
        let stars = vertices.iter().map(|&vertex| self.star(vertex).iter().map(rename));
        Self::new(stars, self.outer.iter().map(rename).collect())
    }

    pub fn graph(&self) -> Graph {
        let rotations = Some(self.rotations());
        let graph = Graph::from_arrays(self.vertex_count(), &self.ends, rotations.as_deref());
        let mut graph = graph.expect("the arrays are consistent");
        for dart in &self.outer {
            let side = if dart % 2 == 0 { Side::Left } else { Side::Right };
            graph.set_outer_face(dart / 2, side).expect("the edge exists");
        }
        graph
    }

    /// The edges alone.
    pub fn unembedded(&self) -> Graph {
        let graph = Graph::from_arrays(self.vertex_count(), &self.ends, None);
        let mut graph = graph.expect("the ends exist");
        graph.set_embedding(Embedding::Automatic);
        graph
    }
}

/// A graph with a drawing of it as its positions, sizes and routes.
pub fn placed(mut graph: Graph, drawing: &Drawing) -> Graph {
    for ((vertex, at), size) in (0..).zip(drawing.positions()).zip(drawing.sizes()) {
        graph.set_position(vertex, at.x.into(), at.y.into()).expect("the vertex exists");
        graph.set_size(vertex, size.width.into(), size.height.into()).expect("the vertex exists");
    }
    for edge in 0..graph.edge_count() {
        let points = drawing.polyline(edge).expect("the edge is drawn").iter();
        let route: Vec<_> = points.map(|point| [point.x.into(), point.y.into()]).collect();
        graph.set_route(edge, &route).expect("the edge exists");
    }
    graph
}
