//! yEd's words for styles and labels, which its GraphML and its GML share.

use super::Site;
use super::draft::{FileLabel, Sheet};
use crate::base::messages::Warnings;
use crate::graph::font;
use crate::io::markup::{Align, Markup};
use crate::io::style::{self, Colour, Dash, NodeShape, Style, Tip};
use crate::io::xml::Escaped;

/// The colour of a node that has none.
pub(in crate::io) const USUAL_FILL: Colour = Colour([0xe8, 0xf0, 0xfb, 255]);

pub(in crate::io) const STYLES_DROPPED: &str = "these styles are dropped";

const HIDDEN_KEY: &str = "hidden_label";

/// Each with its name in Graphviz. Of two for one tip, the first is written.
const TIPS: [(&str, &str); 22] = [
    ("standard", "normal"),
    ("white_delta", "onormal"),
    ("diamond", "diamond"),
    ("white_diamond", "odiamond"),
    ("plain", "vee"),
    ("circle", "dot"),
    ("transparent_circle", "odot"),
    ("crows_foot_one", "tee"),
    ("crows_foot_many", "crow"),
    ("crows_foot_one_mandatory", "teetee"),
    ("crows_foot_many_mandatory", "crowtee"),
    ("crows_foot_one_optional", "teeodot"),
    ("crows_foot_many_optional", "crowodot"),
    ("crows_foot_optional", "noneodot"),
    ("dash", "nonetee"),
    ("skewed_dash", "nonetee"),
    ("t_shape", "tee"),
    ("concave", "crow"),
    // Those of yEd Live.
    ("simple", "vee"),
    ("open", "vee"),
    ("ellipse", "dot"),
    ("cross", "tee"),
];

/// Starts the configuration of a flowchart's shape.
const FLOWCHART: &str = "com.yworks.flowchart.";

/// The types of shape, and then the configurations of flowcharts, each with our name. Of two for
/// one shape, the first is written.
const SHAPES: [&str; 2] = [
    "ellipse=ellipse diamond=diamond parallelogram=parallelogram parallelogram2=parallelogram \
     hexagon=hexagon octagon=octagon triangle=triangle triangle2=invtriangle trapezoid=trapezium \
     trapezoid2=invtrapezium star5=star star6=star star8=star fatarrow=rarrow fatarrow2=larrow",
    "dataBase=cylinder data=parallelogram preparation=hexagon manualOperation=invtrapezium \
     offPageReference=invhouse predefinedProcess=subroutine paperType=papertape userMessage=cds \
     document=document internalStorage=internalstorage manualInput=manualinput \
     card=card loopLimit=looplimit loopLimitEnd=looplimitend delay=delay display=display \
     storedData=storeddata directData=directdata sequentialData=sequentialdata cloud=cloud \
     networkMessage=networkmessage",
];

fn shapes(table: &str) -> impl Iterator<Item = (&str, &str)> {
    table.split(' ').filter_map(|pair| pair.split_once('='))
}

/// Sets a part of a style as yEd states it. yEd states all parts, so its defaults count as unset.
pub(in crate::io) struct Setter<'a> {
    pub style: &'a mut Style,
    pub warnings: &'a mut Warnings,
}

