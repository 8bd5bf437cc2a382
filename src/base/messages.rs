//! The wording that errors and warnings share.

/// Prefixes a message with the line and column of a byte offset.
pub(crate) fn located(text: &str, offset: usize, message: &str) -> String {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let (mut line, mut column, mut previous) = (1u64, 1u64, 0);
    for &byte in before {
        match byte {
            b'\n' if previous == b'\r' => {}
            b'\n' | b'\r' => (line, column) = (line + 1, 1),
            0x80..0xc0 => {} // Continues a character.
            _ => column += 1,
        }
        previous = byte;
    }
    format!("line {line}, column {column}: {message}")
}

/// A user's text as part of a message: on one line, short, and harmless to a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown = String::new();
    for (count, character) in text.chars().enumerate() {
        if count == LONGEST {
            shown.push_str("...");
            break;
        }
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// An [`excerpt`] in quotes.
pub(crate) fn quote(text: &str) -> String {
    format!("\"{}\"", excerpt(text))
}

/// A number with its noun, such as `1 bend` or `2 bends`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Levenshtein's distance from a word, whatever its case, to a known one in lower case.
pub(crate) fn edit_distance(word: &str, known: &str) -> usize {
    /// Past so many letters a word is far from all.
    const LONGEST: usize = 64;
    let mut distances: Vec<usize> = (0..=known.len()).collect();
    for (done, letter) in word.bytes().take(LONGEST).enumerate() {
        let mut diagonal = std::mem::replace(&mut distances[0], done + 1);
        for (index, wanted) in known.bytes().enumerate() {
            let changed = diagonal + usize::from(letter.to_ascii_lowercase() != wanted);
            diagonal = distances[index + 1];
            distances[index + 1] = changed.min(diagonal + 1).min(distances[index] + 1);
        }
    }
    distances[known.len()]
}

/// Collects warnings, one line for each kind however often it occurs.
#[derive(Clone, Default)]
pub(crate) struct Warnings(Vec<Warning>);

#[derive(Clone)]
struct Warning {
    text: &'static str,
    offset: Option<usize>,
    count: u64,
    names: Vec<String>,
}

impl Warnings {
    /// One more name than this is kept, to know that there are more.
    const NAMES_SHOWN: usize = 8;

    /// Warns of something that has no place in a text.
    pub(crate) fn add(&mut self, text: &'static str) {
        self.entry(text);
    }

    /// Warns of something at a byte offset. The line gives the first place and the count.
    pub(crate) fn add_at(&mut self, offset: usize, text: &'static str) {
        let warning = self.entry(text);
        warning.offset.get_or_insert(offset);
        warning.count += 1;
    }

    /// Warns of something that has a name. The line lists the names after `text`.
    pub(crate) fn add_name(&mut self, text: &'static str, name: &str) {
        let names = &self.entry(text).names;
        if names.len() <= Self::NAMES_SHOWN && !names.iter().any(|known| known == name) {
            self.add_words(text, excerpt(name));
        }
    }

    /// The same for words of our own, which are shown whole.
    pub(crate) fn add_words(&mut self, text: &'static str, words: String) {
        let names = &mut self.entry(text).names;
        if names.len() <= Self::NAMES_SHOWN && !names.contains(&words) {
            names.push(words);
        }
    }

    /// Adds those of a later part of the same work.
    pub(crate) fn append(&mut self, later: Self) {
        for Warning { text, offset, count, names } in later.0 {
            let warning = self.entry(text);
            (warning.offset, warning.count) = (warning.offset.or(offset), warning.count + count);
            names.into_iter().for_each(|name| self.add_words(text, name));
        }
    }

    fn entry(&mut self, text: &'static str) -> &mut Warning {
        let index = self.0.iter().position(|warning| warning.text == text).unwrap_or_else(|| {
            self.0.push(Warning { text, offset: None, count: 0, names: Vec::new() });
            self.0.len() - 1
        });
        &mut self.0[index]
    }

    /// `source` is the text that the offsets refer to.
    pub(crate) fn into_lines(self, source: &str) -> Vec<String> {
        let line = |Warning { text, offset, count, names }| {
            let mut line = offset.map_or_else(|| text.to_owned(), |at| located(source, at, text));
            if count > 1 {
                line += &format!(" ({count} times)");
            }
            for (index, name) in names.iter().enumerate() {
                line += if index == 0 { ": " } else { ", " };
                line += if index < Self::NAMES_SHOWN { name } else { "and more" };
            }
            line
        };
        self.0.into_iter().map(line).collect()
    }
}
