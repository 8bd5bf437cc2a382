//! Finds what separates the cells of a text.

use super::python::tuple_length;
use super::rows::{SAMPLE, content_lines};
use crate::base::arrays::MapEach;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Byte(u8),
    /// `->` or `-->`
    Arrow,
    /// ` -- `
    Dashes,
    /// Any run of spaces and tabs.
    Space,
}

impl Separator {
    /// The one that most lines have. Names may hold spaces, so those come last.
    pub(super) fn of(text: &str) -> Self {
        // Excel's own way to say it.
        if let [b's', b'e', b'p', b'=', byte @ ..0x80, b'\n', ..] = *text.as_bytes() {
            return Self::Byte(byte);
        }
        let lines: Vec<String> = content_lines(text).take(SAMPLE).map(bare).collect();
        let bytes = ["\t", ";", ",", "|"].map_each(|mark| (mark, Self::Byte(mark.as_bytes()[0])));
        let marks = [("->", Self::Arrow), (" -- ", Self::Dashes)].into_iter().chain(bytes);
        let count = |mark| lines.iter().filter(|line| line.contains(mark)).count();
        let counts = marks.map(|(mark, separator)| (count(mark), separator));
        let most = counts.rev().max_by_key(|&(count, _)| count);
        let is_common = |&(most, _): &_| most > 0 && 2 * most >= count(" ").min(lines.len());
        most.filter(is_common).map_or(Self::Space, |(_, separator)| separator)
    }

    /// Its length, if a text starts with it.
    pub(super) fn length_in(self, text: &[u8]) -> Option<usize> {
        match (self, text) {
            (Self::Byte(byte), [first, ..]) if byte == *first => Some(1),
            (Self::Space, [b' ' | b'\t', ..]) => Some(1),
            (Self::Arrow, [b'-', b'>', ..]) => Some(2),
            (Self::Arrow, [b'-', b'-', b'>', ..]) => Some(3),
            (Self::Dashes, [b' ', b'-', b'-', b' ', ..]) => Some(4),
            _ => None,
        }
    }

    /// Whether it stands for an edge, so that a row is a path.
    pub(super) fn makes_chains(self) -> bool {
        matches!(self, Self::Arrow | Self::Dashes)
    }

    pub(super) fn is_blank(self) -> bool {
        matches!(self, Self::Space | Self::Byte(b'\t'))
    }
}

/// A line without what stands in quotes, a tuple or a dictionary, where nothing separates.
fn bare(line: &str) -> String {
    let unquoted: String = line.trim().split('"').step_by(2).collect();
    let mut rest = unquoted.split_once(" {").map_or(&*unquoted, |(before, _)| before);
    let mut bare = String::new();
    while let Some(open) = rest.find('(') {
        bare += &rest[..open];
        rest = &rest[open + tuple_length(&rest[open..]).unwrap_or(1)..];
    }
    bare + rest
}
