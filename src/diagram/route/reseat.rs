//! The best gap between the wires for each leg of a rough route.

use super::board::{Board, Wire, line, tracks};
use super::trace::Leg;
use super::window::Window;
use crate::base::sort::FastSort;
use crate::diagram::model::Place;

/// `start` is the point at which the route starts. Returns whether the windows admit it.
pub(super) fn reseat(
    board: &mut Board,
    start: Place,
    windows: &[Window; 2],
    legs: &mut [Leg],
) -> bool {
    let (count, mut wires) = (legs.len(), Vec::new());
    for index in (0..count).chain((0..count - 1).rev()) {
        let (from, leg) = (index.checked_sub(1).map_or(start, |last| legs[last].end), &legs[index]);
        let (heading, axis) = (leg.heading, 1 - leg.heading.across());
        wires.clear();
        let mut point = board.point(from);
        for _ in 0..from[axis].abs_diff(leg.end[axis]) {
            let is_new = |wire: &&Wire| {
                let entry = wire.span[usize::from(!heading.is_ascending())];
                point == board.point(from) || board.place(point)[axis] == line(entry)
            };
            let all = board.wires(board.link(point, heading));
            wires.extend(all.iter().filter(is_new));
            let steps = 2 + all.len() as u64;
            point = point.wrapping_add_signed(board.stride(heading));
            board.steps += steps;
        }
        wires.fast_sort_by_key(|wire: &Wire| wire.at);
        board.steps += 6 * wires.len() as u64;

        // At each end: its coordinate, and the side to which the route goes on from there.
        let turn = |other: Option<&Leg>, sign: i8, place: Place| match other {
            Some(other) => {
                let side = if other.heading.is_ascending() { sign } else { -sign };
                (other.range[0].midpoint(other.range[1]), side)
            }
            None => (tracks(place[axis])[usize::from(heading.is_ascending() == (sign < 0))], 0),
        };
        let before = index.checked_sub(1).map(|last| &legs[last]);
        let mut ends = [turn(before, -1, from), turn(legs.get(index + 1), 1, leg.end)];
        ends.rotate_left(usize::from(!heading.is_ascending()));
        let admit = |mut range: [i64; 2]| {
            if index == 0 {
                range = windows[0].admit(heading, range, false)?;
            }
            if index + 1 == count {
                range = windows[1].admit(heading.opposite(), range, false)?;
            }
            Some(range).filter(|range| range[1] - range[0] > 8)
        };

        // From the lowest gap up, counting the crossings that each has more than that one.
        let [mut low, last] = tracks(from[1 - axis]);
        let (mut crossings, mut best) = (0, None);
        for wire in wires.iter().map(Some).chain([None]) {
            let gap = [low, wire.map_or(last, |wire| wire.at - 1)];
            let is_own = gap[0] <= leg.range[1] && leg.range[0] <= gap[1];
            if let Some(range) = admit(gap).filter(|_| gap[0] < gap[1]) {
                let offer = (crossings, !is_own, range);
                best = Some(best.map_or(offer, |best: (i32, bool, [i64; 2])| best.min(offer)));
            }
            if let Some(wire) = wire {
                (crossings, low) = (crossings + passing(wire, ends), wire.at + 1);
            }
        }
        let Some((_, _, range)) = best else { return false };
        legs[index].range = range;
    }
    true
}

/// The crossings that a leg with these ends has more above a wire than below it. At each end of
/// their common stretch, the one that turns off crosses the other if it turns toward it.
fn passing(wire: &Wire, ends: [(i64, i8); 2]) -> i32 {
    let turns_first = [ends[0].0 > wire.span[0], ends[1].0 < wire.span[1]];
    let at_end = |end: usize| if turns_first[end] { -ends[end].1 } else { wire.turns[end] };
    i32::from(at_end(0) + at_end(1))
}
