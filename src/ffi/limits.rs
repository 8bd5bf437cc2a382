//! A caller's own limits.

use std::ffi::c_void;

use super::codes::{self, decode};
use super::error::{Outcome, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{array, exclusive, output, shared};
use crate::io;
use crate::limits::Limits;

/// What a limit bounds. Later versions may add quantities.
#[derive(Clone, Copy, Debug)]
#[repr(u32)]
pub enum orthobend_quantity {
    /// Bytes in a text that is loaded.
    InputBytes = 0,
    /// Vertices in the graph.
    Vertices = 1,
    /// Edges in the graph.
    Edges = 2,
    /// Ports in the graph.
    Ports = 3,
    /// Added labels in the graph.
    Labels = 4,
    /// Groups in the graph.
    Groups = 5,
    /// Crossings in its drawing.
    Crossings = 6,
}

/// The limit on an orthobend_quantity, or `None` for that on bytes, which is wider.
fn count(limits: &mut Limits, quantity: u32) -> Outcome<Option<&mut u32>> {
    use orthobend_quantity::*;
    let all = [InputBytes, Vertices, Edges, Ports, Labels, Groups, Crossings];
    Ok(match decode("quantity", quantity, &all)? {
        InputBytes => None,
        Vertices => Some(&mut limits.vertices),
        Edges => Some(&mut limits.edges),
        Ports => Some(&mut limits.ports),
        Labels => Some(&mut limits.labels),
        Groups => Some(&mut limits.groups),
        Crossings => Some(&mut limits.crossings),
    })
}

/// Sets a limit on an orthobend_quantity, to bound what a stranger's graph can cost. One above the
/// library's own counts as that.
///
/// Fails with LIMIT if the graph is already past it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_limit(
    graph: *mut orthobend_graph,
    quantity: u32,
    most: u64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let mut limits = graph.limits();
            match count(&mut limits, quantity)? {
                Some(count) => *count = most.try_into().unwrap_or(u32::MAX),
                None => limits.input_bytes = most,
            }
            Ok(graph.set_limits(limits)?)
        })
    }
}

/// Stores the limit on an orthobend_quantity in `*most`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_limit(
    graph: *const orthobend_graph,
    quantity: u32,
    most: *mut u64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let found = count(&mut graph.limits(), quantity)?.map(|count| u64::from(*count));
            output(most, "most")?.write(found.unwrap_or(graph.limits().input_bytes));
            Ok(())
        })
    }
}

/// Like orthobend_graph_read, but replaces all of `graph` except its limits, and stops as soon as
/// it is past one of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_load(
    graph: *mut orthobend_graph,
    data: *const c_void,
    length: usize,
    format: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let data = array(data.cast(), length, crate::limits::INPUT_BYTES, "data")?;
            *graph = io::read_within(data, codes::format(format)?, graph.limits())?;
            Ok(())
        })
    }
}
