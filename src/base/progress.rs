//! Progress reports and cancellation.

use std::ops::ControlFlow;

use crate::base::error::{Error, ErrorKind, Result};

/// The turns of a loop between two reports: up to a millisecond.
const TICKS_PER_REPORT: usize = 1 << 12;

/// Maps the progress of one step onto its share of the whole call.
pub(crate) struct Progress<'a> {
    callback: Option<&'a mut dyn FnMut(f64) -> ControlFlow<()>>,
    start: f64,
    end: f64,
    /// Since the last report that they caused.
    ticks: usize,
}

impl<'a> Progress<'a> {
    pub(crate) fn new(callback: &'a mut dyn FnMut(f64) -> ControlFlow<()>) -> Self {
        Self { callback: Some(callback), start: 0.0, end: 1.0, ticks: 0 }
    }

    /// Reports to nobody and is never cancelled.
    pub(crate) fn silent() -> Self {
        Self { callback: None, start: 0.0, end: 1.0, ticks: 0 }
    }

    /// The result of work that only a callback could stop.
    pub(crate) fn unheard<T>(work: impl FnOnce(&mut Progress) -> Result<T>) -> T {
        work(&mut Self::silent()).expect("nobody cancels")
    }

    /// The progress of a step that takes this one from the fraction `start` to `end`.
    pub(crate) fn step(&mut self, start: f64, end: f64) -> Progress<'_> {
        let (start, end) = (self.overall(start), self.overall(end));
        let callback = self.callback.as_mut().map(|callback| &mut **callback as _);
        Progress { callback, start, end, ticks: 0 }
    }

    /// Says that `fraction` of this step is done, and fails if the caller cancels.
    #[inline(never)]
    pub(crate) fn report(&mut self, fraction: f64) -> Result<()> {
        let overall = self.overall(fraction);
        match self.callback.as_mut().map(|callback| callback(overall)) {
            Some(ControlFlow::Break(())) => {
                Err(Error::new(ErrorKind::Cancelled, "cancelled by the progress callback"))
            }
            _ => Ok(()),
        }
    }

    /// Counts some turns of a long loop, and now and then lets the caller cancel. The report has
    /// the start of this step; the entry point keeps the fraction from falling.
    #[inline]
    pub(crate) fn tick(&mut self, turns: usize) -> Result<()> {
        self.ticks += turns;
        if self.ticks < TICKS_PER_REPORT {
            return Ok(());
        }
        self.ticks = 0;
        self.report(0.0)
    }

    /// The same for a loop that has an index anyway, which saves the counting.
    #[inline]
    pub(crate) fn tick_at(&mut self, index: usize) -> Result<()> {
        if (index + 1).is_multiple_of(TICKS_PER_REPORT) { self.report(0.0) } else { Ok(()) }
    }

    fn overall(&self, fraction: f64) -> f64 {
        self.start + (self.end - self.start) * fraction.clamp(0.0, 1.0)
    }
}
