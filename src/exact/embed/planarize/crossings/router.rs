//! Puts edges and whole vertices into a map with the fewest crossings, by shortest dual paths.

use super::map::{Map, Piece};
use crate::base::lists::Lists;
use crate::base::random::Random;
use crate::exact::embed::Face;
use crate::exact::embed::planarize::blocks::darts_by_tail;
use crate::graph::{Dart, RotationSystem, Vertex};

const FAR: u64 = u64::MAX;

/// What the router knows of a face. Between calls it is the default.
#[derive(Clone, Copy)]
struct FaceState {
    distance: u64,
    /// The piece that was crossed into this face; at distance 0, the corner where the path starts.
    via: Piece,
    /// The corner where a path may end.
    goal: Option<Piece>,
    /// For a vertex in this face: how many of its edges have a route, and their crossings.
    routes: u32,
    total: u64,
}

const UNMARKED: FaceState =
    FaceState { distance: FAR, via: Piece(0), goal: None, routes: 0, total: 0 };

pub(super) struct Inserter<'a> {
    core: &'a RotationSystem,
    stars: Lists<Dart>,
    /// By face.
    marks: Vec<FaceState>,
    /// The faces that the last search reached, in order.
    queue: Vec<Face>,
    candidates: Vec<Face>,
    crossed: Vec<Piece>,
    star: Vec<Dart>,
    pub(super) random: Random,
}

impl<'a> Inserter<'a> {
    pub(super) fn new(core: &'a RotationSystem) -> Self {
        Self {
            core,
            stars: darts_by_tail(core),
            marks: Vec::new(),
            queue: Vec::new(),
            candidates: Vec::new(),
            crossed: Vec::new(),
            star: Vec::new(),
            random: Random::default(),
        }
    }

    pub(super) fn has_crossing(&self, map: &Map, vertex: Vertex) -> bool {
        self.stars.of(vertex.index()).iter().any(|&dart| map.is_crossed(dart))
    }

    /// Draws an edge between two vertices of the map.
    pub(super) fn insert_edge(&mut self, map: &mut Map, dart: Dart) {
        self.marks.resize(map.entry.len(), UNMARKED);
        let tail = self.core.tail[dart];
        self.mark_goals(map, tail, true);
        let goal = self.search(map, self.core.head(dart), FAR).expect("the map is connected");
        let start = self.marks[goal].goal;
        self.mark_goals(map, tail, false);
        self.draw(map, dart, start, goal);
    }

    /// Takes a vertex out and puts it back in the best face, with all its edges. Ties are broken
    /// at random, so that repeated calls drift across drawings that are equally good.
    pub(super) fn reinsert_vertex(&mut self, map: &mut Map, vertex: Vertex) {
        let mut star = std::mem::take(&mut self.star);
        star.clear();
        star.extend(self.stars.of(vertex.index()));
        self.random.shuffle(&mut star);
        let before = map.crossings;
        for &dart in &star {
            map.remove(dart);
        }
        let face = self.best_face(map, &star, before - map.crossings);
        self.marks[face].goal = Some(map.entry[face]);
        self.search(map, self.core.head(star[0]), FAR);
        self.marks[face].goal = None;
        self.draw(map, star[0], None, face);
        // A shortest path can follow an earlier one instead of crossing it, so these cost no more
        // than they would have alone.
        for &dart in &star[1..] {
            self.insert_edge(map, dart);
        }
        self.star = star;
    }

    /// A face from which the darts of `star` reach their heads with at most `known` crossings.
    fn best_face(&mut self, map: &mut Map, star: &[Dart], known: u64) -> Face {
        self.marks.resize(map.entry.len(), UNMARKED);
        for (routes, &dart) in (0..).zip(star) {
            let width = map.width(dart);
            self.search(map, self.core.head(dart), known / width + 1);
            for face in self.queue.drain(..) {
                let mark = &mut self.marks[face];
                let distance = std::mem::replace(&mut mark.distance, FAR);
                if distance != FAR && mark.routes == routes {
                    (mark.routes, mark.total) = (routes + 1, mark.total + width * distance);
                    self.candidates.extend((routes == 0).then_some(face));
                }
            }
        }
        let mut best = (FAR, 0, Face(0));
        for face in self.candidates.drain(..) {
            let FaceState { routes, total, .. } =
                std::mem::replace(&mut self.marks[face], UNMARKED);
            if routes as usize == star.len() {
                best = best.min((total, self.random.below(1 << 16), face));
            }
        }
        best.2
    }

    fn mark_goals(&mut self, map: &mut Map, vertex: Vertex, is_goal: bool) {
        let star = self.stars.of(vertex.index());
        map.steps += star.len() as u64;
        for corner in star.iter().filter_map(|&dart| map.first[dart]) {
            self.marks[map.face(corner)].goal = is_goal.then_some(corner);
        }
    }

    /// Marks distances below `bound` from the faces at `source`, and stops at the nearest goal.
    ///
    /// A face is queued again when its distance falls. With all widths 1 that never happens, and
    /// this is a breadth-first search.
    fn search(&mut self, map: &mut Map, source: Vertex, mut bound: u64) -> Option<Face> {
        let star = self.stars.of(source.index());
        let (late, early) = star.split_at(self.random.below(star.len()));
        let (mut nearest, mut steps) = (None, star.len() as u64);
        for corner in early.iter().chain(late).filter_map(|&dart| map.first[dart]) {
            let (face, mark) = (map.face(corner), &mut self.marks[map.face(corner)]);
            if mark.distance != 0 {
                (mark.distance, mark.via) = (0, corner);
                self.queue.push(face);
            }
            if mark.goal.is_some() {
                (nearest, bound) = (Some(face), 0);
            }
        }
        let mut done = 0;
        while let Some(&face) = self.queue.get(done) {
            done += 1;
            let (here, mut piece) = (self.marks[face].distance, map.entry[face]);
            while here + 1 < bound {
                steps += 1;
                let beyond = map.border[piece.twin()];
                let (distance, mark) =
                    (here + map.width(beyond.dart), &mut self.marks[beyond.face]);
                if distance < mark.distance.min(bound) {
                    (mark.distance, mark.via) = (distance, piece.twin());
                    self.queue.push(beyond.face);
                    if mark.goal.is_some() {
                        (nearest, bound) = (Some(beyond.face), distance);
                    }
                }
                piece = map.border[piece].next;
                if piece == map.entry[face] {
                    break;
                }
            }
        }
        map.steps += steps;
        nearest
    }

    /// Draws a dart from `face` back along the last search.
    fn draw(&mut self, map: &mut Map, dart: Dart, start: Option<Piece>, mut face: Face) {
        self.crossed.clear();
        while self.marks[face].distance > 0 {
            self.crossed.push(self.marks[face].via);
            face = map.face(self.marks[face].via.twin());
        }
        map.insert(dart, start, &self.crossed, self.marks[face].via);
        for face in self.queue.drain(..) {
            self.marks[face].distance = FAR;
        }
    }
}
