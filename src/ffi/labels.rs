//! The text inside boxes, and arrows.

use std::ffi::c_char;

use super::bulk::set_all;
use super::error::{Outcome, orthobend_error, orthobend_status};
use super::graph::{orthobend_graph, vertex_range};
use super::guard::guard;
use super::pointers::{array, exclusive, lists, output, shared};
use super::text::{orthobend_text, utf8};
use crate::{Graph, limits};

fn label_of(vertex: u32, label: &[u8]) -> Outcome<&str> {
    utf8(label, || format!("the label of vertex {vertex}")).map_err(|error| error.at_vertex(vertex))
}

/// Sets the text shown for a vertex to `length` bytes of UTF-8, which need no NUL.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_label(
    graph: *mut orthobend_graph,
    vertex: u32,
    label: *const c_char,
    length: usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let label = array(label.cast(), length, limits::INPUT_BYTES, "label")?;
            Ok(graph.set_label(vertex, label_of(vertex, label)?)?)
        })
    }
}

/// Sets the labels of the `count` vertices from `first`. `offsets` has `count + 1` entries: vertex
/// `first + i` gets the bytes of `labels` from `offsets[i]` up to `offsets[i + 1]`.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_labels(
    graph: *mut orthobend_graph,
    first: u32,
    count: u32,
    offsets: *const u32,
    labels: *const c_char,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let vertices = vertex_range(graph, first, count)?;
            let labels =
                lists(labels.cast(), offsets, vertices.len(), limits::INPUT_BYTES, "labels")?;
            let labels =
                vertices.clone().zip(labels).map(|(vertex, label)| label_of(vertex, label));
            let labels = labels.collect::<Outcome<Vec<_>>>()?;
            set_all(graph, vertices, labels.iter().copied(), Graph::set_label)
        })
    }
}

/// Stores a new text with the label of a vertex in `*label`, or NULL if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_label(
    graph: *const orthobend_graph,
    vertex: u32,
    label: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let text = graph.label(graph.vertex(vertex)?.0);
            output(label, "label")?.write(
                text.map_or(std::ptr::null_mut(), |text| orthobend_text::new(text).into_handle()),
            );
            Ok(())
        })
    }
}

/// Says whether edges point from source to target. They then have arrowheads, for which a drawing
/// in ranks leaves room.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_directed(
    graph: *mut orthobend_graph,
    directed: bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(graph, "graph")?.0.set_directed(directed);
            Ok(())
        })
    }
}

/// Stores in `*directed` whether edges point from source to target.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_directed(
    graph: *const orthobend_graph,
    directed: *mut bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            output(directed, "directed")?.write(shared(graph, "graph")?.0.is_directed());
            Ok(())
        })
    }
}
