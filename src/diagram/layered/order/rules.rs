//! What must lie left of what: lanes, the members of an ordered set, a node's neighbours as they are
//! listed, and the ends of an edge within a rank. Where they disagree, they give way from the last.

use super::Hints;
use crate::base::arrays::{MapEach, pairs};
use crate::base::digraph::{cycles, depth_first};
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::{ItemId, Lattice, Stuff};
use crate::diagram::layered::routing::Routing;
use crate::diagram::layered::view::{DOWN, UP};
use crate::diagram::model::{Diagram, Duty, Waiver};
use crate::graph::{Edge, Vertex};

/// So often one demand on each cycle gives way. After that all do that are still on one.
const PATIENT_ROUNDS: usize = 16;

pub(in crate::diagram::layered) struct OrderRules {
    /// Items directly in one frame that share a row. Each pair comes after those that lead up to it.
    pub(super) arcs: Vec<[ItemId; 2]>,
    /// By item: a number that ascends along the arcs.
    pub(super) turns: Vec<u32>,
    /// By item: those that it must not pass.
    barriers: Lists<ItemId>,
    /// The nodes that an edge within a rank joins, and the same by item.
    pub(super) ties: Vec<[ItemId; 2]>,
    partners: Lists<ItemId>,
}

/// Two items, and the demand that puts them so, if there is one to name.
type Claim = ([ItemId; 2], Option<Waiver>);

impl OrderRules {
    pub(in crate::diagram::layered) fn new(
        diagram: &Diagram,
        lattice: &Lattice,
        hints: Option<&Hints>,
        waived: &mut Vec<Waiver>,
    ) -> Self {
        let ends = |edge: Edge| diagram.ends_of(edge).map_each(|node| ItemId(node.0));
        let level = lattice.edges(Routing::Level).chain(lattice.edges(Routing::Bridge));
        let ties: Vec<_> = level.clone().map(ends).collect();
        let pointing = level.filter(|&edge| !diagram.links[edge].is_free);
        let sets = diagram.rank_sets.iter().filter(|set| set.1.is_ordered);
        let members = sets.flat_map(|(number, set)| {
            let claim = |pair: [Vertex; 2]| pair.map_each(|node| ItemId(node.0));
            pairs(&set.members).map(move |pair| (claim(pair), Some(Waiver::RankOrder(*number))))
        });
        let (neighbours, ways_there) = as_listed(diagram, lattice);
        let classes: [Vec<Claim>; 6] = [
            lanes(diagram),
            members.collect(),
            neighbours,
            hints.map_or(Vec::new(), |hints| legs_of_hairpins(diagram, lattice, hints)),
            ways_there,
            pointing.filter(|_| hints.is_none()).map(|edge| (ends(edge), None)).collect(),
        ];
        let (count, mut arcs) = (lattice.items.len(), Vec::new());
        for mut claims in classes.into_iter().filter(|claims| !claims.is_empty()) {
            claims.iter_mut().for_each(|claim| claim.0 = siblings(diagram, lattice, claim.0));
            claims.retain(|claim| claim.0[0] != claim.0[1]);
            admit(count, &mut arcs, claims, waived);
        }
        let turns = if arcs.is_empty() { Vec::new() } else { depth_first(count, &arcs) };
        arcs.lean_sort_by_key(|arc| (turns[arc[0] as usize], arc[1]));
        arcs.dedup();
        let arcs: Vec<[ItemId; 2]> = arcs.iter().map(|arc| arc.map_each(ItemId)).collect();
        let by_item = |pairs: &[[ItemId; 2]]| {
            Lists::new(count, pairs.iter().flat_map(|&[a, b]| [(a.0, b), (b.0, a)]))
        };
        Self { barriers: by_item(&arcs), partners: by_item(&ties), arcs, turns, ties }
    }

    #[inline]
    pub(super) fn barriers(&self, item: ItemId) -> &[ItemId] {
        self.barriers.of(item.index())
    }

    #[inline]
    pub(super) fn partners(&self, item: ItemId) -> &[ItemId] {
        self.partners.of(item.index())
    }

    pub(super) fn turn(&self, item: ItemId) -> u32 {
        if self.barriers(item).is_empty() { 0 } else { self.turns[item] }
    }
}

/// Moves values both ways alike, until none falls along an arc. The arcs are in order.
pub(super) fn level_out(values: &mut [f64], arcs: &[[usize; 2]]) {
    let mut lowered = values.to_vec();
    arcs.iter().for_each(|&[low, high]| values[high] = values[high].max(values[low]));
    arcs.iter().rev().for_each(|&[low, high]| lowered[low] = lowered[low].min(lowered[high]));
    values.iter_mut().zip(lowered).for_each(|(value, lowered)| *value = value.midpoint(lowered));
}

