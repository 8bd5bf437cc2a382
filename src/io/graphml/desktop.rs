//! Reads the elements that the desktop yEd nests inside `<data>`.

use super::lanes;
use super::tree::XmlTag;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::interchange::Site;
use crate::io::interchange::draft::{Anchors, Draft, Sheet};
use crate::io::interchange::yed::{self, Setter};
use crate::io::style::{Colour, NodeShape};

/// The properties that yEd writes, empty, even where nobody set them.
pub(super) const BLANK_PROPERTIES: [&str; 3] = ["url", "description", "Description"];

pub(super) const DROPPED: &str = "styles and other markup inside <data> are dropped";

pub(super) fn read(draft: &mut Draft, owner: Owner, data: XmlTag, sheet: &mut Sheet) {
    for realizer in data.children() {
        let realizer = active(realizer).unwrap_or(realizer);
        let mut set = Setter { style: &mut sheet.style, warnings: &mut draft.builder.warnings };
        match (owner, realizer.name(), realizer.get("configuration")) {
            (Owner::Node(_), "UMLNoteNode", _) => {
                set.style.shape = NodeShape::parse("note").unwrap_or_default()
            }
            (Owner::Node(_), "GenericNode", Some(configuration)) => set.shape(configuration),
            (Owner::Node(_), name, _) if name.ends_with("Node") => {}
            (Owner::Edge(_), name, _) if name.ends_with("Edge") => {}
            _ => {
                part(draft, owner, realizer, sheet);
                continue;
            }
        }
        realizer.children().for_each(|tag| part(draft, owner, tag, sheet));
    }
}

/// A group has one look for when it is open and one for when it is closed. This is the one shown.
fn active(proxy: XmlTag) -> Option<XmlTag> {
    let looks = proxy.children().find(|tag| tag.name() == "Realizers")?;
    let index = looks.get("active").and_then(|text| text.trim().parse().ok());
    looks.children().nth(index.unwrap_or(0)).or_else(|| looks.children().next())
}

fn part(draft: &mut Draft, owner: Owner, tag: XmlTag, sheet: &mut Sheet) {
    let mut set = Setter { style: &mut sheet.style, warnings: &mut draft.builder.warnings };
    let is_clear = tag.get("hasColor") == Some("false") || tag.get("transparent") == Some("true");
    let get = |key| tag.get(key).unwrap_or_default();
    match (owner, tag.name()) {
        (Owner::Node(node), "Geometry") => place(draft, node, tag, ["x", "y", "width", "height"]),
        (Owner::Node(_), "Fill") if is_clear => set.style.fill = Some(Colour::CLEAR),
        (Owner::Node(_), "Fill") => set.fill(get("color")),
        (Owner::Node(_), "Shape") => set.shape(tag.get("type").unwrap_or("rectangle")),
        (Owner::Node(_), "UML") => class(tag, sheet, draft),
        (Owner::Node(_), "BorderStyle") | (Owner::Edge(_), "LineStyle") => {
            set.line(if is_clear { "none" } else { get("color") });
            set.line_width(get("width"));
            set.dash(get("type"));
        }
        (Owner::Node(_), "Table") => {}
        (Owner::Node(_), "NodeLabel") if lanes::titled(tag).is_some() => {}
        (Owner::Node(_), "NodeLabel") | (Owner::Edge(_), "EdgeLabel") => {
            label(draft, owner, tag, sheet)
        }
        (Owner::Edge(edge), "Path") => path(draft, edge as usize, tag),
        (Owner::Edge(_), "Arrows") => {
            set.style
                .set_tips(["source", "target"].map_each(|end| tag.get(end).and_then(yed::tip)));
        }
        // The layout decides these.
        (_, "Resources" | "State" | "Insets" | "BorderInsets" | "BendStyle") => {}
        (_, name) => set.warnings.add_name(DROPPED, name),
    }
}

