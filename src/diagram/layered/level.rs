//! Edges within a rank. A first order draws their ends together. Those that are then neighbours get a
//! bridge, and the others a hairpin; a second order fits in the legs of those, and seldom moves a node.

use super::lattice::{ItemId, Lattice, Stuff};
use super::order::{Arrangement, Hints, KEY_STEP};
use super::rank::Ranking;
use super::routing::Routing;
use super::view::{DOWN, FACES, FLANKS, UP};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Diagram, Host};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge, Vertex};

/// Marks the edges whose ends share a rank, and returns whether there are any.
pub(super) fn find(diagram: &Diagram, ranks: &Ranking, routings: &mut [Routing]) -> bool {
    let mut has_any = false;
    for edge in diagram.graph.edges().filter(|&edge| !diagram.is_loop(edge)) {
        let [source, target] = diagram.ends_of(edge);
        if ranks.of[source] == ranks.of[target]
            && !diagram.is_frame(source)
            && !diagram.is_frame(target)
        {
            (routings[edge], has_any) = (Routing::Level, true);
        }
    }
    has_any
}

/// What earlier attempts showed of an edge within a rank.
#[derive(Clone, Copy, Default)]
pub(super) struct Setback {
    /// The ranks that its hairpin must pass.
    pub(super) depth: u32,
    has_lost_bridge: bool,
}

/// The routing of each edge, once an order is known. A bridge gets the flanks that it joins to
/// itself.
pub(super) fn route(
    diagram: &mut Diagram,
    (lattice, order): (&Lattice, &Arrangement),
    setbacks: &[Setback],
    ranks: &mut Ranking,
) -> Vec<Routing> {
    let mut level: Vec<Edge> = lattice.edges(Routing::Level).collect();
    level.lean_sort_by_key(|&edge| {
        (diagram.links[edge].is_hidden, !diagram.links[edge].is_straight)
    });
    let (mut routings, mut bridges) =
        (lattice.routings.clone(), vec![[None; 2]; diagram.nodes.len()]);
    for edge in level {
        let mut darts = edge.darts();
        darts.lean_sort_by_key(|&dart| order.keys[diagram.graph.tail[dart]]);
        let nodes = darts.map_each(|dart| diagram.graph.tail[dart]);
        let surveyor = BridgeSurveyor { diagram, lattice, bridges: &bridges };
        let gate = diagram.ends_of(edge).iter().position(|&v| diagram.is_gate(v));
        if !setbacks[edge].has_lost_bridge
            && is_clear(diagram, (lattice, order), nodes)
            && (0..2).all(|end| surveyor.has_room(darts[end], 1 - end))
        {
            routings[edge] = Routing::Bridge;
            for (dart, flank) in darts.into_iter().zip([1, 0]) {
                let seat: &mut Option<(Dart, usize)> =
                    &mut bridges[diagram.graph.tail[dart]][flank];
                *seat = Some((dart, seat.map_or(1, |first| first.1 + 1)));
            }
        } else if let Some(end) = gate {
            routings[edge] = Routing::Hops;
            move_gate(diagram, edge, end, ranks);
        } else {
            routings[edge] = Routing::Hairpin(setbacks[edge].depth);
        }
    }
    for dart in diagram.graph.darts() {
        let (node, sides) = (diagram.graph.tail[dart], &mut diagram.ends[dart].sides);
        let is_left = order.keys[node] < order.keys[diagram.graph.head(dart)];
        let taken = (0..2).filter(|&flank| bridges[node][flank].is_some());
        *sides = match routings[dart.edge()] {
            Routing::Bridge => Sides::only(FLANKS[usize::from(is_left)]),
            _ => taken.fold(*sides, |sides, flank| Sides(sides.0 & !Sides::only(FLANKS[flank]).0)),
        };
    }
    routings
}

