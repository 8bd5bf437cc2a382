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

use super::FanShape;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::diagram::model::{Layout, Place, straighten};
use crate::exact::compact::{Skeleton, SkeletonNode, pack};
use crate::exact::embed::{Components, PlaneGraph, pieces};
use crate::graph::{Dart, Edge, RotationSystem, Stars, Vertex};

/// How a dart leaves its vertex.
#[derive(Clone, Copy, Default)]
struct TrunkExit {
    /// The vertex, or the junction at which it leaves the trunk.
    node: SkeletonNode,
    /// Clockwise from the dart that goes straight on.
    track: i64,
}

struct Trunks<'a> {
    rotations: &'a RotationSystem,
    stars: Stars,
    shape: &'a FanShape,
    skeleton: Skeleton,
    /// By vertex, by dart, and by edge for its first bend outside a fan.
    nodes: Vec<SkeletonNode>,
    exits: Vec<TrunkExit>,
    bends: Vec<SkeletonNode>,
}

/// Draws the planarization of a graph with so many `vertices`. `bundles` has, for each of its edges,
/// the darts of the layout that it stands for, from left to right. Two darts of a fan get one
/// track if `shares` says so.
pub(super) fn lay_out(
    plane: &PlaneGraph,
    shape: &FanShape,
    vertices: usize,
    bundles: &Lists<Dart>,
    shares: &dyn Fn(Dart, Dart) -> bool,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Layout> {
    let rotations = &*plane.rotations;
    let mut trunks = Trunks {
        rotations,
        stars: rotations.stars(),
        shape,
        skeleton: Skeleton::default(),
        nodes: vec![SkeletonNode(0); rotations.vertex_count()],
        exits: vec![TrunkExit::default(); rotations.tail.len()],
        bends: vec![SkeletonNode(0); rotations.edge_count()],
    };
    let components = Components::new(rotations);
    let members =
        Lists::new(components.count(), components.of.iter().zip(0..).map(|(&c, v)| (c, Vertex(v))));
    let (mut points, mut sizes) = (Vec::<Vec<Place>>::new(), Vec::new());
    for members in members.iter() {
        trunks.build(members, shares);
        let work = effort.share(members.len(), rotations.vertex_count());
        let (places, size) = trunks.skeleton.compact(work, progress)?;
        points.push(places);
        sizes.push(size);
    }
    // A line has room for every track, and a box covers them all.
    let track = 2 * bundles.iter().map(<[Dart]>::len).max().unwrap_or(0) as i64 + 2;
    let half = track * (1 + i64::from(rotations.degree.iter().copied().max().unwrap_or(0)));
    let corners = pack(&sizes, 1.0);
    let place = |vertex: Vertex, node: SkeletonNode| {
        let component = components.of[vertex] as usize;
        [0, 1].map_each(|axis| {
            (corners[component][axis] + points[component][node][axis] + 1) * (2 * half + 2)
        })
    };
    let middles = (0..vertices).map(Vertex::new).map(|vertex| place(vertex, trunks.nodes[vertex]));
    let boxes = middles
        .map(|middle| [middle.map_each(|at| at - half), middle.map_each(|at| at + half)])
        .collect();
    let mut layout = Layout { boxes, routes: vec![Vec::new(); bundles.all().len()] };
    for (pieces, members) in pieces(rotations, vertices).iter().zip(bundles.iter()) {
        progress.tick(pieces.len())?;
        let mut line = Vec::new();
        pieces.iter().for_each(|piece| trunks.trace(piece.edge(), track, &place, &mut line));
        straighten(&mut line);
        for (member, index) in members.iter().zip(0..) {
            let route = &mut layout.routes[member.edge()];
            route.extend(beside(&line, 2 * index + 1 - members.len() as i64));
            let last = route.len() - 1;
            for (end, next) in [(0, 1), (last, last - 1)] {
                let side = Heading::between(route[end], route[next]);
                route[end] = moved(route[end], side, half);
            }
            if !member.is_forward() {
                route.reverse();
            }
        }
    }
    Ok(layout)
}

impl Trunks<'_> {
    /// Replaces the skeleton by that of a component.
    fn build(&mut self, members: &[Vertex], shares: &dyn Fn(Dart, Dart) -> bool) {
        self.skeleton = Skeleton::default();
        for &vertex in members {
            self.nodes[vertex] = self.skeleton.add_node();
            let mut star = self.stars.of(vertex).to_vec();
            let first = star.iter().position(|&dart| self.shape.angles[dart] > 0).unwrap_or(0);
            star.rotate_left(first);
            let shape = self.shape;
            star.chunk_by(|_, &next| shape.angles[next] == 0)
                .for_each(|fan| self.add_trunk(self.nodes[vertex], fan, shares));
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

    fn add_trunk(
        &mut self,
        mut node: SkeletonNode,
        fan: &[Dart],
        shares: &dyn Fn(Dart, Dart) -> bool,
    ) {
        let straight = fan.iter().take_while(|&&dart| self.shape.fans[dart] < 0).count();
        let (left, right) = (&fan[..straight], &fan[straight + 1..]);
        for depth in 0..left.len().max(right.len()) {
            let junction = self.skeleton.add_node();
            self.skeleton.link(node, self.shape.headings[fan[0]], junction);
            node = junction;
            for &dart in left.get(depth).into_iter().chain(right.iter().rev().nth(depth)) {
                self.exits[dart].node = junction;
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
    fn trace(
        &self,
        edge: Edge,
        track: i64,
        place: &impl Fn(Vertex, SkeletonNode) -> Place,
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

fn moved(mut place: Place, heading: Heading, distance: i64) -> Place {
    place[1 - heading.across()] += if heading.is_ascending() { distance } else { -distance };
    place
}

/// A line moved sideways, to its right.
fn beside(line: &[Place], by: i64) -> impl Iterator<Item = Place> {
    (0..line.len()).map(move |index| {
        let segments = line[index.saturating_sub(1)..line.len().min(index + 2)].windows(2);
        segments.fold(line[index], |place, ends| {
            moved(place, Heading::between(ends[0], ends[1]).turned(1), by)
        })
    })
}
