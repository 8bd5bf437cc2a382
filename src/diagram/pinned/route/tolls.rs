//! What each step between two neighbouring points of the lines costs beyond its length.

use std::ops::Range;

use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::diagram::model::{Bounds, Place, grown};
use crate::diagram::pinned::floorplan::{Fixture, Floorplan, ShapeId};
use crate::diagram::pinned::prices::{FAULT, TOUCH, UNIT};
use crate::diagram::pinned::rectangles::sides_of;
use crate::graph::Edge;

/// The marks of a point. The lowest four are by heading: a step from here passes a frame wrongly.
const WRONG_WAY: u16 = 1;
/// By axis: the step to the next point runs along the edge's own net.
pub(super) const ON_TRUNK: u16 = 1 << 4;
/// It lies in or on an end of the edge.
pub(super) const IN_END: u16 = 1 << 6;
/// It lies in a foreign lane.
pub(super) const IN_LANE: u16 = 1 << 7;
/// A way may start there.
pub(super) const IS_START: u16 = 1 << 8;

/// The points at which the lines of a window cross, row by row.
#[derive(Default)]
pub(super) struct TollGrid {
    pub(super) lines: [Vec<i64>; 2],
    /// By point and axis: for the step to the next point.
    pub(super) tolls: Vec<[i64; 2]>,
    pub(super) marks: Vec<u16>,
}

impl TollGrid {
    pub(super) fn strides(&self) -> [usize; 2] {
        [1, self.lines[0].len()]
    }

    pub(super) fn place(&self, point: usize) -> Place {
        let columns = self.lines[0].len();
        [self.lines[0][point % columns], self.lines[1][point / columns]]
    }

    /// The lines from `low` to `high`.
    pub(super) fn within(&self, axis: Axis, low: i64, high: i64) -> Range<usize> {
        let lines = &self.lines[axis];
        lines.partition_point(|&line| line < low)..lines.partition_point(|&line| line <= high)
    }

    /// The steps along an axis that touch what lies from `low` to `high`.
    fn steps(&self, axis: Axis, low: i64, high: i64) -> Range<usize> {
        let lines = self.within(axis, low, high);
        lines.start.saturating_sub(1)..lines.end.min(self.lines[axis].len() - 1)
    }

    fn points(&self, axis: Axis, steps: Range<usize>, lines: Range<usize>) -> [Range<usize>; 2] {
        if axis == 0 { [steps, lines] } else { [lines, steps] }
    }

    fn charge(&mut self, axis: Axis, steps: Range<usize>, lines: Range<usize>, toll: i64) {
        let ([columns, rows], width) = (self.points(axis, steps, lines), self.lines[0].len());
        for row in rows.filter(|_| !columns.is_empty()) {
            self.tolls[row * width..][columns.clone()].iter_mut().for_each(|it| it[axis] += toll);
        }
    }

    fn mark(&mut self, [columns, rows]: [Range<usize>; 2], mark: u16) {
        let width = self.lines[0].len();
        for row in rows.filter(|_| !columns.is_empty()) {
            self.marks[row * width..][columns.clone()].iter_mut().for_each(|it| *it |= mark);
        }
    }

    fn mark_all(&mut self, [low, high]: Bounds, mark: u16) {
        self.mark([0, 1].map_each(|axis| self.within(axis, low[axis], high[axis])), mark);
    }

    /// Charges the steps along an axis that touch a rectangle.
    fn block(&mut self, axis: Axis, [low, high]: Bounds, toll: i64) {
        let lines = self.within(1 - axis, low[1 - axis], high[1 - axis]);
        if !lines.is_empty() {
            self.charge(axis, self.steps(axis, low[axis], high[axis]), lines, toll);
        }
    }

    /// Charges the steps along an axis that pass a rectangle nearer than `room`, by their length.
    fn repel(&mut self, axis: Axis, [low, high]: Bounds, room: i64, tight: i64) {
        let (across, strides) = (1 - axis, self.strides());
        let [from, to] = [low[axis] - room / 2, high[axis] + room / 2];
        let steps = self.steps(axis, from + 1, to - 1);
        for line in self.within(across, low[across] - room + 1, high[across] + room - 1) {
            let at = self.lines[across][line];
            let gap = (low[across] - at).max(at - high[across]);
            if gap <= 0 {
                continue;
            }
            // Spreading mends much of this afterwards, so only a long squeeze is worth a bend.
            let rate = UNIT * (room - gap) / (4 * room) + 3 * UNIT * (tight - gap).max(0) / tight;
            for step in steps.clone() {
                let length = self.lines[axis][step + 1].min(to) - self.lines[axis][step].max(from);
                self.tolls[line * strides[across] + step * strides[axis]][axis] +=
                    rate * length.min(8 * room);
            }
        }
    }

