//! Edge lists: an edge a line, as plain text or CSV.

mod columns;
mod rows;

use std::hash::{DefaultHasher, Hash, Hasher};

use columns::{Columns, Role};
use hashbrown::HashMap;
use rows::{Row, Rows, Separator};

use super::builder::Builder;
use super::interchange::tables::normalized;
use super::interchange::values::{json_number, json_string};
use super::style::DIR_KEY;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value};
use crate::graph::ids::Id;
use crate::{Graph, Result};

pub(super) use rows::is_likely;

pub(super) fn read(mut builder: Builder) -> Result<Graph> {
    let rows = Rows::new(builder.text);
    let columns = Columns::new(&rows, &mut builder)?;
    builder.graph.set_directed(columns.is_directed);
    for row in rows.iter().filter(|row| row.at >= columns.body) {
        match rows.separator {
            Separator::Arrow | Separator::Dashes => chain(&mut builder, &row)?,
            _ => record(&mut builder, &columns, &row)?,
        }
    }
    let is_apart = builder.graph.rotations.degree.starts_with(&[1, 1]);
    if columns.may_hide_header && is_apart && builder.graph.edge_count() > 1 {
        let text = "this row is read as an edge; if it is a header, name its columns source and \
                    target";
        builder.warnings.add_at(columns.body, text);
    }
    check_names(&mut builder);
    Ok(builder.finish())
}

/// Any text makes a node here, so a title or a slip of the pen would pass unseen.
fn check_names(builder: &mut Builder) {
    let mut spellings = HashMap::new();
    for vertex in builder.graph.rotations.vertices() {
        let id = builder.ids.get(vertex);
        if builder.graph.rotations.degree[vertex] == 0 {
            builder.warnings.add_name("these rows make a node and no edge", &id.into_text());
        }
        let Id::Text(name) = id else { continue };
        let folded: String =
            normalized(name.trim_end_matches('.')).flat_map(char::to_lowercase).collect();
        // A hash is enough for a warning, and takes less room than the name.
        let mut hasher = DefaultHasher::new();
        folded.hash(&mut hasher);
        if let Some(other) = spellings.insert(hasher.finish(), vertex) {
            let both = format!("{} and {name}", builder.ids.get(other).into_text());
            builder.warnings.add_name("names that look alike are different nodes", &both);
        }
    }
}

/// `a -> b -> c`.
fn chain(builder: &mut Builder, row: &Row) -> Result<()> {
    let mut previous = None;
    for name in row.fields.iter().map(|name| name.trim_end_matches(';').trim_end()) {
        let Some(vertex) = vertex(builder, row.at, name)? else { continue };
        if let Some(source) = previous.replace(vertex) {
            builder.add_edge(row.at, source, vertex)?;
        }
    }
    Ok(())
}

fn record(builder: &mut Builder, columns: &Columns, row: &Row) -> Result<()> {
    let names = columns.ends.map(|column| row.field(column));
    if names.contains(&"") && row.fields.iter().filter(|field| !field.is_empty()).count() > 1 {
        builder.warnings.add_at(row.at, "a row that lacks its source or target is left out");
        return Ok(());
    }
    let [source, target] = names.map(|name| vertex(builder, row.at, name));
    let (Some(source), Some(target)) = (source?, target?) else { return Ok(()) };
    let edge = builder.add_edge(row.at, source, target)?;
    let owner = Owner::Edge(edge);
    for (column, text) in columns.all.iter().zip(&row.fields).filter(|(_, text)| !text.is_empty()) {
        let json = match column.role {
            Role::End => continue,
            Role::Direction if columns::says_directed(text) == Some(columns.is_directed) => {
                continue;
            }
            Role::Direction => {
                builder.attributes.set(owner, DIR_KEY, Value("\"none\""));
                continue;
            }
            Role::Number => match json_number(&text.replace(',', ".")) {
                Some(number) => number,
                None => continue,
            },
            Role::Text => json_string(text),
        };
        builder.charge_attribute(row.at, &column.name, text)?;
        set(builder, row.at, edge, &column.name, Value(&json))?;
    }
    let Some(dictionary) = &row.dictionary else { return Ok(()) };
    match serde_json::from_str::<serde_json::Map<_, _>>(&python_to_json(dictionary)) {
        Ok(members) => members.iter().try_for_each(|(key, value)| {
            set(builder, row.at, edge, key, Value(&value.to_string()))
        }),
        Err(_) => set(builder, row.at, edge, "data", Value(&json_string(dictionary))),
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

/// The vertex of this name, which is added if it is new. `None` for an empty cell.
fn vertex(builder: &mut Builder, at: usize, name: &str) -> Result<Option<Vertex>> {
    let id = Id::numeric(name);
    match builder.ids.find(id) {
        None if !name.is_empty() => builder.add_node(at, id).map(Some),
        found => Ok(found),
    }
}

/// Rewrites the simple dictionaries that networkx prints. Anything else comes out as no JSON.
fn python_to_json(dictionary: &str) -> String {
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => part.replace("True", "true").replace("False", "false").replace("None", "null"),
        _ => part.to_owned(),
    };
    dictionary.split('\'').enumerate().map(part).collect::<Vec<_>>().join("\"")
}
