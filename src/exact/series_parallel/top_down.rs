//! The top-down pass: a spirality for each node, and with it every angle and bend.
//!
//! A node is handed its spirality together with a slope of its cost there. The slope says within
//! which range each child must stay for the whole to be optimal. Inside those ranges the choice is
//! for the eye: as little turning as possible, spread evenly.

use std::hint::select_unpredictable;

use super::bottom_up::Tables;
use super::slopes::{Parallel, SlopeTable, is_finite};
use super::spq_tree::{Component, FULL_TURN, Joint, Pole, SpqNode};
use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::drawing::Turns;
use crate::graph::{RotationSystem, Vertex};

/// The spare quarter turns of a vertex: two bits for the corner before each rank.
#[derive(Clone, Copy)]
pub(crate) struct Corners(u8);

impl Corners {
    const NONE: Self = Self(0);

    fn with(self, rank: u8, spare: u8) -> Self {
        Self(self.0 | spare << (2 * rank))
    }

    pub(crate) fn from_spares(spares: impl Iterator<Item = u8>) -> Self {
        spares.zip(0..).fold(Self::NONE, |corners, (spare, rank)| corners.with(rank, spare))
    }

    /// The angle before the dart of this rank, in quarter turns.
    pub(crate) fn angle(self, rank: u8) -> u8 {
        1 + (self.0 >> (2 * rank) & 3)
    }
}

pub(crate) struct Assignment {
    /// A node's table is dead once its parent is done, and its entry then holds its spirality,
    /// its slope and the turn at its joint. The last entry takes what is handed to an edge, which
    /// saves a branch that is a coin toss.
    tables: Tables,
    pub(crate) corners: Vec<Corners>,
    pub(crate) turns: Vec<Turns>,
    pub(crate) steps: Vec<i8>,
}

impl Assignment {
    /// `vertices` counts the anchors too.
    pub(crate) fn new(rotations: &RotationSystem, vertices: usize, mut tables: Tables) -> Self {
        // These stay where no cycle cares: a leaf, a straight path, a T.
        const BY_DEGREE: [u8; 5] = [0, 0b11, 0b0101, 0b01, 0];
        let mut corners = Vec::with_capacity(vertices);
        corners.extend(rotations.degree.iter().map(|&degree| Corners(BY_DEGREE[degree as usize])));
        corners.resize(vertices, Corners::NONE);
        let edges = rotations.edge_count();
        tables.entries.push(SlopeTable::EDGE);
        Self { tables, corners, turns: vec![Turns::default(); edges], steps: vec![0; edges] }
    }

    /// Every component that has no parent node must have been [handed](Self::hand) its spirality.
    pub(crate) fn descend(&mut self, nodes: &[SpqNode], progress: &mut Progress) -> Result<()> {
        let mut end = nodes.len();
        for batch in nodes.rchunks(cache::BATCH) {
            progress.tick(batch.len())?;
            self.tables.fetch_children(batch);
            for node in batch.iter().rev() {
                self.visit(node, end);
                end -= 1;
            }
        }
        Ok(())
    }

    /// `number` counts the nodes from 1.
    #[inline]
    fn visit(&mut self, node: &SpqNode, number: usize) {
        let SlopeTable([spirality, slope, ..]) = self.tables.entries[number];
        match *node {
            SpqNode::Series { children, vertex, joint } => {
                self.tables.entries[number].0[2] =
                    self.series(children, vertex, joint, spirality, slope);
            }
            SpqNode::Parallel { children, vertices, poles } => {
                self.parallel(children, vertices, poles, spirality, slope);
            }
            SpqNode::Cycle { child, vertex, joint } => self.cycle(child, vertex, joint),
            SpqNode::Pendant { child } => {
                self.hand(child, calmest(self.tables.of(child).interval()), 0);
            }
        }
    }

    #[inline]
    pub(crate) fn hand(&mut self, component: Component, spirality: i32, slope: i32) {
        let (spirality, slope) = (component.sign() * spirality, component.sign() * slope);
        let (number, last) = (component.node_number(), self.tables.entries.len() - 1);
        self.tables.entries[select_unpredictable(number == 0, last, number)] =
            SlopeTable([spirality, slope, 0, 0]);
        if slope != 0 && number == 0 {
            let edge = component.dart().edge();
            self.turns[edge] = Turns::from_net(self.turns[edge].net() + spirality / 2);
            self.steps[edge] = slope as i8;
        }
    }

    /// The spirality that a component was handed.
    pub(crate) fn spirality(&self, component: Component) -> i32 {
        component.sign()
            * match component.node() {
                Some(node) => self.tables.entries[node + 1].0[0],
                None => 2 * self.turns[component.dart().edge()].net(),
            }
    }

    /// The turn at the joint of a series node, in the direction in which the node was made.
    pub(crate) fn turn(&self, series: Component) -> i32 {
        series.node().map_or(0, |node| self.tables.entries[node + 1].0[2])
    }

    /// Returns the turn at the joint.
    fn series(
        &mut self,
        children: [Component; 2],
        at: Vertex,
        joint: Joint,
        total: i32,
        slope: i32,
    ) -> i32 {
        let [first, second] = [self.tables.of(children[0]), self.tables.of(children[1])];
        let [a, turn, b] = if slope == 0 {
            share_corners([first.interval(), joint.turns(), second.interval()], total)
        } else {
            let turn = joint.turns()[usize::from(slope > 0)];
            let a = share_bends([first, second], total - turn, slope);
            [a, turn, total - turn - a]
        };
        self.turn_at(at, joint, turn);
        self.hand(children[0], a, slope);
        self.hand(children[1], b, slope);
        turn
    }

