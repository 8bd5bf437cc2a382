//! Where the edges leave each vertex, and with that their clockwise order as drawn.

use super::layout::{Heading, Layout, heading, show};
use super::wrong;
use crate::graph::{Dart, Vertex};
use crate::{Graph, Result};

pub(super) struct Ports {
    /// Where each vertex starts in `darts`, and lastly their number.
    starts: Vec<u32>,
    darts: Vec<Dart>,
    /// By dart: the next one clockwise at its vertex.
    pub(super) next: Vec<Dart>,
    /// By dart: the quarter turns clockwise from the one before it.
    pub(super) angles: Vec<u8>,
}

impl Ports {
    /// Fails unless each edge leaves the border of both its ends outwards, at a place of its own.
    pub(super) fn new(layout: &Layout) -> Result<Self> {
        let all = || layout.graph.rotations.darts();
        let sides = all().map(|dart| side(layout, dart)).collect::<Result<Vec<_>>>()?;
        let mut starts = vec![0; layout.vertices.len() + 1];
        all().for_each(|dart| starts[layout.tail(dart)] += 1);
        for i in 1..starts.len() {
            starts[i] += starts[i - 1];
        }
        let mut darts = vec![Dart(0); sides.len()];
        for dart in all() {
            starts[layout.tail(dart)] -= 1;
            darts[starts[layout.tail(dart)] as usize] = dart;
        }
        let along_border = |dart: Dart| {
            let [x, y] = layout.first_step(dart)[0];
            [x, y, -x, -y][usize::from(sides[dart])]
        };
        let (mut next, mut angles) = (vec![Dart(0); darts.len()], vec![0; darts.len()]);
        for bounds in starts.windows(2) {
            let star = &mut darts[bounds[0] as usize..bounds[1] as usize];
            star.sort_by(|&a, &b| {
                sides[a].cmp(&sides[b]).then_with(|| along_border(a).total_cmp(&along_border(b)))
            });
            for (i, &dart) in star.iter().enumerate() {
                let before = star[(i + star.len() - 1) % star.len()];
                next[before] = dart;
                angles[dart] = sides[dart] + if i == 0 { 4 } else { 0 } - sides[before];
                check_apart(layout, [before, dart], sides[before] == sides[dart])?;
            }
        }
        Ok(Self { starts, darts, next, angles })
    }

    pub(super) fn clockwise(&self, vertex: Vertex) -> &[Dart] {
        &self.darts[self.starts[vertex] as usize..self.starts[vertex.index() + 1] as usize]
    }

    /// The order as drawn is the one that the graph states.
    pub(super) fn check_rotations(&self, graph: &Graph) -> Result<()> {
        let stated = &graph.rotations;
        for dart in stated.darts() {
            let (vertex, next) = (stated.tail[dart], self.next[dart]);
            if stated.rank[next] != (stated.rank[dart] + 1) % stated.degree[vertex] {
                let message = format!(
                    "edge {} follows edge {} clockwise at {}, against the given rotation",
                    next.edge().0,
                    dart.edge().0,
                    graph.name(vertex)
                );
                return Err(wrong(message).at_vertex(vertex).at_edge(next.edge()));
            }
        }
        Ok(())
    }
}

/// The side of its vertex that a dart leaves from.
fn side(layout: &Layout, dart: Dart) -> Result<Heading> {
    let (vertex, [port, onward]) = (layout.tail(dart), layout.first_step(dart));
    let outline = layout.vertices[vertex];
    if !outline.contains(port) {
        let verb = format!("ends at {} and not at", show(port));
        return Err(layout.meeting_fault(dart.edge(), &verb, vertex));
    }
    // A step outwards from the border leaves the port as the nearest point.
    heading(port, onward).filter(|_| outline.nearest(onward) == port).ok_or_else(|| {
        layout.meeting_fault(dart.edge(), "does not leave outwards from the border of", vertex)
    })
}

/// Two darts share a side of a point, or a port of a box, only by overlapping or touching.
fn check_apart(layout: &Layout, [a, b]: [Dart; 2], same_side: bool) -> Result<()> {
    let vertex = layout.tail(a);
    let collide = if layout.vertices[vertex].is_point() {
        same_side
    } else {
        layout.first_step(a)[0] == layout.first_step(b)[0]
    };
    if a != b && collide {
        let verb = format!("shares its port with edge {} at", a.edge().0);
        return Err(layout.meeting_fault(b.edge(), &verb, vertex));
    }
    Ok(())
}
