//! Warns where the picture means something else than the graph. Other data needs no word.

use hashbrown::HashSet;

use super::links;
use crate::Graph;
use crate::base::messages::Warnings;
use crate::graph::attributes::Owner;
use crate::io::style::Style;
use crate::io::xml;

pub(super) fn warn(graph: &Graph, warnings: &mut Warnings) {
    let placed: HashSet<_> =
        graph.demands.labels.iter().map(|label| (label.anchor.owner(), &*label.text)).collect();
    let mut entries = graph.annotations.attributes.all().peekable();
    while let Some(&(owner, ..)) = entries.peek() {
        let own = std::iter::from_fn(|| entries.next_if(|entry| entry.0 == owner));
        let own: Vec<_> = own.map(|(_, key, value)| (key, value.text())).collect();
        if matches!(owner, Owner::Graph | Owner::Port(_) | Owner::Label(_)) {
            continue;
        }
        let style = Style::read(&own, &mut |key, text| match key {
            "shape" if matches!(owner, Owner::Node(_)) => {
                warnings.add_name("these shapes are drawn as boxes", text)
            }
            _ if key.ends_with("color")
                || ["style", "dir", "arrowhead", "arrowtail"].contains(&key) =>
            {
                warnings.add_name("the SVG does not know these styles", &format!("{key}={text}"))
            }
            _ => {}
        });
        if style.is_invisible {
            continue;
        }
        for (key, text) in own.iter().filter(|(_, text)| !text.trim().is_empty()) {
            let is_parted = match (*key, owner) {
                ("color", Owner::Edge(_)) => text.contains(':'),
                ("style", _) => text.contains("striped") || text.contains("wedged"),
                _ => false,
            };
            match *key {
                _ if is_parted => warnings.add("the SVG shows only the first of several colours"),
                "image" => warnings.add("the SVG shows no images"),
                "label" | "xlabel" | "headlabel" | "taillabel"
                    if !placed.contains(&(owner, &**text)) =>
                {
                    warnings.add_name("the SVG does not show these attributes", key)
                }
                _ => {}
            }
        }
        let address = links::text(graph, owner, &links::ADDRESS_KEYS);
        if let Some(address) = address.filter(|address| !links::is_allowed(address)) {
            warnings.add_name("links that are not relative, http or https are left out", &address);
        }
    }
    let is_altered = |text: &str| !text.chars().all(xml::is_allowed);
    let mut texts = graph.rotations.vertices().map(|vertex| graph.shown_text(vertex));
    if texts.any(|text| is_altered(&text)) || placed.iter().any(|(_, text)| is_altered(text)) {
        warnings.add(xml::REPLACED);
    }
}
