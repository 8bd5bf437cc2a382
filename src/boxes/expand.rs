//! From a shape with fans to blocks and strips, which have degree at most 4.
//!
//! The edges of a fan run in one *trunk*, and leave it at *junctions*, the outermost first:
//!
//! ```text
//!         |                      |
//!   ----+ | +----          ----[===]----
//!       | | | +--               |||
//!       | | | |                [=====]--
//!       | | | |                 |||||
//!     +-+-+-+-+-+            +---------+
//! ```
//!
//! A box with edges side by side that do not turn becomes a *frame*: a cycle through its ports.

use super::fans::BoxShape;
use super::sizes::Sizes;
use crate::base::heading::Axis;
use crate::base::heading::Heading;
use crate::compact::{Blocks, Frame, Node, Strip};
use crate::graph::{Dart, Edge, RotationSystem, Stars, Vertex};

/// A coordinate, as a distance from the low border of a block.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    pub(super) block: Node,
    pub(super) offset: i64,
}

/// How a dart leaves its vertex.
#[derive(Clone, Copy, Default)]
pub(super) struct Exit {
    pub(super) heading: Heading,
    /// The centre line of the dart where it meets the border.
    pub(super) port: Mark,
    /// Its centre line where it has a strip of its own: at the box, or at a junction.
    pub(super) strip: Mark,
}

/// The blocks of one component at a time.
pub(super) struct Expansion<'a> {
    rotations: &'a RotationSystem,
    stars: Stars,
    shape: &'a BoxShape,
    sizes: &'a Sizes,
    pub(super) blocks: Blocks,
    /// By dart.
    pub(super) exits: Vec<Exit>,
    /// By vertex: the blocks that hold its top-left and its bottom-right corner.
    pub(super) corners: Vec<[Node; 2]>,
    /// By edge: the block of its first bend outside a fan. The others follow it.
    pub(super) first_bend: Vec<Node>,
    /// The vertex of each frame.
    pub(super) framed: Vec<Vertex>,
}

impl<'a> Expansion<'a> {
    pub(super) fn new(
        rotations: &'a RotationSystem,
        shape: &'a BoxShape,
        sizes: &'a Sizes,
    ) -> Self {
        Self {
            rotations,
            stars: rotations.stars(),
            shape,
            sizes,
            blocks: Blocks::default(),
            exits: vec![Exit::default(); rotations.tail.len()],
            corners: vec![Default::default(); rotations.vertex_count()],
            first_bend: vec![Node::default(); rotations.edge_count()],
            framed: Vec::new(),
        }
    }

    /// Gives each dart its heading, and returns the vertices of each component.
    pub(super) fn orient(&mut self) -> Vec<Vec<Vertex>> {
        let mut is_reached = vec![false; self.rotations.vertex_count()];
        let mut components = Vec::new();
        for first in self.rotations.vertices() {
            if std::mem::replace(&mut is_reached[first], true) {
                continue;
            }
            let mut members = vec![first];
            let mut entries =
                Vec::from_iter(self.stars.of(first).iter().min().map(|&d| (d, Heading::EAST)));
            while let Some((entry, heading)) = entries.pop() {
                let star = self.stars.of(self.rotations.tail[entry]);
                let mut heading = heading.turned(-i32::from(self.shape.angles[entry]));
                for &dart in
                    star.iter().cycle().skip(self.rotations.rank[entry] as usize).take(star.len())
                {
                    heading = heading.turned(self.shape.angles[dart].into());
                    self.exits[dart].heading = heading;
                    if !std::mem::replace(&mut is_reached[self.rotations.head(dart)], true) {
                        members.push(self.rotations.head(dart));
                        entries.push((dart.twin(), heading.turned(self.shape.all_turns(dart) + 2)));
                    }
                }
            }
            components.push(members);
        }
        components
    }

    /// Turns a component by a right angle.
    pub(super) fn turn(&mut self, members: &[Vertex], turns: i32) {
        for &dart in members.iter().flat_map(|&vertex| self.stars.of(vertex)) {
            self.exits[dart].heading = self.exits[dart].heading.turned(turns);
        }
    }

    /// The edges of a component.
    pub(super) fn edges(&self, members: &[Vertex]) -> Vec<Edge> {
        let darts = members.iter().flat_map(|&vertex| self.stars.of(vertex));
        darts.filter(|dart| dart.is_forward()).map(|dart| dart.edge()).collect()
    }

    /// Replaces the blocks by those of this component.
    pub(super) fn build(&mut self, members: &[Vertex]) {
        self.blocks = Blocks::default();
        self.framed.clear();
        for &vertex in members {
            self.add_vertex(vertex);
        }
        for edge in self.edges(members) {
            self.add_edge(edge);
        }
    }

    /// By heading: the darts on that side, clockwise.
    fn sides(&self, vertex: Vertex) -> [Vec<Dart>; 4] {
        let (star, mut sides) = (self.stars.of(vertex), <[Vec<Dart>; 4]>::default());
        let first = star.iter().position(|&dart| self.shape.angles[dart] > 0).unwrap_or(0);
        for &dart in star[first..].iter().chain(&star[..first]) {
            sides[self.exits[dart].heading.index()].push(dart);
        }
        sides
    }

