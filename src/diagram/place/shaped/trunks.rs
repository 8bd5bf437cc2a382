//! From a shape with fans to a layout, by way of a drawing of points.
//!
//! The edges of a fan run in one *trunk*, and leave it at *junctions*, the outermost first. That is
//! a skeleton of degree at most 4. Once it has coordinates, each edge gets a track in its trunk.
//!
//! ```text
//!         |                   |
//!   ------o------       ----+ | +----
//!         o---              | | | +--
//!         |                 | | | |
//!         o               +-+-+-+-+-+
//! ```

use super::{FanShape, Topology};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::diagram::model::Place;
use crate::exact::compact::{Skeleton, SkeletonNode};
use crate::exact::embed::Components;
use crate::graph::{Dart, Edge, RotationSystem, Stars, Vertex};

/// How a dart leaves its vertex.
#[derive(Clone, Copy, Default)]
pub(super) struct TrunkExit {
    /// The vertex, or the junction at which it leaves the trunk.
    pub(super) node: SkeletonNode,
    /// Clockwise from the dart that goes straight on.
    track: i64,
}

/// The components of a skeleton, each in coordinates of its own.
pub(super) struct Compacted {
    pub(super) components: Components,
    /// By component, and node.
    pub(super) points: Vec<Vec<Place>>,
    pub(super) sizes: Vec<[i64; 2]>,
    /// By vertex.
    pub(super) nodes: Vec<SkeletonNode>,
}

impl Compacted {
    pub(super) fn place(&self, vertex: Vertex) -> Place {
        self.points[self.components.of[vertex] as usize][self.nodes[vertex]]
    }
}

pub(super) struct Trunks<'a> {
    rotations: &'a RotationSystem,
    pub(super) stars: &'a Stars,
    pub(super) shape: &'a FanShape,
    /// Whether two darts of a fan get one track.
    shares: &'a dyn Fn(Dart, Dart) -> bool,
    /// By dart.
    loads: &'a [u32],
    pub(super) skeleton: Skeleton,
    /// By vertex, by dart, and by edge for its first bend outside a fan.
    pub(super) nodes: Vec<SkeletonNode>,
    pub(super) exits: Vec<TrunkExit>,
    bends: Vec<SkeletonNode>,
}

impl<'a> Trunks<'a> {
    pub(super) fn new(
        topology: &'a Topology,
        stars: &'a Stars,
        shape: &'a FanShape,
        shares: &'a dyn Fn(Dart, Dart) -> bool,
        loads: &'a [u32],
    ) -> Self {
        let rotations = &*topology.plane.rotations;
        Self {
            rotations,
            stars,
            shape,
            shares,
            loads,
            skeleton: Skeleton::default(),
            nodes: vec![SkeletonNode(0); rotations.vertex_count()],
            exits: vec![TrunkExit::default(); rotations.tail.len()],
            bends: vec![SkeletonNode(0); rotations.edge_count()],
        }
    }

    /// The components, each with those of its vertices that have an edge or are wanted anyway.
    pub(super) fn members(
        &self,
        is_wanted: &dyn Fn(Vertex) -> bool,
    ) -> (Components, Lists<Vertex>) {
        let components = Components::new(self.rotations);
        let members = components.of.iter().zip(0..).map(|(&c, v)| (c, Vertex(v)));
        let members = members.filter(|&(_, it)| self.rotations.degree[it] > 0 || is_wanted(it));
        let members = Lists::new(components.count(), members);
        (components, members)
    }

