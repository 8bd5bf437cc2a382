//! From a plane graph of degree at most 4 to the angles and bends of a bend-minimum drawing.
//!
//! The [series-parallel](super::series_parallel) parts are solved in linear time, and the [`rigid`] rest by min-cost flow.
//! Under demands the shape is [`constrained`], and in a drawing it also has [`headings`].

mod constrained;
mod freedom;
mod headings;
mod nearest;
mod representation;
mod rigid;

pub(crate) use constrained::CONSTRAINTS;
pub(crate) use headings::{SHAPE_DEMANDS, meet_demands};
pub use representation::Shape;

use super::series_parallel::bottom_up::Tables;
use super::series_parallel::fold::Folding;
use super::series_parallel::spq_tree::{Component, SpqNode};
use super::series_parallel::top_down::Assignment;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::drawing::Method;
use crate::exact::embed::PlaneGraph;
use crate::graph::{Dart, Vertex};
use crate::options::Solver;
use rigid::{Kernel, KernelShape};

/// A plane graph whose least number of bends is known.
pub(crate) struct Solution {
    pub(crate) nodes: Vec<SpqNode>,
    pub(crate) tables: Tables,
    /// Copies of cut vertices that the nodes may name, ascending, each with its original.
    copies: Vec<[Vertex; 2]>,
    kernel: KernelShape,
    vertices: usize,
    method: Method,
}

impl Solution {
    /// Needs a degree of at most 4. Returns `None` exactly if [`PlaneGraph::check`] would fail: that
    /// check comes for free here, though without a reason.
    pub(crate) fn new(
        plane: &PlaneGraph,
        solver: Solver,
        progress: &mut Progress,
    ) -> Result<Option<Self>> {
        let (mut folding, mut copies) = (Folding::new(plane, progress)?, Vec::new());
        let may_fold = solver != Solver::Flow;
        if may_fold {
            folding.fold(progress)?;
        }
        if folding.lacks_anchor {
            return Ok(None);
        }
        progress.report(0.05)?;
        let mut kernel =
            (!folding.is_done()).then(|| Kernel::new(&folding, progress)).transpose()?;
        if let Some(rigid) = &kernel {
            if rigid.plane.check_faces(&rigid.faces).is_err() {
                return Ok(None);
            }
            progress.report(0.1)?;
            let stub = Component::from_dart(plane.outer[0]);
            if may_fold && rigid.cut_into_blocks(&mut folding, stub, &mut copies, progress)? {
                folding.fold(progress)?;
                kernel = kernel.map(|rigid| rigid.shrunk_to(&folding, progress)).transpose()?;
            }
        }
        // The tables and the network take over this memory.
        folding.links = Vec::new();
        let tables = Tables::new(&folding.nodes, progress)?;
        let method =
            if may_fold && kernel.is_none() { Method::SeriesParallel } else { Method::Flow };
        let kernel = match kernel {
            Some(kernel) => {
                KernelShape::solve(kernel, &folding.hubs, &tables, &mut progress.step(0.2, 1.0))?
            }
            None => KernelShape::default(),
        };
        let vertices = folding.hubs.len();
        Ok(Some(Self { nodes: folding.nodes, tables, copies, kernel, vertices, method }))
    }

    /// The same for a plane graph that is known to be valid.
    pub(crate) fn of_valid(
        plane: &PlaneGraph,
        solver: Solver,
        progress: &mut Progress,
    ) -> Result<Self> {
        Ok(Self::new(plane, solver, progress)?.expect("the embedding was checked"))
    }

    /// The vertex that a vertex named by a node stands for.
    pub(crate) fn original(&self, vertex: Vertex) -> Vertex {
        self.copies
            .binary_search_by_key(&vertex, |pair| pair[0])
            .map_or(vertex, |i| self.copies[i][1])
    }

    pub(crate) fn bends(&self) -> u64 {
        self.tables.bends + self.kernel.bends
    }

    /// The components that are edges of the kernel.
    pub(crate) fn kernel_components(&self) -> impl Iterator<Item = Component> {
        self.kernel.components.iter().map(|&(component, ..)| component)
    }

    /// Runs the top-down pass, which uses up a copy of the tables.
    pub(crate) fn assign(
        &self,
        plane: &PlaneGraph,
        tables: Tables,
        progress: &mut Progress,
    ) -> Result<Assignment> {
        let mut assignment = Assignment::new(&plane.rotations, self.vertices, tables);
        self.kernel.apply(&mut assignment, progress)?;
        assignment.descend(&self.nodes, progress)?;
        Ok(assignment)
    }

    pub(crate) fn into_shape(
        mut self,
        plane: &PlaneGraph,
        progress: &mut Progress,
    ) -> Result<Shape> {
        let (bends, method) = (self.bends(), self.method);
        let tables = Tables { entries: std::mem::take(&mut self.tables.entries), bends };
        let Assignment { corners, turns, steps, .. } = self.assign(plane, tables, progress)?;
        drop(self);
        progress.report(0.9)?;
        let rotations = &*plane.rotations;
        let ranks: Vec<u8> = rotations.rank.iter().map(|&rank| rank as u8).collect();
        let angles =
            rotations.tail.iter().zip(&ranks).map(|(&v, &rank)| corners[v].angle(rank)).collect();
        let outer = plane.outer.iter().map(|&Dart(dart)| dart).collect();
        let (headings, certificate) = (Vec::new(), None);
        let shape =
            Shape { angles, ranks, turns, steps, outer, headings, bends, method, certificate };
        debug_assert_eq!(shape.check(plane), Ok(()));
        Ok(shape)
    }
}
