//! The formats, and how to tell them apart.

/// A file format. All but the two of JSON, and SVG, need the Cargo feature `formats`, which is on by default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The node-link JSON of networkx and d3, with an optional embedding.
    Json,
    /// A picture. It is only written.
    Svg,
    /// GraphML, with the geometry of yEd.
    GraphMl,
    /// The Graph Modelling Language.
    Gml,
    /// The language of Graphviz.
    Dot,
    /// An edge a line, as plain text or CSV. It is only read.
    EdgeList,
    /// The JSON of the Eclipse Layout Kernel. Its inner levels are laid out as it is read, and a
    /// drawing of what was read is written into that same text.
    Elk,
}

impl Format {
    /// The format that is written under a file name's extension, given without its dot.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "json" => Some(Self::Json),
            "elkj" => Some(Self::Elk),
            "svg" => Some(Self::Svg),
            "graphml" => Some(Self::GraphMl),
            "gml" => Some(Self::Gml),
            "dot" | "gv" => Some(Self::Dot),
            _ => None,
        }
    }

    #[cfg(not(feature = "formats"))]
    pub(super) fn left_out(self) -> crate::Error {
        let message =
            "this build has only JSON and SVG; the others need the Cargo feature `formats`";
        crate::Error::new(crate::ErrorKind::InvalidArgument, message)
    }

    /// Tells the format from the first tokens of a text in any encoding that extends ASCII.
    pub(super) fn detect(text: &[u8]) -> Option<Self> {
        let text = skip_comments(text);
        match text.first()? {
            b'{' | b'[' => return Some(Self::Json),
            b'<' => return Some(Self::GraphMl),
            _ => {}
        }
        let length = text.iter().take_while(|&&c| c.is_ascii_alphanumeric() || c == b'_').count();
        let (word, next) = (&text[..length], skip_comments(&text[length..]).first());
        let is = |keyword: &str| word.eq_ignore_ascii_case(keyword.as_bytes());
        // These may also be the first name of an edge list.
        let is_dot = is("digraph") || is("strict") || is("graph") && next != Some(&b'[');
        if is_dot && !matches!(next, Some(b',' | b';')) {
            return Some(Self::Dot);
        }
        // GML may open with any key and value, such as `Creator "yFiles"`.
        let has_value = matches!(next, Some(b'[' | b'"' | b'0'..=b'9' | b'-' | b'+'));
        let is_graph = |at: usize| {
            text[at..at + 5].eq_ignore_ascii_case(b"graph")
                && matches!(text[at + 5..].trim_ascii_start(), [b'[' | b'#', ..])
        };
        let has_graph = || (0..text.len().saturating_sub(5)).any(is_graph);
        (word.first()?.is_ascii_alphabetic() && has_value && has_graph()).then_some(Self::Gml)
    }
}

/// Skips white space and the comments of GML and DOT.
fn skip_comments(mut text: &[u8]) -> &[u8] {
    loop {
        text = text.trim_ascii_start();
        let length = match text {
            [b'#', ..] | [b'/', b'/', ..] => text.iter().position(|c| b"\r\n".contains(c)),
            [b'/', b'*', rest @ ..] => rest.windows(2).position(|end| end == b"*/").map(|i| i + 4),
            _ => return text,
        };
        text = &text[length.unwrap_or(text.len())..];
    }
}
