//! Writes the demands of an object beside the user's data, which keeps its keys.

use std::io::{Result, Write};

use super::JsonWriter;
use crate::graph::attributes::{Owner, json_string, substitute};
use crate::graph::kinds::LAYOUT_KEY;
use crate::io::json::nests::may_nest;
use crate::io::json::syntax::walk;

/// The keys of the demands of one object.
pub(super) struct Members {
    owner: Owner,
    written: Vec<&'static str>,
    /// Those that the user's data has, and that go under `layout`.
    nested: Vec<&'static str>,
    /// While those are being written: what comes before the next.
    pub(super) inside: Option<&'static str>,
}

impl Members {
    pub(super) fn new(owner: Owner) -> Self {
        Self { owner, written: Vec::new(), nested: Vec::new(), inside: None }
    }
}

impl JsonWriter<'_, '_> {
    /// Ends an object. `demands` writes those for which [`JsonWriter::key`] says so, and is called again
    /// if some go under `layout`.
    #[inline]
    pub(super) fn demands_and_data(
        &mut self,
        owner: Owner,
        separator: &str,
        demands: impl Fn(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let outer = std::mem::replace(&mut self.members, Members::new(owner));
        demands(self)?;
        self.data(separator)?;
        if !self.members.nested.is_empty() {
            write!(self.out, "{separator}\"{LAYOUT_KEY}\": {{")?;
            self.members.inside = Some("");
            demands(self)?;
            self.rest_of_layout()?;
            self.text("}")?;
        }
        self.members = outer;
        Ok(())
    }

    /// Writes the key of a demand, if this is its place.
    pub(super) fn key(&mut self, before: &str, key: &'static str) -> Result<bool> {
        let is_here = self.claim(key);
        if is_here {
            let before =
                self.members.inside.as_mut().map_or(before, |at| std::mem::replace(at, ", "));
            write!(self.out, "{before}\"{key}\": ")?;
        }
        Ok(is_here)
    }

    /// Reserves the key of a demand, and returns whether this is its place.
    pub(super) fn claim(&mut self, key: &'static str) -> bool {
        let Members { owner, written, nested, inside } = &mut self.members;
        if inside.is_some() {
            return nested.contains(&key);
        }
        let data = |key| self.graph.annotations.attributes.get(*owner, key);
        let is_nested = data(key).is_some()
            && may_nest(key)
            && !matches!(owner, Owner::Port(_) | Owner::Label(_))
            && data(LAYOUT_KEY).is_none_or(|layout| layout.0.starts_with('{'));
        if is_nested { nested } else { written }.push(key);
        !is_nested
    }

    fn data(&mut self, separator: &str) -> Result<()> {
        let (owner, attributes) = (self.members.owner, &self.graph.annotations.attributes);
        for (key, value) in attributes.passing(owner) {
            if key == LAYOUT_KEY && !self.members.nested.is_empty() {
                continue;
            }
            self.text(separator)?;
            if self.members.written.contains(&key) {
                let substitute = substitute(key, |name| attributes.get(owner, name).is_some());
                let text = "attributes whose names a demand needs are renamed";
                self.warnings.add_name(text, &format!("{key} to {substitute}"));
                self.string(&substitute)?;
            } else {
                serde_json::to_writer(&mut *self.out, self.renamed.key(owner, key))?;
            }
            self.text(": ")?;
            self.text(value.0)?;
        }
        Ok(())
    }

    /// What the user's own `layout` holds beside the demands.
    fn rest_of_layout(&mut self) -> Result<()> {
        let layout = self.graph.annotations.attributes.get(self.members.owner, LAYOUT_KEY);
        let Some(layout) = layout else { return Ok(()) };
        let write = |key: &str, value: &str| match json_string(key) {
            Some(name) if self.members.nested.contains(&&*name) => Ok(()),
            _ => write!(self.out, ", {key}: {value}"),
        };
        walk(layout.0, write).map_err(|stop| stop.checked())
    }
}
