//! What the statements of a file add up to. A node takes a few bytes and so does an edge, so a file
//! that passes a limit is refused before it fills the memory.

use std::borrow::Cow;
use std::ops::Range;

use super::lexer::Token;
use crate::graph::Vertex;
use crate::graph::ids::IdIndex;

/// `key = value`.
pub(super) struct Binding<'a> {
    pub(super) key: Cow<'a, str>,
    pub(super) value: Token<'a>,
}

/// A chain of assignments, from the latest back. Items share the part that holds their defaults.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct DotSettings(u32);

pub(super) struct EdgeStatement {
    pub(super) at: u32,
    pub(super) ends: [Vertex; 2],
    pub(super) settings: DotSettings,
}

/// One that has a name may be opened again.
#[derive(Default)]
pub(super) struct Subgraph<'a> {
    pub(super) at: usize,
    pub(super) name: Option<Cow<'a, str>>,
    pub(super) parent: usize,
    pub(super) settings: DotSettings,
    /// The end of that chain: what its parent had when it was first opened.
    pub(super) inherited: DotSettings,
    pub(super) mentions: Vec<Range<usize>>,
    /// The assignments that it makes itself, for nodes and for edges.
    pub(super) defaults: [Vec<u32>; 2],
}

#[derive(Default)]
pub(super) struct Statements<'a> {
    pub(super) assignments: Vec<Binding<'a>>,
    /// Each an assignment and the rest of its chain.
    pub(super) chains: Vec<(u32, DotSettings)>,
    pub(super) names: IdIndex,
    /// Each with its place in the text.
    pub(super) nodes: Vec<(u32, DotSettings)>,
    pub(super) edges: Vec<EdgeStatement>,
    /// The first is the graph, and parents come before their children.
    pub(super) subgraphs: Vec<Subgraph<'a>>,
    /// Every use of a node's name.
    pub(super) mentions: Vec<Vertex>,
}

impl<'a> Statements<'a> {
    pub(super) fn extend(&mut self, chain: DotSettings, assignments: &[u32]) -> DotSettings {
        assignments.iter().fold(chain, |rest, &assignment| {
            self.chains.push((assignment, rest));
            DotSettings(self.chains.len() as u32)
        })
    }

    /// The assignments of a chain that came after `base`.
    pub(super) fn list(&self, mut chain: DotSettings, base: DotSettings) -> AttributeList<'_, 'a> {
        let mut list = Vec::new();
        while chain != base {
            let assignment;
            (assignment, chain) = self.chains[chain.0 as usize - 1];
            list.push(&self.assignments[assignment as usize]);
        }
        list.reverse();
        AttributeList(list)
    }

    pub(super) fn name(&self, node: Vertex) -> Cow<'_, str> {
        self.names.get(node).into_text()
    }
}

/// Assignments in the order of the file. Of two with one key, the later holds.
pub(super) struct AttributeList<'s, 'a>(pub(super) Vec<&'s Binding<'a>>);

impl<'s, 'a> AttributeList<'s, 'a> {
    /// The value in force, unless it is empty: Graphviz writes that for one that is not set.
    pub(super) fn get(&self, key: &str) -> Option<&'s Token<'a>> {
        let found = self.0.iter().rfind(|found| found.key == key)?;
        Some(&found.value).filter(|value| key == "label" || !value.text.is_empty())
    }

    pub(super) fn text(&self, key: &str) -> Option<&'s str> {
        self.get(key).map(|value| &*value.text)
    }

    pub(super) fn flag(&self, key: &str) -> Option<bool> {
        match &*self.text(key)?.trim().to_ascii_lowercase() {
            "true" | "yes" | "shape" => Some(true),
            "false" | "no" => Some(false),
            other => other.parse().ok().map(|number: i64| number != 0),
        }
    }
}
