//! Lines of text, and the cells of tables.

use std::io::{Result, Write};

use super::canvas::{Canvas, Placement};
use super::paint::{Paint, ink_on};
use super::short;
use crate::Sides;
use crate::base::arrays::MapEach;
use crate::graph::font;
use crate::io::Output;
use crate::io::markup::{Align, Markup, Panel, Typeface, Typeset};
use crate::io::style::{Colour, Style};
use crate::io::xml::Escaped;

/// From the middle of a line down to its baseline, in ems. Not every renderer knows
/// `dominant-baseline`.
const BASELINE: f64 = 0.35;

/// Writes the text of one owner.
pub(super) struct Pen<'a> {
    style: &'a Style,
    /// Of the rules of a table that names none.
    rule: Colour,
}

impl<'a> Pen<'a> {
    pub(super) fn new(canvas: &Canvas, style: &'a Style) -> Self {
        Self {
            style,
            rule: style.line.filter(|line| line.opacity() > 0.0).unwrap_or(canvas.palette.border),
        }
    }

    pub(super) fn write_plain(
        &self,
        text: &str,
        place: &Placement,
        ink: Option<Colour>,
        out: &mut Output,
    ) -> Result<()> {
        let x = place.centre[0] + place.anchor * place.reach[0];
        let middle_line = (font::lines(text).count() as f64 - 1.0) / 2.0;
        let face = Typeface { colour: ink, size: Some(place.font_size), ..Typeface::default() };
        for (index, line) in font::lines(text).enumerate().filter(|(_, line)| !line.is_empty()) {
            let ems = (index as f64 - middle_line) * font::LINE_HEIGHT + BASELINE;
            self.write_line(
                [x, place.centre[1] + ems * place.font_size],
                place.anchor,
                &[(line, face)],
                out,
            )?;
        }
        Ok(())
    }

    /// Writes markup whose layout is in the units of the picture.
    pub(super) fn write_markup(
        &self,
        markup: &Markup,
        layout: &Typeset,
        out: &mut Output,
    ) -> Result<()> {
        let (style, usual) = (self.style, self.style.font_size());
        let mut scale = layout.scale;
        let placed = markup.panels.iter().zip(&layout.places);
        for (panel, [low, high]) in placed.filter(|_| style.font.is_monospaced()) {
            for line in &panel.lines {
                let widths = line
                    .spans
                    .iter()
                    .map(|(text, face)| style.font.extent(text)[0] * face.size.unwrap_or(usual));
                scale = scale.min((high[0] - low[0]) / widths.sum::<f64>());
            }
        }
        let mut fills: Vec<Option<Colour>> = Vec::new();
        for (panel, &[low, high]) in markup.panels.iter().zip(&layout.places) {
            fills.push(panel.fill.or(fills.get(panel.parent).copied().unwrap_or(style.fill)));
            self.write_border(panel, [low, high], out)?;
            let ink = ink_on(style.ink, fills[fills.len() - 1]);
            let spare = high[1] - low[1] - panel.text_height(usual) * scale;
            let mut top = low[1] + panel.valign.share() * spare;
            let flush = panel.lines.iter().map(|line| line.align).find(|&it| it != Align::Middle);
            for line in &panel.lines {
                // A line that fills its room is flush with the others, though its font may be
                // narrower than the estimate.
                let fills = line.width(usual) * scale >= 0.9 * (high[0] - low[0]);
                let align =
                    flush.filter(|_| fills && line.align == Align::Middle).unwrap_or(line.align);
                let (size, share) = (line.font_size(usual) * scale, align.share());
                let start = [
                    low[0] + share * (high[0] - low[0]),
                    top + (font::LINE_HEIGHT / 2.0 + BASELINE) * size,
                ];
                let set = |face: &Typeface| Typeface {
                    colour: face.colour.or(ink),
                    size: Some(face.size.unwrap_or(usual) * scale),
                    ..*face
                };
                let spans: Vec<_> =
                    line.spans.iter().map(|(text, face)| (&**text, set(face))).collect();
                self.write_line(start, 2.0 * share - 1.0, &spans, out)?;
                top += font::LINE_HEIGHT * size;
            }
        }
        Ok(())
    }

