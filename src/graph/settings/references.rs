//! The settings that name a port or a group. They are part of the graph's structure, and lie there.

use super::Setting;
use crate::base::error::Result;
use crate::graph::{Attachment, End, Graph};

fn end_of(setting: Setting) -> End {
    if matches!(setting, Setting::SOURCE_PORT | Setting::SOURCE_FRAME) {
        End::Source
    } else {
        End::Target
    }
}

fn names_a_port(setting: Setting) -> bool {
    matches!(setting, Setting::SOURCE_PORT | Setting::TARGET_PORT)
}

impl Graph {
    pub(super) fn reference(&self, setting: Setting, index: u32) -> Option<u32> {
        match setting {
            Setting::GROUP => self.group_of(index),
            Setting::PARENT => self.group_parent(index),
            _ => match (self.attachment(index, end_of(setting))?, names_a_port(setting)) {
                (Attachment::Port(number), true) | (Attachment::Frame(number), false) => {
                    Some(number)
                }
                _ => None,
            },
        }
    }

    pub(super) fn set_references(
        &mut self,
        setting: Setting,
        first: u32,
        numbers: &[Option<f64>],
    ) -> Result<()> {
        let indices = first..first + numbers.len() as u32;
        let set = |graph: &mut Self, index: u32| {
            let number = numbers[(index - first) as usize].map(|number| number as u32);
            let to = if names_a_port(setting) { Attachment::Port } else { Attachment::Frame };
            match setting {
                Setting::GROUP => graph.set_group(index, number),
                Setting::PARENT => graph.set_group_parent(index, number),
                // "No port" leaves a frame alone, and the other way round.
                _ if number.or(graph.reference(setting, index)).is_none() => Ok(()),
                _ => graph.attach(index, end_of(setting), number.map(to).unwrap_or_default()),
            }
        };
        match setting {
            Setting::GROUP => self.change_all(|demands| &mut demands.homes, indices, set),
            Setting::PARENT => self.change_all(|demands| &mut demands.parents, indices, set),
            _ => self.change_all(|demands| &mut demands.edges, indices, set),
        }
    }
}
