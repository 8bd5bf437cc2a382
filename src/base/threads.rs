//! Independent jobs on several threads. A job sees only its own data, so the results are the same
//! for any number.

use std::ops::ControlFlow;
use std::panic::resume_unwind;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use crate::base::arrays::MapEach;
use crate::base::error::{Error, Result};
use crate::base::progress::Progress;

/// How often the calling thread reports while it waits for the others.
const PATIENCE: Duration = Duration::from_millis(2);

/// Less work than this, in steps of effort, does not pay for a thread.
const STEPS_PER_THREAD: u64 = 50_000;

/// The units in which the progress of one job is counted.
const WHOLE_JOB: f64 = 65_536.0;

/// The most threads that may work at once, the calling one among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Threads(usize);

impl Threads {
    pub(crate) const ONE: Self = Self(1);

    /// 0 stands for one on each core.
    pub(crate) fn new(count: usize) -> Self {
        match count {
            0 => thread::available_parallelism().map_or(Self::ONE, |cores| Self(cores.get())),
            _ => Self(count),
        }
    }

    /// No more than are worth starting for about so many steps of effort.
    pub(crate) fn for_steps(self, steps: u64) -> Self {
        Self((steps / STEPS_PER_THREAD).clamp(1, self.0 as u64) as usize)
    }

    /// The results of `work` for 0 and 1, such as the two axes.
    pub(crate) fn both<T: Send>(
        self,
        progress: &mut Progress,
        work: impl Fn(usize, &mut Progress) -> Result<T> + Sync,
    ) -> Result<[T; 2]> {
        let mut jobs = [(0, None), (1, None)];
        self.try_each(&mut jobs, progress, |(index, result), progress| {
            *result = Some(work(*index, progress)?);
            Ok(())
        })?;
        Ok(jobs.map_each(|(_, result)| result.expect("no job failed")))
    }

    /// Does `work` on every job. Starting a thread takes some tens of microseconds.
    pub(crate) fn each<J: Send>(self, jobs: &mut [J], work: impl Fn(&mut J) + Sync) {
        let outcome = self.try_each(jobs, &mut Progress::silent(), |job, _| {
            work(job);
            Ok(())
        });
        outcome.expect("nothing fails or cancels");
    }

    /// Does `work` on the jobs until one fails, and returns the error of the first in their order.
    /// Each has an equal part of `progress`, whose callback runs on the calling thread alone.
    pub(crate) fn try_each<J: Send>(
        self,
        jobs: &mut [J],
        progress: &mut Progress,
        work: impl Fn(&mut J, &mut Progress) -> Result<()> + Sync,
    ) -> Result<()> {
        let (count, threads) = (jobs.len() as f64, self.0.min(jobs.len()));
        // Saying that WebAssembly has one thread leaves the rest out of its build.
        if threads <= 1 || cfg!(target_family = "wasm") {
            return jobs.iter_mut().enumerate().try_for_each(|(index, job)| {
                let mut progress = progress.step(index as f64 / count, (index + 1) as f64 / count);
                work(job, &mut progress)?;
                progress.report(1.0)
            });
        }
        let jobs: Vec<_> = jobs.iter_mut().map(Mutex::new).collect();
        let work = |index: usize, progress: &mut Progress| {
            work(&mut jobs[index].lock().expect("each job is taken once"), progress)
        };
        Self::share(threads, jobs.len(), progress, &work)
    }

