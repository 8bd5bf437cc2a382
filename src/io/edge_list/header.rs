//! Finds the header of a table, and the columns that hold the two ends.

use super::cytoscape;
use super::rows::Row;
use super::sample::{
    column, counts_rows, has_words, is_number, is_numeric, is_whole, is_word, known_names,
    share_a_name, starts_differ,
};
use super::separator::Separator;
use crate::base::messages::Warnings;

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

/// The names that networkx and R give the ends. They could as well be nodes, so they alone make no
/// header.
const SHORT_ENDS: [[&str; 2]; 2] = [["u", "v"], ["V1", "V2"]];

const ROW_NUMBERS: &str = "the first column is read as row numbers; if it holds nodes, give every \
                           column a name, and call the ends source and target";

/// Where the parts of a table are.
pub(super) struct TablePlan<'a> {
    /// With an empty cell over row names, where the file leaves that out.
    pub(super) header: Option<Row<'a>>,
    /// The rows of the sample before the first edge.
    pub(super) above: usize,
    /// The columns of row numbers or row names at the left.
    pub(super) index_columns: usize,
    /// The columns of the source and the target.
    pub(super) ends: [usize; 2],
    pub(super) is_directed: bool,
}

impl<'a> TablePlan<'a> {
    pub(super) fn of(sample: &[Row<'a>], separator: Separator, warnings: &mut Warnings) -> Self {
        let place = named_header(sample).or_else(|| unnamed_header(sample, separator));
        let above = place.map_or(0, |place| place + 1);
        let (mut header, body) = (place.map(|place| sample[place].clone()), &sample[above..]);
        if above > 1 {
            warnings.add_at(sample[0].at, "the rows above the header are left out");
        }
        if let Some(header) = &mut header
            && let Some(evidence) = row_names(header, body, separator)
        {
            header.fields.insert(0, "".into());
            if evidence == Evidence::Likely {
                warnings.add_at(body[0].at, ROW_NUMBERS);
            }
        }
        let mut index_columns = header.as_ref().map_or(0, |header| index_columns(header, body));
        let named = header.as_ref().and_then(|header| named_ends(header).or(short_ends(header)));
        if named.is_none() && index_columns == 0 && has_row_numbers(body) {
            warnings.add_at(body[0].at, ROW_NUMBERS);
            index_columns = 1;
        }
        let (ends, is_directed) = named.unwrap_or(([index_columns, index_columns + 1], false));
        Self { header, above, index_columns, ends, is_directed }
    }
}

/// The columns that a header names for the two ends, and whether the edges point.
pub(super) fn named_ends(row: &Row) -> Option<([usize; 2], bool)> {
    // `Source`, `source_id`, `From Node` and `:START_ID` are all meant.
    let stem = |field: &str| {
        let word = field.to_ascii_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let suffixes = ["id", "name", "node"].into_iter();
        suffixes.fold(&*word, |word, end| word.strip_suffix(end).unwrap_or(word)).to_owned()
    };
    let stems: Vec<String> = row.texts().map(stem).collect();
    let find = |name| stems.iter().position(|stem| stem == name);
    // In a flowchart these two are nodes, unless more is said.
    let is_plain =
        |name: &str| name == "start" && row.fields.len() == 2 && row.field(0).len() == name.len();
    ENDS.into_iter().filter(|&(source, ..)| !is_plain(source)).find_map(
        |(source, target, is_directed)| Some(([find(source)?, find(target)?], is_directed)),
    )
}

/// They may follow a column that numbers the edges.
fn short_ends(header: &Row) -> Option<([usize; 2], bool)> {
    SHORT_ENDS.contains(&[header.field(1), header.field(2)]).then_some(([1, 2], false))
}

/// Only titles stand above a header. Most fill one cell.
fn titles(sample: &[Row]) -> usize {
    sample.iter().take_while(|row| row.fields.len() == 1).count()
}

/// The place of the row that names the two ends.
pub(super) fn named_header(sample: &[Row]) -> Option<usize> {
    (0..sample.len().min(titles(sample) + 4)).find(|&place| {
        let (above, row, body) = (&sample[..place], &sample[place], &sample[place + 1..]);
        let Some(([source, target], _)) = named_ends(row) else { return false };
        // The words of a title such as `Links from pumps to tanks` stand over no columns.
        let is_title = column(body, source.max(target)).next().is_none()
            && body.iter().any(|below| named_ends(below).is_some());
        let is_widest = above.iter().all(|title| title.fields.len() < row.fields.len());
        // A title may have a separator in it. Then the header needs names that are no likely nodes.
        let name = row.field(source).to_ascii_lowercase();
        let is_no_edge = ["source", "src", "from"].iter().any(|start| name.starts_with(start))
            && !body.is_empty()
            && known_names(row, body) == 0
            && above.iter().all(|title| known_names(title, body) < 2);
        !is_title && (is_widest || is_no_edge)
    })
}

/// The place of a header that only its form gives away.
fn unnamed_header(sample: &[Row], separator: Separator) -> Option<usize> {
    let place = titles(sample);
    let [first, body @ ..] = &sample[place..] else { return None };
    let is_new = known_names(first, body) == 0;
    let has_names = is_heading(first.texts().filter(|text| !text.is_empty()));
    let has_no_number = |index| !column(body, index).any(is_number);
    let is_header = heads_numbers(first, body)
        || cytoscape::is_table(first)
        || first.is_underlined && (is_new || separator == Separator::Byte(b'|'))
        || has_names && index_columns(first, body) > 0
        || has_names && is_new && row_names(first, body, separator).is_some()
        || is_new && has_short_names(first, body)
        || has_names && is_word(first.field(0)) && has_row_numbers(body)
        || is_numbered(first.texts()) && body.len() > 1 && has_no_number(0) && has_no_number(1);
    is_header.then_some(place)
}

/// Whether a row starts with [`SHORT_ENDS`], over nodes that are named in another way.
fn has_short_names(first: &Row, body: &[Row]) -> bool {
    let is_other =
        |row: &Row| row.fields.len() > 1 && row.field(0).len() > first.field(0).len() + 1;
    SHORT_ENDS.contains(&[first.field(0), first.field(1)])
        && body.iter().any(is_other)
        && !column(body, 0).any(|name| name.strip_prefix('V').is_some_and(is_number))
}

/// Whether these could be the names of columns.
pub(super) fn is_heading<'t>(names: impl Iterator<Item = &'t str> + Clone) -> bool {
    !names.clone().any(is_number) || is_numbered(names)
}

