//! How a node, an edge or a group looks, whatever file it came from.
//!
//! A style is stored as attributes with the names and values of Graphviz, so it passes through
//! every format and the layout meets only the settings that it implies. Here those texts are
//! parsed, and only what comes out of the parser reaches a picture.

mod colour;
mod family;
mod figures;
mod implied;
mod outline;
mod schemes;
mod shape;
mod tip;

pub(super) use colour::Colour;
#[cfg(feature = "formats")]
pub(super) use colour::X11;
pub(super) use family::FontName;
pub(super) use implied::imply_settings;
pub(super) use outline::{Knot, RING_GAP, controls};
pub(super) use shape::NodeShape;
pub(super) use tip::{Glyph, Tip, TipPart};

use std::borrow::Cow;

use crate::Graph;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::graph::font;

/// The attribute by which the arrowheads of an edge differ from the graph's direction.
#[cfg(feature = "formats")]
pub(super) const DIR_KEY: &str = "dir";

/// The attribute that says whose names the colours beside it have.
pub(super) const SCHEME_KEY: &str = "colorscheme";

/// An attribute that Graphviz lacks. There a point has a `width`, and here it has no size.
pub(super) const DOT_SIZE_KEY: &str = "dotsize";

/// The values of `dir`, by whether the source and the target have an arrowhead.
const DIRS: [(&str, [bool; 2]); 4] = [
    ("none", [false; 2]),
    ("forward", [false, true]),
    ("back", [true, false]),
    ("both", [true; 2]),
];

/// A word of `style` that Graphviz lacks. There `fillcolor` needs `filled`, and here it does not.
pub(super) const UNFILLED: &str = "unfilled";

/// Starts the id of a port that only names a side, and gets no mark in a picture.
pub(super) const SIDE_ONLY: char = ':';

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Dash {
    #[default]
    Solid,
    Dashed,
    Dotted,
}

/// `None` leaves the choice to whoever paints.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Style {
    pub(super) fill: Option<Colour>,
    /// How the graphics of a file spell the fill, which its data is to keep.
    #[cfg(feature = "formats")]
    pub(super) fill_digits: Option<String>,
    pub(super) line: Option<Colour>,
    pub(super) ink: Option<Colour>,
    pub(super) dash: Dash,
    pub(super) line_width: Option<f64>,
    pub(super) font_size: Option<f64>,
    /// Of the labels at the ends of an edge.
    pub(super) end_font_size: Option<f64>,
    pub(super) shape: NodeShape,
    pub(super) warp: outline::Warp,
    pub(super) is_rounded: bool,
    /// The outlines inside the first. An accepting state has one.
    pub(super) inner_rings: u8,
    /// The share of the spare height that lies above the text in a node, unless it is half.
    pub(super) text_share: Option<f64>,
    pub(super) font: FontName,
    /// The diameter of a point's dot.
    pub(super) dot_size: Option<f64>,
    /// The node stands for an image.
    pub(super) has_image: bool,
    pub(super) is_invisible: bool,
    /// Whether the source and the target have a tip.
    pub(super) dir: Option<[bool; 2]>,
    pub(super) tips: [Option<Tip>; 2],
    pub(super) tip_size: Option<f64>,
}

/// The attributes that mean something only beside others.
#[derive(Default)]
struct DependentAttributes<'a> {
    scheme: &'a str,
    colour: Option<Colour>,
    background: Option<Colour>,
    is_filled: Option<bool>,
    has_diagonals: bool,
    is_bold: bool,
    outlines: Option<f64>,
    sides: Option<f64>,
}

impl Style {
    pub(super) fn of(graph: &Graph, owner: Owner) -> Self {
        Self::new(graph.annotations.attributes.passing(owner).map(|(key, v)| (key, v.text())))
    }

