//! Long arrays of objects. One thread finds their members while another gives them their meaning.

use std::sync::mpsc;
use std::thread;

use super::syntax::{Stop, walk};
use crate::Result;
use crate::base::threads::Threads;
use crate::io::builder::Builder;

/// The items that are handed over at a time.
const BATCH: usize = 2048;

/// The batches that may wait.
const LEAD: usize = 8;

/// The bytes of an array that pay for starting a thread.
const LONG: usize = 1 << 17;

/// An item of an array.
#[derive(Clone, Copy)]
pub(super) struct Record<'a, 'm> {
    pub(super) text: &'a str,
    /// If it is an object: each key, still in its quotes, with its value.
    pub(super) members: &'m [[&'a str; 2]],
}

#[derive(Default)]
struct Batch<'a> {
    /// Each with the end of its members.
    items: Vec<(&'a str, usize)>,
    members: Vec<[&'a str; 2]>,
}

/// Calls `record` with each item of an array whose syntax was checked.
pub(super) fn records<'a>(
    builder: &mut Builder<'a>,
    array: &'a str,
    mut record: impl FnMut(&mut Builder<'a>, Record<'a, '_>) -> Result<()>,
) -> Result<()> {
    let has_threads = builder.threads != Threads::ONE && !cfg!(target_family = "wasm");
    let is_shared = has_threads && array.len() >= LONG;
    let mut take = |batch: &Batch<'a>| {
        let mut start = 0;
        batch.items.iter().try_for_each(|&(text, end)| {
            let members = &batch.members[std::mem::replace(&mut start, end)..end];
            record(builder, Record { text, members })
        })
    };
    let shared = is_shared.then(|| {
        thread::scope(|scope| {
            let (sender, batches) = mpsc::sync_channel(LEAD);
            // Sending fails once the other side has met an error and left.
            let send = move || split(array, |batch| sender.send(std::mem::take(batch))).is_ok();
            thread::Builder::new().spawn_scoped(scope, send).ok()?;
            Some(batches.into_iter().try_for_each(|batch| take(&batch)))
        })
    });
    shared.flatten().unwrap_or_else(|| split(array, |batch| take(batch)))
}

fn split<'a, E>(
    array: &'a str,
    mut deliver: impl FnMut(&mut Batch<'a>) -> Result<(), E>,
) -> Result<(), E> {
    let mut batch = Batch::default();
    let outcome = walk(array, &mut |_, item| {
        if item.starts_with('{') {
            let mut push = |key, value| {
                batch.members.push([key, value]);
                Ok(())
            };
            walk(item, &mut push).map_err(Stop::checked)?;
        }
        batch.items.push((item, batch.members.len()));
        if batch.items.len() == BATCH {
            deliver(&mut batch)?;
            batch.items.clear();
            batch.members.clear();
        }
        Ok(())
    });
    outcome.map_err(Stop::checked).and_then(|()| deliver(&mut batch))
}
