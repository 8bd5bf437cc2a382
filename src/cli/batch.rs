//! The graphs of an input: one, or one on each line of JSON Lines, which threads share.

use std::num::NonZero;
use std::panic::resume_unwind;
use std::sync::Mutex;
use std::thread;

use orthobend::Graph;
use orthobend::io::{self, Format, ReadOptions, Unwrapped};

use crate::arguments::{Input, InputFormat};
use crate::files::{self, Failure};

/// One graph, and the messages about it.
pub struct Source<'a> {
    input: &'a Input,
    /// Whether its demands will give way to a strict drawing.
    is_strict: bool,
    /// Its line, if the input has several graphs.
    line: Option<usize>,
    /// The most that it may use.
    pub threads: usize,
    /// The messages that wait for those of the graphs before it, each with its level.
    held: Vec<(&'static str, String)>,
}

impl<'a> Source<'a> {
    pub fn whole(input: &'a Input, is_strict: bool) -> Self {
        Self { input, is_strict, line: None, threads: input.threads, held: Vec::new() }
    }

    pub fn read(&mut self, bytes: &[u8]) -> Result<Graph, Failure> {
        let Input { from, limit, no_demands, .. } = *self.input;
        let mut options = ReadOptions::new();
        options.format = from.map(Format::from).or(self.line.map(|_| Format::Json));
        (options.limits, options.threads) = (limit.unwrap_or_default(), self.threads);
        options.lenient = no_demands || self.is_strict;
        let graph = io::read_with(bytes, &options);
        let mut graph = graph.map_err(|error| self.failure(error))?;
        if no_demands {
            graph.clear_demands();
        }
        self.remark("warning", graph.warnings());
        Ok(graph)
    }

    pub fn shows_progress(&self) -> bool {
        !self.input.quiet && self.line.is_none()
    }

    /// Names the graph before a cause.
    pub fn failure(&self, cause: impl ToString) -> Failure {
        let cause = cause.to_string();
        self.input.failure(match (self.line, cause.strip_prefix("line 1, ")) {
            (Some(line), Some(rest)) => format!("line {line}, {rest}"),
            (Some(line), None) => format!("line {line}: {cause}"),
            (None, _) => cause,
        })
    }

    pub fn remark(&mut self, level: &'static str, lines: &[impl AsRef<str>]) {
        for line in lines.iter().filter(|_| !self.input.quiet) {
            let message = self.failure(line.as_ref());
            match self.line {
                Some(_) => self.held.push((level, message)),
                None => files::report(level, &message),
            }
        }
    }
}

/// Whether an object ends with the first line and another follows, as in no single document.
pub fn has_several(input: &Input, bytes: &[u8]) -> bool {
    let text = Unwrapped::new(bytes);
    let mut lines = text.lines().map(|(_, line)| line.trim_ascii());
    let is_object = |line: &[u8]| matches!(line, [b'{', .., b'}']);
    matches!(input.from, None | Some(InputFormat::Json))
        && lines.next().is_some_and(is_object)
        && lines.next().is_some_and(|line| line.starts_with(b"{"))
}

/// Does `work` on the graph of each line. Results and messages come in the order of the lines, up
/// to the first failure.
pub fn each(
    whole: &Source,
    bytes: &[u8],
    work: impl Fn(&mut Source, Graph) -> Result<Vec<u8>, Failure> + Sync,
) -> Result<Vec<Vec<u8>>, Failure> {
    let cores = || thread::available_parallelism().map_or(1, NonZero::get);
    let threads = NonZero::new(whole.threads).map_or_else(cores, NonZero::get);
    let text = Unwrapped::new(bytes);
    Source::whole(whole.input, whole.is_strict).remark("warning", &text.warnings);
    let workers = text.lines().take(threads).count().max(1);
    let queue = Mutex::new(Some(text.lines()));
    let queue = || queue.lock().expect("no work is done under the lock");
    let next = || queue().as_mut()?.next();
    let take_lines = || {
        let mut done = Vec::new();
        while let Some((line, text)) = next() {
            let mut source =
                Source { line: Some(line), threads: threads / workers, held: Vec::new(), ..*whole };
            let outcome = source.read(text).and_then(|graph| work(&mut source, graph));
            if outcome.is_err() {
                // The earlier lines are all under way, and may yet fail too.
                *queue() = None;
            }
            done.push((line, source.held, outcome));
        }
        done
    };
    let mut done = thread::scope(|scope| {
        // Where the system grants no more threads, fewer do the work.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, take_lines).ok();
        let others: Vec<_> = (1..workers).map_while(spawn).collect();
        let mut done = take_lines();
        for other in others {
            done.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        done
    });
    done.sort_unstable_by_key(|&(line, ..)| line);
    let mut results = Vec::new();
    for (_, held, outcome) in done {
        held.iter().for_each(|(level, message)| files::report(level, message));
        results.push(outcome?);
    }
    Ok(results)
}

/// Puts the JSON of a drawing on one line. No string in it holds a bare line end.
pub fn on_one_line(json: &[u8]) -> Vec<u8> {
    let lines = json.split(|&byte| byte == b'\n');
    lines.flat_map(<[u8]>::trim_ascii_start).copied().chain([b'\n']).collect()
}
