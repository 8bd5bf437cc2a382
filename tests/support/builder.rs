//! Local changes that keep a graph plane and its degrees at most 4.

use super::Plane;

#[derive(Clone, Copy)]
struct Link {
    tail: u32,
    /// The next dart clockwise at the tail.
    next: u32,
}

/// The darts of each vertex form a ring. The face left of a dart lies in the corner before it.
#[derive(Clone)]
pub struct Builder {
    links: Vec<Link>,
    pub vertex_count: u32,
}

impl Builder {
    /// One edge between two vertices.
    pub fn edge() -> Self {
        let links = vec![Link { tail: 0, next: 0 }, Link { tail: 1, next: 1 }];
        Self { links, vertex_count: 2 }
    }

    pub fn dart_count(&self) -> u32 {
        self.links.len() as u32
    }

    pub fn tail(&self, dart: u32) -> u32 {
        self.links[dart as usize].tail
    }

    pub fn next(&self, dart: u32) -> u32 {
        self.links[dart as usize].next
    }

    /// The darts at the same vertex, clockwise from this one.
    pub fn ring(&self, first: u32) -> impl Iterator<Item = u32> {
        let onward = move |&dart: &u32| Some(self.next(dart)).filter(|&next| next != first);
        std::iter::successors(Some(first), onward)
    }

    /// How many more edges the tail can take.
    pub fn room(&self, dart: u32) -> usize {
        4 - self.ring(dart).count()
    }

    /// A new edge that is attached nowhere.
    fn loose_edge(&mut self) -> u32 {
        let dart = self.dart_count();
        self.links.extend([dart, dart + 1].map(|next| Link { tail: u32::MAX, next }));
        dart
    }

    fn previous(&self, dart: u32) -> u32 {
        self.ring(dart).last().unwrap_or(dart)
    }

    fn attach_before(&mut self, dart: u32, next: u32) {
        let previous = self.previous(next);
        self.links[previous as usize].next = dart;
        self.links[dart as usize] = Link { tail: self.tail(next), next };
    }

    fn attach_to_new_vertex(&mut self, dart: u32) {
        self.links[dart as usize] = Link { tail: self.vertex_count, next: dart };
        self.vertex_count += 1;
    }

    fn detach(&mut self, dart: u32) {
        let previous = self.previous(dart);
        self.links[previous as usize].next = self.next(dart);
        self.links[dart as usize].next = dart;
    }

    /// A new edge between the corners before two darts; a loop if they are the same.
    pub fn join(&mut self, from: u32, to: u32) -> u32 {
        let dart = self.loose_edge();
        self.attach_before(dart, from);
        self.attach_before(dart ^ 1, to);
        dart
    }

    /// A new leaf in the corner before a dart.
    pub fn sprout(&mut self, from: u32) {
        let dart = self.loose_edge();
        self.attach_before(dart, from);
        self.attach_to_new_vertex(dart ^ 1);
    }

    /// Puts a new vertex on a dart, and returns the dart that goes on from there.
    pub fn subdivide(&mut self, dart: u32) -> u32 {
        let onward = self.loose_edge();
        self.attach_before(onward ^ 1, dart ^ 1);
        self.detach(dart ^ 1);
        self.attach_to_new_vertex(dart ^ 1);
        self.attach_before(onward, dart ^ 1);
        onward
    }

    /// A parallel dart on the left, if both ends have room.
    pub fn double(&mut self, dart: u32) -> Option<u32> {
        let is_loop = self.tail(dart) == self.tail(dart ^ 1);
        let fits = !is_loop && self.room(dart) > 0 && self.room(dart ^ 1) > 0;
        fits.then(|| self.join(dart, self.next(dart ^ 1)))
    }

    /// Makes the middles of two darts of one face meet in a new vertex of degree 4.
    pub fn pinch(&mut self, first: u32, second: u32) {
        let (corner, onward) = (self.subdivide(first), self.subdivide(second));
        for dart in [onward, second ^ 1] {
            self.detach(dart);
            self.attach_before(dart, corner);
        }
        self.vertex_count -= 1;
    }

    /// Subdivides all but the first of each set of parallel edges.
    pub fn make_simple(&mut self) {
        for dart in (0..self.dart_count()).step_by(2) {
            let head = self.tail(dart ^ 1);
            if self.ring(dart).any(|other| other < dart && self.tail(other ^ 1) == head) {
                self.subdivide(dart);
            }
        }
    }

    /// The finished graph, with the face left of `outer` outside.
    pub fn plane(&self, outer: u32) -> Plane {
        Plane::new(self.first_darts().into_iter().map(|dart| self.ring(dart)), vec![outer])
    }

    /// The graph less one edge, whose two faces become the outer one.
    pub fn plane_without(&self, gone: u32) -> Plane {
        let rename = move |dart: u32| if dart / 2 > gone / 2 { dart - 2 } else { dart };
        let star = |first| self.ring(first).filter(move |dart| dart / 2 != gone / 2).map(rename);
        Plane::new(self.first_darts().into_iter().map(star), vec![rename(self.next(gone))])
    }

    fn first_darts(&self) -> Vec<u32> {
        let mut first = vec![0; self.vertex_count as usize];
        (0..self.dart_count()).for_each(|dart| first[self.tail(dart) as usize] = dart);
        first
    }
}
