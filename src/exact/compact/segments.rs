//! Maximal straight runs. All nodes of a run share one coordinate, so runs are the unknowns.

use super::skeleton::Skeleton;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::{Axis, Heading};
use crate::base::progress::Progress;

/// The runs that have one coordinate on an axis: the vertical ones for x. A node with no edge in
/// that direction is a run of its own.
#[derive(Default)]
pub(super) struct Runs {
    /// By run: the runs of the other axis at its two ends, the lower first.
    pub(super) ends: Vec<[u32; 2]>,
    /// The runs at the two ends of each edge along this axis, the lower first.
    pub(super) edges: Vec<[u32; 2]>,
}

pub(super) struct Segments {
    /// By node and axis: its run.
    pub(super) of: Vec<[u32; 2]>,
    pub(super) runs: [Runs; 2],
}

impl Segments {
    pub(super) fn new(skeleton: &Skeleton, progress: &mut Progress) -> Result<Self> {
        let mut of = vec![[0; 2]; skeleton.neighbours.len()];
        let mut runs = [Runs::default(), Runs::default()];
        for (axis, runs) in runs.iter_mut().enumerate() {
            let onward = Heading::along(1 - axis);
            runs.ends.reserve(of.len());
            for first in
                skeleton.nodes().filter(|&n| skeleton.neighbour(n, onward.opposite()).is_none())
            {
                progress.tick_at(runs.ends.len())?;
                let mut last = first;
                of[first][axis] = runs.ends.len() as u32;
                while let Some(next) = skeleton.neighbour(last, onward) {
                    of[next][axis] = runs.ends.len() as u32;
                    last = next;
                }
                runs.ends.push([first.0, last.0]);
            }
        }
        for (axis, runs) in runs.iter_mut().enumerate() {
            for end in runs.ends.as_flattened_mut() {
                *end = of[*end as usize][1 - axis];
            }
            progress.tick(of.len())?;
            runs.edges.reserve(of.len());
            for node in skeleton.nodes() {
                if let Some(next) = skeleton.neighbour(node, Heading::along(axis)) {
                    runs.edges.push([of[node][axis], of[next][axis]]);
                }
            }
        }
        Ok(Self { of, runs })
    }

    pub(super) fn count(&self, axis: Axis) -> usize {
        self.runs[axis].ends.len()
    }

    /// By node.
    pub(super) fn points(&self, at: &[Vec<i32>; 2]) -> impl Iterator<Item = [i32; 2]> {
        self.of.iter().map(|runs| [0, 1].map_each(|axis| at[axis][runs[axis] as usize]))
    }

    /// The coordinates of the runs, from a point for each node. The least on each axis is 0.
    pub(super) fn coordinates(&self, points: &[[i32; 2]]) -> [Vec<i32>; 2] {
        [0, 1].map_each(|axis| {
            let least = points.iter().map(|point| point[axis]).min().unwrap_or(0);
            let mut at = vec![0; self.count(axis)];
            for (runs, point) in self.of.iter().zip(points) {
                at[runs[axis] as usize] = point[axis] - least;
            }
            at
        })
    }

    /// By run: how much the total edge length grows when the run moves up by one.
    pub(super) fn pull(&self, axis: Axis) -> Vec<i32> {
        let mut pull = vec![0; self.count(axis)];
        for &[low, high] in &self.runs[axis].edges {
            pull[low as usize] -= 1;
            pull[high as usize] += 1;
        }
        pull
    }
}
