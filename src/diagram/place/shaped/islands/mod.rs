//! Large parts that hang on one another by an edge or two are shaped and compacted apart, as
//! *islands*. Those are then laid out like the boxes of a tree, and the edges bend between them.
//!
//! With the fewest bends those edges would run straight, and pull each part as wide as all that hangs
//! on it. The area would grow with the square of the size.

mod cut;

pub(super) use cut::cut;

use super::trunks::{Compacted, Trunks, beside};
use super::{FanShape, Topology, trees};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::diagram::model::{Place, straighten};
use crate::drawing::Method;
use crate::exact::compact::{Aim, pack};
use crate::graph::{Dart, Edge, Vertex};

/// An edge that is cut.
struct Strait {
    /// In the tree. One or two straits have it, of which the second lies to the right.
    link: Edge,
    /// Its piece before the gap, and whether that is on the parent.
    edge: Edge,
    is_outward: bool,
    /// On the parent and on the child.
    joints: [Vertex; 2],
}

pub(crate) struct Islands {
    /// Parents come before their children, and edges lead to those.
    tree: Topology,
    straits: Vec<Strait>,
    /// By dart of the tree: the stretch of shore that leads up to it.
    shores: Vec<Edge>,
}

/// Where the components lie, and the bends in the gap after an edge.
pub(super) struct Chart {
    pub(super) corners: Vec<Place>,
    pub(super) gaps: Vec<(Edge, Vec<Place>)>,
}

impl Chart {
    /// For components that have no edges between them.
    pub(super) fn packed(compacted: &Compacted) -> Self {
        let sizes = compacted.sizes.iter().copied();
        let mut packed =
            pack(&sizes.clone().filter(|size| size[0] > 0).collect::<Vec<_>>(), 1.0).into_iter();
        let corner = |size: [i64; 2]| if size[0] > 0 { packed.next() } else { None };
        Self {
            corners: sizes.map(corner).map(Option::unwrap_or_default).collect(),
            gaps: Vec::new(),
        }
    }
}

impl Islands {
    /// The shape of the tree, whose angles are those of the shores in `fine`.
    fn shape(&self, fine: &FanShape, aim: &Aim, progress: &mut Progress) -> Result<FanShape> {
        let (plane, darts) = (&self.tree.plane, self.shores.len());
        let stars = plane.rotations.stars();
        let loads = trees::loads(&plane.rotations, &stars);
        let angles = self.shores.iter().map(|&shore| fine.turns[shore] as u8).collect();
        let (fans, turns) = (vec![0; darts], vec![0; darts / 2]);
        let mut shape =
            FanShape { angles, fans, turns, headings: Vec::new(), method: Method::Flow };
        for island in plane.rotations.vertices() {
            shape.sides(stars.of(island)).iter().for_each(|fan| shape.spread(fan, &loads));
        }
        shape.orient(plane, &stars, &[], &|_, _| 0);
        let trunks = Trunks::new(&self.tree, &stars, &shape, &|_, _| false, &loads);
        let mut shape = trunks.folded(aim, &|_| false, &|_| true, progress)?;
        shape.orient(plane, &stars, &[], &|_, _| 0);
        Ok(shape)
    }

    /// Turns each island as the tree needs it, and all so that `cost` is least. Returns the tree's shape.
    pub(super) fn orient(
        &self,
        topology: &Topology,
        fine: &mut FanShape,
        aim: &Aim,
        cost: &dyn Fn(Dart, Heading) -> u64,
        progress: &mut Progress,
    ) -> Result<FanShape> {
        let (mut tree, rotations) = (self.shape(fine, aim, progress)?, &*topology.plane.rotations);
        let mut wanted = vec![None; rotations.tail.len()];
        for (&shore, heading) in self.shores.iter().zip(&tree.headings) {
            wanted[shore.forward().twin()] = Some(heading.turned(-1));
        }
        fine.orient(&topology.plane, &rotations.stars(), &[], &|dart, heading| {
            u64::from(wanted[dart].is_some_and(|wanted| wanted != heading))
        });
        let total = |&turns: &i32| -> u64 {
            rotations.darts().map(|dart| cost(dart, fine.headings[dart].turned(turns))).sum()
        };
        let turns = (0..4).min_by_key(total).unwrap_or(0);
        fine.headings.iter_mut().chain(&mut tree.headings).for_each(|it| *it = it.turned(turns));
        Ok(tree)
    }

