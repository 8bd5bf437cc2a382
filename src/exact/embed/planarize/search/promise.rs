//! A quick guess at which moves save bends, so that only those are paid for.
//!
//! Share each vertex's 360° evenly among its corners. A face then turns too much or too little, and
//! the difference has to flow out through its border, where it is the likelier to cost bends the
//! shorter that border is. The *strain* of a face is that difference squared over its length.

use super::moves::{Move, View};
use crate::exact::embed::Face;
use crate::graph::Dart;

/// A right angle. Twelfths keep the shares of degrees 1 to 4 whole.
const RIGHT: i64 = 12;

/// Some corners that follow one another on a face.
#[derive(Clone, Copy, Default)]
struct CornerRun {
    length: i64,
    turn: i64,
}

impl CornerRun {
    fn plus(self, sign: i64, other: CornerRun) -> Self {
        Self { length: self.length + sign * other.length, turn: self.turn + sign * other.turn }
    }
}

pub(super) struct Promise<'a> {
    view: &'a View<'a>,
    /// By dart: the corners of its face before its own.
    before: Vec<CornerRun>,
    /// By face.
    whole: Vec<CornerRun>,
}

impl<'a> Promise<'a> {
    pub(super) fn new(view: &'a View) -> Self {
        let (mut before, mut whole) =
            (vec![CornerRun::default(); view.graph.tail.len()], Vec::new());
        for face in view.faces.iter() {
            let mut sum = CornerRun::default();
            for &dart in view.faces.walk(face) {
                before[dart] = sum;
                sum = sum.plus(1, corner(view, dart));
            }
            whole.push(sum);
        }
        Self { view, before, whole }
    }

    /// By how much a move lowers the strain. `None` if it leaves each face as it was.
    pub(super) fn relief(&self, change: Move) -> Option<i64> {
        let left = &self.view.faces.left;
        let outer = left[self.view.outer];
        let (from, to, moved) = match change {
            Move::Outer(dart) => {
                let gain = |face| strain(self.whole[face], false) - strain(self.whole[face], true);
                return Some(gain(left[dart]) - gain(outer));
            }
            Move::Rehang(fan, corner) => {
                // Nothing flows out of a face across what hangs in it.
                let moved = CornerRun { length: 0, ..self.between(fan.first, fan.end) };
                (left[fan.first], left[corner], moved)
            }
            Move::Flip([near, far]) => {
                let side = |first, end| self.between(first, end).plus(-1, corner(self.view, first));
                let moved = side(near.first, far.end).plus(-1, side(far.first, near.end));
                (left[near.first], left[far.first], moved)
            }
        };
        let gain = |face: Face, sign| {
            let (old, is_outer) = (self.whole[face], face == outer);
            strain(old, is_outer) - strain(old.plus(sign, moved), is_outer)
        };
        (moved.length != 0 || moved.turn != 0).then(|| gain(from, -1) + gain(to, 1))
    }

    /// The corners of one face from `first` up to `end`, which is not among them.
    fn between(&self, first: Dart, end: Dart) -> CornerRun {
        let stretch = self.before[end].plus(-1, self.before[first]);
        stretch.plus(i64::from(stretch.length < 0), self.whole[self.view.faces.left[first]])
    }
}

fn corner(view: &View, dart: Dart) -> CornerRun {
    let degree = i64::from(view.graph.degree[view.graph.tail[dart]].min(4));
    CornerRun { length: 1, turn: 2 * RIGHT - 4 * RIGHT / degree }
}

fn strain(face: CornerRun, is_outer: bool) -> i64 {
    let excess = face.turn - if is_outer { -4 * RIGHT } else { 4 * RIGHT };
    // Only a face with fewer than four corners has to bend for turning too little.
    let excess = if face.length > 3 { (excess + RIGHT).max(0) } else { excess };
    16 * excess * excess / face.length.max(1)
}
