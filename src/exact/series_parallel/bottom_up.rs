//! The bottom-up pass: a slope table and a budget for each node.

use super::slopes::{Parallel, SlopeTable};
use super::spq_tree::{Component, FULL_TURN, SpqNode};
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;

#[derive(Clone)]
pub(crate) struct Tables {
    /// The table of an edge, and then that of each node.
    pub(crate) entries: Vec<SlopeTable>,
    /// The sum of all budgets.
    pub(crate) bends: u64,
}

impl Tables {
    pub(crate) fn new(nodes: &[SpqNode], progress: &mut Progress) -> Result<Self> {
        let mut tables = Self { entries: Vec::with_capacity(nodes.len() + 2), bends: 0 };
        tables.entries.push(SlopeTable::EDGE);
        for batch in nodes.chunks(cache::BATCH) {
            progress.tick(batch.len())?;
            tables.fetch_children(batch);
            for node in batch {
                let (table, budget) = tables.evaluate(node);
                tables.entries.push(table);
                tables.bends += u64::from(budget);
            }
        }
        Ok(tables)
    }

    /// Brings the tables of the nodes' children into the cache, as far as they exist.
    pub(crate) fn fetch_children(&self, nodes: &[SpqNode]) {
        if cache::is_exceeded_by(self.entries.len()) {
            let last = self.entries.len() - 1;
            let word = |child: Component| self.entries[child.node_number().min(last)].0[0] as u32;
            cache::fetch(nodes.iter().flat_map(SpqNode::children).map(word));
        }
    }

    /// The table and the budget of a node whose children have their tables.
    #[inline]
    pub(crate) fn evaluate(&self, node: &SpqNode) -> (SlopeTable, u32) {
        match *node {
            SpqNode::Series { children: [first, second], joint, .. } => {
                (self.of(first).series(joint, self.of(second)), 0)
            }
            SpqNode::Parallel { children: [left, right], poles, .. } => {
                Parallel::new([self.of(left), self.of(right)], poles).table()
            }
            SpqNode::Cycle { child, joint, .. } => {
                let table = self.of(child).then_turn(joint);
                (table, table.cost(FULL_TURN).0)
            }
            SpqNode::Pendant { child } => (self.of(child), 0),
        }
    }

    #[inline]
    pub(crate) fn of(&self, component: Component) -> SlopeTable {
        let table = self.entries[component.node_number()];
        std::hint::select_unpredictable(component.sign() > 0, table, table.mirrored())
    }
}
