//! The ids of vertices, ports and groups.

use std::ffi::c_char;

use super::error::{Outcome, orthobend_error, orthobend_status};
use super::graph::{orthobend_graph, vertex_range};
use super::guard::guard;
use super::pointers::{array, create, exclusive, lists, shared};
use super::text::{orthobend_text, utf8};
use crate::graph::Vertex;
use crate::graph::ids::Id;
use crate::limits;

fn id_of(vertex: u32, id: &[u8]) -> Outcome<&str> {
    utf8(id, || format!("the id of vertex {vertex}")).map_err(|error| error.at_vertex(vertex))
}

/// Gives a vertex an id of `length` bytes of UTF-8, for files, messages and
/// orthobend_graph_start_from. No other vertex may have been given the same.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_id(
    graph: *mut orthobend_graph,
    vertex: u32,
    id: *const c_char,
    length: usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let id = array(id.cast(), length, limits::INPUT_BYTES, "id")?;
            Ok(graph.set_id(vertex, id_of(vertex, id)?)?)
        })
    }
}

/// Sets the ids of the `count` vertices from `first`, in that order. `offsets` has `count + 1`
/// entries: vertex `first + i` gets the bytes of `ids` from `offsets[i]` up to `offsets[i + 1]`.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_ids(
    graph: *mut orthobend_graph,
    first: u32,
    count: u32,
    offsets: *const u32,
    ids: *const c_char,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let vertices = vertex_range(graph, first, count)?;
            let ids = lists(ids.cast(), offsets, vertices.len(), limits::INPUT_BYTES, "ids")?;
            let ids = vertices.zip(ids).map(|(vertex, id)| id_of(vertex, id).map(Id::Text));
            Ok(graph.set_ids(Vertex(first), &ids.collect::<Outcome<Vec<_>>>()?)?)
        })
    }
}

/// Stores a new text in `*id` with the id that a vertex had in its file or was given, or else a number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_id(
    graph: *const orthobend_graph,
    vertex: u32,
    id: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let text = graph.id(graph.vertex(vertex)?.0).unwrap_or_default();
            create(id, "id", || Ok(orthobend_text::new(&*text)))
        })
    }
}

/// Gives a port an id, for files and messages. No other port of its vertex may have been given the
/// same.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_port_id(
    graph: *mut orthobend_graph,
    port: u32,
    id: *const c_char,
    length: usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let id = array(id.cast(), length, limits::INPUT_BYTES, "id")?;
            Ok(graph.set_port_id(port, utf8(id, || format!("the id of port {port}"))?)?)
        })
    }
}

/// Stores a new text in `*id` with the id that a port was given, or else a number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_port_id(
    graph: *const orthobend_graph,
    port: u32,
    id: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let text = graph.port_id(graph.port(port)?.0).unwrap_or_default();
            create(id, "id", || Ok(orthobend_text::new(&*text)))
        })
    }
}

/// Gives a group an id, for files and messages. No other group may have been given the same.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_group_id(
    graph: *mut orthobend_graph,
    group: u32,
    id: *const c_char,
    length: usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let id = array(id.cast(), length, limits::INPUT_BYTES, "id")?;
            Ok(graph.set_group_id(group, utf8(id, || format!("the id of group {group}"))?)?)
        })
    }
}

/// Stores a new text in `*id` with the id that a group was given, or else a number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_group_id(
    graph: *const orthobend_graph,
    group: u32,
    id: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let text = graph.group_id(graph.group(group)?.0).unwrap_or_default();
            create(id, "id", || Ok(orthobend_text::new(&*text)))
        })
    }
}
