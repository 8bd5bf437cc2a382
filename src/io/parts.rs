//! The ports and labels of a graph, by their owners.

use crate::Graph;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;

pub(super) struct Parts {
    ports: Vec<(Owner, u32)>,
    labels: Vec<(Owner, u32)>,
}

impl Parts {
    pub(super) fn of(graph: &Graph) -> Self {
        let ports = graph.demands.ports.iter().map(|port| Owner::Node(port.vertex.0));
        let labels = graph.demands.labels.iter().map(|label| label.anchor.owner());
        let mut parts = Self { ports: ports.zip(0..).collect(), labels: labels.zip(0..).collect() };
        parts.ports.lean_sort();
        parts.labels.lean_sort();
        parts
    }

    pub(super) fn ports(&self, owner: Owner) -> &[(Owner, u32)] {
        owned(&self.ports, owner)
    }

    pub(super) fn labels(&self, owner: Owner) -> &[(Owner, u32)] {
        owned(&self.labels, owner)
    }
}

fn owned(all: &[(Owner, u32)], owner: Owner) -> &[(Owner, u32)] {
    let rest = &all[all.partition_point(|part| part.0 < owner)..];
    &rest[..rest.partition_point(|part| part.0 == owner)]
}
