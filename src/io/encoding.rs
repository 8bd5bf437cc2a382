//! From the bytes of a file to text in a known format.

use std::borrow::Cow;

#[cfg(feature = "formats")]
use super::interchange::charset::decode as decode_unmarked;
use super::{Format, fence, foreign};
use crate::base::messages::{Warnings, located};
use crate::{Error, ErrorKind, Result, limits};

/// Decodes a file, and tells its format if that is not given.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    format: Option<Format>,
    warnings: &mut Warnings,
) -> Result<(Cow<'a, str>, Format)> {
    let marked = decode_marked(bytes)?;
    let ascii = marked.as_deref().map_or(bytes, str::as_bytes);
    if ascii.trim_ascii().is_empty() {
        return Err(Error::new(ErrorKind::Parse, "the input is empty"));
    }
    let detected = Format::detect(ascii);
    if let Some(mut code) = fenced_code(ascii, detected, warnings) {
        // A text that was decoded is UTF-8 now, whatever it declares.
        code.splice(..0, marked.iter().flat_map(|_| "\u{feff}".bytes()));
        return decode(&code, format, warnings)
            .map(|(text, format)| (text.into_owned().into(), format));
    }
    let (is_named, format) =
        (format.is_some(), format.map_or_else(|| tell_format(ascii, detected), Ok)?);
    let mut text = match marked {
        Some(text) => text,
        None => decode_unmarked(bytes, format, warnings)?,
    };
    // JSON has no line end inside a string, so it is spared the copy.
    if !matches!(format, Format::Json | Format::Elk) && text.contains('\r') {
        text = with_line_feeds(&text).into();
    }
    check_size(text.as_bytes(), limits::INPUT_BYTES)?;
    let is_elk = !is_named && format == Format::Json && super::elk::is_likely(&text);
    Ok((text, if is_elk { Format::Elk } else { format }))
}

/// The code block of a text that is in no format by itself.
pub(super) fn fenced_code(
    text: &[u8],
    detected: Option<Format>,
    warnings: &mut Warnings,
) -> Option<Vec<u8>> {
    let is_unknown = detected.is_none() && foreign::advice(text).is_none();
    is_unknown.then(|| fence::content(text, warnings))?
}

/// With LF in place of CRLF and CR.
pub(super) fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Each with its end: LF, CRLF or CR.
pub(super) fn lines(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let end = text.iter().position(|&byte| byte == b'\n' || byte == b'\r');
        let length = |end: usize| end + 1 + usize::from(text[end..].starts_with(b"\r\n"));
        let line;
        (line, text) = text.split_at(end.map_or(text.len(), length));
        (!line.is_empty()).then_some(line)
    })
}

pub(super) fn check_size(bytes: &[u8], limit: u64) -> Result<()> {
    if bytes.len() as u64 <= limit {
        return Ok(());
    }
    let message = format!("the input is longer than the limit of {limit} bytes");
    Err(Error::new(ErrorKind::Limit, message))
}

fn tell_format(bytes: &[u8], detected: Option<Format>) -> Result<Format> {
    const UNKNOWN: &str = "the input does not start like JSON, GraphML, GML, DOT or an edge list; \
                           if it is one, name the format";
    let advice = match (detected, foreign::advice(bytes)) {
        // Mermaid starts like DOT.
        (Some(Format::Dot) | None, Some(advice)) => advice,
        (Some(format), _) => return Ok(format),
        #[cfg(feature = "formats")]
        (None, None) if super::dot::is_misspelt(bytes) => return Ok(Format::Dot),
        #[cfg(feature = "formats")]
        (None, None) if super::edge_list::is_likely(bytes) => return Ok(Format::EdgeList),
        (None, None) if is_binary(bytes) => format!("{UNKNOWN}, since it has control characters"),
        #[cfg(feature = "formats")]
        (None, None) if super::edge_list::has_one_column(bytes) => format!(
            "{UNKNOWN}. Each row has one cell; an edge list has a comma, a semicolon, a tab, | or a \
             space between its two names"
        ),
        (None, None) => UNKNOWN.into(),
    };
    Err(Error::new(ErrorKind::Parse, advice))
}

/// Enough of a file to tell its format, as text with LF.
#[cfg(feature = "formats")]
pub(super) fn start(bytes: &[u8]) -> String {
    const LOOKED_AT: usize = 1 << 16;
    with_line_feeds(&String::from_utf8_lossy(&bytes[..bytes.len().min(LOOKED_AT)]))
}

/// Whether the start of a file has bytes that no text has. DOS ends a file with 0x1a.
pub(super) fn is_binary(bytes: &[u8]) -> bool {
    let is_odd =
        |&byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace() && byte != 0x1a;
    bytes.iter().take(1 << 16).any(is_odd)
}

/// Decodes a text that shows its encoding by a byte-order mark, or by the zeros in its first
/// character, which is ASCII in every format.
pub(super) fn decode_marked(bytes: &[u8]) -> Result<Option<Cow<'_, str>>> {
    let text = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => return utf8(rest).map(Some),
        [0xff, 0xfe, 0, 0, ..] | [1..=0xff, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0xff, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ => return Ok(None),
    };
    text.map(|text| Some(text.into()))
}

pub(super) fn utf8(bytes: &[u8]) -> Result<Cow<'_, str>> {
    str::from_utf8(bytes).map(Cow::from).map_err(|error| {
        let valid = String::from_utf8_lossy(&bytes[..error.valid_up_to()]);
        undecodable(&valid, "UTF-8")
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok);
    collect(characters, rest, "UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    collect(units.iter().copied().map(unit).map(char::from_u32), rest, "UTF-32")
}

fn collect(
    characters: impl Iterator<Item = Option<char>>,
    left_over: &[u8],
    encoding: &str,
) -> Result<String> {
    let mut text = String::new();
    for character in characters.skip_while(|&c| c == Some('\u{feff}')) {
        text.push(character.ok_or_else(|| undecodable(&text, encoding))?);
    }
    if left_over.is_empty() { Ok(text) } else { Err(undecodable(&text, encoding)) }
}

pub(super) fn undecodable(before: &str, encoding: &str) -> Error {
    let cause = format!("this is not {encoding} text; save the file as UTF-8");
    Error::new(ErrorKind::Parse, located(before, before.len(), &cause))
}

#[cfg(not(feature = "formats"))]
fn decode_unmarked<'a>(bytes: &'a [u8], format: Format, _: &mut Warnings) -> Result<Cow<'a, str>> {
    if matches!(format, Format::Json | Format::Elk) { utf8(bytes) } else { Err(format.left_out()) }
}
