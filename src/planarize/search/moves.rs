//! The small changes that lead from one planar embedding of a connected graph to the others.
//!
//! A dart names the corner on its left where it starts. The darts of one vertex from one corner
//! clockwise to another are a *fan*.

use crate::embedding::Faces;
use crate::graph::{Dart, RotationSystem, Stars, Vertex};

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
}

impl<'a> View<'a> {
    pub(super) fn new(graph: &'a RotationSystem, outer: Dart) -> Self {
        Self { graph, outer, faces: Faces::new(graph), stars: graph.stars() }
    }

    /// Whether a corner is the inside of a loop, which is to stay empty.
    pub(super) fn is_in_loop(&self, corner: Dart) -> bool {
        self.faces.walk(self.faces.left[corner]).len() == 1
    }

    fn darts(&self, fan: Fan) -> impl Iterator<Item = Dart> {
        let star = self.stars.of(self.graph.tail[fan.first]);
        let (before, after) = star.split_at(self.graph.rank[fan.first] as usize);
        after.iter().chain(before).copied().take_while(move |&dart| dart != fan.end)
    }

    fn size(&self, fan: Fan) -> u32 {
        let degree = self.graph.degree[self.graph.tail[fan.first]];
        (self.graph.rank[fan.end] + degree - self.graph.rank[fan.first]) % degree
    }

    /// A branch lies between two corners of one face at one vertex.
    pub(super) fn rehangs(&self, moves: &mut Vec<Move>) {
        for star in
            self.graph.vertices().map(|vertex| self.stars.of(vertex)).filter(|s| s.len() > 2)
        {
            for (i, &first) in star.iter().enumerate() {
                let mut others = star[i + 1..].iter().chain(&star[..i]).copied();
                let face = self.faces.left[first];
                let Some(end) = others.by_ref().take(REACH).find(|&d| self.faces.left[d] == face)
                else {
                    continue;
                };
                let elsewhere = others
                    .take(REACH)
                    .filter(|&d| self.faces.left[d] != face && !self.is_in_loop(d));
                moves.extend(elsewhere.map(|corner| Move::Rehang(Fan { first, end }, corner)));
            }
        }
    }

    /// Two faces that meet at several vertices cut the graph into a ring of parts between them.
    pub(super) fn flips(&self, moves: &mut Vec<Move>) {
        let mut meetings = Vec::new();
        for face in self.faces.iter() {
            // In the order of this face's walk: where it meets a later face, and both corners.
            meetings.clear();
            for &first in self.faces.walk(face) {
                let around = self.darts(Fan { first, end: Dart(u32::MAX) }).take(REACH);
                let ends = around.filter(|&end| self.faces.left[end] > face);
                meetings.extend(ends.map(|end| (self.faces.left[end], Fan { first, end })));
            }
            meetings.sort_by_key(|meeting| meeting.0);
            for ring in meetings.chunk_by(|a, b| a.0 == b.0).filter(|ring| ring.len() > 1) {
                for (&(_, near), &(_, next)) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                    let far = Fan { first: next.end, end: next.first };
                    let is_edge = |fan| self.size(fan) == 1;
                    let is_plain = is_edge(near) && is_edge(far) && near.first == far.first.twin();
                    // With two parts, flipping one is flipping the other.
                    let is_rest = ring.len() == 2
                        && [near, far]
                            .iter()
                            .any(|&fan| is_edge(Fan { first: fan.end, end: fan.first }))
                        && near.end == far.end.twin();
                    if self.graph.tail[near.first] != self.graph.tail[far.first]
                        && !is_plain
                        && !is_rest
                    {
                        moves.push(Move::Flip([near, far]));
                    }
                }
            }
        }
    }

    /// The embedding after a move, with its outer dart. `None` if the move is not possible, or
    /// would carry off an outer dart that `is_fixed`.
    pub(super) fn apply(&self, change: Move, is_fixed: bool) -> Option<(RotationSystem, Dart)> {
        let mut graph = self.graph.clone();
        let fans = match &change {
            Move::Outer(dart) => return Some((graph, *dart)),
            Move::Rehang(fan, _) => std::slice::from_ref(fan),
            Move::Flip(fans) => fans,
        };
        let (is_inside, vertices) = self.part(fans)?;
        let outer = if !is_inside[self.outer.edge()] {
            self.outer
        } else {
            let walk = self.faces.walk(self.faces.left[self.outer]);
            *walk.iter().find(|dart| !is_fixed && !is_inside[dart.edge()])?
        };
        if let Move::Rehang(fan, corner) = change {
            let (before, after) =
                (Fan { first: fan.end, end: corner }, Fan { first: corner, end: fan.first });
            let order: Vec<Dart> =
                [before, fan, after].iter().flat_map(|&fan| self.darts(fan)).collect();
            graph.set_order(&order);
            return Some((graph, outer));
        }
        for &fan in fans {
            let darts: Vec<Dart> = self.darts(fan).collect();
            for (&dart, &mirror) in darts.iter().zip(darts.iter().rev()) {
                graph.rank[dart] = self.graph.rank[mirror];
            }
        }
        for vertex in vertices {
            for (rank, &dart) in (0..).zip(self.stars.of(vertex).iter().rev()) {
                graph.rank[dart] = rank;
            }
        }
        Some((graph, outer))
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

/// How many corners around a vertex are looked at from each, so that hubs take linear time.
const REACH: usize = 16;