impl Setter<'_> {
    pub fn fill(&mut self, text: &str) {
        self.style.fill = self.colour(text, USUAL_FILL);
        let spells = |fill: Colour| fill.to_string().eq_ignore_ascii_case(text);
        self.style.fill_digits = self.style.fill.is_some_and(spells).then(|| text.into());
    }

    pub fn line(&mut self, text: &str) {
        self.style.line = self.colour(text, Colour::BLACK);
    }

    pub fn ink(&mut self, text: &str) {
        self.style.ink = self.colour(text, Colour::BLACK);
    }

    fn colour(&mut self, text: &str, usual: Colour) -> Option<Colour> {
        let colour = Colour::parse(text);
        if colour.is_none() && !text.is_empty() {
            self.warnings.add_name("these colours are unknown, and dropped", text);
        }
        colour.filter(|&colour| colour != usual)
    }

    pub fn line_width(&mut self, text: &str) {
        let is_unusual = |&width: &f64| width != 1.0 && (0.0..=100.0).contains(&width);
        self.style.line_width = text.trim().parse().ok().filter(is_unusual);
    }

    pub fn font_size(&mut self, text: &str) {
        self.style.font_size = style::font_size(text).filter(|&size| size != font::SIZE);
    }

    pub fn dash(&mut self, name: &str) {
        self.style.dash = match name.to_ascii_lowercase() {
            name if name.contains("dash") => Dash::Dashed,
            name if name.contains("dot") => Dash::Dotted,
            _ => Dash::Solid,
        };
    }

    /// Takes the type of a shape, or a configuration such as `com.yworks.flowchart.decision`.
    pub fn shape(&mut self, name: &str) {
        let word = name.trim_end_matches(".withShadow").rsplit('.').next().unwrap_or_default();
        self.style.shape = match &*word.to_ascii_lowercase().replace('_', "") {
            "roundrectangle" | "roundedrect" | "terminator" | "activity" | "pill" => {
                NodeShape::Rounded
            }
            "start1" | "start2" | "onpagereference" | "attribute" | "event" => NodeShape::Ellipse,
            "decision" | "relationship" | "gateway" | "rhomb" => NodeShape::Diamond,
            "annotation" => NodeShape::parse("note").unwrap_or_default(),
            "process" | "smallentity" | "bigentity" | "rectangle3d" => NodeShape::Box,
            word if word.starts_with("bevelnode") || word.starts_with("shinyplate") => {
                NodeShape::Box
            }
            word => {
                let known =
                    SHAPES.into_iter().flat_map(shapes).find(|it| it.0.eq_ignore_ascii_case(word));
                NodeShape::parse(known.map_or(word, |it| it.1)).unwrap_or_else(|| {
                    self.warnings.add_name("these shapes are drawn as boxes", name);
                    NodeShape::Box
                })
            }
        };
    }
}

/// Any arrow that has no tip of its own here is a plain one.
pub(in crate::io) fn tip(name: &str) -> Option<Tip> {
    let known = TIPS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
    let tip = known.and_then(|(_, tip)| Tip::parse(tip)).unwrap_or(Tip::NORMAL);
    (!name.eq_ignore_ascii_case("none")).then_some(tip)
}

pub(in crate::io) fn tip_name(tip: Option<Tip>) -> &'static str {
    let known = TIPS.iter().find(|(_, known)| Tip::parse(known) == tip);
    tip.map_or("none", |_| known.map_or("standard", |&(name, _)| name))
}

/// The `type` of a shape, and the configuration that takes its place if there is one.
pub(in crate::io) fn shape_names(shape: NodeShape) -> (&'static str, Option<String>) {
    let [kind, configuration] = shape_words(shape);
    let usual = if shape == NodeShape::Rounded { "roundrectangle" } else { "rectangle" };
    (
        kind.unwrap_or(usual),
        configuration.filter(|_| kind.is_none()).map(|it| [FLOWCHART, it].concat()),
    )
}

/// By table of [`SHAPES`].
fn shape_words(shape: NodeShape) -> [Option<&'static str>; 2] {
    let name = shape.name();
    [SHAPES[0], SHAPES[1]].map(|table| shapes(table).find(|it| Some(it.1) == name).map(|it| it.0))
}

pub(in crate::io) fn dash_name(dash: Dash) -> &'static str {
    ["line", "dashed", "dotted"][dash as usize]
}

/// A style in the terms that yEd has.
pub(in crate::io) fn shown(mut style: Style) -> Style {
    match style.shape {
        _ if style.is_invisible => [style.fill, style.line, style.ink] = [Some(Colour::CLEAR); 3],
        NodeShape::Plain => {
            (style.fill, style.line) = (style.fill.or(Some(Colour::CLEAR)), Some(Colour::CLEAR))
        }
        NodeShape::Point => {
            (style.shape, style.fill) = (NodeShape::Ellipse, style.fill.or(Some(Colour::BLACK)))
        }
        _ => {}
    }
    match style.shape.name() {
        Some("mdiamond") => style.shape = NodeShape::Diamond,
        Some("mcircle" | "egg") => style.shape = NodeShape::Ellipse,
        _ => {}
    }
    style
}

