//! A given clockwise order of the edges at a node, as sides and orders on them.

use super::view::{FACES, FlowView};
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Diagram};
use crate::graph::Dart;
use crate::graph::demands::Sides;

/// `is_reversed` says, by edge, whether its target comes first. Nodes with ports are left alone.
pub(super) fn keep_turns(diagram: &mut Diagram, is_reversed: &[bool], view: FlowView) {
    for node in diagram.graph.vertices() {
        let mut star = diagram.star(node).to_vec();
        let is_plain = |&dart: &Dart| {
            let end = diagram.ends[dart];
            end.turn.is_some() && end.terminal.is_none()
        };
        if star.len() < 3 || !star.iter().all(is_plain) {
            continue;
        }
        star.lean_sort_by_key(|&dart| diagram.ends[dart].turn);
        if view.is_mirrored() {
            star.reverse();
        }
        // 1 for a dart that goes up, and -1 for one that goes down.
        let rise = |dart: &Dart| match diagram.is_loop(dart.edge()) {
            true => 0,
            false => 2 * i64::from(dart.is_forward() == is_reversed[dart.edge()]) - 1,
        };
        let rises: Vec<i64> = star.iter().map(rise).collect();
        let (first, sides) =
            if diagram.nodes[node].kind == Body::Point { tips(&rises) } else { faces(&rises) };
        star.rotate_left(first);
        for (place, (dart, side)) in (0..).zip(star.into_iter().zip(sides)) {
            diagram.ends[dart].sides = Sides::only(side);
            diagram.ends[dart].order = Some(if side == FACES[0] { place } else { -place });
        }
    }
}

/// The dart to start with, and a side for each from there: the back for the stretch that rises most.
fn faces(rises: &[i64]) -> (usize, Vec<Heading>) {
    // The best stretch that does not wrap round, for the back or for the front.
    let stretch = |sign: i64| {
        let (mut best, mut start, mut sum) = ((0, 0..0), 0, 0);
        for (at, rise) in rises.iter().enumerate() {
            sum += sign * rise;
            if sum < 0 {
                (start, sum) = (at + 1, 0);
            } else if sum > best.0 {
                best = (sum, start..at + 1);
            }
        }
        best
    };
    let ((risen, back), (fallen, front)) = (stretch(1), stretch(-1));
    let (first, count) = match risen >= rises.iter().sum::<i64>() + fallen {
        true => (back.start, back.len()),
        false => (front.end, rises.len() - front.len()),
    };
    (first % rises.len(), (0..rises.len()).map(|at| FACES[usize::from(at >= count)]).collect())
}

/// The same for a point with three or four darts, which has one on each side.
fn tips(rises: &[i64]) -> (usize, Vec<Heading>) {
    let sides = |unused: usize| {
        let all = Heading::ALL.into_iter();
        all.filter(|side| rises.len() == 4 || side.index() != unused).collect::<Vec<_>>()
    };
    let cost = |&(first, unused): &(usize, usize)| {
        let cost = |(side, rise): (Heading, &i64)| [-rise, 0, *rise, 0][side.index()].max(-1);
        let costs = sides(unused).into_iter().zip(rises.iter().cycle().skip(first)).map(cost);
        costs.map(|cost| if cost > 0 { 10 } else { cost }).sum::<i64>()
    };
    let choices = (0..rises.len()).flat_map(|first| (0..4).map(move |unused| (first, unused)));
    let (first, unused) = choices.min_by_key(cost).unwrap_or_default();
    (first, sides(unused))
}
