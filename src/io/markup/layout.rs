//! The sizes and places of a label's cells, and the ports that they make.

use hashbrown::HashMap;

use super::{Markup, Panel, PanelKind, TextLine};
use crate::Sides;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::font;
use crate::io::style::Style;

/// The top-left and the bottom-right corner.
type PanelBounds = [[f64; 2]; 2];

/// Markup set in a room.
pub(in crate::io) struct Typeset {
    /// By panel, from the top-left corner of the room.
    pub(in crate::io) places: Vec<PanelBounds>,
    /// Below 1 if the markup had to shrink.
    pub(in crate::io) scale: f64,
}

/// A cell at which edges can end.
pub(in crate::io) struct CellPort<'a> {
    pub(in crate::io) name: &'a str,
    pub(in crate::io) place: PanelBounds,
    /// The sides of the whole label that it lies at.
    #[cfg_attr(not(feature = "formats"), expect(dead_code))]
    pub(in crate::io) borders: Sides,
    /// One side, or two that are opposite.
    pub(in crate::io) sides: Sides,
    /// Whether an edge must pass other cells to show which one it means.
    pub(in crate::io) is_buried: bool,
}

impl<'a> CellPort<'a> {
    /// `is_row` says that it stands for its whole row, and `room` is the size of the label.
    pub(in crate::io) fn new(
        name: &'a str,
        place: PanelBounds,
        borders: Sides,
        is_row: bool,
        room: [f64; 2],
    ) -> Self {
        let [wide, high] = [Sides::LEFT | Sides::RIGHT, Sides::TOP | Sides::BOTTOM];
        let [across, along] = [wide, high].map_each(|pair| Sides(borders.0 & pair.0));
        let sides = match () {
            _ if is_row => wide,
            _ if along.0.count_ones() > across.0.count_ones() => along,
            _ if across.0 != 0 => across,
            _ => nearest_side(place, room),
        };
        Self { name, place, borders, sides, is_buried: borders.0 == 0 && !is_row }
    }
}

impl Typeset {
    /// The same in a picture that is magnified by `zoom`, with the room at `corner`. Text grows no
    /// larger than it is meant to be.
    pub(in crate::io) fn moved(mut self, corner: [f64; 2], zoom: [f64; 2]) -> Self {
        for point in self.places.as_flattened_mut() {
            *point = [0, 1].map_each(|axis| corner[axis] + point[axis] * zoom[axis]);
        }
        Self { scale: (self.scale * zoom[0].min(zoom[1])).min(1.0), ..self }
    }
}

impl TextLine {
    /// The size of its largest font.
    pub(in crate::io) fn font_size(&self, usual: f64) -> f64 {
        let sizes = self.spans.iter().map(|(_, face)| face.size.unwrap_or(usual));
        sizes.reduce(f64::max).unwrap_or(usual)
    }

    pub(in crate::io) fn width(&self, usual: f64) -> f64 {
        let widths = self.spans.iter().map(|(text, face)| {
            let weight = if face.is_bold { 1.08 } else { 1.0 };
            font::extent(text)[0] * face.size.unwrap_or(usual) * weight
        });
        widths.sum()
    }
}

impl Panel {
    pub(in crate::io) fn text_height(&self, font_size: f64) -> f64 {
        self.lines.iter().map(|line| line.font_size(font_size) * font::LINE_HEIGHT).sum()
    }

    /// Between two columns or rows.
    fn spacing(&self) -> f64 {
        if self.kind == PanelKind::Table { self.gap } else { 0.0 }
    }

    /// From its border to its content.
    fn inset(&self) -> f64 {
        self.border + self.gap
    }
}

impl Markup {
    /// The width and height that it needs.
    pub(in crate::io) fn size(&self, font_size: f64) -> [f64; 2] {
        self.measure(font_size)[0]
    }