    /// The one step on each line that passes through a segment across `axis`.
    fn crossing(&self, axis: Axis, [low, high]: Bounds) -> (Range<usize>, Range<usize>) {
        let steps = self.steps(axis, low[axis], low[axis]);
        let is_there = self.lines[axis][0] < low[axis] && !steps.is_empty();
        let lines = self.within(1 - axis, low[1 - axis] + 1, high[1 - axis] - 1);
        (steps.start..steps.start + usize::from(is_there), lines)
    }
}

impl Floorplan {
    /// Fills in a grid that has its lines.
    pub(super) fn levy(&self, edge: Edge, obstacles: &[(Bounds, Fixture)], grid: &mut TollGrid) {
        let count = grid.lines[0].len() * grid.lines[1].len();
        grid.tolls.clear();
        grid.tolls.resize(count, [0; 2]);
        grid.marks.clear();
        grid.marks.resize(count, 0);
        for &(bounds, fixture) in obstacles {
            let (room, tight) = (self.berth(edge, fixture), self.tariff.tight);
            match fixture {
                Fixture::Segment(other) => self.levy_segment(edge, other, bounds, grid),
                Fixture::Frame(frame) => self.levy_frame(edge, frame, bounds, grid),
                Fixture::Box(shape) if self.ends(edge).contains(&shape) => {
                    grid.mark_all(bounds, IN_END);
                    (0..2).for_each(|axis| grid.repel(axis, bounds, room, room / 2 + 1));
                }
                _ => (0..2).for_each(|axis| {
                    grid.block(axis, bounds, self.trespass(edge, bounds));
                    grid.repel(axis, bounds, room, tight.min(room));
                }),
            }
        }
    }

    fn levy_segment(&self, edge: Edge, other: Edge, bounds: Bounds, grid: &mut TollGrid) {
        let ([low, high], axis) = (bounds, usize::from(bounds[0][0] == bounds[1][0]));
        let line = grid.within(1 - axis, low[1 - axis], low[1 - axis]);
        grid.repel(axis, bounds, self.least_gap(other) * 2, self.least_gap(other));
        if self.share_a_net(edge, other) {
            let steps = grid.steps(axis, low[axis] + 1, high[axis] - 1);
            let ends = grid.within(axis, low[axis], high[axis]);
            let steps = steps.start.max(ends.start)..steps.end.min(ends.end.saturating_sub(1));
            return grid.mark(grid.points(axis, steps, line), ON_TRUNK << axis);
        }
        // Edges meet at a point that they end at.
        let is_open = |tip: Place| {
            let is_shared = |end: &ShapeId| self.ends(other).contains(end);
            self.ends(edge).iter().any(|end| self.bounds(*end) == [tip; 2] && is_shared(end))
        };
        let mut steps = grid.steps(axis, low[axis], high[axis]);
        steps.start += usize::from(is_open(low) && grid.lines[axis][0] < low[axis]);
        steps.end -= usize::from(is_open(high) && grid.lines[axis].last() > Some(&high[axis]));
        grid.charge(axis, steps, line, TOUCH);
        let (step, lines) = grid.crossing(1 - axis, bounds);
        grid.charge(1 - axis, step, lines, self.tariff.crossing);
    }

    fn levy_frame(&self, edge: Edge, frame: ShapeId, bounds: Bounds, grid: &mut TollGrid) {
        let [leaves, enters] = edge.darts().map_each(|dart| self.starts_in(dart, frame));
        let is_passed = !leaves && !enters && self.is_lane(frame);
        if is_passed {
            grid.mark_all(bounds, IN_LANE);
        }
        for (side, border) in Heading::ALL.into_iter().zip(sides_of(bounds)) {
            let (along, room) = (side.across(), self.berth(edge, Fixture::Frame(frame)));
            grid.block(along, border, FAULT);
            grid.repel(along, border, room, self.tariff.tight.min(room));
            if self.ends(edge).contains(&frame) {
                grid.mark_all(border, IN_END);
                continue;
            }
            let (step, lines) = grid.crossing(1 - along, border);
            let ways = [(side, leaves && !enters), (side.opposite(), enters && !leaves)];
            for (heading, _) in ways.into_iter().filter(|way| !way.1 && !is_passed) {
                let back = usize::from(!heading.is_ascending());
                let points =
                    grid.points(1 - along, step.start + back..step.end + back, lines.clone());
                grid.mark(points, WRONG_WAY << heading.index());
            }
        }
    }

    /// What lies in a window, as an edge has to keep out of it.
    pub(super) fn obstacles(&self, edge: Edge, window: Bounds) -> Vec<(Bounds, Fixture)> {
        let mut obstacles = Vec::new();
        self.near(grown(window, self.gaps.edge_to_node), &mut |bounds, fixture| {
            obstacles.push(match fixture {
                Fixture::Box(shape) => (self.keep_out(edge, shape, bounds), fixture),
                _ => (bounds, fixture),
            });
        });
        let tangled = self.ends(edge).into_iter();
        let tangled = tangled.filter(|&end| self.is_frame(end) && self.frames[end].is_tangled);
        obstacles.extend(tangled.map(|frame| (self.bounds(frame), Fixture::Frame(frame))));
        obstacles
    }
}
