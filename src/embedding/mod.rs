//! From a graph to a plane graph: rotations that are planar, and an outer face for each component.

mod components;
mod faces;
mod groups;
mod outer;
mod parts;
mod plane;

pub(crate) use components::Components;
pub(crate) use faces::{Face, Faces};
pub(crate) use groups::Groups;
pub(crate) use outer::choose_outer_faces;
pub(crate) use parts::Cost;
pub(crate) use plane::{PlaneFault, PlaneGraph};
