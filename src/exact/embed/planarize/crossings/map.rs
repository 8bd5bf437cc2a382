//! A drawing of part of a core with its crossings, as a plane map that edges enter and leave.
//!
//! Crossings cut the edges into *pieces*. The map stays connected, so a face has one boundary.

use crate::exact::embed::{Face, Faces, in_whole};
use crate::graph::{Dart, Edge, RotationSystem, index_type};

index_type! {
    /// A piece in one direction. It also names the corner on its left where it starts.
    Piece
}

impl Piece {
    pub(super) fn twin(self) -> Piece {
        Piece(self.0 ^ 1)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Border {
    /// The face on the left, and the neighbours on the walk around it.
    pub(super) face: Face,
    pub(super) next: Piece,
    previous: Piece,
    /// The dart of the core that the piece is part of.
    pub(super) dart: Dart,
}

#[derive(Clone)]
pub(super) struct Map<'a> {
    /// By edge of the core: how many edges it stands for.
    width: &'a [u32],
    /// By piece.
    pub(super) border: Vec<Border>,
    /// By dart of the core, if it is drawn: the piece that leaves its tail.
    pub(super) first: Vec<Option<Piece>>,
    /// By face: one of its pieces.
    pub(super) entry: Vec<Piece>,
    spare_pieces: Vec<Piece>,
    spare_faces: Vec<Face>,
    /// Each counts as the product of the two widths.
    pub(super) crossings: u64,
    /// The pieces that changes have looked at since this was last reset.
    pub(super) steps: u64,
}

impl<'a> Map<'a> {
    /// `plane` is the embedded subgraph of the core's `edges`.
    pub(super) fn new(plane: &RotationSystem, edges: &[Edge], width: &'a [u32]) -> Self {
        let faces = Faces::new(plane);
        let mut map = Self {
            width,
            border: vec![Border::default(); plane.tail.len()],
            first: vec![None; 2 * width.len()],
            entry: faces.iter().map(|face| Piece(faces.walk(face)[0].0)).collect(),
            spare_pieces: Vec::new(),
            spare_faces: Vec::new(),
            crossings: 0,
            steps: 0,
        };
        for face in faces.iter() {
            let walk = faces.walk(face);
            for (&local, next) in walk.iter().zip(walk.iter().cycle().skip(1)) {
                let (piece, dart) = (Piece(local.0), in_whole(edges, local));
                map.link(piece, Piece(next.0));
                (map.border[piece].face, map.border[piece].dart) = (face, dart);
                map.first[dart] = Some(piece);
            }
        }
        map
    }

    pub(super) fn face(&self, piece: Piece) -> Face {
        self.border[piece].face
    }

    pub(super) fn width(&self, dart: Dart) -> u64 {
        u64::from(self.width[dart.edge()])
    }

    /// At the crossing that a piece runs into, the piece that leaves to the left. `None` at a vertex.
    pub(super) fn crossed(&self, piece: Piece) -> Option<Piece> {
        let Border { dart, next, .. } = self.border[piece];
        (self.first[dart.twin()] != Some(piece.twin())).then_some(next)
    }

    pub(super) fn is_crossed(&self, dart: Dart) -> bool {
        self.first[dart].is_some_and(|piece| self.crossed(piece).is_some())
    }

    /// The pieces of a drawn dart, in order.
    pub(super) fn pieces(&self, dart: Dart) -> impl Iterator<Item = Piece> {
        let straight_on = |&piece: &Piece| Some(self.border[self.crossed(piece)?.twin()].next);
        std::iter::successors(self.first[dart], straight_on)
    }

    /// Draws a dart from the corner `start`, across `crossed`, to the corner `end`. Each crossed
    /// piece has on its left the face that is being left. Without `start` the tail is new.
    pub(super) fn insert(
        &mut self,
        dart: Dart,
        start: Option<Piece>,
        crossed: &[Piece],
        end: Piece,
    ) {
        let (mut from, mut first) = (start, None);
        for &piece in crossed {
            self.crossings += self.width(dart) * self.width(self.border[piece].dart);
            let near_side = self.subdivide(piece);
            first.get_or_insert(self.connect(dart, from, near_side));
            from = Some(piece.twin());
        }
        let last = self.connect(dart, from, end);
        (self.first[dart], self.first[dart.twin()]) = (first.or(Some(last)), Some(last.twin()));
    }

