//! Reads the markup of yEd Live and yFiles for HTML.
//!
//! It is XAML: a property is an attribute or a child such as `<y:Label.Text>`, and its value may
//! refer to an object in the file's shared data.

use hashbrown::HashMap;

use super::desktop::{self, DROPPED};
use super::tree::{Tree, XmlTag};
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::interchange::Site;
use crate::io::interchange::draft::{Draft, Sheet, is_coordinate};
use crate::io::interchange::yed::{self, Setter};
use crate::io::style::{Colour, NodeShape, Tip};

/// No object has more properties. Shared ones are searched again at each use.
const MOST_PROPERTIES: usize = 64;

#[derive(Clone, Copy)]
enum LiveValue<'t> {
    Text(&'t str),
    Object(XmlTag<'t>),
}

impl<'t> LiveValue<'t> {
    fn object(self) -> Option<XmlTag<'t>> {
        if let Self::Object(tag) = self { Some(tag) } else { None }
    }

    /// A text as it is, `Dash` of `{x:Static y:DashStyle.Dash}`, or the class of an object.
    fn word(self) -> &'t str {
        let member = |text: &'t str| text.trim_end_matches('}').rsplit(['.', ':']).next();
        match self {
            Self::Text(text) if text.starts_with('{') => member(text).unwrap_or_default(),
            Self::Text(text) => text,
            Self::Object(tag) => tag.get("Member").and_then(member).unwrap_or(tag.name()),
        }
    }
}

#[derive(Default)]
pub(super) struct Live {
    /// With the place of each object in it, by key.
    shared: Option<(Tree, HashMap<String, usize>)>,
}

impl Live {
    pub(super) fn share(&mut self, tree: Tree) {
        let keyed =
            tree.tag(0).all().filter_map(|tag| Some((tag.get("x:Key")?.to_owned(), tag.index)));
        let places = keyed.collect();
        self.shared = Some((tree, places));
    }

    /// Reads the data under a key, if that is one of yEd Live's.
    pub(super) fn read(
        &self,
        draft: &mut Draft,
        owner: Owner,
        key: &str,
        data: XmlTag,
        sheet: &mut Sheet,
    ) -> Option<()> {
        let tag = self.resolve(LiveValue::Object(data.children().next()?)).object()?;
        match (owner, key) {
            (Owner::Node(node), "NodeGeometry") => {
                desktop::place(draft, node, tag, ["X", "Y", "Width", "Height"])
            }
            (Owner::Edge(edge), "EdgeGeometry") => {
                let bend = |bend: XmlTag| pair(bend.get("Location").unwrap_or_default());
                let bends: Option<_> =
                    data.all().filter(|tag| tag.name() == "Bend").map(bend).collect();
                let bends = bends.or_else(|| draft.ignore(key, "Bend"));
                draft.edges[edge as usize].route = bends.unwrap_or_default();
            }
            (Owner::Node(_), "NodeLabels") | (Owner::Edge(_), "EdgeLabels") => {
                let labels = data.all().filter(|tag| tag.name() == "Label");
                labels.for_each(|label| self.label(draft, owner, label, sheet));
            }
            (Owner::Node(_), "NodeStyle") | (Owner::Edge(_), "EdgeStyle") => {
                let set = Setter { style: &mut sheet.style, warnings: &mut draft.builder.warnings };
                self.style(self.object(tag, "wrapped").unwrap_or(tag), set);
            }
            (_, "UserTags") if !data.children().next()?.text().is_empty() => {
                sheet.set("UserTags", data.children().next()?.text());
            }
            (_, "NodeViewState" | "EdgeViewState" | "UserTags") => {
                draft.builder.warnings.add_name(DROPPED, key)
            }
            _ => return None,
        }
        Some(())
    }

    /// Where a port lies, in shares of its node's width and height.
    pub(super) fn port_ratio(&self, data: XmlTag) -> Option<[f64; 2]> {
        let value = self.resolve(LiveValue::Object(data.children().next()?));
        let named = [
            ("NodeLeftAnchored", [0.0, 0.5]),
            ("NodeRightAnchored", [1.0, 0.5]),
            ("NodeTopAnchored", [0.5, 0.0]),
            ("NodeBottomAnchored", [0.5, 1.0]),
        ];
        let known =
            named.into_iter().find(|&(name, _)| name == value.word()).map(|(_, ratio)| ratio);
        known.or_else(|| pair(self.word(value.object()?, "Ratio")?))
    }

    fn label(&self, draft: &mut Draft, owner: Owner, label: XmlTag, sheet: &mut Sheet) {
        // `{}` escapes a text that starts with a brace.
        let Some(LiveValue::Text(text)) = property(label, "Text") else { return };
        let text = text.strip_prefix("{}").unwrap_or(text);
        let mut set = Setter { style: &mut sheet.style, warnings: &mut draft.builder.warnings };
        let style = self.object(label, "Style");
        if let Some(style) = style.filter(|_| sheet.captions.is_empty()) {
            self.colour(style, "textFill").into_iter().for_each(|colour| set.ink(&colour));
            let size = self.object(style, "font").and_then(|font| self.word(font, "fontSize"));
            size.or(self.word(style, "textSize")).into_iter().for_each(|size| set.font_size(size));
        }
        let alignment = style.and_then(|style| self.word(style, "horizontalTextAlignment"));
        let caption = yed::caption(
            text,
            self.site(owner, label),
            alignment.unwrap_or_default(),
            set.warnings,
        );
        sheet.captions.push(caption);
    }

