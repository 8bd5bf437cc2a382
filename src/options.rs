//! What a caller may choose.

/// How a shape gets its coordinates. Neither choice changes the embedding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compaction {
    /// Shrinks area and edge length, with an effort that is bounded by the graph's size.
    #[default]
    Tight,
    /// Linear time.
    Fast,
}

/// Which algorithm minimizes the bends. Both find the same number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solver {
    /// The linear-time solver wherever it applies, and min-cost flow for the rest.
    #[default]
    Automatic,
    /// Min-cost flow throughout, for cross-checks.
    Flow,
}

/// How vertices are drawn. A vertex of degree above 4 is a box in every case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Nodes {
    /// A box where a size is set, else a point.
    #[default]
    AsGiven,
    /// Points, whatever sizes are set.
    Points,
    /// Boxes; one without a size fits its label.
    Boxes,
}

/// The settings of one call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How coordinates are assigned.
    pub compaction: Compaction,
    /// How bends are minimized.
    pub solver: Solver,
    /// How vertices are drawn.
    pub nodes: Nodes,
    /// Refuse a graph that would need a crossing or a box, and ignore the demands that would.
    pub strict: bool,
    /// The most threads that the call may use, the calling one among them: 1 by default, and 0 for
    /// one on each core. The result is the same for any number.
    pub threads: usize,
    /// [`shape`](crate::shape) and [`count_bends`](crate::count_bends) keep the straight edges, bend
    /// costs and fixed angles, which by default they ignore. A drawing always has them.
    pub keep_demands: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            compaction: Compaction::default(),
            solver: Solver::default(),
            nodes: Nodes::default(),
            strict: false,
            threads: 1,
            keep_demands: false,
        }
    }
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }
}
