//! The object `layout`. It holds settings, and any demand whose own key has the user's data.
//!
//! ```text
//! {"labels": ["knows", "likes"], "layout": {"bend_cost": 3, "labels": [{"text": "knows", ...}]}}
//! ```
//!
//! What is understood is taken out of it, and the rest passes through.

use super::syntax::json_string;
use super::values::compact;
use super::{forms, ranks};
use crate::Result;
use crate::graph::attributes::{Owner, Value};
use crate::graph::kinds::{Kind, LAYOUT_KEY, RANKS_KEY};
use crate::io::builder::Builder;
use crate::io::settings;

/// Reads the settings of a `layout`, and returns its members that have one of `keys`, by their
/// places there.
pub(super) fn read<'a>(
    b: &mut Builder<'a>,
    owner: Owner,
    layout: &'a str,
    keys: &[&str],
    as_data: &[Kind],
) -> Result<Vec<(usize, &'a str)>> {
    let mut others = Vec::new();
    for (key, json) in forms::members(layout).unwrap_or_default() {
        if let Some(key) = keys.iter().position(|&known| known == key && owner.kind().is_some()) {
            others.push((key, json));
        } else if Kind::of_key(owner, &key).is_some_and(|kind| as_data.contains(&kind)) {
            continue;
        } else if owner == Owner::Graph && key == RANKS_KEY {
            let list = compact(b, json)?;
            let Builder { graph, ids, warnings, .. } = b;
            if ranks::read(graph, &list, ids, warnings) {
                take(b, owner, RANKS_KEY, json)?;
            }
        } else if let Some(setting) =
            settings::read(&mut b.graph, owner, &key, Value(json), &mut b.warnings)
        {
            take(b, owner, setting.row().key, json)?;
        }
    }
    Ok(others)
}

/// Notes that a member was understood.
pub(super) fn take(b: &mut Builder, owner: Owner, key: &'static str, json: &str) -> Result<()> {
    let json = compact(b, json)?.into();
    let taken = b.graph.annotations.nested.entry(owner).or_default();
    taken.retain(|member| member.0 != key);
    taken.push((key, json));
    Ok(())
}

pub(super) fn has(b: &Builder, owner: Owner, key: &str) -> bool {
    b.graph.annotations.nested.get(&owner).is_some_and(|taken| taken.iter().any(|it| it.0 == key))
}

/// Leaves as data what was not understood.
pub(super) fn finish<'a>(b: &mut Builder<'a>, owner: Owner, layout: &'a str) -> Result<()> {
    if !b.graph.annotations.nested.contains_key(&owner) {
        return Ok(());
    }
    let mut rest = Vec::new();
    for (key, json) in forms::members(layout).unwrap_or_default() {
        if !has(b, owner, &key) {
            rest.push(format!("{}:{}", json_string(&key), compact(b, json)?));
        }
    }
    match rest.is_empty() {
        true => b.attributes.set_dormant(owner, LAYOUT_KEY, Value("{}")),
        false => b.attributes.set(owner, LAYOUT_KEY, Value(&format!("{{{}}}", rest.join(",")))),
    }
    Ok(())
}
