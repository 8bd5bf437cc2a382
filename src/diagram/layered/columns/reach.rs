//! A shaft lies next to its node, and so in its frame. Where only walls and wires part it from what it
//! leads to, it reaches across those instead, which saves two bends.
//!
//! ```text
//!     [ ]-.  |            [ ]----|--.
//!         '--|--.    =>          |  |
//!            | [ ]               | [ ]
//! ```

use super::Strip;
use crate::diagram::layered::clearance::{Clearance, Extent, Matter};
use crate::diagram::layered::lattice::{Hop, ItemId, Stuff};
use crate::diagram::layered::view::{DOWN, FACES, FLANKS, UP};
use crate::graph::Vertex;

/// A shaft reaches past at most so many items.
const MOST_PASSED: usize = 32;

impl Strip<'_> {
    /// The columns once all shafts have reached out that can.
    pub(in crate::diagram::layered) fn reach_out(&self, x: &[i64]) -> Vec<i64> {
        let (lattice, mut x) = (self.lattice, x.to_vec());
        for (hop, end) in lattice.hops.iter().flat_map(|hop| [(hop, UP), (hop, DOWN)]) {
            let Some(path) = hop.pins[end].map(|pin| self.cells.paths[pin]) else { continue };
            let (ends, shafts) = (self.ends(hop, &x), &self.cells.of[hop.items[end]].shafts);
            let flank = usize::from(ends[1 - end] > ends[end]);
            if let Some(shaft) =
                path.shaft.filter(|&shaft| Some(shaft) == shafts[flank].clone().last())
                && path.elbow.is_none()
                && ends[UP] != ends[DOWN]
                && self.can_reach(hop, end, flank, &x)
            {
                x[shaft as usize] = ends[1 - end];
            }
        }
        x
    }

    /// Whether one end of a hop could run from a flank of its node to the column of the other.
    pub(super) fn can_reach(&self, hop: &Hop, end: usize, flank: usize, x: &[i64]) -> bool {
        let (diagram, lattice, gaps) = (self.diagram, self.lattice, &self.diagram.parameters.gaps);
        let (node, goal, sign) = (hop.items[end], self.ends(hop, x)[1 - end], 2 * flank as i64 - 1);
        if !hop.passes_wall
            || diagram.links[hop.edge].is_shared
            || lattice.routings[hop.edge].is_hairpin()
        {
            return false;
        }
        let row = lattice.items[node].rows[UP];
        let meets_title = |frame: Vertex| {
            let length = self.titles.length(frame, FACES[1 - end]);
            lattice.items[frame].rows[1 - end] == row
                && length.is_some_and(|it| self.title_floats(frame) || goal < x[frame] + it)
        };
        if diagram.frames_around(Vertex(node.0)).any(meets_title) {
            return false;
        }
        // From the goal to what an item has on the side that looks toward it; below 0 if too near.
        let clearance = Clearance::new(gaps);
        let spare = |item: ItemId, side: usize| {
            let (unknown, extent) = self.outside(item, side, row);
            (2 * side as i64 - 1) * (goal - x[unknown as usize])
                - clearance.between(extent, Extent::of(Matter::Line, 0))
        };
        let items = self.order.rows.of(row as usize);
        let at = items.partition_point(|&item| self.order.keys[item] < self.order.keys[node]);
        let onward =
            (1..).map_while(|step| items.get(at.checked_add_signed(sign as isize * step)?));
        for (passed, &item) in onward.enumerate() {
            let is_past = spare(item, 1 - flank) >= 0;
            // The shaft of a node may have reached this way, past the items before it.
            if lattice.items[item].stuff == Stuff::Node || passed == 2 * MOST_PASSED {
                return is_past;
            } else if is_past {
                continue;
            }
            let may_pass = match lattice.items[item].stuff {
                Stuff::Wall(frame, wall) => {
                    let frames = hop.items.map(|item| lattice.items[item].frame);
                    self.titles.length(frame, FLANKS[wall]).is_none()
                        && (diagram.is_open(frame)
                            || diagram.frames_between(frames).any(|it| it.0 == frame))
                }
                // One that turns outward in the channel would not have been crossed.
                Stuff::Wire => {
                    let hops = lattice.fan(item, 1 - end).iter().map(|&hop| &lattice.hops[hop]);
                    let mut turning = hops.filter(|other| other.channel == hop.channel);
                    turning.all(|other| sign * (goal - self.ends(other, x)[1 - end]) > 0)
                }
                _ => false,
            };
            if !may_pass || passed >= MOST_PASSED || spare(item, flank) < 0 {
                return false;
            }
        }
        true
    }
}
