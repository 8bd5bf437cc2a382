//! A connected component with a node at each vertex and each bend, and a heading for each edge.

use crate::base::cache;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::exact::embed::PlaneGraph;
use crate::exact::shape::Shape;
use crate::graph::{Dart, Vertex, index_type};

index_type!(SkeletonNode);

impl SkeletonNode {
    pub(crate) const NONE: Self = Self(u32::MAX);
}

#[derive(Clone, Default)]
pub(crate) struct Skeleton {
    /// By node and heading: the neighbour there.
    pub(crate) neighbours: Vec<[SkeletonNode; 4]>,
}

impl Skeleton {
    pub(super) fn nodes(&self) -> impl Iterator<Item = SkeletonNode> + use<> {
        (0..self.neighbours.len()).map(SkeletonNode::new)
    }

    #[inline]
    pub(super) fn neighbour(&self, node: SkeletonNode, heading: Heading) -> Option<SkeletonNode> {
        Some(self.neighbours[node][heading.index()]).filter(|&other| other != SkeletonNode::NONE)
    }

    #[inline]
    pub(super) fn degree(&self, node: SkeletonNode) -> u8 {
        self.neighbours[node].iter().map(|&other| u8::from(other != SkeletonNode::NONE)).sum()
    }

    /// Reflected in the diagonal, so that x and y change places.
    pub(super) fn transposed(&self) -> Self {
        Self { neighbours: self.neighbours.iter().map(|&[n, e, s, w]| [w, s, e, n]).collect() }
    }

    pub(crate) fn add_node(&mut self) -> SkeletonNode {
        self.neighbours.push([SkeletonNode::NONE; 4]);
        SkeletonNode::new(self.neighbours.len() - 1)
    }

    pub(crate) fn link(&mut self, from: SkeletonNode, heading: Heading, to: SkeletonNode) {
        self.neighbours[from][heading.index()] = to;
        self.neighbours[to][heading.opposite().index()] = from;
    }
}

/// All that the traversal needs of a dart, so that a vertex is one cache line.
#[derive(Clone, Copy, Default)]
struct Spoke {
    /// The head times 4, plus the rank of the twin. Above that, the angle before the dart, which is
    /// 0 for a rank that is not in use.
    far: u32,
    /// The dart, and in the top bit whether its edge can have bends.
    dart: u32,
}

/// By rank. Aligned, so that they never straddle two cache lines.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct Spokes([Spoke; 4]);

/// In a large graph the traversal goes on in so many places at once, whose cache misses overlap.
const STRANDS: usize = 32;

const ANGLE_SHIFT: u32 = 29;
const PORT: u32 = (1 << ANGLE_SHIFT) - 1;
const MAY_BEND: u32 = 1 << 31;

/// A vertex, and the rank and the heading of a dart there that has the outer face on its left.
pub(super) type Start = (Vertex, u32, Heading);

/// A vertex that is reached and not yet left.
struct Arrival {
    /// The vertex times 4, plus the rank of the dart that points back.
    port: u32,
    node: SkeletonNode,
    back: Heading,
    /// The certificate's number on the left of the dart that points back.
    face_number: i32,
}

/// Lays out the skeletons of a shape's components one after another.
///
/// Nodes are numbered in the order of a traversal. That is the one renumbering for locality: all
/// later passes find a node's neighbours near it in memory.
pub(super) struct Tracer<'a> {
    shape: &'a Shape,
    spokes: Vec<Spokes>,
    /// The nodes of all earlier components.
    base: u32,
    /// By vertex, counted through all components.
    pub(super) vertex_nodes: Vec<SkeletonNode>,
    /// By edge with bends: the node of the first. The others follow it.
    pub(super) bend_nodes: Vec<SkeletonNode>,
    /// By dart. The shape has only their differences, and this traversal is the cheapest place to
    /// add them up.
    pub(super) face_numbers: Vec<i32>,
}

impl<'a> Tracer<'a> {
    pub(super) fn new(
        plane: &PlaneGraph,
        shape: &'a Shape,
        progress: &mut Progress,
    ) -> Result<Self> {
        let rotations = &*plane.rotations;
        let mut spokes = vec![Spokes::default(); rotations.vertex_count()];
        let ends = rotations.tail.chunks_exact(2).zip(rotations.rank.chunks_exact(2));
        let looks = shape.angles.chunks_exact(2).zip(shape.steps.iter().zip(&shape.turns));
        for (edge, ((tails, ranks), (angles, (&step, turns)))) in ends.zip(looks).enumerate() {
            progress.tick_at(edge)?;
            let forward =
                (2 * edge as u32) | (u32::from((step != 0) | (turns.count() != 0)) * MAY_BEND);
            for end in 0..2 {
                let far = tails[1 - end].0 << 2 | ranks[1 - end];
                spokes[tails[end]].0[ranks[end] as usize] = Spoke {
                    far: far | u32::from(angles[end]) << ANGLE_SHIFT,
                    dart: forward | end as u32,
                };
            }
        }
        Ok(Self {
            shape,
            spokes,
            base: 0,
            vertex_nodes: vec![SkeletonNode::NONE; rotations.vertex_count()],
            bend_nodes: vec![SkeletonNode(0); rotations.edge_count()],
            face_numbers: vec![0; rotations.tail.len()],
        })
    }

