//! What a DOT file takes for granted. None of it is a demand, and no getter meets it. Only the
//! gaps reach writers and the verifier, since a drawing would be wrong without them.

use super::Setting;
use super::typed::Direction;
use crate::graph::kinds::Kind;
use crate::graph::{Embedding, Graph};

/// The gaps of a flow: `dot`'s own between neighbours, and a clearance with which a picture is about as
/// large as `dot`'s, although edges need tracks where its run aslant. That is tuned on the DOT that
/// Doxygen, GCC and other tools write.
const GAPS: [(Setting, u32); 2] = [(Setting::SPACING, 18), (Setting::CLEARANCE, 10)];

/// The room that `dot` leaves inside a cluster.
const DOT_PADDING: f64 = 8.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Habits {
    /// Whether distances and titles that are not set are as in `dot`.
    pub(crate) are_dots: bool,
    /// Whether edges run downward if they point and no direction is set.
    pub(crate) runs_down: bool,
    /// Whether the caller asked for no direction at all.
    pub(crate) are_declined: bool,
    /// The spacing that the file gave as `nodesep`.
    pub(crate) nodesep: Option<f64>,
    /// The demands that DOT's own attributes made. They speak of boxes, and cost points no bend.
    pub(crate) for_boxes: Vec<Kind>,
}

impl Graph {
    /// A caller who sets something has taken it over from the file.
    pub(super) fn break_habit(&mut self, setting: Setting) {
        self.habits.for_boxes.retain(|&kind| kind != setting.kind());
        if setting == Setting::DIRECTION {
            self.habits.are_declined = self.direction().is_none();
        }
    }

    pub(crate) fn runs_down(&self) -> bool {
        self.habits.runs_down && self.is_directed()
    }

    fn groups_give_a_direction(&self) -> bool {
        self.settings.has(Setting::LANE) || self.settings.has(Setting::GROUP_DIRECTION)
    }

    /// A drawing without a direction is held to that of its lanes or groups, so there the habit
    /// must be stated.
    #[cfg(feature = "formats")]
    pub(crate) fn with_due_direction(mut self) -> Self {
        if self.runs_down() && self.groups_give_a_direction() && self.direction().is_none() {
            self.set_direction(Some(Direction::Down));
        }
        self
    }

    /// The gaps that a flow gets, of those that are not set. A spacing that is no `nodesep` is the
    /// caller's choice for all of them.
    pub(crate) fn habitual_gaps(&self) -> Vec<(Setting, u32)> {
        let is_left = self.spacing().is_none() || self.spacing() == self.habits.nodesep;
        GAPS.into_iter().filter(|gap| is_left && !self.settings.has(gap.0)).collect()
    }

    pub(crate) fn assume(&mut self, gaps: &[(Setting, u32)]) {
        gaps.iter().for_each(|&(setting, gap)| self.settings.put(setting, 0, Some(gap.into())));
    }

    /// A copy in which the other habits are settings, if there are any.
    pub(crate) fn with_habits(&self) -> Option<Self> {
        let mut graph =
            (self.habits.are_dots && !self.habits.are_declined).then(|| self.clone())?;
        let mut fill = |setting: Setting, index: u32, number: Option<f64>| {
            graph.settings.put(setting, index, self.settings.given(setting, index).or(number));
        };
        let is_placed = || (0..self.vertex_count()).any(|vertex| self.position(vertex).is_some());
        let is_free = self.embedding() != Embedding::Given && (self.is_sketch() || !is_placed());
        if self.runs_down() && is_free && !self.groups_give_a_direction() {
            fill(Setting::DIRECTION, 0, Some(f64::from(Direction::Down as u8)));
        }
        let top = Setting::TITLE.row().value_type.encode(&"top".into());
        for group in (0..self.group_count()).filter(|&it| !self.settings.is_on(Setting::LANE, it)) {
            fill(Setting::PADDING, group, Some(DOT_PADDING));
            fill(Setting::TITLE, group, top);
        }
        Some(graph)
    }
}
