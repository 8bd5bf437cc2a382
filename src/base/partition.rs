//! Disjoint sets of numbers.

/// A union-find in which each set is named by its lowest member.
#[derive(Clone, Debug, Default)]
pub(crate) struct Partition {
    /// Never above its child.
    pub(crate) parent: Vec<u32>,
}

impl Partition {
    pub(crate) fn new(count: usize) -> Self {
        Self { parent: (0..count as u32).collect() }
    }

    /// Adds sets of one, up to so many members.
    pub(crate) fn grow(&mut self, count: usize) {
        self.parent.extend(self.parent.len() as u32..count as u32);
    }

    #[inline]
    pub(crate) fn find(&mut self, mut member: u32) -> u32 {
        while self.parent[member as usize] != member {
            let above = self.parent[self.parent[member as usize] as usize];
            (self.parent[member as usize], member) = (above, above);
        }
        member
    }

    /// Returns whether the two were in different sets.
    #[inline]
    pub(crate) fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.parent[a.max(b) as usize] = a.min(b);
        a != b
    }
}