    fn cycle(&mut self, child: Component, at: Vertex, joint: Joint) {
        let table = self.tables.of(child);
        let (_, slope) = table.then_turn(joint).cost(FULL_TURN);
        let [least, most] = joint.turns();
        let turn = if slope < 0 { least } else { most.min(FULL_TURN - table.range(slope)[0]) };
        self.turn_at(at, joint, turn);
        self.hand(child, FULL_TURN - turn, slope);
    }

    fn turn_at(&mut self, vertex: Vertex, joint: Joint, turn: i32) {
        if joint.spare > 0 {
            let on_left = ((turn - i32::from(joint.least)) / 2) as u8;
            let [arrival, departure] = joint.ranks;
            self.corners[vertex] =
                Corners::NONE.with(departure, on_left).with(arrival, joint.spare - on_left);
        }
    }

    fn parallel(
        &mut self,
        children: [Component; 2],
        vertices: [Vertex; 2],
        poles: [Pole; 2],
        spirality: i32,
        slope: i32,
    ) {
        let tables = [self.tables.of(children[0]), self.tables.of(children[1])];
        let node = Parallel::new(tables, poles);
        let slopes = node.split(slope);
        let mut left = spirality + node.offsets[0];
        let mut right = spirality + node.offsets[1];
        if node.flexible > 0 {
            let ranges = [tables[0].range(slopes[0]), tables[1].range(slopes[1])];
            let [mut lefts, mut rights] = straight_on(node.flexible, [left, right], ranges, slopes);
            (left, right) = (left - 2 * lefts, right + 2 * rights);
            for (end, pole) in poles.into_iter().enumerate().filter(|(_, p)| p.is_flexible()) {
                // Clockwise, the left child comes first at the start and second at the end.
                let after_first = if lefts > 0 {
                    lefts -= 1;
                    [0, 2][end]
                } else if rights > 0 {
                    rights -= 1;
                    [2, 0][end]
                } else {
                    1
                };
                self.corners[vertices[end]] =
                    Corners::NONE.with((pole.first_rank() + after_first) % 3, 1);
            }
        }
        self.hand(children[0], left, slopes[0]);
        self.hand(children[1], right, slopes[1]);
    }
}

/// The value of an interval that is nearest to straight. Values go in steps of 2.
pub(crate) fn calmest([least, most]: [i32; 2]) -> i32 {
    (least & 1).max(least).min(most)
}

/// Values within three intervals that add up to `total`. Each turns in proportion to its room.
fn share_corners(intervals: [[i32; 2]; 3], total: i32) -> [i32; 3] {
    let calm = intervals.map(calmest);
    let rest = total - calm[0] - calm[1] - calm[2];
    if rest == 0 {
        return calm;
    }
    let room = |i: usize| (intervals[i][usize::from(rest > 0)] - calm[i]).unsigned_abs() as u64;
    let (corners, all) = (u64::from(rest.unsigned_abs() / 2), (room(0) + room(1) + room(2)).max(1));
    let within = |room: u64| 2 * rest.signum() * ((corners * room + all / 2) / all) as i32;
    let (first, first_two) = (within(room(0)), within(room(0) + room(1)));
    [calm[0] + first, calm[1] + first_two - first, calm[2] + rest - first_two]
}

/// The spirality of the first of two components in series that must bend to reach `total`.
fn share_bends(tables: [SlopeTable; 2], total: i32, slope: i32) -> i32 {
    let (sign, outward) = (slope.signum(), usize::from(slope > 0));
    let [first, second] = [tables[0].range(slope), tables[1].range(slope)];
    let rest = sign * (total - first[1 - outward] - second[1 - outward]);
    let share = match (is_finite(first[outward]), is_finite(second[outward])) {
        (false, false) => {
            // The width of the interval stands in for the number of edges.
            let [a, b] = tables.map_each(|t| i64::from(t.interval()[1] - t.interval()[0]) + 4);
            2 * ((i64::from(rest / 2) * a + (a + b) / 2) / (a + b)) as i32
        }
        (false, true) => rest,
        (true, false) => 0,
        (true, true) => rest.min(first[1] - first[0]),
    };
    first[1 - outward] + sign * share
}

/// At how many flexible poles the left and the right child run straight on from the third edge.
fn straight_on(poles: i32, at_tees: [i32; 2], ranges: [[i32; 2]; 2], slopes: [i32; 2]) -> [i32; 2] {
    // Only the options that attain the maximum in the parallel rule are optimal.
    let gain = slopes[0].max(-slopes[1]).max(0);
    let mut best = (i32::MAX, [0, 0]);
    let mut offer = |lefts: i32, rights: i32| {
        let (left, right) = (at_tees[0] - 2 * lefts, at_tees[1] + 2 * rights);
        let is_optimal = (lefts * slopes[0] - rights * slopes[1] == poles * gain)
            & (ranges[0][0] <= left)
            & (left <= ranges[0][1])
            & (ranges[1][0] <= right)
            & (right <= ranges[1][1]);
        let turning = if is_optimal { left.abs() + right.abs() } else { i32::MAX };
        best = if turning < best.0 { (turning, [lefts, rights]) } else { best };
    };
    [[0, 0], [1, 0], [0, 1]].into_iter().for_each(|[lefts, rights]| offer(lefts, rights));
    if poles == 2 {
        [[2, 0], [0, 2], [1, 1]].into_iter().for_each(|[lefts, rights]| offer(lefts, rights));
    }
    debug_assert!(best.0 < i32::MAX, "the slopes promise an optimal choice");
    best.1
}
