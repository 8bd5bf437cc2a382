//! The value that the embedding stage returns.

use std::borrow::Cow;

use super::{Components, Faces};
use crate::graph::{Dart, Graph, RotationSystem, Vertex};

/// A rotation system with its outer faces.
#[derive(Clone, Debug)]
pub(crate) struct PlaneGraph<'a> {
    pub(crate) rotations: Cow<'a, RotationSystem>,
    /// For each component that has an edge, one dart with the outer face on its left.
    pub(crate) outer: Vec<Dart>,
}

/// Why a [`PlaneGraph`] is not one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlaneFault {
    /// Euler's formula fails in the component of this vertex.
    NotPlanar { vertex: Vertex, faces: u32, needed: u32 },
    /// A component has no outer face, or more than one.
    OuterFace,
}

impl<'a> PlaneGraph<'a> {
    /// A graph's rotations and outer faces as they were given, unchecked.
    pub(crate) fn of(graph: &'a Graph) -> Self {
        Self { rotations: Cow::Borrowed(&graph.rotations), outer: graph.last_outer() }
    }

    /// Checks Euler's formula for each component, and then that each has one outer face.
    pub(crate) fn check(&self) -> Result<(), PlaneFault> {
        self.check_faces(&Faces::new(&self.rotations))
    }

    /// The same check, for a caller that has the faces at hand.
    pub(crate) fn check_faces(&self, faces: &Faces) -> Result<(), PlaneFault> {
        #[derive(Clone, Copy, Default)]
        struct Tally {
            vertices: u32,
            darts: u32,
            faces: u32,
            outer: u32,
        }
        let rotations = &*self.rotations;
        let components = Components::new(rotations);
        let component = |dart: Dart| components.of[rotations.tail[dart]] as usize;
        let mut tallies = vec![Tally::default(); components.count()];
        for (&component, degree) in components.of.iter().zip(&rotations.degree) {
            tallies[component as usize].vertices += 1;
            tallies[component as usize].darts += degree;
        }
        for face in faces.iter() {
            tallies[component(faces.walk(face)[0])].faces += 1;
        }
        for &dart in &self.outer {
            tallies[component(dart)].outer += 1;
        }
        let with_edges = tallies.iter().zip(&components.first).filter(|(t, _)| t.darts > 0);
        for (tally, &vertex) in with_edges.clone() {
            let needed = tally.darts / 2 + 2 - tally.vertices;
            if tally.faces != needed {
                return Err(PlaneFault::NotPlanar { vertex, faces: tally.faces, needed });
            }
        }
        let has_outer_faces = with_edges.into_iter().all(|(tally, _)| tally.outer == 1);
        if has_outer_faces { Ok(()) } else { Err(PlaneFault::OuterFace) }
    }
}
