//! What an edge ends in: arrowheads, and the marks of UML and of crow's-foot notation.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) enum Glyph {
    Triangle,
    /// A triangle that points away from the node.
    Inverse,
    Vee,
    Diamond,
    Dot,
    Square,
    Bar,
    Crow,
    /// A stretch of bare line.
    Gap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) struct TipPart {
    pub(in crate::io) mark: Glyph,
    pub(in crate::io) is_hollow: bool,
    /// `l` or `r` if only that half shows, as seen towards the node.
    pub(in crate::io) half: Option<char>,
}

impl TipPart {
    /// The length and the width of a mark that has room.
    pub(in crate::io) fn size(self) -> [f64; 2] {
        match self.mark {
            Glyph::Triangle if self.is_hollow => [10.0, 9.0],
            Glyph::Triangle | Glyph::Inverse | Glyph::Vee => [8.0, 7.0],
            Glyph::Diamond => [12.0, 7.0],
            Glyph::Dot | Glyph::Square => [6.0; 2],
            Glyph::Crow => [8.0, 9.0],
            Glyph::Bar => [4.0, 9.0],
            Glyph::Gap => [4.0, 0.0],
        }
    }
}

/// Up to four marks in a row, from the node outwards. Formats as its name in Graphviz.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) struct Tip([Option<TipPart>; 4]);

/// The first name of a mark is the one that is written.
const NAMES: [(&str, Glyph); 12] = [
    ("normal", Glyph::Triangle),
    ("inv", Glyph::Inverse),
    ("vee", Glyph::Vee),
    ("diamond", Glyph::Diamond),
    ("dot", Glyph::Dot),
    ("box", Glyph::Square),
    ("tee", Glyph::Bar),
    ("crow", Glyph::Crow),
    ("none", Glyph::Gap),
    ("open", Glyph::Vee),
    ("curve", Glyph::Vee),
    ("icurve", Glyph::Crow),
];

impl Tip {
    pub(in crate::io) const NORMAL: Self = Self::of(Glyph::Triangle);
    pub(super) const NONE: Self = Self::of(Glyph::Gap);

    const fn of(mark: Glyph) -> Self {
        Self([Some(TipPart { mark, is_hollow: false, half: None }), None, None, None])
    }

    /// Reads a name such as `crowodot`.
    pub(in crate::io) fn parse(name: &str) -> Option<Self> {
        let mut rest = match name {
            "empty" => "onormal",
            "invempty" => "oinv",
            "ediamond" => "odiamond",
            "halfopen" => "lvee",
            _ => name,
        };
        let mut parts = [None; 4];
        for part in &mut parts {
            if rest.is_empty() {
                break;
            }
            let is_hollow = rest.starts_with('o') && !rest.starts_with("open");
            rest = &rest[usize::from(is_hollow)..];
            let half = rest.chars().next().filter(|side| matches!(side, 'l' | 'r'));
            rest = &rest[usize::from(half.is_some())..];
            let &(word, mark) = NAMES.iter().find(|(word, _)| rest.starts_with(word))?;
            (*part, rest) = (Some(TipPart { mark, is_hollow, half }), &rest[word.len()..]);
        }
        (rest.is_empty() && !name.is_empty()).then_some(Self(parts))
    }

    pub(in crate::io) fn length(self) -> f64 {
        self.parts().map(|part| part.size()[0]).sum()
    }

    pub(in crate::io) fn parts(self) -> impl Iterator<Item = TipPart> {
        self.0.into_iter().flatten()
    }
}

impl fmt::Display for Tip {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.parts().try_for_each(|TipPart { mark, is_hollow, half }| {
            let marks = String::from_iter(is_hollow.then_some('o').into_iter().chain(half));
            write!(out, "{marks}{}", NAMES[mark as usize].0)
        })
    }
}
