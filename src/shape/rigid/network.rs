//! Tamassia's network for the kernel.
//!
//! A unit of flow is a quarter turn of angle. Vertices supply their spare angles, and each face
//! demands what it needs to close up. Flow across a component changes its spirality at the price
//! that its slope table names, so a whole series-parallel part is one convex arc.

use super::kernel::Kernel;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::flow::{self, Cost, Network, UNBOUNDED};
use crate::graph::Vertex;
use crate::shape::series_parallel::bottom_up::Tables;
use crate::shape::series_parallel::fold::Hub;
use crate::shape::series_parallel::slopes::{SlopeTable, is_finite};
use crate::shape::series_parallel::spq_tree::{Component, FULL_TURN};
use crate::shape::series_parallel::top_down::{Assignment, Corners, calmest};

/// An optimal choice of spiralities and angles for the kernel.
#[derive(Default)]
pub(crate) struct KernelShape {
    /// Each component with its spirality and slope.
    pub(crate) components: Vec<(Component, i32, i32)>,
    corners: Vec<(Vertex, Corners)>,
    /// Beyond the budgets of the components.
    pub(crate) bends: u64,
}

impl KernelShape {
    pub(crate) fn solve(
        kernel: &Kernel,
        hubs: &[Hub],
        tables: &Tables,
        progress: &mut Progress,
    ) -> Result<Self> {
        let (rotations, left) = (&*kernel.plane.rotations, &kernel.faces.left);
        let mut network = Network::new(kernel.faces.count());
        network.reserve_arcs(rotations.edge_count() + rotations.tail.len());
        // By face: its right turns so far, less those that it must have.
        let mut surplus = vec![FULL_TURN; kernel.faces.count()];
        for &dart in &kernel.plane.outer {
            surplus[left[dart]] = -FULL_TURN;
        }

        let edge_cost = add_cost(&mut network, SlopeTable::EDGE);
        let bridge_cost = network.add_cost(0, []);
        let angle_cost = network.add_cost(0, [(UNBOUNDED, 0)]);
        let darts = rotations.edges().map(|edge| edge.forward());
        let edges = darts.zip(kernel.components.iter().copied());
        for (dart, component) in edges.clone() {
            let (table, sides) = (tables.of(component), [left[dart.twin()], left[dart]]);
            let calm = calmest(table.interval());
            surplus[sides[0]] -= calm;
            surplus[sides[1]] += calm;
            let cost = match table {
                _ if sides[0] == sides[1] => bridge_cost,
                SlopeTable::EDGE => edge_cost,
                _ => add_cost(&mut network, table),
            };
            network.add_convex_arc([sides[0].0, sides[1].0], cost);
        }

        let (stars, mut suppliers) = (&kernel.stars, Vec::new());
        for star in rotations.vertices().map(|vertex| stars.of(vertex)) {
            let vertex = kernel.ports[star[0]].vertex();
            let spare = hubs[vertex].spare;
            if spare > 0 {
                suppliers.push((vertex, network.arc_count()..network.arc_count() + star.len()));
                let supplier = network.add_node(spare.into());
                for &dart in star {
                    network.add_convex_arc([supplier, left[dart].0], angle_cost);
                }
            }
            let mut before = star[star.len() - 1];
            for &dart in star {
                let angle = kernel.ports[before].angle_to(kernel.ports[dart]);
                before = dart;
                surplus[left[dart]] += if spare > 0 { 2 } else { i32::from(angle) } - 4;
            }
        }
        for face in kernel.faces.iter() {
            network.add_supply(face.0, surplus[face] / 2);
        }

        let solution = flow::solve(&network, progress)?;
        let mut shape = Self::default();
        shape.components.reserve(rotations.edge_count());
        for ((dart, component), turns) in edges.zip(&solution.flow) {
            let table = tables.of(component);
            let spirality = calmest(table.interval()) + 2 * turns;
            let slope = solution.potential[left[dart]] - solution.potential[left[dart.twin()]];
            shape.components.push((component, spirality, slope as i32));
            shape.bends += u64::from(table.cost(spirality).0);
        }
        for (vertex, arcs) in suppliers {
            let spares = solution.flow[arcs].iter().map(|&flow| flow as u8);
            shape.corners.push((vertex, Corners::from_spares(spares)));
        }
        Ok(shape)
    }

    pub(crate) fn apply(&self, assignment: &mut Assignment) {
        for &(component, spirality, slope) in &self.components {
            assignment.hand(component, spirality, slope);
        }
        for &(vertex, corners) in &self.corners {
            assignment.corners[vertex] = corners;
        }
    }
}

/// What flow from the right face of a component to its left costs. None means its calmest spirality.
fn add_cost(network: &mut Network, table: SlopeTable) -> Cost {
    let calm = calmest(table.interval());
    let flow = |end: i32| if is_finite(end) { (end - calm) / 2 } else { end.signum() * UNBOUNDED };
    network.add_cost(-UNBOUNDED, (-2..3).map(|slope| (flow(table.range(slope)[1]), slope)))
}
