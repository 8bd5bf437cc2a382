//! Judges a drawing by its coordinates. Nothing here is shared with the solvers, so that a fault
//! of theirs cannot hide itself.
//!
//! ```text
//! Drawing ------------.                  .- contacts, clearance: nothing touches or comes close
//!                      +-> Layout -> Ports -> Faces: the embedding as drawn
//! Graph -> foreign ---'                  '- certificate, claims: what a Drawing says of itself
//! ```

mod certificate;
mod claims;
mod clearance;
mod contacts;
mod faces;
mod foreign;
mod layout;
mod ports;
mod rectangles;
#[cfg(test)]
mod tests;

use std::fmt;

use crate::{Compaction, Drawing, Embedding, Error, ErrorKind, Graph, Options, Result};
use faces::Faces;
use layout::Layout;
use ports::Ports;

/// The spacing that `draw` promises for a drawing with boxes when none is set.
const BOX_SPACING: f64 = 20.0;

/// What the verifier found in a drawing that has no fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// The number of bends.
    pub bends: u64,
    /// The number of points at which two edges cross.
    pub crossings: u64,
    /// The fewest bends of any drawing of the same embedding, as proven by a certificate. `None`
    /// for a drawing with boxes or crossings.
    pub minimum: Option<u64>,
}

/// One line, such as `7 bends, 0 crossings: 2 bends above the minimum for this embedding`.
impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let count = |n: u64, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        write!(f, "{}, {}: ", count(self.bends, "bend"), count(self.crossings, "crossing"))?;
        match self.minimum.map(|minimum| self.bends.saturating_sub(minimum)) {
            None => write!(f, "no minimum is known with boxes or crossings"),
            Some(0) => write!(f, "the proven minimum for this embedding"),
            Some(n) => write!(f, "{} above the minimum for this embedding", count(n, "bend")),
        }
    }
}

/// Checks a drawing of `graph`: that it is orthogonal and free of overlap, that it keeps the
/// graph's rotations, outer faces, sizes and spacing, that its totals are true, and that its
/// certificate proves its bends to be the fewest. Takes O(n log n) time.
///
/// # Errors
///
/// [`ErrorKind::WrongDrawing`], naming the first fault and its vertex or edge.
pub fn verify(graph: &Graph, drawing: &Drawing) -> Result<Verdict> {
    let layout = Layout::of_drawing(graph, drawing)?;
    let spacing = graph.spacing().or(layout.has_boxes.then_some(BOX_SPACING));
    let Findings { ports, faces, crossings } = examine(&layout, spacing)?;
    claims::check(drawing, &layout, &ports, crossings)?;
    let bends = layout.bends();
    let minimum = match (faces.filter(|_| !layout.has_boxes), drawing.certificate()) {
        (Some(faces), Some(numbers)) => {
            certificate::check(numbers, &layout, &ports, &faces)?;
            Some(bends)
        }
        (None, None) => None,
        (Some(_), None) => return Err(wrong("the drawing of points has no certificate")),
        (None, Some(_)) => return Err(wrong("a certificate cannot cover boxes or crossings")),
    };
    Ok(Verdict { bends, crossings, minimum })
}

/// Judges another program's drawing, held as the positions, sizes and routes of `graph`.
///
/// Coordinates may be fractional. Routes may list points that are no bends, start inside their
/// boxes, or, if most of them do, leave out their ends. The spacing and a JSON file's summary are
/// checked where they are set, and the rotations unless the embedding is
/// [`Embedding::Automatic`]. Bends above the minimum are no fault: compare [`Verdict::bends`] with
/// [`Verdict::minimum`].
///
/// # Errors
///
/// [`ErrorKind::WrongDrawing`], naming the first fault and its vertex or edge.
pub fn verify_layout(graph: &Graph) -> Result<Verdict> {
    let layout = foreign::layout(graph)?;
    let Findings { ports, faces, crossings } = examine(&layout, graph.spacing())?;
    claims::check_totals(&layout, crossings, graph.stated_totals())?;
    let faces = faces.filter(|_| !layout.has_boxes);
    let minimum = faces.map(|faces| proven_minimum(graph, &ports, &faces)).transpose()?;
    Ok(Verdict { bends: layout.bends(), crossings, minimum: minimum.flatten() })
}

struct Findings {
    ports: Ports,
    /// Only a drawing without crossings has faces.
    faces: Option<Faces>,
    crossings: u64,
}

/// The checks that hold for every drawing, whoever made it.
fn examine(layout: &Layout, spacing: Option<f64>) -> Result<Findings> {
    layout.check_polylines()?;
    let ports = Ports::new(layout)?;
    let crossings = contacts::check_and_count_crossings(layout)?;
    clearance::check(layout, spacing)?;
    if layout.graph.embedding() == Embedding::Given {
        if crossings > 0 {
            return Err(contacts::name_a_crossing(layout));
        }
        ports.check_rotations(layout.graph)?;
    }
    let faces = (crossings == 0).then(|| Faces::new(layout, &ports));
    if let Some(faces) = &faces {
        faces.check_outer(layout.graph)?;
    }
    Ok(Findings { ports, faces, crossings })
}

/// The solvers are asked but not trusted: their drawing of the same embedding shows that the
/// number can be reached, and its certificate that it cannot be beaten.
fn proven_minimum(graph: &Graph, ports: &Ports, faces: &Faces) -> Result<Option<u64>> {
    let mut plane = Graph::new();
    plane.rotations = graph.rotations.clone();
    for vertex in graph.rotations.vertices() {
        plane.rotations.set_order(ports.clockwise(vertex));
    }
    plane.outer = faces.outer_darts().collect();
    let options = Options { compaction: Compaction::Fast, ..Options::new() };
    Ok(verify(&plane, &crate::draw(&plane, &options)?)?.minimum)
}

fn wrong(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::WrongDrawing, message)
}
