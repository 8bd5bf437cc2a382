//! Ports as the sides, offsets and orders that darts must keep.
//!
//! Edges are routed one at a time, so whatever an early one could take from a later one is handed
//! out here: the sides under a fixed order, and those of ports that need the same point.

use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Block, Diagram, End, Kind};
use crate::graph::demands::{PortId, Sides};
use crate::graph::{Graph, Vertex};

/// A port, once its choices are narrowed down.
#[derive(Clone, Copy)]
pub(crate) struct Pin {
    pub(crate) block: Vertex,
    pub(crate) sides: Sides,
    pub(crate) offset: Option<i64>,
    /// Under a fixed order: a number that ascends along its one side.
    pub(crate) rank: Option<i64>,
    pub(crate) is_used: bool,
}

/// Fills in the diagram's ends.
pub(super) fn resolve(graph: &Graph, terminals: &[Option<u32>], diagram: &mut Diagram) -> Vec<Pin> {
    let demands = &graph.demands;
    let pin = |port: &crate::graph::demands::Port| Pin {
        block: port.vertex,
        sides: port.sides,
        offset: port.offset.map(|offset| offset.round() as i64),
        rank: None,
        is_used: false,
    };
    let mut pins: Vec<Pin> = demands.ports.iter().map(pin).collect();
    let ports_in_use = graph.rotations.darts().filter_map(|dart| demands.port(dart));
    ports_in_use.for_each(|port| pins[port].is_used = true);
    let owned = pins.iter().zip(0..).map(|(pin, port)| (pin.block.0, PortId(port)));
    let by_block = Lists::new(if pins.is_empty() { 0 } else { diagram.blocks.len() }, owned);
    let mut left_over = vec![Sides::ANY; diagram.blocks.len()];
    for (vertex, ports) in diagram.graph.vertices().zip(by_block.iter()) {
        let mut border: Vec<Pin> = ports.iter().map(|&port| pins[port]).collect();
        let block = &mut diagram.blocks[vertex];
        fit_offsets(&mut border, block);
        if demands.has_port_order(vertex) {
            fix_order(&mut border, block);
        } else {
            part_rivals(&mut border, block.kind);
        }
        if block.kind == Kind::Point {
            let taken = border.iter().filter(|pin| pin.is_used && pin.sides != Sides::ANY);
            left_over[vertex] = Sides(taken.fold(Sides::ANY.0, |rest, pin| rest & !pin.sides.0));
        }
        ports.iter().zip(border).for_each(|(&port, pin)| pins[port] = pin);
    }
    let end = |dart| {
        let pin = demands.port(dart).map(|port| pins[port]);
        let sides = pin.map(|pin| pin.sides).filter(|&sides| sides != Sides::ANY);
        End {
            sides: sides.unwrap_or(left_over[diagram.graph.tail[dart]]),
            terminal: terminals[dart],
            is_merged: terminals[dart].is_some() && pin.is_none(),
            offset: pin.and_then(|pin| pin.offset),
            order: pin.and_then(|pin| pin.offset.or(pin.rank)),
            turn: None,
        }
    };
    diagram.ends = diagram.graph.darts().map(end).collect();
    pins
}

fn sides_where(sides: Sides, keeps: impl Fn(Heading) -> bool) -> Sides {
    let kept = Heading::ALL.into_iter().filter(|&side| sides.has(side) && keeps(side));
    Sides(kept.map(|side| Sides::only(side).0).sum())
}

/// Keeps the sides that are long enough for each offset. If none is, the box grows.
fn fit_offsets(border: &mut [Pin], block: &mut Block) {
    for pin in border {
        if block.kind == Kind::Point {
            pin.offset = None;
        }
        let Some(offset) = pin.offset else { continue };
        // A corner belongs to two sides, and is the last choice.
        let roomy = [1, 0].map(|to_spare| {
            sides_where(pin.sides, |side| offset + to_spare <= block.size[side.across()])
        });
        match roomy.into_iter().find(|sides| sides.0 != 0) {
            Some(sides) => pin.sides = sides,
            None => (Heading::ALL.into_iter().filter(|&side| pin.sides.has(side)))
                .for_each(|side| block.size[side.across()] = offset + block.port_gap),
        }
    }
}

