//! Colours as CSS and Graphviz name them.

use crate::base::arrays::MapEach;

use std::fmt;

use csscolorparser::Color;

use super::schemes;

/// The `colorscheme` that DOT has unless it names another.
pub(in crate::io) const X11: &str = "x11";

/// Red, green, blue and opacity. Formats as `#rrggbb`, with two more digits unless it is opaque.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) struct Colour(pub(in crate::io) [u8; 4]);

impl Colour {
    pub(in crate::io) const CLEAR: Self = Self([255, 255, 255, 0]);
    pub(in crate::io) const BLACK: Self = Self([0, 0, 0, 255]);
    pub(in crate::io) const WHITE: Self = Self([255; 4]);
    pub(super) const LIGHT_GREY: Self = Self([211, 211, 211, 255]);

    /// Reads a name as CSS does. Of a list such as `red;0.3:blue`, takes the first.
    pub(in crate::io) fn parse(text: &str) -> Option<Self> {
        Self::parse_in("", text)
    }

    /// The same under Graphviz's `colorscheme`, unless the text names its own as in `/set39/4`.
    pub(in crate::io) fn parse_in(scheme: &str, text: &str) -> Option<Self> {
        let first = text.split([':', ';']).find(|part| !part.is_empty())?.trim();
        let (scheme, name) = match first.strip_prefix('/').map(|rest| rest.split_once('/')) {
            Some(Some(("", name))) => (scheme, name),
            Some(Some(own)) => own,
            Some(None) => (X11, &first[1..]),
            None => (scheme, first),
        };
        let (scheme, name) = (scheme.to_ascii_lowercase(), name.to_ascii_lowercase());
        let solid = |[red, green, blue]: [u8; 3]| Self([red, green, blue, 255]);
        if let Ok(number) = name.parse() {
            return schemes::brewer(&scheme, number).map(solid);
        }
        let colour = match name.bytes().next()? {
            b'0'..=b'9' | b'.' => from_hsv(&name)?,
            _ if ["none", "invis", "transparent"].contains(&&*name) => return Some(Self::CLEAR),
            _ if name.contains(['#', '(']) => csscolorparser::parse(&name).ok()?,
            _ => {
                let name = name.replace([' ', '_'], "");
                let own = schemes::clashing(&name).filter(|_| !matches!(&*scheme, "" | "svg"));
                return own.or_else(|| css(&name)).or_else(|| schemes::x11(&name, css)).map(solid);
            }
        };
        Some(Self(colour.clamp().to_rgba8()))
    }

    pub(in crate::io) fn opaque(self) -> Self {
        let [red, green, blue, _] = self.0;
        Self([red, green, blue, 255])
    }

    /// From 0 to 1.
    pub(in crate::io) fn opacity(self) -> f64 {
        f64::from(self.0[3]) / 255.0
    }

    /// Whether black text would be hard to read on it, over white paper.
    pub(in crate::io) fn is_dark(self) -> bool {
        let [red, green, blue, _] = self.0.map_each(|part| f64::from(part) / 255.0);
        (1.0 - (0.299 * red + 0.587 * green + 0.114 * blue)) * self.opacity() > 0.6
    }

    fn digits(self) -> impl Iterator<Item = u8> {
        self.0.into_iter().take(if self.0[3] == 255 { 3 } else { 4 })
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("#")?;
        self.digits().try_for_each(|part| write!(out, "{part:02x}"))
    }
}

impl fmt::UpperHex for Colour {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.to_string().to_ascii_uppercase())
    }
}

/// Graphviz's `0.6 0.4 1.0`, which may go on with the opacity.
fn from_hsv(text: &str) -> Option<Color> {
    let parts = text.split([',', ' ']).filter(|part| !part.is_empty());
    let parts = parts.map(|part| part.parse().ok().filter(|value| (0.0..=1.0).contains(value)));
    match parts.chain([Some(1.0)]).collect::<Option<Vec<f32>>>()?[..] {
        [hue, saturation, value, opacity] | [hue, saturation, value, opacity, _] => {
            Some(Color::from_hsva(hue * 360.0, saturation, value, opacity))
        }
        _ => None,
    }
}

fn css(name: &str) -> Option<[u8; 3]> {
    // The parser would take `bad` or `face` for digits.
    let is_name = !name.bytes().all(|c| c.is_ascii_hexdigit());
    let [rgb @ .., _] = csscolorparser::parse(name).ok().filter(|_| is_name)?.to_rgba8();
    Some(rgb)
}