    /// By panel: the size that it needs, in whole units.
    fn measure(&self, font_size: f64) -> Vec<[f64; 2]> {
        let mut sizes = vec![[0.0; 2]; self.panels.len()];
        for (index, panel) in self.panels.iter().enumerate().rev() {
            let widest = panel.lines.iter().map(|line| line.width(font_size)).fold(0.0, f64::max);
            let text = [widest, panel.text_height(font_size)];
            sizes[index] = [0, 1].map_each(|axis| {
                let grid = span(&self.tracks(panel, axis, &sizes), panel.spacing());
                (grid + text[axis] + 2.0 * panel.inset()).max(panel.least[axis]).ceil()
            });
        }
        sizes
    }

    /// The least widths of a panel's columns, or heights of its rows.
    fn tracks(&self, panel: &Panel, axis: usize, sizes: &[[f64; 2]]) -> Vec<f64> {
        let mut children = panel.children.clone();
        children.lean_sort_by_key(|&child| self.panels[child].more[axis]);
        let mut tracks = Vec::new();
        for child in children {
            let (first, more) = (self.panels[child].first[axis], self.panels[child].more[axis]);
            tracks.resize(tracks.len().max(first + more + 1), 0.0);
            stretch(&mut tracks[first..=first + more], panel.spacing(), sizes[child][axis]);
        }
        tracks
    }

    /// Stretches the cells over a room, or shrinks all of it to fit.
    pub(in crate::io) fn lay_out(&self, font_size: f64, room: [f64; 2]) -> Typeset {
        let sizes = self.measure(font_size);
        // An empty label in an empty room gives NaN, which `min` passes over.
        let shares = [0, 1].map_each(|axis| room[axis] / sizes[0][axis]);
        let scale = shares.into_iter().fold(1.0, f64::min).max(1e-3);
        let mut places = vec![[[0.0; 2], room.map_each(|side| side / scale)]; sizes.len()];
        for (index, panel) in self.panels.iter().enumerate() {
            let [low, high] = places[index];
            for axis in [0, 1] {
                let mut tracks = self.tracks(panel, axis, &sizes);
                stretch(&mut tracks, panel.spacing(), high[axis] - low[axis] - 2.0 * panel.inset());
                let mut starts = vec![low[axis] + panel.inset()];
                for (track, length) in tracks.into_iter().enumerate() {
                    starts.push(starts[track] + length + panel.spacing());
                }
                for &child in &panel.children {
                    let Panel { first, more, .. } = self.panels[child];
                    places[child][0][axis] = starts[first[axis]];
                    places[child][1][axis] = starts[first[axis] + more[axis] + 1] - panel.spacing();
                }
            }
        }
        places.as_flattened_mut().as_flattened_mut().iter_mut().for_each(|value| *value *= scale);
        Typeset { places, scale }
    }

    /// Lays it out in the box of a node, inside the outline.
    pub(in crate::io) fn lay_out_in(&self, style: &Style, size: [f64; 2]) -> Typeset {
        let margin = if self.has_table() { [0.0; 2] } else { [12.0, 4.0] };
        let [low, high] = style.text_room(size);
        let mut room = [0, 1].map_each(|axis| {
            let inside = high[axis] - low[axis];
            (inside - margin[axis]).max(0.8 * inside)
        });
        if !self.has_table() {
            // What rounding added to a fitted box goes to both sides of lines that are flush with one.
            room[0] -= (room[0] - self.size(style.font_size())[0]).clamp(0.0, 10.0);
        }
        let mut corner = [0, 1].map_each(|axis| (low[axis] + high[axis] - room[axis]) / 2.0);
        if let Some(share) = style.text_share.filter(|_| !self.has_table()) {
            let spare = (room[1] - self.size(style.font_size())[1]).max(0.0);
            (corner[1], room[1]) = (corner[1] + share * spare, room[1] - spare);
        }
        self.lay_out(style.font_size(), room).moved(corner, [1.0; 2])
    }