    /// Attributes of other names, and values that make no sense, are passed over.
    pub(super) fn new<'k>(attributes: impl Iterator<Item = (&'k str, Cow<'k, str>)>) -> Self {
        Self::read(&attributes.collect::<Vec<_>>(), &mut |_, _| {})
    }

    /// `senseless` is told the keys and values that make no sense.
    pub(super) fn read(
        attributes: &[(&str, Cow<str>)],
        senseless: &mut dyn FnMut(&str, &str),
    ) -> Self {
        let scheme = attributes.iter().rfind(|(key, _)| *key == SCHEME_KEY);
        let scheme = scheme.map_or("", |(_, name)| name);
        let (mut style, mut pending) =
            (Self::default(), DependentAttributes { scheme, ..Default::default() });
        for (key, text) in attributes.iter().filter(|(_, text)| !text.is_empty()) {
            if style.take(&mut pending, key, text).is_none() {
                senseless(key, text);
            }
        }
        let DependentAttributes { colour, background, is_filled, outlines, sides, .. } = pending;
        style.fill = match is_filled {
            Some(true) => style.fill.or(colour).or(background).or(Some(Colour::LIGHT_GREY)),
            Some(false) => background,
            None => style.fill.or(background),
        };
        style.line = style.line.or(colour);
        style.line_width = style.line_width.or(pending.is_bold.then_some(2.5));
        match (style.shape, sides) {
            (NodeShape::Polygon(4), Some(..3.0)) => style.shape = NodeShape::Ellipse,
            (NodeShape::Polygon(4), Some(sides)) => style.shape = NodeShape::Polygon(sides as u8),
            (NodeShape::Polygon(4), None) => {}
            _ => (style.warp.skew, style.warp.distortion) = (0.0, 0.0),
        }
        if style.shape == NodeShape::Polygon(4) && style.warp == Default::default() {
            style.shape = NodeShape::Box;
        }
        if pending.has_diagonals {
            style.shape = style.shape.with_diagonals();
        }
        if style.is_rounded && style.shape == NodeShape::Box {
            style.shape = NodeShape::Rounded;
        }
        style.inner_rings = outlines.map_or(style.inner_rings, |count| (count - 1.0) as u8);
        if outlines == Some(0.0) {
            style.line = Some(Colour::CLEAR);
        }
        style
    }

    fn take(&mut self, pending: &mut DependentAttributes, key: &str, text: &str) -> Option<()> {
        let number = |least, most| text.trim().parse().ok().filter(|n| (least..=most).contains(n));
        let scheme = pending.scheme;
        let colour = || Colour::parse_in(scheme, text);
        match key {
            "fillcolor" => self.fill = Some(colour()?),
            "pencolor" => self.line = Some(colour()?),
            "fontcolor" => self.ink = Some(colour()?),
            "color" => pending.colour = Some(colour()?),
            "bgcolor" => pending.background = Some(colour()?),
            "penwidth" => self.line_width = Some(number(0.0, 100.0)?),
            "fontsize" => self.font_size = Some(font_size(text)?),
            "labelfontsize" => self.end_font_size = Some(font_size(text)?),
            "fontname" => self.font = FontName::parse(text),
            "labelloc" => self.text_share = "tb".find(text.chars().next()?).map(|at| at as f64),
            DOT_SIZE_KEY => self.dot_size = Some(number(0.0, f64::MAX)?),
            "image" => self.has_image = true,
            "peripheries" => pending.outlines = Some(number(0.0, 100.0)?),
            "sides" => pending.sides = Some(number(0.0, 100.0)?),
            "skew" => self.warp.skew = number(-100.0, 100.0)?,
            "distortion" => self.warp.distortion = number(-100.0, 100.0)?,
            "orientation" => self.warp.orientation = number(-360.0, 360.0)?,
            "dir" => self.dir = Some(DIRS.iter().find(|&&(name, _)| name == text)?.1),
            "arrowtail" => self.tips[0] = Some(Tip::parse(text)?),
            "arrowhead" => self.tips[1] = Some(Tip::parse(text)?),
            "arrowsize" => self.tip_size = Some(number(0.0, 100.0)?),
            "shape" => {
                self.shape = NodeShape::parse(text)?;
                self.inner_rings =
                    u8::from(text.starts_with("double")) + 2 * u8::from(text.starts_with("triple"));
            }
            "style" => {
                let words = text.split([',', ' ']).filter(|word| !word.is_empty());
                let unknown = words.filter(|word| self.take_word(pending, word).is_none()).count();
                return (unknown == 0).then_some(());
            }
            _ => {}
        }
        Some(())
    }

    fn take_word(&mut self, pending: &mut DependentAttributes, word: &str) -> Option<()> {
        match word {
            "solid" => self.dash = Dash::Solid,
            "dashed" => self.dash = Dash::Dashed,
            "dotted" => self.dash = Dash::Dotted,
            "invis" | "invisible" => self.is_invisible = true,
            "filled" | "radial" | "striped" | "wedged" => pending.is_filled = Some(true),
            UNFILLED => pending.is_filled = Some(false),
            "rounded" => self.is_rounded = true,
            "diagonals" => pending.has_diagonals = true,
            "bold" => pending.is_bold = true,
            _ => {
                let width = word.strip_prefix("setlinewidth(")?.strip_suffix(')')?;
                return self.take(pending, "penwidth", width);
            }
        }
        Some(())
    }

    /// Whether no outline follows the box of the node.
    pub(super) fn is_bare(&self) -> bool {
        matches!(self.shape, NodeShape::Point | NodeShape::Plain)
    }

    pub(super) fn font_size(&self) -> f64 {
        self.font_size.unwrap_or(font::SIZE)
    }

    /// The font size of a label, which may stand at an end of an edge.
    pub(super) fn label_font_size(&self, is_at_end: bool) -> f64 {
        self.end_font_size.filter(|_| is_at_end).unwrap_or(self.font_size())
    }

    /// A thick line has larger tips.
    pub(super) fn tip_scale(&self) -> f64 {
        self.tip_size.unwrap_or(1.0) * (1.0 + (self.line_width.unwrap_or(0.0) - 1.5).max(0.0) / 4.0)
    }

    /// The tips at the source and at the target of an edge.
    pub(super) fn tips(&self, is_directed: bool) -> [Option<Tip>; 2] {
        let has_tip = self.dir.unwrap_or([false, is_directed]);
        [0, 1].map_each(|end| {
            Some(self.tips[end].unwrap_or(Tip::NORMAL))
                .filter(|&tip| has_tip[end] && tip != Tip::NONE && self.tip_size != Some(0.0))
        })
    }
}

