//! Between the text of a label and the ways in which DOT spells it.

use crate::io::interchange::markup::{self, Gap, Lines};
use crate::io::xml::Escaped;

/// What `\N` and its like stand for, by their letter.
pub(super) type Names<'a> = [(char, &'a str)];

/// The text of an ordinary label.
pub(super) fn decode(label: &str, names: &Names) -> String {
    let mut text = String::new();
    for (character, is_escaped) in characters(label) {
        match names.iter().find(|&&(letter, _)| is_escaped && letter == character) {
            // A name goes through the same escapes, as in Graphviz.
            Some((_, name)) => text.extend(characters(name).map(resolve)),
            None => text.push(resolve((character, is_escaped))),
        }
    }
    // In DOT a line break ends a line; it does not start another.
    markup::unescape(text.strip_suffix('\n').unwrap_or(&text)).into_owned()
}

/// The text of a record's fields: in a row between `|`, or one a line inside braces.
pub(super) fn decode_record(label: &str, names: &Names) -> String {
    let mut lines = Lines::default();
    let (mut is_column, mut in_port) = (false, false);
    for (character, is_escaped) in characters(label) {
        let name = names.iter().find(|&&(letter, _)| is_escaped && letter == character);
        match (character, is_escaped, name) {
            ('<' | '>', false, _) => in_port = character == '<',
            _ if in_port => {}
            ('{' | '}', false, _) => is_column = !is_column,
            ('|', false, _) => lines.separate(if is_column { Gap::Line } else { Gap::Cell }),
            ('n' | 'l' | 'r', true, _) => lines.separate(Gap::Line),
            (_, _, Some((_, name))) => lines.push(name),
            _ => lines.push(character.encode_utf8(&mut [0; 4])),
        }
    }
    markup::unescape(&lines.text).into_owned()
}

/// The text of an HTML label, in which a backslash is special only before a name's letter.
pub(super) fn decode_html(label: &str, names: &Names) -> String {
    let mut html = String::new();
    for (character, is_escaped) in characters(label) {
        match names.iter().find(|&&(letter, _)| is_escaped && letter == character) {
            Some((_, name)) => html.push_str(&Escaped(name).to_string()),
            None => html.extend(is_escaped.then_some('\\').into_iter().chain([character])),
        }
    }
    markup::plain_text(&html)
}

/// Each character, and whether a backslash came before it.
fn characters(text: &str) -> impl Iterator<Item = (char, bool)> {
    let mut characters = text.chars();
    std::iter::from_fn(move || match characters.next()? {
        '\\' => Some(characters.next().map_or(('\\', false), |escaped| (escaped, true))),
        character => Some((character, false)),
    })
}

fn resolve((character, is_escaped): (char, bool)) -> char {
    if is_escaped && matches!(character, 'n' | 'l' | 'r') { '\n' } else { character }
}

/// The label that [`decode`] turns into `text`.
pub(super) fn encode(text: &str) -> String {
    let mut label = String::new();
    for character in text.chars() {
        match character {
            '\\' => label.push_str("\\\\"),
            '\n' => label.push_str("\\n"),
            '&' => label.push_str("&amp;"),
            _ if character.is_control() => label.push_str(&format!("&#{};", u32::from(character))),
            _ => label.push(character),
        }
    }
    if text.ends_with('\n') {
        label.push_str("\\n");
    }
    label
}
