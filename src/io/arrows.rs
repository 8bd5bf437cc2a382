//! Which ends of an edge have arrowheads.

use crate::Graph;
use crate::graph::attributes::Owner;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Arrows {
    pub(super) at_source: bool,
    pub(super) at_target: bool,
}

impl Arrows {
    /// The attribute by which an edge differs from the graph's direction. It and its values are
    /// those of Graphviz.
    pub(super) const KEY: &str = "dir";

    /// Those of an edge that says nothing.
    pub(super) fn usual(graph: &Graph) -> Self {
        Self { at_source: false, at_target: graph.is_directed() }
    }

    pub(super) fn of(graph: &Graph, edge: u32) -> Self {
        let get = |key| graph.annotations.attributes.get(Owner::Edge(edge), key).map(|v| v.text());
        let mut all = [(false, false), (false, true), (true, false), (true, true)]
            .map(|(at_source, at_target)| Self { at_source, at_target })
            .into_iter();
        let named = get(Self::KEY).and_then(|name| all.find(|arrows| arrows.name() == name));
        let Self { at_source, at_target } = named.unwrap_or(Self::usual(graph));
        let is_shown = |key| get(key).is_none_or(|shape| shape != "none");
        Self {
            at_source: at_source && is_shown("arrowtail"),
            at_target: at_target && is_shown("arrowhead"),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match (self.at_source, self.at_target) {
            (false, false) => "none",
            (false, true) => "forward",
            (true, false) => "back",
            (true, true) => "both",
        }
    }
}
