//! From a graph to a plane graph: rotations that are planar, and an outer face for each component.

mod components;
mod edit;
mod faces;
pub(crate) mod faults;
mod outer;
mod parts;
mod pieces;
pub(crate) mod planarize;
mod plane;
mod positions;
mod template;

pub(crate) use components::Components;
pub(crate) use edit::from_edit;
pub(crate) use faces::{Face, Faces};
pub(crate) use outer::{choose_outer_faces, outer_by_angles};
pub(crate) use parts::{BendCount, Extractor, edges_by_component, in_part, in_whole};
pub(crate) use pieces::pieces;
pub(crate) use plane::{PlaneFault, PlaneGraph};
pub(crate) use positions::from_positions;
pub(crate) use template::Template;
