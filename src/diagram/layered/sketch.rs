//! The ranks and orders that a sketch has. Edges that still have their routes keep their places too,
//! so a drawing that is fed back stays as it is.

use super::lattice::{Lattice, Stuff, Tier};
use super::order::Hints;
use super::view::{DOWN, UP};
use crate::base::arrays::{MapEach, pairs};
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::Vertex;

/// By node. A rank ends where the middle of a node lies past the box of its first.
pub(super) fn ranks(diagram: &Diagram) -> Vec<Option<u32>> {
    let placed =
        diagram.graph.vertices().filter_map(|node| Some((diagram.nodes[node].sketched?[1], node)));
    let mut placed: Vec<(f64, Vertex)> = placed.collect();
    placed.lean_sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut ranks, mut count, mut end) = (vec![None; diagram.nodes.len()], 0, f64::MIN);
    for (y, node) in placed {
        if y > end {
            (count, end) = (count + 1, y + diagram.nodes[node].size[1] as f64 / 2.0);
        }
        ranks[node] = Some(count - 1);
    }
    ranks
}

/// `routes` has, by edge, what is left of an earlier drawing.
pub(super) fn hints(diagram: &Diagram, lattice: &Lattice, routes: &[Vec<[f64; 2]>]) -> Hints {
    let mut hints = Hints {
        across: vec![None; lattice.items.len()],
        vias: vec![None; lattice.pins.len()],
        is_earlier_order: false,
    };
    let mut lines = vec![None; lattice.names.len()];
    for (node, item) in diagram.nodes.iter().zip(lattice.item_ids()) {
        if let Some([x, y]) = node.sketched {
            (hints.across[item], lines[lattice.items[item].rows[UP] as usize]) = (Some(x), Some(y));
        }
    }
    let lines = between_the_ranks(&lines);
    for leg in &lattice.legs {
        let (edge, route) = (leg.dart.edge(), &routes[leg.dart.edge()]);
        let is_near = |(node, place): (Vertex, Option<&[f64; 2]>)| {
            let node = &diagram.nodes[node];
            let reach = |axis: usize| (node.size[axis] + diagram.parameters.gaps.nodes) as f64;
            let ends = node.sketched.zip(place);
            ends.is_some_and(|(middle, place)| {
                (0..2).all(|axis| (middle[axis] - place[axis]).abs() <= reach(axis))
            })
        };
        if lattice.routings[edge].is_hairpin()
            || !diagram.ends_of(edge).into_iter().zip([route.first(), route.last()]).all(is_near)
        {
            continue;
        }
        let across = |row: u32| {
            let y = lines[row as usize]?;
            let passing = pairs(route)
                .filter(|[a, b]| a[1].min(b[1]) <= y && y <= a[1].max(b[1]) && a[1] != b[1]);
            passing.map(|[a, b]| a[0].midpoint(b[0])).next()
        };
        for hop in lattice.steps[leg.steps.clone()].iter().map(|&hop| &lattice.hops[hop]) {
            for end in [UP, DOWN] {
                let (id, item) = (hop.items[end], lattice.items[hop.items[end]]);
                if item.stuff == Stuff::Wire && end == DOWN {
                    let rows = hop.channel + 1..=item.rows[DOWN];
                    let row =
                        rows.clone().find(|&row| lattice.names[row as usize].1 == Tier::Nodes);
                    hints.across[id] = hints.across[id].or(across(row.unwrap_or(*rows.start())));
                } else if let (Some(pin), Some((x, middle))) =
                    (hop.pins[end], across(item.rows[UP]).zip(hints.across[id]))
                {
                    hints.vias[pin] = Some((x > middle).into());
                }
            }
        }
    }
    hints
}

/// Rows without a sketched node lie evenly between those that have one.
fn between_the_ranks(lines: &[Option<f64>]) -> Vec<Option<f64>> {
    let known: Vec<(usize, f64)> =
        (0..lines.len()).filter_map(|row| Some((row, lines[row]?))).collect();
    let mut all = lines.to_vec();
    for [(first, top), (last, bottom)] in pairs(&known) {
        for (row, line) in (first + 1..).zip(&mut all[first + 1..last]) {
            let [done, whole] = [row - first, last - first].map_each(|rows| rows as f64);
            *line = Some(top + (bottom - top) * done / whole);
        }
    }
    all
}
