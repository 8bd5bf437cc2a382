//! Rank sets.

use super::codes;
use super::error::{orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{array, exclusive, output, shared, store_optional};
use crate::graph::check_index;
use crate::limits;

/// Asks that the `count` vertices in `members` share a rank, which is a row across the direction,
/// and stores the number of the set in `*set` unless that is NULL. `rank_place` is an
/// orthobend_rank_place. With `ordered` they lie as listed, from the left or the top.
///
/// A set needs a member, and one that is listed twice counts where it is listed first. A graph with
/// rank sets and no direction runs down. A set that contradicts other demands gives way, with a note.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_rank_set(
    graph: *mut orthobend_graph,
    members: *const u32,
    count: usize,
    rank_place: u32,
    ordered: bool,
    set: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            // They may be borrowed from this graph, whose sets do not move their members.
            let members = array(members, count, limits::VERTICES, "members")?;
            let number = graph.add_rank_set(members, codes::rank_place(rank_place)?, ordered)?;
            store_optional(set, || number);
            Ok(())
        })
    }
}

/// Stores the number of rank sets in `*count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_rank_set_count(
    graph: *const orthobend_graph,
    count: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(count, "count")?.write(graph.rank_set_count());
            Ok(())
        })
    }
}

/// Stores a rank set: its orthobend_rank_place, whether it is ordered, and `*count` vertices in
/// `*members`. The array is borrowed until the graph is changed or freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_rank_set(
    graph: *const orthobend_graph,
    set: u32,
    rank_place: *mut u32,
    ordered: *mut bool,
    members: *mut *const u32,
    count: *mut usize,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let (place, ordered) = (output(rank_place, "rank_place")?, output(ordered, "ordered")?);
            let (members, count) = (output(members, "members")?, output(count, "count")?);
            let set = check_index("rank set", set, graph.rank_set_count())?;
            let set = &graph.demands.ranks[set as usize];
            place.write(set.place() as u32);
            ordered.write(set.is_ordered);
            members.write(set.members.as_ptr().cast());
            count.write(set.members.len());
            Ok(())
        })
    }
}
