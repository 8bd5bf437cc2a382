//! The solver's binary tree, flattened into the SPQ*-tree of the paper.

use std::ops::Range;

use super::{NodeKind, TreeNode};
use crate::base::arrays::MapEach;
use crate::base::progress::Progress;
use crate::exact::embed::PlaneGraph;
use crate::exact::series_parallel::slopes::SlopeTable;
use crate::exact::series_parallel::spq_tree::{Component, FULL_TURN, Joint, SpqNode};
use crate::exact::series_parallel::top_down::Assignment;
use crate::exact::shape::Solution;
use crate::graph::Vertex;

/// An edge or a parallel component in a series, with the turn that leads to it.
#[derive(Clone, Copy)]
struct SeriesItem {
    component: Component,
    /// The joint before it, and the turn that was chosen there.
    joint: Option<(Joint, i32)>,
}

struct Flattener<'a> {
    plane: &'a PlaneGraph<'a>,
    solution: &'a Solution,
    assignment: Assignment,
    links: Vec<SeriesItem>,
    /// Runs of links that are still to be listed, each with its parent.
    pending: Vec<(Range<usize>, Option<u32>)>,
    /// By edge. A reference edge stands in the binary tree more than once.
    is_listed: Vec<bool>,
    tree: Vec<TreeNode>,
}

pub(super) fn spq_tree(plane: &PlaneGraph, solution: &Solution) -> Vec<TreeNode> {
    let mut flattener = Flattener {
        plane,
        solution,
        assignment: Progress::unheard(|p| solution.assign(plane, solution.tables.clone(), p)),
        links: Vec::new(),
        pending: Vec::new(),
        is_listed: vec![false; plane.rotations.edge_count()],
        tree: Vec::new(),
    };
    for node in solution.nodes.iter().rev() {
        match *node {
            SpqNode::Cycle { child, vertex, .. } => flattener.add_root(node, child, vertex),
            SpqNode::Pendant { child } => flattener.add_open(child),
            _ => {}
        }
    }
    for component in solution.kernel_components() {
        flattener.add_open(component);
    }
    flattener.tree
}