    /// Draws each component by itself. Of the vertices without an edge, only those that are wanted.
    pub(super) fn compact(
        &mut self,
        is_wanted: &dyn Fn(Vertex) -> bool,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<Compacted> {
        let (components, members) = self.members(is_wanted);
        let (mut points, mut sizes, all) = (Vec::new(), Vec::new(), members.all().len());
        let mut left = all;
        for members in members.iter() {
            let mut drawn = Default::default();
            if !members.is_empty() {
                self.build(members);
                progress.tick(members.len())?;
                // Any effort at all has trees drawn from their leaves up.
                let share = Effort::of_steps(effort.share(members.len(), left).left().max(1));
                let done = |left: usize| 1.0 - left as f64 / all as f64;
                drawn = self
                    .skeleton
                    .compact(share, &mut progress.step(done(left), done(left - members.len())))?;
                left -= members.len();
            }
            points.push(drawn.0);
            sizes.push(drawn.1);
        }
        Ok(Compacted { components, points, sizes, nodes: self.nodes.clone() })
    }

    /// Replaces the skeleton by that of a component.
    pub(super) fn build(&mut self, members: &[Vertex]) {
        self.skeleton = Skeleton::default();
        for &vertex in members {
            self.nodes[vertex] = self.skeleton.add_node();
            for fan in self.shape.sides(self.stars.of(vertex)) {
                self.add_trunk(self.nodes[vertex], &fan);
            }
        }
        for &dart in members
            .iter()
            .flat_map(|&vertex| self.stars.of(vertex))
            .filter(|dart| dart.is_forward())
        {
            let turns = self.shape.turns[dart.edge()];
            let (mut from, mut heading) = (
                self.exits[dart].node,
                self.shape.headings[dart].turned(self.shape.fans[dart].into()),
            );
            self.bends[dart.edge()] = SkeletonNode::new(self.skeleton.neighbours.len());
            for _ in 0..turns.abs() {
                let bend = self.skeleton.add_node();
                self.skeleton.link(from, heading, bend);
                (from, heading) = (bend, heading.turned(turns.signum()));
            }
            self.skeleton.link(from, heading, self.exits[dart.twin()].node);
        }
    }

    fn add_trunk(&mut self, mut node: SkeletonNode, fan: &[Dart]) {
        let shares = self.shares;
        let straight = fan.iter().take_while(|&&dart| self.shape.fans[dart] < 0).count();
        let mut rows = [&fan[..straight], &fan[straight + 1..]];
        // Subtrees take turns so that both rows grow alike, and equal ones lie opposite.
        let mut lengths = [0; 2];
        while let next @ ([Some(_), _] | [_, Some(_)]) = [rows[0].first(), rows[1].last()] {
            let junction = self.skeleton.add_node();
            self.skeleton.link(node, self.shape.headings[fan[0]], junction);
            node = junction;
            let middle = |row: usize| {
                next[row].map_or(u32::MAX, |&dart| 2 * lengths[row] + self.loads[dart])
            };
            let middles = [middle(0), middle(1)];
            for row in (0..2).filter(|&row| middles[row] <= middles[1 - row]) {
                let Some(&dart) = next[row] else { continue };
                self.exits[dart].node = junction;
                lengths[row] += self.loads[dart];
                rows[row] = &rows[row][1 - row..rows[row].len() - row];
            }
        }
        self.exits[fan[straight]].node = node;
        for pair in fan[straight..].windows(2) {
            self.exits[pair[1]].track =
                self.exits[pair[0]].track + i64::from(!shares(pair[0], pair[1]));
        }
        for pair in fan[..=straight].windows(2).rev() {
            self.exits[pair[0]].track =
                self.exits[pair[1]].track - i64::from(!shares(pair[0], pair[1]));
        }
    }

    /// Appends the middle line of an edge of the planarization.
    pub(super) fn trace(
        &self,
        edge: Edge,
        track: i64,
        place: &dyn Fn(Vertex, SkeletonNode) -> Place,
        line: &mut Vec<Place>,
    ) {
        let start = |dart: Dart| {
            let (vertex, TrunkExit { node, track: index }) =
                (self.rotations.tail[dart], self.exits[dart]);
            [self.nodes[vertex], node].map_each(|node| {
                moved(place(vertex, node), self.shape.headings[dart].turned(1), index * track)
            })
        };
        let bends = (self.bends[edge].0..).take(self.shape.turns[edge].unsigned_abs() as usize);
        line.extend(start(edge.forward()));
        line.extend(
            bends.map(|bend| place(self.rotations.tail[edge.forward()], SkeletonNode(bend))),
        );
        line.extend(start(edge.forward().twin()).into_iter().rev());
    }
}

pub(super) fn moved(mut place: Place, heading: Heading, distance: i64) -> Place {
    place[1 - heading.across()] += if heading.is_ascending() { distance } else { -distance };
    place
}

/// A line moved sideways, to its right.
pub(super) fn beside(line: &[Place], by: i64) -> impl Iterator<Item = Place> {
    (0..line.len()).map(move |index| {
        let segments = line[index.saturating_sub(1)..line.len().min(index + 2)].windows(2);
        segments.fold(line[index], |place, ends| {
            moved(place, Heading::between(ends[0], ends[1]).turned(1), by)
        })
    })
}
