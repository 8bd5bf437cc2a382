//! What is left when no fold is possible: the rigid part of the graph.

use std::borrow::Cow;

use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::exact::embed::{Faces, PlaneGraph};
use crate::exact::series_parallel::fold::{Folding, Incidence, ONWARD, Terminal};
use crate::exact::series_parallel::spq_tree::Component;
use crate::graph::{Dart, RotationSystem, Stars, Vertex};

/// The vertices of one breadth-first search in [`in_patches`].
const PATCH: usize = 1024;

/// The order of so few vertices does not matter.
const VERTICES_IN_CACHE: usize = 16 * PATCH;

/// A plane graph whose edges are series-parallel components.
pub(crate) struct Kernel {
    pub(crate) plane: PlaneGraph<'static>,
    pub(crate) stars: Stars,
    pub(crate) faces: Faces,
    /// By vertex: the one of the folding.
    pub(crate) vertices: Vec<Vertex>,
    /// The number of vertices that the folding had.
    folding_size: usize,
    /// By dart.
    pub(crate) ports: Vec<Terminal>,
    /// By edge.
    pub(crate) components: Vec<Component>,
}

impl Kernel {
    pub(crate) fn new(folding: &Folding, progress: &mut Progress) -> Result<Self> {
        Self::in_order(folding, in_patches(folding, progress)?, progress)
    }

    /// Follows a folding that has gone on.
    pub(crate) fn shrunk_to(mut self, folding: &Folding, progress: &mut Progress) -> Result<Self> {
        let mut vertices = std::mem::take(&mut self.vertices);
        vertices.extend((self.folding_size..folding.hubs.len()).map(Vertex::new));
        vertices.retain(|&vertex| folding.hubs[vertex].headings != 0);
        drop(self);
        Self::in_order(folding, vertices, progress)
    }

    fn in_order(folding: &Folding, vertices: Vec<Vertex>, progress: &mut Progress) -> Result<Self> {
        let degree: Vec<u32> = vertices.iter().map(|&v| folding.hubs[v].degree()).collect();
        let darts = degree.iter().sum::<u32>() as usize;
        let mut rotations = RotationSystem { degree, ..RotationSystem::default() };
        let (mut ports, mut components) =
            (Vec::with_capacity(darts), Vec::with_capacity(darts / 2));
        let mut renamed = vec![Vertex(0); folding.hubs.len()];
        (0..).zip(&vertices).for_each(|(name, &vertex)| renamed[vertex] = Vertex(name));
        for batch in vertices.chunks(cache::BATCH) {
            progress.tick(batch.len())?;
            if cache::is_exceeded_by(folding.hubs.len()) {
                folding.fetch(batch);
            }
            for port in batch.iter().flat_map(|&vertex| folding.ports(vertex)) {
                let Incidence { far, component } = folding.links[port.slot()];
                if far.slot() < port.slot() {
                    ports.extend([far, port]);
                    components.push(component.reversed());
                }
            }
        }
        rotations.tail.reserve(darts);
        rotations.rank.reserve(darts);
        let mut outer = Vec::new();
        for (dart, port) in ports.iter().enumerate() {
            progress.tick_at(dart)?;
            let hub = folding.hubs[port.vertex()];
            rotations.tail.push(renamed[port.vertex()]);
            rotations.rank.push((hub.headings & ((1 << port.heading()) - 1)).count_ones());
            if folding.is_anchor(port.vertex()) && (hub.degree() == 1 || port.heading() == ONWARD) {
                outer.push(Dart::new(dart));
            }
        }
        let stars = rotations.stars();
        let faces = Faces::reporting(&stars, progress)?;
        let plane = PlaneGraph { rotations: Cow::Owned(rotations), outer };
        let folding_size = folding.hubs.len();
        Ok(Self { plane, stars, faces, vertices, folding_size, ports, components })
    }

    /// Whether a face meets some vertex in two corners.
    fn has_cut_vertex(&self) -> bool {
        self.plane.rotations.vertices().any(|vertex| {
            let star = self.stars.of(vertex);
            let face = |rank: usize| star.get(rank).map(|&dart| self.faces.left[dart]);
            let [a, b, c, d] = [0, 1, 2, 3].map_each(face);
            (a == b) | (a == c) | (a == d) | (star.len() > 2) & ((b == c) | (b == d) | (c == d))
        })
    }

