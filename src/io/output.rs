//! Where all writers write.

use std::io::{BufWriter, Result, Write};
use std::ops::Range;

use crate::base::messages::Warnings;
use crate::base::threads::Threads;

/// The items that one thread writes at a time.
const PIECE: u32 = 1024;

/// The pieces that wait in memory for their turn.
const ROUND: usize = 32;

type WriteRange<'a> = dyn Fn(Range<u32>, &mut Output, &mut Warnings) -> Result<()> + Sync + 'a;

pub(super) struct Output<'a> {
    buffer: BufWriter<&'a mut dyn Write>,
    threads: Threads,
}

impl Output<'_> {
    pub(super) fn fill(
        sink: &mut dyn Write,
        threads: Threads,
        write: impl FnOnce(&mut Output) -> Result<()>,
    ) -> Result<()> {
        let mut out = Output { buffer: BufWriter::with_capacity(1 << 16, sink), threads };
        write(&mut out).and_then(|()| out.flush())
    }

    /// Has `write` write the items `0..count`, in ranges that threads share. Text and warnings are
    /// the same as from one call with the whole range.
    pub(super) fn in_pieces(
        &mut self,
        count: u32,
        warnings: &mut Warnings,
        write: &WriteRange,
    ) -> Result<()> {
        if self.threads == Threads::ONE || count <= PIECE {
            return write(0..count, self, warnings);
        }
        let starts: Vec<u32> = (0..count).step_by(PIECE as usize).collect();
        let mut texts = vec![Vec::new(); ROUND];
        for round in starts.chunks(ROUND) {
            let job = |(&start, text)| (start, text, Warnings::default(), Ok(()));
            let mut jobs: Vec<_> = round.iter().zip(&mut texts).map(job).collect();
            self.threads.each(&mut jobs, |(start, text, warnings, outcome)| {
                let range = *start..count.min(*start + PIECE);
                *outcome = Output::fill(text, Threads::ONE, |out| write(range, out, warnings));
            });
            for (_, text, later, outcome) in jobs {
                outcome.and_then(|()| self.write_all(text))?;
                warnings.append(later);
                text.clear();
            }
        }
        Ok(())
    }

    /// The same for items that stand alone, and give no warnings.
    pub(super) fn each(
        &mut self,
        count: u32,
        write: impl Fn(u32, &mut Output) -> Result<()> + Sync,
    ) -> Result<()> {
        self.in_pieces(count, &mut Warnings::default(), &|mut range, out, _| {
            range.try_for_each(|index| write(index, out))
        })
    }
}

impl Write for Output<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.buffer.write(bytes)
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> Result<()> {
        self.buffer.write_all(bytes)
    }

    fn flush(&mut self) -> Result<()> {
        self.buffer.flush()
    }
}