    /// Each line of the tree's drawing becomes as wide as the islands on it.
    pub(super) fn chart(
        &self,
        shape: &FanShape,
        fine: &Compacted,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Chart> {
        let graph = &*self.tree.plane.rotations;
        let stars = graph.stars();
        let loads = trees::loads(graph, &stars);
        let mut trunks = Trunks::new(&self.tree, &stars, shape, &|_, _| false, &loads);
        let compacted = trunks.compact(&|_| false, effort, progress)?;
        let course = |link: Edge| {
            let mut line = Vec::new();
            trunks.trace(link, 0, &|_, node| compacted.points[0][node], &mut line);
            let fork = line[1];
            straighten(&mut line);
            (line, fork)
        };
        // By island: its component, and its corner as seen from its two lines.
        let mut islands = vec![(0, [0; 2]); graph.vertex_count()];
        for straits in self.straits.chunk_by(|a, b| a.link == b.link) {
            let Strait { link, joints, .. } = straits[0];
            let [parent, child] = link.darts().map_each(|dart| graph.tail[dart]);
            for (island, joint) in [parent, child].into_iter().zip(joints).skip(link.index().min(1))
            {
                let component = fine.components.of[joint] as usize;
                islands[island] = (component, fine.sizes[component].map_each(|side| -side / 2));
            }
            if course(link).0.len() == 2 {
                let axis = shape.headings[link.forward()].across();
                let [from, to] = joints.map_each(|joint| fine.place(joint)[axis]);
                islands[child].1[axis] = islands[parent].1[axis] + from - to;
            }
        }
        // By axis and line: where it starts and where its middle lies.
        let lines = [0, 1].map_each(|axis| {
            let mut lines = vec![[0, 1]; compacted.sizes[0][axis] as usize + 1];
            for (island, &(component, corner)) in graph.vertices().zip(&islands) {
                let [low, high] = &mut lines[compacted.place(island)[axis] as usize];
                *low = (-corner[axis]).max(*low);
                *high = (corner[axis] + fine.sizes[component][axis]).max(*high);
            }
            let mut end = 0;
            for line in &mut lines {
                let middle = end + line[0] + 2;
                (*line, end) = ([end, middle], middle + line[1] + 1);
            }
            lines
        });
        let middle = |place: Place| [0, 1].map_each(|axis| lines[axis][place[axis] as usize][1]);
        let mut corners = vec![[0; 2]; fine.sizes.len()];
        for (island, &(component, corner)) in graph.vertices().zip(&islands) {
            corners[component] =
                [0, 1].map_each(|axis| middle(compacted.place(island))[axis] + corner[axis]);
        }

        let mut gaps = Vec::new();
        for straits in self.straits.chunk_by(|a, b| a.link == b.link) {
            let (line, fork) = course(straits[0].link);
            let middles: Vec<Place> = line.iter().copied().map(middle).collect();
            for (strait, aside) in straits.iter().zip(0..) {
                let mut bends: Vec<Place> = beside(&middles, aside).collect();
                let [first, last] =
                    [0, bends.len() - 2].map_each(|at| Heading::between(line[at], line[at + 1]));
                if let [from, to] = &mut bends[..] {
                    // A second edge may need a jog, for which there is room once the fan has parted.
                    let axis = 1 - first.across();
                    from[axis] =
                        lines[axis][fork[axis] as usize + usize::from(first.is_ascending())][0];
                    to[axis] = from[axis];
                } else {
                    bends = bends[1..bends.len() - 1].to_vec();
                }
                let ends = [0, bends.len() - 1].into_iter().zip([first, last]);
                for ((end, heading), joint) in ends.zip(strait.joints) {
                    let (corner, axis) =
                        (corners[fine.components.of[joint] as usize], heading.across());
                    bends[end][axis] = corner[axis] + fine.place(joint)[axis];
                }
                if !strait.is_outward {
                    bends.reverse();
                }
                gaps.push((strait.edge, bends));
            }
        }
        Ok(Chart { corners, gaps })
    }
}
