//! Ports as the sides, offsets and orders that darts must keep.
//!
//! Edges are routed one at a time, so whatever an early one could take from a later one is handed
//! out here: the sides under a fixed order, and those of ports that need the same point.

use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Bounds, Diagram, EdgeEnd, Node};
use crate::graph::demands::{Port, PortId, Sides};
use crate::graph::{Graph, Vertex};
use crate::options::Nodes;

/// A port, once its choices are narrowed down.
#[derive(Clone, Copy)]
pub(crate) struct ResolvedPort {
    pub(crate) node: Vertex,
    pub(crate) sides: Sides,
    pub(crate) offset: Option<i64>,
    /// Under a fixed order: a number that ascends along its one side.
    pub(crate) rank: Option<i64>,
    pub(crate) is_used: bool,
    /// As [`EdgeEnd::idle`].
    idle: [u32; 2],
}

impl ResolvedPort {
    fn of(port: &Port) -> Self {
        let offset = port.offset.map(|offset| offset.round() as i64);
        Self {
            node: port.vertex,
            sides: port.sides,
            offset,
            rank: None,
            is_used: false,
            idle: [0; 2],
        }
    }
}

/// Fills in the diagram's ends.
pub(super) fn resolve(
    graph: &Graph,
    option: Nodes,
    terminals: &[Option<u32>],
    diagram: &mut Diagram,
) -> Vec<ResolvedPort> {
    let demands = &graph.demands;
    let mut resolved: Vec<ResolvedPort> = demands.ports.iter().map(ResolvedPort::of).collect();
    let ports_in_use = graph.rotations.darts().filter_map(|dart| demands.port(dart));
    ports_in_use.for_each(|port| resolved[port].is_used = true);
    let owned = resolved.iter().zip(0..).map(|(port, id)| (port.node.0, PortId(id)));
    let by_node = Lists::new(if resolved.is_empty() { 0 } else { diagram.nodes.len() }, owned);
    let mut left_over = vec![Sides::ANY; diagram.nodes.len()];
    for (vertex, ports) in diagram.graph.vertices().zip(by_node.iter()) {
        let mut border: Vec<ResolvedPort> = ports.iter().map(|&port| resolved[port]).collect();
        let (size, node) = (diagram.nodes[vertex].size, &mut diagram.nodes[vertex]);
        left_over[vertex] = narrow_down(graph, vertex, &mut border, node);
        // A pin holds a size that was given. One that was not still makes room for the ports.
        if graph.is_pinned(vertex) && option != Nodes::Points && graph.size(vertex.0).is_some() {
            node.size = size;
        }
        ports.iter().zip(border).for_each(|(&id, port)| resolved[id] = port);
    }
    let end = |dart| {
        let port = demands.port(dart).map(|port| resolved[port]);
        let sides = port.map(|port| port.sides).filter(|&sides| sides != Sides::ANY);
        EdgeEnd {
            sides: sides.unwrap_or(left_over[diagram.graph.tail[dart]]),
            terminal: terminals[dart],
            is_merged: terminals[dart].is_some() && port.is_none(),
            offset: port.and_then(|port| port.offset),
            order: port.and_then(|port| port.offset.or(port.rank)),
            idle: port.map_or([0; 2], |port| port.idle),
            turn: None,
        }
    };
    diagram.ends = diagram.graph.darts().map(end).collect();
    resolved
}

/// The same for the ports of one vertex, whose size is settled. Also returns the sides that they leave
/// to other ends.
pub(crate) fn resolve_border(
    graph: &Graph,
    vertex: Vertex,
    ports: &[PortId],
    is_used: &dyn Fn(usize) -> bool,
    size: [i64; 2],
) -> (Vec<ResolvedPort>, Sides) {
    let resolve = |(at, &port): (usize, &PortId)| ResolvedPort {
        is_used: is_used(at),
        ..ResolvedPort::of(&graph.demands.ports[port])
    };
    let mut border: Vec<_> = ports.iter().enumerate().map(resolve).collect();
    let mut node = Node::new(if size == [0; 2] { Body::Point } else { Body::Box }, size, 1);
    let left_over = narrow_down(graph, vertex, &mut border, &mut node);
    (border, left_over)
}