/// Gives each port one side, and on a side with offsets each used port an offset.
fn fix_order(border: &mut [Pin], block: &mut Block) {
    let count = border.len();
    let spread = walk_round(border, block.kind, |index| 4 * index / count);
    let sides = spread.or_else(|| walk_round(border, block.kind, |_| 0));
    for (index, (pin, side)) in (0..).zip(border.iter_mut().zip(sides.unwrap_or_default())) {
        pin.sides = Sides::only(side);
        pin.rank = Some(if side.index() < 2 { index } else { -index });
    }
    for side in Heading::ALL {
        let on_side = |pin: &&mut Pin| pin.sides.has(side) && (pin.is_used || pin.offset.is_some());
        let mut row: Vec<&mut Pin> = border.iter_mut().filter(on_side).collect();
        row.lean_sort_by_key(|pin| pin.rank);
        if row.iter().all(|pin| pin.offset.is_none()) {
            continue;
        }
        let (length, mut before) = (&mut block.size[side.across()], -1);
        for stretch in row.split_inclusive_mut(|pin| pin.offset.is_some()) {
            let fence = stretch[stretch.len() - 1].offset;
            let steps = stretch.len() as i64 + i64::from(fence.is_none());
            if fence.is_none() {
                *length = (*length).max(before + steps * block.port_gap);
            }
            let after = fence.unwrap_or(*length);
            for (step, pin) in (1..).zip(stretch) {
                pin.offset = Some(before + (after - before) * step / steps);
            }
            before = after;
        }
    }
}

/// A side for each port, clockwise, at or after the `wanted` one where the port allows it.
fn walk_round(border: &[Pin], kind: Kind, wanted: impl Fn(usize) -> usize) -> Option<Vec<Heading>> {
    // The side, and the last place taken on it, negated where coordinates fall clockwise.
    let (mut side, mut taken, mut sides) = (0, None, Vec::with_capacity(border.len()));
    for (index, pin) in border.iter().enumerate() {
        let place = |&heading: &Heading| {
            let is_rising = heading.index() < 2;
            let after = taken.filter(|_| heading.index() == side);
            let first = if is_rising { -1 } else { i64::MIN / 2 };
            let least = after.map_or(first, |at: i64| at + i64::from(pin.is_used));
            let offset = if kind == Kind::Point && pin.is_used { Some(0) } else { pin.offset };
            let at = offset.map_or(least, |offset| if is_rising { offset } else { -offset });
            let fits = at >= least && (is_rising || at <= 0);
            (pin.sides.has(heading) && fits).then_some((heading.index(), Some(at)))
        };
        let (later, sooner) = (&Heading::ALL[side.max(wanted(index))..], &Heading::ALL[side..]);
        match later.iter().chain(sooner).find_map(place) {
            Some(found) => (side, taken) = found,
            // On a point all unused ports lie in one place.
            None if kind == Kind::Point && !pin.is_used => {}
            None => return None,
        }
        sides.push(Heading::ALL[side]);
    }
    Some(sides)
}

/// Used ports with the same offset, or on a point, each get a side of their own.
fn part_rivals(border: &mut [Pin], kind: Kind) {
    let is_pinned = |pin: &&mut Pin| match kind {
        Kind::Point => pin.sides != Sides::ANY,
        _ => pin.offset.is_some(),
    };
    let mut pinned: Vec<&mut Pin> =
        border.iter_mut().filter(|pin| pin.is_used).filter(is_pinned).collect();
    pinned.lean_sort_by_key(|pin| pin.offset);
    for rivals in pinned.chunk_by_mut(|a, b| a.offset == b.offset) {
        if rivals.len() > 4 || rivals.len() == 1 && kind != Kind::Point {
            continue;
        }
        let (count, is_corner) = (rivals.len(), rivals[0].offset == Some(0));
        let side = |choice: usize, index: usize| Heading::ALL[choice >> (2 * index) & 3];
        let is_matching = |&choice: &usize| {
            let taken = (0..count).fold(0, |all, index| all | Sides::only(side(choice, index)).0);
            taken.count_ones() as usize == count
                && !(is_corner && Sides(taken).contains(Sides::TOP | Sides::LEFT))
                && (0..count).all(|index| rivals[index].sides.has(side(choice, index)))
        };
        if let Some(choice) = (0..1 << (2 * count)).find(is_matching) {
            (0..count).for_each(|index| rivals[index].sides = Sides::only(side(choice, index)));
        }
    }
}