    fn add_vertex(&mut self, vertex: Vertex) {
        let sides = self.sides(vertex);
        let size =
            [0, 1].map(|axis| self.sizes.fitted(vertex, axis, [&sides[axis], &sides[axis + 2]]));
        let is_fan =
            |darts: &Vec<Dart>| darts.iter().filter(|&&d| self.shape.fans[d] == 0).count() <= 1;
        if !sides.iter().all(is_fan) {
            return self.add_frame(vertex, size, &sides);
        }
        let block = self.blocks.add(size);
        self.corners[vertex] = [block; 2];
        for darts in sides.iter().filter(|darts| !darts.is_empty()) {
            let heading = self.exits[darts[0]].heading;
            for (dart, offset) in self.sizes.spread(darts, size[heading.across()], heading) {
                self.exits[dart].port = Mark { block, offset };
            }
            self.add_trunk(block, heading, darts);
        }
    }

    fn add_trunk(&mut self, mut block: Node, heading: Heading, mut darts: &[Dart]) {
        // From the box's low border to that of the current block.
        let mut shift = 0;
        let mut weight = darts.iter().map(|&dart| self.sizes.lanes(dart) as i32).sum();
        while let [first, .., last] = *darts {
            let borders = [first, last].map(|dart| {
                let (centre, half) = (self.exits[dart].port.offset, self.sizes.half_width(dart));
                [centre - half, centre + half]
            });
            let low = borders[0][0].min(borders[1][0]);
            let width = borders[0][1].max(borders[1][1]) - low;
            let leaving = [(first, -1), (last, 1)]
                .map(|(dart, turn)| (self.shape.fans[dart] == turn).then_some(dart));
            let half = leaving
                .iter()
                .flatten()
                .map(|&dart| self.sizes.half_width(dart))
                .max()
                .unwrap_or(0);
            let junction = self.blocks.add(oriented(heading.across(), width, 2 * half));
            self.blocks.connect(
                block,
                heading,
                junction,
                Strip { width, insets: [low - shift, 0], weight },
            );
            for &dart in leaving.iter().flatten() {
                self.exits[dart].strip = Mark { block: junction, offset: half };
                weight -= self.sizes.lanes(dart) as i32;
            }
            (block, shift) = (junction, low);
            darts = &darts[usize::from(leaving[0].is_some())
                ..darts.len() - usize::from(leaving[1].is_some())];
        }
        let exit = &mut self.exits[darts[0]];
        exit.strip = Mark { block, offset: exit.port.offset - shift };
    }

    fn add_frame(&mut self, vertex: Vertex, size: [i64; 2], sides: &[Vec<Dart>; 4]) {
        // Clockwise from the top left, so that the side with heading `i` starts at corner `i`.
        let corners = [(); 4].map(|()| self.blocks.add([0, 0]));
        let mut frame = Frame { corners: [corners[0], corners[2]], size, ports: Vec::new() };
        for (side, darts) in sides.iter().enumerate() {
            let heading = Heading::NORTH.turned(side as i32);
            let (axis, mut previous) = (heading.across(), corners[side]);
            for (dart, centre) in self.sizes.spread(darts, size[axis], heading) {
                let half = self.sizes.half_width(dart);
                let block = self.blocks.add(oriented(axis, 2 * half, 0));
                self.blocks.connect(previous, heading.turned(1), block, Strip::default());
                frame.ports.push((block, axis, centre - half));
                self.exits[dart].port = Mark { block, offset: half };
                self.exits[dart].strip = self.exits[dart].port;
                previous = block;
            }
            self.blocks.connect(
                previous,
                heading.turned(1),
                corners[(side + 1) % 4],
                Strip::default(),
            );
        }
        self.corners[vertex] = frame.corners;
        self.blocks.frames.push(frame);
        self.framed.push(vertex);
    }

    fn add_edge(&mut self, edge: Edge) {
        let (dart, turns) = (edge.forward(), self.shape.turns[edge]);
        let (half, weight) = (self.sizes.half_width(dart), self.sizes.lanes(dart) as i32);
        let mut heading = self.exits[dart].heading.turned(self.shape.fans[dart].into());
        let mut from = self.exits[dart].strip;
        self.first_bend[edge] = Node::new(self.blocks.count());
        for bends_ahead in (0..=turns.abs()).rev() {
            let to = match bends_ahead {
                0 => self.exits[dart.twin()].strip,
                _ => Mark { block: self.blocks.add([2 * half; 2]), offset: half },
            };
            let strip =
                Strip { width: 2 * half, insets: [from.offset - half, to.offset - half], weight };
            self.blocks.connect(from.block, heading, to.block, strip);
            (from, heading) = (to, heading.turned(turns.signum()));
        }
    }
}

/// The size that has `length` on this axis and `other` on the other.
fn oriented(axis: Axis, length: i64, other: i64) -> [i64; 2] {
    if axis == 0 { [length, other] } else { [other, length] }
}