    /// One for each component: those with edges first, in the order of their outer darts.
    pub(super) fn starts(plane: &PlaneGraph, shape: &Shape) -> impl Iterator<Item = Start> {
        let rotations = &*plane.rotations;
        let headings = shape.headings.iter().copied().chain(std::iter::repeat(Heading::EAST));
        let with_edges = plane.outer.iter().zip(headings);
        let isolated = rotations.vertices().filter(|&vertex| rotations.degree[vertex] == 0);
        with_edges
            .map(|(&dart, heading)| (rotations.tail[dart], rotations.rank[dart], heading))
            .chain(isolated.map(|vertex| (vertex, 0, Heading::EAST)))
    }

    pub(super) fn trace(
        &mut self,
        (vertex, rank, back): Start,
        skeleton: &mut Skeleton,
        progress: &mut Progress,
    ) -> Result<()> {
        skeleton.neighbours.clear();
        let node = skeleton.add_node();
        self.vertex_nodes[vertex] = SkeletonNode(self.base);
        let port = vertex.0 << 2 | rank;
        let mut arrivals = vec![Arrival { port, node, back, face_number: 0 }];
        let is_large = cache::is_exceeded_by(self.bend_nodes.len());
        let mut batch = Vec::new();
        while let Some(arrival) = arrivals.pop() {
            self.leave(&arrival, skeleton, &mut arrivals);
            if is_large {
                batch.extend(arrivals.drain(arrivals.len().saturating_sub(STRANDS)..));
                progress.tick(1 + batch.len())?;
                self.fetch(&batch);
                batch.drain(..).for_each(|arrival| self.leave(&arrival, skeleton, &mut arrivals));
            }
        }
        self.base += skeleton.neighbours.len() as u32;
        Ok(())
    }

    /// Brings into the cache what leaving these vertices reads and writes.
    fn fetch(&self, arrivals: &[Arrival]) {
        let stars = arrivals.iter().map(|arrival| &self.spokes[arrival.port as usize >> 2].0);
        cache::fetch(stars.clone().map(|spokes| spokes[0].far));
        cache::fetch(stars.flatten().map(|spoke| {
            let dart = Dart(spoke.dart & !MAY_BEND);
            let bent = dart.edge().index() * usize::from(spoke.dart >= MAY_BEND);
            self.vertex_nodes[(spoke.far & PORT) as usize >> 2].0
                ^ self.face_numbers[dart] as u32
                ^ self.shape.turns[bent].left
                ^ self.shape.steps[bent] as u32
        }));
    }

    /// Frees what only tracing needs.
    pub(super) fn finish(&mut self) {
        self.spokes = Vec::new();
    }

    #[inline(always)]
    fn leave(&mut self, at: &Arrival, skeleton: &mut Skeleton, arrivals: &mut Vec<Arrival>) {
        let spokes = self.spokes[at.port as usize >> 2].0;
        let angle = |spoke: Spoke| (spoke.far >> ANGLE_SHIFT) as i32;
        let mut heading = at.back.turned(-angle(spokes[at.port as usize & 3]));
        let mut face_number = at.face_number;
        for spoke in (0..4).map(|i| spokes[(at.port as usize + i) & 3]).filter(|&s| angle(s) > 0) {
            heading = heading.turned(angle(spoke));
            let dart = Dart(spoke.dart & !MAY_BEND);
            self.face_numbers[dart] = face_number;
            let mut turns = 0;
            if spoke.dart & MAY_BEND != 0 {
                face_number -= self.shape.step(dart);
                turns = self.shape.net_turns(dart);
            }
            let port = spoke.far & PORT;
            let far = &mut self.vertex_nodes[port as usize >> 2];
            if *far == SkeletonNode::NONE {
                let node = skeleton.add_node();
                *far = SkeletonNode(self.base + node.0);
                arrivals.push(Arrival { port, node, back: heading.turned(turns + 2), face_number });
            }
            let far = SkeletonNode(far.0 - self.base);
            if turns == 0 {
                skeleton.neighbours[at.node][heading.index()] = far;
            } else if dart.is_forward() {
                self.bend_nodes[dart.edge()] =
                    SkeletonNode(self.base + skeleton.neighbours.len() as u32);
                let (mut node, mut onward) = (at.node, heading);
                for _ in 0..turns.abs() {
                    let bend = skeleton.add_node();
                    skeleton.link(node, onward, bend);
                    (node, onward) = (bend, onward.turned(turns.signum()));
                }
                skeleton.link(node, onward, far);
            }
        }
    }
}
