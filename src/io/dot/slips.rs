//! Typos that cause no error by themselves, since the grammar of DOT or of an edge list allows them.

use super::lexer::{Token, TokenKind, tokens};
use super::typos::{CURLY, CURLY_QUOTES, NO_OPERATOR};
use crate::base::messages::edit_distance;
use crate::io::encoding;

pub(super) enum Slip {
    /// The graph would be wrong.
    Error(&'static str),
    Warning(&'static str),
}

/// Judges a token by the one after it.
pub(super) fn find(text: &str, token: &Token, next: &Token) -> Option<Slip> {
    let is_joined = || next.is_id() && !text[token.end()..next.at].contains('\n');
    // What follows an operator or a keyword is meant as a name or a value.
    let is_awaited = || {
        let before = text[..token.at].trim_end();
        before.ends_with(['=', '>', '-']) || before.ends_with("graph")
    };
    match token.kind {
        TokenKind::Word if token.text.starts_with(CURLY_QUOTES) => {
            // The words of `“New York”` would be two nodes.
            let rest = token.text.trim_start_matches(CURLY_QUOTES);
            let is_split = !rest.is_empty() && !rest.contains(CURLY_QUOTES) && is_joined();
            let warning = "curly quotes are part of the name or value; DOT quotes with \"";
            Some(if is_split { Slip::Error(CURLY) } else { Slip::Warning(warning) })
        }
        TokenKind::Word | TokenKind::Html if is_arrow(token) => {
            (!is_awaited() && is_joined()).then_some(Slip::Error(NO_OPERATOR))
        }
        TokenKind::Word
            if (next.is("{") || next.text.starts_with("cluster"))
                && token.is_id()
                && resembles(&token.text, "subgraph")
                && !is_awaited() =>
        {
            Some(Slip::Warning("this is read as a node; the keyword is subgraph"))
        }
        TokenKind::Quoted
            if next.at == token.end()
                && next.kind == TokenKind::Word
                && token.text.contains('\n') =>
        {
            Some(Slip::Warning("this string runs over several lines; a quote may be missing"))
        }
        _ => None,
    }
}

/// A dash or an arrow that an editor put in. To the lexer, `<-` opens HTML that the next `->` ends.
fn is_arrow(token: &Token) -> bool {
    let is_dash = |c| "-–—−→⟶".contains(c);
    token.text.starts_with(is_dash)
        && match token.kind {
            TokenKind::Html => token.text.ends_with('-'),
            _ => token.text.chars().all(is_dash),
        }
}

/// Whether a text starts like DOT, but for a keyword that is misspelt or missing.
pub(in crate::io) fn is_misspelt(bytes: &[u8]) -> bool {
    let text = encoding::start(bytes);
    let start: Vec<Token> = tokens(&text).take(8).collect();
    let names = start.iter().take(3).take_while(|token| token.kind != TokenKind::Symbol).count();
    let Some(first) = start.first().filter(|_| names > 0) else { return false };
    let is = |index: usize, symbol| start.get(index).is_some_and(|token| token.is(symbol));
    let has_operator = |text: &str| text.contains("->") || text.contains("--");
    let (line, rest) = text[first.at..].split_once('\n').unwrap_or((&text[first.at..], ""));
    let is_near = resembles(&first.text, "digraph");
    if !is(names, "{") {
        return is_near
            && !has_operator(line)
            && !line.contains([',', ';', '|', '\t'])
            && rest.contains("->");
    }
    // The braces of an edge list hold a dictionary, and close on their line.
    let inside = text[start[names].end()..].split('\n').next().unwrap_or_default();
    let has_key =
        is(names + 2, ":") && !has_operator(inside) && !is(names + 4, "->") && !is(names + 4, "--");
    let is_dictionary = inside.starts_with(['\'', '}']) || has_key;
    let is_body = inside.split_once('}').is_none_or(|(inside, _)| has_operator(inside));
    let is_on_first_line = !text[first.at..start[names - 1].end()].contains('\n');
    let is_whole_text = !inside.contains('}') || rest.trim().is_empty();
    is_on_first_line && (is_near && is_whole_text || !is_dictionary && (is_near || is_body))
}

/// Whether a word is at most two letters away from a keyword.
fn resembles(word: &str, keyword: &str) -> bool {
    word.len().abs_diff(keyword.len()) <= 2 && edit_distance(word, keyword) <= 2
}
