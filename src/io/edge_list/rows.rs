//! The rows of a text, without its comments, rules and margin.

use std::borrow::Cow;

use super::aligned::Alignment;
use super::cells::{Scanner, opens_dictionary};
use super::separator::Separator;

/// The lines that tell what a text is.
pub(super) const SAMPLE: usize = 100;

#[derive(Clone)]
pub(super) struct Row<'a> {
    pub(super) at: usize,
    /// Trimmed, and without the empty ones at the end.
    pub(super) fields: Vec<Cow<'a, str>>,
    /// The `{...}` that networkx writes after the two ends.
    pub(super) dictionary: Option<Cow<'a, str>>,
    /// Where a quote stands that is not closed.
    pub(super) open_quote: Option<usize>,
    /// Which of the first cells stand in quotes.
    pub(super) quoted: [bool; 3],
    /// Whether the rule follows that Markdown has under a header.
    pub(super) is_underlined: bool,
}

impl Row<'_> {
    pub(super) fn field(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", |field| field)
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.fields.iter().map(|field| &**field)
    }
}

pub(super) struct Rows<'a> {
    pub(super) text: &'a str,
    pub(super) separator: Separator,
    alignment: Option<Alignment>,
    /// The empty columns at the left, as in Markdown or a sheet that does not start at A.
    pub(super) margin: usize,
}

impl<'a> Rows<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let separator = Separator::of(text);
        let alignment = (separator == Separator::Space).then(|| Alignment::of(text)).flatten();
        let mut rows = Self { text, separator, alignment, margin: 0 };
        rows.margin = rows.least_indent();
        rows
    }

    /// A title has one cell, which may stand anywhere.
    fn least_indent(&self) -> usize {
        let mut least = None;
        for row in self.iter() {
            let indent = row.texts().take_while(|text| text.is_empty()).count();
            if row.fields.len() > indent + 1 && least.is_none_or(|least| indent < least) {
                least = Some(indent);
            }
            if least == Some(0) {
                break;
            }
        }
        least.unwrap_or(0)
    }

    pub(super) fn sample(&self) -> Vec<Row<'a>> {
        self.iter().take(SAMPLE).collect()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Row<'a>> {
        let mut next = 0;
        std::iter::from_fn(move || {
            while next < self.text.len() {
                let (row, end) = self.row(next);
                next = end + 1;
                if row.is_some() {
                    return row;
                }
            }
            None
        })
    }

    fn line(&self, at: usize) -> &'a str {
        self.text.get(at..).and_then(|rest| rest.split('\n').next()).unwrap_or_default()
    }

    /// The row that starts here, if it has content, and where it ends.
    fn row(&self, at: usize) -> (Option<Row<'a>>, usize) {
        let line = self.line(at);
        let is_remark = is_comment(line.trim_start())
            || self.separator == Separator::Space && line.starts_with('#')
            || at == 0 && line.starts_with("sep=");
        if is_remark || is_rule(line) {
            return (None, at + line.len());
        }
        let mut scanner = Scanner::new(self.text, self.separator, at);
        let (mut fields, end) = match &self.alignment {
            Some(alignment) => (alignment.cells(line), at + line.len()),
            None if self.separator == Separator::Byte(b'|') && is_markdown(line) => {
                (markdown_cells(line), at + line.len())
            }
            None => (scanner.cells(), scanner.at),
        };
        fields.truncate(fields.iter().rposition(|field| !field.is_empty()).map_or(0, |i| i + 1));
        fields
            .drain(..fields.iter().take(self.margin).take_while(|field| field.is_empty()).count());
        // A table that went through a spreadsheet has its rule in cells.
        let is_dashes = |field: &Cow<str>| field.contains("---") && is_rule(field);
        let was_rule = fields.iter().filter(|field| !field.is_empty()).take(2).all(is_dashes);
        if fields.is_empty() || was_rule || fields.len() == 1 && fields[0].starts_with(['#', '%']) {
            return (None, end);
        }
        let last = fields.len() - 1;
        let may_be_data = last == 2 || self.separator == Separator::Space;
        let dictionary =
            fields.pop_if(|field| may_be_data && opens_dictionary(field, last, self.separator));
        // A grid has `+--` under every row.
        let below = self.text.get(end + 1..).unwrap_or_default();
        let is_underlined = below.trim_start_matches(' ').starts_with(['|', '-', '=', ':', '+'])
            && !below.starts_with("+-")
            && is_rule(self.line(end + 1));
        let Scanner { open_quote, quoted, .. } = scanner;
        (Some(Row { at, fields, dictionary, open_quote, quoted, is_underlined }), end)
    }
}

/// The lines that are neither blank nor comments, without the spaces at their ends.
pub(super) fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.split('\n').map(str::trim_end);
    lines.filter(|line| !line.is_empty() && !is_comment(line.trim_start()))
}

/// A name may start with `#`, as a hashtag does, so a comment needs more than that.
fn is_comment(line: &str) -> bool {
    matches!(line.as_bytes(), [b'#' | b'%'] | [b'#' | b'%', b' ' | b'\t' | b'#' | b'%', ..])
        || line.starts_with("// ")
}

/// Such as `|---|:-:|`, `+====+` or `--- ---`. Shorter runs may be names.
fn is_rule(line: &str) -> bool {
    let is_markdowns = || {
        let mut cells = line.trim().trim_matches('|').split('|');
        line.contains('|') && cells.all(|cell| cell.trim().trim_matches(':').starts_with('-'))
    };
    line.bytes().all(|byte| b"-=+|: ".contains(&byte))
        && (line.contains("---") || line.contains("===") || is_markdowns())
}

/// Whether a row has a bar at both ends and one that is escaped, which CSV would split at.
fn is_markdown(line: &str) -> bool {
    line.starts_with('|') && line.trim_end().ends_with('|') && line.contains("\\|")
}

fn markdown_cells(line: &str) -> Vec<Cow<'_, str>> {
    // No line holds a line end, so that can stand in for the escaped bar.
    let line = line.replace("\\|", "\n");
    line.split('|').map(|cell| cell.trim_matches(' ').replace('\n', "|").into()).collect()
}
