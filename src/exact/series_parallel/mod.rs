//! The linear-time solver of Didimo, Kaufmann, Liotta and Ortali, *Computing Bend-Minimum
//! Orthogonal Drawings of Plane Series-Parallel Graphs in Linear Time*.
//!
//! | In the paper | Here |
//! |---|---|
//! | The SPQ*-tree, its components and their poles | [`spq_tree`], built by [`fold`] |
//! | The reference edge | An anchor of [`fold::Folding`] |
//! | Spirality, and the alias vertices that it is measured from | [`spq_tree`], [`fold::Terminal`] |
//! | Representability interval | [`slopes::SlopeTable::interval`] |
//! | Representability condition for Q*-nodes and S-nodes | [`slopes::SlopeTable::series`] |
//! | Representability condition and budget of P-nodes | [`slopes::Parallel::table`] |
//! | Exposed edges and flexibility breakpoints | [`slopes::SlopeTable::range`] |
//! | Representability condition and budget of the root | [`spq_tree::SpqNode::Cycle`] |
//! | The bottom-up visit, which adds up the budgets | [`bottom_up::Tables::new`] |
//! | The top-down visit, which hands out the spiralities | [`top_down::Assignment::descend`] |
//!
//! The paper has a case for each type of P-node. Here one rule on [`slopes`] covers them all, and a
//! P-node with three children is two with two.

pub(super) mod bottom_up;
pub(super) mod fold;
pub(super) mod slopes;
pub(super) mod spq_tree;
pub(super) mod top_down;
