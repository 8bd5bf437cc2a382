//! The tests that need only the Rust API. They are one program, so that what they share is compiled
//! once.

mod diagrams;
mod embedding;
#[cfg(feature = "formats")]
mod io;
mod solvers;
mod support;
mod verifier;
