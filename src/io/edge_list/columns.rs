//! What the columns of a table hold, told from its header or from their content.

use hashbrown::HashSet;

use super::rows::{Row, Rows};
use super::sample::is_quantity;
use super::separator::Separator;
use crate::base::messages::Warnings;
use crate::io::interchange::values::{is_missing, json_number};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ColumnRole {
    End,
    /// Gephi's `Type`.
    Direction,
    Number,
    Text,
}

pub(super) struct Column {
    pub(super) name: String,
    pub(super) role: ColumnRole,
}

pub(super) struct Columns {
    pub(super) all: Vec<Column>,
    /// Those of the source and the target.
    pub(super) ends: [usize; 2],
    /// Where the first edge starts in the text.
    pub(super) body: usize,
    pub(super) is_directed: bool,
}

impl Columns {
    /// Gives each column a name of its own, and the narrowest role that all its values fit.
    pub(super) fn describe(&mut self, rows: &Rows, header: Option<&Row>, warnings: &mut Warnings) {
        let mut kinds: Vec<Content> = Vec::new();
        let has_ends = |row: &Row| self.ends.iter().all(|&end| !row.field(end).is_empty());
        for row in self.rows(rows).filter(has_ends) {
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
                None if index == self.ends[1] + 1 && header.is_none() => {
                    if is_number { "weight" } else { "label" }.into()
                }
                None => format!("column{}", rows.margin + index + 1),
            };
            let role = if self.ends.contains(&index) {
                ColumnRole::End
            } else if !kind.has_no_direction && !is_number && name.eq_ignore_ascii_case("type") {
                self.is_directed = kind.has_directed;
                ColumnRole::Direction
            } else if is_number {
                ColumnRole::Number
            } else {
                if kind.has_text && kind.has_figure && name != "label" {
                    let text = "these columns are read as text, since not every value is a number \
                                like 1234.5";
                    warnings.add_name(text, &name);
                }
                ColumnRole::Text
            };
            while !taken.insert(name.clone()) {
                name = format!("{name}_{}", rows.margin + index + 1);
            }
            self.all.push(Column { name, role });
        }
    }

    fn rows<'a>(&self, rows: &Rows<'a>) -> impl Iterator<Item = Row<'a>> {
        rows.iter().filter(|row| row.at >= self.body)
    }

    /// The end whose whole numbers are written `2.0` where the other has `2`. One gap in a column
    /// makes pandas write it so.
    pub(super) fn float_end(&self, rows: &Rows) -> Option<usize> {
        let numbers = |end: usize, digits: fn(&str) -> Option<&str>| -> Option<HashSet<i64>> {
            let column = self.ends[end];
            let is_gap = |row: &Row| is_missing(row.field(column)) || row.field(column) == "NaN";
            let filled = self.rows(rows).filter(|row| !is_gap(row));
            filled.map(|row| digits(row.field(column))?.parse().ok()).collect()
        };
        (0..2).find(|&end| {
            let Some(floats) = numbers(end, without_fraction) else { return false };
            numbers(1 - end, |text| Some(text)).is_some_and(|wholes| !wholes.is_disjoint(&floats))
        })
    }
}

pub(super) fn without_fraction(text: &str) -> Option<&str> {
    text.strip_suffix(".0").or_else(|| text.strip_suffix(",0"))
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

pub(super) fn says_directed(text: &str) -> Option<bool> {
    let is = |word: &str| word.eq_ignore_ascii_case(text);
    (is("directed") || is("undirected")).then(|| is("directed"))
}
