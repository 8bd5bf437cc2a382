//! Where a dart may leave its node, given the darts that are there.

use super::board::{Board, PITCH};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::{Body, around};
use crate::graph::Dart;
use crate::graph::demands::LEAST_FAN;

/// What it costs to share a side, and to make a box grow.
const SHARING: u32 = PITCH as u32 / 16;
const GROWING: u32 = PITCH as u32 / 3;

pub(super) struct Window {
    /// By side, as are the next three: the coordinates that its order allows.
    ranges: [Option<[i64; 2]>; 4],
    /// Whether its terminal is there already, which leaves one coordinate.
    is_joined: [bool; 4],
    tolls: [u32; 4],
    /// The line on which its offset lies, and what each line away from it costs.
    lines: [(i64, u32); 4],
    /// It must lie clockwise between these two.
    arc: Option<[(usize, i64); 2]>,
}

impl Window {
    pub(super) fn new(board: &mut Board, dart: Dart) -> Self {
        let (diagram, layout) = (board.diagram, &board.layout);
        let (vertex, end) = (diagram.graph.tail[dart], diagram.ends[dart]);
        let node = &diagram.nodes[vertex];
        let ranges =
            Heading::ALL.map_each(|side| end.sides.has(side).then_some([i64::MIN, i64::MAX]));
        let mut window =
            Self { ranges, is_joined: [false; 4], tolls: [0; 4], lines: [(0, 0); 4], arc: None };
        if node.kind == Body::Frame {
            return window;
        }
        let (mut counts, mut joins) = ([0; 4], [None; 4]);
        // The darts whose turns come next before and after this one's.
        let mut neighbours: [Option<(u32, (usize, i64))>; 2] = [None; 2];
        for &other in diagram.star(vertex).iter().filter(|&&other| other != dart) {
            let (Some((place, side)), its) = (layout.exit(other), diagram.ends[other]) else {
                continue;
            };
            let at = place[side.across()];
            counts[side.index()] += 1;
            if end.terminal.is_some() && its.terminal == end.terminal {
                joins[side.index()] = Some(at);
            }
            // On a side with offsets, the ports that slide come last.
            let is_before = match (end.order, its.order) {
                (Some(mine), Some(its)) => Some(its < mine),
                _ => (end.offset.is_some() != its.offset.is_some()).then_some(its.offset.is_some()),
            };
            if let (Some(range), Some(is_before)) = (&mut window.ranges[side.index()], is_before) {
                *range = if is_before {
                    [range[0].max(at + 1), range[1]]
                } else {
                    [range[0], range[1].min(at - 1)]
                };
            }
            if let (Some(mine), Some(its)) = (end.turn, its.turn) {
                for (neighbour, gap) in
                    neighbours.iter_mut().zip([mine.wrapping_sub(its), its.wrapping_sub(mine)])
                {
                    *neighbour =
                        neighbour.filter(|known| known.0 < gap).or(Some((gap, around(side, at))));
                }
            }
        }
        window.arc = neighbours[0]
            .zip(neighbours[1])
            .map(|(a, b)| [a.1, b.1])
            .filter(|arc| arc[0] != arc[1]);
        // On a point, the darts whose turns lie between need a side each.
        let degree = diagram.star(vertex).len() as u32;
        let leaves_room = |side: Heading| {
            neighbours.iter().zip([1, 3]).all(|(neighbour, way)| {
                neighbour.is_none_or(|(gap, (its, _))| {
                    let gap = if gap < degree { gap } else { gap.wrapping_add(degree) };
                    u32::from(Heading::ALL[its].turns_to(side)) * way % 4 >= gap
                })
            })
        };
        // With a side for each of its edges, a fan would not be merged at all.
        let fan =
            diagram.star(vertex).iter().filter(|&&d| diagram.ends[d].terminal == end.terminal);
        let has_its_sides =
            end.is_merged && joins.iter().flatten().count() >= (fan.count() / LEAST_FAN).max(1);
        let [low, high] = board.lines(vertex);
        for side in Heading::ALL {
            let (index, axis) = (side.index(), side.across());
            if let Some(at) = joins[index] {
                (window.ranges[index], window.is_joined[index]) = (Some([at; 2]), true);
            } else if has_its_sides
                || node.kind == Body::Point
                    && (counts[index] > 0 || joins != [None; 4] || !leaves_room(side))
            {
                window.ranges[index] = None;
            } else if end.sides.0.count_ones() > 1 && counts[index] > 0 {
                let is_full = (counts[index] + 2) * node.port_gap > node.size[axis];
                window.tolls[index] = if is_full { GROWING } else { SHARING };
            }
            if let Some(offset) = end.offset {
                let line =
                    low[axis] + offset * (high[axis] - low[axis] + 1) / (node.size[axis] + 1);
                window.lines[index] = (line, 2 * board.step[axis]);
            }
        }
        board.steps += 20 + 3 * diagram.star(vertex).len() as u64;
        window
    }

    pub(super) fn is_open(&self, side: Heading) -> bool {
        self.ranges[side.index()].is_some()
    }

    pub(super) fn is_joined(&self, side: Heading) -> bool {
        self.is_joined[side.index()]
    }

    pub(super) fn toll(&self, side: Heading, line: i64) -> u32 {
        let (wanted, price) = self.lines[side.index()];
        self.tolls[side.index()] + price * wanted.abs_diff(line) as u32
    }

    /// What is left of a range of coordinates, which is a wire's own or lies between two wires.
    pub(super) fn admit(
        &self,
        side: Heading,
        range: [i64; 2],
        is_on_wire: bool,
    ) -> Option<[i64; 2]> {
        let allowed = self.ranges[side.index()].filter(|_| is_on_wire == self.is_joined(side))?;
        let in_turn = self.arc.filter(|_| !is_on_wire).is_none_or(|[from, to]| {
            let at = around(side, range[0]);
            if from < to { from < at && at < to } else { from < at || at < to }
        });
        intersection(allowed, range).filter(|_| in_turn)
    }
}

#[inline]
pub(super) fn intersection(a: [i64; 2], b: [i64; 2]) -> Option<[i64; 2]> {
    Some([a[0].max(b[0]), a[1].min(b[1])]).filter(|both| both[0] <= both[1])
}