/// A rule of order may move nodes after all. Notes the bridges whose piers it has parted or swapped,
/// and returns whether there are any.
pub(super) fn find_lost_bridges(
    diagram: &Diagram,
    (lattice, order): (&Lattice, &Arrangement),
    setbacks: &mut [Setback],
) -> bool {
    let is_lost = |&edge: &Edge| {
        let mut darts = edge.darts();
        darts.lean_sort_by_key(|&dart| diagram.ends[dart].sides.has(FLANKS[0]));
        let piers = darts.map_each(|dart| diagram.graph.tail[dart]);
        order.keys[piers[0]] > order.keys[piers[1]] || !is_clear(diagram, (lattice, order), piers)
    };
    let lost: Vec<Edge> = lattice.edges(Routing::Bridge).filter(is_lost).collect();
    lost.iter().for_each(|&edge| setbacks[edge].has_lost_bridge = true);
    !lost.is_empty()
}

/// Whether only wires, and walls that it may pass, lie between two nodes. Gates are cut off later.
fn is_clear(
    diagram: &Diagram,
    (lattice, order): (&Lattice, &Arrangement),
    nodes: [Vertex; 2],
) -> bool {
    let row = order.rows.of(lattice.items[nodes[0]].rows[UP] as usize);
    let [from, to] =
        nodes.map_each(|node| row.partition_point(|&item| order.keys[item] < order.keys[node]));
    row[from + 1..to].iter().all(|&item| match lattice.items[item].stuff {
        Stuff::Node => diagram.is_gate(Vertex(item.0)),
        Stuff::Wall(frame, _) => {
            diagram.is_open(frame) || nodes.iter().any(|&node| diagram.holds(frame, node))
        }
        _ => true,
    })
}

/// A gate can lie anywhere, so it moves a rank on, or back.
fn move_gate(diagram: &Diagram, edge: Edge, end: usize, ranks: &mut Ranking) {
    let gate = diagram.ends_of(edge)[end];
    if end == UP && ranks.of[gate][UP] == 0 {
        ranks.of.iter_mut().flatten().for_each(|rank| *rank += 1);
    }
    let rank = ranks.of[gate][UP] + 2 * end as u32 - 1;
    (ranks.of[gate], ranks.is_reversed[edge]) = ([rank; 2], false);
    for frame in diagram.frames_around(gate) {
        ranks.of[frame] = [ranks.of[frame][UP].min(rank), ranks.of[frame][DOWN].max(rank)];
    }
}

struct BridgeSurveyor<'a> {
    diagram: &'a Diagram,
    lattice: &'a Lattice,
    /// By node and flank: the last bridge that starts there, and how many do.
    bridges: &'a [[Option<(Dart, usize)>; 2]],
}

impl BridgeSurveyor<'_> {
    /// Whether a bridge can start on a flank, and leave the node's other ends and labels a place.
    fn has_room(&self, dart: Dart, flank: usize) -> bool {
        let (diagram, edge) = (self.diagram, dart.edge());
        let (node, end) = (diagram.graph.tail[dart], diagram.ends[dart]);
        let label = diagram.caption(Host::Node(node));
        // A box may grow for a row of labels, and its middle would move.
        let (has_label, may_grow) =
            (label.is_some(), label.is_some_and(|it| diagram.captions[it].labels.len() > 1));
        let has_captions =
            has_end_labels(diagram, edge) || diagram.caption(Host::Middle(edge)).is_some();
        let is_loose = end.sides.has(FLANKS[flank]) && end.offset.is_none();
        if !is_loose || may_grow || diagram.links[edge].is_shared || has_label && has_captions {
            return false;
        }
        if let Some((first, count)) = self.bridges[node][flank] {
            let is_gate = |dart: Dart| diagram.is_gate(diagram.graph.head(dart));
            return count == 1
                && (diagram.graph.head(first) == diagram.graph.head(dart)
                    || is_gate(first) && is_gate(dart) && !diagram.nodes[node].has_tips)
                && diagram.nodes[node].size[1] >= 2 * bridge_step(diagram) + 2
                && [first, dart].iter().all(|&it| diagram.ends[it].order.is_none())
                && !has_end_labels(diagram, edge)
                && !has_end_labels(diagram, first.edge());
        }
        let others = || diagram.star(node).iter().copied().filter(|&other| other != dart);
        let flanks = 1 + usize::from(self.bridges[node][1 - flank].is_some());
        let is_ring = |dart: &Dart| matches!(self.lattice.routings[dart.edge()], Routing::Ring(_));
        let rings = others().filter(is_ring).filter(|dart| dart.is_forward());
        let is_labelled = |ring: Dart| diagram.caption(Host::Middle(ring.edge())).is_some();
        let can_yield = |other: Dart| {
            let sides = diagram.ends[other].sides;
            !sides.has(FLANKS[flank]) || FACES.iter().all(|&face| sides.has(face))
        };
        // On a point the edges that go one way must not need the side that faces the other.
        let fits_a_point = || {
            let going = |way| self.lattice.fan(ItemId(node.0), way).len();
            others().all(|other| diagram.ends[other].terminal.is_none() && !is_ring(&other))
                && going(UP).max(going(DOWN)) + flanks <= 3
        };
        // With four edges a point, a diamond or an ellipse needs all its tips, and a gate can move.
        let is_at_gate = diagram.is_gate(diagram.graph.head(dart));
        let has_tips = diagram.nodes[node].has_tips || diagram.nodes[node].kind == Body::Point;
        let needs_tips = is_at_gate && has_tips && diagram.star(node).len() == 4;
        others().all(can_yield)
            && !needs_tips
            && (!rings.clone().any(is_labelled)
                || flanks + rings.count() + usize::from(has_label) <= 2)
            && (diagram.nodes[node].kind != Body::Point || fits_a_point())
    }
}

