//! Where a side has several pins, one may move a little to make its edge straight.

use super::Strip;
use crate::base::sort::LeanSort;
use crate::diagram::layered::lattice::PinId;
use crate::diagram::layered::view::FACES;

impl Strip<'_> {
    pub(in crate::diagram::layered) fn slide_pins(&mut self, x: &[i64]) {
        let (lattice, gaps) = (self.lattice, &self.diagram.parameters.gaps);
        let mut face: Vec<(i64, PinId, i64)> = Vec::new();
        for (item, way) in lattice.item_ids().flat_map(|item| [(item, 0), (item, 1)]) {
            // Each pin, with the least step that would make one of its hops straight.
            face.clear();
            for hop in lattice.fan(item, way).iter().map(|&hop| &lattice.hops[hop]) {
                let (ends, pin) = (self.ends(hop, x), hop.pins[1 - way]);
                let pin = pin.filter(|&pin| self.cells.paths[pin].shaft.is_none());
                face.extend(
                    pin.map(|pin| (ends[1 - way] - x[item], pin, ends[way] - ends[1 - way])),
                );
            }
            face.lean_sort_by_key(|&(at, _, step)| (at, step.abs()));
            face.dedup_by_key(|pin| pin.1);
            let spacing = self.cells.of[item].size[0] / (face.len() as i64 + 1);
            let gap = spacing.min(gaps.fitted_ports).max(gaps.ports);
            // A frame's title may lie just before a pin, and one that floats just after it.
            let around = std::iter::successors(lattice.items[item].frame, |&frame| {
                self.diagram.nodes[frame].parent
            });
            let mut titled = around
                .filter(|&it| !face.is_empty() && self.titles.length(it, FACES[way]).is_some());
            let (is_by_title, is_post) =
                (titled.clone().next().is_some(), titled.any(|it| self.posts[it] == item));
            for index in (0..face.len()).chain((0..face.len()).rev()) {
                let (at, pin, step) = face[index];
                let low = index.checked_sub(1).map_or(0, |before| face[before].0);
                let high = face.get(index + 1).map_or(self.cells.of[item].size[0], |after| after.0);
                if self.cells.paths[pin].may_slide
                    && !(if step > 0 { is_post } else { is_by_title })
                    && (low + gap..=high - gap).contains(&(at + step))
                    && (at + step).min(self.cells.of[item].size[0] - at - step) >= gaps.corners
                {
                    face[index] = (at + step, pin, 0);
                    self.cells.paths[pin].start[0] = at + step;
                }
            }
        }
    }
}
