//! The tables that Cytoscape exports. They have no columns for the ends: an edge is named
//! `a (pp) b`, with its interaction in the middle.

use super::rows::Row;

pub(super) fn is_table(header: &Row) -> bool {
    header.texts().any(|name| name == "shared name" || name == "SUID")
}

/// The columns that the ends are taken from.
#[derive(Clone, Copy)]
pub(super) struct EdgeNames {
    pub(super) name: usize,
    interaction: usize,
}

impl EdgeNames {
    /// `None` for a table of nodes or networks.
    pub(super) fn of(header: &Row) -> Option<Self> {
        let find = |name: &str| header.texts().position(|text| text == name);
        let either = |name: &str| find(name).or_else(|| find(&format!("shared {name}")));
        Some(Self { name: either("name")?, interaction: either("interaction")? })
    }

    pub(super) fn ends<'r>(self, row: &'r Row) -> Option<[&'r str; 2]> {
        let middle = format!(" ({}) ", row.field(self.interaction));
        row.field(self.name).split_once(&middle).map(Into::into)
    }
}
