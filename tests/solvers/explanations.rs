//! The cycles of `explain` are true reasons, each checked from the embedding alone.

use std::collections::BTreeSet;

use orthobend::{Cycle, Explanation, NodeKind, Options, Shape};
use proptest::prelude::*;

use super::judge::seeded;
use crate::support::{Family, Plane};

pub fn check(plane: &Plane, explanation: &Explanation, shape: &Shape) {
    assert_eq!(explanation.bends, shape.bends());
    assert_eq!(explanation.cycles.iter().map(|cycle| cycle.bends).sum::<u64>(), shape.bends());
    let mut used = BTreeSet::new();
    for cycle in &explanation.cycles {
        assert!(cycle.edges.iter().all(|&edge| used.insert(edge)), "{cycle:?} shares an edge");
        let distinct: BTreeSet<_> = cycle.vertices.iter().collect();
        assert_eq!([distinct.len(), cycle.vertices.len()], [cycle.edges.len(); 2], "{cycle:?}");
        assert!(cycle.bends > 0, "{cycle:?}");
        assert_eq!(forced_bends(plane, cycle), cycle.bends as i64, "{cycle:?}");
        let turns = cycle.edges.iter().map(|&edge| shape.turns()[edge as usize]);
        let drawn: u32 = turns.map(|turns| turns.left + turns.right).sum();
        assert_eq!(u64::from(drawn), cycle.bends, "{cycle:?}");
    }
}

/// A clockwise cycle turns right four times more than left. A vertex with l edges on its outside
/// and r on its inside turns right by l - 1 to 1 - r; bends must make up the rest.
fn forced_bends(plane: &Plane, cycle: &Cycle) -> i64 {
    let darts = clockwise_darts(plane, cycle);
    let (mut least, mut most) = (0, 0);
    for (&arriving, &leaving) in darts.iter().zip(darts.iter().cycle().skip(1)) {
        assert_eq!(plane.head(arriving), plane.ends[leaving as usize], "{cycle:?} is broken");
        let star = plane.star(plane.head(arriving));
        let after_leaving = star.iter().cycle().skip_while(|&&dart| dart != leaving).skip(1);
        let inside = after_leaving.take_while(|&&dart| dart != arriving ^ 1).count() as i64;
        least += (star.len() as i64 - 2 - inside) - 1;
        most += 1 - inside;
    }
    if cycle.reflex { least - 4 } else { 4 - most }
}

/// For each edge the dart that has the outside on its left; it must leave the stated vertex.
fn clockwise_darts(plane: &Plane, cycle: &Cycle) -> Vec<u32> {
    let (clockwise, mut pending) = (plane.clockwise(), plane.outer.clone());
    let mut is_outside = vec![false; plane.ends.len()];
    while let Some(dart) = pending.pop() {
        if !std::mem::replace(&mut is_outside[dart as usize], true) {
            pending.push(clockwise[dart as usize ^ 1]);
            pending.extend((!cycle.edges.contains(&(dart / 2))).then_some(dart ^ 1));
        }
    }
    let darts =
        cycle.edges.iter().map(|&edge| 2 * edge + u32::from(!is_outside[2 * edge as usize]));
    let darts: Vec<_> = darts.collect();
    let tails: Vec<_> = darts.iter().map(|&dart| plane.ends[dart as usize]).collect();
    assert_eq!(tails, cycle.vertices, "{cycle:?} is not clockwise");
    darts
}

#[test]
fn a_triangle_is_short_of_one_convex_corner() {
    let triangle = Plane::new([[0, 5], [1, 2], [3, 4]], vec![0]);
    let cycles = orthobend::explain(&triangle.graph(), &Options::new()).unwrap().cycles;
    let reasons: Vec<_> = cycles.iter().map(|c| (c.edges.len(), c.bends, c.reflex)).collect();
    assert_eq!(reasons, [(3, 1, false)]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_tree_is_in_preorder_and_its_budgets_add_up(
        family in prop::sample::select(&[Family::Sp, Family::Spiral, Family::Open, Family::Cut]),
        size in 4..200u32,
        seed: u64,
    ) {
        let graph = family.generate(size, seed).graph();
        let Explanation { bends, tree, .. } = orthobend::explain(&graph, &Options::new()).unwrap();
        prop_assert_eq!(tree.iter().map(|node| node.budget).sum::<u64>(), bends);
        let mut path = Vec::new();
        for (index, node) in (0..).zip(&tree) {
            while path.last() != node.parent.as_ref() {
                prop_assert!(path.pop().is_some(), "node {} is out of order", index);
            }
            path.push(index);
            prop_assert!(node.kind != NodeKind::Root || node.parent.is_none());
            prop_assert!(node.interval[0] <= node.interval[1]);
        }
    }
}
