//! What is asked of the drawing as a whole.

use super::codes;
use super::drawing::orthobend_drawing;
use super::error::{orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{create, exclusive, output, shared};
use super::text::orthobend_text;

/// Sets the orthobend_direction in which edges run from source to target, as far as cycles allow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_direction(
    graph: *mut orthobend_graph,
    direction: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            graph.set_direction(codes::direction(direction)?);
            Ok(())
        })
    }
}

/// Stores the graph's orthobend_direction in `*direction`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_direction(
    graph: *const orthobend_graph,
    direction: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(direction, "direction")?
                .write(graph.direction().map_or(0, |direction| direction as u32 + 1));
            Ok(())
        })
    }
}

/// Says whether the positions are the user's mental map, crossings or not: the drawing keeps what
/// is left of and above what, as far as it can, and fits in the vertices that have none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_sketch(
    graph: *mut orthobend_graph,
    sketch: bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            graph.set_sketch(sketch);
            Ok(())
        })
    }
}

/// Stores in `*sketch` whether the positions are a sketch.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_sketch(
    graph: *const orthobend_graph,
    sketch: *mut bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(sketch, "sketch")?.write(graph.is_sketch());
            Ok(())
        })
    }
}

/// Sets the width over the height that the drawing should come near. Without it that is 1.5.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_aspect(
    graph: *mut orthobend_graph,
    aspect: f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            Ok(graph.set_aspect(aspect)?)
        })
    }
}

/// Stores the aspect that was set in `*aspect`, or NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_aspect(
    graph: *const orthobend_graph,
    aspect: *mut f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(aspect, "aspect")?.write(graph.aspect().unwrap_or(f64::NAN));
            Ok(())
        })
    }
}

/// Says whether three or more edges into, or out of, one vertex run together as a net. Edges at
/// ports or frames are left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_merge_fans(
    graph: *mut orthobend_graph,
    merge: bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            graph.set_merge_fans(merge);
            Ok(())
        })
    }
}

/// Stores in `*merge` whether fans are merged.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_merge_fans(
    graph: *const orthobend_graph,
    merge: *mut bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(merge, "merge")?.write(graph.merges_fans());
            Ok(())
        })
    }
}

/// Stores in `*demands` whether the graph has ports, labels, groups, rank sets, a direction, merged
/// fans, or an edge with a cost, a least length, a fixed angle or no bends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_has_demands(
    graph: *const orthobend_graph,
    demands: *mut bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(demands, "demands")?.write(graph.has_demands());
            Ok(())
        })
    }
}

/// Removes all ports, added labels, groups, rank sets and properties, the direction, the sketch,
/// the aspect and the merging of fans. Sizes, positions and the text inside boxes stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_clear_demands(
    graph: *mut orthobend_graph,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            graph.clear_demands();
            Ok(())
        })
    }
}

/// Removes the demands that a strict drawing cannot have, and stores a new text in `*removed` with
/// the JSON key of each kind on a line. Labels, bend costs, straight edges, angles and the aspect
/// stay, and so do the ports unless edges share one or it has an offset. A strict drawing meets what stays
/// even if that costs bends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_keep_strict_demands(
    graph: *mut orthobend_graph,
    removed: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            create(removed, "removed", || {
                let keys = exclusive(graph, "graph")?.0.keep_strict_demands();
                Ok(orthobend_text::from_lines(&keys))
            })
        })
    }
}

/// Makes the drawing of an earlier version of a graph its sketch, so that the next drawing moves
/// little. `earlier` may be `graph` itself, if that has gained no vertex or edge since.
///
/// Vertices are matched by id, and edges by their ends, parallel ones in order. Those that match
/// take their position or route from the drawing, and a vertex without a size takes the one that
/// `earlier` was given. The others are fitted in. To move a vertex, set its position afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_start_from(
    graph: *mut orthobend_graph,
    earlier: *const orthobend_graph,
    drawing: *const orthobend_drawing,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            // No shared reference may outlive the making of the exclusive one.
            let earlier = if std::ptr::eq(graph, earlier) {
                &shared(graph, "graph")?.0.clone()
            } else {
                &shared(earlier, "earlier")?.0
            };
            let drawing = &shared(drawing, "drawing")?.inner;
            Ok(exclusive(graph, "graph")?.0.start_from(earlier, drawing)?)
        })
    }
}
