//! What the columns of an edge list hold, told from its header or from their content.

use hashbrown::HashSet;

use super::rows::{Row, Rows, SAMPLE, Separator};
use crate::Result;
use crate::base::messages::Warnings;
use crate::io::builder::Builder;
use crate::io::interchange::values::{is_missing, json_number};

/// The names of the two ends, and whether they say that edges point.
const ENDS: [(&str, &str, bool); 18] = [
    ("source", "target", true),
    ("source", "destination", true),
    ("source", "dest", true),
    ("from", "to", true),
    ("src", "dst", true),
    ("src", "dest", true),
    ("src", "tgt", true),
    ("src", "target", true),
    ("origin", "destination", true),
    ("start", "end", true),
    ("tail", "head", true),
    ("parent", "child", true),
    ("sender", "receiver", true),
    ("caller", "callee", true),
    ("node1", "node2", false),
    ("nodea", "nodeb", false),
    ("vertex1", "vertex2", false),
    ("id1", "id2", false),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    End,
    /// Gephi's `Type`.
    Direction,
    Number,
    Text,
}

pub(super) struct Column {
    pub(super) name: String,
    pub(super) role: Role,
}

pub(super) struct Columns {
    pub(super) all: Vec<Column>,
    /// Those of the source and the target.
    pub(super) ends: [usize; 2],
    /// Where the first edge starts in the text.
    pub(super) body: usize,
    pub(super) is_directed: bool,
    /// Whether the first edge could also be a header whose names say nothing.
    pub(super) may_hide_header: bool,
}

impl Columns {
    pub(super) fn new(rows: &Rows, builder: &mut Builder) -> Result<Self> {
        let sample: Vec<Row> = rows.iter().take(SAMPLE).collect();
        let (body, all) = (sample.first().map_or(0, |row| row.at), Vec::new());
        let is_directed = rows.separator == Separator::Arrow;
        let mut columns = Self { all, ends: [0, 1], body, is_directed, may_hide_header: false };
        if is_directed || rows.separator == Separator::Dashes {
            return Ok(columns);
        }
        if is_matrix(&sample) {
            let cause = "this is an adjacency matrix; export an edge list, with the source and \
                         the target of an edge in each row";
            return Err(builder.error(body, cause));
        }
        // Only titles, which fill one cell, stand above a header.
        let is_title = |row: &&Row| row.fields.len() == 1;
        let titles = sample.iter().take_while(is_title).count();
        let named = sample.iter().enumerate().take(titles + 4).find_map(|(index, row)| {
            let is_below_edges =
                sample[..index].iter().any(|above| above.fields.len() >= row.fields.len());
            named_ends(row).filter(|_| !is_below_edges).map(|ends| (index, ends))
        });
        let header = match named {
            Some((index, ends)) => {
                (columns.ends, columns.is_directed) = ends;
                Some(index)
            }
            None => heads_numbers(&sample[titles..]).then_some(titles),
        };
        if let Some(index) = header {
            columns.body = sample.get(index + 1).map_or(usize::MAX, |row| row.at);
            if index > 0 {
                builder.warnings.add_at(body, "the rows above the header are left out");
            }
        }
        columns.may_hide_header = header.is_none()
            && sample
                .first()
                .is_some_and(|row| row.fields.iter().all(|f| json_number(f).is_none()));
        columns.describe(rows, header.map(|index| &sample[index]), &mut builder.warnings);
        Ok(columns)
    }

    /// Gives each column a name of its own, and the narrowest role that all its values fit.
    fn describe(&mut self, rows: &Rows, header: Option<&Row>, warnings: &mut Warnings) {
        let mut kinds: Vec<Content> = Vec::new();
        let has_ends = |row: &Row| self.ends.iter().all(|&end| !row.field(end).is_empty());
        for row in rows.iter().filter(|row| row.at >= self.body && has_ends(row)) {
            kinds.resize(kinds.len().max(row.fields.len()), Content::default());
            let cells = kinds.iter_mut().zip(&row.fields).enumerate();
            for (_, (kind, text)) in cells.filter(|(index, _)| !self.ends.contains(index)) {
                kind.add(text);
            }
        }
        let mut taken = HashSet::new();
        for (index, kind) in kinds.into_iter().enumerate() {
            let has_commas = kind.has_decimal_comma && !kind.has_other_form;
            let is_number = !kind.has_text && !kind.has_code
                || has_commas && rows.separator != Separator::Byte(b',');
            let given = header.map(|row| row.field(index)).filter(|name| !name.is_empty());
            let mut name = match given {
                Some(name) if name.eq_ignore_ascii_case("label") => "label".into(),
                Some(name) => name.to_owned(),
                None if index == 2 && header.is_none() => {
                    if is_number { "weight" } else { "label" }.into()
                }
                None => format!("column{}", index + 1),
            };
            let role = if self.ends.contains(&index) {
                Role::End
            } else if !kind.has_no_direction && !is_number && name.eq_ignore_ascii_case("type") {
                self.is_directed = kind.has_directed;
                Role::Direction
            } else if is_number {
                Role::Number
            } else {
                if kind.has_text && kind.has_figure && name != "label" {
                    let text = "these columns are read as text, since not every value is a number \
                                like 1234.5";
                    warnings.add_name(text, &name);
                }
                Role::Text
            };
            while !taken.insert(name.clone()) {
                name = format!("{name}_{}", index + 1);
            }
            self.all.push(Column { name, role });
        }
    }
}

