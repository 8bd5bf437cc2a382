//! Coordinates for one axis in linear time.

use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;

/// A run that must lie at least `gap` above another.
#[derive(Clone, Copy)]
pub(crate) struct Separation {
    pub(crate) low: u32,
    pub(crate) high: u32,
    pub(crate) gap: i32,
}

impl Separation {
    pub(super) fn unit([low, high]: [u32; 2]) -> Self {
        Self { low, high, gap: 1 }
    }
}

/// The runs in an order that all separations go along.
pub(super) struct TopologicalOrder {
    pub(super) sorted: Vec<u32>,
    /// By run: the least that it can have.
    pub(super) coordinates: Vec<i32>,
    /// By run: those that must lie above it, each with its gap.
    pub(super) later: Lists<(u32, i32)>,
}

impl TopologicalOrder {
    pub(super) fn new(
        count: usize,
        separations: impl Iterator<Item = Separation> + Clone,
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut waiting = vec![0u32; count];
        separations.clone().for_each(|separation| waiting[separation.high as usize] += 1);
        let later = Lists::new(count, separations.map(|s| (s.low, (s.high, s.gap))));

        let mut coordinates = vec![0; count];
        let mut sorted = Vec::with_capacity(count);
        let mut ready: Vec<u32> =
            (0..count as u32).filter(|&run| waiting[run as usize] == 0).collect();
        while let Some(run) = ready.pop() {
            progress.tick_at(sorted.len())?;
            sorted.push(run);
            for &(next, gap) in later.of(run as usize) {
                let next = next as usize;
                coordinates[next] = coordinates[next].max(coordinates[run as usize] + gap);
                waiting[next] -= 1;
                if waiting[next] == 0 {
                    ready.push(next as u32);
                }
            }
        }
        assert_eq!(sorted.len(), count, "the order of the runs has no cycle");
        Ok(Self { sorted, coordinates, later })
    }
}

/// The least extent that keeps all separations. A run that would shorten its edges by moving up
/// then does so, as far as it can.
pub(super) fn longest_paths(
    pull: &[i32],
    separations: impl Iterator<Item = Separation> + Clone,
    progress: &mut Progress,
) -> Result<Vec<i32>> {
    let TopologicalOrder { sorted, mut coordinates, later } =
        TopologicalOrder::new(pull.len(), separations, progress)?;
    for run in sorted.iter().rev().map(|&run| run as usize).filter(|&run| pull[run] < 0) {
        let bounds = later.of(run).iter().map(|&(next, gap)| coordinates[next as usize] - gap);
        coordinates[run] = bounds.min().unwrap_or(coordinates[run]);
    }
    Ok(coordinates)
}
