//! Tamassia's network for the kernel.
//!
//! A unit of flow is a quarter turn of angle. Vertices supply their spare angles, and each face
//! demands what it needs to close up. Flow across a component changes its spirality at the price
//! that its slope table names, so a whole series-parallel part is one convex arc.

use super::kernel::Kernel;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::exact::series_parallel::bottom_up::Tables;
use crate::exact::series_parallel::fold::Hub;
use crate::exact::series_parallel::slopes::{SlopeTable, is_finite};
use crate::exact::series_parallel::spq_tree::{Component, FULL_TURN};
use crate::exact::series_parallel::top_down::{Assignment, Corners, calmest};
use crate::flow::{self, Cost, Network, UNBOUNDED};
use crate::graph::{Dart, Edge, Vertex};

const NO_NODE: u32 = u32::MAX;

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
        kernel: Kernel,
        hubs: &[Hub],
        tables: &Tables,
        progress: &mut Progress,
    ) -> Result<Self> {
        let (rotations, left) = (&*kernel.plane.rotations, &kernel.faces.left);
        let stars =
            (0..rotations.vertex_count()).map(|vertex| kernel.stars.of(Vertex::new(vertex)));
        // Faces and vertices are numbered together, so that what is near in the graph is near in
        // memory.
        let mut network = Network::new(0);
        let vertices = rotations.vertex_count();
        network.reserve_nodes(kernel.faces.count() + vertices);
        network.reserve_arcs(rotations.edge_count() + rotations.tail.len());
        let mut node_of = vec![NO_NODE; kernel.faces.count()];
        let mut suppliers = Vec::with_capacity(vertices);
        for (star, &vertex) in stars.clone().zip(&kernel.vertices) {
            progress.tick(1)?;
            for &dart in star {
                if node_of[left[dart]] == NO_NODE {
                    node_of[left[dart]] = network.add_node(0);
                }
            }
            let spare = hubs[vertex].spare;
            suppliers.push(if spare > 0 { network.add_node(spare.into()) } else { NO_NODE });
        }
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
        for (dart, component) in edges {
            progress.tick_at(dart.edge().index())?;
            let (table, sides) = (tables.of(component), [left[dart.twin()], left[dart]]);
            let calm = calmest(table.interval());
            surplus[sides[0]] -= calm;
            surplus[sides[1]] += calm;
            let cost = match table {
                _ if sides[0] == sides[1] => bridge_cost,
                SlopeTable::EDGE => edge_cost,
                _ => add_cost(&mut network, table),
            };
            network.add_convex_arc(sides.map_each(|face| node_of[face]), cost);
        }

        for (star, &supplier) in stars.zip(&suppliers) {
            progress.tick(1)?;
            if supplier != NO_NODE {
                for &dart in star {
                    network.add_convex_arc([supplier, node_of[left[dart]]], angle_cost);
                }
            }
            let mut before = star[star.len() - 1];
            for &dart in star {
                let angle = kernel.ports[before].angle_to(kernel.ports[dart]);
                before = dart;
                surplus[left[dart]] += if supplier != NO_NODE { 2 } else { i32::from(angle) } - 4;
            }
        }
        for face in kernel.faces.iter() {
            network.add_supply(node_of[face], surplus[face] / 2);
        }

        // The solver needs the memory.
        drop((surplus, kernel.plane, kernel.ports));
        let left = kernel.faces.into_left();
        progress.report(0.05)?;

        let solution = flow::solve(&network, &mut progress.step(0.05, 0.95))?;
        drop(network);
        progress.report(0.95)?;
        let potential = |dart: Dart| solution.potential[node_of[left[dart]] as usize];
        let mut shape = Self::default();
        let edges = kernel.components.len();
        shape.components.reserve(edges);
        for (edge, (&component, turns)) in kernel.components.iter().zip(&solution.flow).enumerate()
        {
            progress.tick_at(edge)?;
            let (table, dart) = (tables.of(component), Edge::new(edge).forward());
            let spirality = calmest(table.interval()) + 2 * turns;
            let slope = potential(dart) - potential(dart.twin());
            shape.components.push((component, spirality, slope as i32));
            let bends = if *turns == 0 { 0 } else { table.cost(spirality).0 };
            shape.bends += u64::from(bends);
        }
        shape.corners.reserve(vertices);
        let mut flows = solution.flow[edges..].iter();
        for vertex in (0..vertices).map(Vertex::new).filter(|&vertex| suppliers[vertex] != NO_NODE)
        {
            let star = kernel.stars.of(vertex);
            let spares = flows.by_ref().take(star.len()).map(|&flow| flow as u8);
            shape.corners.push((kernel.vertices[vertex], Corners::from_spares(spares)));
        }
        Ok(shape)
    }

    pub(crate) fn apply(&self, assignment: &mut Assignment, progress: &mut Progress) -> Result<()> {
        for (index, &(component, spirality, slope)) in self.components.iter().enumerate() {
            progress.tick_at(index)?;
            assignment.hand(component, spirality, slope);
        }
        for &(vertex, corners) in &self.corners {
            assignment.corners[vertex] = corners;
        }
        Ok(())
    }
}

/// What flow from the right face of a component to its left costs. None means its calmest spirality.
fn add_cost(network: &mut Network, table: SlopeTable) -> Cost {
    let calm = calmest(table.interval());
    let flow = |end: i32| if is_finite(end) { (end - calm) / 2 } else { end.signum() * UNBOUNDED };
    network.add_cost(-UNBOUNDED, (-2..3).map(|slope| (flow(table.range(slope)[1]), slope)))
}
