//! Why a drawing has its bends.

mod cycles;
mod spq_tree;

use crate::base::progress::Progress;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Solution;
use crate::graph::Graph;
use crate::graph::kinds::Kind;

/// The reasons for the bends of a drawing of points.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Explanation {
    /// The number of bends.
    pub bends: u64,
    /// Cycles that share no edge, and whose bends add up to the total.
    pub cycles: Vec<Cycle>,
    /// The SPQ*-trees of the series-parallel parts, in preorder.
    pub tree: Vec<TreeNode>,
    /// Remarks on what it does not cover, such as demands that may cost further bends.
    pub notes: Vec<String>,
}

impl Explanation {
    pub(crate) fn new(graph: &Graph, plane: &PlaneGraph, solution: Solution) -> Self {
        let tree = spq_tree::spq_tree(plane, &solution);
        let shape = Progress::unheard(|progress| solution.into_shape(plane, progress));
        Self {
            bends: shape.bends,
            cycles: cycles::cycles(&plane.rotations, &shape),
            tree,
            notes: ignored_demands(graph),
        }
    }
}

fn ignored_demands(graph: &Graph) -> Vec<String> {
    let kinds = graph.kinds().filter(|&kind| kind != Kind::ASPECT);
    let names: Vec<_> = kinds.map(|kind| format!("\"{}\"", kind.name())).collect();
    let note = format!(
        "this explanation ignores {}: a drawing that meets the demands may have other and more bends, and no cycle accounts for those",
        names.join(", ")
    );
    if names.is_empty() { Vec::new() } else { vec![note] }
}

/// A cycle that cannot close up with the corners that its vertices offer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cycle {
    /// Its vertices, clockwise.
    pub vertices: Vec<u32>,
    /// Its edges: each leads from the vertex at the same index to the next.
    pub edges: Vec<u32>,
    /// The bends that it has in every drawing of the embedding.
    pub bends: u64,
    /// If false, its vertices offer fewer than four convex corners. If true, they force more than
    /// four, and it is short of reflex corners.
    pub reflex: bool,
}

/// The type of a node of an SPQ*-tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NodeKind {
    /// A cycle that is closed: by the reference edge, or at a cut vertex.
    Root,
    /// Components one after another.
    Series,
    /// Components side by side, from left to right.
    Parallel,
    /// A path: a Q*-node.
    Chain,
}

impl NodeKind {
    /// `root`, `S`, `P` or `Q*`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Root => "root",
            Self::Series => "S",
            Self::Parallel => "P",
            Self::Chain => "Q*",
        }
    }
}

/// A node of an SPQ*-tree. Spiralities are whole numbers or halves; right turns are positive.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TreeNode {
    /// Its type.
    pub kind: NodeKind,
    /// The index of its parent in [`Explanation::tree`].
    pub parent: Option<u32>,
    /// The vertices at which its component starts and ends.
    pub poles: [u32; 2],
    /// The least and the greatest spirality that it can take with no further bend.
    pub interval: [f64; 2],
    /// The bends that it adds to those of its children.
    pub budget: u64,
    /// The spirality that it has in the drawing.
    pub spirality: f64,
}
