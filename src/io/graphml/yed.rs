//! Reads the elements that yEd nests inside `<data>`.

use super::events::{Element, Events};
use crate::Result;
use crate::graph::attributes::Owner;
use crate::io::arrows::Arrows;
use crate::io::interchange::draft::{Anchors, Draft};
use crate::io::interchange::{FILL_KEY, markup};

/// The properties that yEd writes, empty, even where nobody set them.
pub(super) const BLANK_PROPERTIES: [&str; 3] = ["url", "description", "Description"];

const DROPPED: &str = "styles and other markup inside <data> are dropped";

/// Reads the rest of a `<data>` whose `first` child is open.
pub(super) fn read<'a>(
    events: &mut Events<'a>,
    draft: &mut Draft,
    owner: Owner,
    first: Element<'a>,
) -> Result<()> {
    let outside = events.depth - 2;
    let mut labels: Option<Vec<String>> = None;
    let (at, mut next) = (first.at, Some(first));
    while events.depth > outside {
        let Some(element) = next.take() else {
            next = events.child(&draft.builder)?;
            continue;
        };
        match (owner, element.name()) {
            (Owner::Node(_), "NodeLabel") | (Owner::Edge(_), "EdgeLabel") => {
                let text = label(events, draft, element.at)?;
                labels.get_or_insert_default().extend((!text.is_empty()).then_some(text));
            }
            // A group has one look for when it is open and one for when it is closed.
            (Owner::Node(_), "GroupNode") if labels.is_some() => events.skip(&draft.builder)?,
            (Owner::Node(node), _) => node_part(events, draft, node, &element)?,
            (Owner::Edge(edge), _) => edge_part(events, draft, edge, &element)?,
            (Owner::Graph, "Resources") => {}
            _ => drop_element(events, draft, &element)?,
        }
    }
    match (owner, labels.map(|labels| labels.join("\n"))) {
        (Owner::Edge(_), Some(label)) if label.is_empty() => Ok(()),
        (_, Some(label)) => draft.set_text(at, owner, "label", &label),
        (_, None) => Ok(()),
    }
}

fn label(events: &mut Events, draft: &mut Draft, at: usize) -> Result<String> {
    let outside = events.depth - 1;
    let (text, child) = events.text(&draft.builder)?;
    events.leave_to(&draft.builder, outside)?;
    if is_html(&text) {
        draft.builder.warnings.add_at(at, markup::FLATTENED);
        return Ok(markup::plain_text(&text));
    }
    let is_indentation = child.is_some() && text.trim().is_empty();
    Ok(if is_indentation { String::new() } else { text })
}

/// Whether yEd takes a label for markup.
pub(super) fn is_html(label: &str) -> bool {
    label.get(..6).is_some_and(|start| start.eq_ignore_ascii_case("<html>"))
}

fn node_part(events: &mut Events, draft: &mut Draft, node: u32, element: &Element) -> Result<()> {
    let builder = &draft.builder;
    match element.name() {
        "Geometry" => {
            let [x, y, width, height] =
                ["x", "y", "width", "height"].map(|key| element.number(builder, key));
            let (corner, size) = ([x?, y?], [width?, height?]);
            let node = &mut draft.nodes[node as usize];
            node.size = size;
            node.centre = [0, 1].map(|axis| Some(corner[axis]? + size[axis].unwrap_or(0.0) / 2.0));
        }
        "Fill" => {
            if let Some(colour) = element.get(builder, "color")? {
                draft.set_text(element.at, Owner::Node(node), FILL_KEY, &colour)?;
            }
        }
        "Shape" => {
            let shape = element.get(builder, "type")?.unwrap_or("rectangle".into());
            draft.set_shape(node, &shape);
        }
        name if name.ends_with("Node") || name == "Realizers" => {}
        _ => drop_element(events, draft, element)?,
    }
    Ok(())
}

fn edge_part(events: &mut Events, draft: &mut Draft, edge: u32, element: &Element) -> Result<()> {
    let builder = &draft.builder;
    let point = |keys: [&str; 2]| {
        let [x, y] = keys.map(|key| element.number(builder, key));
        Ok([x?.unwrap_or(0.0), y?.unwrap_or(0.0)])
    };
    match element.name() {
        "Path" => {
            let ports = [point(["sx", "sy"])?, point(["tx", "ty"])?];
            draft.edges[edge as usize].anchors = Some(Anchors::Absolute(ports));
        }
        "Point" => draft.edges[edge as usize].route.push(point(["x", "y"])?),
        "Arrows" => {
            let has = |end| Ok(element.get(builder, end)?.is_some_and(|shape| shape != "none"));
            let arrows = Arrows { at_source: has("source")?, at_target: has("target")? };
            draft.set_arrows(edge, arrows);
        }
        name if name.ends_with("Edge") => {}
        _ => drop_element(events, draft, element)?,
    }
    Ok(())
}

fn drop_element(events: &mut Events, draft: &mut Draft, element: &Element) -> Result<()> {
    draft.builder.warnings.add_name(DROPPED, element.name());
    events.skip(&draft.builder)
}