    /// The same by the numbers of the jobs, so that it is compiled once.
    fn share(
        threads: usize,
        jobs: usize,
        progress: &mut Progress,
        work: &(dyn Fn(usize, &mut Progress) -> Result<()> + Sync),
    ) -> Result<()> {
        let (queue, count) = (Mutex::new(Some(0..jobs)), jobs as f64);
        let queue = || queue.lock().expect("no job runs under the lock");
        let (done, is_cancelled) = (AtomicU64::new(0), AtomicBool::new(false));
        // `tell` passes the progress on, if this is the calling thread.
        let take_jobs = |tell: &mut dyn FnMut()| loop {
            let index = queue().as_mut()?.next()?;
            let mut counted = 0;
            let mut count_up = |fraction: f64| {
                let units = counted.max((fraction * WHOLE_JOB) as u64);
                done.fetch_add(units - std::mem::replace(&mut counted, units), Relaxed);
                tell();
                match is_cancelled.load(Relaxed) {
                    true => ControlFlow::Break(()),
                    false => ControlFlow::Continue(()),
                }
            };
            let mut progress = Progress::new(&mut count_up);
            if let Err(error) = work(index, &mut progress).and_then(|()| progress.report(1.0)) {
                // The earlier jobs are all under way, and may yet fail too.
                *queue() = None;
                return Some((index, error));
            }
        };

        let mut cancellation = Ok(());
        let mut tell = || {
            if cancellation.is_ok() {
                cancellation = progress.report(done.load(Relaxed) as f64 / (WHOLE_JOB * count));
                is_cancelled.store(cancellation.is_err(), Relaxed);
            }
        };
        let failures: Vec<(usize, Error)> = thread::scope(|scope| {
            // Nothing is sent: the channel closes when the last thread ends, however it does.
            let (alive, ended) = mpsc::channel::<()>();
            let spawn = |alive| {
                let run = || (take_jobs(&mut || {}), drop(alive)).0;
                thread::Builder::new().spawn_scoped(scope, run).ok()
            };
            // Where the system grants no more threads, fewer do the work.
            let others: Vec<_> = vec![alive; threads - 1].into_iter().map_while(spawn).collect();
            let own = take_jobs(&mut tell);
            while ended.recv_timeout(PATIENCE) == Err(mpsc::RecvTimeoutError::Timeout) {
                tell();
            }
            let ends = others.into_iter().map(|other| other.join());
            let ends = ends.map(|end| end.unwrap_or_else(|panic| resume_unwind(panic)));
            ends.chain([own]).flatten().collect()
        });
        cancellation?;
        failures.into_iter().min_by_key(|failure| failure.0).map_or(Ok(()), |first| Err(first.1))
    }
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;
    use std::sync::Barrier;

    use super::*;
    use crate::base::error::ErrorKind;

    #[test]
    fn every_job_is_done_once() {
        for threads in [0, 1, 2, 7, 1000] {
            let mut jobs: Vec<u32> = (0..100).collect();
            Threads::new(threads).each(&mut jobs, |job| *job += 1);
            assert!(jobs.into_iter().eq(1..101));
        }
    }

    #[test]
    fn one_thread_is_the_calling_one() {
        let mut jobs = [None; 9];
        Threads::ONE.each(&mut jobs, |job| *job = Some(thread::current().id()));
        assert_eq!(jobs, [Some(thread::current().id()); 9]);
    }

    #[test]
    fn the_first_error_in_the_order_of_the_jobs_is_returned() {
        let all_started = Barrier::new(3);
        let outcome =
            Threads::new(3).try_each(&mut [0, 1, 2], &mut Progress::silent(), |job, _| {
                all_started.wait();
                if *job == 0 { Ok(()) } else { Err(Error::new(ErrorKind::Limit, job.to_string())) }
            });
        assert_eq!(outcome.unwrap_err().to_string(), "1");
    }

    #[test]
    fn cancelling_reaches_a_job_on_another_thread() {
        let (caller, both_started) = (thread::current().id(), Barrier::new(2));
        let mut calls = 0;
        let mut callback = |_| {
            calls += 1;
            if calls < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let mut progress = Progress::new(&mut callback);
        let outcome = Threads::new(2).try_each(&mut [(); 2], &mut progress, |(), progress| {
            both_started.wait();
            while thread::current().id() != caller {
                progress.report(0.5)?;
            }
            Ok(())
        });
        assert_eq!((outcome.unwrap_err().kind(), calls), (ErrorKind::Cancelled, 3));
    }

    #[test]
    fn a_panic_on_another_thread_reaches_the_caller() {
        let (caller, both_started) = (thread::current().id(), Barrier::new(2));
        let outcome = catch_unwind(|| {
            Threads::new(2).each(&mut [(); 2], |()| {
                both_started.wait();
                assert!(thread::current().id() == caller, "a bug");
            });
        });
        assert_eq!(outcome.unwrap_err().downcast_ref(), Some(&"a bug"));
    }
}
