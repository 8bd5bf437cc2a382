//! The cycles of an explanation, as coloured bands under the edges, and their legend.

use std::io::{Result, Write};

use super::canvas::{Canvas, MARGIN};
use super::edges::write_polyline;
use super::palette::INK;
use crate::base::messages::{counted, excerpt};
use crate::graph::font;
use crate::io::Output;
use crate::io::explanation::{headline, word};
use crate::io::xml::Escaped;
use crate::{Cycle, Graph};

/// Of middle brightness, to show on light and dark paper.
const COLOURS: [&str; 8] =
    ["#e8590c", "#1c9e5a", "#b04fd6", "#d4a800", "#12a5c4", "#e0397f", "#7fae1b", "#5f6ff0"];

const BAND: &str = "stroke-width=\"9\" stroke-opacity=\"0.45\" stroke-linejoin=\"round\"";

pub(super) fn write(canvas: &Canvas, cycles: &[Cycle], out: &mut Output) -> Result<()> {
    for (cycle, colour) in cycles.iter().zip(COLOURS.iter().cycle()) {
        let polylines = || cycle.edges.iter().filter_map(|&edge| canvas.drawing.polyline(edge));
        writeln!(out, "<g class=\"cycle\"><title>{}</title>", headline(cycle))?;
        write!(out, "<path fill=\"none\" stroke=\"{colour}\" {BAND} d=\"")?;
        for polyline in polylines() {
            write_polyline(b'M', polyline.iter().map(|&point| canvas.point(point)), out)?;
        }
        writeln!(out, "\"/>")?;
        for &bend in polylines().flat_map(|polyline| &polyline[1..polyline.len() - 1]) {
            let [x, y] = canvas.point(bend);
            writeln!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"7\" fill=\"{colour}\"/>")?;
        }
        writeln!(out, "</g>")?;
    }
    Ok(())
}

/// One row for each cycle until the colours repeat, and one for the rest.
pub(super) struct Legend(Vec<String>);

impl Legend {
    const ROW: i64 = 20;
    const SWATCH: i64 = 26;

    pub(super) fn new(graph: &Graph, cycles: &[Cycle]) -> Self {
        const ENOUGH_TO_FILL_A_ROW: usize = 40;
        let (listed, rest) = cycles.split_at(cycles.len().min(COLOURS.len()));
        let row = |cycle: &Cycle| {
            let first = cycle.vertices.iter().take(ENOUGH_TO_FILL_A_ROW);
            let ids: Vec<_> = first.map(|&vertex| word(graph, vertex)).collect();
            format!("{}: {}", headline(cycle), excerpt(&ids.join(" ")))
        };
        let mut rows: Vec<_> = listed.iter().map(row).collect();
        if !rest.is_empty() {
            let bends = counted(rest.iter().map(|cycle| cycle.bends).sum(), "bend");
            rows.push(format!("{bends} in {}", counted(rest.len() as u64, "more cycle")));
        }
        Self(rows)
    }

    pub(super) fn width(&self) -> i64 {
        let width = |row: &String| (font::extent(row)[0] * font::SIZE) as i64;
        self.0.iter().map(|row| width(row) + Self::SWATCH + 2 * MARGIN).max().unwrap_or(0)
    }

    pub(super) fn height(&self) -> i64 {
        if self.0.is_empty() { 0 } else { self.0.len() as i64 * Self::ROW + MARGIN }
    }

    pub(super) fn write(&self, [left, top]: [i64; 2], out: &mut Output) -> Result<()> {
        for (index, row) in self.0.iter().enumerate() {
            let (x, y) = (left + MARGIN, top + index as i64 * Self::ROW + Self::ROW / 2);
            if let Some(colour) = COLOURS.get(index) {
                writeln!(out, "<path stroke=\"{colour}\" {BAND} d=\"M{x} {y}h18\"/>")?;
            }
            let (x, y, row) = (x + Self::SWATCH, y + 4, Escaped(row));
            writeln!(
                out,
                "<text class=\"labels\" x=\"{x}\" y=\"{y}\" fill=\"{INK}\">{row}</text>"
            )?;
        }
        Ok(())
    }
}
