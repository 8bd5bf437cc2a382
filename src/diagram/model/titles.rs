//! An engine gives a title room at one side of its frame. It then slides along that side, to the
//! free place that is nearest to the one that was asked for.

use super::{Bounds, Diagram, Duty, Host, Picture, SpatialIndex, Thing, grown, union};
use crate::base::heading::Axis;
use crate::base::sort::LeanSort;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TitlePlace {
    pub(crate) is_at_bottom: bool,
    /// How far along the side, in halves.
    pub(crate) halves: u8,
}

impl Picture {
    /// A lane's title, unless it has a place, goes to the middle along `lanes`.
    pub(crate) fn align_titles(&mut self, diagram: &Diagram, lanes: Option<Axis>) {
        let wishes = diagram.captions.iter().filter_map(|caption| {
            let Host::Node(frame) = caption.host else { return None };
            let node = &diagram.nodes[frame];
            let asked = node.title.map(|place| (0, place.halves));
            Some((
                frame,
                caption,
                asked.or(lanes.filter(|_| node.duty == Duty::Lane).map(|axis| (axis, 1)))?,
            ))
        });
        if wishes.clone().next().is_none() {
            return;
        }
        let (gaps, mut things) =
            (&diagram.parameters.gaps, SpatialIndex::of_layout(diagram, &self.layout, 0));
        self.labels.lean_sort();
        self.labels
            .iter()
            .for_each(|&(number, bounds)| things.insert(bounds, Thing::Label(number)));

        for (frame, caption, (axis, halves)) in wishes {
            let own = caption.labels.iter().map(|label| label.0);
            let at = |number: u32| self.labels.partition_point(|label| label.0 < number);
            let own: Vec<usize> = own.map(at).collect();
            let title = own.iter().map(|&at| self.labels[at].1).reduce(union).unwrap_or_default();
            let ([low, high], mut band) = (self.layout.boxes[frame], title);
            (band[0][axis], band[1][axis]) = (low[axis], high[axis]);
            let is_foreign =
                |thing: Thing| caption.labels.iter().all(|it| thing != Thing::Label(it.0));
            let near = things.touching(band).filter(|thing| is_foreign(thing.1));
            let is_in_band = |[from, to]: &Bounds| {
                from[1 - axis] < band[1][1 - axis] && band[0][1 - axis] < to[1 - axis]
            };
            let near = near.map(|thing| thing.0).filter(is_in_band);
            let near = near.map(|thing| grown(thing, gaps.labels + 1));
            let mut taken: Vec<_> = near.map(|[from, to]| [from[axis], to[axis]]).collect();
            taken.extend(
                [low, high].map(|end| [end[axis] - gaps.labels - 1, end[axis] + gaps.labels + 1]),
            );
            let length = title[1][axis] - title[0][axis];
            let wanted = low[axis] + (high[axis] - low[axis] - length) * i64::from(halves) / 2;
            let start = nearest_free(&mut taken, length, wanted, title[0][axis]);
            for at in own {
                self.labels[at].1.iter_mut().for_each(|end| end[axis] += start - title[0][axis]);
            }
        }
    }
}

/// The start of a stretch of some length between two that are `taken`. It may stay at `now`.
fn nearest_free(taken: &mut [[i64; 2]], length: i64, wanted: i64, now: i64) -> i64 {
    taken.lean_sort();
    let (mut best, mut free) = (now, taken.first().map_or(0, |first| first[1]));
    for &mut [from, to] in taken {
        let start = wanted.min(from - length).max(free);
        if start + length <= from && (start - wanted).abs() < (best - wanted).abs() {
            best = start;
        }
        free = free.max(to);
    }
    best
}
