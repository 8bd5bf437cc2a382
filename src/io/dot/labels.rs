//! Between the text of a label and the ways in which DOT spells it.

use crate::io::markup::{self, Align, Markup};
use crate::io::xml::Escaped;

/// What `\N` and its like stand for, by their letter.
pub(super) type Escapes<'a> = [(char, &'a str)];

/// The lines of an ordinary label. In DOT a line break ends a line and aligns it.
pub(super) fn decode(label: &str, names: &Escapes) -> Vec<(String, Align)> {
    let (mut lines, mut line) = (Vec::new(), String::new());
    for character in with_names(label, names) {
        match line_end(character) {
            Some(align) => lines.push((markup::unescape(&std::mem::take(&mut line)).into(), align)),
            None => line.push(character.0),
        }
    }
    lines.extend((!line.is_empty()).then(|| (markup::unescape(&line).into(), Align::Middle)));
    lines
}

/// The HTML of a label, in which a backslash is special only before a name's letter.
pub(super) fn decode_html(label: &str, names: &Escapes) -> String {
    let mut html = String::new();
    for (character, is_escaped) in characters(label) {
        match name((character, is_escaped), names) {
            Some(name) => html.push_str(&Escaped(name).to_string()),
            None => html.extend(is_escaped.then_some('\\').into_iter().chain([character])),
        }
    }
    html
}

/// A record as an HTML table. Its fields lie side by side, or one below the other if `is_column`,
/// and each pair of braces turns that around. With `is_html` the fields hold tags, and no ports.
pub(super) fn decode_record(
    label: &str,
    names: &Escapes,
    is_html: bool,
    is_column: bool,
) -> String {
    let mut record = RecordLabel { is_column, ..RecordLabel::default() };
    record.open();
    let mut in_brackets = false;
    let characters: Vec<_> = match is_html {
        true => characters(label).collect(),
        false => with_names(label, names).collect(),
    };
    for character in characters {
        let RecordLabel { text, port, depth, .. } = &mut record;
        match character {
            (bracket @ ('<' | '>'), false) => {
                in_brackets = bracket == '<';
                text.extend(is_html.then_some(bracket));
            }
            (other, _) if in_brackets => if is_html { text } else { port }.push(other),
            ('{', false) => record.nest(),
            ('}', false) if *depth > 1 => record.close(),
            ('}', false) => {}
            ('|', false) => record.next_field(),
            ('\n', false) => text.push(' '),
            (other, is_escaped) => match (line_end(character), name(character, names)) {
                (Some(align), _) => text.push_str(align.line_break()),
                (_, Some(name)) => text.push_str(&Escaped(name).to_string()),
                _ if is_escaped => text.push_str(&format!("&#{};", u32::from(other))),
                _ => text.push(other),
            },
        }
    }
    while record.depth > 0 {
        record.close();
    }
    record.html
}

#[derive(Default)]
struct RecordLabel {
    html: String,
    /// The open tables.
    depth: usize,
    is_column: bool,
    /// Whether the open field holds a table, so that its start tag is written.
    has_table: bool,
    is_first: bool,
    text: String,
    port: String,
}

impl RecordLabel {
    fn open(&mut self) {
        self.html.push_str(r#"<table border="0" cellspacing="0" cellpadding="5"><tr>"#);
        (self.depth, self.is_first, self.has_table) = (self.depth + 1, true, false);
    }

    fn nest(&mut self) {
        if self.has_table || !self.text.trim().is_empty() {
            self.next_field();
        }
        self.start_field(" cellpadding=\"0\"");
        self.is_column = !self.is_column;
        self.open();
    }

    fn start_field(&mut self, attributes: &str) {
        if !self.is_first {
            self.html.push_str(if self.is_column { "</tr><hr/><tr>" } else { "<vr/>" });
        }
        let port = std::mem::take(&mut self.port);
        let port = Some(port.trim()).filter(|port| !port.is_empty());
        let port = port.map(|port| format!(" port=\"{}\"", Escaped(port))).unwrap_or_default();
        self.html.extend(["<td", attributes, &port, ">"]);
    }

    fn next_field(&mut self) {
        let is_blank = self.text.trim().is_empty();
        if !self.has_table {
            self.start_field(if is_blank { " width=\"20\"" } else { "" });
        }
        self.html.extend([&std::mem::take(&mut self.text), "</td>"]);
        (self.is_first, self.has_table) = (false, false);
    }

    fn close(&mut self) {
        self.next_field();
        self.html.push_str("</tr></table>");
        (self.depth, self.is_column, self.has_table) = (self.depth - 1, !self.is_column, true);
    }
}

fn name<'a>((character, is_escaped): (char, bool), names: &Escapes<'a>) -> Option<&'a str> {
    names.iter().find(|&&(letter, _)| is_escaped && letter == character).map(|&(_, name)| name)
}

/// The characters of a label with the names put in. As in Graphviz, they go through the same
/// escapes, but come too late to give a record fields or ports.
fn with_names(label: &str, names: &Escapes) -> impl Iterator<Item = (char, bool)> {
    characters(label).flat_map(|character| {
        let name = name(character, names);
        let inert = |(c, is_escaped)| (c, is_escaped || "{}|<>\n".contains(c));
        characters(name.unwrap_or_default()).map(inert).chain(name.is_none().then_some(character))
    })
}

/// Each character, and whether a backslash came before it.
fn characters(text: &str) -> impl Iterator<Item = (char, bool)> {
    let mut characters = text.chars();
    std::iter::from_fn(move || match characters.next()? {
        '\\' => Some(characters.next().map_or(('\\', false), |escaped| (escaped, true))),
        character => Some((character, false)),
    })
}

fn line_end(character: (char, bool)) -> Option<Align> {
    match character {
        ('n', true) | ('\n', _) => Some(Align::Middle),
        ('l', true) => Some(Align::Start),
        ('r', true) => Some(Align::End),
        _ => None,
    }
}

/// The label that [`decode`] turns into `text`, with its lines aligned as in `markup`.
pub(super) fn encode(text: &str, markup: Option<&Markup>) -> String {
    let mut aligns = markup.into_iter().flat_map(Markup::lines).map(|line| line.align);
    let (mut label, count) = (String::new(), text.split('\n').count());
    for (index, line) in text.split('\n').enumerate() {
        for character in line.chars() {
            match character {
                '\\' => label.push_str("\\\\"),
                '&' => label.push_str("&amp;"),
                _ if character.is_control() => {
                    label.push_str(&format!("&#{};", u32::from(character)))
                }
                _ => label.push(character),
            }
        }
        label.push_str(match aligns.next().unwrap_or_default() {
            Align::Start => "\\l",
            Align::End => "\\r",
            Align::Middle if index + 1 < count || line.is_empty() && index > 0 => "\\n",
            Align::Middle => "",
        });
    }
    label
}
