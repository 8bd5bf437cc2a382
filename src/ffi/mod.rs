//! The C API. `include/orthobend.h` is generated from this module, comments included.
//!
//! An export only converts and delegates to the public Rust API. It runs inside `guard` and
//! touches a caller's pointers through `pointers` alone. The contract that makes this sound is the
//! same for all exports, and stands once, in `preamble.h`.

#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod codes;
mod drawing;
mod error;
mod explanation;
mod formats;
mod geometry;
mod graph;
mod guard;
mod labels;
mod options;
mod pointers;
mod shape;
mod text;
mod verdict;

pub use codes::*;
pub use drawing::*;
pub use error::*;
pub use explanation::*;
pub use formats::*;
pub use geometry::*;
pub use graph::*;
pub use guard::*;
pub use labels::*;
pub use options::*;
pub use shape::*;
pub use text::*;
pub use verdict::*;

/// The version of the library that is running, such as "1.2.3". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn orthobend_version() -> *const std::ffi::c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
