//! What calls of the C API cost, by the memory that they ask for. Unlike time, that is exact.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{null, null_mut};

use orthobend::ffi::*;

struct Counting;

thread_local!(static ASKED: Cell<usize> = const { Cell::new(0) });

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ASKED.set(ASKED.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn bytes_of(work: impl FnOnce()) -> usize {
    let before = ASKED.get();
    work();
    ASKED.get() - before
}

macro_rules! ok {
    ($function:ident($($argument:expr),*)) => {{
        let status = unsafe { $function($($argument,)* null_mut()) };
        assert_eq!(status, orthobend_status::Ok, stringify!($function));
    }};
}

/// Triangles side by side, with as many groups as vertices.
fn triangles(count: u32) -> *mut orthobend_graph {
    let ends: Vec<_> = (0..3 * count).flat_map(|v| [v, v / 3 * 3 + (v + 1) % 3]).collect();
    let (mut graph, parents) = (null_mut(), vec![ORTHOBEND_NONE; 3 * count as usize]);
    ok!(orthobend_graph_from_arrays(3 * count, ends.len() / 2, ends.as_ptr(), null(), &mut graph));
    ok!(orthobend_graph_add_groups(graph, 3 * count, parents.as_ptr(), null_mut()));
    graph
}

/// Every setter, on the three vertices, edges and groups from `first`.
fn set_page(graph: *mut orthobend_graph, first: u32, round: u32) {
    let names = format!("{:09}{:09}{:09}", first, first + 1, first + 2);
    let (names, offsets) = (names.as_ptr().cast(), [0, 9, 18, 27].as_ptr());
    let reals = [1.0; 54].as_ptr();
    ok!(orthobend_graph_set_ids(graph, first, 3, offsets, names));
    ok!(orthobend_graph_set_labels(graph, first, 3, offsets, names));
    ok!(orthobend_graph_set_group_id(graph, first, names, 9));
    ok!(orthobend_graph_set_sizes(graph, first, 3, reals));
    ok!(orthobend_graph_set_positions(graph, first, 3, reals));
    ok!(orthobend_graph_set_routes(graph, first, 3, offsets, reals));
    ok!(orthobend_graph_set_rotation(graph, first, [first, first + 2].as_ptr(), 2));
    ok!(orthobend_graph_set_outer_face(graph, first + round % 3, round % 2));
    use orthobend_property::*;
    for property in [Group, SourceFrame, Straight, SourceAngle] {
        ok!(orthobend_graph_set_properties(graph, property as u32, first, 3, reals));
    }
    let (name, weights) = (c"edge.weight".as_ptr(), c"234".as_ptr());
    ok!(orthobend_graph_set_settings(graph, name, first, 3, [0, 1, 2, 3].as_ptr(), weights));
}

#[test]
fn a_page_costs_the_same_in_any_graph() {
    let [small, large] = [100, 5000].map(|count| {
        let graph = triangles(count);
        let bytes = bytes_of(|| (0..3 * count).for_each(|i| set_page(graph, i % count * 3, i)));
        unsafe { orthobend_graph_free(graph) };
        bytes / count as usize
    });
    assert!(2 * large < 3 * small, "{small} and {large} bytes a page");
}

#[test]
fn a_repeated_setter_costs_nothing_later() {
    for count in [1, 5] {
        let [early, late] = [2, 2000].map(|rounds| {
            let (graph, mut copy) = (triangles(count), null_mut());
            (0..rounds * count).for_each(|i| set_page(graph, i % count * 3, i / count));
            let solving = bytes_of(|| ok!(orthobend_count_bends(graph, null(), &mut 0)));
            let copying = bytes_of(|| ok!(orthobend_graph_clone(graph, &mut copy)));
            [graph, copy].into_iter().for_each(|graph| unsafe { orthobend_graph_free(graph) });
            [solving, copying]
        });
        assert!((0..2).all(|i| 20 * late[i] <= 21 * early[i]), "{early:?} and {late:?} bytes");
    }
}
