//! Links and tooltips, for a caller who asked for them.

use std::io::{Result, Write};

use super::canvas::Canvas;
use crate::graph::Vertex;
use crate::graph::attributes::Owner;
use crate::io::Output;
use crate::io::xml::Escaped;
use crate::{Graph, Setting};

pub(super) const ADDRESS_KEYS: [&str; 4] = ["href", "URL", "edgehref", "edgeURL"];
pub(super) const TOOLTIP_KEYS: [&str; 2] = ["tooltip", "edgetooltip"];

fn are_wanted(graph: &Graph) -> bool {
    graph.settings.is_on(Setting::LINKS, 0)
}

/// The first of these attributes that says something, with Graphviz's `\N` and its like resolved.
pub(super) fn text(graph: &Graph, owner: Owner, keys: &[&str]) -> Option<String> {
    /// Names are not put into a text that is longer already, so that a short file stays a short picture.
    const LONGEST: usize = 4096;
    if !are_wanted(graph) {
        return None;
    }
    let get = |owner, key| graph.annotations.attributes.get(owner, key).map(|value| value.text());
    let mut texts = keys.iter().filter_map(|key| get(owner, key));
    let source = texts.find(|text| !text.trim().is_empty())?;
    let (mut text, mut characters) = (String::new(), source.trim().chars());
    while let Some(character) = characters.next() {
        let letter =
            characters.clone().next().filter(|_| character == '\\' && text.len() < LONGEST);
        let meant = letter.and_then(|letter| match (letter, owner) {
            ('N', Owner::Node(vertex)) => graph.id(vertex),
            ('L', Owner::Node(vertex)) => Some(graph.shown_text(Vertex(vertex))),
            ('L', _) => get(owner, "label"),
            ('T' | 'H', Owner::Edge(edge)) => {
                graph.id(graph.ends(edge)?[usize::from(letter == 'H')])
            }
            ('G', _) => get(Owner::Graph, "name"),
            ('n' | 'l' | 'r', _) if keys == TOOLTIP_KEYS => Some("\n".into()),
            _ => None,
        });
        match meant {
            Some(meant) => text.extend(characters.next().map(|_| meant)),
            None => text.push(character),
        }
    }
    Some(text)
}

/// Whether an address is relative, `http` or `https`, however a browser reads it. Browsers skip
/// control characters, take `\` for `/`, and give `//host` the scheme of the page, which may be `file`.
pub(super) fn is_allowed(address: &str) -> bool {
    let first = address.split(['/', '?', '#']).next().unwrap_or_default();
    let is_web =
        |scheme: &str| ["http", "https"].iter().any(|web| web.eq_ignore_ascii_case(scheme));
    !address.contains(|c: char| c.is_control() || c == '\\')
        && !address.trim_start().starts_with("//")
        && first.split_once(':').is_none_or(|(scheme, _)| is_web(scheme))
}

/// Has `write` paint a part of an owner inside its link.
pub(super) fn around(
    canvas: &Canvas,
    owner: Owner,
    out: &mut Output,
    write: &mut dyn FnMut(&mut Output) -> Result<()>,
) -> Result<()> {
    if !are_wanted(canvas.graph) {
        return write(out);
    }
    let address = text(canvas.graph, owner, &ADDRESS_KEYS).filter(|address| is_allowed(address));
    let tooltip = text(canvas.graph, owner, &TOOLTIP_KEYS);
    if address.is_none() && tooltip.is_none() {
        return write(out);
    }
    out.write_all(b"<a")?;
    address.map_or(Ok(()), |address| write!(out, " href=\"{}\"", Escaped(&address)))?;
    out.write_all(b">")?;
    tooltip.map_or(Ok(()), |tooltip| write!(out, "<title>{}</title>", Escaped(&tooltip)))?;
    out.write_all(b"\n")?;
    write(out)?;
    out.write_all(b"</a>\n")
}
