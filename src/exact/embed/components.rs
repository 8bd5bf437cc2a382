//! Connected components.

use crate::base::arrays::MapEach;
use crate::graph::{RotationSystem, Vertex};

/// Components, numbered in the order of their lowest vertices. An isolated vertex is one.
pub(crate) struct Components {
    /// By vertex.
    pub(crate) of: Vec<u32>,
    /// By component: its lowest vertex.
    pub(crate) first: Vec<Vertex>,
}

impl Components {
    pub(crate) fn new(rotations: &RotationSystem) -> Self {
        let edges = rotations.tail.chunks_exact(2).map(|ends| [ends[0], ends[1]]);
        Self::of_pairs(rotations.vertex_count(), edges)
    }

    /// The components that these pairs make of `count` vertices.
    pub(crate) fn of_pairs(count: usize, pairs: impl Iterator<Item = [Vertex; 2]>) -> Self {
        // Union-find in which a parent is always the lower vertex, so one pass can number the sets.
        let mut parent: Vec<Vertex> = (0..count).map(Vertex::new).collect();
        for ends in pairs {
            let [a, b] = ends.map_each(|mut vertex| {
                while parent[vertex] != vertex {
                    parent[vertex] = parent[parent[vertex]];
                    vertex = parent[vertex];
                }
                vertex
            });
            parent[a.max(b)] = a.min(b);
        }
        let (mut of, mut first) = (Vec::with_capacity(parent.len()), Vec::new());
        for vertex in (0..count).map(Vertex::new) {
            if parent[vertex] == vertex {
                of.push(first.len() as u32);
                first.push(vertex);
            } else {
                of.push(of[parent[vertex]]);
            }
        }
        Self { of, first }
    }

    pub(crate) fn count(&self) -> usize {
        self.first.len()
    }
}
