//! Tables with an edge in each row.

use super::columns::{ColumnRole, Columns, says_directed, without_fraction};
use super::cytoscape::{self, EdgeNames};
use super::header::{TablePlan, named_ends};
use super::names::vertex;
use super::rows::{Row, Rows};
use super::separator::Separator;
use super::{check_quotes, doubts, python, sample};
use crate::Result;
use crate::base::arrays::MapEach;
use crate::graph::attributes::{Owner, Value};
use crate::io::builder::Builder;
use crate::io::interchange::values::{json_number, json_string};
use crate::io::style::DIR_KEY;

const SPLIT_NAME: &str =
    "this row has too many cells; put names with spaces in quotes, or separate the cells by commas";

struct Table<'a> {
    layout: TablePlan<'a>,
    columns: Columns,
    edge_names: Option<EdgeNames>,
    float_end: Option<usize>,
    is_spaced: bool,
    /// Whether it has no header, and its rows are two names and a number.
    is_weighted: bool,
}

pub(super) fn read(builder: &mut Builder, rows: &Rows, sample: &[Row]) -> Result<()> {
    let table = Table::new(builder, rows, sample)?;
    builder.graph.set_directed(table.columns.is_directed);
    for row in rows.iter().filter(|row| row.at >= table.columns.body) {
        table.check(builder, &row)?;
        table.add_edge(builder, &row)?;
    }
    if table.layout.header.is_none() {
        doubts::without_header(builder, rows, sample, table.layout.ends);
    }
    Ok(())
}

impl<'a> Table<'a> {
    fn new(builder: &mut Builder, rows: &Rows, sample: &[Row<'a>]) -> Result<Self> {
        let layout = TablePlan::of(sample, rows.separator, &mut builder.warnings);
        let TablePlan { ref header, above, mut ends, mut is_directed, .. } = layout;
        let whole: Vec<Row> = header.iter().chain(&sample[above..]).cloned().collect();
        if sample::is_matrix(&whole) {
            let cause = "this is an adjacency matrix; export an edge list, with the source and \
                         the target of an edge in each row";
            return Err(builder.error(whole[0].at, cause));
        }
        let mut edge_names = None;
        if let Some(header) = header.as_ref().filter(|header| named_ends(header).is_none())
            && cytoscape::is_table(header)
        {
            let cause = "this table of Cytoscape has no edges; export the edge table, or the \
                         network as SIF or GraphML";
            let names = EdgeNames::of(header).ok_or_else(|| builder.error(header.at, cause))?;
            (edge_names, ends, is_directed) = (Some(names), [names.name; 2], true);
        }
        let body = sample.get(above).map_or(usize::MAX, |row| row.at);
        let mut columns = Columns { all: Vec::new(), ends, body, is_directed };
        columns.describe(rows, header.as_ref(), &mut builder.warnings);
        let (float_end, is_spaced) = (columns.float_end(rows), rows.separator == Separator::Space);
        let has_weight = |row: &Row| row.texts().skip(2).last().is_some_and(sample::is_number);
        let is_weighted = header.is_none()
            && sample.iter().all(has_weight)
            && sample.iter().any(|row| row.fields.len() == 3);
        Ok(Self { layout, columns, edge_names, float_end, is_spaced, is_weighted })
    }

    /// Refuses a row whose cells are not where the columns are.
    fn check(&self, builder: &mut Builder, row: &Row) -> Result<()> {
        check_quotes(builder, row)?;
        if row.fields.len() > 2 && row.texts().all(|text| text == ".." || text == "...") {
            let cause = "rows were left out here when the table was printed; save it with to_csv";
            return Err(builder.error(row.at, cause));
        }
        let header = self.layout.header.as_ref();
        let is_too_wide = header.is_some_and(|header| row.fields.len() > header.fields.len());
        // What a program wrote has no cell to spare.
        let is_split = is_too_wide && self.layout.index_columns > 0
            || row.dictionary.is_some() && row.texts().skip(2).any(sample::is_word)
            || self.is_weighted
                && row.fields.len() > 3
                && sample::is_word(row.field(2))
                && sample::is_number(row.field(row.fields.len() - 1));
        if self.is_spaced && is_split {
            return Err(builder.error(row.at, SPLIT_NAME));
        }
        if is_too_wide {
            let text = "this row has more cells than the header; a name with a separator in it \
                        needs quotes";
            builder.warnings.add_at(row.at, text);
        }
        if header.is_some_and(|header| header.fields == row.fields) {
            builder.warnings.add_at(row.at, "this row repeats the header, and is read as an edge");
        }
        Ok(())
    }

    fn ends<'r>(&self, builder: &Builder, row: &'r Row) -> Result<[&'r str; 2]> {
        if let Some(edge_names) = self.edge_names {
            let cause = "the name of this edge is not \"source (interaction) target\"; export \
                         the network as SIF or GraphML";
            return edge_names.ends(row).ok_or_else(|| builder.error(row.at, cause));
        }
        let mut names = self.columns.ends.map_each(|column| row.field(column));
        if let Some(end) = self.float_end {
            names[end] = without_fraction(names[end]).unwrap_or(names[end]);
        }
        Ok(names)
    }

    fn add_edge(&self, builder: &mut Builder, row: &Row) -> Result<()> {
        let names = self.ends(builder, row)?;
        let cells = row.texts().skip(self.layout.index_columns).filter(|text| !text.is_empty());
        if names.contains(&"") && cells.count() > 1 {
            builder.warnings.add_at(row.at, "a row that lacks its source or target is left out");
            return Ok(());
        }
        let [source, target] = names.map_each(|name| vertex(builder, row.at, name));
        let (Some(source), Some(target)) = (source?, target?) else { return Ok(()) };
        let edge = builder.add_edge(row.at, source, target)?;
        self.add_cells(builder, row, edge)?;
        let Some(dictionary) = &row.dictionary else { return Ok(()) };
        match python::members(dictionary) {
            Some(members) => members
                .iter()
                .try_for_each(|(key, value)| set(builder, row.at, edge, key, Value(value))),
            None => set(builder, row.at, edge, "data", Value(&json_string(dictionary))),
        }
    }

    fn add_cells(&self, builder: &mut Builder, row: &Row, edge: u32) -> Result<()> {
        let Columns { ref all, is_directed, .. } = self.columns;
        for (column, text) in all.iter().zip(row.texts()).filter(|(_, text)| !text.is_empty()) {
            let json = match column.role {
                ColumnRole::End => continue,
                ColumnRole::Direction if says_directed(text) == Some(is_directed) => continue,
                ColumnRole::Direction => {
                    builder.attributes.set(Owner::Edge(edge), DIR_KEY, Value("\"none\""));
                    continue;
                }
                ColumnRole::Number => match json_number(&text.replace(',', ".")) {
                    Some(number) => number,
                    None => continue,
                },
                ColumnRole::Text => json_string(text),
            };
            builder.charge_attribute(row.at, &column.name, text)?;
            set(builder, row.at, edge, &column.name, Value(&json))?;
        }
        Ok(())
    }
}

fn set(builder: &mut Builder, at: usize, edge: u32, key: &str, value: Value) -> Result<()> {
    builder.attributes.set(Owner::Edge(edge), key, value);
    if key == "label" {
        let site = crate::LabelSite::Edge(edge);
        builder.edit(at, |graph| graph.add_label(site, &value.text(), None))?;
    }
    Ok(())
}
