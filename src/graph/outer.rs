//! The outer faces that a caller has named.

use super::{Dart, Graph};
use crate::base::error::Result;
use crate::base::partition::Partition;
use crate::base::sort::LeanSort;

/// A side of an edge, walking from its source to its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The left, as seen on a screen.
    Left,
    /// The right, as seen on a screen.
    Right,
}

/// What it takes to forget the outer faces that later calls have replaced.
#[derive(Clone, Debug, Default)]
pub(super) struct OuterSieve {
    /// The components that the first `edges` make.
    components: Partition,
    edges: usize,
    /// How many faces were left the last time.
    kept: usize,
}

impl Graph {
    /// Says that the outer face of an edge's connected component lies on that side of the edge.
    ///
    /// A later call for the same component replaces an earlier one. For a component without a call
    /// the library chooses.
    pub fn set_outer_face(&mut self, edge: u32, side: Side) -> Result<()> {
        self.outer.push(self.edge(edge)?.darts()[usize::from(side == Side::Right)]);
        // Waiting until the list has doubled keeps the cost of a call constant.
        if self.outer.len() >= 2 * self.outer_sieve.kept.max(1) {
            let mut sieve = std::mem::take(&mut self.outer_sieve);
            self.outer = self.sift_outer(&mut sieve);
            self.outer_sieve = sieve;
        }
        Ok(())
    }

    /// The outer faces that count: the last one set for each component.
    pub(crate) fn last_outer(&self) -> Vec<Dart> {
        if self.outer.len() < 2 {
            return self.outer.clone();
        }
        self.sift_outer(&mut self.outer_sieve.clone())
    }

    fn sift_outer(&self, sieve: &mut OuterSieve) -> Vec<Dart> {
        let (rotations, components) = (&self.rotations, &mut sieve.components);
        components.grow(rotations.vertex_count());
        for ends in rotations.tail[2 * sieve.edges..].chunks_exact(2) {
            components.join(ends[0].0, ends[1].0);
        }
        let place = |(&dart, call): (&Dart, u32)| [components.find(rotations.tail[dart].0), call];
        let mut calls: Vec<_> = self.outer.iter().zip(0..).map(place).collect();
        calls.lean_sort();
        let mut last: Vec<_> =
            calls.chunk_by(|a, b| a[0] == b[0]).map(|run| run[run.len() - 1][1]).collect();
        last.lean_sort();
        (sieve.edges, sieve.kept) = (rotations.edge_count(), last.len());
        last.into_iter().map(|call| self.outer[call as usize]).collect()
    }
}
