//! A *body* is a set of unknowns at fixed distances from one another.

use crate::base::arrays::MapEach;
use crate::flow::Difference;

pub(super) struct Bodies {
    /// By unknown: its body, and its place in that.
    of: Vec<(u32, i64)>,
    /// By unknown: the next of its body, in a ring.
    next: Vec<u32>,
    /// By body: its unknowns, and the separations that may join it to others.
    sizes: Vec<u32>,
    pub(super) contacts: Vec<Vec<Difference>>,
}

impl Bodies {
    pub(super) fn new(count: u32, separations: &[Difference]) -> Self {
        let mut contacts = vec![Vec::new(); count as usize];
        for &separation in separations {
            contacts[separation.low as usize].push(separation);
            contacts[separation.high as usize].push(separation);
        }
        let of = (0..count).map(|unknown| (unknown, 0)).collect();
        Self { of, next: (0..count).collect(), sizes: vec![1; count as usize], contacts }
    }

    pub(super) fn body(&self, unknown: u32) -> u32 {
        self.of[unknown as usize].0
    }

    pub(super) fn place(&self, unknown: u32) -> i64 {
        self.of[unknown as usize].1
    }

    /// Puts `high` at `gap` above `low`, unless they are in one body already.
    pub(super) fn join(&mut self, low: u32, high: u32, gap: i64) {
        let [mut kept, mut moved] = [low, high].map_each(|unknown| self.body(unknown) as usize);
        let mut shift = self.place(low) + gap - self.place(high);
        if kept == moved {
            return;
        }
        if self.sizes[kept] < self.sizes[moved] {
            (kept, moved, shift) = (moved, kept, -shift);
        }
        let mut unknown = moved;
        for _ in 0..self.sizes[moved] {
            self.of[unknown] = (kept as u32, self.of[unknown].1 + shift);
            unknown = self.next[unknown] as usize;
        }
        self.next.swap(kept, moved);
        self.sizes[kept] += self.sizes[moved];
        let mut contacts = std::mem::take(&mut self.contacts[moved]);
        contacts.retain(|contact| self.body(contact.low) != self.body(contact.high));
        self.contacts[kept].append(&mut contacts);
    }
}
