//! The nodes and groups in the order of a format that nests them.

use super::Export;
use crate::base::messages::Warnings;
use crate::graph::attributes::Owner;

#[derive(Clone, Copy)]
pub(in crate::io) enum NestingStep {
    Node(u32),
    Enter(u32),
    Leave(u32),
}

impl Export<'_> {
    /// A group stands where its first member would, so nodes keep their order where they can.
    /// `levels` is the depth of groups that reads back.
    pub fn nested(&self, levels: u32, warnings: &mut Warnings) -> Vec<NestingStep> {
        let count = self.graph.group_count() as usize;
        // By group, and lastly for the top.
        let (mut inside, mut is_listed) = (vec![Vec::new(); count + 1], vec![false; count]);
        for mut owner in self.owners().filter(|o| matches!(o, Owner::Node(_) | Owner::Group(_))) {
            loop {
                let step = match owner {
                    Owner::Node(vertex) => NestingStep::Node(vertex),
                    Owner::Group(group) if !is_listed[group as usize] => {
                        is_listed[group as usize] = true;
                        NestingStep::Enter(group)
                    }
                    _ => break,
                };
                owner = self.parent(owner).unwrap_or(Owner::Graph);
                inside[if let Owner::Group(group) = owner { group as usize } else { count }]
                    .push(step);
            }
        }
        let (mut steps, mut due) = (Vec::new(), inside.pop().unwrap_or_default());
        due.reverse();
        let mut depth = 0;
        while let Some(step) = due.pop() {
            steps.push(step);
            depth += u32::from(matches!(step, NestingStep::Enter(_)));
            depth -= u32::from(matches!(step, NestingStep::Leave(_)));
            if depth > levels {
                warnings
                    .add("the groups are nested too deep to be read back; GML and JSON hold them");
            }
            if let NestingStep::Enter(group) = step {
                due.push(NestingStep::Leave(group));
                due.extend(inside[group as usize].iter().rev());
            }
        }
        steps
    }
}
