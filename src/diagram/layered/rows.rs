//! The y of every row, track and frame. Each lies as high as what is above it allows.

use super::channels::Tracks;
use super::clearance::{Clearance, Extent, Matter};
use super::columns::Strip;
use super::flank_titles::FlankTitles;
use super::lattice::{Stuff, Tier};
use super::view::{DOWN, FACES, UP};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::Vertex;

#[derive(Clone)]
pub(super) struct Heights {
    /// By row: its centre line, the lowest that anything in it reaches, and the first track below.
    pub(super) centres: Vec<i64>,
    pub(super) floors: Vec<i64>,
    pub(super) tracks: Vec<i64>,
    /// By node: the top and the bottom of a frame.
    pub(super) frames: Vec<[i64; 2]>,
}

impl Heights {
    pub(super) fn new(strip: &Strip, tracks: &Tracks) -> Self {
        let (diagram, lattice, gaps) =
            (strip.diagram, strip.lattice, &strip.diagram.parameters.gaps.between_ranks());
        let (count, clearance) = (lattice.names.len(), Clearance::new(gaps));
        let flank_titles = FlankTitles::new(strip);
        let bridged = flank_titles.at_bridges();
        let Reaches { rows, frames, rooms } = Reaches::new(strip, &clearance, &bridged);
        let all = diagram.graph.vertices().filter(|&node| diagram.is_frame(node));
        let mut inner_first: Vec<Vertex> = all.collect();
        inner_first.lean_sort_by_key(|&frame| std::cmp::Reverse(diagram.nodes[frame].nest.start));
        let by_row = |end: usize| {
            Lists::new(count, inner_first.iter().map(|&f| (lattice.items[f].rows[end], f)))
        };
        let [opening, closing] = [UP, DOWN].map_each(by_row);
        let [mut centres, mut floors, mut first_tracks] =
            [0; 3].map(|_| Vec::<i64>::with_capacity(count));
        let mut borders = vec![[0; 2]; diagram.nodes.len()];
        let (mut above, mut next_rank) = (Extent::of(Matter::Line, 0), u32::MAX);
        for (row, reach) in rows.iter().enumerate() {
            // A rank without a node still takes its gap.
            let (rank, tier) = lattice.names[row];
            if tier <= Tier::Nodes {
                let skipped = rank.saturating_sub(std::mem::replace(&mut next_rank, rank + 1));
                above = above.shifted(i64::from(skipped) * gaps.ranks);
            }
            let titles =
                bridged.of(row).iter().filter(|it| lattice.items[it.0].rows[UP] as usize != row);
            let titles = titles.map(|&(frame, length)| borders[frame][UP] + length);
            let least = clearance.between(above, reach[UP]).max(above.outermost());
            let centre = titles.fold(least, i64::max);
            // Tracks lie in the middle of a channel that is wider than they need.
            if let Some(count) = row.checked_sub(1).map(|before| tracks.counts[before]) {
                let last = first_tracks[row - 1] + (i64::from(count) - 1).max(0) * gaps.edges;
                let slack =
                    centre - clearance.between(Extent::of(Matter::Line, last), reach[UP]).max(last);
                first_tracks[row - 1] += slack.max(0) / 2;
                if count > 0 {
                    above = above.with(Matter::Line, last + slack.max(0) / 2);
                }
            }
            above = above.join(reach[DOWN].shifted(centre));
            for &frame in opening.of(row) {
                borders[frame][UP] = centre - frames[frame][UP];
            }
            for &frame in closing.of(row) {
                let least = borders[frame][UP] + strip.titles.least_size(diagram, frame)[1];
                let bottom = borders[frame][DOWN].max(centre + frames[frame][DOWN]).max(least);
                borders[frame][DOWN] = bottom;
                let inner = Extent::of(Matter::Frame, bottom);
                above = above.join(as_box(diagram, frame, bottom));
                if let Some(outer) = diagram.nodes[frame].parent
                    && lattice.items[outer].rows[DOWN] as usize == row
                {
                    let least = match diagram.nodes[frame].is_flush {
                        true => bottom + strip.titles.inset(outer, FACES[DOWN]),
                        false => clearance
                            .between(inner, strip.titles.lining(diagram, outer, FACES[DOWN])),
                    };
                    borders[outer][DOWN] = borders[outer][DOWN].max(least);
                }
                above = above.join(inner.shifted(rooms[frame][DOWN]));
            }
            floors.push(above.outermost().max(centre));
            // An edge through a frame's flank passes after the title.
            let titles = lattice.channels.of(row).iter().flat_map(|&hop| flank_titles.at_hop(hop));
            let titles = titles.map(|(frame, length)| borders[frame][UP] + length);
            let first =
                titles.fold(clearance.between(above, Extent::of(Matter::Line, 0)), i64::max);
            if let Some(last) = tracks.counts[row].checked_sub(1) {
                above = above.with(Matter::Line, first + i64::from(last) * gaps.edges);
            }
            centres.push(centre);
            first_tracks.push(first);
        }
        Self { centres, floors, tracks: first_tracks, frames: borders }
    }