/// Where a label stands, by the name of its model and by a position or a wish such as `shead`.
pub(in crate::io) fn site(is_on_edge: bool, model: &str, position: &str) -> Site {
    match (is_on_edge, model, position) {
        (false, "sides" | "corners" | "sandwich" | "eight_pos" | "edge_opposite" | "free", _) => {
            Site::Beside
        }
        (false, ..) => Site::Inside,
        (true, _, "shead" | "stail" | "scentr") => Site::Source,
        (true, _, "thead" | "ttail" | "tcentr") => Site::Target,
        _ if position.starts_with("source") => Site::Source,
        _ if position.starts_with("target") => Site::Target,
        _ => Site::Beside,
    }
}

/// Where a label stands that lies at this share of an edge's length.
pub(in crate::io) fn site_at(ratio: f64) -> Site {
    match ratio {
        ..=0.1 => Site::Source,
        0.9.. => Site::Target,
        _ => Site::Beside,
    }
}

/// Whether yEd takes a label for markup.
pub(in crate::io) fn is_html(label: &str) -> bool {
    label.get(..6).is_some_and(|start| start.eq_ignore_ascii_case("<html>"))
}

pub(in crate::io) fn caption(
    source: &str,
    site: Site,
    alignment: &str,
    warnings: &mut Warnings,
) -> FileLabel {
    let align = Align::parse(alignment).filter(|&align| align != Align::Middle);
    match align {
        _ if is_html(source) => FileLabel::from_html(source, site, warnings),
        Some(align) if source.trim_end().contains('\n') => {
            let markup = Markup::aligned(source.split('\n').map(|line| (line, align)));
            FileLabel::from_markup(markup, site)
        }
        _ => FileLabel { text: source.into(), site, ..FileLabel::default() },
    }
}

/// A text that looks like HTML is wrapped in HTML, so that yEd shows it as it is.
pub(in crate::io) fn label_source(text: &str) -> String {
    if !is_html(text) {
        return text.into();
    }
    let escaped = Escaped(text).to_string().replace("&#10;", "<br>").replace(' ', "&#32;");
    format!("<html>{escaped}{}", if text.ends_with('\n') { "<br>" } else { "" })
}

/// `None` for centred lines. yEd aligns all lines of a label alike.
pub(in crate::io) fn alignment(markup: Option<Markup>) -> Option<&'static str> {
    [Some("left"), None, Some("right")][markup?.lines().last()?.align as usize]
}

/// Keeps the text of a label that is not shown as data.
pub(in crate::io) fn hide(text: &str, sheet: &mut Sheet) {
    if sheet.get("label").is_some_and(|label| label == text) {
        sheet.take("label");
    }
    if !text.trim().is_empty() {
        let all =
            sheet.take(HIDDEN_KEY).map_or(text.into(), |earlier| format!("{earlier}\n{text}"));
        sheet.set(HIDDEN_KEY, &all);
    }
    sheet.captions.push(FileLabel::default());
}

/// A table of one column: a heading, and below it texts that are flush left.
pub(in crate::io) fn compartments<'t>(
    head: &str,
    texts: impl Iterator<Item = &'t str>,
    warnings: &mut Warnings,
) -> FileLabel {
    let lines = |text: &str| Escaped(text.trim()).to_string().replace("&#10;", "<br>");
    let rows: String = texts.map(|text| format!("<tr><td align=left>{}", lines(text))).collect();
    let html =
        format!("<table border=0 cellspacing=0 cellpadding=4 rows=*><td>{}{rows}", lines(head));
    FileLabel::from_html(&html, Site::Inside, warnings)
}
