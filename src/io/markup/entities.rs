//! The character references of HTML.

use std::borrow::Cow;

#[cfg(feature = "formats")]
fn named(name: &str) -> Option<&'static str> {
    let all = &html_escape::NAMED_ENTITIES;
    all.binary_search_by_key(&name.as_bytes(), |&(known, _)| known).ok().map(|index| all[index].1)
}

/// Those that markup is stored with.
#[cfg(not(feature = "formats"))]
fn named(name: &str) -> Option<&'static str> {
    let known = [("amp", "&"), ("lt", "<"), ("gt", ">"), ("quot", "\"")];
    known.into_iter().find(|&(known, _)| known == name).map(|(_, text)| text)
}

/// Replaces references such as `&amp;`, `&eacute;` and `&#233;`. Any other `&` stays.
pub(in crate::io) fn unescape(text: &str) -> Cow<'_, str> {
    let mut parts = text.split('&');
    let mut plain = Cow::from(parts.next().unwrap_or_default());
    for part in parts {
        let plain = plain.to_mut();
        let (name, rest) = part.split_once(';').unwrap_or_default();
        if let Some(character) = numbered_character(name) {
            plain.push(character);
            plain.push_str(rest);
        } else if let Some(replacement) = named(name) {
            plain.extend([replacement, rest]);
        } else {
            plain.extend(["&", part]);
        }
    }
    plain
}

fn numbered_character(name: &str) -> Option<char> {
    let number = name.strip_prefix('#')?;
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |hex| (hex, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}