/// Reads a node's rectangle from attributes with these names.
pub(super) fn place(draft: &mut Draft, node: u32, tag: XmlTag, [x, y, width, height]: [&str; 4]) {
    let corner = [x, y].map_each(|key| draft.coordinate(key, tag.get(key)?));
    let size = [width, height].map_each(|key| draft.length(key, tag.get(key)?));
    let node = &mut draft.nodes[node as usize];
    node.size = size;
    node.centre = [0, 1].map_each(|axis| Some(corner[axis]? + size[axis].unwrap_or(0.0) / 2.0));
}

fn path(draft: &mut Draft, edge: usize, path: XmlTag) {
    let mut point = |tag: XmlTag, keys: [&str; 2]| {
        let [x, y] =
            keys.map_each(|key| tag.get(key).map_or(Some(0.0), |text| draft.coordinate(key, text)));
        Some([x?, y?])
    };
    let ends = point(path, ["sx", "sy"]).zip(point(path, ["tx", "ty"]));
    let bends: Option<_> = path.children().map(|tag| point(tag, ["x", "y"])).collect();
    if let Some((ends, bends)) = ends.zip(bends) {
        let edge = &mut draft.edges[edge];
        (edge.anchors, edge.route) = (Some(Anchors::Absolute(ends.into())), bends);
    }
}

fn label(draft: &mut Draft, owner: Owner, tag: XmlTag, sheet: &mut Sheet) {
    let get = |key| tag.get(key).unwrap_or_default();
    let (site, warnings) = (site(draft, owner, tag), &mut draft.builder.warnings);
    if get("visible") == "false" {
        return yed::hide(tag.text(), sheet);
    }
    let mut set = Setter { style: &mut sheet.style, warnings };
    if !tag.text().is_empty() && sheet.captions.iter().all(|caption| caption.text.is_empty()) {
        set.ink(get("textColor"));
        set.font_size(get("fontSize"));
    }
    if !matches!(get("fontStyle"), "" | "plain") {
        set.warnings.add_name(yed::STYLES_DROPPED, "fontStyle");
    }
    sheet.captions.push(yed::caption(tag.text(), site, get("alignment"), set.warnings));
}

fn site(draft: &Draft, owner: Owner, label: XmlTag) -> Site {
    let model = label.get("modelName").unwrap_or_default();
    let Owner::Node(node) = owner else {
        let places = ["modelPosition", "preferredPlacement"]
            .map_each(|key| label.get(key).unwrap_or_default());
        let named = places.map_each(|place| yed::site(true, model, place));
        let smart = label.all().find(|tag| tag.name() == "SmartEdgeLabelModelParameter");
        // It counts along one segment: the first, or from the end if that is negative.
        let is_straight =
            matches!(owner, Owner::Edge(edge) if draft.edges[edge as usize].route.is_empty());
        let by_ratio = smart.and_then(|tag| {
            match (yed::site_at(tag.number("ratio")?), tag.number("segment")?) {
                (Site::Source, 0.0) => Some(Site::Source),
                (Site::Target, segment) if segment == -1.0 || is_straight => Some(Site::Target),
                _ => None,
            }
        });
        return named
            .into_iter()
            .find(|&site| site != Site::Beside)
            .or(by_ratio)
            .unwrap_or(Site::Beside);
    };
    let is_beyond = |axis: usize, keys: [&str; 2]| {
        let middle = label.number(keys[0])? + label.number(keys[1])? / 2.0;
        Some(!(0.0..=draft.nodes[node as usize].size[axis]?).contains(&middle))
    };
    let is_outside =
        [is_beyond(0, ["x", "width"]), is_beyond(1, ["y", "height"])].contains(&Some(true));
    if model == "custom" && is_outside { Site::Beside } else { yed::site(false, model, "") }
}

/// A UML class is a table of its name, its attributes and its methods.
fn class(uml: XmlTag, sheet: &mut Sheet, draft: &mut Draft) {
    let Some(name) = sheet.captions.first_mut() else { return };
    let stereotype = uml.get("stereotype").filter(|text| !text.is_empty());
    let head = stereotype.map_or(name.text.clone(), |text| format!("«{text}»\n{}", name.text));
    let members = uml.children().map(XmlTag::text).filter(|text| !text.trim().is_empty());
    *name = yed::compartments(&head, members, &mut draft.builder.warnings);
}