/// What the cells of a column hold.
#[derive(Clone, Default)]
struct Content {
    has_text: bool,
    /// Digits that are no quantity.
    has_code: bool,
    /// What looks like a number, in any country's spelling.
    has_figure: bool,
    /// A number such as `1,5`, in which the comma cannot stand between thousands.
    has_decimal_comma: bool,
    /// What is neither a whole number nor one with a single comma.
    has_other_form: bool,
    has_no_direction: bool,
    has_directed: bool,
}

impl Content {
    fn add(&mut self, text: &str) {
        self.has_no_direction |= !text.is_empty() && says_directed(text).is_none();
        self.has_directed |= says_directed(text) == Some(true);
        if is_missing(text) {
            return;
        }
        self.has_other_form |= text.contains('.') || !is_quantity(&text.replacen(',', ".", 1));
        self.has_decimal_comma |= text.split_once(',').is_some_and(|(_, rest)| rest.len() != 3);
        let is_number = json_number(text).is_some();
        let is_spelled = |c: char| c.is_numeric() || c.is_whitespace() || ",.．'".contains(c);
        self.has_text |= !is_number;
        self.has_code |= is_number && !is_quantity(text);
        self.has_figure |= is_number || text.trim_start_matches('-').chars().all(is_spelled);
    }
}

/// The columns that a header names for the two ends, and whether the edges point.
pub(super) fn named_ends(row: &Row) -> Option<([usize; 2], bool)> {
    // `Source`, `source_id`, `From Node` and `:START_ID` are all meant.
    let stem = |field: &String| {
        let word = field.to_ascii_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let suffixes = ["id", "name", "node"].into_iter();
        suffixes.fold(&*word, |word, end| word.strip_suffix(end).unwrap_or(word)).to_owned()
    };
    let stems: Vec<String> = row.fields.iter().map(stem).collect();
    let find = |name| stems.iter().position(|stem| stem == name);
    // In a flowchart these two are nodes, unless more is said.
    let is_plain =
        |name: &str| name == "start" && row.fields.len() == 2 && row.field(0).len() == name.len();
    ENDS.into_iter().filter(|&(source, ..)| !is_plain(source)).find_map(
        |(source, target, is_directed)| Some(([find(source)?, find(target)?], is_directed)),
    )
}

/// Whether the first row has no number, and stands over a column of numbers.
fn heads_numbers(rows: &[Row]) -> bool {
    let [first, rest @ ..] = rows else { return false };
    let is_word = |text: &str| !is_missing(text) && json_number(text).is_none();
    let is_numeric = |column| {
        let cells = || rest.iter().map(move |row| row.field(column));
        !cells().any(is_word) && cells().any(|text| !is_missing(text))
    };
    // A hub with a name among numbered nodes is no header: both ends must differ from the rest.
    let mut data = 2..first.fields.len();
    first.fields.iter().all(|field| json_number(field).is_none())
        && (is_numeric(0) && is_numeric(1)
            || data.any(|column| is_word(first.field(column)) && is_numeric(column)))
}

fn is_matrix(rows: &[Row]) -> bool {
    let Some(width) = rows.first().map(|row| row.fields.len()).filter(|&width| width > 2) else {
        return false;
    };
    let is_square = rows.len() == width.min(SAMPLE);
    let is_bit = |field: &String| matches!(field.parse(), Ok(0.0 | 1.0));
    let has_names = (1..rows.len()).all(|index| rows[index].field(0) == rows[0].field(index));
    let has_bits = || width > 3 && rows.iter().all(|row| row.fields.iter().all(is_bit));
    is_square
        && (has_names && json_number(rows[0].field(0)).is_none() && has_numbers(&rows[1..])
            || has_bits())
}

fn has_numbers(rows: &[Row]) -> bool {
    rows.iter().flat_map(|row| &row.fields[1..]).all(|text| text.is_empty() || is_quantity(text))
}

/// Whether a text is a number that loses nothing as one. A postcode such as `01234` is not.
fn is_quantity(text: &str) -> bool {
    !matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..]) && json_number(text).is_some()
}

pub(super) fn says_directed(text: &str) -> Option<bool> {
    let is = |word: &str| word.eq_ignore_ascii_case(text);
    (is("directed") || is("undirected")).then(|| is("directed"))
}
