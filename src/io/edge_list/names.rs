//! The nodes of an edge list. Any text makes one, so a title or a slip of the pen would pass unseen.

use std::hash::{DefaultHasher, Hash, Hasher};

use hashbrown::HashMap;

use super::sample::is_quantity;
use crate::Result;
use crate::graph::Vertex;
use crate::graph::ids::Id;
use crate::io::builder::{Builder, whole_number};
use crate::io::interchange::tables::normalized;

/// How R and pandas write a value that is missing.
const MISSING: [&str; 5] = ["NA", "<NA>", "NaN", "nan", "None"];

/// The vertex of this name, which is added if it is new. `None` for an empty cell.
pub(super) fn vertex(builder: &mut Builder, at: usize, name: &str) -> Result<Option<Vertex>> {
    let id = Id::numeric(name);
    match builder.ids.find(id) {
        None if !name.is_empty() => builder.add_node(at, id).map(Some),
        found => Ok(found),
    }
}

/// Warns of the nodes that may not be meant.
pub(super) fn check(builder: &mut Builder) {
    let mut spellings = HashMap::new();
    for vertex in builder.graph.rotations.vertices() {
        let id = builder.ids.get(vertex);
        if builder.graph.rotations.degree[vertex] == 0 {
            builder.warnings.add_name("these rows make a node and no edge", &id.into_text());
        }
        let Id::Text(name) = id else { continue };
        if MISSING.contains(&name) {
            builder.warnings.add_name("these are read as nodes, not as missing values", name);
        }
        let folded = folded(name);
        // A code such as `007` is not meant as the number.
        let number = whole_number(&folded).filter(|_| is_quantity(&folded));
        let same_number = number.and_then(|number| builder.ids.find(Id::Number(number)));
        if let Some(other) = spellings.insert(hash(&folded), vertex).or(same_number) {
            let both = format!("{} and {name}", builder.ids.get(other).into_text());
            builder.warnings.add_name("names that look alike are different nodes", &both);
        }
    }
}

fn folded(name: &str) -> String {
    let bare = name.trim_end_matches('.').trim_matches(['"', '“', '”']);
    normalized(bare).flat_map(char::to_lowercase).collect()
}

/// That is enough for a warning, and takes less room than the name.
fn hash(folded: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    folded.hash(&mut hasher);
    hasher.finish()
}
