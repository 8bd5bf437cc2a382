//! Seeded graph generators, shared by the tests and the benchmark.

// Each test binary uses only a part.
#![allow(dead_code, unused_imports)]

mod builder;
mod families;
mod plane;
mod random;

pub use builder::Builder;
pub use families::{Family, grid, sparse_edges};
pub use plane::{Plane, placed};
pub use random::Random;
