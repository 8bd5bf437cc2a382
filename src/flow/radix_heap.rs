//! A bucket queue for keys that never fall below the last one taken.

/// Bucket `i` holds the keys whose highest bit that differs from the last key is bit `i - 1`.
#[derive(Default)]
pub(super) struct RadixHeap {
    buckets: Vec<Vec<(u64, u32)>>,
    last: u64,
}

impl RadixHeap {
    pub(super) fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
        self.last = 0;
    }

    pub(super) fn push(&mut self, key: u64, item: u32) {
        let bucket = (u64::BITS - (key ^ self.last).leading_zeros()) as usize;
        if self.buckets.len() <= bucket {
            self.buckets.resize_with(bucket + 1, Vec::new);
        }
        self.buckets[bucket].push((key, item));
    }

    pub(super) fn pop(&mut self) -> Option<(u64, u32)> {
        let lowest = self.buckets.iter().position(|bucket| !bucket.is_empty())?;
        if lowest > 0 {
            let mut entries = std::mem::take(&mut self.buckets[lowest]);
            self.last = entries.iter().map(|&(key, _)| key).min()?;
            for (key, item) in entries.drain(..) {
                self.push(key, item);
            }
            self.buckets[lowest] = entries;
        }
        self.buckets[0].pop()
    }
}
