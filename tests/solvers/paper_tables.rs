//! The two summary tables of Didimo, Kaufmann, Liotta and Ortali, "Computing Bend-Minimum
//! Orthogonal Drawings of Plane Series-Parallel Graphs in Linear Time", case by case as printed.
//! The solver has one rule in their place, and must agree with them at every node.
//!
//! The names are the paper's: an interval is `[m, M]`, `l` and `r` are the left and right child,
//! and `b` is a budget. All numbers are halves, and so exact.

#![allow(non_snake_case)]

use orthobend::{NodeKind, Options, TreeNode};
use proptest::prelude::*;

use super::judge::seeded;
use crate::support::{Family, Plane};

#[derive(Clone, Copy)]
struct Corrections {
    /// The two cases of a right child without an exposed edge are swapped.
    swap_right_cases: bool,
    /// A node's flexibility breakpoints are less its own budget.
    reduce_breakpoints: bool,
}

const BOTH: Corrections = Corrections { swap_right_cases: true, reduce_breakpoints: true };

#[derive(Clone, Copy, Default)]
struct Component {
    poles: [u32; 2],
    /// Its edges at each pole.
    indegree: [usize; 2],
    budget: f64,
    interval: [f64; 2],
    has_exposed_edge: bool,
    /// b⁻ and b⁺. They mean something for a node of type I2O22, and for a series of those.
    breakpoints: [f64; 2],
}

/// δ, and 0 for intervals that meet.
fn distance([m1, M1]: [f64; 2], [m2, M2]: [f64; 2]) -> f64 {
    (m1 - M2).max(m2 - M1).max(0.0)
}

struct Tables<'a> {
    plane: &'a Plane,
    corrections: Corrections,
}

impl Tables<'_> {
    /// Works bottom-up on the solver's tree, of which it reads only kinds, parents and poles.
    fn evaluate(&self, tree: &[TreeNode]) -> Vec<Component> {
        let mut children = vec![Vec::new(); tree.len()];
        let mut components = vec![Component::default(); tree.len()];
        for (index, node) in tree.iter().enumerate().rev() {
            children[index].reverse();
            components[index] = self.component(node, &children[index]);
            if let Some(parent) = node.parent {
                children[parent as usize].push(components[index]);
            }
        }
        components
    }

    fn component(&self, node: &TreeNode, children: &[Component]) -> Component {
        let edges_at = |end: usize| {
            let at_pole = children.iter().filter(|child| child.poles[end] == node.poles[end]);
            at_pole.map(|child| child.indegree[end]).sum()
        };
        let sum = |part: fn(&Component) -> [f64; 2]| {
            [0, 1].map(|end| children.iter().map(|child| part(child)[end]).sum())
        };
        let base =
            Component { poles: node.poles, indegree: [0, 1].map(edges_at), ..Component::default() };
        match (node.kind, children) {
            (NodeKind::Chain, []) => {
                let length = self.chain_length(node);
                let interval = [-length + 1.0, length - 1.0];
                Component { indegree: [1, 1], interval, has_exposed_edge: true, ..base }
            }
            (NodeKind::Series, [_, _, ..]) => Component {
                interval: sum(|child| child.interval),
                has_exposed_edge: children.iter().any(|child| child.has_exposed_edge),
                breakpoints: sum(|child| child.breakpoints),
                ..base
            },
            (NodeKind::Parallel, [l, c, r]) => three_children(base, l, c, r),
            (NodeKind::Parallel, [l, r]) => self.two_children(base, l, r),
            (NodeKind::Root, [eta, _]) => {
                let coinciding = eta.indegree.iter().filter(|&&degree| degree == 1).count() as f64;
                let budget = distance(eta.interval, [4.0 - coinciding, 4.0 + coinciding]);
                Component { budget, ..base }
            }
            (kind, _) => panic!("a {kind:?} node has {} children", children.len()),
        }
    }

    /// Parallel chains share their poles, so the solver's interval says which one is meant; the
    /// graph must then have such a path.
    fn chain_length(&self, node: &TreeNode) -> f64 {
        let length = node.interval[1] as usize + 1;
        let onward = |dart: u32| match *self.plane.star(self.plane.head(dart)) {
            [a, b] => Some(if a == dart ^ 1 { b } else { a }),
            _ => None,
        };
        let starts = self.plane.star(node.poles[0]).iter();
        let mut last_darts =
            starts.filter_map(|&dart| (1..length).try_fold(dart, |d, _| onward(d)));
        assert!(last_darts.any(|dart| self.plane.head(dart) == node.poles[1]), "{node:?}");
        length as f64
    }

    /// The first table: Δ, and `[m, M]`.
    fn representability(&self, node: &Component, l: &Component, r: &Component) -> [[f64; 2]; 2] {
        let ([ml, Ml], [mr, Mr]) = (l.interval, r.interval);
        let outdegree = |end: usize| self.plane.star(node.poles[end]).len() - node.indegree[end];
        let gamma = (outdegree(0) + outdegree(1)) as f64 - 2.0;
        // φ(d), or φ(d) + φ(d').
        let phi = r.indegree.iter().filter(|&&degree| degree == 2).count() as f64;
        let (delta, m, M) = match node.indegree {
            [2, 2] => (
                [2.0, 4.0 - gamma],
                (ml - 2.0).max(mr) + gamma / 2.0,
                Ml.min(Mr + 2.0) - gamma / 2.0,
            ),
            [2, 3] | [3, 2] => (
                [2.5, 3.5 - gamma],
                (ml - 1.5).max(mr + 1.0) + (gamma - phi) / 2.0,
                (Ml - 0.5).min(Mr + 2.0) - (gamma + phi) / 2.0,
            ),
            [3, 3] => (
                [3.0, 3.0],
                (ml - 1.0).max(mr + 2.0) - phi / 2.0,
                (Ml - 1.0).min(Mr + 2.0) - phi / 2.0,
            ),
            degrees => panic!("a P-node has the indegrees {degrees:?}"),
        };
        [delta, [m, M]]
    }

    fn two_children(&self, node: Component, l: &Component, r: &Component) -> Component {
        let ([ml, Ml], [mr, Mr]) = (l.interval, r.interval);
        let [delta, [m, M]] = self.representability(&node, l, r);
        let b = distance([ml - Mr, Ml - mr], delta);
        let short_below = |child: &Component| [m - child.breakpoints[0].min(b), M + b];
        let short_above = |child: &Component| [m - b, M + child.breakpoints[1].min(b)];
        let interval = match (l.has_exposed_edge, r.has_exposed_edge) {
            _ if b == 0.0 => [m, M],
            (true, true) => [m - b, M + b],
            (false, _) if Ml - mr < 3.0 => short_above(l),
            (false, _) => short_below(l),
            (_, false) if (ml - Mr > 3.0) != self.corrections.swap_right_cases => short_below(r),
            (_, false) => short_above(r),
        };
        let spent = if self.corrections.reduce_breakpoints { b } else { 0.0 };
        let breakpoints = [(ml - 2.0 - mr).abs() - spent, (Mr + 2.0 - Ml).abs() - spent];
        Component { budget: b, interval, breakpoints, ..node }
    }
}

