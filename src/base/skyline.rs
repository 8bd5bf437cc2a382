//! What a sweep sees when it looks back: for each position, the last thing that covered it.

/// Stands for the border where nothing has been put yet.
pub(crate) const NOTHING: u32 = u32::MAX;

pub(crate) struct Skyline {
    /// By position at which a piece starts: its owner and its end.
    pieces: Vec<(u32, u32)>,
    /// The positions at which pieces start, as bits. Each further level has a bit for each word of
    /// the level below that is not empty.
    starts: Vec<Vec<u64>>,
}

impl Skyline {
    /// For the positions below `extent`.
    pub(crate) fn new(extent: u32) -> Self {
        let mut starts = vec![vec![0; extent as usize / 64 + 1]];
        while let Some(words) = starts.last().map(Vec::len).filter(|&words| words > 1) {
            starts.push(vec![0; words.div_ceil(64)]);
        }
        let mut skyline = Self { pieces: vec![(NOTHING, extent); extent as usize + 1], starts };
        skyline.start_piece(0, NOTHING, extent);
        skyline
    }

    /// Puts `owner` on the positions `from..to`, and tells `seen` the owner of each piece there.
    pub(crate) fn cover(&mut self, from: u32, to: u32, owner: u32, mut seen: impl FnMut(u32)) {
        let first = self.start_at_or_before(from);
        let (mut last_owner, mut end) = self.pieces[first as usize];
        self.pieces[first as usize].1 = from;
        seen(last_owner);
        while end < to {
            self.remove_start(end);
            (last_owner, end) = self.pieces[end as usize];
            seen(last_owner);
        }
        if to < end {
            self.start_piece(to, last_owner, end);
        }
        self.start_piece(from, owner, to);
    }

    /// The owner of each piece on the positions `from..to`.
    pub(crate) fn owners(&self, from: u32, to: u32) -> impl Iterator<Item = u32> {
        let first = self.pieces[self.start_at_or_before(from) as usize];
        let next = move |&(_, end): &(u32, u32)| (end < to).then(|| self.pieces[end as usize]);
        std::iter::successors(Some(first), next).map(|(owner, _)| owner)
    }

    fn start_piece(&mut self, position: u32, owner: u32, end: u32) {
        self.pieces[position as usize] = (owner, end);
        let mut bit = position as usize;
        for level in &mut self.starts {
            level[bit / 64] |= 1 << (bit % 64);
            bit /= 64;
        }
    }

    fn remove_start(&mut self, position: u32) {
        let mut bit = position as usize;
        for level in &mut self.starts {
            level[bit / 64] &= !(1 << (bit % 64));
            if level[bit / 64] != 0 {
                break;
            }
            bit /= 64;
        }
    }

    /// There always is one, since a piece starts at 0.
    fn start_at_or_before(&self, position: u32) -> u32 {
        let highest = |word: u64| word.ilog2() as usize;
        let (mut bit, mut level) = (position as usize, 0);
        loop {
            let word = self.starts[level][bit / 64] & (u64::MAX >> (63 - bit % 64));
            if word != 0 {
                bit = bit / 64 * 64 + highest(word);
                break;
            }
            (bit, level) = (bit / 64 - 1, level + 1);
        }
        for words in self.starts[..level].iter().rev() {
            bit = bit * 64 + highest(words[bit]);
        }
        bit as u32
    }
}
