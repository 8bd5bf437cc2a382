//! How much room a label takes.
//!
//! The viewer picks the font, so widths are upper estimates for the usual sans-serif faces.

use unicode_width::UnicodeWidthChar;

use crate::base::arrays::MapEach;
use crate::base::limits;

/// The size of a label that is not shrunk.
pub(crate) const SIZE: f64 = 12.0;

/// From one baseline to the next, in ems.
pub(crate) const LINE_HEIGHT: f64 = 1.25;

/// The lines of a label.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}

/// The width and height of a label in ems.
pub(crate) fn extent(text: &str) -> [f64; 2] {
    let (mut widest, mut count) = (0, 0);
    for line in lines(text) {
        widest = line.chars().map(advance).sum::<u64>().max(widest);
        count += 1;
    }
    [widest as f64 / 100.0, f64::from(count) * LINE_HEIGHT]
}

/// The font size, at most [`SIZE`], at which a label of this extent in ems fits the room.
pub(crate) fn fit(extent: [f64; 2], room: [f64; 2]) -> f64 {
    fit_at(SIZE, extent, room)
}

/// The same for a label that is meant to have this size.
pub(crate) fn fit_at(size: f64, extent: [f64; 2], room: [f64; 2]) -> f64 {
    let size = size.min(room[0] / extent[0]).min(room[1] / extent[1]);
    ((size * 10.0).floor() / 10.0).max(0.1)
}

/// The whole font size at which a text fits a box.
#[cfg(feature = "formats")]
pub(crate) fn whole_fit(text: &str, size: [f64; 2]) -> f64 {
    fit(extent(text), size).floor().max(1.0)
}

/// The size of a box that holds a label with a margin. Sides are multiples of 10, so that
/// labels of about one length get equal boxes, whose middles lie on the grid.
pub(crate) fn box_around(text: &str, font_size: f64) -> [u32; 2] {
    box_for(extent(text).map_each(|ems| ems * font_size))
}

/// The same for content of this width and height.
pub(crate) fn box_for([width, height]: [f64; 2]) -> [u32; 2] {
    [width + 12.0, height + 10.0]
        .map_each(|side| (((side / 10.0).ceil() * 10.0) as u32).clamp(30, limits::SIZE))
}

/// The room that a label beside an edge, a vertex or a frame needs.
pub(crate) fn room_for(text: &str, font_size: f64) -> [f64; 2] {
    let [width, height] = extent(text);
    [width * font_size + 2.0, height * font_size]
        .map_each(|side| side.ceil().min(limits::SIZE.into()))
}

/// In hundredths of an em.
fn advance(character: char) -> u64 {
    match character {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | '\'' => 32,
        ' ' | '\t' | ':' | ';' | '!' | '|' | '/' | '\\' | '-' | '(' | ')' | '[' | ']' => 40,
        'f' | 'r' | 't' => 42,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 100,
        '#' | '+' | '<' | '=' | '>' | '^' | '~' => 84,
        'A'..='Z' | '&' => 78,
        '!'..='~' => 64,
        'Æ' | 'æ' | 'Œ' | 'œ' | 'Ж' | 'Ш' | 'Щ' | 'Ю' | 'ж' | 'ш' | 'щ' | 'ю' => 108,
        _ => match character.width() {
            Some(0) => 0,
            Some(1) if character.is_lowercase() => 70,
            Some(1) if character.is_uppercase() => 84,
            Some(1) | None => 100,
            // Emoji are wider than ideographs.
            Some(_) if !character.is_alphabetic() => 128,
            Some(_) => 102,
        },
    }
}