    fn site(&self, owner: Owner, label: XmlTag) -> Site {
        let given = self.get(label, "LayoutParameter");
        let parameter = given.and_then(|given| self.get(given.object()?, "Parameter")).or(given);
        let object = parameter.and_then(LiveValue::object);
        if let Owner::Node(_) = owner {
            let name = match parameter {
                Some(LiveValue::Text(text)) => text,
                _ => object.map_or("", |tag| tag.get("Member").unwrap_or(tag.name())),
            };
            return if name.contains("Exterior") || name.contains("Sandwich") {
                Site::Beside
            } else {
                Site::Inside
            };
        }
        let ratio = object.and_then(|tag| self.word(tag, "Ratio")?.parse().ok());
        let position =
            object.and_then(|tag| self.word(tag, "Position")).or(parameter.map(LiveValue::word));
        ratio.map_or_else(
            || yed::site(true, "", &position.unwrap_or_default().to_ascii_lowercase()),
            yed::site_at,
        )
    }

    fn style(&self, style: XmlTag, mut set: Setter) {
        match style.name() {
            "ShapeNodeStyle" => set.shape(self.word(style, "shape").unwrap_or("rectangle")),
            "RectangleNodeStyle" => set.style.shape = NodeShape::Rounded,
            "FlowchartNodeStyle" => set.shape(self.word(style, "type").unwrap_or("process")),
            "PolylineEdgeStyle" | "ArcEdgeStyle" | "BezierEdgeStyle" => {
                set.style
                    .set_tips(["sourceArrow", "targetArrow"].map_each(|end| self.tip(style, end)));
            }
            name => set.warnings.add_name(DROPPED, name),
        }
        let fill = self.colour(style, "fill").or_else(|| self.colour(style, "color"));
        fill.into_iter().for_each(|colour| set.fill(&colour));
        self.colour(style, "stroke").into_iter().for_each(|colour| set.line(&colour));
        let Some(stroke) = self.object(style, "stroke") else { return };
        set.line_width(self.word(stroke, "thickness").unwrap_or_default());
        set.dash(self.word(stroke, "dashStyle").unwrap_or_default());
    }

    fn tip(&self, style: XmlTag, end: &str) -> Option<Tip> {
        let arrow = self.get(style, end)?;
        let kind =
            arrow.object().and_then(|arrow| self.word(arrow, "type")).unwrap_or(arrow.word());
        let fill = arrow.object().and_then(|arrow| Colour::parse(&self.colour(arrow, "fill")?));
        let is_hollow = fill.is_some_and(|fill| fill == Colour::WHITE || fill.opacity() == 0.0);
        yed::tip(match &*kind.to_ascii_lowercase() {
            "triangle" if is_hollow => "white_delta",
            "diamond" if is_hollow => "white_diamond",
            "circle" | "ellipse" if is_hollow => "transparent_circle",
            "null" => "none",
            _ => kind,
        })
    }

    /// A colour as CSS spells it. A stroke holds a fill, which holds a colour.
    fn colour(&self, tag: XmlTag, name: &str) -> Option<String> {
        let mut value = self.get(tag, name)?;
        for _ in 0..3 {
            let Some(tag) = value.object().filter(|tag| tag.name() != "Static") else { break };
            if let Some(css) = self.word(tag, "cssString") {
                return Some(css.into());
            }
            value = ["fill", "color", "value"].into_iter().find_map(|name| self.get(tag, name))?;
        }
        Some(match value.word() {
            "Null" => "none".into(),
            argb if argb.len() == 9 && argb.is_ascii() && argb.starts_with('#') => {
                format!("#{}{}", &argb[3..], &argb[1..3])
            }
            word => word.chars().take(MOST_PROPERTIES).collect(),
        })
    }

    fn get<'t>(&'t self, tag: XmlTag<'t>, name: &str) -> Option<LiveValue<'t>> {
        property(tag, name).map(|value| self.resolve(value))
    }

    fn object<'t>(&'t self, tag: XmlTag<'t>, name: &str) -> Option<XmlTag<'t>> {
        self.get(tag, name)?.object()
    }

    fn word<'t>(&'t self, tag: XmlTag<'t>, name: &str) -> Option<&'t str> {
        self.get(tag, name).map(LiveValue::word)
    }

    fn resolve<'t>(&'t self, value: LiveValue<'t>) -> LiveValue<'t> {
        let key = match value {
            LiveValue::Text(text) => text
                .strip_suffix('}')
                .and_then(|text| Some(text.split_once("GraphMLReference ")?.1)),
            LiveValue::Object(tag) => tag.get("ResourceKey"),
        };
        let shared = self
            .shared
            .as_ref()
            .zip(key)
            .and_then(|((tree, places), key)| Some(tree.tag(*places.get(key)?)));
        shared.map_or(value, LiveValue::Object)
    }
}

fn property<'t>(tag: XmlTag<'t>, name: &str) -> Option<LiveValue<'t>> {
    let mut attributes = tag.attributes().take(MOST_PROPERTIES);
    if let Some((_, text)) = attributes.find(|(key, _)| key.eq_ignore_ascii_case(name)) {
        return Some(LiveValue::Text(text));
    }
    let is_it = |child: &XmlTag| {
        child.name().rsplit_once('.').is_some_and(|(_, key)| key.eq_ignore_ascii_case(name))
    };
    let child = tag.children().take(MOST_PROPERTIES).find(is_it)?;
    Some(child.children().next().map_or(LiveValue::Text(child.text()), LiveValue::Object))
}

/// Parses `x,y`.
fn pair(text: &str) -> Option<[f64; 2]> {
    let number = |text: &str| text.trim().parse().ok().filter(|&value| is_coordinate(value));
    let (x, y) = text.split_once(',')?;
    Some([number(x)?, number(y)?])
}
