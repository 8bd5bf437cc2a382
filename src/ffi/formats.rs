//! Reading and writing text by format.

use std::ffi::c_void;

use super::codes;
use super::drawing::orthobend_drawing;
use super::error::{invalid, orthobend_error, orthobend_status};
use super::explanation::orthobend_explanation;
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{array, create, shared, store_optional};
use super::text::orthobend_text;
use crate::{io, limits};

/// Stores a new graph in `*graph`, read from the `length` bytes of a file in an orthobend_format.
/// The encoding is told from the content, and no NUL is needed.
///
/// Fails with PARSE, INVALID_EMBEDDING or LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_read(
    data: *const c_void,
    length: usize,
    format: u32,
    graph: *mut *mut orthobend_graph,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let data = array(data.cast(), length, limits::INPUT_BYTES, "data")?;
            create(graph, "graph", || Ok(orthobend_graph(io::read(data, codes::format(format)?)?)))
        })
    }
}

/// Stores a new text in `*warnings` with a line for each thing that reading the graph dropped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_warnings(
    graph: *const orthobend_graph,
    warnings: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            create(warnings, "warnings", || Ok(orthobend_text::from_lines(graph.warnings())))
        })
    }
}

/// Stores a new text in `*text`: a graph with its drawing, in an orthobend_format. Unless `warnings`
/// is NULL, another is stored there, with a line for each thing that the format cannot hold.
///
/// A drawing that is not of the graph as it now stands is an INVALID_ARGUMENT: one of another graph,
/// or from before an item was added, an end or a member was moved, or a box was enlarged.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_write(
    graph: *const orthobend_graph,
    drawing: *const orthobend_drawing,
    format: u32,
    text: *mut *mut orthobend_text,
    warnings: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let drawing = &shared(drawing, "drawing")?.inner;
            let format = codes::format(format)?
                .ok_or_else(|| invalid("writing needs a format; it cannot be detected".into()))?;
            create(text, "text", || {
                let mut bytes = Vec::new();
                let dropped = io::write(graph, drawing, format, &mut bytes)?;
                store_optional(warnings, || orthobend_text::from_lines(&dropped).into_handle());
                Ok(orthobend_text::new(bytes))
            })
        })
    }
}

/// Stores a new text in `*text` that tells a person the cycles of a graph's explanation, and its
/// SPQ*-trees if `tree` is true.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_write_explanation(
    graph: *const orthobend_graph,
    explanation: *const orthobend_explanation,
    tree: bool,
    text: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let explanation = &shared(explanation, "explanation")?.inner;
            let mut bytes = Vec::new();
            io::write_explanation(graph, explanation, tree, &mut bytes)?;
            create(text, "text", || Ok(orthobend_text::new(bytes)))
        })
    }
}

/// Stores a new text in `*text`: an SVG picture of the cycles of a graph's explanation over its
/// drawing, which was made with ORTHOBEND_NODES_POINTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_write_explanation_svg(
    graph: *const orthobend_graph,
    drawing: *const orthobend_drawing,
    explanation: *const orthobend_explanation,
    text: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let drawing = &shared(drawing, "drawing")?.inner;
            let explanation = &shared(explanation, "explanation")?.inner;
            let mut bytes = Vec::new();
            io::write_explanation_svg(graph, drawing, explanation, &mut bytes)?;
            create(text, "text", || Ok(orthobend_text::new(bytes)))
        })
    }
}
