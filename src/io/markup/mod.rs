//! Labels that are more than centred lines: aligned or styled text, records and tables.
//!
//! The graph keeps a label's plain text. Beside it, an attribute such as `label_html` holds the
//! markup in the small HTML of Graphviz, which counts only while it spells that same text. It is
//! parsed wherever it is used, and never copied into a picture.

mod entities;
mod layout;
mod parse;
#[cfg(feature = "formats")]
mod write;

#[cfg(feature = "formats")]
pub(super) use entities::unescape;
#[cfg(feature = "formats")]
pub(super) use layout::CellPort;
pub(super) use layout::Typeset;

use super::style::Colour;
use crate::graph::attributes::Owner;
use crate::{Graph, Sides};

/// Ends the name of an attribute that holds markup.
pub(super) const SUFFIX: &str = "_html";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Align {
    Start,
    #[default]
    Middle,
    End,
}

impl Align {
    pub(super) fn parse(name: &str) -> Option<Self> {
        match &*name.to_ascii_lowercase() {
            "left" | "top" => Some(Self::Start),
            "center" | "middle" => Some(Self::Middle),
            "right" | "bottom" => Some(Self::End),
            _ => None,
        }
    }

    /// The share of the spare room that lies before the content.
    pub(super) fn share(self) -> f64 {
        f64::from(self as u8) / 2.0
    }
}

/// `None` leaves it to the style of the label's owner.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Typeface {
    pub(super) is_bold: bool,
    pub(super) is_italic: bool,
    pub(super) is_underlined: bool,
    pub(super) is_struck: bool,
    /// 1 for a subscript and -1 for a superscript.
    pub(super) drop: i8,
    pub(super) colour: Option<Colour>,
    pub(super) size: Option<f64>,
}

#[derive(Default)]
pub(super) struct TextLine {
    pub(super) spans: Vec<(String, Typeface)>,
    pub(super) align: Align,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum PanelKind {
    /// Stacks texts and tables.
    #[default]
    Cell,
    Table,
    Text,
}

/// A text, or a grid of other panels. Arrays are by axis.
#[derive(Default)]
pub(super) struct Panel {
    kind: PanelKind,
    pub(super) parent: usize,
    children: Vec<usize>,
    /// Its first column and row in the parent's grid.
    first: [usize; 2],
    /// The columns and rows that it takes beyond those.
    more: [usize; 2],
    least: [f64; 2],
    /// Inside the border of a cell, or between the cells of a table.
    gap: f64,
    port: Option<String>,
    pub(super) lines: Vec<TextLine>,
    pub(super) valign: Align,
    pub(super) fill: Option<Colour>,
    pub(super) colour: Option<Colour>,
    pub(super) border: f64,
    /// Those that have the border, if not all.
    pub(super) sides: Option<Sides>,
}

/// Panels in the order of the text, so parents come first. The first is a bare cell.
pub(super) struct Markup {
    pub(super) panels: Vec<Panel>,
}

impl Markup {
    /// The markup for a text that its owner shows.
    pub(super) fn of(graph: &Graph, owner: Owner, text: &str) -> Option<Self> {
        Self::all_of(graph, owner, text).next()
    }

    /// The same for each label with that text in turn: tables without any all have the same.
    pub(super) fn all_of(graph: &Graph, owner: Owner, text: &str) -> impl Iterator<Item = Self> {
        let attributes = graph.annotations.attributes.passing(owner);
        let sources = attributes.filter(|(key, _)| key.ends_with(SUFFIX));
        let parsed = sources.map(|(_, html)| Self::parse(&html.text(), &mut |_| {}));
        parsed.filter(move |markup| markup.text() == text)
    }

    /// Lines without any style.
    #[cfg(feature = "formats")]
    pub(super) fn aligned<'t>(lines: impl Iterator<Item = (&'t str, Align)>) -> Self {
        let line = |(text, align): (&str, Align)| {
            let span = (!text.is_empty()).then(|| (text.to_owned(), Typeface::default()));
            TextLine { spans: span.into_iter().collect(), align }
        };
        let text =
            Panel { kind: PanelKind::Text, lines: lines.map(line).collect(), ..Panel::default() };
        Self { panels: vec![Panel { children: vec![1], ..Panel::default() }, text] }
    }

    pub(super) fn has_table(&self) -> bool {
        self.panels.iter().any(|panel| panel.kind == PanelKind::Table)
    }

    #[cfg(feature = "formats")]
    pub(super) fn lines(&self) -> impl Iterator<Item = &TextLine> {
        self.panels.iter().flat_map(|panel| &panel.lines)
    }

    /// Whether there is no more to it than its text and the alignment of its lines.
    #[cfg(feature = "formats")]
    pub(super) fn is_only_aligned(&self) -> bool {
        let mut spans = self.lines().flat_map(|line| &line.spans);
        !self.has_table() && spans.all(|(_, face)| *face == Typeface::default())
    }

    /// Whether there is no more to it than its text.
    #[cfg(feature = "formats")]
    pub(super) fn is_plain(&self) -> bool {
        self.is_only_aligned() && self.lines().all(|line| line.align == Align::Middle)
    }

    /// The plain text. A row of a table becomes a line, with `|` between its cells.
    pub(super) fn text(&self) -> String {
        let (mut text, mut gap, has_table) = (String::new(), "", self.has_table());
        for panel in &self.panels {
            match panel.first {
                [0, 0] => {}
                [column, _] if column > 0 && gap != "\n" => gap = " | ",
                _ => gap = "\n",
            }
            let line =
                |line: &TextLine| line.spans.iter().map(|(text, _)| &**text).collect::<String>();
            let own = panel.lines.iter().map(line).collect::<Vec<_>>().join("\n");
            let own = if has_table { own.trim_matches('\n') } else { &own };
            if !own.is_empty() {
                text.extend([if text.is_empty() { "" } else { gap }, own]);
                gap = "";
            }
        }
        text
    }
}
