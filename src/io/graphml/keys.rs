//! The `<key>` declarations, which give data its name and type.

use std::rc::Rc;

use hashbrown::HashMap;

use super::events::{Element, Events};
use crate::Result;
use crate::graph::attributes::Owner;
use crate::io::builder::Builder;
use crate::io::interchange::values::{json_number, json_string};

/// The values of `for`, in the order of [`domain`].
pub(super) const DOMAINS: [&str; 3] = ["graph", "node", "edge"];

pub(super) fn domain(owner: Owner) -> usize {
    match owner {
        Owner::Graph => 0,
        Owner::Node(_) => 1,
        _ => 2,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Type {
    Boolean,
    Long,
    Double,
    String,
}

impl Type {
    pub(super) fn name(self) -> &'static str {
        ["boolean", "long", "double", "string"][self as usize]
    }

    /// The narrowest type that holds a JSON value.
    pub(super) fn of(json: &str) -> Self {
        match json {
            "true" | "false" => Self::Boolean,
            _ if json.parse::<i64>().is_ok() => Self::Long,
            _ if json.contains(['.', 'e', 'E']) && json.parse::<f64>().is_ok() => Self::Double,
            _ => Self::String,
        }
    }

    /// The narrowest type that holds the values of both.
    pub(super) fn join(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Long | Self::Double, Self::Long | Self::Double) => Self::Double,
            _ => Self::String,
        }
    }
}

pub(super) struct Key {
    pub(super) name: String,
    kind: Type,
    pub(super) default: Option<String>,
}

impl Key {
    /// The JSON for a value. One that is not of the declared type stays a string.
    pub(super) fn json(&self, text: &str) -> String {
        let typed = match self.kind {
            Type::Boolean => boolean(text).map(|value| value.to_string()),
            Type::Long | Type::Double => json_number(text.trim()),
            Type::String => None,
        };
        typed.unwrap_or_else(|| json_string(text))
    }
}

pub(super) fn boolean(text: &str) -> Option<bool> {
    match &*text.trim().to_ascii_lowercase() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

#[derive(Default)]
pub(super) struct Keys {
    /// By domain and id: some programs use one id for nodes and for edges.
    by_id: [HashMap<String, Rc<Key>>; 3],
    /// By domain: the keys that have a default.
    pub(super) defaults: [Vec<Rc<Key>>; 3],
}

impl Keys {
    /// Reads the `<key>` that is open.
    pub(super) fn declare(
        &mut self,
        builder: &Builder,
        events: &mut Events,
        element: &Element,
    ) -> Result<()> {
        let id = element.require(builder, "id")?;
        let name = element.get(builder, "attr.name")?.unwrap_or(id.clone());
        let name = match &*name.to_ascii_lowercase() {
            // Gephi and OGDF spell it in these ways.
            "label" | "edge label" | "edgelabel" => "label".into(),
            _ => name.into_owned(),
        };
        let kind = match &*element.get(builder, "attr.type")?.unwrap_or_default() {
            "boolean" => Type::Boolean,
            "int" | "integer" | "long" => Type::Long,
            "float" | "double" => Type::Double,
            _ => Type::String,
        };
        let mut default = None;
        while let Some(child) = events.child(builder)? {
            let text = events.leading_text(builder)?;
            if child.name() == "default" && !text.trim().is_empty() {
                default = Some(text);
            }
        }
        let key = Rc::new(Key { name, kind, default });
        let stated = element.get(builder, "for")?.unwrap_or("all".into());
        for (index, domain) in DOMAINS.into_iter().enumerate() {
            let applies = stated == domain || stated == "all";
            if applies || !self.by_id[index].contains_key(&*id) {
                self.by_id[index].insert(id.to_string(), key.clone());
            }
            if applies && key.default.is_some() {
                self.defaults[index].push(key.clone());
            }
        }
        Ok(())
    }

    /// A key that is not declared holds strings, and its id is its name.
    pub(super) fn get(&self, owner: Owner, id: &str) -> Rc<Key> {
        let undeclared = || Rc::new(Key { name: id.into(), kind: Type::String, default: None });
        self.by_id[domain(owner)].get(id).cloned().unwrap_or_else(undeclared)
    }

    /// Gephi gives a node one `size`, a common name. Its colour keys tell its files from others.
    pub(super) fn are_gephis(&self) -> bool {
        ["size", "r", "g", "b"].into_iter().all(|id| self.by_id[1].contains_key(id))
    }
}
