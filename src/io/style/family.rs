//! What the name of a font says.

use crate::graph::font;

/// The words of a name that tell its weight or slant, and not its family.
const CUTS: [&str; 7] =
    ["bold", "italic", "oblique", "bolditalic", "boldoblique", "roman", "regular"];

const MONOSPACED: [&str; 6] = ["mono", "courier", "consol", "menlo", "code", "fixed"];
const WITH_SERIFS: [&str; 6] = ["serif", "times", "georgia", "palatino", "garamond", "bookman"];

#[derive(Clone, Default, PartialEq)]
pub(in crate::io) struct FontName {
    /// A value for CSS that ends in a generic family, and holds nothing that needs escaping.
    pub(in crate::io) family: Option<Box<str>>,
    pub(in crate::io) is_bold: bool,
    pub(in crate::io) is_italic: bool,
}

impl FontName {
    /// Takes a name such as `Times-BoldItalic`, or several with commas between them.
    pub(super) fn parse(text: &str) -> Self {
        let lower = text.to_ascii_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| lower.contains(word));
        let mut family = String::new();
        for name in text.split(',').map(|name| name.trim_matches([' ', '"', '\''])) {
            let is_cut = |&(stem, last): &(&str, &str)| {
                CUTS.iter().any(|cut| cut.eq_ignore_ascii_case(last)) && !stem.ends_with("New")
            };
            let mut name = name;
            while let Some((stem, _)) = name.rsplit_once(['-', ' ', ':']).filter(is_cut) {
                name = stem;
            }
            let is_plain = |c: char| {
                c.is_ascii_alphanumeric()
                    || " -_".contains(c)
                    || ('\u{a0}'..'\u{fffe}').contains(&c)
            };
            if !name.is_empty() && name.chars().all(is_plain) {
                family.extend(["'", name, "', "]);
            }
        }
        let generic = match () {
            _ if has(&MONOSPACED) => "monospace",
            _ if has(&WITH_SERIFS) && !has(&["sans"]) => "serif",
            _ => "sans-serif",
        };
        Self {
            family: (!family.is_empty()).then(|| (family + generic).into()),
            is_bold: has(&["bold"]),
            is_italic: has(&["italic", "oblique"]),
        }
    }

    /// The width and height of a text in ems. A monospaced one may be wider than the room made for it.
    pub(in crate::io) fn extent(&self, text: &str) -> [f64; 2] {
        let [width, height] = font::extent(text);
        if !self.is_monospaced() {
            return [width, height];
        }
        let longest = font::lines(text).map(|line| line.chars().count()).max().unwrap_or(0);
        [width.max(0.61 * longest as f64), height]
    }

    pub(in crate::io) fn is_monospaced(&self) -> bool {
        self.family.as_ref().is_some_and(|family| family.ends_with("monospace"))
    }
}
