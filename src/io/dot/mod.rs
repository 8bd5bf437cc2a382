//! DOT, the language of Graphviz. Its y points up, its sizes are inches and its positions points.

mod labels;
mod lexer;
mod parser;
mod reader;
mod writer;

pub(super) use lexer::declared_encoding;
pub(super) use reader::read;
pub(super) use writer::write;

const POINTS_PER_INCH: f64 = 72.0;

/// Attributes that steer the layouts of Graphviz. They mean nothing to ours, and in our output
/// they would have Graphviz move what we placed.
#[rustfmt::skip]
const LAYOUT_HINTS: &[&str] = &[
    "compound", "concentrate", "constraint", "headclip", "headport", "inputscale", "layout",
    "lhead", "ltail", "minlen", "nodesep", "normalize", "ordering", "overlap", "pack", "packmode",
    "pin", "rank", "rankdir", "ranksep", "ratio", "regular", "samehead", "sametail", "scale",
    "splines", "tailclip", "tailport",
];

/// Attributes in which Graphviz records a layout, which ours replaces.
#[rustfmt::skip]
const LAYOUT_RESULTS: &[&str] = &[
    "_draw_", "_hdraw_", "_hldraw_", "_ldraw_", "_tdraw_", "_tldraw_", "bb", "head_lp", "lheight",
    "lp", "lwidth", "rects", "tail_lp", "xdotversion", "xlp",
];
