//! Draws graphs with horizontal and vertical edges and the fewest possible bends.
//!
//! ```
//! use orthobend::{Graph, Options};
//!
//! let mut graph = Graph::new();
//! graph.add_vertices(3)?;
//! for (source, target) in [(0, 1), (1, 2), (2, 0)] {
//!     graph.add_edge(source, target)?;
//! }
//! let drawing = orthobend::draw(&graph, &Options::new())?;
//! assert_eq!(drawing.bends(), 1);
//! # Ok::<(), orthobend::Error>(())
//! ```
//!
//! # Conventions
//!
//! Vertices and edges are numbered from 0 in the order they were added. Edge `e` has two *darts*:
//! `2e` leaves its source and `2e + 1` leaves its target. x grows to the right and y downwards;
//! "clockwise" and "left" are as seen on a screen.

// In the order of the pipeline: a module imports only those above it.
mod base;

mod flow;

mod options;

mod graph;

mod drawing;

// The engine for points. The paper's solver is `exact/series_parallel`.
mod exact;

// The engine for boxes, ports, labels and groups.
mod diagram;

mod verify;

mod pipeline;

mod edit;

pub mod io;

#[doc(hidden)]
pub mod ffi;

pub use base::error::{Error, ErrorKind, Result};
pub use base::limits;
pub use drawing::{Drawing, Method, Point, Rectangle, Size, Turns};
pub use edit::{Changes, Editor};
pub use exact::explain::{Cycle, Explanation, NodeKind, TreeNode};
pub use exact::shape::Shape;
#[doc(hidden)]
pub use graph::settings::{Home, OwnerKind, SettingRow, ValueType};
pub use graph::{
    Attachment, Direction, Embedding, End, Graph, LabelSite, RankPlace, Setting, SettingValue,
    Side, Sides,
};
pub use options::{Compaction, Nodes, Options, Solver};
pub use pipeline::{count_bends, draw, draw_with_progress, explain, shape};
pub use verify::{Verdict, verify, verify_layout};

/// The version of this library.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
