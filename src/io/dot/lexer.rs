//! The tokens of DOT.

use std::borrow::Cow;

use super::typos::NO_OPERATOR;
use crate::base::messages::quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TokenKind {
    /// An id without quotes, which may be a keyword.
    Word,
    Quoted,
    Html,
    /// Punctuation or an edge operator.
    Symbol,
    End,
}

#[derive(Clone)]
pub(super) struct Token<'a> {
    pub(super) at: usize,
    /// Fits beside `kind`, which matters since every value is kept as a token.
    pub(super) length: u32,
    pub(super) kind: TokenKind,
    /// Without quotes or outer angle brackets.
    pub(super) text: Cow<'a, str>,
}

impl Token<'_> {
    pub(super) const NONE: Self =
        Self { at: 0, length: 0, kind: TokenKind::End, text: Cow::Borrowed("") };

    pub(super) fn end(&self) -> usize {
        self.at + self.length as usize
    }

    pub(super) fn is(&self, symbol: &str) -> bool {
        self.kind == TokenKind::Symbol && self.text == symbol
    }

    pub(super) fn is_keyword(&self, keyword: &str) -> bool {
        self.kind == TokenKind::Word && self.text.eq_ignore_ascii_case(keyword)
    }

    pub(super) fn is_id(&self) -> bool {
        matches!(self.kind, TokenKind::Quoted | TokenKind::Html)
            || self.kind == TokenKind::Word && !is_keyword(&self.text)
    }
}

pub(super) fn is_keyword(word: &str) -> bool {
    const KEYWORDS: [&str; 6] = ["node", "edge", "graph", "digraph", "subgraph", "strict"];
    KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// A byte offset and what is wrong there.
pub(super) type LexError = (usize, String);

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken = &self.rest()[..length];
        self.at += length;
        taken
    }

    pub(super) fn next(&mut self) -> Result<Token<'a>, LexError> {
        self.skip_comments()?;
        let at = self.at;
        let (kind, text) = match self.rest().as_bytes() {
            [] => (TokenKind::End, "".into()),
            [b'"', ..] => (TokenKind::Quoted, self.concatenation()?),
            [b'<', ..] => (TokenKind::Html, self.html()?.into()),
            [b'-', b'-' | b'>', ..] => (TokenKind::Symbol, self.take(2).into()),
            [b'{' | b'}' | b'[' | b']' | b'=' | b';' | b',' | b':', ..] => {
                (TokenKind::Symbol, self.take(1).into())
            }
            _ => (TokenKind::Word, self.word()?.into()),
        };
        Ok(Token { at, length: (self.at - at) as u32, kind, text })
    }

    fn skip_comments(&mut self) -> Result<(), LexError> {
        loop {
            self.at = self.text.len() - self.rest().trim_start().len();
            let rest = self.rest();
            self.at += match rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                [b'/', b'*', ..] => {
                    4 + rest[2..].find("*/").ok_or_else(|| self.unclosed("comment"))?
                }
                _ => return Ok(()),
            };
        }
    }

    /// A name or a numeral. Graphviz would split `1e3` or `2nd` in two, which nobody means.
    fn word(&mut self) -> Result<&'a str, LexError> {
        let bytes = self.rest().as_bytes();
        let sign = usize::from(bytes[0] == b'-');
        let is_numeral = matches!(bytes[sign..], [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]);
        let continues = |index: usize| match bytes[index..] {
            [b'.', ..] => is_numeral,
            [b'+' | b'-', b'0'..=b'9', ..] => {
                is_numeral && (index == 0 || matches!(bytes[index - 1], b'e' | b'E'))
            }
            [b'-', ..] => is_numeral && index == 0,
            // Text copied from a web page has no-break spaces between its names.
            [0xc0..=0xff, ..] => !self.rest()[index..].starts_with(char::is_whitespace),
            [byte, ..] => byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii(),
            [] => false,
        };
        match (0..=bytes.len()).find(|&index| !continues(index)).unwrap_or(0) {
            0 => Err((self.at, self.stray())),
            length if is_numeral || is_keyword(&self.rest()[..length]) => Ok(self.take(length)),
            length => Ok(self.take(length + wide_spaced(&self.rest()[length..]))),
        }
    }

    /// What to say of a character that starts no token.
    fn stray(&self) -> String {
        let is_after_dash = self.text[..self.at].ends_with(['-', '=', '–', '—']);
        match self.rest().as_bytes() {
            [b'-', b' ' | b'\t', ..] => NO_OPERATOR.into(),
            [b'>', ..] if is_after_dash => NO_OPERATOR.into(),
            [b'\'', ..] => "this is a single quote; DOT needs the double \"".into(),
            _ => {
                let found = quote(&self.rest()[..1]);
                format!("{found} cannot stand here; put the name or value in quotes")
            }
        }
    }

    /// Quoted strings joined by `+`.
    fn concatenation(&mut self) -> Result<Cow<'a, str>, LexError> {
        let mut text = self.string()?;
        loop {
            let end = self.at;
            self.skip_comments()?;
            if !self.rest().starts_with('+') {
                self.at = end;
                return Ok(text);
            }
            self.at += 1;
            self.skip_comments()?;
            if !self.rest().starts_with('"') {
                return Err((self.at, "a quoted string must follow +".into()));
            }
            text.to_mut().push_str(&self.string()?);
        }
    }

    /// Resolves `\"` and joins continued lines. Other backslashes are left to whoever reads the
    /// value.
    fn string(&mut self) -> Result<Cow<'a, str>, LexError> {
        let mut is_escaped = false;
        let length = self.rest().bytes().skip(1).position(|byte| {
            let is_end = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            is_end
        });
        let length = length.ok_or_else(|| self.unclosed("string"))?;
        let inside = &self.take(length + 2)[1..=length];
        if !inside.contains('\\') {
            return Ok(inside.into());
        }
        let (mut text, mut characters) = (String::new(), inside.chars());
        while let Some(character) = characters.next() {
            match (character == '\\').then(|| characters.next()).flatten() {
                None => text.push(character),
                Some('"') => text.push('"'),
                Some('\n') => {}
                Some(other) => text.extend(['\\', other]),
            }
        }
        Ok(text.into())
    }

    fn html(&mut self) -> Result<&'a str, LexError> {
        let mut depth = 0i64;
        let last = self.rest().bytes().position(|byte| {
            depth += i64::from(byte == b'<') - i64::from(byte == b'>');
            depth == 0
        });
        let last = last.ok_or_else(|| self.unclosed("HTML string"))?;
        Ok(&self.take(last + 1)[1..last])
    }

    fn unclosed(&self, what: &str) -> LexError {
        (self.at, format!("this {what} is not closed"))
    }
}

