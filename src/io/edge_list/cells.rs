//! Splits a row into cells. Quotes are those of CSV, and a tuple or a dictionary is one cell.

use std::borrow::Cow;

use super::python::{literal_length, tuple_length};
use super::separator::Separator;

pub(super) struct Scanner<'a> {
    text: &'a str,
    separator: Separator,
    pub(super) at: usize,
    /// The first quote of the row that is not closed. Its cell is read as if it were a letter.
    pub(super) open_quote: Option<usize>,
    /// Which of the first cells start with a quote.
    pub(super) quoted: [bool; 3],
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str, separator: Separator, at: usize) -> Self {
        Self { text, separator, at, open_quote: None, quoted: [false; 3] }
    }

    /// The trimmed cells of the row. The scanner stops at its line end.
    pub(super) fn cells(&mut self) -> Vec<Cow<'a, str>> {
        let mut cells = Vec::new();
        let is_spaced = self.separator == Separator::Space;
        loop {
            let start = self.after_padding(self.at);
            let cell = self.cell(start, cells.len());
            let is_quoted = self.text[start..].starts_with('"');
            if is_spaced && !is_quoted && cell == "#" {
                self.at = self.line_end(start);
                return cells;
            }
            if !is_spaced || is_quoted || !cell.is_empty() {
                if let Some(quoted) = self.quoted.get_mut(cells.len()) {
                    *quoted = is_quoted;
                }
                cells.push(cell);
            }
            match self.separator_at(self.at) {
                Some(length) => self.at += length,
                None => return cells,
            }
        }
    }

    fn cell(&mut self, start: usize, column: usize) -> Cow<'a, str> {
        let rest = &self.text[start..];
        let whole = |length: Option<usize>| self.boundary(start + length?);
        let end = if rest.starts_with('"') {
            if let Some(cell) = self.quoted_cell(start) {
                return cell;
            }
            None
        } else if opens_dictionary(rest, column, self.separator) {
            whole(literal_length(rest.as_bytes())).or_else(|| Some(self.line_end(start)))
        } else {
            whole(tuple_length(rest))
        };
        self.at = end.unwrap_or_else(|| self.plain_end(start));
        self.text[start..self.at].trim().into()
    }

    /// `None` if the quote is to be read as a letter.
    fn quoted_cell(&mut self, start: usize) -> Option<Cow<'a, str>> {
        let rest = &self.text[start + 1..];
        // CSV doubles a quote within quotes, and R's `write.table` gives it a backslash.
        for escape in ["\"\"", "\\\""] {
            if let Some(length) = quoted_length(rest, escape)
                && let Some(end) = self.boundary(start + length + 2)
            {
                self.at = end;
                let inside = rest[..length].trim();
                let has_quotes = inside.contains('"');
                return Some(if has_quotes {
                    inside.replace(escape, "\"").into()
                } else {
                    inside.into()
                });
            }
        }
        // More follows the second quote. On another line or after a separator, it opens a later cell.
        let is_in_cell = |&length: &usize| {
            let last = start + rest[..length].trim_end().len();
            let reaches_quote =
                |at: usize| self.separator_at(at).is_some_and(|mark| at + mark > last);
            !rest[..length].contains('\n') && !(start + 1..=start + length).any(reaches_quote)
        };
        let Some(length) = quoted_length(rest, "\"\"").filter(is_in_cell) else {
            self.open_quote.get_or_insert(start);
            return None;
        };
        if start > self.at && self.separator != Separator::Space {
            return None;
        }
        self.at = self.plain_end(start + length + 2);
        let cell = rest[..length].replace("\"\"", "\"") + &self.text[start + length + 2..self.at];
        Some(cell.trim().to_owned().into())
    }

    fn separator_at(&self, at: usize) -> Option<usize> {
        self.separator.length_in(&self.text.as_bytes()[at..])
    }

    fn ends_cell(&self, at: usize) -> bool {
        matches!(self.text.as_bytes().get(at), None | Some(b'\n'))
            || self.separator_at(at).is_some()
    }

    fn skip(&self, mut at: usize, bytes: &[u8]) -> usize {
        while !self.ends_cell(at) && bytes.contains(&self.text.as_bytes()[at]) {
            at += 1;
        }
        at
    }

    fn after_padding(&self, at: usize) -> usize {
        self.skip(at, b" \t")
    }

    /// The end of the cell, if it has nothing more from here on.
    fn boundary(&self, at: usize) -> Option<usize> {
        let padding: &[u8] = if self.separator.makes_chains() { b" \t;" } else { b" \t" };
        Some(self.skip(at, padding)).filter(|&end| self.ends_cell(end))
    }

    fn plain_end(&self, at: usize) -> usize {
        (at..self.text.len()).find(|&end| self.ends_cell(end)).unwrap_or(self.text.len())
    }

    fn line_end(&self, at: usize) -> usize {
        self.text[at..].find('\n').map_or(self.text.len(), |length| at + length)
    }
}

/// Whether a cell starts like the `{...}` that networkx writes after the two ends.
pub(super) fn opens_dictionary(cell: &str, column: usize, separator: Separator) -> bool {
    column >= 2
        && !separator.makes_chains()
        && (cell.starts_with("{}")
            || cell.starts_with("{'")
            || cell.starts_with('{') && column == 2 && separator == Separator::Space)
}

/// How far it is to the first quote that is no part of an `escape`.
fn quoted_length(text: &str, escape: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        match &text.as_bytes()[at..] {
            [] => return None,
            rest if rest.starts_with(escape.as_bytes()) => at += escape.len(),
            [b'"', ..] => return Some(at),
            _ => at += 1,
        }
    }
}
