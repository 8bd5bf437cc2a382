//! The bottom-up pass: a slope table and a budget for each node.

use super::slopes::{Parallel, SlopeTable};
use super::spq_tree::{Component, FULL_TURN, Node};

#[derive(Clone)]
pub(crate) struct Tables {
    /// The table of an edge, and then that of each node.
    pub(crate) entries: Vec<SlopeTable>,
    /// The sum of all budgets.
    pub(crate) bends: u64,
}

impl Tables {
    pub(crate) fn new(nodes: &[Node]) -> Self {
        let mut tables = Self { entries: Vec::with_capacity(nodes.len() + 1), bends: 0 };
        tables.entries.push(SlopeTable::EDGE);
        for node in nodes {
            let (table, budget) = tables.evaluate(node);
            tables.entries.push(table);
            tables.bends += u64::from(budget);
        }
        tables
    }

    /// The table and the budget of a node whose children have their tables.
    #[inline]
    pub(crate) fn evaluate(&self, node: &Node) -> (SlopeTable, u32) {
        match *node {
            Node::Series { children: [first, second], joint, .. } => {
                (self.of(first).series(joint, self.of(second)), 0)
            }
            Node::Parallel { children: [left, right], poles, .. } => {
                Parallel::new([self.of(left), self.of(right)], poles).table()
            }
            Node::Cycle { child, joint, .. } => {
                let table = self.of(child).then_turn(joint);
                (table, table.cost(FULL_TURN).0)
            }
            Node::Pendant { child } => (self.of(child), 0),
        }
    }

    #[inline]
    pub(crate) fn of(&self, component: Component) -> SlopeTable {
        let table = self.entries[component.node_number()];
        std::hint::select_unpredictable(component.sign() > 0, table, table.mirrored())
    }
}