impl Flattener<'_> {
    fn add_root(&mut self, node: &SpqNode, child: Component, vertex: Vertex) {
        let mut links = self.unfold(child);
        let (table, budget) = self.solution.tables.evaluate(node);
        let (root, vertex) = (Some(self.tree.len() as u32), self.solution.original(vertex));
        let is_anchor = vertex.index() >= self.plane.rotations.vertex_count();
        let first = self.links[links.start].component;
        let poles = if is_anchor { self.poles(first.reversed()) } else { [vertex; 2] };
        self.push(NodeKind::Root, None, poles, (table, budget), FULL_TURN);
        if is_anchor {
            // The first and the last link are the two halves of the reference edge.
            self.pending.push((links.start..links.start + 1, root));
            links = links.start + 1..links.end - 1;
        }
        self.pending.push((links, root));
        self.drain();
    }

    /// Lists a component that is on no cycle, or on one of a rigid block.
    fn add_open(&mut self, component: Component) {
        let mut links = self.unfold(component);
        let mut is_repeat = |link: SeriesItem| {
            let leaf = link.component.node().is_none().then(|| link.component.dart().edge());
            leaf.is_some_and(|edge| std::mem::replace(&mut self.is_listed[edge], true))
        };
        links.start += usize::from(is_repeat(self.links[links.start]));
        links.end -= usize::from(links.len() > 1 && is_repeat(self.links[links.end - 1]));
        self.pending.push((links, None));
        self.drain();
    }

    fn drain(&mut self) {
        while let Some((links, parent)) = self.pending.pop() {
            let is_edge = |link: &SeriesItem| link.component.node().is_none();
            match &self.links[links.clone()] {
                [] => {}
                [link] if !is_edge(link) => self.add_parallel(link.component, parent),
                series if series.iter().all(is_edge) => {
                    self.add_series(NodeKind::Chain, links, parent)
                }
                series => {
                    let (index, mut end) = (Some(self.tree.len() as u32), links.end);
                    for child in series.chunk_by(|a, b| is_edge(a) && is_edge(b)).rev() {
                        self.pending.push((end - child.len()..end, index));
                        end -= child.len();
                    }
                    self.add_series(NodeKind::Series, links, parent);
                }
            }
        }
        self.links.clear();
    }

    fn add_series(&mut self, kind: NodeKind, links: Range<usize>, parent: Option<u32>) {
        let (tables, links) = (&self.solution.tables, &self.links[links]);
        let (first, last) = (links[0].component, links[links.len() - 1].component);
        let (mut table, mut spirality) = (tables.of(first), self.assignment.spirality(first));
        for link in &links[1..] {
            let (joint, turn) = link.joint.expect("only the first link has no joint");
            table = table.series(joint, tables.of(link.component));
            spirality += turn + self.assignment.spirality(link.component);
        }
        self.push(kind, parent, [self.poles(first)[0], self.poles(last)[1]], (table, 0), spirality);
    }

    fn add_parallel(&mut self, component: Component, parent: Option<u32>) {
        let (index, mut budget) = (Some(self.tree.len() as u32), 0);
        // Right to left, so that they come off the stack from left to right.
        let mut parts = vec![component];
        while let Some(part) = parts.pop() {
            match part.node().map(|node| &self.solution.nodes[node]) {
                Some(node @ &SpqNode::Parallel { children, .. }) => {
                    budget += self.solution.tables.evaluate(node).1;
                    parts.extend(oriented(children, part));
                }
                _ => {
                    let links = self.unfold(part);
                    self.pending.push((links, index));
                }
            }
        }
        let (table, spirality) =
            (self.solution.tables.of(component), self.assignment.spirality(component));
        self.push(NodeKind::Parallel, parent, self.poles(component), (table, budget), spirality);
    }

    /// Appends the links of a series, in order.
    fn unfold(&mut self, component: Component) -> Range<usize> {
        let start = self.links.len();
        let mut rest = vec![SeriesItem { component, joint: None }];
        while let Some(link) = rest.pop() {
            let Some(&SpqNode::Series { children, joint, .. }) =
                link.component.node().map(|n| &self.solution.nodes[n])
            else {
                self.links.push(link);
                continue;
            };
            let sign = link.component.sign();
            let [first, second] = oriented(children, link.component);
            let joint =
                if sign > 0 { joint } else { Joint { least: -joint.turns()[1] as i8, ..joint } };
            let turn = sign * self.assignment.turn(link.component);
            rest.push(SeriesItem { component: second, joint: Some((joint, turn)) });
            rest.push(SeriesItem { component: first, ..link });
        }
        start..self.links.len()
    }

    /// The ends of an edge or of a parallel component.
    fn poles(&self, component: Component) -> [Vertex; 2] {
        let rotations = &self.plane.rotations;
        match component.node().map(|node| self.solution.nodes[node]) {
            Some(SpqNode::Parallel { vertices: [u, v], .. }) => {
                (if component.sign() > 0 { [u, v] } else { [v, u] })
                    .map_each(|v| self.solution.original(v))
            }
            _ => [rotations.tail[component.dart()], rotations.head(component.dart())],
        }
    }

    fn push(
        &mut self,
        kind: NodeKind,
        parent: Option<u32>,
        poles: [Vertex; 2],
        (table, budget): (SlopeTable, u32),
        spirality: i32,
    ) {
        let halved = |doubled: i32| f64::from(doubled) / 2.0;
        self.tree.push(TreeNode {
            kind,
            parent,
            poles: poles.map_each(|pole| pole.0),
            interval: table.interval().map_each(halved),
            budget: budget.into(),
            spirality: halved(spirality),
        });
    }
}

/// The children of a node as seen in the direction of a component.
fn oriented([first, second]: [Component; 2], parent: Component) -> [Component; 2] {
    if parent.sign() > 0 { [first, second] } else { [second.reversed(), first.reversed()] }
}
