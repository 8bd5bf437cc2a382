//! About what an edge will cost, from where its ends lie and nothing else.

use hashbrown::HashMap;

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::measure::BEND;
use crate::diagram::model::{Bounds, Diagram};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge};

/// The bends, on average, of an edge whose ends are in line but not neighbours.
const BLOCKED_BENDS: f32 = 0.8;

pub(super) struct Estimator {
    /// By edge and by the signs of the way from source to target: its cost but for its length.
    tables: Vec<[f32; 9]>,
    /// By edge: what it costs more if it could be straight, but something may be in its way.
    blocked: Vec<f32>,
    /// By axis: the length from a site to the next, in pitches.
    step: [f32; 2],
    /// By dart: where it leaves its node, from -1 to 1 on each axis.
    pub(super) exits: Vec<[f32; 2]>,
}

impl Estimator {
    pub(super) fn new(diagram: &Diagram) -> Self {
        let (mut known, parameters) = (HashMap::new(), &diagram.parameters);
        let (mut tables, mut blocked) = (Vec::new(), Vec::new());
        for edge in diagram.graph.edges() {
            let darts = [edge.forward(), edge.forward().twin()];
            let sides = darts.map_each(|dart| diagram.ends[dart].sides);
            let bends: [u8; 9] = *known
                .entry(sides.map_each(|sides| sides.0))
                .or_insert_with(|| fewest_bends(sides));
            let bend = (BEND * diagram.bend_price(edge).min(40) as f64) as f32;
            tables.push(std::array::from_fn(|index| bend * f32::from(bends[index])));
            blocked.push(bend * BLOCKED_BENDS);
        }
        let step =
            parameters.period.map_each(|period| (period / parameters.measure().pitch) as f32);
        Self {
            tables,
            blocked,
            step,
            exits: diagram.graph.darts().map(|dart| exit(diagram, dart)).collect(),
        }
    }

    /// In pitches, for a source and a target that cover these sites.
    #[inline]
    pub(super) fn cost(&self, edge: Edge, [source, target]: [Bounds; 2]) -> f32 {
        let way = [0, 1].map_each(|axis| {
            (target[0][axis] - source[1][axis]).max(0) - (source[0][axis] - target[1][axis]).max(0)
        });
        let [x, y] = way.map_each(|way| way.abs() as f32);
        let is_blocked = way[1] == 0 && x > 1.0 || way[0] == 0 && y > 1.0;
        let blocked = if is_blocked { self.blocked[edge] } else { 0.0 };
        let index = (way[0].signum() + 1 + 3 * (way[1].signum() + 1)) as usize;
        self.tables[edge][index] + blocked + x * self.step[0] + y * self.step[1]
    }
}

fn signs(index: usize) -> [i64; 2] {
    [index as i64 % 3 - 1, index as i64 / 3 - 1]
}

/// How far a way goes in a heading.
fn along(way: [i64; 2], heading: Heading) -> i64 {
    way[1 - heading.across()] * if heading.is_ascending() { 1 } else { -1 }
}

fn fewest_bends([from, to]: [Sides; 2]) -> [u8; 9] {
    let bends = |way: [i64; 2], first: Heading, last: Heading| {
        let (is_ahead, is_in_line) = (along(way, first) > 0, way[first.across()] == 0);
        match first.turns_to(last) {
            0 if is_ahead => 2 * u8::from(!is_in_line),
            0 => 4,
            2 => 2 + 2 * u8::from(is_in_line),
            _ if is_ahead && along(way, last) > 0 => 1,
            _ => 3,
        }
    };
    let sides = |sides: Sides| Heading::ALL.into_iter().filter(move |&side| sides.has(side));
    std::array::from_fn(|index| {
        let pairs =
            sides(from).flat_map(|first| sides(to).map(move |side| (first, side.opposite())));
        pairs.map(|(first, last)| bends(signs(index), first, last)).min().unwrap_or(0)
    })
}

fn exit(diagram: &Diagram, dart: Dart) -> [f32; 2] {
    let (end, node) = (diagram.ends[dart], diagram.graph.tail[dart]);
    // No three in a line, or an edge could hide its crossings by passing through nodes.
    let scatter =
        |salt: u32| (node.0.wrapping_add(1).wrapping_mul(salt) >> 24) as f32 / 1024.0 - 0.125;
    let mut exit = [scatter(0x9e37_79b9), scatter(0x85eb_ca6b)];
    let Some(side) = Heading::ALL.into_iter().find(|&side| end.sides.has(side)) else {
        return exit;
    };
    if end.sides == Sides::only(side) {
        exit[1 - side.across()] += if side.is_ascending() { 0.7 } else { -0.7 };
    }
    if let Some(offset) = end.offset {
        exit[side.across()] +=
            1.4 * offset as f32 / (diagram.nodes[node].size[side.across()] + 1) as f32 - 0.7;
    } else if let Some(order) = end.order {
        let beside = diagram
            .star(node)
            .iter()
            .take(16)
            .map(|&other| diagram.ends[other])
            .filter(|its| its.sides == end.sides);
        let lead: i64 = beside.filter_map(|its| its.order).map(|its| (order - its).signum()).sum();
        exit[side.across()] += lead as f32 / (lead.abs() + 2) as f32 * 0.7;
    }
    exit
}
