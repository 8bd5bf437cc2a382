//! What GraphML, GML and DOT have in common.
//!
//! ```text
//! reader --> Sheet of one item --> Draft of the file --> Graph
//! writer <-- Export <-- Graph and Drawing
//! ```

pub(super) mod charset;
pub(super) mod draft;
pub(super) mod export;
pub(super) mod own;
#[cfg_attr(all(feature = "javascript", target_arch = "wasm32"), path = "host.rs")]
pub(super) mod tables;
pub(super) mod values;
pub(super) mod yed;

/// Where a label stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Site {
    /// In a node's box.
    #[default]
    Inside,
    /// Outside a node, along an edge, or at the top of a group.
    Beside,
    Source,
    Target,
}
