//! The element that draws an outline.

use std::io::{Result, Write};

use super::paint::{Paint, Stroke};
use super::short;
use crate::base::arrays::MapEach;
use crate::io::Output;
use crate::io::style::{Colour, Knot, NodeShape, RING_GAP, Style, controls};

/// Writes each of the outlines that a style has. A box has corners of at least this `radius`.
pub(super) fn write(
    corner: [f64; 2],
    size: [f64; 2],
    style: &Style,
    radius: f64,
    out: &mut Output,
) -> Result<()> {
    let (mut inset, rim) = (0.0, style.rim(size));
    while inset <= rim {
        let inner = size.map_each(|side| side - 2.0 * inset);
        start(corner.map_each(|value| value + inset), inner, style, radius, out)?;
        // Only the innermost is filled, or a dark fill would hide the others.
        let fill = if inset < rim { Some(Colour::CLEAR) } else { style.fill };
        writeln!(out, "{}{}/>", Paint("fill", fill), Stroke::of(style))?;
        inset += RING_GAP;
    }
    Ok(())
}

/// Writes the element up to its paint.
pub(super) fn start(
    [x, y]: [f64; 2],
    size @ [width, height]: [f64; 2],
    style: &Style,
    radius: f64,
    out: &mut Output,
) -> Result<()> {
    if let Some(own) = style.corner_radius(size) {
        let radius = short(own.max(radius));
        let size = format!("width=\"{width}\" height=\"{height}\"");
        return write!(out, "<rect x=\"{x}\" y=\"{y}\" {size} rx=\"{radius}\"");
    }
    if matches!(style.shape, NodeShape::Ellipse | NodeShape::Point) {
        let [rx, ry] = size.map_each(|side| side / 2.0);
        return write!(out, "<ellipse cx=\"{}\" cy=\"{}\" rx=\"{rx}\" ry=\"{ry}\"", x + rx, y + ry);
    }
    let contours = style.contours(size);
    let mut pair = |before: &str, between: &str, at: [f64; 2]| {
        write!(out, "{before}{}{between}{}", short(x + at[0]), short(y + at[1]))
    };
    if let [ring] = &contours[..]
        && !ring.iter().any(|knot| knot.is_cut)
    {
        for (index, knot) in ring.iter().enumerate() {
            pair(if index == 0 { "<polygon points=\"" } else { " " }, ",", knot.at)?;
        }
        return out.write_all(b"\"");
    }
    let mut mover = "<path d=\"M";
    for (number, line) in contours.iter().enumerate().filter(|(_, line)| !line.is_empty()) {
        pair(mover, " ", line[0].at)?;
        mover = if number == 0 { "ZM" } else { "M" };
        for (index, &Knot { at, is_cut }) in line.iter().enumerate().skip(1) {
            let (from, to) = (line[index - 1], line[(index + 1) % line.len()].at);
            if is_cut {
                let [first, second] = controls([from.at, at, to]);
                [("C", first), (" ", second), (" ", to)]
                    .iter()
                    .try_for_each(|&(word, at)| pair(word, " ", at))?;
            } else if !from.is_cut {
                pair("L", " ", at)?;
            }
        }
    }
    out.write_all(if mover == "ZM" { b"Z\"" } else { b"\"" })
}
