//! What GraphML, GML and DOT have in common.

pub(super) mod charset;
pub(super) mod draft;
pub(super) mod export;
pub(super) mod markup;
pub(super) mod values;

/// The attribute that holds a node's id, percent-encoded, where the format cannot.
const ID_KEY: &str = "orthobendId";

/// The attribute that tells a point, which is written as a dot to be seen, from a small box.
pub(super) const POINT_KEY: &str = "orthobendPoint";

/// The attribute that carries a node's colour between the formats.
pub(super) const FILL_KEY: &str = "fillcolor";

/// The colour of a node that has none.
pub(super) const DEFAULT_FILL: &str = "#E8F0FB";
