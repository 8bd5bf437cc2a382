//! The lines along which one edge may run: through its exits, at the wanted distance from each
//! obstacle in its window, and midway between two that are too close for that.

use crate::base::heading::{Axis, Heading};
use crate::base::sort::FastSort;
use crate::diagram::model::{Bounds, grown};
use crate::diagram::pinned::floorplan::{Fixture, Floorplan};
use crate::diagram::pinned::rectangles::middle;
use crate::graph::Edge;

/// A border looks among so many that follow it for one that it faces.
const LOOKAHEAD: usize = 48;

/// The line of a border or a segment, the room that it wants before and after it, and its two ends.
type Bank = (i64, [i64; 2], [i64; 2]);

impl Floorplan {
    /// The distance at which an edge would like to pass.
    pub(in crate::diagram::pinned) fn berth(&self, edge: Edge, fixture: Fixture) -> i64 {
        let link = &self.connectors[edge].link;
        match fixture {
            Fixture::Box(it) | Fixture::Frame(it) if self.ends(edge).contains(&it) => {
                self.gaps.edge_to_node.max(link.end_room)
            }
            Fixture::Box(shape) if !self.shapes[shape].is_pinned => 1,
            Fixture::Box(_) => self.gaps.edge_to_node,
            Fixture::Frame(_) => self.gaps.frames,
            Fixture::Segment(_) => self.gaps.edges,
            Fixture::Label(_) => self.gaps.labels.min(self.gaps.edges),
        }
    }

    /// Ascending, and about `most` if there would be more. A coordinate along `axis` is a line.
    pub(super) fn lines(
        &self,
        edge: Edge,
        axis: Axis,
        window: Bounds,
        obstacles: &[(Bounds, Fixture)],
        most: usize,
    ) -> Vec<i64> {
        let (mut lines, mut banks) = (Vec::new(), Vec::<Bank>::new());
        for &([low, high], fixture) in obstacles {
            let (room, ends) = (self.berth(edge, fixture), [low[1 - axis], high[1 - axis]]);
            match fixture {
                Fixture::Segment(_) if low[axis] < high[axis] => {}
                Fixture::Segment(other) => {
                    lines.extend(self.share_a_net(edge, other).then_some(low[axis]));
                    banks.push((low[axis], [room; 2], ends));
                }
                _ => {
                    let inside = match fixture {
                        Fixture::Frame(_) => room,
                        Fixture::Box(it) if self.ends(edge).contains(&it) => {
                            self.corner_room(high[axis] - low[axis])
                        }
                        _ => 0,
                    };
                    banks.push((low[axis], [room, inside], ends));
                    banks.push((high[axis], [inside, room], ends));
                }
            }
        }
        banks.fast_sort();
        for (index, &(at, [before, after], ends)) in banks.iter().enumerate() {
            lines.extend([-before, after].into_iter().filter(|&it| it != 0).map(|it| at + it));
            let later = banks[index + 1..].iter().take(if after > 0 { LOOKAHEAD } else { 0 });
            for other in later.take_while(|other| other.0 - at < after + self.gaps.edge_to_node) {
                let is_facing = other.1[0] > 0 && other.2[0] <= ends[1] && ends[0] <= other.2[1];
                if is_facing && (2..after + other.1[0]).contains(&(other.0 - at)) {
                    lines.push((at + other.0) >> 1);
                }
            }
        }
        lines.retain(|line| (window[0][axis]..=window[1][axis]).contains(line));
        tidy(&mut lines);
        if lines.len() > most {
            lines = self.thinned(edge, axis, &lines, most);
        }
        lines.extend([window[0][axis], window[1][axis]]);
        self.add_exit_lines(edge, axis, &mut lines);
        tidy(&mut lines);
        lines
    }

    /// Room is scarcest at the ends, so half of the lines that stay lie there.
    fn thinned(&self, edge: Edge, axis: Axis, lines: &[i64], most: usize) -> Vec<i64> {
        let is_at_an_end = |line: &&i64| {
            self.ends(edge).iter().any(|&end| {
                let [low, high] = grown(self.bounds(end), 2 * self.gaps.edge_to_node);
                (low[axis]..=high[axis]).contains(line)
            })
        };
        let near = lines.iter().filter(is_at_an_end);
        let near = near.clone().step_by((2 * near.count()).div_ceil(most).max(1));
        near.chain(lines.iter().step_by((2 * lines.len()).div_ceil(most))).copied().collect()
    }

    fn add_exit_lines(&self, edge: Edge, axis: Axis, lines: &mut Vec<i64>) {
        let mut shared = [i64::MIN / 2, i64::MAX / 2];
        for dart in edge.darts() {
            let [low, high] = self.bounds(self.end(dart).shape);
            lines.extend([low[axis], high[axis]]);
            shared = [shared[0].max(low[axis]), shared[1].min(high[axis])];
            for side in Heading::ALL.into_iter().filter(|side| side.across() == axis) {
                let opening = self.opening(dart, side);
                lines.extend(opening.map(|opening| self.best_exit(dart, side, opening)[axis]));
            }
        }
        lines.extend((shared[0] <= shared[1]).then(|| (shared[0] + shared[1]) >> 1));
        let [source, target] = self.ends(edge);
        if source == target {
            let ([low, high], middle) = (self.bounds(source), middle(self.bounds(source))[axis]);
            let half = (self.gaps.nodes / 2).min((high[axis] - low[axis]) / 4).max(1);
            lines.extend([middle - half, middle + half]);
        }
    }
}

fn tidy(lines: &mut Vec<i64>) {
    lines.fast_sort();
    lines.dedup();
}
