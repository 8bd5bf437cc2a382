//! Judges a drawing by its coordinates. Nothing here is shared with the solvers, so that a fault
//! of theirs cannot hide itself.

use crate::{Drawing, Graph, Result};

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

/// Checks a drawing of `graph`, with its totals and its proof of minimality.
pub fn verify(_graph: &Graph, _drawing: &Drawing) -> Result<Verdict> {
    todo!()
}

/// Judges another program's drawing, held as the positions, sizes and routes of `graph`.
pub fn verify_layout(_graph: &Graph) -> Result<Verdict> {
    todo!()
}
