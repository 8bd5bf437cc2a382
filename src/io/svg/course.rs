//! The path data of an edge, with hops and rounded bends if they are asked for.

use std::io::{Result, Write};

use super::canvas::{Canvas, shown_style};
use super::short;
use crate::Setting;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;
use crate::io::{Output, edges_of};

/// The radius of a hop.
const HOP: f64 = 4.0;

pub(super) struct Courses {
    radius: f64,
    /// The x, top and bottom of the vertical lines to hop over. They ascend, and none overlap.
    uprights: Vec<[i64; 3]>,
    /// Ascending. Lines meet there, so they neither hop nor curve away.
    junctions: Vec<[i64; 2]>,
}

impl Courses {
    pub(super) fn new(canvas: &Canvas) -> Self {
        let Canvas { graph, drawing, .. } = *canvas;
        let mut uprights = Vec::new();
        if graph.settings.is_on(Setting::HOPS, 0) {
            let is_seen = |edge| !shown_style(graph, Owner::Edge(edge)).is_invisible;
            for edge in edges_of(graph, drawing).filter(|edge| is_seen(edge.index)) {
                for ends in edge.points.windows(2).filter(|ends| ends[0].x == ends[1].x) {
                    let [[x, from], [_, to]] = [ends[0], ends[1]].map_each(|end| canvas.point(end));
                    uprights.push([x, from.min(to), from.max(to)]);
                }
            }
        }
        uprights.lean_sort();
        uprights.dedup_by(|next, run| {
            let overlaps = next[0] == run[0] && next[1] < run[2];
            run[2] = if overlaps { run[2].max(next[2]) } else { run[2] };
            overlaps
        });
        let mut junctions: Vec<_> =
            drawing.junctions().iter().map(|&at| canvas.point(at)).collect();
        junctions.lean_sort();
        Self {
            radius: graph.settings.given(Setting::CORNER_RADIUS, 0).unwrap_or(0.0),
            uprights,
            junctions,
        }
    }

    /// Whether each line is just its polyline.
    pub(super) fn are_plain(&self) -> bool {
        self.radius == 0.0 && self.uprights.is_empty()
    }

    fn is_junction(&self, at: [i64; 2]) -> bool {
        self.junctions.binary_search(&at).is_ok()
    }

    /// Where each hop of a segment starts and lands, in its order. Crossings that lie close share one.
    fn hops(&self, from: [f64; 2], to: [f64; 2]) -> Vec<[f64; 2]> {
        let (y, low, high) = (from[1] as i64, from[0].min(to[0]), from[0].max(to[0]));
        let mut rest = if from[1] == to[1] { &self.uprights[..] } else { &[] };
        rest = &rest[rest.partition_point(|line| line[0] as f64 <= low)..];
        let mut hops: Vec<[f64; 2]> = Vec::new();
        while let Some(&[x, ..]) = rest.first().filter(|line| (line[0] as f64) < high) {
            let column;
            (column, rest) = rest.split_at(rest.partition_point(|line| line[0] == x));
            let above = column[..column.partition_point(|line| line[1] < y)].last();
            if above.is_some_and(|line| y < line[2]) && !self.is_junction([x, y]) {
                let [start, end] = [(x as f64 - HOP).max(low), (x as f64 + HOP).min(high)];
                match hops.last_mut().filter(|last| last[1] > start) {
                    Some(last) => last[1] = end,
                    None => hops.push([start, end]),
                }
            }
        }
        if to[0] < from[0] {
            hops.as_flattened_mut().reverse();
        }
        hops
    }

    /// `tips` are the lengths at its ends that must stay straight.
    pub(super) fn write(
        &self,
        points: &[[f64; 2]],
        tips: [f64; 2],
        out: &mut Output,
    ) -> Result<()> {
        write_place(b'M', points[0], out)?;
        let mut hops = self.hops(points[0], points[1]);
        for (index, &at) in points.iter().enumerate().skip(1) {
            let before = points[index - 1];
            for &[start, end] in &hops {
                write_place(b'L', [start, at[1]], out)?;
                let (half, sweep) = (short((end - start).abs() / 2.0), u8::from(start < end));
                write!(out, "A{half} {HOP} 0 0 {sweep}")?;
                write_place(b' ', [end, at[1]], out)?;
            }
            let Some(&after) = points.get(index + 1) else { break };
            let next = self.hops(at, after);
            let [back, onward] =
                [before, after].map_each(|other| [other[0] - at[0], other[1] - at[1]]);
            let lengths = [back, onward].map_each(|[x, y]| x.abs() + y.abs());
            let room = |side: usize, is_last: bool, hop: Option<f64>| {
                let own = if is_last { lengths[side] - tips[side] } else { lengths[side] / 2.0 };
                hop.map_or(own, |x| own.min((x - at[0]).abs()))
            };
            let radius = self
                .radius
                .min(room(0, index == 1, hops.last().map(|hop| hop[1])))
                .min(room(1, index + 2 == points.len(), next.first().map(|hop| hop[0])));
            let turn = back[1] * onward[0] - back[0] * onward[1];
            if radius > 0.0 && turn != 0.0 && !self.is_junction(at.map_each(|value| value as i64)) {
                let near = |way: [f64; 2], length: f64| {
                    [0, 1].map_each(|a| at[a] + way[a] / length * radius)
                };
                write_place(b'L', near(back, lengths[0]), out)?;
                write!(out, "A{0} {0} 0 0 {1}", short(radius), u8::from(turn > 0.0))?;
                write_place(b' ', near(onward, lengths[1]), out)?;
            } else {
                write_place(b'L', at, out)?;
            }
            hops = next;
        }
        write_place(b'L', points[points.len() - 1], out)
    }
}

fn write_place(command: u8, place: [f64; 2], out: &mut Output) -> Result<()> {
    for (before, value) in [command, b' '].into_iter().zip(place) {
        out.write_all(&[before])?;
        match value as i64 {
            whole if whole as f64 == value => {
                out.write_all(itoa::Buffer::new().format(whole).as_bytes())?
            }
            _ => write!(out, "{}", short(value))?,
        }
    }
    Ok(())
}
