//! Settings in files: under `layout` in JSON, and as attributes `layout_NAME` in the other formats.

#[cfg(feature = "formats")]
use super::{interchange::own::WAIVED_KEY, json::ranks, json::waived};
use crate::base::messages::{Warnings, edit_distance, excerpt};
use crate::graph::attributes::{Owner, Value};
#[cfg(feature = "formats")]
use crate::graph::ids::IdIndex;
#[cfg(feature = "formats")]
use crate::graph::kinds::LAYOUT_PREFIX;
use crate::graph::kinds::RANKS_KEY;
use crate::graph::settings::Role;
use crate::{Graph, Setting, SettingValue};

/// Sets a setting, and returns it. What is wrong gets a warning, and a default asks for nothing;
/// both are left to pass through.
pub(super) fn read(
    graph: &mut Graph,
    owner: Owner,
    key: &str,
    json: Value,
    warnings: &mut Warnings,
) -> Option<Setting> {
    let Some(setting) = Setting::in_file(owner, key) else {
        let nearest = Setting::nearest(key, Some(owner));
        let row = nearest.row();
        let name = match Some(row.owner) == owner.kind() {
            _ if edit_distance(key, RANKS_KEY) < edit_distance(key, row.key) => {
                format!("{} (nearest: {RANKS_KEY} of the graph)", excerpt(key))
            }
            true => format!("{} (nearest: {})", excerpt(key), row.key),
            false => format!("{} (nearest: {} of the {})", excerpt(key), row.key, row.owner.name()),
        };
        warnings.add_words("unknown settings only pass through", name);
        return None;
    };
    let (row, value) = (setting.row(), value_of(setting, json));
    let number = row.value_type.encode(&value);
    if number.is_none() && value != SettingValue::None {
        let right = match row.value_type.nearest_word(&value) {
            Some(word) => format!("nearest: {word}"),
            None => format!("it must be {}", row.value_type),
        };
        let name = format!("{key}={} ({right})", value.quoted());
        warnings.add_words("settings with wrong values only pass through", name);
    }
    graph.settings.put(setting, owner.index(), Some(number.filter(|&it| Some(it) != row.default)?));
    let from_layout = &mut graph.annotations.from_layout;
    // Those for ranks and pictures cannot be why the geometry of an old drawing fails.
    if !matches!(row.role, Role::InRanks | Role::Picture) && !from_layout.contains(&setting.kind())
    {
        from_layout.push(setting.kind());
    }
    Some(setting)
}

fn value_of(setting: Setting, json: Value) -> SettingValue {
    match SettingValue::from(json.0) {
        SettingValue::Word(word) if setting == Setting::PORT_ORDER && word == "fixed" => {
            true.into()
        }
        value => value,
    }
}

/// Reads the attributes `layout_NAME`, and what gave way, of a graph that is otherwise whole.
#[cfg(feature = "formats")]
pub(super) fn read_attributes(mut graph: Graph) -> Graph {
    let (mut attributes, mut warnings) =
        (std::mem::take(&mut graph.annotations.attributes), Warnings::default());
    attributes.offer(LAYOUT_PREFIX, |owner, key, json| match (owner, key) {
        (Owner::Graph, RANKS_KEY) => {
            let ids = IdIndex::of(&graph);
            ranks::read(&mut graph, json.text().trim(), &ids, &mut warnings)
        }
        _ => read(&mut graph, owner, key, json, &mut warnings).is_some(),
    });
    attributes.offer(WAIVED_KEY, |owner, rest, json| {
        let is_it = owner == Owner::Graph && rest.is_empty();
        if is_it {
            let ids = IdIndex::of(&graph);
            waived::read(&mut graph, json.text().trim(), &ids, &mut warnings);
        }
        is_it
    });
    graph.annotations.attributes = attributes;
    graph.annotations.warnings.extend(warnings.into_lines(""));
    graph
}

/// The setting that an attribute is named for.
#[cfg(feature = "formats")]
pub(super) fn of_attribute(owner: Owner, key: &str) -> Option<Setting> {
    Setting::in_file(owner, key.strip_prefix(LAYOUT_PREFIX)?)
}

/// Whether an attribute is named for a setting and yet can be written as it is: it would not be read
/// as one, and the graph has no need of its name.
#[cfg(feature = "formats")]
pub(super) fn is_harmless(graph: &Graph, owner: Owner, key: &str, json: Value) -> bool {
    if (owner, key.strip_prefix(LAYOUT_PREFIX)) == (Owner::Graph, Some(RANKS_KEY)) {
        let mut trial = Graph::new();
        let (ids, warnings) = (&IdIndex::of(graph), &mut Warnings::default());
        return graph.rank_set_count() == 0
            && trial.add_vertices(graph.vertex_count()).is_ok()
            && !ranks::read(&mut trial, json.text().trim(), ids, warnings);
    }
    of_attribute(owner, key).is_some_and(|setting| {
        let number = setting.row().value_type.encode(&value_of(setting, json));
        number.is_none_or(|number| Some(number) == setting.row().default)
            && !graph.settings.is_on(setting, owner.index())
    })
}
