//! Encodings that a file declares in its own text, or that its format implies.

use std::borrow::Cow;

use super::tables;
use crate::base::messages::{Warnings, quote};
use crate::io::encoding::{undecodable, utf8};
use crate::io::{Format, dot, graphml};
use crate::{Error, ErrorKind, Result};

/// Decodes a text that has no byte-order mark.
pub(in crate::io) fn decode<'a>(
    bytes: &'a [u8],
    format: Format,
    warnings: &mut Warnings,
) -> Result<Cow<'a, str>> {
    let declared = match format {
        Format::GraphMl | Format::Dot if bytes.is_ascii() => None,
        Format::GraphMl => graphml::declared_encoding(bytes),
        Format::Dot => dot::declared_encoding(bytes),
        _ => None,
    };
    if let Some(name) = declared {
        return decode_as(bytes, &by_name(&name)?);
    }
    // GML is defined in Latin-1, and Graphviz falls back on it. Windows-1252 extends it, and is
    // what Excel saves.
    if matches!(format, Format::Gml | Format::Dot | Format::EdgeList)
        && let Err(error) = str::from_utf8(bytes)
        // A text that is partly UTF-8 is damaged, and Latin-1 would garble the rest of it.
        && bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
    {
        // The place is in the text whose CRLFs are shortened.
        let before = &bytes[..error.valid_up_to()];
        let at = before.len() - before.windows(2).filter(|pair| pair == b"\r\n").count();
        warnings.add_at(
            at,
            "this is not UTF-8 and is read as Latin-1; if that is wrong, save the file as UTF-8",
        );
        return decode_as(bytes, "windows-1252");
    }
    utf8(bytes)
}

/// A declaration of UTF-16 that reads as ASCII was left behind by a conversion, and means UTF-8.
fn by_name(name: &str) -> Result<String> {
    // Graphviz and Python also write `latin-1` and `big-5`.
    tables::find(name).or_else(|| tables::find(&name.replace(['-', '_'], ""))).ok_or_else(|| {
        let message = format!("the encoding {} is unknown; save the file as UTF-8", quote(name));
        Error::new(ErrorKind::Parse, message)
    })
}

fn decode_as<'a>(bytes: &'a [u8], encoding: &str) -> Result<Cow<'a, str>> {
    if encoding == "UTF-8" {
        return utf8(bytes);
    }
    tables::decode(bytes, encoding).map(Cow::from).map_err(|before| undecodable(&before, encoding))
}
