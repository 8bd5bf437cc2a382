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

mod base;
mod compact;
mod diagram;
mod drawing;
mod edit;
mod embed;
mod explain;
#[doc(hidden)]
pub mod ffi;
mod flow;
mod graph;
pub mod io;
mod options;
mod pipeline;
mod place;
mod polish;
mod reduce;
mod route;
mod shape;
mod stretch;
mod verify;

pub use base::error::{Error, ErrorKind, Result};
pub use base::limits;
pub use drawing::{Drawing, Point, Rectangle, Size};
pub use explain::{Cycle, Explanation, NodeKind, TreeNode};
pub use graph::{Attachment, Direction, Embedding, End, Graph, LabelSite, Side, Sides};
pub use options::{Compaction, Nodes, Options, Solver};
pub use pipeline::{count_bends, draw, draw_with_progress, explain, shape};
pub use shape::{Method, Shape, Turns};
pub use verify::{Verdict, verify, verify_layout};

/// The version of this library.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
