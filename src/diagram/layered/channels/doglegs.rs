//! A run must lie above one that ends where it starts. Where that goes round in a circle, one of them
//! takes a dogleg through a free column:
//!
//! ```text
//!      |     |
//!      '--.  |
//!      .--|--'
//!      |  '--.
//! ```

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::{Sidestep, Tracks};
use crate::base::sort::LeanSort;
use crate::diagram::layered::clearance::{Clearance, Extent, Matter};
use crate::diagram::layered::columns::Strip;
use crate::diagram::layered::lattice::{ItemId, Stuff};
use crate::diagram::layered::view::{DOWN, UP};
use crate::graph::Edge;

/// Parts the hops of some nets, in one column for each of their upper ends. That lies between the
/// same walls, so that no hop passes a wall more often, and for a loop on its own side of the other
/// leg. Returns whether there was room for all.
pub(super) fn add_doglegs(
    strip: &Strip,
    x: &[i64],
    channel: u32,
    nets: &[(u32, i64)],
    steps: &mut Vec<Sidestep>,
    tracks: &mut Tracks,
) -> bool {
    let (lattice, gaps) = (strip.lattice, &strip.diagram.parameters.gaps);
    let hops = lattice.channels.of(channel as usize).iter();
    let mut taken = BTreeSet::new();
    taken.extend(hops.flat_map(|&hop| strip.ends(&lattice.hops[hop], x)));
    let loops = lattice.channels.of(channel as usize).iter().map(|&hop| &lattice.hops[hop]);
    let loops = loops.filter(|hop| lattice.routings[hop.edge].is_hairpin());
    let mut legs: Vec<_> = loops.map(|hop| (hop.edge, strip.ends(hop, x))).collect();
    legs.lean_sort();
    let mut walls = Vec::new();
    for &item in
        strip.order.rows.of(channel as usize).iter().filter(|&&i| lattice.items[i].passes(channel))
    {
        taken.insert(x[item]);
        walls.extend(matches!(lattice.items[item].stuff, Stuff::Wall(..)).then_some(item));
    }
    let room = |wall: ItemId, flank: usize| {
        let beside = strip.outside(wall, flank, channel).1;
        Clearance::new(gaps).between(beside, Extent::of(Matter::Line, 0))
    };
    let mut nets = nets.to_vec();
    nets.lean_sort();
    let mut parted: Vec<Sidestep> =
        steps.extract_if(.., |step| nets.binary_search(&step.net).is_ok()).collect();
    parted.lean_sort_by_key(|step| step.ends[UP]);
    for fan in parted.chunk_by(|a, b| a.ends[UP] == b.ends[UP]) {
        let [top, bottom] = fan[0].ends;
        let after = walls.partition_point(|&wall| x[wall] < top);
        let [left, right] = [after.checked_sub(1).map(|at| walls[at]), walls.get(after).copied()];
        let low = left.map_or(i64::MIN / 2, |wall| x[wall] + room(wall, 1));
        let high = right.map_or(i64::MAX / 2, |wall| x[wall] - room(wall, 0));
        let [least, most] = beside_other_legs(fan, &legs, gaps.edges);
        let wanted = top.midpoint(bottom).min(high.min(most)).max(low.max(least));
        let found = free_columns(&taken, wanted, gaps.edges).into_iter();
        let found = found.filter(|at| (low..=high).contains(at) && (least..=most).contains(at));
        let Some(column) = found.min_by_key(|at| (at - wanted).abs()) else {
            let [left, right] = [left.map(|wall| (wall, 1)), right.map(|wall| (wall, 0))];
            tracks.cramped.extend(if most < i64::MAX { left.or(right) } else { right.or(left) });
            return false;
        };
        taken.insert(column);
        for &step in fan {
            steps.push(Sidestep { net: (step.net.0, top), ends: [top, column], ..step });
            steps.push(Sidestep { ends: [column, step.ends[DOWN]], is_second: true, ..step });
        }
    }
    true
}

/// The columns in which the hops from one upper end keep to their side of their loops' other `legs`.
fn beside_other_legs(fan: &[Sidestep], legs: &[(Edge, [i64; 2])], gap: i64) -> [i64; 2] {
    let (top, [mut least, mut most]) = (fan[0].ends[UP], [i64::MIN, i64::MAX]);
    for edge in fan.iter().filter_map(|step| step.hairpin) {
        let own = legs[legs.partition_point(|leg| leg.0 < edge)..].iter();
        for &(_, [upper, lower]) in own.take_while(|leg| leg.0 == edge) {
            match upper.cmp(&top) {
                Ordering::Less => least = least.max(upper.max(lower) + gap),
                Ordering::Greater => most = most.min(upper.min(lower) - gap),
                Ordering::Equal => {}
            }
        }
    }
    // Between two there may be no column, and no wall whose moving would make one.
    if least > i64::MIN && most < i64::MAX { [i64::MIN, i64::MAX] } else { [least, most] }
}

/// The nearest on each side that keep `gap` from all that are taken.
fn free_columns(taken: &BTreeSet<i64>, wanted: i64, gap: i64) -> [i64; 2] {
    let [mut left, mut right] = [wanted; 2];
    while let Some(at) = taken.range(left - gap + 1..left + gap).next() {
        left = at - gap;
    }
    while let Some(at) = taken.range(right - gap + 1..right + gap).next_back() {
        right = at + gap;
    }
    [left, right]
}
