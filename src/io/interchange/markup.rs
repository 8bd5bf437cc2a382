//! The text inside HTML, which Graphviz and yEd allow in labels.

use std::borrow::Cow;

use quick_xml::escape::resolve_html5_entity;

/// The warning for a label that went through [`plain_text`].
pub(in crate::io) const FLATTENED: &str = "HTML labels are reduced to their text";

/// Replaces references such as `&amp;`, `&eacute;` and `&#233;`. Any other `&` stays.
pub(in crate::io) fn unescape(text: &str) -> Cow<'_, str> {
    let mut parts = text.split('&');
    let mut plain = Cow::from(parts.next().unwrap_or_default());
    for part in parts {
        let plain = plain.to_mut();
        let (name, rest) = part.split_once(';').unwrap_or_default();
        if let Some(character) = numbered_character(name) {
            plain.push(character);
            plain.push_str(rest);
        } else if let Some(replacement) = resolve_html5_entity(name) {
            plain.extend([replacement, rest]);
        } else {
            plain.extend(["&", part]);
        }
    }
    plain
}

fn numbered_character(name: &str) -> Option<char> {
    let number = name.strip_prefix('#')?;
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |hex| (hex, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

/// Drops the tags. A row of a table becomes a line, with `|` between its cells.
pub(in crate::io) fn plain_text(html: &str) -> String {
    let mut lines = Lines::default();
    let mut rest = html;
    while let Some((text, markup)) = rest.split_once('<') {
        lines.push(text);
        let close = if markup.starts_with("!--") { "-->" } else { ">" };
        let (tag, after) = markup.split_once(close).unwrap_or((markup, ""));
        let name = tag.trim_start_matches('/').split(|c: char| !c.is_ascii_alphanumeric()).next();
        match &*name.unwrap_or_default().to_ascii_lowercase() {
            "br" | "tr" | "p" | "div" | "li" | "hr" => lines.separate(Gap::Line),
            "td" | "th" => lines.separate(Gap::Cell),
            _ => {}
        }
        rest = after;
    }
    lines.push(rest);
    unescape(&lines.text).into_owned()
}

/// What separates two words, from the weakest to the strongest.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::io) enum Gap {
    #[default]
    None,
    Space,
    Cell,
    Line,
}

/// Joins words by the strongest gap between them, with none at either end.
#[derive(Default)]
pub(in crate::io) struct Lines {
    pub text: String,
    gap: Gap,
}

impl Lines {
    pub fn separate(&mut self, gap: Gap) {
        self.gap = self.gap.max(gap);
    }

    pub fn push(&mut self, text: &str) {
        for character in text.chars() {
            if character.is_ascii_whitespace() {
                self.separate(Gap::Space);
                continue;
            }
            let gap = std::mem::take(&mut self.gap);
            if !self.text.is_empty() {
                self.text.push_str(["", " ", " | ", "\n"][gap as usize]);
            }
            self.text.push(character);
        }
    }
}
