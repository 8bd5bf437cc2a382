//! The settings of a call.

use super::codes;
use super::error::{orthobend_error, orthobend_status};
use super::guard::guard;
use super::pointers::{create, exclusive, free};
use crate::Options;

/// Settings. Wherever a function reads them, NULL stands for the defaults.
pub struct orthobend_options(Options);

pub(super) unsafe fn options_or_default(options: *const orthobend_options) -> Options {
    unsafe { options.as_ref() }.map(|options| options.0.clone()).unwrap_or_default()
}

/// Stores new options with the defaults in `*options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_new(
    options: *mut *mut orthobend_options,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { guard(error, || create(options, "options", || Ok(orthobend_options(Options::new())))) }
}

/// Frees options. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_free(options: *mut orthobend_options) {
    unsafe { free(options) }
}

/// Chooses how coordinates are assigned by an orthobend_compaction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_set_compaction(
    options: *mut orthobend_options,
    compaction: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(options, "options")?.0.compaction = codes::compaction(compaction)?;
            Ok(())
        })
    }
}

/// Chooses how bends are minimized by an orthobend_solver.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_set_solver(
    options: *mut orthobend_options,
    solver: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(options, "options")?.0.solver = codes::solver(solver)?;
            Ok(())
        })
    }
}

/// Chooses how vertices are drawn by an orthobend_nodes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_set_nodes(
    options: *mut orthobend_options,
    nodes: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(options, "options")?.0.nodes = codes::nodes(nodes)?;
            Ok(())
        })
    }
}

/// Says whether to refuse a graph that would need a crossing or a box, and to ignore the demands
/// that would. By default it is drawn.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_set_strict(
    options: *mut orthobend_options,
    strict: bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(options, "options")?.0.strict = strict;
            Ok(())
        })
    }
}

/// Says whether orthobend_solve_shape and orthobend_count_bends keep the straight edges, bend costs
/// and fixed angles. By default they ignore them. A drawing always has them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_set_keep_demands(
    options: *mut orthobend_options,
    keep_demands: bool,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(options, "options")?.0.keep_demands = keep_demands;
            Ok(())
        })
    }
}

/// Sets the most threads that a call may use, the calling one among them: 1 by default, and 0 for
/// one on each core. The result is the same for any number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_options_set_threads(
    options: *mut orthobend_options,
    threads: u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            exclusive(options, "options")?.0.threads = threads as usize;
            Ok(())
        })
    }
}
