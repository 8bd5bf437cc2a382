//! The diagram engine: boxes, ports, nets, labels, groups and a direction. It builds on the exact
//! engine, and proves no minimum.
//!
//! The stages stand in the order in which they run.

pub(crate) mod model;

mod reduce;

mod layered;

mod place;

mod route;

mod polish;

mod fit;

mod pinned;

mod assemble;

// Calls the stages.
pub(crate) mod plan;

pub(crate) use pinned::Floorplan;
