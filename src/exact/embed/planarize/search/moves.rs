//! The small changes that lead from one planar embedding of a connected graph to the others.
//!
//! A dart names the corner on its left where it starts. The darts of one vertex from one corner
//! clockwise to another are a *fan*.

use std::borrow::Cow;

use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::exact::embed::{Faces, PlaneGraph};
use crate::graph::{Dart, RotationSystem, Stars, Vertex};

/// How many corners around a vertex are looked at from each, so that hubs take linear time.
const REACH: usize = 16;

/// The darts from `first` clockwise up to `end`, which is not among them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fan {
    pub(super) first: Dart,
    pub(super) end: Dart,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Move {
    /// Makes the face on the left of a dart the outer one.
    Outer(Dart),
    /// Moves what hangs from a cut vertex by a fan into another corner there.
    Rehang(Fan, Dart),
    /// Mirrors the part between two faces that hangs from two vertices, by a fan at each.
    Flip([Fan; 2]),
}

/// An embedding with what it takes to list and make moves.
pub(super) struct View<'a> {
    pub(super) graph: &'a RotationSystem,
    pub(super) outer: Dart,
    pub(super) faces: Faces,
    stars: Stars,
    /// Whether the outer face has to stay on the left of `outer`.
    is_fixed: bool,
}

impl<'a> View<'a> {
    pub(super) fn new(graph: &'a RotationSystem, outer: Dart, is_fixed: bool) -> Self {
        let stars = graph.stars();
        Self { graph, outer, faces: Faces::of_stars(&stars), stars, is_fixed }
    }

    pub(super) fn moves(&self) -> Vec<Move> {
        let mut moves = Vec::new();
        if !self.is_fixed {
            let inner = self.faces.iter().filter(|&face| face != self.faces.left[self.outer]);
            let darts = inner.map(|face| self.faces.walk(face)[0]);
            moves.extend(darts.filter(|&dart| !self.is_in_loop(dart)).map(Move::Outer));
        }
        self.rehangs(&mut moves);
        self.flips(&mut moves);
        moves
    }

    /// Whether a corner is the inside of a loop, which is to stay empty.
    fn is_in_loop(&self, corner: Dart) -> bool {
        self.faces.walk(self.faces.left[corner]).len() == 1
    }

    /// All the darts at a vertex, clockwise from `first`.
    fn around(&self, first: Dart) -> impl Iterator<Item = Dart> {
        let star = self.stars.of(self.graph.tail[first]);
        let (before, after) = star.split_at(self.graph.rank[first] as usize);
        after.iter().chain(before).copied()
    }

    fn darts(&self, fan: Fan) -> impl Iterator<Item = Dart> {
        self.around(fan.first).take_while(move |&dart| dart != fan.end)
    }

    /// A branch lies between two corners of one face at one vertex.
    fn rehangs(&self, moves: &mut Vec<Move>) {
        for first in self.graph.darts() {
            let is_same_face = |dart: &Dart| self.faces.left[*dart] == self.faces.left[first];
            let mut later = self.around(first).skip(1);
            if let Some(end) = later.by_ref().take(REACH).find(is_same_face) {
                let corners =
                    later.take(REACH).filter(|d| !is_same_face(d) && !self.is_in_loop(*d));
                moves.extend(corners.map(|corner| Move::Rehang(Fan { first, end }, corner)));
            }
        }
    }

    /// Two faces that meet at several vertices cut the graph into a ring of parts between them.
    fn flips(&self, moves: &mut Vec<Move>) {
        let mut meetings = Vec::new();
        for face in self.faces.iter() {
            // In the order of this face's walk: where it meets a later face, and both corners.
            meetings.clear();
            for &first in self.faces.walk(face) {
                let around = self.around(first).take(REACH);
                let ends = around.filter(|&end| self.faces.left[end] > face);
                meetings.extend(ends.map(|end| (self.faces.left[end], Fan { first, end })));
            }
            meetings.lean_sort_by_key(|meeting| meeting.0);
            for ring in meetings.chunk_by(|a, b| a.0 == b.0).filter(|ring| ring.len() > 1) {
                for (&(_, near), &(_, next)) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                    let far = Fan { first: next.end, end: next.first };
                    // To flip all but one edge is to flip that edge.
                    let is_all_but_one = near.end == far.end.twin();
                    if self.graph.tail[near.first] != self.graph.tail[far.first] && !is_all_but_one
                    {
                        moves.push(Move::Flip([near, far]));
                    }
                }
            }
        }
    }

    /// The embedding after a move. `None` if it is not possible, or would carry off the outer face.
    pub(super) fn apply(&self, change: Move) -> Option<PlaneGraph<'static>> {
        let mut graph = self.graph.clone();
        let outer = match change {
            Move::Outer(dart) => dart,
            Move::Rehang(fan, corner) => {
                let before = Fan { first: fan.end, end: corner };
                let after = Fan { first: corner, end: fan.first };
                let order = [before, fan, after].into_iter().flat_map(|fan| self.darts(fan));
                graph.set_order(&order.collect::<Vec<_>>());
                self.outer_beside(&self.part(&[fan])?.0)?
            }
            Move::Flip(fans) => {
                let (is_inside, vertices) = self.part(&fans)?;
                let ends = fans.map_each(|fan| self.darts(fan).collect::<Vec<_>>());
                let inner = vertices.iter().map(|&vertex| self.stars.of(vertex));
                for darts in inner.chain(ends.iter().map(Vec::as_slice)) {
                    for (&dart, &mirror) in darts.iter().zip(darts.iter().rev()) {
                        graph.rank[dart] = self.graph.rank[mirror];
                    }
                }
                self.outer_beside(&is_inside)?
            }
        };
        Some(PlaneGraph { rotations: Cow::Owned(graph), outer: vec![outer] })
    }

    /// A dart of the outer face that does not move with a part.
    fn outer_beside(&self, is_inside: &[bool]) -> Option<Dart> {
        let walk = self.faces.walk(self.faces.left[self.outer]);
        let choices = if self.is_fixed { std::slice::from_ref(&self.outer) } else { walk };
        choices.iter().copied().find(|dart| !is_inside[dart.edge()])
    }

    /// The edges and inner vertices behind some fans, if nothing else attaches them.
    fn part(&self, fans: &[Fan]) -> Option<(Vec<bool>, Vec<Vertex>)> {
        let mut is_inside = vec![false; self.graph.edge_count()];
        let mut is_seen = vec![false; self.graph.vertex_count()];
        let mut pending = Vec::new();
        for &fan in fans {
            is_seen[self.graph.tail[fan.first]] = true;
            pending.extend(self.darts(fan));
        }
        let mut vertices = Vec::new();
        while let Some(dart) = pending.pop() {
            is_inside[dart.edge()] = true;
            let head = self.graph.head(dart);
            if !std::mem::replace(&mut is_seen[head], true) {
                vertices.push(head);
                pending.extend(self.stars.of(head));
            }
        }
        let mut others =
            fans.iter().flat_map(|fan| self.darts(Fan { first: fan.end, end: fan.first }));
        others.all(|dart| !is_inside[dart.edge()]).then_some((is_inside, vertices))
    }
}
