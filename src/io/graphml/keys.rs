//! The `<key>` declarations, which give data its name and type.

use std::rc::Rc;

use hashbrown::HashMap;

use super::events::{Element, Events};
use crate::Result;
use crate::graph::attributes::Owner;
use crate::io::builder::Builder;
use crate::io::interchange::values::{DOMAINS, Type, domain, is_missing, json_number, json_string};

pub(super) struct KeyDeclaration {
    pub(super) name: String,
    kind: Type,
    pub(super) default: Option<String>,
}

impl KeyDeclaration {
    /// The JSON for a value. One that is not of the declared type stays a string, and one that is
    /// missing has none.
    pub(super) fn json(&self, text: &str) -> String {
        let typed = match self.kind {
            Type::String | Type::Mixed => None,
            _ if is_missing(text.trim()) => Some(String::new()),
            Type::Boolean => boolean(text).map(|value| value.to_string()),
            Type::Long => json_number(text.trim()),
            Type::Double => json_number(text.trim())
                .map(|json| if json.contains(['.', 'e', 'E', '"']) { json } else { json + ".0" }),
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
    by_id: [HashMap<String, Rc<KeyDeclaration>>; 3],
    /// By domain: the keys that have a default.
    pub(super) defaults: [Vec<Rc<KeyDeclaration>>; 3],
    /// By domain: the name of the key that holds the label.
    labels: [Option<String>; 3],
    /// Whether they are those of yEd Live.
    pub(super) are_lives: bool,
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
        self.are_lives |= name == "PortLocationParameter" || name == "NodeGeometry";
        // Gephi and OGDF spell it in these ways.
        let is_label = matches!(&*name.to_ascii_lowercase(), "label" | "edge label" | "edgelabel");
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
        let key = Rc::new(KeyDeclaration { name: name.into_owned(), kind, default });
        let stated = element.get(builder, "for")?.unwrap_or("all".into());
        for (index, domain) in DOMAINS.into_iter().enumerate() {
            let applies = stated == domain || stated == "all";
            if applies || !self.by_id[index].contains_key(&*id) {
                self.by_id[index].insert(id.to_string(), key.clone());
            }
            if applies && is_label && (self.labels[index].is_none() || key.name == "label") {
                self.labels[index] = Some(key.name.clone());
            }
            if applies && key.default.is_some() {
                self.defaults[index].push(key.clone());
            }
        }
        Ok(())
    }

    /// A key that is not declared holds strings, and its id is its name.
    pub(super) fn get(&self, owner: Owner, id: &str) -> Rc<KeyDeclaration> {
        let undeclared =
            || Rc::new(KeyDeclaration { name: id.into(), kind: Type::String, default: None });
        self.by_id[domain(owner)].get(id).cloned().unwrap_or_else(undeclared)
    }

    /// The name that the data under a key goes by.
    pub(super) fn name<'k>(&self, owner: Owner, key: &'k KeyDeclaration) -> &'k str {
        if self.labels[domain(owner)].as_ref() == Some(&key.name) { "label" } else { &key.name }
    }

    /// Gephi gives a node one `size`, a common name. Its colour keys tell its files from others.
    pub(super) fn are_gephis(&self) -> bool {
        ["size", "r", "g", "b"].into_iter().all(|id| self.by_id[1].contains_key(id))
    }
}
