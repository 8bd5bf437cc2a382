//! The proof of minimality: a feasible solution of the dual of Tamassia's network.
//!
//! Give each face a whole number π, 0 on outer faces and differing by at most 1 across any edge.
//! By weak duality every orthogonal drawing of the embedding has at least
//!
//! ```text
//! Σ over faces (length - 4)·π  -  Σ over vertices (4 - degree)·(the greatest π at the vertex)
//! ```
//!
//! bends, so a drawing that has exactly as many cannot be improved.

use super::ends::Ends;
use super::faces::DrawnFaces;
use super::layout::Subject;
use super::wrong;
use crate::Result;

/// `numbers` holds, by dart, π of the face on its left.
pub(super) fn check(
    numbers: &[i32],
    layout: &Subject,
    ends: &Ends,
    faces: &DrawnFaces,
) -> Result<()> {
    let graph = &layout.graph.rotations;
    if numbers.len() != graph.tail.len() {
        let (found, needed) = (numbers.len(), graph.tail.len());
        return Err(wrong(format!("the certificate has {found} numbers; it needs {needed}")));
    }
    for dart in graph.darts() {
        let (face, number) = (faces.left_of(dart), numbers[dart]);
        let fault = if number != numbers[face.first] {
            "borders a face that has two numbers in the certificate"
        } else if face.is_outer && number != 0 {
            "borders an outer face whose number in the certificate is not 0"
        } else if number.abs_diff(numbers[dart.twin()]) > 1 {
            "lies between faces whose numbers in the certificate differ by more than 1"
        } else {
            continue;
        };
        return Err(layout.edge_fault(dart.edge(), fault));
    }
    let of_faces = faces
        .walks
        .iter()
        .map(|face| (i64::from(face.length) - 4) * i64::from(numbers[face.first]));
    let of_vertices = graph.vertices().map(|vertex| ends.clockwise(vertex)).map(|darts| {
        let greatest = darts.iter().map(|&dart| numbers[dart]).max().unwrap_or(0);
        (4 - darts.len() as i64) * i64::from(greatest)
    });
    let (bound, bends) = (of_faces.sum::<i64>() - of_vertices.sum::<i64>(), layout.bends());
    if bound != bends as i64 {
        let message = format!("the drawing has {bends} bends, but its certificate proves {bound}");
        return Err(wrong(message));
    }
    Ok(())
}
