//! The placers. Each gives the nodes of a diagram their places in its own way.

pub(super) mod annealed;
pub(super) mod shaped;
