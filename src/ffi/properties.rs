//! The settings of single vertices, edges and groups that have a code, with their values as numbers.

use super::codes::decode;
use super::error::{ORTHOBEND_NONE, Outcome, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::pointers::{array, exclusive, fill, shared};
use crate::graph::settings::ValueType;
use crate::{Setting, SettingValue, limits};

/// A number that each vertex, each edge or each group has. A flag is 0 or 1, and 0 at first. A port
/// or a group is its number, or ORTHOBEND_NONE as at first. Other settings go by name.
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
    /// By edge: the angle on its left at its source, in quarter turns; 0, as at first, leaves it free.
    SourceAngle = 11,
    /// By edge: the same for the dart that leaves its target.
    TargetAngle = 12,
}

fn setting(property: u32) -> Outcome<Setting> {
    let by_code = [
        Setting::GROUP,
        Setting::PORT_ORDER,
        Setting::PARENT,
        Setting::SOURCE_PORT,
        Setting::TARGET_PORT,
        Setting::SOURCE_FRAME,
        Setting::TARGET_FRAME,
        Setting::BEND_COST,
        Setting::STRAIGHT,
        Setting::FREE,
        Setting::MIN_LENGTH,
        Setting::SOURCE_ANGLE,
        Setting::TARGET_ANGLE,
    ];
    decode("property", property, &by_code)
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
            let setting = setting(property)?;
            graph.owner_range(setting, first, count)?;
            let is_reference = setting.row().value_type == ValueType::Reference;
            let value = |&number: &f64| {
                Some(number).filter(|&n| !is_reference || n != f64::from(ORTHOBEND_NONE))
            };
            let values = array(values, count as usize, limits::EDGES, "values")?;
            Ok(graph.set_each(setting, first, values.iter().map(value))?)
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
            let setting = setting(property)?;
            let number = |index| match graph.get(setting, index) {
                Ok(SettingValue::Flag(flag)) => flag.into(),
                Ok(SettingValue::Number(number)) => number,
                _ => ORTHOBEND_NONE.into(),
            };
            fill(values, graph.owner_range(setting, first, count)?, "values", number)
        })
    }
}