/// Adds the claims that close no cycle.
fn admit(count: usize, arcs: &mut Vec<[u32; 2]>, mut claims: Vec<Claim>, waived: &mut Vec<Waiver>) {
    let sure = arcs.len();
    for round in 0.. {
        arcs.truncate(sure);
        arcs.extend(claims.iter().map(|claim| claim.0.map_each(|item| item.0)));
        let cycle = cycles(count, arcs);
        let is_circling = |claim: &Claim| cycle[claim.0[0]] == cycle[claim.0[1]];
        let (mut is_broken, mut losers) = (vec![false; count], Vec::new());
        for claim in claims.iter().rev().filter(|claim| is_circling(claim)) {
            let was_broken = std::mem::replace(&mut is_broken[cycle[claim.0[0]] as usize], true);
            losers.extend(claim.1.filter(|_| !was_broken || round >= PATIENT_ROUNDS));
        }
        if !is_broken.contains(&true) {
            break;
        }
        losers.lean_sort();
        claims.retain(|claim| match claim.1 {
            Some(demand) => losers.binary_search(&demand).is_err(),
            None => !is_circling(claim),
        });
        waived.append(&mut losers);
    }
}

/// The items directly in one frame that are or hold these.
fn siblings(diagram: &Diagram, lattice: &Lattice, items: [ItemId; 2]) -> [ItemId; 2] {
    [0, 1].map_each(|own| {
        let other = lattice.items[items[1 - own]].frame;
        let is_common = |frame| other.is_some_and(|it| it == frame || diagram.holds(frame, it));
        let around = std::iter::successors(lattice.items[items[own]].frame, |&frame| {
            diagram.nodes[frame].parent
        });
        around.take_while(|&frame| !is_common(frame)).last().map_or(items[own], |it| ItemId(it.0))
    })
}

fn lanes(diagram: &Diagram) -> Vec<Claim> {
    let lanes = diagram.graph.vertices().filter(|&node| diagram.nodes[node].duty == Duty::Lane);
    let mut lanes: Vec<_> =
        lanes.map(|lane| (diagram.nodes[lane].parent, ItemId(lane.0))).collect();
    lanes.lean_sort();
    pairs(&lanes).filter(|[a, b]| a.0 == b.0).map(|[a, b]| ([a.1, b.1], None)).collect()
}

/// At the nodes that keep the order of their edges: their neighbours in each rank, and what those
/// edges hop to first.
fn as_listed(diagram: &Diagram, lattice: &Lattice) -> (Vec<Claim>, Vec<Claim>) {
    // A node and its end of an edge; the row of an item that the edge leads to; the edge; that item.
    let mut found = [Vec::new(), Vec::new()];
    let counts = |edge: Edge| !lattice.routings[edge].is_hairpin() && !diagram.links[edge].is_free;
    for leg in lattice.legs.iter().filter(|leg| counts(leg.dart.edge())) {
        let steps = &lattice.steps[leg.steps.clone()];
        for (end, dart) in [leg.dart, leg.dart.twin()].into_iter().enumerate() {
            let (node, far) = (diagram.graph.tail[dart], diagram.graph.head(dart));
            if diagram.nodes[node].keeps_order[usize::from(dart.is_forward())] {
                let hop = &lattice.hops[steps[end * (steps.len() - 1)]];
                let row = lattice.items[far].rows[UP];
                found[0].extend((!diagram.is_frame(far)).then_some((
                    node,
                    row,
                    dart.edge(),
                    ItemId(far.0),
                )));
                let first = hop.items[1 - end];
                let is_at_home = lattice.items[first].frame == lattice.items[far].frame;
                found[1].extend(is_at_home.then_some((node, hop.channel, dart.edge(), first)));
            }
        }
    }
    let [neighbours, ways_there] = [0, 1].map_each(|class| {
        // Of several edges to one item, the first counts.
        let mut found = std::mem::take(&mut found[class]);
        found.lean_sort_by_key(|&(node, row, edge, item)| (node, row, item, edge));
        found.dedup_by_key(|&mut (node, row, _, item)| (node, row, item));
        found.lean_sort();
        let next = pairs(&found).filter(|[a, b]| (a.0, a.1) == (b.0, b.1));
        next.map(|[a, b]| ([a.3, b.3], (class == 0).then_some(Waiver::NeighbourOrder(a.0))))
            .collect()
    });
    (neighbours, ways_there)
}

/// An edge between two nodes of a rank must not cross itself.
fn legs_of_hairpins(diagram: &Diagram, lattice: &Lattice, hints: &Hints) -> Vec<Claim> {
    let mut claims = Vec::new();
    for legs in lattice.legs.chunk_by(|a, b| a.dart.edge() == b.dart.edge()) {
        let [one, other] = legs else { continue };
        let [from, to] = [one, other].map_each(|leg| hints.across[diagram.graph.tail[leg.dart]]);
        let [left, right] = if from < to { [one, other] } else { [other, one] };
        for a in lattice.wires(left).filter(|_| from != to) {
            let meets = |&b: &ItemId| {
                let [a, b] = [a, b].map_each(|wire| lattice.items[wire].rows);
                a[UP] <= b[DOWN] && b[UP] <= a[DOWN]
            };
            claims.extend(lattice.wires(right).filter(meets).map(|b| ([a, b], None)));
        }
    }
    claims
}

/// The item that stands for a wall among its siblings.
pub(super) fn unit_of(lattice: &Lattice, item: ItemId) -> ItemId {
    if let Stuff::Wall(frame, _) = lattice.items[item].stuff { ItemId(frame.0) } else { item }
}
