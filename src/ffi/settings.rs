//! Any setting, by its name and with its value as text.

use std::ffi::c_char;

use super::error::{ORTHOBEND_NONE, Outcome, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{create, exclusive, lists, shared, terminated};
use super::text::{orthobend_text, utf8};
use crate::{Setting, limits};

unsafe fn named(name: *const c_char) -> Outcome<Setting> {
    Ok(Setting::named(utf8(unsafe { terminated(name, "name") }?, || "`name`".into())?)?)
}

/// Sets a setting of the vertex, edge or group `index`. With ORTHOBEND_NONE it sets that of the
/// graph, or of all vertices, edges or groups.
///
/// `name` is one of ORTHOBEND_SETTING_*. `value` is like "12.5", "true" or "down", and "null"
/// restores the default. Both end with a NUL. An error names the nearest right name.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_setting(
    graph: *mut orthobend_graph,
    name: *const c_char,
    index: u32,
    value: *const c_char,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let (graph, setting) = (&mut exclusive(graph, "graph")?.0, named(name)?);
            let value = utf8(terminated(value, "value")?, || "`value`".into())?;
            Ok(match index {
                ORTHOBEND_NONE => graph.set(setting, value),
                _ => graph.set_each(setting, index, [value]),
            }?)
        })
    }
}

/// Sets a setting of the `count` vertices, edges or groups from `first`. Value `i` is the bytes of
/// `values` from `offsets[i]` up to `offsets[i + 1]`. With ORTHOBEND_NONE for `first`, one value
/// goes to all, as above.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_settings(
    graph: *mut orthobend_graph,
    name: *const c_char,
    first: u32,
    count: u32,
    offsets: *const u32,
    values: *const c_char,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let (graph, setting) = (&mut exclusive(graph, "graph")?.0, named(name)?);
            let is_for_all = (first, count) == (ORTHOBEND_NONE, 1);
            if !is_for_all {
                graph.owner_range(setting, first, count)?;
            }
            let values =
                lists(values.cast(), offsets, count as usize, limits::INPUT_BYTES, "values")?;
            let values = values.map(|value| utf8(value, || "a value".into()));
            let values = values.collect::<Outcome<Vec<_>>>()?;
            Ok(if is_for_all {
                graph.set(setting, values[0])
            } else {
                graph.set_each(setting, first, values)
            }?)
        })
    }
}

/// Stores a new text in `*values`, with a line for a setting of each of the `count` vertices, edges
/// or groups from `first`. The graph has the number 0, and ORTHOBEND_NONE for `count` is all the rest.
///
/// What was not set has its default, or is "null" if that depends on the graph.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_settings(
    graph: *const orthobend_graph,
    name: *const c_char,
    first: u32,
    count: u32,
    values: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            create(values, "values", || {
                let (graph, setting) = (&shared(graph, "graph")?.0, named(name)?);
                let rest = graph.owner_count(setting).saturating_sub(first);
                let count = if count == ORTHOBEND_NONE { rest } else { count };
                let line = |index| Ok(format!("{}\n", graph.get(setting, index)?));
                let lines = graph.owner_range(setting, first, count)?.map(line);
                Ok(orthobend_text::new(lines.collect::<Outcome<String>>()?))
            })
        })
    }
}
