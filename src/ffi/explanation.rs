//! Why a drawing has its bends.

use super::error::{ORTHOBEND_NONE, orthobend_error, orthobend_status};
use super::graph::orthobend_graph;
use super::guard::guard;
use super::options::{options_or_default, orthobend_options};
use super::pointers::{create, free, shared};
use crate::{Cycle, Explanation, NodeKind, TreeNode};

/// A cycle that cannot close up with the corners that its vertices offer.
#[repr(C)]
pub struct orthobend_cycle {
    /// The bends that it has in every drawing of the embedding.
    pub bends: u64,
    /// Its vertices, clockwise.
    pub vertices: *const u32,
    /// Its edges: each leads from the vertex at the same index to the next.
    pub edges: *const u32,
    /// The length of `vertices` and of `edges`.
    pub length: u32,
    /// If false, its vertices offer fewer than four convex corners. If true, they force more than
    /// four, and it is short of reflex corners.
    pub reflex: bool,
}

impl From<&Cycle> for orthobend_cycle {
    fn from(cycle: &Cycle) -> Self {
        Self {
            bends: cycle.bends,
            vertices: cycle.vertices.as_ptr(),
            edges: cycle.edges.as_ptr(),
            length: cycle.edges.len() as u32,
            reflex: cycle.reflex,
        }
    }
}

/// The type of a node of an SPQ*-tree.
#[repr(u32)]
pub enum orthobend_node_kind {
    /// A cycle that is closed: by the reference edge, or at a cut vertex.
    Root = 0,
    /// Components one after another.
    Series = 1,
    /// Components side by side, from left to right.
    Parallel = 2,
    /// A path: a Q*-node.
    Chain = 3,
}

/// A node of an SPQ*-tree. Spiralities are whole numbers or halves; right turns are positive.
#[repr(C)]
pub struct orthobend_tree_node {
    /// Its type.
    pub kind: orthobend_node_kind,
    /// The index of its parent in the tree, or ORTHOBEND_NONE.
    pub parent: u32,
    /// The vertex at which its component starts.
    pub source: u32,
    /// The vertex at which its component ends.
    pub target: u32,
    /// The least spirality that it can take with no further bend.
    pub min_spirality: f64,
    /// The greatest spirality that it can take with no further bend.
    pub max_spirality: f64,
    /// The spirality that it has in the drawing.
    pub spirality: f64,
    /// The bends that it adds to those of its children.
    pub budget: u64,
}

impl From<&TreeNode> for orthobend_tree_node {
    fn from(node: &TreeNode) -> Self {
        let kind = match node.kind {
            NodeKind::Root => orthobend_node_kind::Root,
            NodeKind::Series => orthobend_node_kind::Series,
            NodeKind::Parallel => orthobend_node_kind::Parallel,
            NodeKind::Chain => orthobend_node_kind::Chain,
        };
        let TreeNode { poles: [source, target], spirality, budget, .. } = *node;
        let [min_spirality, max_spirality] = node.interval;
        let parent = node.parent.unwrap_or(ORTHOBEND_NONE);
        Self { kind, parent, source, target, min_spirality, max_spirality, spirality, budget }
    }
}

/// The contents of an explanation.
#[repr(C)]
pub struct orthobend_explanation_view {
    /// The number of bends.
    pub bends: u64,
    /// Cycles that share no edge, and whose bends add up to the total.
    pub cycles: *const orthobend_cycle,
    /// The length of `cycles`.
    pub cycle_count: usize,
    /// The SPQ*-trees of the series-parallel parts, in preorder.
    pub tree: *const orthobend_tree_node,
    /// The length of `tree`.
    pub tree_node_count: usize,
}

/// The reasons for the bends of a drawing of points.
pub struct orthobend_explanation {
    view: orthobend_explanation_view,
    pub(super) inner: Explanation,
    _cycles: Vec<orthobend_cycle>,
    _tree: Vec<orthobend_tree_node>,
}

impl From<Explanation> for orthobend_explanation {
    fn from(inner: Explanation) -> Self {
        let cycles: Vec<_> = inner.cycles.iter().map(Into::into).collect();
        let tree: Vec<_> = inner.tree.iter().map(Into::into).collect();
        let view = orthobend_explanation_view {
            bends: inner.bends,
            cycles: cycles.as_ptr(),
            cycle_count: cycles.len(),
            tree: tree.as_ptr(),
            tree_node_count: tree.len(),
        };
        Self { view, inner, _cycles: cycles, _tree: tree }
    }
}

/// Stores a new explanation of the bends of a graph's shape in `*explanation`. `options` may be
/// NULL.
///
/// Fails like orthobend_solve_shape.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_explain(
    graph: *const orthobend_graph,
    options: *const orthobend_options,
    explanation: *mut *mut orthobend_explanation,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let graph = &shared(graph, "graph")?.0;
            let options = options_or_default(options);
            create(explanation, "explanation", || Ok(crate::explain(graph, &options)?.into()))
        })
    }
}

/// Frees an explanation. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_explanation_free(explanation: *mut orthobend_explanation) {
    unsafe { free(explanation) }
}

/// All of an explanation, borrowed until it is freed; NULL for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_explanation_get_view(
    explanation: *const orthobend_explanation,
) -> *const orthobend_explanation_view {
    unsafe { explanation.as_ref() }.map_or(std::ptr::null(), |explanation| &explanation.view)
}
