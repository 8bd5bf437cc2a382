//! Short edges along one axis in nearly linear time.
//!
//! Longest paths leave every run as low as it can be. From the top down, a run that would shorten
//! its edges by moving up does so until it meets another. The two are a cluster from then on, which
//! moves on as long as it gains. Clusters never part, so the result is near the shortest and no more.

use super::longest_paths::{Separation, TopologicalOrder};
use crate::base::error::Result;
use crate::base::progress::Progress;

const NONE: u32 = u32::MAX;

/// The least extent that keeps all separations, with short edges.
pub(crate) fn gathered(
    pull: &[i32],
    separations: Vec<Separation>,
    progress: &mut Progress,
) -> Result<Vec<i32>> {
    let TopologicalOrder { coordinates, sorted, later } =
        TopologicalOrder::new(pull.len(), separations.iter().copied(), progress)?;
    drop(separations);
    let extent = coordinates.iter().max().map_or(0, |last| last + 1);
    let border = pull.len() as u32;
    let runs = coordinates.into_iter().zip(pull).chain([(extent, &(i32::MAX / 2))]);
    let runs = (0..).zip(runs).map(|(parent, (at, &pull))| Run { parent, at, pull, stops: NONE });
    let mut clusters =
        Clusters { runs: runs.collect(), stops: Vec::with_capacity(later.all().len()) };
    for &low in sorted.iter().rev() {
        progress.tick(1)?;
        let to_border = [(border, 1)];
        let later = Some(later.of(low as usize)).filter(|later| !later.is_empty());
        for &(high, gap) in later.unwrap_or(&to_border) {
            clusters.add_stop(Separation { low, high, gap });
        }
        clusters.settle(low);
    }
    drop((sorted, later));
    clusters.stops = Vec::new();
    let mut at: Vec<i32> = (0..border).map(|run| clusters.find(run).1).collect();
    let least = at.iter().copied().min().unwrap_or(0);
    at.iter_mut().for_each(|at| *at -= least);
    Ok(at)
}

/// The mirror image: from the bottom up, runs move down.
pub(super) fn gathered_downward(
    pull: &[i32],
    mut separations: Vec<Separation>,
    progress: &mut Progress,
) -> Result<Vec<i32>> {
    let pull: Vec<_> = pull.iter().map(|pull| -pull).collect();
    separations.iter_mut().for_each(|s| std::mem::swap(&mut s.low, &mut s.high));
    let mut at = gathered(&pull, separations, progress)?;
    let most = at.iter().copied().max().unwrap_or(0);
    at.iter_mut().for_each(|at| *at = most - *at);
    Ok(at)
}

/// A node of a union-find forest. The root stands for the cluster.
struct Run {
    parent: u32,
    /// Relative to the parent, if there is one.
    at: i32,
    /// Of the whole cluster.
    pull: i32,
    /// The root of the cluster's heap.
    stops: u32,
}

/// A separation that may stop a cluster, as a node of a skew heap.
struct Stopper {
    separation: Separation,
    /// At most how far the cluster can move. It is relative to the parent in the heap, so that all
    /// fall together.
    slack: i32,
    children: [u32; 2],
}

struct Clusters {
    runs: Vec<Run>,
    stops: Vec<Stopper>,
}

impl Clusters {
    /// The cluster of a run, and its coordinate.
    fn find(&mut self, mut run: u32) -> (u32, i32) {
        let mut at = 0;
        loop {
            let parent = self.runs[run as usize].parent;
            let Run { parent: above, at: offset, .. } = self.runs[parent as usize];
            if above == parent {
                return (
                    parent,
                    at + offset + if parent == run { 0 } else { self.runs[run as usize].at },
                );
            }
            self.runs[run as usize].parent = above;
            self.runs[run as usize].at += offset;
            at += self.runs[run as usize].at;
            run = above;
        }
    }

    /// The lower run is still a cluster of its own.
    fn add_stop(&mut self, separation: Separation) {
        let (low, high) = (separation.low as usize, self.find(separation.high).1);
        let slack = high - separation.gap - self.runs[low].at;
        self.stops.push(Stopper { separation, slack, children: [NONE; 2] });
        self.runs[low].stops = self.meld(self.runs[low].stops, self.stops.len() as u32 - 1);
    }

    fn settle(&mut self, mut cluster: u32) {
        while self.runs[cluster as usize].pull < 0 {
            let first = self.runs[cluster as usize].stops;
            let Stopper { separation, slack: known, children } = self.stops[first as usize];
            children.into_iter().for_each(|child| self.loosen(child, known));
            let mut rest = self.meld(children[0], children[1]);
            let (other, high) = self.find(separation.high);
            let slack = high - separation.gap - self.find(separation.low).1;
            if other == cluster {
                self.runs[cluster as usize].stops = rest;
            } else if slack > known {
                // The other cluster has moved on since.
                self.stops[first as usize] = Stopper { separation, slack, children: [NONE; 2] };
                self.runs[cluster as usize].stops = self.meld(rest, first);
            } else {
                self.loosen(rest, -slack);
                rest = self.meld(rest, self.runs[other as usize].stops);
                let Run { at, pull, .. } = self.runs[cluster as usize];
                let joined = &mut self.runs[other as usize];
                (joined.pull, joined.stops) = (joined.pull + pull, rest);
                let at = at + slack - joined.at;
                self.runs[cluster as usize] = Run { parent: other, at, pull: 0, stops: NONE };
                cluster = other;
            }
        }
    }

    fn loosen(&mut self, heap: u32, by: i32) {
        if let Some(root) = self.stops.get_mut(heap as usize) {
            root.slack += by;
        }
    }

    fn meld(&mut self, mut first: u32, mut second: u32) -> u32 {
        let (mut root, mut parent) = (NONE, NONE);
        loop {
            let slack =
                |heap: u32| self.stops.get(heap as usize).map_or(i32::MAX, |stop| stop.slack);
            if slack(second) < slack(first) {
                (first, second) = (second, first);
            }
            match self.stops.get_mut(parent as usize) {
                Some(parent) => parent.children[0] = first,
                None => root = first,
            }
            if second == NONE {
                return root;
            }
            let Stopper { slack, children: [left, right], .. } = self.stops[first as usize];
            self.stops[first as usize].children[1] = left;
            self.loosen(second, -slack);
            (parent, first) = (first, right);
        }
    }
}