fn three_children(node: Component, l: &Component, c: &Component, r: &Component) -> Component {
    let mut shifted = [l.interval.map(|x| x - 2.0), c.interval, r.interval.map(|x| x + 2.0)];
    let mz = shifted.iter().map(|interval| interval[0]).fold(f64::MIN, f64::max);
    let Mx = shifted.iter().map(|interval| interval[1]).fold(f64::MAX, f64::min);
    if mz <= Mx {
        return Component { interval: [mz, Mx], ..node };
    }
    // Brings x to the front and z to the back.
    shifted.sort_by(|a, b| a[1].total_cmp(&b[1]));
    shifted[1..].sort_by(|a, b| a[0].total_cmp(&b[0]));
    let [my, My] = shifted[1];
    Component { budget: mz - Mx, interval: [Mx.max(my), mz.min(My)], ..node }
}

/// Whether the tables give the solver's bend count, and the last node at which they differ from it.
fn compare(plane: &Plane, corrections: Corrections) -> (bool, Option<String>) {
    let explanation = orthobend::explain(&plane.graph(), &Options::new()).unwrap();
    assert_eq!(explanation.tree[0].kind, NodeKind::Root);
    let components = Tables { plane, corrections }.evaluate(&explanation.tree);
    let bends: f64 = components.iter().map(|component| component.budget).sum();
    let difference = explanation.tree.iter().zip(components).rev().find_map(|(node, printed)| {
        let Component { budget, interval, .. } = printed;
        // The paper gives the root no interval.
        let same_interval = node.kind == NodeKind::Root || interval == node.interval;
        (budget != node.budget as f64 || !same_interval)
            .then(|| format!("the tables give {budget} and {interval:?} for {node:?}"))
    });
    (bends == explanation.bends as f64, difference)
}

const BICONNECTED: [Family; 5] =
    [Family::Sp, Family::Deep, Family::Beads, Family::Spiral, Family::Multi];

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn the_corrected_tables_agree_at_every_node(
        family in prop::sample::select(&BICONNECTED),
        size in 2..300u32,
        seed: u64,
    ) {
        prop_assert_eq!(compare(&family.generate(size, seed), BOTH), (true, None));
    }
}

#[test]
fn without_either_correction_the_tables_miscount() {
    for (swap_right_cases, reduce_breakpoints) in [(false, false), (false, true), (true, false)] {
        let corrections = Corrections { swap_right_cases, reduce_breakpoints };
        let mut spirals = (0..5000).map(|seed| Family::Spiral.generate(150, seed));
        let trap = spirals.find(|plane| !compare(plane, corrections).0).expect("a wrong count");
        assert_eq!(compare(&trap, BOTH), (true, None));
        super::judge::against_oracle(&trap);
    }
}