/// pandas calls the columns 0, 1 and so on where they have no names.
fn is_numbered<'t>(names: impl Iterator<Item = &'t str>) -> bool {
    names.enumerate().all(|(index, name)| name.parse() == Ok(index))
}

/// Whether a row has no number, and stands over a column of numbers.
fn heads_numbers(first: &Row, body: &[Row]) -> bool {
    // A hub with a name among numbered nodes is no header: both ends must differ from the rest.
    let mut data = 2..first.fields.len();
    !first.texts().any(is_number)
        && (is_numeric(body, 0) && is_numeric(body, 1)
            || data.any(|index| is_word(first.field(index)) && is_numeric(body, index)))
}

/// How many columns without a name hold the index of a data frame, and not the source.
fn index_columns(header: &Row, body: &[Row]) -> usize {
    // pandas and readr give it these names when they read it back.
    let is_unnamed =
        |name: &&str| name.is_empty() || name.starts_with("Unnamed: ") || *name == "...1";
    let count = header.texts().take_while(is_unnamed).count();
    let is_index = count > 0
        && header.fields.len() >= count + 2
        && !header.field(count + 1).eq_ignore_ascii_case("weight")
        && (is_whole(body, 0)
            || share_a_name(body, [count, count + 1]) && !share_a_name(body, [0, count]));
    if is_index { count } else { 0 }
}

/// Whether a count of the rows stands before two columns of the same names.
fn has_row_numbers(body: &[Row]) -> bool {
    body.len() > 1 && counts_rows(body) && has_words(body, 1) && share_a_name(body, [1, 2])
}

#[derive(PartialEq)]
enum Evidence {
    Likely,
    Certain,
}

/// R's `write.table` gives each row a name, and the header no cell above it. But a header may also
/// just leave out the name of the last column.
fn row_names(header: &Row, body: &[Row], separator: Separator) -> Option<Evidence> {
    let width = header.fields.len();
    let wider = body.iter().filter(|row| row.fields.len() > width).count();
    if 2 * wider <= body.len() || header.field(0).is_empty() {
        return None;
    }
    let (is_numbers, has_names) = (is_whole(body, 0), has_words(body, 1) && has_words(body, 2));
    let is_shifted = share_a_name(body, [1, 2]);
    // R quotes the row names, though they are numbers, and no other number.
    let is_quoted = header.quoted[0] && body.iter().all(|row| row.quoted[0]);
    let has_bare_cells = body.iter().all(|row| row.quoted != [true; 3]);
    let is_certain = match (is_numbers, has_names) {
        (true, true) => is_shifted,
        (true, false) => is_quoted && has_bare_cells,
        (false, _) => is_quoted && has_names && is_shifted && !share_a_name(body, [0, 1]),
    };
    if is_certain && starts_differ(body) {
        return Some(Evidence::Certain);
    }
    let has_loop = body.iter().any(|row| row.field(1) == row.field(2));
    let is_likely = if has_names {
        counts_rows(body) || is_quoted && is_numbers && starts_differ(body)
    } else {
        separator.is_blank() && counts_rows(body) && is_whole(body, 2) && is_shifted && !has_loop
    };
    is_likely.then_some(Evidence::Likely)
}
