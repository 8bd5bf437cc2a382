//! Ports, labels and groups: what is added to a graph besides vertices and edges.

use std::ffi::c_char;

use super::codes;
use super::error::{ORTHOBEND_NONE, Outcome, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{array, create, exclusive, fill, lists, output, shared, store_optional};
use super::text::{orthobend_text, utf8};
use crate::graph::bulk::range;
use crate::graph::demands::Demands;
use crate::{Graph, LabelSite, Sides, limits};

/// A place on the border of a vertex, for edges to end at.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct orthobend_port {
    /// The vertex that it belongs to.
    pub vertex: u32,
    /// The orthobend_sides that it may lie on.
    pub sides: u32,
    /// Its distance from the left or the top of the box; NaN to let the layout choose.
    pub offset: f64,
}

/// A text that gets room of its own.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct orthobend_label {
    /// An orthobend_site.
    pub site: u32,
    /// The vertex, edge or group that the site speaks of.
    pub owner: u32,
    /// The extent along x. If both are NaN, they are measured from the text, in the font of the SVG.
    pub width: f64,
    /// The extent along y.
    pub height: f64,
}

/// Appends all `items` to a vector of the demands, or none, and returns the number of the first.
fn add_all<T: Clone, I>(
    graph: &mut Graph,
    column: fn(&mut Demands) -> &mut Vec<T>,
    items: &[I],
    mut add: impl FnMut(&mut Graph, &I) -> Outcome<u32>,
) -> Outcome<u32> {
    let start = column(&mut graph.demands).len() as u32;
    graph.change_all(column, start..start + items.len() as u32, |graph, number| {
        add(graph, &items[(number - start) as usize]).map(drop)
    })?;
    Ok(start)
}

fn check_label(graph: &Graph, label: u32) -> crate::Result<u32> {
    crate::graph::check_index("label", label, graph.label_count())
}

/// Adds an orthobend_port, and stores its number in `*port` unless that is NULL.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_port(
    graph: *mut orthobend_graph,
    vertex: u32,
    sides: u32,
    offset: f64,
    port: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        orthobend_graph_add_ports(graph, 1, &orthobend_port { vertex, sides, offset }, port, error)
    }
}

/// Adds `count` ports, and stores the number of the first in `*first` unless that is NULL.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_ports(
    graph: *mut orthobend_graph,
    count: u32,
    ports: *const orthobend_port,
    first: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let ports = array(ports, count as usize, limits::PORTS, "ports")?;
            let start = add_all(
                graph,
                |demands| &mut demands.ports,
                ports,
                |graph, port| {
                    let offset = Some(port.offset).filter(|offset| !offset.is_nan());
                    Ok(graph.add_port(port.vertex, codes::sides(port.sides)?, offset)?)
                },
            )?;
            store_optional(first, || start);
            Ok(())
        })
    }
}

/// Stores the number of ports in `*count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_port_count(
    graph: *const orthobend_graph,
    count: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(count, "count")?.write(graph.port_count());
            Ok(())
        })
    }
}

/// Copies the `count` ports from `first` into `ports`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_ports(
    graph: *const orthobend_graph,
    first: u32,
    count: u32,
    ports: *mut orthobend_port,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            fill(ports, range(first, count, |port| graph.port(port))?, "ports", |port| {
                orthobend_port {
                    vertex: graph.port_vertex(port).unwrap_or_default(),
                    sides: graph.port_sides(port).unwrap_or(Sides::ANY).0.into(),
                    offset: graph.port_offset(port).unwrap_or(f64::NAN),
                }
            })
        })
    }
}

