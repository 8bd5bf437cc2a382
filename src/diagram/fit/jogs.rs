//! Two more bends for each edge that misses its place on a box, in the room that was kept for them.
//!
//! ```text
//!   |  |       |  |
//!   |  +---+   |  +-+
//!   +--+   |   +-+  |
//!    +-+---+-----+--+-+
//! ```

use super::Fitting;
use super::rims::{Stub, stubs_on};
use crate::base::heading::Heading;
use crate::diagram::model::Bounds;
use crate::graph::{Dart, Vertex};

impl Fitting<'_> {
    pub(super) fn insert_jogs(&mut self) {
        let (diagram, mut stubs) = (self.diagram, Vec::new());
        let mut is_shifted = vec![false; diagram.links.len()];
        for node in diagram.graph.vertices() {
            let is_padded = self.rims[node].is_padded;
            if is_padded == [false; 4] || diagram.is_frame(node) {
                continue;
            }
            let core = self.rims[node].core(self.layout.boxes[node]);
            let padded = self.layout.boxes[node];
            let hull = self.rims[node].unpad(padded);
            self.set_box(node, hull);
            for side in Heading::ALL.into_iter().filter(|side| is_padded[side.index()]) {
                stubs_on(diagram, &self.layout, node, side, &mut stubs);
                let ports = self.ports(node, side, core[0][side.across()], &stubs);
                let depths = depths(&stubs, &ports);
                // At the rim of the hull, where the jogs of the next side do not reach.
                let (end, axis) = (usize::from(side.is_ascending()), 1 - side.across());
                let rim = (padded[end][axis] - hull[end][axis]).abs();
                let reach = |depth: i64| {
                    rim - (stubs.len() as i64 - 1 - depth) * diagram.parameters.gaps.edges
                };
                for &dart in diagram.star(node) {
                    let Some((place, _)) = self.layout.exit(dart).filter(|exit| exit.1 == side)
                    else {
                        continue;
                    };
                    let stub = stubs.partition_point(|stub| stub.at < place[side.across()]);
                    if ports[stub] != stubs[stub].at {
                        self.jog(dart, side, ports[stub], reach(depths[stub]));
                        is_shifted[dart.edge()] |= dart.is_forward();
                    }
                }
            }
        }
        for tag in &mut self.tags {
            tag.pass_jogs(&is_shifted, &self.layout, &diagram.parameters.gaps);
        }
    }

    /// Resizes a box, and keeps the ends of its edges on its border.
    pub(super) fn set_box(&mut self, node: Vertex, bounds: Bounds) {
        for &dart in self.diagram.star(node) {
            let Some((_, side)) = self.layout.exit(dart) else { continue };
            let (route, axis) = (&mut self.layout.routes[dart.edge()], 1 - side.across());
            let end = if dart.is_forward() { 0 } else { route.len() - 1 };
            route[end][axis] = bounds[usize::from(side.is_ascending())][axis];
        }
        self.layout.boxes[node] = bounds;
    }

    /// For each stub the nearest place on the core, which starts at `low`.
    fn ports(&self, node: Vertex, side: Heading, low: i64, stubs: &[Stub]) -> Vec<i64> {
        let ([first, last], gap) = (self.port_range(node, side), self.diagram.nodes[node].port_gap);
        let mut least = low + first;
        let port = |(stub, after): (&Stub, usize)| {
            let sliding = stub.at.min(low + last - after as i64 * gap).max(least);
            let port = stub.offset.map_or(sliding, |offset| low + offset);
            least = port + gap;
            port
        };
        stubs.iter().zip((0..stubs.len()).rev()).map(port).collect()
    }

    fn jog(&mut self, dart: Dart, side: Heading, port: i64, reach: i64) {
        let along = side.across();
        let route = &mut self.layout.routes[dart.edge()];
        let end = if dart.is_forward() { 0 } else { route.len() - 1 };
        let mut jog = [route[end]; 3];
        jog[..2].iter_mut().for_each(|place| place[along] = port);
        jog[1..]
            .iter_mut()
            .for_each(|p| p[1 - along] += if side.is_ascending() { reach } else { -reach });
        if !dart.is_forward() {
            jog.reverse();
        }
        route.splice(end..=end, jog);
    }
}

/// By stub: how many jogs lie between its own and the box. The outermost turns first.
fn depths(stubs: &[Stub], ports: &[i64]) -> Vec<i64> {
    let mut depths = vec![0; stubs.len()];
    let way = |index: usize| stubs[index].at.cmp(&ports[index]);
    for index in (1..stubs.len()).filter(|&index| way(index - 1).is_lt() && way(index).is_lt()) {
        depths[index] = depths[index - 1] + 1;
    }
    for index in
        (1..stubs.len()).rev().filter(|&index| way(index - 1).is_gt() && way(index).is_gt())
    {
        depths[index - 1] = depths[index] + 1;
    }
    depths
}
