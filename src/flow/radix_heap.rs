//! A bucket queue for keys that are above the last one taken.

/// Bucket `i` holds the keys whose highest bit that differs from the last key is bit `i`.
#[derive(Default)]
pub(super) struct RadixHeap {
    buckets: Vec<Vec<(u32, u32)>>,
    last: u32,
}

impl RadixHeap {
    pub(super) fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
        self.last = 0;
    }

    #[inline]
    pub(super) fn push(&mut self, key: u32, item: u32) {
        let bucket = (key ^ self.last).ilog2() as usize;
        if self.buckets.len() <= bucket {
            self.buckets.resize_with(bucket + 1, Vec::new);
        }
        self.buckets[bucket].push((key, item));
    }

    /// Moves all items with the least key to `items`, oldest first, and returns that key.
    pub(super) fn take_least(&mut self, items: &mut Vec<u32>) -> Option<u32> {
        let lowest = self.buckets.iter().position(|bucket| !bucket.is_empty())?;
        let mut entries = std::mem::take(&mut self.buckets[lowest]);
        self.last = entries.iter().map(|&(key, _)| key).min()?;
        for (key, item) in entries.drain(..) {
            if key == self.last {
                items.push(item);
            } else {
                self.push(key, item);
            }
        }
        self.buckets[lowest] = entries;
        Some(self.last)
    }
}