/// The tokens of a text, up to its end or the first that cannot be read.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut lexer = Lexer::new(text);
    std::iter::from_fn(move || lexer.next().ok().filter(|token| token.kind != TokenKind::End))
}

/// The length of what continues a name after a no-break or ideographic space. For Graphviz those
/// are letters. Before a keyword or an attribute they can only be meant as spaces.
fn wide_spaced(text: &str) -> usize {
    let is_wide_space = |c: char| c.is_whitespace() && !c.is_ascii();
    let is_letter =
        |c: char| c.is_ascii_alphanumeric() || c == '_' || !c.is_ascii() && !c.is_whitespace();
    let mut rest = text;
    while rest.starts_with(is_wide_space) {
        let word = rest.trim_start_matches(is_wide_space);
        let after = word.trim_start_matches(is_letter);
        let word = &word[..word.len() - after.len()];
        if word.is_empty() || is_keyword(word) || after.trim_start().starts_with(['=', '.']) {
            break;
        }
        rest = after;
    }
    text.len() - rest.len()
}

/// The value of the graph's own `charset` attribute.
pub(in crate::io) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    if !text.contains("charset") {
        return None;
    }
    let mut tokens = tokens(&text);
    let mut next = || tokens.next();
    let (mut depth, mut in_other_list, mut previous) = (0, false, next()?);
    loop {
        let token = next()?;
        depth += i64::from(token.is("{")) - i64::from(token.is("}"));
        if token.is("[") {
            in_other_list = !previous.is_keyword("graph") && (in_other_list || !previous.is("]"));
        } else if previous.is("]") {
            in_other_list = false;
        }
        if token.is("=") && previous.text == "charset" && depth == 1 && !in_other_list {
            return Some(next()?.text.into_owned());
        }
        previous = token;
    }
}
