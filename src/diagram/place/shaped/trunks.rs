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

use super::{FanShape, Purpose, Topology};
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Diagram, Layout, Place, grown, straighten, union};
use crate::exact::compact::{Aim, Skeleton, SkeletonNode, fold, pack};
use crate::exact::embed::Components;
use crate::graph::{Dart, Edge, RotationSystem, Stars, Vertex};

/// How a dart leaves its vertex.
#[derive(Clone, Copy, Default)]
struct TrunkExit {
    /// The vertex, or the junction at which it leaves the trunk.
    node: SkeletonNode,
    /// Clockwise from the dart that goes straight on.
    track: i64,
}

pub(super) struct Trunks<'a> {
    topology: &'a Topology,
    rotations: &'a RotationSystem,
    stars: &'a Stars,
    shape: &'a FanShape,
    /// Whether two darts of a fan get one track.
    shares: &'a dyn Fn(Dart, Dart) -> bool,
    /// By dart.
    loads: &'a [u32],
    skeleton: Skeleton,
    /// By vertex, by dart, and by edge for its first bend outside a fan.
    nodes: Vec<SkeletonNode>,
    exits: Vec<TrunkExit>,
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
            topology,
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

    /// The shape with its trees folded, at the vertices that are free and at elbows.
    pub(super) fn folded(
        mut self,
        aim: &Aim,
        is_free: &dyn Fn(Vertex) -> bool,
        progress: &mut Progress,
    ) -> Result<FanShape> {
        let (shape, stars, mut folded) = (self.shape, self.stars, self.shape.clone());
        for members in self.members(&|_| false).1.iter().filter(|it| !it.is_empty()) {
            self.build(members);
            let elbows = self.add_elbows(members);
            let first_elbow = self.skeleton.neighbours.len() - elbows.len();
            let mut stars_at = vec![&[][..]; self.skeleton.neighbours.len()];
            for &vertex in members.iter().filter(|&&vertex| is_free(vertex)) {
                stars_at[self.nodes[vertex]] = stars.of(vertex);
            }
            let is_free = |node: SkeletonNode| {
                matches!(stars_at[node].len(), 2 | 3) || node.index() >= first_elbow
            };
            fold(&self.skeleton, aim, progress, &is_free, &mut |node, neighbours| {
                if let Some(&dart) = elbows.get(node.index().wrapping_sub(first_elbow)) {
                    let turn = neighbours[1..].iter().take_while(|&&it| it == SkeletonNode::NONE).count() as i32 - 1;
                    let is_onward = neighbours[0] == self.exits[dart].node;
                    folded.turns[dart.edge()] = if is_onward { turn } else { -turn };
                }
                let star = if is_free(node) { stars_at[node] } else { &[] };
                let heading = |dart: Dart| {
                    let next = self.skeleton.neighbours[node][shape.headings[dart].index()];
                    Heading::ALL[neighbours.iter().take_while(|&&other| other != next).count()]
                };
                for (&before, &dart) in star.iter().zip(star.iter().cycle().skip(1)) {
                    folded.angles[dart] = heading(before).turns_to(heading(dart));
                }
            })?;
        }
        Ok(folded)
    }

    /// Puts a node on each edge at which a large subtree may turn, and returns their darts.
    fn add_elbows(&mut self, members: &[Vertex]) -> Vec<Dart> {
        let (stars, shape, loads) = (self.stars, self.shape, self.loads);
        let may_turn = |dart: &Dart| {
            dart.is_forward()
                && shape.turns[dart.edge()] == 0
                && loads[*dart].min(loads[dart.twin()]) >= crate::diagram::tune("ELBOW", 60) as u32
        };
        let darts = members.iter().flat_map(|&vertex| stars.of(vertex)).copied();
        let elbows: Vec<Dart> = darts.filter(may_turn).collect();
        for &dart in &elbows {
            let (elbow, heading) =
                (self.skeleton.add_node(), shape.headings[dart].turned(shape.fans[dart].into()));
            self.skeleton.link(self.exits[dart].node, heading, elbow);
            self.skeleton.link(elbow, heading, self.exits[dart.twin()].node);
        }
        elbows
    }

    /// The components, each with those of its vertices that have an edge or are wanted anyway.
    fn members(&self, is_wanted: &dyn Fn(Vertex) -> bool) -> (Components, Lists<Vertex>) {
        let components = Components::new(self.rotations);
        let members = components.of.iter().zip(0..).map(|(&c, v)| (c, Vertex(v)));
        let members = members.filter(|&(_, it)| self.rotations.degree[it] > 0 || is_wanted(it));
        let members = Lists::new(components.count(), members);
        (components, members)
    }

    /// `bundles` has, for each path, the darts of the diagram that it stands for, from left to right.
    /// Also returns the distance between two lines.
    pub(super) fn lay_out(
        mut self,
        diagram: &Diagram,
        bundles: &Lists<Dart>,
        effort: &mut Effort,
        progress: &mut Progress,
    ) -> Result<(Layout, i64)> {
        let rotations = self.rotations;
        let is_leaf = |vertex: Vertex| diagram.nodes.get(vertex.index()).is_some_and(|it| it.nest.len() == 1);
        let (components, members) = self.members(&is_leaf);
        let (mut points, mut sizes) = (vec![Vec::new(); components.count()], Vec::new());
        let (mut numbers, mut left) = (Vec::new(), members.all().len());
        for (members, points) in members.iter().zip(&mut points) {
            numbers.push(sizes.len());
            if !members.is_empty() {
                self.build(members);
                let work = Effort::of_steps(effort.share(members.len(), left).left().max(1));
                let size;
                (*points, size) = self.skeleton.compact(work, progress)?;
                sizes.push(size);
                left -= members.len();
            }
        }
        // A line has room for every track, a box covers them all, and frames fit between two lines.
        let track = 2 * bundles.iter().map(<[Dart]>::len).max().unwrap_or(0) as i64 + 2;
        let half = track * (1 + i64::from(rotations.degree.iter().copied().max().unwrap_or(0)));
        let pitch = 2 * half + 2 + 2 * nesting_depth(diagram);
        let corners = pack(&sizes, 1.0);
        let place = |vertex: Vertex, node: SkeletonNode| {
            let component = components.of[vertex] as usize;
            let corner = corners[numbers[component]];
            [0, 1].map_each(|axis| (corner[axis] + points[component][node][axis] + 1) * pitch)
        };
        let bounds = |node| is_leaf(node).then(|| grown([place(node, self.nodes[node]); 2], half));
        let mut boxes: Vec<Option<Bounds>> = diagram.graph.vertices().map(bounds).collect();
        let mut routes = vec![Vec::new(); diagram.links.len()];
        for (pieces, members) in self.topology.paths.iter().zip(bundles.iter()) {
            progress.tick(pieces.len())?;
            let mut line = Vec::new();
            pieces.iter().for_each(|piece| self.trace(piece.edge(), track, &place, &mut line));
            straighten(&mut line);
            for (member, index) in members.iter().zip(0..).filter(|_| !line.is_empty()) {
                let route = &mut routes[member.edge()];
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
        let mut line = Vec::new();
        for (edge, &purpose) in rotations.edges().zip(&self.topology.purposes) {
            if let Purpose::Wall(frame) = purpose {
                self.trace(edge, track, &place, &mut line);
                boxes[frame] = line.drain(..).map(|at| [at; 2]).chain(boxes[frame]).reduce(union);
            }
        }
        Ok((with_frames(diagram, boxes, routes), pitch))
    }

    /// Replaces the skeleton by that of a component.
    fn build(&mut self, members: &[Vertex]) {
        self.skeleton = Skeleton::default();
        for &vertex in members {
            self.nodes[vertex] = self.skeleton.add_node();
            let mut star = self.stars.of(vertex).to_vec();
            let first = star.iter().position(|&dart| self.shape.angles[dart] > 0).unwrap_or(0);
            star.rotate_left(first);
            let shape = self.shape;
            star.chunk_by(|_, &next| shape.angles[next] == 0)
                .for_each(|fan| self.add_trunk(self.nodes[vertex], fan));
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
            let middle = |row: usize| next[row].map_or(u32::MAX, |&dart| 2 * lengths[row] + self.loads[dart]);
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

/// No node lies in more frames than this.
fn nesting_depth(diagram: &Diagram) -> i64 {
    let frames = diagram.nodes.iter().filter(|node| node.nest.len() > 1).count();
    frames.min(crate::base::limits::GROUP_DEPTH as usize + 1) as i64
}

/// A frame that has no walls goes round its one node, or else round everything.
fn with_frames(diagram: &Diagram, mut boxes: Vec<Option<Bounds>>, routes: Vec<Vec<Place>>) -> Layout {
    let mut held: Vec<Vertex> = diagram.graph.vertices().filter(|&it| diagram.nodes[it].parent.is_some()).collect();
    held.lean_sort_by_key(|&node| !diagram.nodes[node].nest.start);
    let places = boxes.iter().flatten().flatten().chain(routes.iter().flatten());
    let mut all = places.map(|&place| [place; 2]).reduce(union).unwrap_or_default();
    // Each frame comes after all that it holds.
    for node in held {
        let (Some(frame), Some(bounds)) = (diagram.nodes[node].parent, boxes[node]) else { continue };
        let (outer, inner) = (&diagram.nodes[frame].nest, &diagram.nodes[node].nest);
        if boxes[frame].is_none() && outer.start + 1 == inner.start {
            let is_snug = outer.end == inner.end && !diagram.has_loop(node);
            let around = grown(if is_snug { bounds } else { all }, 1);
            (boxes[frame], all) = (Some(around), union(all, around));
        }
    }
    Layout { boxes: boxes.into_iter().flatten().collect(), routes }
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
