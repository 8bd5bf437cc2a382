//! The list of rank sets: `layout.ranks` in JSON, and the text of `layout_ranks` in other formats.
//!
//! ```text
//! [{"members": ["ask", "read"], "at": "first", "alone": true, "ordered": true}]
//! ```

use super::forms;
use super::members::row;
use super::values::node_with_id;
use crate::base::messages::{Warnings, excerpt, quote};
use crate::graph::attributes::Owner;
use crate::graph::ids::IdIndex;
use crate::graph::ranks::{RankEnd, RankSet};
use crate::{Graph, RankPlace};

const WRONG: &str = "rank sets with wrong content only pass through";

/// Adds the sets of a list, and says whether there was one. Each wrong entry gets a warning, and is
/// kept for [`write()`].
pub(in crate::io) fn read(
    graph: &mut Graph,
    list: &str,
    ids: &IdIndex,
    warnings: &mut Warnings,
) -> bool {
    let Some(entries) = forms::items(list) else {
        if list != "null" {
            let form = r#"it must be like [{"members": ["a", "b"]}]"#;
            warnings.add_words(WRONG, format!("{} ({form})", excerpt(list)));
        }
        return false;
    };
    let (before, mut unread) = (graph.rank_set_count(), Vec::new());
    for (index, entry) in entries.into_iter().enumerate() {
        if let Err(cause) = add_set(graph, entry, ids) {
            warnings.add_words(WRONG, format!("entry {index} ({cause})"));
            unread.push(entry.into());
        }
    }
    let has_read = graph.rank_set_count() > before;
    if has_read {
        graph.annotations.unread_ranks.append(&mut unread);
    }
    has_read
}

fn add_set(graph: &mut Graph, entry: &str, ids: &IdIndex) -> Result<u32, String> {
    let (mut members, mut at, mut is_alone, mut is_ordered) = (Vec::new(), None, false, false);
    let keys = forms::members(entry).ok_or(r#"it must be like {"members": ["a", "b"]}"#)?;
    for (key, value) in keys.into_iter().filter(|(_, value)| *value != "null") {
        let wrong = |form| format!("{key} must be {form}, not {}", excerpt(value));
        let flag = || match value {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(wrong("true or false")),
        };
        match &*key {
            "members" => members = forms::items(value).ok_or_else(|| wrong("a list of ids"))?,
            "at" => {
                let end =
                    forms::word(value, ["first", "last"]).ok_or_else(|| wrong("first or last"))?;
                at = Some([RankEnd::First, RankEnd::Last][end]);
            }
            "alone" => is_alone = flag()?,
            "ordered" => is_ordered = flag()?,
            _ => return Err(format!("{} is none of members, at, alone, ordered", quote(&key))),
        }
    }
    if is_alone && at.is_none() {
        return Err("only a first or a last rank set can be alone".into());
    }
    let mut vertices = Vec::new();
    for json in members {
        vertices.push(node_with_id(ids, json).map_err(|id| format!("no node has the id {id}"))?.0);
    }
    graph
        .add_rank_set(&vertices, RankPlace::new(at, is_alone), is_ordered)
        .map_err(|error| error.to_string())
}

/// The list of these sets and of the entries that were not understood, unless it is empty. `spell`
/// gives the JSON of a node's id.
pub(in crate::io) fn write(
    graph: &Graph,
    sets: &[RankSet],
    spell: &dyn Fn(Owner) -> String,
) -> Option<String> {
    let entry = |set: &RankSet| {
        let members = row(set.members.iter().map(|it| spell(Owner::Node(it.0))));
        let at = match set.at {
            Some(RankEnd::First) => r#", "at": "first""#,
            Some(RankEnd::Last) => r#", "at": "last""#,
            None => "",
        };
        let alone = if set.is_alone { r#", "alone": true"# } else { "" };
        let ordered = if set.is_ordered { r#", "ordered": true"# } else { "" };
        format!(r#"{{"members": {members}{at}{alone}{ordered}}}"#)
    };
    let unread = graph.annotations.unread_ranks.iter().map(|json| json.to_string());
    Some(row(sets.iter().map(entry).chain(unread))).filter(|list| list != "[]")
}
