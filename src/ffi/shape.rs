//! Angles and bends without coordinates.

use super::error::{Outcome, invalid, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::options::{options_or_default, orthobend_options};
use super::pointers::{create, free, output, shared};
use crate::{Method, Shape, Turns};

/// Which solver found the bends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum orthobend_method {
    /// The linear-time solver did all the work.
    SeriesParallel = 0,
    /// Min-cost flow did some or all of it.
    Flow = 1,
}

impl From<Method> for orthobend_method {
    fn from(method: Method) -> Self {
        match method {
            Method::SeriesParallel => Self::SeriesParallel,
            Method::Flow => Self::Flow,
        }
    }
}

/// The bends of an edge, walking from its source to its target.
#[repr(C)]
pub struct orthobend_turns {
    /// Turns to the left.
    pub left: u32,
    /// Turns to the right.
    pub right: u32,
}

// Views hand out arrays of the one as arrays of the other.
const _: () = assert!(size_of::<Turns>() == size_of::<orthobend_turns>());

impl From<Turns> for orthobend_turns {
    fn from(Turns { left, right }: Turns) -> Self {
        Self { left, right }
    }
}

/// The contents of a shape.
#[repr(C)]
pub struct orthobend_shape_view {
    /// The number of bends: the minimum for the embedding, or the cheapest under kept demands.
    pub bends: u64,
    /// Which solver found them.
    pub method: orthobend_method,
    /// The number of edges. There are twice as many darts.
    pub edge_count: u32,
    /// By edge: its bends. No edge turns both ways.
    pub turns: *const orthobend_turns,
    /// By dart: the angle on its left at the vertex that it leaves, in quarter turns from 1 to 4.
    /// That is the clockwise sweep from the dart before it.
    pub angles: *const u8,
    /// By dart: its place in the clockwise order at the vertex that it leaves. This is the
    /// embedding that was given or chosen.
    pub ranks: *const u8,
    /// For each component with an edge, a dart that has the outer face on its left.
    pub outer_darts: *const u32,
    /// The length of `outer_darts`.
    pub outer_dart_count: usize,
    /// By dart: the number of the face on its left, in the proof that no shape is cheaper. NULL
    /// unless the options said to keep the demands.
    pub certificate: *const i32,
}

/// The angles and bends of a drawing of points, without its coordinates.
pub struct orthobend_shape {
    view: orthobend_shape_view,
    inner: Shape,
}

impl From<Shape> for orthobend_shape {
    fn from(inner: Shape) -> Self {
        let view = orthobend_shape_view {
            bends: inner.bends(),
            method: inner.method().into(),
            edge_count: inner.turns().len() as u32,
            turns: inner.turns().as_ptr().cast(),
            angles: inner.angles().as_ptr(),
            ranks: inner.ranks().as_ptr(),
            outer_darts: inner.outer_darts().as_ptr(),
            outer_dart_count: inner.outer_darts().len(),
            certificate: inner.certificate().map_or(std::ptr::null(), <[_]>::as_ptr),
        };
        Self { view, inner }
    }
}

/// An entry of a result's array.
pub(super) fn entry<T: Copy>(all: &[T], what: &str, index: u32) -> Outcome<T> {
    let missing = || invalid(format!("{what} {index} does not exist; there are {}", all.len()));
    all.get(index as usize).copied().ok_or_else(missing)
}

/// Stores the fewest bends of a drawing of points in `*bends`, found without choosing angles. 0
/// means rectilinear. `options` may be NULL.
///
/// Fails like orthobend_solve_shape.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_count_bends(
    graph: *const orthobend_graph,
    options: *const orthobend_options,
    bends: *mut u64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(bends, "bends")?.write(crate::count_bends(graph, &options_or_default(options))?);
            Ok(())
        })
    }
}

/// Stores a new shape with the fewest bends in `*shape`. `options` may be NULL.
///
/// Sizes and demands are ignored. After orthobend_options_set_keep_demands it is the cheapest shape
/// with the graph's straight edges, bend costs and fixed angles, and has a certificate.
///
/// Fails with NOT_PLANAR if the graph needs a crossing, with NEEDS_BOX if it has a degree above 4,
/// with INVALID_ARGUMENT if no shape has those demands, or with INVALID_EMBEDDING or LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_solve_shape(
    graph: *const orthobend_graph,
    options: *const orthobend_options,
    shape: *mut *mut orthobend_shape,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            create(shape, "shape", || Ok(crate::shape(graph, &options_or_default(options))?.into()))
        })
    }
}

/// Frees a shape. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_shape_free(shape: *mut orthobend_shape) {
    unsafe { free(shape) }
}

/// All of a shape, borrowed until it is freed; NULL for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_shape_get_view(
    shape: *const orthobend_shape,
) -> *const orthobend_shape_view {
    unsafe { shape.as_ref() }.map_or(std::ptr::null(), |shape| &shape.view)
}

/// Stores the bends of an edge in `*turns`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_shape_get_turns(
    shape: *const orthobend_shape,
    edge: u32,
    turns: *mut orthobend_turns,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let all = shared(shape, "shape")?.inner.turns();
            output(turns, "turns")?.write(entry(all, "edge", edge)?.into());
            Ok(())
        })
    }
}

/// Stores the angle on the left of a dart in `*angle`, in quarter turns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_shape_get_angle(
    shape: *const orthobend_shape,
    dart: u32,
    angle: *mut u8,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let all = shared(shape, "shape")?.inner.angles();
            output(angle, "angle")?.write(entry(all, "dart", dart)?);
            Ok(())
        })
    }
}
