//! Finds the typo behind an error. An open quote or a missing bracket lets the parser go on, often
//! for many lines, so the place where it gives up says little.

use super::lexer::{Fault, Kind, Lexer, Token};

const CURLY_QUOTES: [char; 3] = ['“', '”', '„'];

const CURLY: &str = "this is a curly quote; DOT needs the straight \"";

pub(super) const NO_OPERATOR: &str = "this is no edge operator; write -> or --";

/// The tokens of a text, up to its end or the first that cannot be read.
fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut lexer = Lexer::new(text);
    std::iter::from_fn(move || lexer.next().ok().filter(|token| token.kind != Kind::End))
}

/// The typo that explains why the text cannot be read at `failure`, if there is one.
pub(super) fn find(text: &str, failure: usize) -> Option<Fault> {
    let line = line_around(text, failure);
    let before = || tokens(text).take_while(|token| token.at <= failure);
    // The lexer fails at a string that runs to the end, so that one is no token.
    let unread = text[failure..].starts_with('"') && before().all(|token| token.at != failure);
    let (at, cause) = before()
        .find_map(|token| runaway(text, &token))
        .or_else(|| {
            let mut near = before().filter(|token| line.contains(&token.at));
            near.find_map(|token| odd_quote(text, &token))
        })
        .or_else(|| unread.then(|| open_string(text, failure)))
        .or_else(|| square_bracket(text, failure))
        .or_else(|| brace(text, failure))?;
    Some((at, cause.into()))
}