/// A box that has grown may offer its ports other sides. Those without an edge must follow the others.
pub(crate) fn resolve_for_sizes(graph: &Graph, resolved: &mut [ResolvedPort], boxes: &[Bounds]) {
    let owned = resolved.iter().zip(0..).map(|(port, id)| (port.node.0, PortId(id)));
    let by_node = Lists::new(boxes.len(), owned);
    for (vertex, ports) in graph.rotations.vertices().zip(by_node.iter()) {
        if ports.is_empty() {
            continue;
        }
        let [low, high] = boxes[vertex];
        let (size, is_used) =
            ([high[0] - low[0], high[1] - low[1]], |at: usize| resolved[ports[at]].is_used);
        let (border, _) = resolve_border(graph, vertex, ports, &is_used, size);
        ports.iter().zip(border).for_each(|(&id, port)| resolved[id] = port);
    }
}

fn narrow_down(
    graph: &Graph,
    vertex: Vertex,
    border: &mut [ResolvedPort],
    node: &mut Node,
) -> Sides {
    // A corner belongs to two sides, so it is taken only if the ports find no places otherwise.
    let given = border.to_vec();
    for to_spare in [1, 0] {
        border.copy_from_slice(&given);
        fit_offsets(border, node, to_spare);
        let have_places = match graph.has_port_order(vertex.0) {
            true => fix_order(border, node),
            false => part_clashes(border, node.kind),
        };
        if have_places {
            break;
        }
    }
    let is_taken =
        |port: &&ResolvedPort| node.kind == Body::Point && port.is_used && port.sides != Sides::ANY;
    Sides(border.iter().filter(is_taken).fold(Sides::ANY.0, |rest, port| rest & !port.sides.0))
}

fn sides_where(sides: Sides, keeps: impl Fn(Heading) -> bool) -> Sides {
    let kept = Heading::ALL.into_iter().filter(|&side| sides.has(side) && keeps(side));
    Sides(kept.map(|side| Sides::only(side).0).sum())
}

/// Keeps the sides that are long enough for each offset, with so much to spare if any is. If none is
/// long enough, the box grows.
fn fit_offsets(border: &mut [ResolvedPort], node: &mut Node, to_spare: i64) {
    for port in border {
        if node.kind == Body::Point {
            port.offset = None;
        }
        let Some(offset) = port.offset else { continue };
        let roomy = [to_spare, 0].map_each(|to_spare| {
            sides_where(port.sides, |side| offset + to_spare <= node.size[side.across()])
        });
        match roomy.into_iter().find(|sides| sides.0 != 0) {
            Some(sides) => port.sides = sides,
            None => (Heading::ALL.into_iter().filter(|&side| port.sides.has(side)))
                .for_each(|side| node.size[side.across()] = offset + node.port_gap),
        }
    }
}

/// Gives each port one side, and on a side with offsets each used port an offset. `false` if their
/// sides do not allow the order.
fn fix_order(border: &mut [ResolvedPort], node: &mut Node) -> bool {
    let count = border.len();
    let spread = walk_round(border, node.kind, |index| 4 * index / count);
    let Some(sides) = spread.or_else(|| walk_round(border, node.kind, |_| 0)) else { return false };
    for (index, (port, side)) in (0..).zip(border.iter_mut().zip(sides)) {
        port.sides = Sides::only(side);
        port.rank = Some(if side.index() < 2 { index } else { -index });
    }
    for side in Heading::ALL {
        count_idle(border.iter_mut().filter(|port| port.sides.has(side)).collect());
        let on_side = |port: &&mut ResolvedPort| {
            port.sides.has(side) && (port.is_used || port.offset.is_some())
        };
        let mut row: Vec<&mut ResolvedPort> = border.iter_mut().filter(on_side).collect();
        row.lean_sort_by_key(|port| port.rank);
        if row.iter().all(|port| port.offset.is_none()) {
            continue;
        }
        let (length, mut before) = (&mut node.size[side.across()], -1);
        for stretch in row.split_inclusive_mut(|port| port.offset.is_some()) {
            let fence = stretch[stretch.len() - 1].offset;
            let steps = stretch.len() as i64 + i64::from(fence.is_none());
            if fence.is_none() {
                *length = (*length).max(before + steps * node.port_gap);
            }
            let after = fence.unwrap_or(*length);
            for (step, port) in (1..).zip(stretch) {
                port.offset = Some(before + (after - before) * step / steps);
            }
            before = after;
        }
    }
    true
}

