//! The markup inside one `<data>`, as a flat array.

use super::events::{Element, Events};
use crate::Result;
use crate::io::builder::Builder;

struct XmlNode {
    name: String,
    attributes: Vec<[String; 2]>,
    /// What comes before its first child.
    text: String,
    /// Its descendants follow it, up to here.
    end: usize,
}

/// The first entry stands for the `<data>`.
pub(super) struct Tree(Vec<XmlNode>);

impl Tree {
    /// Reads the rest of a `<data>` whose `first` child is open.
    pub(super) fn read<'a>(
        builder: &Builder,
        events: &mut Events<'a>,
        first: Element<'a>,
    ) -> Result<Self> {
        let root =
            XmlNode { name: "data".into(), attributes: Vec::new(), text: String::new(), end: 0 };
        let (mut entries, mut open, mut next) = (vec![root], vec![0], Some(first));
        while let Some(&inner) = open.last() {
            if let Some(element) = next {
                let (name, attributes) = (element.name().into(), element.others(builder, &[])?);
                let text;
                (text, next) = events.text(builder)?;
                let is_indentation =
                    next.is_some() && text.trim().is_empty() && text.contains('\n');
                let text = if is_indentation { String::new() } else { text };
                open.push(entries.len());
                entries.push(XmlNode { name, attributes, text, end: 0 });
                continue;
            }
            entries[inner].end = entries.len();
            open.pop();
            next = if open.is_empty() { None } else { events.child(builder)? };
        }
        Ok(Self(entries))
    }

    pub(super) fn tag(&self, index: usize) -> XmlTag<'_> {
        XmlTag { tree: self, index }
    }
}

#[derive(Clone, Copy)]
pub(super) struct XmlTag<'t> {
    tree: &'t Tree,
    pub(super) index: usize,
}

impl<'t> XmlTag<'t> {
    fn entry(self) -> &'t XmlNode {
        &self.tree.0[self.index]
    }

    pub(super) fn name(self) -> &'t str {
        &self.entry().name
    }

    pub(super) fn text(self) -> &'t str {
        &self.entry().text
    }

    pub(super) fn attributes(self) -> impl Iterator<Item = (&'t str, &'t str)> {
        self.entry().attributes.iter().map(|[key, value]| (&**key, &**value))
    }

    pub(super) fn get(self, key: &str) -> Option<&'t str> {
        self.attributes().find(|&(found, _)| found == key).map(|(_, value)| value)
    }

    pub(super) fn number(self, key: &str) -> Option<f64> {
        self.get(key)?.trim().parse().ok()
    }

    pub(super) fn children(self) -> impl Iterator<Item = Self> {
        let at = move |index| (index < self.entry().end).then_some(Self { index, ..self });
        std::iter::successors(at(self.index + 1), move |child| at(child.entry().end))
    }

    /// Itself and its descendants.
    pub(super) fn all(self) -> impl Iterator<Item = Self> {
        (self.index..self.entry().end).map(move |index| Self { index, ..self })
    }
}
