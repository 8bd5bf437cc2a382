//! From a plane graph of degree at most 4 to the angles and bends of a bend-minimum drawing.

mod representation;

pub use representation::{Method, Shape, Turns};
