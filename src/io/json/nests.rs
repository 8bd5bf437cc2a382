//! Demands that lie under `layout`, because their own key holds the user's data.
//!
//! ```text
//! {"label": "knows", "labels": ["knows", "likes"], "layout": {"labels": [{"text": "knows", ...}]}}
//! ```

use hashbrown::HashMap;

use super::forms;
use super::values::compact;
use crate::Result;
use crate::graph::attributes::{Owner, Value};
use crate::graph::kinds::{Kind, LAYOUT_KEY};
use crate::io::builder::Builder;

/// Whether a demand moves under `layout` if its key is taken. Those that a flag of the command can
/// set take the key, as in release 0.2.
pub(super) fn may_nest(key: &str) -> bool {
    !matches!(key, "direction" | "sketch" | "merge" | "aspect")
}

pub(super) struct Nests<'a> {
    layouts: HashMap<Owner, &'a str>,
    /// The number of demands that were found in each.
    taken: HashMap<Owner, usize>,
}

impl<'a> Nests<'a> {
    pub(super) fn new(layouts: HashMap<Owner, &'a str>) -> Self {
        Self { layouts, taken: HashMap::new() }
    }

    pub(super) fn get(&self, b: &mut Builder<'a>, owner: Owner, key: &str) -> Option<&'a str> {
        let layout = self.layouts.get(&owner).filter(|_| may_nest(key))?;
        forms::object(b, layout, [key])?.0[0]
    }

    /// Notes that the value under a key was a demand.
    pub(super) fn take(&mut self, b: &mut Builder, owner: Owner, key: &str) {
        *self.taken.entry(owner).or_default() += 1;
        let nested = &mut b.graph.annotations.nested;
        nested.extend(Kind::of_key(key).filter(|kind| !nested.contains(kind)));
    }

    /// A `layout` that holds only demands is no data.
    pub(super) fn finish(self, b: &mut Builder<'a>) -> Result<()> {
        for (owner, count) in self.taken {
            let layout = self.layouts[&owner];
            if forms::object(b, layout, []).is_some_and(|(_, members)| members.len() == count) {
                b.attributes.set_dormant(owner, LAYOUT_KEY, Value(&compact(b, layout)?));
            }
        }
        Ok(())
    }
}