fn has_end_labels(diagram: &Diagram, edge: Edge) -> bool {
    edge.darts().iter().any(|&it| diagram.caption(Host::End(it)).is_some())
}

/// How far from the centre line each of two bridges lies.
pub(super) fn bridge_step(diagram: &Diagram) -> i64 {
    (diagram.parameters.gaps.edges + 1) / 2
}

/// Where the items of a lattice lay in the order of an earlier one.
pub(super) fn hints(
    diagram: &Diagram,
    lattice: &Lattice,
    earlier: (&Lattice, &Arrangement),
) -> Hints {
    let (before, order) = earlier;
    let mut hints = Hints {
        across: vec![None; lattice.items.len()],
        vias: vec![None; lattice.pins.len()],
        is_earlier_order: true,
    };
    let mut legs = vec![None; diagram.links.len()];
    before.legs.iter().for_each(|leg| legs[leg.dart.edge()] = Some(leg));
    for leg in lattice.legs.iter().filter(|leg| !lattice.routings[leg.dart.edge()].is_hairpin()) {
        for wire in lattice.wires(leg) {
            let mut old = legs[leg.dart.edge()].into_iter().flat_map(|leg| before.wires(leg));
            let same = old.find(|&old| before.items[old].frame == lattice.items[wire].frame);
            hints.across[wire] = same.map(|old| order.keys[old] as f64);
        }
    }
    // The legs of a hairpin start next to their nodes, on the sides that face each other.
    for leg in lattice.legs.iter().filter(|leg| lattice.routings[leg.dart.edge()].is_hairpin()) {
        let (node, other) = (diagram.graph.tail[leg.dart], diagram.graph.head(leg.dart));
        for item in
            lattice.steps[leg.steps.clone()].iter().map(|&hop| lattice.hops[hop].items[DOWN])
        {
            let around = diagram.frames_around(node);
            let unit = around.take_while(|&it| Some(it) != lattice.items[item].frame).last();
            // Those of a longer hairpin lie nearer, so that they nest.
            let distance = (order.keys[other] - order.keys[node]) as f64 / KEY_STEP as f64;
            let step = 0.5 * distance.signum() / (1.0 + distance.abs());
            hints.across[item].get_or_insert(order.keys[unit.unwrap_or(node)] as f64 + step);
        }
    }
    for node in diagram.graph.vertices().filter(|&node| !diagram.is_gate(node)) {
        hints.across[node] = Some(order.keys[node] as f64);
    }
    for (new, old) in lattice.pin_of.iter().zip(&before.pin_of) {
        new.zip(*old).into_iter().for_each(|(new, old)| hints.vias[new] = Some(order.vias[old]));
    }
    hints
}
