//! Judging a drawing by its coordinates.

use super::drawing::orthobend_drawing;
use super::error::{orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{create, free, output, shared};
use crate::Verdict;

/// What the verifier found in a drawing that has no fault.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct orthobend_verdict {
    /// The number of bends.
    pub bends: u64,
    /// The number of points at which edges of two nets cross.
    pub crossings: u64,
    /// The fewest bends of any drawing of the same embedding, if `has_minimum`.
    pub minimum: u64,
    /// False for a drawing with boxes or crossings, and where demands may force further bends.
    pub has_minimum: bool,
}

impl From<Verdict> for orthobend_verdict {
    fn from(Verdict { bends, crossings, minimum, .. }: Verdict) -> Self {
        Self { bends, crossings, minimum: minimum.unwrap_or(0), has_minimum: minimum.is_some() }
    }
}

/// Checks a drawing of a graph, and stores the findings in `*verdict`: that it is orthogonal and
/// free of overlap, that it keeps the graph's rotations, outer faces, sizes and spacing, and that
/// its certificate proves its bends to be the fewest.
///
/// Fails with WRONG_DRAWING, which names the first fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_verify(
    graph: *const orthobend_graph,
    drawing: *const orthobend_drawing,
    verdict: *mut orthobend_verdict,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let (graph, drawing) = (&shared(graph, "graph")?.0, &shared(drawing, "drawing")?.inner);
            output(verdict, "verdict")?.write(crate::verify(graph, drawing)?.into());
            Ok(())
        })
    }
}

/// Judges another program's drawing, held as the positions, sizes and routes of a graph, and stores
/// the findings in `*verdict`. The rotations are checked unless the embedding is automatic. Bends
/// above the minimum are no fault.
///
/// Fails with WRONG_DRAWING, which names the first fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_verify_layout(
    graph: *const orthobend_graph,
    verdict: *mut orthobend_verdict,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(verdict, "verdict")?.write(crate::verify_layout(graph)?.into());
            Ok(())
        })
    }
}

/// The contents of findings.
#[repr(C)]
pub struct orthobend_findings_view {
    /// What orthobend_verify stores.
    pub verdict: orthobend_verdict,
    /// The number of edges that have a segment against the direction.
    pub backward_edges: u64,
    /// The number of edges that were to be straight and have a bend.
    pub bent_edges: u64,
    /// The number of kinds of demand of which one gave way singly, or that a drawing of release 0.1
    /// or 0.2 does not meet. Any other unmet demand is a fault.
    pub unmet_demands: u64,
}

/// A verdict, and the wishes that the drawing does not meet. Those are no faults.
pub struct orthobend_findings(orthobend_findings_view);

/// Stores new findings in `*findings`. It checks as orthobend_verify does, or as
/// orthobend_verify_layout does if `drawing` is NULL, and fails like them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_judge(
    graph: *const orthobend_graph,
    drawing: *const orthobend_drawing,
    findings: *mut *mut orthobend_findings,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            create(findings, "findings", || {
                let verdict = if drawing.is_null() {
                    crate::verify_layout(graph)?
                } else {
                    crate::verify(graph, &shared(drawing, "drawing")?.inner)?
                };
                let Verdict { backward_edges, bent_edges, unmet_demands, .. } = verdict;
                Ok(orthobend_findings(orthobend_findings_view {
                    verdict: verdict.into(),
                    backward_edges,
                    bent_edges,
                    unmet_demands,
                }))
            })
        })
    }
}

/// All of the findings, borrowed until they are freed; NULL for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_findings_get_view(
    findings: *const orthobend_findings,
) -> *const orthobend_findings_view {
    unsafe { findings.as_ref() }.map_or(std::ptr::null(), |findings| &findings.0)
}

/// Frees findings. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_findings_free(findings: *mut orthobend_findings) {
    unsafe { free(findings) }
}
