//! What is asked of single vertices, edges and groups: one number each.

use std::ops::Range;

use super::bulk::{change_all, range};
use super::codes::decode;
use super::error::{ORTHOBEND_NONE, Outcome, invalid, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{array, exclusive, fill, shared};
use crate::{Attachment, End, Graph, limits};

/// A number that each vertex, each edge or each group has. A flag is 0 or 1, and 0 at first. A port
/// or a group is its number, or ORTHOBEND_NONE as at first. Later versions may add properties.
#[derive(Clone, Copy, Debug)]
#[repr(u32)]
pub enum orthobend_property {
    /// By vertex: the group directly around it.
    Group = 0,
    /// By vertex, a flag: its ports lie clockwise in the order in which they were added, starting at
    /// its top-left corner.
    PortOrder = 1,
    /// By group: the group directly around it. A cycle is refused.
    Parent = 2,
    /// By edge: the port of its source at which it starts, in place of any frame. Edges joined by
    /// shared ports are a net, and may run together.
    SourcePort = 3,
    /// By edge: the same for its target.
    TargetPort = 4,
    /// By edge: the group at whose frame it starts, in place of its source and of any port.
    SourceFrame = 5,
    /// By edge: the same for its target.
    TargetFrame = 6,
    /// By edge: what each of its bends counts, from 1, as at first, to 1000.
    BendCost = 7,
    /// By edge, a flag: it has no bend. Where that cannot be had, the drawing has a note, and a
    /// strict one is refused.
    Straight = 8,
    /// By edge, a flag: it is exempt from the direction.
    Free = 9,
    /// By edge: its least length; 0 at first.
    MinLength = 10,
}

use orthobend_property::*;

impl orthobend_property {
    fn new(code: u32) -> Outcome<Self> {
        let all = [
            Group,
            PortOrder,
            Parent,
            SourcePort,
            TargetPort,
            SourceFrame,
            TargetFrame,
            BendCost,
            Straight,
            Free,
            MinLength,
        ];
        decode("property", code, &all)
    }

    fn range(self, graph: &Graph, first: u32, count: u32) -> Outcome<Range<u32>> {
        match self {
            Group | PortOrder => range(first, count, |vertex| graph.vertex(vertex)),
            Parent => range(first, count, |group| graph.group(group)),
            _ => range(first, count, |edge| graph.edge(edge)),
        }
    }

    fn end(self) -> End {
        if matches!(self, SourcePort | SourceFrame) { End::Source } else { End::Target }
    }

    fn attached(self, graph: &Graph, edge: u32) -> Option<u32> {
        match (self, graph.attachment(edge, self.end())?) {
            (SourcePort | TargetPort, Attachment::Port(port)) => Some(port),
            (SourceFrame | TargetFrame, Attachment::Frame(group)) => Some(group),
            _ => None,
        }
    }

    fn get(self, graph: &Graph, index: u32) -> f64 {
        let or_none = |number: Option<u32>| number.unwrap_or(ORTHOBEND_NONE).into();
        match self {
            Group => or_none(graph.group_of(index)),
            PortOrder => graph.has_port_order(index).into(),
            Parent => or_none(graph.group_parent(index)),
            SourcePort | TargetPort | SourceFrame | TargetFrame => {
                or_none(self.attached(graph, index))
            }
            BendCost => graph.bend_cost(index).into(),
            Straight => graph.is_straight(index).into(),
            Free => graph.is_free(index).into(),
            MinLength => graph.min_length(index),
        }
    }

    fn set(self, graph: &mut Graph, index: u32, value: f64) -> Outcome {
        let whole = |most: u32| {
            let fault = || {
                invalid(format!(
                    "entry {index} of the property {self:?} is {value:?}; it must be a whole number from 0 to {most}"
                ))
            };
            Some(value as u32)
                .filter(|&whole| f64::from(whole) == value && whole <= most)
                .ok_or_else(fault)
        };
        let flag = || whole(1).map(|flag| flag == 1);
        let number =
            || whole(ORTHOBEND_NONE).map(|number| Some(number).filter(|&n| n != ORTHOBEND_NONE));
        let attach = |graph: &mut Graph, to: Option<Attachment>| match to {
            // "No port" leaves a frame alone, and the other way round.
            None if self.attached(graph, index).is_none() => Ok(()),
            _ => graph.attach(index, self.end(), to.unwrap_or_default()),
        };
        Ok(match self {
            Group => graph.set_group(index, number()?),
            PortOrder => graph.set_port_order(index, flag()?),
            Parent => graph.set_group_parent(index, number()?),
            SourcePort | TargetPort => attach(graph, number()?.map(Attachment::Port)),
            SourceFrame | TargetFrame => attach(graph, number()?.map(Attachment::Frame)),
            BendCost => graph.set_bend_cost(index, whole(u32::MAX)?),
            Straight => graph.set_straight(index, flag()?),
            Free => graph.set_free(index, flag()?),
            MinLength => graph.set_min_length(index, value),
        }?)
    }
}

/// Sets an orthobend_property of the vertex, edge or group `index`.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_property(
    graph: *mut orthobend_graph,
    property: u32,
    index: u32,
    value: f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe { orthobend_graph_set_properties(graph, property, index, 1, &value, error) }
}

/// Sets an orthobend_property of the `count` vertices, edges or groups from `first`, in that order.
///
/// Fails with LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_set_properties(
    graph: *mut orthobend_graph,
    property: u32,
    first: u32,
    count: u32,
    values: *const f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &mut exclusive(graph, "graph")?.0;
            let property = orthobend_property::new(property)?;
            let indices = property.range(graph, first, count)?;
            let values = array(values, indices.len(), limits::EDGES, "values")?;
            let set = |graph: &mut Graph, index| {
                property.set(graph, index, values[(index - first) as usize])
            };
            match property {
                Group => change_all(graph, |demands| &mut demands.homes, indices, set),
                PortOrder => change_all(graph, |demands| &mut demands.has_port_order, indices, set),
                Parent => change_all(graph, |demands| &mut demands.parents, indices, set),
                _ => change_all(graph, |demands| &mut demands.edges, indices, set),
            }
        })
    }
}

/// Copies an orthobend_property of the `count` vertices, edges or groups from `first` into
/// `values`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_graph_get_properties(
    graph: *const orthobend_graph,
    property: u32,
    first: u32,
    count: u32,
    values: *mut f64,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let property = orthobend_property::new(property)?;
            fill(values, property.range(graph, first, count)?, "values", |index| {
                property.get(graph, index)
            })
        })
    }
}
