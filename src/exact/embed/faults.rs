//! Where rotations that are not planar go wrong.

use super::{Components, Face, Faces};
use crate::graph::{RotationSystem, Vertex};

/// A vertex in the component of `member` at which another order of the edges would make more faces.
///
/// In the plane, a face that passes a vertex several times meets its corners in clockwise order. Where
/// it does not, exchanging two runs of edges splits that face into three.
pub(crate) fn twisted_vertex(rotations: &RotationSystem, member: Vertex) -> Option<Vertex> {
    #[derive(Clone, Copy)]
    struct Visits {
        face: Face,
        first_rank: u32,
        /// How far clockwise from the first corner the last one lies.
        sweep: u32,
    }
    let (faces, components) = (Faces::new(rotations), Components::new(rotations));
    let mut visits: Vec<Option<Visits>> = vec![None; rotations.vertex_count()];
    for (face, &dart) in
        faces.iter().flat_map(|face| faces.walk(face).iter().map(move |d| (face, d)))
    {
        let (vertex, rank) = (rotations.tail[dart], rotations.rank[dart]);
        let Some(earlier) = visits[vertex].as_mut().filter(|it| it.face == face) else {
            visits[vertex] = Some(Visits { face, first_rank: rank, sweep: 0 });
            continue;
        };
        let degree = rotations.degree[vertex];
        let sweep = (rank + degree - earlier.first_rank) % degree;
        if sweep < earlier.sweep && components.of[vertex] == components.of[member] {
            return Some(vertex);
        }
        earlier.sweep = sweep;
    }
    None
}
