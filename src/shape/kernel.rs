//! What is left when no fold is possible: the rigid part of the graph.

use std::borrow::Cow;

use super::fold::{Folding, ONWARD, Port};
use super::tree::Component;
use crate::embedding::{Faces, PlaneGraph};
use crate::graph::{Dart, RotationSystem, Vertex};

/// A plane graph whose edges are series-parallel components.
pub(super) struct Kernel {
    pub(super) plane: PlaneGraph<'static>,
    pub(super) faces: Faces,
    /// By dart.
    pub(super) ports: Vec<Port>,
}

impl Kernel {
    pub(super) fn new(folding: &Folding) -> Self {
        let mut rotations = RotationSystem::default();
        let (mut ports, mut outer) = (Vec::new(), Vec::new());
        let mut renamed = vec![Vertex(0); folding.hubs.len()];
        for (vertex, hub) in folding.hubs.iter().enumerate().filter(|(_, hub)| hub.headings != 0) {
            renamed[vertex] = rotations.add_vertex();
            rotations.degree[renamed[vertex]] = hub.degree();
            let mut port = folding.first_port(Vertex::new(vertex));
            for _ in 0..hub.degree() {
                let far = folding.links[port.slot()].far;
                if far.slot() < port.slot() {
                    ports.extend([far, port]);
                }
                port = folding.after(port);
            }
        }
        for (dart, port) in ports.iter().enumerate() {
            let hub = folding.hubs[port.vertex()];
            rotations.tail.push(renamed[port.vertex()]);
            rotations.rank.push((hub.headings & ((1 << port.heading()) - 1)).count_ones());
            if folding.is_anchor(port.vertex()) && (hub.degree() == 1 || port.heading() == ONWARD) {
                outer.push(Dart::new(dart));
            }
        }
        let faces = Faces::new(&rotations);
        Self { plane: PlaneGraph { rotations: Cow::Owned(rotations), outer }, faces, ports }
    }

    /// Cuts the kernel into its blocks, so that folding can go on in those without a K4 minor, and
    /// says whether there was anything to cut. `stub` is any edge; it gets no bend from this.
    ///
    /// The part that a cut separates from the anchor gets an anchor of its own at the cut, since
    /// that is where its outer face lies. Returns the cut vertices that were copied, with their copies.
    pub(super) fn cut_into_blocks(
        &self,
        folding: &mut Folding,
        stub: Component,
        copies: &mut Vec<[Vertex; 2]>,
    ) -> bool {
        let rotations = &*self.plane.rotations;
        let (stars, left) = (rotations.stars(), &self.faces.left);
        let is_bridge = |dart: Dart| left[dart] == left[dart.twin()];
        let vertices_before = folding.hubs.len();
        let mut reached = vec![false; rotations.vertex_count()];
        // Each entry leaves its vertex towards the anchor.
        let mut entries = self.plane.outer.clone();
        for &dart in &entries {
            reached[rotations.tail[dart]] = true;
        }
        while let Some(entry) = entries.pop() {
            let vertex = rotations.tail[entry];
            let star = stars.of(vertex);
            for &dart in star {
                if std::mem::replace(&mut reached[rotations.head(dart)], true) {
                    continue;
                }
                entries.push(dart.twin());
                if is_bridge(dart) && star.len() > 1 {
                    let link = folding.links[self.ports[dart].slot()];
                    folding.close(self.ports[dart]);
                    let anchor = Port::new(folding.add_vertex(1, true), 0);
                    folding.join(anchor, link.component, link.far);
                }
            }
            if star.len() == 4 && !star.iter().any(|&dart| is_bridge(dart)) {
                let [a, b, c, d] =
                    [0, 1, 2, 3].map(|i| star[(rotations.rank[entry] as usize + i) % 4]);
                let block =
                    [(a, c, [c, d]), (b, d, [b, c])].into_iter().find(|p| left[p.0] == left[p.1]);
                if let Some((.., darts)) = block {
                    let ports = darts.map(|dart| self.ports[dart]);
                    let copy = detach(folding, ports, self.ports[entry], stub);
                    copies.push([copy, ports[0].vertex()]);
                }
            }
        }
        folding.hubs.len() > vertices_before
    }
}

/// Moves two ports of a vertex of degree 4 to a copy of it, which hangs from a new anchor.
fn detach(
    folding: &mut Folding,
    ports: [Port; 2],
    towards_anchor: Port,
    stub: Component,
) -> Vertex {
    let headings = [ports[0], ports[1], towards_anchor].map(|port| 1 << port.heading());
    let copy = folding.add_vertex(headings.iter().sum(), false);
    for port in ports {
        let link = folding.links[port.slot()];
        folding.close(port);
        folding.join(Port::new(copy, port.heading()), link.component, link.far);
    }
    let anchor = Port::new(folding.add_vertex(1, true), 0);
    folding.join(anchor, stub, Port::new(copy, towards_anchor.heading()));
    copy
}
