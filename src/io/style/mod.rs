//! How a node, an edge or a group looks, whatever file it came from.
//!
//! A style is stored as attributes with the names and values of Graphviz, so it passes through
//! every format and the layout meets only the settings that it implies. Here those texts are
//! parsed, and only what comes out of the parser reaches a picture.

mod colour;
mod implied;
mod shape;
mod tip;

pub(super) use colour::Colour;
pub(super) use implied::imply_settings;
pub(super) use shape::NodeShape;
pub(super) use tip::{Glyph, Tip, TipPart};

use crate::Graph;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::graph::font;

/// The attribute by which the arrowheads of an edge differ from the graph's direction.
#[cfg(feature = "formats")]
pub(super) const DIR_KEY: &str = "dir";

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
    /// The outline is drawn twice, as that of an accepting state is.
    pub(super) is_double: bool,
    pub(super) is_invisible: bool,
    /// Whether the source and the target have a tip.
    pub(super) dir: Option<[bool; 2]>,
    pub(super) tips: [Option<Tip>; 2],
}

/// The attributes that mean something only beside others.
#[derive(Default)]
struct DependentAttributes {
    colour: Option<Colour>,
    background: Option<Colour>,
    is_filled: Option<bool>,
    is_rounded: bool,
    is_bold: bool,
    outlines: Option<f64>,
}

impl Style {
    pub(super) fn of(graph: &Graph, owner: Owner) -> Self {
        Self::new(graph.annotations.attributes.passing(owner).map(|(key, v)| (key, v.text())))
    }

    /// Attributes of other names, and values that make no sense, are passed over.
    pub(super) fn new<'k>(attributes: impl Iterator<Item = (&'k str, impl AsRef<str>)>) -> Self {
        let (mut style, mut pending) = (Self::default(), DependentAttributes::default());
        for (key, text) in attributes {
            style.take(&mut pending, key, text.as_ref());
        }
        let DependentAttributes { colour, background, is_filled, is_rounded, is_bold, outlines } =
            pending;
        style.fill = match is_filled {
            Some(true) => style.fill.or(colour).or(background).or(Some(Colour::LIGHT_GREY)),
            Some(false) => background,
            None => style.fill.or(background),
        };
        style.line = style.line.or(colour);
        style.line_width = style.line_width.or(is_bold.then_some(2.5));
        if is_rounded && style.shape == NodeShape::Box {
            style.shape = NodeShape::Rounded;
        }
        style.is_double = outlines.map_or(style.is_double, |count| count > 1.0);
        if outlines == Some(0.0) {
            style.line = Some(Colour::CLEAR);
        }
        style
    }

    /// Whether an attribute is a part of the style.
    pub(super) fn understands(key: &str, text: &str) -> bool {
        Self::default().take(&mut DependentAttributes::default(), key, text).is_some()
    }

    fn take(&mut self, pending: &mut DependentAttributes, key: &str, text: &str) -> Option<()> {
        let number = |least, most| text.trim().parse().ok().filter(|n| (least..=most).contains(n));
        match key {
            "fillcolor" => self.fill = Some(Colour::parse(text)?),
            "pencolor" => self.line = Some(Colour::parse(text)?),
            "fontcolor" => self.ink = Some(Colour::parse(text)?),
            "color" => pending.colour = Some(Colour::parse(text)?),
            "bgcolor" => pending.background = Some(Colour::parse(text)?),
            "penwidth" => self.line_width = Some(number(0.0, 100.0)?),
            "fontsize" => self.font_size = Some(font_size(text)?),
            "labelfontsize" => self.end_font_size = Some(font_size(text)?),
            "peripheries" => pending.outlines = Some(number(0.0, 100.0)?),
            "dir" => self.dir = Some(DIRS.iter().find(|&&(name, _)| name == text)?.1),
            "arrowtail" => self.tips[0] = Some(Tip::parse(text)?),
            "arrowhead" => self.tips[1] = Some(Tip::parse(text)?),
            "shape" => {
                self.shape = NodeShape::parse(text)?;
                self.is_double = text == "doublecircle";
            }
            "style" => {
                let words = text.split([',', ' ']).filter(|word| !word.is_empty());
                let unknown = words.filter(|word| self.take_word(pending, word).is_none()).count();
                return (unknown == 0).then_some(());
            }
            _ => return None,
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
            "rounded" => pending.is_rounded = true,
            "bold" => pending.is_bold = true,
            _ => return None,
        }
        Some(())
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
        1.0 + (self.line_width.unwrap_or(0.0) - 1.5).max(0.0) / 4.0
    }

    /// The tips at the source and at the target of an edge.
    pub(super) fn tips(&self, is_directed: bool) -> [Option<Tip>; 2] {
        let has_tip = self.dir.unwrap_or([false, is_directed]);
        [0, 1].map_each(|end| {
            Some(self.tips[end].unwrap_or(Tip::NORMAL))
                .filter(|&tip| has_tip[end] && tip != Tip::NONE)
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
