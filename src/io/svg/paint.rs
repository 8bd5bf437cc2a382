//! Presentation attributes. Only parsed values get here, so nothing needs escaping.

use std::fmt::{self, Display};

use super::short;
use crate::io::style::{Colour, Dash, Style};

/// A `fill` or a `stroke`, if there is a colour for it.
pub(super) struct Paint(pub(super) &'static str, pub(super) Option<Colour>);

impl Display for Paint {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self(key, Some(colour)) = *self else { return Ok(()) };
        match short(colour.opacity()) {
            0.0 => write!(out, " {key}=\"none\""),
            1.0 => write!(out, " {key}=\"{}\"", colour.opaque()),
            opacity => write!(out, " {key}=\"{}\" {key}-opacity=\"{opacity}\"", colour.opaque()),
        }
    }
}

/// What a style says of a line.
pub(super) struct Stroke<'a> {
    style: &'a Style,
    /// The length that shows. Dashes shrink until it holds two of them.
    length: f64,
    has_width: bool,
}

impl<'a> Stroke<'a> {
    pub(super) fn of(style: &'a Style) -> Self {
        Self::along(style, f64::INFINITY)
    }

    pub(super) fn along(style: &'a Style, length: f64) -> Self {
        Self { style, length, has_width: true }
    }

    pub(super) fn without_width(self) -> Self {
        Self { has_width: false, ..self }
    }
}

impl Display for Stroke<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Style { line, line_width, dash, .. } = *self.style;
        write!(out, "{}", Paint("stroke", line))?;
        line_width
            .filter(|_| self.has_width)
            .map_or(Ok(()), |width| write!(out, " stroke-width=\"{}\"", short(width)))?;
        let unit = line_width.unwrap_or(0.0).max(1.5).min(self.length / 10.0).max(1.0);
        let [on, off] = match dash {
            Dash::Solid => return Ok(()),
            Dash::Dashed => [3.0, 2.0],
            Dash::Dotted => [1.0, 2.0],
        };
        write!(out, " stroke-dasharray=\"{} {}\"", short(on * unit), short(off * unit))
    }
}

/// The colour of text on a fill: its own, or white where the usual one would be lost.
pub(super) fn ink_on(ink: Option<Colour>, fill: Option<Colour>) -> Option<Colour> {
    let contrast = |fill: Colour| if fill.is_dark() { Colour::WHITE } else { Colour::BLACK };
    ink.or(fill.filter(|fill| fill.opacity() > 0.5).map(contrast))
}
