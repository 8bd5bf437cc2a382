//! The single demands that a drawing says gave way: `summary.waived` in JSON, and the text of an
//! attribute in other formats. Nodes and groups go by their ids, edges and rank sets by their places.
//!
//! ```text
//! {"ranks": [1], "node.fixed_size": ["hub"], "edge.min_ranks": [4], "group.lane": ["desk"]}
//! ```

use super::forms;
use super::members::row;
use super::values::node_with_id;
use crate::base::messages::Warnings;
use crate::graph::attributes::Owner;
use crate::graph::ids::IdIndex;
use crate::graph::kinds::{Kind, RANKS_KEY};
use crate::graph::settings::OwnerKind;
use crate::{Drawing, Graph, Setting};

/// What a drawing can waive. Any other demand gives way as a whole, or not at all.
const KINDS: [Kind; 6] = [
    Kind::Ranks,
    Kind::Setting(Setting::NODE_ORDER),
    Kind::Setting(Setting::FIXED_SIZE),
    Kind::Setting(Setting::MIN_RANKS),
    Kind::Setting(Setting::LANE),
    Kind::Setting(Setting::GROUP_DIRECTION),
];

fn key(kind: Kind) -> String {
    if let Kind::Setting(setting) = kind { setting.to_string() } else { RANKS_KEY.into() }
}

fn owner_kind(kind: Kind) -> OwnerKind {
    if let Kind::Setting(setting) = kind { setting.row().owner } else { OwnerKind::Graph }
}

pub(in crate::io) fn read(graph: &mut Graph, json: &str, ids: &IdIndex, warnings: &mut Warnings) {
    const WRONG: &str = "the drawing says that demands gave way which it does not have";
    for (name, list) in forms::members(json).unwrap_or_else(|| vec![(json.into(), "")]) {
        let kind = KINDS.into_iter().find(|&kind| key(kind) == name);
        let find = |json: &str| match owner_kind(kind?) {
            OwnerKind::Node => Some(node_with_id(ids, json).ok()?.0),
            OwnerKind::Group => graph.annotations.group_ids.find(0, &forms::as_text(json)?),
            OwnerKind::Edge => json.parse().ok().filter(|&edge| edge < graph.edge_count()),
            OwnerKind::Graph => json.parse().ok().filter(|&set| set < graph.rank_set_count()),
        };
        match kind.zip(forms::list(list, find)) {
            Some((kind, all)) => graph.annotations.waived.extend(all.iter().map(|&it| (kind, it))),
            None => warnings.add_name(WRONG, &name),
        }
    }
}

/// `None` if nothing gave way. `spell` gives the JSON of the id of a node or a group.
pub(in crate::io) fn write(drawing: &Drawing, spell: &dyn Fn(Owner) -> String) -> Option<String> {
    let mut members = Vec::new();
    for kind in KINDS {
        let name = |&(_, number): &(Kind, u32)| match owner_kind(kind) {
            OwnerKind::Node => spell(Owner::Node(number)),
            OwnerKind::Group => spell(Owner::Group(number)),
            _ => number.to_string(),
        };
        let list = row(drawing.waived.iter().filter(|it| it.0 == kind).map(name));
        members.extend((list != "[]").then(|| format!("\"{}\": {list}", key(kind))));
    }
    (!members.is_empty()).then(|| format!("{{{}}}", members.join(", ")))
}
