//! Finds what separates the fields of a text, and splits it into rows.

use std::borrow::Cow;

use crate::io::encoding::is_binary;
use crate::io::interchange::values::json_number;

/// The lines that tell what a text is.
pub(super) const SAMPLE: usize = 100;

/// Stands in for an arrow, since the CSV parser splits at one byte.
const UNIT_SEPARATOR: u8 = 0x1f;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Byte(u8),
    /// `->`
    Arrow,
    /// ` -- `
    Dashes,
    /// Any run of spaces and tabs.
    Space,
}

impl Separator {
    /// The one that most lines have. Names may hold spaces, so those come last.
    fn of(text: &str) -> Self {
        // Excel's own way to say it.
        if let [b's', b'e', b'p', b'=', byte @ ..0x80, b'\n', ..] = *text.as_bytes() {
            return Self::Byte(byte);
        }
        let lines = text.split(['\n', '\r']).map(str::trim);
        let lines = lines.filter(|line| !line.is_empty() && !is_comment(line)).take(SAMPLE);
        // What stands in quotes or in a dictionary separates nothing.
        let bare = |line: &str| {
            let unquoted: String = line.split('"').step_by(2).collect();
            unquoted.split_once(" {").map_or(&*unquoted, |(before, _)| before).to_owned()
        };
        let lines: Vec<String> = lines.map(bare).collect();
        let bytes = ["\t", ";", ",", "|"].map(|mark| (mark, Self::Byte(mark.as_bytes()[0])));
        let marks = [("->", Self::Arrow), (" -- ", Self::Dashes)].into_iter().chain(bytes);
        let count = |mark| lines.iter().filter(|line| line.contains(mark)).count();
        let counts = marks.map(|(mark, separator)| (count(mark), separator));
        let most = counts.rev().max_by_key(|&(count, _)| count);
        let is_common = |&(most, _): &_| most > 0 && 2 * most >= count(" ").min(lines.len());
        most.filter(is_common).map_or(Self::Space, |(_, separator)| separator)
    }
}

/// A name may start with `#`, as a hashtag does, so a comment needs more than that.
fn is_comment(line: &str) -> bool {
    matches!(line.as_bytes(), [b'#' | b'%'] | [b'#' | b'%', b' ' | b'\t' | b'#' | b'%', ..])
        || line.starts_with("// ")
}

pub(super) struct Row {
    pub(super) at: usize,
    /// Trimmed, and without the empty ones at the end.
    pub(super) fields: Vec<String>,
    /// The `{...}` that networkx writes after the two ends.
    pub(super) dictionary: Option<String>,
}

impl Row {
    pub(super) fn field(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", |field| field)
    }
}

pub(super) struct Rows<'a> {
    pub(super) separator: Separator,
    /// With one byte for the separator, and the same offsets as the file.
    text: Cow<'a, str>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let separator = Separator::of(text);
        let text = match separator {
            Separator::Byte(_) => text.into(),
            Separator::Arrow => text.replace("-->", " \x1f ").replace("->", "\x1f ").into(),
            Separator::Dashes => text.replace(" -- ", " \x1f  ").into(),
            Separator::Space => text.replace('\t', " ").into(),
        };
        Self { separator, text }
    }

    /// Leaves out comments and empty rows.
    pub(super) fn iter(&self) -> impl Iterator<Item = Row> {
        let (delimiter, comment) = match self.separator {
            Separator::Byte(byte) => (byte, None),
            Separator::Arrow | Separator::Dashes => (UNIT_SEPARATOR, None),
            Separator::Space => (b' ', Some(b'#')),
        };
        let mut parser = csv::ReaderBuilder::new();
        parser.has_headers(false).flexible(true).delimiter(delimiter).comment(comment);
        // Text in memory, split at an ASCII byte into rows of any length, gives no error.
        let records = parser.from_reader(self.text.as_bytes()).into_records().flatten();
        records.filter_map(|record| self.row(&record))
    }

    fn row(&self, record: &csv::StringRecord) -> Option<Row> {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let line = self.text.get(start..).unwrap_or_default().trim_start_matches('\n');
        let mut fields: Vec<String> = record.iter().map(|field| unquote(field).into()).collect();
        let mut dictionary = None;
        if self.separator == Separator::Space {
            fields.retain(|field| !field.is_empty());
            fields.truncate(fields.iter().position(|field| field == "#").unwrap_or(usize::MAX));
        }
        if let Some(first) = fields.get(2).filter(|field| field.starts_with('{'))
            && (self.separator == Separator::Space || first == "{}" || first.starts_with("{'"))
        {
            let joint = if self.separator == Separator::Space { " " } else { ", " };
            dictionary = Some(fields.split_off(2).join(joint));
        }
        fields.truncate(fields.iter().rposition(|field| !field.is_empty())? + 1);
        let is_remark = is_comment(line.split('\n').next()?.trim_start())
            || fields.len() == 1 && fields[0].starts_with(['#', '%'])
            || start == 0 && line.starts_with("sep=");
        (!is_remark).then_some(Row { at: self.text.len() - line.len(), fields, dictionary })
    }
}

/// The parser leaves the quotes of a field that has a space before them.
fn unquote(field: &str) -> &str {
    let inside = field.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|_| field.starts_with(' ')).unwrap_or(field.trim())
}

/// Whether a text that is nothing else can be taken for an edge list. Prose and code cannot.
pub(in crate::io) fn is_likely(bytes: &[u8]) -> bool {
    const LOOKED_AT: usize = 1 << 16;
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(LOOKED_AT)]).replace('\r', "\n");
    let rows = Rows::new(&start);
    let sample: Vec<Row> = rows.iter().take(SAMPLE).collect();
    let is_open = |row: &Row, [open, close]: [char; 2]| {
        row.fields.iter().take(2).any(|name| name.contains(open) != name.contains(close))
    };
    // JSON or DOT with something before it, or the statements of DOT alone.
    let is_code = |row: &Row| {
        is_open(row, ['{', '}'])
            || matches!(rows.separator, Separator::Arrow | Separator::Dashes)
                && row.fields.iter().any(|name| name.contains('[') && name.contains('='))
    };
    if is_binary(bytes) || sample.iter().any(is_code) {
        return false;
    }
    let is_edge = |row: &&Row| match &row.fields[..] {
        _ if is_open(row, ['[', ']']) || is_open(row, ['<', '>']) => false,
        [first, _, data @ ..] if rows.separator == Separator::Space => {
            !first.ends_with(':') && data.iter().all(|field| json_number(field).is_some())
        }
        fields => fields.len() > 1,
    };
    let is_table = || {
        let width = sample[0].fields.len();
        sample.len() > 1 && width == 3 && sample.iter().all(|row| row.fields.len() == width)
    };
    !sample.is_empty()
        && (2 * sample.iter().filter(is_edge).count() >= sample.len()
            || is_table()
            || sample.iter().any(|row| super::columns::named_ends(row).is_some()))
}
