//! From a graph to a plane graph: rotations that are planar, and an outer face for each component.

mod components;
mod faces;
mod plane;

pub(crate) use components::Components;
pub(crate) use faces::{Face, Faces};
pub(crate) use plane::{PlaneFault, PlaneGraph};