    pub(super) fn shift(&mut self, by: i64) {
        let lines = self.centres.iter_mut().chain(&mut self.floors).chain(&mut self.tracks);
        lines.chain(self.frames.iter_mut().flatten()).for_each(|y| *y += by);
    }

    /// Moves all that lies below each row down by so much more.
    pub(super) fn stretch(&mut self, strip: &Strip, below: &[i64]) {
        let (mut shifts, mut shift) = (Vec::with_capacity(below.len()), 0);
        for (row, more) in below.iter().enumerate() {
            shifts.push(shift);
            self.centres[row] += shift;
            self.floors[row] += shift;
            shift += more;
            self.tracks[row] += shift;
        }
        for (item, frame) in strip.lattice.items.iter().zip(&mut self.frames) {
            (0..2).for_each(|end| frame[end] += shifts[item.rows[end] as usize]);
        }
    }
}

fn as_box(diagram: &Diagram, frame: Vertex, reach: i64) -> Extent {
    if diagram.is_spaced_frame(frame) { Extent::of(Matter::Box, reach) } else { Extent::NONE }
}

/// The last row up to this one, or of its rank, below which the picture may be stretched or cut. No
/// label is parted from its end there.
pub(super) fn seam(names: &[(u32, Tier)], rank: u32) -> usize {
    names.partition_point(|&name| name <= (rank, Tier::UpperLabels)).saturating_sub(1)
}

/// How far things reach up and down from the centre lines.
struct Reaches {
    rows: Vec<[Extent; 2]>,
    /// By node: a frame's top from its first row, and its bottom from its last.
    frames: Vec<[i64; 2]>,
    /// The same for the room that edges need which end there from outside.
    rooms: Vec<[i64; 2]>,
}

