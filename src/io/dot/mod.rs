//! DOT, the language of Graphviz. Its y points up, its sizes are inches and its positions points.

mod clusters;
mod labels;
mod lexer;
mod parser;
mod ports;
mod positions;
mod reader;
mod slips;
mod statements;
mod typos;
mod writer;

pub(super) use lexer::declared_encoding;
pub(super) use reader::read;
pub(super) use slips::is_misspelt;
pub(super) use writer::write;

use super::interchange::Site;
use crate::Direction;

const POINTS_PER_INCH: f64 = 72.0;

/// What one step of `minlen` is worth in a graph that sets no spacing.
const USUAL_SPACING: f64 = 20.0;

/// Ends a `fontsize` that no file asked for, and that only makes Graphviz set the text at the size
/// for which its room was made. It is not read back.
const OWN_FONT_SIZE: &str = ".0000";

const RANKDIRS: [(&str, Direction); 4] = [
    ("TB", Direction::Down),
    ("LR", Direction::Right),
    ("BT", Direction::Up),
    ("RL", Direction::Left),
];

/// The attribute of a label, the one that holds its centre, and where it stands.
type LabelAttribute = (&'static str, &'static str, Site);

/// Those of an edge. A cluster has the first of them, and a node the second.
const LABEL_SLOTS: [LabelAttribute; 4] = [
    ("label", "lp", Site::Beside),
    ("xlabel", "xlp", Site::Beside),
    ("taillabel", "tail_lp", Site::Source),
    ("headlabel", "head_lp", Site::Target),
];

const SUBGRAPH_ATTRIBUTES: &str = "attributes of subgraphs that are no clusters are dropped";

const HINTS_IGNORED: &str = "layout hints for Graphviz are ignored";

/// Attributes that steer the layouts of Graphviz. Some become demands. In our output they would
/// have Graphviz move what we placed.
#[rustfmt::skip]
const LAYOUT_HINTS: &[&str] = &[
    "compound", "concentrate", "constraint", "headclip", "headport", "inputscale",
    "layout", "lhead", "ltail", "minlen", "nodesep", "normalize", "ordering", "overlap", "pack",
    "packmode", "pin", "rank", "rankdir", "ranksep", "ratio", "regular", "samehead", "sametail",
    "scale", "splines", "tailclip", "tailport",
];

/// Attributes in which Graphviz records a layout, which ours replaces.
#[rustfmt::skip]
const LAYOUT_RESULTS: &[&str] = &[
    "_draw_", "_hdraw_", "_hldraw_", "_ldraw_", "_tdraw_", "_tldraw_", "bb", "head_lp", "lheight",
    "lp", "lwidth", "rects", "tail_lp", "xdotversion", "xlp",
];
