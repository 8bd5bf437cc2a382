//! The character references of HTML.

use std::borrow::Cow;

#[cfg(feature = "formats")]
fn named(name: &str) -> Option<&'static str> {
    static ALL: std::sync::LazyLock<Vec<[&str; 2]>> = std::sync::LazyLock::new(|| {
        let mut words = str::from_utf8(&PACKED).expect("names and texts are UTF-8").split('\0');
        std::iter::from_fn(|| Some([words.next()?, words.next()?])).collect()
    });
    ALL.binary_search_by_key(&name, |entry| entry[0]).ok().map(|index| ALL[index][1])
}

/// Each name and each text, with a NUL after it. The table's pointers would take twice as much again.
#[cfg(feature = "formats")]
static PACKED: [u8; pack::<0>().1] = pack().0;

/// As many bytes as fit, and the number of all.
#[cfg(feature = "formats")]
const fn pack<const LENGTH: usize>() -> ([u8; LENGTH], usize) {
    let (mut bytes, mut length, mut index) = ([0; LENGTH], 0, 0);
    while index < 2 * html_escape::NAMED_ENTITIES.len() {
        let (name, text) = html_escape::NAMED_ENTITIES[index / 2];
        let word = if index % 2 == 0 { name } else { text.as_bytes() };
        if length < LENGTH {
            bytes.split_at_mut(length).1.split_at_mut(word.len()).0.copy_from_slice(word);
        }
        (length, index) = (length + word.len() + 1, index + 1);
    }
    (bytes, length)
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