    fn write_border(
        &self,
        panel: &Panel,
        [low, high]: [[f64; 2]; 2],
        out: &mut Output,
    ) -> Result<()> {
        let ([left, top], [right, bottom]) = (low.map_each(short), high.map_each(short));
        let around = format!("M{left} {top}H{right}V{bottom}H{left}Z");
        if panel.fill.is_some() {
            writeln!(out, "<path d=\"{around}\"{}/>", Paint("fill", panel.fill))?;
        }
        if panel.border == 0.0 {
            return Ok(());
        }
        write!(out, "<path class=\"rules\" fill=\"none\" d=\"")?;
        let corners = [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]];
        match panel.sides.filter(|&sides| sides != Sides::ANY) {
            None => write!(out, "{around}")?,
            Some(sides) => (0..4).filter(|side| sides.0 >> side & 1 != 0).try_for_each(|side| {
                let ([x, y], [to_x, to_y]) = (corners[side], corners[side + 1]);
                write!(out, "M{x} {y}L{to_x} {to_y}")
            })?,
        }
        let colour = panel.colour.unwrap_or(self.rule);
        writeln!(out, "\"{} stroke-width=\"{}\"/>", Paint("stroke", Some(colour)), panel.border)
    }

    /// The line starts at `x` if `anchor` is -1, and ends there if it is 1.
    fn write_line(
        &self,
        [x, y]: [f64; 2],
        anchor: f64,
        spans: &[(&str, Typeface)],
        out: &mut Output,
    ) -> Result<()> {
        if spans.is_empty() {
            return Ok(());
        }
        write!(out, "<text x=\"{}\" y=\"{}\"", short(x), short(y))?;
        if anchor != 0.0 {
            write!(out, " text-anchor=\"{}\"", if anchor < 0.0 { "start" } else { "end" })?;
        }
        let is_spaced = |text: &str| {
            text.starts_with(' ')
                || text.ends_with(' ')
                || text.contains("  ")
                || text.contains('\t')
        };
        if spans.iter().any(|(text, _)| is_spaced(text)) {
            write!(out, " xml:space=\"preserve\"")?;
        }
        if let Some(family) = &self.style.font.family {
            write!(out, " font-family=\"{family}\"")?;
        }
        if let [(text, face @ Typeface { drop: 0, .. })] = spans {
            self.write_face(face, out)?;
            return writeln!(out, ">{}</text>", Escaped(text));
        }
        write!(out, ">")?;
        // Not every renderer knows `baseline-shift`.
        let mut lowered = 0.0;
        for &(text, mut face) in spans {
            write!(out, "<tspan")?;
            let own = 0.25 * f64::from(face.drop) * face.size.unwrap_or(font::SIZE);
            if own != lowered {
                write!(out, " dy=\"{}\"", short(own - lowered))?;
            }
            lowered = own;
            face.size = face.size.map(|size| if face.drop == 0 { size } else { 0.75 * size });
            self.write_face(&face, out)?;
            write!(out, ">{}</tspan>", Escaped(text))?;
        }
        writeln!(out, "</text>")
    }

    fn write_face(&self, face: &Typeface, out: &mut Output) -> Result<()> {
        if let Some(size) = face.size.filter(|&size| size != font::SIZE) {
            write!(out, " font-size=\"{}\"", short(size))?;
        }
        let marks = [
            (face.is_bold || self.style.font.is_bold, " font-weight=\"bold\""),
            (face.is_italic || self.style.font.is_italic, " font-style=\"italic\""),
            (face.is_underlined, " text-decoration=\"underline\""),
            (face.is_struck && !face.is_underlined, " text-decoration=\"line-through\""),
        ];
        marks
            .iter()
            .filter(|(is_set, _)| *is_set)
            .try_for_each(|(_, mark)| out.write_all(mark.as_bytes()))?;
        write!(out, "{}", Paint("fill", face.colour))
    }
}
