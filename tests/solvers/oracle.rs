//! Textbook answers, slow and plain enough to check by eye.

use std::collections::BTreeSet;

use crate::support::Plane;

pub fn fewest_bends(plane: &Plane) -> u64 {
    least_cost(plane, |_| Some(1), |_| None).expect("every edge may bend")
}

/// A minimum-cost flow in Tamassia's network, if there is one. A unit is a quarter turn, and the
/// first of each corner is counted in the supplies. `price` is by edge, and `None` for a straight
/// one; `angle` is by dart.
pub fn least_cost(
    plane: &Plane,
    price: impl Fn(usize) -> Option<i32>,
    angle: impl Fn(usize) -> Option<i32>,
) -> Option<u64> {
    let (faces, left) = (plane.faces(), plane.left_faces());
    let node_of = |dart: usize| plane.vertex_count() as usize + left[dart];
    let spare = |star: &[u32]| if star.is_empty() { 0 } else { 4 - star.len() as i32 };
    let mut network = Network { supply: plane.stars().map(spare).collect(), arcs: Vec::new() };
    for face in &faces {
        let is_outer = plane.outer.iter().any(|dart| face.contains(dart));
        network.supply.push(if is_outer { -4 } else { 4 } - face.len() as i32);
    }
    for (dart, &vertex) in plane.ends.iter().enumerate() {
        if let Some(angle) = angle(dart) {
            network.supply[vertex as usize] -= angle - 1;
            network.supply[node_of(dart)] += angle - 1;
        } else {
            network.add_arc(vertex as usize, node_of(dart), 0);
        }
        if let Some(price) = price(dart / 2) {
            network.add_arc(node_of(dart), node_of(dart ^ 1), price);
        }
    }
    network.least_cost()
}

struct Arc {
    from: usize,
    to: usize,
    cost: i32,
    room: u32,
}

/// Arcs come in pairs: one without a bound, and its residual.
struct Network {
    supply: Vec<i32>,
    arcs: Vec<Arc>,
}

impl Network {
    fn add_arc(&mut self, from: usize, to: usize, cost: i32) {
        self.arcs.push(Arc { from, to, cost, room: u32::MAX });
        self.arcs.push(Arc { from: to, to: from, cost: -cost, room: 0 });
    }

    /// Successive shortest paths, one unit at a time.
    fn least_cost(mut self) -> Option<u64> {
        assert_eq!(self.supply.iter().sum::<i32>(), 0, "the graph is not plane");
        let mut total = 0;
        while let Some(source) = self.supply.iter().position(|&supply| supply > 0) {
            let via = self.shortest_paths(source);
            let is_sink = |&node: &usize| self.supply[node] < 0 && via[node].is_some();
            let mut node = (0..via.len()).find(is_sink)?;
            self.supply[source] -= 1;
            self.supply[node] += 1;
            while let Some(arc) = via[node] {
                self.arcs[arc].room -= 1;
                self.arcs[arc ^ 1].room += 1;
                total += self.arcs[arc].cost;
                node = self.arcs[arc].from;
            }
        }
        Some(total as u64)
    }

    /// Bellman-Ford. By node: the last arc of a shortest path.
    fn shortest_paths(&self, source: usize) -> Vec<Option<usize>> {
        let (mut distance, mut via) =
            (vec![None; self.supply.len()], vec![None; self.supply.len()]);
        distance[source] = Some(0);
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (index, arc) in self.arcs.iter().enumerate().filter(|(_, arc)| arc.room > 0) {
                let Some(offer) = distance[arc.from].map(|so_far| so_far + arc.cost) else {
                    continue;
                };
                if distance[arc.to].is_none_or(|known| offer < known) {
                    (distance[arc.to], via[arc.to], changed) = (Some(offer), Some(index), true);
                }
            }
        }
        via
    }
}

/// The fewest bends of a connected graph over all choices of the outer face.
pub fn fewest_bends_of_any_face(plane: &Plane) -> u64 {
    let faces = plane.faces();
    faces.iter().map(|face| fewest_bends(&plane.with_outer(&face[..1]))).min().unwrap_or(0)
}

/// A graph has no K4 minor exactly if removing vertices with at most two neighbours, and joining
/// those, leaves nothing.
pub fn has_k4_minor(plane: &Plane) -> bool {
    let heads = |star: &[u32]| star.iter().map(|&dart| plane.head(dart) as usize).collect();
    let mut neighbours: Vec<BTreeSet<usize>> = plane.stars().map(heads).collect();
    neighbours.iter_mut().enumerate().for_each(|(vertex, set)| _ = set.remove(&vertex));
    while let Some(vertex) = neighbours.iter().position(|set| matches!(set.len(), 1 | 2)) {
        let ends = std::mem::take(&mut neighbours[vertex]);
        for &end in &ends {
            neighbours[end].remove(&vertex);
            neighbours[end].extend(ends.iter().filter(|&&other| other != end));
        }
    }
    neighbours.iter().any(|set| !set.is_empty())
}