/// A font size that can be painted.
pub(super) fn font_size(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|size| (1.0..=1000.0).contains(size))
}

#[cfg(feature = "formats")]
impl Style {
    pub(super) fn set_tips(&mut self, tips: [Option<Tip>; 2]) {
        (self.dir, self.tips) = (Some(tips.map_each(|tip| tip.is_some())), tips);
    }

    /// The value of `dir`, unless the style says nothing of tips.
    pub(super) fn dir(&self, is_directed: bool) -> Option<&'static str> {
        let has_tip = self.tips(is_directed).map_each(|tip| tip.is_some());
        let is_stated = self.dir.is_some() || self.tips != [None; 2];
        DIRS.iter().find(|&&(_, ends)| is_stated && ends == has_tip).map(|&(name, _)| name)
    }

    /// The one spelling of what editors such as yEd can say of a style, tips aside from `dir`.
    pub(super) fn spelled(&self, is_directed: bool) -> [(&'static str, Option<String>); 9] {
        let colour = |colour: Option<Colour>| colour.map(|colour| format!("{colour:X}"));
        let dash = [None, Some("dashed"), Some("dotted")][self.dash as usize];
        let words = dash.into_iter().chain((self.shape == NodeShape::Rounded).then_some("rounded"));
        let words = Some(words.collect::<Vec<_>>().join(",")).filter(|words| !words.is_empty());
        let [tail, head] =
            self.tips(is_directed).map_each(|tip| tip.filter(|&tip| tip != Tip::NORMAL));
        [
            ("fillcolor", colour(self.fill)),
            ("color", colour(self.line)),
            ("fontcolor", colour(self.ink)),
            ("penwidth", self.line_width.map(|width| width.to_string())),
            ("fontsize", self.font_size.map(|size| size.to_string())),
            ("style", words),
            ("shape", self.shape.name().map(String::from)),
            ("arrowtail", tail.map(|tip| tip.to_string())),
            ("arrowhead", head.map(|tip| tip.to_string())),
        ]
    }
}