type Typo = (usize, &'static str);

fn line_around(text: &str, at: usize) -> std::ops::RangeInclusive<usize> {
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    start..=text[at..].find('\n').map_or(text.len(), |length| at + length)
}

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// A string that took for its end what opens the next one, or the `>` of an edge.
fn runaway(text: &str, token: &Token) -> Option<Typo> {
    let (whole, after) = (&text[token.at..token.end()], &text[token.end()..]);
    if token.kind == Kind::Html && whole.ends_with("->") {
        let cause =
            if whole.starts_with("<-") { NO_OPERATOR } else { "this HTML string is not closed" };
        return Some((token.at, cause));
    }
    if token.kind != Kind::Quoted {
        return None;
    }
    let inside = whole[1..whole.len() - 1].trim_end_matches([' ', '\t']);
    let awaits_more = ["=", "->", "--"].iter().any(|end| inside.ends_with(end));
    let is_glued = after.starts_with(|c: char| !c.is_whitespace() && !"]};,[{:=-/".contains(c));
    let is_runaway = match whole.contains('\n') {
        true => is_glued || awaits_more && !after.trim_start().starts_with([']', ',', ';']),
        false => is_glued && awaits_more,
    };
    is_runaway.then(|| open_string(text, token.at))
}

fn open_string(text: &str, at: usize) -> Typo {
    let first_line = &text[at..*line_around(text, at).end()];
    match first_line.find(CURLY_QUOTES) {
        Some(offset) => (at + offset, CURLY),
        None if text[..at].ends_with(is_letter) => {
            (at, "this quote closes a string that is not opened")
        }
        None => (at, "this string is not closed"),
    }
}

/// A quote that is curly, or that ends its string too soon.
fn odd_quote(text: &str, token: &Token) -> Option<Typo> {
    match token.kind {
        Kind::Word if token.text.starts_with(CURLY_QUOTES) || token.text.starts_with('‘') => {
            Some((token.at, CURLY))
        }
        Kind::Quoted if text[token.end()..].starts_with(is_letter) => {
            let line = line_around(text, token.at);
            let quotes = text[*line.start()..*line.end()].replace("\\\"", "").matches('"').count();
            Some(match quotes % 2 {
                0 => (token.end() - 1, "this quote ends the string; write \\\" for one within it"),
                _ => open_string(text, token.at),
            })
        }
        _ => None,
    }
}

/// The `[` of the list that the failure is in, if no `]` follows, or a `]` without a list.
fn square_bracket(text: &str, failure: usize) -> Option<Typo> {
    let mut open = None;
    let mut lexer = Lexer::new(text);
    loop {
        let token = lexer.next().ok()?;
        let is_outside =
            token.kind == Kind::End || ["[", "{", "}", "->", "--"].iter().any(|s| token.is(s));
        match open {
            Some(at) if is_outside && token.at >= failure => {
                // In `[label=a->b]` the list is closed, and the value lacks its quotes.
                let rest = &text[token.at..*line_around(text, token.at).end()];
                let is_closed = rest.find(['[', ']']).is_some_and(|i| rest[i..].starts_with(']'));
                return (!is_closed).then_some((at, "this [ is not closed"));
            }
            None if token.is("]") && token.at == failure => {
                return Some((failure, "this ] closes no ["));
            }
            None if token.at >= failure => return None,
            _ if token.is("]") => open = None,
            _ if token.is("[") => open = Some(token.at),
            _ => {}
        }
    }
}

/// The brace that lacks its partner. Any of them could, so the indentation decides: a `}` is
/// indented like the line of its `{`.
fn brace(text: &str, failure: usize) -> Option<Typo> {
    const UNCLOSED: &str = "this { is not closed; a } is missing, or the file is cut short";
    const UNOPENED: &str = "this } closes no { of its own, so the graph ends too soon";
    let (mut open, mut unclosed, mut unopened) = (Vec::new(), None, None);
    let (mut indent, mut previous_end) = (0, 0);
    for token in tokens(text) {
        let line_start = text[previous_end..token.at].rsplit_once('\n').map(|(_, start)| start);
        (indent, previous_end) = (line_start.map_or(indent, str::len), token.end());
        if token.is("{") {
            open.push((token.at, indent));
        } else if token.is("}") {
            let (at, outer) = open.pop()?;
            if line_start.is_some() && indent < outer {
                unclosed.get_or_insert(at);
            }
            if indent > outer && (line_start.is_some() || open.is_empty()) {
                unopened.get_or_insert(token.at);
            }
            if open.is_empty() {
                let is_early = token.at < failure && text[failure..].contains('}');
                return unopened.filter(|_| is_early).map(|at| (at, UNOPENED));
            }
        }
    }
    let &(innermost, _) = open.last().filter(|_| failure == text.len())?;
    Some((unclosed.unwrap_or(innermost), UNCLOSED))
}

/// What the grammar allows and nobody means.
pub(super) enum Slip {
    /// The graph would be wrong.
    Error(&'static str),
    Warning(&'static str),
}

/// Judges a token by the one after it.
pub(super) fn slip(text: &str, token: &Token, next: &Token) -> Option<Slip> {
    let is_joined = || next.is_id() && !text[token.end()..next.at].contains('\n');
    let is_dash = |c| "-–—−→⟶".contains(c);
    match token.kind {
        Kind::Word if token.text.starts_with(CURLY_QUOTES) => {
            // The words of `“New York”` would be two nodes.
            let rest = token.text.trim_start_matches(CURLY_QUOTES);
            let is_split = !rest.is_empty() && !rest.contains(CURLY_QUOTES) && is_joined();
            let warning = "curly quotes are part of the name or value; DOT quotes with \"";
            Some(if is_split { Slip::Error(CURLY) } else { Slip::Warning(warning) })
        }
        Kind::Word | Kind::Html
            if token.text.starts_with(is_dash) && token.text.chars().all(is_dash) =>
        {
            let is_value = text[..token.at].trim_end().ends_with(['=', '>', '-']);
            (!is_value && is_joined()).then_some(Slip::Error(NO_OPERATOR))
        }
        Kind::Word
            if (next.is("{") || next.text.starts_with("cluster"))
                && token.is_id()
                && resembles(&token.text, "subgraph") =>
        {
            Some(Slip::Warning("this is read as a node; the keyword is subgraph"))
        }
        Kind::Quoted
            if next.at == token.end() && next.kind == Kind::Word && token.text.contains('\n') =>
        {
            Some(Slip::Warning("this string runs over several lines; a quote may be missing"))
        }
        _ => None,
    }
}

/// Whether a text starts like DOT, but for a keyword that is misspelt or missing.
pub(in crate::io) fn is_misspelt(bytes: &[u8]) -> bool {
    const LOOKED_AT: usize = 1 << 16;
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(LOOKED_AT)]).replace('\r', "\n");
    let start: Vec<Token> = tokens(&text).take(7).collect();
    let names = start.iter().take(3).take_while(|token| token.kind != Kind::Symbol).count();
    let Some(first) = start.first().filter(|_| names > 0) else { return false };
    let is = |index: usize, symbol| start.get(index).is_some_and(|token| token.is(symbol));
    let has_operator = |text: &str| text.contains("->") || text.contains("--");
    let (line, rest) = text[first.at..].split_once('\n').unwrap_or((&text[first.at..], ""));
    let is_near = resembles(&first.text, "digraph") && !first.is_keyword("graph");
    if !is(names, "{") {
        return is_near
            && !has_operator(line)
            && !line.contains([',', ';', '|', '\t'])
            && rest.contains("->");
    }
    // The braces of an edge list hold a dictionary, and close on their line.
    let inside = text[start[names].end()..].split('\n').next().unwrap_or_default();
    let has_key = is(names + 2, ":") && !has_operator(inside);
    let is_dictionary = inside.starts_with(['\'', '}']) || has_key;
    let is_block = inside.split_once('}').is_none_or(|(inside, _)| has_operator(inside));
    let is_on_first_line = !text[first.at..start[names - 1].end()].contains('\n');
    is_on_first_line && !is_dictionary && (is_near || is_block)
}

/// Whether a word is at most two letters away from a keyword, by Levenshtein's distance.
fn resembles(word: &str, keyword: &str) -> bool {
    if word.len().abs_diff(keyword.len()) > 2 {
        return false;
    }
    let mut distances: Vec<usize> = (0..=keyword.len()).collect();
    for (done, letter) in word.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut distances[0], done + 1);
        for (index, wanted) in keyword.bytes().enumerate() {
            let changed = diagonal + usize::from(letter.to_ascii_lowercase() != wanted);
            diagonal = distances[index + 1];
            distances[index + 1] = changed.min(diagonal + 1).min(distances[index] + 1);
        }
    }
    distances[keyword.len()] <= 2
}
