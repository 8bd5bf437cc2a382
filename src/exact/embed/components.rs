//! Connected components.

use crate::base::partition::Partition;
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
        let mut sets = Partition::new(count);
        pairs.for_each(|[a, b]| _ = sets.join(a.0, b.0));
        // A parent is the lower vertex, so one pass can number the sets.
        let (mut of, mut first) = (Vec::with_capacity(count), Vec::new());
        for (vertex, &parent) in (0..).zip(&sets.parent) {
            if parent == vertex {
                of.push(first.len() as u32);
                first.push(Vertex(vertex));
            } else {
                of.push(of[parent as usize]);
            }
        }
        Self { of, first }
    }

    pub(crate) fn count(&self) -> usize {
        self.first.len()
    }
}
