//! Colours as CSS and Graphviz name them.

use crate::base::arrays::MapEach;

use std::fmt;

use csscolorparser::Color;

/// Red, green, blue and opacity. Formats as `#rrggbb`, with two more digits unless it is opaque.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) struct Colour(pub(in crate::io) [u8; 4]);

impl Colour {
    pub(in crate::io) const CLEAR: Self = Self([255, 255, 255, 0]);
    pub(in crate::io) const BLACK: Self = Self([0, 0, 0, 255]);
    pub(in crate::io) const WHITE: Self = Self([255; 4]);
    pub(super) const LIGHT_GREY: Self = Self([211, 211, 211, 255]);

    /// Of a list such as `red;0.3:blue`, takes the first.
    pub(in crate::io) fn parse(text: &str) -> Option<Self> {
        let first = text.split([':', ';']).find(|part| !part.is_empty())?.trim();
        let name = first.trim_start_matches("/x11/").trim_start_matches("/svg/");
        let colour = match name.bytes().next()? {
            b'0'..=b'9' | b'.' => from_hsv(name)?,
            _ if ["none", "invis", "transparent"].contains(&name) => return Some(Self::CLEAR),
            _ if name.contains(['#', '(']) => csscolorparser::parse(name).ok()?,
            _ => from_name(&name.to_ascii_lowercase().replace([' ', '_'], ""))?,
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

/// Graphviz's `0.6 0.4 1.0`.
fn from_hsv(text: &str) -> Option<Color> {
    let parts = text.split([',', ' ']).filter(|part| !part.is_empty());
    let parts = parts.map(|part| part.parse().ok().filter(|value| (0.0..=1.0).contains(value)));
    let [hue, saturation, value] = parts.collect::<Option<Vec<f32>>>()?.try_into().ok()?;
    Some(Color::from_hsva(hue * 360.0, saturation, value, 1.0))
}

/// The names of CSS, and those of X11 that derive from them: `gray40`, and `red1` to `red4`.
fn from_name(name: &str) -> Option<Color> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let known = match stem {
        "navyblue" => "navy",
        "lightgoldenrod" => "khaki",
        "lightslateblue" => "mediumslateblue",
        "violetred" => "mediumvioletred",
        // The parser would take `bad` or `face` for digits.
        _ if stem.bytes().all(|c| c.is_ascii_hexdigit()) => return None,
        _ => stem,
    };
    let colour = csscolorparser::parse(known).ok()?;
    let level: f32 = match (stem, &name[stem.len()..]) {
        (_, "") => return Some(colour),
        ("gray" | "grey", percent) => f32::from(percent.parse::<u8>().ok()?) / 100.0,
        // X11's four shades keep about the hue and the saturation.
        (_, shade) => {
            *[1.0, 0.933, 0.804, 0.545].get(shade.parse::<usize>().ok()?.checked_sub(1)?)?
        }
    };
    let [hue, saturation, ..] = colour.to_hsva();
    Some(Color::from_hsva(hue, saturation, level.min(1.0), 1.0))
}