    /// Takes a drawn edge out. The rest must stay connected, but for the dart's tail.
    pub(super) fn remove(&mut self, dart: Dart) {
        let mut at = self.first[dart];
        let mut behind = None;
        while let Some(piece) = at {
            let crossed = self.crossed(piece);
            at = crossed.map(|left| self.border[left.twin()].next);
            let beside = self.border[piece.twin()].next;
            self.disconnect(piece);
            if behind.is_some() {
                self.crossings -= self.width(dart) * self.width(self.border[beside].dart);
                self.smooth(beside);
            }
            behind = crossed;
        }
        (self.first[dart], self.first[dart.twin()]) = (None, None);
    }

    fn link(&mut self, piece: Piece, next: Piece) {
        self.border[piece].next = next;
        self.border[next].previous = piece;
    }

    fn new_piece(&mut self, dart: Dart, faces: [Face; 2]) -> Piece {
        let piece = self.spare_pieces.pop().unwrap_or_else(|| {
            self.border.extend([Border::default(); 2]);
            Piece::new(self.border.len() - 2)
        });
        self.border[piece] = Border { face: faces[0], dart, ..Border::default() };
        self.border[piece.twin()] =
            Border { face: faces[1], dart: dart.twin(), ..Border::default() };
        piece
    }

    /// Cuts a piece in two and returns the second half. Its head must not be a leaf.
    fn subdivide(&mut self, piece: Piece) -> Piece {
        let (left, right) = (self.border[piece], self.border[piece.twin()]);
        let half = self.new_piece(left.dart, [left.face, right.face]);
        self.link(piece, half);
        self.link(half, left.next);
        self.link(right.previous, half.twin());
        self.link(half.twin(), piece.twin());
        if self.first[right.dart] == Some(piece.twin()) {
            self.first[right.dart] = Some(half.twin());
        }
        half
    }

    /// Undoes [`Map::subdivide`].
    fn smooth(&mut self, half: Piece) {
        let (left, right) = (self.border[half], self.border[half.twin()]);
        let piece = left.previous;
        if left.next == half.twin() {
            self.link(piece, piece.twin());
        } else {
            self.link(piece, left.next);
            self.link(right.previous, piece.twin());
        }
        (self.entry[left.face], self.entry[right.face]) = (piece, piece.twin());
        if self.first[right.dart] == Some(half.twin()) {
            self.first[right.dart] = Some(piece.twin());
        }
        self.spare_pieces.push(half);
    }

    /// Adds a piece between two corners of a face, or from a new leaf to a corner.
    fn connect(&mut self, dart: Dart, from: Option<Piece>, to: Piece) -> Piece {
        let face = self.face(to);
        let piece = self.new_piece(dart, [face; 2]);
        self.link(self.border[to].previous, piece.twin());
        self.link(piece, to);
        let Some(from) = from else {
            self.link(piece.twin(), piece);
            return piece;
        };
        self.link(self.border[from].previous, piece);
        self.link(piece.twin(), from);
        let smaller = self.smaller_side(piece);
        let new_face = self.spare_faces.pop().unwrap_or_else(|| {
            self.entry.push(smaller);
            Face::new(self.entry.len() - 1)
        });
        (self.entry[new_face], self.entry[face]) = (smaller, smaller.twin());
        self.paint(smaller, new_face);
        piece
    }

    /// Undoes [`Map::connect`].
    fn disconnect(&mut self, piece: Piece) {
        let (left, right) = (self.border[piece], self.border[piece.twin()]);
        if left.face != right.face {
            let smaller = self.smaller_side(piece);
            self.spare_faces.push(self.face(smaller));
            self.paint(smaller, self.face(smaller.twin()));
        }
        self.link(right.previous, left.next);
        if right.next != piece {
            self.link(left.previous, right.next);
        }
        let face = self.face(piece);
        self.entry[face] = left.next;
        self.spare_pieces.push(piece);
    }

    /// The direction of a piece that has the shorter face, in time linear in that length.
    fn smaller_side(&mut self, piece: Piece) -> Piece {
        let (mut left, mut right) = (piece, piece.twin());
        loop {
            self.steps += 4;
            (left, right) = (self.border[left].next, self.border[right].next);
            if left == piece || right == piece.twin() {
                return if left == piece { left } else { right };
            }
        }
    }

    fn paint(&mut self, mut piece: Piece, face: Face) {
        while self.face(piece) != face {
            self.border[piece].face = face;
            piece = self.border[piece].next;
        }
    }
}
