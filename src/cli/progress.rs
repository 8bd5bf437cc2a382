//! A progress bar on standard error.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

const CELLS: usize = 30;

/// A quick run shows no bar.
const DELAY: Duration = Duration::from_millis(300);

/// Shows only on a terminal, and clears its line when dropped.
pub struct ProgressBar {
    start: Option<Instant>,
    shown: Option<usize>,
}

impl ProgressBar {
    pub fn new(quiet: bool) -> Self {
        Self { start: (!quiet && io::stderr().is_terminal()).then(Instant::now), shown: None }
    }

    pub fn show(&mut self, fraction: f64) {
        let percent = (fraction * 100.0) as usize;
        if self.shown != Some(percent) && self.start.is_some_and(|start| start.elapsed() >= DELAY) {
            let done = "#".repeat(percent * CELLS / 100);
            let _ = write!(io::stderr(), "\rdrawing [{done:.<CELLS$}] {percent:3}%");
            self.shown = Some(percent);
        }
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        if self.shown.is_some() {
            let _ = write!(io::stderr(), "\r{:1$}\r", "", "drawing [] 100%".len() + CELLS);
        }
    }
}
