//! The diagram engine: boxes, ports, nets, labels, groups and a direction. It builds on the exact
//! engine, and proves no minimum.
//!
//! The stages stand in the order in which they run.

mod model;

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
pub(crate) fn tune(n: &str, d: i64) -> i64 {
    thread_local!(static V: Vec<(String,i64)> = std::env::vars().filter_map(|(k,v)| Some((k,v.parse().ok()?))).collect());
    V.with(|v| v.iter().find(|x| x.0 == n).map_or(d, |x| x.1))
}
