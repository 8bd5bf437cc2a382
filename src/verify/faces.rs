//! The faces of a drawing without crossings, for each component as if it were alone.

use super::ends::Ends;
use super::layout::Subject;
use super::wrong;
use crate::graph::{Dart, index_type};
use crate::{Graph, Result};

index_type!(DrawnFace);

const UNSEEN: DrawnFace = DrawnFace(u32::MAX);

pub(super) struct FaceWalk {
    pub(super) first: Dart,
    pub(super) length: u32,
    pub(super) is_outer: bool,
}

pub(super) struct DrawnFaces {
    /// By dart: the face on its left.
    left: Vec<DrawnFace>,
    /// By face.
    pub(super) walks: Vec<FaceWalk>,
}

impl DrawnFaces {
    pub(super) fn new(layout: &Subject, ends: &Ends) -> Self {
        let edges = layout.graph.rotations.edges();
        let leftwards: Vec<_> = edges
            .map(|edge| layout.turns(edge))
            .map(|[left, right]| i64::from(left) - i64::from(right))
            .collect();
        let mut faces = Self { left: vec![UNSEEN; ends.next.len()], walks: Vec::new() };
        for first in layout.graph.rotations.darts() {
            let (mut dart, mut length, mut left_turns) = (first, 0, 0);
            while faces.left[dart] == UNSEEN {
                faces.left[dart] = DrawnFace::new(faces.walks.len());
                length += 1;
                left_turns += 2 - i64::from(ends.angles[dart]);
                left_turns += leftwards[dart.edge()] * if dart.is_forward() { 1 } else { -1 };
                dart = ends.next[dart.twin()];
            }
            if length > 0 {
                // With the face on the left, only the walk around the outside goes clockwise.
                faces.walks.push(FaceWalk { first, length, is_outer: left_turns < 0 });
            }
        }
        faces
    }

    pub(super) fn left_of(&self, dart: Dart) -> &FaceWalk {
        &self.walks[self.left[dart]]
    }

    pub(super) fn outer_darts(&self) -> impl Iterator<Item = Dart> {
        self.walks.iter().filter(|walk| walk.is_outer).map(|walk| walk.first)
    }

    /// The outer face that was set last for each component is outside.
    pub(super) fn check_outer(&self, graph: &Graph) -> Result<()> {
        if graph.outer.iter().all(|&dart| self.left_of(dart).is_outer) {
            return Ok(());
        }
        let mut component = self.components();
        let mut is_settled = vec![false; self.walks.len()];
        for &dart in graph.outer.iter().rev() {
            let root = find(&mut component, self.left[dart]);
            if !std::mem::replace(&mut is_settled[root], true) && !self.left_of(dart).is_outer {
                let (side, edge) = (if dart.is_forward() { "left" } else { "right" }, dart.edge());
                let message = format!(
                    "the face on the {side} of edge {} is given as outer, but is drawn inside",
                    edge.0
                );
                return Err(wrong(message).at_edge(edge));
            }
        }
        Ok(())
    }

    /// A union-find forest that joins the two faces of every edge.
    fn components(&self) -> Vec<DrawnFace> {
        let mut parent: Vec<_> = (0..self.walks.len()).map(DrawnFace::new).collect();
        for sides in self.left.chunks_exact(2) {
            let (a, b) = (find(&mut parent, sides[0]), find(&mut parent, sides[1]));
            parent[a.max(b)] = a.min(b);
        }
        parent
    }
}

fn find(parent: &mut [DrawnFace], mut face: DrawnFace) -> DrawnFace {
    while parent[face] != face {
        parent[face] = parent[parent[face]];
        face = parent[face];
    }
    face
}
