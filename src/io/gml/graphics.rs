//! Reads the lists in which yEd, Gephi and OGDF say how an item looks.

use super::syntax::Pair;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::interchange::Site;
use crate::io::interchange::draft::{Anchors, Draft, FileLabel, Sheet, Sizing};
use crate::io::interchange::yed::{self, STYLES_DROPPED, Setter};
use crate::io::style::{Colour, Tip};

pub(super) fn is_graphics(owner: Owner, pair: Pair) -> bool {
    match pair.key() {
        "graphics" | "LabelGraphics" => pair.is_list(),
        key => key == "edgeAnchor" && matches!(owner, Owner::Edge(_)),
    }
}

/// `is_ours` says that we wrote the file.
pub(super) fn read(draft: &mut Draft, owner: Owner, list: Pair, sheet: &mut Sheet, is_ours: bool) {
    match (list.key(), owner) {
        ("graphics", Owner::Node(node)) => node_graphics(draft, node as usize, list, sheet),
        ("graphics", Owner::Edge(edge)) => edge_graphics(draft, edge as usize, list, sheet),
        // yEd's `Line` runs from centre to centre, and its anchors move the two ends.
        ("edgeAnchor", Owner::Edge(edge)) => {
            let [source, target] = [["xSource", "ySource"], ["xTarget", "yTarget"]]
                .map_each(|keys| point(draft, list, keys));
            draft.edges[edge as usize].anchors =
                source.zip(target).map(|ends| Anchors::Relative(ends.into()));
        }
        _ => label(draft, owner, list, sheet, is_ours),
    }
}

fn node_graphics(draft: &mut Draft, node: usize, graphics: Pair, sheet: &mut Sheet) {
    for pair in graphics.children() {
        let (key, text) = (pair.key(), pair.text());
        let mut set = Setter { style: &mut sheet.style, warnings: &mut draft.builder.warnings };
        match key {
            "x" | "y" => {
                draft.nodes[node].centre[usize::from(key == "y")] = draft.coordinate(key, &text)
            }
            "w" | "h" => draft.nodes[node].size[usize::from(key == "h")] = draft.length(key, &text),
            // Gephi alone gives a depth. Its nodes are dots with the label across them.
            "d" => draft.nodes[node].sizing = Sizing::AtLeast,
            "type" if graphics.get("customconfiguration").is_some() => {}
            "type" | "customconfiguration" => set.shape(&text),
            "fill" => set.fill(&text),
            "outline" => set.line(&text),
            "outlineWidth" | "width" => set.line_width(&text),
            "outlineStyle" => set.dash(&text),
            "hasFill" | "hasOutline" => {}
            _ => set.warnings.add_name(STYLES_DROPPED, key),
        }
    }
    for (key, colour) in [("hasFill", &mut sheet.style.fill), ("hasOutline", &mut sheet.style.line)]
    {
        if graphics.get(key).is_some_and(|pair| !pair.is_true()) {
            *colour = Some(Colour::CLEAR);
        }
    }
}

fn edge_graphics(draft: &mut Draft, edge: usize, graphics: Pair, sheet: &mut Sheet) {
    let mut tips: Option<[Option<Tip>; 2]> = None;
    for pair in graphics.children() {
        let (key, text) = (pair.key(), pair.text());
        let mut set = Setter { style: &mut sheet.style, warnings: &mut draft.builder.warnings };
        match key {
            "Line" => {
                let points: Option<_> =
                    pair.children().map(|pair| point(draft, pair, ["x", "y"])).collect();
                draft.edges[edge].route = points.unwrap_or_default();
            }
            "arrow" => {
                tips = Some(
                    ["first", "last"]
                        .map_each(|end| (text == end || text == "both").then_some(Tip::NORMAL)),
                );
            }
            "sourceArrow" | "targetArrow" => {
                tips.get_or_insert_default()[usize::from(key == "targetArrow")] = yed::tip(&text);
            }
            "fill" => set.line(&text),
            "width" => set.line_width(&text),
            "style" => set.dash(&text),
            "type" if text == "line" => {}
            _ => set.warnings.add_name(STYLES_DROPPED, key),
        }
    }
    tips.into_iter().for_each(|tips| sheet.style.set_tips(tips));
}

fn label(draft: &mut Draft, owner: Owner, graphics: Pair, sheet: &mut Sheet, is_ours: bool) {
    let get = |key| graphics.get(key).map(Pair::text).unwrap_or_default();
    let (source, warnings) = (get("text"), &mut draft.builder.warnings);
    let repeats_data = sheet.get("label").is_some_and(|label| label == source);
    if graphics.get("visible").is_some_and(|pair| !pair.is_true()) {
        return yed::hide(&source, sheet);
    }
    if graphics.get("text").is_none() {
        return;
    }
    for pair in graphics.children() {
        let mut set = Setter { style: &mut sheet.style, warnings };
        match pair.key() {
            "color" if sheet.captions.is_empty() => set.ink(&pair.text()),
            "fontSize" if sheet.captions.is_empty() => set.font_size(&pair.text()),
            "text" | "color" | "fontSize" | "alignment" | "visible" => {}
            // The layout decides these.
            "anchor" | "model" | "position" | "x" | "y" | "w" | "h" => {}
            key => set.warnings.add_name(STYLES_DROPPED, key),
        }
    }
    let is_outside = ["n", "ne", "e", "se", "s", "sw", "w", "nw"].contains(&&*get("anchor"));
    let model = if is_outside { "eight_pos".into() } else { get("model") };
    let site = yed::site(matches!(owner, Owner::Edge(_)), &model, &get("position"));
    // Release 0.1 did not wrap a text that looks like HTML.
    let caption = match repeats_data && is_ours {
        true => FileLabel { text: source.into_owned(), site, ..FileLabel::default() },
        false => yed::caption(&source, site, &get("alignment"), warnings),
    };
    if repeats_data && sheet.get("label").is_some_and(|label| label != caption.text) {
        sheet.take("label");
    }
    sheet.captions.push(caption);
}

/// yEd shows the plain `label` where no graphics have a text, and takes `<html>` for markup there
/// too. In another program's file that tag alone may be a name, so it takes a second one.
pub(super) fn marked_label(draft: &mut Draft, sheet: &mut Sheet, is_yeds: bool) {
    let is_marked = |label: &str| yed::is_html(label) && (is_yeds || label[1..].contains('<'));
    if sheet.captions.is_empty() && sheet.get("label").is_some_and(|label| is_marked(&label)) {
        let html = sheet.take("label").unwrap_or_default();
        sheet.captions.push(FileLabel::from_html(&html, Site::Inside, &mut draft.builder.warnings));
    }
}

/// A coordinate that is left out is 0.
fn point(draft: &mut Draft, list: Pair, keys: [&str; 2]) -> Option<[f64; 2]> {
    let [x, y] = keys.map_each(|key| {
        list.get(key).map_or(Some(0.0), |pair| draft.coordinate(key, &pair.text()))
    });
    Some([x?, y?])
}