    /// Cuts the kernel into its blocks, so that folding can go on in those without a K4 minor, and
    /// says whether there was anything to cut. `stub` is any edge; it gets no bend from this.
    ///
    /// The part that a cut separates from the anchor gets an anchor of its own at the cut, since
    /// that is where its outer face lies. Returns the cut vertices that were copied, with their copies.
    pub(crate) fn cut_into_blocks(
        &self,
        folding: &mut Folding,
        stub: Component,
        copies: &mut Vec<[Vertex; 2]>,
        progress: &mut Progress,
    ) -> Result<bool> {
        if !self.has_cut_vertex() {
            return Ok(false);
        }
        let rotations = &*self.plane.rotations;
        let (stars, left) = (&self.stars, &self.faces.left);
        let is_bridge = |dart: Dart| left[dart] == left[dart.twin()];
        let vertices_before = folding.hubs.len();
        let mut reached = vec![false; rotations.vertex_count()];
        // Each entry leaves its vertex towards the anchor.
        let mut entries = self.plane.outer.clone();
        for &dart in &entries {
            reached[rotations.tail[dart]] = true;
        }
        while let Some(entry) = entries.pop() {
            progress.tick(1)?;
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
                    let anchor = Terminal::new(folding.add_vertex(1, true), 0);
                    folding.join(anchor, link.component, link.far);
                }
            }
            if star.len() == 4 && !star.iter().any(|&dart| is_bridge(dart)) {
                let [a, b, c, d] =
                    [0, 1, 2, 3].map_each(|i| star[(rotations.rank[entry] as usize + i) % 4]);
                let block =
                    [(a, c, [c, d]), (b, d, [b, c])].into_iter().find(|p| left[p.0] == left[p.1]);
                if let Some((.., darts)) = block {
                    let ports = darts.map_each(|dart| self.ports[dart]);
                    let copy = detach(folding, ports, self.ports[entry], stub);
                    copies.push([copy, ports[0].vertex()]);
                }
            }
        }
        Ok(folding.hubs.len() > vertices_before)
    }
}

/// The vertices that are left, in an order in which neighbours are mostly close. Edges and faces
/// inherit it, and the flow solver then finds much more in the cache.
fn in_patches(folding: &Folding, progress: &mut Progress) -> Result<Vec<Vertex>> {
    let vertices = (0..folding.hubs.len()).map(Vertex::new);
    let mut seeds: Vec<_> = vertices.filter(|&vertex| folding.hubs[vertex].headings != 0).collect();
    if seeds.len() <= VERTICES_IN_CACHE {
        return Ok(seeds);
    }
    let (mut order, mut is_placed) =
        (Vec::with_capacity(seeds.len()), vec![false; folding.hubs.len()]);
    while let Some(seed) = seeds.pop() {
        if std::mem::replace(&mut is_placed[seed], true) {
            continue;
        }
        let (mut next, full) = (order.len(), order.len() + PATCH);
        order.push(seed);
        let mut fetched = next;
        while let Some(&vertex) = order.get(next) {
            if next == fetched {
                progress.tick(order.len() - next)?;
                folding.fetch(&order[next..]);
                fetched = order.len();
            }
            next += 1;
            for port in folding.ports(vertex) {
                let other = folding.links[port.slot()].far.vertex();
                if order.len() == full {
                    seeds.push(other);
                } else if !std::mem::replace(&mut is_placed[other], true) {
                    order.push(other);
                }
            }
        }
    }
    Ok(order)
}

/// Moves two ports of a vertex of degree 4 to a copy of it, which hangs from a new anchor.
fn detach(
    folding: &mut Folding,
    ports: [Terminal; 2],
    towards_anchor: Terminal,
    stub: Component,
) -> Vertex {
    let headings = [ports[0], ports[1], towards_anchor].map(|port| 1 << port.heading());
    let copy = folding.add_vertex(headings.iter().sum(), false);
    for port in ports {
        let link = folding.links[port.slot()];
        folding.close(port);
        folding.join(Terminal::new(copy, port.heading()), link.component, link.far);
    }
    let anchor = Terminal::new(folding.add_vertex(1, true), 0);
    folding.join(anchor, stub, Terminal::new(copy, towards_anchor.heading()));
    copy
}