    /// Lays it out in the box that a vertex got. Where that grew, the last cells take the gain,
    /// so that the others stay at their ports.
    pub(in crate::io) fn lay_out_as_drawn(
        &self,
        style: &Style,
        given: Option<[f64; 2]>,
        drawn: [f64; 2],
    ) -> Typeset {
        /// From a table's last cell to its border, at most.
        const RIM: f64 = 8.0;
        let layout = self.lay_out_in(style, given.unwrap_or(drawn));
        let ports = self.ports(&layout);
        let across = [Sides::TOP | Sides::BOTTOM, Sides::LEFT | Sides::RIGHT];
        let size = [0, 1].map_each(|axis| {
            let is_pinned = ports.iter().any(|port| across[axis].contains(port.sides));
            given.filter(|_| is_pinned).map_or(drawn[axis], |given| given[axis].min(drawn[axis]))
        });
        let mut layout = self.lay_out_in(style, size);
        for [_, high] in &mut layout.places {
            for axis in [0, 1] {
                if high[axis] + RIM >= size[axis] {
                    high[axis] += drawn[axis] - size[axis];
                }
            }
        }
        layout
    }

    /// The cells that have a port, in the order of the text.
    pub(in crate::io) fn ports(&self, layout: &Typeset) -> Vec<CellPort<'_>> {
        let borders = self.borders();
        let ported = || self.panels.iter().enumerate().filter(|(_, panel)| panel.port.is_some());
        let mut in_row = HashMap::new();
        for (_, panel) in ported() {
            *in_row.entry((panel.parent, panel.first[1])).or_insert(0) += 1;
        }
        let [wide, high] = [Sides::LEFT | Sides::RIGHT, Sides::TOP | Sides::BOTTOM];
        let port = |(index, panel): (usize, &'_ Panel)| {
            let (own, place) = (borders[index], layout.places[index]);
            // The only port in a row of a table stands for that row, on either side.
            let is_row = borders[panel.parent].contains(wide)
                && !own.contains(high)
                && in_row[&(panel.parent, panel.first[1])] == 1;
            let name = self.panels[index].port.as_deref().unwrap_or_default();
            CellPort::new(name, place, own, is_row, layout.places[0][1])
        };
        ported().map(port).collect()
    }

    /// By panel: the sides of the whole label that it lies at.
    fn borders(&self) -> Vec<Sides> {
        let mut borders = vec![Sides::ANY; self.panels.len()];
        for (index, panel) in self.panels.iter().enumerate() {
            let last = |child: usize, axis: usize| {
                self.panels[child].first[axis] + self.panels[child].more[axis]
            };
            let ends = [0, 1].map_each(|axis| panel.children.iter().map(|&c| last(c, axis)).max());
            for &child in &panel.children {
                let [left, top] = self.panels[child].first.map_each(|first| u8::from(first == 0));
                let [right, bottom] =
                    [0, 1].map_each(|a| u8::from(Some(last(child, a)) == ends[a]));
                borders[child].0 = borders[index].0 & (top | right << 1 | bottom << 2 | left << 3);
            }
        }
        borders
    }
}

fn nearest_side([low, high]: PanelBounds, room: [f64; 2]) -> Sides {
    let distances = [low[1], room[0] - high[0], room[1] - high[1], low[0]];
    Sides(1 << (0..4).min_by(|&a, &b| distances[a].total_cmp(&distances[b])).unwrap_or(0))
}

fn span(tracks: &[f64], spacing: f64) -> f64 {
    tracks.iter().sum::<f64>() + spacing * tracks.len().saturating_sub(1) as f64
}

/// Widens tracks evenly, by whole units, until they span this length.
fn stretch(tracks: &mut [f64], spacing: f64, length: f64) {
    let mut lacking = (length - span(tracks, spacing)).max(0.0);
    for (left, track) in (1..=tracks.len()).rev().zip(tracks) {
        let share = if left == 1 { lacking } else { (lacking / left as f64).floor() };
        (*track, lacking) = (*track + share, lacking - share);
    }
}