/// Adds an orthobend_label with `length` bytes of UTF-8, and stores its number in `*label` unless
/// that is NULL. Nothing will overlap it. The text inside a box is set by
/// orthobend_graph_set_label.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_label(
    graph: *mut orthobend_graph,
    site: u32,
    owner: u32,
    text: *const c_char,
    length: usize,
    width: f64,
    height: f64,
    label: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let text = array(text.cast(), length, limits::INPUT_BYTES, "text")?;
            let number = add_label(graph, &orthobend_label { site, owner, width, height }, text)?;
            store_optional(label, || number);
            Ok(())
        })
    }
}

/// Adds `count` labels, and stores the number of the first in `*first` unless that is NULL.
/// `offsets` has `count + 1` entries: label `i` has the bytes of `texts` from `offsets[i]` up to
/// `offsets[i + 1]`.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_labels(
    graph: *mut orthobend_graph,
    count: u32,
    labels: *const orthobend_label,
    offsets: *const u32,
    texts: *const c_char,
    first: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let labels = array(labels, count as usize, limits::LABELS, "labels")?;
            let mut texts =
                lists(texts.cast(), offsets, labels.len(), limits::INPUT_BYTES, "texts")?;
            let start = add_all(
                graph,
                |demands| &mut demands.labels,
                labels,
                |graph, label| add_label(graph, label, texts.next().unwrap_or_default()),
            )?;
            store_optional(first, || start);
            Ok(())
        })
    }
}

fn add_label(graph: &mut Graph, label: &orthobend_label, text: &[u8]) -> Outcome<u32> {
    let text = utf8(text, || format!("the text of label {}", graph.label_count()))?;
    let size =
        Some([label.width, label.height]).filter(|size| !size.iter().all(|side| side.is_nan()));
    Ok(graph.add_label(codes::site(label.site, label.owner)?, text, size)?)
}

/// Stores the number of labels that were added in `*count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_label_count(
    graph: *const orthobend_graph,
    count: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(count, "count")?.write(graph.label_count());
            Ok(())
        })
    }
}

/// Copies the `count` added labels from `first` into `labels`, with their sizes as given or
/// measured.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_added_labels(
    graph: *const orthobend_graph,
    first: u32,
    count: u32,
    labels: *mut orthobend_label,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            fill(
                labels,
                range(first, count, |label| check_label(graph, label))?,
                "labels",
                |label| {
                    let (site, owner) =
                        codes::of_site(graph.label_site(label).unwrap_or(LabelSite::Vertex(0)));
                    let [width, height] = graph.label_extent(label).unwrap_or_default();
                    orthobend_label { site, owner, width, height }
                },
            )
        })
    }
}

/// Stores a new text in `*text` with that of an added label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_label_text(
    graph: *const orthobend_graph,
    label: u32,
    text: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let found = graph.label_text(check_label(graph, label)?).unwrap_or_default();
            create(text, "text", || Ok(orthobend_text::new(found)))
        })
    }
}

/// Adds an empty group directly inside `parent`, which may be ORTHOBEND_NONE, and stores its number
/// in `*group` unless that is NULL. ORTHOBEND_PROPERTY_GROUP puts vertices into it.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_group(
    graph: *mut orthobend_graph,
    parent: u32,
    group: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { orthobend_graph_add_groups(graph, 1, &parent, group, error) }
}

/// Adds `count` groups, and stores the number of the first in `*first` unless that is NULL. Each of
/// `parents` is a group with a lower number, or ORTHOBEND_NONE.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_add_groups(
    graph: *mut orthobend_graph,
    count: u32,
    parents: *const u32,
    first: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let parents = array(parents, count as usize, limits::GROUPS, "parents")?;
            let start = add_all(
                graph,
                |demands| &mut demands.parents,
                parents,
                |graph, &parent| Ok(graph.add_group((parent != ORTHOBEND_NONE).then_some(parent))?),
            )?;
            store_optional(first, || start);
            Ok(())
        })
    }
}

/// Stores the number of groups in `*count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_group_count(
    graph: *const orthobend_graph,
    count: *mut u32,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            output(count, "count")?.write(graph.group_count());
            Ok(())
        })
    }
}
