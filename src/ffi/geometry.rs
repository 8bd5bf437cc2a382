//! Sizes, positions, routes and spacing.

use super::bulk::set_all;
use super::error::{orthobend_error, orthobend_status};
use super::graph::{edge_range, orthobend_graph, vertex_range};
use super::guard::guard;
use super::pointers::{array, exclusive, fill, lists, output, shared};
use crate::{Graph, limits};

/// Makes a vertex a box of at least this size. A size of 0 by 0 makes it a point again.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_size(
    graph: *mut orthobend_graph,
    vertex: u32,
    width: f64,
    height: f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { guard(error, || Ok(exclusive(graph, "graph")?.0.set_size(vertex, width, height)?)) }
}

/// Sets the sizes of the `count` vertices from `first`. `sizes` holds a width and a height for each.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_sizes(
    graph: *mut orthobend_graph,
    first: u32,
    count: u32,
    sizes: *const f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let vertices = vertex_range(graph, first, count)?;
            let sizes = array(sizes.cast::<[f64; 2]>(), vertices.len(), limits::VERTICES, "sizes")?;
            set_all(graph, vertices, sizes.iter(), |graph, vertex, &[width, height]| {
                graph.set_size(vertex, width, height)
            })
        })
    }
}

/// Copies the width and height of the `count` vertices from `first` into `2 * count` entries of
/// `sizes`. A point is 0 by 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_sizes(
    graph: *const orthobend_graph,
    first: u32,
    count: u32,
    sizes: *mut f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let vertices = vertex_range(graph, first, count)?;
            fill(sizes.cast(), vertices, "sizes", |vertex| graph.size(vertex).unwrap_or_default())
        })
    }
}

/// Places a vertex: its point, or the top-left corner of its box. With an automatic embedding,
/// positions on all vertices that make a drawing without crossings decide the embedding.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_position(
    graph: *mut orthobend_graph,
    vertex: u32,
    x: f64,
    y: f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { guard(error, || Ok(exclusive(graph, "graph")?.0.set_position(vertex, x, y)?)) }
}

/// Takes away the position of a vertex, and its pin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_clear_position(
    graph: *mut orthobend_graph,
    vertex: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { guard(error, || Ok(exclusive(graph, "graph")?.0.clear_position(vertex)?)) }
}

/// Places the `count` vertices from `first`. `positions` holds an x and a y for each.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_positions(
    graph: *mut orthobend_graph,
    first: u32,
    count: u32,
    positions: *const f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let vertices = vertex_range(graph, first, count)?;
            let positions = positions.cast::<[f64; 2]>();
            let positions = array(positions, vertices.len(), limits::VERTICES, "positions")?;
            set_all(graph, vertices, positions.iter(), |graph, vertex, &[x, y]| {
                graph.set_position(vertex, x, y)
            })
        })
    }
}

/// Copies the x and y of the `count` vertices from `first` into `2 * count` entries of `positions`.
/// Both are NaN for a vertex that was not placed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_positions(
    graph: *const orthobend_graph,
    first: u32,
    count: u32,
    positions: *mut f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let position = |vertex| graph.position(vertex).unwrap_or([f64::NAN; 2]);
            fill(positions.cast(), vertex_range(graph, first, count)?, "positions", position)
        })
    }
}

/// Sets the `count` points that an edge runs through, from source to target; its two ends may be
/// left out. `points` holds an x and a y for each.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_route(
    graph: *mut orthobend_graph,
    edge: u32,
    points: *const f64,
    count: usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let points = array(points.cast(), count, limits::ROUTE_POINTS, "points")?;
            // They may be borrowed from the route that they replace.
            let points = points.to_vec();
            Ok(graph.set_route(edge, &points)?)
        })
    }
}

/// Sets the routes of the `count` edges from `first`. `offsets` has `count + 1` entries: edge
/// `first + i` runs through the points from `offsets[i]` up to `offsets[i + 1]`. `points` holds an
/// x and a y for each point.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_routes(
    graph: *mut orthobend_graph,
    first: u32,
    count: u32,
    offsets: *const u32,
    points: *const f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let edges = edge_range(graph, first, count)?;
            let routes =
                lists(points.cast(), offsets, edges.len(), limits::ROUTE_POINTS, "points")?;
            // They may be borrowed from any of the routes that they replace.
            let routes: Vec<_> = routes.map(<[_]>::to_vec).collect();
            set_all(graph, edges, routes.iter().map(Vec::as_slice), Graph::set_route)
        })
    }
}

/// Stores the route set for an edge: `*count` points, each an x and a y in `*points`. The array is
/// borrowed until the graph is changed or freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_route(
    graph: *const orthobend_graph,
    edge: u32,
    points: *mut *const f64,
    count: *mut usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let (points, count) = (output(points, "points")?, output(count, "count")?);
            let route = graph.route(graph.edge(edge)?.0);
            points.write(route.as_ptr().cast());
            count.write(route.len());
            Ok(())
        })
    }
}

/// Sets the least distance from a vertex to another vertex or to a foreign edge. Without it that is
/// 1 in a drawing of points and 20 in one with boxes.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_spacing(
    graph: *mut orthobend_graph,
    spacing: f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { guard(error, || Ok(exclusive(graph, "graph")?.0.set_spacing(spacing)?)) }
}

/// Stores the spacing that was set in `*spacing`, or NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_spacing(
    graph: *const orthobend_graph,
    spacing: *mut f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(spacing, "spacing")?.write(graph.spacing().unwrap_or(f64::NAN));
            Ok(())
        })
    }
}
