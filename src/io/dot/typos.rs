//! Finds the typo behind an error. An open quote or a missing bracket lets the parser go on, often
//! for many lines, so the place where it gives up says little.

use super::lexer::{LexError, Lexer, Token, TokenKind, tokens};

pub(super) const CURLY_QUOTES: [char; 3] = ['“', '”', '„'];

pub(super) const CURLY: &str = "this is a curly quote; DOT needs the straight \"";

pub(super) const NO_OPERATOR: &str = "this is no edge operator; write -> or --";

/// The typo that explains why the text cannot be read at `failure`, if there is one.
pub(super) fn find(text: &str, failure: usize) -> Option<LexError> {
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
        .or_else(|| opening_brace(text, failure))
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
    if token.kind == TokenKind::Html && whole.ends_with("->") {
        let cause =
            if whole.starts_with("<-") { NO_OPERATOR } else { "this HTML string is not closed" };
        return Some((token.at, cause));
    }
    if token.kind != TokenKind::Quoted {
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
        TokenKind::Word if token.text.starts_with(CURLY_QUOTES) || token.text.starts_with('‘') => {
            Some((token.at, CURLY))
        }
        TokenKind::Quoted if text[token.end()..].starts_with(is_letter) => {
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
            token.kind == TokenKind::End || ["[", "{", "}", "->", "--"].iter().any(|s| token.is(s));
        match open {
            Some(at) if is_outside && token.at >= failure => {
                // In `[label=a->b]` the list is closed, and the value lacks its quotes.
                let rest = &text[token.at..*line_around(text, token.at).end()];
                let is_closed = rest.find(['[', ']']).is_some_and(|i| rest[i..].starts_with(']'));
                return (!is_closed).then_some((at, "this [ is not closed"));
            }
            None if token.is("]") && token.at == failure => {
                return Some(unopened_list(text, failure));
            }
            None if token.at >= failure => return None,
            _ if token.is("]") => open = None,
            _ if token.is("[") => open = Some(token.at),
            _ => {}
        }
    }
}

/// The place for the `[` is after the last name that is neither a key nor a value.
fn unopened_list(text: &str, closer: usize) -> Typo {
    let (mut owner, mut place, mut previous) = (None, None, Token::NONE);
    let mut is_value = false;
    for token in tokens(text).take_while(|token| token.at <= closer) {
        if previous.is("]") {
            (owner, place) = (None, None);
        } else if token.is("=") {
            place = owner;
        } else if previous.is_id() && !is_value {
            (owner, place) = (Some(previous.end()), None);
        }
        (is_value, previous) = (previous.is("="), token);
    }
    place.map_or((closer, "this ] closes no ["), |at| (at, "a [ is missing before the attributes"))
}

/// A keyword without `{` at the end of its line took the next word for the graph's name.
fn opening_brace(text: &str, failure: usize) -> Option<Typo> {
    let mut last = [Token::NONE; 3];
    for token in tokens(text).take_while(|token| token.at <= failure) {
        last.rotate_left(1);
        last[2] = token;
    }
    let is_bare = |pair: &&[Token]| {
        ["graph", "digraph", "subgraph"].iter().any(|keyword| pair[0].is_keyword(keyword))
            && pair[1].kind != TokenKind::Symbol
            && text[pair[0].end()..pair[1].at].contains('\n')
    };
    let pair = last.windows(2).find(is_bare).filter(|_| !last[2].is("{"))?;
    Some((pair[0].end(), "expected { at the end of this line"))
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
