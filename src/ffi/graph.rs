//! Building a graph and its embedding, and reading them back.

use std::ops::Range;

use super::codes::{self, orthobend_embedding};
use super::error::{Outcome, orthobend_error, orthobend_status};
use super::guard::guard;
use super::pointers::{array, create, exclusive, fill, free, output, shared, store_optional};
use crate::graph::bulk::range;
use crate::{Embedding, Graph, limits};

/// A graph to draw. Loops and parallel edges are allowed.
pub struct orthobend_graph(pub(super) Graph);

/// The `count` vertices from `first`, if they all exist.
pub(super) fn vertex_range(graph: &Graph, first: u32, count: u32) -> Outcome<Range<u32>> {
    Ok(range(first, count, |vertex| graph.vertex(vertex))?)
}

/// The `count` edges from `first`, if they all exist.
pub(super) fn edge_range(graph: &Graph, first: u32, count: u32) -> Outcome<Range<u32>> {
    Ok(range(first, count, |edge| graph.edge(edge))?)
}

/// Stores a new, empty graph in `*graph`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_new(
    graph: *mut *mut orthobend_graph,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { guard(error, || create(graph, "graph", || Ok(orthobend_graph(Graph::new())))) }
}

/// Stores a new graph in `*graph`, built from flat arrays of `2 * edge_count` entries each.
///
/// `ends` holds the source and target of each edge in turn. `rotations` holds the clockwise edges
/// of vertex 0, then of vertex 1, and so on, each as for orthobend_graph_set_rotation; if it is
/// NULL, they are in the order of `ends`.
///
/// Fails with LIMIT or INVALID_EMBEDDING.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_from_arrays(
    vertex_count: u32,
    edge_count: usize,
    ends: *const u32,
    rotations: *const u32,
    graph: *mut *mut orthobend_graph,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let darts = |pointer: *const u32, name| {
                array(pointer.cast::<[u32; 2]>(), edge_count, limits::EDGES, name)
                    .map(<[_]>::as_flattened)
            };
            let ends = darts(ends, "ends")?;
            let rotations =
                (!rotations.is_null()).then(|| darts(rotations, "rotations")).transpose()?;
            create(graph, "graph", || {
                Ok(orthobend_graph(Graph::from_arrays(vertex_count, ends, rotations)?))
            })
        })
    }
}

/// Stores a new graph in `*copy` that equals `graph`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_clone(
    graph: *const orthobend_graph,
    copy: *mut *mut orthobend_graph,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            create(copy, "copy", || Ok(orthobend_graph(graph.clone())))
        })
    }
}

/// Frees a graph. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_free(graph: *mut orthobend_graph) {
    unsafe { free(graph) }
}

/// Adds vertices, and stores the number of the first in `*first` unless that is NULL.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_vertices(
    graph: *mut orthobend_graph,
    count: u32,
    first: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let number = exclusive(graph, "graph")?.0.add_vertices(count)?;
            store_optional(first, || number);
            Ok(())
        })
    }
}

/// Adds an edge, last in the clockwise order at both ends, and stores its number in `*edge` unless
/// that is NULL.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_edge(
    graph: *mut orthobend_graph,
    source: u32,
    target: u32,
    edge: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let number = exclusive(graph, "graph")?.0.add_edge(source, target)?;
            store_optional(edge, || number);
            Ok(())
        })
    }
}

/// Sets the clockwise order of all edges at a vertex. A loop appears twice, its source end first.
///
/// Fails with INVALID_EMBEDDING if `edges` are not the edges of that vertex, or with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_rotation(
    graph: *mut orthobend_graph,
    vertex: u32,
    edges: *const u32,
    count: usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            Ok(graph.set_rotation(vertex, array(edges, count, 2 * limits::EDGES, "edges")?)?)
        })
    }
}

/// Says that the outer face of an edge's connected component lies on that orthobend_side of the
/// edge. A later call for the same component replaces an earlier one. For a component without a
/// call the library chooses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_outer_face(
    graph: *mut orthobend_graph,
    edge: u32,
    side: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            Ok(exclusive(graph, "graph")?.0.set_outer_face(edge, codes::side(side)?)?)
        })
    }
}

/// Says by an orthobend_embedding whether the order of the edges at each vertex is kept or chosen.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_embedding(
    graph: *mut orthobend_graph,
    embedding: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(graph, "graph")?.0.set_embedding(codes::embedding(embedding)?);
            Ok(())
        })
    }
}

/// Stores the graph's orthobend_embedding in `*embedding`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_embedding(
    graph: *const orthobend_graph,
    embedding: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let code = match shared(graph, "graph")?.0.embedding() {
                Embedding::Given => orthobend_embedding::Given,
                Embedding::Automatic => orthobend_embedding::Automatic,
            };
            output(embedding, "embedding")?.write(code as u32);
            Ok(())
        })
    }
}

/// Stores the number of vertices in `*count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_vertex_count(
    graph: *const orthobend_graph,
    count: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            output(count, "count")?.write(shared(graph, "graph")?.0.vertex_count());
            Ok(())
        })
    }
}

/// Stores the number of edges in `*count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_edge_count(
    graph: *const orthobend_graph,
    count: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            output(count, "count")?.write(shared(graph, "graph")?.0.edge_count());
            Ok(())
        })
    }
}

/// Copies the source and target of the `count` edges from `first` into `2 * count` entries of
/// `ends`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_ends(
    graph: *const orthobend_graph,
    first: u32,
    count: u32,
    ends: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let edges = edge_range(graph, first, count)?;
            fill(ends.cast(), edges, "ends", |edge| graph.ends(edge).unwrap_or_default())
        })
    }
}
