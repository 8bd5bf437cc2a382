//! The kinds of outline. Each lies within the node's box, which is what the layout places.

use super::figures::{FIGURES, Family, Figure};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::io) enum NodeShape {
    #[default]
    Box,
    Rounded,
    Ellipse,
    Diamond,
    /// A dot without text.
    Point,
    /// Text without an outline.
    Plain,
    /// A regular one with this many sides, stretched over the box.
    Polygon(u8),
    /// A row of the table of figures.
    Figure(u8),
}

/// Of several for one shape, the first is written.
const NAMES: [(&str, NodeShape); 9] = [
    ("ellipse oval circle doublecircle", NodeShape::Ellipse),
    ("diamond", NodeShape::Diamond),
    ("point", NodeShape::Point),
    ("plaintext plain none", NodeShape::Plain),
    ("polygon", NodeShape::Polygon(4)),
    ("pentagon", NodeShape::Polygon(5)),
    ("septagon", NodeShape::Polygon(7)),
    ("box rect rectangle square record", NodeShape::Box),
    ("mrecord", NodeShape::Rounded),
];

impl NodeShape {
    pub(in crate::io) fn parse(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        let name =
            if matches!(&*name, "doubleoctagon" | "tripleoctagon") { &name[6..] } else { &name };
        let known = NAMES.iter().find(|(names, _)| names.split(' ').any(|known| known == name));
        known.map(|&(_, shape)| shape).or_else(|| {
            FIGURES.iter().position(|figure| figure.name == name).map(|row| Self::Figure(row as u8))
        })
    }

    /// `None` for the two boxes, which need no `shape`.
    #[cfg(feature = "formats")]
    pub(in crate::io) fn name(self) -> Option<&'static str> {
        match self {
            Self::Box | Self::Rounded => None,
            Self::Figure(_) => self.figure().map(|figure| figure.name),
            _ => NAMES.iter().find(|&&(_, shape)| shape == self)?.0.split(' ').next(),
        }
    }

    #[cfg(feature = "formats")]
    pub(in crate::io) fn is_in_graphviz(self) -> bool {
        !self.is_of(Family::Flowchart)
    }

    pub(super) fn figure(self) -> Option<&'static Figure> {
        if let Self::Figure(row) = self { FIGURES.get(usize::from(row)) } else { None }
    }

    pub(super) fn is_of(self, family: Family) -> bool {
        self.figure().is_some_and(|figure| figure.family == family)
    }

    /// What Graphviz's style `diagonals` makes of it.
    pub(super) fn with_diagonals(self) -> Self {
        let name = match self {
            Self::Box => "msquare",
            Self::Diamond => "mdiamond",
            Self::Ellipse => "mcircle",
            _ => return self,
        };
        Self::parse(name).unwrap_or(self)
    }
}
