//! The attributes in which a file keeps what its format has no words for.

use crate::graph::attributes::Owner;
use crate::io::{settings, xml};

/// Holds an id, percent-encoded, where the format cannot.
pub(in crate::io) const ID_KEY: &str = "orthobendId";

/// Tells a point, which is written as a dot to be seen, from a small box.
pub(in crate::io) const POINT_KEY: &str = "orthobendPoint";

/// Names the group around a node, for readers that flatten nested graphs. Ours does not need it.
pub(in crate::io) const GROUP_KEY: &str = "orthobendGroup";

/// Holds a JSON object with the demands of its owner, under the keys of the JSON format. Texts in
/// it are percent-encoded. A place counts from the centre of a node or group, or from the start of
/// an edge, so that it survives a program that moves the origin.
pub(in crate::io) const DEMANDS_KEY: &str = "orthobendDemands";

/// Holds the number by which a drawing says which rules it was made under.
pub(in crate::io) const FORMAT_KEY: &str = "orthobendFormat";

/// Holds the [list of rank sets](crate::io::json::ranks).
pub(in crate::io) const RANKS_ATTRIBUTE: &str = "layout_ranks";

/// Holds the [demands that gave way](crate::io::json::waived).
pub(in crate::io) const WAIVED_KEY: &str = "orthobendWaived";

/// Whether a reader would take an attribute of this name for more than data.
pub(in crate::io) fn is_ours(owner: Owner, key: &str) -> bool {
    key == DEMANDS_KEY
        || settings::of_attribute(owner, key).is_some()
        || match owner {
            Owner::Graph => matches!(key, "spacing" | FORMAT_KEY | WAIVED_KEY | RANKS_ATTRIBUTE),
            Owner::Node(_) | Owner::Group(_) => {
                matches!(key, "x" | "y" | "width" | "height" | ID_KEY | POINT_KEY | GROUP_KEY)
            }
            _ => false,
        }
}

/// A text that any format can hold.
pub(super) fn percent_encode(text: &str) -> String {
    let mut encoded = String::new();
    for character in text.chars() {
        let is_special = matches!(character, '%' | '\\' | '"') || character.is_control();
        if is_special || !xml::is_allowed(character) {
            let mut buffer = [0; 4];
            let bytes = character.encode_utf8(&mut buffer).bytes();
            encoded.extend(bytes.map(|byte| format!("%{byte:02X}")));
        } else {
            encoded.push(character);
        }
    }
    encoded
}

pub(super) fn percent_decode(text: &str) -> String {
    let mut parts = text.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(byte.unwrap_or(b'%'));
        bytes.extend(&part.as_bytes()[if byte.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