fn count_idle(mut side: Vec<&mut ResolvedPort>) {
    side.lean_sort_by_key(|port| port.rank);
    let (mut last, mut idle) = (None, 0);
    for port in side {
        if port.is_used {
            port.idle[0] = std::mem::take(&mut idle);
            last = Some(port);
        } else {
            idle += 1;
        }
    }
    last.into_iter().for_each(|port| port.idle[1] = idle);
}

/// A side for each port, clockwise, at or after the `wanted` one where the port allows it.
fn walk_round(
    border: &[ResolvedPort],
    kind: Body,
    wanted: impl Fn(usize) -> usize,
) -> Option<Vec<Heading>> {
    // The side, and the last place taken on it, negated where coordinates fall clockwise.
    let (mut side, mut taken, mut sides) = (0, None, Vec::with_capacity(border.len()));
    for (index, port) in border.iter().enumerate() {
        let place = |&heading: &Heading| {
            let is_rising = heading.index() < 2;
            let after = taken.filter(|_| heading.index() == side);
            let first = if is_rising { -1 } else { i64::MIN / 2 };
            let least = after.map_or(first, |at: i64| at + i64::from(port.is_used));
            let offset = if kind == Body::Point { Some(0) } else { port.offset };
            let at = offset.map_or(least, |offset| if is_rising { offset } else { -offset });
            let fits = at >= least && (is_rising || at <= 0);
            (port.sides.has(heading) && fits).then_some((heading.index(), Some(at)))
        };
        let (later, sooner) = (&Heading::ALL[side.max(wanted(index))..], &Heading::ALL[side..]);
        // On a point all unused ports lie in one place.
        if kind != Body::Point || port.is_used {
            (side, taken) = later.iter().chain(sooner).find_map(place)?;
        }
        sides.push(Heading::ALL[side]);
    }
    Some(sides)
}

/// Used ports with the same offset, or on a point, each get a side of their own. `false` if some cannot.
fn part_clashes(border: &mut [ResolvedPort], kind: Body) -> bool {
    let is_fixed = |port: &&mut ResolvedPort| match kind {
        Body::Point => port.sides != Sides::ANY,
        _ => port.offset.is_some(),
    };
    let mut fixed: Vec<&mut ResolvedPort> =
        border.iter_mut().filter(|port| port.is_used).filter(is_fixed).collect();
    fixed.lean_sort_by_key(|port| port.offset);
    let mut are_parted = true;
    for clashing in fixed.chunk_by_mut(|a, b| a.offset == b.offset) {
        if clashing.len() > 4 || clashing.len() == 1 && kind != Body::Point {
            continue;
        }
        let (count, is_corner) = (clashing.len(), clashing[0].offset == Some(0));
        let side = |choice: usize, index: usize| Heading::ALL[choice >> (2 * index) & 3];
        let is_matching = |&choice: &usize| {
            let taken = (0..count).fold(0, |all, index| all | Sides::only(side(choice, index)).0);
            taken.count_ones() as usize == count
                && !(is_corner && Sides(taken).contains(Sides::TOP | Sides::LEFT))
                && (0..count).all(|index| clashing[index].sides.has(side(choice, index)))
        };
        if let Some(choice) = (0..1 << (2 * count)).find(is_matching) {
            (0..count).for_each(|index| clashing[index].sides = Sides::only(side(choice, index)));
        } else {
            are_parted = false;
        }
    }
    are_parted
}