impl Reaches {
    fn new(strip: &Strip, clearance: &Clearance, bridged: &Lists<(Vertex, i64)>) -> Self {
        let (diagram, lattice) = (strip.diagram, strip.lattice);
        let mut rows = vec![[Extent::NONE; 2]; lattice.names.len()];
        if diagram.links.iter().any(|link| link.min_ranks > 1) {
            // A rank that only frames have counts too.
            let ranks = rows.iter_mut().zip(&lattice.names).filter(|row| row.1.1 == Tier::Nodes);
            ranks.for_each(|(reach, _)| *reach = [Extent::of(Matter::Box, 0); 2]);
        }
        let mut contents = vec![[Extent::of(Matter::Line, 0); 2]; diagram.nodes.len()];
        let mut rooms = vec![[0; 2]; diagram.nodes.len()];
        let mut add = |frame: Option<Vertex>,
                       row: u32,
                       end: usize,
                       extent: Extent,
                       contents: &mut [[Extent; 2]]| {
            rows[row as usize][end] = rows[row as usize][end].join(extent);
            if let Some(frame) = frame.filter(|&frame| lattice.items[frame].rows[end] == row) {
                contents[frame][end] = contents[frame][end].join(extent);
            }
        };
        for ((id, item), cell) in lattice.item_ids().zip(&lattice.items).zip(&strip.cells.of) {
            let halves = |height: i64| [height / 2, height - height / 2];
            for end in [UP, DOWN] {
                if matches!(item.stuff, Stuff::Node | Stuff::Hairpin(_)) {
                    let extent = cell.beyond[FACES[end].index()].shifted(halves(cell.size[1])[end]);
                    add(item.frame, item.rows[UP], end, extent, &mut contents);
                }
                for flag in lattice.flags.of(id.index()) {
                    let half = halves(diagram.captions[flag.caption].size(1)[1])[end];
                    let mut extent = Extent::of(Matter::Text, half);
                    if diagram.is_inline(flag.caption) {
                        // Some of the edge must show at both its ends.
                        extent = extent.with(Matter::Line, half);
                    }
                    add(item.frame, flag.row, end, extent, &mut contents);
                }
            }
        }
        for leg in &lattice.legs {
            for (end, dart) in [leg.dart, leg.dart.twin()].into_iter().enumerate() {
                let (frame, room) = (diagram.graph.tail[dart], diagram.links[dart.edge()].end_room);
                if diagram.holds(frame, diagram.graph.head(dart)) {
                    add(
                        None,
                        lattice.items[frame].rows[end],
                        1 - end,
                        Extent::of(Matter::Line, room),
                        &mut contents,
                    );
                } else if diagram.is_frame(frame) {
                    let lack = room
                        - clearance
                            .between(Extent::of(Matter::Frame, 0), Extent::of(Matter::Line, 0));
                    rooms[frame][1 - end] = rooms[frame][1 - end].max(lack);
                }
            }
        }
        let mut inner_first: Vec<Vertex> =
            diagram.graph.vertices().filter(|&node| diagram.is_frame(node)).collect();
        inner_first.lean_sort_by_key(|&frame| std::cmp::Reverse(diagram.nodes[frame].nest.start));
        let mut frames = vec![[0; 2]; diagram.nodes.len()];
        for (row, titles) in (0..).zip(bridged.iter()) {
            for &(frame, length) in titles.iter().filter(|it| lattice.items[it.0].rows[UP] == row) {
                frames[frame][UP] = frames[frame][UP].max(length);
            }
        }
        for frame in inner_first {
            let item = lattice.items[frame];
            frames[frame] = [UP, DOWN].map_each(|end| {
                let lining = strip.titles.lining(diagram, frame, FACES[end]);
                clearance.between(contents[frame][end], lining).max(frames[frame][end])
            });
            if item.rows[UP] == item.rows[DOWN] {
                let lack = strip.titles.least_size(diagram, frame)[1]
                    - frames[frame][UP]
                    - frames[frame][DOWN];
                frames[frame] = frames[frame].map_each(|reach| reach + (lack + 1).max(0) / 2);
            }
            for end in [UP, DOWN] {
                let extent = Extent::of(Matter::Frame, frames[frame][end] + rooms[frame][end]);
                let flush = item.frame.filter(|_| diagram.nodes[frame].is_flush);
                if let Some(outer) =
                    flush.filter(|&it| lattice.items[it].rows[end] == item.rows[end])
                {
                    let reach = frames[frame][end] + strip.titles.inset(outer, FACES[end]);
                    frames[outer][end] = frames[outer][end].max(reach);
                }
                add(
                    item.frame.filter(|_| flush.is_none()),
                    item.rows[end],
                    end,
                    extent,
                    &mut contents,
                );
                add(None, item.rows[end], 1 - end, Extent::of(Matter::Frame, 0), &mut contents);
                add(
                    None,
                    item.rows[end],
                    end,
                    as_box(diagram, frame, frames[frame][end]),
                    &mut contents,
                );
            }
        }
        Self { rows, frames, rooms }
    }
}
