//! How our side is timed. programs/harness.hpp times the peers by the same rule.

use std::hint::black_box;
use std::time::{Duration, Instant};

use rustix::time::{ClockId, clock_gettime};

pub fn cpu_time() -> Duration {
    clock_gettime(ClockId::ThreadCPUTime).try_into().expect("CPU time is not negative")
}

/// The seconds of one run. Other processes inflate the wall clock, and the CPU clock is slow to
/// read; neither falls short, so the smaller one is the better.
pub fn once<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let (cpu_start, start) = (cpu_time(), Instant::now());
    let result = black_box(work());
    (start.elapsed().min(cpu_time() - cpu_start).as_secs_f64(), result)
}

/// The fastest of three runs: more of them for quick work, and fewer for slow work.
pub fn fastest<T>(mut work: impl FnMut() -> T) -> (f64, T) {
    let (mut runs, mut total, mut fastest) = (0, 0.0, f64::INFINITY);
    loop {
        let (seconds, result) = once(&mut work);
        (runs, total, fastest) = (runs + 1, total + seconds, fastest.min(seconds));
        if total >= 0.05 && (runs >= 3 || total >= 2.0) {
            return (fastest, result);
        }
    }
}

/// The mean of the fastest times over some inputs, and the result for each.
pub fn mean<I, T>(inputs: &[I], work: impl Fn(&I) -> T) -> (f64, Vec<T>) {
    let timed = inputs.iter().map(|input| fastest(|| work(black_box(input))));
    let (times, results): (Vec<_>, Vec<_>) = timed.unzip();
    (times.iter().sum::<f64>() / inputs.len() as f64, results)
}

/// What became of a peer on one row.
#[derive(Clone, Copy)]
pub enum Time {
    Seconds(f64),
    /// It was stopped, so its mean is more than this.
    Over(f64),
    NotRun,
}

impl Time {
    /// The better of two peers.
    pub fn better(self, other: Self) -> Self {
        match (self.at_least(), other.at_least()) {
            (Some(a), b) if b.is_none_or(|b| a <= b) => self,
            _ => other,
        }
    }

    fn at_least(self) -> Option<f64> {
        match self {
            Self::Seconds(seconds) | Self::Over(seconds) => Some(seconds),
            Self::NotRun => None,
        }
    }

    /// A table cell that shows a figure derived from the seconds.
    pub fn cell(self, show: impl Fn(f64) -> String) -> String {
        match self {
            Self::Seconds(seconds) => show(seconds),
            Self::Over(seconds) => format!("over {}", show(seconds)),
            Self::NotRun => "not run".into(),
        }
    }
}
